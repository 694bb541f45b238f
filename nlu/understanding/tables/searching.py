"""What a request wants of a table's rows, beyond the plain names that go into its slots."""

from collections.abc import Iterator
from dataclasses import InitVar, dataclass

from nlu.queries.conditions import ANYTHING, ROW, Condition, Not, all_of, conjuncts, to_data
from nlu.understanding.clauses.clause import FRAGMENT, Clause, Site
from nlu.understanding.context import Act, Context
from nlu.understanding.tables.columns import ColumnProfile, TableProfile
from nlu.understanding.tables.phrases import Describer
from nlu.values.base import ANY, Scene
from nlu.words.mentions import Mention

_ANOTHER = {"else", "other", "different"}
_FRAMING = {FRAGMENT, "WANT", "KNOW", "AND", "USER", "BOT", "HEAD", "SOME", "be", "plural"}
_QUALIFYING, _MARKED = ("than", "either", "as"), ("this", "that", "every", "each", "most", "few")
_GIVING = (FRAGMENT, "KNOW", "be", "give", "send", "have", "get")


@dataclass
class Search:
    _table: TableProfile
    _clause: Clause
    _is_request: bool
    is_finder: InitVar[bool]
    context: InitVar[Context]
    scene: InitVar[Scene]

    def __post_init__(self, is_finder: bool, context: Context, scene: Scene) -> None:
        table, clause = self._table, self._clause
        #: The values that are spoken for: "Layla" in "something older than Layla".
        self.used: set[Site] = set()
        self.acts = list(self._waived()) if table.has_measures else []
        #: It has a wish of its own, whatever goes into slots.
        self.narrows = bool(self.acts)
        if is_finder and _checks_one_row(clause, table):
            self.used.update(each for each in clause.fillers if not table.is_a_name(each))
        elif not clause.move and (self._is_request or clause.is_bare):
            if table not in clause.notes:  # a clause is tried both as a request and as an addition
                describer = Describer(table, clause, context, scene, _leaves_names=True)
                is_plain = table.has_only_names and all(map(self._is_plain, clause.sites))
                wish = ANYTHING if is_plain else describer.predicate(clause.root, None, ROW)
                clause.notes[table] = describer, wish
            self._read(*clause.notes[table])

    def _is_plain(self, site: Site) -> bool:
        """It can add nothing to what the slots get."""
        is_known = site.head in self._table.vocabulary or site.head in _FRAMING
        is_known |= site.listed is not None and not self._table.is_a_name(site)
        is_marked = site.is_negated or site.edge in _QUALIFYING or site.node.has("det", *_MARKED)
        return is_known and not is_marked

    def _waived(self) -> Iterator[Act]:
        """ "Any year will do." A column of numbers is no slot, so nothing else would see it."""
        for site in self._clause.words:
            is_any = self._clause.move == "ANY" or site.node.has("det", "any")
            if is_any and (column := self._table.column_named(site)) and column.is_measure:
                yield Act("inform", slot=column.name, value=ANY)

    def _read(self, describer: Describer, condition: Condition) -> None:
        clause = self._clause
        if describer.unexplained and not self._is_request and not describer.used:
            return
        self.used |= describer.used
        is_another = any(s.head in _ANOTHER or s.node.has("det", "another") for s in clause.words)
        if is_another and not describer.refers:  # the manager knows which were refused
            condition = all_of(each for each in conjuncts(condition) if not isinstance(each, Not))
        acts = [Act("narrow", query=to_data(condition))] if condition != ANYTHING else []
        acts += self._unknown(describer)
        self.narrows |= bool(acts)
        self.acts += acts + [Act("another")] * is_another
        is_a_wish = not (clause.is_negated or clause.is_question)
        if clause.mood == "whether":
            self.acts.append(Act("check"))
        elif is_a_wish and any(map(self._singles_out, clause.sites)):
            self.acts.append(Act("pick"))

    def _unknown(self, describer: Describer) -> Iterator[Act]:
        for site, name in describer.unknown.items():
            is_wanted = site.role != "theme" or site.host or self._is_request
            if is_wanted and not site.is_negated and site.role != "agent":
                self.used.add(site)
                yield Act("unknown", slot=name.column, value=name.values[0])

    def _singles_out(self, site: Site) -> bool:
        node = site.node
        if site.role != "theme" or site.host or site.is_negated or node.has("mod", "plural"):
            return False
        is_a_row = node.head == "ONE" or node.head in self._table.nouns
        # In "the Beatles song", the name has taken the article for its own.
        names = (p.value for p in node.children("kind", "mod") if isinstance(p.value, Mention))
        is_definite = "most" in site.marks or any(name.has_article for name in names)
        is_definite = site.reference == "known" if node.child("det") else is_definite
        return node.head == "IT" or (is_a_row and is_definite)


