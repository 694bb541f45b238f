"""What is known of a task from its examples.

An example is parsed and rewritten like any utterance. What remains of it is a pattern: some words
and some slots, each with the edge that it hangs on.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from nlu.language import Language
from nlu.similarity.topics import Words
from nlu.similarity.vectors import Vector, load_vectors
from nlu.understanding.clauses.clause import Clause
from nlu.understanding.clauses.survey import FRAGMENT, PEOPLE, Filler, Site, Survey, mention_at
from nlu.understanding.context import Act
from nlu.understanding.domain import Example, Slot, Table, Task, convert
from nlu.understanding.examples.wordings import Details, Wording
from nlu.understanding.tables.columns import TableProfile
from nlu.values.base import Found, Scene
from nlu.values.times import Moment
from nlu.words.mentions import Source

#: Edges that belong to their verb, unlike a preposition, which means much the same with any.
CORE_ROLES = ("agent", "theme", "quality")
NUMERAL_ROLES = ("count", "label", "rank", "amount")
ENDING_ROLES = {"to", "until", "through"}
_LIGHT_WEIGHT = 0.3
#: So many of a task's patterns are held against a clause.
_MOST_PATTERNS = 6
_TYPICAL_VALUES = 30
#: They belong to no topic, but they do tell "volume up" from "volume down".
_TELLING_CONCEPTS = {"UP", "DOWN", "BACK", "NEXT", "PREVIOUS", "LAST", "TOP", "BOTTOM"}
_SHADES = {"HUMAN", "EVERY", "ANYWHERE", "ARRIVING", "KIND", "RECURRING", "THAT"}
#: They tell "a faster route" from "a route", but are never all that an example is known by.
_CONTRASTS = {"instead", "more", "most"}
_COUNTED_DAYS = {("day", "count"), ("night", "count")}
_PARTICLES = {"on", "off", "in", "out", "away"}


@dataclass(slots=True)
class Element:
    """A word of a pattern, or with `slot` a place for a value."""

    head: str
    role: str
    governor: str
    weight: float = 0.0
    slot: Slot | None = None
    reference: str = ""


@dataclass(slots=True, eq=False)
class Pattern:
    words: list[Element]
    slots: list[Element]
    #: None for what can be asked for in any kind of sentence, such as a topic word.
    is_question: bool | None
    example: Example | None = None
    is_past: bool = False
    #: It has no word of any weight, as in "where are we", and so it needs them all.
    is_light: bool = False
    #: As in "I can't hear it". It then fits only what is negated too.
    is_negated: bool = False
    #: As in "I have lost my card".
    is_statement: bool = False

    @property
    def weight(self) -> float:
        return sum(word.weight for word in self.words)

    def overlap(self, heads: set[str]) -> float:
        return sum(word.weight * (1 if word.head in heads else -0.5) for word in self.words)

    def signature(self) -> frozenset[object]:
        words = ((word.head, word.role, word.reference) for word in self.words)
        slots = ((each.slot.type, each.role) for each in self.slots if each.slot)
        return frozenset([(self.is_question, self.is_negated, self.is_past), *words, *slots])


@dataclass(eq=False)
class SlotProfile:
    """Where the examples show a slot's values, and the nouns that name it."""

    slot: Slot
    nouns: set[str] = field(default_factory=set)
    #: The other words of its names: the first of "departure city".
    qualifiers: set[str] = field(default_factory=set)
    places: set[tuple[str, str]] = field(default_factory=set)
    prepositions: set[str] = field(default_factory=set)
    #: The words just before its placeholder, and the nouns just after it.
    cues: set[str] = field(default_factory=set)
    followers: set[str] = field(default_factory=set)
    #: The nouns that its values stand before, and whose those are.
    hosts: set[str] = field(default_factory=set)
    owners: set[str] = field(default_factory=set)
    #: For each value that goes without saying, the slot whose wording implies it, and how.
    signs: list[tuple[Any, str, frozenset[str]]] = field(default_factory=list)
    #: The same for wordings without any slot: "a ticket" for 1.
    wordings: list[tuple[Any, Wording]] = field(default_factory=list)
    #: Whether its values were ruled out where the examples showed them: "without {allergens}".
    denials: set[bool] = field(default_factory=set)

    #: For the values that the examples put forward, whether each stood before a noun.
    are_attributes: set[bool] = field(default_factory=set)

    @cached_property
    def directions(self) -> Vector:
        """The vectors of its nouns, and of those that its values count."""
        counted = (noun for noun, role in self.places if role == "count" and noun.islower())
        return np.array([*map(load_vectors().direction, ["", *self.nouns, *self.hosts, *counted])])

    @cached_property
    def typical(self) -> Vector:
        """The vectors of its nouns and of a few of its values."""
        names = self.slot.type.names.names[:_TYPICAL_VALUES] if self.slot.type.names else ()
        values = [load_vectors().of_words(name.spelling.split()) for name in names]
        return np.array([*self.directions, *values])

    @property
    def needs_a_noun(self) -> bool:
        return self.are_attributes == {True}

    @property
    def holds_exclusions(self) -> bool:
        """Its values are what the user does not want."""
        return self.denials == {True}

    def fit(self, site: Site) -> int:
        """2 if the examples have a value under this word and edge, 1 if under this preposition."""
        if (site.governor, site.role) in self.places:
            return 2
        return int(site.role in self.prepositions)


