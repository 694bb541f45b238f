"""Builds a task and its slots: what the manager runs, and what is listened for."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from dialog.domain import schema
from dialog.domain.checker import Checker
from dialog.domain.examples import (
    examples_of,
)
from dialog.domain.expressions import Expression, Scope
from dialog.domain.model import Slot, Source, Table, Task, Type
from dialog.domain.outcomes import OutcomeBuilder, Section
from dialog.domain.settings import Settings
from dialog.domain.types import BUILT_IN, TypeBuilder, objection_to
from dialog.domain.world import sentences
from dialog.files.documents import Text, text_at
from dialog.files.shapes import FLAGS, NUMBER
from nlu.language import load_language
from nlu.meaning.graph import plain_number
from nlu.mistakes import AuthorError, nearest, suggest
from nlu.understanding import domain as language
from nlu.values.base import ANY, ValueType
from nlu.values.named import Listed

_WAIT = 3.0
_KEYS_OF_AN_OFFERED_SLOT = ("offer", "echo", "words", "confirm")


@dataclass
class TaskBuilder:
    _settings: Settings
    _types: TypeBuilder
    _outcomes: OutcomeBuilder
    _scope: Scope
    _checker: Checker
    #: Those that could be built, and the names of all.
    _tables: Mapping[str, Table]
    _declared_tables: Collection[str]
    _has_a_world: bool

    def task(self, name: Text, fields: Section) -> Task:
        checker = self._checker
        search = self._tables.get(
            checker.known(fields.get("search"), "table", self._declared_tables)
        )
        if search:
            fields = {**fields, "slots": self._slots_of_a_search(fields, search)}
        definitions = fields.get("slots", {})
        names = [*definitions, *(search.types if search else ())]
        scope = self._scope.including(*names, "via")
        slots = {
            str(slot_name): slot
            for slot_name, definition in definitions.items()
            if (slot := self._slot(slot_name, definition, scope))
        }
        for slot in slots.values():
            if "offer" in definitions[slot.name]:
                slot.source = self._source(slot.name, definitions, scope)
        level = self._level(fields, has_slots=bool(slots))
        details = {
            str(detail): checker.reply(definition.get("say"), scope.including("result"))
            for detail, definition in fields.get("details", {}).items()
        }
        return Task(
            name=str(name),
            slots=slots,
            level=level,
            recap=checker.reply(fields.get("recap"), scope),
            announcement=checker.reply(fields.get("announce"), scope),
            wait=fields.get("wait", _WAIT),
            details=details,
            outcome=self._outcomes.outcome(fields, scope, list(dict.fromkeys(names))),
            understanding=self._understanding(str(name), fields, slots),
            search=search,
            offer=checker.reply(fields.get("offer"), scope),
            echoes=level == "implicit" or (level == "delayed" and fields.get("echo", False)),
        )

    def _source(self, name: str, slots: Mapping[str, Any], scope: Scope) -> Source:
        checker, slot = self._checker, slots[name]
        fields, before = slot["offer"], list(slots)[: list(slots).index(name)]
        for key in (key for key in slot if key not in _KEYS_OF_AN_OFFERED_SLOT):
            checker.report(key.place, f"a slot that is offered has no '{key}'", "Leave it out.")
        if "echo" not in slot:
            advice = f"Say how its value is put into words, such as: echo: number {{{name}.number}}"
            checker.report(fields.place, "a slot that is offered needs an 'echo'", advice)
        optional = [each for each in before if slots[each].get("optional")]
        advice = f"List it before '{name}', with 'optional: yes'."
        wish = checker.known(fields.get("wish"), "earlier optional slot", optional, advice)
        return Source(
            action=self._outcomes.action(fields, [*before, name]),
            place=fields.place,
            basis=[str(each) for each in before if each != wish],
            wish=wish,
            say=checker.reply(fields.get("say"), scope),
            say_another=checker.reply(fields.get("say_another"), scope),
            say_none=checker.reply(fields.get("say_none"), scope),
            say_no_other=checker.reply(fields.get("say_no_other"), scope),
        )

    def _slots_of_a_search(self, fields: Section, table: Table) -> dict[Text, Section]:
        place, declared = fields["search"].place, fields.get("slots", {})
        listed = {n: kind for n, kind in table.types.items() if kind.reader.kind == "listed"}
        slots = {
            name: definition
            for name, definition in declared.items()
            if self._checker.known(name, "column of names", listed)
        }
        for key in (key for slot in slots.values() for key in slot if key in ("offer", "narrow")):
            advice = "Leave out either this or 'search'."
            self._checker.report(key.place, f"the slot of a search has no '{key}'", advice)
        slots |= {text_at(place, name): {"optional": True} for name in listed if name not in slots}
        return {
            name: {"any": True, **slot, "type": text_at(place, listed[name].reader.name)}
            for name, slot in slots.items()
        }

    def _understanding(self, task: str, fields: Section, slots: dict[str, Slot]) -> language.Task:
        definitions = fields.get("slots", {})
        broken = [f"{{{name}}}" for name in definitions.keys() - slots.keys()]
        examples = examples_of(self._checker, fields.get("examples", ()), definitions)
        examples = [each for each in examples if not any(slot in each.text for slot in broken)]
        heard = {}
        for name, slot in slots.items():
            reader, words = slot.type.reader, definitions[name].get("words", ())
            signs = definitions[name].get("implied_by", {}).items()
            implied = {
                self._implied_value(value, reader): examples_of(self._checker, lines, slots)
                for value, lines in signs
            }
            heard[name] = language.Slot(name, reader, slot.is_list, slot.allows_any, words, implied)
        details = {str(n): each.get("words", ()) for n, each in fields.get("details", {}).items()}
        search = fields.get("search", "") if fields.get("search") in self._tables else ""
        topic, only_finds = fields.get("topic", ()), bool(search) and "do" not in fields
        things = [name for name, slot in heard.items() if slot.type.kind == "thing"]
        makes = sentences(fields.get("makes", ()), things, self._checker)
        if makes and not self._has_a_world:
            self._checker.report(
                makes[0].place, "'makes' needs a world", "Describe one under 'world'."
            )
        heard_as = language.Task(task, examples, heard, topic, details, search=search, makes=makes)
        heard_as.only_finds, heard_as.is_repeatable = only_finds, fields.get("repeatable", False)
        heard_as.about = _as_a_phrase(fields.get("about", ""), self._settings.values["language"])
        return heard_as

    def _implied_value(self, text: Text, reader: ValueType) -> Any:
        value: Any = str(text)
        if reader.kind == "yesno":
            value = FLAGS.get(value.lower(), value)
        elif reader.kind in (
            "number",
            "ordinal",
            "scale",
            "money",
            "duration",
        ) and NUMBER.fullmatch(value):
            value = plain_number(Fraction(value))
        is_now = reader.kind == "when" and value == "now"
        if not is_now and (advice := objection_to(value, reader)) is not None:
            self._checker.report(text.place, f"'{text}' is no value of this slot", advice)
        return value

    def _level(self, fields: Section, *, has_slots: bool) -> str:
        level: str = self._settings.values["confirm"]
        if "confirm" not in self._settings.given:
            level = fields.get("confirm", level)
        if not has_slots and not fields.keys() & {"confirm", "recap", "announce"}:
            level = "none"  # there is nothing that could have been misheard
        least: str = fields.get("confirm_at_least", "none")
        return max(level, least, key=schema.LEVELS.index)

    def _slot(self, name: Text, fields: Section, scope: Scope) -> Slot | None:
        checker = self._checker
        if name in (*self._outcomes.memory, *self._settings.values, "result", "via", "context"):
            advice = "Rename the slot, or the setting or memory of that name."
            checker.report(name.place, f"the name '{name}' is taken", advice)
        kind = self._type_of(name, fields)
        default = checker.expression(fields.get("default"), scope)
        prompts = [checker.template(text, scope) for text in fields.get("ask", ())]
        refusals = checker.reply(fields.get("refuse"), scope)
        confirmation = checker.reply(fields.get("confirm"), scope)
        narrowings = checker.reply(fields.get("narrow"), scope)
        for case in (case for case in fields.get("narrow", ()) if "if" not in case):
            advice = "Say when the value is too broad, such as: if: not has_time(when)"
            checker.report(case.place, "this question needs an 'if'", advice)
        if kind is None:
            return None
        slot = Slot(
            name=str(name),
            type=kind,
            is_list=fields.get("many", False),
            is_required=not fields.get("optional") and "default" not in fields,
            allows_any=fields.get("any", False),
            default=default,
            prompts=prompts,
            refusals=refusals,
            confirmation=confirmation,
            is_secret=fields.get("secret", False),
            echo=checker.reply(fields.get("echo"), scope),
            narrowings=narrowings,
        )
        if default:
            self._check_default(default, slot)
        return slot

    def _type_of(self, slot: Text, fields: Section) -> Type | None:
        if "offer" in fields:
            return Type(Listed(str(slot), []))  # no words give it a value
        types = [*self._types.types, *BUILT_IN]
        if "type" in fields or slot in types:
            return self._types.find(fields.get("type", slot))
        near = nearest(slot, types)
        advice = f"Should it have the type '{near}'?" if near else suggest(slot, types)
        cause = f"the slot '{slot}' needs a 'type', since no type has its name"
        self._checker.report(slot.place, cause, advice)
        return None

    def _check_default(self, default: Expression, slot: Slot) -> None:
        report = self._checker.report
        for name in sorted(default.names.difference(self._scope.names)):
            hint = "Use a constant, a setting or the memory, or make this slot optional."
            report(default.place, f"a default cannot use the slot '{name}'", hint)
        if not default.names <= self._settings.values.keys():
            return
        constant = None
        with suppress(AuthorError):  # it calls a function that needs a conversation
            constant = default(self._settings.values)
        for value in constant if slot.is_list and isinstance(constant, list) else [constant]:
            if value is None or (slot.allows_any and value == ANY):
                continue
            if (advice := objection_to(value, slot.type.reader)) is not None:
                cause = f"the default {value!r} is no value of the type '{slot.type.reader.name}'"
                report(default.place, cause, advice)


def _as_a_phrase(about: str, language: str) -> str:
    """ "Book a room." is to stand inside a question."""
    phrase, spelling = about.strip().rstrip("."), load_language(language).orthography
    is_a_mere_capital = phrase[1:2].islower() and not spelling.capitalises_nouns
    return phrase[0].lower() + phrase[1:] if is_a_mere_capital else phrase
