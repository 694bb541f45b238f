name: waiter
about: A robot waiter in a small world of meals, tables and diners.

world:
  things:
    meal: [the soup, the salad, the steak, the fish]
    drink: [the coffee, the red wine, the white wine]
    dish: [meal]
    item: [meal, drink]
    table: [the round table, the square table]
    room: [the kitchen]
    diner: [Anna, Ben, Clara]
    guest: [diner, you]
  places: {table: "on", room: in}
  rules:
    - what is hot is not cold
    - what is clean is not dirty
    - what is hungry is not full
    - every table that no item is on is empty
    - no item is on an empty table
  facts:
    - every item is in the kitchen
    - Anna and Ben are at the round table
    - Clara and I are at the square table
    - the coffee is hot
    - the salad is cold

greeting: Hello, I'm your waiter.

tasks:
  bring:
    about: have something brought to a table
    examples:
      - (bring|take|carry|move|serve) {item} to {place}
      - (put|place|leave) {item} on {place}
      - (bring|serve|give) {place} {item}
    slots:
      item: {ask: "What shall I bring?"}
      place: {ask: "Where shall I take it?"}
    makes: "{item} is on {place}"
    do: bring
    say: I've taken {item} to {place}.

  serve:
    about: have something yourself
    examples: ["I want {item}", "I'll have {item}"]
    slots:
      item: {ask: "What would you like?"}
    makes: "{item} is on my table"
    do: serve
    say: Here you are, {item}.

  clear:
    about: have a table cleared
    examples:
      - (clear|empty|tidy) {table}
      - clear (away|off) {table}
    slots:
      table: {ask: "Which table?"}
    makes: every item that is on {table} is in the kitchen
    do: clear
    say: I've cleared {table}.

  remove:
    about: have something taken away
    examples:
      - take {item} (away|back)
      - (remove|clear) {item}
    slots:
      item: {ask: "What shall I take away?"}
    makes: "{item} is in the kitchen"
    do: remove
    say: I've taken {item} back to the kitchen.

states:
  idle:
    say: Give me an order, tell me something, or ask me a question.

help: >
  You can say things like "bring the soup to the round table", "clear every table", "the soup is
  hot" or "who ordered a meal".
replies:
  already_so: That's done already.
