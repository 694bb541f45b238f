# Values that are words of grammar, an open list, and a scale that does not begin at zero.
name: home
memory: {warmth: 20}
types:
  room: [kitchen, bedroom]
  power: [on, off]
  item: {values: [milk, eggs], open: yes}
  temperature:
    scale: {from: 10, to: 30, at: warmth}
    nouns: [degree]
tasks:
  lights:
    examples: ["turn {power} the lights in the {room}", "turn the {room} lights {power}"]
    slots:
      room: {ask: "In which room?"}
      power: {ask: "On or off?"}
    say: The {room} lights are {power}.
  heat:
    examples: ["set the heating to {temperature}"]
    slots: {temperature: {ask: "How warm?"}}
    say: Heating at {temperature}.
  add:
    examples: ["add {items} to the list", "we need {items}"]
    slots: {items: {type: item, many: yes, ask: "What shall I add?"}}
    say: Added {items}.
