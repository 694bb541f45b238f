now: 2026-03-02T09:00
tests:
  - name: a title stays whole, after a verb
    steps:
      - {user: add an event tomorrow, asks: title}
      - {user: call it Vet appointment, slots: {title: Vet appointment}}
  - name: a title stays whole, alone
    steps:
      - {user: add an event tomorrow, asks: title}
      - {user: Lunch with Sam, slots: {title: Lunch with Sam}}
  - name: a title stays whole, after its noun
    steps:
      - {user: add an event tomorrow, asks: title}
      - {user: the title is Drinks at the Red Lion, slots: {title: Drinks at the Red Lion}}
  - name: a question is not taken by a task with its topic
    steps:
      - {user: "Do I have any events?", says: "Which day?"}
  - name: off is no
    steps:
      - {each: [turn the subtitles off, turn off the subtitles], slots: {subtitles: no}}
