"""Yes, no, cancel and their like: which of an utterance's moves stand, given all the rest of it."""

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from nlu.understanding.acts.precedent import Precedent
from nlu.understanding.clauses.clause import FRAGMENT, PEOPLE, Clause
from nlu.understanding.context import Act, Context

_AS_NAMED = "yes no doubt thanks greet bye stop cancel decline undo restart repeat retry help hold"
_ACTS = {name.upper(): name for name in (*_AS_NAMED.split(), "more", "skip", "keep")}
_ACTS |= {"NOT": "no", "NONE": "no", "PERSON": "handover"}
_ALONE = {"PLEASE": "yes", "REPAIR": "doubt", "RESUME": "repeat", "CALL": "greet"}
_ASSENT = {"yes", "thanks"}
_STEPS_BACK = {"cancel", "decline", "undo", "restart"}
_OBJECTIONS = {"no", "more", "doubt", "hold", "repeat", "help", "handover", *_STEPS_BACK}
_WITHDRAWALS = {"NO", "STOP", "CANCEL", "UNDO"}


class Move(NamedTuple):
    clause: Clause
    #: Empty for a clause with content.
    name: str
    is_understood: bool = True


Moves = Sequence[Move]


def move_acts(moves: Moves, content: list[Act], has_noise: bool, last: Precedent) -> list[Act]:
    """All acts, the moves first. `has_noise` says that words were skipped."""
    moves, context, task = _when_cancelling(moves, last), last.context, last.profile
    # A speaker may end by taking back what went before: "the third floor, no, wait".
    closing = takewhile(lambda move: move.name, reversed(moves))
    is_withdrawn = any(m.name in _WITHDRAWALS for m in closing) and not all(m.name for m in moves)
    if is_withdrawn and any(act.act in ("inform", "add") for act in content):
        content = [act for act in content if act.act not in ("start", "inform", "add")]
    if task and any(move.name == "DECLINE" for move in moves):
        content = [act for act in content if act.task != task.name]
    names, slot = _settled(moves, content, has_noise, context), last.asked_slot
    if task and slot:  # a yes or a no may be the value that was asked for
        values: dict[str, int] = {"yes": True, "no": False} if slot.type.kind == "yesno" else {}
        if slot.type.kind == "number" and any(move.name == "NONE" for move in moves):
            values = {"no": 0}
        for name in [name for name in names if name in values]:
            names.remove(name)
            corrects = name == "no" and any(act.slot in context.values for act in content)
            if not corrects and all(act.slot != slot.name for act in content):
                content = [Act("inform", task.name, slot.name, values[name]), *content]
    if names == ["cancel"] and not content:
        # With no task open, "cancel my booking" is more than "never mind".
        things = (m.clause.graph.child("theme") for m in moves if m.name in ("CANCEL", "STOP"))
        thing = next((t.head for t in things if t and t.head.islower() and not last.is_open), None)
        return [Act("undo") if last.is_past_undoing else Act("cancel", value=thing)]
    return [*map(Act, names), *content]


def _when_cancelling(moves: Moves, last: Precedent) -> Moves:
    """After "shall I cancel the booking?", "cancel it" is unclear without a yes."""
    profile = last.profile
    if not (profile and last.is_open and profile.is_cancellation):
        return moves
    agrees = any(move.name == "YES" for move in moves)

    def reread(move: Move) -> str:
        is_own_verb = move.clause.graph.head in profile.words
        if move.name == "CANCEL" and is_own_verb and last.context.last("confirm"):
            return "YES" if agrees else "DOUBT"
        is_declined = move.name == "CANCEL" or (move.name == "DOUBT" and is_own_verb)
        return "DECLINE" if is_declined else move.name  # "never mind", "don't cancel it"

    return [move._replace(name=reread(move)) for move in moves]


