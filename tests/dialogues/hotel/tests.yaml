now: 2026-03-02T09:00
tests:
  - name: the second day counts from the first
    steps:
      - {user: I need a room from April 3rd to the 5th, slots: {departure: "2026-04-05"}}

  - name: the first day borrows its month
    steps:
      - {user: I need a room from the 10th to the 12th of April, slots: {arrival: "2026-04-10"}}

  - name: a correction goes to the slot just filled
    steps:
      - {user: check in on April 10th, asks: departure}
      - {user: "sorry, I meant the 11th", slots: {arrival: "2026-04-11"}, asks: departure}
      - {user: two days later, slots: {departure: "2026-04-13"}}
      - {user: two adults and one child, slots: {guests: 3}}
      - {user: double, asks: breakfast}
      - {user: "no, I said twin", slots: {room: twin}, asks: breakfast}

  - name: a particle tells two slots apart
    steps:
      - {user: check out on March 14, slots: {departure: "2026-03-14"}, asks: arrival}

  - name: a count without its noun
    steps:
      - {user: can I get a room for two, slots: {guests: 2}}

  - name: agreeing to a cancellation
    steps:
      - {user: cancel booking 0042, confirms: {code: "0042"}}
      - {user: cancel it, confirms: {code: "0042"}}
      - {user: "yes, cancel it", says: withdrawn}

  - name: backing out of a cancellation
    steps:
      - {user: cancel booking 0042, confirms: {code: "0042"}}
      - each: ["no, don't cancel it", never mind]
        says: leave it
        never_says: cancelled
