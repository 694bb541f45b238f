"""Reads PATR-II, as in Shieber (1986), "An Introduction to Unification-Based Approaches".

Let Verb be <cat> = V.
Rule VP_1 -> VP_2 X: <VP_2 subcat first> = <X>  <VP_1 subcat> = <VP_2 subcat rest>.
Word sleeps: Verb <head agreement number> = singular.
"""

import re
from dataclasses import dataclass, field
from itertools import product

from nlu.mistakes import AuthorError, Place, suggest
from nlu.scanner import Scanner
from nlu.syntax.categories import QUOTED
from nlu.syntax.features import (
    CATEGORY,
    Bindings,
    Structure,
    Value,
    Variable,
    copy,
    merge,
    show,
    structure,
)
from nlu.syntax.rules import Rule, symbol_name

_KEYWORD = r"(?i:rule|word|let|parameter)\b(?![\w'-])"
_NAME = r"[\w+](?:[\w'+]|-(?!-?>))*|-(?![->])"
_END = rf"\.|\Z|{_KEYWORD}"
_ANY_CATEGORY = re.compile(r"X(_?\d+)?")
_COMMENT = re.compile(rf"""(?<!\w)({QUOTED})|[;#%].*""")


def read_patr(text: str, file: str) -> tuple[list[Rule], Structure]:
    reader = _Reader(Scanner(_COMMENT.sub(lambda match: match[1] or "", text), Place(file, 1)))
    return reader.grammar()


@dataclass
class _Description:
    """The constituents of one statement, and what its equations have said of them."""

    parts: dict[str, Structure]
    bindings: Bindings = field(default_factory=dict)

    def result(self) -> list[Structure]:
        return [p for p in copy(self.parts.values(), self.bindings) if isinstance(p, Structure)]


