"""A parse's words as similarity sees them: each value is replaced by a word for its type.

So "a table in Leeds" is as near to "a table in {city}" as can be, and no name draws a sentence
towards a task.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from nlu.language import Language
from nlu.similarity.topics import Words
from nlu.values.base import ValueType
from nlu.words.lattice import VALUE_SYMBOLS, Edge, Lattice
from nlu.words.mentions import Mention, Source

_COUNTED = ("number", "ordinal", "scale", "money", "duration", "code")


class Delexicaliser:
    def __init__(self, language: Language, types: Iterable[ValueType]) -> None:
        self._language, self._types = language, {each.name: each for each in types}
        self._nouns = {name: self._noun_of(each) for name, each in self._types.items()}
        self._typed = {each.typed: self._nouns[name] for name, each in self._types.items()}
        kinds, nouns = {each.kind for each in self._types.values()}, language.concepts.stand_ins
        self._number = (nouns["number"],) if kinds.intersection(_COUNTED) else None
        self._time = (nouns["when"],) if kinds & {"when", "duration"} else None

    def of_text(self, text: str) -> Words:
        tokens = self._language.tokenizer(text.replace("_", " "))
        return tuple(token.key for token in tokens if not token.is_punctuation)

    def by_position(
        self, lattice: Lattice, edges: Sequence[Edge], slots: Mapping[str, ValueType] = {}
    ) -> list[Words]:
        """What stands for each token. `slots` has the types of an example's placeholders."""
        words = [() if token.is_punctuation else (token.key,) for token in lattice.tokens]
        replaced: list[Words] = list(words)
        for start, end, noun in self._values(edges, slots):
            replaced[start:end] = [noun, *[()] * (end - start - 1)]
        return replaced

    def _values(
        self, edges: Sequence[Edge], slots: Mapping[str, ValueType]
    ) -> Iterator[tuple[int, int, Words]]:
        for edge in edges:
            if edge.mention and (noun := self._noun_for(edge.mention, slots)):
                yield edge.start, edge.end, noun
        for is_a_value, group in groupby(edges, lambda edge: edge.symbol in VALUE_SYMBOLS):
            run = list(group)
            is_a_time = any(edge.symbol not in ("Number", "Ordinal") for edge in run)
            if is_a_value and (noun := self._time if is_a_time else self._number or self._time):
                yield run[0].start, run[-1].end, noun

    def _noun_for(self, mention: Mention, slots: Mapping[str, ValueType]) -> Words | None:
        if mention.source is not Source.SLOT:
            listed = next(iter(mention.values), None)
            return self._nouns.get(listed) if listed else self._typed.get(mention.source)
        kind = slots[mention.text]
        return self.of_text(mention.text) if kind.kind == "yesno" else self._noun_of(kind)

    def _noun_of(self, kind: ValueType) -> Words:
        general = "number" if kind.kind in _COUNTED else kind.kind
        nouns = self._language.concepts.stand_ins
        return self.of_text(nouns.get(general, kind.name))


def joined(words: Iterable[Words]) -> Words:
    return tuple(word for each in words for word in each)