def _settled(said: Moves, content: list[Act], has_noise: bool, context: Context) -> list[str]:
    moves = [name for move in said if (name := _act_of(move, is_last=move is said[-1]))]
    forms = [move.name for move in said]
    if not content and not moves and not has_noise and ("RESUME" in forms or all(forms)):
        moves = [_ALONE[form] for form in forms if form in _ALONE][:1]
        is_for_more = context.asked() or "WRONG" in forms
        if moves == ["yes"] and len(forms) > 1 and is_for_more:  # "now, please"
            moves = []

    # To something that is about to happen, "stop" is an objection. Otherwise it ends the task.
    is_imminent = context.last("announce") and not context.asked()
    is_offered = context.last("offer") is not None
    meant = {"stop": "no" if is_imminent else "cancel", "skip": "more" if is_offered else "cancel"}
    moves = [meant.get(move, move) for move in moves]

    gives_value = any(act.act in ("inform", "add") for act in content)
    is_same_task = all(act.task in (None, context.task) for act in content)
    if gives_value and is_same_task:  # "stop, the third floor!" corrects, and does not cancel
        moves = ["no" if move in ("cancel", "undo") else move for move in moves]
    if content:
        moves = [move for move in moves if move not in ("hold", "doubt", "repeat", "help")]
        moves = [move for move in moves if move != "more" or is_offered]

    if "keep" in moves:  # "never mind, leave it as it was"
        moves = [move for move in moves if move not in ("cancel", "no", "undo")]

    if "no" in moves and "yes" in moves:
        ends_in_no = [move for move in moves if move in ("yes", "no")][-1] == "no"
        undecided = [move for move in moves if move not in ("yes", "no")]
        moves = [move for move in moves if move != "yes"] if ends_in_no else [*undecided, "doubt"]
    if _ASSENT.intersection(moves):
        conditions = (m for m in said if "YES" in m.clause.after and m.clause.after & {"BUT", "IF"})
        if _objects(moves, content, context) or (content and any(conditions)):  # "yes, but first …"
            moves = [move for move in moves if move not in _ASSENT]
        elif not content and (has_noise or _has_reservation(said, context)):
            moves = ["doubt" if move in _ASSENT else move for move in moves]
    return list(dict.fromkeys(moves))


def _act_of(move: Move, *, is_last: bool) -> str | None:
    clause, act = move.clause, _ACTS.get(move.name)
    if move.name == "NOT" and not is_last:
        return None  # it has denied what follows it
    if act in _ASSENT and clause.is_negated:
        return "no"
    return "doubt" if act == "yes" and (clause.has_question_mark or clause.has_slip) else act


def _objects(moves: Sequence[str], content: list[Act], context: Context) -> bool:
    """A yes with a change is not a yes."""
    old = context.proposed()
    given = (act for act in content if act.act == "inform" and act.slot in old)
    changes = any(str(act.value) != str(old[act.slot or ""]) for act in given)
    changes |= any(act.act in ("reject", "add", "unknown", "another") for act in content)
    return changes or not _OBJECTIONS.isdisjoint(moves)


def _has_reservation(moves: Moves, context: Context) -> bool:
    """Something else was said that was not understood, and that may well be an objection."""
    rest = [m.clause for m in moves if not (m.is_understood or "only urges" in m.clause.cues)]
    if context.last("hold"):  # "okay, I'm back" only ends the pause
        return bool(rest)
    return any(map(_may_object, rest))


def _may_object(clause: Clause) -> bool:
    """ "Where are they?" takes nothing back, but "how do I get out of it?" may."""
    only_wonders = clause.kind in ("question", "check") and clause.graph.head != FRAGMENT
    only_wonders &= not clause.graph.has("agent", *PEOPLE) and "else" not in clause.heads
    has_value = any(each.node.value is not None or each.is_evident for each in clause.fillers)
    is_hedged = clause.is_negated or bool(clause.after & {"BUT", "IF"})
    return has_value or is_hedged or not (only_wonders or clause.mood == "statement")
