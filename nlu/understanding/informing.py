"""Turns a request and the values that were found for its slots into acts."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from nlu.understanding.acts import Act, Context
from nlu.understanding.clauses import Clause
from nlu.understanding.domain import Slot
from nlu.understanding.filling import Filling, reconcile
from nlu.understanding.patterns import TaskProfile
from nlu.understanding.survey import Site
from nlu.values.base import Scene

_QUANTITIES = ("number", "money", "duration")
_ANOTHER_DAY = ("days", "weekday", "day", "weeks")


def opening_acts(
    matched: Sequence[Clause], profile: TaskProfile, fillings: Sequence[Filling]
) -> Iterator[Act]:
    """The request itself, and a warning of what it asks that the task has no slot for."""
    is_vague = bool(matched) and not fillings and all(_is_vague(c, profile) for c in matched)
    yield Act("start", doubtful=is_vague or None)
    taken = {filling.site for filling in fillings}
    for clause in matched:
        if clause.survey.mood == "request" and clause.match and not profile.only_tells:
            sites = (*clause.survey.words, *(each.site for each in clause.survey.candidates))
            demands = (_demand(site, clause, profile) for site in sites if site not in taken)
            yield from (Act("unmet", value=demand) for demand in demands if demand)


def _is_vague(clause: Clause, profile: TaskProfile) -> bool:
    """It has some of a task's words, and is about something that the task does not know."""
    is_about_else = any(site.role == "theme" for site in profile.foreign(clause.survey))
    return is_about_else and clause.match is not None and not clause.match.is_complete


def _demand(site: Site, clause: Clause, profile: TaskProfile) -> str:
    """Whether a value that no slot took asks for a later day, or for several of a thing."""
    node, root = site.node, clause.survey.root
    if node is root.child("time") and any(map(node.number, _ANOTHER_DAY)):
        return "later"
    thing = root.child("theme")
    is_counted = thing is not None and node is thing.child("count") and node.value != 1
    return "several" if is_counted and profile.has_word(site.governor) else ""


def value_acts(
    fillings: Sequence[Filling], old_values: Mapping[str, Any], context: Context, scene: Scene
) -> Iterator[Act]:
    for slot in dict.fromkeys(filling.slot for filling in fillings):
        old = old_values.get(slot.name)
        mine = [filling for filling in fillings if filling.slot is slot]
        for filling in mine:
            _reread_bare_no(filling, old)
        given = [filling for filling in mine if not filling.site.is_negated]
        refused = [value for f in mine if f.site.is_negated for value in f.found.values]
        for value in refused:
            yield Act("reject", slot=slot.name, value=slot.type.settle(value, old, scene))
        if given and slot.is_list:
            is_open = not context.is_finished and slot.name not in context.asked()
            adds = bool(old) and (bool(refused) or _adds(given, by_default=is_open))
            yield _list_act("add" if adds else "inform", slot, given, scene)
        elif given:
            yield _value_act(slot, given, refused, old, context, scene)


def _reread_bare_no(filling: Filling, old: Any) -> None:
    """Typed without its comma, "no Berlin" is a correction. "No onions" is not."""
    is_fragment = filling.clause.survey.mood == "fragment" and filling.site.role == "theme"
    if is_fragment and filling.site.node.has("det", "no") and not filling.slot.is_list:
        filling.site.is_negated = old in filling.found.values


def _value_act(
    slot: Slot,
    given: Sequence[Filling],
    refused: Sequence[Any],
    old: Any,
    context: Context,
    scene: Scene,
) -> Act:
    filling, assumed = reconcile(given)
    found, node = filling.found, filling.site.node
    remaining = [value for value in found.values if value not in refused] or found.values
    values = list(dict.fromkeys(slot.type.settle(value, old, scene) for value in remaining))
    sign = node.has("mod", "ADDED") - node.has("mod", "SUBTRACTED")
    if sign and slot.type.kind in _QUANTITIES and isinstance(old, int | float):
        values = [round(old + sign * value, 9) for value in values]  # 0.1 + 0.2 is to be 0.3
    question = context.last("choose")
    if question and len(offered := [v for v in values if v in (question.options or ())]) == 1:
        values = offered
    return Act(
        "inform",
        slot=slot.name,
        value=values[0],
        options=values if len(values) > 1 else None,
        doubtful=filling.is_doubtful or assumed is not None or None,
        via=list(found.via) or None,
        assumed=assumed,
        unit=found.unit or None,
    )


def _adds(given: Sequence[Filling], by_default: bool) -> bool:
    words = {head for filling in given for head in filling.clause.survey.heads}
    is_anew = any(f.clause.corrects for f in given) or bool(words & {"ONLY", "only", "just"})
    return "also" in words or (by_default and not is_anew)


def _list_act(name: str, slot: Slot, given: Sequence[Filling], scene: Scene) -> Act:
    last_repair = max((at for at, f in enumerate(given) if f.site.is_repair), default=0)
    given = [*given[: max(0, last_repair - 1)], *given[last_repair:]]
    items = [slot.type.settle(f.found.values[0], None, scene) for f in given]
    doubtful = any(f.is_doubtful or len(f.found.values) > 1 for f in given) or None
    return Act(name, slot=slot.name, value=list(dict.fromkeys(items)), doubtful=doubtful)
