name: shop
settings: {confirm: none}
replies: {open: "Yes?"}
types:
  town: [Aston, Burley]
  boat: [canoe, kayak]
  drink: [espresso, mocha]
  snack: [scone]
  size: [small, large]
tasks:
  hire:
    examples: ["hire a {boat} in {town} from {start} until {end}"]
    slots:
      end: {type: when, ask: "Until when?"}
      start: {type: when, ask: "From when?"}
      town: {ask: "Where?"}
      boat: {ask: "Which boat?"}
    do: hire
    say: You have a {boat} from {start} until {end}.
  quote:
    examples: ["how much is a {boat} in {town}"]
    slots: {boat: {ask: "Which boat?"}, town: {ask: "Where?"}}
    say: The {boat} is $9 in {town}.
  pour:
    examples: ["I would like a {size} {drink}", "can I have {cups} {drink}"]
    slots: {drink: {ask: "What?"}, size: {optional: yes}, cups: {type: number, default: 1}}
    do: pour
    say: Here is a {drink}.
  serve:
    examples: ["I would like a {snack}"]
    slots: {snack: {ask: "What?"}}
    do: serve
  moor:
    examples: ["moor {boats} boats in {town} for {nights} nights from {day}"]
    slots:
      town: {ask: "Where?"}
      day: {type: when, ask: "From when?"}
      nights: {type: number, ask: "For how many nights?"}
      boats: {type: number, ask: "How many boats?", implied_by: {1: [a boat]}}
  any_trolley:
    examples: [load a trolley]
    say: A trolley is loaded.
  same_trolley:
    examples: [load the trolley]
    say: The trolley is loaded.
  forget:
    examples: ["cancel my booking {when}"]
    slots: {when: {ask: "Which day is it on?"}}
    say: It is cancelled.
  shift:
    examples: ["move my booking to {when}"]
    slots: {when: {ask: "To when?"}}
    say: It is moved.
  drop:
    examples: ["take the {drink} off my order"]
    slots: {drink: {ask: "What?"}}
