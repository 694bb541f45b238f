"""Understands an utterance in the light of the conversation, and picks among hypotheses."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from math import log2
from typing import Any

from dialog.domain.model import Domain
from dialog.manager.confidence import Vote, probability_of, with_doubts
from dialog.manager.exchange import Exchange
from dialog.manager.facts import situation_of
from dialog.manager.state import Frame
from dialog.manager.values import refusal
from nlu.understanding.context import Act, Context
from nlu.understanding.interpreter import Interpreter
from nlu.understanding.reading import Reading

#: A text, a recogniser's hypotheses with the best first, or hypotheses with their probabilities.
Utterance = str | Sequence[str] | Mapping[str, float]

MAX_HYPOTHESES = 10
# What counts against a hypothesis. Each place further down the recogniser's list costs 1.
_NOT_UNDERSTOOD, _ALREADY_REJECTED, _IMPOSSIBLE, _DOUBTFUL = 20.0, 12.0, 11.0, 1.5
#: With probabilities, the cost of being half as likely. An impossible value then gives way to a
#: possible one that is a tenth as likely, while one that was clearly said is refused as it is.
_HALF_AS_LIKELY = 3.0
#: A misheard value leaves words that mean nothing here, or a request without its value.
_UNEXPLAINED, _VAGUE = 6.0, 9.0


def hear(turn: Exchange, interpreter: Interpreter, utterance: Utterance) -> Reading:
    context = context_of(turn)

    def understand(text: str) -> Reading:
        return interpreter.understand(text, context)

    if isinstance(utterance, str):
        return understand(utterance)
    texts = list(utterance)
    if not all(isinstance(text, str) for text in texts):
        raise TypeError("an utterance is a string, or a list of strings")
    if isinstance(utterance, Mapping):
        best = _most_probable(turn, understand, utterance)
    else:
        best = _first_plausible(turn, understand, texts[:MAX_HYPOTHESES] or [""])
    best.acts = [
        replace(act, doubtful=True) if _was_rejected(turn, act) else act for act in best.acts
    ]
    return best


def _first_plausible(
    turn: Exchange, understand: Callable[[str], Reading], hypotheses: Sequence[str]
) -> Reading:
    ranked: list[tuple[float, Reading]] = []
    for rank, text in enumerate(hypotheses):
        if ranked and min(cost for cost, _ in ranked) <= rank:
            break
        reading = understand(text)
        ranked.append((rank + _implausibility(turn, reading.acts), reading))
    _, best = min(ranked, key=lambda pair: pair[0])
    if best is not ranked[0][1] and not ranked[0][1].acts:
        # The recogniser's best guess was something else, which may have been an objection.
        best.acts = [Act("doubt") if act.act in ("yes", "thanks") else act for act in best.acts]
    return best


def _most_probable(
    turn: Exchange, understand: Callable[[str], Reading], hypotheses: Mapping[str, float]
) -> Reading:
    if not all(0 <= probability <= 1 for probability in hypotheses.values()):
        raise ValueError("the probability of a hypothesis is a number from 0 to 1")
    likeliest = sorted(hypotheses, key=lambda text: -hypotheses[text])[:MAX_HYPOTHESES]
    votes = [Vote(understand(text), hypotheses[text]) for text in likeliest if hypotheses[text]]
    if not votes:
        return understand("")

    def cost(reading: Reading) -> float:
        surprise = -log2(probability_of(reading, votes))
        flaws = _implausibility(turn, reading.acts) + _incompleteness(turn, reading)
        return _HALF_AS_LIKELY * surprise + flaws

    best = min((vote.reading for vote in votes), key=cost)
    return replace(best, acts=with_doubts(turn, best.acts, votes))


def context_of(turn: Exchange) -> Context:
    talk = turn.talk
    frame = talk.stack[-1] if talk.stack else talk.finished
    outcome = turn.domain.tasks[frame.task].outcome if frame else None
    return Context(
        now=turn.now,
        task=frame.task if frame else None,
        values=frame.values if frame else {},
        is_finished=not talk.stack,
        has_acted=bool(not talk.stack and outcome and outcome.action and not outcome.destination),
        prompt=turn.heard.prompt,
        closed=unheard_in(turn.domain, talk.home),
        mentioned=[(name, values) for name, values in talk.mentioned],
        positions=positions(turn.domain, talk.memory),
        situation=situation_of(turn) if turn.domain.world else None,
        spoken=talk.spoken,
    )


def unheard_in(domain: Domain, state: str) -> set[str]:
    """What other hand-written states listen for, and this one does not."""
    return {edge.trigger for edge in domain.edges()} - {
        edge.trigger for edge in domain.states[state].edges
    }


def positions(
    domain: Domain, memory: Mapping[str, Any]
) -> dict[str, tuple[int | None, int | None]]:
    return {
        name: (memory.get(kind.at), memory.get(kind.before))
        for name, kind in domain.types.items()
        if kind.at
    }


def _implausibility(turn: Exchange, acts: Sequence[Act]) -> float:
    if all(act.act == "unknown" for act in acts):
        return _NOT_UNDERSTOOD
    cost, proposed = 0.0, turn.heard.proposed()
    is_objection = any(act.act == "no" for act in acts)
    for act in acts:
        if act.act == "unknown":
            cost += _IMPOSSIBLE
        if act.act != "inform" or not (act.slot and act.task and act.task in turn.domain.tasks):
            continue
        if (slot := turn.domain.tasks[act.task].slots.get(act.slot)) is None:
            continue
        is_rejected = _was_rejected(turn, act) or (
            is_objection and proposed.get(act.slot) == act.value
        )
        cost += _ALREADY_REJECTED * is_rejected + _DOUBTFUL * bool(act.doubtful)
        cost += _IMPOSSIBLE * bool(
            refusal(turn, _frame_of(turn, act.task), slot, act.value, act.unit)
        )
    return cost


def _incompleteness(turn: Exchange, reading: Reading) -> float:
    def says_little(act: Act) -> bool:
        task = turn.domain.tasks.get(act.task or "") if act.act == "start" else None
        needs_values = task is not None and any(slot.is_required for slot in task.slots.values())
        return needs_values or act.act == "greet"

    if not reading.acts:
        return 0  # it has paid for not being understood
    return _UNEXPLAINED * (not reading.is_explained) + _VAGUE * all(map(says_little, reading.acts))


def _was_rejected(turn: Exchange, act: Act) -> bool:
    rejected = _frame_of(turn, act.task or "").rejected
    return act.act == "inform" and act.value in rejected.get(act.slot or "", ())


def _frame_of(turn: Exchange, task: str) -> Frame:
    return turn.talk.frame_of(task) or Frame(task)
