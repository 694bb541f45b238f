"""Features of what a clause says or asks without a value: about a detail, or about a slot."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from nlu.understanding.candidates.candidate import Features
from nlu.understanding.candidates.claims import Setting
from nlu.understanding.clauses.clause import Clause
from nlu.understanding.clauses.survey import FRAGMENT, Site
from nlu.understanding.context import Act
from nlu.understanding.examples.profiles import SlotProfile
from nlu.understanding.examples.wordings import Detail
from nlu.values.base import ANY

#: Below this cosine, two words are as alike as any.
_FAINT = 0.3
_EMPTY = ("be", "have", "do", "plural", "my", "can", "will", "would", "could", "past")
_CORE = ("theme", "agent")


def of_a_remark(act: Act, slot: SlotProfile, site: Site, setting: Setting) -> Features:
    is_a_switch = isinstance(act.value, bool)
    kind = "switch" if is_a_switch else "any" if act.value == ANY else act.act
    features = {
        f"remark: {kind}": 1.0,
        "remark: placed as in an example": slot.fit(site),
        "remark: on a slot with a value": slot.slot.name in setting.held,
        "remark: on the slot that was asked for": slot.slot.name in setting.asked,
        "remark: on a later slot of its type": setting.profile.has_earlier_twin(slot.slot),
    }
    if is_a_switch:
        features[f"switch: in {_manner(setting.clause)}"] = 1
        features |= {f"switch: {cue}": amount for cue, amount in _position(site, setting).items()}
        features["switch: in a request"] = setting.is_request
    return features


@dataclass(slots=True)
class _Evidence:
    """That a clause asks for a detail."""

    detail: Detail
    #: Where its wordings stand.
    places: list[range]
    #: One of them has the very form that the author wrote.
    is_exact: bool
    is_kin: bool
    question_word: str
    #: The word of the clause that is most like its own, and their cosine.
    site: Site | None
    cosine: float


def details_asked(setting: Setting) -> Iterator[tuple[Act, Features]]:
    """Each detail for which anything speaks."""
    clause, details = setting.clause, setting.profile.details
    if clause.move or not details:
        return
    named, survey = setting.details, clause.survey
    sites = [site for site in survey.words if site.node.head.islower()]
    cosines = {s: details.cosines(s.node.head) for s in sites if s.node.head not in _EMPTY}
    found = []
    for detail in details.all:
        places = named.get(detail, {})
        own = (s for s in sites if any(s.node.head in each.lemmas for each in places.values()))
        alike = (s for s in cosines if cosines[s][detail] > _FAINT and not places)
        site = next(own, None) or max(alike, key=lambda s: cosines[s][detail], default=None)
        word = next((s.node.head for s in survey.words if s.node.head in detail.asked_by), "")
        is_kin = any(map(survey.heads.issuperset, detail.heads))
        cosine = 1.0 if places else cosines[site][detail] if site else 0.0
        is_exact = any([*clause.keys[at.start : at.stop]] == w.keys for at, w in places.items())
        found.append(_Evidence(detail, list(places), is_exact, is_kin, word, site, cosine))
    asks = clause.asks or clause.has_question_mark
    for each in found:
        if each.places or each.is_kin or each.question_word or (asks and each.site):
            others = [other for other in found if other is not each]
            yield Act("ask", slot=each.detail.name), _of_a_detail(each, others, setting)


def _of_a_detail(evidence: _Evidence, others: Sequence[_Evidence], setting: Setting) -> Features:
    clause, site, word = setting.clause, evidence.site, evidence.question_word
    named = [other for other in others if other.places]
    how = "named" if evidence.places else "hinted at"
    earlier = setting.parse.clauses[: clause.number]
    cues: dict[str, float] = {
        f"in {_manner(clause)}": 1,
        "before a question mark": clause.has_question_mark,
        "after a question": clause.survey.mood == "fragment" and any(c.asks for c in earlier),
        "in a request": setting.is_request,
        "of a new task": setting.context.task != setting.profile.task.name,
        "while a slot is asked for": bool(setting.asked),
        "beside one that is named": bool(named),
        "in a clause with a value": clause.survey.has_evident_value,
        "of the thing at hand": any(map(_is_at_hand, clause.survey.sites())),
        "also a slot": evidence.detail.name in setting.profile.slots,
        "negated": clause.survey.is_negated,
        "after indifference": any(each.move == "ANY" for each in earlier),
    }
    if site:
        is_attached = any(other.site and other.site is site.parent for other in named)
        cues |= _position(site, setting)
        cues["part of another's phrase"] = is_attached and bool(site.host)
        cues["by a word of the examples"] = setting.profile.has_word(site.node.head)
    features = {f"detail {how}: {cue}": amount for cue, amount in cues.items()}
    if evidence.places:
        taken = [place for other in named for place in other.places]
        inside = (any(set(own) < set(place) for place in taken) for own in evidence.places)
        features["detail: named"] = 1
        features["detail: named in another form"] = not evidence.is_exact
        features["detail: named by several words"] = max(map(len, evidence.places)) > 1
        features["detail: named within another's words"] = all(inside)
        features["detail: named within a value"] = site is None and not evidence.is_kin
    else:
        rivals = (other.cosine for other in others if other.site is site)
        features["detail: hinted at"] = 1
        features["detail: by a kindred word"] = evidence.is_kin
        features["detail: likeness of a word"] = evidence.cosine if site else 0
        features["detail: another is more alike"] = bool(site) and any(
            r > evidence.cosine for r in rivals
        )
    if word:
        ranks = (other.detail.asked_by[word] for other in others if other.question_word == word)
        is_first = evidence.detail.asked_by[word] <= min(ranks, default=99)
        features[f"detail: {'first' if is_first else 'second'} for its question word"] = 1
        features["detail: its question word goes with another"] = (
            bool(named) and not evidence.places
        )
    return features


def _manner(clause: Clause) -> str:
    survey = clause.survey
    if survey.root.head == "KNOW":
        return "a wish to know"
    if survey.mood == "whether":
        is_a_search = survey.asks_for_any or survey.root.head == "WANT"
        return "a question for any" if is_a_search else "a yes-no question"
    return "an open question" if survey.is_question else f"a {survey.mood}"


def _position(site: Site, setting: Setting) -> dict[str, float]:
    node, survey = site.node, setting.clause.survey
    phrase = site.parent if site.host and site.parent else site
    values = (each.site for each in survey.fillers if each.readings and each.site.node.value)
    return {
        "as the main phrase": site.role in _CORE and site.governor in (survey.root.head, FRAGMENT),
        "as the verb": node is survey.root,
        "as a modifier": bool(site.host),
        "after a preposition": site.role in ("with", "except", "in", "for"),
        "in a relative clause": _is_in_a_relative_clause(site),
        "with a question word": any(n.has("det", "WHAT", "HOW_MANY") for n in (node, phrase.node)),
        "definite": phrase.reference == "known" or bool(phrase.owner),
        "indefinite": phrase.reference in ("new", "another"),
        "beside its value": any(v.parent is site or node.head in v.labels for v in values),
    }


def _is_at_hand(site: Site) -> bool:
    """As in "is *it* far?" and "*their* address"."""
    return site.node.head in ("IT", "HE") or (site.role == "agent" and site.reference == "known")


def _is_in_a_relative_clause(site: Site | None) -> bool:
    """As in "one that *starts* on Friday", which is a condition and no question."""
    return site is not None and (site.edge == "clause" or _is_in_a_relative_clause(site.parent))
