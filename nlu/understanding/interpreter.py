"""The one way from text to acts.

chart → covers → clauses → candidates → features → one score → the best, and how sure
"""

import logging
from collections.abc import Iterable, Sequence
from functools import partial

from nlu.garbage import collector_paused
from nlu.language import load_language
from nlu.mistakes import LimitError, Mistake
from nlu.similarity.topics import Embedder
from nlu.understanding.acts.reader import acts_of
from nlu.understanding.candidates.constraints import is_admissible, leaves_nothing_open
from nlu.understanding.clauses.analysis import analyse_each
from nlu.understanding.clauses.covers import Covers
from nlu.understanding.clauses.splitting import Splitter
from nlu.understanding.clauses.survey import Surveyor
from nlu.understanding.context import Context
from nlu.understanding.domain import Table, Task
from nlu.understanding.examples.learning import Learner, shared_examples
from nlu.understanding.examples.wildcards import Wildcards
from nlu.understanding.reading import Reading
from nlu.understanding.scoring.confidence import Ranking, Verdict
from nlu.understanding.scoring.model import Beam, Model, load_weights
from nlu.understanding.scoring.options import Options
from nlu.understanding.scoring.search import BeamSearch
from nlu.values.base import ValueType
from nlu.words.lattice import Lattice
from nlu.words.mentions import Source
from nlu.words.vocabulary import Vocabulary
from nlu.world.things import World

_log = logging.getLogger("uptake")


class Interpreter:
    """Keeps nothing from one utterance to the next, so any number of conversations can share it."""

    def __init__(
        self,
        language: str,
        types: Iterable[ValueType],
        tasks: Sequence[Task],
        tables: Sequence[Table] = (),
        own_names: Sequence[str] = (),
        world: World | None = None,
        encoder: Embedder | None = None,
    ) -> None:
        self._wildcards = Wildcards(
            load_language(language), [t for t in tasks if t.rank is not None]
        )
        self._language, self._tasks = self._wildcards.language, [t for t in tasks if t.rank is None]
        self._surveyor = Surveyor(types, tables)
        names = {name: each.names for name, each in self._surveyor.types.items() if each.names}
        self._vocabulary = Vocabulary(self._language, names)
        self._learner = Learner(self._vocabulary, self._surveyor)
        self.repertoire = self._learner.learn(self._tasks, tables, own_names, world, encoder)
        self.model, self.beam = Model(load_weights(), self.repertoire.traits), Beam()
        if any(each.are_titles and each.is_crowded for each in names.values()):
            self._vocabulary.speller.prepare()  # or the first slip would cost half a second

    @collector_paused()
    def understand(self, text: str, context: Context) -> Reading:
        try:
            lattice = self.lattice(text, context)
            ranking = self.rank(lattice, context)
            verdict = ranking.verdict(context, self.repertoire.traits)
            reading = self.read(text, lattice, context, verdict, ranking)
            return self._wildcards.reading(reading, context) or reading
        except LimitError:
            raise
        except Exception as error:  # a fault of ours must not end the user's conversation
            _log.exception("could not understand an utterance")
            return Reading(text, [], [], 0.0, Lattice([]), [], error=type(error).__name__)

    def lattice(self, text: str, context: Context) -> Lattice:
        return self._vocabulary.lattice(text, self._kind_of_answer(context))

    def rank(self, lattice: Lattice, context: Context) -> Ranking:
        """Reads cover after cover, until the best candidate so far leaves nothing to explain."""
        language, delexicaliser = self._language, self._learner.delexicaliser
        splitter = Splitter(language, self._tasks, delexicaliser, context, self._surveyor)
        options, ranking = Options(self.repertoire, context, self.model, self.beam), Ranking()
        wanted = [each for each in lattice.mentions.values() if self._surveyor.has_use_for(each)]
        covers = Covers(language.grammar.parser, lattice)
        for cover, phrases in analyse_each(
            covers.likeliest_first(wanted, ranking.names_in_use), lattice, language
        ):
            candidates = BeamSearch(splitter.parse(cover, phrases, lattice), options).candidates()
            ranking.add(each for each in candidates if is_admissible(each, lattice, context))
            if ranking.candidates and leaves_nothing_open(ranking.candidates[0], lattice, context):
                break
        return ranking

    def read(
        self, text: str, lattice: Lattice, context: Context, verdict: Verdict, ranking: Ranking
    ) -> Reading:
        candidate, parse = verdict.candidate, verdict.candidate.parse
        alignments = (role.alignment for role in candidate.roles)
        read = partial(self.read, text, lattice, context, ranking=ranking)
        return Reading(
            text,
            acts_of(verdict, context, self.repertoire),
            [lattice.tokens[at].text or lattice.tokens[at].key for at in parse.skipped],
            -candidate.score,
            lattice,
            parse.phrases,
            candidate.is_explained,
            [each.example for each in alignments if each and each.example],
            verdict.confidence,
            _others=lambda: map(read, ranking.runners_up(candidate)),
            _features=lambda: self.model.contributions(candidate.evidence()),
        )

    def words(self) -> list[str]:
        """What a speaker might type for this domain: its names and the words of its examples."""
        names = (name for each in self._vocabulary.names.values() for name in each.names)
        return sorted({*(name.spelling for name in names), *self._vocabulary.own_words})

    def warnings(self) -> list[Mistake]:
        """Examples that do not parse, and those that mean the same in two tasks."""
        return [*self._learner.warnings, *shared_examples(self.repertoire.profiles.values())]

    def _kind_of_answer(self, context: Context) -> Source | None:
        profile = self.repertoire.profiles.get(context.task or "")
        slots = (profile.task.slots.get(name) for name in context.asked()) if profile else ()
        kinds = [slot.type for slot in slots if slot]
        if any(kind.kind == "listed" and kind.takes_phrases for kind in kinds):
            return Source.LISTED
        return next((kind.typed for kind in kinds[:1] if kind.kind != "listed"), None)
