"""The task that is open or has just finished, and what a new utterance owes to it."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from nlu.understanding.candidates.candidate import Filling, Role
from nlu.understanding.clauses.survey import Site, mention_at
from nlu.understanding.context import Act, Context
from nlu.understanding.domain import Slot
from nlu.understanding.examples.profiles import TaskProfile

_VARYING = ("suggested", "SOME", "ONE")


class Precedent:
    def __init__(
        self, context: Context, profile: TaskProfile | None, roles: Sequence[Role]
    ) -> None:
        self._context, self.profile, self._roles = context, profile, roles
        self._corrects = any(role.clause.corrects for role in roles)
        self.is_open = self.profile is not None and not context.is_finished

    @property
    def asked_slot(self) -> Slot | None:
        asked = self._context.asked()
        return self.profile.task.slots.get(asked[0]) if asked and self.profile else None

    @property
    def is_past_undoing(self) -> bool:
        return self._context.has_acted and self.profile is not None and not self.profile.is_harmless

    def old_values(self, profile: TaskProfile) -> Mapping[str, Any]:
        """Those that new values for this task would replace."""
        is_fresh = self._context.is_finished and any(
            role.is_complete and not role.clause.corrects for role in self._roles
        )
        return {} if profile is not self.profile or is_fresh else self._context.held()

    def lent_values(
        self, profile: TaskProfile, requests: Sequence[Role], used: Collection[Site]
    ) -> dict[str, Any]:
        """What a new request takes over, in slots of the same name and type."""
        last, values = self.profile, self._context.values
        if last is None or profile.table or not self._leans_on_it(profile, requests, used):
            return {}
        shared = (s for s in last.task.slots.values() if s.name in values.keys() & profile.slots)
        return {s.name: values[s.name] for s in shared if profile.task.slots[s.name].type is s.type}

    def _leans_on_it(
        self, profile: TaskProfile, requests: Sequence[Role], used: Collection[Site]
    ) -> bool:
        sites = [site for role in requests for site in role.clause.survey.sites()]
        if profile is self.profile:  # "turn it off", but not "remove it" for one of its values
            pronouns = (site for site in sites if site.node.head == "IT")
            is_a_value = any(site in used for site in pronouns)
            is_a_variant = profile.is_harmless and any(s.node.head in _VARYING for s in sites)
            points = not is_a_value and any(site.is_a_pointing_object for site in sites)
            return not self.is_open and (points or is_a_variant)  # "how about comedies?"
        if any(site.is_a_pointing_object for site in sites):
            return True
        if self.is_open:  # a question on the side: "how much is the van?"
            return profile.only_tells and any(s.node.head in ("IT", "NAME") for s in sites)
        assert self.profile
        is_praised = any(r.move == "YES" and r.clause.literal for r in self._roles)
        is_a_part = (s.role == "theme" and s.reference == "known" and not s.owner for s in sites)
        if profile.only_tells and any(is_a_part):  # after a booking, "what's the address?"
            return True
        return self.profile.is_harmless and (is_praised or any(site.is_a_pointer for site in sites))

    def is_changed_by(self, requests: Sequence[Role], profile: TaskProfile) -> bool:
        """After a booking, "make it a van" is no new one, though it fits "book a van"."""
        is_last = profile is self.profile and self._context.is_finished and not profile.table
        roots = (role.clause.graph for role in requests)
        return is_last and all(r.head == "WANT" and r.has("mod", "instead") for r in roots)

    def is_followed_by_another(self, fillings: Sequence[Filling]) -> bool:
        """After a large oat latte, "and a small tea" has no oat milk."""
        things = (
            f.site
            for f in fillings
            if mention_at(f.site) and f.site.role == "theme" and not f.is_negated
        )
        is_new = any(s.reference == "new" or s.node.child("count") for s in things)
        return is_new and not self._corrects and self.is_past_undoing

    def is_continued_by(self, requests: Sequence[Role], acts: Sequence[Act]) -> bool:
        """It asks for a detail, or varies what has just been told: "what if I leave from Bonn?"."""
        varies = any(r.clause.corrects or "IF" in r.clause.after for r in requests)
        varies |= any(act.act == "reject" for act in acts)
        is_told = self._context.is_finished and self.profile and self.profile.is_harmless
        return any(act.act == "ask" or (varies and is_told and act.slot) for act in acts)

    def is_agreed_to(self, requests: Sequence[Role], profile: TaskProfile) -> bool:
        """After a recap or an offer, the task's own verb is a yes: "send it"."""
        proposals = ("confirm",) if profile.table else ("confirm", "offer")
        is_awaited = profile is self.profile and self._context.last(*proposals) is not None
        surveys = (role.clause.survey for role in requests)
        is_pronoun = all(s.root.has("theme", "IT") and s.mood == "request" for s in surveys)
        return bool(requests) and is_awaited and is_pronoun

    def is_corrected_too_late(self, profile: TaskProfile, acts: Sequence[Act]) -> bool:
        """Its action has already changed something."""
        corrects = self._corrects or any(a.act == "reject" for a in acts)
        return bool(acts) and corrects and profile is self.profile and self.is_past_undoing
