"""What a step of a script can check in the turn that answers it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from dialog.files.shapes import FLAGS, NUMBER, Either, ListOf, MapOf, Shape
from dialog.manager.turn import Turn

_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_TEXTS = ListOf(Shape())
_VALUES = MapOf(Either(Shape(), _TEXTS, MapOf(Shape())))


@dataclass(frozen=True)
class Check:
    shape: Shape
    about: str
    holds: Callable[[Any, Turn], bool]


def same(wanted: Any, got: Any) -> bool:
    """Scripts hold text. It matches a number of that value, and a time that begins with it."""
    if isinstance(wanted, Mapping):
        has_keys = isinstance(got, Mapping) and wanted.keys() <= got.keys()
        return has_keys and all(same(value, got[key]) for key, value in wanted.items())
    if isinstance(wanted, list) or isinstance(got, list):
        wanted, got = (each if isinstance(each, list) else [each] for each in (wanted, got))
        return len(wanted) == len(got) and all(any(same(w, g) for g in got) for w in wanted)
    if isinstance(got, bool):
        return FLAGS.get(wanted.lower()) is got
    if isinstance(got, int | float):
        return bool(NUMBER.fullmatch(wanted)) and float(wanted) == got
    if _DATE.match(wanted):
        return str(got).startswith(wanted)
    return str(wanted).casefold() == str(got).casefold()


def _says(texts: list[str], turn: Turn) -> bool:
    return all(text.casefold() in turn.text.casefold() for text in texts)


def _never_says(texts: list[str], turn: Turn) -> bool:
    return not any(_says([text], turn) for text in texts)


def _starts(tasks: list[str], turn: Turn) -> bool:
    acts = turn.reading.acts if turn.reading else ()
    is_only_asked = tasks == ["nothing"] and any(act.act == "suggest" for act in turn.acts)
    started = {str(a.task) for a in acts if a.act == "start" and not (a.doubtful and is_only_asked)}
    return {each for each in started if not each.startswith("hear:")} == set(tasks) - {"nothing"}


def _asks(slot: str, turn: Turn) -> bool:
    return any(act.act == "ask" and act.slot == slot for act in turn.acts)


def _puts_forward(*names: str) -> Callable[[Any, Turn], bool]:
    def holds(values: Mapping[str, Any], turn: Turn) -> bool:
        return any(same(values, act.values) for act in turn.acts if act.act in names)

    return holds


def _chooses(options: list[str], turn: Turn) -> bool:
    return any(act.act == "choose" and same(options, act.options) for act in turn.acts)


def _has_slots(values: Mapping[str, Any], turn: Turn) -> bool:
    return same(values, turn.slots)


def _calls(wanted: Mapping[str, Any] | list[str], turn: Turn) -> bool:
    actions = {name: {} for name in wanted} if isinstance(wanted, list) else wanted
    return all(
        [same(args, call.args) for call in turn.calls if call.name == name] == [True]
        for name, args in actions.items()
    )


def _never_calls(actions: list[str], turn: Turn) -> bool:
    return not any(call.name in actions for call in turn.calls)


_CALLS = Either(MapOf(_VALUES), _TEXTS)
_PROPOSALS = ("announce", "confirm", "offer")

CHECKS = {
    "says": Check(_TEXTS, "The reply has this text, in any case.", _says),
    "never_says": Check(_TEXTS, "It has none of this text.", _never_says),
    "starts": Check(_TEXTS, "The user asked for just these tasks, or for `nothing`.", _starts),
    "asks": Check(Shape(), "It asks for this slot.", _asks),
    "announces": Check(_VALUES, "It announces at least these values.", _puts_forward("announce")),
    "confirms": Check(
        _VALUES, "It asks for a yes to at least these values.", _puts_forward("confirm")
    ),
    "offers": Check(_VALUES, "It offers at least these values.", _puts_forward("offer")),
    "proposes": Check(_VALUES, "Any of those three.", _puts_forward(*_PROPOSALS)),
    "chooses": Check(_TEXTS, "It asks which of just these.", _chooses),
    "slots": Check(_VALUES, "The task has at least these values.", _has_slots),
    "calls": Check(_CALLS, "Each action ran once now, with at least these arguments.", _calls),
    "never_calls": Check(_TEXTS, "These actions did not run in this turn.", _never_calls),
}
