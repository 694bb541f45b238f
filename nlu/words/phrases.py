"""Stretches that may be a value in the user's own words: "Lunch with Sam", "12 Elm Road".

Nothing says for certain where such a phrase begins or ends. So each likely stretch becomes a
mention, and the score of the whole utterance decides among them.
"""

from collections.abc import Collection, Iterator, Sequence

from nlu.language import Language
from nlu.words.mentions import Cues, Mention, Source
from nlu.words.tokens import Kind, Token

_LONGEST, _MOST = 12, 16
#: A longer phrase spares the grammar more, so each word has its price.
_COST, _COST_PER_WORD, _COST_PER_MINOR_WORD = 0.3, 0.3, 0.35
_JOINTS = ("Preposition", "Conjunction", "Relativiser", "Aux", "Formula")


class PhraseFinder:
    def __init__(self, text: str, tokens: Sequence[Token], language: Language, cues: Cues) -> None:
        self._text, self._tokens, self._cues = text, tokens, cues
        self._lexicon, self._concepts = language.lexicon, language.concepts

    def mentions(self, times: Collection[int], *, is_an_answer: bool) -> list[Mention]:
        """`times` has the positions at which a date or a time of day begins."""
        starts = (at for at in range(len(self._tokens)) if self._may_begin(at, is_an_answer))
        found = [self._mention(at, end) for at in starts for end in self._ends(at, times)]
        return sorted(found, key=lambda mention: mention.end - mention.start)[:_MOST]

    def _may_begin(self, at: int, is_an_answer: bool) -> bool:
        token, cues = self._tokens[at], self._cues
        is_an_article = token.has_telling_capital and self._is_a(at, "Determiner")
        if token.is_punctuation or (
            self._is_minor(at) and not is_an_article and not self._is_figure(at)
        ):
            return False
        before = at - 1 - (at > 0 and self._is_a(at - 1, "Determiner"))
        if before < 0 or self._tokens[before].is_punctuation:
            return is_an_answer or self._stands_out(at + 1)
        if self._stands_out(at) and not self._stands_out(at - 1):
            return True
        key = self._tokens[before].key
        is_announced = key in cues.before_phrase or key in self._concepts.before_answers
        return is_announced or key in cues.phrase_nouns

    def _ends(self, start: int, times: Collection[int]) -> Iterator[int]:
        tokens, has_a_word = self._tokens, False
        for end in range(start + 1, min(len(tokens), start + _LONGEST) + 1):
            last = tokens[end - 1]
            if last.kind is Kind.STOP or (end - 1 in times and not self._stands_out(end - 1)):
                return
            is_content = not last.is_punctuation and not self._is_minor(end - 1)
            has_a_word |= (
                is_content and last.kind is Kind.WORD and not self._concepts.is_light(last.key)
            )
            if (
                has_a_word
                and (is_content or self._stands_out(end - 1))
                and self._is_a_joint(end, times)
            ):
                yield end
            is_a_break = last.is_punctuation and not self._stands_out(end)
            if is_a_break or (self._is_a(end - 1, "Aux") and not last.has_telling_capital):
                return

    def _is_a_joint(self, at: int, times: Collection[int]) -> bool:
        if at == len(self._tokens) or self._tokens[at].is_punctuation or at in times:
            return True
        changes = self._stands_out(at - 1) and not self._stands_out(at)
        return (
            changes
            or self._is_a(at, *_JOINTS)
            or (self._is_figure(at) and self._stands_out(at + 1))
        )

    def _mention(self, start: int, end: int) -> Mention:
        text = self._text[self._tokens[start].start : self._tokens[end - 1].end]
        plain = [at for at in range(start, end) if not self._stands_out(at)]
        cost = (
            _COST
            + _COST_PER_WORD * len(plain)
            + _COST_PER_MINOR_WORD * sum(map(self._is_minor, plain))
        )
        return Mention(Source.UNLISTED, start, end, text, cost, is_phrase=True)

    def _stands_out(self, at: int) -> bool:
        """By a capital, or as a figure or a sign such as "#"."""
        if not 0 <= at < len(self._tokens):
            return False
        token = self._tokens[at]
        is_a_capital = token.has_telling_capital and not self._is_a(at, "NP")
        return is_a_capital or token.kind in (Kind.FIGURE, Kind.SYMBOL)

    def _is_figure(self, at: int) -> bool:
        return self._tokens[at].kind is Kind.FIGURE

    def _is_minor(self, at: int) -> bool:
        key = self._tokens[at].key
        return self._lexicon.is_function_word(key) or self._is_a(at, "Aux")

    def _is_a(self, at: int, *symbols: str) -> bool:
        key = self._tokens[at].key
        entries = (*self._lexicon.listed((key,)), *self._lexicon.inflected(key))
        return any(entry.symbol in symbols for entry in entries)
