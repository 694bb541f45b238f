"""A beam search for a parse's best candidates.

It first settles which clauses ask for which tasks. Then each other clause takes one of its roles,
given the tasks that are now at hand.
"""

from collections.abc import Iterator, Sequence
from operator import is_
from typing import NamedTuple

from nlu.understanding.candidates.candidate import Candidate, Features, Role
from nlu.understanding.clauses.clause import Parse
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.scoring import names, utterance
from nlu.understanding.scoring.options import Options

_MOST_UNNAMED = 4


class _Plan(NamedTuple):
    #: With each clause in its best role.
    score: float
    #: For each clause, the task that it asks for.
    tasks: tuple[TaskProfile | None, ...]
    features: tuple[Features, ...]
    #: The task that values or details alone call for.
    unnamed: TaskProfile | None = None


class _Partial(NamedTuple):
    score: float
    roles: tuple[Role, ...]


class BeamSearch:
    def __init__(self, parse: Parse, options: Options) -> None:
        self._parse, self._options = parse, options
        self._score, self._beam = options.model.score, options.beam
        self._plain = [options.without_a_task(clause, parse) for clause in parse.clauses]
        self._requests = [options.requests(clause, parse) for clause in parse.clauses]

    def candidates(self) -> Iterator[Candidate]:
        parse, context = self._parse, self._options.context
        named = names.of_names(parse.names, parse.tokens, self._options.repertoire)
        of_the_parse = {**utterance.of_a_parse(parse), **named}
        base = self._score(of_the_parse)
        for plan in self._plans():
            shared = (of_the_parse, *plan.features)
            partials = [_Partial(base + sum(map(self._score, plan.features)), ())]
            for number, task in enumerate(plan.tasks):
                roles = self._requests[number][task] if task else self._other_roles(number, plan)
                longer = [_Partial(s + r.score, (*own, r)) for s, own in partials for r in roles]
                partials = self._beam.kept(longer)
            if not (any(plan.tasks) or plan.unnamed):  # "not for me" is always among them
                idle = tuple(next(r for r in roles if not r.act) for roles in self._plain)
                if not any(all(map(is_, each.roles, idle)) for each in partials):
                    total = base + sum(role.score for role in idle)
                    partials.append(_Partial(total, idle))
            for total, chosen in partials:
                if plan.unnamed is None or any(role.profile is plan.unnamed for role in chosen):
                    whole = utterance.of_the_whole(chosen, context, plan.unnamed)
                    yield Candidate(parse, chosen, (*shared, whole), total + self._score(whole))

    def _plans(self) -> list[_Plan]:
        plans, nothing = [_Plan(0.0, (), ())], _Plan(0.0, (None,) * len(self._requests), ())
        for number, requests in enumerate(self._requests if any(self._requests) else ()):
            longer = []
            for plan in plans:
                otherwise = max(role.score for role in self._other_roles(number, plan))
                longer.append(_Plan(plan.score + otherwise, (*plan.tasks, None), plan.features))
                for task, roles in requests.items():
                    features = self._of_asking(number, task, plan.tasks)
                    total = plan.score + max(r.score for r in roles) + self._score(features)
                    longer.append(_Plan(total, (*plan.tasks, task), (*plan.features, features)))
            plans = self._beam.kept(longer)
        unnamed = (
            nothing._replace(features=(self._of_first(each, False),), unnamed=each)
            for each in self._unnamed()
        )
        return [nothing, *(plan for plan in plans if any(plan.tasks)), *unnamed]

    def _of_asking(
        self, number: int, task: TaskProfile, before: Sequence[TaskProfile | None]
    ) -> Features:
        earlier = [at for at, each in enumerate(before) if each]
        if not earlier:
            return self._of_first(task, True)
        last, likeness = earlier[-1], self._options.likeness(self._parse.words)
        role, previous = (
            self._best_request(at, each) for at, each in ((number, task), (last, before[last]))
        )
        return utterance.of_a_further_request(role, previous, task not in before, likeness)

    def _best_request(self, number: int, task: TaskProfile | None) -> Role:
        assert task
        return max(self._requests[number][task], key=lambda role: role.score)

    def _of_first(self, task: TaskProfile, is_asked_for: bool) -> Features:
        options = self._options
        likeness = options.likeness(self._parse.words)
        return utterance.of_the_first_task(
            task, likeness, options.context, is_asked_for=is_asked_for
        )

    def _unnamed(self) -> list[TaskProfile]:
        """The tasks that have a use for some value or word, though no clause need ask for them."""
        options, clauses = self._options, self._parse.clauses
        fillers = [each for clause in clauses for each in clause.survey.fillers]
        found = [
            each
            for each in options.repertoire.takers
            if each is not options.last
            if each.details or each.table or any(map(each.takes, fillers))
        ]
        if len(found) > _MOST_UNNAMED:
            fit = options.likeness(self._parse.words).fit
            found = sorted(found, key=lambda each: -fit[each.task.name])[:_MOST_UNNAMED]
        return [e for e in found if any(self._adding(c.number, e, False) for c in clauses)]

    def _other_roles(self, number: int, plan: _Plan) -> list[Role]:
        requested = dict.fromkeys(filter(None, plan.tasks))
        tasks = {**requested, **dict.fromkeys(filter(None, (plan.unnamed, self._options.last)))}
        additions = (self._adding(number, task, task in requested) for task in tasks)
        return [*self._plain[number], *(role for each in additions for role in each)]

    def _adding(self, number: int, task: TaskProfile, is_requested: bool) -> list[Role]:
        clause = self._parse.clauses[number]
        return self._options.additions(clause, task, self._parse, is_requested)
