"""Tasks as the matcher knows them, and how well a clause fits each.

An example is parsed and rewritten like any utterance. What remains of it is a pattern: some
words and some slots, each with the edge that it hangs on. A clause gains for each that it has,
and loses for each that it lacks, for having something else in its place, and for talk of things
that the task knows nothing about.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from nlu.meaning.concepts import Concepts
from nlu.understanding.domain import Example, Slot, Table, Task, convert
from nlu.understanding.survey import FRAGMENT, Site, Survey, mention_at
from nlu.values.base import Found
from nlu.words.mentions import Source

ENOUGH = 0.5
_LIGHT_WEIGHT = 0.3
_KIN_SHARE = 0.85
_MISSING_SHARE = 0.4
_SLOT_IN_PLACE, _SLOT_ELSEWHERE = 1.0, 0.3
_CONFLICT, _UNKNOWN_VALUE, _WRONG_MOOD = 1.2, 0.2, 1.0
_FOREIGN_VERB, _FOREIGN_WORD, _MOST_FOREIGN = 0.5, 0.25, 3
_CORE_ROLES = ("agent", "theme", "quality")
_VAGUE = ("IT", "SOME", "ONE", "THERE", "HERE", "HE", "WHAT", "HOW_MANY", "PLACE", "HEAD")
_PEOPLE = ("USER", "BOT")


@dataclass(slots=True)
class Element:
    """A word of a pattern, or with `slot` a place for a value."""

    head: str
    role: str
    governor: str
    weight: float = 0.0
    slot: Slot | None = None


@dataclass(slots=True)
class Pattern:
    words: list[Element]
    slots: list[Element]
    #: None for a topic word, which calls for its task in any kind of sentence.
    is_question: bool | None
    example: Example | None = None
    is_past: bool = False
    #: It has only light words, as in "where are we", so it needs them all.
    is_light: bool = False

    def signature(self) -> frozenset[object]:
        words = ((word.head, word.role) for word in self.words)
        slots = ((each.slot.type, each.role) for each in self.slots if each.slot)
        return frozenset([self.is_question, *words, *slots])


@dataclass
class SlotProfile:
    """Where the examples show a slot's values, and the nouns that name it."""

    slot: Slot
    nouns: set[str]
    places: set[tuple[str, str]] = field(default_factory=set)
    prepositions: set[str] = field(default_factory=set)

    def fit(self, site: Site) -> int:
        """2 if the examples have a value under this word and edge, 1 if under this preposition."""
        return (
            2 if (site.governor, site.role) in self.places else int(site.role in self.prepositions)
        )


@dataclass(slots=True)
class Match:
    profile: "TaskProfile"
    score: float
    #: The clause has the pattern's verb, all its words and, if that is all, one of its values.
    is_complete: bool
    #: Slots in whose place something else stood.
    unknown: list[tuple[Slot, Site]]


