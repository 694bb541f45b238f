"""Reasons to take words for a slot's value. Each is a feature.

"The third floor" is a floor wherever it stands, but "three" or "mark" needs a reason. Which
reasons apply depends on the kind of wording.
"""

from collections.abc import Callable, Sequence

from nlu.understanding.candidates.claims import Claim
from nlu.understanding.clauses.survey import FRAGMENT, mention_at
from nlu.understanding.examples.profiles import NUMERAL_ROLES
from nlu.words.mentions import Source

_NAMING_ROLES = ("agent", "about", "as", "for")


def wording_of(claim: Claim) -> str:
    site, found = claim.site, claim.found
    if claim.setting.profile.table:
        return "a cell"
    if site.role in NUMERAL_ROLES:
        return "a numeral"
    if found.is_evident:
        return "evident"
    if found.is_implied:
        return "a pronoun"
    if site.node.value is None and found.type.kind == "listed":
        return "a particle"
    if mention_at(site, Source.TEXT) and (site.governor, site.role) != (FRAGMENT, "theme"):
        return "a text"
    if mention_at(site, Source.UNLISTED) and site.edge in ("kind", "mod"):
        return "a modifier"
    listed, node = mention_at(site, Source.LISTED), site.node
    is_described = node.has("det", "WHAT") or node.child("clause") or node.has("owner", "MOMENT")
    if listed and listed.is_weak and is_described:
        return "a common noun"
    if mention_at(site, Source.LISTED, Source.UNLISTED):
        return "a name"
    return "an hour" if found.type.comes_in_parts and site.role == "for" else "a number"


def reasons_for(claim: Claim, wording: str) -> list[str]:
    return [_NAMES[reason] for reason in _REASONS[wording] if reason(claim)]


def is_named(claim: Claim) -> bool:
    """The clause says which slot it means: "the city is Bonn", "Bonn as the destination"."""
    slot, site = claim.slot, claim.site
    others = (each for each in claim.setting.profile.slots.values() if each is not slot)
    own = (slot.nouns | slot.qualifiers).difference(*(o.nouns | o.qualifiers for o in others))
    if site.role in NUMERAL_ROLES:
        return site.governor in own
    is_complement = site.role in ("theme", "quality") and site.governor in ("be", FRAGMENT)
    naming = (word for word in claim.clause.survey.words if word.role in _NAMING_ROLES)
    return is_complement and any(word.node.head in own for word in naming)


def _is_placed_as_a_cell(claim: Claim) -> bool:
    """Neither "I need your help" nor "I clean the house" is about a song or a style."""
    site, profile = claim.site, claim.setting.profile
    assert profile.table
    table, column = profile.table, profile.table.columns[claim.slot.slot.name]
    is_as_shown = any(slot.fit(site) == 2 for slot in profile.slots.values())
    is_wanted = site.role in ("theme", "called") or is_as_shown
    is_wanted &= claim.setting.is_request or claim.clause.is_bare
    is_a_kind = site.host in (*table.nouns, "SOME", "ONE") and column is not table.key
    is_a_noun = column is table.key and not claim.found.is_evident
    is_a_noun &= bool(site.node.children("det", "owner"))
    return bool(column.cue(site)) or (is_wanted and (is_a_kind or not (site.host or is_a_noun)))


def _is_evidently_a_cell(claim: Claim) -> bool:
    names = claim.found.type.names
    is_a_thing = claim.site.role == "theme" and claim.site.node.has("det", "the")
    return claim.found.is_evident and not (is_a_thing and names and names.are_adjectives)


def _is_in_a_request(claim: Claim) -> bool:
    return claim.setting.is_request


def _is_where_an_example_has_it(claim: Claim) -> bool:
    clause = claim.clause
    is_in_place = claim.fit == 2 if clause.survey.mood == "statement" else claim.fit > 0
    return is_in_place and (claim.setting.is_request or clause.is_bare)


def _counts_the_slots_noun(claim: Claim) -> bool:
    """As in "two tickets", and in "4 star hotels"."""
    site, slot = claim.site, claim.slot
    kinds = site.parent.node.children("kind", "mod") if site.parent and site.role == "count" else ()
    is_a_measure = any((each.head, "count") in slot.places and not each.edges for each in kinds)
    return claim.fit == 2 or site.governor in slot.nouns or is_a_measure


def _is_a_code_after_its_noun(claim: Claim) -> bool:
    """As in "parcel 0042"."""
    is_typed = mention_at(claim.site, Source.CODE) is not None
    return (
        is_typed
        and claim.site.role == "label"
        and (claim.found.is_evident or claim.setting.is_at_hand)
    )


