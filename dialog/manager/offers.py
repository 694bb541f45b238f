"""Searches a table for what the user wishes, and offers one row after another."""

from collections.abc import Sequence

from dialog.domain.model import Table
from dialog.manager import answers, wishes
from dialog.manager.exchange import Exchange
from dialog.manager.listing import Listing
from dialog.replies.rows import RowWording
from nlu.queries import conditions as c
from nlu.queries.index import Rows
from nlu.queries.relaxation import relax
from nlu.understanding.context import Act

_MOST_TO_CHOOSE_FROM = 4


def search(turn: Exchange) -> None:
    """Leave the frame with a row to act on, with some to offer, or else end it."""
    table, frame, acts = _table(turn), turn.frame, turn.move.acts
    database, marks = table.data.database, {act.act for act in acts}
    new = [wish for wish in wishes.wishes_in(acts) if wish in wishes.wishes_of(frame)]
    _forget_what_is_overruled(turn, new, is_pick="pick" in marks)
    wanted = wishes.wishes_of(frame)
    is_named = any(wishes.singles_out(table, wish) for wish in wanted)
    is_meant = bool(new) and (is_named or "pick" in marks)
    turn.talk.listing = None

    if not (fitting := database.select(c.all_of(wanted))):
        _compromise(turn, wanted, new)
        return
    rows = fitting if is_meant else database.select(c.all_of(wanted), _not_refused(turn))
    if not rows and turn.move.trigger == "request" and not turn.move.refuses:
        turn.talk.refused.pop(table.data.name, None)  # to ask afresh is to have second thoughts
        rows = fitting
    if not rows:
        _end(turn, "no_more")
        return
    few = RowWording(table, turn.render).distinct(database.first(rows, _MOST_TO_CHOOSE_FROM + 1))
    is_a_choice = is_meant and len(few) <= _MOST_TO_CHOOSE_FROM
    frame.rows = [dict(row) for row in (few if is_a_choice else few[:1])]
    is_sure = not frame.needs_recap and not any(act.doubtful for act in acts)
    is_sure &= "check" not in marks and turn.task.level in ("none", "implicit")
    only_tells = bool(frame.details) and not turn.task.outcome.action
    frame.is_agreed = len(frame.rows) == 1 and (
        only_tells or (is_meant and is_sure and len(few) == 1)
    )
    frame.needs_recap = False
    if "check" in marks and not turn.move.refuses:
        turn.say_built_in("answer_yes")
    if frame.is_agreed:  # otherwise the offer notes them
        Listing(turn, table).note(frame.rows)


def accept(turn: Exchange) -> None:
    turn.frame.is_agreed = True


def refuse(turn: Exchange) -> None:
    """What was on offer is not offered again."""
    frame = turn.frame
    turn.talk.refuse(_table(turn).data.name, frame.rows)
    frame.rows, frame.is_agreed = [], False


def offer(turn: Exchange, fullness: int) -> list[str]:
    table, frame, render = _table(turn), turn.frame, turn.render
    words, (first, *others) = RowWording(table, render), frame.rows
    told = turn.talk.spoken[:1]
    Listing(turn, table).note(frame.rows)
    is_just_named = told == turn.talk.spoken[:1] and any(
        str(first[table.data.key]) in s for s in turn.said
    )
    if others:
        column = next(name for name in first if any(row[name] != first[name] for row in others))
        options = list(dict.fromkeys(row[column] for row in frame.rows if row[column] is not None))
        turn.acts.append(Act("choose", slot=column, options=options))
        labels = render.wording.join([words.label(row) for row in frame.rows], "or")
        question = render.built_in("choose", options=labels)
    else:
        values = {name: value for name, value in first.items() if value is not None}
        turn.acts.append(Act("offer", values=values))
        question = (
            render.built_in("offer_again") * is_just_named
            or turn.word(turn.task.offer, frame)
            or render.built_in("offer", row=words.label(first))
        )
    hints = ("hint_offer", "help_steering")[bool(others) : fullness]
    return [question, *map(render.built_in, hints)]


def _forget_what_is_overruled(turn: Exchange, new: Sequence[c.Condition], *, is_pick: bool) -> None:
    """To name a row is to give up the earlier wishes that it does not fit, and the reverse."""
    table, frame = _table(turn), turn.frame
    wanted = wishes.wishes_of(frame)
    old = [wish for wish in wanted if wish not in new]
    is_named = any(wishes.singles_out(table, wish) for wish in wanted)
    if new and (is_named or is_pick) and not table.data.database.select(c.all_of(wanted)):
        wishes.drop(frame, old)


def _compromise(turn: Exchange, wanted: Sequence[c.Condition], new: Sequence[c.Condition]) -> None:
    """Nothing fits. Earlier wishes give way before new ones."""
    table, frame = _table(turn), turn.frame
    database = table.data.database
    ordered = sorted(answers.by_importance(table, wanted), key=new.__contains__)
    compromise = relax(database, ordered, database.everything)
    if new or (turn.move.trigger != "no" and not turn.move.refuses):
        answers.say_what_is_lacking(turn, table, compromise)
    left = compromise.rows & _not_refused(turn)
    if left != compromise.rows:
        compromise = relax(database, [*compromise.dropped, *compromise.kept], left)
    if compromise.nearest is None:
        _end(turn, "" if turn.said else "no_more")
        return
    frame.rows = [dict(compromise.nearest)]


def _not_refused(turn: Exchange) -> Rows:
    table = _table(turn).data
    refused = turn.talk.refused.get(table.name, ())
    known = [c.just({name: row.get(name) for name in table.columns}) for row in refused]
    return table.database.select(c.Not(c.Either(tuple(known))))


def _end(turn: Exchange, reply: str) -> None:
    """The wishes stay at hand, for a follow-up that changes one of them."""
    if reply:
        turn.say_built_in(reply)
    turn.talk.finished, turn.has_finished = turn.talk.stack.pop(), True


def _table(turn: Exchange) -> Table:
    assert turn.task.search
    return turn.task.search
