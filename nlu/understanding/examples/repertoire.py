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
_Tasks = Sequence[TaskProfile]
_Tables = Sequence[TableProfile]


class Traits(NamedTuple):
    """What kind of domain it is. Each lies between 0 and 1."""

    many_tasks: float
    no_slots: float
    searches: float
    few_examples: float


class Repertoire:
    def __init__(
        self, vocabulary: Vocabulary, profiles: _Tasks, tables: _Tables, encoder: Embedder | None
    ) -> None:
        self.vocabulary, self.tables = vocabulary, tables
        self.profiles = {each.name: each for each in profiles}
        wordings = {each.name: each.wordings for each in profiles}
        self.topics = Topics(wordings, vocabulary.language.other_talk, encoder)
        mean = max(1.0, sum(map(len, wordings.values())) / (count := len(profiles) or 1))
        self.traits = Traits(
            many_tasks=min(1.0, log(count) / log(_BROAD)),
            no_slots=float(not any(each.slots for each in profiles)),
            searches=float(any(each.table for each in profiles)),
            few_examples=max(0.0, 1 - log(mean) / log(_THOROUGH)),
        )
        #: The task that only looks for a row, if there is one.
        self.finder = next((each for each in profiles if each.table and each.task.only_finds), None)
        #: Those that values or details may call for on their own.
        self.takers = [p for p in profiles if p.task.takes_fragments and (p.slots or p.details)]
        self._by_word: dict[str, list[str]] = {}
        for profile in profiles:
            for head in profile.by_word:
                self._by_word.setdefault(head, []).append(profile.name)

    def at_hand(self, context: Context) -> TaskProfile | None:
        """The task that is open or just finished, or else the one whose slots the prompt has."""
        if context.task or not context.prompt:
            return self.profiles.get(context.task or "")
        slots = {*context.asked(), *context.proposed()}
        return next((each for each in self.profiles.values() if slots & each.slots.keys()), None)

    def overlapping(self, heads: Collection[str]) -> list[str]:
        """The tasks whose examples have some of these words. Rare words count most."""
        shares: Counter[str] = Counter()
        for tasks in filter(None, map(self._by_word.get, sorted(heads))):
            shares.update(dict.fromkeys(tasks, _BROAD**2 // len(tasks)))
        return [name for name, _ in shares.most_common()]
