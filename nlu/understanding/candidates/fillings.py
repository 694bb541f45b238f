"""The slots that a value could be for, how much it would count there, and if it is a guess."""

from collections.abc import Iterator

from nlu.meaning.graph import NAME
from nlu.understanding.candidates.candidate import Filling, Setting, Standing
from nlu.understanding.clauses.clause import FRAGMENT, Site


def fillings_for(site: Site, setting: Setting) -> Iterator[Filling]:
    """A value fits its type, and a slot for exclusions takes only what is ruled out."""
    clause, profile, alignment = setting.clause, setting.profile, setting.alignment
    # "Don't wake me at six", if that is an example, is a request about six o'clock.
    is_negated = site.is_negated and not alignment.is_negated
    is_negated |= clause.move == "WRONG" and site.role == "theme"  # "Paris is wrong"
    # Typed without its comma, "no Berlin" is a correction. "No onions" is not.
    may_correct = clause.mood == "fragment" and site.role == "theme" and site.node.has("det", "no")
    for slot in profile.slots_in_order:
        found = profile.reading_for(slot, site)
        if found is None or (clause.move and found.is_implied):
            continue
        value = Filling(slot, found, site, setting, is_negated, site.is_repair)
        if may_correct and not (slot.is_list or value.is_an_exclusion):
            is_held = setting.held.get(slot.name) in found.values
            value = Filling(slot, found, site, setting, is_held, is_repair=True)
        if not slot.holds_exclusions or value.is_an_exclusion or value.is_asked:
            value.standing = Standing.STRAY if _is_stray(value) else _standing(value)
            value.is_a_guess = value.standing is Standing.STRAY or _is_a_guess(value)
            yield value


def _standing(value: Filling) -> Standing:
    is_a_remark = value.clause.mood == "statement" or "BECAUSE" in value.clause.after
    said = Standing.ASIDE if is_a_remark and not value.clause.corrects else Standing.OUTRIGHT
    return Standing.IMPLIED if value.found.is_implied else said


def _is_stray(value: Filling) -> bool:
    """Its clause is about something else, or is no wish, or says where the speaker comes from."""
    clause, site, setting, root = value.clause, value.site, value.setting, value.clause.root
    odd = (s for s in clause.fillers if s is not site and s.unlisted and s.is_weak)
    foreign = len(setting.foreign) + any(each.node is root.child("theme") for each in odd)
    is_of_use = (setting.is_to_the_point or foreign < 3) and _is_a_circumstance(value)
    if site.role == "from" and not (value.fit or value.found.type.comes_in_parts):
        is_no_goal = value.is_asked and "to" not in value.slot.prepositions
        if not (setting.profile.table or is_of_use or (is_no_goal and len(clause.fillers) == 1)):
            return True
    if setting.is_to_the_point:
        return False
    # In "the third floor with the suitcases", the rest does not put the value in doubt.
    is_main = site.role == "theme" or not root.child("theme")
    is_main &= site.governor == FRAGMENT and value.found.is_evident and site.host in ("", NAME)
    is_main = (is_main or (site.role, site.governor) == ("count", NAME)) and clause.is_bare
    is_bygone = clause.is_past and clause.mood != "request"
    is_bygone &= not (is_of_use and value.is_asked and root.has("agent", "IT"))
    is_no_wish = is_bygone or root.has("agent", "HE") or (clause.is_question and not clause.is_bare)
    return is_no_wish or (foreign > 0 and not (clause.move or is_of_use or is_main))


def _is_a_circumstance(value: Filling) -> bool:
    """Speakers give values by telling of themselves: "I land on Friday", "I'm in Seattle"."""
    clause, site, kind, setting = value.clause, value.site, value.found.type.kind, value.setting
    is_wanted = value.is_asked or (clause.corrects if value.is_held else setting.is_requested)
    is_plain = value.found.is_evident and not (value.found.is_implied or clause.is_negated)
    if not (is_wanted and is_plain and kind in ("listed", "when", "code")):
        return False
    is_a_source = site.role == "from" and clause.root.head != "be"
    is_unique = len(value.slot.twins) == 1
    if setting.is_requested and setting.profile.is_harmless and not is_a_source:
        return kind == "when" or (kind == "listed" and not value.is_held and is_unique)
    subject = clause.root.child("agent")
    is_own = subject is None or subject.head in ("USER", "IT") or subject.has("mod", "my")
    if kind != "listed" or not is_own:
        return is_own or kind == "code"
    is_a_place = bool(value.slot.prepositions & {"in", "at"}) and not is_a_source
    is_a_place &= site.role in ("in", "at", "to", "from")
    is_used = (site.role, site.owner, clause.mood) == ("theme", "USER", "request")  # "my card"
    is_told = clause.root.has("agent", "IT") and site.role in ("theme", "for")
    is_an_answer = value.is_asked and (is_told or is_used or (is_a_place and value.fit > 0))
    return is_an_answer or (is_a_place and is_unique)


def _is_a_guess(value: Filling) -> bool:
    setting, found, site, clause = value.setting, value.found, value.site, value.clause
    if not (found.is_evident or site.mention):  # a bare number, among words that are not understood
        has_odd_name = any(s.unlisted and not value.profile.takes(s) for s in clause.fillers)
        may_tell_the_time = site.role == "at" and not (value.fit or clause.is_bare)
        if has_odd_name or may_tell_the_time or len(setting.foreign) > (value.fit == 2):
            return True
    is_unlisted = found.type.kind == "listed" and site.unlisted is not None
    is_unbidden = is_unlisted and not (setting.is_to_the_point or value.is_asked)
    # "Up by 2 degrees" does not say how many degrees there are to be.
    is_a_step = found.type.kind in ("number", "money", "duration") and site.phrase.role == "by"
    is_a_step &= "by" not in value.slot.prepositions and not site.marks & {"ADDED", "SUBTRACTED"}
    return found.is_guess or clause.has_slip or is_unbidden or is_a_step or is_splinter(setting)


def is_splinter(setting: Setting) -> bool:
    """Whether its clause may be only a piece of a sentence that the grammar could not follow."""
    clause = setting.clause
    if setting.is_request or clause.is_beside_skipped:
        return not setting.is_request
    beside = (c for c in setting.parse.beside(clause) if not c.move and c.mood != "statement")
    is_odd = (each.is_question or setting.profile.foreign(each) for each in beside)
    return not setting.is_requested and any(is_odd)
