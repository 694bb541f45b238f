"""One linear model: a candidate's score is the sum of its features times their weights.

What a feature is worth depends on the domain. Among a hundred tasks, one shared word says little.
So each weight is a base, plus an adjustment for each of the domain's traits (Daumé 2007).
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from operator import itemgetter, mul
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from nlu.understanding.candidates.candidate import Features

WEIGHTS_FILE = Path(__file__).parents[2] / "data" / "weights.txt"
_LINE = re.compile(r" *((?:-?[\d.]+ +)+)([a-z].*)")
_Hypothesis = TypeVar("_Hypothesis", bound=tuple[Any, ...])


class Model:
    """Scores are log odds: a lead of 1 makes a candidate e times as likely as another."""

    def __init__(self, table: Mapping[str, Sequence[float]], traits: Sequence[float]) -> None:
        self.weights = {name: sum(map(mul, row, (1, *traits))) for name, row in table.items()}

    def score(self, *parts: Features) -> float:
        weight = self.weights.get
        return sum([weight(name, 0.0) * n for each in parts for name, n in each.items() if n])

    def contributions(self, features: Features) -> dict[str, float]:
        """What each feature adds to the score, the weightiest first."""
        shares = ((name, self.weights.get(name, 0.0) * each) for name, each in features.items())
        return dict(sorted((pair for pair in shares if pair[1]), key=lambda pair: -abs(pair[1])))


class Beam(NamedTuple):
    """How many hypotheses each step of the search keeps, and how far behind the best."""

    width: int = 8
    margin: float = 7.0

    def kept(self, hypotheses: Iterable[_Hypothesis]) -> list[_Hypothesis]:
        """Each begins with its score."""
        best = sorted(hypotheses, key=itemgetter(0), reverse=True)[: self.width]
        while len(best) > 1 and best[-1][0] < best[0][0] - self.margin:
            best.pop()
        return best


def prefixed(group: str, features: Features) -> dict[str, float]:
    return {f"{group}: {name}": amount for name, amount in features.items() if amount}


@cache
def read_weights(path: Path = WEIGHTS_FILE) -> dict[str, list[float]]:
    """Each line has a base, perhaps adjustments, and then the name of its feature."""
    lines = (_LINE.fullmatch(line) for line in path.read_text(encoding="utf-8").splitlines())
    return {line[2]: [*map(float, line[1].split())] for line in lines if line}
