"""Spans of days, quotes that lead to a booking, and orders of several things."""

from pathlib import Path

import pytest

import dialog
from dialog.cli import main

SHOP = Path(__file__).parents[1] / "dialogues" / "shop"


@pytest.fixture(scope="module")
def after():
    bot = dialog.load(SHOP)

    def last_turn(*texts):
        talk = bot.conversation(now="2026-03-02T09:00")
        return [talk.start(), *map(talk.say, texts)][-1]

    return last_turn


@pytest.mark.parametrize(
    "days",
    [
        "from Friday to Monday",
        "March 6-9",
        "between March 6 and March 9",
        "on Friday for three days",
        "on Friday through Monday",
    ],
)
def test_one_phrase_gives_both_ends(after, days):
    slots = after(f"hire a canoe in Aston {days}").slots
    assert (slots["start"], slots["end"]) == ("2026-03-06", "2026-03-09")


@pytest.mark.parametrize(
    "texts",
    [
        ["moor a boat for 3 nights from March 6"],
        ["moor a boat from March 6 to March 9"],
        ["moor a boat on March 6", "until the 9th"],
        ["moor a boat on March 6 for 2 nights", "can we add one more night?"],
    ],
)
def test_nights_are_counted_however_they_are_said(after, texts):
    assert after(*texts).slots == {"boats": 1, "day": "2026-03-06", "nights": 3}


def test_a_noun_is_not_taken_for_a_verb_of_the_same_spelling(after):
    assert [call.name for call in after("can I get a mocha").calls] == ["pour"]


def test_a_final_refusal_ends_the_task(after):
    turn = after("I'd like a scone")
    assert (turn.text, turn.state) == ("They are sold out.", "idle")


def test_articles_and_prepositions_fit_their_values(after):
    assert after("an espresso").text == "Here is an espresso."
    turn = after("hire a canoe in Aston from Friday to Sunday")
    assert turn.text == "You have a canoe from Friday until Sunday."


def test_the_opening_question_can_be_reworded(after):
    assert after().text.endswith("Yes?")


def test_an_example_that_another_task_takes_is_reported(tmp_path):
    (tmp_path / "domain.yaml").write_text("""name: zoo
types: {animal: [goat]}
tasks:
  feed: {examples: ["feed the {animal}"], slots: {animal: {}}}
  watch: {examples: ["feed the goat"]}
""")
    (warning,) = dialog.load(tmp_path).warnings
    assert warning.place.line == 5
    assert warning.cause == '"feed the goat" is taken for "feed the {animal}" on line 4'


@pytest.mark.parametrize(("wanted", "status"), [("pour", 0), ("nothing", 1), ("pore", 2)])
def test_a_script_can_check_which_task_starts(tmp_path, wanted, status):
    (tmp_path / "domain.yaml").write_text((SHOP / "domain.yaml").read_text())
    (tmp_path / "actions.py").write_text("def hire(): ...\ndef pour(): ...\ndef serve(): ...\n")
    steps = f"[{{user: hello, starts: nothing}}, {{user: a mocha, starts: {wanted}}}]"
    (tmp_path / "tests.yaml").write_text(f"tests: [{{name: one, steps: {steps}}}]")
    assert main(["test", str(tmp_path)]) == status
