"""What the assistant does in answer to one input."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from nlu.mistakes import Mistake
from nlu.understanding.context import Act
from nlu.understanding.reading import Reading


@dataclass(frozen=True, slots=True)
class Call:
    """An action that ran."""

    name: str
    args: dict[str, Any]
    #: Why it failed, if it did.
    error: str | None = None

    def as_dict(self) -> dict[str, Any]:
        return {"name": self.name, "args": self.args} | (
            {"error": self.error} if self.error else {}
        )


@dataclass(frozen=True, slots=True)
class Picture:
    """What an action has shown. Each channel takes the form that it can display."""

    title: str
    #: A drawing in characters, for a font of fixed width.
    text: str = ""
    svg: str = ""

    def as_dict(self) -> dict[str, str]:
        return {"title": self.title, "text": self.text, "svg": self.svg}


class Expectation(NamedTuple):
    event: str
    seconds: float


class Step(NamedTuple):
    """A transition of the machine."""

    source: str
    trigger: str
    destination: str
    #: What it does, which tells it from others between the same states.
    label: str


@dataclass(frozen=True, slots=True)
class Turn:
    text: str
    acts: list[Act]
    calls: list[Call]
    #: The values of the task that is open, or else of the one just done.
    slots: dict[str, Any]
    state: str
    #: After this many seconds without an answer, the channel should report silence.
    listen: float | None
    #: An event that is due, for a channel that has to simulate it.
    expects: Expectation | None = None
    reading: Reading | None = None
    steps: list[Step] = field(default_factory=list)
    #: Mistakes of the domain's author that showed in this turn.
    mistakes: list[Mistake] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)
    #: The end of the text, from where it stops answering and asks or proposes something.
    question: str = ""

    def as_dict(self) -> dict[str, Any]:
        pictures = [picture.as_dict() for picture in self.pictures]
        return {
            "text": self.text,
            "acts": [act.as_dict() for act in self.acts],
            "calls": [call.as_dict() for call in self.calls],
            "slots": self.slots,
            "state": self.state,
            "listen": self.listen,
        } | ({"pictures": pictures} if pictures else {})
