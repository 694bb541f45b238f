# Model-written set c: the bundled building, then townhall.csv.
domain: elevator
settings: {start_floor: 0}
tests:
  - name: "a request without the wake word, fourth floor"
    steps:
      - each:
          - "I was wondering if you could take me to the fourth floor."
          - "4th floor pls"
          - "um can i get the fourth floor"
          - "I must to go at the fourth floor"
          - "Let's head up to four."
          - "Gosh, it's cold out there. Fourth floor, please."
          - "Kindly proceed to the fourth floor."
          - "i'm gonna need floor four"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "a request without the wake word, second floor"
    steps:
      - each:
          - "Level two, thanks very much."
          - "can we stop at the second floor"
          - "Send me to floor 2."
          - "Is it possible to go to the second floor?"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "wake word and request together"
    steps:
      - each:
          - "Excuse me, elevator, we'd like the third floor."
          - "lift level three"
          - "Elevator: floor 3."
          - "Could you go to the third floor, lift?"
          - "hi elevator bring me to floor three"
        announces: {floor: 3}
        never_calls: "move"
      - {silence: null, calls: {move: {floor: 3}}}

  - name: "the wake word with a greeting"
    steps:
      - each:
          - "Good morning, lift!"
          - "ok elevator"
        asks: "floor"
        never_calls: "move"

  - name: "fragments"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Four!"
          - "the 4th floor"
          - "let me see four"
          - "on the fourth"
          - "just the fourth thanks"
          - "er fourth i guess"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "a person on the fifth floor"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "I'd like to visit Prof Bill Barry."
          - "barrys office"
          - "Can you take me up to Mr Barry?"
        proposes: {floor: 5}
        never_calls: "move"

  - name: "people on the first floor"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "I'm meeting Professor Pinkal."
          - "to manfred please"
          - "Dr Gabsdil's floor."
          - "get me to the floor malte gabsdil is on"
        proposes: {floor: 1}
        never_calls: "move"

  - name: "the library"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "We want the library."
          - "uh the library i think"
          - "Take me to the floor with the library."
        proposes: {floor: 2}
        never_calls: "move"

  - name: "the cafeteria"
    settings: {start_floor: 4}
    steps:
      - each:
          - "Could we go down to the cafeteria?"
          - "i want cafeteria please"
        proposes: {floor: 0}
        never_calls: "move"

  - name: "relative floors, one up"
    settings: {start_floor: 2}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "One floor higher."
          - "go up a level"
          - "Take us to the floor above."
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, two up"
    settings: {start_floor: 1}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "take me up two floors"
          - "Two more floors up."
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, one down"
    settings: {start_floor: 4}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "next floor down"
          - "Can we go one level down?"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, two down"
    settings: {start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "I want to go down two floors."
          - "two down please"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "relative floors, relative to a place"
    settings: {start_floor: 4}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "one floor down from the library"
          - "Four floors below Professor Barry."
        proposes: {floor: 1}
        never_calls: "move"

  - name: "relative floors, the top"
    settings: {start_floor: 1}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Top floor, cheers."
          - "up to the top"
          - "I'd like the highest level."
        proposes: {floor: 5}
        never_calls: "move"

  - name: "relative floors, the bottom"
    settings: {start_floor: 4}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "ground level"
          - "Take us all the way to the bottom."
          - "floor zero please"
        proposes: {floor: 0}
        never_calls: "move"

  - name: "going back during the trip"
    settings: {start_floor: 4}
    steps:
      - {user: "Go to the first floor.", announces: {floor: 1}, never_calls: "move"}
      - {silence: null, calls: {move: {floor: 1}}}
      - each:
          - "Please go back to the previous floor."
          - "sorry i need to go back"
          - "Oops, forgot my umbrella! Let's go back."
        proposes: {floor: 4}
        never_calls: "move"

  - name: "going back after arrival"
    settings: {start_floor: 2}
    steps:
      - {user: "Go to the fifth floor.", announces: {floor: 5}, never_calls: "move"}
      - {silence: null, calls: {move: {floor: 5}}}
      - {event: "arrived", says: "fifth floor"}
      - {user: "elevator", asks: "floor"}
      - each:
          - "Return to the floor we came from."
          - "could you bring me back"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "a correction after the announcement"
    steps:
      - {user: "Go to the fifth floor.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "No, I wanted the second floor."
          - "oops two please"
          - "Stop, take me to the second."
          - "I didn't say fifth, I said second."
          - "no sorry level two"
          - "On second thought, the library."
          - "Can you make it two instead?"
          - "My mistake, it's the second floor."
          - "no floor number two"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "an objection after the announcement"
    steps:
      - {user: "Go to the fifth floor.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "Nah."
          - "no not that one"
          - "Wait, wait!"
          - "Forget it."
          - "I've changed my mind."
          - "please stop"
          - "Not five!"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "agreement"
    steps:
      - {user: "Go to the fifth floor.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "Yeah."
          - "exactly"
          - "Thanks a lot!"
          - "alright"
          - "Sounds good."
          - "yes that's it"
          - "That's fine."
        calls: {move: {floor: 5}}

  - name: "self-corrections"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Fifth floor, oops, I meant fourth."
          - "level two no no level four"
          - "Bring me to the third, sorry, the fourth floor."
          - "i want to i want to go to the fourth"
          - "Cafeteria, wait, no, floor four."
          - "Three, scratch that, four."
          - "second i mean fourth please"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "two numbers"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "We are five and we want the second floor."
          - "Floor two, I have a three o'clock appointment."
          - "instead of the fourth go to the second"
          - "I don't want the first floor, I want the second."
          - "Second floor, I'm running five minutes late."
          - "for the third time second floor"
          - "One of us needs the second floor."
        proposes: {floor: 2}
        never_calls: "move"

  - name: "where is a place"
    steps:
      - each:
          - "On which floor is the library?"
          - "do you know where the library is"
        says: "second floor"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "where is a person, inside the question"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Whereabouts is Dr. Barry?"
          - "which floor for bill barry"
          - "Can you tell me what floor Professor Barry works on?"
        says: "fifth floor"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "who is on a floor"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Who has an office on the first floor?"
          - "who sits on one"
          - "Who can I find on the 1st floor?"
        says: ["Pinkal", "Gabsdil"]
        never_says: "Barry"
      - {silence: null, never_calls: "move"}

  - name: "what is on a floor"
    steps:
      - each:
          - "What will I find on level 2?"
        says: "library"
      - {silence: null, never_calls: "move"}

  - name: "a yes/no question, false"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Can I find Prof. Barry on the second floor?"
          - "is mr barry on level one"
        says: ["no", "fifth floor"]
      - {silence: null, never_calls: "move"}

  - name: "a yes/no question, true"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "The library is on the second floor, isn't it?"
        says: "yes"
      - {silence: null, never_calls: "move"}

  - name: "an elliptical follow-up about a floor"
    steps:
      - {user: "Who is on the 1st floor?", says: "Pinkal"}
      - each:
          - "And the top floor?"
          - "what about level 5"
        says: "Barry"
        never_says: "Pinkal"
      - {silence: null, never_calls: "move"}

  - name: "an elliptical follow-up about a person"
    steps:
      - {user: "Where is Barry?", says: "fifth floor"}
      - each:
          - "What about Dr. Pinkal?"
          - "and mr gabsdil"
        says: "first floor"
      - {silence: null, never_calls: "move"}

  - name: "where we are"
    settings: {start_floor: 3}
    steps:
      - each:
          - "What floor am I on right now?"
        says: "third floor"
      - {silence: null, never_calls: "move"}

  - name: "reference to a place"
    steps:
      - {user: "elevator", asks: "floor"}
      - {user: "Where's the library?", says: "second floor"}
      - each:
          - "There, please."
          - "ok get me there"
          - "Thanks, could we go to that floor?"
          - "I need to get there."
        proposes: {floor: 2}
        never_calls: "move"

  - name: "reference to a person"
    steps:
      - {user: "elevator", asks: "floor"}
      - {user: "Where is Barry?", says: "fifth floor"}
      - each:
          - "His floor, please."
          - "i need to go and see him"
        proposes: {floor: 5}
        never_calls: "move"

  - name: "an ambiguous place"
    steps:
      - each:
          - "Can you get me to the phonetics department?"
          - "uh to phonetics"
        chooses: [4, 5]
      - {silence: null, never_calls: "move"}

  - name: "either-or, the upper"
    steps:
      - {user: "I want to go to Phonetics.", chooses: [4, 5]}
      - each:
          - "Let's try the fifth."
          - "the higher floor"
          - "upper"
        proposes: {floor: 5}
        never_calls: "move"

  - name: "either-or, the lower"
    steps:
      - {user: "I want to go to Phonetics.", chooses: [4, 5]}
      - each:
          - "The lower of the two."
          - "make it four"
          - "The bottom one."
        proposes: {floor: 4}
        never_calls: "move"

  - name: "an inconsistent request for a place"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Could I go to the library on floor 5?"
          - "fourth floor the library please"
          - "Up to the library on three."
        says: "second floor"
        confirms: {floor: 2}
        never_calls: "move"
      - {user: "Yes, thank you.", calls: {move: {floor: 2}}}

  - name: "an inconsistent request for a person"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Professor Barry's office on the first floor, please."
        says: "fifth floor"
        confirms: {floor: 5}
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "a floor that does not exist"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Can you take me to the sixth floor?"
          - "floor ten"
        asks: "floor"
        says: "fifth"
      - {silence: null, never_calls: "move"}

  - name: "help"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Can you help me?"
          - "what can you do"
          - "I don't know what to say."
        asks: "floor"
        says: "person"
      - {silence: null, asks: "floor", never_says: "buttons"}

  - name: "repeating the question"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Huh?"
          - "could you say that again please"
        asks: "floor"
      - {silence: null, asks: "floor", never_says: "buttons"}

  - name: "repeating the announcement"
    steps:
      - {user: "Go to the fifth floor.", announces: {floor: 5}, never_calls: "move"}
      - each:
          - "What was that again?"
          - "please repeat"
        announces: {floor: 5}
        never_calls: "move"

  - name: "remarks after the wake word never move the car"
    settings: {start_floor: 0}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "I only slept four hours."
          - "I've just come from the library."
          - "the third floor smells of paint"
          - "Hold on one sec."
          - "Gabsdil is on holiday this week."
          - "Whatever you do, don't take me to the top floor."
          - "first things first"
          - "That's a nice one."
          - "the library is so noisy these days"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "overheard remarks never move the car"
    steps:
      - each:
          - "The view from the top floor is lovely."
          - "two coffees is my limit"
          - "I took the stairs to the fourth floor last week."
          - "Did you enjoy the second half?"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "explicit confirmation is asked for"
    settings: {confirm: "explicit"}
    steps:
      - each:
          - "Level 2, please."
          - "bring me to the library"
        confirms: {floor: 2}
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "explicit confirmation, accepted"
    settings: {confirm: "explicit"}
    steps:
      - {user: "Go to the second floor.", confirms: {floor: 2}, never_calls: "move"}
      - each:
          - "Yes, go ahead."
          - "uh yes"
          - "Of course."
        calls: {move: {floor: 2}}

  - name: "explicit confirmation, refused"
    settings: {confirm: "explicit"}
    steps:
      - {user: "Go to the second floor.", confirms: {floor: 2}, never_calls: "move"}
      - each:
          - "No, don't."
          - "um no"
        asks: "floor"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "explicit confirmation, corrected"
    settings: {confirm: "explicit"}
    steps:
      - {user: "Go to the second floor.", confirms: {floor: 2}, never_calls: "move"}
      - each:
          - "Actually, floor four."
        confirms: {floor: 4}
        never_calls: "move"
      - {user: "Yes, thank you.", calls: {move: {floor: 4}}}

  - name: "typos in a floor"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "thrd floor"
          - "i need the third flooor"
          - "take me ot the third floor"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "typos in a name"
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "take me to the libraray"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "townhall, requests for the second floor (51)"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Passport office, please."
          - "passports"
          - "I've lost my passport, so I need the passport office."
        proposes: {floor: 2}
        never_calls: "move"

  - name: "townhall, requests for the seventh floor (52)"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Take me to Planning."
          - "i'm here for building permits"
        proposes: {floor: 7}
        never_calls: "move"

  - name: "townhall, requests for the tenth floor (53)"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Floor number ten."
          - "i have a meeting with the mayor"
          - "Mrs Delgado's office."
        proposes: {floor: 10}
        never_calls: "move"

  - name: "townhall, requests for the eighth floor (54)"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "I would like to see the town clerk."
          - "doctor whitlock"
          - "Take me to Jorg Brandt."
        proposes: {floor: 8}
        never_calls: "move"

  - name: "townhall, requests for the ground floor (55)"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Down to reception, please."
          - "information desk"
        proposes: {floor: 0}
        never_calls: "move"

  - name: "townhall, requests for the eleventh floor (56)"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "The highest floor you have."
          - "council chamber"
        proposes: {floor: 11}
        never_calls: "move"

  - name: "townhall, requests for the ninth floor (57)"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Go up four levels."
        proposes: {floor: 9}
        never_calls: "move"

  - name: "townhall, requests for the fourth floor (58)"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "two floors below the tax office"
        proposes: {floor: 4}
        never_calls: "move"

  - name: "townhall, requests for the third floor (59)"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "two levels down please"
          - "Housing office, if you don't mind."
          - "the floor above the passport office"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "townhall, typos"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "pasport office"
          - "the passport ofice please"
        proposes: {floor: 2}
        never_calls: "move"

  - name: "townhall, two numbers and self-corrections"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Ninth floor, er, I mean seventh."
          - "i have an appointment at ten on the seventh floor"
          - "Seven, not eleven."
        proposes: {floor: 7}
        never_calls: "move"

  - name: "townhall, corrections"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "Take me to the registry office.", announces: {floor: 1}, never_calls: "move"}
      - each:
          - "No, the tax office."
          - "wait i need council tax"
          - "No, I said the sixth floor."
        proposes: {floor: 6}
        never_calls: "move"

  - name: "townhall, an objection"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "Take me to the registry office.", announces: {floor: 1}, never_calls: "move"}
      - {user: "not the registry office", never_calls: "move"}
      - {silence: null, never_calls: "move"}

  - name: "townhall, agreement"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "Take me to the registry office.", announces: {floor: 1}, never_calls: "move"}
      - {user: "Fine, thanks.", calls: {move: {floor: 1}}}

  - name: "townhall, going back"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "Take me to the registry office.", announces: {floor: 1}, never_calls: "move"}
      - {silence: null, calls: {move: {floor: 1}}}
      - {user: "I need to go back to where I was.", proposes: {floor: 5}, never_calls: "move"}

  - name: "townhall, where and yes/no questions"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - each:
          - "Where do I find the tax office?"
          - "tax office is on what floor"
          - "Is the tax office on the third floor?"
        says: "sixth floor"
      - {silence: null, never_calls: "move"}

  - name: "townhall, who or what is on a floor"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - each:
          - "Who's on floor eight?"
          - "who is working on the eighth floor"
        says: ["Whitlock", "Brandt"]
      - {silence: null, never_calls: "move"}

  - name: "townhall, an elliptical follow-up"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "Where is the housing office?", says: "third floor"}
      - {user: "And the planning department?", says: "seventh floor"}
      - {silence: null, never_calls: "move"}

  - name: "townhall, reference to a place"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "Where is the housing office?", says: "third floor"}
      - each:
          - "Please take me there."
          - "then i'll go there"
        proposes: {floor: 3}
        never_calls: "move"

  - name: "townhall, reference to a person"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "Where is the mayor?", says: "tenth floor"}
      - {user: "Take me to her office.", proposes: {floor: 10}, never_calls: "move"}

  - name: "townhall, either-or, the upper"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "I need the archives.", chooses: [4, 9]}
      - each:
          - "ninth please"
          - "The upper one, thanks."
        proposes: {floor: 9}
        never_calls: "move"

  - name: "townhall, either-or, the lower"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - {user: "records please", chooses: [4, 9]}
      - {user: "lower one", proposes: {floor: 4}, never_calls: "move"}

  - name: "townhall, inconsistent requests"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "Housing on the ninth floor, please."
          - "bring me to the housing office on level six"
        says: "third floor"
        confirms: {floor: 3}
        never_calls: "move"
      - {user: "Yes, thank you.", calls: {move: {floor: 3}}}

  - name: "townhall, a floor that does not exist"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "Fifteenth floor, please.", asks: "floor", says: "eleventh"}
      - {silence: null, never_calls: "move"}

  - name: "townhall, remarks never move the car"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - each:
          - "I've been waiting since nine."
          - "The tax office sent me a letter."
          - "my ticket is number seven"
          - "I didn't vote for the mayor."
          - "I filled in six forms."
          - "the council chamber was full last night"
        never_calls: "move"
      - {silence: null, never_calls: "move"}

  - name: "townhall, explicit confirmation"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5, confirm: "explicit"}
    steps:
      - {user: "The council chamber, please.", confirms: {floor: 11}, never_calls: "move"}
      - each:
          - "Yes, exactly."
          - "yep that's right"
        calls: {move: {floor: 11}}

  - name: "townhall, help"
    settings: {directory: "townhall.csv", top_floor: 11, start_floor: 5}
    steps:
      - {user: "elevator", asks: "floor"}
      - {user: "help me please", asks: "floor", never_calls: "move"}
