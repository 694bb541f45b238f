"""The four kinds of term. They print in NLTK's notation and are equal up to renaming."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass

LAMBDA = "\\"


class Term:
    """Never changed once made. Not frozen, because that triples the cost of making one."""

    __slots__ = ()

    def __call__(self, *arguments: "Term") -> "Term":
        if not arguments:
            return self
        if isinstance(self, Application):
            return Application(self.function, self.arguments + arguments)
        return Application(self, arguments)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Term) and _nameless(self, ()) == _nameless(other, ())

    def __hash__(self) -> int:
        return hash(_nameless(self, ()))

    def __repr__(self) -> str:
        return f"<{self}>"

    def parts(self) -> tuple["Term", ...]:
        return ()

    def with_parts(self, parts: Iterable["Term"]) -> "Term":
        return self

    def subterms(self) -> Iterator["Term"]:
        yield self
        for part in self.parts():
            yield from part.subterms()

    def free_names(self) -> set[str]:
        """Constants and free variables, which only a model or a binder tells apart."""
        return {name for part in self.parts() for name in part.free_names()}


@dataclass(slots=True, eq=False, repr=False)
class Name(Term):
    name: str

    def __str__(self) -> str:
        return self.name

    def free_names(self) -> set[str]:
        return {self.name}


@dataclass(slots=True, eq=False, repr=False)
class Application(Term):
    function: Term
    arguments: tuple[Term, ...]

    def __str__(self) -> str:
        function = str(self.function)
        if not isinstance(self.function, Name) and not function.startswith("("):
            function = f"({function})"
        return f"{function}({','.join(map(str, self.arguments))})"

    def parts(self) -> tuple[Term, ...]:
        return (self.function, *self.arguments)

    def with_parts(self, parts: Iterable[Term]) -> Term:
        function, *arguments = parts
        return function(*arguments)


@dataclass(slots=True, eq=False, repr=False)
class Binder(Term):
    """An abstraction or a quantification: `kind` is a backslash, `all`, `exists` or `iota`."""

    kind: str
    variable: str
    body: Term

    def __str__(self) -> str:
        variables, body = [self.variable], self.body
        while isinstance(body, Binder) and body.kind == self.kind:
            variables.append(body.variable)
            body = body.body
        space = "" if self.kind == LAMBDA else " "
        return f"{self.kind}{space}{' '.join(variables)}.{_as_operand(body)}"

    def parts(self) -> tuple[Term, ...]:
        return (self.body,)

    def with_parts(self, parts: Iterable[Term]) -> Term:
        return Binder(self.kind, self.variable, *parts)

    def free_names(self) -> set[str]:
        return self.body.free_names() - {self.variable}


@dataclass(slots=True, eq=False, repr=False)
class Connective(Term):
    """One of `-`, `&`, `|`, `->`, `<->` and `=` with its operands. Make it with `connect`."""

    symbol: str
    operands: tuple[Term, ...]

    def __str__(self) -> str:
        if self.symbol == "-":
            return f"-{_as_operand(self.operands[0])}"
        return f"({f' {self.symbol} '.join(map(str, self.operands))})"

    def parts(self) -> tuple[Term, ...]:
        return self.operands

    def with_parts(self, parts: Iterable[Term]) -> Term:
        return connect(self.symbol, parts)


def connect(symbol: str, operands: Iterable[Term]) -> Term:
    """Join terms. Conjunctions and disjunctions stay flat, since their grouping means nothing."""
    if symbol not in ("&", "|"):
        return Connective(symbol, tuple(operands))
    flat: list[Term] = []
    for operand in operands:
        if isinstance(operand, Connective) and operand.symbol == symbol:
            flat += operand.operands
        else:
            flat.append(operand)
    return flat[0] if len(flat) == 1 else Connective(symbol, tuple(flat))


def conjuncts(term: Term) -> tuple[Term, ...]:
    return term.operands if isinstance(term, Connective) and term.symbol == "&" else (term,)


def abstract(variables: Iterable[str], body: Term, kind: str = LAMBDA) -> Term:
    for variable in reversed(list(variables)):
        body = Binder(kind, variable, body)
    return body


def _as_operand(term: Term) -> str:
    """Without brackets, `-(p & q)(x)` would read as the negation applied to `x`."""
    is_loose = isinstance(term, Application) and not isinstance(term.function, Name)
    return f"({term})" if is_loose else str(term)


def _nameless(term: Term, bound: tuple[str, ...]) -> Hashable:
    """De Bruijn's form: a bound variable is the distance to its binder."""
    if isinstance(term, Name):
        return bound.index(term.name) if term.name in bound else term.name
    if isinstance(term, Binder):
        return term.kind, _nameless(term.body, (term.variable, *bound))
    symbol = term.symbol if isinstance(term, Connective) else "()"
    return symbol, *(_nameless(part, bound) for part in term.parts())
