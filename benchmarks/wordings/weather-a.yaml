domain: weather
settings: {source: sample}
now: 2026-03-02T09:00  # a Monday
tests:

  - name: "many ways to ask, everything at once"
    steps:
      - each:
          - "What's the forecast looking like for Manchester on Wednesday?"
          - "could you tell me what the weather's doing in manchester on wednesday please"
          - "Is it going to be chucking it down in Manchester on Wednesday?"
          - "manchester wednesday"
          - "um i was wondering about the weather for uh wednesday in manchester"
          - "Should I pack a coat for Manchester on Wednesday?"
          - "Wednesday's forecast for Manchester, please."
          - "Hi there, I'm off to Manchester on Wednesday and I'd love to know what the weather will be."
          - "how cold will it get in manchester this wednesday"
          - "Any chance of snow in Manchester on the 4th?"
        confirms: {city: Manchester, when: 2026-03-04}
        never_calls: forecast

  - name: "the city first"
    steps:
      - each:
          - "I'd like the forecast for Manchester."
          - "erm manchester please"
          - "It's Manchester I'm after."
          - "Manchester, England"
          - "let's try manchester"
        asks: when
        slots: {city: Manchester}

  - name: "the day before it is asked for"
    steps:
      - each:
          - "What's it going to be like on Wednesday?"
          - "forecast for wednesday please"
          - "Will it be wet this Wednesday?"
        asks: city
      - {user: "Glasgow", confirms: {city: Glasgow, when: 2026-03-04}}

  - name: "dates in words and figures"
    steps:
      - {user: "Manchester", asks: when}
      - each:
          - "the day after tomorrow"
          - "March 4th"
          - "the fourth of march"
          - "in two days"
          - "this coming Wednesday"
          - "um wednesday i think"
          - "4 March 2026"
        confirms: {city: Manchester, when: 2026-03-04}

  - name: "parts of a day"
    steps:
      - {user: "Manchester", asks: when}
      - each:
          - "Wednesday evening, please"
          - "in the evening on wednesday"
          - "the evening of March 4th"
        confirms: {city: Manchester, when: 2026-03-04T18}

  - name: "later today"
    steps:
      - {user: "Manchester", asks: when}
      - {user: "this afternoon", confirms: {city: Manchester, when: 2026-03-02T12}}

  - name: "clock times in words and figures"
    steps:
      - {user: "Manchester", asks: when}
      - each:
          - "tomorrow at 3:30 pm"
          - "half past three tomorrow afternoon"
        confirms: {city: Manchester, when: "2026-03-03T15:30"}

  - name: "a new city with no"
    steps:
      - {user: "weather in Manchester on Wednesday morning"}
      - each:
          - "No, I said Glasgow."
          - "no no glasgow"
          - "Nope, it's Glasgow I want."
        confirms: {city: Glasgow, when: 2026-03-04T06}
        never_calls: forecast

  - name: "a new city without no"
    steps:
      - {user: "weather in Manchester on Wednesday morning"}
      - each:
          - "Actually, make it Glasgow."
          - "glasgow sorry"
          - "Could we do Glasgow instead?"
        confirms: {city: Glasgow, when: 2026-03-04T06}
        never_calls: forecast

  - name: "a new day"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "No, I meant Friday."
          - "make that friday"
          - "Can you change the day to the 6th?"
        confirms: {city: Manchester, when: 2026-03-06}
        never_calls: forecast

  - name: "both values change"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - {user: "No, Glasgow on Friday.", confirms: {city: Glasgow, when: 2026-03-06}, never_calls: forecast}

  - name: "not this city but that one"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "Not Manchester, Glasgow."
          - "i said glasgow not manchester"
          - "Glasgow rather than Manchester, please."
        confirms: {city: Glasgow, when: 2026-03-04}
        never_calls: forecast

  - name: "not this day but that one"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "not wednesday but friday"
          - "Friday instead of Wednesday."
        confirms: {city: Manchester, when: 2026-03-06}
        never_calls: forecast

  - name: "naming the city as wrong"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "You've got the wrong city."
          - "no not manchester"
          - "The place is wrong."
        asks: city
        never_calls: forecast
      - {user: "Glasgow", confirms: {city: Glasgow, when: 2026-03-04}}

  - name: "naming the time as wrong"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "That's the wrong day."
          - "no not wednesday"
          - "Can I change the date?"
        asks: when
        never_calls: forecast
      - {user: "Friday", confirms: {city: Manchester, when: 2026-03-06}}

  - name: "half a time, the part of the day"
    steps:
      - {user: "weather in Manchester on Wednesday morning"}
      - each:
          - "No, the afternoon."
          - "afternoon not morning"
          - "Could you make it the afternoon instead?"
        confirms: {city: Manchester, when: 2026-03-04T12}
        never_calls: forecast

  - name: "half a time, the day"
    steps:
      - {user: "weather in Manchester on Wednesday morning"}
      - each:
          - "no on friday"
          - "Same time, but Friday."
        confirms: {city: Manchester, when: 2026-03-06T06}
        never_calls: forecast

  - name: "a bare no loses nothing"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "Nope."
          - "no that's not it"
          - "That's incorrect."
        never_calls: forecast
      - {user: "Glasgow", confirms: {city: Glasgow, when: 2026-03-04}}

  - name: "yes in many forms"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "Yes please."
          - "yep"
          - "That's the one."
          - "Spot on."
          - "uh huh"
          - "Yeah, go ahead."
          - "that's correct thank you"
        calls: {forecast: {city: Manchester, when: 2026-03-04}}

  - name: "a yes with another city is not a yes"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "Yes, only in Glasgow."
          - "yeah but glasgow"
        confirms: {city: Glasgow, when: 2026-03-04}
        never_calls: forecast

  - name: "a yes with another day is not a yes"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "Yes, but on Friday."
          - "ok friday though"
        confirms: {city: Manchester, when: 2026-03-06}
        never_calls: forecast

  - name: "doubt is not a yes"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "Hmm, maybe."
          - "i don't really know"
          - "I'm not certain that's right."
        never_calls: forecast

  - name: "silence, then a yes"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - {silence: , confirms: {city: Manchester}, never_calls: forecast}
      - {user: "Yes, it is.", calls: {forecast: {city: Manchester, when: 2026-03-04}}}

  - name: "days that are refused"
    steps:
      - {user: "Manchester", asks: when}
      - each:
          - "the 31st of April"
          - "last Tuesday"
          - "in six months"
        asks: when
        never_calls: forecast
      - {user: "Friday", confirms: {city: Manchester, when: 2026-03-06}}

  - name: "a refused day leaves the old one"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - {user: "no make it the 20th of December", slots: {city: Manchester, when: 2026-03-04}, never_calls: forecast}
      - each:
          - "Never mind, keep it as it was."
          - "fine stick with wednesday"
        slots: {city: Manchester, when: 2026-03-04}

  - name: "a follow-up with another city"
    settings: {confirm: none}
    steps:
      - {user: "weather in Manchester on Wednesday", calls: {forecast: {city: Manchester, when: 2026-03-04}}}
      - each:
          - "How about Glasgow?"
          - "and glasgow"
          - "Same again for Glasgow, please."
        calls: {forecast: {city: Glasgow, when: 2026-03-04}}

  - name: "a follow-up with another day"
    settings: {confirm: none}
    steps:
      - {user: "weather in Manchester on Wednesday", calls: {forecast: {city: Manchester, when: 2026-03-04}}}
      - each:
          - "And on Friday?"
          - "how about the sixth"
        calls: {forecast: {city: Manchester, when: 2026-03-06}}

  - name: "a follow-up about the wind"
    settings: {confirm: none}
    steps:
      - {user: "weather in Manchester on Wednesday", calls: {forecast: {city: Manchester}}}
      - {user: "Is it going to be breezy?", says: wind}

  - name: "a follow-up about humidity"
    settings: {confirm: none}
    steps:
      - {user: "weather in Manchester on Wednesday", calls: {forecast: {city: Manchester}}}
      - {user: "what about the humidity", says: humid}

  - name: "two requests in one sentence"
    steps:
      - {user: "What's the weather in Manchester on Wednesday, and will it be windy?", confirms: {city: Manchester, when: 2026-03-04}}

  - name: "an inserted question, then back"
    steps:
      - {user: "Manchester", asks: when}
      - {user: "Sorry, which city have you got?", asks: when}
      - {user: "Friday", confirms: {city: Manchester, when: 2026-03-06}}

  - name: "undo"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - {user: "no, Glasgow", confirms: {city: Glasgow}}
      - each:
          - "Undo."
          - "go back a step"
          - "Take that back."
        confirms: {city: Manchester, when: 2026-03-04}
        never_calls: forecast

  - name: "start over"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "Let's start again."
          - "can we go back to the beginning"
          - "Restart."
        asks: city
        never_calls: forecast
      - {user: "Glasgow", asks: when}

  - name: "cancel"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "Forget it."
          - "cancel that please"
          - "Oh, don't bother."
        never_calls: forecast
      - {user: "Yes, it is.", never_calls: forecast}

  - name: "repeat"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "Pardon?"
          - "say that again please"
          - "Sorry, I didn't catch that."
        confirms: {city: Manchester, when: 2026-03-04}
        never_calls: forecast

  - name: "help keeps the question open"
    steps:
      - {user: "Manchester", asks: when}
      - each:
          - "What can I say?"
          - "i need some help"
        asks: when
        slots: {city: Manchester}

  - name: "hold on loses nothing"
    steps:
      - {user: "weather in Manchester on Wednesday"}
      - each:
          - "Hang on a second."
          - "just a moment"
          - "Bear with me."
        never_calls: forecast
      - {user: "Yes, it is.", calls: {forecast: {city: Manchester, when: 2026-03-04}}}

  - name: "explicit, each value gets its yes"
    settings: {confirm: explicit}
    steps:
      - {user: "Manchester", confirms: {city: Manchester}}
      - each:
          - "That's right, yes."
          - "yeah"
        asks: when
      - {user: "Friday", confirms: {when: 2026-03-06}, never_calls: forecast}
      - {user: "Yes, it is.", calls: {forecast: {city: Manchester, when: 2026-03-06}}}

  - name: "explicit, a no asks again"
    settings: {confirm: explicit}
    steps:
      - {user: "Manchester", confirms: {city: Manchester}}
      - {user: "No, it isn't.", asks: city}
      - {user: "Glasgow", confirms: {city: Glasgow}}

  - name: "explicit, a correction is confirmed too"
    settings: {confirm: explicit}
    steps:
      - {user: "Manchester", confirms: {city: Manchester}}
      - {user: "no i wanted glasgow", confirms: {city: Glasgow}}

  - name: "implicit, an objection to the echo"
    settings: {confirm: implicit}
    steps:
      - {user: "Manchester", announces: {city: Manchester}, asks: when}
      - each:
          - "Wait, I said Glasgow."
          - "not manchester glasgow"
        announces: {city: Glasgow}
        asks: when

  - name: "implicit, the echo stands"
    settings: {confirm: implicit}
    steps:
      - {user: "Manchester", announces: {city: Manchester}, asks: when}
      - {user: "Friday", calls: {forecast: {city: Manchester, when: 2026-03-06}}}

  - name: "none, the forecast comes at once"
    settings: {confirm: none}
    steps:
      - {user: "Tell me tomorrow's weather for Leeds.", calls: {forecast: {city: Leeds, when: 2026-03-03}}}

  - name: "delayed, one recap at the end"
    settings: {confirm: delayed}
    steps:
      - {user: "Manchester", asks: when}
      - {user: "Friday", confirms: {city: Manchester, when: 2026-03-06}, never_calls: forecast}
      - {user: "Yes, it is.", calls: {forecast: {city: Manchester, when: 2026-03-06}}}
