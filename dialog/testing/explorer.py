"""Holds seeded random conversations, and shrinks any that goes wrong to a short script."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from random import Random
from typing import Any

from dialog.bot import Bot
from dialog.domain.model import Domain
from dialog.domain.phrasebook import load_phrasebook
from dialog.manager.conversation import Conversation
from dialog.manager.running import ActionContext, ActionError
from dialog.testing.monitor import Monitor
from dialog.testing.runner import play, transcript_lines
from dialog.testing.scripts import ScriptStep
from dialog.testing.stranger import Stranger

NOW = datetime(2026, 3, 2, 9, 0)
_LONGEST = 14
_MOST_PLACES_TRIED = 60


@dataclass(frozen=True)
class Finding:
    fault: str
    steps: Sequence[ScriptStep]
    transcript: Sequence[str]


class _AnyResult(dict[str, Any]):
    def __missing__(self, key: str) -> int:
        return 1

    def __str__(self) -> str:
        return "(a result)"


class _StandIn:
    """Takes the place of the real actions. The third call of a conversation fails."""

    def __init__(self, domain: Domain) -> None:
        self._offering = {slot.source.action for slot in domain.offered_slots() if slot.source}
        self._calls = 0
        self._done: set[str] = set()
        self.ran_twice = False

    def __call__(
        self, name: str, args: Mapping[str, Any], context: ActionContext
    ) -> tuple[Any, dict[str, Any]]:
        self._calls += 1
        if self._calls == 3:
            raise ActionError("(The explorer lets this action fail.)")
        self.ran_twice |= context.key in self._done
        self._done.add(context.key)
        if name in self._offering:  # fewer each time, and at times none
            offers = [_AnyResult(offer=number) for number in range(-self._calls % 5)]
            return offers, context.memory
        return _AnyResult(), context.memory


class _Trial:
    """One conversation under watch."""

    def __init__(self, bot: Bot) -> None:
        self._stand_in = _StandIn(bot.services.domain)
        self._bot, self._domain = bot, bot.services.domain
        self._talk = bot.with_runner(self._stand_in).conversation(now=NOW)
        self.turn = self._talk.start()
        self._monitor = Monitor(self._domain, self.turn)
        self.steps: list[ScriptStep] = []
        self.transcript = [f"  bot:  {self.turn.text}"]

    def take(self, step: ScriptStep) -> str | None:
        self.steps.append(step)
        try:
            self.turn = play(self._talk, step)
        except Exception as error:
            return f"a crash: {type(error).__name__}: {error}"
        self.transcript += transcript_lines(step, self.turn)
        if self._stand_in.ran_twice:
            return "an action ran twice"
        return self._monitor.fault(step, self.turn)

    def finish(self) -> str | None:
        try:
            has_a_way_back = self._has_a_way_back(json.loads(json.dumps(self._talk.snapshot())))
        except Exception as error:
            return f"a crash on the way back: {type(error).__name__}: {error}"
        # A question about the task is asked on top of a state, and that is the one to mend.
        is_asking = any(act.act == "suggest" for act in self.turn.acts)
        state = self._talk.snapshot()["home"] if is_asking else self.turn.state
        return None if has_a_way_back else f"a dead end in the state '{state}'"

    def _has_a_way_back(self, snapshot: dict[str, Any]) -> bool:
        """Search for inputs that lead to the first state, with no task left open."""
        agenda, seen = [snapshot], set()
        for start in agenda:
            if start["state"] == self._domain.first_state:
                return True
            misses = min(start["misses"], self._domain.tries)  # beyond that, more change nothing
            place = json.dumps([start["state"], start["memory"], len(start["stack"]), misses])
            if place in seen:
                continue
            seen.add(place)
            if len(seen) > _MOST_PLACES_TRIED:
                return True  # the memory keeps changing, so nothing can be concluded
            for step in self._ways_on(start):
                talk: Conversation = self._bot.with_runner(_StandIn(self._domain)).resume(start)
                play(talk, step)
                agenda.append(talk.snapshot())
        destinations = (task.outcome.destination for task in self._domain.tasks.values())
        return self._domain.first_state in destinations

    def _ways_on(self, snapshot: Mapping[str, Any]) -> Iterator[ScriptStep]:
        words = load_phrasebook(self._domain.settings["language"]).stranger
        if snapshot["stack"] or snapshot["pending"]:
            yield ScriptStep("user", words["cancel"])
            return
        state = self._domain.states[snapshot["home"]]
        for edge in state.edges:
            kind, _, name = edge.trigger.partition(":")
            if edge.understanding:
                yield ScriptStep("user", edge.understanding.examples[0].text)
            elif kind != "silence":
                yield ScriptStep("event", name) if name else ScriptStep("user", words["acts"][kind])
        yield ScriptStep("silence")


def explore(bot: Bot, conversations: int, seed: int = 0) -> Iterator[Finding]:
    """Yield each kind of fault once. The domain's real actions never run."""
    stranger, reported = Stranger(bot.services.domain), set()
    for number in range(conversations):
        random, trial, fault = Random(f"{seed}/{number}"), _Trial(bot), None
        for _ in range(random.randint(3, _LONGEST)):
            if fault := trial.take(stranger.answer(trial.turn, random)):
                break
        fault = fault or trial.finish()
        if fault and fault not in reported:
            reported.add(fault)
            yield _shrink(bot, Finding(fault, trial.steps, trial.transcript))


def _shrink(bot: Bot, finding: Finding) -> Finding:
    """Leave out runs of steps, and all but one hypothesis, for as long as the fault stays."""
    steps = list(finding.steps)
    shorter = [
        steps[:at] + steps[at + size :]
        for size in range(len(steps), 0, -1)
        for at in range(len(steps) - size + 1)
    ]
    shorter += [
        [*steps[:at], ScriptStep("user", text), *steps[at + 1 :]]
        for at, step in enumerate(steps)
        if isinstance(step.content, list)
        for text in step.content
    ]
    for candidate in shorter:
        trial = _Trial(bot)
        fault = next(filter(None, map(trial.take, candidate)), None) or trial.finish()
        if fault == finding.fault:
            return _shrink(bot, Finding(finding.fault, trial.steps, trial.transcript))
    return finding
