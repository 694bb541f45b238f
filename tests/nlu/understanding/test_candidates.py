"""What candidates there are, and the constraints that hold whatever the weights."""

from datetime import datetime
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nlu.understanding.context import Context
from nlu.understanding.scoring.model import Model

RECAP = {"act": "confirm", "values": {"inn": "The Black Swan", "when": "2026-03-03"}}
WORDS = "find book a hotel room in at York Leeds not no yes two 4 star Swan tomorrow and where it ?"


def fillings_in(ranking):
    return [
        f for candidate in ranking.candidates for role in candidate.roles for f in role.fillings
    ]


@pytest.fixture(params=range(8))
def any_weights(request, inn, monkeypatch):
    interpreter, chance = inn.services.interpreter, Random(request.param)
    table = {name: [chance.uniform(-8, 8)] for name in interpreter.model.weights}
    monkeypatch.setattr(interpreter, "model", Model(table, ()))


def test_candidates_differ_in_task_and_not_only_in_parse(rank):
    tasks = {tuple(each.tasks) for each in rank("I need a room in a hotel").candidates}
    assert {("search",), ("reserve",), ()} <= tasks


@settings(max_examples=60)
@given(words=st.lists(st.sampled_from(WORDS.split()), min_size=1, max_size=8))
def test_laws_of_all_candidates(inn, words):
    interpreter, context = inn.services.interpreter, Context(datetime(2026, 3, 2))
    ranking = interpreter.rank(" ".join(words), context)
    assert any(not each.tasks for each in ranking.candidates), "not for me is always among them"
    assert all(each.found.type is each.slot.type for each in fillings_in(ranking))
    for each in ranking.candidates:
        assert each.score == pytest.approx(interpreter.model.score(each.evidence()))
        assert [role.clause.number for role in each.roles] == [*range(len(each.parse.clauses))]


@pytest.mark.usefixtures("any_weights")
def test_a_denied_value_is_never_given(acts):
    for text in ("not in York", "I don't want a hotel in York", "anywhere but York"):
        assert "town=York" not in acts(text, "search", {"act": "ask", "slot": "town"})


@pytest.mark.usefixtures("any_weights")
def test_no_weights_make_a_yes_of_anything_else(acts):
    for text in ("that is not right", "make it Friday", "is that right?", "a nice hotel", "no"):
        assert "yes" not in acts(text, "reserve", RECAP)


@pytest.mark.usefixtures("any_weights")
def test_similarity_gives_no_value(acts):
    found = acts("Sheffield or Manchester", "search", {"act": "ask", "slot": "town"})
    assert not [each for each in found if each.startswith("town=")]
