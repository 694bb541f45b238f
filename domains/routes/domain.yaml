name: routes
about: Plans train routes with you on a map, and points out delays and clashes.

settings:
  map: map          # a folder with cities.csv, tracks.csv, trains.csv and perhaps trouble.csv
  most_tracks: 6    # for a longer route, it asks which way to go
  confirm: none     # every reply tells what was planned, and every step can be undone

memory:
  trips: "[]"       # the plan
  versions: "[]"    # what it was before each change
  discussed: "[]"   # trains, the latest first

types:
  city: {table: map, read: cities}
  which: [other]

greeting: Hello, let's plan some routes. You can ask for the map at any time.

tasks:
  send:
    about: send a train somewhere
    examples:
      - (send|take|move|route|bring) the {origin} (train|engine) to {destinations} via {stops}
      - (send|take|move|route|bring) the (train|engine) (in|at|from) {origin} to {destinations}
      - (send|take|route|reroute) the {position} train to {destinations}
      - (send|take|route|reroute) the {which} train (to {destinations}|via {stops})
      - (send|take|route|reroute) it to {destinations} via {stops} avoiding {avoided}
      - what is the best (route|way) from {origin} to {destinations}
      - (plan|find) a route from {origin} to {destinations}
      - the {origin} train (goes|should go) to {destinations} via {stops}
      - we need the {origin} train (in|at) {destinations}
      - go from {origin} to {destinations} via {stops}
      - go via {stops} but not via {avoided}
      - avoid {avoided} [on the {origin} route]
    slots:
      origin: &train
        type: city
        optional: yes
        ask: ["Which train do you mean?", "Tell me the city that the train stands in."]
        echo: the {origin} train
      position: &position {type: ordinal, optional: yes, echo: "the {position} train"}
      which: &other {optional: yes, echo: the other train}
      destinations:
        type: city
        many: yes
        optional: yes
        ask: Where should it go?
        echo: to {destinations}
      stops:
        type: city
        many: yes
        optional: yes
        any: yes
        ask: ["Which way should it go?", 'Name a city on the way, or say "you choose".']
        echo: via {stops}
      avoided: {type: city, many: yes, optional: yes, echo: "avoiding {avoided}"}
    repeatable: yes
    do: send

  supply:
    about: have me pick a train
    examples:
      - we need (a train|trains) (in|at) {destinations}
      - (send|get|bring) (a train|trains|another train) to {destinations}
      - "{destinations} needs a train"
    slots:
      destinations: {type: city, many: yes, ask: "Where to?", echo: "to {destinations}"}
      origin: &free_train
        type: city
        optional: yes
        any: yes
        ask: Which one shall I send?
        echo: the {origin} train
    do: supply

  swap:
    about: use a different train
    examples:
      - (use|try) (another|a different) train
      - the {origin} train
      - use the {origin} train instead
      - use the train (in|from) {origin} instead
    slots: {origin: *free_train}
    do: swap

  other:
    about: switch to that train
    examples: ["[use] the {which} train", "the {which} one"]
    slots: {origin: *free_train, which: *other}
    do: other

  reroute:
    about: try a different route
    examples:
      - is there (another|a different) (route|way) for the {origin} train
      - is there (another|a different) way
      - (find|try) (another|a different|an alternative) (route|way)
      - I don't like (that|the) (route|way)
    slots: {origin: *train}
    do: reroute

  hurry:
    about: take the fastest route
    examples:
      - is there a (faster|quicker|shorter|better) (route|way) for the {origin} train
      - take the (fastest|quickest|shortest) (route|way)
      - what is the (fastest|quickest|shortest) (route|way)
      - make it (faster|quicker|shorter)
      - speed it up
    slots: {origin: *train}
    do: hurry

  restore:
    about: return to an earlier route
    examples:
      - use the (earlier|previous|old|{position}) route [for the {origin} train]
      - the (earlier|previous|old) route was better
      - go back to the (earlier|previous|old|{position}) route
    slots:
      origin: *train
      position: {type: ordinal, optional: yes, echo: "the {position} route"}
    do: restore

  drop:
    about: cancel a route
    examples:
      - (cancel|forget|scrap) the route (of|for) the {origin} train
      - (cancel|forget|scrap) the {origin} (train|route)
      - (cancel|forget|scrap) the route from {origin} to {destination}
      - (cancel|forget|scrap) the {position} (train|route)
      - don't send the {origin} train
      - leave the {origin} train where it is
    slots:
      origin: *train
      position: *position
      destination: &end {type: city, optional: yes, echo: "to {destination}"}
    do: drop

  go_back:
    about: go back to that train
    examples:
      - "[go] back to the {origin} train"
      - "[go] back to the ({position}|{which}) train"
    slots: {origin: *train, position: *position, which: *other}
    do: go_back

  describe:
    about: hear a train's route
    examples:
      - which (way|route) does the {origin} train (go|take)
      - what is the route (of|for) the {origin} train
      - where is the {origin} train going
    slots: &either {origin: *train, position: *position}
    do: describe

  locate:
    about: know where a train is
    examples: ["where is the {origin} train", "where is the {position} train"]
    slots: *either
    do: locate

  time:
    about: know how long it takes
    examples:
      - how long does the ({origin}|{position}) train take
      - how long does it take from {origin} to {destination}
      - how long does (it|the route) take
      - how long is (it|the route)
      - how many hours does it take
      - what is the (travel|journey) time [for the {origin} train]
      - when does (it|the {origin} train) (arrive|get there)
    slots:
      origin: *train
      position: *position
      destination: *end
    do: time

  problems:
    about: hear about delays
    examples:
      - are there any (delays|problems|clashes|conflicts) (in|at) {city}
      - what is the (trouble|problem|delay) (in|at) {city}
      - what is (wrong|happening) in {city}
    slots: {city: {optional: yes}}
    do: problems

