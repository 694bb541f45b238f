"""One phrase can give both a task's start and its end or length: "April 3-6", "for three days"."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import MAXYEAR, timedelta
from typing import Any

from nlu.understanding.acts.reconciling import reconcile
from nlu.understanding.candidates.candidate import Filling, Role
from nlu.understanding.context import Act
from nlu.understanding.examples.profiles import ENDING_ROLES, TaskProfile
from nlu.values.base import Scene
from nlu.values.periods import Period
from nlu.values.quantities import length_of
from nlu.values.times import Moment

_SECONDS_PER_DAY, _MOST_YEARS = 86_400, 10


@dataclass
class Spans:
    group: Sequence[Role]
    profile: TaskProfile
    fillings: Sequence[Filling]
    old: Mapping[str, Any]
    scene: Scene

    def completed(self, acts: list[Act]) -> list[Act]:
        start, other = self.profile.stay or self.profile.span or ("", "")
        if not start or any(act.slot == other for act in acts):
            return acts
        given = next((act for act in acts if act.act == "inform" and act.slot == start), None)
        rest = [act for act in acts if act is not given]
        if given and (ends := self._both_ends(given)):
            first, last = ends
            days = (last.start.date() - first.start.date()).days
            second = replace(given, slot=other, value=days if self.profile.stay else str(last))
            return [*rest, replace(given, value=str(first)), second]
        value = self._days_wanted()
        if value and not self.profile.stay:
            return [*acts, *self._end_after(value, given.value if given else self.old.get(start))]
        return [*acts, Act("inform", slot=other, value=value)] if value else acts

    def _both_ends(self, given: Act) -> tuple[Period, Period] | None:
        """If both were named. "Next week" leaves the day open."""
        own = [f for f in self.fillings if f.slot.name == given.slot and not f.is_refused]
        ends = [f for f in own if f.site.role in ENDING_ROLES]
        starts = [f for f in own if f not in ends]
        if self.profile.stay and ends and (starts or ends[0].site.role != "to"):
            kind, first = ends[0].slot.type, self.old.get(given.slot or "")
            first = kind.settle(_moment(starts), None, self.scene) if starts else first
            last = kind.settle_after(_moment(ends), None, first, self.scene)
        elif own and _moment(own).is_a_stretch:
            first, _, last = str(given.value).partition("/")
        else:
            return None
        one, other = Period.parse(first), Period.parse(last)
        return (one, other) if one and other else None

    def _days_wanted(self) -> int:
        wishes = (
            r.clause
            for r in self.group
            if r.profile or r.clause.is_bare or r.clause.survey.mood == "request"
        )
        for site in (site for clause in wishes for site in clause.survey.sites()):
            is_a_length = site.node.head == "DURATION" and site.role in ("for", "theme")
            months, seconds = length_of(site.node) if is_a_length else (0, 0)
            days, rest = divmod(seconds, _SECONDS_PER_DAY)
            if 0 < days <= 365 * _MOST_YEARS and not (months or rest or site.is_negated):
                return int(days)
        return 0

    def _end_after(self, days: int, start: Any) -> list[Act]:
        assert self.profile.span
        takes_lengths = any(s.type.kind == "duration" for s in self.profile.task.slots.values())
        period = None if takes_lengths else Period.parse(start)
        if period is None or period.end or period.start.year > MAXYEAR - _MOST_YEARS:
            return []
        last_day = (period.start + timedelta(days)).date()
        return [Act("inform", slot=self.profile.span[1], value=last_day.isoformat())]


def _moment(parts: Sequence[Filling]) -> Moment:
    moment: Moment = reconcile(parts)[0].found.values[0]
    return moment
