"""Hands the details that a domain declares once to each task that can answer them."""

import re
from collections.abc import Mapping
from copy import copy
from typing import Any

from dialog.domain.checker import Checker
from dialog.files.documents import Fields, Text, text_at


def with_shared_details(document: Any, checker: Checker) -> Mapping[Text, Any]:
    """The tasks. Each gets the details whose text names no slot that it lacks."""
    tasks = {name: copy(fields) for name, fields in document.get("tasks", {}).items()}
    slots = {name: _names_in(fields, document) for name, fields in tasks.items()}
    for name, detail in document.get("details", {}).items():
        needed = _names_used(detail.get("say", ())) & set[str]().union(*slots.values())
        able = [fields for task, fields in tasks.items() if needed <= slots[task]]
        if not able:
            cause = f"no task has all the slots that the detail '{name}' speaks of"
            checker.report(name.place, cause, "Move it under the task that it belongs to.")
        for fields in able:
            own = copy(fields.get("details", Fields()))
            own.setdefault(name, detail)
            fields[text_at(name.place, "details")] = own
    return tasks


def _names_in(task: Any, document: Any) -> set[str]:
    table = document.get("tables", {}).get(task.get("search"), {})
    return {*task.get("slots", ()), *table.get("columns", ())}


def _names_used(reply: Any) -> set[str]:
    """In its conditions and placeholders, but not as a field of something else."""
    cases = [
        {"say": each} if isinstance(each, str) else each
        for each in ([reply] if isinstance(reply, str) else reply)
    ]
    placeholders = (each for case in cases for each in re.findall(r"\{.*?\}", case.get("say", "")))
    code = " ".join([*placeholders, *(case.get("if", "") for case in cases)])
    return set(re.findall(r"(?<![.\w'\"])\w+", code))
