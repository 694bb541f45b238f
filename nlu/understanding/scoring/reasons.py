"""Whether there is a reason to take some words for a slot's value.

"The third floor" is a floor wherever it stands, but "three" or "mark" needs a reason. What counts
as one depends on the kind of wording.
"""

from nlu.understanding.candidates.candidate import Filling
from nlu.understanding.clauses.clause import FRAGMENT, NUMERAL_ROLES
from nlu.words.mentions import Source


def wording_and_reason(value: Filling) -> tuple[str, bool]:
    site, node, found, slot = value.site, value.site.node, value.found, value.slot
    is_in_a_request = value.setting.is_request
    if value.profile.table:
        return "a cell", _is_a_cell(value)
    if site.role in NUMERAL_ROLES:
        return "a numeral", _is_a_numeral(value)
    if found.is_evident:
        return "evident", True
    if found.is_implied:  # "take me to it", "can I borrow it?", but "send it" only goes ahead
        is_an_object = value.fit == 2 and found.type.kind == "listed" and not value.setting.held
        return "a pronoun", is_in_a_request and (site.role in slot.prepositions or is_an_object)
    if node.value is None and found.type.kind == "listed":
        return "a particle", is_in_a_request  # "turn it off"
    if site.mention and site.mention.source is Source.TEXT and not site.is_put_alone:
        is_in_place = value.fit > 0 and (is_in_a_request or value.clause.corrects)
        return "a text", is_in_place or is_named(value)
    if site.unlisted and site.edge in ("kind", "mod"):  # "a Hawaiian pizza", not "Economy tickets"
        return "a modifier", site.host in {"NAME", *slot.nouns, *slot.hosts} and _is_a_name(value)
    is_described = site.asks or node.child("clause") or node.has("owner", "MOMENT")
    if site.listed and site.is_weak and is_described:
        return "a common noun", False  # there is a town called Date, but "what date" is not it
    if site.listed or site.unlisted:
        return "a name", _is_a_name(value)
    if found.type.comes_in_parts and site.role == "for":
        return "an hour", _is_an_answer(value) or _is_an_hour(value)
    return "a number", _is_an_answer(value) or _is_as_shown(value) or _is_a_number(value)


def is_named(value: Filling) -> bool:
    """The clause says which slot it means: "the city is Bonn", "Bonn as the destination"."""
    slot, site = value.slot, value.site
    if site.role not in ("theme", "quality") or site.governor not in ("be", FRAGMENT):
        return False
    naming = {w.head for w in value.clause.words if w.role in ("agent", "about", "as", "for")}
    others = (s.nouns | s.qualifiers for s in value.profile.slots.values() if s is not slot)
    return bool(naming & (slot.nouns | slot.qualifiers).difference(*others))


def is_put_forward(value: Filling) -> bool:
    stands_out = value.site.role == "theme" or value.site.mention or value.found.type.comes_in_parts
    return value.clause.is_bare and value.site.governor in (FRAGMENT, "KNOW") and bool(stands_out)


def has_a_partner(value: Filling) -> bool:
    """Two names of one type, each after its slot's preposition: "from Aston to Burley"."""
    names = [s for s in value.clause.fillers if s.mention and s is not value.site]
    pairs = ((twin, site) for twin in value.slot.twins if twin is not value.slot for site in names)
    return any(twin.fit(site) and value.profile.reading_for(twin, site) for twin, site in pairs)


def _is_an_answer(value: Filling) -> bool:
    """Unknown words that come after a proposal are noise, unless they come as a correction."""
    is_noise = value.slot.type.kind == "text" or (value.site.unlisted and value.site.is_weak)
    replaces = value.is_held and (value.clause.corrects or not is_noise)
    return ((value.is_asked or replaces) and is_put_forward(value)) or is_named(value)


def _is_as_shown(value: Filling) -> bool:
    is_in_place = value.fit > (value.clause.mood == "statement")
    return is_in_place and (value.setting.is_request or value.clause.is_bare)


