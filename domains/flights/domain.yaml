name: flights
about: Books a flight from a made-up timetable, after the SUNDIAL telephone system.

currency: pound
settings:
  flights: flights.csv

types:
  city: {table: flights, read: cities, open: yes, proper: yes, nouns: [city, airport]}
  preference:
    - earlier: [sooner, too late]
    - later: [too early]
    - cheaper: [cheap, cheapest, less expensive, too expensive]
    - other: [different, another one, another flight]

greeting: Hello, this is flight reservations.
begin: book
replies:
  echo: "{values}."

tasks:
  book:
    about: book a flight
    examples:
      - I want to (fly|go|travel) from {origin} to {destination} {when}
      - (book|find) a [{preference}] (flight|ticket|seat) from {origin} to {destination} for {when}
      - is there a [{preference}] (flight|plane) from {origin} to {destination} {when}
      - I am (leaving|flying) (from|out of) {origin} {when}
      - I leave {origin} for {destination}
      - I want to arrive in {destination}
      - is there ({preference}|a {preference} one|anything {preference})
      - what {preference} flights are there
      - can I leave (a bit|a little) {preference}
      - how much is it   # the offer and the recap both have the fare
      - (book it|it is) for {passenger}
      - the name is {passenger}
    slots:
      origin:
        type: city
        words: [departure city]
        ask: ["Where are you flying from?", "Please name the city you're leaving from, such as London."]
        echo: from {origin}
        refuse:
          - {if: "not is_listed('city', origin)", say: "Sorry, we don't fly from {origin}."}
      destination:
        type: city
        ask: ["Where would you like to fly to?", "Please name the city you're going to, such as Paris."]
        echo: to {destination}
        refuse:
          - {if: "not is_listed('city', destination)", say: "Sorry, we don't fly to {destination}."}
          - {if: destination == origin, say: "You can't fly from {origin} to {destination}."}
      when:
        words: [date, day]
        any: yes
        ask: ["When would you like to travel?", "Please say a day, such as tomorrow or next Friday."]
        narrow:
          - {if: not has_time(when), say: "What time would you like to leave?"}
        refuse:
          - {if: is_past(when), say: "Sorry, that's already past."}
      preference: {optional: yes, echo: ''}   # the next offer shows that it was heard
      flight:
        offer:
          do: find_flights
          wish: preference
          say:
            - if: flight.fits
              say: >
                Flight {flight.number} leaves {origin} for {destination} {when(flight.leaves)}, and
                costs {money(flight.fare)}. Would you like that one?
            - >
              There's no flight from {origin} to {destination} at that time. The nearest is
              {flight.number}, {when(flight.leaves)}, for {money(flight.fare)}. Would that do?
          say_another: How about flight {flight.number}, {when(flight.leaves)}, for {money(flight.fare)}?
          say_none: Sorry, we have no flights from {origin} to {destination}.
          say_no_other: I have no {preference or 'other'} flight that day.
        echo: flight {flight.number}, {when(flight.leaves)}
      passenger:
        type: name
        words: [name]
        ask: ["What is the passenger's name?", "Please give me the name as it is in the passport."]
        echo: for {passenger}
    confirm_at_least: delayed
    echo: yes
    recap: >
      So that's flight {flight.number} from {origin} to {destination} {when(flight.leaves)}, for
      {passenger}, at {money(flight.fare)}. Shall I book it?
    do: book
    say: Flight {flight.number} is booked. Your reference is {result}.

states:
  idle:
    say: Would you like to book a flight?
    again: Is there anything else?
    on:
      - {act: "yes", start: book}
      - {act: "no", say: All right. Thank you for calling.}
