"""Looks words up in the transducer, in either direction."""

import os
from functools import cache
from math import inf
from pathlib import Path
from typing import NamedTuple

from nlu.automata.transducer import LOWER, UPPER
from nlu.data_folders import language_folder
from nlu.mistakes import AuthorError, LimitError, Place, suggest
from nlu.morphology.compilation import FOREIGN, PREFIXED, TAG_MARK, compile_morphology
from nlu.morphology.description import Description, part_of_speech

MAX_WORD_LENGTH = 100


class Analysis(NamedTuple):
    lemma: str
    tags: str


class Morphology:
    def __init__(self, description: Description) -> None:
        self._stems = description.stems
        # Composed into the transducer, these would multiply the states of every look-up.
        self._restrictions = description.restrictions
        self._letters = set(description.letters)
        self.transducer = compile_morphology(description)
        regular = (tags for paradigm in description.paradigms.values() for tags in paradigm.endings)
        #: Every bundle of UniMorph tags that this language has a form for.
        self.tags = list(dict.fromkeys([*regular, *(form.tags for form in description.irregular)]))
        self._usual_order = {frozenset(tags.split(";")): tags for tags in self.tags}

    def inflect(self, lemma: str, tags: str) -> list[str]:
        """The forms of a lemma, best first. The tags may come in any order."""
        bundle = self._usual_order.get(frozenset(tags.upper().split(";")))
        if bundle is None:
            raise ValueError(f"no form has the tags '{tags}'. {suggest(tags, self.tags)}")
        folded = self._fold(lemma)
        forms = self.transducer.apply([*folded, TAG_MARK + bundle], UPPER)
        return [
            _as_typed(form, folded, lemma)
            for form, weight in forms.items()
            if self._stands(folded, bundle, weight)
        ]

    def analyse(self, word: str, *, guess: bool = True) -> list[Analysis]:
        """What a word can be a form of: known lemmas first, then guesses."""
        folded = self._fold(word)
        found = self.transducer.apply(folded, LOWER, inf if guess else PREFIXED)
        return [
            Analysis(_as_typed(lemma, folded, word), tags)
            for upper, weight in found.items()
            for lemma, _, tags in [upper.rpartition(TAG_MARK)]
            if self._stands(lemma, tags, weight)
        ]

    def knows(self, lemma: str, tags: str) -> bool:
        """Whether the lexicon has the lemma in that part of speech, so that it needs no guess."""
        wanted = part_of_speech(tags)
        return any(each.part_of_speech == wanted for each in self._stems.get(lemma.lower(), ()))

    def _stands(self, lemma: str, tags: str, weight: float) -> bool:
        """There is no "beautifuler", and since what is known blocks a guess, no "goed"."""
        if tags in self._restrictions and not self._restrictions[tags].accepts(lemma):
            return False
        return weight < PREFIXED or not self.knows(lemma, tags)

    def _fold(self, word: str) -> str:
        if len(word) > MAX_WORD_LENGTH:
            raise LimitError(f"a word can have at most {MAX_WORD_LENGTH} letters")
        letters = map(str.lower, word)
        return "".join(letter if letter in self._letters else FOREIGN for letter in letters)


def _as_typed(result: str, folded: str, typed: str) -> str:
    """Give the unchanged beginning back its capitals and foreign letters."""
    same = len(os.path.commonprefix([result, folded]))  # noqa: RUF071 (letters, not paths)
    restored = typed[:same] + result[same:]
    return restored[:1].upper() + restored[1:] if typed[:1].isupper() else restored


@cache
def load_morphology(language: str | os.PathLike[str]) -> Morphology:
    """Load a bundled language by its code, or a folder of morphology files by its path."""
    is_code = isinstance(language, str) and language.isalpha() and len(language) <= 3
    folder = language_folder(str(language)) / "morphology" if is_code else Path(language)
    files = sorted(folder.glob("*.txt"))
    if not files:
        raise AuthorError.at(Place(str(folder)), "there are no morphology files (*.txt) here")
    description = Description(letters=[FOREIGN])
    for file in files:
        description.read(file)
    return Morphology(description)
