"""A loaded domain, ready to hold any number of conversations."""

import os
import uuid
from collections.abc import Callable, Collection, Mapping, Sequence
from copy import deepcopy
from dataclasses import replace
from datetime import UTC, date, datetime, time, tzinfo
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from dialog.catalogue import find_domain
from dialog.domain.building import build_domain
from dialog.domain.checker import Checker
from dialog.domain.model import Domain
from dialog.manager.conversation import Conversation, Services
from dialog.manager.hearing import positions, unheard_in
from dialog.manager.machine import DialogueMachine
from dialog.manager.running import Run, Runner
from dialog.manager.state import ConversationState, Frame, SnapshotError
from dialog.rehearsal import stray_examples
from nlu.garbage import collector_paused
from nlu.mistakes import LimitError, Mistake, suggest
from nlu.understanding.context import Act, Context
from nlu.understanding.interpreter import Interpreter
from nlu.understanding.reading import Reading
from nlu.words.lattice import Lattice
from nlu.world.grounding import Situation


@collector_paused()
def load(
    domain: str | os.PathLike[str],
    settings: Mapping[str, Any] | None = None,
    *,
    actions: Mapping[str, Callable[..., Any]] | None = None,
    clock: Callable[[tzinfo | None], datetime] = datetime.now,
) -> "Bot":
    """Load a bundled domain by name, or a folder or a file by its path.

    `actions` take the place of the functions of those names in actions.py. Mistakes in the domain,
    its tables or the settings raise one AuthorError that has them all.
    """
    checker = Checker()
    built = build_domain(find_domain(domain), settings or {}, actions or {}, checker)
    checker.finish()
    run = Runner(built.actions, built.timeout)
    return Bot(Services(built, _interpreter_for(built), DialogueMachine(built), run, clock))


def inspect_domain(file: Path, settings: Mapping[str, Any]) -> tuple[list[Mistake], list[Mistake]]:
    """All errors and all warnings. The examples are parsed even if the domain would not load."""
    checker, warnings = Checker(), []
    with checker.noting():
        built = build_domain(file, settings, {}, checker)
        warnings = _warnings(built, _interpreter_for(built), is_whole=not checker.mistakes)
    return list(dict.fromkeys(checker.mistakes)), list(dict.fromkeys(warnings))


def _warnings(domain: Domain, interpreter: Interpreter, *, is_whole: bool) -> list[Mistake]:
    found = domain.warnings + interpreter.warnings()
    places = {mistake.place for mistake in found}
    strays = stray_examples(domain, interpreter) if is_whole else ()
    return found + [mistake for mistake in strays if mistake.place not in places]


def _interpreter_for(domain: Domain) -> Interpreter:
    tasks = list(domain.understood().values())
    types = [kind.reader for kind in domain.types.values()]
    tables = [table.data for table in domain.tables.values()]
    return Interpreter(
        domain.settings["language"],
        types,
        tasks,
        tables,
        domain.called,
        domain.world,
        domain.encoder,
    )


