"""Fills a lattice: words, near misses, guesses, names and typed values, each at its price."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import TYPE_CHECKING

from nlu.words.entries import Entry
from nlu.words.lattice import SKIP_COST, VALUE_SYMBOLS, Edge, Lattice
from nlu.words.mentions import Mention, MentionFinder, Source
from nlu.words.names import Match, NameList, Spelling
from nlu.words.phrases import PhraseFinder
from nlu.words.titles import TitleJudge
from nlu.words.tokens import Kind, Token

if TYPE_CHECKING:
    from nlu.words.vocabulary import Vocabulary

# A guessed word costs more than a skipped one, so it is used only to hold a phrase together.
GUESS_COST = 2.7
NEAR_MISS_COST = 1.1
_WEAK_NAME_COST = 0.19
_PARTIAL_NAME_COST, _PLAIN_WORDS_AS_A_PART_COST = 0.05, 1.0
_FUNCTION_WORD_AS_NAME_COST = 1.0
_OWN_WORD_BONUS = 0.3
_CAPITAL_COST, _NEW_NOUN_COST = 0.4, 1.0
_NAME_AS_WORD_COST, _TITLE_AS_VALUE_COST = 0.6, 0.4
_HESITATION_COST, _SWALLOWED_NEGATION_COST, _COUNTED_VERB_COST = 0.05, 1.5, 1.5
_LONGEST_DISFLUENCY, _LONGEST_FIXED = 8, 80  # tokens
_MOST_WORDS_GUESSED = 12
_TIME_SYMBOLS = VALUE_SYMBOLS - {"Number", "Ordinal", "Step"}


class LatticeBuilder:
    def __init__(
        self, vocabulary: "Vocabulary", text: str, tokens: list[Token], is_example: bool = False
    ) -> None:
        self._vocabulary, self._lexicon = vocabulary, vocabulary.language.lexicon
        self._tokens, self._is_example = tokens, is_example
        self._finder = MentionFinder(text, tokens, vocabulary.language)
        language, cues = vocabulary.language, vocabulary.cues
        self._titles = TitleJudge(text, tokens, language, cues, vocabulary.own_words)
        self._phrases = PhraseFinder(text, tokens, language, cues)
        self._lattice = Lattice(tokens)
        self._spellings = [[Spelling(token.key)] for token in tokens]
        self._unknown: set[int] = set()
        self._counts: Counter[str] = Counter()

    def add_words(self) -> None:
        keys = tuple(token.key for token in self._tokens)
        confusions = self._vocabulary.language.orthography.confusions
        fixed_phrases = self._vocabulary.fixed_phrases
        capitalised = self._capitalised()
        capital_cost = _CAPITAL_COST * (1 + self._vocabulary.cues.takes_names)
        for at, token in enumerate(self._tokens):
            entries = self._vocabulary.entries(token.key)
            extra = capital_cost * (1 + token.text.isupper()) if at in capitalised else 0.0
            self._add(at, at + 1, entries, extra)
            for kind, parts in token.figures.items():
                if figure := self._lexicon.figures.get(kind):
                    self._add(at, at + 1, [figure.about(**parts)])
            end = at + 1
            while keys[at:end] in self._lexicon.beginnings and end < len(keys):
                end += 1
                self._add(at, end, self._lexicon.listed(keys[at:end]))
            is_known = entries or self._lexicon.knows(token.key)
            if token.kind is Kind.WORD and not is_known and (token.key,) not in fixed_phrases:
                self._add_unknown(at, token.key)
            elif self._is_example and at and self._lexicon.is_determiner(keys[at - 1]):
                self._add(at, at + 1, self._vocabulary.as_a_new_noun(token.key), _NEW_NOUN_COST)
            for meant in () if self._is_example else confusions.get(token.key, ()):
                self._add(
                    at, at + 1, self._vocabulary.entries(meant), NEAR_MISS_COST, is_respelt=True
                )
        for start, end in combinations(range(len(keys) + 1), 2) if fixed_phrases else ():
            if end - start <= _LONGEST_FIXED and (name := fixed_phrases.get(keys[start:end])):
                self._add(start, end, [self._lexicon.placeholders["phrase"].about(word=name)])

    def add_listed_names(self) -> None:
        for spellings in self._spellings:
            spellings[1:1] = self._vocabulary.other_spellings(spellings[0].key)
        mentions: dict[tuple[int, int, bool, bool], Mention] = {}
        for type_name, names in self._vocabulary.names.items():
            for match in names.find(self._tokens, self._spellings):
                mention = (
                    self._titles.mention(match) if names.are_titles else self._name(match, names)
                )
                if mention is None or (self._is_example and (mention.is_weak or match.is_partial)):
                    continue
                span = (match.start, match.end, match.is_partial, match.is_guess)
                known = mentions.setdefault(span, mention)
                values = known.values.get(type_name, ()) + match.values
                known.values[type_name] = tuple(dict.fromkeys(values))
                known.is_weak &= mention.is_weak
                known.is_function_word = mention.is_function_word
        named = {
            at for m in mentions.values() if not m.is_speculative for at in range(m.start, m.end)
        }
        titled = {m.start for m in mentions.values() if m.is_title and m.end == m.start + 1}
        for edge in self._lattice.edges:  # "large" is a size first, and only then an adjective
            is_figure = self._tokens[edge.start].kind is Kind.FIGURE
            if edge.start in named and edge.entry and (edge.entry.analysis or is_figure):
                edge.cost += _NAME_AS_WORD_COST
            elif edge.start in titled and edge.entry and edge.entry.symbol in VALUE_SYMBOLS:
                edge.cost += _TITLE_AS_VALUE_COST  # "yesterday"
        lists = self._vocabulary.names
        for mention in mentions.values():
            is_adjective = any(lists[name].are_adjectives for name in mention.values)
            self.add_mention(mention, ["name", "adjective"] if is_adjective else ["name"])
            may_have_a_region = self._vocabulary.cues.before_name and not any(
                lists[name].is_crowded for name in mention.values
            )
            if may_have_a_region and (longer := self._finder.with_its_region(mention)):
                self.add_mention(longer, ["name"])
            if mention.is_title and (labelled := self._titles.labelled(mention)):
                self.add_mention(labelled, ["name"])

    def _name(self, match: Match, names: NameList) -> Mention | None:
        tokens = self._tokens[match.start : match.end]
        is_weak = self._could_be_ordinary(tokens, match.is_partial or names.is_crowded)
        # The "star hotel" of "a 2 star hotel" is in some hotel's name only by chance.
        is_plain = match.is_partial and all(map(self._has_another_use, tokens))
        is_weak |= is_plain
        if names.is_crowded and len(tokens) == 1 and self._is_own_noun(match.start):
            return None  # among thousands of towns, one is called as the domain's topic is
        is_minor = is_weak and all(self._lexicon.is_function_word(t.key) for t in tokens)
        cost = _WEAK_NAME_COST * is_weak + _PARTIAL_NAME_COST * match.is_partial
        cost += (NEAR_MISS_COST - 0.3) * match.is_guess + _FUNCTION_WORD_AS_NAME_COST * is_minor
        cost += _PLAIN_WORDS_AS_A_PART_COST * is_plain * len(tokens)
        text = self._finder.typed(match.start, match.end)
        marks = (is_weak, match.is_guess, match.is_partial, is_minor)
        return Mention(Source.LISTED, match.start, match.end, text, cost, {}, *marks)

    def _has_another_use(self, token: Token) -> bool:
        """In the grammar or in the domain's examples."""
        is_own = self._vocabulary.is_own_word(token.key)
        return is_own or token.kind is Kind.FIGURE or self._lexicon.is_function_word(token.key)

    def _is_own_noun(self, at: int) -> bool:
        own = self._vocabulary.own_words
        return any(own.get(spelling.key) == {"N"} for spelling in self._spellings[at])

    def add_typed_mentions(self, answer: Source | None) -> None:
        cues, finder = self._vocabulary.cues, self._finder
        before_name = cues.before_name | ({"", ","} if answer is Source.UNLISTED else set())
        for mention in finder.unlisted_names(
            self._unknown, self._capitalised(), before_name, self._vocabulary.own_words
        ):
            self.add_mention(mention, ["name"])
            if cues.takes_names and (longer := finder.with_its_region(mention)):
                self.add_mention(longer, ["name"])
            for names in self._vocabulary.names.values():  # "Olema, California"
                for end, _ in names.qualifiers_after(self._tokens, mention.end):
                    self.add_mention(
                        replace(mention, end=end, text=finder.typed(mention.start, end)), ["name"]
                    )
        before_phrase = cues.before_phrase | (
            self._vocabulary.language.concepts.before_answers if answer is Source.LISTED else set()
        )
        listed = {(m.start, m.end) for m in self._lattice.mentions.values() if m.values}
        for mention in finder.phrases(before_phrase, self._vocabulary.own_words):
            is_a_list = all((at, at + 1) in listed for at in range(mention.start, mention.end))
            if (mention.start, mention.end) not in listed and not is_a_list:  # "eggs bread"
                self.add_mention(mention, ["name"])
        if cues.phrase_nouns:
            spans = {(m.start, m.end) for m in self._lattice.mentions.values() if not m.is_weak}
            times = {e.start for e in self._lattice.edges if e.symbol in _TIME_SYMBOLS}
            for mention in self._phrases.mentions(times, is_an_answer=answer is Source.LISTED):
                if (mention.start, mention.end) not in spans:
                    self.add_mention(mention, ["name"])
        if cues.before_title:
            firm = (m for m in self._lattice.mentions.values() if m.values and not m.is_weak)
            taken = {at for mention in firm for at in range(mention.start, mention.end)}
            for mention in self._titles.unlisted(taken):
                if (mention.start, mention.end) not in listed:
                    self.add_mention(mention, ["name"])
        if cues.before_text or cues.text_nouns:
            ends = self._where_values_begin() if cues.value_after_text else set()
            ends |= {at for at, token in enumerate(self._tokens) if token.key in cues.after_text}
            for mention in finder.free_text(cues, ends):
                self.add_mention(mention, ["text"])
        if answer is Source.UNLISTED and not any(
            t.key in self._vocabulary.own_words for t in self._tokens
        ):
            for mention in finder.full_name():
                self.add_mention(mention, ["name"])
        if answer is Source.TEXT and self._tokens:
            self._lattice.as_a_whole = finder.whole_text()
            self.add_mention(self._lattice.as_a_whole, ["text"])
        if cues.has_codes:
            spelt = (self._lexicon.spelt_digit(token.key) for token in self._tokens)
            for mention in finder.codes({at: digit for at, digit in enumerate(spelt) if digit}):
                self.add_mention(mention, ["number"])

    def _capitalised(self) -> set[int]:
        """Even a word that the domain uses is part of a name beside another: "Long Beach"."""
        tokens, is_minor = self._tokens, self._lexicon.is_function_word
        telling = {
            at for at, t in enumerate(tokens) if t.has_telling_capital and not is_minor(t.key)
        }
        ordinary = {at for at in telling if self._is_ordinary(tokens[at].key)}
        return ordinary | {at for at in telling if not ordinary.isdisjoint((at - 1, at + 1))}

    def _where_values_begin(self) -> set[int]:
        """Positions before a name, a number or a time, and before the preposition of one."""
        starts = {
            edge.start
            for edge in self._lattice.edges
            if (edge.entry and edge.entry.symbol in VALUE_SYMBOLS)
            or (edge.mention and edge.mention.values)
        }
        is_minor = self._lexicon.is_function_word
        return starts | {
            at - n for at in starts for n in (1, 2) if at > n and is_minor(self._tokens[at - n].key)
        }

    def add_mention(self, mention: Mention, kinds: Sequence[str]) -> None:
        stem = next(
            iter(mention.values), mention.text if mention.source is Source.SLOT else mention.source
        )
        self._counts[stem] += 1
        mention.placeholder = f"{stem}{self._counts[stem]}"
        self._lattice.mentions[mention.placeholder] = mention
        for kind in kinds:
            entry = self._lexicon.placeholder(kind, mention.placeholder)
            edge = Edge(
                mention.start,
                mention.end,
                entry.category,
                mention.text,
                mention.cost + entry.cost,
                entry.meaning,
            )
            edge.mention = mention
            self._lattice.edges.append(edge)

    def finish(self) -> Lattice:
        lattice, hesitations = self._lattice, self._lexicon.hesitations
        lattice.skip_costs = [
            0.0
            if token.is_punctuation
            else _HESITATION_COST
            if token.key in hesitations
            else SKIP_COST
            for token in self._tokens
        ]
        self._protect_negations()
        self._keep_counts_with_their_nouns()
        for start, earlier in reversed(list(self._disfluencies())):  # so that they can be chained
            lattice.edges += [
                replace(edge, start=earlier, cost=edge.cost + 0.01)
                for edge in lattice.edges
                if edge.start == start and edge.end - earlier <= _LONGEST_DISFLUENCY
            ]
        return lattice

    def _protect_negations(self) -> None:
        """ "Rather not" is an answer, but in "rather not Bonn" it must not take the "not" away."""
        tokens, edges, negations = self._tokens, self._lattice.edges, self._lexicon.negations
        ends = {edge.end for edge in edges if edge.category in negations}
        goes_on = {end for end in ends if end < len(tokens) and not tokens[end].is_punctuation}
        for edge in edges if goes_on else ():
            if edge.end in goes_on and edge.category is self._lexicon.formula:
                edge.cost += _SWALLOWED_NEGATION_COST

    def _keep_counts_with_their_nouns(self) -> None:
        """In "2 rooms 3 nights", two do not room."""
        words = [(edge, edge.entry) for edge in self._lattice.edges if edge.entry]
        numbers = (edge for edge, entry in words if entry.symbol == "Number")
        counts = {edge.end for edge in numbers if str(edge.meaning) != "1"}  # "no one sleeps"
        nouns = {
            edge.start for edge, entry in words if edge.start in counts and entry.symbol == "N"
        }
        for edge, entry in words if nouns else ():
            is_a_verb = entry.symbol == "V" and entry.analysis and "PTCP" not in entry.analysis.tags
            edge.cost += _COUNTED_VERB_COST * bool(is_a_verb and edge.start in nouns)

    def _disfluencies(self) -> Iterator[tuple[int, int]]:
        """Each word after a hesitation or stutter, and where that began: "to, uh, the the top"."""
        tokens, hesitations = self._tokens, self._lexicon.hesitations
        keys = {token.key for token in tokens}
        is_fluent = len(keys) == len(tokens) and keys.isdisjoint(hesitations)
        for at, token in enumerate(() if is_fluent else tokens):
            start = at
            while start and (
                tokens[start - 1].key in hesitations or tokens[start - 1].is_punctuation
            ):
                start -= 1
            if token.is_punctuation or token.key in hesitations:
                continue
            if (
                start
                and tokens[start - 1].key == token.key
                and self._lexicon.may_stutter(token.key)
            ):
                yield at, start - 1
            elif start < at and any(before.key in hesitations for before in tokens[start:at]):
                yield at, start

    def _is_ordinary(self, key: str) -> bool:
        """An everyday word that neither the grammar nor the domain has a particular use for."""
        return key not in self._vocabulary.own_words and not self._lexicon.is_function_word(key)

    def _add_unknown(self, at: int, key: str) -> None:
        if self._is_example:
            self._add(at, at + 1, self._lexicon.guessed(key))
            return
        self._unknown.add(at)
        spellings = (key, *(each.key for each in self._vocabulary.other_spellings(key)))
        is_in_a_name = not self._vocabulary.name_words.isdisjoint(spellings)
        if is_in_a_name or len(self._unknown) > _MOST_WORDS_GUESSED:
            return
        self._lattice.has_unknown_words = True
        speller = self._vocabulary.speller
        is_named = self._tokens[at].has_telling_capital  # "Thai" is no slip for "than"
        for word in speller.near_misses(key):
            if is_named and self._lexicon.is_function_word(word):
                continue
            self._spellings[at].append(Spelling(word, True, not speller.is_plain_slip(key, word)))
            cost = NEAR_MISS_COST - _OWN_WORD_BONUS * (word in self._vocabulary.own_words)
            self._add(at, at + 1, self._vocabulary.entries(word), cost, is_respelt=True)
        self._add(at, at + 1, self._lexicon.guessed(key), GUESS_COST)

    def _could_be_ordinary(self, tokens: Sequence[Token], is_loose: bool) -> bool:
        if any(token.has_telling_capital for token in tokens):
            return len(tokens) == 1 and self._lexicon.is_function_word(tokens[0].key)
        if all(self._lexicon.is_function_word(t.key) or _is_plain_number(t.key) for t in tokens):
            return True
        if self._lexicon.is_formula(tuple(token.key for token in tokens)):
            return True
        is_loose |= self._vocabulary.language.concepts.is_light(tokens[0].key)  # "current"
        return is_loose and len(tokens) == 1 and self._lexicon.knows(tokens[0].key)

    def _add(
        self,
        start: int,
        end: int,
        entries: list[Entry],
        extra: float = 0.0,
        is_respelt: bool = False,
    ) -> None:
        if entries:
            text = " ".join([token.text or token.key for token in self._tokens[start:end]])
            self._lattice.edges += [
                Edge(start, end, e.category, text, e.cost + extra, e.meaning, e, None, is_respelt)
                for e in entries
            ]


def _is_plain_number(key: str) -> bool:
    return key.isdigit() and not key.startswith("0")
