"""Which of some sets of wordings a sentence belongs with, by kernel ridge regression.

The solution has a closed form, so there is no training run: one linear system is solved when a
domain loads. Other talk is one more set, which gives even a single set something to differ from.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Protocol

import numpy as np

from nlu.similarity.spelling import SpellingIndex
from nlu.similarity.vectors import Vector, load_vectors

Words = tuple[str, ...]

#: Time and memory grow faster than the number of wordings, so larger sets are thinned out.
MOST_WORDINGS = 3_000
_RIDGE = 0.15
_SHARE_OF_SPELLING, _SHARE_OF_ENCODER = 0.2, 0.5
#: Other talk with such a cosine to one of the wordings is not other talk here.
_TOO_CLOSE = 0.5


class Embedder(Protocol):
    def of_words(self, words: Sequence[str]) -> Vector:
        """A vector of unit length."""


@dataclass(frozen=True, slots=True)
class Likeness:
    """Each figure lies near 1 for one of a topic's own wordings, and near 0 for another's."""

    #: By topic, the regression's estimate, and the kernel's value for the nearest wording.
    fit: Mapping[str, float]
    nearest: Mapping[str, float]
    #: The estimate for other talk.
    other: float
    #: The topics, the best fit first.
    ranking: Sequence[str]

    def lead(self, topic: str) -> float:
        """By how much it fits better than any other topic."""
        rivals = (self.fit[each] for each in self.ranking[:2] if each != topic)
        return self.fit[topic] - max(0.0, next(rivals, 0.0))


class Topics:
    def __init__(
        self,
        wordings: Mapping[str, Sequence[Words]],
        other_talk: Sequence[Words],
        encoder: Embedder | None = None,
    ) -> None:
        self._names = list(wordings)
        sets = _thinned([list(dict.fromkeys(each)) or [()] for each in wordings.values()])
        own = [words for each in sets for words in each]
        sets.append(_unlike(other_talk, own))
        sentences = own + sets[-1]
        self._starts = np.array([0, *accumulate(map(len, sets))][:-1])

        meaning = 1 - _SHARE_OF_SPELLING
        shares: dict[Embedder, float] = {load_vectors(): meaning}
        if encoder:
            shares = {load_vectors(): meaning - _SHARE_OF_ENCODER, encoder: _SHARE_OF_ENCODER}
        self._spaces = [(each, share, _embed(each, sentences)) for each, share in shares.items()]
        self._spelling = SpellingIndex(sentences)

        gram = _SHARE_OF_SPELLING * np.array([self._spelling.likeness(s) for s in sentences])
        for _, share, vectors in self._spaces:
            gram += _sharpened(vectors @ vectors.T, share)
        gram[np.diag_indices_from(gram)] += _RIDGE
        targets = np.repeat(np.eye(len(sets), dtype=np.float32), list(map(len, sets)), axis=0)
        self._coefficients = np.linalg.solve(gram, targets).T.copy()

    def likeness(self, words: Words) -> Likeness:
        kernel = _SHARE_OF_SPELLING * self._spelling.likeness(words)
        for embedder, share, vectors in self._spaces:
            kernel += _sharpened(vectors @ embedder.of_words(words), share)
        *fits, other = (self._coefficients @ kernel).tolist()
        nearest = np.maximum.reduceat(kernel, self._starts).tolist()
        fit = dict(zip(self._names, fits, strict=True))
        ranking = sorted(fit, key=fit.__getitem__, reverse=True)
        return Likeness(fit, dict(zip(self._names, nearest, strict=False)), other, ranking)


def _sharpened(cosines: Vector, share: float) -> Vector:
    """A polynomial kernel: one close wording says more than many that are faintly alike."""
    kernel: Vector = cosines * cosines * (cosines + np.float32(1)) * np.float32(share / 2)
    return kernel


def _embed(embedder: Embedder, sentences: Sequence[Words]) -> Vector:
    return np.array([embedder.of_words(words) for words in sentences])


def _unlike(other_talk: Sequence[Words], own: Sequence[Words]) -> list[Words]:
    vectors = load_vectors()
    cosines = _embed(vectors, other_talk) @ _embed(vectors, [(), *own]).T
    pairs = zip(other_talk, cosines.max(axis=1), strict=True)
    return [words for words, cosine in pairs if cosine < _TOO_CLOSE] or [()]


def _thinned(sets: list[list[Words]]) -> list[list[Words]]:
    """The largest sets give up wordings first, evenly spread, so that each example keeps some."""
    most = max(map(len, sets), default=0)
    while most > 1 and sum(min(len(each), most) for each in sets) > MOST_WORDINGS:
        most = most * 9 // 10
    return [
        each if len(each) <= most else [each[at * len(each) // most] for at in range(most)]
        for each in sets
    ]
