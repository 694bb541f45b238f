"""Features of what a clause says or asks without a value: about a detail, or about a slot."""

from collections.abc import Iterator, Sequence

import numpy as np

from nlu.similarity.vectors import UNRELATED, load_vectors
from nlu.understanding.candidates.candidate import Features, Setting
from nlu.understanding.candidates.remarks import implied_by_words, remarks_at
from nlu.understanding.clauses.clause import FRAGMENT, Site
from nlu.understanding.context import Act
from nlu.understanding.examples.profiles import SlotProfile
from nlu.understanding.scoring.model import prefixed
from nlu.values.base import ANY

_EMPTY = ("be", "have", "do", "plural", "my", "can", "will", "would", "could", "past")


def decisions(setting: Setting) -> Iterator[Sequence[tuple[Act | None, Features]]]:
    """For each word that names a slot, and each detail: what may be meant by it, if anything."""
    clause, task = setting.clause, setting.profile
    for site in (each for each in clause.words if each.head in task.slot_words):
        if said := list(remarks_at(site, setting)):
            yield [(None, {}), *((act, _of_a_remark(act, s, site, setting)) for s, act in said)]
    for act in implied_by_words(setting):
        # The author has said what these words mean, so in a plain request they hold.
        is_sure = setting.is_request and not clause.asks
        yield [(None, {"remark: drops an implied value": is_sure}), (act, {"remark: implied": 1})]
    for name in task.columns_asked_for(clause):
        yield [(None, {}), (Act("ask", slot=name), {"remark: asks for a column": 1})]
    for name, features in _details(setting) if task.details and not clause.move else ():
        yield [(None, {}), (Act("ask", slot=name), features)]


def _of_a_remark(act: Act, slot: SlotProfile, site: Site, setting: Setting) -> Features:
    is_a_switch = isinstance(act.value, bool)
    cues = {
        "switch" if is_a_switch else "any" if act.value == ANY else act.act: 1,
        "on the slot that was asked for": slot.name in setting.asked and not setting.clause.move,
        "on a later slot of its type": slot is not slot.twins[0],
    }
    position = _position(site, setting) if is_a_switch else {}
    return prefixed("remark", cues) | prefixed("switch", position)


def _details(setting: Setting) -> Iterator[tuple[str, Features]]:
    """Each detail for which anything speaks."""
    clause, details, named = setting.clause, setting.profile.details, setting.details
    sites = [site for site in clause.words if site.head.islower() and site.head not in _EMPTY]
    said = {n: set[str]().union(*(setting.lemmas[at] for at in named[n])) for n in named}
    own = {n: next((site for site in sites if site.head in said[n]), None) for n in named}
    cosines = np.zeros((len(details), len(sites) + 1))
    if sites and (clause.asks or clause.has_question_mark):
        words = np.array([load_vectors().direction(site.head) for site in sites]).T
        cosines[:, :-1] = [(each.directions @ words).max(axis=0) for each in details.values()]
    for (name, detail), row in zip(details.items(), cosines, strict=True):
        at = row.argmax()
        word = next((each.head for each in clause.words if each.head in detail.asked_by), "")
        site = own[name] if name in named else sites[at] if row[at] > UNRELATED else None
        is_kin = any(map(clause.heads.issuperset, detail.heads))
        if not (name in named or is_kin or word or site):
            continue
        cues = _position(site, setting) | {
            "before a question mark": clause.has_question_mark,
            "after indifference": any(each.move == "ANY" for each in setting.earlier),
            "of a new task": setting.context.task != setting.profile.name,
            "while a slot is asked for": bool(setting.asked),
            "beside one that is named": any(each != name for each in named),
            "of the thing at hand": any(map(_is_at_hand, clause.sites)),
            "also a slot": name in setting.profile.slots,
            "negated": clause.is_negated,
            "part of another's phrase": bool(site and site.host and site.parent in own.values()),
            "by a word of the examples": site is not None and site.head in setting.profile.words,
        }
        if name in named:
            cues["by several words"] = len(named[name]) > 1
            cues["within another's words"] = any(named[name] < other for other in named.values())
        else:
            cues["by a kindred word"] = is_kin
            cues["likeness of a word"] = float(row[at]) if site else 0
            cues["another is more alike"] = bool(site and cosines[:, at].max() > row[at])
        how = "detail named" if name in named else "detail hinted at"
        features = {how: 1} | prefixed(how, cues)
        if word:
            ranks = (each.asked_by[word] for each in details.values() if word in each.asked_by)
            is_first = detail.asked_by[word] == min(ranks)
            features[f"detail: {'first' if is_first else 'second'} for its question word"] = 1
        yield name, features


def _position(site: Site | None, setting: Setting) -> dict[str, float]:
    clause = setting.clause
    manner = "a wish to know" if clause.root.head == "KNOW" else f"a {clause.kind}"
    cues: dict[str, float] = {f"in {manner}": 1, "asking for the task": setting.is_request}
    if site is None:
        return cues
    phrase = site.parent if site.host and site.parent else site
    values = (each for each in clause.fillers if each.node.value)
    is_main = site.role in ("theme", "agent") and site.governor in (clause.root.head, FRAGMENT)
    return cues | {
        "as the main phrase": is_main,
        "as the verb": site.node is clause.root,
        "as a modifier": bool(site.host),
        "after a preposition": site.role in ("with", "except", "in", "for"),
        "with a question word": site.asks or phrase.asks,
        "definite": phrase.reference == "known" or bool(phrase.owner),
        "indefinite": phrase.reference in ("new", "another"),
        "beside its value": any(s.parent is site or site.head in s.labels for s in values),
    }


def _is_at_hand(site: Site) -> bool:
    """As in "is *it* far?" and "*their* address"."""
    return site.head in ("IT", "HE") or (site.role == "agent" and site.reference == "known")
