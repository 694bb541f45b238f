# Uses every built-in type.
name: desk
tasks:
  remind:
    examples: ["remind me to {note} {when}", set a reminder]
    slots:
      note: {type: text, ask: "What should I remind you of?"}
      when: {ask: "When?"}
    say: "Noted for {when}: {note}"
  timer:
    examples: ["set a timer for {duration}"]
    slots: {duration: {ask: "How long?"}}
    say: Timer set for {duration}.
  stay:
    examples: ["book a room for {people} people for {nights} nights"]
    slots:
      people: {type: number, ask: "For how many?", refuse: {if: people > 6, say: At most six.}}
      nights: {type: number, default: 1}
      children: {type: number, ask: "How many children?"}
      name: {ask: "What name?"}
      breakfast: {type: yesno, ask: "With breakfast?"}
    confirm: delayed
    say: Booked.
  track:
    examples: [where is my parcel, "track parcel {code}"]
    slots: {code: {ask: "What is the code?"}}
    say: Parcel {code} is on its way.
  seat:
    examples: ["I want the {ordinal} row"]
    slots: {ordinal: }
    say: The {ordinal} row is yours.
  zap:
    examples: [frobnicate the widgets]
    say: Zapped.
  withdraw:
    examples: [cancel my subscription]
    slots: {reason: {type: text, ask: "Why?"}}
    say: Withdrawn.
