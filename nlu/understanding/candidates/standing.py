"""How much a value counts beside others for its slot, and whether it is a guess."""

from nlu.meaning.graph import NAME
from nlu.understanding.candidates.candidate import Filling, Standing
from nlu.understanding.candidates.claims import Claim, Setting
from nlu.understanding.clauses.survey import FRAGMENT, Site, mention_at
from nlu.words.mentions import Source

_LOCATIVE = ("in", "at")
_PLACING = (*_LOCATIVE, "to", "from")


def as_filling(claim: Claim) -> Filling:
    slot, site, standing = claim.slot.slot, claim.site, _standing(claim)
    is_negated, is_repair = claim.is_negated, site.is_repair
    # Typed without its comma, "no Berlin" is a correction. "No onions" is not.
    is_alone = claim.clause.survey.mood == "fragment" and site.role == "theme"
    if is_alone and site.node.has("det", "no") and not (slot.is_list or claim.is_an_exclusion):
        is_negated, is_repair = claim.setting.held.get(slot.name) in claim.found.values, True
    is_a_guess = standing is Standing.STRAY or _is_a_guess(claim)
    marks = (is_a_guess, is_negated, is_repair, claim.is_an_exclusion)
    return Filling(slot, claim.found, site, claim.clause, standing, *marks)


def _standing(claim: Claim) -> Standing:
    if _is_stray(claim):
        return Standing.STRAY
    if claim.found.is_implied:
        return Standing.IMPLIED
    clause = claim.clause
    is_remark = clause.survey.mood == "statement" or "BECAUSE" in clause.after
    return Standing.ASIDE if is_remark and not clause.corrects else Standing.OUTRIGHT


def _is_stray(claim: Claim) -> bool:
    """Its clause is about something else, or is no wish, or says where the speaker comes from."""
    clause, site, survey, setting = claim.clause, claim.site, claim.clause.survey, claim.setting
    foreign = 0 if setting.is_to_the_point else count_foreign(claim)
    is_of_use = foreign < 3 and is_a_circumstance(claim)
    if site.role == "from" and not (claim.fit or claim.found.type.comes_in_parts):
        is_no_goal = claim.is_asked and "to" not in claim.slot.prepositions
        if not (setting.profile.table or is_of_use or (is_no_goal and len(survey.fillers) == 1)):
            return True
    if setting.is_to_the_point:
        return False
    if foreign and not (clause.move or is_of_use or is_the_point(claim)):
        return True
    is_bygone = survey.is_past and survey.mood != "request"
    is_bygone &= not (is_of_use and claim.is_asked and survey.root.has("agent", "IT"))
    return (
        is_bygone or survey.root.has("agent", "HE") or (survey.is_question and not clause.is_bare)
    )


def is_the_point(claim: Claim) -> bool:
    """In "the third floor with the suitcases", the rest does not put the value in doubt."""
    site, clause = claim.site, claim.clause
    is_main = site.role == "theme" or not clause.survey.root.child("theme")
    is_main &= site.governor == FRAGMENT and claim.found.is_evident and site.host in ("", NAME)
    return (is_main or (site.role, site.governor) == ("count", NAME)) and clause.is_bare


def is_a_circumstance(claim: Claim) -> bool:
    """Speakers give values by telling of themselves: "I land on Friday", "I'm in Seattle"."""
    survey, kind, setting = claim.clause.survey, claim.found.type.kind, claim.setting
    is_wanted = claim.is_asked or (claim.clause.corrects if claim.is_held else setting.is_requested)
    is_plain = claim.found.is_evident and not (claim.found.is_implied or survey.is_negated)
    if not (is_wanted and is_plain and kind in ("listed", "when", "code")):
        return False
    is_a_source = claim.site.role == "from" and survey.root.head != "be"
    if setting.is_requested and setting.profile.is_harmless and not is_a_source:
        return kind == "when" or (kind == "listed" and not claim.is_held and has_no_twin(claim))
    subject = survey.root.child("agent")
    is_own = subject is None or subject.head in ("USER", "IT") or subject.has("mod", "my")
    if kind != "listed" or not is_own:
        return is_own or kind == "code"
    is_a_place = not claim.slot.prepositions.isdisjoint(_LOCATIVE) and claim.site.role in _PLACING
    is_a_place &= has_no_twin(claim) or (claim.is_asked and claim.fit > 0)
    is_used = claim.site.role == "theme" and claim.site.owner == "USER"  # "I'll tap my card"
    is_told = survey.root.has("agent", "IT") and claim.site.role in ("theme", "for")
    is_an_answer = claim.is_asked and (is_told or (is_used and survey.mood == "request"))
    return (is_a_place and not is_a_source) or is_an_answer


def has_no_twin(claim: Claim) -> bool:
    return sum(each.type is claim.found.type for each in claim.setting.profile.slots_in_order) == 1


def count_foreign(claim: Claim) -> int:
    """Besides unknown words, what a clause is about if that is a name that is no value."""
    survey, theme = claim.clause.survey, claim.clause.survey.root.child("theme")
    names = (each.site for each in survey.fillers if each.site.node is theme)
    is_odd = any(site is not claim.site and is_an_odd_word(site) for site in names)
    return len(claim.setting.foreign) + is_odd


def _is_a_guess(claim: Claim) -> bool:
    setting, found = claim.setting, claim.found
    is_loose = not found.is_evident and not mention_at(claim.site) and _is_among_strangers(claim)
    is_unlisted = found.type.kind == "listed" and mention_at(claim.site, Source.UNLISTED)
    is_unbidden = bool(is_unlisted) and not (setting.is_to_the_point or claim.is_asked)
    is_misspelt = found.is_guess or claim.clause.has_slip
    return is_misspelt or is_unbidden or is_loose or _is_a_difference(claim) or is_splinter(setting)


def _is_among_strangers(claim: Claim) -> bool:
    profile = claim.setting.profile
    names = (each for each in claim.clause.survey.fillers if mention_at(each.site, Source.UNLISTED))
    has_odd_name = any(not profile.takes(each) for each in names)
    may_tell_the_time = claim.site.role == "at" and not (claim.fit or claim.clause.is_bare)
    return has_odd_name or may_tell_the_time or len(claim.setting.foreign) > (claim.fit == 2)


def is_splinter(setting: Setting) -> bool:
    """Whether its clause may be only a piece of a sentence that the grammar could not follow."""
    clause = setting.clause
    if setting.is_request or clause.is_beside_skipped:
        return not setting.is_request
    return not setting.is_requested and any(
        other.stretch == clause.stretch
        and not (other.number == clause.number or other.move)
        and other.survey.mood != "statement"
        and (other.survey.is_question or setting.profile.foreign(other.survey))
        for other in setting.parse.clauses
    )


def _is_a_difference(claim: Claim) -> bool:
    """ "Up by 2 degrees" does not say how many degrees there are to be."""
    site = claim.site
    phrase = site.parent if site.role == "count" and site.parent else site
    is_a_quantity = claim.found.type.kind in ("number", "money", "duration")
    is_meant = site.node.has("mod", "ADDED", "SUBTRACTED") or "by" in claim.slot.prepositions
    return is_a_quantity and phrase.role == "by" and not is_meant


def is_an_odd_word(site: Site) -> bool:
    """It is taken for a name only because it is unknown, or because of where it stands."""
    mention = mention_at(site, Source.UNLISTED)
    return mention is not None and mention.is_weak
