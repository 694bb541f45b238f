"""The task that is open or has just finished, and what a new utterance owes to it."""

from collections.abc import Sequence
from typing import Any

from nlu.understanding.candidates.candidate import Fillings, Group
from nlu.understanding.context import Act, Context, Values
from nlu.understanding.examples.profiles import TaskProfile

_VARYING = ("suggested", "SOME", "ONE")


class Precedent:
    def __init__(self, context: Context, profile: TaskProfile | None, roles: Group) -> None:
        self.context, self.profile, self._roles = context, profile, roles
        self._corrects = any(role.clause.corrects for role in roles)
        self.is_open = self.profile is not None and not context.is_finished
        self.is_past_undoing = context.has_acted and profile is not None and not profile.is_harmless
        asked = context.asked()
        self.asked_slot = profile.slots.get(asked[0]) if asked and profile else None

    def old_values(self, profile: TaskProfile) -> Values:
        """Those that new values for this task would replace."""
        is_anew = any(r.alignment.is_complete and not r.clause.corrects for r in self._roles)
        is_gone = profile is not self.profile or (is_anew and not self.is_open)
        return {} if is_gone else self.context.held()

    def lent_values(self, profile: TaskProfile, requests: Group) -> dict[str, Any]:
        """What a new request takes over, in slots of the same name and type."""
        last, values = self.profile, self.context.values
        if last is None or profile.table or not self._leans_on(last, profile, requests):
            return {}
        shared = (s for s in last.slots.values() if s.name in values.keys() & profile.slots)
        return {s.name: values[s.name] for s in shared if profile.slots[s.name].type is s.type}

    def _leans_on(self, last: TaskProfile, profile: TaskProfile, requests: Group) -> bool:
        sites = [site for role in requests for site in role.clause.sites]
        objects = (site for site in sites if site.role == "theme" and not site.host)
        points = any(site.head == "IT" or site.node.has("mod", "THAT") for site in objects)
        if profile is last:  # "turn it off", but not "remove it" for one of its values
            points &= all(f.site.head != "IT" for role in requests for f in role.fillings)
            is_a_variant = profile.is_harmless and any(site.head in _VARYING for site in sites)
            return not self.is_open and (points or is_a_variant)  # "how about comedies?"
        if points or (last.only_looks and not (self.is_open or last.table)):
            return True
        if self.is_open:  # a question on the side: "how much is the van?"
            return profile.only_tells and any(s.head in ("IT", "NAME") for s in sites)
        is_praised = any(r.move == "YES" and r.clause.literal for r in self._roles)
        is_a_part = (s.role == "theme" and s.reference == "known" and not s.owner for s in sites)
        goes_on = last.is_harmless and (is_praised or any(site.is_a_pointer for site in sites))
        return goes_on or (profile.only_tells and any(is_a_part))  # "what's the address?"

    def is_changed_by(self, requests: Group, profile: TaskProfile) -> bool:
        """After a booking, "make it a van" is no new one, though it fits "book a van"."""
        is_last = profile is self.profile and self.context.is_finished and not profile.table
        roots = (role.clause.graph for role in requests)
        return is_last and all(r.head == "WANT" and r.has("mod", "instead") for r in roots)

    def is_followed_by_another(self, fillings: Fillings) -> bool:
        """After a large oat latte, "and a small tea" has no oat milk."""
        things = (f.site for f in fillings if f.site.mention and f.site.role == "theme")
        wanted = (site for site in things if not site.is_negated)
        is_new = any(s.reference == "new" or s.node.child("count") for s in wanted)
        return is_new and not self._corrects and self.is_past_undoing

    def is_continued_by(self, requests: Group, acts: Sequence[Act]) -> bool:
        """It asks for a detail, or varies what has just been told: "what if I leave from Bonn?"."""
        varies = any(r.clause.corrects or "IF" in r.clause.after for r in requests)
        varies |= any(act.act == "reject" for act in acts)
        is_told = self.context.is_finished and self.profile and self.profile.is_harmless
        return any(act.act == "ask" or (varies and is_told and act.slot) for act in acts)

    def is_agreed_to(self, requests: Group, profile: TaskProfile) -> bool:
        """After a recap or an offer, the task's own verb is a yes: "send it"."""
        proposals = ("confirm",) if profile.table else ("confirm", "offer")
        is_awaited = profile is self.profile and self.context.last(*proposals) is not None
        is_pronoun = all(r.clause.root.has("theme", "IT") for r in requests)
        is_pronoun &= all(role.clause.mood == "request" for role in requests)
        return bool(requests) and is_awaited and is_pronoun

    def is_corrected_too_late(self, profile: TaskProfile, acts: Sequence[Act]) -> bool:
        """Its action has already changed something."""
        corrects = self._corrects or any(a.act == "reject" for a in acts)
        return bool(acts) and corrects and profile is self.profile and self.is_past_undoing
