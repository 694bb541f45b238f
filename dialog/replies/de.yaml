# What every assistant can say in German; en.yaml has the same keys. A value comes in the nominative,
# and `{options:den}` puts it into the case of "den".
replies:
  # Opening and closing
  greeting: Guten Tag.
  open: Was kann ich für Sie tun?
  welcome: Gern geschehen.
  goodbye: Auf Wiedersehen.
  okay: In Ordnung.
  done: Erledigt.

  # Asking and grounding
  ask: Bitte nennen Sie mir {'der ' + slot:den}.
  ask_when: Für wann?
  echo: Gut, {values}.
  confirm: "{values}, ist das richtig?"
  recap: "Also: {values}. Ist das richtig?"
  go_ahead: Soll ich das so machen?
  choose: Meinen Sie {options:den}?
  suggest: Möchten Sie {tasks}?
  suggest_example: Meinen Sie so etwas wie {examples}?
  choose_place: Wohin möchten Sie?
  change: "Was soll ich ändern: {slots:den}?"

  # Trouble in understanding
  not_understood: Entschuldigung, das habe ich nicht verstanden.
  not_heard: Entschuldigung, ich habe nichts gehört.
  too_long: Entschuldigung, das war mir zu lang. Bitte bleiben Sie unter {limit} Zeichen.
  misheard: Entschuldigung.
  misunderstood: Entschuldigung, da habe ich Sie falsch verstanden.
  unknown: Tut mir leid, „{words}“ kann ich nicht finden.
  give_up: Es tut mir leid, so kommen wir nicht weiter. Lassen wir es fürs Erste.
  not_that: Gut, nicht {value}.

  # Help
  help: Sie können zum Beispiel {examples} sagen.
  help_steering: Sie können auch „rückgängig“, „von vorn“ oder „abbrechen“ sagen.
  hint_listed: Sie können {options} sagen.
  hint_examples: Zum Beispiel {options}.
  hint_scale: Nennen Sie eine Zahl von {lowest} bis {highest}.
  hint_number: Bitte nennen Sie eine Zahl.
  hint_ordinal: Bitte nennen Sie eine Position, etwa „die zweite“.
  hint_money: Bitte nennen Sie einen Betrag, etwa {example}.
  hint_when: Nennen Sie einen Tag oder eine Uhrzeit, etwa „morgen Nachmittag“.
  hint_duration: Nennen Sie eine Dauer, etwa „zehn Minuten“.
  hint_yesno: Bitte sagen Sie Ja oder Nein.
  hint_which: Sie können „das erste“, „das zweite“ oder „nein“ sagen.
  hint_name: Sagen Sie einfach den Namen.
  hint_code: Sagen Sie es Zeichen für Zeichen.
  hint_thing: Sagen Sie einfach, was Sie meinen.
  hint_text: Sagen Sie es einfach mit Ihren Worten.
  hint_confirm: Bitte sagen Sie Ja oder Nein, oder was ich ändern soll.
  so_far: "Sie sagten: {value}."
  choices: Zur Wahl stehen {options}.
  some_choices: Zur Wahl stehen unter anderem {options}.

  # Values that cannot be
  out_of_range: Tut mir leid, der Wert muss zwischen {lowest:dem} und {highest:dem} liegen.
  no_such_time: Tut mir leid, mit diesem Zeitpunkt kann ich nichts anfangen.
  wrong_currency: Tut mir leid, ich nehme nur Beträge in {currency} an.
  not_later: Das kann ich nur sofort tun.
  not_repeated: Das kann ich nur einmal tun.
  not_several: Ich kann nur eins nach dem anderen erledigen.
  bad_amount: Tut mir leid, ein Betrag muss über null liegen und darf höchstens zwei Nachkommastellen haben.

  # Steering
  cancelled: Gut, ich habe das abgebrochen.
  cannot_cancel: Das kann ich leider nicht beenden oder stornieren.
  declined: Gut, ich lasse es, wie es ist.
  undone: Gut, ich habe das zurückgenommen.
  nothing_to_undo: Es gibt nichts zurückzunehmen.
  already_done: Das ist schon erledigt, und ich kann es nicht rückgängig machen.
  too_late: Das ist schon erledigt, dies wäre also ein neuer Auftrag.
  restarted: Gut, fangen wir von vorn an.
  updated: Entschuldigung, ich wurde aktualisiert und habe den Faden verloren. Fangen wir von vorn an.
  holding: Natürlich, lassen Sie sich Zeit.
  handover: Ich verbinde Sie mit einem Menschen.
  no_handover: Leider kann ich Sie nicht mit einem Menschen verbinden.
  no_more: Mehr habe ich nicht.

  # Actions
  failed: Tut mir leid, das hat nicht geklappt.
  timed_out: Tut mir leid, das dauert zu lange.
  retry: Soll ich es noch einmal versuchen?
  no_retry: Gut, ich versuche es nicht noch einmal.
  may_go_through: Der frühere Versuch kann noch gelingen.

  # Answers from tables
  answer_yes: Ja.
  answer_no: Nein.
  answer_count: Ich habe {count}.
  answer_none: So etwas habe ich nicht.
  answer_list: "{items}."
  answer_rest: Es gibt noch {count} weitere. Sagen Sie „mehr“, um sie zu hören.
  answer_last: Es gibt noch einen Eintrag. Sagen Sie „mehr“, um ihn zu hören.
  answer_goes_on: Es gibt noch weitere. Sagen Sie „mehr“, um sie zu hören.
  answer_share: Das gilt für {count} von {total}.
  answer_no_share: Das gilt für keinen der {total} Einträge.
  answer_all: Das gilt für alle {total}.
  answer_both: Das gilt für beide.
  answer_none_is: Es gibt keine.
  answer_exceptions: Nicht {items}.
  answer_counted: "Ich habe {count}: {items}."
  fact: "{'der ' + column:der} {name:von dem} ist {value}."
  fact_is: "{name} ist {phrase}."
  fact_was: "{name} wurde {phrase}."
  fact_count: "{name} hat {value} {column}."
  fact_unknown: "{'der ' + column:den} {name:von dem} kenne ich nicht."
  not_known: Das weiß ich nicht.
  no_such_things: Ich habe keine {things}.
  only_others: Ich habe {things}, aber keine {wish}.
  only_these: Wie wäre es {values:mit dem}?
  nearest: Am nächsten kommt {row}.
  offer: Wie wäre es {row:mit dem}?
  offer_again: Bleiben wir dabei?
  hint_offer: Sie können Ja sagen, etwas anderes verlangen oder Ihren Wunsch genauer beschreiben.

  # Facts of a world
  noted: Gut, ist notiert.
  knew_that: Ja, ich weiß.
  dont_know: Das weiß ich nicht.
  because: "{reasons}."
  contradiction: "Das kann nicht stimmen: {reasons}."
  impossible: Das kann nicht stimmen.
  has_it_changed: Hat sich das geändert?
  which_scope: Meinen Sie jedes Mal dasselbe ({noun}), oder können es verschiedene sein?
  nothing: Nichts.
  nobody: Niemand.
  none: Keine.
  known_ones: "{items}, soweit ich weiß."
  so_many: "{count}: {items}."
  at_least: "Mindestens {count}: {items}."
  there_is_none: So etwas wie {thing} gibt es nicht.
  none_known: Ich weiß nicht, was mit „{noun}“ gemeint ist.
  already_so: Da gibt es nichts zu tun.
  too_hard: Tut mir leid, das ist mir zu verwickelt.

