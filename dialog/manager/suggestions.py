"""When it is unsure which task is wanted, the assistant asks. The request waits for the answer."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from dialog.manager.exchange import Exchange, Move
from dialog.manager.moves import plan_moves
from dialog.manager.prompts import sample_words
from nlu.understanding.context import Act
from nlu.understanding.domain import Task
from nlu.understanding.reading import Reading

#: These leave the question standing.
_PASSING = ("repeat", "hold", "help")


def moves_for(turn: Exchange, reading: Reading) -> list[Move]:
    """The moves of an utterance, with a question in the place of a request that is in doubt."""
    acts, first = reading.acts, []
    if turn.talk.suggested:
        names = {act.act for act in acts}
        if chosen := _chosen(turn, acts):
            acts, first = _with_its_request(turn, chosen, acts), [Move("accept")]
        elif names <= {"yes", "doubt", *_PASSING}:
            return plan_moves(acts, None)
        elif names <= {"no", "cancel", "thanks", "more"}:
            return [Move("refuse")]
        else:
            first = [Move("move_on")]
    doubted = [act for act in acts if act.act == "start" and _needs_asking(turn, act, acts)]
    if not doubted:
        return first + plan_moves(acts, turn.heard_task)
    rest = [act for act in acts if not any(act.task == each.task for each in doubted)]
    sure = plan_moves(rest, turn.heard_task) if any(a.act != "greet" for a in rest) else []
    if not any(act.task or act.table for act in rest):  # a "no" or "okay" only led up to it
        sure = [move for move in sure if move.trigger in ("cancel", "yes") and turn.talk.stack]
    requests = [act for act in acts if act.task == doubted[0].task]
    for rival in (doubted[0].options or ())[1:]:
        readings = ([act for act in each.acts if act.task == rival] for each in reading.runners_up)
        requests += next(filter(None, readings), [])
    return [*first, *sure, Move("unsure", requests)]


def _needs_asking(turn: Exchange, start: Act, acts: Sequence[Act]) -> bool:
    """A task's own recap is the better question, once it has all its values."""
    task = turn.domain.tasks.get(start.task or "")
    if not start.doubtful or start.task == turn.heard_task:
        return False
    if task is None or start.options or task.search or not task.recap:
        return True
    given = {act.slot for act in acts if act.act == "inform" and not act.options}
    return any(slot.is_required and name not in given for name, slot in task.slots.items())


def _chosen(turn: Exchange, acts: Sequence[Act]) -> str | None:
    tasks, names = list(turn.talk.suggested), {act.act for act in acts}
    named = (
        act.value if act.act == "accept" else act.task
        for act in acts
        if act.act in ("accept", "start")
    )
    if task := next((each for each in named if each in tasks), None):
        return str(task)
    return tasks[0] if len(tasks) == 1 and "yes" in names else None


def _with_its_request(turn: Exchange, task: str, acts: Sequence[Act]) -> list[Act]:
    """The request that was in doubt, with whatever the answer adds to it."""
    now = [
        replace(act, task=act.task or task) if act.slot and not act.table else act
        for act in acts
        if act.act not in ("accept", "yes", "no", "thanks")
        and (act.act, act.task) != ("start", task)
    ]
    given = {act.slot for act in now if act.task == task}
    before = map(Act.from_dict, turn.talk.suggested[task])
    return [Act("start", task), *(a for a in before if not (a.slot and a.slot in given)), *now]


def note(turn: Exchange) -> None:
    acts = turn.move.acts
    start = next(act for act in acts if act.act == "start")
    turn.talk.suggested = {
        str(task): [act.as_dict() for act in acts if act.task == task and act.act != "start"]
        for task in start.options or [start.task]
    }


def drop(turn: Exchange) -> None:
    turn.talk.suggested = {}


def refuse(turn: Exchange) -> None:
    drop(turn)
    turn.apology.append(turn.render.built_in("misunderstood"))
    turn.needs_home_prompt = True


def lapse(turn: Exchange) -> None:
    """Nobody answers, so the words were probably not meant for the assistant."""
    drop(turn)
    turn.fullness = 0 if turn.talk.stack else None


def is_pending(turn: Exchange) -> bool:
    return bool(turn.talk.suggested)


def interrupted_questions(turn: Exchange) -> Iterator[Act]:
    """The user may ignore the guess and answer these, unless a yes or a no could be for either."""
    task = turn.domain.understood().get(turn.heard_task or "") if is_pending(turn) else None
    for act in turn.heard.prompt:
        slot = task.slots.get(act.slot or "") if task and act.act == "ask" else None
        if slot and slot.type.kind not in ("yesno", "text") and not slot.allows_any:
            yield act


def ask(turn: Exchange, fullness: int) -> list[str]:
    render, heard = turn.render, turn.domain.understood()
    tasks = [heard[name] for name in turn.talk.suggested]
    turn.acts.append(Act("suggest", options=[task.name for task in tasks]))
    if all(task.about for task in tasks):
        deeds = render.wording.join([task.about for task in tasks], "or")
        question = render.built_in("suggest", tasks=deeds)
    else:
        quoted = [render.wording.phrase("quoted", _example(turn, task)) for task in tasks]
        question = render.built_in("suggest_example", examples=render.wording.join(quoted, "or"))
    hint = "hint_yesno" if len(tasks) == 1 else "hint_which"
    return [question, *[render.built_in(hint)] * bool(fullness)]


def _example(turn: Exchange, task: Task) -> str:
    """Its first example, with the user's own values where there are any."""
    lines = [each.text for each in task.examples if each.place == task.examples[0].place]
    own = turn.domain.tasks.get(task.name)
    values = own.samples(partial(sample_words, turn)) if own else dict.fromkeys(task.slots, "…")
    for act in map(Act.from_dict, turn.talk.suggested[task.name]):
        slot = own.slots.get(act.slot or "") if own and act.act == "inform" else None
        if slot and not slot.is_secret and slot.type.reader.kind not in ("when", "yesno"):
            values[slot.name] = turn.render.value(act.value, slot.type)
    return min(lines, key=lambda text: text.count("{")).format_map(values)
