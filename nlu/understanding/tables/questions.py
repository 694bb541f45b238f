"""Questions about a table: which rows or values, how many, and whether."""

from collections.abc import Iterator
from dataclasses import replace

from nlu.caching import cached_property
from nlu.meaning.graph import Node
from nlu.queries import conditions as c
from nlu.queries.conditions import ANYTHING, ROW, SOME, Condition, Query, Things, all_of
from nlu.understanding.clauses.clause import QUESTION_WORDS, Clause, Site
from nlu.understanding.context import Act, Context
from nlu.understanding.tables.columns import ColumnProfile, TableProfile
from nlu.understanding.tables.comparison import degree_of
from nlu.understanding.tables.phrases import Describer
from nlu.values.base import Scene


class QuestionReader:
    def __init__(self, table: TableProfile, clause: Clause, context: Context, scene: Scene) -> None:
        self._table, self._clause, self._context, self._scene = table, clause, context, scene
        answer = context.last("answer")
        self._earlier = answer if answer and answer.table == table.table.name else None

    @cached_property
    def _describer(self) -> Describer:
        return Describer(self._table, self._clause, self._context, self._scene)

    def act(self, *, may_be_a_wish: bool) -> Act | None:
        """A `query` for rows or values, a `count` of them, or a claim to `verify`."""
        clause, root = self._clause, self._clause.root
        is_check = clause.mood == "statement" and self._clause.has_question_mark
        is_about_speaker = root.head == "be" and root.has("agent", "USER")
        if is_about_speaker or (clause.is_past and self._table.table.location):
            return None
        goes_on = "AND" in clause.after or "suggested" in clause.heads or clause.has_question_mark
        if focus := self._focus():
            kind, query = self._open_question(focus)
        elif clause.mood == "whether" or is_check:
            kind, query = "verify", self._claim()
        elif self._earlier and clause.mood == "fragment" and goes_on and not clause.corrects:
            kind, query = self._follow_up(self._earlier)
        elif may_be_a_wish and (theme := self._described_rows()):
            kind, query = self._open_question(theme)
        else:
            return None
        unknown = all_of(self._describer.unknown.values())
        if self._table.table.location and query.condition == unknown:
            return self._unknown_name(query)
        return self._as_act(kind, query) if kind and self._is_about_the_table(query) else None

    def _focus(self) -> Site | None:
        """The phrase that asks."""
        sites, root = self._clause.sites, self._clause.root
        if not (self._clause.asks or root.head in ("list", "name")):
            return None
        asking = [site for site in sites if site.asks]
        parts = (site for site in sites if site.parent and site.parent.node is root)
        nouns = [site for site in parts if self._table.column_called(site.head)]
        if root.head == "be" and asking and nouns and asking[0].head in ("WHO", "WHAT"):
            return nouns[0]  # "who is the composer"
        is_to_be_told = root.head in ("KNOW", "list", "name") and not root.has("mod", "negated")
        told = (s for s in sites if is_to_be_told and s.node is root.child("theme"))
        return next(iter(asking), None) or next(told, None)

    def _described_rows(self) -> Site | None:
        """As in "anything by Dickens" and "I'd like a horror book"."""
        clause, nouns = self._clause, {"SOME", *self._table.nouns}
        if self._table.table.location or not (self._clause.is_bare and clause.has_evident_value):
            return None
        theme = clause.root.child("theme")
        return next((s for s in clause.words if s.node is theme and s.head in nouns), None)

    def _open_question(self, focus: Site) -> tuple[str, Query]:
        table, describer, node, root = self._table, self._describer, focus.node, self._clause.root
        subject = describer.subject(node)
        asked = [*filter(None, (self._column_asked(e, focus) for e in (node, *_members(node))))]
        if (node.head in ("WHEN", "WHERE") and not asked) or self._clause.heads & {"why"}:
            return "", Query(subject)
        sort = asked[0].name if asked and asked[0] is not table.key else table.sort
        predicate = describer.predicate(root, node, sort)
        is_counted = "HOW_MANY" in self._clause.heads and not (asked and asked[0].is_measure)
        is_stock = root.head == "have" and root.has("agent", "BOT")
        is_named = node.value is not None and not focus.asks
        is_whole = is_named or node.head in ("IT", "HE") or (node.head == "WHAT" and is_stock)
        columns = tuple(each.name for each in asked) or (() if is_whole else (table.key.name,))
        if node.head == "WHO" and root.head == "be" and sort in c.columns_in(predicate):
            columns = ()  # "who is Madonna"
        query = Query(Things(sort, subject.condition), predicate, columns)
        is_of_one = bool(asked) and not (node.has("mod", "plural") or is_counted or is_stock)
        if query.condition == ANYTHING and is_of_one and (latest := describer.referents.latest()):
            query = replace(query, predicate=latest.whole)  # "what is the year?"
        return "count" if is_counted else "query", query

    def _column_asked(self, node: Node, site: Site) -> ColumnProfile | None:
        table = self._table
        if column := table.column_called(node.head) or table.column_of_kinds(node):
            return column
        if node.has("det", "WHAT") and (degree := degree_of(node, table)):  # "how old"
            return degree.column if degree.is_superlative is None else None
        if node.head not in QUESTION_WORDS:
            return None
        fitting = [each for each in table.columns.values() if node.head in each.questions]
        if node.head == "WHAT":
            return table.column_at(site)
        return max(fitting, key=lambda each: each.cue(site), default=None)

    def _claim(self) -> Query:
        describer, root = self._describer, self._clause.root
        phrases = [n for role in ("agent", "theme") for n in root.children(role)]
        phrases = [node for node in phrases if node.head not in ("BOT", "USER", "THERE")]
        if root.head == "be" and len(phrases) == 2 and phrases[1].head == "ONLY":  # "the only one"
            subject, described = map(describer.subject, phrases)
            scope = Node("be", tuple(edge for edge in root.edges if edge[1] not in phrases))
            predicate = all_of([described.condition, describer.predicate(scope, None, ROW)])
            return Query(replace(subject, quantifier=c.ONLY), predicate)
        counted = [n for n in phrases if describer.quantifier(n) != SOME or n.head == "ONLY"]
        # In "did Lennon write Help", it is the song that has another composer.
        is_about_a_row = len(phrases) == 2 and root.head != "be" and not root.has("mod", "only")
        node = next(iter(counted or phrases[is_about_a_row:]), None)
        if node is None:
            return Query(Things(self._table.sort), describer.predicate(root, None, ROW))
        is_denied = node.head == "NOT" and describer.quantifier(node.children("member")[0]) != SOME
        subject = describer.subject(node.children("member")[0] if is_denied else node)
        is_all = node.has("mod", "plural") and (node.has("det", "the") or node.head == "IT")
        if node.value is not None and subject.quantifier == "every":  # "is all your jazz old"
            subject = replace(subject, sort=self._table.sort)
        if subject.quantifier == SOME and (is_all or root.has("mod", "all")):
            subject = replace(subject, quantifier="every")
        if node is root.child("theme") and root.child("agent") and subject.quantifier != SOME:
            # In "did she write every song on it", the phrase at the end says which songs.
            own = Node(root.head, tuple(e for e in root.edges if e[0] in ("agent", "theme", "mod")))
            rest = Node("be", tuple(e for e in root.edges if e not in own.edges))
            condition = all_of([subject.condition, describer.predicate(rest, None, subject.sort)])
            describer.check_word(root)
            subject, root = replace(subject, condition=condition), own
        return Query(subject, describer.predicate(root, node, subject.sort))

    def _follow_up(self, answer: Act) -> tuple[str, Query]:
        """ "And Madonna?" asks the last question again, with her in the place of the other."""
        table, root = self._table, self._clause.root
        new = self._describer.predicate(root, None, ROW)
        theme = root.child("theme")
        if new == ANYTHING and theme and table.column_called(theme.head):
            return self._open_question(next(s for s in self._clause.words if s.node is theme))
        earlier: Query | None = c.from_data(answer.query)
        columns = set(c.columns_in(new))
        if earlier is None or table.table.location or not columns:
            return "query", Query(Things(table.sort), new)

        def replaced(old: Condition) -> Condition:
            kept = [each for each in c.conjuncts(old) if columns.isdisjoint(c.columns_in(each))]
            if table.key.name in columns:  # a row was spelt out by all its cells
                kept = kept * (table.key.name not in c.columns_in(old))
            return all_of([*kept, new]) if len(kept) < len(c.conjuncts(old)) else old

        subject = replace(earlier.subject, condition=replaced(earlier.subject.condition))
        query = Query(subject, replaced(earlier.predicate), earlier.asked)
        return (answer.value if query != earlier else ""), query

    def _is_about_the_table(self, query: Query) -> bool:
        table, describer, clause = self._table, self._describer, self._clause
        location, unexplained = table.table.location, describer.unexplained
        if location:
            is_about_place = location in query.asked
            is_about_place &= table.key.name in c.columns_in(query.condition)
            odd = [*(site for site in unexplained if site.node.value is None), *describer.unknown]
            return not odd or (is_about_place and all(s.role not in ("", "quality") for s in odd))
        has_own_word = not table.vocabulary.isdisjoint(clause.heads)
        root, theme = clause.root, clause.root.child("theme")
        is_stock = root.head == "have" and root.has("agent", "BOT")
        if theme and theme.has("det", "any"):
            is_stock |= root.head == "WANT" or root.has("agent", "THERE")
        has_value = bool(describer.used) or describer.refers
        is_vague = query.condition == ANYTHING and clause.mood == "whether"
        return not unexplained and not is_vague and (has_own_word or is_stock or has_value)

    def _unknown_name(self, query: Query) -> Act | None:
        """For "where is the pool?", when the table has no pool."""
        clause, table = self._clause, self._table.table
        is_existential = clause.mood == "whether" and clause.root.has("agent", "THERE")
        role = "theme" if is_existential else "agent"
        names = [each for site, each in self._describer.unknown.items() if site.role == role]
        is_located = table.location in query.asked or is_existential
        if names and is_located and self._table.knows(clause.root.head):
            return Act("unknown", table=table.name, value=names[0].values[0])
        return None

    def _as_act(self, kind: str, query: Query) -> Act:
        table = self._table.table
        if table.location:  # "where is the library in this building" names one thing only
            vague = set(self._describer.unknown.values())
            known = (each for each in c.conjuncts(query.predicate) if each not in vague)
            query = replace(query, predicate=all_of(known))
        parts = c.conjuncts(query.condition)
        values = {each.column: list(each.values) for each in parts if isinstance(each, c.Is)}
        denied = (each.condition for each in parts if isinstance(each, c.Not))
        excluded = {each.column: list(each.values) for each in denied if isinstance(each, c.Is)}
        untold = (name for name in (*query.asked, *table.columns) if name not in values)
        slot = next(untold, table.key) if kind == "query" else None
        act = Act(kind, slot=slot, values=values, table=table.name, excluded=excluded or None)
        return replace(act, query=c.to_data(query))


def _members(node: Node) -> Iterator[Node]:
    for member in node.children("member"):
        yield from (member, *_members(member))
