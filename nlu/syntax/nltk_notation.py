"""Reads NLTK's .cfg, .pcfg and .fcfg files."""

from collections.abc import Iterator
from math import exp, log

from nlu.mistakes import AuthorError, Mistake, Place, suggest
from nlu.scanner import Scanner
from nlu.syntax.categories import QUOTED, CategoryReader
from nlu.syntax.features import CATEGORY, SLASH, Structure, Value, structure, structures_in
from nlu.syntax.rules import Rule, symbol_name

# Without features, NLTK lets a name hold slashes and more: `S/NP`, `NP^<S>`.
_PLAIN_NAME = r"[\w/](?:[\w/^<>]|-(?!>))*"
_PROBABILITY_TOLERANCE = 0.01
_COST_OF_THE_IMPOSSIBLE = 1e4  # finite, so that such trees are still listed, with probability 0.0


def read_nltk(text: str, file: str, *, with_features: bool) -> tuple[list[Rule], Structure]:
    reader = _Reader(with_features)
    mistakes: list[Mistake] = []
    for number, line in _logical_lines(text):
        try:
            reader.read(Scanner(line, Place(file, number)))
        except AuthorError as error:
            mistakes += error.mistakes
        except RecursionError:
            mistakes.append(Mistake(Place(file, number), "this rule is nested too deeply"))
    if not mistakes and not reader.rules:
        mistakes.append(Mistake(Place(file), "there are no rules", "A rule reads: S -> NP VP"))
    if mistakes := mistakes or reader.check():
        raise AuthorError(*mistakes)
    start = reader.start or Structure({CATEGORY: reader.rules[0].mother[CATEGORY]})
    if with_features:
        _default_to_no_slash([start, *(p for r in reader.rules for p in (r.mother, *r.daughters))])
    return reader.rules, start


def _logical_lines(text: str) -> Iterator[tuple[int, str]]:
    """A backslash at the end of a line continues it."""
    held: list[str] = []
    for number, line in enumerate([*text.split("\n"), ""], 1):
        if not held and line.lstrip().startswith("#"):
            continue
        held.append(line.rstrip().removesuffix("\\"))
        if not line.rstrip().endswith("\\"):
            if (joined := "\n".join(held)).strip():
                yield number - len(held) + 1, joined
            held = []


class _Reader:
    def __init__(self, with_features: bool) -> None:
        self._with_features = with_features
        self._plain: dict[str, Structure] = {}
        self._weighted: set[Rule] = set()
        self._start_place = Place("")
        self.rules: list[Rule] = []
        self.start: Structure | None = None

    def read(self, scanner: Scanner) -> None:
        categories = CategoryReader(scanner)
        if scanner.take("%"):
            scanner.expect(r"start\b", "'start'", "The only directive is: % start S")
            self._start_place = scanner.place()
            self.start = self._category(scanner, categories)
            scanner.expect(r"#.*|\Z", "the end of the line")
            return
        place = scanner.place()
        mother = self._category(scanner, categories)
        hint = "Features need a file that ends in .fcfg." if scanner.sees(r"\[") else ""
        scanner.expect("->", "'->'", hint or "A rule reads: S -> NP VP")
        while True:
            self._alternative(scanner, categories, mother, place)
            if not scanner.take(r"\|"):
                return

    def check(self) -> list[Mistake]:
        by_mother: dict[str, list[Rule]] = {}
        for rule in self.rules:
            by_mother.setdefault(symbol_name(rule.mother), []).append(rule)
        if self.start and (start := symbol_name(self.start)) not in by_mother:
            cause = f"no rule defines the start category {start}"
            return [Mistake(self._start_place, cause, suggest(start, by_mother))]
        if not self._weighted:
            return []
        if bare := [rule for rule in self.rules if rule not in self._weighted]:
            advice = "Other rules have one. Put it at the end, as in: S -> NP VP [0.5]"
            return [Mistake(rule.place, f"{rule} has no probability", advice) for rule in bare]
        return [
            Mistake(rules[0].place, f"the probabilities for {name} add up to {total:.3g}, not 1")
            for name, rules in by_mother.items()
            if abs((total := sum(exp(-rule.cost) for rule in rules)) - 1) > _PROBABILITY_TOLERANCE
        ]

    def _alternative(
        self, scanner: Scanner, categories: CategoryReader, mother: Structure, place: Place
    ) -> None:
        daughters: list[Structure | str] = []
        cost = None
        while not scanner.take(r"#.*") and not scanner.sees(r"\||\Z"):
            position = scanner.position
            if word := scanner.take(QUOTED):
                daughters.append(word[1:-1])
            elif scanner.sees("['\"]"):
                scanner.fail("this word has no closing quote")
            elif number := scanner.take(r"\[(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?\]"):
                if (probability := float(number[1:-1])) > 1:
                    scanner.fail("a probability cannot be above 1", position=position)
                cost = -log(probability) if probability else _COST_OF_THE_IMPOSSIBLE
            else:
                daughters.append(self._category(scanner, categories))
        self.rules.append(Rule(mother, tuple(daughters), place, cost or 0.0))
        if cost is not None:
            self._weighted.add(self.rules[-1])

    def _category(self, scanner: Scanner, categories: CategoryReader) -> Structure:
        if self._with_features:
            return categories.category()
        hint = "Features need a file that ends in .fcfg." if scanner.sees(r"\[") else ""
        name = scanner.expect(_PLAIN_NAME, "a category or a quoted word", hint)
        return self._plain.setdefault(name, Structure({CATEGORY: name}))


def _default_to_no_slash(parts: list[Value]) -> None:
    """`VP` must not unify with `VP/NP`, although it says nothing about a slash."""
    structures = structures_in(parts)
    if any(SLASH in each.features for each in structures):
        for each in structures:
            if CATEGORY in each.features:
                each.features = structure({SLASH: "-", **each.features}).features
