"""A grammar, ready to parse and to generate."""

from collections.abc import Iterable, Iterator, Sequence

from nlu.garbage import collector_paused
from nlu.mistakes import LimitError, Mistake, suggest
from nlu.syntax.backbone import Backbone
from nlu.syntax.chart import START_SYMBOL, Chart, Parser, Word
from nlu.syntax.diagnosis import explain_failure
from nlu.syntax.features import Structure, unify
from nlu.syntax.forest import Forest
from nlu.syntax.generation import generate
from nlu.syntax.packing import Node
from nlu.syntax.rules import Rule, symbol_name
from nlu.syntax.states import Automaton, Category

MAX_WORDS = 2_000
_MOST_STATES_KEPT = 500_000


class Grammar:
    def __init__(self, rules: Sequence[Rule], start: Structure) -> None:
        self.rules, self.start = rules, start
        self.backbone = Backbone(rules, symbol_name(start))
        self.parser = self._new_parser()

    @collector_paused()
    def parse(self, words: Iterable[str] | str) -> Forest:
        """Parse a list of words, or a string of them with spaces between."""
        words = words.split() if isinstance(words, str) else list(words)
        if len(words) > MAX_WORDS:
            raise LimitError(f"{len(words):,} words are more than the limit of {MAX_WORDS:,}")
        if self.parser.automaton.size() > self._most_states:
            self.parser = self._new_parser()  # formulas in features make new categories for ever
        parser = self.parser
        lattice, unknown = [], []
        for at, word in enumerate(words):
            if category := parser.automaton.category(word):
                lattice.append(Word(at, at + 1, category, word))
            elif word not in unknown:
                unknown.append(word)
        root = Node()
        if not unknown:
            spanning = Chart(parser, lattice, len(words)).phrases[-1].get(0, {})
            root += [(node, None, None) for c, node in spanning.items() if self._is_start(c)]
        return Forest(root, unknown, lambda: explain_failure(parser, self.start, lattice, unknown))

    def generate(self, longest: int | None = None) -> Iterator[list[str]]:
        """Yield each sentence once, the shortest first, up to `longest` words if that is given."""
        return generate(self.parser, self._is_start, longest)

    def warnings(self) -> list[Mistake]:
        """Categories that no rule defines, and those that no sentence can contain."""
        defined = {symbol_name(rule.mother): rule for rule in reversed(self.rules)}
        reachable = self.backbone.reachable()
        used = {
            symbol_name(daughter): rule
            for rule in reversed(self.rules)
            for daughter in rule.daughters
            if isinstance(daughter, Structure)
        }
        # Suggestions compare with every name, which is too slow for grammars of thousands.
        candidates = defined if len(defined) < 500 else {}
        start = symbol_name(self.start)
        found = []
        for name, rule in used.items():
            if name not in defined:
                advice = suggest(name, candidates) + " If it is a word, put it in quotes."
                found.append(Mistake(rule.place, f"no rule defines the category {name}", advice))
        found += [
            Mistake(rule.place, f"the category {name} cannot be reached from {start}")
            for name, rule in defined.items()
            if name not in reachable
        ]
        return sorted(found, key=lambda mistake: mistake.place.line)

    def _new_parser(self) -> Parser:
        automaton = Automaton(self.rules, self.backbone)
        automaton.build_ahead()
        self._most_states = automaton.size() + _MOST_STATES_KEPT
        return Parser(automaton)

    def _is_start(self, category: Category) -> bool:
        if category.symbol != START_SYMBOL or isinstance(category.value, str):
            return False
        return len(self.start.features) == 1 or unify(category.value, self.start) is not None
