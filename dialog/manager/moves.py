"""Turns the acts of an utterance into moves for the machine, in the order in which they count."""

from collections.abc import Sequence

from dialog.manager.exchange import Move
from nlu.understanding.context import Act

_ABOUT_A_SEARCH = ("narrow", "pick", "check", "another")
_ABOUT_A_SLOT = ("inform", "add", "reject", "unknown", "ask", *_ABOUT_A_SEARCH)
_ABOUT_THE_WORLD = ("state", "question", "absent", "clarify")
_ABOUT_A_TASK = ("start", "amend", "unmet", *_ABOUT_A_SLOT)
#: Of several in one utterance, only the first in this order is played.
_STEERING = (
    "handover",
    "restart",
    "cancel",
    "decline",
    "undo",
    "no",
    "retry",
    "keep",
    "repeat",
    "help",
    "hold",
    "doubt",
    "more",
)


def plan_moves(acts: Sequence[Act], open_task: str | None) -> list[Move]:
    names = [act.act for act in acts]
    requests = _requests([act for act in acts if act.act in _ABOUT_A_TASK and not act.table])
    questions = [Move("question", [act]) for act in acts if act.table]
    questions += [Move("fact", [act]) for act in acts if act.act in _ABOUT_THE_WORLD]
    corrections = [
        move for move in requests if move.task == open_task and move.trigger != "details"
    ]
    for move in requests:
        move.refuses = any(name in names for name in ("no", "more", "another"))
    if any(move.acts for move in corrections) or (requests and open_task is None):
        # The values say what is wrong.
        names = [name for name in names if name not in ("no", "more", "keep", "retry")]
    if any(move.trigger == "fact" for move in questions):  # "no, the soup is hot"
        names = [name for name in names if name != "no"]
    steering = [Move(n, [a for a in acts if a.act == n]) for n in _STEERING if n in names][:1]
    others = [*questions, *(move for move in requests if move not in corrections)]

    # Values come before a yes, so that it agrees only to those that they have left as they were.
    moves = [*steering, *corrections]
    is_more = bool(steering or corrections or others)
    if "yes" in names or "thanks" in names:
        if corrections and not any(move.acts for move in corrections):
            moves = steering  # "yes, send it" is a yes
        moves.append(
            Move("yes" if "yes" in names else "thanks", is_incidental=is_more or "bye" in names)
        )
    moves += others
    if "bye" in names:
        moves.append(Move("bye"))
    return moves or [Move("greet" if "greet" in names else "unclear")]


def _requests(acts: Sequence[Act]) -> list[Move]:
    groups: list[list[Act]] = []
    for act in acts:
        group = next((each for each in reversed(groups) if each[0].task == act.task), None)
        if group is None or (act.act == "start" and group[0].act == "start"):
            groups.append([act])
        else:
            group.append(act)
    moves: list[Move] = []
    for own in groups:
        task = own[0].task or ""
        kinds = {act.act for act in own}
        only_asks = "ask" in kinds and kinds <= {"ask", "pick", "check"}
        trigger = "request" if "start" in kinds else "details" if only_asks else "inform"
        if task.startswith("hear:"):
            moves.append(Move(task, [act for act in own if act.act == "inform"]))
        else:
            about_slots = [act for act in own if act.act in _ABOUT_A_SLOT]
            rest = (act for act in own if act.act not in _ABOUT_A_SLOT)
            warnings = [act for act in rest if act.doubtful or act.act != "start"]
            after = moves[-1].task if moves else ""
            moves.append(Move(trigger, about_slots, task, after, warnings=warnings))
    return moves
