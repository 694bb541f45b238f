now: 2026-03-02T09:00
tests:
  - name: particles are values
    steps:
      - {user: turn on the kitchen lights, says: kitchen lights are on}
      - {user: switch the light off in the bedroom, says: bedroom lights are off}

  - name: a question asks for no action
    steps:
      - {user: "are the kitchen lights on?", starts: nothing, never_says: lights are}
      - {user: "do we need eggs?", never_says: Added}

  - name: an open list takes any noun phrase, and confirms it
    steps:
      - {user: add oat milk and eggs to the list, confirms: {items: [oat milk, eggs]}}

  - name: a count of the scale's noun is a point on it
    steps:
      - {user: set the heating to 22 degrees, says: Heating at 22}