def _is_a_cell(value: Filling) -> bool:
    """Neither "I need your help" nor "I clean the house" is about a song or a style."""
    site, found, table, slots = value.site, value.found, value.profile.table, value.profile.slots
    assert table
    column, is_a_quality = table.columns[value.slot.name], value.slot.is_a_quality
    is_a_thing = is_a_quality and site.role == "theme" and site.node.has("det", "the")
    if (found.is_evident and not is_a_thing) or column.cue(site):
        return True
    is_wanted = site.role in ("theme", "called") or any(s.fit(site) == 2 for s in slots.values())
    if column is table.key:
        is_plain = not (site.host or (not found.is_evident and site.node.children("det", "owner")))
    else:
        is_plain = site.host in ("", "SOME", "ONE", *table.nouns)
    return is_wanted and is_plain and (value.setting.is_request or value.clause.is_bare)


def _is_a_numeral(value: Filling) -> bool:
    """As in "4 star hotels", "two large ones" after "how many?", "parcel 42" and "lift 3"."""
    site, slot, clause, setting = value.site, value.slot, value.clause, value.setting
    units = {(each.head, site.role) for each in site.phrase.node.children("kind", "mod")}
    if value.fit == 2 or site.governor in slot.nouns or units & slot.places:
        return True
    if site.role == "count" and slot.type.kind == "number":
        is_expected = value.is_asked or (value.is_held and site.governor == "ONE")
        return is_expected and clause.is_bare and len(clause.fillers) == 1
    is_a_code = slot.type.kind == "code" and (value.found.is_evident or setting.is_at_hand)
    is_a_call = clause.is_bare and setting.alignment.is_complete
    return site.role == "label" and (is_a_code or (is_a_call and bool(slot.are_attributes)))


def _is_a_number(value: Filling) -> bool:
    site, slots = value.site, value.profile.slots.values()
    if value.found.type.comes_in_parts:  # "between 3 and 5 pm", "evening 5", "11th of this month"
        moments = [each for each in value.clause.fillers if each.head == "MOMENT"]
        days = [each for each in moments if not each.node.child("hour")]
        is_a_start = any(each.role == site.role == "between" for each in moments)
        is_a_day = site.head == "ONE" and any(each.parent is site for each in days)
        is_an_hour = site.head == "NUMBER" and not site.node.edges and bool(days)
        return is_a_start or is_a_day or is_an_hour
    # "Two for Hamlet", and "put the heating on 21" where the examples have "to".
    purposes = (each for each in value.parse.fillers if each.role == "for" and each.listed)
    is_a_count = site.is_put_alone and any(purposes)
    is_unique = all(s is value.slot or s.type.kind in ("listed", "yesno") for s in slots)
    is_a_target = is_unique and site.role in ("to", "at", "on") and value.setting.is_request
    return value.profile.slots_of("number") == [value.slot] and (is_a_count or is_a_target)


def _is_an_hour(value: Filling) -> bool:
    """As in "for 8 tonight" and "set the alarm for 7", unlike "a bus for two" or "look for one"."""
    is_a_thing = value.clause.root.head == "WANT" or value.site.node.value == 1
    has_day = any(each.head == "MOMENT" for each in value.parse.fillers)
    is_as_shown = value.fit == 2 and value.setting.is_request and not is_a_thing
    return is_as_shown or (has_day and not value.profile.slots_of("number"))


def _is_a_name(value: Filling) -> bool:
    site, setting, kind = value.site, value.setting, value.slot.type
    if _is_an_answer(value) or _is_as_shown(value) or (value.fit and not setting.foreign):
        return True
    if is_put_forward(value):  # "a later one", "check Olema instead", "$20, Maria, checking"
        is_a_quality = site.listed and value.slot.is_a_quality and not setting.foreign
        is_a_topic = site.governor == "KNOW" and site.looks_like_a_name and not setting.asked
        has_company = any(each.is_evident for each in value.parse.fillers)
        is_a_person = kind.kind == "name" and has_company and not value.found.is_guess
        if is_a_person or (setting.is_at_hand and (is_a_quality or is_a_topic)):
            return True
    # "The weather at Muir Beach", where no example has "at".
    is_a_place = site.role in ("at", "in", "around", "near", "for", "of") and not setting.foreign
    is_a_place &= kind.kind == "listed" and not kind.takes_phrases
    is_a_place &= value.is_asked or (setting.is_request and len(value.slot.twins) == 1)
    is_expected = value.fit > 0 and (setting.is_at_hand or has_a_partner(value))
    return site.looks_like_a_name and (is_a_place or is_expected)
