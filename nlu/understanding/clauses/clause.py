"""A clause, and a parse as a sequence of clauses. Neither knows yet what is asked for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from nlu.caching import cached_property
from nlu.meaning.graph import Node
from nlu.similarity.topics import Words
from nlu.understanding.clauses.analysis import AnalysedPhrase
from nlu.understanding.clauses.survey import FRAGMENT, Site, Survey
from nlu.values.base import Scene
from nlu.words.lattice import Edge
from nlu.words.mentions import Mention
from nlu.words.tokens import Token

CORRECTING = frozenset({"NO", "REPAIR", "STOP", "CANCEL", "HOLD", "WRONG", "UNDO"})


@dataclass(frozen=True, eq=False)
class Clause:
    survey: Survey
    #: As it was said, even if the survey is of what the rules for dialogue moves made of it.
    graph: Node
    #: Its place in the utterance.
    number: int
    #: YES, CANCEL, HELP and so on, if it has the form of a move in the dialogue.
    move: str = ""
    #: The conjunctions and moves since the clause with content before it.
    after: frozenset[str] = frozenset()
    #: Clauses in one stretch follow each other without a pause or a conjunction.
    stretch: int = 0
    #: Its words: as the chart has them, as tokens, and with each value replaced by its type's noun.
    edges: Sequence[Edge] = ()
    keys: Words = ()
    words: Words = ()
    has_question_mark: bool = False
    has_slip: bool = False
    is_beside_skipped: bool = False
    #: It is the scone of "a latte and a scone".
    is_a_further_request: bool = False
    #: The rules for dialogue moves made it of this clause, which stays a possibility.
    literal: "Clause | None" = None

    @cached_property
    def is_bare(self) -> bool:
        """It only puts things forward: "the third floor", "I'd like Berlin"."""
        root = self.survey.root
        if root.head == "KNOW" and self.survey.mood != "whether":
            # "Check Berlin", but not "what is the time in Berlin".
            theme = root.child("theme")
            return theme is not None and (theme.value is not None or theme.head.isupper())
        if self.survey.asks_for_any:
            return root.has("theme", "NAME") or root.has("agent", "NAME")
        return root.head in (FRAGMENT, "WANT") and self.survey.mood != "question"

    @cached_property
    def corrects(self) -> bool:
        return not self.after.isdisjoint(CORRECTING) or "instead" in self.survey.heads

    @cached_property
    def asks(self) -> bool:
        """It wants to be told something, in whatever mood."""
        return self.survey.is_question or self.survey.root.head == "KNOW"

    def wording_of(self, site: Site, is_known: Callable[[str], bool] = lambda _: False) -> str:
        """A name or a noun as it was typed, with the unknown words that say what kind it is."""
        typed = {edge.entry.head: edge.text for edge in self.edges if edge.entry}

        def words(node: Node) -> list[str]:
            own = node.value.text if isinstance(node.value, Mention) else typed.get(node.head)
            parts = (
                p for p in node.children("mod", "kind")[::-1] if p.value or not is_known(p.head)
            )
            before = [word for part in parts for word in words(part)]
            return [*before, own] if own else before

        return " ".join(words(site.node)) or site.node.head


@dataclass(frozen=True, eq=False)
class Parse:
    phrases: list[AnalysedPhrase]
    clauses: Sequence[Clause]
    #: The positions of the words that no phrase covers.
    skipped: Sequence[int]
    #: What the grammar and the names cost.
    cost: float
    #: What similarity sees of it: all words but set phrases, with nouns in the place of values.
    words: Words
    tokens: Sequence[Token]
    scene: Scene

    @cached_property
    def has_one_point(self) -> bool:
        """Apart from set phrases, it has one clause."""
        return sum(bool(each.literal or not each.move) for each in self.clauses) < 2

    @cached_property
    def names(self) -> list[Mention]:
        return [edge.mention for phrase in self.phrases for edge in phrase.edges if edge.mention]
