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
        self._events = domain.events()
        listeners = [edge.understanding for edge in domain.edges() if edge.understanding]
        self._heard = [example.text for each in listeners for example in each.examples]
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
            joint: str = random.choice(self._words["joints"])
            return ScriptStep("user", joint.join(self._sentence(turn, random) for _ in range(2)))
        return ScriptStep("user", self._sentence(turn, random))

    def _sentence(self, turn: Turn, random: Random) -> str:
        if random.random() < 0.5 and (helpful := self._helpful(turn, random)):
            return helpful
        kinds = ["moves"] * 4 + ["nonsense"] + ["request"] * 2
        kinds += ["about_values"] * 3 if self._slots else []
        kinds += ["questions"] if self._domain.tables else []
        kinds += ["about_things"] * 4 if self._domain.world else []
        kind = random.choice(kinds)
        if kind == "request":
            return self._request(random)
        sentence: str = random.choice(self._words[kind])
        if kind == "questions":
            table = random.choice(list(self._domain.tables.values())).data
            row = random.choice(table.rows or [{"": ""}])
            return sentence.format(value=random.choice(list(row.values())))
        if kind == "about_things" and (world := self._domain.world):
            thing, other = random.choices(list(world.things), k=2)
            noun, second = random.choices(sorted(world.nouns), k=2)
            return sentence.format(thing=thing, other=other, noun=noun, second=second)
        if kind == "about_values":
            slot = random.choice(self._slots)
            value, other = self._value(slot, random), self._value(slot, random)
            return sentence.format(value=value, other=other, slot=slot.name.replace("_", " "))
        return sentence

    def _helpful(self, turn: Turn, random: Random) -> str:
        for act in reversed(turn.acts):
            if act.act in ("choose", "clarify"):
                return str(random.choice(act.options or [""]))
            if act.act == "ask":
                slot = next(slot for slot in self._slots if slot.name == act.slot)
                return self._value(slot, random)
            if act.act in ("confirm", "announce", "offer", "retry", "suggest"):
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
        locating = [
            table
            for table in tables
            if table.location and table.columns[table.location].type is reader
        ]
        names = [row[table.key] for table in locating for row in table.rows[:_MOST_VALUES]]
        listed = slot.type.values(_MOST_VALUES) if reader.kind in ("listed", "thing") else []
        samples = self._words["values"].get(reader.kind, self._words["values"]["name"])
        return str(random.choice(listed or [*names, *samples]))
