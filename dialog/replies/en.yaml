# What every assistant can say without being told. A domain may reword any of these under `replies`.
replies:
  # Opening and closing
  greeting: Hello.
  open: What can I do for you?
  welcome: You're welcome.
  goodbye: Goodbye.
  okay: Okay.
  done: Done.

  # Asking and grounding
  ask: What is the {slot}?
  ask_when: For when?
  echo: Okay, {values}.
  confirm: "{values}, is that right?"
  recap: So that's {values}. Is that right?
  go_ahead: Shall I go ahead?
  choose: Do you mean {options}?
  suggest: Do you want to {tasks}?
  suggest_example: Do you mean something like {examples}?
  choose_place: Which one would you like?
  change: "What should I change: {slots}?"

  # Trouble in understanding
  not_understood: Sorry, I didn't understand that.
  not_heard: Sorry, I didn't hear anything.
  too_long: Sorry, that was too long for me. Please keep it under {limit} characters.
  misheard: Sorry about that.
  misunderstood: Sorry, I misunderstood.
  unknown: Sorry, I can't find "{words}".
  give_up: I'm sorry, we don't seem to be getting anywhere. Let's leave it for now.
  not_that: Okay, not {value}.

  # Help
  help: You can say things like {examples}.
  help_steering: You can also say "undo", "start over" or "cancel".
  hint_listed: You can say {options}.
  hint_examples: For example, {options}.
  hint_scale: Say a number from {lowest} to {highest}.
  hint_number: Please say a number.
  hint_ordinal: Please say a position, such as "the second".
  hint_money: Please say an amount, such as {example}.
  hint_when: Say a day or a time, such as "tomorrow afternoon".
  hint_duration: Say a length of time, such as "ten minutes".
  hint_yesno: Please say yes or no.
  hint_which: You can say "the first", "the second" or "neither".
  hint_name: Just say the name.
  hint_code: Say it one character at a time.
  hint_thing: Just say which one.
  hint_text: Just say it in your own words.
  hint_confirm: Please say yes or no, or tell me what to change.
  so_far: You said {value}.
  choices: The choices are {options}.
  some_choices: The choices include {options}.

  # Values that cannot be
  out_of_range: Sorry, it has to be between {lowest} and {highest}.
  no_such_time: Sorry, that isn't a date or time that I can use.
  wrong_currency: Sorry, I can only take amounts in {currency}.
  not_later: I can only do that right now.
  not_repeated: I can only do that once.
  not_several: I can only do one at a time.
  bad_amount: Sorry, an amount has to be above zero, with at most two decimals.

  # Steering
  cancelled: Okay, I've cancelled that.
  cannot_cancel: Sorry, that isn't something I can stop or cancel.
  declined: Okay, I'll leave it as it is.
  undone: Okay, I've taken that back.
  nothing_to_undo: There's nothing to undo.
  already_done: That's already done, and I can't undo it.
  too_late: That one is already done, so this would be a new request.
  restarted: Okay, let's start again.
  updated: Sorry, I've been updated and have lost my place, so let's start again.
  holding: Sure, take your time.
  handover: I'll put you through to a person.
  no_handover: I'm afraid I can't put you through to a person.
  no_more: That's all I have.

  # Actions
  failed: Sorry, that didn't work.
  timed_out: Sorry, that's taking too long.
  retry: Shall I try again?
  no_retry: Okay, I won't try again.
  may_go_through: The earlier attempt may still go through.

  # Answers from tables
  answer_yes: Yes.
  answer_no: No.
  answer_count: I have {count}.
  answer_none: I have nothing like that.
  answer_list: "{items}."
  answer_rest: There are {count} more. Say "more" to hear them.
  answer_last: There is one more. Say "more" to hear it.
  answer_goes_on: There are others. Say "more" to hear them.
  answer_share: That goes for {count} out of {total}.
  answer_no_share: That goes for none of the {total}.
  answer_all: That goes for all {total}.
  answer_both: That goes for both.
  answer_none_is: There are none.
  answer_exceptions: Not {items}.
  answer_counted: "I have {count}: {items}."
  fact: The {column} of {name} is {value}.
  fact_is: "{name} is {phrase}."
  fact_was: "{name} was {phrase}."
  fact_count: "{name} has {value} {column}."
  fact_unknown: I don't know the {column} of {name}.
  not_known: I don't know that.
  no_such_things: I have no {things}.
  only_others: I have {things}, but none {wish}.
  only_these: You could try {values}.
  nearest: The nearest is {row}.
  offer: How about {row}?
  offer_again: Shall we go with it?
  hint_offer: You can say yes, ask for something else, or tell me more about what you'd like.

  # Facts of a world
  noted: Okay, noted.
  knew_that: Yes, I know.
  dont_know: I don't know.
  because: "{reasons}."
  contradiction: "That can't be right: {reasons}."
  impossible: That can't be right.
  has_it_changed: Has that changed?
  which_scope: Do you mean the same {noun} each time, or could they be different ones?
  nothing: Nothing.
  nobody: Nobody.
  none: None.
  known_ones: "{items}, as far as I know."
  so_many: "{count}: {items}."
  at_least: "At least {count}: {items}."
  there_is_none: There is no {thing}.
  none_known: I don't know which {noun} that is.
  already_so: There's nothing to do.
  too_hard: Sorry, that's too much for me to work out.

