"""Determinisation and minimisation.

A transducer is treated as an acceptor of symbol pairs, which is always possible: afterwards a
state has one arc for each pair, though perhaps several for one upper symbol.
"""

from collections.abc import Hashable
from functools import cache
from math import inf

from nlu.automata.transducer import EPSILON, NOT_FINAL, Arc, Expansion, Transducer
from nlu.mistakes import LimitError

MAX_STATES = 200_000

#: The states that a string can lead to, each with the weight that it has not yet been charged.
_Subset = frozenset[tuple[int, float]]


def determinise(machine: Transducer) -> Transducer:
    """The subset construction, with Mohri's (1997) residual weights."""
    made = 0

    @cache
    def matters(number: int) -> bool:
        state = machine[number]
        return state.final_weight != NOT_FINAL or any(up or low for up, low, _, _ in state.arcs)

    def close(weights: dict[int, float]) -> _Subset:
        agenda = list(weights)
        for number in agenda:
            for upper, lower, weight, target in machine[number].arcs:
                total = weights[number] + weight
                if upper == lower == EPSILON and total < weights.get(target, inf):
                    weights[target] = total
                    agenda.append(target)
        # States that are only passed through would make subsets differ that behave alike.
        return frozenset(item for item in weights.items() if matters(item[0]))

    def expand(subset: _Subset) -> Expansion:
        nonlocal made
        if (made := made + 1) > MAX_STATES:  # some weighted machines have no deterministic form
            raise LimitError(f"determinising needs more than {MAX_STATES:,} states")
        moves: dict[tuple[str, str], dict[int, float]] = {}
        for number, residue in subset:
            for upper, lower, weight, target in machine[number].arcs:
                if upper or lower:
                    targets = moves.setdefault((upper, lower), {})
                    targets[target] = min(residue + weight, targets.get(target, inf))
        arcs = []
        for pair, targets in sorted(moves.items()):
            least = min(targets.values())
            residues = {target: round(weight - least, 9) for target, weight in targets.items()}
            arcs.append((*pair, least, close(residues)))
        finals = (residue + machine[number].final_weight for number, residue in subset)
        return min(finals, default=NOT_FINAL), arcs

    return Transducer(close({0: 0.0}), expand)


def minimise(machine: Transducer) -> Transducer:
    """Merge the states that no string tells apart, by Moore's partition refinement."""
    deterministic = determinise(machine)
    useful = deterministic.useful_states()
    if not useful:
        return Transducer(0, lambda _: (NOT_FINAL, []))
    block = dict.fromkeys(useful, 0)

    def behaviour(number: int) -> tuple[float, tuple[Arc, ...]]:
        state = deterministic[number]
        arcs = ((up, low, weight, block[to]) for up, low, weight, to in state.arcs if to in useful)
        return state.final_weight, tuple(arcs)

    while True:
        blocks: dict[Hashable, int] = {}
        refined = {n: blocks.setdefault((block[n], behaviour(n)), len(blocks)) for n in useful}
        if len(blocks) == len(set(block.values())):
            break
        block = refined
    member = {number_of_block: number for number, number_of_block in block.items()}
    return Transducer(block[0], lambda name: behaviour(member[name]))
