"""What no score can override. `fillings.py` has one more: a value fits its type."""

from itertools import pairwise

from nlu.meaning.concepts import Concepts
from nlu.understanding.candidates.candidate import Candidate, Filling, Role
from nlu.understanding.clauses.clause import Clause
from nlu.understanding.context import Act, Context
from nlu.understanding.examples.profiles import TaskProfile

#: Moves that may carry a value with them: "right, for Berlin".
CARRYING_VALUES = ("YES", "WRONG", "ANY", "MORE")
_WITHOUT_VALUES = {"REPEAT", "HELP", "MORE", "RETRY", "KEEP", "UNDO", "DOUBT", "HOLD"}
_APPROVING = {"confirm", "approve", "accept", "proceed"}
_DIRECTIONS = {"BACK", "UP", "DOWN"}
_STEERING = {"HELP", "CANCEL", "STOP", "UNDO", "RESTART", "REPEAT", "HOLD", "PERSON", "BYE", "SKIP"}


def is_only_a_move(clause: Clause, concepts: Concepts, task: TaskProfile | None) -> bool:
    """Consent is a yes and nothing else: "do it with cheese" is none. No move loses a value."""
    if (said := clause.literal) is None:
        return True
    values = (site for site in said.fillers if not site.node.child("now"))
    has_value = any(found.is_evident for each in values for found in each.readings)
    if clause.move == "YES":
        words = clause.heads - concepts.assenting - concepts.approving
        if task and said.root.head in _APPROVING:  # "I confirm the booking"
            words -= task.vocabulary
        return not has_value and all(concepts.is_light(w) and w not in _DIRECTIONS for w in words)
    return not (has_value and clause.move in _WITHOUT_VALUES)


def is_consistent(use: Filling | Act | None, role: Role) -> bool:
    """Within a clause, what is given is not also asked for or called wrong."""
    given, others = (f.slot.name for f in role.fillings), (a.slot for a in role.remarks if a != use)
    return not isinstance(use, Act) or use.slot not in (*given, *others)


def is_admissible(candidate: Candidate, context: Context) -> bool:
    # A bare "cancel" is the way out of any task, unless it is by itself an example.
    for role, usual in zip(candidate.roles, candidate.parse.clauses, strict=True):
        is_a_way_out = usual.move in ("CANCEL", "STOP") and len(_nouns(role.clause)) <= 1
        is_hijacked = role.is_request and not (role.alignment.is_complete or role.fillings)
        if is_a_way_out and is_hijacked and context.open_task:
            return False
    # An unknown word after "not" may be mere noise, so that the "not" belongs to what follows.
    for first, second in pairwise(candidate.roles):
        may_deny = "NOT" in first.clause.heads and any(s.unlisted for s in first.clause.fillers)
        may_deny &= first.clause.stretch == second.clause.stretch
        if may_deny and second.fillings and not first.fillings:
            return False
    return _keeps_free_text(candidate)


def _keeps_free_text(candidate: Candidate) -> bool:
    """Where free text is asked for, all that is said is that text, even "cancel the dentist".

    The exceptions are a plain "cancel", a correction and a question.
    """
    roles, whole = candidate.roles, candidate.parse.lattice.as_a_whole
    if whole is None or any(each.site.mention is whole for each in candidate.fillings):
        return True
    if any(role.move and role.clause.graph.has("theme", *_nouns(role.clause)) for role in roles):
        return False
    moves = {role.move for role in roles}
    only_steers = bool(moves & _STEERING) and moves <= {*_STEERING, "NO", "THANKS", "PLEASE"}
    asks = any(r.alignment.pattern and r.profile and r.profile.only_tells for r in roles)
    is_marked = "NO" in moves or any(role.clause.graph.has("mod", "instead") for role in roles)
    corrects = is_marked and bool(candidate.fillings)
    return candidate.is_explained and (only_steers or asks or corrects)


def may_mean_otherwise(role: Role, profile: TaskProfile) -> bool:
    """Whatever its score, such a request needs a yes.

    It has a negation that no example explains, or only asks about a deed, or wishes for a thing
    that is like no word of the task.
    """
    clause, theme = role.clause, role.clause.root.child("theme")
    if clause.is_negated and clause.kind in ("request", "fragment"):
        return not role.alignment.is_negated
    if profile.table or not profile.slots:
        return False
    if "asks if it is done" in clause.cues or "asks how to do it" in clause.cues:
        return profile.moods.isdisjoint(("check", "question"))
    things = (s.head for s in profile.foreign(clause) if s.node is theme and s.reference == "new")
    is_a_wish = clause.root.head == "WANT" and profile.vocabulary.isdisjoint(_nouns(clause))
    return is_a_wish and any(map(profile.is_unlike, things))


def _nouns(clause: Clause) -> list[str]:
    return [site.head for site in clause.words if site.head.islower()]
