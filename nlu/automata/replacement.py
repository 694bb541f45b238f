"""Replace rules: `y -> i || Consonant _ ^ e` as a transducer.

The replacement is obligatory and goes from left to right, and both contexts are read on the upper
side. The left one is tracked as the string goes by. The right one lies ahead, so the machine
bets on it: one path replaces and promises that the context will follow, another copies and
promises that it will not. A path that breaks a promise dies.
"""

from collections.abc import Collection, Hashable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from nlu.automata.operations import accept, concatenate
from nlu.automata.simplification import minimise
from nlu.automata.transducer import EPSILON, NOT_FINAL, Expansion, Transducer

BOUNDARY = "#"
Symbols = tuple[str, ...]


class _Matcher:
    """A deterministic acceptor as plain tables."""

    def __init__(self, machine: Transducer) -> None:
        states = [state for _, state in minimise(machine).states()]
        self.moves = [{symbol: to for symbol, _, _, to in state.arcs} for state in states]
        self.finals = {n for n, state in enumerate(states) if state.final_weight != NOT_FINAL}


class _Promise(NamedTuple):
    context: _Matcher
    at: int
    will_match: bool


class _Place(NamedTuple):
    #: For each left context, the states of all its matches that are under way.
    lefts: tuple[frozenset[int], ...]
    promises: frozenset[_Promise] = frozenset()
    to_delete: Symbols = ()
    to_write: Symbols = ()


def replace(
    changes: Sequence[tuple[Symbols, Symbols]],
    contexts: Sequence[tuple[Transducer, Transducer]],
    alphabet: Collection[str],
) -> Transducer:
    """Make each change, from a string that is not empty, in any of the (left, right) contexts."""
    rule = cache(lambda: _Rule(changes, contexts, alphabet))  # compiled when it is first used
    return Transducer(None, lambda place: rule().expand(place or rule().start))


class _Rule:
    def __init__(
        self,
        changes: Sequence[tuple[Symbols, Symbols]],
        contexts: Sequence[tuple[Transducer, Transducer]],
        alphabet: Collection[str],
    ) -> None:
        self._changes = sorted(changes, key=lambda change: -len(change[0]))  # the longest wins
        self._alphabet = alphabet
        self._lefts = [_Matcher(left) for left, _ in contexts]
        rights: dict[Symbols, list[_Matcher]] = {}
        for old, _ in changes:
            if old[1:] not in rights:
                rights[old[1:]] = [_Matcher(concatenate(accept(old[1:]), r)) for _, r in contexts]
        self._rights = rights
        self.start = _Place(self._after(BOUNDARY, [frozenset({0})] * len(contexts)))

    def _after(self, symbol: str, lefts: Sequence[frozenset[int]]) -> tuple[frozenset[int], ...]:
        return tuple(
            frozenset([0, *(left.moves[at][symbol] for at in states if symbol in left.moves[at])])
            for left, states in zip(self._lefts, lefts, strict=True)
        )

    def expand(self, place: _Place) -> Expansion:
        if place.to_write:
            rest = place._replace(to_write=place.to_write[1:])
            return NOT_FINAL, [(EPSILON, place.to_write[0], 0.0, rest)]
        arcs = [arc for s in place.to_delete[:1] or self._alphabet for arc in self._read(s, place)]
        outstanding = _keep(place.promises, BOUNDARY)
        is_final = outstanding is not None and not any(p.will_match for p in outstanding)
        return 0.0 if is_final else NOT_FINAL, arcs

    def _read(self, symbol: str, place: _Place) -> Iterator[tuple[str, str, float, Hashable]]:
        promises = _keep(place.promises, symbol)
        if promises is None:
            return
        lefts = self._after(symbol, place.lefts)
        if place.to_delete:
            yield symbol, EPSILON, 0.0, _Place(lefts, promises, place.to_delete[1:])
            return
        for old, new in self._changes:
            if old[0] != symbol:
                continue
            for left, states, right in zip(
                self._lefts, place.lefts, self._rights[old[1:]], strict=True
            ):
                if states.isdisjoint(left.finals):
                    continue
                is_certain = 0 in right.finals
                bet = promises if is_certain else promises | {_Promise(right, 0, True)}
                yield symbol, "".join(new[:1]), 0.0, _Place(lefts, bet, old[1:], new[1:])
                if is_certain:
                    return
                promises |= {_Promise(right, 0, False)}
        yield symbol, symbol, 0.0, _Place(lefts, promises)


def _keep(promises: frozenset[_Promise], symbol: str) -> frozenset[_Promise] | None:
    """The promises that are still open after a symbol; None if it breaks one."""
    still_open = []
    for context, at, will_match in promises:
        to = context.moves[at].get(symbol)
        if to is not None and to not in context.finals:
            still_open.append(_Promise(context, to, will_match))
        elif will_match != (to is not None):
            return None
    return frozenset(still_open)
