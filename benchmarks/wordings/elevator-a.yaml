# Model-written set a: the bundled building, then hotel.csv.
domain: elevator
settings: {start_floor: 0}
tests:
  - name: "a request without the wake word, fourth floor"
    steps:
      - each:
          - "Can you get me up to the fourth floor?"
          - "fourth floor if you would be so kind"
          - "i wanna go to four"
          - "Please to bring me in the fourth floor"
          - "We're headed to level four."
          - "Morning! Floor 4 for me today, thanks."
          - "Any chance of the fourth floor?"
          - "so yeah we're going to four"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "a request without the wake word, second floor"
    steps:
      - each:
          - "Second floor, cheers."
          - "i'm trying to get to the second floor"
          - "Go to 2."
          - "Let me off at the second floor, would you?"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "wake word and request together"
    steps:
      - each:
          - "Lift, take us up to three."
          - "hey elevator third floor"
          - "Elevator, I need floor three."
          - "Third floor please, lift."
          - "ok elevator go to the third floor"
        announces: {floor: 3}
        never_calls: "move"
      - {silence: null, calls: {move: {floor: 3}}}

  - name: "the wake word with a greeting"
    steps:
      - each:
          - "Hello, elevator."
          - "lift please"
        asks: "floor"
        never_calls: "move"

  - name: "fragments"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "the fourth"
          - "Number four."
          - "erm four"
          - "to the fourth please"
          - "4, thanks"
          - "four i think"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "a person on the fifth floor"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Prof. Barry, please."
          - "i'm here to see bill barry"
          - "Take me to Mr. Barry's office."
        proposes: {floor: 5}
        never_calls: "move"

  - name: "people on the first floor"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Dr. Pinkal's office, please."
          - "i need to see manfred pinkal"
          - "Mr. Gabsdil"
          - "could you take me to malte"
        proposes: {floor: 1}
        never_calls: "move"

  - name: "the library"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Library, please."
          - "i need to go to the library to return a book"
          - "Whichever floor the library is on."
        proposes: {floor: 2}
        never_calls: "move"

  - name: "the cafeteria"
    settings: {start_floor: 4}
    steps:
      - each:
          - "I'm starving, take me to the cafeteria."
          - "down to the cafeteria"
        proposes: {floor: 0}
        never_calls: "move"

  - name: "relative floors, one up"
    settings: {start_floor: 2}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Up a floor, please."
          - "take me one level higher"
          - "The floor above this one."
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, two up"
    settings: {start_floor: 1}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "two floors up"
          - "Go up two levels, please."
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, one down"
    settings: {start_floor: 4}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "down one"
          - "The floor below, please."
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, two down"
    settings: {start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Take me two floors down."
          - "go down two"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, relative to a place"
    settings: {start_floor: 4}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "the floor below the library"
          - "One floor above the cafeteria."
        proposes: {floor: 1}
        never_calls: "move"

  - name: "relative floors, the top"
    settings: {start_floor: 1}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Right to the top, please."
          - "highest floor"
          - "Take me as high as you go."
        proposes: {floor: 5}
        never_calls: "move"

  - name: "relative floors, the bottom"
    settings: {start_floor: 4}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Bottom floor."
          - "take me down to the ground floor"
          - "The lowest level, please."
        proposes: {floor: 0}
        never_calls: "move"

  - name: "going back during the trip"
    settings: {start_floor: 4}
    steps:
      - {user: "First floor, please.", announces: {floor: 1}, never_calls: "move"}
      - {silence: null, calls: {move: {floor: 1}}}
      - each:
          - "Take me back."
          - "oh no i forgot my keys go back"
          - "Back to where we started, please."
        proposes: {floor: 4}
        never_calls: "move"

  - name: "going back after arrival"
    settings: {start_floor: 2}
    steps:
      - {user: "Fifth floor, please.", announces: {floor: 5}, never_calls: "move"}
      - {silence: null, calls: {move: {floor: 5}}}
      - {event: "arrived", says: "fifth floor"}
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Back to the previous floor."
          - "i want to go back"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "a correction after the announcement"
    steps:
      - {user: "Fifth floor, please.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "No no, the second."
          - "actually two"
          - "Sorry, I meant the second floor."
          - "not five two"
          - "Wrong floor, I want the second."
          - "Hang on, make it the library."
          - "change that to floor two"
          - "You misheard me, second floor."
          - "no the library please"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "an objection after the announcement"
    steps:
      - {user: "Fifth floor, please.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "Nope."
          - "no that's not right"
          - "Hold on!"
          - "Never mind."
          - "I didn't say that."
          - "don't go"
          - "No, not there."
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "agreement"
    steps:
      - {user: "Fifth floor, please.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "Yep."
          - "that's right"
          - "Perfect, thank you."
          - "cheers"
          - "Go ahead."
          - "yeah thanks"
          - "Very good."
        calls: {move: {floor: 5}}

  - name: "self-corrections"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Second floor, no wait, fourth."
          - "take me to three sorry four"
          - "Floor five, I mean four."
          - "i need the the fourth uh fourth floor"
          - "The library, no, actually the fourth floor."
          - "go to the fir- fourth floor"
          - "one uh sorry floor four"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "two numbers"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Three of us for the second floor."
          - "My class starts at four on the second floor."
          - "second floor rather than the third"
          - "Take me from the ground floor to the second."
          - "I've got five minutes to get to the second floor."
          - "one moment floor two please"
          - "Second floor, I have two heavy bags."
        proposes: {floor: 2}
        never_calls: "move"

  - name: "where is a place"
    steps:
      - each:
          - "What floor is the library on?"
          - "where can i find the library"
        says: "second floor"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "where is a person, inside the question"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Where's Prof. Barry's office?"
          - "Do you know which floor Bill Barry is on?"
          - "where is sitting professor barry"
        says: "fifth floor"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "who is on a floor"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Who works on the first floor?"
          - "whos on floor one"
          - "Whose offices are on the first floor?"
        says: ["Pinkal", "Gabsdil"]
        never_says: "Barry"
      - {silence: null, never_calls: "move"}

  - name: "what is on a floor"
    steps:
      - each:
          - "What's on the second floor?"
        says: "library"
      - {silence: null, never_calls: "move"}

  - name: "a yes/no question, false"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Is Professor Barry on the second floor?"
          - "does barry work on the third floor"
        says: ["no", "fifth floor"]
      - {silence: null, never_calls: "move"}

  - name: "a yes/no question, true"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Is Malte Gabsdil on the first floor?"
        says: "yes"
      - {silence: null, never_calls: "move"}

  - name: "an elliptical follow-up about a floor"
    steps:
      - {user: "Who is on floor 1?", says: "Pinkal"}
      - each:
          - "What about the fifth?"
          - "and floor five"
        says: "Barry"
        never_says: "Pinkal"
      - {silence: null, never_calls: "move"}

  - name: "an elliptical follow-up about a person"
    steps:
      - {user: "Where is Bill Barry?", says: "fifth floor"}
      - each:
          - "And Pinkal?"
          - "what about malte gabsdil"
        says: "first floor"
      - {silence: null, never_calls: "move"}

  - name: "where we are"
    settings: {start_floor: 3}
    steps:
      - each:
          - "What floor is this?"
        says: "third floor"
      - {silence: null, never_calls: "move"}

  - name: "reference to a place"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - {user: "Where is the library, please?", says: "second floor"}
      - each:
          - "Great, take us there."
          - "i'd like to go there"
          - "That floor, please."
          - "Could you drop me there?"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "reference to a person"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - {user: "Where is Bill Barry?", says: "fifth floor"}
      - each:
          - "Bring me to him, please."
          - "i want to see him"
        proposes: {floor: 5}
        never_calls: "move"

  - name: "an ambiguous place"
    steps:
      - each:
          - "Phonetics, please."
          - "take me to phonetics"
        chooses: [4, 5]
      - {silence: null, never_calls: "move"}

  - name: "either-or, the upper"
    steps:
      - {user: "Take me to the phonetics department.", chooses: [4, 5]}
      - each:
          - "the higher one"
          - "Fifth, I think."
          - "The top one."
        proposes: {floor: 5}
        never_calls: "move"

  - name: "either-or, the lower"
    steps:
      - {user: "Take me to the phonetics department.", chooses: [4, 5]}
      - each:
          - "The lower one."
          - "four please"
          - "not the fifth"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "an inconsistent request for a place"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "The library on the fourth floor, please."
          - "take me to the third floor to the library"
          - "I need the library on level five."
        says: "second floor"
        confirms: {floor: 2}
        never_calls: "move"
      - {user: "Yes, thanks.", calls: {move: {floor: 2}}}

  - name: "an inconsistent request for a person"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "I'd like to see Prof. Barry on the third floor."
        says: "fifth floor"
        confirms: {floor: 5}
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "a floor that does not exist"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Floor twelve, please."
          - "go to the seventh floor"
        asks: "floor"
        says: "fifth"
      - {silence: null, never_calls: "move"}

  - name: "help"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Help!"
          - "how does this work"
          - "What are my options?"
        asks: "floor"
        says: "person"
      - {silence: null, asks: "floor", never_says: "buttons"}

  - name: "repeating the question"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Come again?"
          - "sorry i didn't catch that"
        asks: "floor"
      - {silence: null, asks: "floor", never_says: "buttons"}

  - name: "repeating the announcement"
    steps:
      - {user: "Fifth floor, please.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "Could you repeat that?"
          - "one more time please"
        announces: {floor: 5}
        never_calls: "move"

  - name: "remarks after the wake word never move the car"
    settings: {start_floor: 0}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "My daughter just turned three."
          - "The library was packed this morning."
          - "i parked on level two"
          - "Give me one second."
          - "Professor Barry gave a great talk."
          - "Please don't go to the fifth floor."
          - "it's almost four o'clock"
          - "My office used to be on the fifth floor."
          - "no one told me"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "overheard remarks never move the car"
    steps:
      - each:
          - "They're renovating the fourth floor."
          - "he said he'd call at two"
          - "I never go to the library."
          - "That's the third time this week."
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "explicit confirmation is asked for"
    settings: {confirm: "explicit"}
    steps:
      - each:
          - "Take me up to the library."
          - "floor two if you please"
        confirms: {floor: 2}
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "explicit confirmation, accepted"
    settings: {confirm: "explicit"}
    steps:
      - {user: "Second floor, please.", confirms: {floor: 2}, never_calls: "move"}
      - each:
          - "Yes, that's correct."
          - "yup"
          - "Please do."
        calls: {move: {floor: 2}}

  - name: "explicit confirmation, refused"
    settings: {confirm: "explicit"}
    steps:
      - {user: "Second floor, please.", confirms: {floor: 2}, never_calls: "move"}
      - each:
          - "No, thanks."
          - "no that's wrong"
        asks: "floor"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "explicit confirmation, corrected"
    settings: {confirm: "explicit"}
    steps:
      - {user: "Second floor, please.", confirms: {floor: 2}, never_calls: "move"}
      - each:
          - "No, the fourth floor."
        confirms: {floor: 4}
        never_calls: "move"
      - {user: "Yes, thanks.", calls: {move: {floor: 4}}}

  - name: "typos in a floor"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "thrid floor please"
          - "tkae me to the third floor"
          - "third foor"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "typos in a name"
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "the libary please"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "hotel, requests for the sixth floor (51)"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Take me to the swimming pool."
          - "pool please"
          - "We fancy a swim, could you take us to the pool?"
        proposes: {floor: 6}
        never_calls: "move"

  - name: "hotel, requests for the third floor (52)"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "I'd like to go to the gym."
          - "fitness room"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "hotel, requests for the twelfth floor (53)"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Twelfth floor, please."
          - "my room is on twelve take me there"
          - "Executive lounge, thanks."
        proposes: {floor: 12}
        never_calls: "move"

  - name: "hotel, requests for the eighth floor (54)"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "I want to speak to the hotel manager."
          - "mrs okafor please"
          - "Bring me to Mr. Lindqvist."
        proposes: {floor: 8}
        never_calls: "move"

  - name: "hotel, requests for the ground floor (55)"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Down to the lobby."
          - "i need the front desk"
        proposes: {floor: 0}
        never_calls: "move"

  - name: "hotel, requests for the fourteenth floor (56)"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "To the very top floor."
          - "rooftop bar"
        proposes: {floor: 14}
        never_calls: "move"

  - name: "hotel, requests for the ninth floor (57)"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Four floors up, please."
        proposes: {floor: 9}
        never_calls: "move"

  - name: "hotel, requests for the eleventh floor (58)"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "the floor below the executive lounge"
        proposes: {floor: 11}
        never_calls: "move"

  - name: "hotel, requests for the thirteenth floor (59)"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "thirteenth floor"
          - "Could we have 13, please?"
          - "one floor below the top floor"
        proposes: {floor: 13}
        never_calls: "move"

  - name: "hotel, typos"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "resturant please"
          - "the dinning room"
        proposes: {floor: 1}
        never_calls: "move"

  - name: "hotel, two numbers and self-corrections"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "Eleventh floor, sorry, tenth."
          - "two adults for the tenth floor"
          - "Ten, not twelve."
        proposes: {floor: 10}
        never_calls: "move"

  - name: "hotel, corrections"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Take me to the restaurant.", announces: {floor: 1}, never_calls: "move"}
      - each:
          - "No, the conference centre."
          - "sorry i meant the meeting rooms"
          - "Not the restaurant, the conference centre."
        proposes: {floor: 2}
        never_calls: "move"

  - name: "hotel, an objection"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Take me to the restaurant.", announces: {floor: 1}, never_calls: "move"}
      - {user: "no not the restaurant", never_calls: "move"}
      - {silence: null, never_calls: "move"}

  - name: "hotel, agreement"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Take me to the restaurant.", announces: {floor: 1}, never_calls: "move"}
      - {user: "Brilliant, thanks.", calls: {move: {floor: 1}}}

  - name: "hotel, going back"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Take me to the restaurant.", announces: {floor: 1}, never_calls: "move"}
      - {silence: null, calls: {move: {floor: 1}}}
      - {user: "Sorry, can you take me back?", proposes: {floor: 5}, never_calls: "move"}

  - name: "hotel, where and yes/no questions"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - each:
          - "Where's the pool?"
          - "which floor has the swimming pool"
          - "Is the pool on the ninth floor?"
        says: "sixth floor"
      - {silence: null, never_calls: "move"}

  - name: "hotel, who or what is on a floor"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - each:
          - "Who is on the eighth floor?"
          - "who works on eight"
        says: ["Okafor", "Lindqvist"]
      - {silence: null, never_calls: "move"}

  - name: "hotel, an elliptical follow-up"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Where is the gym?", says: "third floor"}
      - {user: "And the Sky Bar?", says: "fourteenth floor"}
      - {silence: null, never_calls: "move"}

  - name: "hotel, reference to a place"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Where is the gym?", says: "third floor"}
      - each:
          - "Take me down there."
          - "okay there please"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "hotel, reference to a person"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Where is Helen Okafor?", says: "eighth floor"}
      - {user: "Take me to her.", proposes: {floor: 8}, never_calls: "move"}

  - name: "hotel, either-or, the upper"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "I need the laundry.", chooses: [4, 10]}
      - each:
          - "tenth"
          - "The one higher up."
        proposes: {floor: 10}
        never_calls: "move"

  - name: "hotel, either-or, the lower"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - {user: "laundry please", chooses: [4, 10]}
      - {user: "the lower floor", proposes: {floor: 4}, never_calls: "move"}

  - name: "hotel, inconsistent requests"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "The gym on the seventh floor, please."
          - "take me to the fitness room on nine"
        says: "third floor"
        confirms: {floor: 3}
        never_calls: "move"
      - {user: "Yes, thanks.", calls: {move: {floor: 3}}}

  - name: "hotel, a floor that does not exist"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Sixteenth floor, please.", asks: "floor", says: "fourteenth"}
      - {silence: null, never_calls: "move"}

  - name: "hotel, remarks never move the car"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - each:
          - "We're staying for three nights."
          - "The pool was freezing."
          - "breakfast is at seven"
          - "I don't want to go to the gym."
          - "Our flight lands at eleven."
          - "the restaurant was fully booked"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "hotel, explicit confirmation"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5, confirm: "explicit"}
    steps:
      - {user: "Sky Bar, please.", confirms: {floor: 14}, never_calls: "move"}
      - each:
          - "Yes indeed."
          - "right"
        calls: {move: {floor: 14}}

  - name: "hotel, help"
    settings: {directory: "hotel.csv", top_floor: 14, start_floor: 5}
    steps:
      - {user: "Elevator!", asks: "floor"}
      - {user: "What can I ask you?", asks: "floor", never_calls: "move"}
