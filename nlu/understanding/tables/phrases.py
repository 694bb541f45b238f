"""Translates the phrases of one clause into conditions on a table's rows.

Parses differ in where they hang a prepositional phrase. That does no harm here, since whatever is
said within one clause is said of one row, unless a quantifier comes between.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, replace
from itertools import chain

from nlu.meaning.graph import Node
from nlu.queries import conditions as c
from nlu.queries.conditions import ANYTHING, ROW, SOME, Condition, Things, all_of, any_of
from nlu.understanding.clauses.clause import FRAGMENT, Clause, Site
from nlu.understanding.context import Context
from nlu.understanding.tables import comparison
from nlu.understanding.tables.columns import BY_PREPOSITION, ColumnProfile, TableProfile
from nlu.understanding.tables.reference import Referents
from nlu.values.base import Scene

_DETERMINERS = {
    **dict.fromkeys(("every", "each"), "every"),
    **dict.fromkeys(("no", "neither"), "no"),
    **{name: name for name in ("most", "few", "several", c.THE_MOST, c.THE_FEWEST)},
}
_COUNTS = {">": "more_than", "<": "fewer_than", ">=": "at_least", "<=": "at_most", "": "exactly"}
_POSITIONS = {"FORMER": 1, "LATTER": -1, "LAST": -1}
_PICKING = {*_POSITIONS, "else", "other"}
_PLACES_OF_A_NAME = ("on", "at", "in", "agent", "theme")
_QUANTITIES = ("DURATION", "MOMENT", "MONEY")
_JOINED = ("member", "clause")
_GRAMMATICAL = ("mood", "det", "rank")
#: The sort of a phrase, and what its own word says.
_Head = tuple[str, list[Condition]]


@dataclass
class Describer:
    _table: TableProfile
    _clause: Clause
    _context: Context
    _scene: Scene
    #: A name that simply stands for itself is left to a task's slots.
    _leaves_names: bool = False

    def __post_init__(self) -> None:
        self._sites = {site.node: site for site in self._clause.sites}
        self.referents = Referents(self._table, self._context.spoken)
        #: The values that went into a condition, and what was said to no purpose.
        self.used: set[Site] = set()
        self.unexplained: list[Site] = []
        #: Words that stand where a name should, but that the table lacks.
        self.unknown: dict[Site, c.Is] = {}
        #: Something was picked out from what had been spoken of.
        self.refers = False
        #: Somebody who was named earlier in the clause.
        self._person: c.Is | None = None

    def predicate(self, clause: Node, subject: Node | None, sort: str) -> Condition:
        """What a clause says of its subject, which is of this sort."""
        is_a_choice = clause.has("mod", "either") and len(clause.children(*_JOINED)) > 1
        parts = self._either(clause, subject) if is_a_choice else self._parts(clause, ROW, subject)
        self.check_word(clause)
        ends = [mark.head for mark in clause.children("mod") if mark.head in ("first", "LAST")]
        if ends and self._clause.is_question and (dated := self._table.dated()):  # "came first"
            parts.append(Things(ROW, c.Extreme(dated.name, ends[0] == "LAST")))
        is_denied = clause.has("mod", "negated") and self._clause.mood != "whether"
        return self._relate(sort, parts, is_denied, clause)

    def subject(self, node: Node) -> Things:
        things = self.things(node)
        return replace(things, condition=self._merged(things.condition, ROW))

    def things(self, node: Node) -> Things:
        members = node.children("member")
        if members and node.head not in ("NOT", "ONLY"):
            return self._coordination(node, members)
        if members:
            one = self.things(members[0])
            if node.head == "ONLY":  # "only two" is exactly two
                return one if members[0].child("count") else replace(one, quantifier=c.ONLY)
            return one if one.condition == ANYTHING else Things(ROW, c.Not(self._flat(one)))
        sort, own = self._head(node)
        if not node.edges:
            return Things(sort, all_of(own))
        is_about_rows = sort not in (ROW, self._table.key.name) and node.value is None
        site = self._sites[node]
        is_asked_for = site.role == "theme" and site.governor in ("KNOW", FRAGMENT)
        inner = filter(None, map(self._sites.get, node.walk()))
        is_about_rows &= not is_asked_for and any(map(self._table.is_a_name, inner))
        with self._naming_all() if is_about_rows else nullcontext():
            parts = [] if node.head in (*_QUANTITIES, "DECADE") else self._parts(node, sort)
        said = self._relate(sort, parts, node.has("mod", "negated"), None)
        return Things(sort, all_of([*own, said]), self.quantifier(node))

    def quantifier(self, node: Node) -> str:
        if self._is_a_measure(node):  # "300 pages" is one value, and not so many things
            return SOME
        marks = [mark.head for mark in node.children("det", "mod")]
        count, degree = node.number("count"), comparison.degree_of(node, self._table)
        if count is not None and not (degree and degree.is_superlative):
            return f"{_COUNTS[comparison.bound_on(node)]}_{int(count)}"
        if (standard := self._count_to_beat(node)) is not None:
            return f"{'more' if 'another' in marks else 'fewer'}_than_{standard}"
        if "EVERY" in marks or "all" in marks:
            return "every"
        determiner = node.child("det")
        is_subject = self._sites[node].role == "agent" if node in self._sites else False
        if determiner and determiner.head == "every" and node.value is not None and not is_subject:
            return SOME  # "are they all pop"
        return _DETERMINERS.get(determiner.head, SOME) if determiner else SOME

    def _count_to_beat(self, node: Node) -> int | None:
        """In "more songs than Madonna", how many hers are."""
        if not (node.has("det", "another") or node.has("mod", "few", "less")):
            return None
        than = next((site for site in self._sites.values() if site.edge == "than"), None)
        if than is None or node in than.node.walk():  # "any other" is the standard, and has none
            return None
        column, database = self._table.column_called(node.head), self._table.table.database
        rows = database.select(self._named_in_full(than.node, role="by"))
        return database.count(column.name if column else self._table.sort, rows)

    def _parts(self, node: Node, sort: str = ROW, apart_from: Node | None = None) -> list[Things]:
        parts = []
        for role, child in node.edges:
            site = self._sites.get(child)
            if role in _GRAMMATICAL or child is apart_from or (site is None and role != "member"):
                continue
            if role == "as" and "SAME" in self._clause.heads:
                continue
            if role == "count" and not self._is_a_measure(node):
                self._use(child)
            elif role == "clause" or child.head == "SEQUENCE" or node.head == "SEQUENCE":
                gap = next((part for _, part in child.edges if part.head == "HEAD"), None)
                parts.append(Things(ROW, self.predicate(child, gap, sort)))
            elif role == "except":
                excluded = self._flat(self.things(child))
                parts += [Things(ROW, c.Not(excluded))] if excluded != ANYTHING else []
            elif role == "than" or self._is_a_standard(child):
                parts.append(self._standard(child))
            elif role == "either":
                with self._naming_all():
                    parts.append(self.things(child))
            else:
                parts.append(self.things(child))
        return parts

    def _either(self, clause: Node, subject: Node | None) -> list[Things]:
        """As in "are red or cost little". What follows the last verb belongs to it."""

        def conditions(is_joined: bool) -> list[Condition]:
            edges = tuple(edge for edge in clause.edges if (edge[0] in _JOINED) == is_joined)
            with self._naming_all():
                parts = self._parts(Node(clause.head if is_joined else "be", edges), ROW, subject)
            return [part.condition for part in parts]

        *others, last = conditions(is_joined=True)
        return [Things(ROW, any_of([*others, all_of([last, *conditions(is_joined=False)])]))]

    def _relate(self, sort: str, parts: list[Things], denies: bool, verb: Node | None) -> Condition:
        counted = next((part for part in parts if part.quantifier != SOME), None)
        rest = all_of(self._flat(part) for part in parts if part is not counted)
        rest = self._merged(rest, sort) if verb else rest
        if counted is None and not (verb and verb.has("mod", "only") and sort != ROW):
            if not denies or rest == ANYTHING:
                return rest
            is_a_row = sort in (ROW, self._table.key.name)
            return c.Not(rest) if is_a_row else c.Having(sort, Things(ROW, rest, "no"))
        condition: Condition
        if counted is None:
            condition = c.Having(sort, Things(ROW, rest, c.ONLY))
        elif sort != ROW and counted.sort != sort:
            condition = c.Having(sort, counted, rest)
        elif counted.quantifier == "no" and counted.condition != ANYTHING:
            condition = all_of([rest, c.Not(counted.condition)])
        else:  # a row has one value in each column, so there is nothing to count
            condition = all_of([rest, counted.condition])
        return c.Not(condition) if denies else condition

    def _merged(self, condition: Condition, sort: str) -> Condition:
        """No song is rock and pop, so "rock and pop songs" are either. An artist can be both."""
        if len(c.conjuncts(condition)) < 2:
            return condition
        by_column: dict[str, list[c.Is]] = {}
        for part in c.conjuncts(condition):
            if isinstance(part, c.Is):
                by_column.setdefault(part.column, []).append(part)
        rivals = [each for each in by_column.values() if len(each) > 1 and not self.refers]
        rest = [part for part in c.conjuncts(condition) if not any(part in each for each in rivals)]
        if sort in (ROW, self._table.key.name) or "either" in self._clause.heads:
            return all_of([*rest, *map(any_of, rivals)])
        return all_of([*rest, *(c.Having(sort, Things(ROW, one)) for one in chain(*rivals))])

    def _flat(self, things: Things) -> Condition:
        """ "On the album with Layla" is about other rows than Layla's own."""
        sort, key = things.sort, self._table.key.name
        if sort in (ROW, key):
            return things.condition
        parts = c.conjuncts(things.condition)
        is_named = any(isinstance(each, c.Is) and each.column == sort for each in parts)
        if is_named or key not in c.columns_in(things.condition):
            return things.condition
        return c.Having(sort, Things(ROW, things.condition))

    def _coordination(self, node: Node, members: list[Node]) -> Things:
        parts = [*map(self.things, members[-1:] if node.head == "REPAIRED" else members)]
        others = self._parts(Node(node.head, tuple(e for e in node.edges if e[0] != "member")))
        wanted = [each for each in parts if each.condition != ANYTHING] or parts
        is_a_list = all(isinstance(each.condition, c.Is) for each in wanted)
        is_a_list &= len({each.sort for each in wanted}) == 1
        if node.head == "OR" or is_a_list:
            either = any_of(each.condition for each in wanted)
            is_each = node.head == "AND" and len(wanted) > 1 and wanted[0].sort == self._table.sort
            rest = all_of(map(self._flat, others))
            return Things(wanted[0].sort, all_of([either, rest]), "every" if is_each else SOME)
        return replace(parts[0], condition=all_of(map(self._flat, [*wanted, *others])))

    def _head(self, node: Node) -> _Head:
        table, site = self._table, self._sites[node]
        points = node.head in ("IT", "HE", "THERE", "HERE") or node.has("det", "this", "that")
        if points and (referent := self._referent(site)):
            self.refers = True
            return referent
        if node.head == "DECADE" or (node.head == "century" and node.number("rank")):
            return ROW, self._era(site)
        if value := self._value(site):
            return value
        column = table.column_called(node.head)
        if column and column.type.kind == "yesno":
            return ROW, [c.Is(column.name, (not node.has("det", "no"),))]
        if node.head in _QUANTITIES and not node.child("now"):
            self.unexplained.append(site)
        if node.value is not None or not table.knows(node.head):
            return self._unknown(site)
        sort = column.name if column and column is not table.key else table.sort
        if column and node.has("mod", "SAME"):
            return sort, list(filter(None, [self._same(column)]))
        return sort, list(self._picked_out(site))

    def _value(self, site: Site) -> _Head | None:
        if (choice := self._table.column_of(site)) is None:
            return None
        column, found = choice
        operator = comparison.operator_at(site, self._clause) if column.is_measure else ""
        is_placed = site.role in _PLACES_OF_A_NAME and not site.host and not column.is_measure
        is_kind = site.edge in ("kind", "owner", "of") or site.role in ("called", "among", "of")
        if not (found.is_evident or operator or is_placed or is_kind or column.cue(site)):
            return None
        sort = self._table.sort if column is self._table.key else column.name
        if self._leaves_names and not column.is_measure:
            return sort, []
        self.used.add(site)
        if not column.is_measure:
            name = c.Is(column.name, found.values)
            self._person = name if column.is_personal else self._person
            return sort, [name]
        value = column.type.settle(found.values[0], None, self._scene)
        return ROW, [comparison.bounded(column, operator, value)]

    def _same(self, column: ColumnProfile) -> Condition | None:
        """ "The same album as Layla", or with no "as", as what was last spoken of."""
        other = next((site for site in self._sites.values() if site.role == "as"), None)
        if other is None:
            return self.referents.values(column)
        rows = self._named_in_full(other.node)
        return all_of([c.Having(column.name, Things(ROW, rows)), c.Not(rows)])

    def _named_in_full(self, node: Node, role: str = "theme") -> Condition:
        """Rows that only serve as a standard, so that their names are none of a task's business."""
        site = self._sites[node]
        self._sites[node] = replace(site, role=role)  # a name is a row's, if it can be
        with self._naming_all():
            condition = self.things(node).condition
        self.used |= {site} if self._sites[node] in self.used else set()
        self._sites[node] = site
        return condition

    @contextmanager
    def _naming_all(self) -> Iterator[None]:
        """Meanwhile names go into the conditions, since a slot could not say as much."""
        before, self._leaves_names = self._leaves_names, False
        yield
        self._leaves_names = before

    def _era(self, site: Site) -> list[Condition]:
        column, node = self._table.dated(), site.node
        if column is None or column.type.kind == "when":
            self.unexplained.append(site)
            return []
        start, years = int(node.number("start") or 0), 10
        if node.head == "century":
            start, years = int(node.number("rank") or 0) * 100 - 100, 100
        elif start < 100:  # the latest such decade that has begun
            start += (self._scene.now.year - start) // 100 * 100
        self._use(*node.children("start", "rank"))
        operator = comparison.operator_at(site, self._clause)
        return [comparison.between(column, operator, start, start + years - 1)]

    def _referent(self, site: Site) -> _Head | None:
        table, node, referents = self._table, site.node, self.referents
        if table.table.location:
            return self._implied(site)
        if node.head == "THERE" or (node.head == "HERE" and site.role == "place"):
            return None
        is_a_row = site.role == "theme" or (site.role == "agent" and site.governor == "be")
        column = table.column_called(node.head) or (None if is_a_row else table.column_at(site))
        if site.role == "agent" and site.governor == "have" and node.has("mod", "plural"):
            column = next((each for each in table.columns.values() if each.is_personal), column)
        referent: _Head | None
        if node.head == "HE" and self._person and column:  # "written by Dylan and sung by him"
            referent = (column.name, [replace(self._person, column=column.name)])
        elif node.head == "HE" or (column and column.is_personal and node.head == "IT"):
            referent = (who.column, [who]) if (who := referents.person(column)) else None
        elif column and column is not table.key:
            referent = (column.name, [values]) if (values := referents.values(column)) else None
        else:
            spoken = (node.has("mod", "plural") and referents.several()) or referents.latest()
            referent = (ROW, [spoken.whole]) if spoken else None
        if referent is None:
            self.unexplained.append(site)
        return referent

    def _implied(self, site: Site) -> _Head | None:
        """Where names stand for places, a subject is a row and "there" is a place."""
        table = self._table
        column = table.key if site.role == "agent" else table.columns[table.table.location]
        found = next((f for f in site.readings if f.is_implied and f.type is column.type), None)
        if found is None:
            return None
        self.used.add(site)
        return column.name, [c.Is(column.name, found.values)]

    def _picked_out(self, site: Site) -> Iterable[Condition]:
        """By an adjective, or by its place in a list."""
        node, referents = site.node, self.referents
        if not (node.edges or node.head in _PICKING or self._table.has_adjectives):
            return
        rank, degree = node.number("rank"), comparison.degree_of(node, self._table)
        self._use(*node.children("rank"))
        marks = {node.head, *site.marks}
        position = int(rank) if rank else next(filter(None, map(_POSITIONS.get, marks)), 0)
        # "The first one" is from a list, but "the first Beatles song" is the earliest.
        is_from_a_list = not self._clause.has_evident_value or node.head == "ONE"
        if degree and site.edge != "mod" and not node.has("det", "WHAT"):
            yield from filter(None, [self._by_degree(site, degree)])
        elif position and (item := referents.ranked(position)) and is_from_a_list:
            self.refers = True
            yield item
        elif position:
            dated = self._table.dated()
            is_dated = dated and not dated.verbs.isdisjoint((site.governor, site.head))
            if dated and (is_dated or self._clause.has_evident_value):
                yield c.Extreme(dated.name, position < 0, skip=abs(position) - 1)
            elif not self._table.table.location:
                self.unexplained.append(site)
        elif marks & {"else", "other"} and site.edge != "mod" and (latest := referents.latest()):
            several = referents.several() if node.has("det", "the") else None
            self.refers |= several is not None
            yield from [several.whole] if several else []
            yield from [c.Not(latest.whole)] if latest is not several and latest.sort == ROW else []

    def _by_degree(self, site: Site, degree: comparison.Degree) -> Condition | None:
        node, name, sites = site.node, degree.column.name, self._sites.values()
        if degree.is_superlative is None:
            return comparison.in_that_half(degree, self._table)
        if not degree.is_superlative and any(each.role == "than" for each in sites):
            return None
        count, rank = (int(node.number(role) or 1) for role in ("count", "rank"))
        extreme = c.Extreme(name, degree.is_high, count, rank - 1)
        has_range = any(each.role in ("among", "of") for each in sites)
        is_one_of_them = node.has("det", "the") or self._clause.mood == "question"
        several = self.referents.several()
        if has_range or (degree.is_superlative and not (node.head == "ONE" and several)):
            return extreme
        if several and is_one_of_them and not self._clause.has_evident_value:
            self.refers = True
            return all_of([several.whole, extreme])
        latest = self.referents.latest()
        if latest and not node.has("det", "the"):  # "something older"
            return comparison.beyond(degree, latest.whole, self._table)
        return extreme

    def _standard(self, node: Node) -> Things:
        """What something is compared with: "older than *Layla*", "cheaper than *$10*"."""
        table, site = self._table, self._sites[node]
        degree = comparison.comparative_for(site, self._clause, table)
        bound = comparison.bound_on(node)
        if site.edge in ("before", "after") and (dated := table.dated()):
            degree = comparison.Degree(dated, site.edge == "after", False)
        if degree is None and bound and (column := table.column_at(site)):
            degree = comparison.Degree(column, ">" in bound, False)
        if degree is None:
            is_of_counts = any(self._count_to_beat(node) is not None for node in self._sites)
            self.unexplained += [] if is_of_counts else [site]
            return Things()
        counted = site if site.readings else self._sites.get(node.child("count") or node, site)
        for found in counted.readings:
            if found.type is degree.column.type and not found.is_implied:
                self.used.add(counted)
                value = found.type.settle(found.values[0], None, self._scene)
                return Things(ROW, comparison.bounded(degree.column, degree.operator, value))
        others = self._named_in_full(node)
        condition = comparison.beyond(degree, others, table) if others != ANYTHING else None
        return Things(ROW, condition or others)

    def _unknown(self, site: Site) -> _Head:
        table, node = self._table, site.node
        if site.host and site.parent in self.unknown:
            return ROW, []  # it is part of that name
        column = table.column_at(site)
        is_name = site.unlisted is not None
        is_said_of_a_row = site.host in table.nouns or site.host == "SOME"
        is_some = site.role == "theme" and node.has("det", "a", "any")
        if (site.edge == "of" and table.column_called(site.host)) or (column and column.is_text):
            column = table.key  # "the composer of Hamlet", "the number for Luigi's"
        elif column is None or column.is_measure or column.cue(site) < BY_PREPOSITION:
            columns = [each for each in table.columns.values() if each.is_adjective and not is_name]
            columns += [each for each in table.columns.values() if each.is_personal]
            is_a_row = site.role in ("theme", "agent", "called", "of") and not site.host
            is_a_kind = (is_said_of_a_row and site.edge in ("kind", "owner")) or is_some
            column = next(iter(columns), None) if is_a_kind else table.key if is_a_row else None
        is_described = not is_name and (node.has("det", "the") or node.has("mod", "my"))
        is_no_name = (node.value is not None and not is_name) or node.child("agent")
        if column is None or is_no_name or (is_described and not table.table.location):
            self.unexplained.append(site)
            return ROW, []
        self.unknown[site] = c.Is(column.name, (self._clause.wording_of(site, table.knows),))
        return ROW, [] if self._leaves_names else [self.unknown[site]]

    def check_word(self, node: Node) -> None:
        if node in self._sites and not self._table.knows(node.head):
            self.unexplained.append(self._sites[node])

    def _use(self, *nodes: Node) -> None:
        self.used.update(self._sites[node] for node in nodes if node in self._sites)

    def _is_a_measure(self, node: Node) -> bool:
        return bool((column := self._table.column_called(node.head)) and column.is_measure)

    def _is_a_standard(self, node: Node) -> bool:
        """As in "costs more than Layla" and "came out before Layla"."""
        is_dated = node in self._sites and self._sites[node].edge in ("before", "after")
        return node.head in ("NAME", "IT") and (is_dated or bool(comparison.bound_on(node)))
