"""Takes the values that a user gives or rejects into a task's frame, checking each."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from dialog.domain.model import Slot, Type
from dialog.domain.world import THING
from dialog.manager import answers, guards
from dialog.manager.exchange import Exchange
from dialog.manager.state import Frame, copied
from nlu.understanding.context import Act
from nlu.values.base import ANY
from nlu.values.times import Period


def take_values(turn: Exchange, frame: Frame, acts: Sequence[Act]) -> None:
    before = copied(frame.values)
    slots = turn.domain.tasks[frame.task].slots
    replaced = {act.slot for act in acts if act.act == "inform"}
    for act in acts:
        slot = slots[act.slot or ""]
        if slot.source:  # it takes only what was offered, so this can only be an objection
            frame.reopen(slot.name)
        elif act.value == ANY and guards.narrowing(turn, frame, slot):
            frame.broad.append(slot.name)  # "any time" does not give up the day
        elif act.act == "unknown":
            turn.say_built_in("unknown", words=act.value)
            if slot.is_list and frame.values.get(slot.name):
                frame.doubtful.append(slot.name)  # will the rest do without it?
            else:
                frame.reopen(slot.name)
        elif act.act == "reject":
            _reject(turn, frame, slot, act.value, is_replaced=slot.name in replaced)
        else:
            _accept(turn, frame, slot, act)
    if frame.values != before:
        frame.remember(before)
        if frame is turn.frame:
            turn.corrected = [name for name in before if frame.values.get(name) != before[name]]
        recheck(turn, frame)


def recheck(turn: Exchange, frame: Frame) -> bool:
    """A value may be spoilt by another, or by later events. Returns whether all stand."""
    all_stand = True
    for name, slot in turn.domain.tasks[frame.task].slots.items():
        if slot.source or name not in frame.values:
            continue
        if reason := refusal(turn, frame, slot, frame.values[name]):
            turn.say(reason)
            frame.put(name, None)
            frame.reopen(name)
            all_stand = False
    return all_stand


def withdraw(frame: Frame, name: str) -> None:
    """The user says that this value is wrong."""
    _note_rejected(frame, name, frame.values.get(name))
    frame.put(name, None)
    frame.reopen(name)


def refusal(turn: Exchange, frame: Frame, slot: Slot, value: Any, unit: str | None = None) -> str:
    """Why a value cannot be had; empty if it can."""
    if value == ANY and slot.allows_any:
        return ""
    for item in value if slot.is_list else [value]:
        reason = answers.impossible(turn, slot.type, item)
        if reason := reason or _malformed(turn, slot.type, item, unit):
            return reason
    trial = replace(frame, values={**frame.values, slot.name: value})
    names, slots = turn.slot_names(trial), turn.domain.tasks[frame.task].slots
    for case in slot.refusals:
        needs = case.condition.names if case.condition else set()
        if any(names[name] is None and slots[name].is_required for name in needs & slots.keys()):
            continue  # it will be checked when that value comes
        # A check that cannot be worked out must not let a value through.
        if case.condition is None or turn.render.evaluate(case.condition, names, otherwise=True):
            return turn.render.text(case.template, names, turn.slot_types(trial))
    return ""


def _malformed(turn: Exchange, kind: Type, value: Any, unit: str | None) -> str:
    render = turn.render
    if kind.reader.kind == "when" and Period.parse(value) is None:
        return render.built_in("no_such_time")
    if kind.reader.kind == "money" and unit not in (None, turn.domain.currency):
        return render.built_in("wrong_currency", currency=render.wording.currency_name)
    if kind.reader.kind == "money" and (value < 0 or round(value, 2) != value):
        return render.built_in("bad_amount")
    return ""


def _accept(turn: Exchange, frame: Frame, slot: Slot, act: Act) -> None:
    name, value = slot.name, act.value
    if act.act == "add":
        old = frame.values.get(name)
        value = list(dict.fromkeys([*(old if isinstance(old, list) else ()), *value]))
    options = list(act.options or [value])
    reasons = [refusal(turn, frame, slot, option, act.unit) for option in options]
    options = [option for option, reason in zip(options, reasons, strict=True) if not reason]
    if not options:
        turn.say(reasons[0])
        frame.reopen(name)
        return
    if len(options) > 1:
        frame.settle(name)
        frame.options[name] = options
    else:
        if frame.values.get(name) != options[0]:
            _note_rejected(frame, name, frame.values.get(name))
        frame.put(
            name, options[0], is_doubtful=bool(act.doubtful or (any(reasons) and not act.via))
        )
    frame.via.pop(name, None)
    if act.via:
        frame.via[name] = list(act.via)
    if act.assumed is not None and len(options) == 1:
        answers.state_places(turn, act.via or ())
    if act.via and slot.type.reader.kind == "thing":
        turn.talk.mention(THING, [list(act.via)] if len(act.via) > 1 else list(act.via))
    if not slot.is_list and slot.type.reader.kind != "when":  # "that one" is never a time
        turn.talk.mention(slot.type.reader.name, options)


def _reject(turn: Exchange, frame: Frame, slot: Slot, value: Any, is_replaced: bool) -> None:
    name, current = slot.name, frame.values.get(slot.name)
    options = frame.options.get(name, [])
    if value is None:
        frame.reopen(name)
    elif value in options:
        options.remove(value)
        if len(options) == 1:
            _accept(turn, frame, slot, Act("inform", value=options[0], via=frame.via.get(name)))
    elif isinstance(current, list) and value in current:
        frame.put(name, [item for item in current if item != value])
    elif value == current and not is_replaced:
        withdraw(frame, name)
    elif not is_replaced and not slot.is_list:
        _note_rejected(frame, name, value)
        turn.say_built_in("not_that", value=turn.render.value(value, slot.type))
        if current is not None and name not in frame.grounded:  # some objection was meant
            frame.put(name, current, is_doubtful=True)


def _note_rejected(frame: Frame, name: str, value: Any) -> None:
    if value is not None:
        frame.rejected[name] = [*frame.rejected.get(name, ())[-9:], value]
