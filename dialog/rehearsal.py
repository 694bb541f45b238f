"""Says each example of a domain to it, and reports those that another task takes."""

from collections.abc import Iterator
from datetime import datetime
from functools import partial

from dialog.domain.model import Domain, Slot
from dialog.domain.phrasebook import load_phrasebook
from dialog.manager.hearing import positions, unheard_in
from nlu.mistakes import Mistake
from nlu.understanding.context import Context
from nlu.understanding.interpreter import Interpreter

_ANY_DAY = datetime(2026, 3, 2, 9)


def stray_examples(domain: Domain, interpreter: Interpreter) -> Iterator[Mistake]:
    if domain.world:  # what its examples ask for depends on how things stand
        return
    closed, places = unheard_in(domain, domain.first_state), positions(domain, domain.memory)
    context = Context(_ANY_DAY, closed=closed, positions=places)
    for task in domain.tasks.values():
        samples, reported = task.samples(partial(_typical, domain)), set()
        for example in task.understanding.examples:
            if example.place in reported:
                continue
            text = example.text.format_map(samples)
            reading = interpreter.understand(text, context)
            started = [act.task for act in reading.acts if act.act == "start"]
            if started and task.name not in started and reading.examples:
                rival = reading.examples[0]
                reported.add(example.place)
                yield Mistake(
                    example.place,
                    f'"{text}" is taken for "{rival.text}" on line {rival.place.line}',
                    "Add a word that tells the two apart, or drop one.",
                )


def _typical(domain: Domain, slot: Slot) -> str:
    if slot.type.reader.kind == "yesno":
        return slot.name.replace("_", " ")
    built_in: dict[str, str] = load_phrasebook(domain.settings["language"]).words["samples"]
    return next(iter(slot.type.values(1)), built_in.get(slot.type.reader.kind, built_in["number"]))
