"""The sentences of a grammar, from the top down, one length after another."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import count
from math import inf

from nlu.syntax.features import Bindings, Structure, Value, copy, depth, fingerprint, merge
from nlu.syntax.rules import Rule, symbol_name
from nlu.syntax.states import MAX_FEATURE_DEPTH

# Categories that may be empty cost no words, so only this keeps them from piling up for ever.
_MOST_EMPTY_PENDING = 8
# Features can make a language finite although its backbone is not. That cannot be decided, so
# the search ends when the sentences have grown by this many words without another being found.
_LONGEST_DROUGHT = 30


def generate(
    rules: Sequence[Rule], start: Structure, fewest_words: Mapping[str, float], longest: int | None
) -> Iterator[list[str]]:
    search = _Search(rules, fewest_words)
    shortest = fewest_words[symbol_name(start)]
    if shortest == inf:
        return
    last_found = int(shortest)
    for length in count(last_found):
        if length > (last_found + _LONGEST_DROUGHT if longest is None else longest):
            return
        for sentence in search.sentences(start, length):
            last_found = length
            yield list(sentence)
        if not search.was_cut_short:
            return


class _Search:
    def __init__(self, rules: Sequence[Rule], fewest_words: Mapping[str, float]) -> None:
        self._fewest_words = fewest_words
        self._rules: dict[str, list[tuple[Rule, float]]] = {}
        for rule in reversed(rules):  # the stack turns them round again
            if (least := self._least(rule.daughters)) < inf:
                self._rules.setdefault(symbol_name(rule.mother), []).append((rule, least))
        self.was_cut_short = False

    def sentences(self, start: Structure, length: int) -> Iterator[tuple[str, ...]]:
        """Expand the leftmost category, depth first, while the words can still fit."""
        self.was_cut_short = False
        seen: set[Hashable] = set()
        stack: list[tuple[tuple[str, ...], tuple[Value, ...]]] = [((), copy([start], {}))]
        while stack:
            words, pending = stack.pop()
            while pending and isinstance(pending[0], str):
                words, pending = (*words, pending[0]), pending[1:]
            if (key := (words, fingerprint(pending))) in seen:
                continue
            seen.add(key)
            if pending:
                stack += ((words, more) for more in self._expand(pending, length - len(words)))
            elif len(words) == length:
                yield words

    def _expand(self, pending: tuple[Value, ...], room: int) -> Iterator[tuple[Value, ...]]:
        first, *rest = pending
        assert isinstance(first, Structure)
        if len(pending) > room + _MOST_EMPTY_PENDING or depth(first) > MAX_FEATURE_DEPTH:
            return
        left_over = room - self._least(rest)
        for rule, least in self._rules.get(symbol_name(first), ()):
            bindings: Bindings = {}
            if merge(rule.mother, first, bindings):
                continue
            if least > left_over:
                self.was_cut_short = True
            else:
                yield copy((*rule.daughters, *rest), bindings)

    def _least(self, parts: Sequence[Value]) -> float:
        names = (symbol_name(part) for part in parts if isinstance(part, Structure | str))
        return sum(self._fewest_words[name] for name in names)
