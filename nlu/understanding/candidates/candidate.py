"""A candidate is one whole hypothesis: a parse, what each clause does, and each value's slot."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from nlu.caching import cached_property
from nlu.understanding.clauses.clause import Clause, Parse
from nlu.understanding.clauses.survey import Site
from nlu.understanding.context import Act
from nlu.understanding.domain import Example, Slot
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.tables.searching import Search
from nlu.values.base import Found

#: Named pieces of evidence, and how much of each there is.
Features = Mapping[str, float]


class Standing(IntEnum):
    """Of several values for one slot, those of the highest standing count."""

    STRAY = 0  # in a remark about something else
    ASIDE = 1  # in a statement that is to the point
    IMPLIED = 2
    OUTRIGHT = 3


@dataclass(frozen=True, slots=True, eq=False)
class Filling:
    """A value, and the slot that it is for."""

    slot: Slot
    found: Found
    site: Site
    clause: Clause
    standing: Standing
    is_a_guess: bool
    is_negated: bool
    #: It replaces what was said just before it.
    is_repair: bool
    #: It is denied, and its slot is for just such values.
    is_an_exclusion: bool

    @property
    def is_refused(self) -> bool:
        return self.is_negated and not self.is_an_exclusion


@dataclass(frozen=True, slots=True, eq=False)
class Alignment:
    """How a clause lines up with the example that it fits best."""

    #: None for a topic word.
    example: Example | None
    #: The clause has the example's verb, all its words and, if that is just one, a value too.
    is_complete: bool
    #: The example is itself negated: "I can't hear it".
    is_negated: bool
    #: The slots that have a value in both.
    slots: Sequence[Slot]
    #: Slots in whose place something else stands.
    unknown: Sequence[tuple[Slot, Site]]


class Role(NamedTuple):
    """What one clause does. With no move, task or act, it is no concern of ours."""

    clause: Clause
    move: str = ""
    #: The task that it asks for, or that its values and remarks are about.
    profile: TaskProfile | None = None
    is_request: bool = False
    #: It is a request with a negation, and so says no to the task.
    is_denied: bool = False
    alignment: Alignment | None = None
    fillings: Sequence[Filling] = ()
    #: What it asks or says of the task's details and slots, without naming a value.
    remarks: Sequence[Act] = ()
    search: Search | None = None
    #: A question about a table, a fact about the world, or the option that it picks.
    act: Act | None = None
    features: Sequence[Features] = ()
    score: float = 0.0

    @property
    def is_aside(self) -> bool:
        return not (self.move or self.profile or self.act)

    @property
    def is_complete(self) -> bool:
        return self.alignment is not None and self.alignment.is_complete


@dataclass(frozen=True, eq=False)
class Candidate:
    parse: Parse
    roles: Sequence[Role]
    #: Those of the whole, beside those of each role.
    features: Sequence[Features]
    score: float

    @cached_property
    def tasks(self) -> list[str]:
        """Those that it concerns, in order."""
        return list(dict.fromkeys(role.profile.task.name for role in self.roles if role.profile))

    @cached_property
    def is_explained(self) -> bool:
        """Every word is put to use."""
        return (
            bool(self.roles)
            and not self.parse.skipped
            and not any(
                role.is_aside or (role.profile and role.profile.foreign(role.clause.survey))
                for role in self.roles
            )
        )

    def evidence(self) -> dict[str, float]:
        """All its features, added up."""
        total: dict[str, float] = {}
        for part in (*self.features, *(each for role in self.roles for each in role.features)):
            for name, amount in part.items():
                if amount:
                    total[name] = total.get(name, 0.0) + amount
        return total
