"""Lays a translation over a domain. It can reword the domain, and change nothing else."""

from collections.abc import Iterator, Mapping
from copy import copy
from pathlib import Path
from typing import Any

from dialog.domain import schema
from dialog.domain.checker import Checker
from dialog.files.documents import Fields, Items, Text, read_document, text_at
from dialog.files.shapes import Key, ListOf, MapOf, Record, Shape
from nlu.data_folders import language_codes
from nlu.mistakes import Mistake, suggest

#: A translation may add these where the domain has none, and need not repeat them.
_OPTIONAL = {"format", "about", "called", "words", "nouns", "topic", "more", "less", "event", "act"}
_CASES = {"refuse": "refusals", "narrow": "questions"}


def _wording(record: Record, names: str, **others: Shape) -> Record:
    shapes = {name: record.keys[name].shape for name in names.split()} | others
    keys = {name: Key(shape, record.keys[name].about) for name, shape in shapes.items()}
    return Record(f"the translation of {record.title}", keys)


_TYPE = _wording(schema.TYPE, "nouns say out_of_range", values=MapOf(schema.WORDS, key=schema.TEXT))
_COLUMN = _wording(schema.COLUMN, "words nouns more less say")
_TABLE = _wording(schema.TABLE, "words row label say say_several say_none", columns=MapOf(_COLUMN))
_SLOT = _wording(
    schema.SLOT,
    "ask words implied_by echo confirm",
    refuse=schema.SENTENCES,
    narrow=schema.SENTENCES,
    offer=_wording(schema.OFFER, "say say_another say_none say_no_other"),
)
_DETAILS = MapOf(_wording(schema.DETAIL, "words say"))
_TASK = _wording(
    schema.TASK,
    "about examples topic offer recap announce say",
    slots=MapOf(_SLOT),
    details=_DETAILS,
)
_EDGES = ListOf(_wording(schema.EDGE, "hear pattern say event act"))
TRANSLATION = _wording(
    schema.DOMAIN,
    "format about called greeting help replies phrases",
    types=MapOf(_TYPE),
    tables=MapOf(_TABLE),
    tasks=MapOf(_TASK),
    details=_DETAILS,
    states=MapOf(_wording(schema.STATE, "say again", on=_EDGES)),
    on=_EDGES,
    handover=_wording(schema.HANDOVER, "say"),
)


def translations_of(file: Path) -> dict[str, Path]:
    """By language, the files beside a domain that translate it."""
    paths = {code: file.with_name(f"{code}.yaml") for code in language_codes()}
    return {code: path for code, path in paths.items() if path != file and path.is_file()}


def translate(document: Fields, file: Path, checker: Checker) -> Fields:
    """What the translation lacks stays as it was, with a warning."""
    own = TRANSLATION.check(read_document(file, checker.mistakes), checker.mistakes)
    if own is None:
        return document
    merged: Fields = _Merger(file, checker).merge(TRANSLATION, document, own, "")
    return merged


