about: Eine Fahrplanauskunft, mit Verbindungen aus einem beliebigen GTFS-Fahrplan.

types:
  timing:
    values: {departure: Abfahrt, arrival: Ankunft}
    say: [Ankunft, Abfahrt]
  station:
    nouns: [Bahnhof, Haltestelle, Station, Stadt, Ort]

greeting: Guten Tag, hier ist die Fahrplanauskunft.

tasks:
  connection:
    about: eine Verbindung suchen
    examples:
      - wann fährt der nächste (Zug|Bus) von {origin} nach {destination}
      - wie komme ich {when} von {origin} nach {destination}
      - ich möchte {when} von {origin} nach {destination} fahren
      - ich suche eine (Verbindung|Fahrkarte) von {origin} nach {destination} für {when}
      - gibt es einen Zug zwischen {origin} und {destination}
      - wann fährt der Zug (in|ab) {origin} ab
      - ich fahre {when} (in|ab) {origin} los
      - ich (starte|bin|wohne) in {origin}
      - ich möchte bis {when} in {destination} ankommen
      - ich möchte ab {when} fahren
      - ich möchte {destination} (besuchen|erreichen)
      - ich fahre bis {destination}
      - der nächste (Zug|Bus) von {origin} nach {destination}
    topic: [Zug, Bus, Straßenbahn, Fähre, Fahrplan, Verbindung, Reise, Fahrt, Strecke, ICE]
    slots:
      origin:
        words: [Start, Startbahnhof, Abfahrtsort, Abfahrtsbahnhof]
        ask:
          - Von wo fahren Sie ab?
          - Bitte nennen Sie den Bahnhof oder die Haltestelle, wo Ihre Reise beginnt.
        echo: von {origin}
        refuse: ["Tut mir leid, {origin} steht nicht in meinem Fahrplan."]
      destination:
        words: [Ziel, Zielbahnhof, Zielort]
        ask:
          - Wohin möchten Sie fahren?
          - Bitte nennen Sie den Bahnhof oder die Haltestelle, wo Ihre Reise endet.
        echo: nach {destination}
        refuse:
          - Tut mir leid, {destination} steht nicht in meinem Fahrplan.
          - In {destination} fahren Sie doch ab.
      when:
        ask:
          - Wann möchten Sie fahren?
          - Bitte nennen Sie einen Tag oder eine Uhrzeit, etwa jetzt oder morgen um neun.
        echo: &time ["Ankunft spätestens {when}", "{when}"]
        implied_by:
          now: ["der nächste (Zug|Bus) (von {origin}|nach {destination})"]
        refuse: &past ["Tut mir leid, das ist schon vorbei."]
      timing:
        words: [Zeitangabe]
        echo: "{timing}"
        implied_by:
          departure: ["ab {when}", "ich fahre {when} ab"]
          arrival: ["(bis|vor) {when}", "ich möchte {when} [in {destination}] ankommen", "Ankunft {when}",
            "ich muss {when} (dort|in {destination}) sein"]
    recap: Von {origin} nach {destination}, [{timing} ]{when}, ist das richtig?
    say:
      - Von {origin} nach {destination} gehen Sie etwa {duration(result.seconds)} zu Fuß.
      - Leider gibt es {when} keine Verbindung von {origin} nach {destination}.
      - Leider gibt es keine Verbindung von {origin}, mit der Sie {when} in {destination} sind.
      - >
        Von {origin} nach {destination} gibt es {when} keine Verbindung. Die nächste geht
        {when(result.day)}: {result.directions}
      - "Von {origin} nach {destination}, {when(result.day)}: {result.directions}"
    details: &details
      duration:
        words: [wie lange, dauern, Dauer, Fahrzeit]
        say:
          - &no_journey Ich habe noch keine Verbindung für Sie herausgesucht.
          - Die Fahrt dauert {duration(journey.seconds)}.
      changes:
        words: [umsteigen, Umstieg, Direktverbindung]
        say:
          - *no_journey
          - Sie steigen in {all_of(journey.changes)} um.
          - Sie fahren direkt, ohne Umsteigen.

  later:
    about: später fahren
    examples:
      - gibt es einen späteren [Zug|Bus]
      - eine spätere Verbindung
      - (etwas|geht es|geht das auch) später
      - (der nächste [Zug|Bus]|die nächste Verbindung)
      - "[wann fährt] der (Zug|Bus) danach"
      - fährt (danach|später) [noch] (ein Zug|einer|etwas)
      - später
      - das ist zu früh
    say:
      - &ask_first Dafür muss ich Ihnen erst eine Verbindung heraussuchen.
      - Leider gibt es innerhalb eines Tages keine spätere Verbindung.
      - "Die nächste geht {when(result.day)}: {result.directions}"

  earlier:
    about: früher fahren
    examples:
      - gibt es einen früheren [Zug|Bus]
      - eine frühere Verbindung
      - (etwas|geht es|geht das auch) früher
      - (der vorige [Zug|Bus]|die vorige Verbindung)
      - "[wann fährt] der (Zug|Bus) davor"
      - fährt (vorher|früher) [noch] (ein Zug|einer|etwas)
      - früher
      - das ist zu spät
    say:
      - *ask_first
      - Leider gibt es keine frühere Verbindung, die Sie noch erreichen.
      - "Die vorige geht {when(result.day)}: {result.directions}"

  way_back:
    about: die Rückfahrt wissen
    examples:
      - die (Rückfahrt|Rückreise|Rückverbindung) {when}
      - der Rückweg {when}
      - wie komme ich {when} zurück
      - wann (fährt ein Zug|kann ich) zurück
      - ich möchte {when} zurückfahren
      - und zurück
    slots:
      when: {ask: "Wann möchten Sie zurückfahren?", echo: *time, refuse: *past}
      timing:
        echo: "{timing}"
        implied_by: {arrival: ["(bis|vor) {when}", "ich möchte {when} ankommen"], departure: ["ab {when}"]}
    say:
      - *ask_first
      - Zurück gehen Sie etwa {duration(result.seconds)} zu Fuß.
      - Leider gibt es keine Verbindung, mit der Sie {when} wieder in {result.destination} sind.
      - Leider gibt es {when(result.when)} keine Verbindung zurück nach {result.destination}.
      - >
        Zurück nach {result.destination} gibt es {when(result.when)} keine Verbindung. Die nächste geht
        {when(result.day)}: {result.directions}
      - "Zurück von {result.origin} nach {result.destination}, {when(result.day)}: {result.directions}"
    details: *details

