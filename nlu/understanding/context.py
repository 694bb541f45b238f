"""What an utterance does, and what it is read against."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, fields
from datetime import datetime
from typing import Any

from nlu.world.grounding import Situation

#: By the name of a slot.
Values = Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Act:
    """One move by the user or the system. docs/python.md lists the acts and their fields."""

    act: str
    task: str | None = None
    slot: str | None = None
    value: Any = None
    values: Mapping[str, Any] | None = None
    options: Sequence[Any] | None = None
    #: It rests on a guess, and is to be confirmed before anything happens.
    doubtful: bool | None = None
    #: The names that stood for the value, and a value that the speaker wrongly thought it had.
    via: Sequence[str] | None = None
    assumed: Any = None
    unit: str | None = None
    #: For a question about a table: which one, and the values that its rows must not have.
    table: str | None = None
    excluded: Mapping[str, Any] | None = None
    #: The whole of such a question, or a condition on rows, as `nlu.queries.conditions` writes it.
    query: Mapping[str, Any] | None = None

    def as_dict(self) -> dict[str, Any]:
        return {name: value for name in _FIELDS if (value := getattr(self, name)) is not None}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "Act":
        return cls(**{name: data[name] for name in _FIELDS if name in data})

    def __str__(self) -> str:
        parts = self.as_dict()
        details = (f"{name}={parts[name]}" for name in parts if name not in ("act", "query"))
        return f"{self.act}({', '.join(details)})".removesuffix("()")


_FIELDS = tuple(each.name for each in fields(Act))


@dataclass(slots=True)
class Context:
    now: datetime
    #: The task that is open, or else the one just finished, and the values of its slots.
    task: str | None = None
    values: Mapping[str, Any] = field(default_factory=dict)
    is_finished: bool = False
    #: The finished task ran an action, and no hand-written state deals with what follows.
    has_acted: bool = False
    #: The system's last acts.
    prompt: Sequence[Act] = ()
    #: Tasks that cannot be asked for at this point.
    closed: Collection[str] = ()
    #: What either side has spoken of, the latest first: a type's name, and its values.
    mentioned: Sequence[tuple[str, Sequence[Any]]] = ()
    positions: Mapping[str, tuple[int | None, int | None]] = field(default_factory=dict)
    #: The same for the rows of tables: each a `Spoken` of `nlu.queries.conditions`, as data.
    spoken: Sequence[Any] = ()
    #: How things stand, if the domain has a world.
    situation: Situation | None = None

    @property
    def open_task(self) -> str | None:
        return None if self.is_finished else self.task

    def last(self, *names: str) -> Act | None:
        acts = [act for act in self.prompt if act.act in names] if self.prompt else ()
        return acts[-1] if acts else None

    def asked(self) -> list[str]:
        return [act.slot for act in self.prompt if act.act in ("ask", "choose") and act.slot]

    def held(self) -> dict[str, Any]:
        """The task's values, with any that have only been put forward."""
        return {**self.proposed(), **self.values}

    def proposed(self) -> dict[str, Any]:
        """The values that the system has just put forward."""
        proposals = (a.values for a in self.prompt if a.act in ("announce", "confirm", "offer"))
        return {slot: value for values in proposals for slot, value in (values or {}).items()}