class TaskProfile:
    def __init__(self, task: Task, concepts: Concepts, tables: Sequence[Table]) -> None:
        self.task, self._concepts, self._tables = task, concepts, tables
        self.patterns: list[Pattern] = []
        self.slots = {name: SlotProfile(slot, set()) for name, slot in task.slots.items()}
        self.details: dict[str, set[str]] = {}
        self.vocabulary: set[str] = set()
        self._by_word: dict[str, list[Pattern]] = {}

    def know(self, heads: Iterable[str]) -> None:
        for head in heads:
            self.vocabulary |= {head} if self._concepts.is_light(head) else self._concepts.kin(head)

    def add_topic(self, heads: Sequence[str]) -> None:
        words = [Element(head, "", "", 1 / len(heads)) for head in heads]
        self._add(Pattern(words, [], None, is_light=len(heads) > 1))

    def add_example(self, survey: Survey, example: Example) -> None:
        slots = []
        for candidate in survey.candidates:
            site = candidate.site
            if mention := mention_at(site, Source.SLOT):
                profile = self.slots[mention.text]
                slots.append(Element("", site.role, site.governor, slot=profile.slot))
                profile.places.update((kin, site.role) for kin in self._kin(site.governor))
                if site.role not in (*_CORE_ROLES, "count", "label", "rank"):
                    profile.prepositions.add(site.role)
        words = [
            Element(site.node.head, site.role, site.governor, weight)
            for site in survey.words
            if (weight := self._weight(site, survey))
        ]
        is_light = all(word.weight < 1 for word in words)
        total = sum(word.weight for word in words)
        for word in words if is_light else ():
            word.weight /= total
        is_question = None if survey.root.head == "KNOW" else survey.is_question
        self._add(
            Pattern(words, slots, is_question, example, survey.root.has("mod", "past"), is_light)
        )

    def foreign(self, survey: Survey) -> list[Site]:
        """The words of a clause that have nothing to do with this task."""
        return [
            site
            for site in survey.words
            if site.node.head not in self.vocabulary and not self._concepts.is_light(site.node.head)
        ]

    def match(self, survey: Survey) -> Match | None:
        patterns = {id(p): p for head in survey.heads for p in self._by_word.get(head, ())}
        if not patterns:
            return None
        foreign = self.foreign(survey)
        distraction = _FOREIGN_WORD * min(len(foreign), _MOST_FOREIGN)
        distraction += _FOREIGN_VERB * any(site.node is survey.root for site in foreign)
        matches = [self._fit(p, survey) for p in self.patterns if id(p) in patterns]
        best = max(matches, key=lambda match: match.score)
        best.score -= distraction
        return best if best.score >= ENOUGH else None

    def _fit(self, pattern: Pattern, survey: Survey) -> Match:
        score, found, has_content = 0.0, 0, False
        for word in pattern.words:
            share = (
                1 if word.head in survey.heads else _KIN_SHARE * self._has_kin(word.head, survey)
            )
            rival = self._rival(word, survey) if word.role in _CORE_ROLES else None
            if rival and (not share or word.head in _PEOPLE):
                score -= _CONFLICT
            elif share:
                score, found = score + word.weight * share, found + 1
                has_content = has_content or word.weight == 1
            else:
                score -= word.weight * (1 if pattern.is_light else _MISSING_SHARE)
        has_all_words = found == len(pattern.words)
        if not (has_all_words if pattern.is_light else has_content):
            return Match(self, 0, False, [])

        unknown, filled = [], 0
        for place in pattern.slots:
            assert place.slot
            if gain := self._value_gain(place, survey):
                score, filled = score + gain, filled + 1
            elif rival := self._rival(place, survey):
                if (
                    rival.node.head in self.slots[place.slot.name].nouns
                    or rival.node.head in self.vocabulary
                ):
                    continue
                score -= (
                    _CONFLICT if place.role in _CORE_ROLES or pattern.is_light else _UNKNOWN_VALUE
                )
                unknown.append((place.slot, rival))
        if pattern.is_question is None:
            score += _SLOT_ELSEWHERE * any(
                self._fills_a_slot(c.readings) for c in survey.candidates
            )
        elif pattern.is_question != survey.is_question and survey.mood != "fragment":
            # A question may well ask for a thing: "is there a pizza", "what is the fare".
            is_wish = survey.root.head in ("WANT", "KNOW") and not survey.candidates
            score -= _WRONG_MOOD * (0.4 if is_wish else 1 + bool(filled))
        if survey.mood == "statement" and survey.root.has("mod", "past") and not pattern.is_past:
            score = 0
        is_rooted = survey.root.head == FRAGMENT or any(
            survey.root.head in self._kin(word.head) for word in pattern.words
        )
        says_enough = bool(filled) or not pattern.slots or len(pattern.words) > 1
        return Match(self, score, has_all_words and is_rooted and says_enough, unknown)

    def _value_gain(self, place: Element, survey: Survey) -> float:
        assert place.slot
        gain = 0.0
        for candidate in survey.candidates:
            site = candidate.site
            for reading in candidate.readings:
                if found := convert(reading, place.slot.type, self._tables):
                    is_governed = site.governor in self._kin(place.governor)
                    if site.role == place.role and (found.is_evident or is_governed):
                        return _SLOT_IN_PLACE
                    gain = max(gain, _SLOT_ELSEWHERE * found.is_evident)
        return gain

    def _fills_a_slot(self, readings: Iterable[Found]) -> bool:
        types = [slot.type for slot in self.task.slots.values()]
        return any(found.is_evident and found.type in types for found in readings)

    def _rival(self, element: Element, survey: Survey) -> Site | None:
        """Something definite that stands where the pattern has this element."""
        site = survey.filler(self._kin(element.governor), element.role)
        if site is None or site.node.head in self._kin(element.head):
            return None
        if element.head in (*_PEOPLE, *_VAGUE):
            return site
        is_vague = site.node.head in _VAGUE or self._concepts.is_light(site.node.head)
        is_known = (
            site.node.head in self.vocabulary or site.node.value is not None and not element.slot
        )
        return (
            None
            if (is_vague and site.node.value is None) or (is_known and not element.slot)
            else site
        )

    def _weight(self, site: Site, survey: Survey) -> float:
        head = site.node.head
        if site.node is survey.root and head.isupper():
            return {FRAGMENT: 0, "WANT": _LIGHT_WEIGHT, "KNOW": _LIGHT_WEIGHT}.get(head, 1)
        if not self._concepts.is_light(head):
            return 1
        is_structure = site.node.head in ("AND", "OR") or (
            site.node.head.islower() and site.role == "mod"
        )
        is_understood = head in _PEOPLE and not survey.is_question
        return (
            0 if is_structure or is_understood or (site.host and head.islower()) else _LIGHT_WEIGHT
        )

    def _add(self, pattern: Pattern) -> None:
        if any(pattern.signature() == known.signature() for known in self.patterns):
            return
        self.patterns.append(pattern)
        self.know(word.head for word in pattern.words)
        for word in pattern.words:
            for head in self._kin(word.head) if word.weight == 1 or pattern.is_light else ():
                self._by_word.setdefault(head, []).append(pattern)

    def _has_kin(self, head: str, survey: Survey) -> bool:
        return not survey.heads.isdisjoint(self._concepts.kin(head))

    def _kin(self, head: str) -> set[str]:
        return self._concepts.kin(head)
