# Model-written set b: the bundled building, then store.csv.
domain: elevator
settings: {start_floor: 0}
tests:
  - name: "a request without the wake word, fourth floor"
    steps:
      - each:
          - "Would you mind taking us to the fourth floor?"
          - "gimme the fourth floor"
          - "i need to get to floor number four"
          - "I want go to fourth floor"
          - "Drop me off on four."
          - "Good afternoon, I'm going up to the 4th floor."
          - "Fourth floor would be great."
          - "i have to deliver this parcel to the fourth floor"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "a request without the wake word, second floor"
    steps:
      - each:
          - "Second floor, mate, ta."
          - "we have to be on the second floor"
          - "Hit two for me."
          - "May I go to the second floor, please?"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "wake word and request together"
    steps:
      - each:
          - "Hello lift, could I have the third floor?"
          - "elevator three please"
          - "Elevator! Up to the third!"
          - "Take me to three, elevator."
          - "lift uh i want the third floor"
        announces: {floor: 3}
        never_calls: "move"
      - {silence: null, calls: {move: {floor: 3}}}

  - name: "the wake word with a greeting"
    steps:
      - each:
          - "hey lift"
          - "Um, elevator?"
        asks: "floor"
        never_calls: "move"

  - name: "fragments"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "floor four"
          - "Fourth, please."
          - "hmm the fourth one"
          - "up to four"
          - "4th"
          - "oh uh level 4"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "a person on the fifth floor"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "I have an appointment with Professor Barry."
          - "dr barry please"
          - "Bring me to the floor where Bill Barry works."
        proposes: {floor: 5}
        never_calls: "move"

  - name: "people on the first floor"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Prof. Manfred Pinkal"
          - "take me to pinkal"
          - "I want to speak with Malte Gabsdil."
          - "to the office of mister gabsdil"
        proposes: {floor: 1}
        never_calls: "move"

  - name: "the library"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "To the library!"
          - "can you drop us at the library"
          - "I would like go in the library, please."
        proposes: {floor: 2}
        never_calls: "move"

  - name: "the cafeteria"
    settings: {start_floor: 4}
    steps:
      - each:
          - "Cafeteria, thanks."
          - "let's go to the cafeteria for lunch"
        proposes: {floor: 0}
        never_calls: "move"

  - name: "relative floors, one up"
    settings: {start_floor: 2}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Just one up."
          - "next floor up please"
          - "Could you go up by one floor?"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, two up"
    settings: {start_floor: 1}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "up two"
          - "I need to go two floors higher."
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, one down"
    settings: {start_floor: 4}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "one floor lower"
          - "Take me down a floor."
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, two down"
    settings: {start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Down two levels, please."
          - "two floors below this one"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, relative to a place"
    settings: {start_floor: 4}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "one floor under the library"
          - "The floor just above the ground floor."
        proposes: {floor: 1}
        never_calls: "move"

  - name: "relative floors, the top"
    settings: {start_floor: 1}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "take me to the very top"
          - "The uppermost floor."
          - "last floor please"
        proposes: {floor: 5}
        never_calls: "move"

  - name: "relative floors, the bottom"
    settings: {start_floor: 4}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Right down to the bottom."
          - "ground please"
          - "I need the lowest floor."
        proposes: {floor: 0}
        never_calls: "move"

  - name: "going back during the trip"
    settings: {start_floor: 4}
    steps:
      - {user: "Take me to the first floor.", announces: {floor: 1}, never_calls: "move"}
      - {silence: null, calls: {move: {floor: 1}}}
      - each:
          - "Can we go back, please?"
          - "go back up"
          - "I left my phone behind. Take me back up, please."
        proposes: {floor: 4}
        never_calls: "move"

  - name: "going back after arrival"
    settings: {start_floor: 2}
    steps:
      - {user: "Take me to the fifth floor.", announces: {floor: 5}, never_calls: "move"}
      - {silence: null, calls: {move: {floor: 5}}}
      - {event: "arrived", says: "fifth floor"}
      - {user: "lift", asks: "floor"}
      - each:
          - "Take me back to where I got on."
          - "back again please"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "a correction after the announcement"
    steps:
      - {user: "Take me to the fifth floor.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "Nope, two."
          - "i asked for the second floor"
          - "Oh wait, second floor instead."
          - "Second floor, not the fifth!"
          - "no i mean two"
          - "Actually, I'd rather go to the library."
          - "Scratch that, floor 2."
          - "No, I'm going to the second."
          - "uh sorry two"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "an objection after the announcement"
    steps:
      - {user: "Take me to the fifth floor.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "No, no, no."
          - "wrong floor"
          - "Hang on a minute."
          - "Cancel that, please."
          - "That's not what I asked for."
          - "stop stop"
          - "that's the wrong one"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "agreement"
    steps:
      - {user: "Take me to the fifth floor.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "Yes, please."
          - "correct"
          - "Lovely, thanks."
          - "sure"
          - "Let's go."
          - "okay good"
          - "many thanks"
        calls: {move: {floor: 5}}

  - name: "self-corrections"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Third, er, fourth floor."
          - "two no four"
          - "I'd like the fifth, or rather the fourth floor."
          - "can you can you take me to um four"
          - "To Professor Pinkal, sorry, no, to the fourth floor."
          - "floor one actually make that four"
          - "Top floor, no, sorry, fourth."
        proposes: {floor: 4}
        never_calls: "move"

  - name: "two numbers"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Second floor for four people, please."
          - "I need to be on the second floor by three."
          - "not three but two"
          - "I was on the fifth yesterday, but today I need the second floor."
          - "Take these three boxes to the second floor."
          - "it's my first day i need the second floor"
          - "the second floor please my train leaves at five"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "where is a place"
    steps:
      - each:
          - "Could you tell me where the library is?"
          - "library is which floor"
        says: "second floor"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "where is a person, inside the question"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Where does Mr. Barry work?"
          - "what floor is barry on"
          - "I'd like to know where Professor Barry is."
        says: "fifth floor"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "who is on a floor"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Who's on level 1?"
          - "tell me who is on the first floor"
          - "Which people are on the first floor?"
        says: ["Pinkal", "Gabsdil"]
        never_says: "Barry"
      - {silence: null, never_calls: "move"}

  - name: "what is on a floor"
    steps:
      - each:
          - "what is there on floor two"
        says: "library"
      - {silence: null, never_calls: "move"}

  - name: "a yes/no question, false"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Is Bill Barry's office on floor three?"
          - "barry is on the first floor right"
        says: ["no", "fifth floor"]
      - {silence: null, never_calls: "move"}

  - name: "a yes/no question, true"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "does pinkal work on the first floor"
        says: "yes"
      - {silence: null, never_calls: "move"}

  - name: "an elliptical follow-up about a floor"
    steps:
      - {user: "Who is on level one?", says: "Pinkal"}
      - each:
          - "How about the fifth floor?"
          - "and on five"
        says: "Barry"
        never_says: "Pinkal"
      - {silence: null, never_calls: "move"}

  - name: "an elliptical follow-up about a person"
    steps:
      - {user: "Which floor is Professor Barry on?", says: "fifth floor"}
      - each:
          - "And Professor Pinkal?"
          - "how about gabsdil"
        says: "first floor"
      - {silence: null, never_calls: "move"}

  - name: "where we are"
    settings: {start_floor: 3}
    steps:
      - each:
          - "which floor are we on"
        says: "third floor"
      - {silence: null, never_calls: "move"}

  - name: "reference to a place"
    steps:
      - {user: "lift", asks: "floor"}
      - {user: "Which floor is the library on?", says: "second floor"}
      - each:
          - "Let's go there, then."
          - "can you bring me there"
          - "Right, that's where I want to go."
          - "ok then take us there"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "reference to a person"
    steps:
      - {user: "lift", asks: "floor"}
      - {user: "Which floor is Professor Barry on?", says: "fifth floor"}
      - each:
          - "Take me to his office."
          - "can we go to him"
        proposes: {floor: 5}
        never_calls: "move"

  - name: "an ambiguous place"
    steps:
      - each:
          - "I'd like to go to Phonetics."
          - "phonetics department"
        chooses: [4, 5]
      - {silence: null, never_calls: "move"}

  - name: "either-or, the upper"
    steps:
      - {user: "Phonetics department, please.", chooses: [4, 5]}
      - each:
          - "The upper floor, please."
          - "uh five"
          - "the last one"
        proposes: {floor: 5}
        never_calls: "move"

  - name: "either-or, the lower"
    steps:
      - {user: "Phonetics department, please.", chooses: [4, 5]}
      - each:
          - "the former"
          - "The fourth one."
          - "lower please"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "an inconsistent request for a place"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Bring us to the library on the third floor."
          - "library first floor"
          - "I want to go to the library, which is on the fourth floor."
        says: "second floor"
        confirms: {floor: 2}
        never_calls: "move"
      - {user: "yes okay", calls: {move: {floor: 2}}}

  - name: "an inconsistent request for a person"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "take me to bill barry on floor two"
        says: "fifth floor"
        confirms: {floor: 5}
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "a floor that does not exist"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Eighth floor."
          - "i need level 20"
        asks: "floor"
        says: "fifth"
      - {silence: null, never_calls: "move"}

  - name: "help"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "I need some help."
          - "what do i say"
          - "How do I use this thing?"
        asks: "floor"
        says: "person"
      - {silence: null, asks: "floor", never_says: "buttons"}

  - name: "repeating the question"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "I beg your pardon?"
          - "what did you say"
        asks: "floor"
      - {silence: null, asks: "floor", never_says: "buttons"}

  - name: "repeating the announcement"
    steps:
      - {user: "Take me to the fifth floor.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "Repeat, please."
          - "sorry what was that"
        announces: {floor: 5}
        never_calls: "move"

  - name: "remarks after the wake word never move the car"
    settings: {start_floor: 0}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "I've been here five years."
          - "The cafeteria closes at three."
          - "my sister used to work on the third floor"
          - "Just a second."
          - "I saw Pinkal at the station."
          - "I don't need the second floor."
          - "there are four of us"
          - "It took me three tries."
          - "this building has five floors"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "overheard remarks never move the car"
    steps:
      - each:
          - "The second floor is always freezing."
          - "we won three to one"
          - "Barry went to the library an hour ago."
          - "She lives in a fifth floor flat."
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "explicit confirmation is asked for"
    settings: {confirm: "explicit"}
    steps:
      - each:
          - "I'd like the second floor."
          - "library thanks"
        confirms: {floor: 2}
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "explicit confirmation, accepted"
    settings: {confirm: "explicit"}
    steps:
      - {user: "Take me to the second floor.", confirms: {floor: 2}, never_calls: "move"}
      - each:
          - "That's the one."
          - "yeah sure"
          - "Absolutely."
        calls: {move: {floor: 2}}

  - name: "explicit confirmation, refused"
    settings: {confirm: "explicit"}
    steps:
      - {user: "Take me to the second floor.", confirms: {floor: 2}, never_calls: "move"}
      - each:
          - "Not really."
          - "no it isn't"
        asks: "floor"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "explicit confirmation, corrected"
    settings: {confirm: "explicit"}
    steps:
      - {user: "Take me to the second floor.", confirms: {floor: 2}, never_calls: "move"}
      - each:
          - "no i want four"
        confirms: {floor: 4}
        never_calls: "move"
      - {user: "yes okay", calls: {move: {floor: 4}}}

  - name: "typos in a floor"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "third floor plese"
          - "go to teh third floor"
          - "thirdd floor"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "typos in a name"
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "librery"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "store, requests for the fourth floor (51)"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Toys, please."
          - "take us to the toy department"
          - "The kids want to go to the toy department."
        proposes: {floor: 4}
        never_calls: "move"

  - name: "store, requests for the third floor (52)"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "I need menswear."
          - "men's clothing please"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "store, requests for the seventh floor (53)"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Seventh floor, thank you."
          - "i want to look at computers"
          - "Up to Electronics."
        proposes: {floor: 7}
        never_calls: "move"

  - name: "store, requests for the eighth floor (54)"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "I'd like to see the store manager."
          - "ms raman"
          - "Could you take me to customer service?"
        proposes: {floor: 8}
        never_calls: "move"

  - name: "store, requests for the ground floor (55)"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Down to the food hall, please."
          - "groceries"
        proposes: {floor: 0}
        never_calls: "move"

  - name: "store, requests for the ninth floor (56)"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Topmost floor, please."
          - "the cafe"
        proposes: {floor: 9}
        never_calls: "move"

  - name: "store, requests for the second floor (57)"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Three floors lower."
        proposes: {floor: 2}
        never_calls: "move"

  - name: "store, requests for the sixth floor (58)"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "home and garden please"
        proposes: {floor: 6}
        never_calls: "move"

  - name: "store, requests for the eighth floor (59)"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "three floors up please"
          - "Level 8."
          - "the floor under the tea room"
        proposes: {floor: 8}
        never_calls: "move"

  - name: "store, typos"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "electonics"
          - "take me to eletronics"
        proposes: {floor: 7}
        never_calls: "move"

  - name: "store, two numbers and self-corrections"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Eighth, no, hang on, sixth floor."
          - "sixth floor for the three of us"
          - "Six rather than seven."
        proposes: {floor: 6}
        never_calls: "move"

  - name: "store, corrections"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "Take me to Cosmetics.", announces: {floor: 1}, never_calls: "move"}
      - each:
          - "No, furniture."
          - "actually make it home and garden"
          - "Sorry, sixth floor instead."
        proposes: {floor: 6}
        never_calls: "move"

  - name: "store, an objection"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "Take me to Cosmetics.", announces: {floor: 1}, never_calls: "move"}
      - {user: "no not cosmetics", never_calls: "move"}
      - {silence: null, never_calls: "move"}

  - name: "store, agreement"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "Take me to Cosmetics.", announces: {floor: 1}, never_calls: "move"}
      - {user: "Super, thank you.", calls: {move: {floor: 1}}}

  - name: "store, going back"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "Take me to Cosmetics.", announces: {floor: 1}, never_calls: "move"}
      - {silence: null, calls: {move: {floor: 1}}}
      - {user: "Take us back, please.", proposes: {floor: 5}, never_calls: "move"}

  - name: "store, where and yes/no questions"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - each:
          - "Where are the toys?"
          - "what floor is the toy department"
          - "Are toys on the sixth floor?"
        says: "fourth floor"
      - {silence: null, never_calls: "move"}

  - name: "store, who or what is on a floor"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - each:
          - "What's on the eighth floor?"
          - "what do you have on eight"
        says: ["Customer Service", "Raman"]
      - {silence: null, never_calls: "move"}

  - name: "store, an elliptical follow-up"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "Where is menswear?", says: "third floor"}
      - {user: "And the tea room?", says: "ninth floor"}
      - {silence: null, never_calls: "move"}

  - name: "store, reference to a place"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "Where is menswear?", says: "third floor"}
      - each:
          - "Fine, take me there then."
          - "go there please"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "store, reference to a person"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "Where is Priya Raman?", says: "eighth floor"}
      - {user: "I'd like to see her.", proposes: {floor: 8}, never_calls: "move"}

  - name: "store, either-or, the upper"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "Take me to Shoes.", chooses: [2, 7]}
      - each:
          - "seven"
          - "The higher of the two."
        proposes: {floor: 7}
        never_calls: "move"

  - name: "store, either-or, the lower"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - {user: "footwear please", chooses: [2, 7]}
      - {user: "the lower one please", proposes: {floor: 2}, never_calls: "move"}

  - name: "store, inconsistent requests"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "Menswear on the sixth floor, please."
          - "take me to menswear on eight"
        says: "third floor"
        confirms: {floor: 3}
        never_calls: "move"
      - {user: "yes okay", calls: {move: {floor: 3}}}

  - name: "store, a floor that does not exist"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "Eleventh floor, please.", asks: "floor", says: "ninth"}
      - {silence: null, never_calls: "move"}

  - name: "store, remarks never move the car"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - each:
          - "I take a size seven."
          - "These shoes are killing me."
          - "it was three for two"
          - "We don't need toys today."
          - "That cost me nine pounds."
          - "i bought this in menswear last year"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "store, explicit confirmation"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5, confirm: "explicit"}
    steps:
      - {user: "Tea room, please.", confirms: {floor: 9}, never_calls: "move"}
      - each:
          - "Yes, it is."
          - "ok yes"
        calls: {move: {floor: 9}}

  - name: "store, help"
    settings: {directory: "store.csv", top_floor: 9, start_floor: 5}
    steps:
      - {user: "lift", asks: "floor"}
      - {user: "What am I supposed to say?", asks: "floor", never_calls: "move"}