states:
  planning:
    say: Which train should go where?
    on:
      - hear: [where are the trains, (list|show) the trains, which trains (are there|do we have),
          how many trains are there]
        do: list_trains
        say: "{result}"
      - hear: [(show|draw) the map, the map]
        do: show_map
        say: Here is the map.
      - hear: [what is the plan, (summarise|summarize|recap) the plan, give me a summary, sum it up,
          what do we have so far, what are the routes, how long does the whole plan take]
        do: summarise
        say: "{result}"
      - {hear: [start over, (clear|cancel) (everything|the plan|all routes)], do: clear, say: "{result}"}
      - {act: undo, do: undo, say: "{result}"}
      - {act: cancel, do: undo, say: "{result}"}
      - {act: "yes", if: trips, say: "Good. What's next?"}
      - {act: "no", if: trips, say: 'You can name a city to go through or to avoid, or say "undo".'}
      - {act: bye, if: trips, do: summarise, say: "Here is the final plan. {result} Goodbye."}

help: >
  You can say things like "send the Detroit train to Washington", "we need a train in Boston", "go
  via Columbus instead", "avoid Toledo", "show me the map" or "what's the plan".

phrases:
  way: [{if: cities, say: "via {all_of(cities)}"}, on the direct line]
  time:
    - {if: not hours, say: "{duration(60 * minutes)}"}
    - "{hours} {'hour' if hours == 1 else 'hours'}[ and {duration(60 * minutes) if minutes else nothing}]"
  proposed: The {train} train can reach {end} in {time} {way}.
  revised: The {train} train now goes to {end} {way}, which takes {time}.
  restored: The {train} train is back on its route to {end} {way}, which takes {time}.
  unchanged: The {train} train already goes to {end} {way}.
  planned: The {train} train goes to {end} {way}, in {time}.
  located: It's in {train}, ready to leave for {end} {way}.
  timed: The {train} train takes {time} to reach {end}.
  estimate: From {train} to {end} it takes {time} at best.
  idle: The train in {train} has no route yet.
  stays: The {train} train stays where it is.
  dropped: Okay, the {train} train stays where it is.
  cleared: Okay, I've cleared the plan.
  undone: Okay, I've taken that back.

  delay: That includes a delay of {time} in {city} because of {cause}.
  train_delay: The {train} train loses {time} in {city} because of {cause}.
  trouble: Trains lose {all_of(losses)}.
  loss: "{time} in {city} because of {cause}"
  no_trouble: There are no delays[ in {city}].
  no_problems: There are no delays or clashes.
  clash:
    - if: len(place) == 1
      say: The {one} and {other} trains would clash in {place[0]} after {time}.
    - The {one} and {other} trains would clash on the track between {all_of(place)}.

  tie: The {train} train can reach {end} {one_of(ways)}, in {time} whichever it takes.
  too_long: It's a long way from {train} to {end}, so I'd like your advice.
  trains_tie: The trains in {all_of(trains)} would reach {end} equally soon.
  trains:
    - {if: len(trains) == 1, say: "The only train is in {trains[0]}."}
    - There are trains in {all_of(trains)}.
  no_train_there: There is no train in {city}, only in {all_of(trains)}.
  no_such_train: I don't have that many trains.
  too_few_trains:
    - {if: not trains, say: "Every train has a route already, so you would have to cancel one."}
    - {if: len(trains) == 1, say: "Only the {trains[0]} train is free, and that's not enough."}
    - Only the trains in {all_of(trains)} are free, and that's not enough.
  already_there: The {train} train is there already.
  unavoidable:
    - {if: city == train, say: "The {train} train starts in {city}, so it can't avoid it."}
    - The {train} train is bound for {city}, so it can't avoid it.
  no_route:
    - {if: avoided, say: "The {train} train can't reach {end} without passing {one_of(avoided)}."}
    - The tracks don't allow that route from {train} to {end}.
  out_of_reach: I can't get a free train to {all_of(cities)}.
  no_other_route: I have no other good route for the {train} train.
  fastest_already: The {train} train is on the fastest route there is.
  no_earlier_route: The {train} train has had no such route.
  no_plan: We haven't planned any routes yet.
  nothing_to_undo: There's nothing to undo.

  map: The map
  key: "{train} to {end}"
  key_train: train
  key_delay: delay
