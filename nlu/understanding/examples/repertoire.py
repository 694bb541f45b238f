"""All that a domain can be asked for."""

from collections import Counter
from collections.abc import Collection, Sequence
from math import log
from typing import NamedTuple

from nlu.similarity.topics import Embedder, Topics
from nlu.understanding.context import Context
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.tables.columns import TableProfile
from nlu.words.vocabulary import Vocabulary

#: With so many tasks, most of what people say is meant for one of them.
_BROAD = 64
#: With so many wordings a task, a sentence that is like none of them is rarely meant for it.
_THOROUGH = 64


class Traits(NamedTuple):
    """What kind of domain it is. Each lies between 0 and 1."""

    many_tasks: float
    no_slots: float
    searches: float
    few_examples: float


class Repertoire:
    def __init__(
        self,
        vocabulary: Vocabulary,
        profiles: Sequence[TaskProfile],
        tables: Sequence[TableProfile],
        encoder: Embedder | None,
    ) -> None:
        language = vocabulary.language
        self.is_own_word, self.is_function_word = (
            vocabulary.is_own_word,
            language.lexicon.is_function_word,
        )
        self.concepts, self.tables = language.concepts, tables
        self.profiles = {each.task.name: each for each in profiles}
        self.topics = Topics(
            {each.task.name: each.wordings for each in profiles}, language.other_talk, encoder
        )
        count = len(profiles) or 1
        wordings = max(1.0, sum(len(each.wordings) for each in profiles) / count)
        self.traits = Traits(
            many_tasks=min(1.0, log(count) / log(_BROAD)),
            no_slots=float(not any(each.slots for each in profiles)),
            searches=float(any(each.table for each in profiles)),
            few_examples=max(0.0, 1 - log(wordings) / log(_THOROUGH)),
        )
        self.searches = [each for each in profiles if each.table]
        #: The task that only looks for a row, if there is one.
        self.finder = next((each for each in self.searches if each.task.only_finds), None)
        #: Those that values or details may call for on their own.
        self.takers = [p for p in profiles if p.task.takes_fragments and (p.slots or p.details)]
        self._by_word: dict[str, list[str]] = {}
        for profile in profiles:
            for head in profile.telling_words():
                self._by_word.setdefault(head, []).append(profile.task.name)

    def at_hand(self, context: Context) -> TaskProfile | None:
        """The task that is open or just finished, or else the one whose slots the prompt has."""
        if context.task or not context.prompt:
            return self.profiles.get(context.task or "")
        slots = {*context.asked(), *context.proposed()}
        return next((each for each in self.profiles.values() if slots & each.slots.keys()), None)

    def overlapping(self, heads: Collection[str]) -> list[str]:
        """The tasks whose examples have some of these words. Rare words count most."""
        shares: Counter[str] = Counter()
        for tasks in (self._by_word.get(head, ()) for head in sorted(heads)):
            shares.update(dict.fromkeys(tasks, _BROAD**2 // (len(tasks) or 1)))
        return [name for name, _ in shares.most_common()]
