"""What a short domain gets without a word from its author."""

from itertools import product

import pytest
import yaml

import dialog

PETS = """
name: pets
types: {town: [Leeds, York]}
tasks:
  search:
    examples: ["find a vet in {town}", "are there any vets near {town}"]
    slots: {town: {ask: "In which town?"}}
    confirm: none
    do: search
    say: There is a surgery in {town}.
    details: {price: {words: [cost], say: It is $40.}}
  visit:
    examples: ["book a visit in {town} {when}", "I need an appointment"]
    slots: {town: {ask: "In which town?"}, when: {ask: "For when?"}}
    confirm: delayed
    recap: A visit in {town} {when}?
    do: visit
  password:
    examples: [reset my password, I am locked out of my account]
    say: Use the link on our page.
  vaccines:
    examples: [which vaccinations does a puppy need]
    say: Three in the first year.
"""


@pytest.fixture
def bot(write):
    actions = dict.fromkeys(("search", "visit"), lambda **_: None)
    return dialog.load(write("domain.yaml", PETS), actions=actions)


@pytest.fixture
def talk(bot):
    talk = bot.conversation(now="2026-03-02T09:00")
    talk.start()
    return talk


def starts(reading):
    return [act.task for act in reading.acts if act.act == "start"]


def test_a_word_that_the_lexicon_has_as_a_verb_is_a_noun_where_an_example_uses_it_so(bot):
    reading = bot.understand("I need a good vet in York")
    assert (starts(reading), reading.is_parsed_whole) == (["search"], True)


def test_the_next_task_takes_over_what_was_looked_for(talk):
    talk.say("find a vet in Leeds")
    assert talk.say("I need an appointment on Friday").text == "A visit in Leeds on Friday?"


def test_a_search_is_corrected_by_running_it_again(talk):
    talk.say("find a vet in Leeds")
    assert [call.args for call in talk.say("no, York").calls] == [{"town": "York"}]


def test_a_detail_of_a_finished_task_is_asked_for_in_other_words(talk):
    talk.say("find a vet in Leeds")
    assert "$40" in talk.say("how much do they charge?").text


def test_a_yes_may_be_urged_on(talk):
    talk.say("find a vet in Leeds")
    talk.say("book a visit in York on Friday")
    assert [call.name for call in talk.say("yes, finally").calls] == ["visit"]


def test_a_complaint_asks_for_its_remedy(bot):
    assert starts(bot.understand("cant get into my account")) == ["password"]


def test_a_slip_is_mended_before_sentences_are_compared(bot):
    assert starts(bot.understand("tell me about vacinations")) == ["vaccines"]


def test_every_example_counts_where_there_are_too_many_to_parse(write):
    verbs = ["wash", "paint", "repair", "sell", "lend", "weigh", "wrap", "polish", "move", "lock"]
    things = ["boat", "fence", "piano", "ladder", "kettle", "mirror", "tent", "lamp", "clock"]
    frames = ["{} my {}", "please {} the {}", "can you {} a {}", "{} that old {}"]
    frames += ["I want to {} our {}", "who will {} this {}", "help me {} his {}", "go and {} a {}"]
    tasks = {
        f"{verb}_{thing}": {"examples": [f.format(verb, thing) for f in frames], "say": "Done."}
        for verb, thing in product(verbs, things)
    }
    bot = dialog.load(write("domain.yaml", yaml.safe_dump({"name": "jobs", "tasks": tasks})))
    profiles = bot.services.interpreter.repertoire.profiles.values()
    assert all(len(each.patterns) < len(frames) <= len(each.wordings) for each in profiles)
    for name in list(tasks)[::11]:
        assert all(starts(bot.understand(text)) == [name] for text in tasks[name]["examples"])
