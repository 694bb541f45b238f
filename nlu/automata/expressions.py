"""Regular expressions and replace rules, in a subset of the notation of xfst and foma.

a b      sequence        {cat}   c a t         a:b    a pair        0   nothing
A | B    union           A & B   intersection  A - B  difference    ?   any symbol
A*  A+   repetition      (A)     optional      [A]    grouping      "+" a quoted symbol
~A       complement      $A      containment   \\A     any other symbol
A^3      three times     A^{2,4} two to four times
A .o. B  composition     a -> b, c -> d || Left _ Right, Left _ Right     # either end
"""

import re
from collections.abc import Callable, Collection, Mapping
from string import ascii_lowercase

from nlu.automata.operations import (
    accept,
    closure,
    compose,
    concatenate,
    intersect,
    subtract,
    translate,
    union,
)
from nlu.automata.replacement import BOUNDARY, Symbols, replace
from nlu.automata.transducer import Transducer
from nlu.mistakes import suggest
from nlu.scanner import Scanner

MAX_REPETITIONS = 1_000

# Operators of xfst that are not supported are reserved too, so that none passes for a symbol.
_UNSUPPORTED = "%/<>@;!="
_LETTER = rf"""[^\s\[\](){{}}|&*+?:,_".\-~$\\^{_UNSUPPORTED}]"""
_MARKER = rf"(?<![\w\])}}])\^(?![\d{{<>]){_LETTER}*"  # such as ^ and ^double, but not in a^3
_SYMBOL = rf"""\.\#\.|"[^"]+"|{_MARKER}|{_LETTER}+"""
_STRING = rf"\{{[^}}]*\}}|{_SYMBOL}"
_ONLY_STRINGS = r"(?:(?:\{\w+\}|[a-z])\s*\|\s*)+(?:\{\w+\}|[a-z])\s*(?:\]|\)|\Z)"


def compile_expression(
    text: str,
    alphabet: Collection[str] = ascii_lowercase,
    definitions: Mapping[str, Transducer] | None = None,
) -> Transducer:
    """`alphabet` is what `?` stands for and what a rule copies, besides the symbols named."""
    return ExpressionReader(Scanner(text), alphabet, definitions or {}).whole()


