"""Effects that begin, fill, ground, run and end tasks."""

from dataclasses import replace

from dialog.domain.model import Edge
from dialog.manager import facts, guards, prompts
from dialog.manager.exchange import Exchange
from dialog.manager.listing import Listing
from dialog.manager.running import ActionError, OverdueError
from dialog.manager.state import Frame, copied
from dialog.manager.values import recheck, take_values, withdraw
from dialog.manager.wishes import drop, singles_out, take_wishes, wishes_of
from dialog.replies.rows import RowWording
from nlu.queries.conditions import all_of, just
from nlu.understanding.context import Act
from nlu.values.base import ANY


def begin_task(turn: Exchange) -> None:
    """A fresh request starts empty. A task that is already open goes on where it was."""
    move = turn.move
    if move.after == move.task and turn.domain.tasks[move.task].outcome.destination:
        turn.say_built_in("not_several")  # the first will leave the dialogue in another state
        return
    frame = open_frame(turn, move.task, move.after)
    _take_over_search(turn, frame)
    _fill(turn, frame)
    for act in move.warnings:
        frame.needs_recap |= not (act.value == "several" and frame.options)  # a choice follows
        if act.act == "unmet":
            turn.say_built_in(f"not_{act.value}")


def follow_up(turn: Exchange) -> None:
    """Values without a request: "and in Hamburg?" inherits what was settled last time."""
    move, last = turn.move, turn.talk.finished
    is_open = turn.talk.frame_of(move.task) is not None
    is_late = any(act.act == "amend" for act in move.warnings)
    task = turn.domain.tasks[move.task]
    only_rejects = all(act.act == "reject" and act.value is not None for act in move.acts)
    if not is_open and only_rejects and not task.search:
        turn.say_built_in("already_done" if is_late else "okay")
        return
    frame = open_frame(turn, move.task, move.after)
    if last and last.task == move.task and not is_open:
        _inherit(turn, frame, last)
    if is_late := is_late and not task.search:
        turn.say_built_in("too_late")
    _fill(turn, frame)
    frame.needs_recap |= is_late


def search_on(turn: Exchange) -> None:
    """ "Something else", after a row was taken."""
    last = turn.talk.finished
    assert last
    table, frame = turn.domain.tasks[last.task].search, open_frame(turn, last.task)
    assert table
    frame.values, frame.conditions = copied(last.values), list(last.conditions)
    drop(frame, [wish for wish in wishes_of(frame) if singles_out(table, wish)])
    turn.talk.refuse(table.data.name, last.rows)
    turn.move.refuses = True


def _inherit(turn: Exchange, frame: Frame, last: Frame) -> None:
    """The wishes of a search that has had its effect are spent."""
    task = turn.domain.tasks[frame.task]
    if task.search and task.outcome.action and last.rows:
        return
    frame.values, frame.grounded = copied(last.values), list(last.values)
    frame.conditions, frame.rows = list(last.conditions), copied(last.rows)


def _take_over_search(turn: Exchange, frame: Frame) -> None:
    """ "Queue it" answers an offer to play it: one search of a table is open at a time."""
    stack, table = turn.talk.stack, turn.domain.tasks[frame.task].search
    rivals = (each for each in stack if table and turn.domain.tasks[each.task].search is table)
    for rival in [each for each in rivals if each is not frame and each.task != turn.move.after]:
        frame.values, frame.conditions, frame.rows = rival.values, rival.conditions, rival.rows
        stack.remove(rival)


def tell_details(turn: Exchange) -> None:
    """Questions about the result just given, or about a slot of the open task."""
    move, last = turn.move, turn.talk.finished
    task = turn.domain.tasks[move.task]
    frame = turn.talk.frame_of(move.task)
    asked = [act.slot for act in move.acts if act.slot]
    is_undecided = frame is not None and not frame.rows
    details = [
        name
        for name in asked
        if task.has_detail(name) and not (is_undecided and name in task.slots)
    ]
    told = _with_its_row(turn, last) if last and last.task == move.task else None
    if details and frame is None and told:
        for name in details:
            turn.say(_detail(turn, told, name))
    elif details and frame and len(frame.rows) == 1:  # to ask for its address is to take it
        frame.details, frame.is_agreed = details, True
    elif details:
        begin_task(turn)
    else:
        for slot in (task.slots[name] for name in asked):
            value = frame.values.get(slot.name) if frame else None
            if slot.source:
                turn.say(f"{turn.word(slot.echo, frame)}." if value is not None else "")
                continue
            if value is not None:
                turn.say_built_in("so_far", value=turn.render.value(value, slot.type))
            turn.say(prompts.choices(turn, slot) or prompts.hint(turn, slot) * (value is None))


