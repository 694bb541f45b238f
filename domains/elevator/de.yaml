about: Ein sprechender Aufzug, nach dem in Saarbrücken.

types:
  floor:
    nouns: [Stock, Ebene, Obergeschoss, OG]
    values:
      0: [Erdgeschoss, Erdgeschoß, EG, Parterre, Eingang, Ausgang, Haupteingang, Foyer, Eingangshalle]
      -1: [Keller, Untergeschoss, UG, Kellergeschoss, Tiefgarage]
    say: [das Erdgeschoss, das Untergeschoss, "das {ordinal(-floor)} Untergeschoss", "der {ordinal(floor)} Stock"]
    out_of_range:
      - Tut mir leid, ich fahre nur {highest:bis in den}.
      - Tut mir leid, tiefer als {lowest:bis in den} fahre ich nicht.

tables:
  directory:
    words: [Büro, arbeiten, Gebäude, Person]
    say: "{name} ist {floor:im}."
    say_several: "{name} sind {floor:im}."
    say_none: "{floor:im} ist bei mir nichts verzeichnet."

tasks:
  ride:
    about: in ein anderes Stockwerk fahren
    examples:
      - (Aufzug|Fahrstuhl|Lift)
      - "{floor}, bitte"
      - bring mich (zu|in) {floor}
      - ich möchte {floor} besuchen
      - ich habe einen Termin (bei|mit|in) {floor}
      - mein (Termin|Büro) ist (in|bei) {floor}
      - ich muss etwas zu {floor} bringen
      - ich muss etwas (bei|in) {floor} abgeben
      - ich habe ein Paket für {floor}
      - ich arbeite in {floor}
      - drück [den Knopf für] {floor}
    slots:
      floor:
        ask:
          - In welchen Stock möchten Sie?
          - Bitte nennen Sie ein Stockwerk, eine Person oder eine Abteilung.
        words: [Stockwerk, Ziel]
        refuse:
          - Wir sind schon auf dem Weg {floor:in den}.
          - "[{via.floor} ist auf dieser Etage. ]Wir sind schon {floor:im}."
    announce: Gut, ich bringe Sie [{via.floor:zum} ]{floor:in den}.
    recap: Soll ich Sie [{via.floor:zum} ]{floor:in den} bringen?
    say: Los geht's.

states:
  idle:
    say: Sagen Sie „Aufzug“, wenn Sie mich brauchen, oder nennen Sie einfach ein Stockwerk.
  moving:
    on:
      - {event: arrived, say: "Wir sind da: {floor(position)}."}
      - {act: cancel, say: "Zwischen den Stockwerken kann ich nicht halten, aber ich kann Sie woandershin bringen."}
      - {act: "no", say: "Wir sind auf dem Weg {floor(position):in den}, aber das kann ich ändern."}

on:
  - hear:
      - wo sind wir
      - wohin fahren wir
      - welcher Stock ist das [hier]
      - in welchem Stock sind wir
      - (sind wir in|ist dies|ist das hier) {floor}
    say:
      - Wir sind auf dem Weg {floor(position):in den}.
      - Ja, wir sind {floor:im}.
      - Nein, wir sind {floor(position):im}.
      - Wir sind {floor(position):im}.
  - hear: [wie viele Stockwerke gibt es, wie viele Stockwerke hat das Haus, wie hoch fährst du]
    say: Ich fahre {floor(lowest('floor')):vom} {floor(highest('floor')):bis in den}.

help: >
  Nennen Sie mir ein Stockwerk, eine Person oder eine Abteilung, und ich bringe Sie hin.
  Sie können mich auch fragen, wo jemand zu finden ist.
replies:
  give_up: Leider habe ich kein Stockwerk verstanden. Bitte benutzen Sie die Tasten, oder sagen Sie noch einmal „Aufzug“.
  help_steering: Sie können mich auch fragen, wo jemand zu finden ist.
  cancelled: Gut, dann nicht.