class Bot:
    def __init__(self, services: Services) -> None:
        #: For Uptake's own tools. It is not part of the public interface.
        self.services = services
        self._domain = services.domain

    @property
    def name(self) -> str:
        return self._domain.name

    @property
    def warnings(self) -> list[Mistake]:
        """What an author should look at, though the domain works."""
        found = _warnings(self._domain, self.services.interpreter, is_whole=True)
        return sorted(set(found), key=lambda mistake: (mistake.place.line, mistake.cause))

    def conversation(
        self, now: date | str | None = None, *, timezone: str | tzinfo | None = None
    ) -> Conversation:
        """`now` stops the clock. The time zone is by default that of `now`, or the machine's."""
        moment, domain, first = _moment(now), self._domain, self._domain.first_state
        memory = deepcopy(dict(domain.memory))
        state = ConversationState(domain.name, uuid.uuid4().hex, first, first, memory)
        state.now = moment.isoformat() if moment else None
        if timezone:
            state.timezone = _zone_name(timezone)
        elif moment and isinstance(moment.tzinfo, ZoneInfo):
            state.timezone = moment.tzinfo.key
        return Conversation(self.services, state)

    def resume(self, snapshot: Mapping[str, Any]) -> Conversation:
        state, domain = ConversationState.from_snapshot(snapshot), self._domain
        if state.domain != domain.name:
            cause = f"the snapshot is of the domain '{state.domain}', not '{domain.name}'"
            raise SnapshotError(cause)
        place = self.services.machine.places.get(state.state)
        is_aside = state.pending or state.suggested
        open_task = state.stack[-1].task if state.stack and not is_aside else ""
        states_fit = place and place.task == open_task and state.home in domain.states
        if not (states_fit and all(map(self._fits, state.stack)) and self._can_suggest(state)):
            cause = f"the snapshot does not fit the domain as it now is (state '{state.state}')"
            raise SnapshotError(cause)
        if state.finished and not self._fits(state.finished):
            state.finished = None
        state.memory = deepcopy(dict(domain.memory)) | state.memory
        return Conversation(self.services, state)

    def understand(
        self,
        text: str,
        task: str | None = None,
        prompt: Sequence[Act | Mapping[str, Any]] = (),
        now: date | str | None = None,
        *,
        slots: Mapping[str, Any] | None = None,
    ) -> Reading:
        """Read a text as `say` would: in an open `task` with these `slots`, after the `prompt`."""
        domain = self._domain
        if task is not None and task not in domain.tasks:
            raise ValueError(f"there is no task '{task}'. {suggest(task, domain.tasks)}")
        context = Context(
            now=_moment(now) or self.services.clock(None),
            task=task,
            values=slots or {},
            prompt=[act if isinstance(act, Act) else Act.from_dict(act) for act in prompt or ()],
            closed=unheard_in(domain, domain.first_state),
            positions=positions(domain, domain.memory),
            situation=Situation(domain.world, domain.world.at_first) if domain.world else None,
        )
        try:
            return self.services.interpreter.understand(text, context)
        except LimitError:
            return Reading(text, [Act("too_long")], [], 0.0, Lattice([]), [])

    def with_runner(self, run: Run) -> "Bot":
        """The same bot, with something else to run its actions."""
        return Bot(replace(self.services, run=run))

    def _can_suggest(self, state: ConversationState) -> bool:
        tasks = self._domain.understood()
        return all(
            name in tasks
            and {act["slot"] for act in acts if act["act"] != "ask" and "slot" in act}
            <= {*tasks[name].slots, *self._columns(name)}
            for name, acts in state.suggested.items()
        )

    def _columns(self, name: str) -> Collection[str]:
        task = self._domain.tasks.get(name)
        return task.search.types if task and task.search else ()

    def _fits(self, frame: Frame) -> bool:
        task = self._domain.tasks.get(frame.task)
        slots = {*frame.values, *frame.reopened, *frame.options}
        return task is not None and slots <= task.slots.keys()


def _moment(now: date | str | None) -> datetime | None:
    """A day alone means its first minute."""
    if now is None or isinstance(now, datetime):
        return now
    if isinstance(now, date):
        return datetime.combine(now, time())
    try:
        return datetime.fromisoformat(now)
    except (TypeError, ValueError):
        cause = f"now must be a datetime, a date or text such as '2026-03-02T09:00', not {now!r}"
        raise ValueError(cause) from None


def _zone_name(zone: str | tzinfo) -> str:
    """A snapshot can hold a zone only by its name."""
    name = zone.key if isinstance(zone, ZoneInfo) else "UTC" if zone is UTC else zone
    if not isinstance(name, str):
        raise ValueError(f"timezone must be a ZoneInfo or a name like Europe/Berlin, not {zone!r}")
    try:
        ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ValueError(f"there is no time zone '{name}'; one is called Europe/Berlin") from None
    return name
