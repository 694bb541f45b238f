"""Numbers with a bound, comparatives and superlatives, as conditions on a column."""

from itertools import islice
from typing import Any, NamedTuple

from nlu.meaning.graph import Node
from nlu.queries.conditions import Compare, Condition, Is, all_of
from nlu.understanding.clauses.clause import Clause, Site
from nlu.understanding.tables.columns import ColumnProfile, TableProfile
from nlu.values.times import Period

_BOUNDS = {"MORE_THAN": ">", "LESS_THAN": "<", "AT_LEAST": ">=", "AT_MOST": "<="}
_BY_ROLE = {"before": "<", "after": ">", "since": ">=", "until": "<=", "over": ">", "within": "<="}
_BY_DIRECTION = {"UP": ">", "DOWN": "<"}
#: Whether each ranks all things or compares two, and whether it turns its adjective round.
_DEGREES = {"most": (True, False), "least": (True, True)}
_DEGREES |= {"more": (False, False), "less": (False, True)}
#: The same for what is said of a column's noun, as in "the highest price" and "fewer pages".
_OF_A_NOUN = {
    **dict.fromkeys(("TOP", "the_most"), (True, True)),
    **dict.fromkeys(("BOTTOM", "the_fewest"), (True, False)),
    **dict.fromkeys(("HIGHER", "another"), (False, True)),
    **dict.fromkeys(("LOWER", "few", "less"), (False, False)),
}


class Degree(NamedTuple):
    column: ColumnProfile
    is_high: bool
    #: None for the plain adjective.
    is_superlative: bool | None

    @property
    def operator(self) -> str:
        return ">" if self.is_high else "<"


def degree_of(node: Node, table: TableProfile) -> Degree | None:
    """What "the oldest song", "older" or "the lowest price" says of a column."""
    if not (table.has_measures or table.has_adjectives):
        return None
    marks = [node.head, *(mark.head for mark in node.children("mod", "det"))]
    column = table.column_called(node.head)
    if column and column.is_measure and (mark := next(filter(_OF_A_NOUN.get, marks), None)):
        is_superlative, is_high = _OF_A_NOUN[mark]
        return Degree(column, is_high, is_superlative)
    for column in table.columns.values():
        for adjective in filter(column.adjectives.__contains__, marks):
            rank, is_turned = next(filter(None, map(_DEGREES.get, marks)), (None, False))
            return Degree(column, column.adjectives[adjective] != is_turned, rank)
    return None


def comparative_for(than: Site, clause: Clause, table: TableProfile) -> Degree | None:
    """The one that a "than" belongs to: the one beside it, or wherever the parse has hung it."""
    sites = sorted(clause.words, key=lambda site: site.parent is not than.parent)
    degrees = (degree_of(site.node, table) for site in sites if site.edge != "mod")
    return next((each for each in degrees if each and each.is_superlative is False), None)


def bound_on(node: Node) -> str:
    return next(filter(None, (_BOUNDS.get(mark.head) for mark in node.children("mod", "det"))), "")


def operator_at(site: Site, clause: Clause) -> str:
    """The bound that a number's place puts on it, or "" if it is meant exactly."""
    if bound := bound_on((owner := site.phrase).node):
        return bound
    numbers = [each for each in clause.fillers if each.head == site.head]
    roles = {each.role for each in numbers}
    if site.role == "between" or {"from", "to"} <= roles >= {site.role}:
        ends = [each for each in numbers if each.role in ("between", "from", "to")]
        return ">=" if site is ends[0] else "<=" if site in ends else ""
    return _BY_ROLE.get(owner.role) or _BY_DIRECTION.get(owner.governor, "")


def bounded(column: ColumnProfile, operator: str, value: Any) -> Condition:
    if column.type.kind == "when" and (period := Period.parse(value)):
        # Cells are ISO 8601 too, and every time of a day sorts between that day and its "T~".
        first, last = str(period).partition("/")[0], str(period).rpartition("/")[2] + "T~"
        return between(column, operator, first, last)
    return Compare(column.name, operator, value) if operator else Is(column.name, (value,))


def between(column: ColumnProfile, operator: str, first: Any, last: Any) -> Condition:
    """For a stretch such as a decade: in it, before it, or after it."""
    if operator:
        return Compare(column.name, operator, first if operator in ("<", ">=") else last)
    return all_of([Compare(column.name, ">=", first), Compare(column.name, "<=", last)])


def beyond(degree: Degree, others: Condition, table: TableProfile) -> Condition | None:
    """Older than all of these."""
    database, name = table.table.database, degree.column.name
    ordered = database.in_order(name, database.select(others), highest_first=degree.is_high)
    return next((Compare(name, degree.operator, row[name]) for row in ordered), None)


def in_that_half(degree: Degree, table: TableProfile) -> Condition | None:
    """A plain "cheap" is at most the median."""
    database, name = table.table.database, degree.column.name
    ordered = database.in_order(name, database.everything, highest_first=degree.is_high)
    middle = islice(ordered, (len(database.rows) - 1) // 2, None) if database.rows else ()
    return next((Compare(name, f"{degree.operator}=", row[name]) for row in middle), None)
