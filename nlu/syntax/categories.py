"""Reads a category in NLTK's notation, such as `VP[+AUX, AGR=[NUM=?n], SEM=<?v(?o)>]/NP`."""

import re
from collections.abc import Sequence
from sys import intern

from nlu.logic.notation import read_term
from nlu.logic.reduction import reduce
from nlu.logic.terms import Name, Term
from nlu.scanner import Scanner
from nlu.syntax.features import CATEGORY, SLASH, Atom, Computed, Structure, Value, Variable

QUOTED = r"""'[^'\n]*'|"[^"\n]*\""""
_NAME = r"\w(?:\w|-(?!>))*"
_FEATURE = r"""[^\s()<>"'\-=\[\],]+"""
_VARIABLE = r"\?\w+"
_TRUTH = {"True": "+", "False": "-"}
# Plain values are all strings, which compare fastest. So '3' keeps its quotes, to differ from 3.
_NOT_A_STRING = re.compile(r"-?\d+|[+-]|None")

_Collection = type[tuple[Atom, ...]] | type[frozenset[Atom]]


class CategoryReader:
    """Reads the categories of one rule, which share their variables."""

    def __init__(self, scanner: Scanner) -> None:
        self._scanner = scanner
        self._variables: dict[str, Variable] = {}
        self._labelled: dict[str, Structure] = {}

    def category(self) -> Structure:
        scanner = self._scanner
        if not scanner.sees(rf"(?:\(\d+\)\s*)?{_NAME}"):
            scanner.expect(_NAME, "a category")
        self._labelled = {}
        return self.structure()

    def structure(self) -> Structure:
        scanner, result = self._scanner, Structure()
        if label := scanner.take(r"\(\d+\)"):
            self._labelled[label] = result
        features: dict[str, Value] = {}
        if name := scanner.take(_VARIABLE):
            features[CATEGORY] = self._variable(name)
        elif name := scanner.take(_NAME):
            features[CATEGORY] = name
        # A number in brackets is not a feature, but the probability of the rule.
        if scanner.take(r"\[(?![\d.]+\])"):
            while not scanner.take(r"\]"):
                self._feature(features)
                if not scanner.sees(r"\]"):
                    scanner.expect(",", "',' or ']'")
        elif not name:
            scanner.expect(_NAME, "a category")
        if scanner.take("/"):
            features[SLASH] = self.structure()
        result.features.update(sorted(features.items()))
        return result

    def _feature(self, features: dict[str, Value]) -> None:
        scanner = self._scanner
        position = scanner.position
        sign = scanner.take(r"[+-]")
        name = intern(scanner.expect(_FEATURE, "a feature or ']'"))
        if name in features:
            scanner.fail(f"the feature {name} is given twice", "Keep one.", position)
        if sign:
            features[name] = sign
        elif scanner.take("->"):
            label = scanner.expect(r"\(\d+\)", "a label such as (1)")
            if label not in self._labelled:
                scanner.fail(f"nothing before this has the label {label}", position=position)
            features[name] = self._labelled[label]
        else:
            scanner.expect("=", "'='", f"Write {name}=value, +{name} or -{name}.")
            features[name] = self._value()

    def _value(self) -> Value:
        scanner = self._scanner
        if scanner.sees(rf"\(\d+\)|(?:\??{_NAME})?[\[/]"):
            return self.structure()
        if scanner.take("<"):
            term = read_term(scanner)
            scanner.expect(">", "'>' at the end of the formula")
            return self._formula(term)
        if scanner.sees(r"\("):
            return self._collection(tuple, ")")
        if scanner.sees(r"\{"):
            return self._collection(frozenset, "}")
        if name := scanner.take(_VARIABLE):
            return self._variable(name)
        if quoted := scanner.take(QUOTED):
            text = quoted[1:-1]
            return f"'{text}'" if _NOT_A_STRING.fullmatch(text) else text
        if number := scanner.take(r"-?\d{1,100}\b"):
            return intern(str(int(number)))
        atom = scanner.expect(r"-?\w+", "a value")
        return _TRUTH.get(atom, intern(atom))  # so that equal values are seen to be at a glance

    def _collection(self, kind: _Collection, closer: str) -> Value:
        """A tuple or a set. With `+` for commas, parts of the same kind are joined, not nested."""
        scanner, end = self._scanner, re.escape(closer)
        position = scanner.position
        scanner.take(rf".(?:\s*/(?=\s*{end}))?")  # `(/)` and `{/}` are empty
        parts, is_joined = [], False
        while not scanner.take(end):
            parts.append(self._value())
            if not scanner.sees(end):
                is_joined |= scanner.expect("[,+]", f"',', '+' or '{closer}'") == "+"

        def collect(values: Sequence[Atom]) -> Atom:
            members: list[Atom] = []
            for value in values:
                members += value if is_joined and isinstance(value, kind) else [value]
            return kind(members)

        source = scanner.text[position : scanner.position].strip()
        return Computed(source, collect, tuple(parts)).settled()

    def _variable(self, name: str) -> Variable:
        return self._variables.setdefault(name, Variable(name))

    def _formula(self, term: Term) -> Value:
        holes = sorted(name for name in term.free_names() if name.startswith("?"))
        if not holes:
            return reduce(term)
        if isinstance(term, Name):
            return self._variable(term.name)

        def fill(values: Sequence[Atom]) -> Atom:
            terms = (value if isinstance(value, Term) else Name(str(value)) for value in values)
            return reduce(term, dict(zip(holes, terms, strict=True)))

        return Computed(f"<{term}>", fill, tuple(map(self._variable, holes)))
