"""Truth in a finite model."""

from collections.abc import Hashable, Iterable, Mapping, Set

from nlu.logic.notation import parse_term
from nlu.logic.quantifiers import quantifier
from nlu.logic.reduction import reduce
from nlu.logic.terms import LAMBDA, Application, Binder, Connective, Name, Term
from nlu.mistakes import suggest

_Assignment = Mapping[str, Hashable]


class Model:
    """Gives each name an individual, a truth value, a set of individuals or a set of tuples.

    The domain is every individual that is mentioned, and any more in `individuals`.
    """

    def __init__(self, valuation: Mapping[str, object], individuals: Iterable[Hashable] = ()):
        self._constants: dict[str, Hashable] = {}
        self._relations: dict[str, set[tuple[Hashable, ...]]] = {}
        self.domain = set(individuals)
        for name, value in valuation.items():
            if isinstance(value, Set | list):
                rows = {row if isinstance(row, tuple) else (row,) for row in value}
                self._relations[name] = rows
                self.domain.update(*rows)
            else:
                self._constants[name] = value
                if not isinstance(value, bool):
                    self.domain.add(value)

    def evaluate(self, term: Term | str, **assignment: Hashable) -> Hashable:
        """Return a formula's truth, a name's individual, or the set that a lambda describes."""
        return self._value(reduce(parse_term(term) if isinstance(term, str) else term), assignment)

    def _value(self, term: Term, assignment: _Assignment) -> Hashable:
        match term:
            case Name(name) if name in assignment:
                return assignment[name]
            case Name(name) if name in self._constants:
                return self._constants[name]
            case Name(name):
                return frozenset(row if len(row) > 1 else row[0] for row in self._relation(name))
            case Application(Name(name), arguments):
                return self._holds(name, arguments, assignment)
            case Binder():
                return self._bind(term, assignment)
            case Connective(symbol, operands):
                return self._connect(symbol, operands, assignment)
        raise ValueError(f"{term} applies something that is not a predicate")

    def _relation(self, name: str) -> set[tuple[Hashable, ...]]:
        if name not in self._relations:
            advice = suggest(name, [*self._relations, *self._constants])
            raise ValueError(f"the model gives '{name}' no meaning. {advice}".strip())
        return self._relations[name]

    def _holds(self, name: str, arguments: tuple[Term, ...], assignment: _Assignment) -> bool:
        values = tuple(self._value(argument, assignment) for argument in arguments)
        match quantifier(name), values:
            case decide, (frozenset() as restriction, frozenset() as scope) if decide:
                return decide(len(restriction), len(restriction & scope))
        rows = self._relation(name)
        if rows and len(values) != (arity := len(next(iter(rows)))):
            raise ValueError(f"'{name}' takes {arity} in the model, but {len(values)} here")
        return values in rows

    def _bind(self, binder: Binder, assignment: _Assignment) -> Hashable:
        values = (
            (thing, self._value(binder.body, {**assignment, binder.variable: thing}))
            for thing in self.domain
        )
        if binder.kind == "all":
            return all(value for _, value in values)
        if binder.kind == "exists":
            return any(value for _, value in values)
        if binder.kind == LAMBDA:
            return frozenset(row for thing, value in values for row in _rows(thing, value))
        fitting = [thing for thing, value in values if value]
        if len(fitting) != 1:
            raise ValueError(f"{binder} fits {len(fitting)} individuals, not one")
        return fitting[0]

    def _connect(self, symbol: str, operands: tuple[Term, ...], assignment: _Assignment) -> bool:
        values = (self._value(operand, assignment) for operand in operands)
        match symbol:
            case "-":
                return not next(values)
            case "&":
                return all(values)
            case "|":
                return any(values)
            case "->":
                return not next(values) or bool(next(values))
            case _:
                return next(values) == next(values)


def _rows(thing: Hashable, value: Hashable) -> list[Hashable]:
    r"""What one individual adds to a lambda's set: `\x y.see(x,y)` is a set of pairs."""
    if isinstance(value, frozenset):
        return [(thing, *rest) if isinstance(rest, tuple) else (thing, rest) for rest in value]
    return [thing] if value else []
