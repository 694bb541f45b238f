name: inn
types:
  town: [Leeds, York, Bath]
  inn: {table: inns.csv, nouns: [hotel]}
details:
  address: {words: [location, street], say: It is in the High Street.}
  price: {words: [cost, how much], say: It is 80 pounds a night.}
  parking: {words: [car park], say: There is a car park.}
tasks:
  search:
    about: find a hotel
    examples:
      - find a hotel in {town}
      - I need a {stars} star hotel
      - find a hotel with {parking}
    slots:
      town: {ask: "In which town?"}
      stars: {type: number, optional: yes}
      parking: {type: yesno, optional: yes, any: yes}
    confirm: none
    say: I found a hotel in {town}.
  reserve:
    about: book a room
    examples:
      - book {rooms} rooms at {inn} {when}
      - reserve (it|a room) for {when}
    slots:
      inn: {ask: "At which hotel?"}
      when: {ask: "For when?"}
      rooms: {type: number, optional: yes, implied_by: {1: [for myself]}}
    confirm: delayed
    recap: Shall I book {inn} {when}?
    say: It is booked.
