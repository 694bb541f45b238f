"""Takes stock of a clause's graph: its words, its values, and where each of them stands."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from nlu.language import Language
from nlu.meaning.graph import NAME, Node
from nlu.understanding.clauses.clause import FRAGMENT, Clause, Site
from nlu.understanding.context import Context
from nlu.understanding.domain import Table, convert
from nlu.values.base import Found, Scene, ValueType
from nlu.values.times import MOMENT_FACTS
from nlu.words.names import MANY_NAMES

#: What hangs on these edges shares the place of its noun: "from my *savings* account".
_INSIDE_A_PHRASE = {"kind", "mod", "of", "owner", "member"}
#: The numbers inside these are no values of their own, even if the domain has no use for the whole.
_MEASURES = ("DURATION", "MOMENT")
_ARITHMETIC_ROLES = {"seconds", "months", "halves", "unit", "later", "earlier", *MOMENT_FACTS}


class TypeIndex:
    """Which of a domain's types may read a node."""

    def __init__(self, types: Iterable[ValueType], tables: Sequence[Table]) -> None:
        self.types, self.tables = {each.name: each for each in types}, tables
        self.by_head: dict[str, list[ValueType]] = {}
        #: Values that the grammar takes for particles and adverbs: "turn it *off*", "go *home*".
        self.by_word: dict[str, Found] = {}
        #: A value may be in several lists: a scone has a price, and is food.
        self.by_value: dict[str, list[ValueType]] = {}
        for each in self.types.values():
            self.by_word |= each.words()
            for head in each.heads:
                self.by_head.setdefault(head, []).append(each)
            if each.names and len(each.names.names) <= MANY_NAMES and not each.names.are_titles:
                for value in {name.value for name in each.names.names}:
                    self.by_value.setdefault(repr(value), []).append(each)


class Surveyor:
    """For the clauses of one parse. A pronoun may refer to what an earlier one named."""

    def __init__(self, language: Language, index: TypeIndex, context: Context) -> None:
        self._language, self._index = language, index
        is_in_focus = context.proposed() or context.last("answer")
        focus = {name: values[0] for name, values in reversed(context.mentioned) if is_in_focus}
        self.scene = Scene(context.now, context.positions, focus, self._within, context.situation)
        self.antecedents = [
            Found(each, tuple(values), is_implied=True)
            for name, values in context.mentioned
            if name in index.types
            for each in dict.fromkeys([index.types[name], *index.by_value.get(repr(values[0]), ())])
        ]

    def survey(self, clause: Clause) -> Clause:
        self._visit(Site(clause.root), clause)
        clause.cues = self._language.cues.labels(clause.root) if clause.root.edges else ()
        return clause

    def remember(self, clause: Clause) -> None:
        for site in clause.fillers:
            if site.role != "from" and (clause.is_past or not site.is_negated):
                evident = (found for found in site.readings if found.is_evident)
                self.antecedents[:0] = (replace(found, is_implied=True) for found in evident)

    def _visit(self, site: Site, clause: Clause) -> None:
        node = site.node
        if node.head == "NOT" or node.has("mod", "negated") or node.has("det", "no", "neither"):
            site.is_negated = True
        site.readings = readings = self._readings(node, site.role)
        if node.value is None and (not readings or readings[0].is_implied):
            clause.words.append(site)
            clause.heads.add(node.head)
            if not node.edges and (found := self._index.by_word.get(node.head)):
                site.readings = [*readings, found]
        if site.readings or node.value is not None:
            clause.fillers.append(site)
            clause.heads.update(site.names)
        consumed = readings[0].roles if readings else ()
        for role, child in node.edges:
            is_arithmetic = node.head in _MEASURES and role in _ARITHMETIC_ROLES
            if role in ("det", "mood"):
                clause.heads.update({child.head} & {"WHAT", "HOW_MANY"})
            elif role not in consumed and not is_arithmetic:
                self._visit(_below(site, role, child), clause)

    def _readings(self, node: Node, role: str) -> list[Found]:
        types = self._index.by_head.get(node.head, ())
        readings = [found for each in types if (found := each.read(node, role, self.scene))]
        if readings or self.scene.situation:  # a world's things have resolved what they can
            return readings
        named = (each for each in self.antecedents if each.type.kind != "when")
        if node.head in ("IT", "HE") or (node.head == "THERE" and role != "agent"):
            fitting = (each for each in named if node.head != "HE" or _may_be_a_person(each.type))
            return [replace(found, is_evident=node.head != "IT") for found in fitting]
        if types and node.has("det", "that"):  # "that floor"
            converted = (convert(a, each, self._index.tables) for a in named for each in types)
            return list(filter(None, converted))
        return []

    def _within(self, wanted: ValueType, node: Node) -> Found | None:
        readings = (found for part in node.walk() for found in self._readings(part, "theme"))
        return next(filter(None, (convert(f, wanted, self._index.tables) for f in readings)), None)


def _below(site: Site, role: str, child: Node) -> Site:
    below = Site(child, role, _governor(site), site.is_negated, site.is_repair, site, role)
    if role in _INSIDE_A_PHRASE and site.role:
        below.role, below.governor, below.host = site.role, site.governor, site.head
        below.is_repair |= site.head == "REPAIRED" and child is not site.node.child("member")
        if role == "member":
            below.host, below.parent, below.edge = site.host, site.parent, site.edge
    elif role == "except":
        below.role, below.is_negated = "theme", True
    return below


def _governor(site: Site) -> str:
    if unit := site.node.child("unit"):  # "two nights" is a count of nights
        return unit.head
    if site.head == "IT" and site.readings:  # "two of those" counts as "two scones" does
        return NAME
    if site.head == "ONE" and site.node.has("of", "USER"):  # and "two of us" as "two people" does
        return "people"
    return FRAGMENT if site.head == "WANT" else site.head


def _may_be_a_person(kind: ValueType) -> bool:
    return kind.kind == "name" or bool(kind.names and kind.names.allows_parts)
