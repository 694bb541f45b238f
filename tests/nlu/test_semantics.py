"""English sentences are true in just the worlds where set theory says that they are."""

from functools import cache
from itertools import combinations, product

import pytest

import nlu
from nlu.logic import Model, NoTruthConditionsError, scope_readings
from nlu.meaning.sentences import literal_language
from nlu.syntax.chart import Chart, Parser
from nlu.syntax.resource_notation import read_resource_grammar
from nlu.words.vocabulary import Vocabulary

DOGS, CATS, PEOPLE = {"d1", "d2", "d3"}, {"c1"}, {"ada", "bob"}
NOUNS = {"dog": DOGS, "cat": CATS, "person": PEOPLE, "ada": "ada", "bob": "bob"}


def subsets(things):
    things = sorted(things)
    return [set(each) for size in range(len(things) + 1) for each in combinations(things, size)]


def world(nouns=NOUNS, **verbs):
    """Each verb comes with its agents, or with its pairs of agent and theme."""
    facts = {"present": set(), "agent": set(), "theme": set()}
    for verb, doers in verbs.items():
        events = {f"{verb} {doer}": doer if isinstance(doer, tuple) else (doer,) for doer in doers}
        facts[verb] = set(events)
        facts["present"] |= set(events)
        for event, participants in events.items():
            for role, participant in zip(("agent", "theme"), participants, strict=False):
                facts[role].add((event, participant))
    return Model(nouns | facts)


@cache
def readings(sentence):
    return list(scope_readings(next(nlu.logical_forms(sentence))))


def truths(sentence, model):
    return [model.evaluate(reading) for reading in readings(sentence)]


@pytest.mark.parametrize(
    ("subject", "numbers"),
    [
        ("Two dogs", {2, 3}),
        ("Exactly two dogs", {2}),
        ("Only two dogs", {2}),
        ("At most two dogs", {0, 1, 2}),
        ("At least three dogs", {3}),
        ("At least twenty one dogs", set()),
        ("More than two dogs", {3}),
        ("No more than two dogs", {0, 1, 2}),
        ("Fewer than two dogs", {0, 1}),
        ("Two or more dogs", {2, 3}),
        ("Zero dogs", {0}),
        ("Not all dogs", {0, 1, 2}),
        ("The dogs", {3}),
        ("The three dogs", {3}),
        ("The two dogs", set()),
        ("None of the dogs", {0}),
        ("Most of the dogs", {2, 3}),
        ("Exactly two of the dogs", {2}),
    ],
)
def test_counting(subject, numbers):
    for barkers in subsets(DOGS | CATS):
        assert truths(f"{subject} bark.", world(bark=barkers)) == [len(barkers & DOGS) in numbers]


@pytest.mark.parametrize(
    ("sentence", "is_true"),
    [
        ("Everyone sleeps.", lambda sleep: sleep >= PEOPLE),
        ("Somebody sleeps.", lambda sleep: sleep & PEOPLE),
        ("Nobody sleeps.", lambda sleep: not sleep & PEOPLE),
        ("No one sleeps.", lambda sleep: not sleep & PEOPLE),
        ("Not everyone sleeps.", lambda sleep: PEOPLE - sleep),
        ("Everyone but Ada sleeps.", lambda sleep: "bob" in sleep),
        ("Ada and Bob sleep.", lambda sleep: sleep >= PEOPLE),
        ("Neither Ada nor Bob sleeps.", lambda sleep: not sleep & PEOPLE),
        ("Not every dog sleeps.", lambda sleep: DOGS - sleep),
        ("Every dog or cat sleeps.", lambda sleep: sleep >= DOGS | CATS),
        ("Every dog and cat sleeps.", lambda sleep: sleep >= DOGS | CATS),
        ("No dogs or cats sleep.", lambda sleep: not sleep & (DOGS | CATS)),
        ("Every dog or a cat sleeps.", lambda sleep: sleep >= DOGS or sleep & CATS),
    ],
)
def test_subjects(sentence, is_true):
    for sleepers in subsets(DOGS | CATS | PEOPLE):
        assert truths(sentence, world(sleep=sleepers)) == [bool(is_true(sleepers))]


