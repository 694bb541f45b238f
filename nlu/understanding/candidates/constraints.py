"""What no score can override. `claims.py` has one more: a value fits its type."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from nlu.meaning.concepts import Concepts
from nlu.understanding.candidates.candidate import Candidate, Filling, Role
from nlu.understanding.clauses.clause import Clause, Parse
from nlu.understanding.clauses.survey import mention_at
from nlu.understanding.context import Act, Context
from nlu.words.lattice import Lattice
from nlu.words.mentions import Source

#: Moves that may carry a value with them: "right, for Berlin".
CARRYING_VALUES = ("", "YES", "WRONG", "ANY", "MORE")
_WITHOUT_VALUES = {"REPEAT", "HELP", "MORE", "RETRY", "KEEP", "UNDO", "DOUBT", "HOLD"}
_APPROVING = {"confirm", "approve", "accept", "proceed"}
_DIRECTIONS = {"BACK", "UP", "DOWN"}
_STEERING = {"HELP", "CANCEL", "STOP", "UNDO", "RESTART", "REPEAT", "HOLD", "PERSON", "BYE", "SKIP"}


def is_only_a_move(clause: Clause, concepts: Concepts, task_words: Collection[str]) -> bool:
    """Consent is a yes and nothing else: "do it with cheese" is none. Nor may a move lose a value.

    `task_words` are those of the open task, which may be named: "I confirm the booking".
    """
    if clause.literal is None:
        return True
    said = clause.literal.survey
    has_value = any(found.is_evident for each in said.fillers for found in each.readings)
    if clause.move == "YES":
        words = clause.survey.heads.difference(task_words if said.root.head in _APPROVING else ())
        words -= concepts.assenting | concepts.approving
        return not has_value and all(concepts.is_light(w) and w not in _DIRECTIONS for w in words)
    return not (has_value and clause.move in _WITHOUT_VALUES)


def is_consistent(use: Filling | Act, others: Sequence[Filling | Act]) -> bool:
    """Within a clause, what is given is not also asked for or called wrong."""
    name = _slot_of(use)
    alike = (each for each in others if _slot_of(each) == name)
    return all((isinstance(use, Filling) and isinstance(e, Filling)) or e == use for e in alike)


def is_admissible(candidate: Candidate, lattice: Lattice, context: Context) -> bool:
    if context.open_task and any(_hijacks_a_cancel(r, candidate.parse) for r in candidate.roles):
        return False
    is_denied = any(b.fillings and _may_deny(a, b.clause) for a, b in pairwise(candidate.roles))
    return not is_denied and _keeps_free_text(candidate, lattice)


def _hijacks_a_cancel(role: Role, parse: Parse) -> bool:
    """A bare "cancel" is the way out of any task, unless it is by itself an example."""
    if not role.is_request or role.is_complete or role.fillings:
        return False
    is_bare = len(_nouns(role.clause)) <= 1
    return is_bare and parse.clauses[role.clause.number].move in ("CANCEL", "STOP")


def _may_deny(role: Role, following: Clause) -> bool:
    """An unknown word after "not" may be mere noise, so that the "not" belongs to what follows."""
    survey = role.clause.survey
    if role.fillings or "NOT" not in survey.heads or role.clause.stretch != following.stretch:
        return False
    return any(mention_at(site, Source.UNLISTED) for site in survey.sites())


def _keeps_free_text(candidate: Candidate, lattice: Lattice) -> bool:
    """Where free text is asked for, all that is said is that text, even "cancel the dentist".

    The exceptions are a plain "cancel", a correction and a question.
    """
    roles, whole = candidate.roles, lattice.as_a_whole
    if whole is None or any(
        filling.site.node.value is whole for role in roles for filling in role.fillings
    ):
        return True
    moves = {role.move for role in roles}
    if any(role.move and role.clause.graph.has("theme", *_nouns(role.clause)) for role in roles):
        return False
    only_steers = bool(moves & _STEERING) and moves <= {*_STEERING, "NO", "THANKS", "PLEASE"}
    asks = any(r.is_request and r.profile and r.profile.only_tells and r.alignment for r in roles)
    is_marked = "NO" in moves or any(role.clause.graph.has("mod", "instead") for role in roles)
    corrects = is_marked and any(role.fillings for role in roles)
    return candidate.is_explained and (only_steers or asks or corrects)


def _nouns(clause: Clause) -> list[str]:
    return [head for head in clause.survey.heads if head.islower()]


def _slot_of(use: Filling | Act) -> str | None:
    return use.slot.name if isinstance(use, Filling) else use.slot


def leaves_nothing_open(candidate: Candidate, lattice: Lattice, context: Context) -> bool:
    """Another parse could hardly do better: all words are used, and no name is in question."""
    fillings = [filling for role in candidate.roles for filling in role.fillings]
    names = candidate.parse.names
    is_spoken_for = any(role.act or (role.search and role.search.used) for role in candidate.roles)
    used = {filling.site.node.value for filling in fillings}
    if any(each.is_speculative or not (each in used or is_spoken_for) for each in names):
        return False
    started = (
        role.profile.task.slots for role in candidate.roles if role.profile and role.is_request
    )
    wanted = {*context.asked(), *(name for slots in started for name in slots)}
    taken = {at for each in names for at in range(each.start, each.end)}
    is_overlooked = any(each.start not in taken for each in lattice.mentions.values())
    return candidate.is_explained and not (
        is_overlooked and wanted - {f.slot.name for f in fillings}
    )