def _is_a_count_before_its_purpose(claim: Claim) -> bool:
    """As in "two for Hamlet"."""
    site, setting = claim.site, claim.setting
    numbers = [s for s in setting.profile.task.slots.values() if s.type.kind == "number"]
    values = (each for clause in setting.parse.clauses for each in clause.survey.fillers)
    has_purpose = any(
        each.site.role == "for" and mention_at(each.site, Source.LISTED) for each in values
    )
    is_alone = (site.governor, site.role) == (FRAGMENT, "theme") and not site.host
    return numbers == [claim.slot.slot] and is_alone and has_purpose


def _is_the_count_expected(claim: Claim) -> bool:
    """As in "two large ones", after "how many?"."""
    site, clause = claim.site, claim.clause
    is_alone = clause.is_bare and len(clause.survey.fillers) == 1
    is_expected = claim.is_asked or (claim.is_held and site.governor == "ONE")
    return site.role == "count" and claim.found.type.kind == "number" and is_expected and is_alone


def _is_the_only_number_wanted(claim: Claim) -> bool:
    """As in "put the heating on 21", where the examples have "to"."""
    kinds = [slot.type.kind for slot in claim.setting.profile.task.slots.values()]
    is_the_only = [kind for kind in kinds if kind not in ("listed", "yesno")] == ["number"]
    return is_the_only and claim.site.role in ("to", "at", "on") and _is_in_a_request(claim)


def _begins_a_stretch(claim: Claim) -> bool:
    """As in "between 3 and 5 pm"."""
    sites = (each.site for each in claim.clause.survey.fillers)
    has_end = any(site.role == "between" and site.node.head == "MOMENT" for site in sites)
    return claim.found.type.comes_in_parts and claim.site.role == "between" and has_end


def _follows_a_call(claim: Claim) -> bool:
    """As in "lift three", typed without its comma."""
    alignment = claim.setting.alignment
    is_a_call = claim.clause.is_bare and alignment is not None and alignment.is_complete
    return claim.site.role == "label" and is_a_call and (FRAGMENT, "theme") in claim.slot.places


def _follows_the_slots_preposition(claim: Claim) -> bool:
    return claim.site.role in claim.slot.prepositions and _is_in_a_request(claim)


def _is_the_object_of_a_request(claim: Claim) -> bool:
    """As in "can I borrow it?". Within that very task, "send it" is rather a go-ahead."""
    alignment = claim.setting.alignment
    is_shown = alignment is not None and claim.slot.slot in alignment.slots and claim.fit == 2
    return is_shown and claim.found.type.kind == "listed" and not claim.setting.held


def _is_text_in_its_place(claim: Claim) -> bool:
    return claim.fit > 0 and (_is_in_a_request(claim) or claim.clause.corrects)


def is_put_forward(claim: Claim) -> bool:
    site = claim.site
    stands_out = site.role == "theme" or mention_at(site) or claim.found.type.comes_in_parts
    return claim.clause.is_bare and site.governor in (FRAGMENT, "KNOW") and bool(stands_out)


def _answers_the_question(claim: Claim) -> bool:
    return claim.is_asked and is_put_forward(claim)


def _replaces_a_value(claim: Claim) -> bool:
    """Unknown words that come after a proposal are noise, unless they come as a correction."""
    mention = mention_at(claim.site, Source.UNLISTED, Source.TEXT)
    is_clear = not mention or (mention.source is Source.UNLISTED and not mention.is_weak)
    return claim.is_held and is_put_forward(claim) and (is_clear or claim.clause.corrects)


def _is_a_quality_wished_for(claim: Claim) -> bool:
    """As in "later" and "a later one", where that is a value of the open task."""
    names, setting = claim.found.type.names, claim.setting
    is_a_quality = names is not None and names.are_adjectives and setting.is_at_hand
    is_alone = is_put_forward(claim) and not setting.foreign
    return is_a_quality and is_alone and bool(mention_at(claim.site, Source.LISTED))


def _is_a_person_among_values(claim: Claim) -> bool:
    """As in "$20, Maria, checking"."""
    is_a_person = claim.found.type.kind == "name" and not claim.found.is_guess
    has_company = any(clause.survey.has_evident_value for clause in claim.setting.parse.clauses)
    return is_a_person and has_company and is_put_forward(claim)


def _is_a_name_after_its_preposition(claim: Claim) -> bool:
    """Among words that the task does not know, only if it is unmistakably a name."""
    setting = claim.setting
    is_expected = claim.looks_like_a_name and (setting.is_at_hand or has_a_partner(claim))
    return claim.fit > 0 and (is_expected or not setting.foreign)


def has_a_partner(claim: Claim) -> bool:
    """Two names of one type, each after its slot's preposition: "from Aston to Burley"."""
    profile, kind = claim.setting.profile, claim.slot.slot.type
    twins = [each for each in profile.slots.values() if each.slot.type is kind]
    names = [
        filler.site
        for filler in claim.clause.survey.fillers
        if mention_at(filler.site) and profile.reading_for(claim.slot.slot, filler)
    ]
    others = [site for site in names if site is not claim.site]
    return any(twin.fit(site) for twin in twins if twin is not claim.slot for site in others)


