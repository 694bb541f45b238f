"""A clause with its words and values, and a parse as a sequence of clauses."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Any

from nlu.caching import cached_property
from nlu.meaning.graph import Node
from nlu.similarity.topics import Words
from nlu.understanding.clauses.analysis import AnalysedPhrase
from nlu.values.base import Found, Scene
from nlu.words.lattice import Edge, Lattice
from nlu.words.mentions import Mention, Source

FRAGMENT = "SAID"
PEOPLE = ("USER", "BOT")
QUESTION_WORDS = ("WHO", "WHAT", "WHERE", "WHEN", "HOW_MANY")
#: Edges that belong to their verb, unlike a preposition, which means much the same with any.
CORE_ROLES, NUMERAL_ROLES = ("agent", "theme", "quality"), ("count", "label", "rank", "amount")
JOINING = frozenset({"AND", "THEN", "AFTERWARDS"})
_CORRECTING = frozenset({"NO", "REPAIR", "STOP", "CANCEL", "HOLD", "WRONG", "UNDO"})
_REFERENCES = {
    **dict.fromkeys(("the", "this", "that"), "known"),
    **dict.fromkeys(("a", "some", "any"), "new"),
    **dict.fromkeys(("every", "all", "each"), "all"),
    "another": "another",
}


@dataclass(eq=False)
class Site:
    """A node, and the edge by which its phrase hangs on a governing word."""

    node: Node
    role: str = ""
    governor: str = ""
    is_negated: bool = False
    #: It replaces what was said just before it.
    is_repair: bool = False
    #: The node that it hangs on and the edge, even inside a phrase.
    parent: "Site | None" = None
    edge: str = ""
    #: The noun whose phrase it is part of, if it is not that phrase's head.
    host: str = ""
    #: The same words can be values of several types: 3 is a number, an amount and an hour.
    readings: Sequence[Found] = ()

    def __post_init__(self) -> None:
        value, self.head = self.node.value, self.node.head
        self.mention = name = value if isinstance(value, Mention) else None
        self.listed = name if name and name.source is Source.LISTED else None
        self.unlisted = name if name and name.source is Source.UNLISTED else None
        self.is_weak = name is not None and name.is_weak
        self.looks_like_a_name = self.unlisted is not None and self.unlisted.looks_like_a_name
        #: What a table has worked out about it. One site is looked at many times.
        self.notes: dict[object, Any] = {}

    @cached_property
    def is_evident(self) -> bool:
        return any(found.is_evident and not found.is_implied for found in self.readings)

    @property
    def names(self) -> list[str]:
        """The listed names that it may be, marked so that none is taken for a word."""
        listed = self.listed.values.values() if self.listed else ()
        return [f"={value}" for values in listed for value in values]

    @cached_property
    def marks(self) -> set[str]:
        return {mark.head for mark in self.node.children("mod")}

    @property
    def asks(self) -> bool:
        return self.head in QUESTION_WORDS or self.node.has("det", *QUESTION_WORDS)

    @property
    def phrase(self) -> "Site":
        """For a count, what is counted."""
        return self.parent if self.role == "count" and self.parent else self

    @property
    def owner(self) -> str:
        """Whose it is, in "*my* savings account" and "*her* savings": USER, OTHER or ""."""
        phrase = self.parent.node if self.parent and self.edge in ("kind", "mod") else self.node
        return "USER" if phrase.has("mod", "my") else "OTHER" if phrase.child("owner") else ""

    @cached_property
    def reference(self) -> str:
        """Which of its kind a noun means: "the train", "a train" or "trains", or all of them."""
        if determiner := self.node.child("det"):
            return _REFERENCES.get(determiner.head, "")
        return "new" if self.node.has("mod", "plural") else ""

    @property
    def is_after_a_preposition(self) -> bool:
        return self.role not in (*CORE_ROLES, *NUMERAL_ROLES)

    @property
    def is_put_alone(self) -> bool:
        """It is what a fragment or a bare wish consists of."""
        return (self.governor, self.role, self.host) == (FRAGMENT, "theme", "")

    @property
    def is_a_pointer(self) -> bool:
        """As in "for it", "there", "at that time" and "the 8 pm show"."""
        node = self.node
        is_the_one = node.has("det", "the") and not node.child("rank")
        is_the_one &= node.head == "ONE" or node.child("time") is not None
        is_a_pronoun = node.head in ("IT", "HE", "THERE") and self.role != "agent"
        return is_the_one or node.has("det", "that") or is_a_pronoun

    @property
    def kinds(self) -> set[str]:
        """The nouns before it, as in "the *album* Help"."""
        return {kind.head for part in self.node.children("kind") for kind in part.walk()}

    @cached_property
    def labels(self) -> set[str]:
        """Nouns that may say what it is: "the Help *album*", "300 *pages*", "the *genre* is"."""
        labels, parent = self.kinds, self.parent
        if parent and self.edge in ("kind", "mod", "of", "count", "label", "called"):
            labels.add(parent.head)
        elif parent and parent.head in ("be", FRAGMENT, "WANT") and self.edge != "except":
            others = parent.node.children("agent", "theme", "about", "as")
            labels.update(other.head for other in others if other is not self.node)
        return labels


@dataclass(eq=False)
class Clause:
    """It does not know yet what is asked for."""

    #: With pronouns filled in and moves recognised, and as it was said.
    root: Node
    graph: Node
    #: Its place in the utterance.
    number: int = 0
    #: YES, CANCEL, HELP and so on, if it has the form of a move in the dialogue.
    move: str = ""
    #: The conjunctions and moves since the clause with content before it.
    after: frozenset[str] = frozenset()
    #: Clauses in one stretch follow each other without a pause or a conjunction.
    stretch: int = 0
    #: Its words: as the chart has them, as tokens, and with each value replaced by its type's noun.
    edges: Sequence[Edge] = ()
    keys: Words = ()
    wording: Words = ()
    has_question_mark: bool = False
    has_slip: bool = False
    is_beside_skipped: bool = False
    #: It is the scone of "a latte and a scone".
    is_a_further_request: bool = False
    #: The rules for dialogue moves made it of this clause, which stays a possibility.
    literal: "Clause | None" = None

    def __post_init__(self) -> None:
        self.mood = self.root.mood
        self.notes: dict[object, Any] = {}
        self.is_past = self.root.has("mod", "past")
        self.is_negated = self.root.has("mod", "negated")
        # These are found by its survey. A filler is a site that has a value, or may stand for one.
        self.words: list[Site] = []
        self.fillers: list[Site] = []
        self.heads: set[str] = set()
        #: The patterns in the language's cues.txt that it fits.
        self.cues: Collection[str] = ()

    @cached_property
    def sites(self) -> list[Site]:
        return self.words + self.fillers

    @cached_property
    def is_question(self) -> bool:
        return self.mood in ("question", "whether") or not self.heads.isdisjoint(QUESTION_WORDS)

    @cached_property
    def asks(self) -> bool:
        """It wants to be told something, in whatever mood."""
        return self.is_question or self.root.head == "KNOW"

    @cached_property
    def kind(self) -> str:
        """Its mood, where a wish to be told is a question, and a question for any is a wish."""
        if self.mood == "whether":
            return "request" if "asks for any" in self.cues or self.root.head == "WANT" else "check"
        return "question" if self.asks else self.mood

    @cached_property
    def is_bare(self) -> bool:
        """It only puts things forward: "the third floor", "I'd like Berlin"."""
        root, theme = self.root, self.root.child("theme")
        if root.head == "KNOW" and self.mood != "whether":  # "check Berlin", not "check the time"
            return theme is not None and (theme.value is not None or theme.head.isupper())
        if "asks for any" in self.cues:
            return root.has("theme", "NAME") or root.has("agent", "NAME")
        return root.head in (FRAGMENT, "WANT") and self.mood != "question"

    @cached_property
    def corrects(self) -> bool:
        return not self.after.isdisjoint(_CORRECTING) or "instead" in self.heads

    @cached_property
    def has_evident_value(self) -> bool:
        return any(filler.is_evident for filler in self.fillers)

    def wording_of(self, site: Site, is_known: Callable[[str], bool] = lambda _: False) -> str:
        """A name or a noun as it was typed, with the unknown words that say what kind it is."""
        typed = {edge.entry.head: edge.text for edge in self.edges if edge.entry}

        def words(node: Node) -> list[str]:
            own = node.value.text if isinstance(node.value, Mention) else typed.get(node.head)
            parts = [p for p in node.children("mod", "kind") if p.value or not is_known(p.head)]
            return [*(word for part in parts[::-1] for word in words(part)), *filter(None, [own])]

        return " ".join(words(site.node)) or site.head


@dataclass(eq=False)
class Parse:
    lattice: Lattice
    phrases: list[AnalysedPhrase]
    clauses: Sequence[Clause]
    #: The positions of the words that no phrase covers.
    skipped: Sequence[int]
    #: What the grammar and the names cost.
    cost: float
    #: What similarity sees of it: all words but set phrases, with nouns in the place of values.
    wording: Words
    scene: Scene

    def __post_init__(self) -> None:
        self.names = [e.mention for phrase in self.phrases for e in phrase.edges if e.mention]
        self.fillers = [filler for clause in self.clauses for filler in clause.fillers]
        #: Apart from set phrases, it has one clause.
        self.has_one_point = sum(bool(each.literal or not each.move) for each in self.clauses) < 2

    def beside(self, clause: Clause) -> list[Clause]:
        """The others that are said in the same breath."""
        others = (each for each in self.clauses if each.number != clause.number)
        return [each for each in others if each.stretch == clause.stretch]
