"""What `Bot.understand` reports, stage by stage."""

from datetime import datetime
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

import dialog

MONDAY = datetime(2026, 3, 2, 9, 0)
WORDS = "take me to the third floor not no yes two up Barry library where is on and , ? uh back $ 5"


@cache
def bot(name):
    return dialog.load(name, {"source": "sample"} if name == "weather" else {})


def answer(domain, task, slot, text):
    acts = bot(domain).understand(text, task, [{"act": "ask", "slot": slot}], MONDAY).acts
    return next((act for act in acts if act.act == "inform" and act.slot == slot), None)


def test_a_well_formed_sentence_parses_whole():
    reading = bot("elevator").understand("please bring us to the floor that the library is on")
    assert (len(reading.trees), reading.skipped, reading.acts[-1].value) == (1, [], 2)
    assert "bring(e)" in reading.logical_form


def test_skipped_words_are_reported_and_cast_doubt():
    reading = bot("elevator").understand(
        "zzqx the third floor", "ride", [{"act": "ask", "slot": "floor"}]
    )
    assert (reading.skipped, reading.acts[-1].value, reading.acts[-1].doubtful) == (
        ["zzqx"],
        3,
        True,
    )


@pytest.mark.parametrize(
    "text", ["not zzqx the third floor", "never zzqx take me to the third floor"]
)
def test_a_stray_negation_leaves_no_request_standing(text):
    assert answer("elevator", "ride", "floor", text) is None


@pytest.mark.parametrize(
    ("text", "value", "is_doubtful"),
    [
        ("Saarbruecken", "Saarbrücken", None),
        ("saarbrucken", "Saarbrücken", None),
        ("Stutgart", "Stuttgart", True),
        ("Paris", "Paris", None),
        ("Paris, France", "Paris", None),
        ("Paris, TX", "Paris, Texas", None),
        ("in Portland Maine", "Portland, Maine", None),
        ("the weather in Kleinblittersdorf", "Kleinblittersdorf", True),
    ],
)
def test_names(text, value, is_doubtful):
    act = answer("weather", "forecast", "city", text)
    assert (act.value, act.doubtful) == (value, is_doubtful)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("the day after tomorrow", "2026-03-04"),
        ("next Friday", "2026-03-13"),
        ("the 1st", "2026-04-01"),
        ("3/4", "2026-03-04"),
        ("January 5th", "2027-01-05"),
        ("a week from Friday", "2026-03-13"),
        ("this weekend", "2026-03-07/2026-03-08"),
        ("Friday night", "2026-03-06T22:00/2026-03-07T06:00"),
        ("half past seven", "2026-03-02T19:30"),
        ("a quarter to eight tomorrow morning", "2026-03-03T07:45"),
        ("tomorrow at 17:15", "2026-03-03T17:15"),
        ("8 am", "2026-03-03T08:00"),
        ("in an hour and a half", "2026-03-02T10:30"),
        ("February 30th", "2026-02-30"),
    ],
)
def test_times(text, value):
    assert answer("weather", "forecast", "when", text).value == value


@pytest.mark.parametrize(
    ("text", "value"),
    [("$12.50", 12.5), ("twelve dollars and five cents", 12.05), ("a grand", 1000), ("0.1", 0.1)],
)
def test_money(text, value):
    assert answer("bank", "transfer", "amount", text).value == value


@pytest.mark.parametrize("name", ["Mark", "mark", "Jean-Luc Picard", "Dr. Søren Kjær"])
def test_a_name_that_is_also_a_word_comes_back_as_typed(name):
    acts = bot("bank").understand(f"send $5 to {name} from savings").acts
    assert {act.slot: act.value for act in acts}["recipient"] == name


@given(
    st.one_of(
        st.text(max_size=30), st.lists(st.sampled_from(WORDS.split()), max_size=12).map(" ".join)
    )
)
def test_any_text_is_an_ordinary_turn_and_always_the_same(text):
    turns = [bot("elevator").conversation(MONDAY).say(text) for _ in range(2)]
    assert turns[0].text
    assert turns[0].as_dict() == turns[1].as_dict()


def test_an_utterance_past_the_limit_is_answered_unread():
    turn = bot("elevator").conversation().say("third floor " * 100)
    assert "1,000 characters" in turn.text
    assert turn.reading is None


def test_the_most_ambiguous_utterance_below_the_limit_gets_a_reading():
    assert bot("elevator").understand("of the floor on the floor " * 38).trees
