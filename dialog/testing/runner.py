"""Holds scripted dialogues, and reports the first check that fails in each."""

import json
from collections.abc import Mapping
from typing import Any

from dialog.bot import Bot, load
from dialog.domain.checker import Checker
from dialog.domain.model import Domain
from dialog.exchanges.moves import Round
from dialog.manager.conversation import Conversation
from dialog.manager.turn import Step, Turn
from dialog.testing.checks import CHECKS
from dialog.testing.scripts import Dialogue, ScriptStep
from nlu.mistakes import suggest


def play(talk: Conversation, step: ScriptStep) -> Turn:
    content = step.content
    if step.kind == "user":
        return talk.say(str(content) if isinstance(content, str) else [*map(str, content)])
    return talk.event(str(content)) if step.kind == "event" else talk.silence()


def transcript_lines(step: ScriptStep, turn: Turn) -> list[str]:
    said = {"user": step.content, "event": f"({step.content})", "silence": "(silence)"}[step.kind]
    return [f"  user: {said}", f"  bot:  {turn.text}"]


class ScriptRunner:
    def __init__(self) -> None:
        self.bots: dict[tuple[str, str], Bot] = {}
        #: By domain, the transitions that the dialogues have taken.
        self.taken: dict[str, set[Step]] = {}
        #: The dialogue that was held last.
        self.rounds: list[Round] = []

    def _bot_for(self, dialogue: Dialogue) -> Bot:
        """Raise any mistake in the domain, or in the names that the dialogue uses."""
        key = dialogue.domain, json.dumps(dialogue.settings, sort_keys=True)
        if key not in self.bots:
            self.bots[key] = load(dialogue.domain, dialogue.settings)
        _check_names(dialogue, self.bots[key].services.domain)
        return self.bots[key]

    def hold(self, dialogue: Dialogue) -> str | None:
        """Return a report if the dialogue fails. A mistake in a file is raised."""
        bot = self._bot_for(dialogue)
        talk = bot.conversation(now=dialogue.now)
        turn = talk.start()
        taken, lines = self.taken.setdefault(bot.name, set()), [f"  bot:  {turn.text}"]
        taken.update(turn.steps)
        self.rounds = [Round.of("start", "", turn)]
        for step in dialogue.steps:
            turn = play(talk, step)
            taken.update(turn.steps)
            self.rounds.append(Round.of(step.kind, str(step.content), turn))
            lines += transcript_lines(step, turn)
            if turn.reading and turn.reading.error:
                verdict = [f"  understanding failed with {turn.reading.error}"]
                return "\n".join([f"{step.place}: {dialogue.name}", *lines, *verdict])
            for name, wanted in step.checks.items():
                if not CHECKS[name].holds(wanted, turn):
                    verdict = [f"  wanted {name}: {_show(wanted)}", *_what_came(turn)]
                    return "\n".join([f"{step.place}: {dialogue.name}", *lines, *verdict])
        return None


def _check_names(dialogue: Dialogue, domain: Domain) -> None:
    """A misspelt action is never called and a misspelt event does nothing, so checks would pass."""
    checker, known = Checker(), {"action": list(domain.actions), "event": domain.events()}
    known["task"] = [*domain.tasks, "nothing"]
    for step in dialogue.steps:
        actions = (*step.checks.get("never_calls", ()), *step.checks.get("calls", ()))
        used = {"action": actions, "event": [step.content] if step.kind == "event" else ()}
        used["task"] = step.checks.get("starts", ())
        for kind, names in used.items():
            for name in (name for name in names if name not in known[kind]):
                cause = f"the domain has no {kind} '{name}'"
                checker.report(step.place, cause, suggest(name, known[kind]))
    checker.finish()


def _what_came(turn: Turn) -> list[str]:
    lines = [f"  reply acts: {', '.join(map(str, turn.acts)) or 'none'}"]
    lines += [f"  got call: {call.name} {_show(call.args)}" for call in turn.calls]
    lines += [f"  got slots: {_show(turn.slots)}"] * bool(turn.slots)
    if turn.reading:
        lines.append(f"  understood: {', '.join(map(str, turn.reading.acts)) or 'nothing'}")
        lines += [f"  by the example: {each.text}" for each in turn.reading.examples]
    return lines + [f"  {mistake}" for mistake in turn.mistakes]


def _show(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {_show(inner)}" for key, inner in value.items()) + "}"
    return f"[{', '.join(map(_show, value))}]" if isinstance(value, list) else str(value)
