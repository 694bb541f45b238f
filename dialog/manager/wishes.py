"""What a user wants of a search. Wishes add up, and a new one for a column replaces the old."""

from collections.abc import Sequence

from dialog.domain.model import Table
from dialog.manager.exchange import Exchange
from dialog.manager.state import CONDITIONS, Frame, copied
from nlu.queries import conditions as c
from nlu.understanding.context import Act
from nlu.values.base import ANY


def wishes_of(frame: Frame) -> list[c.Condition]:
    named = (c.Is(name, (value,)) for name, value in frame.values.items() if value != ANY)
    return [*named, *map(c.from_data, frame.conditions)]


def wishes_in(acts: Sequence[Act]) -> list[c.Condition]:
    wishes: list[c.Condition] = []
    for act in acts:
        if act.act == "narrow":
            wishes += c.conjuncts(c.from_data(act.query))
        elif act.act in ("inform", "unknown") and act.slot and act.value != ANY:
            wishes.append(c.Is(act.slot, tuple(act.options or [act.value])))
        elif act.act == "reject" and act.slot and act.value is not None:
            wishes.append(c.Not(c.Is(act.slot, (act.value,))))
    return wishes


def singles_out(table: Table, wish: c.Condition) -> bool:
    """It names rows, or points at some that were spoken of."""
    return isinstance(wish, c.Is | c.Either) and table.data.key in c.columns_in(wish)


def take_wishes(turn: Exchange, frame: Frame, acts: Sequence[Act]) -> None:
    task = turn.domain.tasks[frame.task]
    assert task.search
    before = {**copied(frame.values), CONDITIONS: list(frame.conditions)}
    new = wishes_in(acts)
    for act in acts:
        if act.act == "inform" and act.value == ANY and act.slot:
            drop(frame, [w for w in wishes_of(frame) if act.slot in c.columns_in(w)])
            frame.put(act.slot, ANY if act.slot in task.slots else None)
        elif act.act == "reject" and act.value is None and act.slot:  # "a different artist"
            held = frame.rows[0][act.slot] if frame.rows else frame.values.get(act.slot)
            new += [c.Not(c.Is(act.slot, (held,)))] if held not in (None, ANY) else []
            if task.slots[act.slot].is_required:
                frame.reopen(act.slot)
    drop(frame, [old for old in wishes_of(frame) if any(_replaces(each, old) for each in new)])
    for wish in new:
        if isinstance(wish, c.Is) and wish.column in task.slots and len(wish.values) == 1:
            frame.put(wish.column, wish.values[0])
        else:
            frame.conditions.append(c.to_data(wish))
            if isinstance(wish, c.Is):
                frame.settle(wish.column)
    if new or before != {**frame.values, CONDITIONS: frame.conditions}:
        frame.remember(before)
        frame.rows, frame.is_agreed = [], False


def drop(frame: Frame, wishes: Sequence[c.Condition]) -> None:
    for wish in wishes:
        if (data := c.to_data(wish)) in frame.conditions:
            frame.conditions.remove(data)
        elif isinstance(wish, c.Is):
            frame.put(wish.column, None)


def _replaces(new: c.Condition, old: c.Condition) -> bool:
    if set(c.columns_in(new)) != set(c.columns_in(old)):
        return isinstance(new, c.Extreme) and isinstance(old, c.Extreme)
    match new, old:
        case c.Not(excluded), _:
            return old in (excluded, new)
        case _, c.Not(excluded):
            return new == excluded
        case c.Compare(_, operator, bound), c.Compare(_, other, limit):
            is_empty = bound >= limit if ">" in operator else bound <= limit
            return operator[0] == other[0] or is_empty
    return True
