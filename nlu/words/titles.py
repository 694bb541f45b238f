"""Titles: names that may be any words at all, such as "Help!", "1999" or "Stand by Me".

In a long catalogue nearly every word is some title. So one that could be ordinary words is only a
weak name, which its place in the sentence has to bear out.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from nlu.language import Language
from nlu.words.lattice import VALUE_SYMBOLS
from nlu.words.mentions import Cues, Mention, Source
from nlu.words.names import Match, noun_lemmas
from nlu.words.tokens import Kind, Token

_WEAK_COST, _PARTIAL_COST, _GUESS_COST, _MINOR_COST, _UNLISTED_COST = 0.19, 0.05, 0.8, 1.0, 0.7
_LENGTH_BONUS, _MARKED_BONUS, _LABELLED_COST = 0.15, 0.35, 0.0
_QUOTES = "\"“”'‘’"
_LONGEST_UNLISTED = 8
_WHOLE_NUMBERS = {"digit", "teen", "small", "hundreds", "large"}


class TitleJudge:
    def __init__(
        self,
        text: str,
        tokens: Sequence[Token],
        language: Language,
        cues: Cues,
        own_words: Collection[str],
    ) -> None:
        self._text, self._tokens, self._cues, self._own_words = text, tokens, cues, own_words
        self._lexicon, self._language = language.lexicon, language

    def mention(self, match: Match) -> Mention | None:
        """None for a part of a name that is more likely a coincidence."""
        span = range(match.start, match.end)
        words = [at for at in span if not self._tokens[at].is_punctuation]
        if len(words) == 1 and self._tokens[match.start].figures.keys() & _WHOLE_NUMBERS:
            return None  # the grammar's number can be a title too, and also a year
        is_marked = self._is_quoted(match) or any(map(self._has_capital, words))
        is_everyday = not is_marked and not any(map(self._is_unknown, words))
        telling = sum(map(self._is_telling, words))
        if not is_marked and len(words) == 1 and self._counts_rows(match.start):
            return None
        if match.is_partial and not self._may_be_a_part(match, is_everyday, telling):
            return None
        is_weak = is_everyday and telling < 2
        is_minor = is_weak and len(words) <= 2 and all(map(self._is_minor, words))
        is_guess = match.is_guess or (match.is_partial and is_everyday)
        cost = _WEAK_COST * is_weak + _PARTIAL_COST * match.is_partial
        cost -= _MARKED_BONUS * (is_marked and not telling)  # "did he write Something?"
        cost -= _LENGTH_BONUS * min(len(words) - 1, 3) * (not match.is_partial and not is_minor)
        nouns = set(self._lemmas(words[-1])) & self._cues.title_nouns
        if len(words) > 1 and nouns and not self._has_capital(words[-1]):  # "Reggae music"
            cost += _MINOR_COST / 2
        cost += _GUESS_COST * match.is_guess + _MINOR_COST * is_minor
        text = self._typed(match.start, match.end)
        mention = Mention(Source.LISTED, match.start, match.end, text, cost, {}, is_weak, is_guess)
        mention.is_partial, mention.is_function_word = match.is_partial, is_minor
        mention.is_title = True
        mention.has_article = self._tokens[match.start].key in self._language.orthography.articles
        return mention

    def labelled(self, mention: Mention) -> Mention | None:
        """With its noun, "the album Fleetwood Mac" is one name, and is no artist."""
        before = mention.start - 1
        before -= before > 0 and self._tokens[before].key == ","
        types = self._cues.labels.get(self._tokens[before].key, ()) if before >= 0 else ()
        values = {name: each for name, each in mention.values.items() if name in types}
        # "The song Something" is a title, but in "a song for me" there is none.
        is_definite = (
            before > 0 and self._tokens[before - 1].key in self._language.orthography.pointing
        )
        if not values or (mention.is_weak and not is_definite):
            return None
        return replace(
            mention,
            start=before,
            values=values,
            is_weak=False,
            cost=min(mention.cost, _LABELLED_COST) + _GUESS_COST * mention.is_guess,
        )

    def unlisted(self, listed: Collection[int]) -> Iterator[Mention]:
        """What follows "play" or "by" and is in no table. `listed` has the positions of names."""
        tokens, cues = self._tokens, self._cues
        for start in range(1, len(tokens)):
            if self._before(start) not in cues.before_title or not self._is_telling(start):
                continue
            end = start
            while end < min(len(tokens), start + _LONGEST_UNLISTED) and not (
                tokens[end].is_punctuation or end in listed or self._ends_a_title(end)
            ):
                end += 1
            while end > start and not self._is_telling(end - 1) and not self._has_capital(end - 1):
                end -= 1
            if end > start + 1 and tokens[start].kind is Kind.WORD:
                yield Mention(Source.UNLISTED, start, end, self._typed(start, end), _UNLISTED_COST)

    def _counts_rows(self, at: int) -> bool:
        """As in "more than one song"."""
        entries = self._lexicon.listed((self._tokens[at].key,))
        nouns = self._lemmas(at + 1) if at + 1 < len(self._tokens) else ()
        is_number = any(entry.symbol in VALUE_SYMBOLS for entry in entries)
        return is_number and not {*self._cues.title_nouns, *self._cues.labels}.isdisjoint(nouns)

    def _may_be_a_part(self, match: Match, is_everyday: bool, telling: int) -> bool:
        """ "Taylor Swift" is not Taylor Parks."""
        beside = [at for at in (match.start - 1, match.end) if 0 <= at < len(self._tokens)]
        odd = (at for at in beside if self._has_capital(at) or self._is_unknown(at))
        if not telling or not all(map(self._is_own, odd)):
            return False
        goes_on = match.end in beside and self._is_telling(match.end)
        is_cued = self._before(match.start) in self._cues.before_title
        if is_cued and goes_on and not self._tokens[match.end].is_punctuation:
            return False
        return not is_everyday or is_cued or match.is_surname

    def _ends_a_title(self, at: int) -> bool:
        key = self._tokens[at].key
        is_own = self._is_own(at) and not self._has_capital(at)
        spelling = self._language.orthography
        cues = self._cues.before_title - spelling.inside_titles
        return is_own or key in cues or key in spelling.joining

    def _before(self, start: int) -> str:
        for token in reversed(self._tokens[max(0, start - 2) : start]):
            if token.key not in self._language.orthography.articles:
                return token.key
        return ""

    def _is_quoted(self, match: Match) -> bool:
        start, end = self._tokens[match.start].start, self._tokens[match.end - 1].end
        around = self._text[max(0, start - 1) : start] + self._text[end:].lstrip(".,!?")[:1]
        return len(around) == 2 and all(mark in _QUOTES for mark in around)

    def _has_capital(self, at: int) -> bool:
        token = self._tokens[at]
        return token.has_telling_capital and token.key not in self._language.orthography.capitalised

    def _is_unknown(self, at: int) -> bool:
        token = self._tokens[at]
        return (
            token.kind is Kind.WORD and not self._lexicon.knows(token.key) and not self._is_own(at)
        )

    def _is_own(self, at: int) -> bool:
        return any(lemma in self._own_words for lemma in self._lemmas(at))

    def _is_telling(self, at: int) -> bool:
        """It has no use in the grammar, the dialogue or the domain."""
        token = self._tokens[at]
        is_light = any(map(self._language.concepts.is_light, self._lemmas(at)))
        has_a_use = self._lexicon.is_function_word(token.key) or self._lexicon.is_formula(
            (token.key,)
        )
        return not (token.is_punctuation or is_light or has_a_use or self._is_own(at))

    def _is_minor(self, at: int) -> bool:
        """It is among the words with which one asks for a title: "something", "music", "play"."""
        key, cues = self._tokens[at].key, self._cues
        if self._lexicon.is_function_word(key):
            return all(e.symbol not in VALUE_SYMBOLS for e in self._lexicon.listed((key,)))
        nouns = (key, *noun_lemmas(self._lexicon, key))
        return key in cues.before_title or not cues.title_nouns.isdisjoint(nouns)

    def _lemmas(self, at: int) -> list[str]:
        return self._lexicon.lemmas(self._tokens[at].key)

    def _typed(self, start: int, end: int) -> str:
        return self._text[self._tokens[start].start : self._tokens[end - 1].end]
