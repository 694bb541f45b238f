name: weather
about: A weather line, with forecasts from Open-Meteo.

settings:
  confirm: delayed
  source: {default: open-meteo, choices: [open-meteo, sample]}
  units: {default: metric, choices: [metric, imperial]}
  geocoding_url: https://geocoding-api.open-meteo.com/v1/search
  forecast_url: https://api.open-meteo.com/v1/forecast

types:
  city:
    table: cities.csv
    qualifiers: [region, country]
    open: yes
    nouns: [city, town, location, place]

greeting: Hello, this is the weather line.
begin: forecast

tasks:
  forecast:
    about: hear a weather forecast
    examples:
      - what's the weather in {city} {when}
      - the forecast for {city}
      - the forecast for {when}
      - will it be (nice|hot|cold|warm|cool|dry|wet|clear) in {city} {when}
      - what is it like outside
      - how (hot|cold|warm) is it in {city}
      - (do I need|should I wear|should I take) (a coat|a jacket|a sweater|gloves|sunscreen)
      - can I wear shorts {when}
      - how should I dress {when}
      - how many degrees is it in {city}
    topic: [weather, forecast, temperature, rain, rainy, snow, sunny, sunshine, cloudy, storm,
      overcast, climate, shower, drizzle, thunderstorm, fog, foggy, frost, umbrella, raincoat,
      weatherman, hail, sleet, blizzard, snowfall, rainfall, precipitation]
    slots:
      city:
        ask:
          - Which city would you like the forecast for?
          - Please tell me a city, such as Berlin, or Paris, Texas.
        confirm: "{city}, is that right?"
      when:
        ask:
          - For when?
          - Please say a day or a time, such as today, or Friday afternoon.
        refuse:
          - {if: is_past(when), say: "Sorry, that's already past."}
          - {if: days_until(when) > 15, say: "Sorry, I can only see 15 days ahead."}
    recap: The weather in {city} {when}, is that right?
    do: forecast
    say: >
      [{result.notice} ]In {city} {when}, expect {result.sky} and {result.temperature}[, with
      a {result.rain} percent chance of rain].
    details:
      wind:
        words: [windy, windiness, breeze, breezy, gust]
        say: "[{result.notice} ]The wind in {city} {when} will reach {result.wind}."
      humidity:
        words: [humid, muggy, moisture, damp, sticky, water vapor]
        say: "[{result.notice} ]The humidity in {city} {when} will be about {result.humidity} percent."

states:
  idle:
    say: Would you like a forecast? Just name a city.
    again: Anything else?
    on:
      - {act: "yes", start: forecast}
      - {act: "no", say: "All right. Goodbye."}

phrases:
  sky:  # by WMO weather code
    - {if: code < 1, say: clear skies}
    - {if: code < 2, say: mostly clear skies}
    - {if: code < 3, say: some cloud}
    - {if: code < 45, say: overcast skies}
    - {if: code < 51, say: fog}
    - {if: code < 56, say: drizzle}
    - {if: code < 61, say: freezing drizzle}
    - {if: code < 66, say: rain}
    - {if: code < 71, say: freezing rain}
    - {if: code < 80, say: snow}
    - {if: code < 85, say: showers}
    - {if: code < 95, say: snow showers}
    - thunderstorms
  temperature:
    - {if: low != high, say: "{low} to {high} degrees"}
    - {if: abs(low) == 1, say: "{low} degree"}
    - "{low} degrees"
  sample: This is sample data, not a real forecast.
  no_forecast: Sorry, there is no forecast for {city(place)} for that time.
  unknown_city: Sorry, the weather service doesn't know {city(place)}.
  unreachable: Sorry, I can't reach the weather service at the moment.
