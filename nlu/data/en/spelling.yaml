# What the tokenizer and the names stage need to know about written English.

clitics: ["n't", "'s", "'m", "'re", "'ve", "'d", "'ll"]

in_full: {"n't": not, "'s": is, "'m": am, "'re": are, "'ve": have, "'d": would, "'ll": will}

# Spellings that stand for other words.
contractions:
  "can't": can n't
  cannot: can not
  cant: can n't
  "won't": will n't
  wont: will n't
  "shan't": shall n't
  "ain't": is n't
  "let's": let us
  lets: let us
  dont: do n't
  doesnt: does n't
  didnt: did n't
  isnt: is n't
  arent: are n't
  wasnt: was n't
  wouldnt: would n't
  couldnt: could n't
  shouldnt: should n't
  havent: have n't
  im: i 'm
  iam: i am
  ive: i 've
  youre: you 're
  thats: that 's
  wat: what
  whats: what 's
  wheres: where 's
  whos: who 's
  hows: how 's
  theres: there 's
  wanna: want to
  gonna: going to
  gotta: have to
  lemme: let me
  gimme: give me
  prof: professor
  dr: doctor
  mister: mr

# A full stop after one of these does not end the sentence.
abbreviations: [prof, dr, mr, mrs, ms, st, mt, ft, ave, blvd, rd, apt, inc, dept, jr, sr, nr, vs, etc, approx,
  jan, feb, mar, apr, jun, jul, aug, sep, sept, oct, nov, dec, mon, tue, tues, thu, thur, thurs, fri]

symbols: {"&": and, "@": at}
# Regular expressions for what the tokenizer cannot know of itself.
patterns:
  ordinal: '\d+(?:st|nd|rd|th)(?![^\W\d_])'
  # What makes "830" and "8.30" times of day when it follows them.
  after_an_hour: '\s?[ap]\.?m\b'
  # Words that are more than letters, and apostrophes that are tokens of their own.
  word: "(?<![\\w'’])[ap]\\.m\\b\\.?|(?<=[\\d\\s])['’]s\\b"
  symbol: "(?<=s)['’](?!\\w)"
  # What may follow a town's name: "Portland, OR", "Washington D.C."
  region: ', ?(?!OK)[A-Z][A-Za-z]\b|,? [A-Z]\.[A-Z]\b\.?'
month_first: yes
thousands_separator: ","
decimal_separator: "."

# A name may be said with or without these in front.
titles: [professor, doctor, mr, mrs, ms, miss, sir, dame, herr, frau]
articles: [the]
# What stands before the noun in "the song Help".
pointing: [the, that, this, their, his, her]
# The first joins the items of a list. None is part of a title that no table has.
joining: [and, or, but]
# These may be part of one, although they also stand before titles.
inside_titles: [to]
# In a name, each of these may also be typed the other way: "Blowin'", "Rock 'n' Roll".
respellings: {"in'": ing, " 'n' ": " and ", " n' ": " and "}
# Their capital is no sign of a name.
capitalised: [i]
# Between a name and what sets it apart from its namesakes: "Paris in Texas".
qualifying: [in]

# Letters that may be written out, besides being written without their accents.
written_out: {ä: ae, ö: oe, ü: ue, å: aa, ø: oe}

# Correct words that are often typed, or recognised, for others.
confusions:
  sent: [send]
  too: [to]
  forth: [fourth]
  their: [there]
  were: [where]
  whether: [weather]
  weather: [whether]
  flour: [floor]
  fro: [from, for]
  form: [from]
  tree: [three]
  fist: [first]
  firth: [fifth, first]

# Replacements, in order, that give words which sound alike the same key.
sounds:
  - ["ph|v", f]
  - ["s?ch|sh", x]
  - ["c(?=[eiy])|z", s]
  - ["ck|c|q|g", k]
  - ["th|d", t]
  - [b, p]
  - ["(?<=.)[hw]", ""]
  - ["[aeiouy]+", a]
  - ["(.)\\1+", "\\1"]
  - ["(?<=...)a$", ""]
