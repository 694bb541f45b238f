"""Feature structures and their unification.

Two paths share a value when they lead to the same object. Unifying changes neither side: what
it learns goes into a table of bindings, and a result is copied out only on success, as in
Tomabechi (1991).
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from nlu.logic.terms import Term

CATEGORY = "*type*"  # holds the NP of NP[…]; no feature that an author can write has this name
SLASH = "*slash*"


@dataclass(slots=True, eq=False)
class Variable:
    name: str = "?x"


@dataclass(slots=True, eq=False, repr=False)
class Structure:
    """Features in alphabetical order. One that is absent may have any value."""

    features: dict[str, "Value"] = field(default_factory=dict)

    def __getitem__(self, feature: str) -> "Value":
        return self.features[feature]

    def __repr__(self) -> str:
        return show(self)


@dataclass(slots=True, eq=False)
class Computed:
    """A value such as `<?subject(?verb)>`, which is worked out once its inputs are known."""

    source: str
    compute: Callable[[Sequence["Atom"]], "Atom"]
    inputs: tuple["Value", ...]

    def settled(self) -> "Atom | Computed":
        """The result, or still this if an input is unknown."""
        known = [each for each in self.inputs if isinstance(each, str | Term | tuple | frozenset)]
        return self.compute(known) if len(known) == len(self.inputs) else self


Atom: TypeAlias = str | Term | tuple["Atom", ...] | frozenset["Atom"]
Value: TypeAlias = Atom | Variable | Structure | Computed
Bindings: TypeAlias = dict[Value, Value]


@dataclass(frozen=True, slots=True)
class Clash:
    path: tuple[str, ...]
    one: Value
    other: Value


def structure(features: dict[str, Value]) -> Structure:
    return Structure(dict(sorted(features.items())))


def unify(one: Structure, other: Structure) -> Structure | None:
    """Return the structure with all that either says, or None if they contradict each other."""
    bindings: Bindings = {}
    (other_copy,) = copy([other], {})  # so that parts in common do not count as shared
    if merge(one, other_copy, bindings):
        return None
    (result,) = copy([one], bindings)
    assert isinstance(result, Structure)
    return result


def merge(one: Value, other: Value, bindings: Bindings) -> Clash | None:
    """Add to the bindings what makes two values the same, or say where that fails."""
    while one in bindings:
        one = bindings[one]
    while other in bindings:
        other = bindings[other]
    if one is other:
        return None
    if type(one) is Variable:
        bindings[one] = other
    elif type(other) is Variable:
        bindings[other] = one
    elif type(one) is Structure and type(other) is Structure:
        # Bound before descending, so that a cycle meets itself and stops.
        bindings[one] = bindings[other] = Structure(other.features | one.features)
        theirs = other.features
        for feature, mine in one.features.items():
            other = theirs.get(feature, mine)
            if mine is not other and (clash := merge(mine, other, bindings)):
                return Clash((feature, *clash.path), clash.one, clash.other)
    elif one != other and type(one) is not Computed and type(other) is not Computed:
        return Clash((), one, other)
    return None


def copy(values: Iterable[Value], bindings: Bindings) -> tuple[Value, ...]:
    """Copy values with the bindings applied, keeping what they share."""
    copies: dict[Value, Value] = {}

    def visit(value: Value) -> Value:
        while value in bindings:
            value = bindings[value]
        if value in copies:
            return copies[value]
        if type(value) is Structure:
            copies[value] = duplicate = Structure(dict(sorted(value.features.items())))
            features = duplicate.features
            for feature, inner in features.items():
                if type(inner) is not str:
                    features[feature] = visit(inner)
            return duplicate
        if type(value) is Variable:
            copies[value] = Variable(value.name)
            return copies[value]
        if type(value) is Computed:
            return Computed(value.source, value.compute, tuple(map(visit, value.inputs))).settled()
        return value

    return tuple(map(visit, values))


def fingerprint(values: Iterable[Value]) -> tuple[Hashable, ...]:
    """A key that is equal for values that differ only in the names of their variables."""
    numbers: dict[Value, int] = {}

    def visit(value: Value) -> Hashable:
        if type(value) is Computed:
            return Computed, value.source, *map(visit, value.inputs)
        if type(value) is not Structure and type(value) is not Variable:
            return value
        if value in numbers:
            return numbers[value]
        numbers[value] = len(numbers)
        if not isinstance(value, Structure):
            return None
        inner = [part if type(part) is str else visit(part) for part in value.features.values()]
        return Structure, *value.features, *inner

    return tuple(map(visit, values))


def atoms(value: Structure, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], str]]:
    """The plain values in the top two levels, where nearly all clashes happen."""
    for feature, inner in value.features.items():
        if type(inner) is str:
            yield (*path, feature), inner
        elif type(inner) is Structure and not path:
            yield from atoms(inner, (feature,))


def structures_in(values: Iterable[Value]) -> list[Structure]:
    """Every structure among the values or inside them, once."""
    found: dict[Structure, None] = {}
    agenda = list(values)
    for value in agenda:
        if isinstance(value, Structure) and value not in found:
            found[value] = None
            agenda += value.features.values()
    return list(found)


def depth(value: Value, seen: set[Value] | None = None) -> int:
    seen = set() if seen is None else seen
    if type(value) is not Structure or value in seen:
        return 0
    seen.add(value)
    return 1 + max((depth(inner, seen) for inner in value.features.values()), default=0)


def show(value: Value) -> str:
    """Write a value in NLTK's notation, with (1) and ->(1) for what is shared."""
    visits: Counter[Value] = Counter()
    labels: dict[Value, int] = {}

    def survey(value: Value) -> None:
        if isinstance(value, Structure):
            visits[value] += 1
            if visits[value] == 1:
                for inner in value.features.values():
                    survey(inner)

    def write_feature(feature: str, value: Value) -> str:
        if value in ("+", "-"):
            return f"{value}{feature}"
        return f"{feature}->({labels[value]})" if value in labels else f"{feature}={write(value)}"

    def write(value: Value) -> str:
        if not isinstance(value, Structure):
            return _show_simple(value)
        label = f"({labels.setdefault(value, len(labels) + 1)})" if visits[value] > 1 else ""
        features = dict(value.features)
        name, slash = _show_simple(features.pop(CATEGORY, "")), features.pop(SLASH, "-")
        inside = ", ".join(write_feature(*pair) for pair in features.items())
        brackets = f"[{inside}]" if inside or not name else ""
        return f"{label}{name}{brackets}{'' if slash == '-' else '/' + write(slash)}"

    survey(value)
    return write(value)


def _show_simple(value: Value) -> str:
    match value:
        case Variable(name):
            return name
        case Computed(source):
            return source
        case Term():
            return f"<{value}>"
        case tuple():
            return f"({', '.join(map(str, value))})"
        case frozenset():
            return f"{{{', '.join(sorted(map(_show_simple, value))) or '/'}}}"
    return str(value)