words:
  you: Sie
  one: eins
  is: "{} ist {}"
  are: "{} sind {}"
  than: "{} als {}"
  more: mehr {}
  such: "{} dieser Art"
  pair: "{} {}"
  you_said: Sie sagten „{}“
  prepositions_for_people: {auf: an}
  and: "{} und {}"
  and_also: "{}, und {}"
  or: "{} oder {}"
  comma: ", "
  quoted: „{}“
  # The reply that takes this gives the article its gender.
  slot: der {}
  labelled: "{slot} {value}"
  counted: "{value} {slot}"
  with: mit {}
  without: ohne {}
  any: "{} egal"
  empty_list: nichts
  entries: Einträge
  mass_nouns: [Musik, Essen, Software]
  aside: "{} ({})"
  called: namens {}
  not: nicht {}
  having: mit {}
  lacking: ohne {}
  that_are: der Art {}
  that_are_not: außer {}
  other_than: außer {}
  like_that: dieser Art
  with_value: mit {slot} {value}
  with_count: mit {value} {slot}
  with_bound: mit {slot} {value}
  bounds:
    dates: {"<": "von vor {}", "<=": "von {} oder früher", ">": "von nach {}",
      ">=": "von {} oder später", between: "aus der Zeit von {} bis {}"}
    numbers: {"<": "unter {}", "<=": "höchstens {}", ">": "über {}", ">=": "mindestens {}",
      between: "zwischen {} und {}"}
  slot_names: {when: Zeit}
  samples: {number: "2", ordinal: zweite, money: "25", when: morgen, duration: zehn Minuten,
    name: Alex, code: "0042", text: Milch kaufen}
  currencies:
    dollar: {amount: "{} $", name: Dollar}
    euro: {amount: "{} €", name: Euro}
    pound: {amount: "{} £", name: Pfund}
  ordinals: [nullte, erste, zweite, dritte, vierte, fünfte, sechste, siebte, achte, neunte, zehnte,
    elfte, zwölfte, dreizehnte, vierzehnte, fünfzehnte, sechzehnte, siebzehnte, achtzehnte,
    neunzehnte, zwanzigste]
  ordinal_endings: {"": .}
  negative: minus {}
  units:
    - {seconds: 86400, one: einen Tag, many: "{} Tage"}
    - {seconds: 3600, one: eine Stunde, many: "{} Stunden"}
    - {seconds: 60, one: eine Minute, many: "{} Minuten"}
    - {seconds: 1, one: eine Sekunde, many: "{} Sekunden"}
  weekdays: [Montag, Dienstag, Mittwoch, Donnerstag, Freitag, Samstag, Sonntag]
  months: [Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November,
    Dezember]
  near_days: {"-1": gestern, "0": heute, "1": morgen, "2": übermorgen}
  on_day: am {}
  before_days: [am, von, vom, bis, ab, für, seit, vor, nach]
  articles_by_sound: {}
  date: "{weekday}, {day}. {month}"
  date_with_year: "{weekday}, {day}. {month} {year}"
  calendar_day: "{day}. {month} {year}"
  between: von {} bis {}
  at_time: "{day} um {time}"
  now: jetzt
  clock: {hours: 24, before_noon: "{} Uhr", after_noon: "{} Uhr", "00:00": Mitternacht}
  parts_of_day:
    "6": [heute Vormittag, "{} Vormittag", "{}vormittag", "{}, vormittags"]
    "12": [heute Nachmittag, "{} Nachmittag", "{}nachmittag", "{}, nachmittags"]
    "18": [heute Abend, "{} Abend", "{}abend", "{}, abends"]
    "22": [heute Nacht, "{} Nacht", "{} in der Nacht", "{}, in der Nacht"]

