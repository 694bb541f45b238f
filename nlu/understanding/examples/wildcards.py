"""Word patterns: examples that are taken word for word, with free text in their slots.

Each becomes a rule of the domain's own copy of the grammar. So the chart matches them, side by
side with everything else, and its costs rank them.

    I am {state} that {clause}      Phrase -> 'i' 'am' Stretch 'that' Stretch
"""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, product
from math import inf
from typing import NamedTuple

from nlu.language import Language
from nlu.logic.terms import Name
from nlu.meaning.graph import Node
from nlu.syntax.features import CATEGORY, Structure
from nlu.syntax.fragments import Fragments
from nlu.understanding.clauses.analysis import analyse
from nlu.understanding.context import Act, Context
from nlu.understanding.domain import Example, Slot, Task
from nlu.understanding.reading import Reading
from nlu.words.lattice import Edge, Lattice
from nlu.words.mentions import Mention, Source

_HEAD, _STRETCH = "PATTERN", "Stretch"
# Below any phrase of the grammar, and so close together that two patterns cost more than one.
_LEAST_COST, _MOST_COST = 0.2, 0.39
_LATENESS_COST = 1e-9
_LONGEST_CLAUSE = 40  # tokens; the chart makes no longer phrase
_Name = Mention | None


class _Pattern(NamedTuple):
    task: Task
    example: Example
    items: tuple[str | Slot, ...]

    @property
    def precedence(self) -> tuple[float, int]:
        return -(self.task.rank or 0), -sum(not _is_free(item) for item in self.items)


class Wildcards:
    def __init__(self, language: Language, tasks: Sequence[Task]) -> None:
        own = (task for task in tasks if task.rank is not None)
        patterns = (_read(each, task, language) for task in own for each in task.examples)
        self._patterns = sorted(patterns, key=lambda pattern: pattern.precedence)
        numbered = enumerate(self._patterns)
        rules = [(p.example.place, lines) for at, p in numbered for lines in self._rules(at)]
        #: The language with those rules.
        self.language = language.extended(rules) if rules else language

    def reading(self, usual: Reading, context: Context) -> Reading:
        """By the best pattern, if one fits and the usual reading leaves room for it."""
        if not (self._patterns and _leaves_room(usual, context)):
            return usual
        lattice = replace(usual.lattice, mentions=dict(usual.lattice.mentions))
        edges = [*lattice.edges, *self._edges(usual.text, lattice, context.closed)]
        cover = next(Fragments(self.language.grammar.parser, edges, lattice.skip_costs).covers())
        phrases = analyse(cover, lattice, self.language)
        acts = self._acts([phrase.graph for phrase in phrases])
        left = [lattice.tokens[at].text for at in cover.skipped if lattice.is_word(at)]
        return (
            Reading(usual.text, acts, left, cover.cost, lattice, phrases, True) if acts else usual
        )

    def _edges(self, text: str, lattice: Lattice, closed: Collection[str]) -> Iterator[Edge]:
        for clause in _clauses(lattice):
            own = list(self._words(lattice, clause, closed))
            starts = {clause.start, *(edge.end for edge in own)}
            ends = {clause.stop, *(edge.start for edge in own)}
            spans = ((start, end) for start, end in product(starts, ends) if start < end)
            yield from own + [self._stretch(text, lattice, *span) for span in sorted(spans) if own]

    def _acts(self, graphs: Sequence[Node]) -> list[Act]:
        """Those of the best pattern among the phrases."""
        matches = {int(g.number("label") or 0): g for g in graphs[::-1] if g.head == _HEAD}
        if not matches:
            return []
        best, pattern = matches[min(matches)], self._patterns[min(matches)]
        name, slots = pattern.task.name, (item for item in pattern.items if isinstance(item, Slot))
        acts = [Act("start", name)]
        for slot, part in zip(slots, best.children("part"), strict=True):
            mention = part.value
            assert isinstance(mention, Mention)
            value = mention.text if _is_free(slot) else mention.values[slot.type.name][0]
            acts.append(Act("inform", name, slot.name, value))
        return acts

    def _rules(self, number: int) -> Iterator[list[str]]:
        """Other words may come before it and after it."""
        pattern = self._patterns[number]
        cost = _LEAST_COST + (_MOST_COST - _LEAST_COST) * number / len(self._patterns)
        ends = ([()] if _is_free(pattern.items[at]) else [(), (_STRETCH,)] for at in (0, -1))
        for before, after in product(*ends):
            daughters = [*before, *(_symbol(number, item) for item in pattern.items), *after]
            places = enumerate(pattern.items, len(before) + 1)
            parts = "".join(f" & part(e,${at})" for at, item in places if isinstance(item, Slot))
            yield [
                f"Phrase -> {' '.join(daughters)}",
                f"means fragment(\\e.({_HEAD}(e) & label(e,{number}){parts}))",
                f"costs {cost:.7f}",
                f"as in {pattern.example.text}",
            ]

    def _words(self, lattice: Lattice, clause: range, closed: Collection[str]) -> Iterator[Edge]:
        """The words and listed names of each pattern that has them all in this clause."""
        spelling, lexicon = self.language.orthography, self.language.lexicon
        found: dict[str, list[tuple[int, int, Mention | None]]] = {}
        for at in clause:
            key = lattice.tokens[at].key
            for word in {*lexicon.lemmas(spelling.in_full.get(key, key))}:
                found.setdefault(word, []).append((at, at + 1, None))
        for name in lattice.mentions.values():
            for kind in name.values if name.start in clause and not name.is_guess else ():
                found.setdefault(f"{{{kind}}}", []).append((name.start, name.end, name))
        for number, pattern in enumerate(self._patterns):
            fixed = {_key(item): item for item in pattern.items if not _is_free(item)}
            if pattern.task.name in closed or not fixed.keys() <= found.keys():
                continue
            for key, item in fixed.items():
                yield from (self._edge(_symbol(number, item), lattice, *at) for at in found[key])

    def _stretch(self, text: str, lattice: Lattice, start: int, end: int) -> Edge:
        first, last = lattice.tokens[start], lattice.tokens[end - 1]
        typed = self.language.orthography.in_full.get(first.key, first.text)  # the "'ve" of "I've"
        typed += text[first.end : last.end]
        mention = Mention(Source.TEXT, start, end, typed, inf, placeholder=f"text{start}_{end}")
        lattice.mentions[mention.placeholder] = mention
        return self._edge(_STRETCH, lattice, start, end, mention)

    def _edge(self, symbol: str, lattice: Lattice, start: int, end: int, name: _Name) -> Edge:
        category = self.language.grammar.parser.automaton.category(Structure({CATEGORY: symbol}))
        assert category
        text = name.text if name else lattice.tokens[start].key
        meaning = Name(name.placeholder if name else text)
        # If a word comes twice, a pattern takes the first.
        return Edge(start, end, category, text, _LATENESS_COST * start, meaning)


