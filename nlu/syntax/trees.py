"""Parse trees, and how to write them down."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import exp

from nlu.syntax.chart import Word
from nlu.syntax.features import CATEGORY, Structure, Value
from nlu.syntax.packing import Label
from nlu.syntax.rules import Rule, symbol_name
from nlu.syntax.states import Completion


@dataclass(slots=True, eq=False, repr=False)
class Tree:
    category: Structure
    children: tuple["Tree | str", ...]
    #: The rule or the lexical entry that made it.
    source: Rule | Word
    cost: float

    @property
    def label(self) -> str:
        return symbol_name(self.category)

    @property
    def features(self) -> dict[str, Value]:
        return {name: value for name, value in self.category.features.items() if name != CATEGORY}

    @property
    def probability(self) -> float:
        return exp(-self.cost)

    def walk(self) -> Iterator["Tree | str"]:
        """This tree and all below it, in the order of the bracketed form."""
        stack: list[Tree | str] = [self]
        while stack:
            yield (part := stack.pop())
            if isinstance(part, Tree):
                stack += reversed(part.children)

    def leaves(self) -> list[str]:
        return [part for part in self.walk() if isinstance(part, str)]

    def bracketed(self, *, features: bool = True) -> str:
        """`(S (NP Kim) (VP sleeps))`, on one line."""
        pieces: list[str] = []
        stack: list[Tree | str | None] = [self]
        while stack:
            match stack.pop():
                case None:
                    pieces.append(")")
                case Tree() as tree:
                    pieces.append(f" ({tree.category if features else tree.label}")
                    stack += [None, *reversed(tree.children)]
                case word:
                    pieces.append(f" {word}")
        return "".join(pieces).lstrip()

    def outline(self, *, features: bool = True) -> str:
        """One line for each branching or word, with lines that show what belongs to what."""
        lines = []
        stack: list[tuple[Tree | str, str, str]] = [(self, "", "")]
        while stack:
            part, lead, indent = stack.pop()
            chain = []
            while isinstance(part, Tree):
                chain.append(str(part.category) if features else part.label)
                if len(part.children) != 1 or (features and isinstance(part.children[0], Tree)):
                    break
                part = part.children[0]
            if isinstance(part, str):
                chain.append(f'"{part}"')
            else:
                for at, child in enumerate(reversed(part.children)):
                    branch, below = ("├─ ", "│  ") if at else ("└─ ", "   ")
                    stack.append((child, indent + branch, indent + below))
            lines.append(lead + " ".join(chain))
        return "\n".join(lines)

    def __repr__(self) -> str:
        return self.bracketed()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tree) and self.bracketed() == other.bracketed()

    def __hash__(self) -> int:
        return hash(self.bracketed())


def build_trees(labels: Iterable[Label]) -> list[Tree | str]:
    """Put a derivation's labels, last first, together again. Other labels only had a price."""
    stack: list[Tree | str] = []
    for label in labels:
        if isinstance(label, Word):
            value = label.category.value
            if isinstance(value, Structure):
                stack.append(Tree(value, (label.text,), label, label.cost))
            else:
                stack.append(label.text)
        elif isinstance(label, Completion):
            children = tuple([stack.pop() for _ in label.rule.daughters])
            cost = label.cost
            for child in children:
                cost += child.cost if isinstance(child, Tree) else 0
            assert isinstance(label.category.value, Structure)
            stack.append(Tree(label.category.value, children, label.rule, cost))
    return stack[::-1]