# What the explorer's random user says.
stranger:
  "yes": ja
  cancel: abbrechen
  acts: {"yes": ja, "no": nein, unclear: flurbel, cancel: abbrechen, undo: rückgängig, help: Hilfe,
    greet: hallo, thanks: danke, bye: tschüss}
  moves: [ja, ja, okay, nein, nein, das ist falsch, vielleicht, "stimmt das?", danke, hallo, tschüss,
    abbrechen, stopp, rückgängig, zurück, von vorn, "wie bitte?", Hilfe, Moment, versuch es noch mal,
    doch, doch nicht, etwas anderes, egal, ich will mit einem Menschen sprechen, "ja, aber",
    mach das nicht, der zweite, letzteres]
  nonsense: ["", flurbel gnarp, die Katze sitzt auf der Matte, "🙂", "{0} {x}", nicht, "?!", Привет]
  about_values: ["{value}", "{value}", "nein, {value}", "nicht {value}", "nicht {other}, sondern {value}",
    "ja, aber {value}", "{value} oder {other}", "und {value}?", "lieber {value}"]
  questions: ["wo ist {value}?", "was ist in {value}?", "gibt es {value}?", "und {value}?", mehr,
    "wie viele sind von {value}?", "etwas anderes als {value}"]
  about_things: ["{thing} ist heiß", "{thing} ist nicht heiß", "wo ist es?", "{thing} ist bei {other}"]
  joints: [", ", " und ", ". ", " aber ", " "]
  values:
    number: ["0", "2", sieben, "-3", "2,5", "1000000"]
    ordinal: [erster, der dritte, "22."]
    scale: [ganz nach oben, zwei höher, zurück, drei, dorthin]
    money: [5 €, "100", "12,50 €", zweihundert Euro, 50 Dollar, 0 €, 999999 €, "0,001 €"]
    when: [heute, morgen Nachmittag, Freitag, um 7, am Abend, 30. Februar, gestern, nächstes Jahr,
      in einer Stunde, halb acht]
    duration: [zehn Minuten, anderthalb Stunden, 0 Sekunden]
    yesno: [ja, nein]
    name: [Maria, Raj, Anne-Marie O'Neill]
    code: ["0042", AB-17, eins zwei drei]
    text: [Milch kaufen, "{Klammern} & <Tags>", nein]
