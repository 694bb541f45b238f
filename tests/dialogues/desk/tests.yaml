now: 2026-03-02T09:00
tests:
  - name: free text comes back as typed
    steps:
      - user: could you remind me to buy 2 Eggs & milk tomorrow at 5 pm
        says: "tomorrow at 5 pm: buy 2 Eggs & milk"
  - name: as an answer it takes everything
    steps:
      - {user: set a reminder, asks: note}
      - {each: ["Cancel the dentist", "no", "book a room", "{when} <b>"], asks: when}
  - name: but it does not swallow help or cancel
    steps:
      - {user: set a reminder}
      - {user: help, asks: note}
      - {user: please cancel that, says: cancelled}
  - name: durations
    steps:
      - {each: [set a timer for an hour and a half, start a 90 minute timer], slots: {duration: 5400}}
  - name: zero and no are values
    steps:
      - {user: I'd like to reserve a room for two people for three nights, asks: children}
      - {each: [zero, none, "0"], asks: name}
      - {user: jane doe, asks: breakfast}
      - {user: "no", confirms: {people: 2, nights: 3, children: 0, name: jane doe, breakfast: no}}
      - {user: with breakfast after all, confirms: {breakfast: yes}}
      - {user: make it 20 people, says: At most six, asks: people}
      - {user: leave it, confirms: {people: 2}}
  - name: leading zeros stay
    steps:
      - {user: where's my parcel, asks: code}
      - {each: ["0042", oh oh four two], says: Parcel 0042}
      - {user: track parcel AB-007 please, says: Parcel AB-007}
  - name: ordinals
    steps:
      - {user: "the twenty-first row, please", slots: {ordinal: 21}}
  - name: a word that English lacks is inflected like any other
    steps:
      - {each: [please frobnicate my widget, I want the widgets frobnicated], says: Zapped}

  - name: free text is corrected by its slot's name
    steps:
      - {user: set a reminder, asks: note}
      - {user: water the plants, asks: when}
      - {user: change the note to feed the cat, slots: {note: feed the cat}}

  - name: a name that is also a date
    steps:
      - {user: book a room for 2 people, asks: children}
      - {user: none, asks: name}
      - {user: April May, slots: {name: April May}}

  - name: a task without slots asks before it does less than was wanted
    steps:
      - {user: frobnicate the widgets tomorrow, says: right now, never_says: Zapped}
      - {user: "yes", says: Zapped}

  - name: backing out of a cancellation is not taken for free text
    steps:
      - {user: cancel my subscription, asks: reason}
      - each: [never mind, cancel]
        says: leave it
        never_says: Withdrawn
  - name: a name that is also a verb
    steps:
      - {user: book a room for two people, asks: children}
      - {user: one, asks: name}
      - {each: [Bob, Pat, Sue], asks: breakfast}