def _with_its_row(turn: Exchange, last: Frame) -> Frame | None:
    """After "that's all I have", a question is about the last row that was offered."""
    table = turn.domain.tasks[last.task].search
    if table is None or last.rows:
        return last
    refused = turn.talk.refused.get(table.data.name, [])[-1:]
    rows = table.data.database.select(all_of([*map(just, refused), *wishes_of(last)]))
    return replace(last, rows=refused) if refused and rows else None


def _detail(turn: Exchange, frame: Frame, name: str) -> str:
    task = turn.domain.tasks[frame.task]
    if name in task.details or task.search is None:
        return turn.word(task.details[name], frame)
    return RowWording(task.search, turn.render).fact(frame.outcome, name)


def open_frame(turn: Exchange, task: str, after: str = "") -> Frame:
    stack, turn.talk.pending = turn.talk.stack, None
    frame = None if after == task else turn.talk.frame_of(task)
    if frame is None:
        frame = Frame(task)
        for name, slot in turn.domain.tasks[task].slots.items():
            if slot.default and (value := turn.render.evaluate(slot.default, {})) is not None:
                is_item = slot.is_list and not isinstance(value, list)
                frame.values[name] = [value] if is_item else copied(value)
                frame.grounded.append(name)
    else:
        stack.remove(frame)
    place = next((at for at, each in enumerate(stack) if each.task == after), len(stack))
    stack.insert(place, frame)
    return frame


def _fill(turn: Exchange, frame: Frame) -> None:
    has_detail = turn.domain.tasks[frame.task].has_detail
    asked = (act.slot for act in turn.move.acts if act.act == "ask" and has_detail(act.slot or ""))
    frame.details = list(dict.fromkeys([*frame.details, *filter(None, asked)]))
    if turn.heard_task == frame.task:
        _let_echo_stand(turn, frame)
    table = turn.domain.tasks[frame.task].search
    if table and turn.move.refuses:
        turn.talk.refuse(table.data.name, frame.rows)
    (take_wishes if table else take_values)(
        turn, frame, [a for a in turn.move.acts if a.act != "ask"]
    )
    if table:
        frame.rows, frame.is_agreed = [], False
    if frame.is_overdue and not frame.attempt:  # other values make it another request
        turn.say_built_in("may_go_through")
        frame.needs_recap = True


def _let_echo_stand(turn: Exchange, frame: Frame) -> None:
    """It has met no objection. Where a recap is still to come, nothing needs echoing twice."""
    task = turn.domain.tasks[frame.task]
    has_asked = any(act.slot for act in turn.heard.prompt if act.act in ("ask", "choose", "offer"))
    if has_asked or (task.echoes and task.level == "delayed"):
        frame.ground(turn.heard.proposed())


def agree(turn: Exchange) -> None:
    frame = turn.frame
    frame.ground(turn.heard.proposed())
    if turn.task.level == "delayed" and not turn.heard.last("confirm"):
        return  # a yes to an echo is none to the recap
    is_complete = all(n in frame.values for n, slot in turn.task.slots.items() if slot.is_required)
    if is_complete and not frame.ungrounded():
        frame.is_agreed, frame.needs_recap = True, False


def dispute(turn: Exchange) -> None:
    """A bare no. If one value was proposed, it is wrong; if several, nothing is lost yet."""
    frame = turn.frame
    proposed = [name for name in turn.heard.proposed() if name in frame.values]
    if not proposed:
        cancel(turn)
    elif len(proposed) == 1:
        frame.remember(copied(frame.values))
        withdraw(frame, proposed[0])
        turn.apology.append(turn.render.built_in("misheard"))
    else:
        if turn.task.level == "delayed" and turn.task.echoes:
            frame.ground(turn.heard.proposed())  # only what changes is said back
        frame.is_disputed, frame.is_agreed = True, False
        frame.needs_recap = frame.needs_recap or not turn.heard.asked()


