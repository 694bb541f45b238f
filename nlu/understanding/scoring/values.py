"""Features of giving a value to a slot, and of leaving it unused."""

from collections.abc import Sequence

from nlu.similarity.vectors import load_vectors
from nlu.understanding.candidates.candidate import Features, Filling, Standing
from nlu.understanding.candidates.claims import Claim
from nlu.understanding.candidates.standing import (
    count_foreign,
    is_a_circumstance,
    is_an_odd_word,
    is_splinter,
)
from nlu.understanding.clauses.survey import FRAGMENT, Filler, Site, mention_at
from nlu.understanding.context import Act, Context
from nlu.understanding.domain import Slot
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.scoring.reasons import has_a_partner, is_put_forward, reasons_for, wording_of
from nlu.understanding.scoring.roles import asks_for_the_time
from nlu.words.mentions import Mention, Source


def of_a_claim(claim: Claim, filling: Filling) -> Features:
    wording, setting, site = wording_of(claim), claim.setting, claim.site
    reasons, survey = reasons_for(claim, wording), claim.clause.survey
    features: dict[str, float] = dict.fromkeys(reasons, 1)
    features[f"value: {wording}"] = 1
    features[f"value: {wording}, for no reason"] = not reasons and wording != "evident"
    firm = "firm" if claim.found.is_evident else "loose" if not mention_at(site) else "unsure"
    cues = {
        "asked for": claim.is_asked,
        "already held": claim.is_held,
        "placed as in an example": claim.fit == 2,
        "after the slot's preposition": claim.fit == 1,
        "put forward": is_put_forward(claim),
        "in a request": setting.is_request,
        "beside a request": setting.is_requested and not setting.is_request,
        "in a question": claim.clause.asks and not claim.clause.is_bare,
        "in a statement": survey.mood == "statement",
        "among foreign words": min(len(setting.foreign), 3),
        "near the slot's noun": _nearness(claim),
        "a modifier": bool(site.host),
        "a subject": site.role == "agent",
        "definite": site.node.has("det", "the", "this", "that"),
        "a guess": claim.found.is_guess,
        "one of several": len(claim.found.values) > 1,
        "in a splinter": is_splinter(setting),
        "beside a detail": bool(setting.details),
    }
    features |= {f"{firm} value: {cue}": amount for cue, amount in cues.items() if amount}
    features["value: only tells the time"] = asks_for_the_time(claim.clause, setting.profile)
    is_of_a_value = site.parent is not None and site.parent.node.value is not None
    features["value: now"] = site.node.child("now") is not None and not is_of_a_value
    is_unplaced = claim.found.is_implied and not (claim.fit or claim.is_asked)
    is_later = setting.profile.has_earlier_twin(filling.slot) if is_unplaced else False
    features["value: a pronoun, for a later slot of its type"] = is_later
    features["value: a bare one"] = site.node.value == 1 and site.role == "theme"
    features["value: a person's name"] = claim.found.type.kind == "name"
    features["value: not among those asked for"] = bool(setting.asked) and not claim.is_asked
    if (mention := mention_at(site)) and (mention.is_speculative or mention.is_partial):
        features |= _of_a_doubtful_name(claim, mention)
    if filling.standing is Standing.STRAY:
        features |= _of_a_stray(claim)
    if not setting.profile.table:
        features |= _of_the_slot(claim)
    return features


def of_company(
    filling: Filling | Act,
    earlier: Sequence[Filling | Act],
    profile: TaskProfile | None,
    context: Context,
) -> Features:
    """How it goes with the values before it in its clause."""
    if not (profile and isinstance(filling, Filling)) or filling.is_negated:
        return {}
    slot, given = filling.slot, [e for e in earlier if isinstance(e, Filling) and not e.is_negated]
    twins = [each for each in profile.slots_in_order if each.type is slot.type]
    place, rivals = twins.index(slot), [each for each in given if each.slot is slot]
    features: dict[str, float] = {}
    if len(twins) > 1:
        filled = {*context.held(), *(each.slot.name for each in given)}
        features["order: skips an empty slot"] = any(e.name not in filled for e in twins[:place])
        features["order: goes back"] = any(each.slot in twins[place + 1 :] for each in given)
        features["order: a list is split between slots"] = any(
            each.site.parent is filling.site.parent and each.site.edge == filling.site.edge
            for each in given
            if each.slot is not slot and each.slot in twins and (each.slot.is_list or slot.is_list)
        )
        features["order: a repair goes elsewhere"] = filling.is_repair and not rivals
    if not rivals or slot.is_list or filling.is_repair:
        return features
    if slot.type.comes_in_parts:
        return features | {
            "slot: a further part": 1,
            "slot: a further part, beside a twin": len(twins) > 1,
        }
    pair = (filling, *rivals)
    return features | {
        "slot: taken": 1,
        "slot: taken, by a loose value": any(
            not f.found.is_evident and f.site.role == "theme" for f in pair
        ),
        "slot: taken, by a name in a value's place": any(each.found.via for each in pair),
        "slot: taken, in a list": not filling.clause.survey.heads.isdisjoint(("AND", "OR")),
    }


