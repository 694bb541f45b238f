"""Watches a conversation from the outside, by its acts and calls alone, for broken promises."""

from typing import Any

from dialog.domain.model import Domain, Task
from dialog.manager.turn import Call, Turn
from dialog.testing.scripts import ScriptStep


class Monitor:
    def __init__(self, domain: Domain, opening: Turn) -> None:
        self._domain, self._last = domain, opening
        #: The stand-in for an action has no true result, and no true value to offer.
        self._made_up = ["result", *(slot.name for slot in domain.offered_slots())]
        #: The slot-value pairs that the user has heard, and those they have said yes to.
        self._heard: set[tuple[str, str]] = set()
        self._agreed: set[tuple[str, str]] = set()
        #: Each set of values that got a yes as a whole, until an action uses it up.
        self._recaps: list[set[tuple[str, str]]] = []

    def fault(self, step: ScriptStep, turn: Turn) -> str | None:
        last = self._last
        if turn.text:
            self._last = turn
        elif step.kind == "user" or (step.kind == "silence" and _awaits_an_answer(last)):
            return "the reply is empty"
        if turn.reading and turn.reading.error:
            return f"understanding failed with {turn.reading.error}"
        for mistake in turn.mistakes:
            if not any(name in mistake.cause for name in self._made_up):
                return str(mistake)

        said_yes = bool(turn.reading and any(act.act == "yes" for act in turn.reading.acts))
        for act in last.acts:
            if act.act in ("announce", "confirm", "offer"):
                self._heard |= _pairs(act.values)
            if act.act in ("confirm", "offer") and said_yes:
                self._agreed |= _pairs(act.values)
                self._recaps.append(_pairs(act.values))
        return next(filter(None, (self._fault_in(call, turn) for call in turn.calls)), None)

    def _fault_in(self, call: Call, turn: Turn) -> str | None:
        tasks = [task for task in self._domain.tasks.values() if task.outcome.action == call.name]
        is_hand_written = any(edge.outcome.action == call.name for edge in self._domain.edges())
        if not tasks or is_hand_written or any(self._is_grounded(t, call, turn) for t in tasks):
            return None
        return f"{call.name} ran without the {tasks[0].level} confirmation that its task demands"

    def _is_grounded(self, task: Task, call: Call, turn: Turn) -> bool:
        defaults = {name for name, slot in task.slots.items() if slot.default}
        values = {pair for pair in _pairs(call.args) if pair[0] not in defaults}
        if task.search and task.level in ("none", "implicit"):
            return True  # a row that is named needs no offer
        if task.level == "delayed":
            recap = next((each for each in self._recaps if each >= _pairs(call.args)), None)
            if recap is not None and not call.error:
                self._recaps.remove(recap)
            return recap is not None
        if task.level == "explicit":
            return values <= self._agreed
        echoed = {pair for act in turn.acts if act.act == "announce" for pair in _pairs(act.values)}
        heard = self._heard if task.announcement else self._heard | echoed
        return task.level == "none" or values <= heard


def _pairs(values: Any) -> set[tuple[str, str]]:
    return {(slot, repr(value)) for slot, value in (values or {}).items()}


def _awaits_an_answer(turn: Turn) -> bool:
    """A guess at the task is dropped quietly, as the words may have been meant for someone else."""
    return bool(turn.listen) and not any(act.act == "suggest" for act in turn.acts)
