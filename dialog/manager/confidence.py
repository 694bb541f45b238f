"""How sure a recogniser is of what was meant, and what becomes of the acts that it is unsure of.

Hypotheses vote on acts, not on words: "fourth floor" and "4th floor, please" agree.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from dialog.manager.exchange import Exchange
from nlu.understanding.context import Act
from nlu.understanding.reading import Reading

#: An act is sure if it is at least this probable, and this many times as probable as its rivals.
_LIKELY, _LEAD = 0.5, 5.0
#: If these were misheard, no harm is done: they only tell something, or hold something back.
_HARMLESS = {"no", "doubt", "repeat", "help", "hold", "greet", "ask", "question", "absent"}


class Vote(NamedTuple):
    reading: Reading
    probability: float


def probability_of(reading: Reading, votes: Sequence[Vote]) -> float:
    """The sum over all hypotheses that mean the same."""
    claims = list(map(_claim, reading.acts))
    return sum(p for other, p in votes if list(map(_claim, other.acts)) == claims)


def with_doubts(turn: Exchange, acts: Sequence[Act], votes: Sequence[Vote]) -> list[Act]:
    """What is unsure will be confirmed. If there is no way to, the utterance is not understood."""
    marked: list[Act] = []
    for act in acts:
        if _is_sure(act, votes) or _is_harmless(turn, act):
            marked.append(act)
        elif act.act in ("yes", "thanks"):
            marked.append(Act("doubt"))
        elif act.task in turn.domain.tasks:
            marked.append(replace(act, doubtful=True))
        else:
            return []
    return marked


def _is_sure(act: Act, votes: Sequence[Vote]) -> bool:
    support = sum(p for reading, p in votes if _agrees(reading, act))
    dissent = sum(p for reading, p in votes if reading.acts and not _agrees(reading, act))
    return support >= max(_LIKELY, _LEAD * dissent)


def _agrees(reading: Reading, act: Act) -> bool:
    if act.act == "start":  # a bare value asks for its task as well
        return any(other.task == act.task for other in reading.acts)
    return _claim(act) in map(_claim, reading.acts)


def _claim(act: Act) -> Act:
    """Nobody can hear the capitals and the full stop in a name or a free text."""
    value = act.value.casefold().rstrip(".!?") if isinstance(act.value, str) else act.value
    return replace(act, value=value, doubtful=None, via=None, assumed=None)


def _is_harmless(turn: Exchange, act: Act) -> bool:
    if act.act == "thanks":
        return turn.heard.last("announce", "confirm", "offer") is None
    if edges := [edge for edge in turn.domain.edges() if edge.trigger == act.task]:
        outcomes = (edge.outcome for edge in edges)
        return not any(each.action or each.assignments or each.destination for each in outcomes)
    return act.act in _HARMLESS or act.table is not None
