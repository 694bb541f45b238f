"""Builds a domain from its file, and checks that all its parts fit together."""

from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Any

from dialog.domain import schema
from dialog.domain.actions import import_actions, unfilled_parameters
from dialog.domain.checker import Checker
from dialog.domain.examples import expand_example
from dialog.domain.expressions import Scope
from dialog.domain.model import Domain, Edge, Outcome, Slot, State, Task
from dialog.domain.phrasebook import FORMATTERS, Phrasebook, load_phrasebook
from dialog.domain.settings import Settings
from dialog.domain.templates import Case, Template
from dialog.domain.types import BUILT_IN, TypeBuilder
from dialog.files.documents import Fields, Text, read_document, text_at
from nlu.mistakes import Mistake, suggest
from nlu.understanding import domain as language

_ALWAYS_KNOWN = ("state", "now", "today")
_DEFAULTS = {"tries": 3, "listen": 15.0, "timeout": 10.0, "wait": 3.0}

Section = Mapping[str, Any]


def build_domain(
    file: Path,
    settings: Mapping[str, Any],
    actions: Mapping[str, Callable[..., Any]],
    checker: Checker,
) -> Domain:
    """Leaves out what is wrong and tells the checker. Raises only if nothing can be made of it."""
    document = schema.DOMAIN.check(read_document(file, checker.mistakes), checker.mistakes)
    if document is None:
        checker.finish()
    return _Builder(file, document, settings, actions, checker).domain()


