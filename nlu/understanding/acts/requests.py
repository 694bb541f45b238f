"""The acts of the clauses that belong to one task."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from nlu.understanding.acts.informing import implied_acts, unmet_demands, value_acts
from nlu.understanding.acts.moves import Move
from nlu.understanding.acts.precedent import Precedent
from nlu.understanding.acts.reconciling import one_by_one
from nlu.understanding.acts.spans import Spans
from nlu.understanding.acts.unknown import unknown_names
from nlu.understanding.candidates.candidate import Filling, Role
from nlu.understanding.context import Act, Context, for_task
from nlu.understanding.domain import Slot
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.scoring.confidence import Verdict
from nlu.understanding.scoring.roles import only_asks_about, wants_something_else
from nlu.values.base import ANY


class Request:
    def __init__(
        self,
        group: Sequence[Role],
        profile: TaskProfile,
        verdict: Verdict,
        context: Context,
        last: Precedent,
    ) -> None:
        self._group, self._profile, self._verdict = group, profile, verdict
        self._context, self._last, self._scene = context, last, verdict.candidate.parse.scene
        self._requests = [role for role in group if role.is_request]
        self._asked = last.asked_slot if profile is last.profile else None
        #: By number, the clauses that have turned out to be another move than their form says.
        self.moves: dict[int, Move] = {}
        fillings = [
            replace(filling, is_a_guess=True) if filling in verdict.doubted_fillings else filling
            for role in group
            for filling in role.fillings
        ]
        is_resumed = last.is_open and profile is last.profile
        is_new = self._requests and not is_resumed and not profile.table
        each_time = one_by_one(fillings) if is_new else [fillings]
        acts = (act for values in each_time for act in self._acts(values))
        self.acts = [for_task(act, profile.task.name) for act in acts]

    def _acts(self, fillings: Sequence[Filling]) -> list[Act]:
        profile, requests, last = self._profile, self._requests, self._last
        lent = last.lent_values(profile, requests, {filling.site for filling in fillings})
        acts = self._about_slots(fillings, last.old_values(profile) or _times(lent, profile))
        searches = [role.search for role in self._group if role.search]
        acts += (act for search in searches for act in search.acts)

        is_asked_for = any(not role.is_denied for role in requests)
        if not requests and any(role.profile for role in self._group):
            is_another = not profile.table and last.is_followed_by_another(fillings)
            is_asked_for = profile is not last.profile or is_another
        if not acts and last.is_agreed_to(requests, profile):
            self.moves |= {role.clause.number: Move(role.clause, "YES") for role in requests}
        elif acts and requests and last.is_changed_by(requests, profile):
            acts += [Act("amend")] * last.is_past_undoing
        elif is_asked_for and profile is last.profile and last.is_continued_by(requests, acts):
            return acts
        elif is_asked_for:
            kept = (
                lent.keys() - {a.slot for a in acts} if acts or profile is not last.profile else ()
            )
            taken_over = (Act("inform", slot=n, value=lent[n]) for n in lent if n in kept)
            start = Act("start", doubtful=self._is_in_doubt() or None)
            return [start, *unmet_demands(self._group, profile, fillings), *taken_over, *acts]
        elif requests and not acts:
            return [Act("cancel")]
        elif last.is_corrected_too_late(profile, acts):
            acts.append(Act("amend"))
        return acts

    def _is_in_doubt(self) -> bool:
        """Whatever the score, what may mean the opposite or something else is asked about."""
        wishes = (role for role in self._requests if not role.is_denied)
        is_unsafe = all(
            _is_negated(role)
            or only_asks_about(role.clause, self._profile)
            or wants_something_else(role.clause, self._profile)
            for role in wishes
        )
        is_doubted = self._profile.task.name in self._verdict.doubted_tasks
        return is_doubted or (bool(self._requests) and is_unsafe)

    def _about_slots(self, fillings: Sequence[Filling], old: Mapping[str, Any]) -> list[Act]:
        group, profile, asked, scene = self._group, self._profile, self._asked, self._scene
        waived = list(filter(_is_waived, fillings))
        fillings = [filling for filling in fillings if filling not in waived]
        acts = [Act("inform", slot=filling.slot.name, value=ANY) for filling in waived]
        restates = any(_restates(role, old) for role in self._requests)
        acts += value_acts(fillings, profile.slots_in_order, old, restates, self._context, scene)
        acts = Spans(group, profile, fillings, old, scene).completed(acts)
        acts += implied_acts(profile, fillings, scene)
        if self._context.is_finished and not self._requests:
            outdated = _outdated(profile, fillings, old)
            acts += (Act("inform", slot=slot.name, value=[]) for slot in outdated)
        if asked and _only_excludes(fillings, asked):
            acts.append(Act("inform", slot=asked.name, value=old.get(asked.name, [])))
        given = {act.slot for act in acts}
        for role in group:
            for act in (*self._remarks(role, fillings), *_implied(role, profile)):
                is_a_detail = act.act == "ask" and act.slot in profile.details
                if act not in acts and (is_a_detail or act.slot not in given):
                    acts.append(profile.settled(act, scene))
        return acts + list(unknown_names(group, profile, fillings, asked))

    def _remarks(self, role: Role, fillings: Sequence[Filling]) -> Sequence[Act]:
        if role.remarks or role.move not in ("NO", "ANY", "WRONG"):
            return role.remarks
        slots = (self._profile.task.slots.get(name) for name in self._context.asked())
        filled = {filling.slot for filling in fillings}
        open_slots = [s for s in slots if s and s.allows_any and s not in filled and self._asked]
        if open_slots and self._is_indifferent(role):
            self.moves[role.clause.number] = Move(role.clause, "ANY")
            return [Act("inform", slot=slot.name, value=ANY) for slot in open_slots]
        if not fillings and not (role.search and role.search.narrows):
            self.moves[role.clause.number] = Move(
                role.clause, "DOUBT" if role.move == "ANY" else "NO"
            )
        return ()

    def _is_indifferent(self, role: Role) -> bool:
        """ "Any preference?" can be answered with a no, unless a proposal came with it."""
        roles = self._verdict.candidate.roles
        others = [each.clause for each in roles if each.move not in ("NO", "ANY", "ASIDE")]
        is_all = all("BUT" in each.after for each in others[:1])
        is_all &= "THANKS" not in role.clause.survey.heads
        return role.move == "ANY" or (role.move == "NO" and is_all and not self._context.proposed())


def _is_negated(role: Role) -> bool:
    """No example with a negation explains it."""
    survey, is_explained = role.clause.survey, role.alignment and role.alignment.is_negated
    return survey.is_negated and survey.kind in ("request", "fragment") and not is_explained


def _implied(role: Role, profile: TaskProfile) -> Iterator[Act]:
    """The author has said what these words mean, so in a request that is not weighed."""
    if role.is_request and not role.clause.asks:
        yield from (
            Act("inform", slot=n, value=v) for n, v in profile.implied_by_words(role.clause)
        )


def _is_waived(filling: Filling) -> bool:
    """ "It need not be Thai" names a value only to say that its slot no longer matters."""
    is_the_topic = filling.site.role == "about" and not filling.site.host
    return filling.clause.move == "ANY" and is_the_topic and filling.slot.allows_any


def _restates(role: Role, old: Mapping[str, Any]) -> bool:
    """The whole request is made again, so its lists begin afresh."""
    is_whole = role.is_complete and "also" not in role.clause.survey.heads
    return is_whole and any(not f.slot.is_list and f.slot.name in old for f in role.fillings)


def _times(values: Mapping[str, Any], profile: TaskProfile) -> dict[str, Any]:
    """Those that a new value may change in part: "at 8" keeps the day."""
    return {n: value for n, value in values.items() if profile.task.slots[n].type.comes_in_parts}


def _outdated(
    profile: TaskProfile, fillings: Sequence[Filling], old: Mapping[str, Any]
) -> Iterator[Slot]:
    """A new pair of names, as in "Aston to Burley", keeps no list of stops from the last pair."""
    given = {filling.slot for filling in fillings}
    for slot in profile.task.slots.values():
        is_left_over = slot.is_list and old.get(slot.name) and slot not in given
        if is_left_over and sum(each.type is slot.type for each in given) > 1:
            yield slot


def _only_excludes(fillings: Sequence[Filling], asked: Slot) -> bool:
    """Asked for a list, one may answer with what is not to be on it."""
    alike = [filling for filling in fillings if filling.slot.type is asked.type]
    is_elsewhere = all(each.is_an_exclusion and each.slot is not asked for each in alike)
    return asked.is_list and bool(alike) and is_elsewhere
