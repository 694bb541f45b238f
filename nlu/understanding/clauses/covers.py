"""The covers of an utterance's chart that are worth reading.

A cover is a sequence of phrases and skipped words. The next cheapest covers mostly differ in
trifles, such as where a phrase is attached. What matters to a task is which words are names. So
each doubtful name is also tried both ways.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, takewhile
from math import inf

from nlu.caching import cached_property
from nlu.language import Language
from nlu.syntax.chart import Word
from nlu.syntax.fragments import Cover, Fragments
from nlu.understanding.clauses.analysis import AnalysedPhrase, analyse
from nlu.words.lattice import Edge, Lattice
from nlu.words.mentions import Mention, Source

_OTHER_PARSES, _NAMES_LEFT_OUT, _NAMES_BROUGHT_IN = 3, 3, 10
#: Beyond so many tokens, there is time for one cover only.
_LONG_UTTERANCE = 60
#: What costs this much more than the cheapest cover has no chance, whatever sense it makes.
_OUT_OF_REACH, _CLOSE = 3.0, 1.0
_INSISTENCE = 1000.0
_Names = Sequence[Mention]
_Analysed = tuple[Cover, list[AnalysedPhrase]]


class Covers:
    def __init__(self, language: Language, lattice: Lattice) -> None:
        self._language, self._parser, self._lattice = language, language.grammar.parser, lattice

    def analysed(self, wanted: _Names = (), in_use: _Names = ()) -> Iterator[_Analysed]:
        """The likeliest first, and none whose graphs are those of an earlier one.

        `wanted` has the names that the domain may have a use for. In `in_use` the caller keeps
        those that its best reading so far uses. They stay while others are tried.
        """
        seen: set[str] = set()
        for cover in self._covers(wanted, in_use):
            phrases = analyse(cover, self._lattice, self._language)
            if not seen or repr([phrase.graph for phrase in phrases]) not in seen:
                yield cover, phrases
                seen.add(repr([phrase.graph for phrase in phrases]))

    def _covers(self, wanted: _Names, in_use: _Names) -> Iterator[Cover]:
        lattice = self._lattice
        if not (lattice.as_a_whole or lattice.has_unknown_words):
            # Most utterances break only at their seams, and the chart for that is much smaller.
            plain = Fragments(self._parser, lattice.edges, lattice.skip_costs, lattice.seams())
            if not any(map(lattice.is_word, (cover := next(plain.covers())).skipped)):
                yield cover
        parses = self._chart.covers()
        yield (cheapest := next(parses))
        if lattice.as_a_whole:
            yield self._having([lattice.as_a_whole], {})
        if len(lattice.tokens) <= _LONG_UTTERANCE:
            others = self._renamed(cheapest, wanted, in_use)
            yield from (each for each in others if each.cost < cheapest.cost + _OUT_OF_REACH)
            close = takewhile(lambda each: each.cost < cheapest.cost + _CLOSE, parses)
            yield from islice(close, _OTHER_PARSES)

    @cached_property
    def _chart(self) -> Fragments:
        return Fragments(self._parser, self._lattice.edges, self._lattice.skip_costs)

    def _renamed(self, cover: Cover, wanted: _Names, in_use: _Names) -> Iterator[Cover]:
        present = _names_in(cover)
        doubtful = [mention for mention in present if mention.is_speculative]
        idle = [each for each in present if not each.is_speculative and each not in in_use]
        for mention in (*doubtful, *idle)[:_NAMES_LEFT_OUT]:
            yield self._chart.cheapest(self._without([mention]))
        if len(doubtful) > 1:
            yield self._chart.cheapest(self._without(doubtful))
        absent = (each for each in wanted if each not in present and each.cost < inf)
        for new in sorted(absent, key=lambda each: each.cost)[:_NAMES_BROUGHT_IN]:
            kept = [each for each in in_use if each.end <= new.start or new.end <= each.start]
            spurned = [each for each in doubtful if each not in in_use]
            yield self._having([new, *kept], dict.fromkeys(self._edges_of(spurned), inf))

    def _having(self, names: _Names, prices: Mapping[Word, float]) -> Cover:
        """The cheapest cover with these names. One that is priced out costs nothing."""
        own = {edge: edge.cost if edge.cost < inf else 0.0 for edge in self._edges_of(names)}
        cover = self._chart.cheapest({**prices, **{e: own[e] - _INSISTENCE for e in own}})
        cover.cost += _INSISTENCE * sum(name in names for name in _names_in(cover))
        return cover

    def _without(self, names: _Names) -> dict[Word, float]:
        """Nor may a part of one of them come in its place."""
        parts = [
            other
            for other in self._lattice.mentions.values()
            for name in names
            if name.start <= other.start < name.end and other.source is name.source
            if other.end <= name.end or name.source is Source.TEXT
            if other is name or other.is_speculative
        ]
        return dict.fromkeys(self._edges_of(parts), inf)

    def _edges_of(self, names: _Names) -> list[Edge]:
        return [edge for edge in self._lattice.edges if edge.mention in names]


def _names_in(cover: Cover) -> list[Mention]:
    words = (word for phrase in cover.phrases for word in phrase.words)
    return [word.mention for word in words if isinstance(word, Edge) and word.mention]
