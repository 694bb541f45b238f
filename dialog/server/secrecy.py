"""Keeps the values of secret slots out of what is recorded and logged.

A user can word a value in endless ways, so an utterance that may hold one is hidden whole. The
assistant has few ways, so in its texts only the value goes.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from dialog.domain.model import Domain, Type
from dialog.manager.turn import Picture, Turn
from dialog.replies.renderer import Renderer
from dialog.server.records import Input, Record

HIDDEN = "[secret]"
#: The fields of an act that hold no value. Any other may.
_NAMING_FIELDS = ("act", "task", "slot", "table", "doubtful")
_DIGITS = re.compile(r"\d\W?\d\W?\d")

Snapshot = Mapping[str, Any]
#: A slot's name and one of its values.
Secret = tuple[str, Any]


class Secrecy:
    """A slot's name that is secret in one task is secret in all."""

    def __init__(self, domain: Domain) -> None:
        self._domain = domain
        self._types: dict[str, list[Type]] = {}
        self._tasks: set[str] = set()
        for task in domain.tasks.values():
            for slot in (slot for slot in task.slots.values() if slot.is_secret):
                self._types.setdefault(slot.name, []).append(slot.type)
                self._tasks.add(task.name)

    def __bool__(self) -> bool:
        return bool(self._types)

    def is_secret(self, slot: object) -> bool:
        return isinstance(slot, str) and slot in self._types

    def screen(
        self, given: Input, turn: Turn, before: Snapshot, after: Snapshot, known: Iterable[Secret]
    ) -> "Mask":
        """`known` has the secrets of earlier turns."""
        heard, calls = _acts_heard(turn), [call.as_dict() for call in turn.calls]
        secrets = list(dict.fromkeys([*known, *self.find([before, after, heard, calls])]))
        said, wordings = given.utterances, self._wordings(secrets, after["timezone"])
        hides_input = bool(said) and (
            any(map(_finder(wordings).search, said)) or self._may_hold_one(said, turn, before)
        )
        if hides_input:  # the reply may quote what it could not find
            wordings |= _unknown_words(heard)
        return Mask(
            self, _finder(wordings), hides_input, bool(secrets), _still_held(secrets, after)
        )

    def find(self, data: Any) -> Iterator[Secret]:
        """The secrets anywhere in JSON data: under a slot's name, or in an act about that slot."""
        if isinstance(data, Mapping):
            for key, inner in data.items():
                if slot := self.slot_holding(data, key):
                    yield from ((slot, value) for value in _scalars(inner))
                else:
                    yield from self.find(inner)
        elif isinstance(data, list | tuple):
            for inner in data:
                yield from self.find(inner)

    def _wordings(self, secrets: Sequence[Secret], zone: str | None) -> set[str]:
        now = datetime.now(ZoneInfo(zone) if zone else None)
        render = Renderer(self._domain, now, lambda: {**self._domain.settings})
        wordings = set()
        for slot, value in secrets:
            wordings.add(str(value))
            for kind in self._types.get(slot, ()):
                try:
                    wordings |= {render.value(value), render.value(value, kind)}
                except (TypeError, ValueError):  # not understood, and so not of the slot's type
                    continue
        return wordings

    def _may_hold_one(self, said: Sequence[str], turn: Turn, before: Snapshot) -> bool:
        """Judges an utterance. Of several hypotheses, all but one go unexplained."""
        heard, reading = _acts_heard(turn), turn.reading
        if any(self.find(heard)) or any(
            self.is_secret(act.get("slot")) for act in before["prompt"]
        ):
            return True
        if (
            len(said) == 1
            and reading
            and reading.is_explained
            and heard
            and not _unknown_words(heard)
        ):
            return False
        frames = [*before["stack"], before["finished"] or {}]
        is_near = any(each.get("task") in self._tasks for each in (*frames, *heard))
        return is_near or any(map(_DIGITS.search, said))

    def slot_holding(self, data: Mapping[str, Any], key: str) -> str | None:
        if "act" not in data:
            return key if self.is_secret(key) else None
        is_value = self.is_secret(data.get("slot")) and key not in _NAMING_FIELDS
        return data["slot"] if is_value else None


