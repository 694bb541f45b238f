"""What is known of a task from its examples.

An example is parsed and rewritten like any utterance. What remains of it is a pattern: some words
and some slots, each with the edge that it hangs on.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from nlu.language import Language
from nlu.meaning.graph import Node
from nlu.similarity.topics import Words
from nlu.similarity.vectors import UNRELATED, Vector, load_vectors
from nlu.understanding.clauses.clause import CORE_ROLES, FRAGMENT, PEOPLE, Clause, Site
from nlu.understanding.domain import Example, Slot, Task, convert
from nlu.understanding.examples.wordings import Detail, Wording
from nlu.understanding.tables.columns import TableProfile
from nlu.understanding.tables.searching import columns_asked_for
from nlu.values.base import Found
from nlu.words.mentions import Source

ENDING_ROLES = {"to", "until", "through"}
_LIGHT_WEIGHT = 0.3
#: So many of a task's patterns are held against a clause.
_MOST_PATTERNS = 6
_TYPICAL_VALUES = 30
#: They belong to no topic, but they do tell "volume up" from "volume down".
_TELLING = {"UP", "DOWN", "BACK", "NEXT", "PREVIOUS", "LAST", "TOP", "BOTTOM"}
_PARTICLES = {"on", "off", "in", "out", "away"}
_SHADES = {"HUMAN", "EVERY", "ANYWHERE", "ARRIVING", "KIND", "RECURRING", "THAT"}
#: They tell "a faster route" from "a route", but are never all that an example is known by.
_CONTRASTS = {"instead", "more", "most"}


class SlotProfile(Slot):
    """A slot, with where the examples show its values and the nouns that name it."""

    def __init__(self, slot: Slot) -> None:
        super().__init__(**vars(slot))
        self.is_a_quality = self.type.names is not None and self.type.names.are_adjectives
        #: The task's slots of its type, in order. It is among them.
        self.twins: list[SlotProfile] = []
        #: The last words of its names, and the others: "*departure* city".
        self.nouns, self.qualifiers = set[str](), set[str]()
        #: The governors and edges of its values, and the prepositions among those.
        self.places, self.prepositions = set[tuple[str, str]](), set[str]()
        #: The words just before its placeholder, and the nouns just after it.
        self.cues, self.followers = set[str](), set[str]()
        #: The nouns that its values stand before.
        self.hosts, self.owners = set[str](), set[str]()
        #: For each value that goes without saying, the slot whose wording implies it, and how.
        self.signs: list[tuple[Any, str, set[str]]] = []
        #: The same for wordings without any slot: "a ticket" for 1.
        self.wordings: list[tuple[Any, Wording]] = []
        #: For each value in an example, whether it was ruled out, and whether it had a noun.
        self.denials, self.are_attributes = set[bool](), set[bool]()

    @cached_property
    def typical(self) -> Vector:
        """The vectors of its nouns and of a few of its values."""
        names = self.type.names.names[:_TYPICAL_VALUES] if self.type.names else ()
        phrases = ("", *self.nouns, *self.hosts, *(name.spelling for name in names))
        return np.array([load_vectors().of_words(each.split()) for each in phrases])

    @property
    def holds_exclusions(self) -> bool:
        """Its values are what the user does not want: "without {allergens}"."""
        return self.denials == {True}

    def fit(self, site: Site) -> int:
        """2 if the examples have a value under this word and edge, 1 if under this preposition."""
        return 2 if (site.governor, site.role) in self.places else site.role in self.prepositions


@dataclass(slots=True, eq=False)
class Pattern:
    #: With their weights, of which 1 is the most.
    words: dict[Site, float]
    slots: Sequence[tuple[SlotProfile, Site]]
    clause: Clause
    #: None for a topic word.
    example: Example | None = None
    #: It has no word of any weight, as in "where are we", and so it needs them all.
    is_light: bool = False

    @property
    def is_question(self) -> bool | None:
        """None for what can be asked for in any kind of sentence."""
        return self.clause.is_question if self.example and self.clause.root.head != "KNOW" else None

    def signature(self) -> frozenset[object]:
        form = self.is_question, self.clause.is_negated, self.clause.is_past
        words = ((word.head, word.role, word.reference) for word in self.words)
        return frozenset([form, *words, *((slot.type, site.role) for slot, site in self.slots)])


class TaskProfile:
    def __init__(self, task: Task, language: Language, tables: Sequence[TableProfile]) -> None:
        self.task, self.name, self._tables = task, task.name, [each.table for each in tables]
        self.table = searched = next((t for t in tables if t.table.name == task.search), None)
        self.concepts, self.lemmas = language.concepts, language.lexicon.lemmas
        self.slots = {name: SlotProfile(slot) for name, slot in task.slots.items()}
        self.details: dict[str, Detail] = {}
        #: Its examples as similarity sees them, and the kinds of sentence among them.
        self.wordings, self.moods = list[Words](), set[str]()
        self.patterns, self._signatures = list[Pattern](), set[object]()
        #: For each word by which a clause can line up with some patterns, their numbers.
        self.by_word: dict[str, list[int]] = {}
        #: The words of its patterns, its topic words, and all that it has a use for.
        self.words, self.topic_words = set[str](), set[str]()
        self.vocabulary = set(searched.vocabulary if searched else ())
        #: What the rows are called that it searches, or whose names it takes.
        self.row_nouns = set(searched.nouns if searched else ())
        #: The task is itself to cancel something, so "cancel" has two senses while it is open.
        self.is_cancellation = False

    @cached_property
    def only_tells(self) -> bool:
        """Its first example is a question."""
        return next((p.is_question is not False for p in self.patterns if p.example), True)

    @cached_property
    def only_looks(self) -> bool:
        """Its first example begins with "find" or the like."""
        return any(self.concepts.looking.intersection(each[:3]) for each in self.wordings[:1])

    @property
    def is_harmless(self) -> bool:
        """It can be done twice without a thought."""
        return self.only_tells or self.task.is_repeatable or (self.only_looks and not self.table)

    @cached_property
    def slot_words(self) -> set[str]:
        """All that may name a slot."""
        columns = self.table.columns.values() if self.table else ()
        nouns = (*(s.nouns for s in self.slots.values()), *(c.questions for c in columns))
        return {"ANYWHERE", "WHERE"}.union(*nouns, self.table.nouns if self.table else ())

    @cached_property
    def span(self) -> Sequence[SlotProfile]:
        """Two slots for times, start first, or the only one and one that counts days or nights."""
        times, days = self.slots_of("when"), {("day", "count"), ("night", "count")}
        if len(times) == 2:
            return sorted(times, key=lambda each: "from" not in each.prepositions)
        lengths = [each for each in self.slots_of("number") if each.places & days]
        return times + lengths if len(times) == len(lengths) == 1 else ()

    @cached_property
    def slots_in_order(self) -> list[SlotProfile]:
        """The end of a span counts from its start, so it comes last."""
        ends = [each for each in self.span[1:] if each.type.kind == "when"]
        return sorted(self.slots.values(), key=ends.__contains__)

    def slots_of(self, kind: str) -> list[SlotProfile]:
        return [each for each in self.slots.values() if each.type.kind == kind]

    def kin(self, head: str) -> set[str]:
        """The words that can stand in for this one."""
        return self.row_nouns if head in self.row_nouns else self.concepts.kin(head)

    def foreign(self, clause: Clause) -> list[Site]:
        """The words of a clause that have nothing to do with this task."""
        words: list[Site] | None = clause.notes.get(self)
        if words is None:
            new = (site for site in clause.words if site.head not in self.vocabulary)
            words = clause.notes[self] = [s for s in new if not self.concepts.is_light(s.head)]
        return words

    def is_unlike(self, word: str) -> bool:
        """It is related to no word of the examples."""
        return bool((self._directions @ load_vectors().direction(word)).max() < UNRELATED)

    @cached_property
    def _directions(self) -> Vector:
        return np.array([*map(load_vectors().direction, {""}.union(*self.wordings))])

    def reading_for(self, slot: Slot, site: Site) -> Found | None:
        if self.table:  # in a search the table's words decide, as they do in a question
            choice = self.table.column_of(site)
            return choice[1] if choice and choice[0].name == slot.name else None
        found = (convert(each, slot.type, self._tables) for each in site.readings)
        return next(filter(None, found), None)

    def in_the_place_of(self, slot: Slot, site: Site) -> Found | None:
        """In a search, any column can say what is wanted: "play {title}", "play Madonna"."""
        choice = self.table.column_of(site) if self.table else None
        return choice[1] if choice else self.reading_for(slot, site)

    def columns_asked_for(self, clause: Clause) -> list[str]:
        return columns_asked_for(clause, self.table) if self.table and self.task.only_finds else []

    def takes(self, site: Site) -> bool:
        return any(self.reading_for(slot, site) for slot in self.slots.values())

    def patterns_for(self, heads: set[str]) -> list[Pattern]:
        """Those that have most of these words, and fewest others."""
        shared = Counter(number for head in heads for number in self.by_word.get(head, ()))

        def overlap(number: int) -> float:
            words = self.patterns[number].words
            return shared[number] + sum(w if s.head in heads else -w / 2 for s, w in words.items())

        best = sorted(sorted(shared), key=overlap, reverse=True)[:_MOST_PATTERNS]
        return [self.patterns[number] for number in sorted(best)]

    def know(self, heads: Iterable[str]) -> None:
        for head in heads:
            self.vocabulary |= {head} if self.concepts.is_light(head) else self.concepts.kin(head)

    def add_topic(self, heads: Sequence[str]) -> None:
        self.topic_words.update(heads if len(heads) == 1 else ())
        words, said = {Site(Node(head)): 1 / len(heads) for head in heads}, Node(FRAGMENT)
        self._add(Pattern(words, (), Clause(said, said), is_light=len(heads) > 1))

    def add_example(self, clause: Clause, example: Example, *, is_a_pattern: bool) -> None:
        """What is no pattern asks for nothing, but still shows words and where values stand."""
        shown = {site: self._slot_shown_by(site) for site in clause.fillers}
        slots = [(slot, site) for site, slot in shown.items() if slot]
        # In "my {account} account", the value says all that its noun would.
        hosts = {(site.host, site.role) for slot, site in slots if site.host in slot.nouns}
        plain = (site for site in clause.words if (site.head, site.role) not in hosts)
        words = {site: weight for site in plain if (weight := self._weight(site, clause))}
        # A name that no slot takes is part of the wording.
        words |= {Site(Node(s.names[0])): 1 for s, slot in shown.items() if s.names and not slot}
        self.vocabulary |= {node.head for node in clause.root.walk()} & {"RECURRING"}
        for slot, site in slots:
            if (slot.type.kind, site.role) == ("duration", "in"):
                site.role = "time"  # with a real length of time in it, that phrase is a moment
            self._note_place(slot, site, clause)
            slot.denials.add(site.is_negated and not clause.is_negated)
            if (site.governor, site.role) == (FRAGMENT, "theme"):
                slot.are_attributes.add(bool(site.host))
        if is_light := all(weight < 1 for weight in words.values()):
            words = {site: weight / sum(words.values()) for site, weight in words.items()}
        self.know(word.head for word in words)
        if is_a_pattern:
            self.moods.add(clause.kind)
            self._add(Pattern(words, slots, clause, example, is_light))

    def _note_place(self, slot: SlotProfile, site: Site, clause: Clause) -> None:
        self.know([site.governor] if site.role == "count" else ())
        slot.places |= {(kin, site.role) for kin in self.concepts.kin(site.governor)}
        slot.hosts |= self.kin(site.host)
        slot.owners |= {site.owner} - {""}
        if site.is_after_a_preposition:
            is_an_end = slot.type.kind == "when" and site.role in ENDING_ROLES
            slot.prepositions |= ENDING_ROLES if is_an_end else {site.role}
        noun = site.phrase  # "for two" leaves out the noun of "for {guests} people"
        is_counted = noun is not site and noun in clause.words and not noun.node.child("unit")
        if is_counted and noun.role not in CORE_ROLES:
            self._note_place(slot, noun, clause)

    def _slot_shown_by(self, site: Site) -> SlotProfile | None:
        """An example may have a value where it could have had the slot's placeholder."""
        if site.mention and site.mention.source is Source.SLOT:
            return self.slots[site.mention.text]
        return next((slot for slot in self.slots.values() if self.reading_for(slot, site)), None)

    def _weight(self, site: Site, clause: Clause) -> float:
        head, is_light = site.head, self.concepts.is_light
        if head in _SHADES:
            return 0
        if site.node is clause.root and head.isupper():
            return {FRAGMENT: 0, "WANT": _LIGHT_WEIGHT, "KNOW": _LIGHT_WEIGHT}.get(head, 1)
        is_compared = site.parent is not None and site.parent.node.has("mod", "more", "most")
        is_a_grade = is_compared and head in self.concepts.grades
        if not is_light(head) or head in _TELLING or head in _PARTICLES or is_a_grade:
            return 1
        if head in _CONTRASTS:
            return _LIGHT_WEIGHT * (not all(map(is_light, clause.heads)))
        is_trimming = head.islower() and (site.role == "mod" or site.host)
        goes_without_saying = head in PEOPLE and (site.host or not clause.is_question)
        return 0 if is_trimming or goes_without_saying or head in ("AND", "OR") else _LIGHT_WEIGHT

    def _add(self, pattern: Pattern) -> None:
        if (signature := pattern.signature()) not in self._signatures:
            self._signatures.add(signature)
            self.know(word.head for word in pattern.words)
            self.words.update(word.head for word in pattern.words)
            for word, weight in pattern.words.items():
                for head in self.kin(word.head) if weight == 1 or pattern.is_light else ():
                    self.by_word.setdefault(head, []).append(len(self.patterns))
            self.patterns.append(pattern)
