"""Describes what a document should look like. One description checks files, and gives the JSON
Schema for editors and the reference in the docs."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from dialog.files.documents import Document, Fields, Items, Text
from nlu.mistakes import Mistake, suggest

FLAGS = {"yes": True, "true": True, "on": True, "no": False, "false": False, "off": False}
NUMBER = re.compile(r"[-+]?(\d{1,15}(\.\d*)?|\.\d+)")
_KINDS = {Text: "text", Items: "a list", Fields: "keys with values"}


class Shape:
    """`check` returns the usable part of a node, or None, and notes every mistake."""

    node_type: type = Text
    expected = "text"

    def check(self, node: Document, mistakes: list[Mistake]) -> Any:
        if self.admits(node):
            return self.convert(node, mistakes)
        advice = ""
        if isinstance(node, Fields) and len(node) == 1 and not any(node.values()):
            advice = f'If this is a placeholder, put it in quotes: "{{{next(iter(node))}}}"'
        elif isinstance(node, Fields) and len(node) == 1 and " " in next(iter(node)):
            advice = "If this is text with a colon in it, put it in quotes."
        found = "nothing" if node == "" else _KINDS[type(node)]
        mistakes.append(Mistake(node.place, f"expected {self.expected}, but found {found}", advice))
        return None

    def admits(self, node: Document) -> bool:
        return isinstance(node, self.node_type)

    def convert(self, node: Any, mistakes: list[Mistake]) -> Any:
        return node

    def schema(self) -> dict[str, Any]:
        # An editor reads YAML the usual way, in which `5` and `no` are not text.
        return {"type": ["string", "number", "boolean", "null"]}


class Anything(Shape):
    node_type = object

    def schema(self) -> dict[str, Any]:
        return {}


class Identifier(Shape):
    expected = "a name"

    def convert(self, node: Text, mistakes: list[Mistake]) -> Text | None:
        if re.fullmatch(r"[^\W\d_]\w*", node):
            return node
        better = re.sub(r"\W+", "_", node).strip("_0123456789") or "my_name"
        advice = f"Use letters, digits and underscores, as in '{better}'."
        mistakes.append(Mistake(node.place, f"'{node}' cannot be a name", advice))
        return None

    def schema(self) -> dict[str, Any]:
        return {"type": "string"}


class Flag(Shape):
    expected = "yes or no"

    def convert(self, node: Text, mistakes: list[Mistake]) -> bool | None:
        if node.lower() not in FLAGS:
            mistakes.append(Mistake(node.place, f"expected yes or no, but found '{node}'"))
        return FLAGS.get(node.lower())

    def schema(self) -> dict[str, Any]:
        return {"enum": [True, False, *FLAGS]}


class Positive(Shape):
    expected = "a number above 0"

    def convert(self, node: Text, mistakes: list[Mistake]) -> float | None:
        if NUMBER.fullmatch(node) and float(node) > 0:
            return float(node)
        mistakes.append(Mistake(node.place, f"expected {self.expected}, but found '{node}'"))
        return None

    def schema(self) -> dict[str, Any]:
        return {"type": "number", "exclusiveMinimum": 0}


class OneOf(Shape):
    def __init__(self, *choices: str) -> None:
        self.choices, self.expected = choices, f"one of {', '.join(choices)}"

    def convert(self, node: Text, mistakes: list[Mistake]) -> str | None:
        if node.lower() in self.choices:
            return node.lower()
        mistakes.append(
            Mistake(node.place, f"'{node}' is not possible here", suggest(node, self.choices))
        )
        return None

    def schema(self) -> dict[str, Any]:
        return {"enum": [*self.choices, *(FLAGS[c] for c in self.choices if c in FLAGS)]}


class ListOf(Shape):
    """A single item may stand without the list around it."""

    def __init__(self, item: Shape) -> None:
        self.item, self.expected = item, f"a list, each item {item.expected}"

    def admits(self, node: Document) -> bool:
        return isinstance(node, Items) or self.item.admits(node)

    def convert(self, node: Document, mistakes: list[Mistake]) -> Items:
        nodes = node if isinstance(node, Items) else [node] if node != "" else []
        checked = (self.item.check(each, mistakes) for each in nodes)
        items = Items(each for each in checked if each is not None)
        items.place = node.place
        return items

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [{"type": "array", "items": self.item.schema()}, self.item.schema()]}


class MapOf(Shape):
    """Keys of the author's choosing."""

    node_type, expected = Fields, "keys with values"

    def __init__(self, value: Shape, key: Shape | None = None) -> None:
        self.key, self.value = key or Identifier(), value

    def admits(self, node: Document) -> bool:
        return isinstance(node, Fields) or node == ""

    def convert(self, node: Any, mistakes: list[Mistake]) -> Fields:
        fields = Fields()
        fields.place = node.place
        for key, value in (node or {}).items():
            name, checked = self.key.check(key, mistakes), self.value.check(value, mistakes)
            if name is not None and checked is not None:
                fields[key] = checked
        return fields

    def schema(self) -> dict[str, Any]:
        return {"type": ["object", "null"], "additionalProperties": self.value.schema()}


@dataclass(frozen=True)
class Key:
    shape: Shape
    about: str
    is_required: bool = False


class Record(Shape):
    """Keys that are known in advance."""

    node_type, expected = Fields, "keys with values"

    def __init__(self, title: str, keys: Mapping[str, Key]) -> None:
        self.title, self.keys = title, keys

    def admits(self, node: Document) -> bool:
        return isinstance(node, Fields) or node == ""

    def convert(self, node: Any, mistakes: list[Mistake]) -> Fields:
        fields = Fields()
        fields.place = node.place
        advice = []
        for key, value in (node or {}).items():
            if key not in self.keys:
                is_stray_text = value == "" and (" " in key or not key.isidentifier())
                advice.append(
                    "If this is part of a text with a comma, put the text in quotes."
                    if is_stray_text
                    else suggest(key, self.keys)
                )
                mistakes.append(Mistake(key.place, f"{self.title} has no key '{key}'", advice[-1]))
            elif (checked := self.keys[key].shape.check(value, mistakes)) is not None:
                fields[key] = checked
        for name, key in self.keys.items():
            if (
                key.is_required
                and name not in (node or ())
                and not any(f"'{name}'" in a for a in advice)
            ):
                mistakes.append(
                    Mistake(node.place, f"{self.title} needs the key '{name}'", key.about)
                )
        return fields

    def schema(self) -> dict[str, Any]:
        return {
            "type": ["object", "null"],
            "properties": {
                n: {"description": k.about, **k.shape.schema()} for n, k in self.keys.items()
            },
            "required": [name for name, key in self.keys.items() if key.is_required],
            "additionalProperties": False,
        }


class Either(Shape):
    """The first shape that takes this kind of node."""

    def __init__(self, *shapes: Shape) -> None:
        self.shapes = shapes
        self.expected = " or ".join(dict.fromkeys(shape.expected for shape in shapes))

    def admits(self, node: Document) -> bool:
        return any(shape.admits(node) for shape in self.shapes)

    def convert(self, node: Document, mistakes: list[Mistake]) -> Any:
        if (
            isinstance(node, Fields)
            and len(node) == 1
            and not any(node.values())
            and type(self.shapes[0]) is Shape
        ):
            return self.shapes[0].check(node, mistakes)  # a lone {placeholder} without its quotes
        return next(shape for shape in self.shapes if shape.admits(node)).check(node, mistakes)

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [shape.schema() for shape in self.shapes]}
