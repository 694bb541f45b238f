# What the task matcher needs to know about English words, after rewriting.

# Words that say little about the topic. They neither call for a task nor speak against one.
light: [be, have, do, make, get, put, take, give, use, keep, let, say, see, come, find, look, try,
  want, need, like, know, tell, show, check, help, think, mean, expect, suppose, happen, seem, thank,
  thing, stuff, bit, lot, kind, sort, type, way, place, information, one, all, both, mine, ours,
  yours, his, hers, theirs, number, my, own, plural, past, negated, fully, further, more, most, less, least,
  can, could, will, would, shall, should, may, might, must, how, why, else, other,
  just, also, only, actually, already, maybe, perhaps, possibly, probably, then, rather, again,
  instead, suggested, after_all, anyway, anymore, yet, though, at_all, for_now, at_once, first, later, too, so,
  slightly, pretty, exactly, quickly, quick, fast, soon, urgently, directly, really, usual, today,
  on, off, out, in, over, away, along, around, ahead, either, in_the_first_place, some, little, new,
  ok, okay, fine, current, likely, supposed, expected, update, updated, remain, possible, exact,
  plan, option, available, prefer, preferably, specifically, especially, sometime, total, catch,
  listing]

# Light words whose comparative is not: "quick!" says little, but "a quicker way" does.
grades: [quick, fast]

# These do not say who is meant, as "mum" does, so they are never taken for a name.
nobodies: [friend, pal, buddy, colleague, coworker, relative, acquaintance, contact, family, person,
  people, fund, total, need]

# A clause that has one of these words, and otherwise only those of the next list, is a yes.
approving: [right, correct, correctly, fine, good, great, perfect, perfectly, ok, okay, alright, excellent,
  wonderful, lovely, cool, awesome, nice, super, brilliant, fantastic, accurate, splendid, terrific, ideal,
  acceptable, amazing, suitable, satisfactory, agreeable, valid, exactly, precisely, exact, suit, work,
  confirm, confirmation, agree, approve, approval, accept, proceed, grant, permission, satisfy, happy,
  nail, fabulous, superb]

# Beside a yes, these add nothing that could be a condition: "that is absolutely the right choice".
assenting: [SAID, WANT, IT, USER, BOT, ONE, HEAD, THAT, EVERY, SOME, ELIDED, be, have, get, do, go, sound,
  look, seem, feel, say, hear, understand, think, believe, guess, mention, ask, will, would, should, can, may, past,
  plural, my, all, both, just, so, also, then, actually, pretty, absolutely, totally, completely, entirely,
  indeed, certainly, surely, well, much, enough, sure, ahead, out, choice, option, plan, idea, detail,
  information, thing, answer, job, deal, need, purpose, requirement, selection, fit]

# Said of a slot of the type yesno, these mean no.
switching_off: ["off", disable, deactivate, remove, hide, mute, omit, skip, drop, lose, stop, cancel,
  unnecessary]

# A question word asks for a detail that has one of these nouns, the earlier the more surely.
asked_by:
  WHERE: [address, location, place, venue, street, area, city]
  WHEN: [time, date, day, hour, year]
  HOW_MANY: [price, cost, fare, fee, rate, amount, total, balance]
  WHO: [name, person, director, author, artist, singer, driver, owner]

# They agree to a proposal, but after "hold on" they may only end the pause.
acknowledgements: [ok, okay, k, alright, all right, right, sure, okey]

# An answer that no list has begins at the start, or after one of these: "call it the launch".
before_answers: ["", it, "'s", is, be, as, called, named, titled, just]

# Words that are close enough to stand in for each other in a task's examples.
kin:
  - [WANT, get, have, order, buy, book, find, search, arrange, request, make, place, organise, organize,
    locate, catch]
  - [KNOW, WANT, get, check, see, find, search, hear, give, show, read]
  - [send, transfer, wire, move, pay, give, remit, shift, put]
  - [set, create, make, add, schedule, start, put]
  - [set, change, adjust]
  - [arrive, come]
  - [cancel, delete, remove, erase, drop]
  - [clear, delete, erase]
  - [stop, end, halt, finish]
  - [change, modify, alter, update, edit, move, reschedule, switch, shift, bump, postpone]
  - [play, hear, listen, put]
  - [put, stick, pop, throw]
  - [see, visit, meet, find, talk, speak, look]
  - [call, phone, ring, dial]
  - [turn, switch]
  - [quick, fast]
  - [WHAT, HOW_MANY]
  - [press, push, hit, select]
  - [deliver, bring, send, take, carry]
  - [pick, collect, fetch]
  - [borrow, rent, hire]
  - [work, sit, live, stay, teach, study]
  - [meeting, appointment, class, lecture, seminar, interview, exam, session, talk, course, lesson]
  - [office, room, desk, lab, laboratory, department, institute, section, unit, ward, clinic, group]
  - [song, track, tune, music]
  - [price, cost, fare, fee, charge, rate]
  - [trip, journey, connection, route]
  - [open, opening, close, closing, shut]
  - [person, people, guest, adult, passenger, child, kid]

# The nouns by which people name a slot of a built-in type: "wrong day".
nouns:
  when: [time, day, date, hour]
  money: [amount, sum, money, figure]
  duration: [duration, length, time]
  number: [number, quantity]
  ordinal: [position]
  name: [name, person]
  code: [code, number]
  text: [text, message, wording]

# Where sentences are compared, these stand for any value of their type.
stand_ins: {when: tomorrow, number: two, name: someone, text: something}

# A task whose first example begins with one of these changes nothing, so it can be run again.
looking: [find, search, show, list, browse, recommend, suggest, compare]

# Words that any question about a table may have.
asking: [list, name, call, go, exist, available, include, contain, belong, feature, appear, date, total,
  different, many, altogether, catalogue, catalog, collection, library, stock, anterior,
  good, nice, great, cool, lovely, wonderful, decent, favourite, favorite, particular, random]

# A column with one of these nouns answers "where".
places: [address, location, area, city, town, country, room, floor, shelf, aisle, place]

# What people say of a column of numbers that has one of these nouns, or one of these types.
measures:
  - nouns: [year, date, decade, era]
    types: [when]
    verbs: [release, publish]
    questions: [WHEN]
    more: [new, recent, late, young, modern]
    less: [old, early]
  - nouns: [price, cost, fare, fee]
    types: [money]
    verbs: [cost]
    questions: [HOW_MANY]
    more: [expensive, dear, pricey, costly]
    less: [cheap, inexpensive, affordable]
  - {nouns: [length, duration], types: [duration], verbs: [last], more: [long], less: [short]}
  - {nouns: [page], types: [], more: [long, thick], less: [short, thin]}
  - {nouns: [age], types: [], more: [old], less: [young]}
  - {nouns: [height, altitude, elevation], types: [], more: [tall, high], less: [short, low]}
  - {nouns: [weight, mass], types: [], verbs: [weigh], more: [heavy], less: [light]}
  - {nouns: [size, population, capacity], types: [], more: [big, large], less: [small]}
  - {nouns: [distance], types: [], more: [far, distant], less: [near, close]}
  - {nouns: [rating, score, star], types: [], verbs: [rate], more: [good], less: [bad]}
  - {nouns: [speed], types: [], more: [fast, quick], less: [slow]}
