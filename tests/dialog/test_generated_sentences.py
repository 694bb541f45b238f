"""No sentence crashes understanding. These are made from the grammars' own rules, by a seed."""

from functools import cache
from random import Random

import pytest

import dialog
from nlu.language import load_language
from nlu.syntax.rules import symbol_name
from nlu.words.vocabulary import Vocabulary

DOMAINS = {
    "en": ["elevator", "bank", "jukebox", "restaurant", "waiter", "routes", "flights", "eliza"],
    "de": ["elevator", "timetable"],
}
DEPTH, LONGEST = 4, 24


class Generator:
    """Expands rules at random. It ignores their features, so some results are ungrammatical."""

    def __init__(self, code, names):
        language = load_language(code)
        self.rules, self.random = language.grammar.rules, Random(13)
        self._made_by, self._used_in, self._words = {}, {}, {"N": list(names)}
        vocabulary = Vocabulary(language, {})
        for rule in self.rules:
            self._made_by.setdefault(symbol_name(rule.mother), []).append(rule)
            for at, daughter in enumerate(rule.daughters):
                if not isinstance(daughter, str):
                    self._used_in.setdefault(symbol_name(daughter), []).append((rule, at))
            for edge in vocabulary.lattice(rule.example).edges:
                self._words.setdefault(edge.symbol, []).append(edge.text)

    def sentence_with(self, rule):
        """Its phrase is put into a larger one, and that into another, a few times over."""
        text = self._daughters(rule, DEPTH)
        for _ in range(self.random.randrange(4)):
            if places := self._used_in.get(symbol_name(rule.mother)):
                rule, at = self.random.choice(places)
                text = self._daughters(rule, 1, {at: text})
        return " ".join(text.split()[:LONGEST])

    def _daughters(self, rule, depth, given={}):  # noqa: B006
        parts = enumerate(rule.daughters)
        return " ".join(given.get(at) or self._phrase(each, depth) for at, each in parts)

    def _phrase(self, category, depth):
        if isinstance(category, str):
            return category
        rules, words = (each.get(symbol_name(category)) for each in (self._made_by, self._words))
        if words and (not rules or self.random.random() < 0.5):
            return self.random.choice(words)
        rule = self.random.choice(rules or self.rules)
        return self._daughters(rule, depth - 1) if depth > 2 else rule.example


@cache
def bot(name, language="en"):
    return dialog.load(
        name, {"language": language} | ({"player": "none"} if name == "jukebox" else {})
    )


@pytest.mark.parametrize(
    ("language", "name"), [(code, name) for code, names in DOMAINS.items() for name in names]
)
def test_each_rule_in_some_sentence_is_an_ordinary_turn(language, name):
    tested, others = bot(name, language), DOMAINS[language]
    generator = Generator(language, tested.services.interpreter.words()[:300])
    for at, rule in enumerate(generator.rules[others.index(name) % 3 :: 3]):
        if at % 3 == 0:
            talk = tested.conversation(now="2026-03-02T09:00")
            talk.start()
        text = generator.sentence_with(rule)
        turn = talk.say(text)
        assert (text, turn.reading.error, bool(turn.text)) == (text, "", True)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("bank", "is $5 dollars more or less"),
        ("jukebox", "which shop has more shoes than any other shop"),
        ("jukebox", "which artist has fewer songs than any other artist"),
    ],
)
def test_a_comparison_is_read_without_a_failure(name, text):
    assert bot(name).understand(text).error == ""


def test_a_failure_is_logged_and_the_user_is_not_understood(monkeypatch, caplog):
    monkeypatch.setattr("nlu.understanding.interpreter.acts_of", lambda *_: 1 / 0)
    turn = bot("elevator").conversation().say("the third floor")
    assert "didn't understand" in turn.text
    assert (turn.reading.error, turn.calls) == ("ZeroDivisionError", [])
    assert "ZeroDivisionError" in caplog.text
    caplog.clear()
