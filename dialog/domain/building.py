"""Builds a domain from its file, and checks that all its parts fit together."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from dialog.domain import schema
from dialog.domain.checker import Checker
from dialog.domain.details import with_shared_details
from dialog.domain.expressions import Scope
from dialog.domain.model import Domain, Table, Task
from dialog.domain.outcomes import OutcomeBuilder
from dialog.domain.phrasebook import FORMATTERS, Phrasebook, load_phrasebook
from dialog.domain.settings import Settings
from dialog.domain.sources import Sources
from dialog.domain.states import StateBuilder, unreachable
from dialog.domain.tables import TableBuilder
from dialog.domain.tasks import TaskBuilder
from dialog.domain.templates import Reply, Template
from dialog.domain.translation import translate, translations_of
from dialog.domain.types import BUILT_IN, TypeBuilder
from dialog.domain.world import build_world, types_of
from dialog.files.documents import Fields, read_document, text_at
from nlu.world.things import World

_ALWAYS_KNOWN = ("state", "now", "today", "hour")
_DEFAULTS = {"tries": 3, "listen": 15.0, "timeout": 10.0}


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
    values = Settings(document, settings, file.parent, checker)
    checker.language = language = values.values["language"]
    if values.is_translated and language in (translations := translations_of(file)):
        document = translate(document, translations[language], checker)
    elif values.is_translated:
        cause = f"this domain has no translation into '{language}'"
        checker.report(document.place, cause, f"Write one in {file.with_name(f'{language}.yaml')}.")
        checker.finish()
    return _Builder(file, document, values, actions, checker).domain()


class _Builder:
    def __init__(
        self,
        file: Path,
        document: Any,
        settings: Settings,
        actions: Mapping[str, Callable[..., Any]],
        checker: Checker,
    ) -> None:
        self._file, self._document, self._checker = file, document, checker
        self._settings = settings
        self._phrasebook: Phrasebook = load_phrasebook(self._settings.values["language"])
        self._memory = self._first_value(document.get("memory", Fields()))
        type_names = [*document.get("types", ()), *BUILT_IN]
        names = [*self._memory, *self._settings.values, *_ALWAYS_KNOWN]
        self._scope = Scope(names, [*type_names, *FORMATTERS])
        self._states = document.get("states") or {text_at(document.place, "idle"): None}
        code = file.parent / "actions.py"
        self._outcomes = OutcomeBuilder(code, actions, self._memory, self._states, checker)
        self._sources = Sources(self._settings, self._outcomes.actions, checker)
        self._types = TypeBuilder(self._settings, self._sources, self._scope, self._memory, checker)

    def domain(self) -> Domain:
        document, checker, scope = self._document, self._checker, self._scope
        for name, definition in document.get("types", {}).items():
            self._types.add_type(name, definition)
        world = self._world()
        builder = TableBuilder(self._types, self._sources, scope, checker)
        tables = {
            str(name): table
            for name, fields in document.get("tables", {}).items()
            if (table := builder.table(name, fields))
        }
        self._types.check_positions(document.get("memory", {}))
        tasks, replies = self._tasks(tables), self._phrasebook.replies | self._own_replies()
        outcomes = self._outcomes
        automaton = StateBuilder(self._types, outcomes, scope, checker, tasks, replies["open"])
        shared_edges = [automaton.edge(fields, "") for fields in document.get("on", ())]
        states = {
            str(name): automaton.state(name, fields, shared_edges)
            for name, fields in self._states.items()
        }
        handover = outcomes.outcome(document["handover"], scope) if "handover" in document else None
        outcomes.check_given_actions(document.place)
        if not (
            tasks or tables or world or shared_edges or document.get("states") or checker.mistakes
        ):
            advice = "Add a task under 'tasks'."
            checker.report(document.place, "this domain can do nothing", advice)
        return Domain(
            name=str(document.get("name", "")),
            about=str(document.get("about", "")),
            called=document.get("called", ()),
            file=self._file,
            settings=self._settings.values,
            files=self._sources.files,
            memory=self._memory,
            types=self._types.types,
            tables=tables,
            world=world,
            tasks=tasks,
            states=states,
            actions=outcomes.actions or {},
            greeting=checker.reply(document.get("greeting"), scope),
            first_task=checker.known(document.get("begin"), "task", tasks),
            help=checker.reply(document.get("help"), scope),
            handover=handover,
            currency=document.get("currency", "dollar"),
            tries=int(document.get("tries", _DEFAULTS["tries"])),
            listen=document.get("listen", _DEFAULTS["listen"]),
            timeout=document.get("timeout", _DEFAULTS["timeout"]),
            replies=replies,
            phrases={str(n): self._phrase(each) for n, each in document.get("phrases", {}).items()},
            labels=self._labels() if self._settings.is_translated else {},
            encoder=self._settings.encoder(),
            warnings=checker.warnings + unreachable(states, tasks),
        )

    def _tasks(self, tables: Mapping[str, Table]) -> dict[str, Task]:
        document = self._document
        parts = (self._settings, self._types, self._outcomes, self._scope, self._checker)
        builder = TaskBuilder(*parts, tables, document.get("tables", ()), "world" in document)
        tasks = with_shared_details(document, self._checker)
        return {str(name): builder.task(name, fields) for name, fields in tasks.items()}

    def _world(self) -> World | None:
        if "world" not in self._document:
            return None
        you, language = self._phrasebook.words["you"], self._settings.values["language"]
        world = build_world(self._document["world"], language, you, self._checker)
        slots = (task.get("slots", {}).items() for task in self._document.get("tasks", {}).values())
        wanted = {slot.get("type", name) for each in slots for name, slot in each}
        self._types.types |= types_of(world, wanted - self._types.types.keys())
        return world

    def _first_value(self, node: Any) -> Any:
        if isinstance(node, dict):
            return {str(name): self._first_value(value) for name, value in node.items()}
        if isinstance(node, list):
            return [self._first_value(item) for item in node]
        expression = self._checker.expression(node, Scope(self._settings.values))
        with self._checker.noting():
            return expression(self._settings.values) if expression else None
        return None

    def _phrase(self, cases: list[Any]) -> Reply:
        return self._checker.reply(cases, self._scope.open_to(repr(cases)))

    def _labels(self) -> dict[str, str]:
        """The names of types, columns and slots are not translated, so their first nouns serve."""
        document = self._document
        columns = (table.get("columns", {}) for table in document.get("tables", {}).values())
        slots = (task.get("slots", {}) for task in document.get("tasks", {}).values())
        labels: dict[str, str] = {}
        for definitions, key in (
            (document.get("types", {}), "nouns"),
            *((each, "nouns") for each in columns),
            *((each, "words") for each in slots),
        ):
            for name, fields in definitions.items():
                if label := next(iter(fields.get(key, ())), None) or labels.get(fields.get("type")):
                    labels[str(name)] = str(label)
        return labels

    def _own_replies(self) -> dict[str, Template]:
        built_in = self._phrasebook.replies
        return {
            str(name): self._checker.template(text, self._scope.including(*built_in[name].names()))
            for name, text in self._document.get("replies", {}).items()
            if self._checker.known(name, "built-in reply", built_in)
        }
