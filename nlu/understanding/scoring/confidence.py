"""From scores to probabilities: which candidate is taken, and what about it is in doubt.

Many candidates differ in nothing that matters, such as where a phrase is attached. So a task or a
value is as probable as all the candidates that have it.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from math import exp
from typing import NamedTuple

from nlu.understanding.candidates.candidate import Candidate, Filling
from nlu.understanding.context import Context

#: What is less probable than this needs a yes. A task with slots shows by its questions and echoes
#: what it has taken the user to want, so that a mistake comes to light.
_SURE = 0.5
#: One without just happens. These are for a domain with one task, and for one with very many, in
#: which more tasks are alike.
_SURE_WITHOUT_SLOTS = (0.6, 0.78)
#: If some task is at least this probable, a question is better than not understanding. The more
#: tasks there are, the less a user can guess what to say instead.
_WORTH_ASKING = (0.5, 0.02)
#: It takes more to set aside an open question, or a plain "undo that", which has been understood.
_WORTH_INTERRUPTING = 0.3
#: With these shares of the first task's probability, a second one is offered as well, and it puts
#: a first one in doubt that would otherwise be sure.
_CLOSE_SECOND, _CONTESTED = 0.35, 0.8
_NEGLIGIBLE = 1e-4


class Verdict(NamedTuple):
    candidate: Candidate
    #: The probability of all that it says.
    confidence: float
    #: The names of tasks, and the values, that need a yes.
    doubted: Collection[str | Filling] = ()
    #: Another task, if that is nearly as likely.
    rival: str | None = None


class Ranking:
    def __init__(self, candidates: Iterable[Candidate]) -> None:
        self.candidates = ranked = sorted(candidates, key=lambda each: -each.score)
        odds = {each: exp(each.score - ranked[0].score) for each in ranked}
        total = sum(odds.values())
        self._chances = {each: own / total for each, own in odds.items() if own > _NEGLIGIBLE}
        self._meanings = {each: _meaning(each) for each in self._chances}

    def verdict(self, context: Context, many_tasks: float) -> Verdict:
        ends = (*_SURE_WITHOUT_SLOTS, many_tasks), (*_WORTH_ASKING, many_tasks**0.7)
        sure_without_slots, worth_asking = (one * (many / one) ** way for one, many, way in ends)
        (best, likeliest), *rest = self._grouped(lambda each: tuple(each.tasks[:1]))
        others = [(c, p) for c, p in rest if c.tasks and c.tasks[0] != context.open_task]
        if context.asked() or all(role.move for role in best.roles):
            worth_asking = max(worth_asking, _WORTH_INTERRUPTING)
        # An answer stands, however close a task comes. Unknown words alone suggest no task.
        stands = any(r.profile or r.act or (r.move and context.prompt) for r in best.roles)
        is_noise = best.parse.skipped and all(len(r.clause.words) < 2 for r in best.roles)
        if sum(p for _, p in others) >= worth_asking and not (stands or is_noise):
            (best, likeliest), *others = others
        meanings = self._grouped(self._meanings.__getitem__)
        best, confidence = next(pair for pair in meanings if pair[0].tasks[:1] == best.tasks[:1])
        second, doubted = others[0][1] / likeliest if others else 0.0, set[str | Filling]()
        for task in filter(None, (role.profile for role in best.roles)):
            is_unsure = self._support(task.name) < (_SURE if task.slots else sure_without_slots)
            if task.name != context.open_task and (is_unsure or second > _CONTESTED):
                doubted.add(task.name)
        is_close = len(best.tasks) == len(doubted) == 1 and second >= _CLOSE_SECOND
        for value in best.fillings:  # a doubt about the task is settled first
            given = 1 if value.setting.is_open else self._support(value.profile.name)
            doubted.update([value] if self._support(_claim(value)) < _SURE * given else ())
        return Verdict(best, confidence, doubted, others[0][0].tasks[0] if is_close else None)

    def runners_up(self, best: Candidate) -> Iterator[Verdict]:
        """One for each other meaning, the likeliest first."""
        meaning = self._meanings.__getitem__
        return (Verdict(c, p) for c, p in self._grouped(meaning) if meaning(c) != meaning(best))

    def _grouped(self, key: Callable[[Candidate], Hashable]) -> list[tuple[Candidate, float]]:
        """Each group's best candidate and its probability, the likeliest group first."""
        groups: dict[Hashable, tuple[Candidate, float]] = {}
        for candidate, probability in self._chances.items():
            first, total = groups.get(name := key(candidate), (candidate, 0.0))
            groups[name] = first, total + probability
        return sorted(groups.values(), key=lambda pair: -pair[1])

    def _support(self, part: Hashable) -> float:
        return sum(p for each, p in self._chances.items() if part in self._meanings[each])


def _claim(value: Filling) -> Hashable:
    said = () if value.slot.type.comes_in_parts else value.found.values
    return value.slot, value.is_refused, str(said).casefold()


def _meaning(candidate: Candidate) -> frozenset[Hashable]:
    remarks = ((a.act, a.slot, str(a.value)) for role in candidate.roles for a in role.remarks)
    moves = ((role.move, role.is_denied, role.act and role.act.act) for role in candidate.roles)
    values = map(_claim, candidate.fillings)
    return frozenset([*candidate.tasks, *values, *remarks, *filter(any, moves)])
