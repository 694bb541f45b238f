"""The sentences of a grammar, one length after another.

This is the chart parser's work with any word allowed anywhere. Position then makes no difference,
so there is one cell for each length. Its entries are packed, and spelt out only on demand.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from nlu.logic.terms import Term
from nlu.syntax.chart import Parser
from nlu.syntax.features import Computed, Structure, copy, structures_in
from nlu.syntax.rules import Rule
from nlu.syntax.states import Automaton, Category, State

# Features can make a language finite although its phrases go on growing. That cannot be decided,
# so the search ends once it has gone this far, and four times as far as the last sentence, in vain.
_LONGEST_DROUGHT = 40

_Words = tuple[str, ...]


@dataclass(eq=False)
class _Entry:
    """The distinct strings of one length that make a category, or that lead to a state."""

    #: It has the strings of these entries of the same length, and those of these pairs, joined.
    includes: list["_Entry"] = field(default_factory=list)
    joins: list[tuple["_Entry", "_Entry"]] = field(default_factory=list)
    word: str | None = None
    _known: list[_Words] = field(default_factory=list)
    _rest: Iterator[_Words] | None = None

    def __iter__(self) -> Iterator[_Words]:
        self._rest = self._rest or self._spell_out()
        for at in count():
            if at == len(self._known):
                if (words := next(self._rest, None)) is None:
                    return
                self._known.append(words)
            yield self._known[at]

    def _spell_out(self) -> Iterator[_Words]:
        agenda, visited, seen = [self], {self}, set[_Words]()
        for entry in agenda:
            agenda += (other for other in entry.includes if other not in visited)
            visited.update(entry.includes)
            joined = (a + b for lefts, rights in entry.joins for a in lefts for b in rights)
            for words in joined if entry.word is None else [(entry.word,)]:
                if words not in seen:
                    seen.add(words)
                    yield words


@dataclass
class _Cell:
    states: dict[State, _Entry] = field(default_factory=dict)
    #: By symbol.
    phrases: dict[int, dict[Category, _Entry]] = field(default_factory=lambda: defaultdict(dict))


def generate(
    parser: Parser, is_start: Callable[[Category], bool], longest: int | None
) -> Iterator[list[str]]:
    parser = _without_formulas(parser)
    if any(map(is_start, parser.empty)):
        yield []
    cells, last_phrase, last_sentence = [_Cell()], 1, 0
    for length in count(1):
        limit = max(_LONGEST_DROUGHT, 4 * last_sentence) if longest is None else longest
        if length > limit or length > 2 * last_phrase:  # the longer half of a phrase is a phrase
            return
        cells.append(cell := _next_cell(parser, cells))
        last_phrase = length if cell.states else last_phrase
        phrases = (pair for by_category in cell.phrases.values() for pair in by_category.items())
        found = [entry for category, entry in phrases if is_start(category)]
        for words in _Entry(includes=found):
            last_sentence = length
            yield list(words)


def _next_cell(parser: Parser, shorter: Sequence[_Cell]) -> _Cell:
    cell, length = _Cell(), len(shorter)
    agenda: list[tuple[State | Category, _Entry]] = []

    def entry_for(key: State | Category | None) -> _Entry:
        if key is None:
            return _Entry()
        new = _Entry()
        if isinstance(key, State):
            entry = cell.states.setdefault(key, new)
        else:
            entry = cell.phrases[key.symbol].setdefault(key, new)
        if entry is new:
            agenda.append((key, entry))
        return entry

    for name in parser.backbone.names if length == 1 else ():
        if name.startswith("'"):
            entry_for(parser.automaton.category(name[1:-1])).word = name[1:-1]
    for split in range(1, length):
        for state, left in shorter[split].states.items():
            for symbol in state.by_next_symbol:
                for category, right in shorter[length - split].phrases.get(symbol, {}).items():
                    if (after := state[category]) is not None:
                        entry_for(after).joins.append((left, right))
    for key, entry in agenda:
        following: list[State | Category | None]
        if isinstance(key, State):
            following = [done.category for done in key.completions]
            following += (key[empty] for empty in parser.empty)
        else:
            following = [state[key] for state, _ in parser.openers[key.symbol]]
        for each in following:
            entry_for(each).includes.append(entry)
    return cell


def _without_formulas(parser: Parser) -> Parser:
    """With its meaning in it, each phrase would be its own category, and nothing would pack."""
    rules = parser.automaton.rules
    parts = (part for rule in rules for part in (rule.mother, *rule.daughters))
    meanings = {
        name
        for each in structures_in(parts)
        for name, value in each.features.items()
        if isinstance(value, Term | Computed)
    }

    def stripped(rule: Rule) -> Rule:
        mother, *daughters = copies = copy((rule.mother, *rule.daughters), {})
        for each in structures_in(copies):
            each.features = {n: value for n, value in each.features.items() if n not in meanings}
        assert isinstance(mother, Structure)
        kept = tuple(d for d in daughters if isinstance(d, Structure | str))
        return replace(rule, mother=mother, daughters=kept)

    return Parser(Automaton([*map(stripped, rules)], parser.backbone)) if meanings else parser
