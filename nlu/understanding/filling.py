"""Decides which slot each value of an utterance is for, and how sure that is."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

from nlu.understanding.acts import Context
from nlu.understanding.clauses import Clause
from nlu.understanding.domain import Slot, Table, convert
from nlu.understanding.patterns import SlotProfile, TaskProfile
from nlu.understanding.survey import Candidate, Site, mention_at
from nlu.values.base import Found
from nlu.words.mentions import Source

_NAMED, _ASKED, _PROPOSED, _TAKEN, _ANOTHERS_PLACE = 2.5, 1.2, 0.6, 1.6, 2.0


class Standing(IntEnum):
    """Of several values for one slot, those of the highest standing count."""

    STRAY = 0  # in a remark about something else
    ASIDE = 1  # in a statement that is to the point
    IMPLIED = 2
    OUTRIGHT = 3


@dataclass(slots=True)
class Filling:
    slot: Slot
    found: Found
    site: Site
    clause: Clause
    standing: Standing
    is_doubtful: bool
    #: The slot was a matter of chance, or of the open question alone.
    merit: float = 0.0


class Filler:
    def __init__(
        self, clauses: Sequence[Clause], context: Context, tables: Sequence[Table]
    ) -> None:
        self._clauses, self._context, self._tables = clauses, context, tables

    def fill(self, clause: Clause, profile: TaskProfile) -> list[Filling]:
        survey = clause.survey
        is_about_the_past = survey.mood == "statement" and survey.root.has("mod", "past")
        foreign = bool(profile.foreign(survey))
        if not clause.match and (is_about_the_past or (survey.is_question and foreign)):
            return []
        fillings: list[Filling] = []
        for candidate in survey.candidates:
            taken = {
                f.slot for f in fillings if not f.site.is_negated and not candidate.site.is_repair
            }
            options = sorted(self._options(candidate, clause, profile, taken), key=lambda o: -o[0])
            if options:
                merit, slot, found = options[0]
                standing = self._standing(clause, candidate.site, slot, found, foreign)
                is_doubtful = found.is_guess or clause.has_slip or standing is Standing.STRAY
                is_doubtful |= not clause.match and self._is_among_noise(clause, profile)
                fillings.append(
                    Filling(slot.slot, found, candidate.site, clause, standing, is_doubtful, merit)
                )
        # Beside "the third floor", "at five" is no floor.
        evident = {f.slot for f in fillings if f.found.is_evident and not f.site.is_negated}
        places = {(f.slot, f.site.role) for f in fillings if f.found.is_evident}
        return [
            f
            for f in fillings
            if f.slot not in evident
            or (f.slot, f.site.role) in places
            or f.slot.type.kind == "when"
        ]

    def _options(
        self, candidate: Candidate, clause: Clause, profile: TaskProfile, taken: set[Slot]
    ) -> Iterator[tuple[float, SlotProfile, Found]]:
        site, asked, proposed = candidate.site, self._asked(profile), self._proposed(profile)
        for name, slot in profile.slots.items():
            readings = (
                convert(found, slot.slot.type, self._tables) for found in candidate.readings
            )
            found = next(filter(None, readings), None)
            if found is None:
                continue
            fit, is_named = slot.fit(site), self._is_named(slot, site, clause, profile)
            is_answer = clause.is_bare and site.role == "theme" and site.governor == "SAID"
            if site.role in ("count", "rank", "label"):
                is_admitted = fit == 2 or site.governor in slot.nouns
            elif found.is_implied and not found.is_evident:  # "it"
                is_admitted = site.role in slot.prepositions and bool(clause.match)
            else:
                is_admitted = (
                    found.is_evident
                    or (is_named and not site.host)
                    or (bool(fit) and (bool(clause.match) or clause.is_bare))
                    or (is_answer and name in asked)
                    or (is_answer and name in proposed and self._may_replace(site, clause))
                )
            if not is_admitted:
                continue
            others = (other for other in profile.slots.values() if other is not slot)
            is_anothers = not fit and any(
                other.fit(site) and other.slot.type is slot.slot.type for other in others
            )
            merit = (
                fit + _NAMED * is_named + _ASKED * (name in asked) + _PROPOSED * (name in proposed)
            )
            merit += 0.5 * found.is_evident - _ANOTHERS_PLACE * is_anothers
            if site.is_negated:  # "not Paris" is about whichever slot holds Paris
                merit += 3 * (
                    self._context.values.get(name, self._context.proposed().get(name))
                    in found.values
                )
            elif slot.slot in taken and not slot.slot.is_list and slot.slot.type.kind != "when":
                merit -= _TAKEN
            yield merit, slot, found

    def _standing(
        self, clause: Clause, site: Site, slot: SlotProfile, found: Found, foreign: bool
    ) -> Standing:
        is_source = site.role == "from" and not slot.fit(site) and slot.slot.type.kind != "when"
        if is_source or (
            foreign
            and not clause.match
            and not clause.move
            and not self._is_wish(clause, site, found)
        ):
            return Standing.STRAY
        if found.is_implied:
            return Standing.IMPLIED
        is_remark = clause.survey.mood == "statement" or "BECAUSE" in clause.after
        return Standing.ASIDE if is_remark and not clause.corrects else Standing.OUTRIGHT

    def _is_wish(self, clause: Clause, site: Site, found: Found) -> bool:
        """In "the third floor with the suitcases", the rest does not put the value in doubt."""
        is_what_is_wanted = clause.is_bare and site.governor == "SAID" and not site.host
        return is_what_is_wanted and found.is_evident

    def _is_among_noise(self, clause: Clause, profile: TaskProfile) -> bool:
        """Whether it may be only a splinter of a sentence that the grammar could not follow."""
        return clause.is_beside_skipped or any(
            other.stretch == clause.stretch
            and other.survey.mood != "statement"
            and not (other is clause or other.move or other.match)
            and (other.survey.is_question or profile.foreign(other.survey))
            for other in self._clauses
        )

    def _is_named(
        self, slot: SlotProfile, site: Site, clause: Clause, profile: TaskProfile
    ) -> bool:
        """The clause says which slot it means: "the city is Bonn", "Bonn as the destination"."""
        own = slot.nouns.difference(
            *(other.nouns for other in profile.slots.values() if other is not slot)
        )
        naming = (
            word for word in clause.survey.words if word.role in ("agent", "about", "as", "for")
        )
        is_complement = site.role in ("theme", "quality") and site.governor in ("be", "SAID")
        return (
            (is_complement and any(word.node.head in own for word in naming))
            or site.governor in own
            and site.role in ("label", "count")
        )

    def _may_replace(self, site: Site, clause: Clause) -> bool:
        """Unknown words that come after a proposal are noise, unless they come as a correction."""
        mention = mention_at(site, Source.UNLISTED, Source.TEXT)
        return (
            not mention
            or clause.corrects
            or (mention.source is Source.UNLISTED and not mention.is_weak)
        )

    def _asked(self, profile: TaskProfile) -> Sequence[str]:
        return self._context.asked() if self._context.task in (None, profile.task.name) else ()

    def _proposed(self, profile: TaskProfile) -> Sequence[str]:
        if self._context.task not in (None, profile.task.name):
            return ()
        return [*self._context.proposed(), *self._context.values]


def reconcile(fillings: Sequence[Filling]) -> tuple[Filling, object]:
    """Make one of several values for a slot. Also returns a value that contradicted it, if any."""
    is_made_of_parts = fillings[0].slot.type.kind == "when"
    highest = max(filling.standing for filling in fillings)
    counted = [f for f in fillings if f.standing is highest or (is_made_of_parts and f.standing)]
    result, assumed = (counted or fillings)[0], None
    for later in (counted or fillings)[1:]:
        first, second = result.found, later.found
        is_correction = later.site.is_repair or (
            later.clause is not result.clause and later.clause.corrects
        )
        common = tuple(value for value in first.values if value in second.values)
        is_doubtful = result.is_doubtful or later.is_doubtful
        if whole := result.slot.type.complete(first, second):
            result = replace(later, found=whole, is_doubtful=is_doubtful)
        elif is_correction:
            result, assumed = later, None
        elif common:
            found = replace(first, values=common, via=first.via or second.via)
            result = replace(
                later, found=found, is_doubtful=result.is_doubtful and later.is_doubtful
            )
        elif bool(first.via) != bool(second.via):  # the table knows better than the speaker
            result, assumed = (result, second.values[0]) if first.via else (later, first.values[0])
        else:
            result = replace(
                later, found=replace(first, values=first.values + second.values, via=())
            )
    return result, assumed
