tests:
  - name: an order, with a correction
    steps:
      - {user: "Could I have a tea, please?", asks: size}
      - {user: a big one, confirms: {drink: tea, size: large}}
      - {user: "no, make it coffee", confirms: {drink: coffee, size: large}}
      - {user: "yes", calls: {place_order: {drink: coffee, size: large}}, says: $3.50}
