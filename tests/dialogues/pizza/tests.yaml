# The domain beside this file is the one in the README.
now: 2026-03-02T09:00
tests:
  - name: an order in one sentence
    steps:
      - each:
          - I'd like a large pizza with ham and olives at half past seven
          - could you make me a big ham and olive pizza for 7:30 pm
          - "7:30 pm, family size, ham and olives"
        confirms: {size: large, toppings: [ham, olives], when: 2026-03-02T19:30}
      - {user: yes please, calls: {place_order: {size: large}}, says: on its way}

  - name: a list is added to and taken from
    steps:
      - {user: "a small pizza with ham, olives and onions at noon"}
      - {each: [no onions, take off the onions, without onions], confirms: {toppings: [ham, olives]}}
      - {each: [add pineapple, and pineapple too], confirms: {toppings: [ham, olives, pineapple]}}
      - {user: mushrooms instead of ham, confirms: {toppings: [olives, pineapple, mushrooms]}}
      - {user: just pepperoni, confirms: {toppings: [pepperoni]}}
      - {user: undo, confirms: {toppings: [olives, pineapple, mushrooms]}}

  - name: what the table lacks is named
    steps:
      - {user: a small pizza with ham and anchovies, says: anchovies, slots: {toppings: [ham]}}

  - name: prompts grow, and then it gives up
    steps:
      - {user: order a pizza, asks: size, never_says: medium}
      - {silence: , asks: size, says: "small, medium or large"}
      - {user: blah, asks: size, says: cancel}
      - {silence: , says: leave it for now, never_calls: place_order}

  - name: a bare no asks what to change
    steps:
      - {user: a small pizza with ham at noon}
      - {user: "no", says: What should I change}
      - {user: the time, asks: when}
      - {user: at 1, confirms: {size: small, toppings: ham, when: 2026-03-02T13}}

  - name: without grounding it orders at once
    settings: {confirm: none}
    steps:
      - {user: a small pizza with ham at noon, calls: {place_order: {size: small}}}

  - name: a guess is confirmed even then
    settings: {confirm: none}
    steps:
      - {user: a small pizza with peperoni at noon, confirms: {toppings: pepperoni}}

  - name: a reopened list is replaced
    steps:
      - {user: order a large pizza with ham at 7 pm, confirms: {toppings: [ham]}}
      - {user: wrong toppings, asks: toppings}
      - {user: olives, confirms: {toppings: [olives]}}

  - name: no before a noun denies it
    steps:
      - {user: "order a large pizza with ham, no onions", slots: {toppings: [ham]}}

  - name: ways to say a time
    steps:
      - {user: order a large pizza with ham, asks: when}
      - {user: "7.30", confirms: {when: "2026-03-02T19:30"}}
      - {user: ten to eight, confirms: {when: "2026-03-02T19:50"}}
      - {user: "7:15 tonight", confirms: {when: "2026-03-02T19:15"}}

  - name: an order that is placed cannot be corrected
    settings: {confirm: none}
    steps:
      - {user: order a large pizza with ham and onions at 8 pm, calls: {place_order: {size: large}}}
      - {user: no onions, says: already done, never_calls: place_order}
      - {user: cancel it, says: already done}
      - {user: "no, small", says: new request, confirms: {size: small}, never_calls: place_order}

  - name: it says what it cannot do
    steps:
      - {user: order two large pizzas with ham, says: one at a time}

  - name: okay after a pause is no yes
    steps:
      - {user: order a large pizza with ham for 7 tonight, confirms: {when: "2026-03-02T19:00"}}
      - {user: hold on, never_calls: place_order}
      - {user: ok, confirms: {size: large}, never_calls: place_order}
      - {user: "no, half past", confirms: {when: "2026-03-02T19:30"}}
      - {user: you forgot the olives, confirms: {toppings: [ham, olives]}}
