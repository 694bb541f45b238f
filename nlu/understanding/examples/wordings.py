"""An author's own words for something, such as a detail's `words`, and where a clause has them."""

from collections.abc import Sequence
from typing import NamedTuple

from nlu.language import Language
from nlu.similarity.vectors import Vector


class Wording:
    """Some words in their order, each in any of its forms."""

    def __init__(self, phrase: str, language: Language) -> None:
        tokens = language.tokenizer(phrase.replace("_", " "))
        self.keys = [token.key for token in tokens if not token.is_punctuation]
        self.forms = [set(language.lexicon.lemmas(key)) for key in self.keys]

    def places(self, words: Sequence[set[str]]) -> list[int]:
        """Its words' positions, if it is there. `words` has the lemmas of each word of a clause."""
        for at in range(len(words) - len(self.forms) + 1):
            if all(map(set.intersection, self.forms, words[at:])):
                return [*range(at, at + len(self.forms))]
        return []


class Detail(NamedTuple):
    """Something that can be asked about a task's result."""

    wordings: Sequence[Wording]
    #: The same as task graphs have them, and with kindred words.
    heads: Sequence[set[str]]
    #: One row for each wording.
    directions: Vector
    #: For each question word that asks for it, its rank among that word's nouns.
    asked_by: dict[str, int]
