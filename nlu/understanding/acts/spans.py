"""One phrase can give both a task's start and its end or length: "April 3-6", "for three days"."""

from dataclasses import replace
from datetime import MAXYEAR, timedelta
from typing import Any

from nlu.understanding.acts.reconciling import reconcile
from nlu.understanding.candidates.candidate import Fillings, Group
from nlu.understanding.context import Act, Values
from nlu.understanding.examples.profiles import ENDING_ROLES, TaskProfile
from nlu.values.periods import Period
from nlu.values.quantities import length_of

_SECONDS_PER_DAY, _MOST_YEARS = 86_400, 10


def with_spans(acts: list[Act], group: Group, task: TaskProfile, old: Values) -> list[Act]:
    (start, other), days = task.span, _days_wanted(group)
    if any(act.slot == other.name for act in acts):
        return acts
    given = next((act for act in acts if act.act == "inform" and act.slot == start.name), None)
    own = [f for role in group for f in role.fillings if f.slot is start and not f.is_refused]
    ends = [each for each in own if each.site.role in ENDING_ROLES]
    starts, is_a_stay = [each for each in own if each not in ends], other.type.kind == "number"
    first, last = given.value if given else old.get(start.name), None
    if given and is_a_stay and ends and (starts or ends[0].site.role != "to"):
        scene = own[0].parse.scene
        first = start.type.settle(_moment(starts), None, scene) if starts else old.get(start.name)
        last = start.type.settle_after(_moment(ends), None, first, scene)
    elif given and own and _moment(own).is_a_stretch:  # "next week" leaves the day open
        first, _, last = str(given.value).partition("/")
    begin, end = Period.parse(first), Period.parse(last)
    if given and begin and end:
        length = (end.start.date() - begin.start.date()).days
        second = replace(given, slot=other.name, value=length if is_a_stay else str(end))
        return [*(a for a in acts if a is not given), replace(given, value=str(begin)), second]
    value: int | str = days * is_a_stay
    if days and not is_a_stay and begin and not begin.end and not task.slots_of("duration"):
        is_in_range = begin.start.year <= MAXYEAR - _MOST_YEARS
        value = is_in_range and str((begin.start + timedelta(days)).date())
    return [*acts, Act("inform", slot=other.name, value=value)] if value else acts


def _days_wanted(group: Group) -> int:
    wishes = (r for r in group if r.profile or r.clause.is_bare or r.clause.mood == "request")
    for site in (site for role in wishes for site in role.clause.sites if site.head == "DURATION"):
        months, seconds = length_of(site.node) if site.role in ("for", "theme") else (0, 0)
        days, rest = divmod(seconds, _SECONDS_PER_DAY)
        if 0 < days <= 365 * _MOST_YEARS and not (months or rest or site.is_negated):
            return int(days)
    return 0


def _moment(parts: Fillings) -> Any:
    return reconcile(parts)[0].found.values[0]
