"""Says what the speaker did, given what each clause does."""

from collections.abc import Sequence
from dataclasses import replace

from nlu.understanding.acts.moves import Move, move_acts
from nlu.understanding.acts.precedent import Precedent
from nlu.understanding.acts.requests import Request
from nlu.understanding.candidates.candidate import Role
from nlu.understanding.context import Act, Context
from nlu.understanding.examples.repertoire import Repertoire
from nlu.understanding.scoring.confidence import Verdict

_JOINING = {"AND", "THEN", "AFTERWARDS"}


def acts_of(verdict: Verdict, context: Context, repertoire: Repertoire) -> list[Act]:
    roles, parse = verdict.candidate.roles, verdict.candidate.parse
    last = Precedent(context, repertoire.at_hand(context), roles)
    content = [role.act for role in roles if role.act]
    reread: dict[int, Move] = {}
    for group in _groups(roles):
        own = next((role.profile for role in group if role.profile), last.profile)
        if profile := own or repertoire.finder:
            request = Request(group, profile, verdict, context, last)
            content += request.acts
            reread |= request.moves
    moves = [
        reread.get(role.clause.number) or Move(role.clause, role.move, not role.is_aside)
        for role in roles
    ]
    acts = move_acts(moves, content, bool(parse.skipped), context, last)
    if verdict.rival:
        options = [verdict.candidate.tasks[0], verdict.rival.tasks[0]]
        acts = [replace(a, options=options) if a.act == "start" and a.doubtful else a for a in acts]
    return acts


def _groups(roles: Sequence[Role]) -> list[list[Role]]:
    """The clauses of each request. One that concerns no task stays with its neighbours."""
    groups: list[list[Role]] = [[]]
    for role in (each for each in roles if not each.act or each.profile):
        fitting = (g for g in reversed(groups) if _task_of(g) in (role.profile, None))
        group = next(fitting, None) if role.profile else groups[-1]
        is_further = role.clause.is_a_further_request and bool(group)
        if group is None or is_further or any(_asks_again(role, other) for other in group):
            groups.append([role])
        else:
            group.append(role)
    return groups


def _task_of(group: Sequence[Role]) -> object:
    return next((role.profile for role in group if role.profile), None)


def _asks_again(role: Role, earlier: Role) -> bool:
    """One task twice, as in "send Bob $5 and send Ann $10"."""
    clause, before = role.clause, earlier.clause
    is_joined = bool(clause.after & _JOINING) and not clause.corrects
    if (
        role.is_denied
        or earlier.is_denied
        or not (is_joined and role.is_request and earlier.is_request)
    ):
        return False
    shared = {f.slot for f in role.fillings if not f.slot.is_list} & {
        f.slot for f in earlier.fillings
    }
    # "I board in Aston and go to Burley" is one journey.
    mine, theirs = ({f.site.role for f in each.survey.fillers} for each in (clause, before))
    is_alike = clause.survey.root.head == before.survey.root.head and bool(mine & theirs - {"time"})
    return bool(shared) and is_alike