states:
  idle:
    say: Möchten Sie eine Verbindung? Sagen Sie mir einfach, von wo nach wo.
    again: Sonst noch etwas?
    on:
      - {act: "yes"}
      - {act: "no", say: "Gut. Gute Reise!"}
      - hear: [wann kommt (er|der Zug|der Bus) an, wann komme ich an, wann bin ich da]
        say:
          - *no_journey
          - Sie kommen um {journey.arrives} in {journey.destination} an.
      - hear: [wann fährt (er|der) ab, wann muss ich los]
        say:
          - *no_journey
          - Sie fahren {when(journey.day)} um {journey.leaves} in {journey.origin} ab.

replies:
  goodbye: Auf Wiederhören.

phrases:
  set_off:
    - {if: start, say: "Gehen Sie zur Haltestelle {start} und nehmen Sie {ride:den}."}
    - Nehmen Sie {ride:den}.
  change:
    - Sie erreichen {end} um {time} und steigen dort {ride:in den} um.
    - Steigen Sie um {time} in {end} aus, gehen Sie zur Haltestelle {start} und nehmen Sie {ride:den}.
  stay: Bleiben Sie in {end} sitzen.
  arrive:
    - Steigen Sie in {end} aus und gehen Sie den Rest zu Fuß. Sie sind um {time} da.
    - Sie kommen um {time} an.
  # The phrase that takes this gives the article its gender.
  ride: der {vehicle}[ {line}] um {time}[ von Gleis {platform}]
  vehicle:
    - {if: kind == 'train', say: Zug}
    - {if: "kind in ['bus', 'coach']", say: Bus}
    - {if: kind == 'tram', say: Straßenbahn}
    - {if: kind == 'ferry', say: Fähre}
    - {if: kind == 'cable car', say: Seilbahn}
    - Bahn
  clock: "{hours}:{minutes} Uhr"
  days_later: ["{time} am nächsten Tag", "{time}, {days} Tage später,"]
  before_arrival: Tut mir leid, da sind Sie noch gar nicht angekommen.
  outside_feed: >
    Tut mir leid, das liegt außerhalb meines Fahrplans. Er gilt vom {calendar_day(first)} bis zum
    {calendar_day(last)}.