class TaskProfile:
    def __init__(
        self, task: Task, language: Language, tables: Sequence[Table], searched: TableProfile | None
    ) -> None:
        self.task, self._tables, self.table = task, tables, searched
        self.concepts, self._lexicon = language.concepts, language.lexicon
        self.slots = {name: SlotProfile(slot) for name, slot in task.slots.items()}
        self.details = Details((), language)
        #: No task stands before it in the domain.
        self.is_first = False
        #: Its examples as similarity sees them, and the kinds of sentence among them.
        self.wordings: list[Words] = []
        self.moods: set[str] = set()
        self.topic_words: set[str] = set()
        self.patterns: list[Pattern] = []
        self.vocabulary = set(searched.vocabulary if searched else ())
        #: What the rows are called that it searches, or whose names it takes.
        self.row_nouns = set(searched.nouns if searched else ())
        #: The task is itself to cancel something, so "cancel" has two senses while it is open.
        self.is_cancellation = False
        self._words: set[str] = set()
        self._by_word: dict[str, list[int]] = {}
        self._signatures: set[frozenset[object]] = set()

    @cached_property
    def only_tells(self) -> bool:
        """Its first example is a question."""
        first = next((pattern for pattern in self.patterns if pattern.example), None)
        return first is None or first.is_question is not False

    @property
    def is_harmless(self) -> bool:
        """It can be done twice without a thought."""
        return self.only_tells or self.task.is_repeatable

    @cached_property
    def slot_words(self) -> set[str]:
        """All that may name a slot."""
        columns = self.table.columns.values() if self.table else ()
        nouns = (*(s.nouns for s in self.slots.values()), *(c.questions for c in columns))
        return {"ANYWHERE", "WHERE"}.union(*nouns, self.table.nouns if self.table else ())

    @cached_property
    def span(self) -> tuple[str, str] | None:
        """Of two slots for times, the start and the end: by "from" and "to", or else in order."""
        times = [each for each in self.slots.values() if each.slot.type.kind == "when"]
        if len(times) != 2:
            return None
        start, end = sorted(times, key=lambda each: "from" not in each.prepositions)
        return start.slot.name, end.slot.name

    @cached_property
    def stay(self) -> tuple[str, str] | None:
        """Its only slot for a time, and one that counts days or nights."""
        times = [name for name, each in self.slots.items() if each.slot.type.kind == "when"]
        lengths = [
            name
            for name, each in self.slots.items()
            if each.slot.type.kind == "number" and not each.places.isdisjoint(_COUNTED_DAYS)
        ]
        return (times[0], lengths[0]) if len(times) == len(lengths) == 1 else None

    @cached_property
    def slots_in_order(self) -> list[Slot]:
        """The end of a span counts from its start, so it comes last."""
        end = self.span and self.span[1]
        return sorted(self.task.slots.values(), key=lambda slot: slot.name == end)

    def kin(self, head: str) -> set[str]:
        """The words that can stand in for this one."""
        return self.row_nouns if head in self.row_nouns else self.concepts.kin(head)

    def has_word(self, head: str) -> bool:
        return head in self._words

    def telling_words(self) -> Iterable[str]:
        """Those by which a clause can line up with one of its patterns."""
        return self._by_word

    def has_earlier_twin(self, slot: Slot) -> bool:
        return next(each for each in self.slots_in_order if each.type is slot.type) is not slot

    def is_named_by(self, slot: SlotProfile, key: str) -> bool:
        """Whether a word that follows a value is one of the slot's own."""
        lemmas = self._lexicon.lemmas(key)
        return not (slot.followers.isdisjoint(lemmas) and slot.nouns.isdisjoint(lemmas))

    def implied_by_words(self, clause: Clause) -> Iterator[tuple[str, Any]]:
        """The slots and values for which the clause has a wording: "a ticket" for 1."""
        for name, slot in self.slots.items():
            lemmas = (
                [set(self._lexicon.lemmas(key)) for key in clause.keys] if slot.wordings else []
            )
            found = [(len(w.keys), value) for value, w in slot.wordings if w.places_in(lemmas)]
            if found and not clause.survey.is_negated:
                yield name, max(found, key=lambda pair: pair[0])[1]

    def settled(self, act: Act, scene: Scene) -> Act:
        """A wording may imply the time "now"."""
        slot = self.task.slots.get(act.slot or "")
        if slot and slot.type.kind == "when" and act.value == "now":
            return replace(act, value=slot.type.settle(Moment({"now": 1}), None, scene))
        return act

    def know(self, heads: Iterable[str]) -> None:
        for head in heads:
            self.vocabulary |= {head} if self.concepts.is_light(head) else self.concepts.kin(head)

    def add_topic(self, heads: Sequence[str]) -> None:
        self.topic_words.update(heads if len(heads) == 1 else ())
        words = [Element(head, "", "", 1 / len(heads)) for head in heads]
        self._add(Pattern(words, [], None, is_light=len(heads) > 1))

    def add_example(self, survey: Survey, example: Example, *, is_a_pattern: bool) -> None:
        """What is no pattern asks for nothing, but still shows words and where values stand."""
        # In "my {account} account", the value says all that its noun would.
        hosts = {
            (c.site.host, c.site.role)
            for c in survey.fillers
            if (s := self._slot_shown_by(c)) and c.site.host in s.nouns
        }
        words = [
            Element(site.node.head, site.role, site.governor, weight, reference=site.reference)
            for site in survey.words
            if (weight := self._weight(site, survey)) and (site.node.head, site.role) not in hosts
        ]
        self.vocabulary |= {node.head for node in survey.root.walk()} & {"RECURRING"}
        slots = []
        for filler in survey.fillers:
            site = filler.site
            if profile := self._slot_shown_by(filler):
                if (profile.slot.type.kind, site.role) == ("duration", "in"):
                    site.role = "time"  # with a real length of time in it, that phrase is a moment
                slots.append(Element("", site.role, site.governor, slot=profile.slot))
                self._note_place(profile, site, survey)
                profile.denials.add(site.is_negated and not survey.is_negated)
                if (site.governor, site.role) == (FRAGMENT, "theme"):
                    profile.are_attributes.add(bool(site.host))
            elif mention_at(site, Source.LISTED):  # a name that is part of the wording
                words += [Element(name, "", "", 1) for name in filler.names()[:1]]
        is_light = all(word.weight < 1 for word in words)
        total = sum(word.weight for word in words)
        for word in words if is_light else ():
            word.weight /= total
        is_question = None if survey.root.head == "KNOW" else survey.is_question
        pattern = Pattern(words, slots, is_question, example, survey.is_past, is_light)
        pattern.is_negated, pattern.is_statement = survey.is_negated, survey.mood == "statement"
        if is_a_pattern:
            self.moods.add(survey.kind)
            self._add(pattern)
        else:
            self.know(word.head for word in words)

    def add_sign(self, slot: str, value: Any, survey: Survey) -> None:
        """From "arrive at {when}" the verb, and from "by {when}" the preposition."""
        words = {site.node.head for site in survey.words} - {FRAGMENT, *PEOPLE}
        roles = {each.site.role for each in survey.fillers if not words}
        mentions = filter(None, (mention_at(each.site, Source.SLOT) for each in survey.fillers))
        for last in sorted(mentions, key=lambda mention: mention.start)[-1:]:
            self.slots[slot].signs.append((value, last.text, frozenset(words | roles)))
        self.know(words)

    def patterns_for(self, survey: Survey) -> list[Pattern]:
        """Those that share most words with it, and lack fewest."""
        shared = Counter(number for head in survey.heads for number in self._by_word.get(head, ()))
        numbers = sorted(shared)
        if len(numbers) > _MOST_PATTERNS:
            numbers.sort(
                key=lambda at: self.patterns[at].overlap(survey.heads) + shared[at], reverse=True
            )
        return [self.patterns[number] for number in sorted(numbers[:_MOST_PATTERNS])]

    def foreign(self, survey: Survey) -> list[Site]:
        """The words of a clause that have nothing to do with this task."""
        if self not in survey.notes:
            is_light, known = self.concepts.is_light, self.vocabulary
            heads = ((site, site.node.head) for site in survey.words)
            survey.notes[self] = [
                s for s, head in heads if head not in known and not is_light(head)
            ]
        words: list[Site] = survey.notes[self]
        return words

    def reading_for(self, slot: Slot, filler: Filler) -> Found | None:
        for found in filler.readings:
            if converted := convert(found, slot.type, self._tables):
                return converted
        return None

    def takes(self, filler: Filler) -> bool:
        return any(self.reading_for(slot, filler) for slot in self.slots_in_order)

    def fits_the_place_of(self, slot: Slot, filler: Filler) -> Found | None:
        """In a search, any column can say what is wanted: "play {title}", "play Madonna"."""
        if self.table and (choice := self.table.column_of(filler)):
            return choice[1]
        return self.reading_for(slot, filler)

    def _note_place(self, profile: SlotProfile, site: Site, survey: Survey) -> None:
        self.know([site.governor] if site.role == "count" else ())
        profile.places |= {(kin, site.role) for kin in self.concepts.kin(site.governor)}
        profile.hosts |= self.kin(site.host)
        profile.owners |= {site.owner} - {""}
        if site.role not in (*CORE_ROLES, *NUMERAL_ROLES):
            is_an_end = profile.slot.type.kind == "when" and site.role in ENDING_ROLES
            profile.prepositions |= ENDING_ROLES if is_an_end else {site.role}
        for noun in survey.words:  # "for two" leaves out the noun of "for {guests} people"
            is_counted = site.node is noun.node.child("count") and not noun.node.child("unit")
            if is_counted and noun.role not in CORE_ROLES:
                self._note_place(profile, noun, survey)

    def _slot_shown_by(self, filler: Filler) -> SlotProfile | None:
        """An example may have a value where it could have had the slot's placeholder."""
        if mention := mention_at(filler.site, Source.SLOT):
            return self.slots[mention.text]
        return next((p for p in self.slots.values() if self.reading_for(p.slot, filler)), None)

    def _weight(self, site: Site, survey: Survey) -> float:
        head = site.node.head
        if head in _SHADES:
            return 0
        if site.node is survey.root and head.isupper():
            return {FRAGMENT: 0, "WANT": _LIGHT_WEIGHT, "KNOW": _LIGHT_WEIGHT}.get(head, 1)
        if not self.concepts.is_light(head) or head in _TELLING_CONCEPTS or head in _PARTICLES:
            return 1
        is_compared = site.parent is not None and site.parent.node.has("mod", "more", "most")
        if head in self.concepts.grades and is_compared:
            return 1
        if head in _CONTRASTS:
            return _LIGHT_WEIGHT * (not all(map(self.concepts.is_light, survey.heads)))
        is_trimming = head in ("AND", "OR") or (
            head.islower() and (site.role == "mod" or site.host)
        )
        goes_without_saying = head in PEOPLE and (site.host or not survey.is_question)
        return 0 if is_trimming or goes_without_saying else _LIGHT_WEIGHT

    def _add(self, pattern: Pattern) -> None:
        if pattern.signature() in self._signatures:
            return
        self._signatures.add(pattern.signature())
        self.know(word.head for word in pattern.words)
        self._words.update(word.head for word in pattern.words)
        for word in pattern.words:
            if word.weight == 1 or pattern.is_light:
                for head in self.kin(word.head):
                    self._by_word.setdefault(head, []).append(len(self.patterns))
        self.patterns.append(pattern)
