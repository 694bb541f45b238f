"""When it is unsure of the task, the assistant asks."""

import json

import pytest

import dialog
from nlu.understanding.scoring import confidence

DESK = """
name: desk
types: {city: [Oslo, Rome]}
tasks:
  flight:
    about: Cancel a flight.
    examples: ["cancel my flight to {city}", "drop my flight booking"]
    slots: {city: {ask: "To which city?"}}
    confirm: none
    do: cancel_flight
    say: Your flight to {city} is cancelled.
  hotel:
    about: cancel a hotel
    examples: ["cancel my hotel in {city}", "drop my hotel booking"]
    slots: {city: {ask: "In which city?"}}
    confirm: none
    say: Your hotel in {city} is cancelled.
on:
  - {hear: when are you open, say: Always.}
"""
EITHER = "drop my Oslo booking"


@pytest.fixture
def bot(write):
    return dialog.load(write("domain.yaml", DESK), actions={"cancel_flight": lambda city: None})


@pytest.fixture
def talk(bot):
    talk = bot.conversation()
    talk.start()
    return talk


@pytest.fixture
def never_sure(monkeypatch):
    monkeypatch.setattr(confidence, "_SURE", 1.01)
    monkeypatch.setattr(confidence, "_SURE_WITHOUT_SLOTS", (1.01, 1.01))
    monkeypatch.setattr(confidence.Ranking, "_support", lambda _, part: 1 + isinstance(part, tuple))


@pytest.mark.usefixtures("never_sure")
class TestOneTask:
    def test_the_question_names_it_and_nothing_runs(self, talk):
        turn = talk.say("cancel my flight to Rome")
        assert (turn.text, turn.calls) == ("Do you want to cancel a flight?", [])
        assert (turn.reading.acts[0].task, turn.reading.acts[0].doubtful) == ("flight", True)
        assert turn.as_dict()["acts"] == [{"act": "suggest", "options": ["flight"]}]

    def test_a_yes_runs_it_with_the_values_that_were_given(self, bot, talk):
        talk.say("cancel my flight to Rome")
        resumed = bot.resume(json.loads(json.dumps(talk.snapshot())))
        assert resumed.say("yes").text == "Your flight to Rome is cancelled."

    def test_the_answer_may_change_a_value(self, talk):
        talk.say("cancel my flight to Rome")
        assert talk.say("yes, my flight to Oslo").calls[0].args == {"city": "Oslo"}

    def test_a_no_drops_it(self, talk):
        talk.say("cancel my flight to Rome")
        assert talk.say("no").text == "Sorry, I misunderstood. What can I do for you?"
        assert talk.say("yes").calls == []

    def test_silence_is_no_yes(self, talk):
        talk.say("cancel my flight to Rome")
        turn = talk.silence()
        assert (turn.text, turn.calls, turn.state) == ("", [], "idle")

    def test_an_unclear_answer_brings_the_question_again_and_then_ends_it(self, talk):
        talk.say("cancel my flight to Rome")
        assert talk.say("maybe").text == "Do you want to cancel a flight? Please say yes or no."
        assert talk.say("pardon?").text.startswith("Do you want to cancel a flight?")
        talk.say("maybe")
        assert talk.say("maybe").state == "idle"

    def test_without_about_it_quotes_an_example_and_the_open_task_waits(self, talk):
        talk.say("cancel my hotel")
        assert talk.say("yes").text == "In which city?"
        assert (
            talk.say("when are you open?").text == 'Do you mean something like "when are you open"?'
        )
        assert talk.say("yes").text == "Always. In which city?"

    def test_the_question_that_it_interrupted_can_still_be_answered(self, talk):
        talk.say("cancel my hotel")
        talk.say("yes")
        talk.say("when are you open?")
        assert talk.say("Rome").text == "Your hotel in Rome is cancelled."

    def test_a_recap_that_names_the_task_is_asked_in_its_place(self):
        talk = dialog.load("elevator").conversation()
        assert talk.say("take me to three").text == "Shall I take you to the third floor?"

    def test_in_german(self):
        talk = dialog.load("timetable", {"language": "de"}).conversation()
        assert talk.say("Ich suche eine Verbindung").text == "Möchten Sie eine Verbindung suchen?"

    def test_a_snapshot_is_refused_if_its_task_is_gone(self, talk, write):
        talk.say("cancel my flight to Rome")
        other = write("other.yaml", DESK.replace("  flight:", "  plane:"))
        with pytest.raises(dialog.SnapshotError):
            dialog.load(other, actions={"cancel_flight": print}).resume(talk.snapshot())


class TestTwoTasks:
    def test_the_question_names_both(self, talk):
        turn = talk.say(EITHER)
        assert sorted(turn.reading.acts[0].options) == ["flight", "hotel"]
        assert turn.text.startswith("Do you want to cancel a ")
        assert all(word in turn.text for word in ("flight", " or ", "hotel"))

    @pytest.mark.parametrize(
        ("answer", "place"), [("the first", 0), ("the second one", 1), ("the latter", 1)]
    )
    def test_its_place_picks_one(self, talk, answer, place):
        task = talk.say(EITHER).acts[0].options[place]
        text = talk.say(answer).text
        assert (task in text, "Oslo" in text) == (True, True)

    @pytest.mark.parametrize("answer", ["the hotel", "cancel a hotel", "I meant the hotel"])
    def test_its_words_pick_one(self, talk, answer):
        talk.say(EITHER)
        assert talk.say(answer).text == "Your hotel in Oslo is cancelled."

    def test_a_yes_picks_none(self, talk):
        talk.say(EITHER)
        turn = talk.say("yes")
        assert (turn.calls, turn.acts[0].act) == ([], "suggest")

    def test_another_request_goes_first(self, talk):
        talk.say(EITHER)
        assert talk.say("when are you open?").text == "Always."
