"""Turns a request and the values that were found for its slots into acts."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from nlu.understanding.acts.reconciling import are_rivals, reconcile
from nlu.understanding.candidates.candidate import Filling, Role
from nlu.understanding.clauses.clause import Clause
from nlu.understanding.clauses.survey import Site
from nlu.understanding.context import Act, Context
from nlu.understanding.domain import Slot
from nlu.understanding.examples.profiles import TaskProfile
from nlu.values.base import Scene, ValueType

_QUANTITIES = ("number", "money", "duration", "scale")
_ANOTHER_DAY = ("days", "weekday", "day", "weeks")


def unmet_demands(
    group: Sequence[Role], profile: TaskProfile, fillings: Sequence[Filling]
) -> Iterator[Act]:
    """What a request asks that its task has no slot for."""
    if profile.only_tells:
        return
    recurs = any(n.head == "RECURRING" for role in group for n in role.clause.graph.walk())
    if recurs and not profile.table and "RECURRING" not in profile.vocabulary:
        yield Act("unmet", value="repeated")
    if not profile.table and any(are_rivals(*pair) for pair in pairwise(fillings)):
        yield Act("unmet", value="several")
    taken = {filling.site for filling in fillings}
    for clause in (role.clause for role in group if role.is_request):
        sites = clause.survey.sites() if clause.survey.mood in ("request", "fragment") else ()
        demands = (_demand(site, clause, profile) for site in sites if site not in taken)
        yield from (Act("unmet", value=demand) for demand in demands if demand)


def _demand(site: Site, clause: Clause, profile: TaskProfile) -> str:
    """Whether a value that no slot took asks for a later time, or for several of a thing."""
    node, root = site.node, clause.survey.root
    if node is root.child("time") and (node.child("later") or any(map(node.number, _ANOTHER_DAY))):
        return "later"
    thing = root.child("theme")
    is_counted = thing is not None and node is thing.child("count") and node.value != 1
    return "several" if is_counted and profile.has_word(site.governor) else ""


def implied_acts(profile: TaskProfile, fillings: Sequence[Filling], scene: Scene) -> Iterator[Act]:
    """Values that follow from how others were put: to be somewhere "by nine" is to arrive then."""
    for name, slot in profile.slots.items():
        signs = [
            (len(words - {filling.site.role}), at, value)
            for at, filling in enumerate(fillings)
            for value, last, words in slot.signs
            if filling.slot.name == last
            and words <= {*filling.clause.survey.heads, filling.site.role}
        ]
        if signs and all(filling.slot is not slot.slot for filling in fillings):
            yield profile.settled(Act("inform", slot=name, value=max(signs)[-1]), scene)


def value_acts(
    fillings: Sequence[Filling],
    slots: Iterable[Slot],
    old_values: Mapping[str, Any],
    restates: bool,
    context: Context,
    scene: Scene,
) -> list[Act]:
    """With `restates`, lists begin afresh."""
    acts: dict[Slot, list[Act]] = {filling.slot: [] for filling in fillings}
    earlier: dict[ValueType, Any] = {}  # by type, the value of its last slot so far
    fillings = [*(_with_what_is_lent(*pair) for pair in pairwise(fillings)), *fillings[-1:]]
    if restates:
        old_values = {name: old for name, old in old_values.items() if not isinstance(old, list)}
    for slot in slots:
        value = old = old_values.get(slot.name)
        if slot in acts:
            mine = [filling for filling in fillings if filling.slot is slot]
            teller = _SlotTeller(slot, old, earlier.get(slot.type), context, scene)
            acts[slot] = list(teller.acts(mine))
            value = next((act.value for act in acts[slot] if act.act == "inform"), old)
        earlier[slot.type] = value
    return [act for each in acts.values() for act in each]


def _with_what_is_lent(first: Filling, second: Filling) -> Filling:
    if first.slot is second.slot or first.slot.type is not second.slot.type:
        return first
    return replace(first, found=first.slot.type.lend(second.found, first.found))


@dataclass
class _SlotTeller:
    """Makes the acts for one slot."""

    slot: Slot
    old: Any
    #: The value of the slot of the same type before this one, if there is one.
    earlier: Any
    context: Context
    scene: Scene

    def acts(self, fillings: Sequence[Filling]) -> Iterator[Act]:
        if any(filling.found.is_implied for filling in fillings):  # "I never read Emma. Get it."
            fillings = [each for each in fillings if each.standing or not each.is_refused]
        given = [filling for filling in fillings if not filling.is_refused]
        refused = [value for f in fillings if f.is_refused for value in f.found.values]
        for value in refused:
            yield Act("reject", slot=self.slot.name, value=self._settle(value))
        if given:
            yield (self._list_act if self.slot.is_list else self._value_act)(given, refused)

    def _settle(self, value: Any) -> Any:
        return self.slot.type.settle_after(value, self.old, self.earlier, self.scene)

    def _value_act(self, given: Sequence[Filling], refused: Sequence[Any]) -> Act:
        filling, assumed = reconcile(given)
        found = filling.found
        remaining = [value for value in found.values if value not in refused] or found.values
        values = list(dict.fromkeys(self._shift(self._settle(v), filling.site) for v in remaining))
        question = self.context.last("choose")
        if question and len(offered := [v for v in values if v in (question.options or ())]) == 1:
            values = offered
        return Act(
            "inform",
            slot=self.slot.name,
            value=list(values[0]) if isinstance(values[0], tuple) else values[0],
            options=values if len(values) > 1 else None,
            doubtful=filling.is_a_guess or assumed is not None or None,
            via=list(found.via) or None,
            assumed=assumed,
            unit=found.unit or None,
        )

    def _shift(self, value: Any, site: Site) -> Any:
        """Read "ten more" against what the slot holds, or where things stand on its scale."""
        phrase = site.parent.node if site.parent and site.role == "count" else site.node
        marks = {mark.head for node in (site.node, phrase) for mark in node.children("mod")}
        sign = ("ADDED" in marks) - ("SUBTRACTED" in marks)
        here, _ = self.scene.positions.get(self.slot.type.name, (None, None))
        start = here if self.old is None else self.old
        if sign and self.slot.type.kind in _QUANTITIES and isinstance(start, int | float):
            return round(start + sign * value, 9)  # 0.1 + 0.2 is to be 0.3
        return value

    def _list_act(self, given: Sequence[Filling], refused: Sequence[Any]) -> Act:
        last_repair = max((at for at, f in enumerate(given) if f.is_repair), default=0)
        given = [*given[: max(0, last_repair - 1)], *given[last_repair:]]
        items = [self.slot.type.settle(f.found.values[0], None, self.scene) for f in given]
        return Act(
            "add" if self.old and (refused or self._adds(given)) else "inform",
            slot=self.slot.name,
            value=list(dict.fromkeys(items)),
            doubtful=any(f.is_a_guess or len(f.found.values) > 1 for f in given) or None,
        )

    def _adds(self, given: Sequence[Filling]) -> bool:
        """Items join an open list, unless they come as a correction or as a new answer."""
        words = {head for filling in given for head in filling.clause.survey.heads}
        corrects = any(f.clause.corrects for f in given) or bool(words & {"ONLY", "only", "just"})
        is_anew = corrects or self.slot.name in self.context.asked()
        return not self.context.is_finished and ("also" in words or not is_anew)
