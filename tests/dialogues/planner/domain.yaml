name: diary
types:
  title: {open: yes, nouns: [title, name], values: [team meeting]}
tasks:
  look:
    examples: ["what events do I have {when}", "do I have any appointments {when}"]
    slots: {when: {ask: "Which day?"}}
  add:
    examples: ["add an event {when}", "call it {title}", "add {title} to my diary"]
    topic: [event]
    slots: {title: {ask: "What is it called?"}, when: {ask: "When?"}}
  captions:
    examples: ["turn on {subtitles}"]
    slots: {subtitles: {type: yesno}}
    confirm: delayed
