"""The cheapest sequences of phrases and skipped words that cover a lattice."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from nlu.syntax.chart import Chart, Parser, Word
from nlu.syntax.packing import Node, bottom_up, derivations
from nlu.syntax.trees import Tree, build_trees


@dataclass(slots=True)
class _Stretch:
    """Labels a step in the sequence: a phrase, or a skipped word."""

    start: int
    end: int
    is_skipped: bool
    cost: float = 0.0


@dataclass(slots=True)
class Phrase:
    start: int
    end: int
    tree: Tree
    words: list[Word]


@dataclass(slots=True)
class Cover:
    cost: float
    phrases: list[Phrase]
    skipped: list[int]


class Fragments:
    def __init__(
        self,
        parser: Parser,
        words: Sequence[Word],
        skip_costs: Sequence[float],
        seams: Collection[int] | None = None,
    ) -> None:
        """Phrases are sought between the `seams`, or else between any two positions."""
        length = len(skip_costs)
        chart = Chart(parser, words, length, seams=range(length + 1) if seams is None else seams)
        goal = parser.goal
        covers: list[Node | None] = [None]  # by position: all ways to cover the words before it
        for end, skip_cost in enumerate(skip_costs, 1):
            ways = Node([(covers[-1], None, _Stretch(end - 1, end, True, skip_cost))])
            ways += [
                (covers[start], phrase, _Stretch(start, end, False))
                for start, found in chart.phrases[end].items()
                if (phrase := found.get(goal)) is not None
            ]
            covers.append(ways)
        self._order = bottom_up(covers[-1] or Node([(None, None, None)]))

    def cheapest(self, prices: Mapping[Word, float]) -> Cover:
        """The best cover if these words had these costs."""
        usual = {word: word.cost for word in prices}
        try:
            for word, price in prices.items():
                word.cost = price
            return next(self.covers())
        finally:
            for word, cost in usual.items():
                word.cost = cost

    def covers(self) -> Iterator[Cover]:
        """Cheapest first."""
        for cost, labels in derivations(self._order):
            cover = Cover(cost, [], [])
            words = [label for label in reversed(labels) if isinstance(label, Word)]
            trees = (tree for tree in build_trees(labels) if isinstance(tree, Tree))
            for stretch in (label for label in labels if isinstance(label, _Stretch)):
                start, end = stretch.start, stretch.end
                if stretch.is_skipped:
                    cover.skipped.append(start)
                else:
                    own = [word for word in words if start <= word.start < end]
                    cover.phrases.append(Phrase(start, end, next(trees), own))
            yield cover
