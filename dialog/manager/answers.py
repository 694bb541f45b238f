"""Answers questions about a domain's tables. A no comes with the facts that make it one."""

from collections.abc import Sequence
from itertools import islice
from typing import Any

from dialog.domain.model import Table, Type
from dialog.manager.exchange import Exchange
from dialog.manager.listing import ITEMS_AT_A_TIME, Listing
from dialog.replies.rows import RowWording
from nlu.queries import conditions as c
from nlu.queries.relaxation import Compromise, relax
from nlu.understanding.context import Act
from nlu.values.scale import Scale

_MOST_EXCEPTIONS = 3


def answer_question(turn: Exchange) -> None:
    (question,) = turn.move.acts
    table = turn.domain.tables[question.table or ""]
    turn.acts.append(Act("answer", table=question.table, value=question.act, query=question.query))
    turn.talk.listing = None
    if question.act == "unknown":
        turn.say_built_in("unknown", words=question.value)
        return
    for column, values in (question.values or {}).items():
        for reason in filter(
            None, (impossible(turn, table.types[column], each) for each in values)
        ):
            turn.say(reason)
            return
    answer, query = _Answer(turn, table), c.from_data(question.query)
    {"query": answer.tell, "count": answer.count, "verify": answer.verify}[question.act](query)


def tell_more(turn: Exchange) -> None:
    assert turn.talk.listing
    table, query, told = turn.talk.listing
    turn.acts.append(Act("answer", table=table, value="query", query=query))
    Listing(turn, turn.domain.tables[table]).tell(c.from_data(query), told)


def state_places(turn: Exchange, names: Sequence[str]) -> None:
    """Say where these are."""
    for table in turn.domain.tables.values():
        condition = c.Is(table.data.key, tuple(names))
        if table.data.location and table.data.database.select(condition):
            Listing(turn, table).tell(c.Query(c.Things(), condition, (table.data.location,)))


def impossible(turn: Exchange, kind: Type, value: Any) -> str:
    """The reply to a point that is off its scale; otherwise empty."""
    scale = kind.reader
    if not isinstance(scale, Scale) or scale.lowest <= value <= scale.highest:
        return ""
    names = {scale.name: value, "lowest": scale.lowest, "highest": scale.highest}
    if kind.out_of_range:
        return turn.render.reply(kind.out_of_range, names, dict.fromkeys(names, kind))
    return turn.render.text(turn.domain.replies["out_of_range"], names, dict.fromkeys(names, kind))


def by_importance(table: Table, wishes: Sequence[c.Condition]) -> list[c.Condition]:
    """The wish that is given up first comes first. The earlier a column, the more it matters."""
    columns = list(table.data.columns)
    return sorted(wishes, key=lambda wish: -min(map(columns.index, c.columns_in(wish)), default=0))


def say_what_is_lacking(turn: Exchange, table: Table, compromise: Compromise) -> None:
    words, key = RowWording(table, turn.render), table.data.key
    kept, dropped = compromise.kept, compromise.dropped
    missing = next((w for w in dropped if isinstance(w, c.Is) and w.column == key), None)
    if missing and not table.data.database.select(missing):
        turn.say_built_in("unknown", words=words.value(key, list(missing.values), "or"))
    elif compromise.nearest and any(_names_a_row(table, wish) for wish in kept):
        for column in dict.fromkeys(name for wish in dropped for name in c.columns_in(wish)):
            turn.say(words.fact(compromise.nearest, column))
    elif kept:
        unmet = " ".join(words.wishes(dropped))
        turn.say_built_in("only_others", things=words.things(kept), wish=unmet)
    else:
        turn.say_built_in("no_such_things", things=words.things(dropped))
        column, database = next(c.columns_in(c.all_of(dropped)), key), table.data.database
        if table.data.columns[column].is_adjective and table.types[column].reader.names:
            kinds = list(islice(database.values(column, database.everything), _MOST_EXCEPTIONS))
            turn.say(
                turn.render.built_in("only_these", values=words.value(column, kinds, "or"))
                * bool(kinds)
            )


def _names_a_row(table: Table, wish: c.Condition) -> bool:
    return isinstance(wish, c.Is) and wish.column == table.data.key


