name: timetable
about: A train enquiry line, with connections from any GTFS feed.

settings:
  feed: feed

memory:
  journey: nothing   # the connection that was last told
  outward: nothing   # the one that "the way back" reverses

types:
  timing:
    values: [departure, arrival]
    say: [{if: timing == 'arrival', say: arriving}, leaving]
  station:
    table: feed
    read: stations
    open: yes
    proper: yes
    nouns: [station, stop, city, town, place]

greeting: Hello, this is the timetable line.
begin: connection

tasks:
  connection:
    about: find a connection
    examples:
      - when is the next (train|bus|tram|subway) from {origin} to {destination}
      - how do I get from {origin} to {destination} {when}
      - I want to (go|travel) from {origin} to {destination} {when}
      - find a (train|bus|connection|ticket) from {origin} (to|for) {destination} for {when}
      - is there a (train|bus|connection) between {origin} and {destination}
      - when does the (train|bus) (leave|depart) from {origin}
      - I am (leaving|departing|starting) from {origin} [after] {when}
      - I (leave|depart) {origin} for {destination}
      - I (start|am) (at|in) {origin}
      - I want to arrive (at|in) {destination} by {when}
      - I want to (visit|reach|visit someone in) {destination}
      - the next (train|bus) from {origin} to {destination}
    topic: [train, bus, coach, tram, subway, metro, underground, ferry, rail, railway, timetable,
      connection, journey, trip, route]
    slots:
      origin:
        type: station
        words: [start, starting point, source]
        ask:
          - Where are you leaving from?
          - Please tell me the station or stop where your journey begins.
        echo: from {origin}
        refuse:
          - {if: "not is_listed('station', origin)", say: "Sorry, I don't serve {origin}."}
      destination:
        type: station
        ask:
          - Where would you like to go?
          - Please tell me the station or stop where your journey ends.
        echo: to {destination}
        refuse:
          - {if: "not is_listed('station', destination)", say: "Sorry, I don't serve {destination}."}
          - {if: destination == origin, say: "{destination} is where you're leaving from."}
      when:
        ask:
          - When would you like to travel?
          - Please say a day or a time, such as now, or tomorrow at nine.
        echo: &time [{if: timing == 'arrival', say: "arriving {when} at the latest"}, "{when}"]
        implied_by:
          now: ["the next (train|bus|tram|subway|connection) (from {origin}|to {destination})"]
        refuse: &past
          - {if: is_past(when), say: "Sorry, that's already past."}
      timing:
        optional: yes
        echo: &unsaid [{if: not when, say: "{timing}"}]
        implied_by:
          departure: ["after {when}", "(leave|depart) {when}"]
          arrival: ["(by|before) {when}", "arrive [at {destination}] {when}", "(be|get) there {when}"]
    recap: From {origin} to {destination}[, {timing}] {when}, is that right?
    do: connection
    say:
      - if: result.outcome == 'walk'
        say: From {origin} to {destination} is a walk of about {duration(result.seconds)}.
      - if: result.outcome == 'none'
        say: Sorry, there is no connection from {origin} to {destination} {when}.
      - if: result.outcome == 'none in time'
        say: Sorry, there is no connection from {origin} that gets you to {destination} {when}.
      - if: result.outcome == 'late'
        say: >
          There is no connection from {origin} to {destination} {when}. For the next one,
          {when(result.day)}, {result.directions}
      - From {origin} to {destination} {when(result.day)}, {result.directions}
    details: &details
      duration:
        words: [how long]
        say:
          - &no_journey {if: not journey, say: I have no connection to tell you about yet.}
          - It takes {duration(journey.seconds)}.
      changes:
        words: [change, transfer, direct]
        say:
          - *no_journey
          - {if: journey.changes, say: "You change at {all_of(journey.changes)}."}
          - It's direct, with no changes.

  later:
    about: take a later one
    examples:
      - is there a later (one|train|bus|connection)
      - (anything|something) later
      - the next (one|train|bus)
      - another one
      - the (one|train|bus) after that
      - later
      - that is too early
    confirm: none
    do: later
    say:
      - &ask_first
        if: result.outcome == 'no journey'
        say: I need to find you a connection first.
      - {if: result.outcome == 'none', say: "Sorry, there is no later connection within a day."}
      - For the next one, {when(result.day)}, {result.directions}

  earlier:
    about: take an earlier one
    examples:
      - is there an earlier (one|train|bus|connection)
      - (anything|something) earlier
      - the previous (one|train|bus)
      - earlier
      - that is too late
    confirm: none
    do: earlier
    say:
      - *ask_first
      - {if: result.outcome == 'none', say: "Sorry, there is no earlier one that you can catch."}
      - For the one before, {when(result.day)}, {result.directions}

  way_back:
    about: know the way back
    examples:
      - what about the way back {when}
      - how do I (get|come) back {when}
      - I want to return {when}
      - the return (journey|trip|train|bus) {when}
      - and back
    slots:
      when: {optional: yes, ask: "When would you like to come back?", echo: *time, refuse: *past}
      timing:
        optional: yes
        echo: *unsaid
        implied_by: {arrival: ["(by|before) {when}", "arrive {when}"], departure: ["after {when}"]}
    do: way_back
    say:
      - *ask_first
      - if: result.outcome == 'walk'
        say: The way back is a walk of about {duration(result.seconds)}.
      - if: result.outcome == 'none in time'
        say: Sorry, there is no connection that gets you back to {result.destination} {when}.
      - if: result.outcome == 'none'
        say: Sorry, there is no connection back to {result.destination} {when(result.when)}.
      - if: result.outcome == 'late'
        say: >
          There is no connection back to {result.destination} {when(result.when)}. For the next one,
          {when(result.day)}, {result.directions}
      - Back from {result.origin} to {result.destination} {when(result.day)}, {result.directions}
    details: *details

states:
  idle:
    say: Would you like a connection? Just tell me from where to where.
    again: Anything else?
    on:
      - {act: "yes", start: connection}
      - {act: "no", say: "All right. Have a good journey."}
      - hear: [when does (it|the train|the bus) (arrive|get in), when do I (arrive|get there)]
        say:
          - *no_journey
          - You arrive at {journey.destination} at {journey.arrives}.
      - hear: [when does (it|that one) (leave|depart), when do I (leave|have to leave)]
        say:
          - *no_journey
          - You leave {journey.origin} {when(journey.day)} at {journey.leaves}.

phrases:
  set_off: "[walk to {start} and ]take {ride}."
  change:
    - {if: end == start, say: "You reach {end} at {time}, and change to {ride}."}
    - Get off at {end} at {time}, walk to {start} and take {ride}.
  stay: Stay on board at {end}.
  arrive:
    - {if: end, say: "Get off at {end} and walk the rest, to arrive at {time}."}
    - You arrive at {time}.
  ride:
    - {if: is_number, say: "the number {line} {vehicle} at {time}[ from platform {platform}]"}
    - {if: names_vehicle, say: "the {line} at {time}[ from platform {platform}]"}
    - the [{line} ]{vehicle} at {time}[ from platform {platform}]
  vehicle: "{kind}"
  clock: "{hours % 12 or 12}:{minutes} {'am' if hours < 12 else 'pm'}"
  days_later: [{if: days == 1, say: "{time} the next day"}, "{time}, {days} days later"]
  before_arrival: Sorry, that's before you get there.
  outside_feed: >
    Sorry, that's outside my timetable, which runs from {calendar_day(first)} to {calendar_day(last)}.
