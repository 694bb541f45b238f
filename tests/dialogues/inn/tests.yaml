now: 2026-03-02T09:00
tests:
  - name: a switch may not matter
    steps:
      - {user: find a hotel, asks: town}
      - {user: "I don't care whether it has parking", slots: {parking: any}}
  - name: a wording implies a value
    steps:
      - {user: reserve a room, asks: inn}
      - {user: it is just for myself, slots: {rooms: 1}}
  - name: words that no example has
    steps:
      - {user: can you recommend a guesthouse in York, says: a hotel in York}
