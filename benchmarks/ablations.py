"""Takes one kind of evidence away from a loaded bot. The weights stay as they are."""

from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

from nlu.language import load_language
from nlu.similarity.topics import Likeness

#: A rule that costs this much loses to skipping all its words.
OUT_OF_REACH = 1000.0
#: A middling likeness, so that the other features still decide between some task and none.
NEUTRAL = 0.3


def price_phrase_rules(extra):
    """All rules that join phrases, apart from those that make numbers and times."""
    grammar = load_language("en").grammar
    for rule in grammar.rules:
        is_for_values = Path(rule.place.file).stem.endswith(("numbers", "times"))
        if len(rule.daughters) > 1 and not is_for_values:
            object.__setattr__(rule, "cost", rule.cost + extra)
    for dotted in grammar.parser.automaton._dotted_rules.values():
        if dotted.completion:
            dotted.completion.cost = dotted.completion.rule.cost


@contextmanager
def without_phrase_rules(bot):
    """The domain has learnt its examples as usual. Only what users say is read word by word."""
    price_phrase_rules(OUT_OF_REACH)
    try:
        yield
    finally:
        price_phrase_rules(-OUT_OF_REACH)


@contextmanager
def without_similarity(bot):
    """Every sentence is equally like every task, and no word is like another."""
    interpreter = bot.services.interpreter
    alike = dict.fromkeys(interpreter.repertoire.profiles, NEUTRAL)
    likeness = Likeness(alike, alike, NEUTRAL, list(alike))
    of_words = ("likeness of a word", "like the slot's nouns and values")
    weights = {name: 0.0 for name in interpreter.model.weights if name.endswith(of_words)}
    with (
        patch.object(interpreter.repertoire.topics, "likeness", lambda _: likeness),
        patch.dict(interpreter.model.weights, weights),
    ):
        yield
