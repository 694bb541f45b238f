"""A left-corner chart parser over a lattice of words.

It goes from left to right. Each phrase found is offered to the rules that wait at its start, and
to the rules that it could begin. Phrases and rules over the same words are packed into one node.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from nlu.logic.terms import Term
from nlu.mistakes import LimitError
from nlu.syntax.features import CATEGORY, Structure
from nlu.syntax.packing import Node
from nlu.syntax.states import Automaton, Category, State

_EVERYTHING = -1
START_SYMBOL = 0
MAX_CATEGORIES_PER_SPAN = 20_000

# What a long or very ambiguous utterance may cost when it may be read as several phrases.
# Each pair is the work done so far, and the most tokens that a phrase may cover from then on.
_WIDEST_FRAGMENTS = ((30_000, 3), (15_000, 8), (0, 40))

_Waiting = dict[int, list[tuple[State, int, Node]]]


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

    @cached_property
    def goal(self) -> Category:
        """The start symbol as a category, for a grammar that gives it no features."""
        category = self.automaton.category(Structure({CATEGORY: self.backbone.names[START_SYMBOL]}))
        assert category
        return category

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
        seams: Collection[int] = (),
        look_ahead: bool = True,
    ) -> None:
        """Parse a lattice. The start symbol may also end and begin at each of the `seams`."""
        backbone = parser.backbone
        #: By end, then by start: the phrases found.
        self.phrases: list[dict[int, dict[Category, Node]]] = [{0: parser.empty}]
        #: By position, then by symbol: the states that wait for it, with their start and node.
        self.waiting: list[_Waiting] = [{}]
        #: By position: the symbols that could be of use if they began there.
        self.wanted = [backbone.left_corners[START_SYMBOL]]
        work = 0

        ending: list[list[Word]] = [[] for _ in range(length + 1)]
        can_begin = [0 if look_ahead else _EVERYTHING] * (length + 1)
        closes_start = backbone.right_corners[START_SYMBOL] if look_ahead else _EVERYTHING
        can_end = [closes_start if at in seams or not look_ahead else 0 for at in range(length)]
        can_end.append(closes_start)
        for word in words:
            ending[word.end].append(word)
            can_begin[word.start] |= backbone.begun_by[word.category.symbol]
            can_end[word.start] |= backbone.preceding[word.category.symbol]

        for end in range(1, length + 1):
            widest = next(width for done, width in _WIDEST_FRAGMENTS if work >= done)
            earliest = end - widest if seams else 0
            column = _Column(parser, self.wanted, can_begin[end], can_end[end], earliest)
            work += column.fill(ending[end], self.waiting)
            wanted = self.wanted[0] if end in seams else 0
            for symbol in column.waiting:
                wanted |= backbone.left_corners[symbol]
            self.phrases.append(column.phrases)
            self.waiting.append(column.waiting)
            self.wanted.append(wanted)


class _Column:
    """Everything that ends at one position. All the parser's time is spent here."""

    def __init__(
        self, parser: Parser, wanted: list[int], can_begin: int, can_end: int, earliest: int
    ) -> None:
        """The next word can begin the symbols in `can_begin`, and follow those in `can_end`."""
        self._openers, self._empty = parser.openers, parser.empty
        self._can_begin, self._earliest = can_begin, earliest
        self._wanted = wanted
        #: By start, the symbols that are wanted there and can end here.
        self._useful = [symbols & can_end for symbols in wanted]
        self.phrases: dict[int, dict[Category, Node]] = defaultdict(dict)
        self.waiting: _Waiting = defaultdict(list)
        self._matched: dict[tuple[State, int], Node] = {}
        self._agenda: list[tuple[Category, int, Node]] = []

    def fill(self, words: list[Word], waiting: list[_Waiting]) -> int:
        """Returns a measure of the work done."""
        for word in words:
            found = self.phrases[word.start]
            if word.category not in found:
                found[word.category] = phrase = Node()
                self._agenda.append((word.category, word.start, phrase))
            found[word.category].append((None, None, word))
        if self._earliest > 0 and all(word.start >= self._earliest for word in words):
            # Or the phrases that are already open would go on growing. One long word may end them.
            self._useful[: self._earliest] = [0] * self._earliest
        work, wanted, openers, useful = 0, self._wanted, self._openers, self._useful
        can_begin, empty = self._can_begin, self._empty
        for category, start, phrase in self._agenda:
            takers = waiting[start].get(category.symbol, ())
            work += len(takers)
            for state, origin, before in takers:
                after = state[category]
                if after is None:
                    continue
                if empty or after.expected & can_begin or after.completes & useful[origin]:
                    self._extend(after, origin, before, phrase)
            wanted_there = wanted[start]
            for state, empty_start in openers[category.symbol]:
                after = state[category]
                if after is None or not after.mothers & wanted_there:
                    continue
                if not (empty or after.expected & can_begin or after.completes & useful[start]):
                    continue
                if empty_start is None:
                    self._reach(after, start, phrase)  # a first daughter needs no node around it
                else:
                    self._extend(after, start, empty_start, phrase)
        return work

    def _extend(self, state: State, start: int, before: Node, last: Node) -> None:
        node = self._matched.get((state, start))
        if node is None:
            node = self._matched[state, start] = Node()
            self._reach(state, start, node)
        node.append((before, last, None))

    def _reach(self, state: State, start: int, node: Node) -> None:
        """Rules have matched from `start` to here: complete them, or let them wait."""
        if completed := state.completes & self._useful[start]:
            found = self.phrases[start]
            if len(found) > MAX_CATEGORIES_PER_SPAN:
                raise LimitError(f"the rules make ever new categories, such as {[*found][-1]}")
            for category, done in state.yields.get(completed) or state.yielding(completed):
                if category in found:
                    found[category].append((node, None, done))
                else:
                    found[category] = phrase = Node(((node, None, done),))
                    self._agenda.append((category, start, phrase))
        if (possible := state.expected & self._can_begin) and start >= self._earliest:
            entry, wanted, waiting = (state, start, node), self._wanted[start], self.waiting
            for symbol, mothers in state.expects.get(possible) or state.expecting(possible):
                if mothers & wanted:
                    waiting[symbol].append(entry)
        if self._empty:
            for category, phrase in self._empty.items():
                if (after := state[category]) is not None:
                    self._extend(after, start, node, phrase)
