name: starter
about: Takes orders for hot drinks.

types:
  drink: [coffee, tea, {hot chocolate: [cocoa]}]
  size: [small, {large: [big]}]

tasks:
  order:
    about: order a drink
    examples:
      - order a {size} {drink}
      - I want a drink
    slots:
      drink: {ask: "What would you like to drink?"}
      size: {ask: "Small or large?"}
    confirm: delayed
    recap: So, a {size} {drink}?
    do: place_order
    say: Coming right up. That's {money(result.price)}.
