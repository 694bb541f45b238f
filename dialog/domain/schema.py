"""Every key of domain.yaml. The loader, the JSON Schema and docs/keys.md are all made from this."""

from dialog.files.shapes import (
    Anything,
    Either,
    Flag,
    Identifier,
    Key,
    ListOf,
    ListOfNames,
    MapOf,
    OneOf,
    Positive,
    Record,
    Shape,
)

FORMAT = 1
LEVELS = ("none", "implicit", "delayed", "explicit")  # from the weakest to the strongest
HOME_ACTS = ("yes", "no", "silence", "unclear", "cancel", "undo", "help", "greet", "thanks", "bye")

TEXT = Shape()
SENTENCES = ListOf(TEXT)
WORDS = ListOfNames(TEXT)
CASE = Record(
    "a case",
    {
        "if": Key(TEXT, "A condition. Without one, the case always applies."),
        "say": Key(TEXT, "The text, with {placeholders}.", is_required=True),
    },
)
REPLY_CASE = Record(
    "a case of a reply",
    {
        "if": CASE.keys["if"],
        "say": Key(TEXT, "The text, with {placeholders}."),
        "in_turn": Key(SENTENCES, "In place of `say`, texts that take turns."),
    },
)
REPLY = ListOf(Either(TEXT, REPLY_CASE))
VALUES = ListOfNames(Either(TEXT, MapOf(WORDS, key=TEXT)))
ASSIGNMENTS = MapOf(TEXT)
READ = Key(
    Identifier(),
    "A function in actions.py for what is not CSV. It takes the path and returns the rows as"
    " mappings, or None to have the file read as CSV.",
)

