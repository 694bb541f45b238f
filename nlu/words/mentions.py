"""Stretches of text that stand for a value. In the logical form, each is a placeholder."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from itertools import pairwise
from math import inf
from typing import TYPE_CHECKING

from nlu.words.names import noun_lemmas
from nlu.words.tokens import Kind, Token

if TYPE_CHECKING:
    from nlu.language import Language

_LONGEST_UNLISTED = 5
_MOST_TEXTS = 5
#: Free text leaves a closing "tomorrow at five" to the slot that wants it.
_COST_OF_TAKING_ALL = 0.6
_COST_OF_PHRASE, _COST_OF_LONE_WORD, _COST_OF_OWN_WORD = -0.1, 0.9, 0.3


class Source(StrEnum):
    #: A name from the domain's lists and tables.
    LISTED = "listed"
    #: These are taken as they were typed.
    UNLISTED = "name"
    TEXT = "text"
    CODE = "code"
    #: A {slot} in an example.
    SLOT = "slot"


@dataclass(slots=True, eq=False)
class Mention:
    source: Source
    start: int
    end: int
    text: str
    cost: float
    #: For a listed name, the values that it may stand for, by the name of their type.
    values: dict[str, tuple[str, ...]] = field(default_factory=dict)
    #: It may just as well be ordinary words, so only its place in the sentence makes it a value.
    is_weak: bool = False
    is_guess: bool = False
    is_partial: bool = False
    is_function_word: bool = False
    is_title: bool = False
    #: It is unlisted, and need not look like a name: "oat milk".
    is_phrase: bool = False
    has_article: bool = False
    #: It has a word that the language lacks.
    is_unknown: bool = False
    #: Free text that ends before the utterance does.
    stops_short: bool = False
    placeholder: str = ""

    @property
    def looks_like_a_name(self) -> bool:
        return self.is_unknown or (not self.is_weak and self.text[:1].isupper())

    @property
    def is_speculative(self) -> bool:
        return self.is_weak or self.is_guess or self.source is not Source.LISTED


@dataclass
class Cues:
    """Where words that no table holds may be a value, by what the domain's examples show."""

    #: The words before a person's name; "" is the start of the utterance.
    before_name: set[str] = field(default_factory=set)
    #: The words before a value of a short open list, which any noun phrase may be.
    before_phrase: set[str] = field(default_factory=set)
    #: The nouns for such values: "the *title* …".
    phrase_nouns: set[str] = field(default_factory=set)
    #: The words before the cells of a catalogue, and the nouns for its rows.
    before_title: set[str] = field(default_factory=set)
    title_nouns: set[str] = field(default_factory=set)
    #: By a noun, the types whose names may follow it: "the *album* Help".
    labels: dict[str, set[str]] = field(default_factory=dict)
    before_text: set[str] = field(default_factory=set)
    #: The names of text slots, as in "change the note to …".
    text_nouns: set[str] = field(default_factory=set)
    after_text: set[str] = field(default_factory=set)
    value_after_text: bool = False
    has_codes: bool = False
    #: Some type takes names that no table has.
    takes_names: bool = False


