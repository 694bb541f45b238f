"""Questions about the rows of a table."""

from collections.abc import Collection, Sequence
from typing import Any

from nlu.meaning.concepts import Concepts
from nlu.understanding.acts import Act, Context
from nlu.understanding.clauses import Clause
from nlu.understanding.domain import Table
from nlu.understanding.survey import Site, mention_at
from nlu.words.mentions import Source


class TableProfile:
    def __init__(self, table: Table, words: Collection[str], concepts: Concepts) -> None:
        self.table, self._concepts = table, concepts
        self._columns_by_noun = {
            noun: column for column, kind in table.columns.items() for noun in kind.nouns
        }
        self._vocabulary = {kin for word in words for kin in concepts.kin(word)} | {
            *self._columns_by_noun
        }

    def read(self, clause: Clause, context: Context) -> Act | None:
        """A `query` for one column's values, a `count` of rows, or a `verify` that there is one."""
        survey, table = clause.survey, self.table
        earlier = context.last("answer")
        is_follow_up = bool(earlier and earlier.table == table.name) and self._is_elliptical(clause)
        is_request_to_know = survey.root.head == "KNOW"
        is_check = survey.mood == "statement" and clause.has_question_mark
        if not (survey.is_question or is_follow_up or is_request_to_know or is_check):
            return None
        if survey.is_past or (survey.root.head == "be" and survey.root.has("agent", "USER")):
            return None
        wanted, excluded = self._conditions(clause)
        column = self._column_asked_for(clause, wanted)
        foreign = [site for site in survey.words if self._is_foreign(site)]
        if not wanted and not excluded:
            return self._unknown_name(clause, column, foreign)
        is_about_place = column == table.location and table.key in wanted
        if foreign and not (
            is_about_place and all(site.role not in ("", "quality") for site in foreign)
        ):
            return None
        if "HOW_MANY" in survey.heads:
            return Act("count", table=table.name, values=wanted, excluded=excluded or None)
        if survey.mood == "whether" or (is_check and not survey.is_question):
            return Act("verify", table=table.name, values=wanted, excluded=excluded or None)
        if column is None and survey.heads & {"WHEN", "why", "how"} and not is_request_to_know:
            return None
        if column is None or column in wanted:
            column = next((name for name in table.columns if name not in wanted), table.key)
        return Act("query", table=table.name, slot=column, values=wanted, excluded=excluded or None)

    def _is_elliptical(self, clause: Clause) -> bool:
        goes_on = "AND" in clause.after or "suggested" in clause.survey.heads
        return (
            clause.survey.mood == "fragment"
            and (goes_on or clause.has_question_mark)
            and not clause.corrects
        )

    def _conditions(self, clause: Clause) -> tuple[dict[str, list[Any]], dict[str, list[Any]]]:
        wanted: dict[str, list[Any]] = {}
        excluded: dict[str, list[Any]] = {}
        columns = {kind: column for column, kind in self.table.columns.items()}
        for candidate in clause.survey.candidates:
            site = candidate.site
            readings = [found for found in candidate.readings if found.type in columns]
            if readings and readings[0].is_implied:  # a subject is a row, "there" is a place
                is_row = site.role == "agent"
                readings = [f for f in readings if (columns[f.type] == self.table.key) == is_row]
            for found in readings[:1]:
                is_placed = site.role in ("on", "at", "in", "agent", "theme") and not site.host
                if found.is_evident or is_placed:
                    is_excluded = site.is_negated and clause.survey.mood != "whether"
                    (excluded if is_excluded else wanted).setdefault(
                        columns[found.type], []
                    ).extend(found.values)
        return wanted, excluded

    def _column_asked_for(self, clause: Clause, given: Collection[str]) -> str | None:
        for site in clause.survey.words:
            if site.node.head == "WHERE" and self.table.location:
                return self.table.location
            if (column := self._columns_by_noun.get(site.node.head)) and column not in given:
                return column
        return self.table.key if clause.survey.heads & {"WHO", "WHAT"} else None

    def _unknown_name(
        self, clause: Clause, column: str | None, foreign: Sequence[Site]
    ) -> Act | None:
        """For "where is the pool?", when the table has no pool."""
        survey = clause.survey
        is_existential = survey.mood == "whether" and survey.root.has("agent", "THERE")
        sites = [c.site for c in survey.candidates if mention_at(c.site, Source.UNLISTED)] + list(
            foreign
        )
        subjects = [s for s in sites if s.role == ("theme" if is_existential else "agent")]
        is_located = bool(self.table.location) and (column == self.table.location or is_existential)
        if subjects and is_located and not any(site.node is survey.root for site in foreign):
            return Act("unknown", table=self.table.name, value=clause.wording_of(subjects[0]))
        return None

    def _is_foreign(self, site: Site) -> bool:
        return site.node.head not in self._vocabulary and not self._concepts.is_light(
            site.node.head
        )