def of_an_unknown(filler: Filler) -> Features:
    """It stands in a value's place, and the user will hear that it was not found."""
    mention = mention_at(filler.site)
    return {"unknown: value": 1, "unknown: a name": bool(mention and mention.looks_like_a_name)}


def of_a_leftover(filler: Filler, is_in_a_request: bool) -> Features:
    """No slot takes it."""
    site, mention = filler.site, mention_at(filler.site)
    if mention is None:
        is_evident = filler.is_evident
        kind = "a pronoun" if site.node.value is None and not is_evident else "a number"
        kind = "a time or an amount" if is_evident else kind
        is_a_label = is_in_a_request and site.role == "label"
        return {f"unused: {kind}": bool(filler.readings), "unused: a label": is_a_label}
    if mention.source is Source.LISTED:
        return {"unused: a doubtful name" if mention.is_speculative else "unused: a listed name": 1}
    if mention.source is Source.UNLISTED:
        return {
            "unused: a weak unlisted name" if mention.is_weak else "unused: an unlisted name": 1
        }
    return {"unused: a text or a code": 1}


def _of_a_doubtful_name(claim: Claim, mention: Mention) -> dict[str, float]:
    slot, tokens = claim.slot, claim.setting.parse.tokens
    before = ["", "", "", *(token.key for token in tokens[: mention.start])]
    after = {token.key for token in tokens[mention.end : mention.end + 5]}
    likeness = float((slot.typical @ load_vectors().of_words(mention.text.split())).max())
    kind = "listed" if mention.values else "own"
    return {
        f"{kind} words: after the word that an example has": before[-1] in slot.cues,
        f"{kind} words: after the slot's noun": not slot.nouns.isdisjoint(before[-3:]),
        f"{kind} words: before the slot's noun": not slot.nouns.isdisjoint(after),
        f"{kind} words: like the slot's nouns and values": likeness,
        f"{kind} words: asked for": claim.is_asked,
        f"{kind} words: a number and a name, for a place": mention.text[0].isdigit()
        and not slot.nouns.isdisjoint(claim.setting.profile.concepts.places),
    }


def _nearness(claim: Claim) -> float:
    """How like the slot's nouns the words beside the value are: "three *sleepers*" for beds."""
    site, direction = claim.site, load_vectors().direction
    words = [word for word in (*site.labels, site.governor) if word.islower()]
    if not words or claim.setting.profile.table:
        return 0.0
    return max(float((claim.slot.directions @ direction(word)).max()) for word in words)


def _of_a_stray(claim: Claim) -> dict[str, float]:
    """A value in a remark about something else is worth a question only if one was expected."""
    setting, survey, foreign = claim.setting, claim.clause.survey, count_foreign(claim)
    is_bygone = survey.is_past and survey.mood != "request"
    has_other_object = any(site.node is survey.root.child("theme") for site in setting.foreign)
    is_after_a_result = setting.is_open and not (setting.asked or setting.context.proposed())
    return {
        "stray: value": 1,
        "stray: in the only clause": setting.parse.has_one_point,
        "stray: foreign words": min(foreign, 4),
        "stray: in the past": is_bygone,
        "stray: in a foreign question": survey.is_question and foreign > 0,
        "stray: of another errand": has_other_object
        and not claim.fit
        and survey.root.head.islower(),
        "stray: an odd word": is_an_odd_word(claim.site),
        "stray: expected": claim.is_asked or (claim.is_held and claim.clause.corrects),
        "stray: still missing": bool(setting.asked) and not claim.is_held,
        "stray: after a result": is_after_a_result,
        "stray: beside a request": setting.is_requested,
        "stray: in a search at hand": bool(setting.profile.table) and setting.is_at_hand,
        "stray: one of a pair": has_a_partner(claim),
    }


