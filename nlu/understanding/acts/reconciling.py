"""Several values for one slot: halves of one, a correction, a sum, or requests of their own."""

from dataclasses import replace
from itertools import combinations, pairwise

from nlu.understanding.candidates.candidate import Filling, Fillings, Standing
from nlu.understanding.clauses.clause import FRAGMENT


def reconcile(fillings: Fillings) -> tuple[Filling, object]:
    """Make one of several values for a slot. Also returns a value that contradicted it, if any."""
    kind, highest = fillings[0].slot.type, max(filling.standing for filling in fillings)
    least = Standing.ASIDE if kind.comes_in_parts else highest
    result, *rest = (each for each in fillings if each.standing >= min(least, highest))
    assumed = None
    for later in rest:
        first, second = result.found, later.found
        corrects = later.is_repair or (later.clause is not result.clause and later.clause.corrects)
        common = tuple(value for value in first.values if value in second.values)
        if not are_rivals(result, later) and (whole := kind.complete(first, second)):
            result = replace(later, found=whole, is_a_guess=result.is_a_guess or later.is_a_guess)
        elif corrects:
            result, assumed = later, None
        elif _are_added_up(result, later):
            total = sum(first.values + second.values)
            result = replace(later, found=replace(first, values=(total,)))
        elif common:
            found = replace(first, values=common, via=first.via or second.via)
            result = replace(later, found=found, is_a_guess=result.is_a_guess and later.is_a_guess)
        elif _is_its_region(later, result):
            continue
        elif bool(first.via) != bool(second.via):  # the table knows better than the speaker
            result, assumed = (result, second.values[0]) if first.via else (later, first.values[0])
        else:
            either = replace(first, values=first.values + second.values, via=())
            result = replace(later, found=either)
    return result, assumed


def are_rivals(first: Filling, second: Filling) -> bool:
    """Two values that are joined by "and", for a slot that holds one: "at 7 and at 8"."""
    one, other, slot = first.site, second.site, first.slot
    if second.slot is not slot or slot.is_list or first.is_negated or second.is_negated:
        return False
    lists = (node.children("member") for node in first.clause.graph.walk() if node.head == "AND")
    pairs = (pair for members in lists for pair in pairwise(members))
    is_joined = any(one.node in this.walk() and other.node in that.walk() for this, that in pairs)
    return is_joined and one.role != "between" and slot.type.are_rivals(first.found, second.found)


def one_by_one(fillings: Fillings) -> list[list[Filling]]:
    """ "The lights in the hall and the garage" are two requests, which share all other values."""
    paired = {f for pair in combinations(fillings, 2) if are_rivals(*pair) for f in pair}
    rivals = [f for f in fillings if f in paired]
    if len({f.slot for f in rivals}) != 1 or any(f.is_repair for f in rivals):
        return [list(fillings)]
    return [[f for f in fillings if f is own or f not in rivals] for own in rivals]


def _is_its_region(later: Filling, place: Filling) -> bool:
    """As in "Portland, Oregon", where only the first is listed."""
    is_unlisted = later.site.unlisted and later.site.governor == FRAGMENT
    is_next = later.clause is not place.clause and not later.clause.after
    return bool(is_unlisted) and is_next and place.found.is_evident and place.slot.type.is_proper


def _are_added_up(first: Filling, second: Filling) -> bool:
    """As in "two adults and two children"."""
    are_counts = first.site.role == second.site.role == "count" and first.clause is second.clause
    return are_counts and first.slot.type.kind == "number" and "AND" in first.clause.heads