def _is_the_only_name_wanted(claim: Claim) -> bool:
    """As in "the weather at Muir Beach", where no example has "at"."""
    site, setting = claim.site, claim.setting
    is_a_place = (
        site.role in ("at", "in", "around", "near", "for", "of") and claim.looks_like_a_name
    )
    is_open = claim.found.type.kind == "listed" and not claim.slot.slot.type.takes_phrases
    has_no_twin = sum(s.slot.type is claim.found.type for s in setting.profile.slots.values()) == 1
    is_wanted = claim.is_asked or (has_no_twin and _is_in_a_request(claim))
    return is_a_place and is_open and is_wanted and not setting.foreign


def _is_what_is_asked_about(claim: Claim) -> bool:
    """As in "check Olema instead", after a result."""
    setting = claim.setting
    is_a_follow_up = setting.is_at_hand and not setting.asked and claim.site.governor == "KNOW"
    return is_a_follow_up and claim.site.role == "theme" and _is_capitalised(claim)


def _is_capitalised(claim: Claim) -> bool:
    mention = mention_at(claim.site, Source.UNLISTED)
    return mention is not None and not mention.is_weak


def _modifies_as_in_an_example(claim: Claim) -> bool:
    """ "New York city" and "a Hawaiian pizza", but not "Economy tickets"."""
    host = claim.site.host
    is_usual = host in claim.slot.nouns or host in claim.slot.hosts or host == "NAME"
    return is_usual and any(reason(claim) for reason in _REASONS["a name"])


def _is_an_hour_beside_a_day(claim: Claim) -> bool:
    """In "for 8 tonight", 8 is the hour, unless the task also counts something."""
    setting = claim.setting
    fillers = (each for clause in setting.parse.clauses for each in clause.survey.fillers)
    has_day = any(each.site.node.head == "MOMENT" for each in fillers)
    counts = any(slot.type.kind == "number" for slot in setting.profile.task.slots.values())
    return has_day and not counts


def _is_beside_another_part(claim: Claim) -> bool:
    """As in "evening 5" and "11th of this month"."""
    site = claim.site
    others = (each.site for each in claim.clause.survey.fillers if each.site is not site)
    moments = [
        each for each in others if each.node.head == "MOMENT" and not each.node.child("hour")
    ]
    is_a_day = site.node.head == "ONE" and any(each.parent is site for each in moments)
    is_an_hour = site.node.head == "NUMBER" and not site.node.edges and bool(moments)
    return claim.found.type.comes_in_parts and (is_a_day or is_an_hour)


def _is_the_object_of_an_example(claim: Claim) -> bool:
    """ "Set the alarm for 7" is about an hour, unlike "a bus for two" or "look for one"."""
    is_a_thing = claim.clause.survey.root.head == "WANT" or claim.site.node.value == 1
    return claim.fit == 2 and _is_in_a_request(claim) and not is_a_thing


_AS_AN_ANSWER = (_answers_the_question, _replaces_a_value, is_named)
_REASONS: dict[str, Sequence[Callable[[Claim], bool]]] = {
    "evident": (is_named,),
    "a cell": (_is_placed_as_a_cell, _is_evidently_a_cell),
    "a numeral": (
        _counts_the_slots_noun,
        _is_the_count_expected,
        _is_a_code_after_its_noun,
        _follows_a_call,
    ),
    "a number": (
        _is_where_an_example_has_it,
        _is_the_only_number_wanted,
        _begins_a_stretch,
        _is_beside_another_part,
        _is_a_count_before_its_purpose,
        *_AS_AN_ANSWER,
    ),
    "an hour": (_is_an_hour_beside_a_day, _is_the_object_of_an_example, *_AS_AN_ANSWER),
    "a pronoun": (_follows_the_slots_preposition, _is_the_object_of_a_request),  # "take me to it"
    "a particle": (_is_in_a_request,),  # "turn it off"
    "a text": (_is_text_in_its_place, is_named),
    "a common noun": (),  # there is a town called Date, but "what date" is not about it
    "a modifier": (_modifies_as_in_an_example,),
    "a name": (
        _is_where_an_example_has_it,
        _is_a_name_after_its_preposition,
        _is_a_quality_wished_for,
        _is_a_person_among_values,
        _is_the_only_name_wanted,
        _is_what_is_asked_about,
        *_AS_AN_ANSWER,
    ),
}
_NAMES = {
    reason: "reason: " + reason.__name__.strip("_").replace("_", " ")
    for reasons in _REASONS.values()
    for reason in reasons
}
