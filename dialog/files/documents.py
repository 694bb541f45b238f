"""Reads YAML into text, lists and mappings that remember where they stood.

Every scalar stays text, so `no`, `on` and `12:30` are what the author wrote. What a value should
be is for the shape that expects it to say.
"""

import json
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
_MOST_REPAIRS = 20  # each means parsing the file again

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_VALUE_OF_LINE = re.compile(r"(\s*(?:- +)?(?:[\w-]+: +)?)(.*?)\s*$")
_BEGINS_WITH_BRACKET = re.compile(r"\{[\w.()]+\}|\[[^\],]*\] *\w")
_COLON_WITHOUT_SPACE = re.compile(r"( *(?:- +)?[^\W\d][\w-]*:)(?=[^\s/])")
_LAYOUT = re.compile(r"\s*(?:-\s+)*(?:[\w-]+:\s)?")
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")


class Text(str):
    place: Place
    is_quoted = False
    #: What YAML took for a comment, though it looks like more of the text: " #1 in line".
    cut_off = ""


class Items(list[Any]):
    place: Place


class Fields(dict[Text, Any]):
    place: Place


Document: TypeAlias = Text | Items | Fields


def text_at(place: Place, content: str) -> Text:
    text = Text(content)
    text.place = place
    return text


def in_quotes(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def read_document(path: Path, mistakes: list[Mistake]) -> Document:
    """Raise if the file cannot be read at all. Lesser mistakes are added to the list.

    A line with an evident cure is read as if it were cured, so that later mistakes are found too.
    """
    file, lines = str(path), read_text(path, limit=MAX_BYTES).split("\n")
    found = _replace_odd_spaces(file, lines)
    last_repaired = -1
    for _ in range(_MOST_REPAIRS):
        builder = _Builder(file, lines)
        try:
            document = builder.document()
        except yaml.YAMLError as error:
            mistake, repaired = _explain(error, file, lines)
        else:
            mistakes += found + builder.mistakes
            return document
        number = mistake.place.line
        if repaired and number > last_repaired:
            found.append(mistake)
            lines[number - 1], last_repaired = repaired, number
            continue
        if not 0 <= number - last_repaired <= 1 or last_repaired < 0:  # or the cure caused it
            found.append(mistake)
        break
    raise AuthorError(*found)


def _replace_odd_spaces(file: str, lines: list[str]) -> list[Mistake]:
    """Text that is copied from a web page is often indented with non-breaking spaces."""
    places = []
    for at, line in enumerate(lines):
        layout = _LAYOUT.match(line)
        if layout and (space := _ODD_SPACE.search(layout[0])):
            places.append(Place(file, at + 1, space.start() + 1))
            lines[at] = _ODD_SPACE.sub(" ", layout[0]) + line[layout.end() :]
    if not places:
        return []
    cause = "this is a non-breaking or other special space, which YAML takes for a letter"
    others = f" {len(places)} lines have them." if len(places) > 1 else ""
    return [Mistake(places[0], cause, f"Use ordinary spaces.{others}", lines[places[0].line - 1])]


class _Builder:
    def __init__(self, file: str, lines: list[str]) -> None:
        self._file, self._lines = file, lines
        self._events: Iterator[Any] = yaml.parse("\n".join(lines), _LOADER)
        self._anchors: dict[str, tuple[Document, int]] = {}
        self._size = 0
        self.mistakes: list[Mistake] = []

    def document(self) -> Document:
        documents = [
            self._build(next(self._events), 0)
            for event in self._events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        documents = [each for each in documents if each != ""]
        if len(documents) > 1:
            second = documents[1].place
            raise AuthorError.at(second, "a second document begins here", "Remove the '---'.")
        if not documents:
            raise AuthorError.at(Place(self._file, 1), "the file is empty")
        return documents[0]

    def _build(self, event: Any, depth: int) -> Document:
        place = Place(self._file, event.start_mark.line + 1)
        if depth > MAX_DEPTH:
            raise AuthorError.at(place, f"this is nested deeper than the limit of {MAX_DEPTH}")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise AuthorError.at(place, f"nothing before this is marked &{event.anchor}")
            node, size = self._anchors[event.anchor]
            self._grow(size, place)
            return node
        before = self._size
        self._grow(1, place)
        if isinstance(event, yaml.ScalarEvent):
            node = self._text(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(self._until(yaml.SequenceEndEvent, depth))
        else:
            node = self._mapping(depth)
        node.place = place
        if event.anchor:
            self._anchors[event.anchor] = node, self._size - before
        return node

    def _text(self, event: Any) -> Text:
        text, end = Text(event.value), event.end_mark
        if event.style:
            text.is_quoted = True
        elif end.line < len(self._lines):
            rest = self._lines[end.line][end.column :]
            text.cut_off = rest.rstrip() if re.match(r" #[^\s#]", rest) else ""
        return text

    def _until(self, end: type, depth: int) -> Iterator[Document]:
        while not isinstance(event := next(self._events), end):
            yield self._build(event, depth + 1)

    def _mapping(self, depth: int) -> Fields:
        fields, merged = Fields(), Fields()
        parts = self._until(yaml.MappingEndEvent, depth)
        for key, value in zip(parts, parts, strict=True):
            if not isinstance(key, Text):
                advice = "If this is text with braces or brackets, put it in quotes."
                self.mistakes.append(Mistake(key.place, "a key must be a word", advice))
            elif key == "<<" and isinstance(value, Fields):
                merged.update(value)
            elif key in fields:
                first = next(each for each in fields if each == key).place.line
                cause = f"the key '{key}' was already given on line {first}"
                self.mistakes.append(Mistake(key.place, cause, "Merge the two, or rename one."))
            else:
                fields[key] = value
        return Fields(merged | fields)

    def _grow(self, size: int, place: Place) -> None:
        self._size += size
        if self._size > MAX_VALUES:
            cause = f"the file has more than the limit of {MAX_VALUES:,} values, aliases included"
            raise AuthorError.at(place, cause)


def _explain(error: yaml.YAMLError, file: str, lines: list[str]) -> tuple[Mistake, str | None]:
    """The mistake, and its line as it should be if that is evident."""
    mark, context = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    if mark is None:
        return Mistake(Place(file), f"this is not valid YAML: {str(error).splitlines()[0]}"), None
    number = min(mark.line, len(lines) - 1)
    line, problem = lines[number], str(getattr(error, "problem", ""))
    place = Place(file, number + 1, mark.column + 1)
    is_unclosed = re.search("flow|quoted", str(getattr(error, "context", "")))

    for at in (0, number):
        if lines[at].startswith("```"):
            fence = Place(file, at + 1)
            return Mistake(fence, "this line is Markdown, not YAML", "Delete it."), None

    # YAML notices a missing space only on the next line that has a key.
    above = next((at for at in reversed(range(number)) if _has_content(lines[at])), number)
    for at in () if is_unclosed else (above, number):
        if key := _COLON_WITHOUT_SPACE.match(lines[at]):
            spaced = f"{key[1]} {lines[at][key.end() :]}"
            colon, advice = Place(file, at + 1, key.end()), f"Write: {spaced.strip()}"
            return Mistake(colon, "this colon needs a space after it", advice, lines[at]), spaced

    parts = _VALUE_OF_LINE.match(line)
    assert parts
    lead, value = parts.groups()
    quoted = lead + in_quotes(value)
    quote_it = f"Put it in quotes: {quoted.lstrip()}"
    if _BEGINS_WITH_BRACKET.match(value):
        cause = f"YAML does not read text that begins with '{value[0]}' as text"
        return Mistake(place, cause, quote_it, line), quoted
    if "\t" in line[: mark.column + 1]:
        return Mistake(place, "YAML does not allow tabs for indenting", "Use spaces.", line), None
    if ": " in value and "mapping values" in problem:
        cause = "YAML takes the colon in this text for a key's"
        return Mistake(place, cause, quote_it, line), quoted
    if context and is_unclosed:
        opened = Place(file, context.line + 1, context.column + 1)
        cause = "the quote or bracket that opens here is not closed properly"
        advice = "Close it. Text inside [] or {} needs quotes if it has any of , ? : { } [ ]"
        return Mistake(opened, cause, advice, lines[min(context.line, number)]), None
    advice = "Check the indentation, here and just above."
    return Mistake(place, f"this is not valid YAML: {problem}", advice, line), None


def _has_content(line: str) -> bool:
    return line.strip()[:1] not in ("", "#")
