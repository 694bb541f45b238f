"""Ways to make transducers from strings and from each other.

Each says what a state of its result is, and leaves the visiting to `Transducer`.
"""

from collections.abc import Hashable, Iterable, Sequence
from functools import reduce
from itertools import zip_longest

from nlu.automata.simplification import determinise
from nlu.automata.transducer import EPSILON, NOT_FINAL, UPPER, Expansion, Transducer

_Arcs = list[tuple[str, str, float, Hashable]]


def accept(*strings: Sequence[str]) -> Transducer:
    """The acceptor of just these strings."""
    return translate((string, string) for string in strings)


def translate(
    pairs: Iterable[tuple[Sequence[str], Sequence[str]]], weight: float = 0.0
) -> Transducer:
    """The transducer of just these pairs of an upper and a lower string, as a trie."""
    paths = [tuple(zip_longest(upper, lower, fillvalue=EPSILON)) for upper, lower in pairs]
    below: dict[tuple[tuple[str, str], ...], list[tuple[tuple[str, str], ...]]] = {(): paths}

    def expand(prefix: tuple[tuple[str, str], ...]) -> Expansion:
        paths, depth = below.pop(prefix), len(prefix)
        branches: dict[tuple[str, str], list[tuple[tuple[str, str], ...]]] = {}
        for path in paths:
            if len(path) > depth:
                branches.setdefault(path[depth], []).append(path)
        below.update({(*prefix, pair): rest for pair, rest in branches.items()})
        arcs = [(*pair, 0.0, (*prefix, pair)) for pair in branches]
        return weight if prefix in paths else NOT_FINAL, arcs

    return Transducer((), expand)


def union(*machines: Transducer) -> Transducer:
    def expand(name: tuple[int, int] | None) -> Expansion:
        places = [(which, 0) for which in range(len(machines))] if name is None else [name]
        weight = min((machines[which][at].final_weight for which, at in places), default=NOT_FINAL)
        return weight, [arc for which, at in places for arc in _tagged(machines, which, at)]

    return Transducer(None, expand)


def concatenate(*machines: Transducer) -> Transducer:
    def expand(name: tuple[int, int]) -> Expansion:
        which, at = name
        if which == len(machines):
            return 0.0, []
        arcs = _tagged(machines, which, at)
        if (weight := machines[which][at].final_weight) != NOT_FINAL:
            arcs.append((EPSILON, EPSILON, weight, (which + 1, 0)))
        return NOT_FINAL, arcs

    return Transducer((0, 0), expand)


def closure(machine: Transducer) -> Transducer:
    """Kleene's star: any number of times, or none."""

    def expand(at: int | None) -> Expansion:
        if at is None:
            return 0.0, [(EPSILON, EPSILON, 0.0, 0)]
        arcs: _Arcs = list(machine[at].arcs)
        if (weight := machine[at].final_weight) != NOT_FINAL:
            arcs.append((EPSILON, EPSILON, weight, None))
        return NOT_FINAL, arcs

    return Transducer(None, expand)


def invert(machine: Transducer) -> Transducer:
    """Swap the upper and the lower side."""

    def expand(at: int) -> Expansion:
        state = machine[at]
        return state.final_weight, [(low, up, weight, to) for up, low, weight, to in state.arcs]

    return Transducer(0, expand)


def compose(*machines: Transducer) -> Transducer:
    """Feed each one's lower side to the upper side of the next."""
    return reduce(_compose_two, machines)


def intersect(first: Transducer, second: Transducer) -> Transducer:
    """The strings that both acceptors have."""
    _require_acceptors("intersected", first, second)
    return _compose_two(first, second)


def subtract(first: Transducer, second: Transducer) -> Transducer:
    """The strings of one acceptor that another lacks."""
    _require_acceptors("subtracted", first, second)
    unwanted = determinise(second)

    def follow(at: int | None, symbol: str) -> int | None:
        if at is None or symbol == EPSILON:
            return at
        return next((to for *_, to in unwanted[at].arcs_by(UPPER).get(symbol, ())), None)

    def expand(name: tuple[int, int | None]) -> Expansion:
        state, at = first[name[0]], name[1]
        is_unwanted = at is not None and unwanted[at].final_weight != NOT_FINAL
        arcs = [(up, low, weight, (to, follow(at, up))) for up, low, weight, to in state.arcs]
        return NOT_FINAL if is_unwanted else state.final_weight, arcs

    return Transducer((0, 0), expand)


def _compose_two(first: Transducer, second: Transducer) -> Transducer:
    # Where both could move alone, the first goes first. Without that rule, the same pair of
    # strings would get a path for every way of interleaving the two.
    def expand(name: tuple[int, int, bool]) -> Expansion:
        here, there, second_moved_alone = name
        reading = second[there].arcs_by(UPPER)
        arcs: _Arcs = []
        for upper, middle, weight, target in first[here].arcs:
            if middle != EPSILON:
                for _, lower, more, to in reading.get(middle, ()):
                    arcs.append((upper, lower, weight + more, (target, to, False)))
            elif not second_moved_alone:
                arcs.append((upper, EPSILON, weight, (target, there, False)))
        for _, lower, weight, to in reading.get(EPSILON, ()):
            arcs.append((EPSILON, lower, weight, (here, to, True)))
        return first[here].final_weight + second[there].final_weight, arcs

    return Transducer((0, 0, False), expand)


def _tagged(machines: Sequence[Transducer], which: int, at: int) -> _Arcs:
    return [(up, low, weight, (which, to)) for up, low, weight, to in machines[which][at].arcs]


def _require_acceptors(done: str, *machines: Transducer) -> None:
    states = (state for machine in machines for _, state in machine.states())
    if any(upper != lower for state in states for upper, lower, _, _ in state.arcs):
        raise ValueError(f"only acceptors can be {done}: for transducers the result may not exist")
