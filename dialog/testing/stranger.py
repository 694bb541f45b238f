"""A user who says things at random, about half of them to the point."""

import re
from random import Random

from dialog.domain.model import Domain, Slot
from dialog.domain.phrasebook import load_phrasebook
from dialog.manager.turn import Turn
from dialog.testing.scripts import ScriptStep
from nlu.values.scale import Scale

_MOST_VALUES = 25


class Stranger:
    def __init__(self, domain: Domain) -> None:
        self._domain = domain
        self._words = load_phrasebook(domain.settings["language"]).stranger
        edges = domain.edges()
        self._events = [
            e.trigger.removeprefix("event:") for e in edges if e.trigger.startswith("event:")
        ]
        self._heard = [
            x.text for edge in edges if edge.understanding for x in edge.understanding.examples
        ]
        tasks = [task.understanding for task in domain.tasks.values()]
        self._heard += [word for task in tasks for word in (*task.topic[:3], *task.details)]
        self._slots = [slot for task in domain.tasks.values() for slot in task.slots.values()]

    def answer(self, turn: Turn, random: Random) -> ScriptStep:
        roll = random.random()
        if roll < 0.08:
            return ScriptStep("silence")
        if self._events and roll < (0.4 if turn.expects else 0.1):
            return ScriptStep("event", random.choice(self._events))
        if roll > 0.95:
            return ScriptStep("user", [self._sentence(turn, random) for _ in range(3)])
        if roll > 0.85:
            joint = random.choice(self._words["joints"])
            return ScriptStep(
                "user", self._sentence(turn, random) + joint + self._sentence(turn, random)
            )
        return ScriptStep("user", self._sentence(turn, random))

    def _sentence(self, turn: Turn, random: Random) -> str:
        if random.random() < 0.5 and (helpful := self._helpful(turn, random)):
            return helpful
        kinds = ["moves"] * 4 + ["nonsense"] + ["request"] * 2
        kinds += ["about_values"] * 3 * bool(self._slots) + ["questions"] * bool(
            self._domain.tables
        )
        kind = random.choice(kinds)
        if kind == "request":
            return self._request(random)
        sentence: str = random.choice(self._words[kind])
        if kind == "questions":
            table = random.choice(list(self._domain.tables.values())).data
            return sentence.format(
                value=random.choice([*random.choice(table.rows or [{"": ""}]).values()])
            )
        if kind == "about_values":
            slot = random.choice(self._slots)
            value, other = self._value(slot, random), self._value(slot, random)
            return sentence.format(value=value, other=other, slot=slot.name.replace("_", " "))
        return sentence

    def _helpful(self, turn: Turn, random: Random) -> str:
        for act in reversed(turn.acts):
            if act.act == "choose":
                return str(random.choice(act.options or [""]))
            if act.act == "ask":
                return self._value(
                    next(slot for slot in self._slots if slot.name == act.slot), random
                )
            if act.act in ("confirm", "announce", "retry"):
                return str(self._words["yes"])
        return self._request(random)

    def _request(self, random: Random) -> str:
        tasks = [task for task in self._domain.tasks.values() if task.understanding.examples]
        if self._heard and (not tasks or random.random() < 0.3):
            return re.sub(r"\{\w+\}", lambda _: self._any_value(random), random.choice(self._heard))
        if not tasks:
            return ""
        task = random.choice(tasks)
        values = {name: self._value(slot, random) for name, slot in task.slots.items()}
        return random.choice(task.understanding.examples).text.format_map(values)

    def _any_value(self, random: Random) -> str:
        return self._value(random.choice(self._slots), random) if self._slots else ""

    def _value(self, slot: Slot, random: Random) -> str:
        reader = slot.type.reader
        if isinstance(reader, Scale) and random.random() < 0.6:
            return f"{reader.nouns[0]} {random.randint(reader.lowest - 1, reader.highest + 1)}"
        tables = [table.data for table in self._domain.tables.values()]
        names = [
            row[t.key]
            for t in tables
            if t.columns.get(t.location) is reader
            for row in t.rows[:_MOST_VALUES]
        ]
        listed = slot.type.values(_MOST_VALUES) if reader.kind == "listed" else []
        return str(
            random.choice(
                listed
                or [*names, *self._words["values"].get(reader.kind, self._words["values"]["name"])]
            )
        )
