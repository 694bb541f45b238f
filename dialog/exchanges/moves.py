"""Cuts a transcript into moves, and gives each the word that the grammar of exchanges has for it.

A reply often does two things: "From London. Where to?" ends one exchange and opens the next.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from dialog.manager.turn import Turn

ActData = Mapping[str, Any]

_ASKING = {"ask", "choose", "confirm", "offer", "change", "retry", "clarify", "suggest"}
_ABOUT_A_TASK = {"start", "inform", "add", "narrow", "pick", "check", "another"}
_QUESTIONS = {"ask", "query", "verify", "count", "question", "help", "repeat", "hold", "handover"}


@dataclass(frozen=True, slots=True)
class Round:
    """An input and the turn that answered it."""

    #: "user", "silence" or "event". With any other kind, the assistant spoke unprompted.
    kind: str
    content: str
    #: The user's acts. None if they are hidden, because they may hold a secret.
    heard: Sequence[ActData] | None
    #: As `Turn.as_dict` gives it.
    turn: Mapping[str, Any]
    question: str

    @classmethod
    def of(cls, kind: str, content: str, turn: Turn) -> "Round":
        if turn.reading is None:
            return cls(kind, content, (), turn.as_dict(), turn.question)
        heard = [act.as_dict() for act in turn.reading.acts]
        return cls(kind, turn.reading.text, heard, turn.as_dict(), turn.question)

    @property
    def task(self) -> str:
        """The task that is open after it. Only a task's states have a dot in their names."""
        task, dot, _ = str(self.turn["state"]).partition(".")
        return task if dot else ""


@dataclass(frozen=True, slots=True)
class Move:
    #: The position of its round in the transcript.
    at: int
    speaker: Literal["user", "assistant", "world"]
    text: str
    acts: Sequence[str]
    word: str
    #: Nothing is under way before it, so no exchange reaches across.
    is_fresh: bool = False


def moves_of(rounds: Sequence[Round]) -> Iterator[Move]:
    last: Round | None = None
    asked: dict[str, list[ActData]] = {}  # by open task, its last question
    for at, this in enumerate(rounds):
        given = _input(at, this, last)
        task = _requested(this, last) or (last.task if last else "")
        has_ended = bool(task) and task != this.task
        if has_ended:
            asked.pop(task, None)
        asking = _asking(this)
        is_again = bool(asking) and asked.get(this.task) == asking
        asked = asked | {this.task: asking} if this.task else {}

        yield from filter(None, [given])
        yield from _reply(at, this, given, has_ended=has_ended, is_again=is_again)
        last = this if this.turn["text"] or last is None or last.task != this.task else last


def _input(at: int, this: Round, last: Round | None) -> Move | None:
    is_free = last is None or not (last.task or last.question or _asking(last))
    if this.kind == "event":
        return Move(at, "world", f"({this.content})", ["event"], "event", is_free)
    if this.kind == "silence":
        return Move(at, "user", "(silence)", ["silence"], "noise", is_free)
    if this.kind != "user":
        return None
    word = _users_word(this, last)
    acts = ["hidden"] if this.heard is None else [*map(_written, this.heard)] or ["unclear"]
    return Move(at, "user", this.content, acts, word, is_free and word != "thanks")


def _users_word(this: Round, last: Round | None) -> str:
    if _requested(this, last):
        return "request"
    if this.heard is None:
        return "answer"
    names = {act["act"] for act in this.heard}
    is_aside = last and last.task and any(_task_of(act) is None for act in this.heard)
    if not names:
        return "noise"
    if names & _QUESTIONS or is_aside:
        return "question"
    if names <= {"thanks"}:
        return "thanks"
    if names <= {"greet", "bye", "thanks"}:
        return "greeting"
    return "objection" if names & {"reject", "undo"} or _corrects(this, last) else "answer"


def _task_of(act: ActData) -> str | None:
    """None for an act that takes a hand-written transition."""
    task = str(act.get("task", ""))
    return None if task.startswith("hear:") else task


def _requested(this: Round, last: Round | None) -> str:
    """The task that the user has begun in this round, if any."""
    before = last.task if last else ""
    named = (_task_of(act) for act in this.heard or () if act["act"] in _ABOUT_A_TASK)
    begun = this.task if not before and this.kind == "user" else ""
    return next((task for task in named if task and task != before), begun)


def _corrects(this: Round, last: Round | None) -> bool:
    if last is None:
        return False
    held, asked = last.turn["slots"], {act.get("slot") for act in _asking(last)}
    given = (act for act in this.heard or () if act["act"] == "inform")
    changed = {a["slot"] for a in given if held.get(a["slot"]) not in (None, a.get("value"))}
    return bool(changed - asked)


def _asking(this: Round) -> list[ActData]:
    """An announcement is a question of its own only if no other follows."""
    acts = this.turn["acts"]
    asking = [act for act in acts if act["act"] in _ASKING]
    return asking or [act for act in acts if act["act"] == "announce" and this.task]


def _reply(
    at: int, this: Round, given: Move | None, *, has_ended: bool, is_again: bool
) -> Iterator[Move]:
    text, asking = this.turn["text"], _asking(this)
    question = this.question if text.endswith(this.question) else ""
    is_apology = given is not None and given.word == "noise" and is_again
    if question and (is_apology or (given is None and not this.task)):
        question = text
    told = text.removesuffix(question).strip()
    acts = [_written(act) for act in this.turn["acts"] if act not in asking]
    acts += [f"call({call['name']})" for call in this.turn["calls"]]
    if told:
        word = "hello" if given is None else "result" if has_ended else "tell"
        yield Move(at, "assistant", told, acts or ["tell"], word, given is None)
    if question:
        word = "again" if is_again else _question_word(asking)
        acts = [*(() if told else acts), *map(_written, asking)] or ["invite"]
        yield Move(at, "assistant", question, acts, word, word == "invite")


def _question_word(asking: Sequence[ActData]) -> str:
    if not asking:
        return "invite"
    name, values = asking[-1]["act"], asking[-1].get("values", ())
    if name in ("choose", "clarify", "change", "suggest") or (
        name == "confirm" and len(values) == 1
    ):
        return "check"
    return {"confirm": "recap", "announce": "recap", "offer": "offer"}.get(name, "ask")


def _written(act: ActData) -> str:
    """With what it is about, but without values, which the text beside it has."""
    name = str(act["act"])
    if name == "start":
        return f"start({task})" if (task := _task_of(act)) else "hear"
    about = act.get("slot") or act.get("table") or ", ".join(act.get("values", ()))
    return f"{name}({about})" if about else name
