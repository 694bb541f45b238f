r"""All scope readings of a logical form, by nested storage (Cooper 1983, Keller 1988).

The grammar leaves a noun phrase where it stood, as a determiner applied to a restriction:

    chase(every(\x.dog(x)),a(\x.cat(x)))

Storing swaps each such phrase for a variable. A phrase inside another's restriction is stored
inside it, and can be retrieved only there or after its host: that is Keller's repair, which
keeps variables from being left unbound.

A clause is `event(\e.…)`, and `negated(e)` in it denies that there is such an event. Noun
phrases scope over their own clause's event, on either side of its negation, and never escape a
relative clause or a lambda whose variable they mention.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, product

from nlu.logic.quantifiers import quantifier
from nlu.logic.reduction import reduce
from nlu.logic.terms import LAMBDA, Application, Binder, Name, Term, conjuncts, connect

_CLAUSES = ("event", "statement", "whether")


@dataclass(frozen=True, eq=False)
class _Stored:
    determiner: str
    variable: str
    restriction: Term
    nested: tuple["_Stored", ...] = ()


_NEGATION = _Stored("-", "", Name(""))


def scope_readings(term: Term) -> Iterator[Term]:
    """Yield each distinct reading lazily, the one in the order of the words first."""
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
            yield from _retrieve(core, store)

    def _store_clause(self, formula: Term) -> Iterator[tuple[Term, tuple[_Stored, ...]]]:
        name, description = _operator(formula)
        if name not in _CLAUSES or description is None:
            yield from self._store(formula)
            return
        denial = Name("negated")(Name(description.variable))
        facts = [fact for fact in conjuncts(description.body) if fact != denial]
        negation = (_NEGATION,) * (len(conjuncts(description.body)) - len(facts))
        for core, store in self._store(connect("&", facts)):
            subjects = {str(f.parts()[-1]) for f in conjuncts(core) if str(f).startswith("agent(")}
            in_order = sorted((*negation, *store), key=lambda each: each.variable not in subjects)
            yield Binder("exists", description.variable, core), tuple(in_order)

    def _store(self, term: Term) -> Iterator[tuple[Term, tuple[_Stored, ...]]]:
        """Yield the term with variables for its noun phrases, and those phrases."""
        name, description = _operator(term)
        if description and name in _CLAUSES:
            yield from ((reading, ()) for reading in self.readings(term))
        elif description and (quantifier(name) or name == "bare"):
            variable = next(self._fresh)
            name, body = _with_number(name, reduce(description(Name(variable))), variable)
            for restriction, nested in self._store(body):
                yield Name(variable), (_Stored(name, variable, restriction, nested),)
        elif isinstance(term, Binder):
            yield from ((term.with_parts([body]), ()) for body in self.readings(term.body))
        else:
            for parts in product(*map(self._store, term.parts())):
                store = tuple(phrase for _, phrases in parts for phrase in phrases)
                yield term.with_parts(core for core, _ in parts), store


def _with_number(determiner: str, restriction: Term, variable: str) -> tuple[str, Term]:
    """In "two dogs", the number is the quantifier, and the plural says nothing of any one dog."""
    determiner, facts = "a" if determiner == "bare" else determiner, []
    for fact in conjuncts(restriction):
        match fact:
            case Application(Name("count"), (Name(x), Name(n))) if (
                x == variable and determiner == "a"
            ):
                determiner = f"at_least_{n}"
            case _ if fact != Name("plural")(Name(variable)):
                facts.append(fact)
    return determiner, connect("&", facts)


def _retrieve(core: Term, store: tuple[_Stored, ...]) -> Iterator[Term]:
    """Wrap the core in every stored phrase, innermost first, in every order."""
    if not store:
        yield core
    for at in reversed(range(len(store))):
        phrase, rest = store[at], store[:at] + store[at + 1 :]
        for inside, outside in _splits(phrase):
            for restriction in _retrieve(phrase.restriction, inside):
                yield from _retrieve(_quantify(phrase, restriction, core), rest + outside)


def _splits(host: _Stored) -> Iterator[tuple[tuple[_Stored, ...], tuple[_Stored, ...]]]:
    """Each nested phrase stays in its host's restriction or is raised over the host."""
    for raised in product((False, True), repeat=len(host.nested)):
        pairs = list(zip(host.nested, raised, strict=True))
        outside = tuple(phrase for phrase, is_raised in pairs if is_raised)
        if not any(_mentions(phrase, host.variable) for phrase in outside):
            yield tuple(phrase for phrase, is_raised in pairs if not is_raised), outside


def _mentions(phrase: _Stored, variable: str) -> bool:
    return variable in phrase.restriction.free_names() or any(
        _mentions(inner, variable) for inner in phrase.nested
    )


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
            return Name(other)(
                Binder(LAMBDA, variable, restriction), Binder(LAMBDA, variable, scope)
            )


def _operator(term: Term) -> tuple[str, Binder | None]:
    r"""Take `name(\x.…)` apart."""
    match term:
        case Application(Name(name), (Binder() as description,)) if description.kind == LAMBDA:
            return name, description
    return "", None