def columns_asked_for(clause: Clause, table: TableProfile) -> list[str]:
    """As in "what is their phone number" and "the address and the price range, please"."""
    if (key := (table, "asked")) not in clause.notes:
        clause.notes[key] = dict.fromkeys(each.name for each in _columns_asked_for(clause, table))
    return list(clause.notes[key])


def _columns_asked_for(clause: Clause, table: TableProfile) -> Iterator[ColumnProfile]:
    if clause.move not in ("", "YES") or clause.is_negated:
        return
    if _checks_one_row(clause, table):
        choices = filter(None, map(table.column_of, clause.fillers))
        yield from (column for column, _ in choices if column is not table.key)
    named = {s: c for s in clause.words if (c := table.column_named(s)) and not s.is_negated}
    if not named and "WHERE" not in clause.heads:
        return
    is_of_one = any(_is_one_row(site, table) for site in clause.sites)
    is_a_list = any(column.is_text for column in named.values()) and "AND" in clause.heads
    for site, column in named.items():
        is_listed = is_a_list and site.role == "theme"
        if column.is_text or is_listed or _is_wanted(site, clause.is_question and is_of_one):
            yield column
    if "WHERE" in clause.heads and clause.root.head == "be" and is_of_one:
        yield from filter(None, [table.whereabouts()])


def _checks_one_row(clause: Clause, table: TableProfile) -> bool:
    """As in "is it cheap?"."""
    subjects = (site for site in clause.sites if site.node is clause.root.child("agent"))
    return clause.mood == "whether" and any(_is_one_row(site, table) for site in subjects)


def _is_one_row(site: Site, table: TableProfile) -> bool:
    is_a_row = site.head in table.nouns or site.head in ("IT", "HE", "ONE", "NAME")
    is_several = site.node.child("count") or site.node.has("det", "every", "each", "most", "no")
    return is_a_row and not is_several and not site.node.has("det", "a", "any", "WHAT", "HOW_MANY")


def _is_wanted(site: Site, asks_of_one: bool) -> bool:
    """The noun is what is asked for, and does not only say in what respect something is wanted."""
    while site.edge in ("kind", "of") and site.parent:  # "the food type", "what kind of food"
        site = site.parent
    node = site.node
    if node.has("det", "WHAT") or node.head == "WHERE":
        return asks_of_one or site.governor == FRAGMENT
    is_indefinite = node.has("det", "a", "any", "another", "every") and not node.child("of")
    qualities = node.children("mod", "kind") if node.has("mod", "plural") else node.children("mod")
    if qualities and not node.child("det"):
        return False  # "fair prices", "cheap food"
    is_subject = asks_of_one and site.role == "agent" and site.governor == "be"
    return (site.role == "theme" or is_subject) and not is_indefinite and site.governor in _GIVING


def asks_about_the_offer(clause: Clause, table: TableProfile) -> bool:
    """A claim about a row that it names is rather a question like any other."""
    is_a_claim = clause.root.head == "be" or any(map(table.is_a_name, clause.fillers))
    return not (clause.mood == "whether" and is_a_claim) and any(columns_asked_for(clause, table))
