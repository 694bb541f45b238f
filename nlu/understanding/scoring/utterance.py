"""Features of a candidate as a whole: its parse, its tasks, and how its clauses go together."""

from collections.abc import Sequence
from itertools import combinations, pairwise

from nlu.similarity.topics import Likeness
from nlu.understanding.candidates.candidate import Features, Filling, Role
from nlu.understanding.clauses.clause import Clause, Parse
from nlu.understanding.clauses.survey import FRAGMENT, mention_at
from nlu.understanding.context import Context
from nlu.understanding.examples.profiles import TaskProfile

_JOINING = {"AND", "THEN", "AFTERWARDS"}


def of_a_parse(parse: Parse) -> Features:
    return {
        "parse: cost": parse.cost,
        "parse: skipped words": len(parse.skipped),
        "parse: clauses": len(parse.clauses),
        "parse: fragments": sum(clause.graph.head == FRAGMENT for clause in parse.clauses),
    }


def of_the_first_task(
    profile: TaskProfile,
    likeness: Likeness,
    context: Context,
    *,
    is_asked_for: bool,
) -> Features:
    """Without `is_asked_for`, values or details alone call for it."""
    name = profile.task.name
    fit, lead, nearest = likeness.fit[name], likeness.lead(name), likeness.nearest[name]
    if context.task is None:
        moment = "with none before"
    elif context.is_finished:
        moment = "again" if context.task == name else "after another"
    else:
        prompt = context.prompt[-1].act if context.prompt else "result"
        moment = "that is open" if context.task == name else f"during another's {prompt}"
    how = "task" if is_asked_for else "unnamed task"
    likenesses = {
        "fit": fit,
        "fit up to a quarter": min(fit, 0.25),
        "lead": max(lead, 0),
        "lag": max(-lead, 0),
        "nearest example": nearest,
        "nearly an example": max(nearest - 0.7, 0),
        "like other talk": likeness.other,
    }
    features: dict[str, float] = {how: 1, f"{how}: {moment}": 1}
    whose = "open task" if context.open_task == name else how
    features |= {f"{whose}: {key}": amount for key, amount in likenesses.items()}
    features["unnamed task: listed first"] = profile.is_first and not (context.task or is_asked_for)
    suggestion = context.last("suggest")
    features["task: was suggested"] = suggestion is not None and name in (suggestion.options or ())
    return features


def of_a_further_request(role: Role, before: Role, is_new: bool, likeness: Likeness) -> Features:
    """Each request is in its best role. With `is_new`, none so far was for this task."""
    assert role.profile
    assert before.profile
    clause, earlier, profile = role.clause, before.clause, role.profile
    which = "a second task" if is_new else "the task again"
    return {
        which: 1,
        f"{which}: joined by and": not clause.after.isdisjoint(_JOINING),
        f"{which}: as a further thing": clause.is_a_further_request,
        f"{which}: in the same breath": clause.stretch == earlier.stretch,
        f"{which}: as a correction": clause.corrects,
        f"{which}: beside a denial": clause.survey.is_negated or earlier.survey.is_negated,
        f"{which}: one is a statement": "statement" in (clause.graph.mood, earlier.graph.mood),
        f"{which}: one is a fragment": FRAGMENT in (clause.graph.head, earlier.graph.head),
        f"{which}: both are complete": role.is_complete and before.is_complete,
        f"{which}: both have values": bool(role.fillings and before.fillings),
        f"{which}: both have a value for one slot": any(
            a.slot is b.slot for a in role.fillings for b in before.fillings
        ),
        f"{which}: one asks, and the other does not": clause.asks != earlier.asks,
        f"{which}: the first lags": max(0, -likeness.lead(before.profile.task.name)),
        f"{which}: fit": likeness.fit[profile.task.name],
    }


def of_the_whole(roles: Sequence[Role], context: Context, unnamed: TaskProfile | None) -> Features:
    """`unnamed` is the task that values or details alone call for, if there is one."""
    fillings = [filling for role in roles for filling in role.fillings]
    asides = [role.clause for role in roles if role.is_aside]
    features: dict[str, float] = {}
    if len(roles) > 1:
        tasks = {role.profile for role in roles if role.profile}
        is_an_addition = any(role.profile and not role.is_request for role in roles)
        features["whole: two values for one slot"] = any(
            _clash(*pair) for pair in combinations(fillings, 2)
        )
        features["whole: adds to one task, and asks for another"] = (
            len(tasks) > 1 and is_an_addition
        )
        features["whole: a correction goes to another slot"] = any(
            b.clause.corrects
            and a.clause is not b.clause
            and a.slot is not b.slot
            and a.slot.type is b.slot.type
            and not (a.is_negated or b.is_negated)
            for a, b in pairwise(fillings)
        )
        features["whole: a task beside a table"] = bool(tasks) and any(r.act for r in roles)
    if any((mention := mention_at(each.site)) and mention.stops_short for each in fillings):
        is_borne_out = len({each.slot for each in fillings}) > 1 and not asides
        features["whole: a text stops short, for no other value"] = not is_borne_out
    if asked := context.asked():
        features["whole: answers the question"] = any(f.slot.name in asked for f in fillings)
    if fillings and not (context.open_task or any(role.is_request for role in roles)):
        features |= _of_values_alone(fillings, asides, unnamed)
    return features


def _clash(first: Filling, second: Filling) -> bool:
    slot, clause = first.slot, second.clause
    is_apart = second.slot is slot and first.clause is not clause and not clause.corrects
    is_plain = not (
        slot.is_list or slot.type.comes_in_parts or first.is_negated or second.is_negated
    )
    return is_apart and is_plain and first.found.values != second.found.values


def _of_values_alone(
    fillings: Sequence[Filling], asides: Sequence[Clause], unnamed: TaskProfile | None
) -> dict[str, float]:
    """With no question open, values count only if nothing else is being asked for."""
    names = [each for each in fillings if mention_at(each.site) and not each.is_negated]
    pairs = (a.slot is not b.slot and a.slot.type is b.slot.type for a, b in pairwise(names))
    is_firm = any(not each.is_a_guess and not each.slot.type.comes_in_parts for each in fillings)
    asks = any(each.clause.has_question_mark or each.clause.asks for each in fillings)
    return {
        "values alone: from one name to another": any(pairs),
        "values alone: beside a question": any(each.asks for each in asides),
        "values alone: beside another wish": any(c.survey.mood != "statement" for c in asides),
        "values alone: none is firm": not is_firm,
        "values alone: none is firm, beside other words": not is_firm and bool(asides),
        "values alone: all are refused": all(each.is_refused for each in fillings),
        "values alone: asked, of a task that tells": asks and bool(unnamed and unnamed.only_tells),
        "values alone: in an open question about a table": bool(unnamed and unnamed.table)
        and any(each.clause.survey.mood == "question" for each in fillings),
        "values alone: for a new task": unnamed is not None,
    }
