"""One turn while it is being made: what the machine's guards and effects work on."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from dialog.domain.actions import describe_failure
from dialog.domain.model import Domain, Outcome, Task, Type
from dialog.domain.templates import Reply
from dialog.manager.running import ActionContext, ActionError, OverdueError, Run
from dialog.manager.state import ConversationState, Frame
from dialog.manager.turn import Call, Picture, Step
from dialog.replies.renderer import Renderer
from nlu.understanding.context import Act, Context


@dataclass(slots=True, eq=False)
class Move:
    """One trigger for the machine, with the user's acts that belong to it."""

    trigger: str
    acts: Sequence[Act] = ()
    task: str = ""
    #: A second request in one sentence waits for the first.
    after: str = ""
    #: A yes or a thank-you beside other moves, which counts only if a yes is awaited.
    is_incidental: bool = False
    #: Acts that call for a yes before the task runs, whatever its level of grounding.
    warnings: Sequence[Act] = ()
    #: It comes with a no, or asks for something else, so what is on offer is turned down.
    refuses: bool = False

    def values(self) -> dict[str, Any]:
        return {act.slot: act.value for act in self.acts if act.slot}


class Exchange:
    def __init__(self, domain: Domain, talk: ConversationState, now: datetime, run: Run) -> None:
        self.domain, self.talk, self.now, self._run = domain, talk, now, run
        self.render = Renderer(domain, now, self._names, talk.in_turn)
        #: What the system put forward last turn. Only this can be agreed to.
        self.heard = Context(now, prompt=[Act.from_dict(act) for act in talk.prompt])
        self.heard_task = talk.stack[-1].task if talk.stack else None
        self.move = Move("")
        #: What the user said.
        self.text = ""
        #: The reply has three parts: an apology, what there is to tell, and the prompt.
        self.apology: list[str] = []
        self.said: list[str] = []
        #: What the prompt says back before it asks.
        self.echoes: list[str] = []
        self.acts: list[Act] = []
        self.calls: list[Call] = []
        self.pictures: list[Picture] = []
        self.steps: list[Step] = []
        #: How fully to prompt: 0 is the usual way, None not at all.
        self.fullness: int | None = 0
        self.is_miss = False
        #: The prompt of the hand-written state is due, and not only its "again".
        self.needs_home_prompt = False
        self.has_finished = False
        #: The slots whose values this turn has replaced.
        self.corrected: list[str] = []
        #: What each guard has answered since the last trigger fired.
        self.named_slots: dict[object, object] = {}

    # `transitions` reads and writes its model's state through this attribute.
    @property
    def state(self) -> str:
        return self.talk.state

    @state.setter
    def state(self, name: str) -> None:
        self.talk.state = name

    @property
    def frame(self) -> Frame:
        return self.talk.stack[-1]

    @property
    def task(self) -> Task:
        return self.domain.tasks[self.frame.task]

    def say(self, text: str) -> None:
        if text and text not in self.said:
            self.said.append(text)

    def say_built_in(self, name: str, **parts: object) -> None:
        self.say(self.render.built_in(name, **parts))

    def slot_names(self, frame: Frame) -> dict[str, Any]:
        """What a task's templates and conditions can use."""
        slots = self.slot_types(frame)
        via: dict[str, str | None] = dict.fromkeys(slots)
        via |= {n: self._called(names[0]) for n, names in frame.via.items() if len(names) == 1}
        return {**dict.fromkeys(slots), **frame.outcome, "via": via, "result": frame.result}

    def _called(self, row: str) -> str:
        keys = (table.types[table.data.key] for table in self.domain.tables.values())
        return next((key.said[row] for key in keys if row in key.said), row)

    def slot_types(self, frame: Frame) -> dict[str, Type]:
        task = self.domain.tasks[frame.task]
        columns = task.search.types if task.search else {}
        return {**columns, **{name: slot.type for name, slot in task.slots.items()}}

    def word(self, reply: Reply, frame: Frame | None = None) -> str:
        if frame is None:
            return self.render.reply(reply, {})
        return self.render.reply(reply, self.slot_names(frame), self.slot_types(frame))

    def new_attempt(self) -> str:
        self.talk.attempts += 1
        return f"{self.talk.id}-{self.talk.attempts}"

    def run(self, action: str, args: Mapping[str, Any], key: str) -> Any:
        """Return the action's result. Any failure becomes an ActionError for the user."""
        memory, domain = deepcopy(self.talk.memory), self.domain
        # An action may outlive its turn, so it gets a renderer of its own.
        names = self._names()
        render = Renderer(domain, self.now, lambda: names)
        context = ActionContext(memory, domain.settings, self.now, key, domain.files, render.phrase)
        given = deepcopy({name: value for name, value in args.items() if value is not None})
        try:
            result, self.talk.memory = self._run(action, args, context)
        except Exception as error:
            self.calls.append(Call(action, given, str(error) or type(error).__name__))
            if isinstance(error, ActionError):
                raise
            is_slow = isinstance(error, OverdueError | TimeoutError)
            if not is_slow:
                self.render.note(describe_failure(error, self.domain.file.parent / "actions.py"))
            raise ActionError(self.render.built_in("timed_out" if is_slow else "failed")) from error
        self.calls.append(Call(action, given))
        self.pictures += context.pictures
        self.render.mistakes += render.mistakes
        return result

    def conclude(self, outcome: Outcome, names: Mapping[str, Any]) -> None:
        """Change the memory, all at once, and move to the next hand-written state."""
        memory = self.talk.memory
        changes = {
            n: self.render.evaluate(value, names, memory.get(n))
            for n, value in outcome.assignments.items()
        }
        memory.update(deepcopy(changes))
        if outcome.destination:
            self.talk.home = outcome.destination
            # After an event that has had its say, nobody is waiting to be asked anything.
            self.needs_home_prompt = not (self.move.trigger.startswith("event:") and outcome.say)

    def _names(self) -> dict[str, Any]:
        now = self.now.isoformat(timespec="minutes")[:16]
        return {
            "state": self.talk.home,
            "now": now,
            "today": now[:10],
            "hour": self.now.hour,
            **self.domain.settings,
            **self.talk.memory,
        }
