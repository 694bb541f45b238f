"""Task graphs: a logical form without its variables, in a shape that is easy to rewrite.

    command(\\e.(open(e) & agent(e,you) & theme(e,the(\\x.(door(x) & red(x))))))
    open(mood: command, agent: you, theme: door(det: the, mod: red))

Heads in capitals are the same in every language. The others are lemmas.
"""

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from nlu.logic.terms import Application, Binder, Name, Term, conjuncts
from nlu.words.mentions import Mention

NUMBER, NAME = "NUMBER", "NAME"
_MOODS = ("statement", "command", "question", "whether", "fragment")
_CLAUSE = "event"
_ARITHMETIC: dict[str, Callable[[Fraction, Fraction], Fraction]] = {
    "plus": operator.add,
    "minus": operator.sub,
    "times": operator.mul,
}


@dataclass(slots=True, eq=False, repr=False)
class Node:
    """Never changed once made."""

    head: str
    edges: tuple[tuple[str, "Node"], ...] = ()
    value: Fraction | Mention | None = None

    @property
    def mood(self) -> str:
        mood = self.child("mood")
        return mood.head if mood else "fragment"

    def child(self, role: str) -> "Node | None":
        for name, child in self.edges:
            if name == role:
                return child
        return None

    def children(self, *roles: str) -> list["Node"]:
        return [child for name, child in self.edges if name in roles]

    def has(self, role: str, *heads: str) -> bool:
        for name, child in self.edges:  # noqa: SIM110 (asked a hundred times a turn)
            if name == role and child.head in heads:
                return True
        return False

    def number(self, role: str) -> Fraction | None:
        child = self.child(role)
        return child.value if child and isinstance(child.value, Fraction) else None

    def with_child(self, old: "Node", new: "Node") -> "Node":
        edges = ((role, new if child is old else child) for role, child in self.edges)
        return Node(self.head, tuple(edges), self.value)

    def walk(self) -> Iterator["Node"]:
        yield self
        for _, child in self.edges:
            yield from child.walk()

    def __repr__(self) -> str:
        if isinstance(self.value, Mention):
            label = self.value.placeholder
        else:
            label = self.head if self.value is None else str(plain_number(self.value))
        edges = ", ".join(f"{role}: {child!r}" for role, child in self.edges)
        return f"{label}({edges})" if edges else label


def plain_number(number: Fraction) -> int | float:
    return int(number) if number.denominator == 1 else float(number)


def build_graph(term: Term, mentions: Mapping[str, Mention]) -> Node:
    def leaf(name: str, bound: frozenset[str]) -> Node:
        if name in bound:
            return Node("HEAD")  # what a relative clause is about
        if name in mentions:
            return Node(NAME, (), mentions[name])
        if name[-1].isdigit() and name.lstrip("-").replace(".", "", 1).isdigit():
            return Node(NUMBER, (), Fraction(name))
        return Node(name)

    def build(term: Term, bound: frozenset[str]) -> Node:
        if isinstance(term, Name):
            return leaf(term.name, bound)
        assert isinstance(term, Application), term
        name, first = str(term.function), term.arguments[0]
        if isinstance(first, Binder):
            return describe(name, first, bound | {first.variable})
        members = [build(argument, bound) for argument in term.arguments]
        values = [member.value for member in members if isinstance(member.value, Fraction)]
        if name in _ARITHMETIC and len(values) == 2:
            return Node(NUMBER, (), _ARITHMETIC[name](*values))
        return Node(name, tuple(("member", member) for member in members))

    def describe(operator: str, description: Binder, bound: frozenset[str]) -> Node:
        head = None
        edges = (
            []
            if operator == _CLAUSE
            else [("mood" if operator in _MOODS else "det", Node(operator))]
        )
        for fact in conjuncts(description.body):
            assert isinstance(fact, Application), fact
            name, arguments = str(fact.function), fact.arguments
            if len(arguments) == 2:
                edges.append((name, build(arguments[1], bound)))
            elif isinstance(arguments[0], Binder):
                edges.append(("clause", build(fact, bound)))
            elif head is None:
                head = leaf(name, frozenset())
            else:
                edges.append(("mod", leaf(name, frozenset())))
        assert head, description
        return Node(head.head, tuple(edges), head.value)

    return build(term, frozenset())
