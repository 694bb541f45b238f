r"""What a clause of a logical form says, before its noun phrases are given their scope.

A clause is `event(\e.…)`, and `negated(e)` in it denies the rest. In place of a verb it may have
`SHARED(subject, \y clause.(clause(\e.…) | clause(\e.…)))`: several verb phrases with one subject.
"""

from dataclasses import dataclass

from nlu.logic.phrases import NoTruthConditionsError, is_quantified, read_phrase, split_operator
from nlu.logic.terms import Application, Binder, Name, Term, abstract, conjuncts, connect

CLAUSES = ("event", "statement", "whether")
#: `HOLDS(phrase, \x.…)` says something of a noun phrase without repeating it.
HOLDS = "HOLDS"
# No notation can spell these names, so binding them captures nothing.
_THING, _PART = Name("<thing>"), Name("<part>")


@dataclass(frozen=True, slots=True)
class Clause:
    claim: Term
    #: The variable that is still to be bound, unless the claim is about no event.
    event: str | None
    subject: Term | None
    negations: int


def read_clause(description: Binder) -> Clause:
    event = Name(description.variable)
    said, denial = conjuncts(description.body), Name("negated")(event)
    facts = [fact for fact in said if fact != denial]
    negations = len(said) - len(facts)
    for fact in facts:
        match fact:
            case Application(Name("SHARED"), (shared, parts)):
                rest = [other for other in facts if other is not fact]
                return Clause(_coordination(shared, parts, event, rest), None, shared, negations)
    if Name("be")(event) in facts:
        facts = _without_there(facts, event)
    roles = _roles(facts, event)
    subject = next((roles[role] for role in roles if role in ("agent", "theme")), None)
    _refuse_copies(roles)
    if subject and (predication := _predication(facts, event, subject)):
        return Clause(predication, None, subject, negations)
    return Clause(connect("&", facts), event.name, subject, negations)


def _roles(facts: list[Term], event: Name) -> dict[str, Term]:
    roles = {}
    for fact in facts:
        match fact:
            case Application(Name(role), (owner, filler)) if owner == event:
                roles[role] = filler
    return roles


def _coordination(subject: Term, parts: Term, event: Name, rest: list[Term]) -> Term:
    """What stands outside the verb phrases, such as a tense, holds of the event of each."""
    description = abstract([event.name], connect("&", [_PART(event), *rest]))
    clause = abstract([_PART.name], Name("event")(description))
    return Name(HOLDS)(subject, abstract([_THING.name], parts(_THING, clause)))


def _without_there(facts: list[Term], event: Name) -> list[Term]:
    """In "there is a dog", the dog is the subject."""
    dummy, theme = Name("agent")(event, Name("there")), _roles(facts, event).get("theme")
    if dummy not in facts or theme is None:
        return facts
    others = [fact for fact in facts if fact not in (dummy, Name("theme")(event, theme))]
    return [*others, Name("agent")(event, theme)]


def _predication(facts: list[Term], event: Name, subject: Term) -> Term | None:
    """A plain "is" adds no event, so "is hungry" agrees with "a hungry dog"."""
    copula = [Name("be")(event), Name("present")(event), Name("agent")(event, subject)]
    if not all(part in facts for part in copula):
        return None
    match [fact for fact in facts if fact not in copula]:
        case []:
            claim = connect("=", [_THING, _THING])
        case [Application(Name("quality"), (_, Application(Name("so"), (quality,))))]:
            claim = quality(_THING)
        case [Application(Name("theme"), (_, complement))]:
            claim = _identity(complement)
        case _:
            return None
    return Name(HOLDS)(subject, abstract([_THING.name], claim))


def _identity(complement: Term) -> Term:
    if is_quantified(complement):
        determiner, restriction = read_phrase(complement, _THING)
        if determiner == "a":
            return restriction
    return connect("=", [_THING, complement])


def _refuse_copies(roles: dict[str, Term]) -> None:
    """In "a dog wants to sleep" the grammar repeats the subject, which would make two dogs."""
    agent = roles.get("agent")
    if agent is None or isinstance(agent, Name):
        return
    for filler in roles.values():
        if split_operator(filler)[0] in CLAUSES and agent in filler.subterms():
            raise NoTruthConditionsError(filler)
