"""The conditions in the manager's rules. They change nothing."""

from typing import Any

from dialog.domain.model import Slot, Source, Table
from dialog.domain.templates import Template
from dialog.manager.exchange import Exchange
from dialog.manager.state import Frame
from dialog.manager.wishes import singles_out, wishes_of
from nlu.queries.conditions import Is, all_of
from nlu.values.base import ANY

#: Among so few, it is quicker to offer than to ask for more wishes.
_FEW_ROWS = 2


def slot_to_choose(turn: Exchange) -> str | None:
    return next((name for name in turn.task.slots if name in turn.frame.options), None)


def slot_to_ask(turn: Exchange) -> str | None:
    """What the user reopened comes first. Then values are confirmed before more are asked for."""
    if turn.frame.reopened:
        return turn.frame.reopened[0]
    slot = _next_slot(turn)
    return slot.name if slot and not slot.source else None


def _next_slot(turn: Exchange) -> Slot | None:
    frame, slots = turn.frame, turn.task.slots
    if frame.is_disputed or slots_to_confirm_now(turn) or frame.rows:
        return None
    missing = [name for name, slot in slots.items() if _is_lacking(turn, slot)]
    if missing and turn.task.search:
        missing = _worth_asking(turn.task.search, frame, missing)
    return slots[missing[0]] if missing else None


def _is_lacking(turn: Exchange, slot: Slot) -> bool:
    values = turn.frame.values
    if slot.name not in values:
        return slot.is_required
    return bool(slot.source.wish in values if slot.source else narrowing(turn, turn.frame, slot))


def narrowing(turn: Exchange, frame: Frame, slot: Slot) -> Template | None:
    """The further question that this slot's value calls for."""
    if not slot.narrowings or frame.values.get(slot.name, ANY) == ANY or slot.name in frame.broad:
        return None
    names = turn.slot_names(frame)
    due = (c for c in slot.narrowings if c.condition and turn.render.evaluate(c.condition, names))
    return next((case.template for case in due), None)


def needs_a_proposal(turn: Exchange) -> bool:
    slot = _next_slot(turn)
    return bool(slot and slot.source)


def slot_to_propose(turn: Exchange) -> tuple[str, Source]:
    slot = _next_slot(turn)
    assert slot
    assert slot.source
    return slot.name, slot.source


def has_a_proposal(turn: Exchange) -> bool:
    if not needs_a_proposal(turn):
        return False
    frame, (name, source) = turn.frame, slot_to_propose(turn)
    last = frame.proposals.get(name)
    return bool(last and last["value"] not in last["refused"] and source.wish not in frame.values)


def was_put_forward(turn: Exchange) -> bool:
    """The value on offer is the one that the user has heard of."""
    heard, (name, _) = turn.heard.last("offer"), slot_to_propose(turn)
    offered = {name: turn.frame.proposals[name]["value"]}
    return heard is not None and turn.heard_task == turn.frame.task and heard.values == offered


def offers_to_take_back(turn: Exchange) -> list[str]:
    frame = turn.frame
    return [
        name
        for name, slot in turn.task.slots.items()
        if slot.source and (name in frame.reopened or is_outdated(frame, slot))
    ]


def is_outdated(frame: Frame, slot: Slot) -> bool:
    """A value that came back by an undo, or from the last request, was not offered for this one."""
    last, held = frame.proposals.get(slot.name), frame.values.get(slot.name)
    if last is None or slot.source is None:
        return held is not None
    return last["basis"] != basis_of(frame, slot.source) or held not in (None, last["value"])


def basis_of(frame: Frame, source: Source) -> dict[str, Any]:
    return {name: frame.values.get(name) for name in source.basis}


def _worth_asking(table: Table, frame: Frame, slots: list[str]) -> list[str]:
    """A search asks for more wishes only while they can help."""
    wishes = wishes_of(frame)
    is_narrow = table.data.database.select(all_of(wishes)).bit_count() <= _FEW_ROWS
    if is_narrow or (wishes and frame.details) or any(singles_out(table, wish) for wish in wishes):
        return []
    chosen = {wish.column for wish in wishes if isinstance(wish, Is)}
    return [name for name in slots if name not in chosen]


def slots_to_confirm_now(turn: Exchange) -> list[str]:
    """With delayed grounding there are none: the recap covers every doubt, as an offer does."""
    frame, level = turn.frame, turn.task.level
    if level == "delayed" or turn.task.search:
        return []
    wishes = [slot.source.wish for slot in turn.task.slots.values() if slot.source]
    unsure = frame.ungrounded() if level == "explicit" else frame.doubtful
    return [name for name in unsure if name not in wishes]  # the offer shows what was understood


def is_disputed(turn: Exchange) -> bool:
    return turn.frame.is_disputed


def needs_a_search(turn: Exchange) -> bool:
    return not turn.frame.rows


def has_an_offer(turn: Exchange) -> bool:
    return not turn.frame.is_agreed


def was_offered(turn: Exchange) -> bool:
    """The row on offer is the one that the user has heard of."""
    heard = turn.heard.last("offer")
    row = {name: cell for name, cell in turn.frame.outcome.items() if cell is not None}
    return heard is not None and turn.heard_task == turn.frame.task and heard.values == row


def has_more_to_tell(turn: Exchange) -> bool:
    return turn.talk.listing is not None


def has_just_searched(turn: Exchange) -> bool:
    last = turn.talk.finished
    return last is not None and turn.domain.tasks[last.task].search is not None and bool(last.rows)


def needs_a_yes(turn: Exchange) -> bool:
    frame, task = turn.frame, turn.task
    is_recapped = task.level == "delayed" or (task.level == "explicit" and not frame.values)
    return (
        bool(slots_to_confirm_now(turn))
        or frame.needs_recap
        or (is_recapped and not frame.is_agreed)
    )


def needs_announcing(turn: Exchange) -> bool:
    announces = turn.task.level == "implicit" and bool(turn.task.announcement)
    return announces and not turn.frame.is_agreed


def has_failed(turn: Exchange) -> bool:
    return turn.frame.has_failed


def is_last_try(turn: Exchange) -> bool:
    return turn.talk.misses + 1 >= turn.domain.tries


def was_proposed(turn: Exchange) -> bool:
    """The user can only be answering what they have heard, not what this turn has come to."""
    return turn.heard_task == turn.frame.task and turn.heard.last("confirm", "announce") is not None


def was_offered_a_retry(turn: Exchange) -> bool:
    return turn.heard_task == turn.frame.task and turn.heard.last("retry") is not None


def can_be_nothing(turn: Exchange) -> bool:
    """Whether "no" is an answer, as it is to "any toppings?" and "any preference?"."""
    slot = turn.task.slots.get(slot_to_ask(turn) or "")
    return bool(slot and (slot.is_list or slot.allows_any))


def can_be_kept(turn: Exchange) -> bool:
    frame, slots = turn.frame, turn.task.slots
    return any(name in frame.values or not slots[name].is_required for name in frame.reopened)


def is_about_this_task(turn: Exchange) -> bool:
    return turn.move.task == turn.frame.task


def adds_nothing(turn: Exchange) -> bool:
    return is_about_this_task(turn) and not turn.move.acts


def has_tasks(turn: Exchange) -> bool:
    return bool(turn.talk.stack or turn.talk.suggested)


def has_handover(turn: Exchange) -> bool:
    return turn.domain.handover is not None


def is_listening(turn: Exchange) -> bool:
    return turn.domain.states[turn.talk.home].listen is not None


def has_listened_enough(turn: Exchange) -> bool:
    return is_listening(turn) and is_last_try(turn)
