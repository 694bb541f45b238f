"""From scores to probabilities: which candidate is taken, and what about it is in doubt.

Many candidates differ in nothing that matters, such as where a phrase is attached. So a task or a
value is as probable as all the candidates that have it.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from math import exp

from nlu.caching import cached_property
from nlu.understanding.candidates.candidate import Candidate, Filling
from nlu.understanding.clauses.survey import mention_at
from nlu.understanding.context import Context
from nlu.understanding.examples.repertoire import Traits
from nlu.words.mentions import Mention

#: What is less probable than this needs a yes. A task with slots shows by its questions and echoes
#: what it has taken the user to want, so that a mistake comes to light.
_SURE = 0.5
#: One without just happens. These are for a domain with one task, and for one with very many, in
#: which more tasks are alike.
_SURE_WITHOUT_SLOTS = (0.6, 0.75)
#: If some task is at least this probable, a question is better than not understanding. The more
#: tasks there are, the less a user can guess what to say instead.
_WORTH_ASKING = (0.5, 0.02)
#: It takes more to set aside an open question, or a plain "undo that", which has been understood.
_WORTH_INTERRUPTING = 0.3
#: The second task is offered as well if it has this share of the first one's probability.
_CLOSE_SECOND = 0.35
#: With this share, it puts even a first one in doubt that would otherwise be sure.
_CONTESTED = 0.8
_NEGLIGIBLE = 1e-4


@dataclass(frozen=True, slots=True)
class Verdict:
    candidate: Candidate
    #: The probability of all that it says.
    confidence: float
    doubted_tasks: frozenset[str] = frozenset()
    doubted_fillings: frozenset[Filling] = frozenset()
    #: The best candidate for another task, if that is nearly as likely.
    rival: Candidate | None = None


class Ranking:
    def __init__(self) -> None:
        #: The best first.
        self.candidates: list[Candidate] = []

    def add(self, candidates: Iterable[Candidate]) -> None:
        self.candidates = sorted([*self.candidates, *candidates], key=lambda each: -each.score)

    def names_in_use(self) -> list[Mention]:
        fillings = (f for each in self.candidates[:1] for role in each.roles for f in role.fillings)
        return list(filter(None, (mention_at(filling.site) for filling in fillings)))

    @cached_property
    def _probabilities(self) -> dict[Candidate, float]:
        odds = {each: exp(each.score - self.candidates[0].score) for each in self.candidates}
        total = sum(odds.values())
        return {each: own / total for each, own in odds.items() if own > _NEGLIGIBLE}

    @cached_property
    def _meanings(self) -> dict[Candidate, frozenset[Hashable]]:
        return {each: _meaning(each) for each in self._probabilities}

    def verdict(self, context: Context, traits: Traits) -> Verdict:
        sure_without_slots, worth_asking = (
            one * (many / one) ** traits.many_tasks
            for one, many in (_SURE_WITHOUT_SLOTS, _WORTH_ASKING)
        )
        (best, likeliest), *rest = self._grouped(lambda each: tuple(each.tasks[:1]))
        others = [(c, p) for c, p in rest if c.tasks and c.tasks[0] != context.open_task]
        if context.asked() or all(role.move for role in best.roles):
            worth_asking = max(worth_asking, _WORTH_INTERRUPTING)
        if _may_give_way(best, context) and sum(p for _, p in others) >= worth_asking:
            (best, likeliest), *others = others
        tasks, fillings = set[str](), set[Filling]()
        for role in best.roles:
            if role.profile:
                name = role.profile.task.name
                is_at_hand, probability = name == context.open_task, self._support(name)
                sure = _SURE if role.profile.slots else sure_without_slots
                is_contested = bool(others) and others[0][1] > _CONTESTED * likeliest
                if not is_at_hand and (probability < sure or is_contested):
                    tasks.add(name)
                # A doubt about the task is settled first, and is then none about its values.
                enough = _SURE * (1 if is_at_hand else probability)
                fillings.update(f for f in role.fillings if self._support(_claim(name, f)) < enough)
        is_close = (
            len(best.tasks) == len(tasks) == 1
            and others
            and others[0][1] >= _CLOSE_SECOND * likeliest
        )
        rival = others[0][0] if is_close else None
        return Verdict(best, self.confidence(best), frozenset(tasks), frozenset(fillings), rival)

    def confidence(self, candidate: Candidate) -> float:
        meanings = self._meanings
        return self._probability(lambda each: meanings[each] == meanings[candidate])

    def runners_up(self, best: Candidate) -> Iterator[Verdict]:
        """One for each other meaning, the likeliest first."""
        for candidate, probability in self._grouped(self._meanings.__getitem__):
            if self._meanings[candidate] != self._meanings[best]:
                yield Verdict(candidate, probability)

    def _grouped(self, key: Callable[[Candidate], Hashable]) -> list[tuple[Candidate, float]]:
        """Each group's best candidate and its probability, the likeliest group first."""
        groups: dict[Hashable, list[Candidate]] = {}
        for candidate in self._probabilities:
            groups.setdefault(key(candidate), []).append(candidate)
        pairs = (
            (each[0], sum(map(self._probabilities.__getitem__, each))) for each in groups.values()
        )
        return sorted(pairs, key=lambda pair: -pair[1])

    def _probability(self, holds: Callable[[Candidate], bool]) -> float:
        return sum(p for candidate, p in self._probabilities.items() if holds(candidate))

    def _support(self, part: Hashable) -> float:
        return self._probability(lambda each: part in self._meanings[each])


def _may_give_way(candidate: Candidate, context: Context) -> bool:
    """An answer stands, however close a task comes. Unknown words alone suggest no task."""
    return bool(candidate.parse.phrases) and not any(
        role.profile or role.act or (role.move and context.prompt) for role in candidate.roles
    )


def _claim(task: str, filling: Filling) -> Hashable:
    values = filling.found.values if not filling.slot.type.comes_in_parts else ()
    return task, filling.slot, filling.is_refused, str(values).casefold()


def _meaning(candidate: Candidate) -> frozenset[Hashable]:
    parts: set[Hashable] = set(candidate.tasks)
    for role in candidate.roles:
        task = role.profile.task.name if role.profile else ""
        parts.update(_claim(task, filling) for filling in role.fillings)
        parts.update((act.act, act.slot, str(act.value)) for act in role.remarks)
        parts.update(
            [(role.move, role.is_denied, role.act and role.act.act)]
            * bool(role.move or role.is_denied or role.act)
        )
    return frozenset(parts)
