"""Gives words their categories and meanings."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path

from nlu.logic.reduction import reduce
from nlu.logic.terms import Name
from nlu.morphology import Analysis, Morphology
from nlu.morphology.description import part_of_speech
from nlu.syntax.features import Structure, structure
from nlu.syntax.grammar import Grammar
from nlu.words.entries import OPEN_WORD_COST, UNUSUAL_COST, Entry, plural_first, prefer
from nlu.words.lexicon_notation import LexiconFiles, WordClass
from nlu.words.orthography import Orthography

_PLACEHOLDERS_REMEMBERED = 1_000
_LONGEST_WORD = 40
_WORDS_REMEMBERED = 20_000


class Lexicon:
    def __init__(
        self,
        files: Iterable[Path],
        grammar: Grammar,
        morphology: Morphology,
        orthography: Orthography,
        *,
        is_strict: bool = True,
    ) -> None:
        """Unless it is strict, words that the grammar has no use for are passed over."""
        self._automaton = grammar.parser.automaton
        self._morphology, self._orthography = morphology, orthography
        self._stated = stated = LexiconFiles(files, grammar, orthography, is_strict=is_strict)
        self.beginnings, self.hesitations = stated.beginnings, stated.hesitations
        self.figures, self.placeholders = stated.figures, stated.placeholders
        self.placeholder = lru_cache(_PLACEHOLDERS_REMEMBERED)(self._placeholder)
        self.formula = self.placeholders["phrase"].category
        listed = (entry for entries in self._stated.listed.values() for entry, _ in entries)
        self.negations = {entry.category for entry in listed if entry.symbol == "Negation"}
        self.listed = lru_cache(_WORDS_REMEMBERED)(self._look_up_listed)
        self.inflected = lru_cache(_WORDS_REMEMBERED)(self._look_up_inflected)
        self.guessed = lru_cache(_WORDS_REMEMBERED)(self._guess)

    @property
    def has_compounds(self) -> bool:
        return "N" in self._stated.joints

    def is_function_word(self, key: str) -> bool:
        return key in self._stated.closed

    def knows(self, key: str) -> bool:
        return (key,) in self._stated.listed or key in self.hesitations or bool(self.inflected(key))

    def lemmas(self, key: str) -> list[str]:
        """The word itself, what it may be a form of, and the concepts of those."""
        return [key, *(name for entry in self.inflected(key) for name in entry.names)]

    def sense(self, lemma: str, part_of_speech: str) -> str:
        return self._stated.senses.get((part_of_speech, lemma), lemma)

    def words_for(self, concepts: set[str]) -> set[str]:
        """Concepts are named by English words, so a lexicon that gives no senses is English."""
        return {lemma for _, lemma in self._stated.senses} or concepts

    def roles(self, preposition: str) -> set[str]:
        """The edges of a task graph that it can stand for."""
        listed = self._stated.listed.get((self._orthography.key(preposition),), ())
        roles = {value for entry, value in listed if entry.symbol == "Preposition"}
        return roles or {preposition}

    def undeclined(self, key: str) -> str:
        """The lemma of an adjective that has an ending for its noun; any other word as it is."""
        analyses = (e.analysis for e in self.inflected(key) if e.symbol == "Attribute")
        return next((each.lemma for each in analyses if each), key)

    def parts(self, entry: Entry) -> list[str]:
        """Those of a compound that has no sense of its own. Otherwise none."""
        if not entry.analysis or entry.part_of_speech not in self._stated.joints:
            return []
        if (entry.part_of_speech, entry.analysis.lemma) in self._stated.senses:
            return []
        parts = self._morphology.parts(*entry.analysis)
        return [self._orthography.key(part) for part in parts] if len(parts) > 1 else []

    def taken_apart(self, entry: Entry) -> list[Entry]:
        """The readings of a compound's last part, each with what the others add to it."""
        assert entry.analysis
        *firsts, last = self.parts(entry)
        entries = self._entries(Analysis(last, entry.analysis.tags))
        for first in firsts:
            particles = (
                v for e, v in self._stated.listed.get((first,), ()) if e.symbol == "Particle"
            )
            word = Name(next(particles, None) or self.sense(first, "N"))
            joint = reduce(self._stated.joints[entry.part_of_speech], {"word": word})
            entries = [replace(each, meaning=reduce(joint(each.meaning))) for each in entries]
        return entries

    def is_determiner(self, key: str) -> bool:
        return any(each.symbol == "Determiner" for each in self.listed((key,)))

    def is_formula(self, phrase: tuple[str, ...]) -> bool:
        return any(
            entry.category is self.formula for entry, _ in self._stated.listed.get(phrase, ())
        )

    def may_stutter(self, key: str) -> bool:
        """A doubled article is one word said twice, but "twenty twenty" is two."""
        return key in self._stated.closed and not self._stated.listed[key,][0][1].isdigit()

    def spelt_digit(self, key: str) -> str:
        number = self.placeholders["number"].symbol
        spelt = (
            value for entry, value in self._stated.listed.get((key,), ()) if entry.symbol == number
        )
        return next((value for value in spelt if len(value) == 1), "")

    def other_numerals(self, key: str) -> list[str]:
        """ "7" for "seven", and "seven" for "7"."""
        return self._numerals.get(key, [])

    @cached_property
    def _numerals(self) -> dict[str, list[str]]:
        numerals: dict[str, list[str]] = {}
        for (word, *more), entries in self._stated.listed.items():
            for entry, value in entries if not more and word in self._stated.closed else ():
                if entry.symbol == self.placeholders["number"].symbol:
                    numerals[word] = [value]
                    numerals.setdefault(value, []).append(word)
        return numerals

    def core_words(self) -> set[str]:
        """The words that are listed here, and not merely known to the morphology."""
        return {word for phrase in self._stated.listed for word in phrase}.union(
            self._stated.members, self._stated.frequent
        )

    def _look_up_listed(self, phrase: tuple[str, ...]) -> list[Entry]:
        entries = [entry.about(word=value) for entry, value in self._stated.listed.get(phrase, ())]
        if len(phrase) == 1 and (literal := self._automaton.category(phrase[0])):
            entries.append(Entry(literal, Name(phrase[0]), 0.0))
        return entries

    def _placeholder(self, kind: str, name: str) -> Entry:
        return self.placeholders[kind].about(word=name)

    def _look_up_inflected(self, key: str) -> list[Entry]:
        if key in self._stated.closed or not key.isalpha() or len(key) > _LONGEST_WORD:
            return []
        entries = [e for analysis in self._analyses(key, False) for e in self._entries(analysis)]
        entries = _distinct(part for entry in entries for part in self._separated(entry))
        if key in self._stated.usual:
            entries = prefer(entries, {self._stated.usual[key]}, UNUSUAL_COST)
        return plural_first(entries, key)

    def _guess(self, key: str) -> list[Entry]:
        """Readings of a word that no list has, from its ending."""
        analyses = self._analyses(key, True) if key.isalpha() and len(key) <= _LONGEST_WORD else []
        return _distinct(entry for analysis in analyses for entry in self._as_default(analysis))

    def _analyses(self, key: str, may_guess: bool) -> list[Analysis]:
        found = self._morphology.analyse(key, guess=may_guess)
        return [Analysis(self._orthography.key(lemma), tags) for lemma, tags in found]

    def _separated(self, entry: Entry) -> list[Entry]:
        """A prefix means the same on its verb as it does at the end of the clause."""
        is_prefixed = entry.part_of_speech in self._stated.separable and self.parts(entry)
        return self.taken_apart(entry) if is_prefixed else [entry]

    def _entries(self, analysis: Analysis) -> list[Entry]:
        members = self._stated.members.get(analysis.lemma, [])
        entries = [e for each, more in members for e in self._in_class(analysis, each, more)]
        if analysis.lemma not in self._stated.only_as_listed:
            entries += self._as_default(analysis)
        return entries

    def _as_default(self, analysis: Analysis) -> list[Entry]:
        word_class = self._stated.default_class.get(part_of_speech(analysis.tags))
        return self._in_class(analysis, word_class, Structure()) if word_class else []

    def _in_class(self, analysis: Analysis, word_class: WordClass, more: Structure) -> list[Entry]:
        head = self.sense(analysis.lemma, part_of_speech(analysis.tags))
        return [
            Entry(category, meaning, OPEN_WORD_COST, analysis, head).about(word=head)
            for features, meaning in word_class.readings(analysis.tags)
            if (category := self._automaton.category(structure(features.features | more.features)))
        ]


def _distinct(entries: Iterable[Entry]) -> list[Entry]:
    return list({(entry.category, entry.meaning): entry for entry in entries}.values())
