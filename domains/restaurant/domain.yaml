name: restaurant
about: Finds a restaurant in a made-up town, and tells how to reach it.

settings:
  restaurants: restaurants.csv

types:
  food:
    values: [afghan, african, {asian oriental: [asian, oriental]}, australasian, australian,
      austrian, {barbeque: [barbecue, bbq]}, basque, belgian, bistro, brazilian, british,
      canapes, cantonese, caribbean, catalan, chinese, christmas, corsican, creative,
      crossover, cuban, danish, eastern european, english, eritrean, european, french,
      fusion, {gastropub: [gastro pub, pub]}, german, greek, halal, hungarian, indian,
      indonesian, international, irish, italian, jamaican, japanese, korean, kosher,
      latin american, lebanese, malaysian, mediterranean, mexican, middle eastern,
      modern american, modern british, modern european, moroccan, north african,
      {north american: [american]}, north indian, {panasian: [pan asian]}, persian, polish,
      polynesian, portuguese, romanian, russian, scandinavian, scottish,
      {seafood: [sea food, shellfish]}, singaporean, south african, south indian, spanish,
      {steakhouse: [steak house, steak]}, swedish, swiss, tex mex, thai, traditional,
      turkish, tuscan, unusual, vegan, vegetarian, venetian, vietnamese, welsh, world]
    say:
      - if: >
          food in ['barbeque', 'bistro', 'canapes', 'creative', 'crossover', 'fusion', 'gastropub',
          'halal', 'international', 'kosher', 'seafood', 'steakhouse', 'traditional', 'unusual',
          'vegan', 'vegetarian', 'world']
        say: "{food}"
      - "{capitalised(food)}"
  area:
    values:
      - centre: [center, central, centrally, downtown]
      - north: [northern, northside]
      - south: [southern, southside]
      - east: [eastern, eastside]
      - west: [western, westside]
  price:
    values:
      - cheap: [cheaper, cheapest, cheaply, inexpensive, less expensive, least expensive, low priced,
          low cost, low price, budget, affordable]
      - moderate: [moderately, mid, midrange, medium, middling, reasonable, reasonably, fair, fairly priced,
          not too expensive, average priced]
      - expensive: [expensively, pricey, upscale, upmarket, high end, high priced, high class, fancy,
          posh, fine dining, luxury]

tables:
  restaurants:
    file: restaurants
    row: [restaurant, place, eatery, establishment, venue, spot]
    words: [town, city, eat, dine, dining, dinner, lunch, meal]
    columns:
      name: {type: restaurant}
      food:
        words: [serving, offering, with]
        nouns: [cuisine, food type]
        adjective: yes
        say: "{name} serves {food} food."
      area:
        words: [in the]
        nouns: [part, side, end, neighbourhood, neighborhood, district, region, section]
      price:
        words: [costing]
        nouns: [price range, pricing, cost]
        adjective: yes
        say: "{name} is in the {price} price range."
      address: {type: text, nouns: [street, location, directions], say: "{name} is at {address}."}
      phone: {type: text, nouns: [number], say: "The phone number of {name} is {phone}."}
      postcode: {type: text, nouns: [post code, postal code, zip code, zip, zipcode, area code]}
    say: "{name} serves {food} food in the {area}, in the {price} price range."

greeting: Hello, I can find you a restaurant.

tasks:
  find:
    about: find a restaurant
    search: restaurants
    examples:
      - I'm looking for a {price} {food} restaurant in the {area}
      - (recommend|suggest) a restaurant
      - I want {food} food
      - I want to eat [something]
      - where can I (eat|get {food} food)
      - I'm hungry
    topic: [restaurant]
    slots:
      food: {ask: "What kind of food would you like?"}
      area: {ask: "In which part of town?"}
      price: {ask: "Should it be cheap, moderate or expensive?"}
    confirm: none
    offer: How about {name}? It serves {food} food in the {area}, and is in the {price} price range.
    say: Good choice. {name} is at {address}.

states:
  idle:
    say: What are you looking for?
    again: Anything else?
    on:
      - {act: "no", say: "Enjoy your meal. Goodbye."}
