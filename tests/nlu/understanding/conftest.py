from datetime import datetime
from pathlib import Path

import pytest

import dialog
from nlu.understanding.context import Act, Context

MONDAY = datetime(2026, 3, 2, 9, 0)


@pytest.fixture(scope="session")
def inn():
    return dialog.load(Path(__file__).parents[2] / "dialogues" / "inn")


@pytest.fixture
def rank(inn):
    """All candidates for a sentence, in a task and after a prompt."""

    def ranking(text, task=None, *prompt):
        interpreter = inn.services.interpreter
        context = Context(MONDAY, task, prompt=[Act.from_dict(act) for act in prompt])
        return interpreter.rank(text, context)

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