@pytest.mark.parametrize(
    ("sentence", "is_true"),
    [
        ("Every dog barks or sleeps.", lambda bark, sleep: bark | sleep >= DOGS),
        ("A dog barks and sleeps.", lambda bark, sleep: bark & sleep),
        ("No dog barks or sleeps.", lambda bark, sleep: not (bark | sleep) & DOGS),
        ("A dog neither barks nor sleeps.", lambda bark, sleep: DOGS - bark - sleep),
        ("Every dog barks or does not sleep.", lambda bark, sleep: sleep & DOGS <= bark),
        ("Every dog that barks sleeps.", lambda bark, sleep: bark <= sleep),
        ("If a dog barks, every cat sleeps.", lambda bark, sleep: not bark or sleep >= CATS),
        ("Every cat sleeps if a dog barks.", lambda bark, sleep: not bark or sleep >= CATS),
        ("A dog barks only if a cat sleeps.", lambda bark, sleep: not bark or sleep & CATS),
        ("Every cat sleeps unless a dog barks.", lambda bark, sleep: bark or sleep >= CATS),
        ("Every dog barks and a cat sleeps.", lambda bark, sleep: bark >= DOGS and sleep & CATS),
        ("Every dog barks or a cat sleeps.", lambda bark, sleep: bark >= DOGS or sleep & CATS),
    ],
)
def test_connectives(sentence, is_true):
    for bark, sleep in product(subsets(DOGS), subsets(DOGS | CATS)):
        assert truths(sentence, world(bark=bark, sleep=sleep)) == [bool(is_true(bark, sleep))]


def test_negation_has_both_scopes():
    for barkers in subsets(DOGS):
        expected = [not barkers, barkers != DOGS]
        assert truths("Every dog does not bark.", world(bark=barkers)) == expected


def test_everyone_loves_someone():
    for love in subsets(product(PEOPLE, PEOPLE)):
        each_their_own = all(any((x, y) in love for y in PEOPLE) for x in PEOPLE)
        one_for_all = any(all((x, y) in love for x in PEOPLE) for y in PEOPLE)
        assert truths("Everyone loves someone.", world(love=love)) == [each_their_own, one_for_all]


@pytest.mark.parametrize(
    ("sentence", "is_true"),
    [
        ("Every dog is red or black.", lambda red, black: red | black == DOGS),
        ("No red dog is black.", lambda red, black: not red & black),
        ("There are exactly two red dogs.", lambda red, black: len(red) == 2),
        ("Ada is not a dog.", lambda red, black: True),
    ],
)
def test_the_copula_needs_no_event(sentence, is_true):
    for red, black in product(subsets(DOGS), repeat=2):
        model = Model(NOUNS | {"red": red, "black": black})
        assert truths(sentence, model) == [is_true(red, black)]


@pytest.mark.parametrize(
    "sentence",
    [
        "Open the door.",
        "Who sleeps?",
        "the red door",
        "Only dogs bark.",
        "Roughly ten dogs bark.",
        "This dog barks.",
        "Every dog loves itself.",
        "Every dog wants to sleep.",
        "Every dog was hungry.",
        "Everyone sleeps because a dog barks.",
    ],
)
def test_no_formula_is_better_than_a_wrong_one(sentence):
    with pytest.raises(NoTruthConditionsError):
        readings(sentence)


def test_each_amendment_parses_its_example():
    english = literal_language("en")
    parser = Parser(english.grammar.parser.automaton)
    parser.backbone = nlu.Grammar(english.grammar.rules, english.grammar.start).backbone
    parser.backbone.left_corners[0] = -1  # wants every category, so an example may be any phrase
    amendments = [rule for rule in english.grammar.rules if "literal" in rule.place.file]
    assert amendments
    for rule in amendments:
        lattice = Vocabulary(english, {}).lattice(rule.example)
        chart = Chart(parser, lattice.edges, len(lattice.tokens), look_ahead=False)
        ways = [way for node in chart.phrases[-1].get(0, {}).values() for way in node]
        assert any(getattr(label, "rule", None) is rule for _, _, label in ways), rule.example


def test_dropping_a_rule_that_is_not_there_is_a_mistake(write):
    with pytest.raises(nlu.AuthorError, match="there is no rule NP -> Name to drop"):
        read_resource_grammar([write("rules.txt", "start NP\ndrop NP -> Name")])
