"""From sentences to acts, in a first-draft domain that no weight was fitted on."""

import pytest

RECAP = {"act": "confirm", "values": {"inn": "The Black Swan", "when": "2026-03-03"}}


@pytest.mark.parametrize(
    ("text", "detail"),
    [
        ("where is it located?", "address"),
        ("whereabouts is it?", "address"),
        ("what's the price per night?", "price"),
        ("how expensive is it?", "price"),
        ("does it have parking?", "parking"),
    ],
)
@pytest.mark.parametrize("task", ["search", "reserve"])
def test_a_question_about_a_result_starts_nothing_and_fills_nothing(acts, task, text, detail):
    assert acts(text, task) == [f"ask {detail}"]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("I'd like one with parking", True),
        ("find one without parking", False),
        ("I don't care whether it has parking", "any"),
    ],
)
def test_a_slot_may_have_the_name_of_a_detail(acts, text, value):
    assert [each for each in acts(text, "search") if "parking" in each] == [f"parking={value}"]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("correct, where are they?", ["yes", "ask address"]),
        ("yes, do they serve breakfast?", ["yes"]),
        ("that all seems perfectly accurate", ["yes"]),
        ("that is the right option", ["yes"]),
    ],
)
def test_a_yes_stands(acts, text, wanted):
    assert acts(text, "reserve", RECAP) == wanted


@pytest.mark.parametrize(
    "text",
    ["yes, but where is it?", "okay, how do I get out of this?", "a better one would be good"],
)
def test_a_yes_with_a_reservation_does_not(acts, text):
    assert "yes" not in acts(text, "reserve", RECAP)


def test_pointing_at_a_result_moves_on_to_the_next_task(acts):
    assert acts("I want to reserve that hotel", "search") == ["start reserve"]


def test_plain_words_beat_part_of_a_name(acts):
    assert acts("I'd like a 2 star hotel") == ["start search", "stars=2"]
    assert "inn=North Star Hotel" in acts("book a room at the North Star")


def test_a_wording_implies_its_value_only_where_it_is_said(acts):
    assert "rooms=1" in acts("reserve a room for myself")
    assert acts("what's the address?", "reserve") == ["ask address"]


def test_a_task_is_found_by_words_that_no_example_has(acts):
    assert acts("could you suggest a motel near Bath") == ["start search", "town=Bath"]


@pytest.mark.parametrize("text", ["how do I boil an egg", "my knee hurts", "play some jazz"])
def test_other_talk_starts_nothing(acts, text):
    assert acts(text) == []
