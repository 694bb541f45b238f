"""Generalised quantifiers, after Barwise and Cooper (1981).

Each is decided by two numbers: how many things fit the restriction, and how many of those also
fit the scope. `most(\\x.dog(x),\\x.bark(x))` is true when more than half of the dogs bark.
"""

import operator
import re
from collections.abc import Callable

Quantifier = Callable[[int, int], bool]

_BY_NAME: dict[str, Quantifier] = {
    "a": lambda total, hits: hits > 0,
    "any": lambda total, hits: hits > 0,
    "several": lambda total, hits: hits > 1,
    "every": lambda total, hits: hits == total,
    "each": lambda total, hits: hits == total,
    "no": lambda total, hits: hits == 0,
    "most": lambda total, hits: 2 * hits > total,
    "few": lambda total, hits: 2 * hits < total,
    "the": lambda total, hits: hits == total == 1,
    "both": lambda total, hits: hits == total == 2,
    "neither": lambda total, hits: hits == 0 and total == 2,
}
COMPARISONS = {
    "at_least": operator.ge,
    "at_most": operator.le,
    "exactly": operator.eq,
    "more_than": operator.gt,
    "fewer_than": operator.lt,
}
_COUNTING = re.compile(rf"({'|'.join(COMPARISONS)})_(\d+)")


def quantifier(name: str) -> Quantifier | None:
    """Look up a determiner such as `most` or `at_least_3`."""
    if counting := _COUNTING.fullmatch(name):
        compare, number = COMPARISONS[counting[1]], int(counting[2])
        return lambda total, hits: compare(hits, number)
    if definite := re.fullmatch(r"the_(\d+)", name):
        return lambda total, hits: hits == total == int(definite[1])
    return _BY_NAME.get(name)