def cancel(turn: Exchange) -> None:
    if turn.talk.stack.pop().is_overdue:
        turn.say_built_in("no_retry")
        turn.say_built_in("may_go_through")
    else:
        turn.say_built_in("cancelled")


def reject_options(turn: Exchange) -> None:
    turn.frame.reopen(guards.slot_to_choose(turn) or "")
    turn.apology.append(turn.render.built_in("misheard"))


def ask_for_a_yes(turn: Exchange) -> None:
    """From here on, silence will not do as consent."""
    turn.frame.needs_recap = True


def leave_empty(turn: Exchange) -> None:
    slot = turn.task.slots[guards.slot_to_ask(turn) or ""]
    act = Act("inform", slot=slot.name, value=[] if slot.is_list else ANY)
    (take_wishes if turn.task.search else take_values)(turn, turn.frame, [act])


def keep_as_it_was(turn: Exchange) -> None:
    turn.frame.reopened, turn.frame.is_disputed = [], False


def try_again(turn: Exchange) -> None:
    turn.frame.has_failed = False


def carry_out(turn: Exchange) -> None:
    """Run the action. Unless that succeeds, the frame stays with all its values."""
    frame, task = turn.frame, turn.task
    if not task.search and not recheck(turn, frame):
        return
    effects = facts.effects_of(turn, frame) if task.understanding.effects else None
    if effects and (reason := facts.refusal_of_the_world(turn, effects)):
        turn.say(reason)
        turn.talk.stack.pop()
        return
    if task.outcome.action:
        frame.attempt = frame.attempt or turn.new_attempt()
        args = {name: frame.outcome.get(name) for name in turn.slot_types(frame)}
        try:
            frame.result = turn.run(task.outcome.action, args, frame.attempt)
        except ActionError as error:
            turn.say("" if error.final else prompts.echo(turn, told_by=()))
            turn.say(str(error))
            if error.final:
                turn.talk.stack.pop()
            elif error.slot and error.slot in task.slots:
                withdraw(frame, error.slot)
            else:
                frame.has_failed = True
                frame.is_overdue |= isinstance(error.__cause__, OverdueError)
            return
    if effects:
        facts.bring_about(turn, effects)
    replies = [task.details.get(name, ()) for name in frame.details] or [task.outcome.say]
    turn.say(prompts.echo(turn, told_by=[case.template for reply in replies for case in reply]))
    _note_row(turn, frame.result)
    turn.talk.stack.pop()
    if task.slots or task.details:
        frame.history, turn.talk.finished, turn.has_finished = [], frame, True
    turn.conclude(task.outcome, turn.slot_names(frame))
    plain_result = frame.result if isinstance(frame.result, str) else turn.render.built_in("done")
    for name in frame.details:
        turn.say(_detail(turn, frame, name))
    if not frame.details:
        turn.say(turn.word(task.outcome.say, frame) if task.outcome.say else plain_result)


def _note_row(turn: Exchange, result: object) -> None:
    """If an action returns a row of a table, "it" now means that row."""
    for table in turn.domain.tables.values():
        if isinstance(result, dict) and table.data.key in result:
            row = {name: result.get(name) for name in table.types}
            if all(isinstance(cell, str | int | float | None) for cell in row.values()):
                Listing(turn, table).note(
                    table.data.database.first(table.data.database.select(just(row)), 1)
                )


def take_edge(turn: Exchange, edge: Edge) -> None:
    """The effect of a hand-written transition."""
    outcome, values, result = edge.outcome, turn.move.values(), None
    if outcome.action:
        unfilled = dict.fromkeys(edge.understanding.slots if edge.understanding else ())
        try:
            result = turn.run(outcome.action, unfilled | values, turn.new_attempt())
        except ActionError as error:
            turn.say(str(error))
            return
    _note_row(turn, result)
    turn.conclude(outcome, {**values, "result": result})
    turn.say(turn.render.reply(outcome.say, {**values, "result": result}, turn.domain.types))
    if edge.task:
        open_frame(turn, edge.task)
