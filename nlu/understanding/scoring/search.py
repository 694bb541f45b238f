"""A beam search for a parse's best candidates.

It first settles which clauses ask for which tasks. Then each other clause takes one of its roles,
given the tasks that are now at hand.
"""

from collections.abc import Iterator
from operator import is_
from typing import NamedTuple

from nlu.understanding.candidates.candidate import Candidate, Features, Role
from nlu.understanding.clauses.clause import Clause, Parse
from nlu.understanding.context import Context
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.scoring import utterance
from nlu.understanding.scoring.options import Options

_MOST_UNNAMED = 4


class _Plan(NamedTuple):
    #: With each clause in its best role.
    score: float = 0.0
    #: By the number of each clause that asks for a task, its roles as such, the best first.
    requests: dict[int, list[Role]] = {}  # noqa: RUF012 (it is never changed)
    features: tuple[Features, ...] = ()
    #: The task that values or details alone call for.
    unnamed: TaskProfile | None = None


class BeamSearch:
    def __init__(self, parse: Parse, options: Options) -> None:
        self._parse = options.parse = parse
        self._options, self._score, self._kept = options, options.model.score, options.beam.kept
        self._plain = [list(options.without_a_task(clause)) for clause in parse.clauses]

    def candidates(self) -> Iterator[Candidate]:
        parse, options = self._parse, self._options
        of_the_parse = utterance.of_a_parse(parse, options.repertoire.vocabulary)
        for plan in (_Plan(), *self._plans(), *self._unnamed()):
            partials: list[tuple[float, tuple[Role, ...]]] = [(0.0, ())]
            for clause in parse.clauses:
                roles = plan.requests.get(clause.number) or self._other_roles(clause, plan)
                partials = self._kept((s + r.score, (*rs, r)) for s, rs in partials for r in roles)
            if not plan.features:  # "not for me" is always among them
                idle = tuple(next(r for r in roles if not r.act) for roles in self._plain)
                if not any(all(map(is_, own, idle)) for _, own in partials):
                    partials.append((sum(role.score for role in idle), idle))
            shared = self._score(of_the_parse, *plan.features)
            for total, chosen in partials:
                if plan.unnamed is None or any(role.profile is plan.unnamed for role in chosen):
                    whole = utterance.of_the_whole(chosen, options.context)
                    features = (of_the_parse, *plan.features, whole)
                    yield Candidate(shared + total + self._score(whole), features, parse, chosen)

    def _plans(self) -> list[_Plan]:
        plans = [_Plan()]
        for clause in self._parse.clauses:
            plans = self._kept(each for plan in plans for each in self._longer(plan, clause))
        return [plan for plan in plans if plan.requests]

    def _longer(self, plan: _Plan, clause: Clause) -> Iterator[_Plan]:
        yield _Plan(plan.score + max(r.score for r in self._other_roles(clause, plan)), *plan[1:])
        earlier = [roles[0] for roles in plan.requests.values()]
        for task, roles in self._options.requests(clause).items():
            own = utterance.of_a_further(roles[0], earlier) if earlier else self._first(task)
            total = plan.score + roles[0].score + self._score(own)
            yield _Plan(total, plan.requests | {clause.number: roles}, (*plan.features, own))

    def _unnamed(self) -> Iterator[_Plan]:
        """For the tasks that have a use for some value or word, though no clause asks for them."""
        options, parse = self._options, self._parse
        others = (each for each in options.repertoire.takers if each is not options.last)
        found = [e for e in others if e.details or e.table or any(map(e.takes, parse.fillers))]
        if len(found) > _MOST_UNNAMED:
            found.sort(key=lambda each: -options.likeness(parse.wording).fit[each.name])
        for task in found[:_MOST_UNNAMED]:
            if any(options.additions(clause, task, False) for clause in parse.clauses):
                yield _Plan(features=(self._first(task, "unnamed task"),), unnamed=task)

    def _first(self, task: TaskProfile, how: str = "task") -> Features:
        likeness = self._options.likeness(self._parse.wording)
        return utterance.of_the_first_task(task.name, how, likeness, self._options.context)

    def _other_roles(self, clause: Clause, plan: _Plan) -> list[Role]:
        options, roles = self._options, list(self._plain[clause.number])
        requested = [each[0].profile for each in plan.requests.values()]
        for task in filter(None, dict.fromkeys([*requested, plan.unnamed, options.last])):
            roles += options.additions(clause, task, task in requested)
        return roles


def leaves_nothing_open(candidate: Candidate, context: Context) -> bool:
    """Another parse could hardly do better: all words are used, and no name is in question."""
    names, used = candidate.parse.names, {each.site.mention for each in candidate.fillings}
    is_spoken_for = any(role.act or (role.search and role.search.used) for role in candidate.roles)
    if any(each.is_speculative or not (each in used or is_spoken_for) for each in names):
        return False
    started = (role.profile.slots for role in candidate.roles if role.profile and role.is_request)
    missing = set(context.asked()).union(*started) - {each.slot.name for each in candidate.fillings}
    taken = {at for each in names for at in range(each.start, each.end)}
    is_overlooked = any(m.start not in taken for m in candidate.parse.lattice.mentions.values())
    return candidate.is_explained and not (is_overlooked and missing)
