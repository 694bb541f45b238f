"""A candidate is one whole hypothesis: a parse, what each clause does, and each value's slot."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from nlu.caching import cached_property
from nlu.understanding.clauses.clause import Clause, Parse, Site
from nlu.understanding.context import Act, Context
from nlu.understanding.examples.profiles import Pattern, SlotProfile, TaskProfile
from nlu.understanding.tables.searching import Search
from nlu.values.base import Found

#: Named pieces of evidence, and how much of each there is.
Features = Mapping[str, float]


class Alignment(NamedTuple):
    """How a clause lines up with the pattern that it fits best."""

    pattern: Pattern | None = None
    #: The clause has the example's verb, all its words and, if that is just one, a value too.
    is_complete: bool = False
    #: The example is negated as the clause is: "I can't hear it".
    is_negated: bool = False
    #: The slots that have a value in both, and those in whose place something else stands.
    slots: Sequence[SlotProfile] = ()
    unknown: Sequence[tuple[SlotProfile, Site]] = ()


@dataclass(eq=False)
class Setting:
    """A clause as read for one task, and how things stand with that task."""

    profile: TaskProfile
    parse: Parse
    clause: Clause
    context: Context
    #: The task that is open or just finished.
    last: TaskProfile | None
    #: Some clause asks for the task, or this one does.
    is_requested: bool
    is_request: bool = False
    alignment: Alignment = field(default_factory=Alignment)

    def __post_init__(self) -> None:
        is_last, context = self.profile is self.last, self.context
        self.asked, self.held = (context.asked(), context.held()) if is_last else ([], {})
        self.earlier = self.parse.clauses[: self.clause.number]
        self.foreign = self.profile.foreign(self.clause)
        self.is_open = self.context.open_task == self.profile.name
        self.is_at_hand = self.is_requested or self.is_open
        self.is_to_the_point = self.is_request or (self.clause.asks and bool(self.details))

    @cached_property
    def lemmas(self) -> list[set[str]]:
        return [set(self.profile.lemmas(key)) for key in self.clause.keys]

    @cached_property
    def details(self) -> dict[str, set[int]]:
        """Those that the clause names, with the positions of the words that do so."""
        details = self.profile.details.items()
        found = {n: {at for w in d.wordings for at in w.places(self.lemmas)} for n, d in details}
        return {name: places for name, places in found.items() if places}


class Standing(IntEnum):
    """Of several values for one slot, those of the highest standing count."""

    STRAY = 0  # in a remark about something else
    ASIDE = 1  # in a statement that is to the point
    IMPLIED = 2
    OUTRIGHT = 3


@dataclass(eq=False)
class Filling:
    """A value, and the slot that it is for."""

    slot: SlotProfile
    found: Found
    site: Site
    setting: Setting
    is_negated: bool
    #: It replaces what was said just before it.
    is_repair: bool
    standing: Standing = Standing.OUTRIGHT
    is_a_guess: bool = False

    def __post_init__(self) -> None:
        slot, site, setting = self.slot, self.site, self.setting
        self.clause, self.fit = setting.clause, slot.fit(site)
        self.profile, self.parse = setting.profile, setting.parse
        self.is_asked, self.is_held = slot.name in setting.asked, slot.name in setting.held
        #: As in "without nuts". Neither "not to Bonn" nor "not the Bonn train" rules Bonn out.
        self.is_an_exclusion = self.is_negated and slot.holds_exclusions and not site.host
        self.is_an_exclusion &= site.role == "theme" or self.fit > 0
        self.is_refused = self.is_negated and not self.is_an_exclusion


class Role(NamedTuple):
    """What one clause does. With no move, task or act, it is no concern of ours."""

    score: float
    features: Sequence[Features]
    fillings: Sequence[Filling]
    #: What it asks or says of the task's details and slots, without naming a value.
    remarks: Sequence[Act]
    clause: Clause
    move: str
    #: A question about a table, a fact about the world, or the option that it picks.
    act: Act | None
    #: The task that its values and remarks are about. Perhaps it asks for that.
    profile: TaskProfile | None = None
    is_request: bool = False
    alignment: Alignment = Alignment()
    search: Search | None = None
    #: It is a request with a negation, and so says no to the task.
    is_denied: bool = False

    @property
    def is_aside(self) -> bool:
        return not (self.move or self.profile or self.act)


#: The roles of the clauses that make one request, and the values that they give.
Group = Sequence[Role]
Fillings = Sequence[Filling]


@dataclass(eq=False)
class Candidate:
    score: float
    #: Those of the whole, beside those of each role.
    features: Sequence[Features]
    parse: Parse
    roles: Sequence[Role]

    def __post_init__(self) -> None:
        self.tasks = [*{role.profile.name: 0 for role in self.roles if role.profile}]
        self.fillings = [filling for role in self.roles for filling in role.fillings]

    @cached_property
    def is_explained(self) -> bool:
        """Every word is put to use."""
        idle = (r.is_aside or (r.profile and r.profile.foreign(r.clause)) for r in self.roles)
        return bool(self.roles) and not self.parse.skipped and not any(idle)

    def evidence(self) -> dict[str, float]:
        """All its features, added up."""
        total: Counter[str] = Counter()
        for part in (*self.features, *(each for role in self.roles for each in role.features)):
            total.update(part)
        return {name: float(amount) for name, amount in total.items() if amount}