class _Builder:
    def __init__(
        self,
        file: Path,
        document: Any,
        settings: Mapping[str, Any],
        actions: Mapping[str, Callable[..., Any]],
        checker: Checker,
    ) -> None:
        self._file, self._document, self._checker = file, document, checker
        self._settings = Settings(document, settings, file.parent, checker)
        self._phrasebook: Phrasebook = load_phrasebook(self._settings.values["language"])
        self._memory = self._first_value(document.get("memory", Fields()))
        type_names = [*document.get("types", ()), *BUILT_IN]
        self._scope = Scope(
            [*self._memory, *self._settings.values, *_ALWAYS_KNOWN], [*type_names, *FORMATTERS]
        )
        self._types = TypeBuilder(self._settings, self._scope, self._memory, checker)
        self._states = document.get("states") or {text_at(document.place, "idle"): None}
        self._actions: dict[str, Callable[..., Any]] | None = None
        with checker.noting():
            self._actions = import_actions(file.parent / "actions.py") | dict(actions)

    def domain(self) -> Domain:
        document, checker, scope = self._document, self._checker, self._scope
        for name, definition in document.get("types", {}).items():
            self._types.add_type(name, definition)
        tables = {
            str(n): t
            for n, fields in document.get("tables", {}).items()
            if (t := self._types.table(n, fields))
        }
        self._types.check_positions()
        tasks = {
            str(name): self._task(name, fields)
            for name, fields in document.get("tasks", {}).items()
        }
        shared_edges = [self._edge(fields, "") for fields in document.get("on", ())]
        states = {
            str(name): self._state(name, fields, shared_edges)
            for name, fields in self._states.items()
        }
        if not (tasks or tables or shared_edges or document.get("states") or checker.mistakes):
            checker.report(
                document.place, "this domain can do nothing", "Add a task under 'tasks'."
            )
        return Domain(
            name=str(document.get("name", "")),
            about=str(document.get("about", "")),
            file=self._file,
            settings=self._settings.values,
            memory=self._memory,
            types=self._types.types,
            tables=tables,
            tasks=tasks,
            states=states,
            actions=self._actions or {},
            greeting=checker.reply(document.get("greeting"), scope),
            first_task=checker.known(document.get("begin"), "task", tasks),
            help=checker.reply(document.get("help"), scope),
            handover=self._outcome(document["handover"], scope) if "handover" in document else None,
            currency=document.get("currency", "dollar"),
            tries=int(document.get("tries", _DEFAULTS["tries"])),
            listen=document.get("listen", _DEFAULTS["listen"]),
            timeout=document.get("timeout", _DEFAULTS["timeout"]),
            replies=self._phrasebook.replies | self._own_replies(),
            warnings=_unreachable(states, tasks),
        )

    def _first_value(self, node: Any) -> Any:
        if isinstance(node, dict):
            return {str(name): self._first_value(value) for name, value in node.items()}
        if isinstance(node, list):
            return [self._first_value(item) for item in node]
        expression = self._checker.expression(node, Scope(self._settings.values))
        with self._checker.noting():
            return expression(self._settings.values) if expression else None
        return None

    def _task(self, name: Text, fields: Section) -> Task:
        checker, definitions = self._checker, fields.get("slots", {})
        scope = self._scope.including(*definitions, "via")
        slots = {
            str(n): slot for n, each in definitions.items() if (slot := self._slot(n, each, scope))
        }
        details = fields.get("details", {})
        understanding = language.Task(
            str(name),
            [
                e
                for e in self._examples(fields.get("examples", ()), definitions)
                if not any(f"{{{n}}}" in e.text for n in definitions.keys() - slots.keys())
            ],
            {
                n: language.Slot(
                    n, s.type.reader, s.is_list, s.allows_any, definitions[n].get("words", ())
                )
                for n, s in slots.items()
            },
            fields.get("topic", ()),
            {str(detail): each.get("words", ()) for detail, each in details.items()},
        )
        settings = self._settings
        level = (
            settings.values["confirm"]
            if "confirm" in settings.given
            else fields.get("confirm", settings.values["confirm"])
        )
        if not slots and not fields.keys() & {"confirm", "recap", "announce"}:
            level = "none"  # there is nothing that could have been misheard
        return Task(
            name=str(name),
            slots=slots,
            level=max(level, fields.get("confirm_at_least", "none"), key=schema.LEVELS.index),
            recap=checker.reply(fields.get("recap"), scope),
            announcement=checker.reply(fields.get("announce"), scope),
            wait=fields.get("wait", _DEFAULTS["wait"]),
            details={
                str(n): checker.reply(each.get("say"), scope.including("result"))
                for n, each in details.items()
            },
            outcome=self._outcome(fields, scope, definitions),
            understanding=understanding,
        )

    def _slot(self, name: Text, fields: Section, scope: Scope) -> Slot | None:
        checker = self._checker
        if name in (*self._memory, *self._settings.values, "result", "via", "context"):
            checker.report(
                name.place,
                f"the name '{name}' is taken",
                "Rename the slot, or the setting or memory of that name.",
            )
        if "type" not in fields and name not in (*self._types.types, *BUILT_IN):
            near = suggest(name, [*self._types.types, *BUILT_IN]).replace(
                "Did you mean", "Should it have the type"
            )
            checker.report(
                name.place, f"the slot '{name}' needs a 'type', since no type has its name", near
            )
            kind = None
        else:
            kind = self._types.find(fields.get("type", name))
        default = checker.expression(fields.get("default"), self._scope)
        prompts = [checker.template(text, scope) for text in fields.get("ask", ())]
        refusals, confirmation = (
            checker.reply(fields.get(key), scope) for key in ("refuse", "confirm")
        )
        if kind is None:
            return None
        is_required = not fields.get("optional") and "default" not in fields
        return Slot(
            str(name),
            kind,
            fields.get("many", False),
            is_required,
            fields.get("any", False),
            default,
            prompts,
            refusals,
            confirmation,
        )

    def _examples(self, lines: Collection[Text], slots: Collection[str]) -> list[language.Example]:
        examples: list[language.Example] = []
        for line in lines:
            with self._checker.noting():
                examples += expand_example(line, slots)
        return examples

    def _outcome(self, fields: Section, scope: Scope, slots: Collection[str] = ()) -> Outcome:
        checker, action = self._checker, ""
        if "do" in fields and self._actions is not None:
            name = fields["do"]
            advice = f"Define it in {self._file.parent / 'actions.py'}: def {name}({', '.join(slots)}): ..."
            action = checker.known(name, "action", self._actions, advice)
            for parameter in unfilled_parameters(self._actions[action], slots) if action else ():
                cause = f"the action {action} has a parameter '{parameter}' that no slot fills"
                checker.report(name.place, cause, suggest(parameter, slots))
        scope = scope.including("result") if "do" in fields else scope
        return Outcome(
            action,
            checker.assignments(fields.get("set", {}), self._memory, scope),
            checker.reply(fields.get("say"), scope),
            checker.known(fields.get("go"), "state", self._states),
        )

    def _state(self, name: Text, fields: Section | None, shared_edges: list[Edge]) -> State:
        if fields is None:
            return State(
                str(name),
                name.place,
                [Case(None, self._phrasebook.replies["open"])],
                edges=shared_edges,
            )
        checker, scope, expected = self._checker, self._scope, fields.get("expect", {})
        edges = [*(self._edge(each, name) for each in fields.get("on", ())), *shared_edges]
        events = [e.trigger.removeprefix("event:") for e in edges if e.trigger.startswith("event:")]
        event = checker.known(expected.get("event"), "transition for the event", events)
        delay = checker.expression(expected.get("after"), scope)
        prompt, again = (checker.reply(fields.get(key), scope) for key in ("say", "again"))
        return State(
            str(name),
            name.place,
            prompt,
            again,
            fields.get("listen"),
            (event, delay) if delay else None,
            edges,
        )

    def _edge(self, fields: Any, state: str) -> Edge:
        checker = self._checker
        if sum(key in fields for key in ("hear", "event", "act")) != 1:
            checker.report(
                fields.place, "a transition needs exactly one of 'hear', 'event' and 'act'"
            )
        trigger, understanding = fields.get("act") or f"event:{fields.get('event')}", None
        types = self._types.types
        names = {n for line in fields.get("hear", ()) for n in types if f"{{{n}}}" in line}
        scope = self._scope.including(*names)
        if examples := self._examples(fields.get("hear", ()), types):
            # Transitions that hear the same share a trigger, and their conditions decide.
            trigger = f"hear:{examples[0].written}"
            slots = {name: language.Slot(name, types[name].reader) for name in sorted(names)}
            understanding = language.Task(
                trigger, examples, slots, takes_fragments=False, group=str(state)
            )
        condition = checker.expression(fields.get("if"), scope)
        task = checker.known(fields.get("start"), "task", self._document.get("tasks", ()))
        return Edge(trigger, condition, self._outcome(fields, scope, names), task, understanding)

    def _own_replies(self) -> dict[str, Template]:
        built_in = self._phrasebook.replies
        return {
            str(name): self._checker.template(text, self._scope.including(*built_in[name].names()))
            for name, text in self._document.get("replies", {}).items()
            if self._checker.known(name, "built-in reply", built_in)
        }


def _unreachable(states: Mapping[str, State], tasks: Mapping[str, Task]) -> list[Mistake]:
    reached = [next(iter(states)), *(task.outcome.destination for task in tasks.values())]
    for name in reached:
        edges = states[name].edges if name else ()
        reached += {edge.outcome.destination for edge in edges}.difference(reached)
    return [
        Mistake(
            state.place,
            f"nothing leads to the state '{name}'",
            f"Give a transition or a task 'go: {name}', or delete the state.",
        )
        for name, state in states.items()
        if name not in reached
    ]
