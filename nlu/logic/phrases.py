r"""What the noun phrases of a logical form say: a generalised quantifier, and its restriction.

every(\x.dog(x))             a determiner that `quantifiers` knows; `bare` is `a`
at_most(2, \x.dog(x))        a comparison
EXCEPT(every(\x.…), ada)     the same phrase, about all others
ONE(x) & of(x, the(\y.…))    one of those things; by itself, `ONE(x)` says nothing
"""

from math import prod

from nlu.logic.quantifiers import COMPARISONS, quantifier
from nlu.logic.reduction import reduce
from nlu.logic.terms import LAMBDA, Application, Binder, Connective, Name, Term, conjuncts, connect

_INDEFINITE = ("a", "bare")
_DEFINITE = ("the", "every")


class NoTruthConditionsError(ValueError):
    """A logical form has a part for which any formula would be a wrong one."""

    def __init__(self, part: Term) -> None:
        super().__init__(f"there are no truth conditions for {part}")


def split_operator(term: Term) -> tuple[str, Binder | None]:
    r"""Take `name(\x.…)` apart."""
    match term:
        case Application(Name(name), (Binder() as description,)) if description.kind == LAMBDA:
            return name, description
    return "", None


def is_quantified(term: Term) -> bool:
    match term:
        case Application(Name("EXCEPT"), (_, _)):
            return True
        case Application(Name(name), (_, Binder())):
            return name in COMPARISONS
    name, _ = split_operator(term)
    return name == "bare" or quantifier(name) is not None


def read_phrase(phrase: Term, variable: Name) -> tuple[str, Term]:
    """The name of a phrase's quantifier, and its restriction as said of the variable."""
    match phrase:
        case Application(Name("EXCEPT"), (whole, Name() as exception)):
            name, restriction = read_phrase(whole, variable)
            is_other = connect("-", [connect("=", [variable, exception])])
            return name, connect("&", [restriction, is_other])
        case Application(Name(name), (number, description)) if name in COMPARISONS:
            return _read(phrase, f"{name}_{_whole_number(number)}", description, variable)
        case Application(Name(name), (description,)):
            return _read(phrase, name, description, variable)
    raise NoTruthConditionsError(phrase)


def _read(phrase: Term, name: str, description: Term, variable: Name) -> tuple[str, Term]:
    """In "two dogs", the number is the quantifier, and the plural says nothing of any one dog."""
    said = conjuncts(reduce(description(variable)))
    plural, one = Name("plural")(variable), Name("ONE")(variable)
    facts = []
    for fact in said:
        match fact:
            case Application(Name("count"), (thing, number)) if thing == variable:
                name = _counted(phrase, name, _whole_number(number))
            case Application(Name("of"), (thing, whole)) if thing == variable and one in said:
                facts.append(_membership(whole, variable))
            case Connective("|", alternatives):
                facts.append(connect("|", (_without(plural, each) for each in alternatives)))
            case _ if fact not in (plural, one):
                facts.append(fact)
    if not facts:
        raise NoTruthConditionsError(phrase)
    if name == "the" and any(plural in fact.subterms() for fact in said):
        name = "every"
    return "a" if name == "bare" else name, connect("&", facts)


def _without(unwanted: Term, conjunction: Term) -> Term:
    return connect("&", (fact for fact in conjuncts(conjunction) if fact != unwanted))


def _counted(phrase: Term, name: str, number: int) -> str:
    if name in _INDEFINITE:
        return f"at_least_{number}" if number else "no"
    if name in _DEFINITE:
        return f"the_{number}"
    raise NoTruthConditionsError(phrase)


def _membership(whole: Term, variable: Name) -> Term:
    """To be one of "the dogs" is to be a dog."""
    if split_operator(whole)[0] not in _DEFINITE:
        raise NoTruthConditionsError(Name("of")(variable, whole))
    return read_phrase(whole, variable)[1]


def _whole_number(term: Term) -> int:
    match term:
        case Name(digits) if digits.isdecimal():
            return int(digits)
        case Application(Name("plus"), parts):
            return sum(map(_whole_number, parts))
        case Application(Name("times"), parts):
            return prod(map(_whole_number, parts))
    raise NoTruthConditionsError(term)
