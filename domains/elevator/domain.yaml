name: elevator
about: A speaking elevator, after the one in Saarbrücken.

settings:
  start_floor: 0
  top_floor: 5
  directory: directory.csv

memory:
  position: start_floor  # during a trip, where the car will stop
  came_from: nothing

types:
  floor:
    scale: {from: 0, to: top_floor, stretch: yes, at: position, before: came_from}
    nouns: [floor, level, storey, story]
    values:
      - 0: [ground floor, ground level, ground, street level, lobby, entrance, exit]
      - -1: [basement, cellar]
    say:
      - {if: floor == 0, say: the ground floor}
      - {if: floor == -1, say: the basement level}
      - {if: floor < 0, say: "basement level {-floor}"}
      - the {ordinal(floor)} floor
    out_of_range:
      - {if: floor > highest, say: "Sorry, I only go up to {highest}."}
      - Sorry, I only go down to {lowest}.

tables:
  directory:
    file: directory
    columns: {name: place, floor: floor}
    location: floor
    words: [office, work, building, person]
    say: "{name} is on {floor}."
    say_several: "{name} are on {floor}."
    say_none: My directory lists nothing on {floor}.

tasks:
  ride:
    about: go to another floor
    examples:
      - (elevator|lift)
      - "{floor}, please"
      - take me to {floor}
      - I want to visit {floor}
      - I have a meeting (on|with|in) {floor}
      - my (meeting|office) is on {floor}
      - I have to (bring|deliver|return) something to {floor}
      - I have a (package|delivery) for {floor}
      - I work on {floor}
      - press [the button for] {floor}
    slots:
      floor:
        ask:
          - Which floor would you like?
          - Please tell me a floor, or the name of a person or a department.
        words: [destination, stop]
        refuse:
          - if: floor == position and state == 'moving'
            say: We're already on our way to {floor}.
          - if: floor == position
            say: "[{via.floor} is on this floor. ]We're already on {floor}."
    announce: Okay, I'm taking you to [{via.floor} on ]{floor}.
    recap: Shall I take you to [{via.floor} on ]{floor}?
    do: move
    set:
      came_from: came_from if state == 'moving' else position
      position: floor
    say: Here we go.
    go: moving

states:
  idle:
    say: Say "Elevator" when you need me, or just name a floor.
  moving:
    expect: {event: arrived, after: 2 + abs(position - came_from)}
    on:
      - event: arrived
        say: "Here we are: {floor(position)}."
        go: idle
      - act: cancel
        say: I can't stop between floors, but I can take you to another one.
        start: ride
      - act: "no"
        say: We're on our way to {floor(position)}, but I can change that.
        start: ride

on:
  - hear:
      - where are we [going]
      - which floor (is this|are we on)
      - (are we on|is this) {floor}
    say:
      - {if: state == 'moving', say: "We're on our way to {floor(position)}."}
      - {if: floor == position, say: "Yes, we're on {floor}."}
      - {if: floor != nothing, say: "No, we're on {floor(position)}."}
      - We're on {floor(position)}.
  - hear: [how many floors are there, how many floors do you have, how high do you go]
    say: I go from {floor(lowest('floor'))} up to {floor(highest('floor'))}.

help: >
  Tell me a floor, or the name of a person or a department, and I'll take you there.
  You can also ask me where someone is.
tries: 2
listen: 10
replies:
  give_up: Sorry, I didn't catch a floor. Please use the buttons, or say "Elevator" to try again.
  help_steering: You can also ask me where someone is.
  cancelled: Okay, never mind.
