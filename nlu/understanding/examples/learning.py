"""Learns a domain's tasks from their examples, by parsing them as if a user had said them."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import datetime
from functools import partial
from itertools import chain, combinations, groupby, pairwise
from math import ceil

import numpy as np

from nlu.meaning.graph import Node
from nlu.mistakes import Mistake
from nlu.similarity.topics import Words
from nlu.similarity.vectors import load_vectors
from nlu.understanding.clauses.analysis import AnalysedPhrase, split_clauses
from nlu.understanding.clauses.clause import FRAGMENT, PEOPLE, Clause
from nlu.understanding.clauses.covers import Covers
from nlu.understanding.clauses.survey import Surveyor, TypeIndex
from nlu.understanding.clauses.wording import Delexicaliser, joined
from nlu.understanding.context import Context
from nlu.understanding.domain import Example, Table, Task
from nlu.understanding.examples.profiles import SlotProfile, TaskProfile
from nlu.understanding.examples.wordings import Detail, Wording
from nlu.understanding.tables.columns import TableProfile
from nlu.values.base import ValueType
from nlu.values.things import Things
from nlu.words.lattice import Lattice
from nlu.words.mentions import Source
from nlu.words.vocabulary import Vocabulary
from nlu.world.grounding import StrangeError
from nlu.world.learning import learn_effects, learn_world
from nlu.world.things import Sentence, World

_TELL_THEM_APART = "Add a word that tells the two apart, or drop one."
_Types = Collection[ValueType]


class Learner:
    def __init__(self, vocabulary: Vocabulary, types: _Types, own_names: Sequence[str]) -> None:
        self._vocabulary, self._cues = vocabulary, vocabulary.cues
        self._language, self._lexicon = vocabulary.language, vocabulary.language.lexicon
        # Of all values, only names are read in examples: "the top floor" stays a wording.
        names = TypeIndex([each for each in types if each.kind == "listed"], ())
        self._survey = Surveyor(self._language, names, Context(datetime.min)).survey
        self.delexicaliser = Delexicaliser(self._language, types)
        self.warnings: list[Mistake] = []
        for each in types:
            for noun in each.nouns:
                vocabulary.learn(noun, "N")
            vocabulary.learn_as_nouns(each.nouns if each.kind == "scale" else ())
            self._cues.takes_names |= each.typed is Source.UNLISTED
            self._cues.has_codes |= each.typed is Source.CODE
        for keys in (tuple(t.key for t in self._language.tokenizer(name)) for name in own_names):
            for key in keys:
                vocabulary.fixed_phrases[keys] = "CALL"
                vocabulary.learn(key)

    def learn_world(self, world: World, tasks: Iterable[Task]) -> None:
        for thing in world.things.values():
            for noun in thing.nouns:
                self._vocabulary.learn(noun, "N")
            for mark in thing.marks:
                self._vocabulary.learn(mark, "ADJ", "N")
        self._vocabulary.learn_as_nouns(world.nouns)
        learn_world(world, partial(self._statements, ()))
        for task in tasks:
            types = {name: slot.type for name, slot in task.slots.items()}
            samples = {n: each.members[0] for n, each in types.items() if isinstance(each, Things)}
            parse = partial(self._statements, samples)
            task.effects = list(learn_effects(world, task.makes, parse, samples))

    def _statements(self, slots: Iterable[str], sentence: Sentence) -> list[Node]:
        lattice = self._vocabulary.example_lattice(sentence.text, dict.fromkeys(slots, ("name",)))
        skipped, phrases = self._parse(lattice)
        graphs = [graph for graph in self._adopt(phrases) if graph.head != "AND"]
        if skipped or not all(graph.has("mood", "statement") for graph in graphs):
            raise StrangeError
        return graphs

    def learn_table(self, table: Table) -> TableProfile:
        profile = TableProfile(table, self._vocabulary.heads, self._language)
        for column in () if table.location else profile.columns.values():
            if not column.is_measure:
                self._cues.before_title |= column.nouns | column.prepositions | column.after_verbs
            for noun in column.nouns | (profile.nouns if column is profile.key else set()):
                self._cues.labels.setdefault(noun, set()).add(column.type.name)
            self._vocabulary.learn_as_nouns(column.nouns - column.verbs)
            self._cues.title_nouns |= profile.nouns | profile.key.nouns
        return profile

    def learn_task(self, task: Task, tables: list[TableProfile], most_parsed: int) -> TaskProfile:
        """Parsing is what takes time, so without slots to find, only some examples are parsed."""
        profile, heads = TaskProfile(task, self._language, tables), self._vocabulary.heads
        for slot in profile.slots.values():
            self._learn_nouns(slot, profile)
        for table in tables:
            if any(slot.type is table.key.type for slot in task.slots.values()) and not task.search:
                profile.row_nouns |= table.nouns
            profile.know(chain(profile.row_nouns, *map(heads, table.table.words)))
        for name, words in task.details.items():
            profile.details[name] = self._detail([name, *words], profile)
        for words in filter(None, map(heads, task.topic)):
            profile.add_topic(words)
        for slot in profile.slots.values():
            self._learn_signs(slot, profile)
        step = 1 if task.slots else ceil(len(task.examples) / most_parsed)
        for at, example in enumerate(task.examples):
            if at % step == 0:
                self._learn_example(example, profile)
            else:
                profile.wordings.append(self.delexicaliser.of_text(example.text))
                profile.vocabulary.update(profile.wordings[-1])
        for slot in profile.slots.values():
            slot.twins = [each for each in profile.slots_in_order if each.type is slot.type]
        profile.know(profile.concepts.looking if profile.only_looks else ())
        titles = [task.name, task.about] if task.takes_fragments else []  # a transition has none
        profile.wordings += filter(None, map(self.delexicaliser.of_text, (*task.topic, *titles)))
        return profile

    def _learn_nouns(self, slot: SlotProfile, profile: TaskProfile) -> None:
        built_in = profile.concepts.nouns.get(slot.type.kind, [])
        phrases = [slot.name, *slot.words, *slot.type.nouns, *built_in]
        for noun, *qualifiers in filter(None, map(self._vocabulary.heads, phrases)):
            slot.nouns.add(noun)
            slot.qualifiers.update(qualifiers)
        slot.nouns |= profile.table.columns[slot.name].nouns if profile.table else set()
        profile.know(slot.nouns | slot.qualifiers)
        if slot.type.typed is Source.TEXT:
            self._cues.text_nouns |= slot.nouns
        elif slot.type.takes_phrases:
            self._cues.phrase_nouns |= slot.nouns

    def _detail(self, phrases: Sequence[str], profile: TaskProfile) -> Detail:
        wordings = [Wording(phrase, self._language) for phrase in phrases]
        heads, concepts = list(filter(None, map(self._vocabulary.heads, phrases))), profile.concepts
        is_light = concepts.is_light
        profile.know(chain(*heads))
        ranks = ((w, at, n) for w, nouns in concepts.asked_by.items() for at, n in enumerate(nouns))
        asked_by = {w: at for w, at, n in reversed([*ranks]) if any(n == each[0] for each in heads)}
        kindred = [{k, *rest} for h, *rest in heads for k in profile.kin(h) if not is_light(k)]
        directions = np.array([load_vectors().of_words(each.keys) for each in wordings])
        return Detail(wordings, kindred, directions, asked_by)

    def _learn_signs(self, slot: SlotProfile, profile: TaskProfile) -> None:
        """From "arrive at {when}" the verb, and from "by {when}" the preposition."""
        for value, example in ((v, e) for v, each in slot.implied_by.items() for e in each):
            if "{" not in example.text:
                slot.wordings.append((value, Wording(example.text, self._language)))
            for clause in self._clauses(example, profile)[0]:
                words = {site.head for site in clause.words} - {FRAGMENT, *PEOPLE}
                roles = {site.role for site in clause.fillers if not words}
                names = (s.mention for s in clause.fillers if s.mention and not s.listed)
                if last := max(names, key=lambda name: name.start, default=None):
                    slot.signs.append((value, last.text, words | roles))
                profile.know(words)

    def _learn_example(self, example: Example, profile: TaskProfile) -> None:
        clauses, wording, fixed = self._clauses(example, profile)
        profile.wordings.append(wording)
        # Beside other words, "please" and "hello" are mere manners.
        substantial = [each for each in clauses if each.root.edges or not each.root.head.isupper()]
        for clause in substantial or clauses:
            move = self._language.acts.rewrite_root(clause.root).head
            profile.is_cancellation |= move == "CANCEL"
            # A mere piece of an example must not ask for the task: not "alarm" for "nix my alarm".
            says_little = not clause.fillers and all(map(profile.concepts.is_light, clause.heads))
            is_a_piece = says_little and len(substantial) > 1
            if any(each.root.head == fixed for each in clauses):
                is_a_piece = clause.root.head != fixed
            profile.add_example(clause, example, is_a_pattern=not is_a_piece)
            self._vocabulary.learn_as_nouns(s.head for s in clause.words if s.node.child("count"))

    def _clauses(self, example: Example, profile: TaskProfile) -> tuple[list[Clause], Words, str]:
        """Also its wording and, if it has no parse, the head of its longest fixed phrase."""
        types, fixed = {name: slot.type for name, slot in profile.slots.items()}, ""
        kinds = {name: self._placeholders(kind) for name, kind in types.items()}
        lattice = self._vocabulary.example_lattice(example.text, kinds)
        self._note_cues([t.key for t in lattice.tokens if not t.is_punctuation], profile)
        skipped, phrases = self._parse(lattice)
        edges = [edge for phrase in phrases for edge in phrase.edges]
        wording = joined(self.delexicaliser.by_position(lattice, edges, types))
        if skipped or _falls_apart(phrases):
            at = [*skipped, *(phrase.start for phrase in phrases[1:]), 0][0]
            fixed = self._fix_phrases(lattice, example, lattice.tokens[at].text)
            _, phrases = self._parse(self._vocabulary.example_lattice(example.text, kinds))
        entries = (edge.entry for phrase in phrases for edge in phrase.edges if edge.entry)
        profile.vocabulary |= {each.head for each in entries if each.analysis}  # before rewriting
        return [self._survey(Clause(g, g)) for g in self._adopt(phrases)], wording, fixed

    def _parse(self, lattice: Lattice) -> tuple[list[int], list[AnalysedPhrase]]:
        cover, phrases = next(Covers(self._language, lattice).analysed())
        return list(filter(lattice.is_word, cover.skipped)), phrases

    def _adopt(self, phrases: Sequence[AnalysedPhrase]) -> list[Node]:
        """Makes their words the domain's own, and gives the graphs of their clauses."""
        for entry in (edge.entry for phrase in phrases for edge in phrase.edges):
            if entry and entry.analysis:
                self._vocabulary.learn(entry.analysis.lemma, entry.part_of_speech)
        return [g for phrase in phrases for g in split_clauses(phrase.graph, self._language)]

    def _placeholders(self, kind: ValueType) -> list[str]:
        """A slot can stand where its values can: "turn {state} the light", "anything {size}"."""
        kinds, particle = list(kind.placeholders), self._lexicon.placeholders.get("particle")
        entries = [self._lexicon.listed(each.values[:1]) for each in kind.words().values()]
        symbols = [{entry.symbol for entry in each} for each in entries]
        if particle and symbols and particle.symbol in set.intersection(*symbols):
            kinds.append("particle")
        return kinds + ["adjective"] * bool(kind.names and kind.names.are_adjectives)

    def _fix_phrases(self, lattice: Lattice, example: Example, obstacle: str) -> str:
        runs = sorted(self._runs_of_words(lattice, example), key=len, reverse=True)
        for keys in (keys for keys in runs if len(keys) > 1 or keys is runs[0]):
            self._vocabulary.fixed_phrases[keys] = re.sub(r"\W", "", "_".join(keys))
        cause = f'the grammar cannot analyse "{example.text}" at "{obstacle}"'
        main = " ".join(runs[0]) if runs else ""
        rest = main and f' As it is, only the fixed phrase "{main}" is understood.'
        if all(each.place != example.place for each in self.warnings):
            self.warnings.append(Mistake(example.place, cause, f"Put it more plainly.{rest}"))
        return self._vocabulary.fixed_phrases[runs[0]] if runs else ""

    def _runs_of_words(self, lattice: Lattice, example: Example) -> Iterator[tuple[str, ...]]:
        """What stands between an example's slots and punctuation marks."""
        is_function_word, text = self._lexicon.is_function_word, example.text.lower()
        runs = groupby(lattice.tokens, lambda t: t.key.startswith("{") or t.is_punctuation)
        for keys in ([token.key for token in run] for is_gap, run in runs if not is_gap):
            if f"{keys[-1]} {{" in text and is_function_word(keys[-1]):
                keys.pop()  # a preposition stays with its slot, to tell that slot from others
            if len(keys) > 1 or (keys and not is_function_word(keys[0])):
                yield tuple(keys)

    def _note_cues(self, keys: Sequence[str], profile: TaskProfile) -> None:
        cues, lexicon, padded = self._cues, self._lexicon, ["", *keys, ""]
        for at, (before, key, after) in enumerate(zip(padded, keys, padded[2:], strict=False)):
            if not (key.startswith("{") and (slot := profile.slots.get(key[1:-1]))):
                continue
            slot.cues.add(before)
            if after.isalpha() and not lexicon.is_function_word(after):
                slot.followers.update(lexicon.lemmas(after))
            if before and slot.type.typed is Source.TEXT:
                cues.before_text.add(before)
                cues.after_text.add(after)
                cues.value_after_text |= bool(profile.slots_of("when")) or after.startswith("{")
            elif before and profile.table:
                cues.before_title.add(before)
            elif before and (slot.type.kind == "name" or slot.type.is_proper):
                cues.before_name.add(before)
            elif before and slot.type.takes_phrases:
                # In "move my {event}", it is "move" that announces the phrase.
                plain = [k for k in keys[:at] if not lexicon.is_determiner(k)]
                joints = (",", self._language.orthography.joining[0]) if slot.is_list else ()
                cues.before_phrase |= {before, *plain[-1:], *joints}


def _falls_apart(phrases: Sequence[AnalysedPhrase]) -> bool:
    """A negation stands alone, or two phrases that both say something meet without a pause."""
    saying = [phrase for phrase in phrases if phrase.graph.edges]
    seconds = (second for first, second in pairwise(saying) if first.end == second.start)
    runs_on = any(each.graph.head != FRAGMENT or each.end > each.start + 1 for each in seconds)
    return runs_on or any(phrase.graph.head == "NOT" for phrase in phrases)


def shared_examples(profiles: Iterable[TaskProfile]) -> Iterator[Mistake]:
    """Examples that mean the same in two tasks which can be heard at the same time."""
    meanings = {p: {e.signature(): e.example for e in p.patterns if e.words} for p in profiles}
    for (one, mine), (other, theirs) in combinations(meanings.items(), 2):
        are_apart = one.task.group and other.task.group and one.task.group != other.task.group
        for meaning, first in () if are_apart else mine.items():
            if first and (second := theirs.get(meaning)):
                where = f"on line {first.place.line}"
                cause = f'"{second.text}" means the same as "{first.text}" {where}'
                yield Mistake(second.place, cause, _TELL_THEM_APART)