@dataclass(frozen=True)
class Mask:
    """Hides the secrets that one turn knows of."""

    secrecy: Secrecy
    finder: re.Pattern[str]
    hides_input: bool
    #: There is no telling whether a drawing shows a secret.
    hides_pictures: bool
    #: The secrets that later turns must know of.
    lasting: list[Secret]

    def record(self, record: Record) -> Record:
        turn, trace = record.turn, record.trace
        changes = {name: self.data(turn[name]) for name in ("text", "acts", "slots")}
        changes["calls"] = [self.data(call) | {"name": call["name"]} for call in turn["calls"]]
        if changes["text"] == turn["text"] and any(self.secrecy.find(turn["acts"])):
            changes["text"] = HIDDEN  # it puts a secret forward, in words of the author's own
        if self.hides_input:
            changes["input"] = {"text": HIDDEN}
        if self.hides_pictures and "pictures" in turn:
            changes["pictures"] = [Picture(HIDDEN, HIDDEN).as_dict() for _ in turn["pictures"]]
        stack = [frame | {"values": self.data(frame["values"])} for frame in trace["stack"]]
        reading = None if self.hides_input else trace["reading"]
        if reading:
            reading = reading | {key: self.data(reading[key]) for key in ("acts", "runners_up")}
        question = self.text(trace["question"])
        question = question if changes["text"].endswith(question) else changes["text"]
        masked = {"stack": stack, "reading": reading, "question": question}
        return Record(turn | changes, trace | masked)

    def text(self, text: str) -> str:
        return self.finder.sub(HIDDEN, text)

    def data(self, data: Any) -> Any:
        if isinstance(data, Mapping):
            return {key: self._field(data, key) for key in data}
        if isinstance(data, list | tuple):
            return [self.data(inner) for inner in data]
        if isinstance(data, str):
            return self.text(data)
        is_number = isinstance(data, int | float) and not isinstance(data, bool)
        return HIDDEN if is_number and self.finder.fullmatch(str(data)) else data

    def _field(self, data: Mapping[str, Any], key: str) -> Any:
        if self.secrecy.slot_holding(data, key):
            return HIDDEN
        return data[key] if "act" in data and key in _NAMING_FIELDS else self.data(data[key])


def _acts_heard(turn: Turn) -> list[dict[str, Any]]:
    return [act.as_dict() for act in turn.reading.acts] if turn.reading else []


def _unknown_words(acts: Sequence[Mapping[str, Any]]) -> set[str]:
    return {str(act.get("value", "")) for act in acts if act["act"] == "unknown"}


def _still_held(secrets: Sequence[Secret], snapshot: Snapshot) -> list[Secret]:
    """A domain may copy a secret to its memory and say it later. No other is worth keeping."""
    text = json.dumps(snapshot)
    return [each for each in secrets if json.dumps(each[1]).strip('"') in text]


def _scalars(data: Any) -> Iterator[Any]:
    if isinstance(data, Mapping | list | tuple):
        for inner in data.values() if isinstance(data, Mapping) else data:
            yield from _scalars(inner)
    elif data is not None:
        yield data


def _finder(wordings: set[str]) -> re.Pattern[str]:
    patterns = [_pattern(each) for each in sorted(wordings, key=len, reverse=True) if each]
    return re.compile("|".join(patterns) or "(?!)", re.IGNORECASE)


def _pattern(wording: str) -> str:
    """It also finds 4711 in "4 7 1 1", "4,711" and "pin4711", but not in 147110."""
    characters = [re.escape(each) for each in wording if each.isalnum()]
    if not characters:
        return re.escape(wording)
    first, last = (
        r"\d" if each.isdigit() else r"[^\W\d_]" for each in (characters[0], characters[-1])
    )
    return rf"(?<!{first})" + r"[\W_]{0,3}".join(characters) + rf"(?!{last})"
