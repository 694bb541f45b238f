"""Reply texts with {placeholders} and [parts that go when their {placeholder} is empty]."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from dialog.domain.expressions import Expression, Scope
from nlu.mistakes import AuthorError, Place

_OPTIONAL = re.compile(r"\[((?:[^\[\]{}]*\{[^{}]*\})+[^\[\]{}]*)\]")
_PIECE = re.compile(r"(\{\{|\}\}|\{[^{}]*\}|[{}])")


class Template:
    def __init__(self, source: str, place: Place, scope: Scope) -> None:
        self.source, self.place = source, place
        self._parts = [
            (at % 2 == 1, [self._piece(piece, scope) for piece in _PIECE.split(part) if piece])
            for at, part in enumerate(_OPTIONAL.split(" ".join(source.split())))
        ]

    def names(self) -> set[str]:
        pieces = (piece for _, part in self._parts for piece in part)
        return {name for piece in pieces if isinstance(piece, Expression) for name in piece.names}

    def render(self, show: Callable[[Expression], str]) -> str:
        """What a placeholder yields is never read as a template again."""
        text = []
        for is_optional, part in self._parts:
            pieces = [piece if isinstance(piece, str) else show(piece) for piece in part]
            if all(pieces) or not is_optional:
                text += pieces
        return "".join(text).strip()

    def _piece(self, piece: str, scope: Scope) -> str | Expression:
        if piece in ("{", "}", "{}"):
            advice = "A placeholder is {name}. For a brace itself, write it twice."
            raise AuthorError.at(self.place, f"this text has a stray '{piece}'", advice)
        if piece in ("{{", "}}"):
            return piece[0]
        if piece.startswith("{"):
            return Expression(piece[1:-1], self.place, scope, in_text=True)
        return piece


@dataclass(frozen=True, slots=True)
class Case:
    condition: Expression | None
    template: Template


#: The first case whose condition holds is said.
Reply = Sequence[Case]
