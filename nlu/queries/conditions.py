"""The meanings of phrases about a table.

A name or a noun stands for things of some *sort*: whole rows, or the values of one column. Things
have to do with each other when they share a row. So every phrase comes down to a set of rows, and
"artists with two pop songs" is the rows of the artists that share rows with two pop songs.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

#: The sort of whole rows. Every other sort is the name of a column.
ROW = ""
#: Besides those of `nlu.logic.quantifiers`. The last two compare one thing with all others.
SOME, ONLY, THE_MOST, THE_FEWEST = "a", "only", "the_most", "the_fewest"


# None of these is changed once made. The commonest are not frozen, which would triple their cost.
@dataclass(slots=True, unsafe_hash=True)
class Is:
    """The column has one of these values."""

    column: str
    values: tuple[Any, ...]


@dataclass(frozen=True, slots=True)
class Compare:
    column: str
    #: One of < <= > >=, with the cell on its left.
    operator: str
    bound: Any


@dataclass(frozen=True, slots=True)
class Extreme:
    """Of the rows that fit all else, the first `count` after `skip`, and any that tie with them."""

    column: str
    is_highest: bool
    count: int = 1
    skip: int = 0


@dataclass(frozen=True, slots=True)
class Not:
    condition: "Condition"


@dataclass(slots=True, unsafe_hash=True)
class All:
    conditions: tuple["Condition", ...] = ()


ANYTHING = All()


@dataclass(frozen=True, slots=True)
class Either:
    conditions: tuple["Condition", ...]


@dataclass(slots=True, unsafe_hash=True)
class Things:
    """A noun phrase: "every" "song" "by Madonna"."""

    sort: str = ROW
    condition: "Condition" = ANYTHING
    quantifier: str = SOME


@dataclass(frozen=True, slots=True)
class Having:
    """The rows of each value of `sort` that goes with so many `things` within `scope`."""

    sort: str
    things: Things
    scope: "Condition" = ANYTHING


Condition = Is | Compare | Extreme | Not | All | Either | Having


@dataclass(frozen=True, slots=True)
class Query:
    """Which of the subject fit the predicate, how many do, or whether enough of them do."""

    subject: Things
    predicate: Condition = ANYTHING
    #: The columns to tell. With none, whatever there is to say of a row.
    asked: tuple[str, ...] = ()

    @property
    def condition(self) -> Condition:
        return all_of([self.subject.condition, self.predicate])


@dataclass(frozen=True, slots=True)
class Spoken:
    """Things that were talked about, for "it", "them" and "the second" to refer to."""

    table: str
    sort: str
    #: One condition for each that was named aloud, in that order, and one for them all.
    items: tuple[Condition, ...]
    whole: Condition


def all_of(conditions: Iterable[Condition]) -> Condition:
    parts = [part for each in conditions if each is not ANYTHING for part in conjuncts(each)]
    if len(parts) > 1:
        parts = list(dict.fromkeys(parts))
    return ANYTHING if not parts else parts[0] if len(parts) == 1 else All(tuple(parts))


def any_of(conditions: Iterable[Condition]) -> Condition:
    parts = tuple(dict.fromkeys(conditions))
    names = [part for part in parts if isinstance(part, Is)]
    if len(names) == len(parts) and len({each.column for each in names}) == 1:
        values = dict.fromkeys(value for each in names for value in each.values)
        return Is(names[0].column, tuple(values))
    return parts[0] if len(parts) == 1 else Either(parts)


def conjuncts(condition: Condition) -> tuple[Condition, ...]:
    return condition.conditions if isinstance(condition, All) else (condition,)


def just(row: Mapping[str, Any]) -> Condition:
    """Singles a row out by its cells, which unlike its position survive an edit of the table."""
    return all_of(Is(column, (cell,)) for column, cell in row.items() if cell is not None)


def columns_in(condition: Condition) -> Iterator[str]:
    match condition:
        case Not(inner):
            yield from columns_in(inner)
        case All(parts) | Either(parts):
            for part in parts:
                yield from columns_in(part)
        case Having(sort, things, scope):
            yield from (
                sort,
                things.sort or sort,
                *columns_in(things.condition),
                *columns_in(scope),
            )
        case _:
            yield condition.column


_KINDS = {
    kind.__name__: kind
    for kind in (Is, Compare, Extreme, Not, All, Either, Things, Having, Query, Spoken)
}


def to_data(value: Any) -> Any:
    """As JSON data, for acts and snapshots: {"Is": ["artist", ["Madonna"]]}."""
    if isinstance(value, Is):  # there is one for each cell of each row that is spoken of
        return {"Is": [value.column, list(value.values)]}
    if (kind := type(value).__name__) in _KINDS:
        return {kind: [to_data(getattr(value, name)) for name in value.__slots__]}
    return [to_data(item) for item in value] if isinstance(value, tuple) else value


def from_data(data: Any) -> Any:
    if isinstance(data, dict):
        ((kind, parts),) = data.items()
        if kind == "Is":
            return Is(parts[0], tuple(parts[1]))
        return _KINDS[kind](*map(from_data, parts))
    return tuple(map(from_data, data)) if isinstance(data, list) else data
