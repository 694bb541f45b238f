"""One conversation. It does no I/O and never waits: each input returns a turn."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, tzinfo
from typing import Any
from zoneinfo import ZoneInfo

from dialog.domain.model import Domain
from dialog.manager import facts, guards, offers, prompts, proposals, suggestions
from dialog.manager.exchange import Exchange, Move
from dialog.manager.hearing import Utterance, hear
from dialog.manager.machine import DialogueMachine
from dialog.manager.rules import Kind
from dialog.manager.running import Run
from dialog.manager.state import ConversationState, copied
from dialog.manager.turn import Expectation, Turn
from nlu.mistakes import LimitError
from nlu.understanding.interpreter import Interpreter
from nlu.understanding.reading import Reading

_PROMPTS = {
    Kind.ASK: prompts.ask,
    Kind.CHOOSE: prompts.choose,
    Kind.CONFIRM: prompts.confirm,
    Kind.ANNOUNCE: prompts.announce,
    Kind.CHANGE: prompts.change,
    Kind.OFFER: offers.offer,
    Kind.PROPOSE: proposals.propose,
    Kind.RETRY: prompts.retry,
    Kind.CLARIFY: facts.clarify,
    Kind.SUGGEST: suggestions.ask,
    Kind.HOME: prompts.home,
}
_PATIENCE_ON_HOLD = 6  # times the usual wait


@dataclass(frozen=True)
class Services:
    """What all conversations of a domain share."""

    domain: Domain
    interpreter: Interpreter
    machine: DialogueMachine
    run: Run
    clock: Callable[[tzinfo | None], datetime]


class Conversation:
    def __init__(self, services: Services, state: ConversationState) -> None:
        self._services, self._talk = services, state

    def start(self) -> Turn:
        """The assistant's opening. Later on, it says its last turn again."""
        is_new = not self._talk.turns
        return self._play(self._begin(), [Move("open" if is_new else "repeat")])

    def say(self, utterance: Utterance) -> Turn:
        """What the user said: a text, or a recogniser's hypotheses.

        Those are a list with the best first, or map each text to its probability. What is then
        improbable or contested is confirmed.
        """
        turn = self._begin()
        try:
            reading = hear(turn, self._services.interpreter, utterance)
        except LimitError:
            return self._play(turn, [Move("too_long")])
        turn.text = reading.text.strip().rstrip(".")
        return self._play(turn, suggestions.moves_for(turn, reading), reading)

    def silence(self) -> Turn:
        """Nothing was said for as long as the last turn asked to listen."""
        return self._play(self._begin(), [Move("silence")])

    def event(self, name: str) -> Turn:
        """Something happened outside. An event that the present state has no use for is ignored."""
        return self._play(self._begin(), [Move(f"event:{name}")])

    def snapshot(self) -> dict[str, Any]:
        """JSON data from which `Bot.resume` goes on."""
        return self._talk.snapshot()

    def _begin(self) -> Exchange:
        services, talk = self._services, self._talk
        zone = ZoneInfo(talk.timezone) if talk.timezone else None
        now = datetime.fromisoformat(talk.now) if talk.now else services.clock(zone)
        if zone:
            now = now.astimezone(zone) if now.tzinfo else now.replace(tzinfo=zone)
        return Exchange(services.domain, talk, now, services.run)

    def _play(self, turn: Exchange, moves: Sequence[Move], reading: Reading | None = None) -> Turn:
        machine, talk = self._services.machine, self._talk
        is_taken = False
        for move in moves:
            if not move.is_incidental or self._awaits_a_yes(turn):
                is_taken |= machine.play(turn, move)
        if not is_taken and reading is not None:
            # What a transition hears, its condition may refuse.
            machine.play(turn, Move("unclear"))
        elif not is_taken:
            turn.fullness, turn.is_miss = None, True
            turn.acts += turn.heard.prompt
        if not turn.is_miss:
            talk.misses = 0
        return self._reply(turn, reading)

    def _awaits_a_yes(self, turn: Exchange) -> bool:
        kind = self._services.machine.places[turn.state].kind
        if kind is Kind.OFFER:
            return guards.was_offered(turn)
        if kind is Kind.PROPOSE:
            return guards.was_put_forward(turn)
        if kind is Kind.RETRY:
            return guards.was_offered_a_retry(turn)
        return kind in (Kind.CONFIRM, Kind.ANNOUNCE) and guards.was_proposed(turn)

    def _reply(self, turn: Exchange, reading: Reading | None) -> Turn:
        talk, kind = self._talk, self._services.machine.places[turn.state].kind
        prompt = [] if turn.fullness is None else _PROMPTS[kind](turn, turn.fullness)
        sentences = [*turn.apology, *turn.said, *prompt]
        talk.turns += 1
        if any(sentences):
            acts = [*suggestions.interrupted_questions(turn), *turn.acts]
            talk.prompt, talk.said = [copied(act.as_dict()) for act in acts], turn.said
        frame = talk.stack[-1] if talk.stack else talk.finished if turn.has_finished else None
        expectation = turn.domain.states[talk.home].expectation
        return Turn(
            text=_joined(sentences),
            acts=turn.acts,
            calls=turn.calls,
            slots=copied(frame.values) if frame else {},
            state=talk.state,
            listen=_seconds_to_listen(turn, kind),
            expects=expectation
            and Expectation(expectation[0], turn.render.evaluate(expectation[1], {}, 0)),
            reading=reading,
            steps=turn.steps,
            mistakes=turn.render.mistakes,
            pictures=turn.pictures,
            question=_joined([each for each in prompt if each not in (*turn.said, *turn.echoes)]),
        )


def _joined(sentences: Sequence[str]) -> str:
    return " ".join(each[0].upper() + each[1:] for each in dict.fromkeys(sentences) if each)


def _seconds_to_listen(turn: Exchange, kind: Kind) -> float | None:
    if kind is Kind.ANNOUNCE:
        return turn.task.wait
    seconds = turn.domain.states[turn.talk.home].listen if kind is Kind.HOME else turn.domain.listen
    is_on_hold = any(act.act == "hold" for act in turn.acts)
    return seconds * _PATIENCE_ON_HOLD if seconds and is_on_hold else seconds