def _leaves_room(reading: Reading, context: Context) -> bool:
    """Requests, questions, answers and a goodbye go before patterns. Doubts and moves do not."""
    if context.open_task:
        return not reading.acts
    # A pattern that fits is better evidence than likeness, or than a few words among many.
    has_values = any(act.act == "inform" for act in reading.acts)
    is_weak = not (reading.is_explained or (reading.examples and has_values))
    starts = (act for act in reading.acts if act.act == "start")
    doubted = {act.task for act in starts if act.doubtful or is_weak}
    acts = (act for act in reading.acts if not (act.task and act.task in doubted))
    return not any(act.task or act.table or act.query or act.act == "bye" for act in acts)


def _read(example: Example, task: Task, language: Language) -> _Pattern:
    in_full, items = language.orthography.in_full, list[str | Slot]()
    for at, piece in enumerate(re.split(r"\{(\w+)\}", example.text)):
        words = (token.key for token in language.tokenizer(piece) if not token.is_punctuation)
        items += [task.slots[piece]] if at % 2 else [in_full.get(word, word) for word in words]
    return _Pattern(task, example, tuple(items))


def _clauses(lattice: Lattice) -> Iterator[range]:
    """The stretches between punctuation marks."""
    tokens = lattice.tokens
    for is_a_mark, run in groupby(range(len(tokens)), lambda at: tokens[at].is_punctuation):
        start, *rest = run
        if not is_a_mark:
            yield range(start, start + min(len(rest) + 1, _LONGEST_CLAUSE))


def _is_free(item: str | Slot) -> bool:
    return isinstance(item, Slot) and item.type.kind == "text"


def _key(item: str | Slot) -> str:
    return item if isinstance(item, str) else f"{{{item.type.name}}}"


def _symbol(number: int, item: str | Slot) -> str:
    """Each pattern has categories of its own, so that one which is not open gets no edges."""
    name = re.sub(r"[^a-z0-9]", lambda sign: f"_{ord(sign[0])}", _key(item))
    return _STRETCH if _is_free(item) else f"Word{number}_{name}"
