"""A cursor over text, shared by the readers of every notation so that all complain alike."""

import re
from collections.abc import Callable
from functools import cache
from typing import NoReturn

from nlu.mistakes import AuthorError, Mistake, Place

_SPACE = re.compile(r"\s*")
_compiled: Callable[[str], re.Pattern[str]] = cache(re.compile)


class Scanner:
    def __init__(self, text: str, origin: Place | None = None) -> None:
        self.text = text
        self.origin = origin or Place("<text>", 1)
        self.position = 0
        self._move_to(0)

    def at_end(self) -> bool:
        return self.position == len(self.text)

    def sees(self, pattern: str) -> bool:
        return _compiled(pattern).match(self.text, self.position) is not None

    def take(self, pattern: str) -> str | None:
        """Step over the pattern and the space behind it, if it comes next."""
        match = _compiled(pattern).match(self.text, self.position)
        if match is None:
            return None
        self._move_to(match.end())
        return match[0]

    def expect(self, pattern: str, description: str, suggestion: str = "") -> str:
        taken = self.take(pattern)
        if taken is None:
            rest = self.text[self.position :].split(maxsplit=1)
            found = f"found '{rest[0][:20]}'" if rest else "nothing follows"
            self.fail(f"expected {description}, but {found}", suggestion)
        return taken

    def place(self, position: int | None = None) -> Place:
        position = self.position if position is None else position
        line = self.origin.line + self.text.count("\n", 0, position)
        return Place(self.origin.file, line, position - self.text.rfind("\n", 0, position))

    def fail(self, cause: str, suggestion: str = "", position: int | None = None) -> NoReturn:
        place = self.place(position)
        line = self.text.split("\n")[place.line - self.origin.line]
        raise AuthorError(Mistake(place, cause, suggestion, line))

    def _move_to(self, position: int) -> None:
        space = _SPACE.match(self.text, position)
        self.position = space.end() if space else position