class MentionFinder:
    """Proposes the mentions that no table vouches for. The chart and the task decide on them."""

    def __init__(self, text: str, tokens: Sequence[Token], language: "Language") -> None:
        self._text, self._tokens = text, tokens
        self._language, self._lexicon = language, language.lexicon

    def typed(self, start: int, end: int) -> str:
        return self._text[self._tokens[start].start : self._tokens[end - 1].end]

    def unlisted_names(
        self,
        unknown: set[int],
        capitalised: set[int],
        cues: set[str],
        taken: Mapping[str, set[str]],
    ) -> Iterator[Mention]:
        """The sets have the positions of unknown words, and of capitals that stand out.

        `taken` has the words that the domain uses, with their parts of speech.
        """
        spelling = self._language.orthography
        tokens, odd = self._tokens, unknown | capitalised

        has_hyphen = "-" in self._text
        namelike = {
            at
            for at, token in enumerate(tokens)
            if at in odd or token.key in spelling.titles or (has_hyphen and self._is_hyphenated(at))
            if token.kind is Kind.WORD and token.text
        }

        is_short_answer = odd and len(tokens) <= 3 and all(map(self._is_open_word, tokens))
        for start, token in enumerate(tokens if odd or cues or has_hyphen else ()):
            end = start + 1
            while end in namelike and end < start + _LONGEST_UNLISTED:
                end += 1
            is_cued = bool(cues) and self._cue_before(start) in cues
            if not is_cued and end == start + 1 and start not in namelike:
                continue
            if start == 0 and self._is_a_lead_in(start):
                continue
            if start == 0 and is_cued and is_short_answer:
                end = len(tokens)  # asked for a name, all of "jane doe" is one
            last = end - 1 - (end > start + 1 and self._is_hyphenated(end - 1))  # "Chi-town"
            is_capitalised = token.text[:1].isupper() and tokens[last].text[:1].isupper()
            if start in namelike and (end > start + 1 or token.key not in spelling.titles):
                is_weak = not is_capitalised
                cost = 0.85 - 0.3 * (end > start + 1) if is_capitalised else 1 + 0.3 * (end - start)
            elif not self._may_be_a_name(token) or (
                token.text.islower() and end - 1 in capitalised
            ):
                continue  # "my friend Raj" is called Raj
            elif end == start + 1 and self._is_no_name(start):
                continue
            elif is_cued or (end > start + 1 and is_capitalised):
                # An everyday word can be a name too: "send it to mum", "Mill Valley."
                is_weak = not is_capitalised or end == start + 1
                cost = 1.4 if is_weak else 1.3 if "V" in taken.get(token.key, ()) else 0.75
            else:
                continue
            is_unknown = not unknown.isdisjoint(range(start, end))
            text = self.typed(start, end)
            mention = Mention(Source.UNLISTED, start, end, text, cost, is_weak=is_weak)
            mention.is_unknown = is_unknown
            yield mention
            if (is_unknown or is_weak) and is_cued and (longer := self._tail(end, taken)):
                yield replace(mention, end=longer, text=self.typed(start, longer), cost=cost + 0.2)

    def _tail(self, at: int, taken: Container[str]) -> int:
        """Where a name ends that goes on with a plain word or a number: "sendlinger tor"."""
        tokens = self._tokens
        if (
            at + 1 < len(tokens)
            and tokens[at].key == ","
            and tokens[at].end == tokens[at + 1].start
        ):
            at += 1
        if at == len(tokens) or any(each in taken for each in self._lemmas(at)):
            return 0
        following = tokens[at + 1] if at + 1 < len(tokens) else None
        is_last = (
            not following
            or following.is_punctuation
            or self._is_a(following.key, "Preposition", "Aux")
        )
        is_plain = tokens[at].key.isdigit() or (
            self._is_open_word(tokens[at]) and not self._is_a_verb(at)
        )
        return (at + 1) * (is_plain and (is_last or self._is_a_verb(at + 1)))

    def _is_no_name(self, at: int) -> bool:
        """As "friend" is not, nor is the verb in "I need to search"."""
        concepts, lemmas = self._language.concepts, self._lemmas(at)
        is_a_usual_verb = any("WANT" in concepts.kin(lemma) for lemma in lemmas)
        return is_a_usual_verb or not concepts.nobodies.isdisjoint(lemmas)

    def _is_a_lead_in(self, at: int) -> bool:
        """The capital in "Try Nashville" is only that of the sentence."""
        key = self._tokens[at].key
        is_a_verb = any(entry.symbol == "V" for entry in self._lexicon.inflected(key))
        return is_a_verb and self._language.concepts.is_light(key) and not self._is_a(key, "Aux")

    def _lemmas(self, at: int) -> list[str]:
        return self._lexicon.lemmas(self._tokens[at].key)

    def _is_a_verb(self, at: int) -> bool:
        entries = self._lexicon.inflected(self._tokens[at].key)
        return any(e.symbol == "Aux" for e in entries) or (
            bool(entries) and all(e.part_of_speech != "N" for e in entries)
        )

    def with_its_region(self, name: Mention) -> Mention | None:
        """As in "Portland, OR" and "Washington D.C."."""
        pattern = re.compile(self._language.orthography.patterns["region"])
        region = pattern.match(self._text, self._tokens[name.end - 1].end)
        if region is None or not name.looks_like_a_name or self._text.isupper():
            return None
        end = sum(token.start < region.end() for token in self._tokens)
        if not region[0].isupper() and self._lexicon.knows(self._tokens[end - 1].key):
            return None
        return replace(name, end=end, text=name.text + region[0], cost=name.cost - 0.3)

    def _is_hyphenated(self, at: int) -> bool:
        return at > 0 and self._text[self._tokens[at - 1].end : self._tokens[at].start] == "-"

    def full_name(self) -> Iterator[Mention]:
        """Asked for a name, "April May" is one, and so is a namesake of somebody in a table."""
        words = [token for token in self._tokens if token.kind is not Kind.STOP]
        is_name = (t.text.istitle() and self._may_be_a_name(t) for t in words)
        if (
            len(words) in (2, 3)
            and all(is_name)
            and words[0].key not in self._language.orthography.titles
            and not self._is_a_lead_in(0)
        ):
            yield Mention(
                Source.UNLISTED, 0, len(words), self.typed(0, len(words)), _COST_OF_PHRASE
            )

    def phrases(self, cues: set[str], domain_words: Container[str]) -> Iterator[Mention]:
        """After each cue, all words up to the next word of grammar: "oat milk", "12 Elm Road"."""
        tokens = self._tokens

        def is_taken(at: int) -> bool:
            lemmas = (tokens[at].key, *noun_lemmas(self._lexicon, tokens[at].key))
            return any(lemma in domain_words for lemma in lemmas)

        def belongs(at: int) -> bool:
            token = tokens[at]
            is_unit = self._is_a(token.key, "Meridiem", "Unit", "Currency")
            is_verb = any(entry.symbol == "Aux" for entry in self._lexicon.inflected(token.key))
            is_plain = self._is_open_word(token) and not (is_taken(at) or is_unit or is_verb)
            is_inside = at > 0 and tokens[at - 1].end == token.start and not token.is_punctuation
            return is_plain or is_inside or self._is_hyphenated(at) or token.key.isdigit()

        is_light = self._language.concepts.is_light
        for start in range(len(tokens)) if cues else ():
            if self._cue_before(start) not in cues:
                continue
            # A word of the domain may say what kind of thing it is: "light bulbs".
            is_a_noun = self._is_open_word(tokens[start]) and not self._is_a_verb(start)
            first = start + (start > 0 and is_a_noun and is_taken(start))
            end = next((at for at in range(first, len(tokens)) if not belongs(at)), len(tokens))
            keys = (token.key for token in tokens[first:end] if self._is_open_word(token))
            words = [key for key in keys if not self._is_a(key, "Meridiem")]
            if words and (start == 0 or not all(map(is_light, words))):  # "I need help"
                # On its own, one word may as well be "cancel".
                cost = _COST_OF_LONE_WORD if len(tokens) == 1 else _COST_OF_PHRASE
                cost += _COST_OF_OWN_WORD * (first > start)
                yield Mention(
                    Source.UNLISTED, start, end, self.typed(start, end), cost, is_phrase=True
                )

    def _cue_before(self, start: int) -> str:
        before = (each.key for each in self._tokens[max(0, start - 2) : start])
        return ["", *(key for key in before if not self._is_a(key, "Determiner"))][-1]

    def _is_a(self, key: str, *symbols: str) -> bool:
        return any(entry.symbol in symbols for entry in self._lexicon.listed((key,)))

    def _may_be_a_name(self, token: Token) -> bool:
        """With their capitals, "Will" and "April" are names as well."""
        is_shared = token.text.istitle() and self._is_a(token.key, "Aux", "Month")
        return is_shared or self._is_open_word(token)

    def _is_open_word(self, token: Token) -> bool:
        lexicon, key = self._lexicon, token.key
        if token.kind is not Kind.WORD or not token.text or key in lexicon.hesitations:
            return False
        return not lexicon.is_function_word(key) and not lexicon.is_formula((key,))

    def free_text(self, cues: Cues, ends: set[int]) -> Iterator[Mention]:
        """From each cue to the end of the utterance, or to any of `ends`."""

        def is_minor(at: int) -> bool:
            return self._lexicon.is_function_word(self._tokens[at].key)

        words = [at for at, token in enumerate(self._tokens) if not token.is_punctuation]
        keys = [token.key for token in self._tokens]
        starts = [
            start
            for cue, start in pairwise(words)
            if keys[cue] in cues.before_text or (is_minor(cue) and keys[cue - 1] in cues.text_nouns)
        ]
        for start in starts[:_MOST_TEXTS]:
            inner = (end for end in ends if start < end <= words[-1])
            shorter = sorted(end for end in inner if end - 1 not in ends or not is_minor(end - 1))[
                -_MOST_TEXTS:
            ]
            for end in (*shorter, words[-1] + 1):
                last = max(at for at in words if at < end)
                stops_short = end <= words[-1]
                text = _unquoted(self.typed(start, last + 1))
                cost = 0.0 if stops_short else _COST_OF_TAKING_ALL
                yield Mention(Source.TEXT, start, last + 1, text, cost, stops_short=stops_short)

    def whole_text(self) -> Mention:
        return Mention(Source.TEXT, 0, len(self._tokens), self._text.strip(), inf)

    def codes(self, digits: dict[int, str]) -> Iterator[Mention]:
        """Runs of figures, spelt digits and single letters, such as "AB-0042" or "oh oh seven"."""
        tokens = self._tokens

        def piece(at: int) -> str:
            token = tokens[at]
            touches = [t for t in tokens[max(0, at - 1) : at + 2] if t.kind is Kind.FIGURE]
            is_attached = any(
                " " not in self._text[min(t.start, token.start) : max(t.end, token.end)]
                for t in touches
            )
            is_letters = token.kind is Kind.WORD and (
                is_attached
                or (
                    token.text.isupper() and token.key not in self._language.orthography.capitalised
                )
            )
            return digits.get(at) or (token.text if token.kind is Kind.FIGURE or is_letters else "")

        start = 0
        while start < len(tokens):
            end = start
            while end < len(tokens) and piece(end):
                end += 1
            code = "".join(map(piece, range(start, end)))
            is_spelt = any(at in digits for at in range(start, end))
            has_leading_zero = len(code) > 1 and code[0] == "0"
            is_just_a_number = end == start + 1 and code.isdigit() and not has_leading_zero
            if any(character.isdigit() for character in code) and not is_just_a_number:
                yield Mention(
                    Source.CODE,
                    start,
                    end,
                    code if is_spelt else self.typed(start, end),
                    -0.1,
                    is_weak=True,
                )
            start = end + 1


def _unquoted(text: str) -> str:
    is_quoted = len(text) > 2 and text[0] + text[-1] in ('""', "“”")
    return text[1:-1] if is_quoted else text
