"""Answers questions about a domain's tables."""

from collections.abc import Mapping, Sequence
from typing import Any

from dialog.domain.model import Table, Type
from dialog.manager.exchange import Exchange
from nlu.understanding.acts import Act
from nlu.values.scale import Scale

Row = Mapping[str, Any]


def answer_question(turn: Exchange) -> None:
    (question,) = turn.move.acts
    table = turn.domain.tables[question.table or ""]
    turn.acts.append(Act("answer", table=question.table))
    if question.act == "unknown":
        turn.say_built_in("unknown", words=question.value)
        return
    wanted, excluded, types = question.values or {}, question.excluded or {}, _types(turn, table)
    for column, values in wanted.items():
        for reason in filter(None, (impossible(turn, types[column], value) for value in values)):
            turn.say(reason)
            return
    rows = _select(table, wanted, excluded)
    if question.act == "verify":
        named = wanted.get(table.data.key, ())
        turn.say_built_in("answer_yes" if rows else "answer_no")
        if named and (not rows or len(named) > 1):  # a false assumption is put right
            rows = _select(table, {table.data.key: named}, {})
    elif question.act == "count" and rows:
        turn.say_built_in("answer_count", count=len({row[table.data.key] for row in rows}))
    if rows:
        _state_rows(turn, table, rows)
        return
    is_about_one_value = table.say_none and not excluded and table.data.key not in wanted
    names = {**dict.fromkeys(types), **wanted}
    turn.say(
        turn.render.reply(table.say_none, names, types)
        if is_about_one_value
        else turn.render.built_in("answer_none")
    )


def state_places(turn: Exchange, names: Sequence[str]) -> None:
    """Say where these are."""
    for table in turn.domain.tables.values():
        if table.data.location and (rows := _select(table, {table.data.key: names}, {})):
            _state_rows(turn, table, rows)


def impossible(turn: Exchange, kind: Type, value: Any) -> str:
    """The reply to a point that is off its scale; otherwise empty."""
    scale = kind.reader
    if not isinstance(scale, Scale) or scale.lowest <= value <= scale.highest:
        return ""
    names = {scale.name: value, "lowest": scale.lowest, "highest": scale.highest}
    if kind.out_of_range:
        return turn.render.reply(kind.out_of_range, names, dict.fromkeys(names, kind))
    return turn.render.text(turn.domain.replies["out_of_range"], names, dict.fromkeys(names, kind))


def _select(table: Table, wanted: Mapping[str, Any], excluded: Mapping[str, Any]) -> list[Row]:
    return [
        row
        for row in table.data.rows
        if all(row[column] in values for column, values in wanted.items())
        and not any(row[column] in values for column, values in excluded.items())
    ]


def _state_rows(turn: Exchange, table: Table, rows: Sequence[Row]) -> None:
    """One sentence for all names with the same values, and one for all values of a name."""
    key, types = table.data.key, _types(turn, table)
    by_name: dict[Any, dict[str, list[Any]]] = {}
    for row in rows:
        values = by_name.setdefault(row[key], {column: [] for column in types if column != key})
        for column, known in values.items():
            known += [row[column]] if row[column] not in known else []
    groups: dict[str, dict[str, list[Any]]] = {}
    for name, values in by_name.items():
        label = repr(values) if table.say_several else name
        groups.setdefault(label, {**values, key: []})[key].append(name)
    for group in groups.values():
        turn.say(
            turn.render.reply(table.say_several if len(group[key]) > 1 else table.say, group, types)
        )
    for column in types:  # the name first, so that "there" finds the place before it
        turn.talk.mention(
            types[column].reader.name, list(dict.fromkeys(row[column] for row in rows))
        )


def _types(turn: Exchange, table: Table) -> dict[str, Type]:
    return {column: turn.domain.types[kind.name] for column, kind in table.data.columns.items()}
