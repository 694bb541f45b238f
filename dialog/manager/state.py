"""All that a conversation is. It survives JSON, and two conversations share none of it."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import asdict, dataclass, field
from typing import Any, TypedDict

from nlu.queries.conditions import Spoken, to_data

#: Each format has only added fields, so an older snapshot is read with their defaults.
SNAPSHOT_FORMAT = 3
#: Where a search's conditions stand among its earlier values. No slot can have this name.
CONDITIONS = ""
_MOST_SPOKEN = 6
_MOST_REFUSED = 100
_MOST_MENTIONS = 12
_MOST_UNDOS = 20


class SnapshotError(ValueError):
    """A snapshot that this domain, or this version of Uptake, cannot go on from."""


def copied(data: Any) -> Any:
    """A deep copy of JSON data, in a fraction of the time that `deepcopy` takes."""
    if isinstance(data, dict):
        return {key: copied(value) for key, value in data.items()}
    return [copied(item) for item in data] if isinstance(data, list) else data


class Proposal(TypedDict):
    """What was last offered for a slot."""

    value: Any
    #: The values of the slots that it rests on, as they were then.
    basis: dict[str, Any]
    refused: list[Any]
    is_first: bool


@dataclass(eq=False)
class Frame:
    """One task under way. Apart from `values`, the lists and mappings are by slot name."""

    task: str
    values: dict[str, Any] = field(default_factory=dict)
    #: The values that the user has let pass or said yes to.
    grounded: list[str] = field(default_factory=list)
    #: Those that need a yes, whatever the level of grounding.
    doubtful: list[str] = field(default_factory=list)
    #: Slots to ask for again although they have a value, which stays until a new one comes.
    reopened: list[str] = field(default_factory=list)
    options: dict[str, list[Any]] = field(default_factory=dict)
    rejected: dict[str, list[Any]] = field(default_factory=dict)
    via: dict[str, list[str]] = field(default_factory=dict)
    #: Earlier values, for undo.
    history: list[dict[str, Any]] = field(default_factory=list)
    #: The details to tell, in place of the usual reply.
    details: list[str] = field(default_factory=list)
    #: The user has agreed to the task as it now stands.
    is_agreed: bool = False
    #: It needs a yes to all its values, whatever the level of grounding.
    needs_recap: bool = False
    #: The user said that something is wrong, but not what.
    is_disputed: bool = False
    has_failed: bool = False
    #: An attempt ran out of time, and may yet succeed.
    is_overdue: bool = False
    #: Stays the same when the action is tried again with the same values.
    attempt: str = ""
    result: Any = None
    #: For a search: the wishes that are no single value of a slot, and the rows on offer.
    conditions: list[Any] = field(default_factory=list)
    rows: list[dict[str, Any]] = field(default_factory=list)
    proposals: dict[str, Proposal] = field(default_factory=dict)
    #: Slots whose value the user does not care to narrow down.
    broad: list[str] = field(default_factory=list)

    @property
    def outcome(self) -> dict[str, Any]:
        """What the task is to act on: the row that was found, or else the slots' values."""
        return self.rows[0] if len(self.rows) == 1 else self.values

    def remember(self, values: dict[str, Any]) -> None:
        self.history = [*self.history, values][-_MOST_UNDOS:]

    def put(self, slot: str, value: Any, *, is_doubtful: bool = False) -> None:
        """Give a slot a value, or with None take it away."""
        is_new = self.values.get(slot) != value
        self.settle(slot)
        self.via.pop(slot, None)
        if value is None:
            self.values.pop(slot, None)
        else:
            self.values[slot] = value
        if is_new:
            self.grounded = [name for name in self.grounded if name != slot]
            self.is_agreed = self.needs_recap = self.has_failed = False
            self.attempt, self.rows = "", []
        if is_doubtful and slot not in self.grounded:
            self.doubtful.append(slot)

    def ground(self, values: Mapping[str, Any]) -> None:
        """The user has heard these and let them stand."""
        for name, value in values.items():
            if self.values.get(name) == value and name not in self.grounded:
                self.grounded.append(name)
                self.doubtful = [each for each in self.doubtful if each != name]

    def settle(self, slot: str) -> None:
        self.doubtful = [name for name in self.doubtful if name != slot]
        self.reopened = [name for name in self.reopened if name != slot]
        self.options.pop(slot, None)
        self.is_disputed = False

    def reopen(self, slot: str) -> None:
        self.settle(slot)
        self.reopened.append(slot)

    def ungrounded(self) -> list[str]:
        return [name for name in self.values if name not in self.grounded]


