"""A static table of word vectors. `tools/make_vectors.py` writes it."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from nlu.data_folders import language_folder
from nlu.words.orthography import fold

Vector = NDArray[np.float32]

#: Below this cosine, two words are as alike as any.
UNRELATED = 0.3
_LONGEST_PIECE = 18
_WORDS_REMEMBERED = 5_000


class WordVectors:
    """A vector's length is its word's importance, so a plain sum stands for a sentence."""

    def __init__(self) -> None:
        folder = language_folder("en") / "vectors"
        pieces = (folder / "pieces.txt").read_text(encoding="utf-8").split()
        self._rows = dict(zip(pieces, range(len(pieces)), strict=True))
        # Mapped, so that only the rows in use take memory.
        self._table = np.asarray(np.load(folder / "table.npy", mmap_mode="r"))
        self.of_word = lru_cache(_WORDS_REMEMBERED)(self._of_word)
        self.direction = lru_cache(_WORDS_REMEMBERED)(self._direction)

    def of_words(self, words: Sequence[str]) -> Vector:
        return unit(np.add.reduce([*map(self.of_word, words or [""])]))

    def _direction(self, word: str) -> Vector:
        return unit(self.of_word(word))

    def _of_word(self, word: str) -> Vector:
        rows = list(self._pieces("".join(filter(str.isalnum, fold(word).lower()))))
        vector: Vector = self._table[rows].sum(axis=0, dtype=np.float32)
        return vector

    def _pieces(self, word: str) -> Iterator[int]:
        """WordPiece (Wu et al. 2016): the longest known beginning, and so on with the rest."""
        start = 0
        while start < len(word):
            mark = "##" if start else ""
            for end in range(min(len(word), start + _LONGEST_PIECE), start, -1):
                if (row := self._rows.get(mark + word[start:end])) is not None:
                    yield row
                    break
            start = end


def unit(vector: Vector) -> Vector:
    return vector / np.float32(float(vector @ vector) ** 0.5 or 1.0)


load_vectors = cache(WordVectors)