words:
  you: you
  one: one
  is: "{} is {}"
  are: "{} are {}"
  than: "{} than {}"
  more: more {}
  such: "{} like that"
  pair: "{} {}"
  you_said: you said "{}"
  prepositions_for_people: {"on": at}
  and: "{} and {}"
  and_also: "{}, and {}"
  or: "{} or {}"
  comma: ", "
  quoted: '"{}"'
  slot: the {}
  labelled: "{value} as the {slot}"
  counted: "{value} {slot}"
  with: with the {}
  without: without the {}
  any: any {}
  empty_list: nothing
  entries: entries
  mass_nouns: [music, food, furniture, equipment, software]
  aside: "{} ({})"
  called: called {}
  not: not {}
  having: with {}
  lacking: without {}
  that_are: that are {}
  that_are_not: that are not {}
  other_than: other than {}
  like_that: like that
  with_value: with the {slot} {value}
  with_count: with {value} {slot}
  with_bound: with a {slot} of {value}
  bounds:
    dates: {"<": "from before {}", "<=": "from {} or earlier", ">": "from after {}",
      ">=": "from {} or later", between: "from between {} and {}"}
    numbers: {"<": "less than {}", "<=": "at most {}", ">": "more than {}", ">=": "at least {}",
      between: "between {} and {}"}
  slot_names: {when: time}
  samples: {number: "2", ordinal: second, money: "25", when: tomorrow, duration: ten minutes,
    name: Alex, code: "0042", text: buy milk}
  currencies:
    dollar: {amount: "${}", name: dollars}
    euro: {amount: "€{}", name: euros}
    pound: {amount: "£{}", name: pounds}
  ordinals: [zeroth, first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth,
    eleventh, twelfth, thirteenth, fourteenth, fifteenth, sixteenth, seventeenth, eighteenth,
    nineteenth, twentieth]
  # For larger numbers: the ending for the last two digits, or for the last, or for any.
  ordinal_endings: {"11": th, "12": th, "13": th, "1": st, "2": nd, "3": rd, "": th}
  negative: minus {}
  units:
    - {seconds: 86400, one: 1 day, many: "{} days"}
    - {seconds: 3600, one: 1 hour, many: "{} hours"}
    - {seconds: 60, one: 1 minute, many: "{} minutes"}
    - {seconds: 1, one: 1 second, many: "{} seconds"}
  weekdays: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
  months: [January, February, March, April, May, June, July, August, September, October, November,
    December]
  near_days: {"-1": yesterday, "0": today, "1": tomorrow}
  on_day: on {}
  # After one of these, a day does without its own preposition.
  before_days: ["on", from, to, until, till, through, for, by, before, after, since, of]
  # Each article that changes, with its other form and the beginnings that call for that.
  articles_by_sound:
    a: [an, '(?i:(?!eu|one\b|once)[aeio]|u(?!ni|[brst][aeiou])|hour|honest|8|1[18]\b)|[FHLMNRSX][A-Z]{1,2}\b']
  date: "{weekday}, {month} {day}"
  date_with_year: "{weekday}, {month} {day}, {year}"
  calendar_day: "{month} {day}, {year}"
  between: from {} to {}
  at_time: "{day} at {time}"
  now: right now
  clock: {hours: 12, before_noon: "{} am", after_noon: "{} pm", "12:00": noon, "00:00": midnight}
  # By the hour at which each begins: today, on a near day, on a weekday, and on a date.
  parts_of_day:
    "6": [this morning, "{} morning", "{} morning", "{}, in the morning"]
    "12": [this afternoon, "{} afternoon", "{} afternoon", "{}, in the afternoon"]
    "18": [this evening, "{} evening", "{} evening", "{}, in the evening"]
    "22": [tonight, "{} night", "{} night", "{}, at night"]

# What the explorer's random user says.
stranger:
  "yes": "yes"
  cancel: cancel
  acts: {"yes": "yes", "no": "no", unclear: flurble, cancel: cancel, undo: undo, help: help,
    greet: hello, thanks: thanks, bye: goodbye}
  moves: ["yes", "yes", okay, "no", "no", that's wrong, maybe, "is that right?", thanks, hello,
    goodbye, cancel, stop, undo, go back, start over, "what?", help, hold on, try again,
    leave it as it was, something else, I don't mind, I want to talk to a person, "yes, but",
    don't do it, the second one, the latter]
  nonsense: ["", flurble gnarp, the cat sat on the mat, "🙂", "{0} {x}", not, "?!", Привет]
  about_values: ["{value}", "{value}", "no, {value}", "not {value}", "{value}, not {other}",
    "yes, but {value}", "{value} or {other}", "and {value}?", "wrong {slot}", "add {value}",
    "change the {slot} to {value}", "what is the {slot}?"]
  questions: ["where is {value}?", "what is on {value}?", "is there {value}?", "and {value}?",
    "how many are by {value}?", "which is older than {value}?", "is every one {value}?", more,
    "who wrote it?", "the older one", "something other than {value}"]
  about_things: ["{thing} is hot", "{thing} is not hot", "is the {noun} cold?", "where is it?",
    "{thing} is at {other}", "every {noun} likes a {second}", "does a {noun} like every {second}?",
    "who likes {thing}?", "no {noun} likes {other}", "what is on the {noun}?"]
  joints: [", ", " and ", ". ", " but ", " "]
  values:
    number: ["0", "2", seven, "-3", "2.5", "1000000"]
    ordinal: [first, the third, 22nd]
    scale: [the top, two up, back, three, there]
    money: [$5, "100", $12.50, two hundred dollars, 50 euros, $0, $999999, $0.001]
    when: [today, tomorrow afternoon, Friday, at 7, in the evening, February 30th, yesterday,
      next year, in an hour, the day after]
    duration: [ten minutes, an hour and a half, 0 seconds]
    yesno: ["yes", "no"]
    name: [Maria, Raj, Anne-Marie O'Neill]
    code: ["0042", AB-17, one two three]
    text: [buy milk, "{braces} & <tags>", "no"]