class _Answer:
    def __init__(self, turn: Exchange, table: Table) -> None:
        self._turn, self._table, self._database = turn, table, table.data.database
        self._listing, self._key = Listing(turn, table), table.data.key

    def tell(self, query: c.Query) -> None:
        parts = c.conjuncts(query.condition)
        wishes = [p for p in parts if not (isinstance(p, c.Not) and self._key in c.columns_in(p))]
        if self._database.select(query.condition):
            self._listing.tell(query)
        elif self._database.select(c.all_of(wishes)):  # "what else did she write?"
            self._turn.say_built_in("no_more")
        else:
            self._explain(query.condition)

    def count(self, query: c.Query) -> None:
        count = self._database.count(query.subject.sort, self._database.select(query.condition))
        if not count:
            self._explain(query.condition)
        elif count <= ITEMS_AT_A_TIME and not self._table.states_rows:
            self._listing.tell(query, count=count)
        else:
            self._turn.say_built_in("answer_count", count=count)
            if self._table.states_rows:
                self._listing.tell(query)
            else:
                self._turn.talk.listing = [self._table.data.name, c.to_data(query), 0]
                self._listing.note([], query.condition)

    def verify(self, query: c.Query) -> None:
        turn, subject, tally = self._turn, query.subject, self._database.tally(query)
        is_existential = subject.quantifier not in ("every", "most", "few", c.ONLY)
        if not tally.restriction and not is_existential:  # "every song by her" when there is none
            self._explain(subject.condition)
            return
        is_true = tally.satisfies(subject.quantifier)
        turn.say_built_in("answer_yes" if is_true else "answer_no")
        compared = tuple(dict.fromkeys(c.columns_in(query.predicate)))
        if subject.quantifier == c.SOME or (
            tally.restriction == 1 and not is_existential and subject.sort == c.ROW
        ):
            self._show_instances(query, compared, is_true)
        elif (
            subject.quantifier == "every" and 0 < tally.restriction - tally.both <= _MOST_EXCEPTIONS
        ):
            self._show_exceptions(query, compared)
        elif subject.quantifier == c.ONLY and tally.both:
            others = c.Not(subject.condition) if not is_true else c.ANYTHING
            columns = tuple(dict.fromkeys(c.columns_in(subject.condition)))
            self._listing.tell(c.Query(c.Things(), c.all_of([query.predicate, others]), columns))
        elif subject.quantifier in ("every", "most", "few") and tally.restriction > 1:
            whole = "answer_both" if tally.both == 2 else "answer_all"
            share = {0: "answer_no_share", tally.restriction: whole}.get(tally.both, "answer_share")
            turn.say_built_in(share, count=tally.both, total=tally.restriction)
            self._listing.note([], subject.condition)
        elif subject.quantifier == "no" and is_true:
            turn.say_built_in("answer_none_is")
        else:
            self.count(c.Query(subject, query.predicate, (subject.sort or self._key,)))

    def _show_instances(self, query: c.Query, compared: tuple[str, ...], is_true: bool) -> None:
        subject = query.subject
        rows = self._database.select(subject.condition)
        is_singled_out = self._key in c.columns_in(subject.condition) or any(
            isinstance(part, c.Extreme) for part in c.conjuncts(subject.condition)
        )
        if rows and (is_singled_out or subject.quantifier != c.SOME):
            is_narrowed = is_true and not self._table.states_rows
            about = query.condition if is_narrowed else subject.condition
            about = about if self._database.select(about) else subject.condition
            self._listing.tell(c.Query(c.Things(), about, compared))
        else:
            self.tell(c.Query(c.Things(), query.condition, (self._key,)))

    def _show_exceptions(self, query: c.Query, compared: tuple[str, ...]) -> None:
        subject, database = query.subject, self._database
        if subject.sort in (c.ROW, self._key):
            exceptions = c.all_of([subject.condition, c.Not(query.predicate)])
            self._listing.tell(c.Query(c.Things(), exceptions, compared))
            return
        fitting = tuple(database.values(subject.sort, database.select(query.predicate)))
        exceptions = c.all_of([subject.condition, c.Not(c.Is(subject.sort, fitting))])
        values = list(database.values(subject.sort, database.select(exceptions)))
        words = RowWording(self._table, self._turn.render).value(subject.sort, values, "or")
        self._turn.say_built_in("answer_exceptions", items=words)

    def _explain(self, condition: c.Condition) -> None:
        """Nothing fits: put a false assumption right, or say what is lacking and what is near."""
        turn, table, database = self._turn, self._table, self._database
        wishes = by_importance(table, c.conjuncts(condition))
        compromise = relax(database, wishes, database.everything)
        named = [wish for wish in compromise.kept if _names_a_row(table, wish)]
        values = {w.column: list(w.values) for w in wishes if isinstance(w, c.Is)}
        if named and table.states_rows:
            self._listing.tell(c.Query(c.Things(), c.all_of(named)))
        elif table.say_none and len(values) == len(wishes) and self._key not in values:
            turn.say(
                turn.render.reply(table.say_none, dict.fromkeys(table.types) | values, table.types)
            )
        elif not table.data.nouns:
            turn.say_built_in("answer_none")
        else:
            say_what_is_lacking(turn, table, compromise)
            if compromise.nearest:
                self._listing.note([compromise.nearest])
            if compromise.nearest and not named:
                differing = [name for wish in compromise.dropped for name in c.columns_in(wish)]
                label = RowWording(table, turn.render).label(
                    compromise.nearest, list(dict.fromkeys(differing))
                )
                turn.say_built_in("nearest", row=label)
