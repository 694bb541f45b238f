"""Describes what a document should look like. One description checks files, and gives the JSON
Schema for editors and the reference in the docs."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from dialog.files.documents import Document, Fields, Items, Text, in_quotes, text_at
from nlu.mistakes import Mistake, Place, suggest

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
        advice, meant = self.rescue(node)
        found = "nothing" if node == "" else _KINDS[type(node)]
        mistakes.append(Mistake(node.place, f"expected {self.expected}, but found {found}", advice))
        return None if meant is None else self.convert(meant, mistakes)

    def rescue(self, node: Document) -> tuple[str, Document | None]:
        """Advice on a node of the wrong kind, and what its author must have meant.

        Going on with that spares the author the mistakes that would only follow from this one.
        """
        if isinstance(node, Fields) and _is_placeholder(node):
            return f'If this is a placeholder, put it in quotes: "{{{next(iter(node))}}}"', None
        if isinstance(node, Fields) and len(node) == 1 and "text" in self.expected:
            return "If this is text with a colon in it, put it in quotes.", None
        return "", None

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
        advice = suggest(node, self.choices)
        mistakes.append(Mistake(node.place, f"'{node}' is not possible here", advice))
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


class ListOfNames(ListOf):
    """Its items are so short that a comma in a lone one means forgotten brackets."""

    def convert(self, node: Document, mistakes: list[Mistake]) -> Items:
        if isinstance(node, Text) and "," in node and not node.is_quoted:
            cause = "without brackets this is one item, commas and all"
            advice = f"Write [{node}], or put it in quotes if it is one."
            mistakes.append(Mistake(node.place, cause, advice))
            parts = Items(text_at(node.place, part.strip()) for part in node.split(","))
            parts.place = node.place
            return super().convert(parts, mistakes)
        return super().convert(node, mistakes)


class MapOf(Shape):
    """Keys of the author's choosing."""

    node_type, expected = Fields, "keys with values"

    def __init__(self, value: Shape, key: Shape | None = None) -> None:
        self.key, self.value = key or Identifier(), value

    def admits(self, node: Document) -> bool:
        return isinstance(node, Fields) or node == ""

    def rescue(self, node: Document) -> tuple[str, Document | None]:
        if not isinstance(node, Items):
            return super().rescue(node)
        meant = _fields_at(node.place)
        for item in node:
            if isinstance(item, Text):
                meant[item] = text_at(item.place, "")
            elif isinstance(item, Fields) and isinstance(name := item.get(Text("name")), Text):
                meant[name] = _fields_at(item.place)
                meant[name].update((key, value) for key, value in item.items() if key != "name")
            elif isinstance(item, Fields):
                meant.update(item)
        first = next(iter(meant), "name")
        return f"Begin a line with each name and a colon, without a dash: '{first}: ...'", meant

    def convert(self, node: Any, mistakes: list[Mistake]) -> Fields:
        fields = _fields_at(node.place)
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

    def __init__(self, title: str, keys: Mapping[str, Key], likely: Sequence[str] = ()) -> None:
        """`likely` has the keys whose value an author may write in place of the whole record."""
        self.title, self.keys, self._likely = title, keys, likely

    def admits(self, node: Document) -> bool:
        return isinstance(node, Fields) or node == ""

    def rescue(self, node: Document) -> tuple[str, Document | None]:
        for name in self._likely:
            objections: list[Mistake] = []
            self.keys[name].shape.check(node, objections)
            if not objections:
                meant = _fields_at(node.place)
                meant[text_at(node.place, name)] = node
                value = in_quotes(node) if isinstance(node, Text) else "[...]"
                return f"Write: {{{name}: {value}}}", meant
        return super().rescue(node)

    def convert(self, node: Any, mistakes: list[Mistake]) -> Fields:
        fields, given = _fields_at(node.place), node or {}
        advice = []
        for key, value in given.items():
            if key not in self.keys:
                advice.append(self._advice_on(key, value))
                mistakes.append(Mistake(key.place, f"{self.title} has no key '{key}'", advice[-1]))
            elif (checked := self.keys[key].shape.check(value, mistakes)) is not None:
                fields[key] = checked
        for name, key in self.keys.items():
            is_misspelt = any(f"'{name}'" in each for each in advice)
            if key.is_required and name not in given and not is_misspelt:
                cause = f"{self.title} needs the key '{name}'"
                mistakes.append(Mistake(node.place, cause, key.about))
        return fields

    def _advice_on(self, key: Text, value: Document) -> str:
        if (name := key.partition(":")[0]) in self.keys:
            return f"Put a space after the colon of '{name}'."
        if value == "" and not key.isidentifier():
            return "If this is part of a text with a comma, put the text in quotes."
        return suggest(key, self.keys)

    def schema(self) -> dict[str, Any]:
        keys = self.keys.items()
        properties = {name: {"description": key.about, **key.shape.schema()} for name, key in keys}
        return {
            "type": ["object", "null"],
            "properties": properties,
            "required": [name for name, key in keys if key.is_required],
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
        if _is_placeholder(node) and type(self.shapes[0]) is Shape:
            return self.shapes[0].check(node, mistakes)
        return next(shape for shape in self.shapes if shape.admits(node)).check(node, mistakes)

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [shape.schema() for shape in self.shapes]}


def _is_placeholder(node: Document) -> bool:
    """To YAML, a lone {placeholder} without its quotes is one key without a value."""
    return isinstance(node, Fields) and len(node) == 1 and not any(node.values())


def _fields_at(place: Place) -> Fields:
    fields = Fields()
    fields.place = place
    return fields
