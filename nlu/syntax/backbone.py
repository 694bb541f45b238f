"""What can be known from a grammar's category names alone, to spare the parser hopeless work.

Symbols are numbered, and a set of symbols is the integer with those bits. The filters are those
of Moore (2000), "Improved left-corner chart parsing for large context-free grammars", and one
more that looks at the word after a finished phrase.
"""

from collections.abc import Iterable, Sequence

from nlu.syntax.rules import Rule, symbol_name


class Backbone:
    def __init__(self, rules: Sequence[Rule], start: str) -> None:
        self.numbers: dict[str, int] = {start: 0}
        self.rules = [self._numbered(rule) for rule in rules]
        self.names = list(self.numbers)
        self.bits = [1 << symbol for symbol in range(len(self.names))]
        self.nullable = self._nullable()

        first = [(mother, d) for mother, rest in self.rules for d in self._leading(rest)]
        last = [(mother, d) for mother, rest in self.rules for d in self._leading(rest[::-1])]
        #: For each symbol, the symbols that it can begin with, and end with.
        self.left_corners = _spread(self.bits, first)
        self.right_corners = _spread(self.bits, last)
        downwards = [(daughter, mother) for mother, daughter in first]
        #: For each symbol, the symbols that can begin with it, and that can stand just before it.
        self.begun_by = _spread(self.bits, downwards)
        self.preceding = _spread(self._left_neighbours(), downwards)

    def reachable(self) -> set[str]:
        daughters: dict[int, set[int]] = {}
        for mother, symbols in self.rules:
            daughters.setdefault(mother, set()).update(symbols)
        reached, agenda = {0}, [0]
        for symbol in agenda:
            agenda += daughters.get(symbol, set()) - reached
            reached.update(daughters.get(symbol, ()))
        return {self.names[symbol] for symbol in reached}

    def _numbered(self, rule: Rule) -> tuple[int, list[int]]:
        mother = self._number(symbol_name(rule.mother))
        return mother, [self._number(symbol_name(daughter)) for daughter in rule.daughters]

    def _number(self, name: str) -> int:
        return self.numbers.setdefault(name, len(self.numbers))

    def _nullable(self) -> set[int]:
        nullable: set[int] = set()
        while more := {m for m, ds in self.rules if nullable.issuperset(ds)} - nullable:
            nullable |= more
        return nullable

    def _leading(self, symbols: Iterable[int]) -> Iterable[int]:
        """The symbols that can come first, given that some may be empty."""
        for symbol in symbols:
            yield symbol
            if symbol not in self.nullable:
                return

    def _left_neighbours(self) -> list[int]:
        pairs = {
            (left, right)
            for _, daughters in self.rules
            for at, left in enumerate(daughters, 1)
            for right in self._leading(daughters[at:])
        }
        neighbours = [0] * len(self.names)
        for left, right in pairs:
            neighbours[right] |= self.right_corners[left]
        return neighbours


def _spread(sets: Sequence[int], links: Iterable[tuple[int, int]]) -> list[int]:
    """Grow the sets until, for each link (taker, giver), the taker's holds the giver's."""
    grown = list(sets)
    takers: list[set[int]] = [set() for _ in sets]
    for taker, giver in links:
        takers[giver].add(taker)
    changed = set(range(len(sets)))
    while changed:
        givers, changed = changed, set()
        for giver in givers:
            for taker in takers[giver]:
                if (union := grown[taker] | grown[giver]) != grown[taker]:
                    grown[taker] = union
                    changed.add(taker)
    return grown
