"""Whole numbers that things move along: floors, volume, channels, pages."""

from collections.abc import Sequence
from fractions import Fraction

from nlu.meaning.graph import NAME, NUMBER, Node
from nlu.values.base import Found, Scene, ValueType
from nlu.words.mentions import Mention
from nlu.words.names import Name, NameList

_SIGNS = {"UP": 1, "DOWN": -1}
_PARTS = ("rank", "label", "count", "path", "by", "from")


class Scale(ValueType):
    """A point can be named by number, by name, by an end, or by its distance from another."""

    kind = "scale"
    placeholders = ("name", "number")

    def __init__(
        self, name: str, nouns: Sequence[str], lowest: int, highest: int, names: Sequence[Name] = ()
    ) -> None:
        super().__init__(name)
        self.nouns, self.lowest, self.highest = list(nouns), lowest, highest
        self.names = NameList(names)
        self.heads = {*nouns, *_SIGNS, NUMBER, NAME, "ONE", "PLACE", "TOP", "BOTTOM", "BACK"}

    def read(self, node: Node, role: str, scene: Scene) -> Found | None:
        here, before = scene.positions.get(self.name, (None, None))
        if isinstance(node.value, Mention):
            values = tuple(map(int, node.value.values.get(self.name, ())))
            return (
                Found(self, values, not node.value.is_weak, node.value.is_guess) if values else None
            )
        if isinstance(node.value, Fraction):
            return None if role in ("count", "rank") else self._at(node.value, is_evident=False)
        if node.head in _SIGNS:
            return self._along(node, None, scene)
        is_evident = node.head in self.nouns
        marks = {node.head, *(mark.head for mark in node.children("mod", "kind", "det"))}
        if (path := node.child("path")) and (found := self._from_noun(node, path, marks, scene)):
            return found
        for number in (node.number("rank"), node.number("label")):
            if number is not None:
                return self._at(number, is_evident)
        if is_evident and "plural" not in marks and node.number("count") is not None:
            return self._at(node.number("count"), is_evident)  # "3 floor"
        if "TOP" in marks or (is_evident and "LAST" in marks):
            return self._at(self.highest, is_evident)
        if "BOTTOM" in marks:
            return self._at(self.lowest, is_evident)
        if marks & {"BACK", "PREVIOUS"} and before is not None:
            return Found(self, (before,), is_implied=True, roles=("clause",))
        if is_evident and here is not None and "NEXT" in marks:
            return self._at(here + 1)
        if is_evident and marks & {"SAME"} and here is not None and not node.children("as"):
            return self._at(here)
        return None

    def _from_noun(self, noun: Node, path: Node, marks: set[str], scene: Scene) -> Found | None:
        """Read "the next floor up", "the floor above the shop" and "two floors down"."""
        if path.head not in _SIGNS or noun.child("label") or marks & {"TOP", "BOTTOM"}:
            return None
        if noun.child("rank"):  # "the second floor from the top", but not "the third floor up"
            return None
        return self._along(path, noun.number("count") or Fraction(1), scene)

    def _along(self, path: Node, steps: Fraction | None, scene: Scene) -> Found | None:
        sign = _SIGNS[path.head]
        if path.has("mod", "fully"):
            return self._at(self.highest if sign > 0 else self.lowest)
        if measure := path.child("by"):
            if measure.head != NUMBER and measure.head not in self.nouns:
                return None
            steps = (
                measure.value if isinstance(measure.value, Fraction) else measure.number("count")
            )
        origin = path.child("from")
        if (
            origin
            and origin.head not in ("HERE", "USER", "IT", "ONE")
            or (origin and origin.child("rank"))
        ):
            start = scene.value_within(self, origin)
            if start is None or (steps := steps or Fraction(1)).denominator != 1:
                return None
            values = tuple(value + sign * int(steps) for value in start.values)
            return Found(self, values, is_guess=start.is_guess, roles=_PARTS)
        here, _ = scene.positions.get(self.name, (None, None))
        steps = Fraction(1) if origin and steps is None else steps
        return None if here is None or steps is None else self._at(here + sign * steps)

    def _at(self, number: Fraction | int | None, is_evident: bool = True) -> Found | None:
        if number is None or number.denominator != 1:
            return None
        return Found(self, (int(number),), is_evident, roles=_PARTS)
