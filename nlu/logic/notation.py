r"""Reads terms in NLTK's notation, with NLTK's precedences.

They hold two surprises. A binder takes little: `all x.P(x) & Q(x)` is a conjunction. And a
lambda takes less still: `\x.walk(x)(ann)` applies the whole abstraction to `ann`.
"""

from nlu.logic.terms import LAMBDA, Name, Term, abstract, connect
from nlu.scanner import Scanner

_NAME = r"[?@$]?\w[\w']*(?:(?<=\d)\.\d+)?"
_QUANTIFIER = r"(?:all|forall|exists|exist|some|iota)(?=\s+[\w?@])"
_QUANTIFIER_KINDS = {"forall": "all", "exist": "exists", "some": "exists"}
_LOOSEST_FIRST = (
    ("<->", r"<->|<=>|iff\b"),
    ("->", r"->|=>|implies\b"),
    ("|", r"\||or\b"),
    ("&", r"&|\^|and\b"),
)


def parse_term(text: str) -> Term:
    r"""Read a term such as `\x.(dog(x) & -bark(x))`."""
    scanner = Scanner(text)
    try:
        term = read_term(scanner)
    except RecursionError:
        scanner.fail("the term is nested too deeply")
    scanner.expect(r"\Z", "the end of the term")
    return term


def read_term(scanner: Scanner, level: int = 0) -> Term:
    if level == len(_LOOSEST_FIRST):
        return _equation(scanner)
    symbol, spelling = _LOOSEST_FIRST[level]
    term = read_term(scanner, level + 1)
    while scanner.take(spelling):
        term = connect(symbol, (term, read_term(scanner, level + 1)))
    return term


def _equation(scanner: Scanner) -> Term:
    term = _application(scanner)
    while sign := scanner.take(r"!=|==|=(?!>)"):
        term = connect("=", (term, _application(scanner)))
        if sign == "!=":
            term = connect("-", (term,))
    return term


def _application(scanner: Scanner) -> Term:
    term = _operand(scanner)
    while scanner.sees(r"\("):
        term = term(*_arguments(scanner))
    return term


def _operand(scanner: Scanner) -> Term:
    if scanner.take(r"\("):
        term = read_term(scanner)
        scanner.expect(r"\)", "')'")
        return term
    if scanner.take(r"-(?!>)|!(?!=)|not\b"):
        return connect("-", (_operand(scanner),))
    if scanner.take(r"\\"):
        return abstract(_variables(scanner), _operand(scanner), LAMBDA)
    if word := scanner.take(_QUANTIFIER):
        return abstract(_variables(scanner), _equation(scanner), _QUANTIFIER_KINDS.get(word, word))
    name = Name(scanner.expect(_NAME, "a term"))
    return name(*_arguments(scanner)) if scanner.sees(r"\(") else name


def _variables(scanner: Scanner) -> list[str]:
    variables = [scanner.expect(r"[?@$]?\w+", "a variable")]
    while variable := scanner.take(r"[?@$]?\w+"):
        variables.append(variable)
    scanner.expect(r"\.", "'.' after the variables")
    return variables


def _arguments(scanner: Scanner) -> list[Term]:
    scanner.expect(r"\(", "'('")
    arguments = [read_term(scanner)]
    while scanner.take(","):
        arguments.append(read_term(scanner))
    scanner.expect(r"\)", "',' or ')'")
    return arguments
