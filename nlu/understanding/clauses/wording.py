"""Words as similarity sees them. A value becomes a word for its type, so no name sways it."""

from collections.abc import Iterable, Mapping
from itertools import groupby

from nlu.language import Language
from nlu.similarity.topics import Words
from nlu.values.base import ValueType
from nlu.words.lattice import VALUE_SYMBOLS, Edge, Lattice
from nlu.words.mentions import Mention, Source

_COUNTED = ("number", "ordinal", "scale", "money", "duration", "code")
_Types = Mapping[str, ValueType]


class Delexicaliser:
    def __init__(self, language: Language, types: Iterable[ValueType]) -> None:
        self._language, self._nouns = language, dict[str | None, Words]()
        self._typed, kinds, nouns = dict[Source | None, Words](), set(), language.concepts.stand_ins
        for each in types:
            general = "number" if each.kind in _COUNTED else each.kind
            noun = self.of_text(nouns.get(general, each.name))
            self._nouns[each.name] = self._typed[each.typed] = noun
            kinds.add(each.kind)
        self._number: Words | None = (nouns["number"],) if kinds.intersection(_COUNTED) else None
        self._time: Words | None = (nouns["when"],) if kinds & {"when", "duration"} else None

    def of_text(self, text: str) -> Words:
        tokens = self._language.tokenizer(text.replace("_", " "))
        return tuple(token.key for token in tokens if not token.is_punctuation)

    def by_position(self, lattice: Lattice, edges: list[Edge], slots: _Types) -> list[Words]:
        """What stands for each token. `slots` has the types of an example's placeholders."""
        words: list[Words] = [() if t.is_punctuation else (t.key,) for t in lattice.tokens]
        values = [(e.start, e.end, self._noun_for(e.mention, slots)) for e in edges if e.mention]
        values += [(e.start, e.end, e.entry.names[:1]) for e in edges if e.is_respelt and e.entry]
        for is_a_value, (*run,) in groupby(edges, lambda edge: edge.symbol in VALUE_SYMBOLS):
            is_a_number = is_a_value and all(edge.symbol in ("Number", "Ordinal") for edge in run)
            noun = (is_a_number and self._number) or (self._time if is_a_value else None)
            values.append((run[0].start, run[-1].end, noun))
        for start, end, noun in values:
            if noun:
                words[start:end] = [noun, *[()] * (end - start - 1)]
        return words

    def _noun_for(self, mention: Mention, slots: _Types) -> Words | None:
        if mention.source is Source.SLOT:
            kind = slots[mention.text]
            return self.of_text(mention.text) if kind.kind == "yesno" else self._nouns[kind.name]
        return self._nouns.get(next(iter(mention.values), None), self._typed.get(mention.source))


def joined(words: Iterable[Words]) -> Words:
    return tuple(word for each in words for word in each)
