"""What a grammar is made of, whichever notation it was written in."""

from dataclasses import dataclass

from nlu.logic.terms import Term
from nlu.mistakes import Place
from nlu.syntax.features import CATEGORY, Structure


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    """A daughter is a category or, as a string, a word that must stand there."""

    mother: Structure
    daughters: tuple[Structure | str, ...]
    place: Place
    cost: float = 0.0
    meaning: Term | None = None
    example: str = ""

    def __str__(self) -> str:
        return " ".join([str(self.mother), "->", *map(repr, self.daughters)])


def symbol_name(part: Structure | str) -> str:
    """The name in the context-free backbone. A word is quoted, which sets it apart."""
    return f"'{part}'" if isinstance(part, str) else str(part[CATEGORY])
