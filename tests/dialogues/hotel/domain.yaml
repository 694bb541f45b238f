# Two slots of one type, counts, and a task that is itself a cancellation.
name: hotel
types:
  room: [single, double, twin]
tasks:
  book:
    examples:
      - book a {room} room for {guests} people
      - I need a room from {arrival} to {departure}
      - check in on {arrival}
      - check out on {departure}
    slots:
      arrival: {type: when, ask: "When do you arrive?"}
      departure: {type: when, ask: "When do you leave?"}
      guests: {type: number, ask: "For how many?"}
      room: {ask: "Which kind of room?"}
      breakfast: {type: yesno, ask: "With breakfast?"}
    confirm: delayed
    say: Booked.
  withdraw:
    examples: ["cancel booking {code}"]
    slots: {code: {ask: "Which booking?"}}
    confirm: delayed
    say: Booking {code} is withdrawn.
