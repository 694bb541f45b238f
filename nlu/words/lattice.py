"""Every reading of every stretch of an utterance, side by side, for the chart to choose from."""

from dataclasses import dataclass, field

from nlu.syntax.chart import Word
from nlu.words.entries import Entry
from nlu.words.mentions import Mention
from nlu.words.tokens import Token

SKIP_COST = 2.5
_LINKING = ("Formula", "Conjunction")
#: The categories of the words that numbers and times are made of.
VALUE_SYMBOLS = {
    "Number",
    "Ordinal",
    "Day",
    "Date",
    "Weekday",
    "Month",
    "Step",
    "Time",
    "Clock",
    "PartOfDay",
}


@dataclass(slots=True, eq=False)
class Edge(Word):
    entry: Entry | None = None
    mention: Mention | None = None
    #: The word was typed otherwise.
    is_respelt: bool = False

    @property
    def symbol(self) -> str:
        """The word's category. A name has none."""
        return self.entry.symbol if self.entry else ""


@dataclass
class Lattice:
    tokens: list[Token]
    edges: list[Edge] = field(default_factory=list)
    mentions: dict[str, Mention] = field(default_factory=dict)
    skip_costs: list[float] = field(default_factory=list)
    #: The whole utterance as free text, if that is what was asked for.
    as_a_whole: Mention | None = None
    #: Some word is neither the language's nor part of a name.
    has_unknown_words: bool = False

    def seams(self) -> set[int]:
        """Where phrases usually meet: at a punctuation mark, a conjunction or a set phrase."""
        marks = [at for at, token in enumerate(self.tokens) if token.is_punctuation]
        links = [edge for edge in self.edges if edge.entry and edge.entry.symbol in _LINKING]
        ends = (end for edge in links for end in (edge.start, edge.end))
        return {0, *marks, *(at + 1 for at in marks), *ends}

    def is_word(self, position: int) -> bool:
        """Skipping a comma or an "uh" is not worth reporting."""
        return self.skip_costs[position] == SKIP_COST
