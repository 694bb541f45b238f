"""What a step of a script can check in the turn that answers it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from dialog.files.shapes import FLAGS, NUMBER, Either, ListOf, MapOf, Shape
from dialog.manager.turn import Turn

_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_TEXTS = ListOf(Shape())
_VALUES = MapOf(Either(Shape(), _TEXTS))


@dataclass(frozen=True)
class Check:
    shape: Shape
    about: str
    holds: Callable[[Any, Turn], bool]


def same(wanted: Any, got: Any) -> bool:
    """Scripts hold text. It matches a number of that value, and a time that begins with it."""
    if isinstance(wanted, Mapping):
        return isinstance(got, Mapping) and all(
            k in got and same(v, got[k]) for k, v in wanted.items()
        )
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


def _says(words: str, turn: Turn) -> bool:
    return words.casefold() in turn.text.casefold()


def _puts_forward(*names: str) -> Callable[[Any, Turn], bool]:
    return lambda wanted, turn: any(
        same(wanted, act.values) for act in turn.acts if act.act in names
    )


def _calls(wanted: Mapping[str, Any], turn: Turn) -> bool:
    return all(
        [same(args, call.args) for call in turn.calls if call.name == name] == [True]
        for name, args in wanted.items()
    )


CHECKS = {
    "says": Check(
        _TEXTS,
        "The reply has this text, in any case.",
        lambda wanted, turn: all(_says(w, turn) for w in wanted),
    ),
    "never_says": Check(
        _TEXTS,
        "It has none of this text.",
        lambda wanted, turn: not any(_says(w, turn) for w in wanted),
    ),
    "asks": Check(
        Shape(),
        "It asks for this slot.",
        lambda wanted, turn: any(a.act == "ask" and a.slot == wanted for a in turn.acts),
    ),
    "announces": Check(_VALUES, "It announces at least these values.", _puts_forward("announce")),
    "confirms": Check(
        _VALUES, "It asks for a yes to at least these values.", _puts_forward("confirm")
    ),
    "offers": Check(_VALUES, "It offers at least these values.", _puts_forward("offer")),
    "proposes": Check(
        _VALUES, "Any of those three.", _puts_forward("announce", "confirm", "offer")
    ),
    "chooses": Check(
        _TEXTS,
        "It asks which of just these.",
        lambda wanted, turn: any(a.act == "choose" and same(wanted, a.options) for a in turn.acts),
    ),
    "slots": Check(
        _VALUES,
        "The task has at least these values.",
        lambda wanted, turn: same(wanted, turn.slots),
    ),
    "calls": Check(
        MapOf(_VALUES), "Each action ran once in this turn, with at least these arguments.", _calls
    ),
    "never_calls": Check(
        _TEXTS,
        "These actions did not run in this turn.",
        lambda wanted, turn: not any(c.name in wanted for c in turn.calls),
    ),
}