class _Reader:
    def __init__(self, scanner: Scanner) -> None:
        self._scanner = scanner
        self._templates: dict[str, Structure] = {}
        self._rules: list[Rule] = []
        self._words: list[Rule] = []
        self._start = ""

    def grammar(self) -> tuple[list[Rule], Structure]:
        scanner = self._scanner
        readers = {"rule": self._rule, "word": self._word, "let": self._let, "parameter": self._set}
        while not scanner.at_end():
            place = scanner.place()
            readers[scanner.expect(_KEYWORD, "Rule, Word, Let or Parameter").lower()](place)
            scanner.take(r"\.")
        written = self._rules + self._words
        parts = [part for rule in written for part in (rule.mother, *rule.daughters)]
        names = list(dict.fromkeys(filter(None, map(_category_name, parts))))
        rules = [each for rule in self._rules for each in _for_each_category(rule, names)]
        rules += self._words
        if not rules:
            advice = "Try: Rule S -> NP VP."
            raise AuthorError.at(scanner.origin, "there are no rules", advice)
        mothers = [symbol_name(rule.mother) for rule in rules]
        if self._start and self._start not in mothers:
            cause = f"no rule defines the start category {self._start}"
            raise AuthorError.at(scanner.origin, cause, suggest(self._start, set(mothers)))
        return rules, Structure({CATEGORY: self._start or mothers[0]})

    def _set(self, place: Place) -> None:
        self._scanner.expect(r"(?i):?\s*start\s+symbol\s+is\b", "'Start symbol is'")
        self._start = self._scanner.expect(_NAME, "a category")

    def _rule(self, place: Place) -> None:
        scanner = self._scanner
        scanner.take(r"\{[^}]*\}")  # a title
        description = _Description({})
        self._constituent(description)
        scanner.expect("--?>|→", "'->'")
        order: list[int | str] = []
        while not scanner.take(":") and not scanner.sees(f"<|{_END}"):
            word = scanner.take(QUOTED)
            order.append(word[1:-1] if word else self._constituent(description))
        self._equations(description, subject=None)
        parts = description.result()
        daughters = tuple(parts[each] if isinstance(each, int) else each for each in order)
        self._rules.append(Rule(parts[0], daughters, place))

    def _constituent(self, description: _Description) -> int:
        position = self._scanner.position
        name = self._scanner.expect(_NAME, "a category")
        features: dict[str, Value] = {CATEGORY: re.sub(r"_\d+$", "", name)}
        if name in description.parts:  # harmless until an equation has to tell them apart
            description.parts[f"{name} {position}"] = Structure(features)
        else:
            description.parts[name] = Structure({} if _ANY_CATEGORY.fullmatch(name) else features)
        return len(description.parts) - 1

    def _word(self, place: Place) -> None:
        scanner = self._scanner
        position = scanner.position
        quoted = scanner.take(QUOTED)
        word = quoted[1:-1] if quoted else scanner.expect(r"[^\s:]+", "a word")
        scanner.take(":")
        entry = self._single()
        if not _category_name(entry):
            scanner.fail(f"the word '{word}' has no category", "Add: <cat> = N", position)
        self._words.append(Rule(entry, (word,), place))

    def _let(self, place: Place) -> None:
        name = self._scanner.expect(_NAME, "the name of a template")
        self._scanner.expect(r"(?i)be\b", "'be'")
        self._templates[name] = self._single()

    def _single(self) -> Structure:
        subject = Structure()
        description = _Description({"": subject})
        self._equations(description, subject)
        return description.result()[0]

    def _equations(self, description: _Description, subject: Structure | None) -> None:
        scanner = self._scanner
        while not scanner.sees(_END):
            position = scanner.position
            left: Value
            if subject is not None and not scanner.sees("<"):
                left, right = subject, self._value(description, subject)
                if isinstance(right, str):
                    advice = suggest(right, self._templates) or "Define it first, with Let."
                    scanner.fail(f"there is no template '{right}'", advice, position)
            else:
                left = self._path(description, subject)
                scanner.expect("=", "'='")
                right = self._value(description, subject)
            self._equate(left, right, description, position)
            scanner.take(",")

    def _equate(self, left: Value, right: Value, description: _Description, position: int) -> None:
        if clash := merge(left, right, description.bindings):
            difference = f"{show(clash.one)} is not {show(clash.other)}"
            cause = f"this contradicts what came before: {difference}"
            self._scanner.fail(cause, position=position)

    def _path(self, description: _Description, subject: Structure | None) -> Value:
        scanner = self._scanner
        position = scanner.position
        scanner.expect("<", "a path such as <S head>")
        if subject is None:
            name = scanner.expect(_NAME, "a constituent")
            names = [key.split()[0] for key in description.parts]
            if name not in names:
                scanner.fail(f"the rule has no {name}", suggest(name, names), position + 1)
            if names.count(name) > 1:
                advice = f"Number them: {name}_1 and {name}_2."
                scanner.fail(f"the rule has more than one {name}", advice, position + 1)
            subject = description.parts[name]
        features = []
        while not scanner.take(">"):
            features.append(scanner.expect(_NAME, "a feature or '>'"))
        end = Variable()
        route: Value = end
        for feature in reversed(features):
            route = Structure({CATEGORY if feature == "cat" else feature: route})
        self._equate(subject, route, description, position)
        return end

    def _value(self, description: _Description, subject: Structure | None) -> Value:
        scanner = self._scanner
        if scanner.sees("<"):
            return self._path(description, subject)
        if scanner.take(r"\["):
            features: dict[str, Value] = {}
            while not scanner.take(r"\]"):
                name = scanner.expect(_NAME, "a feature or ']'")
                scanner.expect(":", "':'")
                features[CATEGORY if name == "cat" else name] = self._value(description, subject)
                scanner.take(",")
            return structure(features)
        if quoted := scanner.take(QUOTED):
            return quoted[1:-1]
        name = scanner.expect(_NAME, "a value")
        return copy([self._templates[name]], {})[0] if name in self._templates else name


def _category_name(part: Structure | str) -> str:
    name = part.features.get(CATEGORY) if isinstance(part, Structure) else None
    return name if isinstance(name, str) else ""


def _for_each_category(rule: Rule, names: list[str]) -> list[Rule]:
    """The parser goes by category names, so a rule with an X becomes one rule for each."""
    parts = (rule.mother, *rule.daughters)
    unnamed = [part for part in parts if isinstance(part, Structure) and not _category_name(part)]
    rules = []
    for choice in product(names, repeat=len(unnamed)):
        bindings: Bindings = {}
        pairs = zip(unnamed, choice, strict=True)
        if not any(merge(part, Structure({CATEGORY: name}), bindings) for part, name in pairs):
            named = copy(parts, bindings)
            mother, *daughters = (part for part in named if isinstance(part, Structure | str))
            assert isinstance(mother, Structure)
            rules.append(Rule(mother, tuple(daughters), rule.place))
    return rules
