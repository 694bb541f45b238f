"""What "it", "that album" and "the second" mean: the latest things of that sort."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from nlu.caching import cached_property
from nlu.queries.conditions import ROW, Condition, Is, Spoken, columns_in, from_data
from nlu.understanding.tables.columns import ColumnProfile, TableProfile

_MOST_VALUES = 50
#: A person who is named in an answer is spoken of just before the row that the question was about.
_RECENT = 2


class Referents:
    def __init__(self, table: TableProfile, spoken: Sequence[Any]) -> None:
        self._table, self._data = table, spoken

    def _spoken(self) -> Iterator[Spoken]:
        """Without what is about a column that the table has lost since it was said."""
        table, spoken = self._table.table, map(from_data, self._data)
        own = (each for each in spoken if each.table == table.name)
        return (each for each in own if table.columns.keys() >= set(columns_in(each.whole)))

    @cached_property
    def _recent(self) -> list[Spoken]:
        return list(islice(self._spoken(), _RECENT))

    def latest(self) -> Spoken | None:
        """For "it": not a person, a number or a category, if there is anything else."""
        things = (each for each in self._recent if self._is_a_thing(each.sort))
        return next(things, None) or next(iter(self._recent), None)

    def several(self) -> Spoken | None:
        """For "them", "the second" and "the older one"."""
        return next((each for each in self._spoken() if len(each.items) > 1), None)

    def ranked(self, position: int) -> Condition | None:
        """From 1, or from -1 at the end."""
        spoken = self.several()
        if spoken is None or not 0 < abs(position) <= len(spoken.items):
            return None
        return spoken.items[position - (position > 0)]

    def values(self, column: ColumnProfile) -> Is | None:
        """For "that album": the one that was named, or else that of the rows spoken of."""
        own = (each for each in self._recent if each.sort == column.name)
        spoken, database = next(iter([*own, *self._recent]), None), self._table.table.database
        if spoken is None:
            return None
        values = database.values(column.name, database.select(spoken.whole))
        return Is(column.name, tuple(islice(values, _MOST_VALUES)))

    def person(self, column: ColumnProfile | None) -> Is | None:
        """For "he": who was named as a composer may now be asked about as an artist."""
        people = [each for each in self._table.columns.values() if each.is_personal]
        sorts = [each.sort for each in self._recent]
        named = next((each for each in people if each.name in sorts), None)
        source = named or column or next(iter(people), None)
        who = self.values(source) if source else None
        meant = Is(column.name, who.values) if who and column else None
        return meant if meant and self._table.table.database.select(meant) else who

    def _is_a_thing(self, sort: str) -> bool:
        column = self._table.columns.get(sort)
        is_other = column is None or column.is_personal or column.is_measure or column.is_adjective
        return sort == ROW or not is_other
