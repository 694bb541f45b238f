domain: weather
settings: {source: sample}
now: 2026-03-02T09:00  # a Monday
tests:

  - name: "many ways to ask, everything at once"
    steps:
      - each:
          - "How's the weather going to be in Chicago on Thursday?"
          - "can i get the forecast for chicago for thursday"
          - "Are we expecting any showers in Chicago this Thursday?"
          - "thursday chicago weather"
          - "yeah hi so i need the uh the weather in chicago on thursday"
          - "Will I need a jacket in Chicago on Thursday?"
          - "Give me Chicago's forecast for Thursday."
          - "My daughter has a game in Chicago on Thursday, so I wanted to check the weather."
          - "whats the temperature gonna be in chicago thursday"
          - "Is it supposed to be sunny on March 5 in Chicago?"
        confirms: {city: Chicago, when: 2026-03-05}
        never_calls: forecast

  - name: "the city first"
    steps:
      - each:
          - "I need a weather report for Chicago."
          - "uh chicago i guess"
          - "The city is Chicago."
          - "Chicago, Illinois"
          - "lets do chicago"
        asks: when
        slots: {city: Chicago}

  - name: "the day before it is asked for"
    steps:
      - each:
          - "I want Thursday's weather."
          - "is it gonna rain thursday"
          - "How does Thursday look?"
        asks: city
      - {user: "Denver", confirms: {city: Denver, when: 2026-03-05}}

  - name: "dates in words and figures"
    steps:
      - {user: "Chicago", asks: when}
      - each:
          - "three days from now"
          - "March 5th, please"
          - "march fifth"
          - "on the 5th"
          - "Thursday this week"
          - "uh let's say thursday"
          - "2026-03-05"
        confirms: {city: Chicago, when: 2026-03-05}

  - name: "parts of a day"
    steps:
      - {user: "Chicago", asks: when}
      - each:
          - "thursday in the evening"
          - "On the 5th, in the evening."
          - "uh thursday evening"
        confirms: {city: Chicago, when: 2026-03-05T18}

  - name: "later today"
    steps:
      - {user: "Chicago", asks: when}
      - {user: "today in the afternoon", confirms: {city: Chicago, when: 2026-03-02T12}}

  - name: "clock times in words and figures"
    steps:
      - {user: "Chicago", asks: when}
      - each:
          - "tomorrow at three thirty p m"
          - "3:30pm tomorrow"
        confirms: {city: Chicago, when: "2026-03-03T15:30"}

  - name: "a new city with no"
    steps:
      - {user: "weather in Chicago on Thursday morning"}
      - each:
          - "No, I meant Denver."
          - "nah denver"
          - "No, that should be Denver."
        confirms: {city: Denver, when: 2026-03-05T06}
        never_calls: forecast

  - name: "a new city without no"
    steps:
      - {user: "weather in Chicago on Thursday morning"}
      - each:
          - "Switch that to Denver."
          - "oops i mean denver"
          - "Let's go with Denver instead."
        confirms: {city: Denver, when: 2026-03-05T06}
        never_calls: forecast

  - name: "a new day"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "No, for Saturday."
          - "actually saturday would be better"
          - "Move it to March 7th."
        confirms: {city: Chicago, when: 2026-03-07}
        never_calls: forecast

  - name: "both values change"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - {user: "actually make it saturday in denver", confirms: {city: Denver, when: 2026-03-07}, never_calls: forecast}

  - name: "not this city but that one"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "I don't want Chicago, I want Denver."
          - "denver instead of chicago"
          - "It's not Chicago, it's Denver."
        confirms: {city: Denver, when: 2026-03-05}
        never_calls: forecast

  - name: "not this day but that one"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "Saturday, not Thursday."
          - "no not thursday saturday"
        confirms: {city: Chicago, when: 2026-03-07}
        never_calls: forecast

  - name: "naming the city as wrong"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "That's not the right city."
          - "i didn't say chicago"
          - "I want to change the city."
        asks: city
        never_calls: forecast
      - {user: "Denver", confirms: {city: Denver, when: 2026-03-05}}

  - name: "naming the time as wrong"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "You got the date wrong."
          - "not on thursday"
          - "I need a different day."
        asks: when
        never_calls: forecast
      - {user: "Saturday", confirms: {city: Chicago, when: 2026-03-07}}

  - name: "half a time, the part of the day"
    steps:
      - {user: "weather in Chicago on Thursday morning"}
      - each:
          - "I meant in the afternoon."
          - "no uh afternoon"
          - "Not the morning, the afternoon."
        confirms: {city: Chicago, when: 2026-03-05T12}
        never_calls: forecast

  - name: "half a time, the day"
    steps:
      - {user: "weather in Chicago on Thursday morning"}
      - each:
          - "Oops, Saturday."
          - "change the day to saturday"
        confirms: {city: Chicago, when: 2026-03-07T06}
        never_calls: forecast

  - name: "a bare no loses nothing"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "Nah."
          - "uh no"
          - "No, you got it wrong."
        never_calls: forecast
      - {user: "Denver", confirms: {city: Denver, when: 2026-03-05}}

  - name: "yes in many forms"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "Yup."
          - "you got it"
          - "Sounds good."
          - "Sure thing."
          - "mm hmm"
          - "Exactly."
          - "yeah that's right"
        calls: {forecast: {city: Chicago, when: 2026-03-05}}

  - name: "a yes with another city is not a yes"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "Right, except it's Denver."
          - "okay wait no denver"
        confirms: {city: Denver, when: 2026-03-05}
        never_calls: forecast

  - name: "a yes with another day is not a yes"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "Sure, but make it Saturday."
          - "yeah actually saturday"
        confirms: {city: Chicago, when: 2026-03-07}
        never_calls: forecast

  - name: "doubt is not a yes"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "I dunno."
          - "um not sure"
          - "Is that what I said?"
        never_calls: forecast

  - name: "silence, then a yes"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - {silence: , confirms: {city: Chicago}, never_calls: forecast}
      - {user: "Yes, that's right.", calls: {forecast: {city: Chicago, when: 2026-03-05}}}

  - name: "days that are refused"
    steps:
      - {user: "Chicago", asks: when}
      - each:
          - "February 31"
          - "yesterday"
          - "on the fourth of july"
        asks: when
        never_calls: forecast
      - {user: "Saturday", confirms: {city: Chicago, when: 2026-03-07}}

  - name: "a refused day leaves the old one"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - {user: "Actually, October 12th.", slots: {city: Chicago, when: 2026-03-05}, never_calls: forecast}
      - each:
          - "Okay, just keep the old one."
          - "alright thursday then"
        slots: {city: Chicago, when: 2026-03-05}

  - name: "a follow-up with another city"
    settings: {confirm: none}
    steps:
      - {user: "weather in Chicago on Thursday", calls: {forecast: {city: Chicago, when: 2026-03-05}}}
      - each:
          - "What about in Denver?"
          - "okay now denver"
          - "Can you do Denver too?"
        calls: {forecast: {city: Denver, when: 2026-03-05}}

  - name: "a follow-up with another day"
    settings: {confirm: none}
    steps:
      - {user: "weather in Chicago on Thursday", calls: {forecast: {city: Chicago, when: 2026-03-05}}}
      - each:
          - "What about Saturday?"
          - "and two days later"
        calls: {forecast: {city: Chicago, when: 2026-03-07}}

  - name: "a follow-up about the wind"
    settings: {confirm: none}
    steps:
      - {user: "weather in Chicago on Thursday", calls: {forecast: {city: Chicago}}}
      - {user: "what's the wind speed", says: wind}

  - name: "a follow-up about humidity"
    settings: {confirm: none}
    steps:
      - {user: "weather in Chicago on Thursday", calls: {forecast: {city: Chicago}}}
      - {user: "Will it be humid?", says: humid}

  - name: "two requests in one sentence"
    steps:
      - {user: "get me the forecast for chicago on thursday and tell me how humid it'll be", confirms: {city: Chicago, when: 2026-03-05}}

  - name: "an inserted question, then back"
    steps:
      - {user: "Chicago", asks: when}
      - {user: "what city did i say", asks: when}
      - {user: "Saturday", confirms: {city: Chicago, when: 2026-03-07}}

  - name: "undo"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - {user: "no, Denver", confirms: {city: Denver}}
      - each:
          - "Please undo the last change."
          - "scratch that"
          - "Go back."
        confirms: {city: Chicago, when: 2026-03-05}
        never_calls: forecast

  - name: "start over"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "Start from scratch."
          - "uh let's just start over"
          - "Reset everything."
        asks: city
        never_calls: forecast
      - {user: "Denver", asks: when}

  - name: "cancel"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "Never mind that."
          - "just cancel"
          - "I don't need it anymore."
        never_calls: forecast
      - {user: "Yes, that's right.", never_calls: forecast}

  - name: "repeat"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "Come again?"
          - "can you repeat that"
          - "What was that?"
        confirms: {city: Chicago, when: 2026-03-05}
        never_calls: forecast

  - name: "help keeps the question open"
    steps:
      - {user: "Chicago", asks: when}
      - each:
          - "What are my options?"
          - "help me out here"
        asks: when
        slots: {city: Chicago}

  - name: "hold on loses nothing"
    steps:
      - {user: "weather in Chicago on Thursday"}
      - each:
          - "Hold on a sec."
          - "gimme a minute"
          - "One second, please."
        never_calls: forecast
      - {user: "Yes, that's right.", calls: {forecast: {city: Chicago, when: 2026-03-05}}}

  - name: "explicit, each value gets its yes"
    settings: {confirm: explicit}
    steps:
      - {user: "Chicago", confirms: {city: Chicago}}
      - each:
          - "It is."
          - "yes ma'am"
        asks: when
      - {user: "Saturday", confirms: {when: 2026-03-07}, never_calls: forecast}
      - {user: "Yes, that's right.", calls: {forecast: {city: Chicago, when: 2026-03-07}}}

  - name: "explicit, a no asks again"
    settings: {confirm: explicit}
    steps:
      - {user: "Chicago", confirms: {city: Chicago}}
      - {user: "wrong", asks: city}
      - {user: "Denver", confirms: {city: Denver}}

  - name: "explicit, a correction is confirmed too"
    settings: {confirm: explicit}
    steps:
      - {user: "Chicago", confirms: {city: Chicago}}
      - {user: "Sorry, I said Denver.", confirms: {city: Denver}}

  - name: "implicit, an objection to the echo"
    settings: {confirm: implicit}
    steps:
      - {user: "Chicago", announces: {city: Chicago}, asks: when}
      - each:
          - "Hold on, not Chicago, Denver."
          - "no i asked about denver"
        announces: {city: Denver}
        asks: when

  - name: "implicit, the echo stands"
    settings: {confirm: implicit}
    steps:
      - {user: "Chicago", announces: {city: Chicago}, asks: when}
      - {user: "Saturday", calls: {forecast: {city: Chicago, when: 2026-03-07}}}

  - name: "none, the forecast comes at once"
    settings: {confirm: none}
    steps:
      - {user: "check the weather in boston for tomorrow", calls: {forecast: {city: Boston, when: 2026-03-03}}}

  - name: "delayed, one recap at the end"
    settings: {confirm: delayed}
    steps:
      - {user: "Chicago", asks: when}
      - {user: "Saturday", confirms: {city: Chicago, when: 2026-03-07}, never_calls: forecast}
      - {user: "Yes, that's right.", calls: {forecast: {city: Chicago, when: 2026-03-07}}}
