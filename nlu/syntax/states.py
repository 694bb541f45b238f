"""A grammar as an automaton over categories, built as the parser comes to need it.

A state stands for every rule that has matched the same daughters so far, so rules with a common
beginning are tried once. Categories and states are interned and each move is remembered: a
unification is done the first time it comes up, and is a dictionary look-up ever after.
"""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from nlu.mistakes import LimitError
from nlu.syntax.backbone import Backbone
from nlu.syntax.features import Bindings, Structure, Value, atoms, copy, depth, fingerprint, merge
from nlu.syntax.rules import Rule, symbol_name

MAX_FEATURE_DEPTH = 60


@dataclass(slots=True, eq=False)
class Category:
    """A word, or a symbol with its features. Equal categories are the same object."""

    symbol: int
    bit: int
    value: Structure | str
    #: The quick check of Kiefer et al. (1999): one bit for each plain value, and one for its path.
    has_values: int = 0
    has_paths: int = 0

    def __str__(self) -> str:
        return str(self.value)


@dataclass(slots=True, eq=False)
class Completion:
    """A rule with all its daughters found, and the category that it makes of them."""

    category: Category
    rule: Rule
    cost: float


@dataclass(slots=True, eq=False)
class DottedRule:
    rule: int
    dot: int
    #: The mother, then the daughters still to come, with all that is known about them by now.
    parts: tuple[Value, ...]
    wants_values: int = 0
    wants_paths: int = 0
    moves: dict[Category, "DottedRule | None"] = field(default_factory=dict)
    completion: Completion | None = None


class State(dict[Category, "State | None"]):
    """Maps a category to the state after it, or to None if no rule here can take it."""

    __slots__ = (
        "_mothers_expecting",
        "automaton",
        "by_next_symbol",
        "completes",
        "completions",
        "expected",
        "expects",
        "mothers",
        "yields",
    )
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__

    def __init__(self, automaton: "Automaton", dotted_rules: Iterable[DottedRule]) -> None:
        self.automaton = automaton
        self.by_next_symbol: dict[int, list[DottedRule]] = {}
        #: Sets of symbols: the mothers of all its rules, of the complete ones, and what comes next.
        self.mothers = self.completes = self.expected = 0
        bits = automaton.backbone.bits
        mothers_expecting: dict[int, int] = {}
        finished: dict[Hashable, Completion] = {}
        for dotted in dotted_rules:
            mother, daughters = automaton.backbone.rules[dotted.rule]
            self.mothers |= bits[mother]
            if dotted.dot < len(daughters):
                symbol = daughters[dotted.dot]
                self.by_next_symbol.setdefault(symbol, []).append(dotted)
                self.expected |= bits[symbol]
                mothers_expecting[symbol] = mothers_expecting.get(symbol, 0) | bits[mother]
            else:
                done = automaton.completion(dotted)
                self.completes |= bits[mother]
                key = done.category, _twin_key(done.rule)
                if key not in finished or done.cost < finished[key].cost:
                    finished[key] = done
        self.completions = tuple(finished.values())
        self._mothers_expecting = mothers_expecting
        self.expects: dict[int, list[tuple[int, int]]] = {}
        self.yields: dict[int, list[tuple[Category, Completion]]] = {}

    def yielding(self, symbols: int) -> list[tuple[Category, Completion]]:
        """Its completions for these symbols."""
        self.yields[symbols] = [
            (c.category, c) for c in self.completions if c.category.bit & symbols
        ]
        return self.yields[symbols]

    def expecting(self, symbols: int) -> list[tuple[int, int]]:
        """Each of these symbols, with the mothers of the rules that want it next."""
        bits, pairs = self.automaton.backbone.bits, self._mothers_expecting.items()
        self.expects[symbols] = [pair for pair in pairs if bits[pair[0]] & symbols]
        return self.expects[symbols]

    def __missing__(self, category: Category) -> "State | None":
        after = self[category] = self.automaton.move(self, category)
        return after


