"""Builds a domain's types and tables, and reads the files that they name."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from dialog.domain.checker import Checker
from dialog.domain.expressions import Scope
from dialog.domain.model import Table, Type
from dialog.domain.settings import Settings
from dialog.files.documents import Fields, Text
from dialog.files.shapes import NUMBER
from dialog.files.tables import Row, column_name, read_table
from nlu.understanding import domain as language
from nlu.values.base import ValueType
from nlu.values.named import Code, FreeText, Listed, PersonalName, YesNo
from nlu.values.quantities import Duration, Money, Number, Ordinal
from nlu.values.scale import Scale
from nlu.values.times import When
from nlu.words.names import Name
from nlu.words.orthography import fold

BUILT_IN: dict[str, type[ValueType]] = {
    each.kind: each
    for each in (Number, Ordinal, Money, When, Duration, YesNo, PersonalName, Code, FreeText)
}
_WHOLE_NUMBER = re.compile(r"([-+]?\d{1,9})(?:[.,]0*|[^\W\d]{2})?")


class TypeBuilder:
    def __init__(
        self, settings: Settings, scope: Scope, memory: Mapping[str, Any], checker: Checker
    ) -> None:
        self._settings, self._scope, self._memory, self._checker = settings, scope, memory, checker
        self._stretches: dict[str, set[str]] = {}
        self._scales: list[tuple[Scale, Text]] = []
        self.types: dict[str, Type] = {}

    def find(self, name: Text) -> Type | None:
        """A built-in type joins the domain only when something uses it."""
        if name not in self.types and name in BUILT_IN:
            self.types[str(name)] = Type(BUILT_IN[name](str(name)))
        known = self._checker.known(name, "type", [*self.types, *BUILT_IN])
        return self.types.get(known)

    def add_type(self, name: Text, definition: Any) -> None:
        fields = definition if isinstance(definition, Fields) else {"values": definition}
        checker, names = self._checker, list(_listed_names(fields.get("values", ())))
        nouns = [fold(noun) for noun in fields.get("nouns", [name])]
        reader: ValueType
        if "scale" in fields:
            reader = self._scale(name, fields["scale"], nouns, names)
        else:
            with checker.noting():
                names += self._names_in_table(name, fields) if "table" in fields else ()
                if not names and not fields.get("open") and not fields.get("personal"):
                    checker.report(
                        name.place,
                        f"the type '{name}' has no values",
                        "List some, or give it a 'table' or a 'scale'.",
                    )
            is_open, is_table = fields.get("open", False), "table" in fields
            listed = Listed(str(name), names, allows_parts=is_table, is_open=is_open)
            reader = PersonalName(str(name), names) if fields.get("personal") else listed
            reader.nouns = nouns
        scope = self._scope.including(name, "lowest", "highest")
        scale = fields.get("scale", {})
        self.types[str(name)] = Type(
            reader,
            checker.reply(fields.get("say"), scope),
            checker.reply(fields.get("out_of_range"), scope),
            *(
                checker.known(scale.get(key), "memory", self._memory, "Declare it under 'memory'.")
                for key in ("at", "before")
            ),
        )

    def table(self, name: Text, fields: Mapping[str, Any]) -> Table | None:
        checker, columns = self._checker, fields.get("columns")
        if not columns or "file" not in fields:
            return None
        rows: list[Row] = []
        with checker.noting():
            rows = read_table(self._settings.path(fields["file"]), [[column] for column in columns])
        key = next(iter(columns))
        _spell_alike(rows, column_name(key))
        for column, kind in columns.items():
            if kind not in self.types and (kind not in BUILT_IN or kind == "name"):
                names = [
                    n
                    for row in rows
                    for n in _names_in_row(row, column_name(column), column is key)
                ]
                self.types[str(kind)] = Type(Listed(str(kind), names, allows_parts=True))
                self.types[kind].reader.nouns = [fold(kind)]
        readers = {
            str(column): each.reader
            for column, kind in columns.items()
            if (each := self.find(kind))
        }
        records = [
            {column: self._cell(row, column, reader) for column, reader in readers.items()}
            for row in rows
        ]
        location = checker.known(fields.get("location"), "column", readers)
        data = language.Table(str(name), readers, records, location, fields.get("words", ()))
        scope = self._scope.including(*readers)
        return Table(
            data, *(checker.reply(fields.get(k), scope) for k in ("say", "say_several", "say_none"))
        )

    def check_positions(self) -> None:
        for scale, name in self._scales:
            at = self.types[name].at
            start = self._memory.get(at)
            if start is not None and not (
                isinstance(start, int) and scale.lowest <= start <= scale.highest
            ):
                cause = f"{at} begins at {start}, but a {name} goes from {scale.lowest} to {scale.highest}"
                self._checker.report(name.place, cause, "Check the settings.")

    def _scale(
        self, name: Text, fields: Mapping[str, Any], nouns: list[str], names: list[Name]
    ) -> Scale:
        checker, ends = self._checker, {"from": 0, "to": 0}
        for end in ends:
            expression = checker.expression(fields.get(end), Scope(self._settings.values))
            with checker.noting():
                if expression and type(value := expression(self._settings.values)) is int:
                    ends[end] = value
                elif expression:
                    checker.report(
                        expression.place, f"'{end}' must be a whole number, not {value!r}"
                    )
            if expression and fields.get("stretch") and not expression.names & self._settings.given:
                self._stretches.setdefault(name, set()).add(end)
        if ends["from"] > ends["to"]:
            checker.report(
                name.place,
                f"a {name} cannot go from {ends['from']} up to {ends['to']}",
                "Check the settings.",
            )
        for value in {each.value for each in names if not _WHOLE_NUMBER.fullmatch(each.value)}:
            checker.report(
                name.place,
                f"'{value}' is not a point on the scale",
                "Name points like this: {0: [bottom, start]}",
            )
        names = [each for each in names if each.spelling != each.value]
        self._scales.append((Scale(str(name), nouns, ends["from"], ends["to"], names), name))
        return self._scales[-1][0]

    def _names_in_table(self, name: Text, fields: Mapping[str, Any]) -> list[Name]:
        headings = [fields["column"]] if "column" in fields else ["name", name, f"{name}s", "value"]
        qualifiers = [column_name(each) for each in fields.get("qualifiers", ())]
        needed = [headings, *([each] for each in qualifiers)]
        rows = read_table(self._settings.path(fields["table"]), needed, may_be_a_list=True)
        return [
            n
            for row in rows
            for n in _names_in_row(row, column_name(headings[0]), True, qualifiers)
        ]

    def _cell(self, row: Row, column: str, reader: ValueType) -> Any:
        text = row.cells[column_name(column)]
        if not text:
            self._checker.report(
                row.place, f"this row has no {column}", "Fill it in, or delete the row."
            )
        elif isinstance(reader, Scale):
            return self._point(text, reader, row)
        elif isinstance(reader, Number | Money | Ordinal):
            if NUMBER.fullmatch(text):
                return float(text) if "." in text else int(text)
            self._checker.report(
                row.place, f"the {column} '{text}' is not a number", "Write it like 1234.5"
            )
        return text

    def _point(self, text: str, scale: Scale, row: Row) -> int | None:
        assert scale.names
        named = {fold(name.spelling): name.value for name in scale.names.names}
        match = _WHOLE_NUMBER.fullmatch(named.get(fold(text), text.replace("\N{MINUS SIGN}", "-")))
        if match is None:
            self._checker.report(
                row.place, f"the {scale.name} '{text}' is not a whole number", "Write it in digits."
            )
            return None
        point, stretches = int(match[1]), self._stretches.get(scale.name, ())
        scale.lowest = min(scale.lowest, point) if "from" in stretches else scale.lowest
        scale.highest = max(scale.highest, point) if "to" in stretches else scale.highest
        if not scale.lowest <= point <= scale.highest:
            cause = f"the {scale.name} {point} is not between {scale.lowest} and {scale.highest}"
            self._checker.report(row.place, cause, "Correct it, or change the settings.")
        return point


def _listed_names(values: Sequence[Any]) -> Iterator[Name]:
    for item in values:
        for value, synonyms in ({item: ()} if isinstance(item, Text) else item).items():
            yield from (Name(str(spelling), str(value)) for spelling in (value, *synonyms))


def _names_in_row(
    row: Row, column: str, has_aliases: bool, qualifiers: Sequence[str] = ()
) -> Iterator[Name]:
    cells = row.cells
    if value := cells[column]:
        places = tuple(part for each in qualifiers for part in cells[each].split("|") if part)
        yield Name(value, value, places)
        if aliases := has_aliases and (cells.get("aliases") or cells.get("alias")):
            yield from (
                Name(a.strip(), value, places) for a in re.split("[|;,]", aliases) if a.strip()
            )


def _spell_alike(rows: Sequence[Row], column: str) -> None:
    """Rows for "Pharmacy" and "pharmacy" are about one thing."""
    first: dict[str, str] = {}
    for row in rows:
        row.cells[column] = first.setdefault(row.cells[column].casefold(), row.cells[column])
