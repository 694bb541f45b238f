"""Says what the speaker did, given what each clause does."""

from dataclasses import replace

from nlu.understanding.acts.moves import Move, move_acts
from nlu.understanding.acts.precedent import Precedent
from nlu.understanding.acts.requests import Request
from nlu.understanding.candidates.candidate import Group, Role
from nlu.understanding.clauses.clause import JOINING
from nlu.understanding.context import Act, Context
from nlu.understanding.examples.repertoire import Repertoire
from nlu.understanding.scoring.confidence import Verdict


def acts_of(verdict: Verdict, context: Context, repertoire: Repertoire) -> list[Act]:
    roles, parse = verdict.candidate.roles, verdict.candidate.parse
    last = Precedent(context, repertoire.at_hand(context), roles)
    content = [role.act for role in roles if role.act]
    reread: dict[int, str] = {}
    for group in _groups(roles):
        own = next((role.profile for role in group if role.profile), last.profile)
        if profile := own or repertoire.finder:
            request = Request(group, profile, verdict, last)
            content += request.acts
            reread |= request.moves
    moves = [Move(r.clause, reread.get(r.clause.number, r.move), not r.is_aside) for r in roles]
    acts = move_acts(moves, content, bool(parse.skipped), last)
    if verdict.rival:
        options = [verdict.candidate.tasks[0], verdict.rival]
        acts = [replace(a, options=options) if a.act == "start" and a.doubtful else a for a in acts]
    return acts


def _groups(roles: Group) -> list[list[Role]]:
    """The clauses of each request. One that concerns no task stays with its neighbours."""
    groups: list[list[Role]] = [[]]
    for role in (each for each in roles if not each.act or each.profile):
        fitting = (g for g in reversed(groups) if all(r.profile in (role.profile, None) for r in g))
        group = next(fitting, None) if role.profile else groups[-1]
        is_further = role.clause.is_a_further_request and bool(group)
        if group is None or is_further or any(_asks_again(role, other) for other in group):
            groups.append([role])
        else:
            group.append(role)
    return groups


def _asks_again(role: Role, earlier: Role) -> bool:
    """One task twice, as in "send Bob $5 and send Ann $10"."""
    clause, before = role.clause, earlier.clause
    is_joined = bool(clause.after & JOINING) and not clause.corrects
    if not (is_joined and all(r.is_request and not r.is_denied for r in (role, earlier))):
        return False
    singles = (each for each in role.fillings if not each.slot.is_list)
    shared = any(a.slot is b.slot for a in singles for b in earlier.fillings)
    # "I board in Aston and go to Burley" is one journey.
    mine, theirs = ({site.role for site in each.fillers} for each in (clause, before))
    return shared and clause.root.head == before.root.head and bool(mine & theirs - {"time"})