def _of_the_slot(claim: Claim) -> dict[str, float]:
    """What tells this slot from others that could take the value."""
    slot, found, site, setting = claim.slot.slot, claim.found, claim.site, claim.setting
    twins = [each for each in setting.profile.slots.values() if each.slot.type is slot.type]
    twins = [each for each in twins if each is not claim.slot and not each.holds_exclusions]
    # A place in "the {origin} train" says nothing for a name without that noun.
    is_lone = _is_a_lone_name(claim)
    profile, (before, after) = setting.profile, claim.neighbours
    others_fit = any(each.fit(site) for each in twins if not (is_lone and each.needs_a_noun))
    is_an_hour = slot.type.kind == "when" and not found.is_evident
    counts = any(each.type.kind == "number" for each in profile.slots_in_order)
    is_unlisted = slot.type.kind == "listed" and mention_at(site, Source.UNLISTED) is not None
    features: dict[str, float] = {
        "slot: in another's place": others_fit and not claim.fit,
        "slot: lacks its noun": is_lone and claim.slot.needs_a_noun and bool(twins),
        "slot: a mere hour": is_an_hour,
        "slot: a mere hour, where a count could be": is_an_hour and counts and not claim.is_asked,
        "slot: does not list it": is_unlisted,
        "slot: pointed out": claim.is_asked and _points_one_out(site),
        "slot: leads elsewhere": "from" in claim.slot.prepositions and bool(site.node.child("to")),
        "slot: has the same owner": site.owner in claim.slot.owners,
        "slot: in the example": bool(setting.alignment and slot in setting.alignment.slots),
        "slot: a circumstance": not setting.is_request and is_a_circumstance(claim),
        "slot: its noun follows": profile.is_named_by(claim.slot, after),
        "slot: another's noun follows": any(profile.is_named_by(e, after) for e in twins),
        "slot: after the word that an example has": bool(before) and before in claim.slot.cues,
        "slot: after another's word": bool(before)
        and before not in claim.slot.cues
        and any(before in e.cues for e in twins),
    }
    if claim.is_negated:  # "not Paris" is about whichever slot holds Paris
        features["slot: holds what is denied"] = _holds(claim, slot, claim.found.values)
        features["slot: for exclusions"] = claim.is_an_exclusion and not _is_replaced(claim)
    elif setting.held:
        features["slot: its value is denied"] = _is_denied(claim)
        features["slot: just given, and now corrected"] = _corrects_the_latest(claim)
    return features


def _corrects_the_latest(claim: Claim) -> bool:
    """After four tickets and "for when?", "make it 5" is hardly an hour."""
    setting, clause, is_a_number = claim.setting, claim.clause, claim.found.type.kind == "number"
    latest = [*(setting.context.values or setting.held)][-1]
    is_latest = claim.slot.slot.name == latest or (is_a_number and claim.is_held)
    # In "Paris, sorry, Rome", what is corrected was said in the same breath.
    is_first = not any(each.survey.fillers for each in setting.parse.clauses[: clause.number])
    is_first |= is_a_number and "instead" in clause.survey.heads
    return bool(setting.asked) and clause.corrects and is_latest and is_first


def _holds(claim: Claim, slot: Slot, values: Sequence[object]) -> bool:
    held = claim.setting.held.get(slot.name)
    items = held if slot.is_list and held else [held]
    return any(slot.type.describes(each, item) for each in values for item in items)


def _others(claim: Claim, *, are_negated: bool) -> list[object]:
    """The utterance's values for this slot's type."""
    setting = claim.setting
    fillers = (each for clause in setting.parse.clauses for each in clause.survey.fillers)
    wanted = (each for each in fillers if each.site.is_negated == are_negated)
    readings = (setting.profile.reading_for(claim.slot.slot, each) for each in wanted)
    return [value for found in readings if found for value in found.values]


def _is_replaced(claim: Claim) -> bool:
    """In "Bonn, not Paris", after Paris was given, Paris is no more than a mistake."""
    slots = (s for s in claim.setting.profile.slots_in_order if s.type is claim.found.type)
    was_given = any(_holds(claim, slot, claim.found.values) for slot in slots)
    return was_given and bool(_others(claim, are_negated=False))


def _is_denied(claim: Claim) -> bool:
    """In "not two but four", four goes where two was."""
    return _holds(claim, claim.slot.slot, _others(claim, are_negated=True))


def _is_a_lone_name(claim: Claim) -> bool:
    site = claim.site
    is_alone = site.governor == FRAGMENT and site.role == "theme" and not site.host
    wanted = [each for each in claim.clause.survey.fillers if not each.site.is_negated]
    return is_alone and len(wanted) <= 1 and bool(mention_at(site))


def _points_one_out(site: Site) -> bool:
    """As in "the one in Bonn", which answers "which?"."""
    nouns = (site.parent.node, site.parent.node.child("theme")) if site.parent else ()
    is_the_one = any(noun and noun.head == "ONE" and noun.has("det", "the") for noun in nouns)
    return is_the_one and site.role in ("in", "at")
