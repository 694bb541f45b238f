"""Turns a request and the values that were found for its slots into acts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from nlu.understanding.acts.reconciling import are_rivals, reconcile
from nlu.understanding.candidates.candidate import Filling, Fillings, Group, Role, Setting
from nlu.understanding.clauses.clause import Clause, Site
from nlu.understanding.context import Act, Values
from nlu.understanding.domain import Slot
from nlu.understanding.examples.profiles import TaskProfile
from nlu.values.base import ValueType

_QUANTITIES = ("number", "money", "duration", "scale")
_ANOTHER_DAY = ("days", "weekday", "day", "weeks")


def unmet_demands(group: Group, profile: TaskProfile, fillings: Fillings) -> Iterator[Act]:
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
        sites = clause.sites if clause.mood in ("request", "fragment") else ()
        demands = (_demand(site, clause, profile) for site in sites if site not in taken)
        yield from (Act("unmet", value=demand) for demand in demands if demand)


def _demand(site: Site, clause: Clause, profile: TaskProfile) -> str:
    """Whether a value that no slot took asks for a later time, or for several of a thing."""
    node, root = site.node, clause.root
    if node is root.child("time") and (node.child("later") or any(map(node.number, _ANOTHER_DAY))):
        return "later"
    thing = root.child("theme")
    is_counted = thing is not None and node is thing.child("count") and node.value != 1
    return "several" if is_counted and site.governor in profile.words else ""


def unknown_names(group: Group, profile: TaskProfile, asked: Slot | None) -> Iterator[Act]:
    """Words that stand where a name should, but that no table has. A search reports its own."""
    fillings = [filling for role in group for filling in role.fillings]
    settled = {*(f.slot for f in fillings if not f.slot.is_list), *(f.site for f in fillings)}
    for role in () if profile.table else group:
        for slot, site in _places(role, profile, asked):
            is_a_name = site.unlisted or (site.node.value is None and not slot.type.typed)
            has_names = slot.type.names or slot.type.kind == "thing"
            if has_names and is_a_name and not site.is_negated and settled.isdisjoint((slot, site)):
                settled.update((slot, site))
                yield Act("unknown", slot=slot.name, value=role.clause.wording_of(site))


def _places(role: Role, profile: TaskProfile, asked: Slot | None) -> Iterator[tuple[Slot, Site]]:
    clause, names = role.clause, [site for site in role.clause.fillers if site.unlisted]
    yield from role.alignment.unknown
    yield from ((asked, s) for s in names if asked and clause.is_bare and not s.is_weak)
    for item in (f for f in role.fillings if f.slot.is_list and "AND" in clause.heads):
        others = (site for site in (*profile.foreign(clause), *names) if not site.host)
        yield from ((item.slot, s) for s in others if s.role in (item.site.role, "theme"))


def implied_acts(profile: TaskProfile, fillings: Fillings) -> Iterator[Act]:
    """Values that follow from how others were put: to be somewhere "by nine" is to arrive then."""
    for slot in profile.slots.values():
        signs = [
            (len(words - {filling.site.role}), at, value)
            for at, filling in enumerate(fillings)
            for value, last, words in slot.signs
            if filling.slot.name == last and words <= {*filling.clause.heads, filling.site.role}
        ]
        if signs and all(filling.slot is not slot for filling in fillings):
            yield Act("inform", slot=slot.name, value=max(signs)[-1])


def value_acts(fillings: Fillings, profile: TaskProfile, old: Values) -> list[Act]:
    acts: dict[Slot, list[Act]] = {filling.slot: [] for filling in fillings}
    earlier: dict[ValueType, Any] = {}  # by type, the value of its last slot so far
    fillings = [*(_with_what_is_lent(*pair) for pair in pairwise(fillings)), *fillings[-1:]]
    for slot in profile.slots_in_order:
        if mine := [filling for filling in fillings if filling.slot is slot]:
            teller = _SlotTeller(slot, old.get(slot.name), earlier.get(slot.type), mine[0].setting)
            acts[slot] = list(teller.acts(mine))
        given = (act.value for act in acts.get(slot, ()) if act.act == "inform")
        earlier[slot.type] = next(given, old.get(slot.name))
    return [act for each in acts.values() for act in each]


def _with_what_is_lent(first: Filling, second: Filling) -> Filling:
    are_a_pair = first.slot is not second.slot and (kind := first.slot.type) is second.slot.type
    return replace(first, found=kind.lend(second.found, first.found)) if are_a_pair else first


@dataclass
class _SlotTeller:
    """Makes the acts for one slot."""

    slot: Slot
    old: Any
    #: The value of the slot of the same type before this one, if there is one.
    earlier: Any
    setting: Setting

    def acts(self, fillings: Fillings) -> Iterator[Act]:
        if any(filling.found.is_implied for filling in fillings):  # "I never read Emma. Get it."
            fillings = [each for each in fillings if each.standing or not each.is_refused]
        given = [filling for filling in fillings if not filling.is_refused]
        refused = [value for f in fillings if f.is_refused for value in f.found.values]
        for value in refused:
            yield Act("reject", slot=self.slot.name, value=self._settle(value))
        if given:
            yield (self._list_act if self.slot.is_list else self._value_act)(given, refused)

    def _settle(self, value: Any) -> Any:
        return self.slot.type.settle_after(value, self.old, self.earlier, self.setting.parse.scene)

    def _value_act(self, given: Fillings, refused: Sequence[Any]) -> Act:
        filling, assumed = reconcile(given)
        found = filling.found
        remaining = [value for value in found.values if value not in refused] or found.values
        values = list(dict.fromkeys(self._shift(self._settle(v), filling.site) for v in remaining))
        question = self.setting.context.last("choose")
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
        marks = site.marks | site.phrase.marks
        sign = ("ADDED" in marks) - ("SUBTRACTED" in marks)
        here, _ = self.setting.context.positions.get(self.slot.type.name, (None, None))
        start = here if self.old is None else self.old
        if sign and self.slot.type.kind in _QUANTITIES and isinstance(start, int | float):
            return round(start + sign * value, 9)  # 0.1 + 0.2 is to be 0.3
        return value

    def _list_act(self, given: Fillings, refused: Sequence[Any]) -> Act:
        last_repair = max((at for at, f in enumerate(given) if f.is_repair), default=0)
        given = [*given[: max(0, last_repair - 1)], *given[last_repair:]]
        items = [self.slot.type.settle(f.found.values[0], None, f.parse.scene) for f in given]
        name = "add" if self.old and (refused or self._adds(given)) else "inform"
        is_unsure = any(each.is_a_guess or len(each.found.values) > 1 for each in given)
        return Act(name, None, self.slot.name, [*dict.fromkeys(items)], doubtful=is_unsure or None)

    def _adds(self, given: Fillings) -> bool:
        """Items join an open list, unless they come as a correction or as a new answer."""
        words = {head for filling in given for head in filling.clause.heads}
        corrects = any(f.clause.corrects for f in given) or bool(words & {"ONLY", "only", "just"})
        is_anew = corrects or given[0].is_asked
        return not self.setting.context.is_finished and ("also" in words or not is_anew)
