"""Likeness by shared words and letter sequences, for what no table knows: brands, jargon, slips."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from math import log

import numpy as np

from nlu.similarity.vectors import Vector

_LENGTHS = (3, 4, 5)
_WORDS_REMEMBERED = 2_000


class SpellingIndex:
    """The TF-IDF product of a sentence with each of some others.

    It is a sum over the sentence's words, so each word's share is worked out once.
    """

    def __init__(self, sentences: Sequence[Sequence[str]]) -> None:
        self._size = len(sentences)
        parts = {word: _parts(word) for words in sentences for word in words}
        self._postings: dict[str, list[int]] = {}
        for number, words in enumerate(sentences):
            for part in {part for word in words for part in parts[word]}:
                self._postings.setdefault(part, []).append(number)
        self._holders: dict[str, list[int]] = {}
        for number, words in enumerate(sentences):
            for part, count in Counter(part for word in words for part in parts[word]).items():
                self._holders.setdefault(part, []).extend([number] * count)
        self._of_word = lru_cache(_WORDS_REMEMBERED)(self._products)
        squares = {word: sum(map(self._weight, own)) for word, own in parts.items()}
        lengths = [sum(map(squares.__getitem__, words)) ** 0.5 or 1.0 for words in sentences]
        self._lengths = np.array(lengths, np.float32)

    def likeness(self, words: Sequence[str]) -> Vector:
        products, squares = zip(*map(self._of_word, words or [""]), strict=True)
        total: Vector = np.add.reduce(products)
        return total / np.float32(sum(squares) ** 0.5 or 1.0)

    def _products(self, word: str) -> tuple[Vector, float]:
        """With each sentence, and with itself."""
        holders: list[int] = []
        weights: list[float] = []
        square = 0.0
        for part in _parts(word):
            own, weight = self._holders.get(part, ()), self._weight(part)
            holders += own
            weights += [weight] * len(own)
            square += weight
        products = np.bincount(np.array(holders, np.intp), weights, self._size)
        return products.astype(np.float32) / self._lengths, square

    def _weight(self, part: str) -> float:
        return (1 + log((1 + self._size) / (1 + len(self._postings.get(part, ()))))) ** 2


def _parts(word: str) -> list[str]:
    marked = f" {word} "
    return [marked[at : at + n] for n in _LENGTHS for at in range(len(marked) - n + 1)]
