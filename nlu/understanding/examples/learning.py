"""Learns a domain's tasks from their examples, by parsing them as if a user had said them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from functools import partial
from itertools import combinations, groupby, product
from typing import Any

import numpy as np

from nlu.logic.terms import Name
from nlu.meaning.graph import Node, build_graph
from nlu.mistakes import Mistake
from nlu.similarity.topics import Embedder, Words
from nlu.similarity.vectors import load_vectors
from nlu.syntax.fragments import Cover, Fragments
from nlu.understanding.clauses.analysis import AnalysedPhrase, analyse, split_clauses
from nlu.understanding.clauses.survey import FRAGMENT, Surveyor
from nlu.understanding.clauses.wording import Delexicaliser, joined
from nlu.understanding.context import Context
from nlu.understanding.domain import Example, Table, Task
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.examples.repertoire import Repertoire
from nlu.understanding.examples.wordings import Detail, Details, Wording
from nlu.understanding.tables.columns import TableProfile
from nlu.understanding.world import learn_effects, learn_world
from nlu.values.base import ValueType
from nlu.values.things import Things
from nlu.words.lattice import Lattice
from nlu.words.mentions import Source
from nlu.words.tokens import Kind, Token
from nlu.words.vocabulary import Vocabulary
from nlu.world.grounding import StrangeError
from nlu.world.things import Sentence, World

_NO_CONTEXT = Context(datetime.min)


class Learner:
    def __init__(self, vocabulary: Vocabulary, surveyor: Surveyor) -> None:
        self._vocabulary, self._language = vocabulary, vocabulary.language
        # Of all values, only names are read in examples: "the top floor" stays a wording.
        self._surveyor = Surveyor([t for t in surveyor.types.values() if t.kind == "listed"], ())
        self.delexicaliser = Delexicaliser(self._language, surveyor.types.values())
        self.warnings: list[Mistake] = []
        #: For each example that has no parse, the head of its longest fixed phrase.
        self._main_phrases: dict[Example, str] = {}
        for each in surveyor.types.values():
            for noun in each.nouns:
                vocabulary.learn(noun, "N")
            vocabulary.nouns.update(each.nouns if each.kind == "scale" else ())
            vocabulary.cues.takes_names |= each.typed is Source.UNLISTED
            vocabulary.cues.has_codes |= each.typed is Source.CODE

    def learn(
        self,
        tasks: Sequence[Task],
        tables: Sequence[Table],
        own_names: Sequence[str],
        world: World | None,
        encoder: Embedder | None,
    ) -> Repertoire:
        for name in own_names:
            self._learn_own_name(name)
        if world:
            self._learn_world(world, tasks)
        columns = [self._learn_table(table) for table in tables]
        profiles = [self._learn_task(task, columns) for task in tasks]
        for profile in profiles[:1]:
            profile.is_first = True
        return Repertoire(self._vocabulary, profiles, columns, encoder)

    def _learn_own_name(self, name: str) -> None:
        keys = tuple(token.key for token in self._language.tokenizer(name))
        if keys:
            self._vocabulary.fixed_phrases[keys] = "CALL"
        for key in keys:
            self._vocabulary.learn(key)

    def _learn_world(self, world: World, tasks: Iterable[Task]) -> None:
        for thing in world.things.values():
            for noun in thing.nouns:
                self._vocabulary.learn(noun, "N")
            for mark in thing.marks:
                self._vocabulary.learn(mark, "ADJ", "N")
        self._vocabulary.nouns |= world.nouns
        learn_world(world, partial(self._statements, slots=()))
        for task in tasks:
            things = {
                name: slot.type
                for name, slot in task.slots.items()
                if isinstance(slot.type, Things)
            }
            samples = {name: each.members[0] for name, each in things.items()}
            parse = partial(self._statements, slots=things)
            task.effects = list(learn_effects(world, task.makes, parse, samples))

    def _statements(self, sentence: Sentence, slots: Iterable[str]) -> list[Node]:
        lattice = self._vocabulary.example_lattice(sentence.text, dict.fromkeys(slots, ("name",)))
        cover, phrases = self._parse(lattice)
        graphs = [
            g for p in phrases for g in split_clauses(p.graph, self._language) if g.head != "AND"
        ]
        if any(map(lattice.is_word, cover.skipped)) or not all(
            g.has("mood", "statement") for g in graphs
        ):
            raise StrangeError
        for edge in (edge for phrase in phrases for edge in phrase.edges):
            if edge.entry and edge.entry.analysis:
                self._vocabulary.learn(edge.entry.analysis.lemma, edge.entry.part_of_speech)
        return graphs

    def _learn_table(self, table: Table) -> TableProfile:
        profile = TableProfile(table, self.heads, self._language)
        if not table.location:
            for column in profile.columns.values():
                cues = column.nouns | column.prepositions | column.after_verbs
                self._vocabulary.cues.before_title |= set() if column.is_measure else cues
                for noun in column.nouns | (profile.nouns if column is profile.key else set()):
                    self._vocabulary.cues.labels.setdefault(noun, set()).add(column.type.name)
                self._vocabulary.nouns |= column.nouns - column.verbs
            self._vocabulary.cues.title_nouns |= profile.nouns | profile.key.nouns
        return profile

    def _learn_task(self, task: Task, tables: Sequence[TableProfile]) -> TaskProfile:
        searched = next((each for each in tables if each.table.name == task.search), None)
        profile = TaskProfile(task, self._language, [t.table for t in tables], searched)
        for name, each in profile.slots.items():
            kind = each.slot.type
            built_in = self._language.concepts.nouns.get(kind.kind, [])
            phrases = [name.replace("_", " "), *each.slot.words, *kind.nouns, *built_in]
            names = list(filter(None, map(self.heads, phrases)))
            each.nouns = {heads[0] for heads in names}
            each.qualifiers = {head for heads in names for head in heads[1:]}
            each.nouns |= searched.columns[name].nouns if searched else set()
            profile.know(each.nouns | each.qualifiers)
            if kind.typed is Source.TEXT:
                self._vocabulary.cues.text_nouns |= each.nouns
            elif kind.takes_phrases:
                self._vocabulary.cues.phrase_nouns |= each.nouns
        for table in tables:
            if any(slot.type is table.key.type for slot in task.slots.values()) and not searched:
                profile.row_nouns |= table.nouns
                profile.know(table.nouns)
            profile.know(head for phrase in table.table.words for head in self.heads(phrase))
        own = [self._detail(name, words, profile) for name, words in task.details.items()]
        profile.details = Details(own, self._language)
        for heads in filter(None, map(self.heads, task.topic)):
            profile.add_topic(heads)
        for slot in task.slots.values():
            for value, examples in slot.implied_by.items():
                for example in examples:
                    self._learn_sign(slot.name, value, example, profile)
        for example in task.examples:
            self._learn_example(example, profile)
        # A transition has no name of its own.
        titles = [task.name, task.about] if task.takes_fragments else []
        profile.wordings += filter(None, map(self.delexicaliser.of_text, (*task.topic, *titles)))
        return profile

    def _detail(self, name: str, words: Sequence[str], profile: TaskProfile) -> Detail:
        wordings = [Wording(phrase, self._language) for phrase in (name, *words)]
        heads = list(filter(None, map(self.heads, (name, *words))))
        profile.know(head for each in heads for head in each)
        lone = {each[0] for each in heads}
        asked_by = {
            word: min(ranks)
            for word, nouns in self._language.concepts.asked_by.items()
            if (ranks := [rank for rank, noun in enumerate(nouns) if noun in lone])
        }
        kindred = [
            frozenset({kin, *rest})
            for last, *rest in heads
            for kin in profile.kin(last)
            if not profile.concepts.is_light(kin)
        ]
        directions = np.array([load_vectors().of_words(each.keys) for each in wordings])
        return Detail(name, wordings, kindred, directions, asked_by)

    def _learn_sign(self, slot: str, value: Any, example: Example, profile: TaskProfile) -> None:
        if "{" not in example.text:
            profile.slots[slot].wordings.append((value, Wording(example.text, self._language)))
        for graph in self._graphs(example, profile)[0]:
            profile.add_sign(slot, value, self._surveyor.begin(_NO_CONTEXT).survey(graph))

    def heads(self, phrase: str, *parts_of_speech: str) -> list[str]:
        """The words of a phrase as task graphs will have them, its last word first."""
        tokens, lexicon = self._language.tokenizer(phrase.replace("_", " ")), self._language.lexicon
        words = (t for t in tokens if t.kind is Kind.WORD and not lexicon.is_function_word(t.key))
        return [self._head(word, parts_of_speech) for word in words][::-1]

    def _head(self, word: Token, wanted: Sequence[str]) -> str:
        entries = self._language.lexicon.inflected(word.key)
        if self._language.orthography.capitalises_nouns:
            plain = [each.part_of_speech for each in entries if word.key in each.names[:1]]
            wanted = ["N"] if word.text.istitle() else wanted or plain
        fitting = [each for each in entries if each.part_of_speech in wanted]
        entry = max(fitting or entries, key=lambda each: word.key in each.names[:1], default=None)
        if entry is None:
            self._vocabulary.learn(word.key, "N", "ADJ", "V")
            return self._language.paraphrases.rewrite(Node(word.key)).head
        self._vocabulary.learn(entry.names[0], *(each.part_of_speech for each in fitting))
        # A verb's prefix is an edge of its own, and rewriting may make one head of the two.
        has_prefix = entry.part_of_speech == "V" and word.key.endswith(entry.names[0], 1)
        graph = build_graph(Name("event")(entry.meaning), {}) if has_prefix else Node(entry.head)
        return self._language.paraphrases.rewrite(graph).head

    def _learn_example(self, example: Example, profile: TaskProfile) -> None:
        graphs, words = self._graphs(example, profile)
        profile.wordings.append(words)
        # Beside other words, "please" and "hello" are mere manners.
        substantial = [g for g in graphs if g.edges or not g.head.isupper()]
        # A mere piece of an example must not ask for the task: not "alarm" for "nix my alarm".
        fixed = [g for g in graphs if g.head == self._main_phrases.get(example)]
        for graph in substantial or graphs:
            profile.is_cancellation |= self._language.acts.rewrite_root(graph).head == "CANCEL"
            survey = self._surveyor.begin(_NO_CONTEXT).survey(graph)
            says_little = not survey.fillers and all(map(profile.concepts.is_light, survey.heads))
            is_a_piece = graph not in fixed if fixed else says_little and len(substantial) > 1
            profile.add_example(survey, example, is_a_pattern=not is_a_piece)
            counted = (site.node for site in survey.words if site.node.child("count"))
            self._vocabulary.nouns.update(noun.head for noun in counted)

    def _graphs(self, example: Example, profile: TaskProfile) -> tuple[list[Node], Words]:
        slots = profile.task.slots
        kinds = {name: self._placeholders(slot.type) for name, slot in slots.items()}
        lattice = self._vocabulary.example_lattice(example.text, kinds)
        self._note_cues(lattice, profile)
        cover, phrases = self._parse(lattice)
        edges, types = [e for p in phrases for e in p.edges], {n: s.type for n, s in slots.items()}
        words = joined(self.delexicaliser.by_position(lattice, edges, types))
        if any(map(lattice.is_word, cover.skipped)) or _falls_apart(phrases):
            self._fix_phrases(lattice, example, cover)
            _, phrases = self._parse(self._vocabulary.example_lattice(example.text, kinds))
        for edge in (edge for phrase in phrases for edge in phrase.edges):
            if edge.entry and edge.entry.analysis:
                self._vocabulary.learn(edge.entry.analysis.lemma, edge.entry.part_of_speech)
                profile.vocabulary.add(edge.entry.head)  # even if rewriting takes it away
        return [g for p in phrases for g in split_clauses(p.graph, self._language)], words

    def _placeholders(self, kind: ValueType) -> list[str]:
        """A slot can stand where its values can: "turn {state} the light", "anything {size}"."""
        lexicon, kinds = self._language.lexicon, list(kind.placeholders)
        particle = lexicon.placeholders.get("particle")
        values = [each.values[0] for each in kind.words().values()]
        symbols = [{entry.symbol for entry in lexicon.listed((value,))} for value in values]
        if particle and symbols and all(particle.symbol in each for each in symbols):
            kinds.append("particle")
        return kinds + ["adjective"] * bool(kind.names and kind.names.are_adjectives)

    def _parse(self, lattice: Lattice) -> tuple[Cover, list[AnalysedPhrase]]:
        parser = self._language.grammar.parser
        cover = next(Fragments(parser, lattice.edges, lattice.skip_costs).covers())
        return cover, analyse(cover, lattice, self._language)

    def _fix_phrases(self, lattice: Lattice, example: Example, cover: Cover) -> None:
        runs = sorted(self._runs_of_words(lattice, example), key=len, reverse=True)
        for keys in (keys for keys in runs if len(keys) > 1 or keys is runs[0]):
            head = self._vocabulary.fixed_phrases[keys] = re.sub(r"\W", "", "_".join(keys))
            self._main_phrases.setdefault(example, head)
        if any(each.place == example.place for each in self.warnings):
            return
        skipped = [at for at in cover.skipped if lattice.is_word(at)]
        breaks = [*skipped, *(phrase.start for phrase in cover.phrases[1:]), 0]
        word = lattice.tokens[breaks[0]].text
        cause = f'the grammar cannot analyse "{example.text}" at "{word}"'
        advice = "Put it more plainly."
        if runs:
            advice += f' As it is, only the fixed phrase "{" ".join(runs[0])}" is understood.'
        self.warnings.append(Mistake(example.place, cause, advice))

    def _runs_of_words(self, lattice: Lattice, example: Example) -> Iterator[tuple[str, ...]]:
        """What stands between an example's slots and punctuation marks."""
        is_function_word, text = self._language.lexicon.is_function_word, example.text.lower()
        runs = groupby(lattice.tokens, lambda t: t.key.startswith("{") or t.is_punctuation)
        for keys in ([token.key for token in run] for is_gap, run in runs if not is_gap):
            if f"{keys[-1]} {{" in text and is_function_word(keys[-1]):
                keys.pop()  # a preposition stays with its slot, to tell that slot from others
            if len(keys) > 1 or (keys and not is_function_word(keys[0])):
                yield tuple(keys)

    def _note_cues(self, lattice: Lattice, profile: TaskProfile) -> None:
        cues = self._vocabulary.cues
        keys = [token.key for token in lattice.tokens if not token.is_punctuation]
        for before, key, after in zip(["", *keys], keys, [*keys[1:], ""], strict=False):
            slot = profile.task.slots.get(key[1:-1]) if key.startswith("{") else None
            if slot:
                lexicon, own = self._language.lexicon, profile.slots[slot.name]
                own.cues.add(before)
                is_a_noun = after.isalpha() and not lexicon.is_function_word(after)
                own.followers.update(lexicon.lemmas(after) if is_a_noun else ())
            if slot and before and slot.type.typed is Source.TEXT:
                cues.before_text.add(before)
                cues.after_text.add(after)
                has_time = any(each.type.kind == "when" for each in profile.task.slots.values())
                cues.value_after_text |= has_time or after.startswith("{")
            elif slot and before and profile.table:
                cues.before_title.add(before)
            elif slot and before and (slot.type.kind == "name" or slot.type.is_proper):
                cues.before_name.add(before)
            elif slot and before and slot.type.takes_phrases:
                joints = (",", self._language.orthography.joining[0]) if slot.is_list else ()
                cues.before_phrase |= {before, self._before_its_article(keys, key), *joints}

    def _before_its_article(self, keys: Sequence[str], slot: str) -> str:
        """In "move my {event}", it is "move" that announces the phrase."""
        listed = self._language.lexicon.listed
        earlier = reversed(keys[: keys.index(slot)])
        plain = (k for k in earlier if all(each.symbol != "Determiner" for each in listed((k,))))
        return next(plain, slot)


def _falls_apart(phrases: Sequence[AnalysedPhrase]) -> bool:
    """A negation stands alone, or two phrases that both say something meet without a pause."""
    previous_end = -1
    for phrase in phrases:
        is_slot_alone = phrase.graph.head == FRAGMENT and phrase.end - phrase.start == 1
        runs_on = phrase.graph.edges and phrase.start == previous_end and not is_slot_alone
        if phrase.graph.head == "NOT" or runs_on:
            return True
        previous_end = phrase.end if phrase.graph.edges else -1
    return False


def shared_examples(profiles: Iterable[TaskProfile]) -> Iterator[Mistake]:
    """Examples that mean the same in two tasks which can be heard at the same time."""
    for one, other in combinations(profiles, 2):
        if one.task.group and other.task.group and one.task.group != other.task.group:
            continue
        for mine, theirs in product(one.patterns, other.patterns):
            first, second = mine.example, theirs.example
            if first and second and mine.words and mine.signature() == theirs.signature():
                yield Mistake(
                    second.place,
                    f'"{second.text}" means the same as "{first.text}" on line {first.place.line}',
                    "Add a word that tells the two apart, or drop one.",
                )
