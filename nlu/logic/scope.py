r"""All scope readings of a logical form, by nested storage (Cooper 1983, Keller 1988).

The grammar leaves a noun phrase where it stood, as a determiner applied to a restriction:

    chase(every(\x.dog(x)),a(\x.cat(x)))

Storing swaps each such phrase for a variable. A phrase inside another's restriction is stored
inside it, and can be retrieved only there or after its host: that is Keller's repair, which
keeps variables from being left unbound.

Noun phrases scope over their own clause's event, on either side of its negation, and never escape
a relative clause or a lambda whose variable they mention. `AND`, `OR` and `NOT` of noun phrases
are stored whole, and give the same scope to each of their operands.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, product
from typing import TypeAlias

from nlu.logic.clauses import CLAUSES, HOLDS, read_clause
from nlu.logic.phrases import NoTruthConditionsError, is_quantified, read_phrase, split_operator
from nlu.logic.reduction import reduce
from nlu.logic.terms import LAMBDA, Application, Binder, Name, Term, connect

_BOOLEAN = {"AND": "&", "OR": "|", "NOT": "-"}
# What the grammar makes that is neither true nor false, or is so only in a context. The operators
# count only before a lambda, since `question(x)` is just a noun.
_OPEN_MARKS = {"SEQUENCE", "ONLY", "ROUGHLY", "REFLEXIVE", "REPAIRED", "ELIDED", "SAID"}
_OPEN_OPERATORS = {"command", "question", "fragment", "this", "that", "another", "which", "so"}


@dataclass(frozen=True, eq=False)
class _Stored:
    #: The phrase as it stood in the logical form.
    source: Term
    determiner: str
    variable: str
    restriction: Term
    nested: tuple["_Stored", ...] = ()


_Store: TypeAlias = tuple[_Stored, ...]
_NEGATION = _Stored(Name("-"), "-", "", Name(""))


def scope_readings(term: Term) -> Iterator[Term]:
    """Yield each distinct reading lazily, first the one where the subject has the widest scope.

    Raises `NoTruthConditionsError`, a `ValueError`, rather than give a wrong formula.
    """
    seen: set[Term] = set()
    for reading in _Storage(term).readings(reduce(term)):
        if reading not in seen:
            seen.add(reading)
            yield reading


class _Storage:
    def __init__(self, term: Term) -> None:
        taken = {part.name for part in term.subterms() if isinstance(part, Name)}
        self._fresh = (name for n in count(1) if (name := f"z{n}") not in taken)

    def readings(self, formula: Term) -> Iterator[Term]:
        for core, store in self._store_clause(formula):
            yield from self._retrieve(core, store)

    def _store_clause(self, formula: Term) -> Iterator[tuple[Term, _Store]]:
        name, description = split_operator(formula)
        if name not in CLAUSES or description is None:
            yield from self._store(formula)
            return
        clause = read_clause(description)
        negations = (_NEGATION,) * clause.negations
        for core, store in self._store(clause.claim):
            in_order = sorted((*negations, *store), key=lambda each: each.source != clause.subject)
            yield Binder("exists", clause.event, core) if clause.event else core, tuple(in_order)

    def _store(self, term: Term) -> Iterator[tuple[Term, _Store]]:
        """Yield the term with variables for its noun phrases, and those phrases."""
        operator, _ = split_operator(term)
        match term:
            case Application(Name(name)) if name in _OPEN_MARKS or operator in _OPEN_OPERATORS:
                raise NoTruthConditionsError(term)
            case Application() if operator in CLAUSES:
                yield from ((reading, ()) for reading in self.readings(term))
            case Application() if is_quantified(term):
                variable = Name(next(self._fresh))
                determiner, body = read_phrase(term, variable)
                for restriction, nested in self._store(body):
                    yield variable, (_Stored(term, determiner, variable.name, restriction, nested),)
            case Application(Name(name)) if name in _BOOLEAN:
                variable = Name(next(self._fresh))
                yield variable, (_Stored(term, name, variable.name, term),)
            case Application(Name(name), (phrase, predicate)) if name == HOLDS:
                for thing, outer in self._store(phrase):
                    for core, inner in self._store(reduce(predicate(thing))):
                        yield core, outer + inner
            case Binder(body=body):
                yield from ((term.with_parts([each]), ()) for each in self.readings(body))
            case _:
                for parts in product(*map(self._store, term.parts())):
                    store = tuple(phrase for _, phrases in parts for phrase in phrases)
                    yield term.with_parts(core for core, _ in parts), store

    def _retrieve(self, core: Term, store: _Store) -> Iterator[Term]:
        """Wrap the core in every stored phrase, innermost first, in every order."""
        if not store:
            yield core
        for at in reversed(range(len(store))):
            phrase, rest = store[at], store[:at] + store[at + 1 :]
            for inside, outside in _splits(phrase):
                for wrapped in self._wrap(core, phrase, inside):
                    yield from self._retrieve(wrapped, rest + outside)

    def _wrap(self, scope: Term, phrase: _Stored, nested: _Store) -> Iterator[Term]:
        if phrase.determiner in _BOOLEAN:
            _, *operands = phrase.source.parts()
            choices = [self._said_of(operand, phrase.variable, scope) for operand in operands]
            yield from (connect(_BOOLEAN[phrase.determiner], each) for each in product(*choices))
        else:
            for restriction in self._retrieve(phrase.restriction, nested):
                yield _quantify(phrase, restriction, scope)

    def _said_of(self, operand: Term, variable: str, scope: Term) -> Iterator[Term]:
        for thing, store in self._store(operand):
            yield from self._retrieve(reduce(scope, {variable: thing}), store)


def _splits(host: _Stored) -> Iterator[tuple[_Store, _Store]]:
    """Each nested phrase stays in its host's restriction or is raised over the host."""
    for raised in product((False, True), repeat=len(host.nested)):
        pairs = list(zip(host.nested, raised, strict=True))
        outside = tuple(phrase for phrase, is_raised in pairs if is_raised)
        if not any(_mentions(phrase, host.variable) for phrase in outside):
            yield tuple(phrase for phrase, is_raised in pairs if not is_raised), outside


def _mentions(phrase: _Stored, variable: str) -> bool:
    is_in_nested = any(_mentions(inner, variable) for inner in phrase.nested)
    return is_in_nested or variable in phrase.restriction.free_names()


def _quantify(phrase: _Stored, restriction: Term, scope: Term) -> Term:
    """Use first-order notation where there is one."""
    variable = phrase.variable
    match phrase.determiner:
        case "-":
            return connect("-", [scope])
        case "every" | "each":
            return Binder("all", variable, connect("->", [restriction, scope]))
        case "a" | "any":
            return Binder("exists", variable, connect("&", [restriction, scope]))
        case "no":
            return connect("-", [Binder("exists", variable, connect("&", [restriction, scope]))])
        case other:
            sets = (Binder(LAMBDA, variable, body) for body in (restriction, scope))
            return Name(other)(*sets)
