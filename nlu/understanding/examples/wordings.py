"""An author's own words for something, such as a detail's `words`, and where a clause has them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from nlu.language import Language
from nlu.similarity.vectors import Vector, load_vectors

_WORDS_REMEMBERED = 2_000


class Wording:
    """Some words in their order, each in any of its forms."""

    def __init__(self, phrase: str, language: Language) -> None:
        self._lemmas = language.lexicon.lemmas
        tokens = language.tokenizer(phrase.replace("_", " "))
        self.keys = [token.key for token in tokens if not token.is_punctuation]
        self._forms = [set(self._lemmas(key)) for key in self.keys]
        self.first_word = self._forms[0] if self._forms else set()
        self.lemmas = set[str]().union(*self._forms)

    def places_in(self, words: Sequence[set[str]]) -> list[range]:
        """`words` has the lemmas of each word of a clause."""
        size, first = len(self._forms), self.first_word
        starts = (at for at in range(len(words) - size + 1) if not first.isdisjoint(words[at]))
        return [
            range(at, at + size)
            for at in starts
            if all(forms & word for forms, word in zip(self._forms, words[at:], strict=False))
        ]


@dataclass(frozen=True, slots=True, eq=False)
class Detail:
    """Something that can be asked about a task's result."""

    name: str
    wordings: Sequence[Wording]
    #: The same as task graphs have them, and with kindred words.
    heads: Sequence[frozenset[str]]
    #: One row for each wording.
    directions: Vector
    #: For each question word that asks for it, its rank among that word's nouns.
    asked_by: dict[str, int]


class Details:
    """Those of one task."""

    def __init__(self, details: Sequence[Detail], language: Language) -> None:
        self.all, self._lemmas = details, language.lexicon.lemmas
        self._names = {each.name for each in details}
        self._by_first_word: dict[str, list[tuple[Detail, Wording]]] = {}
        for detail in details:
            for wording in detail.wordings:
                for lemma in wording.first_word:
                    self._by_first_word.setdefault(lemma, []).append((detail, wording))
        self.cosines = lru_cache(_WORDS_REMEMBERED)(self._cosines)

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __bool__(self) -> bool:
        return bool(self.all)

    def named_in(self, keys: Sequence[str]) -> dict[Detail, dict[range, Wording]]:
        """Where each has one of its wordings."""
        words = [set(self._lemmas(key)) for key in keys]
        begun = (
            pair
            for lemma in sorted(set().union(*words))
            for pair in self._by_first_word.get(lemma, ())
        )
        found: dict[Detail, dict[range, Wording]] = {}
        for detail, wording in dict.fromkeys(begun):
            for place in wording.places_in(words):
                found.setdefault(detail, {})[place] = wording
        return found

    def _cosines(self, word: str) -> dict[Detail, float]:
        """How like each detail's nearest wording a word is."""
        direction = load_vectors().direction(word)
        return {each: float((each.directions @ direction).max()) for each in self.all}
