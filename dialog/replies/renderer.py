"""Fills in a domain's templates and works out its conditions, for one turn."""

import logging
import re
import string
from collections.abc import Callable, Mapping
from datetime import datetime
from functools import partial
from typing import Any

from dialog.domain.expressions import FUNCTIONS, Expression, Functions
from dialog.domain.model import Domain, Type
from dialog.domain.templates import Case, Placeholder, Reply, Template
from dialog.replies.wording import Wording
from nlu.caching import cached_property
from nlu.meaning.viewpoint import load_viewpoint
from nlu.mistakes import AuthorError, Mistake, suggest
from nlu.values.base import ANY
from nlu.values.scale import Scale
from nlu.values.times import Period

log = logging.getLogger("uptake")
_DOUBLE_STOP = re.compile(r"(?<=[!?])\.$")  # after a name such as "Help!"
_NO_TYPES: Mapping[str, Type] = {}


class Renderer:
    def __init__(
        self,
        domain: Domain,
        now: datetime,
        names: Callable[[], Mapping[str, Any]],
        said: dict[str, int] | None = None,
    ) -> None:
        """`names` gives the settings and the memory as they are at the moment.

        `said` has, for texts that take turns, how far they have come.
        """
        self._said = {} if said is None else said
        self._domain, self._now, self._names = domain, now, names
        self.wording = Wording(domain.settings["language"], domain.currency, domain.labels)
        #: An author's mistake that shows only now must not cost the user the conversation.
        self.mistakes: list[Mistake] = []
        self._being_said: set[Type] = set()

    def evaluate(
        self, expression: Expression, names: Mapping[str, Any], otherwise: Any = None
    ) -> Any:
        if expression.sole_name and expression.sole_name in names:
            return names[expression.sole_name]
        try:
            return expression({**self._names(), **names}, self._functions)
        except AuthorError as error:
            for mistake in error.mistakes:
                self.note(mistake)
            return otherwise

    def note(self, mistake: Mistake) -> None:
        log.warning("%s", mistake)
        self.mistakes.append(mistake)

    def reply(
        self, reply: Reply, names: Mapping[str, Any], types: Mapping[str, Type] = _NO_TYPES
    ) -> str:
        for case in reply:
            if case.condition is None or self.evaluate(case.condition, names):
                return self.text(self._in_turn(case), names, types)
        return ""

    def _in_turn(self, case: Case) -> Template:
        if not case.alternatives:
            return case.template
        texts, key = [case.template, *case.alternatives], case.template.source
        at = self._said.get(key, 0) % len(texts)
        self._said[key] = at + 1
        return texts[at]

    def text(
        self, template: Template, names: Mapping[str, Any], types: Mapping[str, Type] = _NO_TYPES
    ) -> str:
        def show(placeholder: Placeholder) -> str:
            expression, form = placeholder.expression, placeholder.form
            text = self.value(
                self.evaluate(expression, names), types.get(expression.sole_name or "")
            )
            return self.wording.declined(text, form) if text and form else text

        def join(before: str, text: str, placeholder: Placeholder) -> tuple[str, str]:
            expression = placeholder.expression
            kind = types.get(expression.sole_name or "")
            is_a_time = (
                kind.reader.kind == "when" if kind else expression.source.startswith("when(")
            )
            text = self.wording.day_after(before, text) if is_a_time else text
            return self.wording.with_article_for(before, text), text

        return _DOUBLE_STOP.sub("", template.render(show, join))

    def built_in(self, name: str, /, **parts: object) -> str:
        return self.text(self._domain.replies[name], parts)

    def phrase(self, name: str, /, **parts: object) -> str:
        """One of the domain's own, for its actions."""
        if name not in (phrases := self._domain.phrases):
            raise ValueError(f"there is no phrase '{name}'. {suggest(name, phrases)}")
        return self.reply(phrases[name], parts)

    def value(self, value: Any, kind: Type | None = None, conjunction: str = "and") -> str:
        wording = self.wording
        if value is None:
            return ""
        if isinstance(value, list):
            items = [self.value(item, kind) for item in value]
            return wording.join(items, conjunction) or wording.phrase("empty_list")
        if kind and value == ANY and kind.reader.kind not in ("text", "name"):
            return wording.phrase("any", wording.slot(kind.reader.name))
        if kind and kind.say and kind not in self._being_said:
            self._being_said.add(kind)
            text = self.reply(kind.say, {kind.reader.name: value})
            self._being_said.remove(kind)
            return text
        if kind and isinstance(value, str) and value in kind.said:
            return kind.said[value]
        if isinstance(value, bool):
            return self.built_in("answer_yes" if value else "answer_no").rstrip(".").lower()
        if (
            kind
            and not isinstance(value, dict)
            and (formatter := self._formatters.get(kind.reader.kind))
        ):
            return formatter(value)
        return wording.number(value) if isinstance(value, int | float) else str(value)

    @cached_property
    def _formatters(self) -> dict[str, Callable[[Any], str]]:
        wording = self.wording
        return {
            "number": wording.number,
            "ordinal": wording.ordinal,
            "money": wording.money,
            "duration": wording.duration,
            "when": partial(wording.when, now=self._now),
        }

    @cached_property
    def _functions(self) -> Functions:
        types, language = self._domain.types, self._domain.settings["language"]
        scales = {name: t.reader for name, t in types.items() if isinstance(t.reader, Scale)}
        return {
            **dict.fromkeys(("yesno", "name", "code", "text"), self.value),
            **self._formatters,
            "turned": lambda text: load_viewpoint(language).turned(str(text or "")),
            "calendar_day": lambda when: self.wording.calendar_day(_period(when).start),
            **{name: partial(self.value, kind=kind) for name, kind in self._domain.types.items()},
            "all_of": self.value,
            "one_of": partial(self.value, conjunction="or"),
            "lowest": lambda name: scales[name].lowest,
            "highest": lambda name: scales[name].highest,
            "days_until": lambda when: (_period(when).start.date() - self._now.date()).days,
            "is_past": lambda when: _period(when).is_over(self._now),
            "has_time": lambda when: _period(when).has_time,
            "is_listed": lambda name, value: value in types[name].listed,
            "capitalised": string.capwords,
            **FUNCTIONS,
        }


def _period(when: Any) -> Period:
    if period := Period.parse(when):
        return period
    raise ValueError(f"{when!r} is not a date or a time")
