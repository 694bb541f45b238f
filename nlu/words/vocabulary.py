"""The words of a language together with those of a domain: the way from text to a lattice."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

from nlu.language import Language
from nlu.logic.terms import Name
from nlu.meaning.graph import Node, build_graph
from nlu.mistakes import LimitError
from nlu.words.entries import Entry, plural_first, prefer
from nlu.words.lattice import Lattice
from nlu.words.lattice_builder import LatticeBuilder
from nlu.words.mentions import Cues, Mention, Source
from nlu.words.names import Key, NameList, Spelling, noun_lemmas
from nlu.words.speller import Speller
from nlu.words.tokens import Kind, Token

MAX_CHARACTERS = 1_000
_NOT_THE_DOMAINS_USE = 0.5
_NOT_THE_TYPES_NOUN = 1.5
_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_SHORTEST_PART, _LONGEST_COMPOUND = 4, 40
_SHORT_LIST = 40
_WORDS_REMEMBERED = 20_000


class Vocabulary:
    def __init__(self, language: Language, names: Mapping[str, NameList]) -> None:
        self.language, self.names = language, names
        for name_list in names.values():
            name_list.index(language.tokenizer, language.orthography, language.lexicon)
            name_list.are_adjectives |= self._are_mostly_adjectives(name_list)
        self.name_words = {word for name_list in names.values() for word in name_list.words()}
        self.cues = Cues()
        #: The lemmas that the domain uses, each with the parts of speech that it uses them in.
        self.own_words: dict[str, set[str]] = {}
        #: Nouns for values, so that "floor 3" and "phone number" are never read as commands.
        self.nouns: set[str] = set()
        self.entries = lru_cache(_WORDS_REMEMBERED)(self._look_up)
        self.other_spellings = lru_cache(_WORDS_REMEMBERED)(self._respell)
        self.fixed_phrases: dict[Key, str] = {}

    def _are_mostly_adjectives(self, names: NameList) -> bool:
        """As in [small, medium, large]."""
        if len(names.names) > _SHORT_LIST:
            return False
        entries = (self.language.lexicon.inflected(each) for each in {n.value for n in names.names})
        votes = [any(entry.part_of_speech == "ADJ" for entry in each) for each in entries]
        return 2 * sum(votes) > len(votes)

    @cached_property
    def speller(self) -> Speller:
        lexicon = self.language.lexicon
        everyday = sorted(lexicon.core_words() | lexicon.words_for(self.language.concepts.words()))
        words = [*self.own_words, *sorted(self.name_words), *everyday]
        return Speller(words, self.language.orthography)

    def is_own_word(self, key: str) -> bool:
        return any(lemma in self.own_words for lemma in self.language.lexicon.lemmas(key))

    def learn(self, lemma: str, *parts_of_speech: str) -> None:
        if lemma not in self.own_words or not self.own_words[lemma].issuperset(parts_of_speech):
            self.own_words.setdefault(lemma, set()).update(parts_of_speech)
            self.entries.cache_clear()
            self.other_spellings.cache_clear()

    def learn_as_nouns(self, heads: Iterable[str]) -> None:
        if not self.nouns.issuperset(heads := set(heads)):
            self.nouns |= heads
            self.entries.cache_clear()

    def heads(self, phrase: str, *parts_of_speech: str) -> list[str]:
        """Learns the words of a phrase, and gives them as task graphs will, its last word first."""
        tokens, lexicon = self.language.tokenizer(phrase.replace("_", " ")), self.language.lexicon
        words = (t for t in tokens if t.kind is Kind.WORD and not lexicon.is_function_word(t.key))
        return [self._head(word, parts_of_speech) for word in words][::-1]

    def _head(self, word: Token, wanted: Sequence[str]) -> str:
        entries = self.language.lexicon.inflected(word.key)
        if self.language.orthography.capitalises_nouns:
            plain = [each.part_of_speech for each in entries if word.key in each.names[:1]]
            wanted = ["N"] if word.text.istitle() else wanted or plain
        fitting = [each for each in entries if each.part_of_speech in wanted]
        entry = max(fitting or entries, key=lambda each: word.key in each.names[:1], default=None)
        if entry is None:
            self.learn(word.key, "N", "ADJ", "V")
            return self.language.paraphrases.rewrite(Node(word.key)).head
        self.learn(entry.names[0], *(each.part_of_speech for each in fitting))
        # A verb's prefix is an edge of its own, and rewriting may make one head of the two.
        has_prefix = entry.part_of_speech == "V" and word.key.endswith(entry.names[0], 1)
        graph = build_graph(Name("event")(entry.meaning), {}) if has_prefix else Node(entry.head)
        return self.language.paraphrases.rewrite(graph).head

    def _look_up(self, key: str) -> list[Entry]:
        lexicon, own = self.language.lexicon, self.own_words
        inflected = [part for entry in lexicon.inflected(key) for part in self._in_parts(entry)]
        lemmas = {entry.analysis.lemma for entry in inflected if entry.analysis}
        if any("N" in own.get(lemma, ()) for lemma in lemmas):
            inflected += self.as_a_new_noun(key)
        synonyms = [e for e in inflected if e.head not in lemmas and e.head in own]
        usual = {part for lemma in lemmas for part in own.get(lemma, ())}
        if usual := usual or {entry.part_of_speech for entry in synonyms}:
            lemmas.update(entry.head for entry in synonyms)
            usual |= {"ADJ"} if self.language.concepts.is_light(key) else set()  # "I'm fine"
            surcharge = _NOT_THE_TYPES_NOUN if lemmas & self.nouns else _NOT_THE_DOMAINS_USE
            inflected = plural_first(prefer(inflected, usual, surcharge), key)
        elif not lexicon.knows(key) and any(key[:end] in own for end in range(len(key), 1, -1)):
            inflected = [
                entry
                for entry in lexicon.guessed(key)
                if entry.analysis and entry.part_of_speech in own.get(entry.analysis.lemma, ())
            ]
        return [*lexicon.listed((key,)), *inflected]

    def as_a_new_noun(self, key: str) -> list[Entry]:
        """The lexicon may have "vet" only as a verb, but an example can use it as a noun."""
        lexicon = self.language.lexicon
        known = lexicon.inflected(key)
        if lexicon.is_function_word(key) or {each.part_of_speech for each in known} != {"V"}:
            return []
        lemmas = {each.names[0] for each in known}
        return [e for e in lexicon.guessed(key) if e.part_of_speech == "N" and e.names[0] in lemmas]

    def _in_parts(self, entry: Entry) -> list[Entry]:
        """A compound that is new to the domain is read as its parts if it knows one of them."""
        lexicon, own = self.language.lexicon, self.own_words.keys()
        parts = lexicon.parts(entry) if own.isdisjoint(entry.names) else []
        is_familiar = any(not own.isdisjoint(lexicon.lemmas(part)) for part in parts)
        return (lexicon.taken_apart(entry) if is_familiar else []) or [entry]

    def _respell(self, key: str) -> list[Spelling]:
        """What else a word may be in a name: an inflected form, or a number in other signs."""
        lexicon, endings = self.language.lexicon, self.language.orthography.genitive_endings
        is_new = key not in self.name_words and not lexicon.knows(key)  # "mochas", but not "Vegas"
        lemmas = noun_lemmas(lexicon, key, may_guess=is_new)
        singulars = (Spelling(each, is_singular=True) for each in lemmas)
        owners = (key.removesuffix(each) for each in endings if not lexicon.knows(key))
        others = {*lexicon.other_numerals(key), *owners, lexicon.undeclined(key)}
        others.update(self._names_in_compound(key) if lexicon.has_compounds else ())
        return [*singulars, *map(Spelling, sorted(others - {key}))]

    def _names_in_compound(self, key: str) -> Iterator[str]:
        """As in "Phonetikabteilung", if the domain speaks of departments, offices or the like."""
        language, endings = self.language, self.language.orthography.genitive_endings
        for cut in range(_SHORTEST_PART, min(len(key), _LONGEST_COMPOUND) - _SHORTEST_PART + 1):
            for name in {key[:cut], *map(key[:cut].removesuffix, endings)} & self.name_words:
                lemmas = language.lexicon.lemmas(key[cut:])
                kin = (each for lemma in lemmas for each in language.concepts.kin(lemma))
                if not self._own_concepts.isdisjoint(kin):
                    yield name

    @property
    def _own_concepts(self) -> set[str]:
        return {self.language.lexicon.sense(lemma, "N") for lemma in self.own_words}

    def _tokens(self, text: str) -> list[Token]:
        tokens = self.language.tokenizer(text)
        for token in tokens if self.language.orthography.capitalises_nouns else ():
            token.has_telling_capital &= not self.entries(token.key)
        return tokens

    def lattice(self, text: str, answer: Source | None = None) -> Lattice:
        """`answer` is the kind of typed value that the open question calls for, if any."""
        if len(text) > MAX_CHARACTERS:
            raise LimitError(f"an utterance can have at most {MAX_CHARACTERS:,} characters")
        builder = LatticeBuilder(self, text, self._tokens(text))
        builder.add_words()
        builder.add_listed_names()
        builder.add_typed_mentions(answer)
        return builder.finish()

    def example_lattice(self, text: str, slots: Mapping[str, Sequence[str]]) -> Lattice:
        """The lattice of an example. `slots` has the kinds of placeholder that each can be."""
        # A stand-in of the same length goes through the tokenizer, which then finds "{name}'s".
        starts = {match.start(): match[1] for match in _PLACEHOLDER.finditer(text)}
        tokens = self._tokens(_PLACEHOLDER.sub(lambda match: "x" * len(match[0]), text))
        placed = {
            at: starts[token.start] for at, token in enumerate(tokens) if token.start in starts
        }
        for at, slot in placed.items():
            tokens[at] = replace(
                tokens[at], kind=Kind.SYMBOL, text=f"{{{slot}}}", key=f"{{{slot}}}"
            )
        builder = LatticeBuilder(self, text, tokens, is_example=True)
        builder.add_words()
        builder.add_listed_names()
        for at, slot in placed.items():
            builder.add_mention(Mention(Source.SLOT, at, at + 1, slot, 0.0), slots[slot])
        return builder.finish()
