"""Answers to an either-or question that point at an option without naming it."""

from collections.abc import Sequence
from typing import Any

from nlu.understanding.clauses.clause import Clause

_FIRST, _LAST = {"FORMER"}, {"LATTER", "LAST"}
_HIGHEST, _LOWEST = {"HIGHER", "TOP", "UP"}, {"LOWER", "BOTTOM", "DOWN"}


def chosen_option(clause: Clause, options: Sequence[Any]) -> Any:
    """Read "the latter", "the upper one" and "the second one". None for anything else."""
    if clause.move or clause.is_question or not options:
        return None
    nodes = list(clause.root.walk())
    if (heads := {node.head for node in nodes}) & {"NOT", "negated"}:
        return None
    for node in nodes:
        if (rank := node.number("rank")) is not None:
            is_position = node.head == "ONE" and rank not in options
            return options[int(rank) - 1] if is_position and 0 < rank <= len(options) else None
    if any(node.value is not None for node in nodes):
        return None
    if heads & (_FIRST | _LAST):
        return options[0 if heads & _FIRST else -1]
    if heads & (_HIGHEST | _LOWEST) and all(isinstance(option, int | float) for option in options):
        return max(options) if heads & _HIGHEST else min(options)
    return None
