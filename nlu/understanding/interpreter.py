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
from nlu.understanding.candidates.candidate import Candidate
from nlu.understanding.candidates.constraints import is_admissible
from nlu.understanding.clauses.covers import Covers
from nlu.understanding.clauses.splitting import Splitter
from nlu.understanding.clauses.survey import TypeIndex
from nlu.understanding.context import Context
from nlu.understanding.domain import Table, Task
from nlu.understanding.examples.learning import Learner, shared_examples
from nlu.understanding.examples.repertoire import Repertoire
from nlu.understanding.examples.wildcards import Wildcards
from nlu.understanding.reading import Reading
from nlu.understanding.scoring.confidence import Ranking, Verdict
from nlu.understanding.scoring.model import Beam, Model, read_weights
from nlu.understanding.scoring.options import Options
from nlu.understanding.scoring.search import BeamSearch, leaves_nothing_open
from nlu.values.base import ValueType
from nlu.words.lattice import Lattice
from nlu.words.mentions import Mention, Source
from nlu.words.vocabulary import Vocabulary
from nlu.world.things import World

_log = logging.getLogger("uptake")
#: So many examples are parsed for all tasks without slots together. The rest serve similarity.
_MOST_PARSED = 640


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
        self._wildcards = Wildcards(load_language(language), tasks)
        self._language, tasks = self._wildcards.language, [t for t in tasks if t.rank is None]
        index = TypeIndex(types, tables)
        names = {name: each.names for name, each in index.types.items() if each.names}
        self._vocabulary = Vocabulary(self._language, names)
        self._learner = learner = Learner(self._vocabulary, index.types.values(), own_names)
        if world:
            learner.learn_world(world, tasks)
        columns = [learner.learn_table(table) for table in tables]
        share = max(3, _MOST_PARSED // (sum(not task.slots for task in tasks) or 1))
        profiles = [learner.learn_task(task, columns, share) for task in tasks]
        self.repertoire = Repertoire(self._vocabulary, profiles, columns, encoder)
        self.model, self.beam = Model(read_weights(), self.repertoire.traits), Beam()
        self._splitter = partial(Splitter, self._language, tasks, index, learner.delexicaliser)
        self._typed = {each.typed for each in index.types.values()}
        if any(each.are_titles and each.is_crowded for each in names.values()):
            self._vocabulary.speller.prepare()  # or the first slip would cost half a second

    @collector_paused()
    def understand(self, text: str, context: Context) -> Reading:
        try:
            ranking = self.rank(text, context)
            verdict = ranking.verdict(context, self.repertoire.traits.many_tasks)
            return self._wildcards.reading(self.read(text, context, ranking, verdict), context)
        except LimitError:
            raise
        except Exception as error:  # a fault of ours must not end the user's conversation
            _log.exception("could not understand an utterance")
            return Reading(text, [], [], 0.0, Lattice([]), [], error=type(error).__name__)

    def rank(self, text: str, context: Context) -> Ranking:
        """Reads cover after cover, until the best candidate so far leaves nothing to explain."""
        lattice = self._vocabulary.lattice(text, self._kind_of_answer(context))
        wanted = [m for m in lattice.mentions.values() if m.values or m.source in self._typed]
        options = Options(self.repertoire, context, self.model, self.beam)
        splitter, found, in_use = self._splitter(context), list[Candidate](), list[Mention]()
        for cover, phrases in Covers(self._language, lattice).analysed(wanted, in_use):
            candidates = BeamSearch(splitter.parse(cover, phrases, lattice), options).candidates()
            found += (each for each in candidates if is_admissible(each, context))
            if best := max(found, key=lambda each: each.score, default=None):
                if leaves_nothing_open(best, context):
                    break
                in_use[:] = filter(None, (each.site.mention for each in best.fillings))
        return Ranking(found)

    def read(self, text: str, context: Context, ranking: Ranking, verdict: Verdict) -> Reading:
        candidate, parse = verdict.candidate, verdict.candidate.parse
        skipped = (parse.lattice.tokens[at] for at in parse.skipped)
        read = partial(self.read, text, context, ranking)
        return Reading(
            text,
            acts_of(verdict, context, self.repertoire),
            [token.text or token.key for token in skipped],
            -candidate.score,
            parse.lattice,
            parse.phrases,
            candidate.is_explained,
            [p.example for r in candidate.roles if (p := r.alignment.pattern) and p.example],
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
        slots = task.slots if (task := self.repertoire.profiles.get(context.task or "")) else {}
        kinds = [slots[name].type for name in context.asked() if name in slots]
        if any(kind.kind == "listed" and kind.takes_phrases for kind in kinds):
            return Source.LISTED
        return next((kind.typed for kind in kinds[:1] if kind.kind != "listed"), None)
