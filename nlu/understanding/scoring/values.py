"""Features of giving a value to a slot, and of leaving it unused."""

from collections.abc import Sequence
from itertools import chain

from nlu.similarity.vectors import load_vectors
from nlu.understanding.candidates.candidate import Features, Filling, Standing
from nlu.understanding.candidates.fillings import is_splinter
from nlu.understanding.clauses.clause import Clause, Site
from nlu.understanding.context import Act
from nlu.understanding.examples.profiles import SlotProfile
from nlu.understanding.scoring import reasons
from nlu.understanding.scoring.model import prefixed
from nlu.understanding.scoring.roles import asks_for_the_time
from nlu.words.mentions import Mention


def of_a_filling(value: Filling) -> Features:
    setting, site, clause, found = value.setting, value.site, value.clause, value.found
    wording, has_a_reason = reasons.wording_and_reason(value)
    is_borne_out = setting.is_request and found.is_evident  # what is in doubt then is the request
    cues = {
        "asked for": value.is_asked,
        "already held": value.is_held,
        "placed as in an example": value.fit == 2,
        "after the slot's preposition": value.fit == 1,
        "put forward": reasons.is_put_forward(value),
        "in a request": setting.is_request,
        "in a question": clause.asks and not clause.is_bare,
        "in a statement": clause.mood == "statement",
        "in a splinter": is_splinter(setting),
        "among foreign words": min(len(setting.foreign), 3) * (not is_borne_out),
        "a modifier": bool(site.host),
        "a subject": site.role == "agent",
        "definite": site.reference == "known",
        "indefinite": site.reference == "new",
        "a guess": found.is_guess,
        "one of several": len(found.values) > 1,
    }
    firmness = "firm" if found.is_evident else "unsure" if site.mention else "loose"
    features = prefixed(f"{firmness} value", cues) | {
        f"value: {wording}": 1,
        f"value: {wording}, for no reason": not has_a_reason,
        "value: its slot is named": reasons.is_named(value),
        "value: only tells the time": asks_for_the_time(clause, setting.profile),
        "value: now": bool(site.node.child("now")) and not (site.parent and site.parent.node.value),
        "value: is asked about": site.asks,
        "value: a bare one": site.role == "theme" and site.node.value == 1,
        "value: a person's name": found.type.kind == "name",
    }
    if site.mention and (site.mention.is_speculative or site.mention.is_partial):
        features |= _of_a_doubtful_name(value, site.mention)
    if value.standing is Standing.STRAY:
        features |= _of_a_stray(value)
    return features if setting.profile.table else features | _of_the_slot(value)


def _of_a_doubtful_name(value: Filling, name: Mention) -> dict[str, float]:
    slot, keys = value.slot, [token.key for token in value.parse.lattice.tokens]
    likeness = float((slot.typical @ load_vectors().of_words(name.text.split())).max())
    cues = {
        "after the slot's noun": not slot.nouns.isdisjoint(keys[: name.start][-3:]),
        "before the slot's noun": not slot.nouns.isdisjoint(keys[name.end :][:5]),
        "like the slot's nouns and values": likeness,
        "asked for": value.is_asked,
        "a house number": name.text[0].isdigit()
        and any(slot.nouns & value.profile.concepts.places),
    }
    return prefixed("listed words" if name.values else "own words", cues)


def _of_a_stray(value: Filling) -> Features:
    """A value in a remark about something else is worth a question only if one was expected."""
    setting, clause, context = value.setting, value.clause, value.setting.context
    return {
        "stray: value": 1,
        "stray: foreign words": min(len(setting.foreign), 4),
        "stray: in the past": clause.is_past and clause.mood != "request",
        "stray: expected": value.is_asked or (value.is_held and clause.corrects),
        "stray: still missing": bool(setting.asked) and not value.is_held,
        "stray: after a result": setting.is_open and not (setting.asked or context.proposed()),
        "stray: beside a request": setting.is_requested,
        "stray: in a search at hand": bool(setting.profile.table) and setting.is_at_hand,
        "stray: one of a pair": reasons.has_a_partner(value),
    }


