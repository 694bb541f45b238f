"""A left-corner chart parser over a lattice of words.

It goes from left to right. Each phrase found is offered to the rules that wait at its start, and
to the rules that it could begin. Phrases and rules over the same words are packed into one node.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from nlu.logic.terms import Term
from nlu.mistakes import LimitError
from nlu.syntax.packing import Node
from nlu.syntax.states import Automaton, Category, State

_EVERYTHING = -1
START_SYMBOL = 0
MAX_CATEGORIES_PER_SPAN = 20_000

# What a long or very ambiguous utterance may cost when any phrase will do; see `Chart.fragments`.
_WIDEST_FRAGMENT = 40
_WIDEST_WHEN_CROWDED = 8
_CROWDED = 40_000


@dataclass(slots=True, eq=False)
class Word:
    """An edge of the lattice: one reading of the text between two positions."""

    start: int
    end: int
    category: Category
    text: str
    cost: float = 0.0
    meaning: Term | None = None


class Parser:
    """The tables that all charts of one grammar share."""

    def __init__(self, automaton: Automaton) -> None:
        self.automaton, self.backbone = automaton, automaton.backbone
        #: The phrases of no words. They are the same at every position, so they are found once.
        self.empty: dict[Category, Node] = {}
        beginnings = self._find_empty_phrases()
        #: By symbol, the states in which it can be the first daughter that has any words.
        self.openers: list[list[tuple[State, Node | None]]] = [[] for _ in self.backbone.names]
        for state, before in beginnings.items():
            for symbol in state.by_next_symbol:
                self.openers[symbol].append((state, before))

    def _find_empty_phrases(self) -> dict[State, Node | None]:
        beginnings: dict[State, Node | None] = {self.automaton.initial: None}
        completed: set[State] = set()
        tried: set[tuple[State, Category]] = set()
        while len(completed) < len(beginnings) or len(tried) < len(beginnings) * len(self.empty):
            for state, before in list(beginnings.items()):
                if state not in completed:
                    completed.add(state)
                    for done in state.completions:
                        self.empty.setdefault(done.category, Node()).append((before, None, done))
                for category, phrase in list(self.empty.items()):
                    if (state, category) not in tried:
                        tried.add((state, category))
                        if (after := state[category]) is not None:
                            ways = beginnings.setdefault(after, Node())
                            assert ways is not None
                            ways.append((before, phrase, None))
        return beginnings


class Chart:
    def __init__(
        self,
        parser: Parser,
        words: Sequence[Word],
        length: int,
        *,
        fragments: bool = False,
        look_ahead: bool = True,
    ) -> None:
        """Parse a lattice. With `fragments`, the start symbol is sought over every stretch."""
        self._parser = parser
        backbone = parser.backbone
        #: By end, then by start: the phrases found.
        self.phrases: list[dict[int, dict[Category, Node]]] = [{0: parser.empty}]
        #: By position, then by symbol: the states that wait for it, with their start and node.
        self.waiting: list[dict[int, list[tuple[State, int, Node]]]] = [{}]
        #: By position: the symbols that could be of use if they began there.
        self.wanted = [backbone.left_corners[START_SYMBOL]]
        self._work = 0

        ending: list[list[Word]] = [[] for _ in range(length + 1)]
        can_begin = [0 if look_ahead else _EVERYTHING] * (length + 1)
        closes_start = backbone.right_corners[START_SYMBOL] if look_ahead else _EVERYTHING
        can_end = [closes_start if fragments or not look_ahead else 0] * length + [closes_start]
        for word in words:
            ending[word.end].append(word)
            can_begin[word.start] |= backbone.begun_by[word.category.symbol]
            can_end[word.start] |= backbone.preceding[word.category.symbol]

        for end in range(1, length + 1):
            widest = _WIDEST_FRAGMENT if self._work < _CROWDED else _WIDEST_WHEN_CROWDED
            earliest = end - widest if fragments else 0
            self._advance(ending[end], can_begin[end], can_end[end], earliest)
            wanted = self.wanted[0] if fragments else 0
            for symbol in self.waiting[end]:
                wanted |= backbone.left_corners[symbol]
            self.wanted.append(wanted)

    def _advance(self, words: list[Word], can_begin: int, can_end: int, earliest: int) -> None:
        """Find everything that ends with these words. All the parser's time is spent here."""
        openers, empty = self._parser.openers, self._parser.empty
        waiting, wanted = self.waiting, self.wanted
        phrases: dict[int, dict[Category, Node]] = defaultdict(dict)
        matched: dict[tuple[State, int], Node] = {}
        waiting_here: dict[int, list[tuple[State, int, Node]]] = defaultdict(list)
        agenda: list[tuple[Category, int, Node]] = []

        def extend(state: State, start: int, before: Node, last: Node) -> None:
            node = matched.get((state, start))
            if node is None:
                node = matched[state, start] = Node()
                reach(state, start, node)
            node.append((before, last, None))

        def reach(state: State, start: int, node: Node) -> None:
            """Rules have matched from `start` to here: complete them, or let them wait."""
            useful = wanted[start]
            for done in state.completions:
                category = done.category
                if category.bit & can_end and category.bit & useful:
                    found = phrases[start]
                    phrase = found.get(category)
                    if phrase is None:
                        phrase = found[category] = Node()
                        agenda.append((category, start, phrase))
                        if len(found) > MAX_CATEGORIES_PER_SPAN:
                            raise LimitError(f"{done.rule.place}: this makes ever new categories")
                    phrase.append((node, None, done))
            if state.expected & can_begin and start >= earliest:
                entry = state, start, node
                for symbol, bit, mothers in state.expects:
                    if bit & can_begin and mothers & useful:
                        waiting_here[symbol].append(entry)
            if empty:
                for category, phrase in empty.items():
                    if (after := state[category]) is not None:
                        extend(after, start, node, phrase)

        for word in words:
            found = phrases[word.start]
            if word.category not in found:
                found[word.category] = Node()
                agenda.append((word.category, word.start, found[word.category]))
            found[word.category].append((None, None, word))

        for category, start, phrase in agenda:
            if takers := waiting[start].get(category.symbol):
                self._work += len(takers)
                for state, origin, before in takers:
                    if (after := state[category]) is not None:
                        extend(after, origin, before, phrase)
            for state, empty_start in openers[category.symbol]:
                after = state[category]
                if after is None or not after.mothers & wanted[start]:
                    continue
                if empty_start is None:
                    reach(after, start, phrase)  # a first daughter needs no node around it
                else:
                    extend(after, start, empty_start, phrase)

        del extend  # the two closures hold each other, and so would keep the chart from being freed
        self.phrases.append(phrases)
        waiting.append(waiting_here)