SETTING = Record(
    "a setting",
    {
        "default": Key(TEXT, "The value unless another is given.", is_required=True),
        "choices": Key(WORDS, "The only values allowed."),
    },
)
SCALE = Record(
    "a scale",
    {
        "from": Key(
            TEXT,
            "The lowest point: a number, or an expression over the settings.",
            is_required=True,
        ),
        "to": Key(TEXT, "The highest point.", is_required=True),
        "stretch": Key(
            Flag(),
            "Widen the scale to hold what the tables hold, unless a given setting fixes that end.",
        ),
        "at": Key(Identifier(), 'The memory that holds the present point, for "two up".'),
        "before": Key(Identifier(), 'The memory that holds the point before that, for "go back".'),
    },
)
TYPE = Record(
    "a type",
    {
        "values": Key(
            VALUES,
            "Its values, each perhaps with synonyms: `[small, {large: [big]}]`. On a scale, names"
            " for points.",
        ),
        "table": Key(
            TEXT,
            "A CSV file with its values, or a setting that names one. A column `aliases` holds"
            " synonyms, with `|` between.",
        ),
        "read": READ,
        "column": Key(TEXT, "The table's column of values. By default `name`, or the type's name."),
        "qualifiers": Key(
            WORDS,
            'Columns that tell namesakes apart, as in "Paris, Texas". Unqualified, the first row'
            " wins.",
        ),
        "open": Key(
            Flag(), "Also take names that are not listed, from their place in the sentence."
        ),
        "trusted": Key(Flag(), "With `open`, take what is not listed without asking for a yes."),
        "proper": Key(
            Flag(), "Its values are proper names, so with `open` it takes no mere phrase."
        ),
        "personal": Key(
            Flag(), "Take any name as typed, like the built-in type `name`, besides those listed."
        ),
        "scale": Key(SCALE, "Whole numbers that things move along."),
        "nouns": Key(WORDS, 'Nouns for the type, as in "third *floor*". By default its name.'),
        "say": Key(REPLY, "How to say a value, which has the type's name in the text."),
        "out_of_range": Key(
            REPLY, "The reply to a value off the scale, with {lowest} and {highest}."
        ),
    },
)
COLUMN = Record(
    "a column",
    {
        "type": Key(
            Identifier(),
            "Its type. By default the type of its name, or the built-in type that all its cells"
            " have, or else a new one with its cells as values.",
        ),
        "words": Key(
            WORDS, "What stands before its values: `[by, written by]`. Replies use the first."
        ),
        "nouns": Key(WORDS, "What it is called, besides its name."),
        "adjective": Key(Flag(), 'Its values can stand before a row\'s noun: "a *pop* song".'),
        "more": Key(WORDS, "For numbers, adjectives for high values: `[strong]`."),
        "less": Key(WORDS, "Adjectives for low values."),
        "optional": Key(Flag(), "Its cells may be empty, and the file may lack it."),
        "say": Key(REPLY, "How to state one of its cells, with the row's columns as placeholders."),
    },
)
TABLE = Record(
    "a table",
    {
        "file": Key(TEXT, "A CSV file, or a setting that names one.", is_required=True),
        "read": READ,
        "columns": Key(
            MapOf(Either(COLUMN, Identifier(), WORDS)),
            "Its columns. The first names the row. A name is short for `type`, and a list for"
            " `words`.",
            is_required=True,
        ),
        "location": Key(
            Identifier(),
            'The column that answers "where". A row\'s name can then be said in place of that'
            " value.",
        ),
        "words": Key(WORDS, "Other words that questions about it may use."),
        "row": Key(WORDS, "What a row is called: `[song, track]`. Replies use the first."),
        "label": Key(REPLY, "How to name a row in a list. By default, by its first column."),
        "say": Key(
            REPLY,
            "How to state one row, with its columns as placeholders. Without `row` and `label`,"
            " every answer is made of this.",
        ),
        "say_several": Key(REPLY, "How to state several rows that differ only in name."),
        "say_none": Key(REPLY, "The reply when no row has the values asked about."),
    },
)
OFFER = Record(
    "an offer",
    {
        "do": Key(
            Identifier(),
            "The function in actions.py that lists what can be offered, best first. It gets the"
            " slots before this one, and under this slot's name what was last offered.",
            is_required=True,
        ),
        "wish": Key(
            Identifier(),
            'An optional slot before this one, whose value ("later") counts for one offer only.',
        ),
        "say": Key(REPLY, "The question that offers a value.", is_required=True),
        "say_another": Key(REPLY, "The question for each offer after the first."),
        "say_none": Key(REPLY, "The reply when there is nothing to offer."),
        "say_no_other": Key(REPLY, "The reply when there is nothing else."),
    },
)
SLOT = Record(
    "a slot",
    {
        "type": Key(
            Identifier(),
            "One of the domain's types, or a built-in one. By default the slot's name.",
        ),
        "ask": Key(
            SENTENCES, "The question, then fuller ones for after a silence or a misunderstanding."
        ),
        "narrow": Key(
            ListOf(CASE), "Cases in which a value is kept but too broad, each with its question."
        ),
        "offer": Key(OFFER, "Its value is not asked for, but found and offered. It needs `echo`."),
        "words": Key(WORDS, 'Other nouns that name the slot, as in "wrong *place*".'),
        "many": Key(Flag(), "It holds a list."),
        "optional": Key(Flag(), "It is never asked for."),
        "default": Key(
            TEXT, "An expression for its value if none is said. It is then never asked for."
        ),
        "any": Key(Flag(), 'The user may have no preference, which gives the value "any".'),
        "implied_by": Key(
            MapOf(SENTENCES, key=TEXT),
            'By value, wordings of a request that give it: `{arrive: ["by {when}"]}`,'
            " `{1: [a ticket]}`. For a time, the value may be `now`.",
        ),
        "secret": Key(Flag(), "The server keeps its value out of logs and transcripts."),
        "refuse": Key(
            ListOf(CASE), "Cases in which a value is refused, each with its explanation."
        ),
        "echo": Key(REPLY, "How its value is said back among others: `from {origin}`."),
        "confirm": Key(REPLY, "The question that confirms this value alone."),
    },
    likely=("type", "ask"),
)
DETAIL = Record(
    "a detail",
    {
        "words": Key(WORDS, "Words that ask for it, besides its name."),
        "say": Key(REPLY, "The answer, with the action's {result}.", is_required=True),
    },
)
TASK = Record(
    "a task",
    {
        "about": Key(TEXT, 'What it does, in words that can follow "Do you want to": book a room.'),
        "examples": Key(
            SENTENCES,
            "Sentences that ask for it, with {slots}, (this|that) and [optional words].",
            is_required=True,
        ),
        "topic": Key(WORDS, "Words that call for it in any sentence."),
        "slots": Key(MapOf(SLOT), "What it needs to know, in the order of asking."),
        "search": Key(
            Identifier(),
            "A table in which it finds a row and offers it. Each column of names is then a slot,"
            " which is asked for only if it is under `slots`.",
        ),
        "offer": Key(REPLY, "How it offers a row, with the columns as placeholders."),
        "confirm": Key(
            OneOf(*LEVELS), "How its values are grounded, unless the setting `confirm` is given."
        ),
        "confirm_at_least": Key(OneOf(*LEVELS), "A level that no setting lowers."),
        "repeatable": Key(
            Flag(), "A second run replaces the first, so a correction simply runs it again."
        ),
        "echo": Key(Flag(), "With `delayed`, also say each value back with the next question."),
        "recap": Key(REPLY, "The question that confirms all its values."),
        "announce": Key(
            REPLY, "With implicit grounding, say this and wait for an objection before acting."
        ),
        "wait": Key(Positive(), "How many seconds to wait for that objection. By default 3."),
        "do": Key(Identifier(), "The function in actions.py to run."),
        "makes": Key(SENTENCES, "What it makes true in the world, with {slots}."),
        "set": Key(ASSIGNMENTS, "Memory to change when it is done, each to an expression."),
        "say": Key(REPLY, "The reply when it is done, with the action's {result}."),
        "details": Key(MapOf(DETAIL), "What can be asked about the result."),
        "go": Key(Identifier(), "The state to go to when it is done."),
    },
)
EDGE = Record(
    "a transition",
    {
        "hear": Key(
            SENTENCES,
            "Example sentences that take it. A {type} in one is a value for its condition, action"
            " and reply.",
        ),
        "pattern": Key(
            SENTENCES,
            "Word patterns that take it. A {name} in one is free text, unless a type with a list of"
            " values has that name.",
        ),
        "rank": Key(Positive(), "Of patterns that fit, the highest is taken. By default 1."),
        "event": Key(Identifier(), "The event that takes it."),
        "act": Key(OneOf(*HOME_ACTS), "The act that takes it, in place of the built-in reply."),
        "if": Key(TEXT, "A condition."),
        "do": Key(Identifier(), "The function in actions.py to run."),
        "set": Key(ASSIGNMENTS, "Memory to change."),
        "say": Key(REPLY, "The reply."),
        "start": Key(Identifier(), "A task to start."),
        "go": Key(Identifier(), "The state to go to. By default it stays."),
    },
)
EXPECTATION = Record(
    "an expectation",
    {
        "event": Key(Identifier(), "The event.", is_required=True),
        "after": Key(TEXT, "An expression for how many seconds it takes.", is_required=True),
    },
)
STATE = Record(
    "a state",
    {
        "say": Key(
            REPLY,
            "Its prompt: said after a misunderstanding, and on entering, unless by an event with"
            " a reply of its own.",
        ),
        "again": Key(
            REPLY, "Said on coming back to it from a task or an answer. By default nothing."
        ),
        "listen": Key(
            Positive(),
            "Seconds to wait for an answer. After repeated silence it returns to the first state."
            " By default it waits for ever.",
        ),
        "expect": Key(
            EXPECTATION, "An event that is due in this state. `uptake chat` simulates it."
        ),
        "on": Key(ListOf(EDGE), "Its transitions. The first that fits is taken."),
    },
)
WORLD = Record(
    "a world",
    {
        "things": Key(
            MapOf(WORDS),
            "By the noun for each kind, its things (`the round table`), its people (`Anna`, `you`)"
            " or narrower kinds.",
            is_required=True,
        ),
        "places": Key(
            MapOf(TEXT), "The kinds that are places, each with its preposition: `{table: on}`."
        ),
        "rules": Key(SENTENCES, "Sentences that always hold."),
        "facts": Key(SENTENCES, "Sentences that hold when a conversation begins."),
    },
)
HANDOVER = Record(
    "the handover",
    {
        "do": Key(Identifier(), "The function in actions.py that fetches a person."),
        "say": Key(REPLY, "The reply."),
    },
)
DOMAIN = Record(
    "a domain",
    {
        "name": Key(TEXT, "The domain's name.", is_required=True),
        "about": Key(TEXT, "One line on what it does."),
        "called": Key(WORDS, "Names that the assistant answers to."),
        "format": Key(OneOf(str(FORMAT)), f"The version of this file format. By default {FORMAT}."),
        "settings": Key(
            MapOf(Either(TEXT, SETTING)),
            "Settings with their defaults. A default that is a number, or yes or no, fixes the"
            " kind of value.",
        ),
        "memory": Key(
            MapOf(Anything()),
            "What a conversation remembers, each with an expression for its first value.",
        ),
        "types": Key(MapOf(Either(TYPE, VALUES)), "Types of value. A list is short for `values`."),
        "tables": Key(MapOf(TABLE), "Tables that users can ask about."),
        "world": Key(WORLD, "Things that users can state facts about and ask about."),
        "tasks": Key(MapOf(TASK), "What users can ask for."),
        "details": Key(
            MapOf(DETAIL), "Details of every task that has the slots which their texts name."
        ),
        "states": Key(MapOf(STATE), "Hand-written states. A conversation begins in the first."),
        "on": Key(ListOf(EDGE), "Transitions that every hand-written state has."),
        "greeting": Key(REPLY, "What the assistant says first."),
        "begin": Key(Identifier(), "A task to start with."),
        "help": Key(REPLY, 'The reply to "help" outside a task. By default, some of the examples.'),
        "handover": Key(HANDOVER, "What to do when the user asks for a person."),
        "currency": Key(
            OneOf("dollar", "euro", "pound"), "The currency of all money. By default dollar."
        ),
        "tries": Key(
            Positive(), "How many silences and misunderstandings in a row end a task. By default 3."
        ),
        "listen": Key(Positive(), "Seconds to wait for the answer to a question. By default 15."),
        "timeout": Key(Positive(), "Seconds that an action may take. By default 10."),
        "phrases": Key(
            MapOf(REPLY), "Texts that actions put into words with `context.say(name, **parts)`."
        ),
        "replies": Key(MapOf(TEXT), "Your own wording for built-in replies."),
    },
)
