r"""Reads terms in NLTK's notation, with NLTK's precedences.

They hold two surprises. A binder takes little: `all x.P(x) & Q(x)` is a conjunction. And a
lambda takes less still: `\x.walk(x)(ann)` applies the whole abstraction to `ann`.
"""

from nlu.logic.terms import LAMBDA, Name, Term, abstract, connect
from nlu.scanner import Scanner

_NAME = r"[?@$]?\w[\w']*(?:(?<=\d)\.\d+)?"
_QUANTIFIER = r"(?:all|forall|exists|exist|some|iota)(?=\s+[\w?@])"
_QUANTIFIER_KINDS = {"forall": "all", "exist": "exists", "some": "exists"}
_CONNECTIVE = r"<->|<=>|->|=>|[|&^]|(?:iff|implies|or|and)\b"
_SYMBOLS = {
    "<=>": "<->",
    "iff": "<->",
    "=>": "->",
    "implies": "->",
    "or": "|",
    "^": "&",
    "and": "&",
}
_LOOSEST_FIRST = ("<->", "->", "|", "&")
_PREFIX = rf"[(\\]|-(?!>)|!(?!=)|not\b|{_QUANTIFIER}"


def parse_term(text: str) -> Term:
    r"""Read a term such as `\x.(dog(x) & -bark(x))`."""
    scanner = Scanner(text)
    try:
        term = read_term(scanner)
    except RecursionError:
        scanner.fail("the term is nested too deeply")
    scanner.expect(r"\Z", "the end of the term")
    return term


def read_term(scanner: Scanner) -> Term:
    operands, symbols = [_equation(scanner)], []
    while spelling := scanner.take(_CONNECTIVE):
        symbols.append(_SYMBOLS.get(spelling, spelling))
        operands.append(_equation(scanner))
    while symbols:
        at = symbols.index(max(symbols, key=_LOOSEST_FIRST.index))
        operands[at : at + 2] = [connect(symbols.pop(at), operands[at : at + 2])]
    return operands[0]


def _equation(scanner: Scanner) -> Term:
    term = _application(scanner)
    while sign := scanner.take(r"!=|==|=(?!>)"):
        term = connect("=", (term, _application(scanner)))
        if sign == "!=":
            term = connect("-", (term,))
    return term


def _application(scanner: Scanner) -> Term:
    term = _operand(scanner)
    while scanner.take(r"\("):
        term = term(*_arguments(scanner))
    return term


def _operand(scanner: Scanner) -> Term:
    match scanner.take(_PREFIX):
        case None:
            name = Name(scanner.expect(_NAME, "a term"))
            return name(*_arguments(scanner)) if scanner.take(r"\(") else name
        case "(":
            term = read_term(scanner)
            scanner.expect(r"\)", "')'")
            return term
        case "\\":
            return abstract(_variables(scanner), _operand(scanner), LAMBDA)
        case "-" | "!" | "not":
            return connect("-", (_operand(scanner),))
        case word:
            kind = _QUANTIFIER_KINDS.get(word, word)
            return abstract(_variables(scanner), _equation(scanner), kind)


def _variables(scanner: Scanner) -> list[str]:
    variables = [scanner.expect(r"[?@$]?\w+", "a variable")]
    while variable := scanner.take(r"[?@$]?\w+"):
        variables.append(variable)
    scanner.expect(r"\.", "'.' after the variables")
    return variables


def _arguments(scanner: Scanner) -> list[Term]:
    arguments = [read_term(scanner)]
    while scanner.take(","):
        arguments.append(read_term(scanner))
    scanner.expect(r"\)", "',' or ')'")
    return arguments