@dataclass
class ConversationState:
    domain: str
    id: str
    #: The machine's state, and the hand-written state to come back to when the tasks are done.
    state: str
    home: str
    memory: dict[str, Any]
    stack: list[Frame] = field(default_factory=list)
    finished: Frame | None = None
    #: The system's last acts, and what it last said before its question.
    prompt: list[dict[str, Any]] = field(default_factory=list)
    said: list[str] = field(default_factory=list)
    #: What either side has spoken of, the latest first: a type's name and its values.
    mentioned: list[list[Any]] = field(default_factory=list)
    turns: int = 0
    misses: int = 0
    attempts: int = 0
    #: The stopped clock, if it is stopped, and the time zone's name.
    now: str | None = None
    timezone: str | None = None
    #: The rows and cells spoken of, the latest first, and by table the rows that were refused.
    spoken: list[Any] = field(default_factory=list)
    refused: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    #: An answer that was cut short: its table, its query, and how much of it has been told.
    listing: list[Any] | None = None
    #: The world's facts with their sentences, once they are no longer those that it began with.
    facts: list[list[Any]] | None = None
    #: A statement or a question about the world that waits for the user to make it clear.
    pending: dict[str, Any] | None = None
    #: For texts that take turns, by the first of them, which is next.
    in_turn: dict[str, int] = field(default_factory=dict)
    #: The tasks that the user has been asked about, each with the acts that would go to it.
    suggested: dict[str, list[dict[str, Any]]] = field(default_factory=dict)

    def frame_of(self, task: str) -> Frame | None:
        return next((frame for frame in reversed(self.stack) if frame.task == task), None)

    def mention(self, type_name: str, values: list[Any]) -> None:
        entry = [type_name, values]
        earlier = [each for each in self.mentioned if each != entry]
        self.mentioned = [entry, *earlier][:_MOST_MENTIONS]

    def abandon(self) -> None:
        """Give up all that is under way."""
        self.stack.clear()
        self.pending, self.suggested = None, {}

    def speak_of(self, things: Spoken) -> None:
        entry = to_data(things)
        self.spoken = [entry, *(each for each in self.spoken if each != entry)][:_MOST_SPOKEN]

    def refuse(self, table: str, rows: list[dict[str, Any]]) -> None:
        self.refused[table] = [*self.refused.get(table, ()), *rows][-_MOST_REFUSED:]

    def snapshot(self) -> dict[str, Any]:
        return {"format": SNAPSHOT_FORMAT, **asdict(self)}

    @classmethod
    def from_snapshot(cls, snapshot: Mapping[str, Any]) -> "ConversationState":
        if not isinstance(snapshot, Mapping) or "format" not in snapshot:
            raise SnapshotError("this is not a snapshot: it has no format version")
        data = deepcopy(dict(snapshot))
        if (version := data.pop("format")) not in range(1, SNAPSHOT_FORMAT + 1):
            raise SnapshotError(
                f"the snapshot has format {version!r}; this Uptake reads up to {SNAPSHOT_FORMAT}"
            )
        try:
            data["stack"] = [Frame(**frame) for frame in data["stack"]]
            data["finished"] = data["finished"] and Frame(**data["finished"])
            return cls(**data)
        except (KeyError, TypeError) as error:
            raise SnapshotError(f"the snapshot is damaged: {error}") from None
