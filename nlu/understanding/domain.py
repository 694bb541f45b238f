"""What a domain tells the language stack about itself."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from nlu.meaning.graph import Node
from nlu.mistakes import Place
from nlu.queries.evaluation import Database
from nlu.values.base import Found, ValueType
from nlu.world.things import Sentence


@dataclass(frozen=True, slots=True)
class Example:
    """A sentence with {slots}. `written` is the author's line, which may stand for several."""

    text: str
    written: str
    place: Place


@dataclass(eq=False)
class Slot:
    name: str
    type: ValueType
    is_list: bool = False
    allows_any: bool = False
    #: Nouns that name the slot, besides its own name and its type's.
    words: Sequence[str] = ()
    #: By value, wordings that give it without naming it.
    implied_by: Mapping[Any, Sequence[Example]] = field(default_factory=dict)


@dataclass(eq=False)
class Task:
    name: str
    examples: Sequence[Example]
    slots: Mapping[str, Slot] = field(default_factory=dict)
    #: What it is for, in words that can follow "do you want to".
    about: str = field(default="", kw_only=True)
    #: Any of these words calls for the task.
    topic: Sequence[str] = ()
    #: What can be asked about its outcome, with the words that ask for it.
    details: Mapping[str, Sequence[str]] = field(default_factory=dict)
    #: Values said on their own are enough to ask for it.
    takes_fragments: bool = True
    #: Tasks of different groups are never open together, so they may have examples in common.
    group: str = ""
    #: The table in which it looks for a row. Its slots are then named after columns.
    search: str = ""
    #: A search that does nothing with its row, so that a question about one is a reason to search.
    only_finds: bool = False
    #: A second run replaces the first.
    is_repeatable: bool = False
    #: What it makes true in the world: as the author wrote it, and once that has been parsed.
    makes: Sequence[Sentence] = ()
    effects: Sequence[Node] = ()
    #: With a rank, its examples are word patterns, of which the highest that fits is taken.
    rank: float | None = None


@dataclass(eq=False)
class Column:
    type: ValueType
    #: What stands before its values ("written by"), and what it is called.
    words: Sequence[str] = ()
    nouns: Sequence[str] = ()
    #: Adjectives for high and for low values.
    more: Sequence[str] = ()
    less: Sequence[str] = ()
    #: Its values can stand before a row's noun: "a *pop* song".
    is_adjective: bool = False


@dataclass(eq=False)
class Table:
    """Rows that can be asked about. The first column names the row."""

    name: str
    columns: Mapping[str, Column]
    rows: Sequence[Mapping[str, Any]]
    #: The column that says where a row is. A row's name may be said in place of that value.
    location: str = ""
    words: Sequence[str] = ()
    #: What a row is called.
    nouns: Sequence[str] = ()
    database: Database = field(init=False)

    def __post_init__(self) -> None:
        self.database = Database(list(self.columns), self.rows)

    @property
    def key(self) -> str:
        return next(iter(self.columns))

    def locate(self, found: Found) -> Found | None:
        """Turn names of rows into their locations."""
        if not self.location or found.type is not self.columns[self.key].type:
            return None
        places = (place for name in found.values for place in self._locations.get(name, ()))
        values, kind = tuple(dict.fromkeys(places)), self.columns[self.location].type
        return replace(found, type=kind, values=values, via=found.values) if values else None

    @cached_property
    def _locations(self) -> dict[Any, list[Any]]:
        locations: dict[Any, list[Any]] = {}
        for row in self.rows:
            locations.setdefault(row[self.key], []).append(row[self.location])
        return locations


def convert(found: Found, wanted: ValueType, tables: Sequence[Table]) -> Found | None:
    """The value itself if it has the wanted type, or what it stands for."""
    if found.type is wanted:
        return found
    located = (table.locate(found) for table in tables)
    return next((each for each in located if each and each.type is wanted), None)
