domain: weather
settings: {source: sample}
now: 2026-03-02T09:00  # a Monday
tests:

  - name: "many ways to ask, everything at once"
    steps:
      - each:
          - "What sort of weather can I expect in Dublin on Friday?"
          - "would you mind checking the forecast for dublin on friday"
          - "Is it likely to stay dry in Dublin on Friday?"
          - "dublin forecast friday please"
          - "er hello i'd like to know the weather on friday in erm dublin"
          - "Ought I to bring a raincoat to Dublin on Friday?"
          - "For Friday, what have you got for Dublin?"
          - "We're flying into Dublin on Friday, any idea what the weather's like?"
          - "how warm is it going to be in dublin this friday"
          - "Does it look like rain in Dublin on the sixth of March?"
        confirms: {city: Dublin, when: 2026-03-06}
        never_calls: forecast

  - name: "the city first"
    steps:
      - each:
          - "Could you look up Dublin for me?"
          - "oh um dublin thanks"
          - "I'm interested in Dublin."
          - "Dublin, Ireland"
          - "that would be dublin"
        asks: when
        slots: {city: Dublin}

  - name: "the day before it is asked for"
    steps:
      - each:
          - "Can you do me a forecast for Friday?"
          - "erm the weather this friday"
          - "Is snow expected on Friday?"
        asks: city
      - {user: "Lisbon", confirms: {city: Lisbon, when: 2026-03-06}}

  - name: "dates in words and figures"
    steps:
      - {user: "Dublin", asks: when}
      - each:
          - "in four days' time"
          - "6th March"
          - "the sixth"
          - "Friday the 6th"
          - "Fri"
          - "oh make it friday"
          - "March 6, 2026"
        confirms: {city: Dublin, when: 2026-03-06}

  - name: "parts of a day"
    steps:
      - {user: "Dublin", asks: when}
      - each:
          - "this Friday evening"
          - "the evening of the sixth"
          - "Evening, on Friday."
        confirms: {city: Dublin, when: 2026-03-06T18}

  - name: "later today"
    steps:
      - {user: "Dublin", asks: when}
      - {user: "for this afternoon please", confirms: {city: Dublin, when: 2026-03-02T12}}

  - name: "clock times in words and figures"
    steps:
      - {user: "Dublin", asks: when}
      - each:
          - "tomorrow at 15:30"
          - "tomorrow afternoon at half three"
        confirms: {city: Dublin, when: "2026-03-03T15:30"}

  - name: "a new city with no"
    steps:
      - {user: "weather in Dublin on Friday morning"}
      - each:
          - "No, sorry, I wanted Lisbon."
          - "no it's lisbon"
          - "No, you misheard, Lisbon."
        confirms: {city: Lisbon, when: 2026-03-06T06}
        never_calls: forecast

  - name: "a new city without no"
    steps:
      - {user: "weather in Dublin on Friday morning"}
      - each:
          - "I'd rather have Lisbon."
          - "erm lisbon actually"
          - "The city should be Lisbon."
        confirms: {city: Lisbon, when: 2026-03-06T06}
        never_calls: forecast

  - name: "a new day"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "no wednesday please"
          - "Oh, hang on, it's Wednesday I need."
          - "Try the fourth instead."
        confirms: {city: Dublin, when: 2026-03-04}
        never_calls: forecast

  - name: "both values change"
    steps:
      - {user: "weather in Dublin on Friday"}
      - {user: "Sorry, I meant Lisbon, and on Wednesday.", confirms: {city: Lisbon, when: 2026-03-04}, never_calls: forecast}

  - name: "not this city but that one"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "I didn't say Dublin, I said Lisbon."
          - "no not dublin but lisbon"
          - "It should be Lisbon and not Dublin."
        confirms: {city: Lisbon, when: 2026-03-06}
        never_calls: forecast

  - name: "not this day but that one"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "It isn't Friday, it's Wednesday."
          - "i asked for wednesday not friday"
        confirms: {city: Dublin, when: 2026-03-04}
        never_calls: forecast

  - name: "naming the city as wrong"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "Wrong town."
          - "no the city isn't right"
          - "A different city, please."
        asks: city
        never_calls: forecast
      - {user: "Lisbon", confirms: {city: Lisbon, when: 2026-03-06}}

  - name: "naming the time as wrong"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "The time's not right."
          - "i never said friday"
          - "Right city, wrong day."
        asks: when
        never_calls: forecast
      - {user: "Wednesday", confirms: {city: Dublin, when: 2026-03-04}}

  - name: "half a time, the part of the day"
    steps:
      - {user: "weather in Dublin on Friday morning"}
      - each:
          - "Same day but in the afternoon."
          - "actually afternoon please"
          - "Afternoon rather than morning."
        confirms: {city: Dublin, when: 2026-03-06T12}
        never_calls: forecast

  - name: "half a time, the day"
    steps:
      - {user: "weather in Dublin on Friday morning"}
      - each:
          - "I meant Wednesday, sorry."
          - "no it's for wednesday"
        confirms: {city: Dublin, when: 2026-03-04T06}
        never_calls: forecast

  - name: "a bare no loses nothing"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "No, no, no."
          - "not quite"
          - "I'm afraid that's not right."
        never_calls: forecast
      - {user: "Lisbon", confirms: {city: Lisbon, when: 2026-03-06}}

  - name: "yes in many forms"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "Correct."
          - "aye"
          - "That's it, cheers."
          - "Absolutely."
          - "erm yes"
          - "Go on then."
          - "perfect thanks"
        calls: {forecast: {city: Dublin, when: 2026-03-06}}

  - name: "a yes with another city is not a yes"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "Yes, although I meant Lisbon."
          - "yep oh sorry lisbon"
        confirms: {city: Lisbon, when: 2026-03-06}
        never_calls: forecast

  - name: "a yes with another day is not a yes"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "Correct, but for Wednesday please."
          - "yes well no wednesday"
        confirms: {city: Dublin, when: 2026-03-04}
        never_calls: forecast

  - name: "doubt is not a yes"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "Possibly."
          - "i can't remember"
          - "Well, I'm not so sure about that."
        never_calls: forecast

  - name: "silence, then a yes"
    steps:
      - {user: "weather in Dublin on Friday"}
      - {silence: , confirms: {city: Dublin}, never_calls: forecast}
      - {user: "Yes, thank you.", calls: {forecast: {city: Dublin, when: 2026-03-06}}}

  - name: "days that are refused"
    steps:
      - {user: "Dublin", asks: when}
      - each:
          - "june thirty first"
          - "three days ago"
          - "New Year's Eve"
        asks: when
        never_calls: forecast
      - {user: "Wednesday", confirms: {city: Dublin, when: 2026-03-04}}

  - name: "a refused day leaves the old one"
    steps:
      - {user: "weather in Dublin on Friday"}
      - {user: "Change it to the first of August.", slots: {city: Dublin, when: 2026-03-06}, never_calls: forecast}
      - each:
          - "Oh, leave it as it is, then."
          - "ok keep friday"
        slots: {city: Dublin, when: 2026-03-06}

  - name: "a follow-up with another city"
    settings: {confirm: none}
    steps:
      - {user: "weather in Dublin on Friday", calls: {forecast: {city: Dublin, when: 2026-03-06}}}
      - each:
          - "And for Lisbon?"
          - "what's it like in lisbon then"
          - "Thanks, and Lisbon?"
        calls: {forecast: {city: Lisbon, when: 2026-03-06}}

  - name: "a follow-up with another day"
    settings: {confirm: none}
    steps:
      - {user: "weather in Dublin on Friday", calls: {forecast: {city: Dublin, when: 2026-03-06}}}
      - each:
          - "How about Wednesday, then?"
          - "and the day before"
        calls: {forecast: {city: Dublin, when: 2026-03-04}}

  - name: "a follow-up about the wind"
    settings: {confirm: none}
    steps:
      - {user: "weather in Dublin on Friday", calls: {forecast: {city: Dublin}}}
      - {user: "And the wind?", says: wind}

  - name: "a follow-up about humidity"
    settings: {confirm: none}
    steps:
      - {user: "weather in Dublin on Friday", calls: {forecast: {city: Dublin}}}
      - {user: "How humid is it going to be?", says: humid}

  - name: "two requests in one sentence"
    steps:
      - {user: "Will it rain in Dublin on Friday, and how strong will the wind be?", confirms: {city: Dublin, when: 2026-03-06}}

  - name: "an inserted question, then back"
    steps:
      - {user: "Dublin", asks: when}
      - {user: "Which city was that again?", asks: when}
      - {user: "Wednesday", confirms: {city: Dublin, when: 2026-03-04}}

  - name: "undo"
    steps:
      - {user: "weather in Dublin on Friday"}
      - {user: "no, Lisbon", confirms: {city: Lisbon}}
      - each:
          - "Can you undo that?"
          - "i take that back"
          - "Revert that, please."
        confirms: {city: Dublin, when: 2026-03-06}
        never_calls: forecast

  - name: "start over"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "Begin again, please."
          - "from the top"
          - "Could we start all over again?"
        asks: city
        never_calls: forecast
      - {user: "Lisbon", asks: when}

  - name: "cancel"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "Forget about the whole thing."
          - "i'd like to cancel"
          - "Stop."
        never_calls: forecast
      - {user: "Yes, thank you.", never_calls: forecast}

  - name: "repeat"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "I beg your pardon?"
          - "one more time please"
          - "What did you just say?"
        confirms: {city: Dublin, when: 2026-03-06}
        never_calls: forecast

  - name: "help keeps the question open"
    steps:
      - {user: "Dublin", asks: when}
      - each:
          - "How does this work?"
          - "can you help please"
        asks: when
        slots: {city: Dublin}

  - name: "hold on loses nothing"
    steps:
      - {user: "weather in Dublin on Friday"}
      - each:
          - "Wait a moment."
          - "hang on a tick"
          - "Let me just check my diary."
        never_calls: forecast
      - {user: "Yes, thank you.", calls: {forecast: {city: Dublin, when: 2026-03-06}}}

  - name: "explicit, each value gets its yes"
    settings: {confirm: explicit}
    steps:
      - {user: "Dublin", confirms: {city: Dublin}}
      - each:
          - "Indeed."
          - "yes that's it"
        asks: when
      - {user: "Wednesday", confirms: {when: 2026-03-04}, never_calls: forecast}
      - {user: "Yes, thank you.", calls: {forecast: {city: Dublin, when: 2026-03-04}}}

  - name: "explicit, a no asks again"
    settings: {confirm: explicit}
    steps:
      - {user: "Dublin", confirms: {city: Dublin}}
      - {user: "No, not that one.", asks: city}
      - {user: "Lisbon", confirms: {city: Lisbon}}

  - name: "explicit, a correction is confirmed too"
    settings: {confirm: explicit}
    steps:
      - {user: "Dublin", confirms: {city: Dublin}}
      - {user: "Not Dublin, Lisbon.", confirms: {city: Lisbon}}

  - name: "implicit, an objection to the echo"
    settings: {confirm: implicit}
    steps:
      - {user: "Dublin", announces: {city: Dublin}, asks: when}
      - each:
          - "Sorry, no, I was after Lisbon."
          - "i meant lisbon"
        announces: {city: Lisbon}
        asks: when

  - name: "implicit, the echo stands"
    settings: {confirm: implicit}
    steps:
      - {user: "Dublin", announces: {city: Dublin}, asks: when}
      - {user: "Wednesday", calls: {forecast: {city: Dublin, when: 2026-03-04}}}

  - name: "none, the forecast comes at once"
    settings: {confirm: none}
    steps:
      - {user: "What's tomorrow looking like in Vienna?", calls: {forecast: {city: Vienna, when: 2026-03-03}}}

  - name: "delayed, one recap at the end"
    settings: {confirm: delayed}
    steps:
      - {user: "Dublin", asks: when}
      - {user: "Wednesday", confirms: {city: Dublin, when: 2026-03-04}, never_calls: forecast}
      - {user: "Yes, thank you.", calls: {forecast: {city: Dublin, when: 2026-03-04}}}