class ExpressionReader:
    def __init__(
        self, scanner: Scanner, alphabet: Collection[str], definitions: Mapping[str, Transducer]
    ) -> None:
        self._scanner, self._definitions = scanner, definitions
        # Rules are expanded lazily, so they see the symbols that are met after them, too.
        self._alphabet = dict.fromkeys(alphabet)

    def whole(self) -> Transducer:
        machine = self._composition()
        self._close(r"\Z", "the end of the expression")
        return machine

    def _close(self, pattern: str, description: str) -> None:
        is_reserved = self._scanner.sees(f"[{_UNSUPPORTED}^]")
        advice = "That operator is not supported. If it is a symbol, put it in quotes."
        self._scanner.expect(pattern, description, advice if is_reserved else "")

    def _composition(self) -> Transducer:
        machines = [self._rule_or_union()]
        while self._scanner.take(r"\.o\."):
            machines.append(self._rule_or_union())
        return compose(*machines)

    def _rule_or_union(self) -> Transducer:
        scanner = self._scanner
        if not scanner.sees(rf"(?:(?>{_STRING})\s*)+->"):
            return self._union()
        changes = [self._change()]
        while scanner.take(","):
            changes.append(self._change())
        contexts: list[tuple[Transducer, Transducer]] = []
        while scanner.take("," if contexts else r"\|\|"):
            left = self._union()
            scanner.expect("_", "'_' between the left and the right context")
            contexts.append((left, self._union()))
        return replace(changes, contexts or [(accept(""), accept(""))], self._alphabet)

    def _change(self) -> tuple[Symbols, Symbols]:
        position = self._scanner.position
        old = self._strings()
        if not old:
            advice = "To insert, replace a neighbour, as in: s -> e s"
            self._scanner.fail("a rule must replace something", advice, position)
        self._scanner.expect("->", "'->'")
        return old, self._strings()

    def _strings(self) -> Symbols:
        symbols = self._string()
        while self._scanner.sees(_STRING):
            symbols += self._string()
        return symbols

    def _string(self) -> Symbols:
        position = self._scanner.position
        text = self._scanner.expect(_STRING, "a symbol")
        if text in self._definitions:
            self._scanner.fail(f"{text} is a set, and only strings can stand here", "", position)
        if text[0].isupper() and len(text) > 1:
            advice = suggest(text, self._definitions) or "If it is one symbol, put it in quotes."
            self._scanner.fail(f"{text} is not defined", advice, position)
        if text in (BOUNDARY, ".#."):
            return (BOUNDARY,)
        symbols = () if text == "0" else tuple(text[1:-1]) if text[0] == "{" else (text.strip('"'),)
        self._alphabet.update(dict.fromkeys(symbols))
        return symbols

    def _union(self) -> Transducer:
        scanner = self._scanner
        if scanner.sees(_ONLY_STRINGS):  # one trie is far smaller than a union of chains
            strings = [self._string()]
            while scanner.take(r"\|(?!\|)"):
                strings.append(self._string())
            return accept(*strings)
        alternatives = [self._sequence()]
        while operator := scanner.take(r"\|(?!\|)|&|-(?!>)"):
            if operator == "|":
                alternatives.append(self._sequence())
                continue
            position, combine = scanner.position, intersect if operator == "&" else subtract
            left, right = union(*alternatives), self._sequence()
            alternatives = [self._combine(combine, left, right, position)]
        return alternatives[0] if len(alternatives) == 1 else union(*alternatives)

    def _combine(
        self,
        operation: Callable[[Transducer, Transducer], Transducer],
        left: Transducer,
        right: Transducer,
        position: int,
    ) -> Transducer:
        try:
            return operation(left, right)
        except ValueError as error:
            self._scanner.fail(str(error), position=position)

    def _sequence(self) -> Transducer:
        parts = []
        while self._scanner.sees(rf"[\[(?~$\\]|{_STRING}"):
            parts.append(self._prefixed())
        return parts[0] if len(parts) == 1 else concatenate(*parts)

    def _prefixed(self) -> Transducer:
        position = self._scanner.position
        operator = self._scanner.take("[~$]")
        if operator is None:
            return self._repeated()
        operand = self._prefixed()  # read first, since it may add to the alphabet
        anything = closure(self._any_symbol())
        if operator == "$":
            return concatenate(anything, operand, anything)
        return self._combine(subtract, anything, operand, position)

    def _repeated(self) -> Transducer:
        part = self._atom()
        while operator := self._scanner.take(r"[*+]|\^(?=[\d{])"):
            if operator == "*":
                part = closure(part)
            elif operator == "+":
                part = concatenate(part, closure(part))
            else:
                least, most = self._bounds()
                optional = union(part, accept(""))
                part = concatenate(*[part] * least, *[optional] * (most - least))
        return part

    def _bounds(self) -> tuple[int, int]:
        scanner, position = self._scanner, self._scanner.position
        text = scanner.expect(r"\d+|\{\d+,\s*\d+\}", "a count such as 3 or {2,4}")
        counts = [int(count) for count in re.findall(r"\d+", text)]
        if not counts[0] <= counts[-1] <= MAX_REPETITIONS:
            cause = f"counts must be in rising order, and at most {MAX_REPETITIONS:,}"
            scanner.fail(cause, position=position)
        return counts[0], counts[-1]

    def _any_symbol(self) -> Transducer:
        return accept(*((symbol,) for symbol in self._alphabet))

    def _atom(self) -> Transducer:
        scanner = self._scanner
        if bracket := scanner.take(r"[\[(]"):
            inner = self._composition()
            closer = "]" if bracket == "[" else ")"
            self._close(re.escape(closer), f"'{closer}'")
            return inner if bracket == "[" else union(inner, accept(""))
        if scanner.take(r"\?"):
            return self._any_symbol()
        if scanner.take(r"\\"):
            position, unwanted = scanner.position, self._atom()
            return self._combine(subtract, self._any_symbol(), unwanted, position)
        for name, machine in self._definitions.items():
            if scanner.take(rf"{name}\b"):
                return machine
        upper = self._string()
        return translate([(upper, self._string() if scanner.take(":") else upper)])