class _Merger:
    def __init__(self, file: Path, checker: Checker) -> None:
        self._file, self._checker = file, checker

    def merge(self, shape: Shape, old: Any, new: Any, path: str) -> Any:
        if isinstance(shape, Record):
            return self._record(shape, _in_full(shape, old), new or {}, path)
        if shape is _EDGES:
            return self._edges(old or [], new or [], path)
        assert isinstance(shape, MapOf)
        merged = copy(old or Fields())
        for name in (new or {}).keys() - merged.keys():
            if path == "replies.":
                merged[name] = new[name]
            else:
                cause = f"the domain has no '{name}' under {path[:-1]}"
                self._checker.report(name.place, cause, suggest(name, merged))
        for name, each in (old or {}).items():
            given = (new or {}).get(name)
            merged[name] = self._part(shape.value, each, given, f"{path}{name}.")
        return merged

    def _part(self, shape: Shape, old: Any, new: Any, path: str) -> Any:
        if isinstance(shape, Record | MapOf) or shape is _EDGES:
            return self.merge(shape, old, new, path)
        if new is None:
            self._note_gap(old, path[:-1])
            return old
        return _with_conditions(old, new) if shape is schema.REPLY and old else new

    def _record(self, record: Record, old: Fields, new: Mapping[str, Any], path: str) -> Fields:
        merged = copy(old)
        for name, key in record.keys.items():
            before, after, where = old.get(Text(name)), new.get(name), f"{path}{name}"
            value = before
            if name == "values":
                merged[Text("translated")] = self._values(old, after or {}, where)
            elif name in _CASES:
                value = self._cases(before or [], after, where, _CASES[name])
            elif name == "nouns" and record is _TYPE and after:
                value = [*after, *(before or ())]  # tables may go on writing "2nd floor"
            elif name == "about" and record is _TASK:
                value = after or ""  # it is said within a sentence, so no other language will do
            elif name in _OPTIONAL:
                value = after if name not in ("event", "act") and after is not None else before
                if before and after is None and name in ("topic", "words", "nouns"):
                    self._note_gap(before, where)
            elif before is not None or after is not None:
                value = self._part(key.shape, before, after, f"{where}.")
            if value is not None:
                merged[text_at(old.place, name)] = value
        return merged

    def _values(self, kind: Fields, new: Mapping[Text, Any], path: str) -> Mapping[Text, Any]:
        listed = list(_listed_values(kind.get(Text("values"), ())))
        for value in new if "table" not in kind and "scale" not in kind else ():
            self._checker.known(value, "value", listed)
        if lacking := [value for value in listed if value not in new]:
            self._note_gap(lacking[0], f"{path}: {', '.join(lacking)}")
        return new

    def _cases(self, old: Any, new: Items | None, path: str, kind: str) -> Any:
        """The conditions are the domain's rules, so a translation gives only the texts."""
        if new is None:
            if old:
                self._note_gap(old, path)
        elif len(new) != len(old):
            cause = f"the domain has {len(old)} {kind} here, and this has {len(new)}"
            self._checker.report(new.place, cause, "Give one text for each, in their order.")
        else:
            return _with_conditions(old, new)
        return old or None

    def _edges(self, old: list[Fields], new: list[Fields], path: str) -> list[Fields]:
        """They are told apart by their order. An `event` or an `act` makes sure of it."""
        advice = "List the transitions in the order that the domain has them."
        for at, edge in enumerate(new):
            triggers = {name: edge[name] for name in edge.keys() & {"event", "act"}}
            fits = at < len(old) and triggers.items() <= old[at].items()
            if not fits or not edge.keys() & {"hear", "pattern"} <= old[at].keys():
                self._checker.report(edge.place, "the domain has no such transition here", advice)
                return old
        given = [*new, *[Fields()] * len(old)]
        return [
            self.merge(_EDGES.item, edge, given[at], f"{path}{at + 1}.")
            for at, edge in enumerate(old)
        ]

    def _note_gap(self, untranslated: Any, path: str) -> None:
        gap = Mistake(untranslated.place, f"{self._file.name} lacks {path}", "Translate it there.")
        self._checker.warnings.append(gap)


def _in_full(record: Record, definition: Any) -> Fields:
    """Types and columns have short forms."""
    if isinstance(definition, Fields):
        return definition
    fields = Fields()
    fields.place = getattr(definition, "place", None)  # type: ignore[assignment]
    if definition is not None:
        is_a_name = isinstance(definition, Text)
        key = "values" if record is _TYPE else "type" if is_a_name else "words"
        fields[text_at(definition.place, key)] = definition
    return fields


def _with_conditions(old: Items, new: Items) -> Items:
    """As many plain texts as there were cases take those cases' conditions."""
    if len(old) != len(new) or not all(isinstance(each, Text) for each in new):
        return new
    cases = copy(new)
    for at, case in enumerate(old):
        if isinstance(case, Fields):
            cases[at] = copy(case)
            cases[at].pop("in_turn", None)
            cases[at]["say"] = new[at]
    return cases


def _listed_values(items: Any) -> Iterator[Text]:
    for item in items:
        yield from [item] if isinstance(item, Text) else item
