from datetime import datetime

import pytest

import dialog
from nlu.understanding.context import Act, Context

MONDAY = datetime(2026, 3, 2, 9, 0)
INN = """
name: inn
types:
  town: [Leeds, York, Bath]
  inn: {table: inns.csv, nouns: [hotel]}
details:
  address: {words: [location, street], say: It is in the High Street.}
  price: {words: [cost, how much], say: It is 80 pounds a night.}
  parking: {words: [car park], say: There is a car park.}
tasks:
  search:
    about: find a hotel
    examples:
      - find a hotel in {town}
      - I need a {stars} star hotel
      - find a hotel with {parking}
    slots:
      town: {ask: "In which town?"}
      stars: {type: number, optional: yes}
      parking: {type: yesno, optional: yes, any: yes}
    confirm: none
    say: I found a hotel in {town}.
  reserve:
    about: book a room
    examples:
      - book {rooms} rooms at {inn} {when}
      - reserve (it|a room) for {when}
    slots:
      inn: {ask: "At which hotel?"}
      when: {ask: "For when?"}
      rooms: {type: number, optional: yes, implied_by: {1: [for myself]}}
    confirm: delayed
    recap: Shall I book {inn} {when}?
    say: It is booked.
"""


@pytest.fixture(scope="session")
def inn(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inn")
    (folder / "domain.yaml").write_text(INN)
    (folder / "inns.csv").write_text("name\nNorth Star Hotel\nThe Black Swan\nRose and Crown\n")
    return dialog.load(folder)


@pytest.fixture
def rank(inn):
    """All candidates for a sentence, in a task and after a prompt."""

    def ranking(text, task=None, *prompt):
        interpreter = inn.services.interpreter
        context = Context(MONDAY, task, prompt=[Act.from_dict(act) for act in prompt])
        return interpreter.rank(interpreter.lattice(text, context), context)

    return ranking


@pytest.fixture
def acts(inn):
    """A sentence's acts in short: "start search", "town=York", "ask price", "yes"."""

    def short(act):
        if act.act == "inform":
            return f"{act.slot}={act.value}"
        return " ".join(filter(None, (act.act, act.task if act.act == "start" else act.slot)))

    def understand(text, task=None, *prompt):
        return [short(act) for act in inn.understand(text, task, prompt, MONDAY).acts]

    return understand
