"""The acts of the clauses that belong to one task."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from nlu.understanding.acts.informing import implied_acts, unknown_names, unmet_demands, value_acts
from nlu.understanding.acts.precedent import Precedent
from nlu.understanding.acts.reconciling import one_by_one
from nlu.understanding.acts.spans import with_spans
from nlu.understanding.candidates.candidate import Filling, Fillings, Group, Role
from nlu.understanding.candidates.constraints import may_mean_otherwise
from nlu.understanding.context import Act, Values
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.scoring.confidence import Verdict
from nlu.values.base import ANY
from nlu.values.times import Moment


@dataclass
class Request:
    _group: Group
    _profile: TaskProfile
    _verdict: Verdict
    _last: Precedent

    def __post_init__(self) -> None:
        profile, last, doubted = self._profile, self._last, self._verdict.doubted
        self._requests = [role for role in self._group if role.is_request]
        self._asked = last.asked_slot if profile is last.profile else None
        #: By number, the clauses that have turned out to be another move than their form says.
        self.moves: dict[int, str] = {}
        given = (filling for role in self._group for filling in role.fillings)
        fillings = [replace(each, is_a_guess=True) if each in doubted else each for each in given]
        is_resumed = last.is_open and profile is last.profile
        is_new = self._requests and not (is_resumed or profile.table)
        each_time = one_by_one(fillings) if is_new else [fillings]
        self.acts = [replace(a, task=profile.name) for own in each_time for a in self._acts(own)]

    def _acts(self, fillings: Fillings) -> list[Act]:
        profile, requests, last = self._profile, self._requests, self._last
        lent = last.lent_values(profile, requests)
        # A new value may change a time in part: "at 8" keeps the day.
        times = {n: value for n, value in lent.items() if profile.slots[n].type.comes_in_parts}
        acts = self._about_slots(fillings, last.old_values(profile) or times)
        acts += (act for role in self._group if role.search for act in role.search.acts)
        wishes = [role for role in requests if not role.is_denied]
        is_asked_for, is_the_last = bool(wishes), profile is last.profile
        if not requests and any(role.profile for role in self._group):
            is_another = not profile.table and last.is_followed_by_another(fillings)
            is_asked_for = not is_the_last or is_another
        if not acts and last.is_agreed_to(requests, profile):
            self.moves |= {role.clause.number: "YES" for role in requests}
        elif acts and requests and last.is_changed_by(requests, profile):
            acts += [Act("amend")] * last.is_past_undoing
        elif is_asked_for and is_the_last and last.is_continued_by(requests, acts):
            return acts
        elif is_asked_for:
            kept = [n for n in lent if all(a.slot != n for a in acts) and (acts or not is_the_last)]
            is_unsafe = bool(wishes) and all(may_mean_otherwise(role, profile) for role in wishes)
            is_unsafe |= profile.name in self._verdict.doubted
            taken_over = (Act("inform", slot=name, value=lent[name]) for name in kept)
            start = Act("start", doubtful=is_unsafe or None)
            return [start, *unmet_demands(self._group, profile, fillings), *taken_over, *acts]
        elif requests and not acts:
            return [Act("cancel")]
        elif last.is_corrected_too_late(profile, acts):
            acts.append(Act("amend"))
        return acts

    def _about_slots(self, fillings: Fillings, old: Values) -> list[Act]:
        profile, asked, scene = self._profile, self._asked, self._verdict.candidate.parse.scene
        acts = [Act("inform", slot=f.slot.name, value=ANY) for f in fillings if _is_waived(f)]
        fillings = [each for each in fillings if not _is_waived(each)]
        is_restated = any(_restates(role, old) for role in self._requests)
        kept = {name: v for name, v in old.items() if not (is_restated and isinstance(v, list))}
        acts += value_acts(fillings, profile, kept)
        acts = with_spans(acts, self._group, profile, old) if profile.span else acts
        acts += implied_acts(profile, fillings)
        given = {each.slot for each in fillings}
        for slot in (each for each in profile.slots.values() if each.is_list and each not in given):
            # A new pair of names, as in "Aston to Burley", keeps no stops from the last pair.
            is_new_pair = self._last.context.is_finished and len(given.intersection(slot.twins)) > 1
            if is_new_pair and old.get(slot.name) and not self._requests:
                acts.append(Act("inform", slot=slot.name, value=[]))
            # Asked for a list, one may answer with what is not to be on it.
            alike = [each for each in fillings if each.slot in slot.twins]
            if slot is asked and alike and all(each.is_an_exclusion for each in alike):
                acts.append(Act("inform", slot=slot.name, value=old.get(slot.name, [])))
        told = {act.slot for act in acts}
        for act in (act for role in self._group for act in self._remarks(role, fillings)):
            is_a_detail = act.act == "ask" and act.slot in profile.details
            if act not in acts and (is_a_detail or act.slot not in told):
                acts.append(act)
        for at, act in enumerate(acts):  # a wording may imply the time "now"
            if act.value == "now" and (kind := profile.slots[act.slot or ""].type).kind == "when":
                acts[at] = replace(act, value=kind.settle(Moment({"now": 1}), None, scene))
        return [*acts, *unknown_names(self._group, profile, asked)]

    def _remarks(self, role: Role, fillings: Fillings) -> Sequence[Act]:
        if role.remarks or role.move not in ("NO", "ANY", "WRONG"):
            return role.remarks
        slots = map(self._profile.slots.get, self._last.context.asked() if self._asked else ())
        empty = [s for s in slots if s and s.allows_any and all(f.slot is not s for f in fillings)]
        if empty and (role.move == "ANY" or (role.move == "NO" and self._is_indifferent(role))):
            self.moves[role.clause.number] = "ANY"
            return [Act("inform", slot=slot.name, value=ANY) for slot in empty]
        if not fillings and not (role.search and role.search.narrows):
            self.moves[role.clause.number] = "DOUBT" if role.move == "ANY" else "NO"
        return ()

    def _is_indifferent(self, role: Role) -> bool:
        """ "Any preference?" can be answered with a no, unless a proposal came with it."""
        others = [r for r in self._verdict.candidate.roles if r.move not in ("NO", "ANY", "ASIDE")]
        is_all = all("BUT" in each.clause.after for each in others[:1])
        return is_all and "THANKS" not in role.clause.heads and not self._last.context.proposed()


def _is_waived(filling: Filling) -> bool:
    """ "It need not be Thai" names a value only to say that its slot no longer matters."""
    is_the_topic = filling.site.role == "about" and not filling.site.host
    return filling.clause.move == "ANY" and is_the_topic and filling.slot.allows_any


def _restates(role: Role, old: Values) -> bool:
    """The whole request is made again, so its lists begin afresh."""
    is_whole = role.alignment.is_complete and "also" not in role.clause.heads
    return is_whole and any(not f.slot.is_list and f.slot.name in old for f in role.fillings)