class Automaton:
    def __init__(self, rules: Sequence[Rule], backbone: Backbone) -> None:
        self.rules, self.backbone = rules, backbone
        self._categories: dict[Hashable, Category] = {}
        self._dotted_rules: dict[Hashable, DottedRule] = {}
        self._states: dict[tuple[DottedRule, ...], State] = {}
        self._check_bits: dict[Hashable, int] = {}
        self._is_plain = [
            all(isinstance(p, str) or len(p.features) == 1 for p in (rule.mother, *rule.daughters))
            for rule in rules
        ]
        self.beginnings = [
            self._dotted(number, 0, (rule.mother, *rule.daughters))
            for number, rule in enumerate(rules)
        ]
        self.initial = State(self, self.beginnings)

    def size(self) -> int:
        return len(self._dotted_rules) + len(self._states)

    def category(self, value: Structure | str) -> Category | None:
        """Intern a category. None means that no rule speaks of its symbol."""
        key = value if isinstance(value, str) else fingerprint([value])
        if key not in self._categories:
            symbol = self.backbone.numbers.get(symbol_name(value))
            if symbol is None:
                return None
            if depth(value) > MAX_FEATURE_DEPTH:
                raise LimitError(
                    f"the features of {symbol_name(value)} are nested more than "
                    f"{MAX_FEATURE_DEPTH} deep; a rule may be feeding on its own result"
                )
            (own,) = copy([value], {})  # shares no variable with any rule
            assert isinstance(own, Structure | str)
            bit = self.backbone.bits[symbol]
            self._categories[key] = Category(symbol, bit, own, *self._quick_check(own))
        return self._categories[key]

    def completion(self, dotted: DottedRule) -> Completion:
        if dotted.completion is None:
            (mother,) = dotted.parts
            assert isinstance(mother, Structure)
            category, rule = self.category(mother), self.rules[dotted.rule]
            assert category
            dotted.completion = Completion(category, rule, rule.cost)
        return dotted.completion

    def move(self, state: State, category: Category) -> State | None:
        values, paths = category.has_values, category.has_paths
        survivors = []
        for dotted in state.by_next_symbol.get(category.symbol, ()):
            # If they agree, each path that both give a value has a value in common.
            common_paths = (dotted.wants_paths & paths).bit_count()
            if common_paths != (dotted.wants_values & values).bit_count():
                continue
            if category not in dotted.moves:
                dotted.moves[category] = self.advance(dotted, category)
            if after := dotted.moves[category]:
                survivors.append(after)
        if not survivors:
            return None
        key = tuple(survivors)
        if key not in self._states:
            self._states[key] = State(self, survivors)
        return self._states[key]

    def build_ahead(self) -> None:
        """Make every state now. Only a grammar without features is sure to have few enough."""
        if not all(self._is_plain):
            return
        parts = {symbol_name(part): part for rule in self.rules for part in rule.daughters}
        categories = {c.symbol: c for c in map(self.category, parts.values()) if c}
        agenda = [self.initial]
        for state in agenda:
            moves = (state[categories[symbol]] for symbol in state.by_next_symbol)
            agenda += (after for after in moves if after is not None)

    def advance(self, dotted: DottedRule, category: Category) -> DottedRule | None:
        mother, wanted, *rest = dotted.parts
        if self._is_plain[dotted.rule] or isinstance(wanted, str):
            return self._dotted(dotted.rule, dotted.dot + 1, (mother, *rest))
        bindings: Bindings = {}
        if merge(wanted, category.value, bindings):
            return None
        return self._dotted(dotted.rule, dotted.dot + 1, copy((mother, *rest), bindings))

    def _dotted(self, rule: int, dot: int, parts: tuple[Value, ...]) -> DottedRule:
        is_plain = self._is_plain[rule]
        key = rule, dot, None if is_plain else fingerprint(parts)
        if key not in self._dotted_rules:
            check = (0, 0) if is_plain or len(parts) == 1 else self._quick_check(parts[1])
            self._dotted_rules[key] = DottedRule(rule, dot, parts, *check)
        return self._dotted_rules[key]

    def _quick_check(self, value: Value) -> tuple[int, int]:
        values = paths = 0
        if isinstance(value, Structure):
            bits = self._check_bits
            for path, atom in atoms(value):
                values |= bits.setdefault((path, atom), 1 << len(bits))
                paths |= bits.setdefault(path, 1 << len(bits))
        return values, paths


def _twin_key(rule: Rule) -> Hashable:
    """Rules that make the same category by looking at the same features give one tree, not two.

    `NP[NUM=?n] -> N[NUM=?n]` and `NP[NUM=pl] -> N[NUM=pl]` are such twins over a plural noun.
    """
    categories = (daughter for daughter in rule.daughters if isinstance(daughter, Structure))
    looked_at = (
        (feature, *inner.features) if isinstance(inner, Structure) else feature
        for category in categories
        for feature, inner in category.features.items()
    )
    return id(rule.meaning), *looked_at
