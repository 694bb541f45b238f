now: 2026-03-02T09:00
tests:
  - name: a wish for another kind of thing starts nothing
    steps:
      - {user: I need a hotel in Aston on Friday, starts: nothing}
  - name: nor does it with another verb
    steps:
      - {user: I want a dentist in Burley tomorrow, starts: nothing}
  - name: a cancellation is not reached by another wish
    steps:
      - {user: book me a taxi for tomorrow, starts: nothing}
  - name: one task is withdrawn for another
    steps:
      - {user: cancel my booking, asks: when}
      - {user: "don't cancel it, move it to Friday", says: It is moved.}
  - name: an indefinite phrase asks for a new one
    steps:
      - {each: [load some trolleys, please load a trolley], starts: any_trolley}
  - name: a definite phrase asks for the known one
    steps:
      - {each: [load that trolley, now load the trolley], starts: same_trolley}
