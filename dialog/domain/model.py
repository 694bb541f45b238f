"""A domain as the manager sees it: checked, with its texts and conditions compiled."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from dialog.domain.expressions import Expression
from dialog.domain.templates import Case, Reply, Template
from nlu.mistakes import Mistake, Place
from nlu.similarity.topics import Embedder
from nlu.understanding import domain as language
from nlu.values.base import ValueType
from nlu.values.things import Things
from nlu.world.things import World

Assignments = Mapping[str, Expression]


@dataclass(eq=False)
class Type:
    reader: ValueType
    say: Reply = ()
    out_of_range: Reply = ()
    #: For a scale, the memory that holds its present point and the one before.
    at: str = ""
    before: str = ""
    #: By value, what it is called in the language of a translation.
    said: dict[str, str] = field(default_factory=dict)

    @cached_property
    def listed(self) -> set[str]:
        return {name.value for name in self.reader.names.names} if self.reader.names else set()

    def values(self, most: int) -> list[str]:
        """The first of its listed values."""
        if isinstance(self.reader, Things):
            return self.reader.members[:most]
        values: dict[str, None] = {}
        for name in self.reader.names.names if self.reader.names else ():
            values[name.value] = None
            if len(values) == most:
                break
        return list(values)


@dataclass(eq=False)
class Table:
    data: language.Table
    #: By column, its type and its own way to state a cell.
    types: Mapping[str, Type]
    facts: Mapping[str, Reply]
    label: Reply
    say: Reply
    say_several: Reply
    say_none: Reply

    @property
    def states_rows(self) -> bool:
        """With no shorter way to name a row, every answer states its rows in full."""
        return bool(self.say) and not self.label and not self.data.nouns


@dataclass(eq=False)
class Source:
    """Where the values come from that are offered for a slot."""

    action: str
    place: Place
    #: The slots that an offer rests on, and the one that holds a wish for the next offer alone.
    basis: Sequence[str]
    wish: str
    say: Reply
    say_another: Reply
    say_none: Reply
    say_no_other: Reply


@dataclass(eq=False)
class Slot:
    name: str
    type: Type
    is_list: bool
    is_required: bool
    allows_any: bool
    default: Expression | None
    prompts: Sequence[Template]
    refusals: Sequence[Case]
    confirmation: Reply
    is_secret: bool = False
    echo: Reply = ()
    narrowings: Sequence[Case] = ()
    source: Source | None = None


@dataclass(eq=False)
class Outcome:
    """What happens when a task is done or a hand-written transition is taken."""

    action: str = ""
    assignments: Assignments = field(default_factory=dict)
    say: Reply = ()
    #: The hand-written state that the conversation goes to; empty to stay.
    destination: str = ""


@dataclass(eq=False)
class Task:
    name: str
    slots: Mapping[str, Slot]
    level: str
    recap: Reply
    announcement: Reply
    wait: float
    details: Mapping[str, Reply]
    outcome: Outcome
    understanding: language.Task
    #: The table in which it looks for a row, and how it offers one.
    search: Table | None = None
    offer: Reply = ()
    #: It says each new value back with its next question.
    echoes: bool = False

    @property
    def proposes(self) -> bool:
        return any(slot.source for slot in self.slots.values())

    def samples(self, typical: Callable[[Slot], str]) -> dict[str, str]:
        """A value for each slot. Two slots of one list get different ones."""
        samples: dict[str, str] = {}
        for name, slot in self.slots.items():
            is_listed = slot.type.reader.kind in ("listed", "thing")
            values = slot.type.values(len(self.slots)) if is_listed else ()
            samples[name] = next((v for v in values if v not in samples.values()), "") or typical(
                slot
            )
        return samples

    def has_detail(self, name: str) -> bool:
        """A search that only finds can tell any column of its row."""
        columns = self.search.types if self.search and not self.outcome.action else ()
        return name in self.details or name in columns


@dataclass(eq=False)
class Edge:
    """A hand-written transition."""

    trigger: str
    condition: Expression | None
    outcome: Outcome
    #: The task that it starts, if any.
    task: str = ""
    understanding: language.Task | None = None

    @property
    def event(self) -> str:
        """The event that takes it, or the empty string."""
        kind, _, name = self.trigger.partition(":")
        return name if kind == "event" else ""


@dataclass(eq=False)
class State:
    name: str
    place: Place
    prompt: Reply = ()
    again: Reply = ()
    listen: float | None = None
    expectation: tuple[str, Expression] | None = None
    edges: Sequence[Edge] = ()


@dataclass(eq=False)
class Domain:
    name: str
    about: str
    called: Sequence[str]
    file: Path
    settings: Mapping[str, Any]
    #: By setting, where a table was read from.
    files: Mapping[str, Path]
    memory: Mapping[str, Any]
    types: Mapping[str, Type]
    tables: Mapping[str, Table]
    world: World | None
    tasks: Mapping[str, Task]
    states: Mapping[str, State]
    actions: Mapping[str, Callable[..., Any]]
    greeting: Reply
    first_task: str
    help: Reply
    handover: Outcome | None
    currency: str
    tries: int
    listen: float
    timeout: float
    replies: Mapping[str, Template]
    phrases: Mapping[str, Reply]
    #: What slots, types and columns are called, where that is not their name.
    labels: Mapping[str, str]
    encoder: Embedder | None
    warnings: list[Mistake]

    @property
    def first_state(self) -> str:
        return next(iter(self.states))

    def understood(self) -> dict[str, language.Task]:
        """All that users can ask for, by name: the tasks, and what transitions hear."""
        heard = {edge.trigger: edge.understanding for edge in self.edges() if edge.understanding}
        return {**{name: task.understanding for name, task in self.tasks.items()}, **heard}

    def edges(self) -> list[Edge]:
        return list({edge: None for state in self.states.values() for edge in state.edges})

    def offered_slots(self) -> list[Slot]:
        return [slot for task in self.tasks.values() for slot in task.slots.values() if slot.source]

    def events(self) -> list[str]:
        return list(dict.fromkeys(edge.event for edge in self.edges() if edge.event))
