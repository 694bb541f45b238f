"""Takes stock of one clause's graph: its words, its values, and where each of them stands."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from nlu.caching import cached_property
from nlu.meaning.graph import NAME, Node
from nlu.understanding.context import Context
from nlu.understanding.domain import Table, convert
from nlu.values.base import Found, Scene, ValueType
from nlu.values.times import MOMENT_FACTS
from nlu.words.mentions import Mention, Source
from nlu.words.names import MANY_NAMES

#: What hangs on these edges shares the place of its noun: "from my *savings* account".
_INSIDE_A_PHRASE = {"kind", "mod", "of", "owner", "member"}
#: The numbers inside these are no values of their own, even if the domain has no use for the whole.
_MEASURES = ("DURATION", "MOMENT")
_ARITHMETIC_ROLES = {"seconds", "months", "halves", "unit", "later", "earlier", *MOMENT_FACTS}
_GRAMMATICAL = {"det", "mood"}
_QUESTION_WORDS = ("WHAT", "HOW_MANY")
_PRONOUNS = ("THERE", "HE", "IT")
_WH_WORDS = {"WHO", "WHERE", "WHEN", *_QUESTION_WORDS}
_REFERENCES = {
    **dict.fromkeys(("the", "this", "that"), "known"),
    **dict.fromkeys(("a", "some", "any"), "new"),
    **dict.fromkeys(("every", "all", "each"), "all"),
    "another": "another",
}
FRAGMENT = "SAID"
PEOPLE = ("USER", "BOT")


@dataclass(slots=True, eq=False)
class Site:
    """A node, and the edge by which its phrase hangs on a governing word."""

    node: Node
    role: str
    governor: str
    is_negated: bool = False
    #: It replaces what was said just before it.
    is_repair: bool = False
    #: The noun whose phrase it is part of, if it is not that phrase's head.
    host: str = ""
    #: The node that it hangs on and the edge, even inside a phrase.
    parent: "Site | None" = None
    edge: str = ""
    #: What has been worked out about it, by whoever asked. One site is looked at many times.
    notes: dict[object, Any] = field(default_factory=dict)

    @property
    def owner(self) -> str:
        """Whose it is, in "*my* savings account" and "*her* savings": USER, OTHER or ""."""
        phrase = self.parent.node if self.parent and self.edge in ("kind", "mod") else self.node
        return "USER" if phrase.has("mod", "my") else "OTHER" if phrase.child("owner") else ""

    @property
    def reference(self) -> str:
        """Which of its kind a noun means: "the train", "a train" or "trains", or all of them."""
        if determiner := self.node.child("det"):
            return _REFERENCES.get(determiner.head, "")
        return "new" if self.node.has("mod", "plural") else ""

    @property
    def is_a_pointing_object(self) -> bool:
        """As in "book it" and "how much will that be?"."""
        is_an_object = self.role == "theme" and not self.host
        return is_an_object and (self.node.head == "IT" or self.node.has("mod", "THAT"))

    @property
    def is_a_pointer(self) -> bool:
        """As in "for it", "at that time" and "the 8 pm show"."""
        node = self.node
        is_the_one = node.has("det", "the") and not node.child("rank")
        is_the_one &= node.head == "ONE" or node.child("time") is not None
        return is_the_one or node.has("det", "that") or (node.head == "IT" and self.role != "agent")

    @property
    def kinds(self) -> set[str]:
        """The nouns before it, as in "the *album* Help"."""
        return {kind.head for part in self.node.children("kind") for kind in part.walk()}

    @property
    def labels(self) -> set[str]:
        """Nouns that may say what it is: "the Help *album*", "300 *pages*", "the *genre* is"."""
        if "labels" not in self.notes:
            self.notes["labels"] = self._labels()
        labels: set[str] = self.notes["labels"]
        return labels

    def _labels(self) -> set[str]:
        labels, parent = self.kinds, self.parent
        if parent and self.edge in ("kind", "mod", "of", "count", "label", "called"):
            labels.add(parent.node.head)
        elif parent and parent.node.head in ("be", FRAGMENT, "WANT") and self.edge != "except":
            others = parent.node.children("agent", "theme", "about", "as")
            labels.update(other.head for other in others if other is not self.node)
        return labels


@dataclass(slots=True, eq=False)
class Filler:
    site: Site
    #: The same words can be values of several types: 3 is a number, an amount and an hour.
    readings: list[Found]

    @property
    def is_evident(self) -> bool:
        return any(found.is_evident and not found.is_implied for found in self.readings)

    def words(self) -> list[str]:
        """What a task may know it by, even if no slot takes it whole: "three *nights*"."""
        return [*self.names(), *(unit.head for unit in self.site.node.children("unit"))]

    def names(self) -> list[str]:
        """The listed names that it may be, marked so that none is taken for a word."""
        mention = mention_at(self.site, Source.LISTED)
        listed = mention.values.values() if mention else ()
        return [f"={value}" for values in listed for value in values]


@dataclass(eq=False)
class Survey:
    root: Node
    words: list[Site] = field(default_factory=list)
    fillers: list[Filler] = field(default_factory=list)
    heads: set[str] = field(default_factory=set)
    #: What a task or a table has worked out about it.
    notes: dict[object, Any] = field(default_factory=dict)

    mood: str = field(init=False)

    def __post_init__(self) -> None:
        self.mood = self.root.mood

    @cached_property
    def kind(self) -> str:
        """Its mood, where a wish to be told is a question, and a question for any is a wish."""
        if self.mood == "whether":
            return "request" if self.asks_for_any or self.root.head == "WANT" else "check"
        return "question" if self.root.head == "KNOW" or self.is_question else self.mood

    @cached_property
    def points(self) -> bool:
        """It speaks of something at hand: "book it", "at this place", "go there"."""
        return any(
            s.is_a_pointer
            or s.node.has("det", "this")
            or (s.node.head in ("HE", "THERE") and s.role != "agent")
            for s in self.words
        )

    @cached_property
    def is_question(self) -> bool:
        return self.mood in ("question", "whether") or not _WH_WORDS.isdisjoint(self.heads)

    @cached_property
    def asks_for_any(self) -> bool:
        """As in "are there any tickets?" and "where can I find a dentist?"."""
        root = self.root
        if self.mood == "whether" and root.has("agent", "THERE"):
            return root.child("theme") is not None
        thing = (
            root.child("agent") if root.has("place", "WHERE") and root.has("mod", "can") else None
        )
        return root.head == "be" and thing is not None and thing.has("det", "a")

    @cached_property
    def is_past(self) -> bool:
        return self.root.has("mod", "past")

    @cached_property
    def is_negated(self) -> bool:
        return self.root.has("mod", "negated")

    @cached_property
    def has_evident_value(self) -> bool:
        return any(filler.is_evident for filler in self.fillers)

    def sites(self) -> list[Site]:
        return self.words + [filler.site for filler in self.fillers]

    def occupant(self, governors: set[str], role: str) -> Site | None:
        placed = (site for site in self.sites() if site.role == role and not site.host)
        return next((site for site in placed if not governors or site.governor in governors), None)


class Surveyor:
    def __init__(self, types: Iterable[ValueType], tables: Sequence[Table]) -> None:
        self.types, self.tables = {each.name: each for each in types}, tables
        self.by_head: dict[str, list[ValueType]] = {}
        for each in self.types.values():
            for head in each.heads:
                self.by_head.setdefault(head, []).append(each)
        #: Values that the grammar takes for particles and adverbs: "turn it *off*", "go *home*".
        self.by_word = {
            word: found for each in self.types.values() for word, found in each.words().items()
        }
        self._listing: dict[str, list[ValueType]] = {}
        for each in self.types.values():
            if each.names and len(each.names.names) <= MANY_NAMES and not each.names.are_titles:
                for value in {name.value for name in each.names.names}:
                    self._listing.setdefault(value, []).append(each)

    def types_with(self, name: str, value: Any) -> list[ValueType]:
        """That type, and then any other that lists the value: a scone has a price, and is food."""
        others = self._listing.get(value, ()) if isinstance(value, str) else ()
        return list(dict.fromkeys([self.types[name], *others]))

    def has_use_for(self, mention: Mention) -> bool:
        return bool(mention.values) or any(t.typed is mention.source for t in self.types.values())

    def begin(self, context: Context) -> "Inspection":
        return Inspection(self, context)


class Inspection:
    """The surveys of one utterance. A pronoun may refer to what an earlier clause named."""

    def __init__(self, surveyor: Surveyor, context: Context) -> None:
        self._surveyor = surveyor
        is_in_focus = context.proposed() or context.last("answer")
        focus = {name: values[0] for name, values in reversed(context.mentioned) if is_in_focus}
        self.scene = Scene(
            context.now, context.positions, focus, self._value_within, context.situation
        )
        self._antecedents = [
            Found(each, tuple(values), is_implied=True)
            for name, values in context.mentioned
            if name in surveyor.types
            for each in surveyor.types_with(name, values[0])
        ]

    @property
    def has_a_thing_in_mind(self) -> bool:
        return bool(self._antecedents) and self._antecedents[0].type.kind == "listed"

    def survey(self, root: Node) -> Survey:
        survey = Survey(root)
        self._visit(Site(root, "", ""), survey)
        return survey

    def remember(self, survey: Survey) -> None:
        for filler in survey.fillers:
            is_refused = filler.site.is_negated and not survey.is_past
            if not is_refused and filler.site.role != "from":
                evident = (found for found in filler.readings if found.is_evident)
                self._antecedents[:0] = (replace(found, is_implied=True) for found in evident)

    def _visit(self, site: Site, survey: Survey) -> None:
        node = site.node
        if node.head == "NOT" or node.has("mod", "negated") or node.has("det", "no", "neither"):
            site.is_negated = True
        readings = self._readings(node, site.role)
        if readings or node.value is not None:
            survey.fillers.append(Filler(site, readings))
            survey.heads.update(survey.fillers[-1].names())
        if node.value is None and (not readings or readings[0].is_implied):
            survey.words.append(site)
            survey.heads.add(node.head)
            if not node.edges and (found := self._surveyor.by_word.get(node.head)):
                survey.fillers.append(Filler(site, [found]))
        consumed = readings[0].roles if readings else ()
        governor = FRAGMENT if node.head == "WANT" else node.head
        if unit := node.child("unit"):  # "two nights" is a count of nights
            governor = unit.head
        elif node.head == "IT" and readings:  # "two of those" counts as "two scones" does
            governor = NAME
        elif node.head == "ONE" and node.has("of", "USER"):  # and "two of us" as "two people" does
            governor = "people"
        is_repair = site.is_repair
        for role, child in node.edges:
            if role in _GRAMMATICAL:
                if child.head in _QUESTION_WORDS:
                    survey.heads.add(child.head)
            elif role not in consumed and not (
                role in _ARITHMETIC_ROLES and node.head in _MEASURES
            ):
                below = Site(child, role, governor, site.is_negated, is_repair, "", site, role)
                if role in _INSIDE_A_PHRASE and site.role:
                    below.role, below.governor = site.role, site.governor
                    below.host = site.host if role == "member" else node.head
                    if role == "member":
                        below.parent, below.edge = site.parent, site.edge
                    is_repair = is_repair or node.head == "REPAIRED"
                elif role == "except":
                    below.role, below.is_negated = "theme", True
                self._visit(below, survey)

    def _readings(self, node: Node, role: str) -> list[Found]:
        types = self._surveyor.by_head.get(node.head, ())
        readings = [found for each in types if (found := each.read(node, role, self.scene))]
        return readings or self._referents(node, role)

    def _referents(self, node: Node, role: str) -> list[Found]:
        if node.head == "THERE" and role == "agent":  # "there is …"
            return []
        if self.scene.situation:  # its things have resolved what they can
            return []
        if node.head in _PRONOUNS:
            is_personal, is_evident = node.head == "HE", node.head != "IT"
            fitting = [f for f in self._antecedents if f.type.kind != "when"]
            fitting = [f for f in fitting if not is_personal or _may_be_a_person(f.type)]
            return [replace(found, is_evident=is_evident) for found in fitting]
        if node.has("det", "that") and (types := self._surveyor.by_head.get(node.head)):
            tables = self._surveyor.tables  # "that floor"
            named = (each for each in self._antecedents if each.type.kind != "when")
            return [f for a in named for each in types if (f := convert(a, each, tables))]
        return []

    def _value_within(self, wanted: ValueType, node: Node) -> Found | None:
        for part in node.walk():
            for found in self._readings(part, "theme"):
                if converted := convert(found, wanted, self._surveyor.tables):
                    return converted
        return None


def _may_be_a_person(kind: ValueType) -> bool:
    return kind.kind == "name" or bool(kind.names and kind.names.allows_parts)


def mention_at(site: Site, *sources: Source) -> Mention | None:
    value = site.node.value
    if isinstance(value, Mention) and (not sources or value.source in sources):
        return value
    return None