def _of_the_slot(value: Filling) -> dict[str, float]:
    """What tells this slot from others that could take the value."""
    slot, site, setting, clause = value.slot, value.site, value.setting, value.clause
    twins = [each for each in slot.twins if each is not slot and not each.holds_exclusions]
    given, denied = ([s for s in value.parse.fillers if s.is_negated is n] for n in (False, True))
    # A place in "the {origin} train" says nothing for a name without that noun.
    is_lone = site.is_put_alone and site.mention and len({*clause.fillers} - {*denied}) < 2
    unplaced = [each for each in slot.twins if is_lone and each.are_attributes == {True}]
    before, after = _neighbours(value)
    nouns = (site.parent.node, *site.parent.node.children("theme")) if site.parent else ()
    is_the_one = any(noun.head == "ONE" and noun.has("det", "the") for noun in nouns)
    is_an_hour = slot.type.kind == "when" and not (value.found.is_evident or value.is_asked)
    cues = {
        "in another's place": not value.fit and any(e.fit(site) for e in {*twins} - {*unplaced}),
        "lacks its noun": bool(twins) and slot in unplaced,
        "a mere hour, where a count could be": is_an_hour and any(value.profile.slots_of("number")),
        "pointed out": value.is_asked and is_the_one and site.role in ("in", "at"),
        "has the same owner": site.owner in slot.owners,
        "in the example": slot in setting.alignment.slots,
        "its noun follows": bool(after & (slot.followers | slot.nouns)),
        "after the word that an example has": bool(before) and before in slot.cues,
    }
    if value.is_negated:  # "not Paris" is about whichever slot holds Paris
        cues["holds what is denied"] = _holds(value, slot, [site])
        # In "Bonn, not Paris", after Paris was given, Paris is no more than a mistake.
        is_replaced = any(value.profile.reading_for(slot, each) for each in given)
        is_replaced &= any(_holds(value, each, [site]) for each in slot.twins)
        cues["for exclusions"] = value.is_an_exclusion and not is_replaced
    elif setting.held:  # in "not two but four", four goes where two was
        cues["its value is denied"] = _holds(value, slot, denied)
        cues["just given, and now corrected"] = clause.corrects and _was_just_given(value)
    return prefixed("slot", cues)


def _neighbours(value: Filling) -> tuple[str, set[str]]:
    """The word before a name or a number and the lemmas after it, whatever the parse says."""
    number, keys = str(value.site.node.value), [t.key for t in value.parse.lattice.tokens]
    numbers = (e for e in value.clause.edges if e.symbol == "Number" and str(e.meaning) == number)
    if (span := value.site.mention or next(numbers, None)) is None:
        return "", set()
    after = map(value.profile.lemmas, keys[span.end : span.end + 1])
    return ["", *keys][span.start], set(chain(*after))


def _was_just_given(value: Filling) -> bool:
    """After four tickets and "for when?", "make it 5" is hardly an hour."""
    setting, clause, is_a_number = value.setting, value.clause, value.found.type.kind == "number"
    is_latest = value.slot.name == [*(setting.context.values or setting.held)][-1]
    # In "Paris, sorry, Rome", what is corrected was said in the same breath.
    is_first = not any(each.fillers for each in setting.earlier)
    is_first |= is_a_number and "instead" in clause.heads
    return bool(setting.asked) and is_first and (is_latest or (is_a_number and value.is_held))


def _holds(value: Filling, slot: SlotProfile, sites: Sequence[Site]) -> bool:
    held = value.setting.held.get(slot.name)
    found = (value.profile.reading_for(slot, site) for site in sites)
    items = held if slot.is_list and held else [held]
    return any(slot.type.describes(v, i) for f in found if f for v in f.values for i in items)


def of_company(value: Filling, earlier: Sequence[Filling]) -> Features:
    """How it goes with the values before it in its clause."""
    slot, twins, given = value.slot, value.slot.twins, [e for e in earlier if not e.is_negated]
    site, rivals, cues = value.site, [e for e in given if e.slot is slot], dict[str, float]()
    if len(twins) > 1 and not value.is_negated:
        filled = {*value.setting.held, *(each.slot.name for each in given)}
        joined = {e.slot for e in given if (e.site.parent, e.site.edge) == (site.parent, site.edge)}
        cues["skips an empty one"] = any(e.name not in filled for e in twins[: twins.index(slot)])
        cues["splits a list"] = any(e.is_list or slot.is_list for e in joined & {*twins} - {slot})
        cues["has its twin's value"] = any(e.found.values == value.found.values for e in given)
        cues["takes another's repair"] = value.is_repair and not rivals
    if rivals and not (value.is_negated or slot.is_list or value.is_repair):
        if slot.type.comes_in_parts:
            cues["a further part"], cues["a further part, beside a twin"] = 1, len(twins) > 1
        else:
            cues["taken"], cues["taken, in a list"] = 1, bool(value.clause.heads & {"AND", "OR"})
            cues["taken, by a name in a value's place"] = any(e.found.via for e in (value, *rivals))
    return prefixed("slot", cues)


def of_a_leftover(site: Site) -> Features:
    """No slot takes it."""
    if site.listed:
        kind = "a doubtful name" if site.listed.is_speculative else "a listed name"
    elif site.unlisted:
        kind = "a weak unlisted name" if site.is_weak else "an unlisted name"
        kind = kind if site.readings else "a name that no type takes"
    elif site.mention or site.is_evident:
        kind = "a text or a code" if site.mention else "a time or an amount"
    else:
        kind = "a pronoun" if site.node.value is None else "a number"
    return {f"unused: {kind}": bool(site.readings or site.mention)}


def left_by(act: Act | None, clause: Clause) -> list[Features]:
    """Of a clause that concerns no task. A question about a table uses the names in its query."""
    if act is None or act.table is None:
        return [] if act else [*map(of_a_leftover, clause.fillers)]
    query = str((act.query, act.value)).casefold()
    names = ((site, site.mention) for site in clause.fillers if site.mention)
    said = ((site, [name.text, *chain(*name.values.values())]) for site, name in names)
    return [of_a_leftover(s) for s, words in said if not any(w.casefold() in query for w in words)]
