"""Reads YAML into text, lists and mappings that remember where they stood.

Every scalar stays text, so `no`, `on` and `12:30` are what the author wrote. What a value should
be is for the shape that expects it to say.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeAlias

import yaml

from nlu.files import MEGABYTE, read_text
from nlu.mistakes import AuthorError, Mistake, Place

MAX_BYTES = 2 * MEGABYTE
MAX_DEPTH = 30
MAX_VALUES = 200_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_VALUE_OF_LINE = re.compile(r"(\s*(?:- +)?(?:[\w-]+: +)?)(.*?)\s*$")
_BEGINS_WITH_BRACKET = re.compile(r"\{[\w.()]+\}|\[[^\],]*\] *\w")


class Text(str):
    place: Place


class Items(list[Any]):
    place: Place


class Fields(dict[Text, Any]):
    place: Place


Document: TypeAlias = Text | Items | Fields


def text_at(place: Place, content: str) -> Text:
    text = Text(content)
    text.place = place
    return text


def read_document(path: Path, mistakes: list[Mistake]) -> Document:
    """Raise if the file cannot be read at all. Lesser mistakes are added to the list."""
    source = read_text(path, limit=MAX_BYTES)
    try:
        return _Builder(str(path), yaml.parse(source, _LOADER), mistakes).document()
    except yaml.YAMLError as error:
        raise AuthorError(_explain(error, str(path), source.split("\n"))) from None


class _Builder:
    def __init__(self, file: str, events: Iterator[Any], mistakes: list[Mistake]) -> None:
        self._file, self._events, self._mistakes = file, events, mistakes
        self._anchors: dict[str, tuple[Document, int]] = {}
        self._size = 0

    def document(self) -> Document:
        documents = [
            self._build(next(self._events), 0)
            for event in self._events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        documents = [each for each in documents if each != ""]
        if len(documents) > 1:
            raise AuthorError(
                Mistake(documents[1].place, "a second document begins here", "Remove the '---'.")
            )
        if not documents:
            raise AuthorError(Mistake(Place(self._file, 1), "the file is empty"))
        return documents[0]

    def _build(self, event: Any, depth: int) -> Document:
        place = Place(self._file, event.start_mark.line + 1)
        if depth > MAX_DEPTH:
            raise AuthorError(
                Mistake(place, f"this is nested deeper than the limit of {MAX_DEPTH}")
            )
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise AuthorError(Mistake(place, f"nothing before this is marked &{event.anchor}"))
            node, size = self._anchors[event.anchor]
            self._grow(size, place)
            return node
        before = self._size
        self._grow(1, place)
        if isinstance(event, yaml.ScalarEvent):
            node = Text(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(self._until(yaml.SequenceEndEvent, depth))
        else:
            node = self._mapping(depth)
        node.place = place
        if event.anchor:
            self._anchors[event.anchor] = node, self._size - before
        return node

    def _until(self, end: type, depth: int) -> Iterator[Document]:
        while not isinstance(event := next(self._events), end):
            yield self._build(event, depth + 1)

    def _mapping(self, depth: int) -> Fields:
        fields, merged = Fields(), Fields()
        parts = self._until(yaml.MappingEndEvent, depth)
        for key, value in zip(parts, parts, strict=True):
            if not isinstance(key, Text):
                advice = "If this is text with braces or brackets, put it in quotes."
                self._mistakes.append(Mistake(key.place, "a key must be a word", advice))
            elif key == "<<" and isinstance(value, Fields):
                merged.update(value)
            elif key in fields:
                first = next(each for each in fields if each == key).place.line
                cause = f"the key '{key}' was already given on line {first}"
                self._mistakes.append(Mistake(key.place, cause, "Merge the two, or rename one."))
            else:
                fields[key] = value
        return Fields(merged | fields)

    def _grow(self, size: int, place: Place) -> None:
        self._size += size
        if self._size > MAX_VALUES:
            cause = f"with its aliases expanded, the file has more than the limit of {MAX_VALUES:,} values"
            raise AuthorError(Mistake(place, cause))


def _explain(error: yaml.YAMLError, file: str, lines: list[str]) -> Mistake:
    mark, context = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    if mark is None:
        return Mistake(Place(file), f"this is not valid YAML: {str(error).splitlines()[0]}")
    number = min(mark.line, len(lines) - 1)
    line, problem = lines[number], str(getattr(error, "problem", ""))
    place = Place(file, number + 1, mark.column + 1)
    parts = _VALUE_OF_LINE.match(line)
    assert parts
    lead, value = parts.groups()
    quoted = '{}"{}"'.format(lead.lstrip(), value.replace('"', '\\"'))
    if _BEGINS_WITH_BRACKET.match(value):
        cause = f"YAML does not read text that begins with '{value[0]}' as text"
        return Mistake(place, cause, f"Put it in quotes: {quoted}", line)
    if "\t" in line[: mark.column + 1]:
        return Mistake(place, "YAML does not allow tabs for indenting", "Use spaces.", line)
    if ": " in value and "mapping values" in problem:
        return Mistake(
            place,
            "YAML takes the colon in this text for a key's",
            f"Put it in quotes: {quoted}",
            line,
        )
    if context and any(word in str(getattr(error, "context", "")) for word in ("flow", "quoted")):
        advice = "Close it. Text inside [] or {} needs quotes if it has any of , ? : { } [ ]"
        opened = Place(file, context.line + 1, context.column + 1)
        return Mistake(
            opened,
            "the quote or bracket that opens here is not closed properly",
            advice,
            lines[context.line],
        )
    return Mistake(
        place,
        f"this is not valid YAML: {problem}",
        "Check the indentation, here and just above.",
        line,
    )
