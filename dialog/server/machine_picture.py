"""Draws a domain's machine as SVG, with a turn's way through it marked.

Every machine has the same build, so it needs no general layout. From left to right stand the
hand-written states, `(resume)`, each task's `next`, and that task's other states.
"""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby
from typing import NamedTuple

from dialog.diagram import PASSING, main_edges
from dialog.manager.machine import DialogueMachine
from dialog.manager.rules import Kind
from dialog.manager.turn import Step

# The font is monospaced, so that text can be measured without it.
_CHARACTER_WIDTH, _PADDING = 7.3, 18
_BOX_HEIGHT, _ROW_HEIGHT, _COLUMN_GAP, _MARGIN = 22, 28, 40, 36
_COLUMNS = {Kind.HOME: 0, Kind.RESUME: 1, Kind.CLARIFY: 1, Kind.SUGGEST: 1, Kind.NEXT: 2}
_LAST_COLUMN = 3
#: From the least to the most marked, which is also the order of drawing.
_MARKS = ("plain", "taken", "last")


class _Box(NamedTuple):
    column: int
    left: float
    right: float
    middle: float


class MachinePicture:
    """The page's style sheet gives it colour, by the classes of its parts."""

    def __init__(self, machine: DialogueMachine) -> None:
        self._places, self._edges = machine.places, main_edges(machine)
        self._columns = {
            name: _COLUMNS.get(place.kind, _LAST_COLUMN) for name, place in self._places.items()
        }
        self._boxes = self._lay_out()

    def draw(self, state: str, steps: Sequence[Step]) -> str:
        """Repairs are too many to draw, so only those in `steps` appear."""
        marks = dict.fromkeys(self._edges, "plain")
        labels = {(step.source, step.destination): [step.trigger] for step in steps} | self._edges
        marks |= {(step.source, step.destination): "taken" for step in steps}
        marks |= {(step.source, step.destination): "last" for step in steps[-1:]}
        edges = [
            self._edge(*pair, marks[pair], labels[pair])
            for pair in sorted(marks, key=lambda pair: _MARKS.index(marks[pair]))
            if set(pair) <= self._boxes.keys()  # an old turn may name states that are gone
        ]
        passed = {name for step in steps for name in (step.source, step.destination)}
        states = [
            self._state(name, "current" if name == state else "taken" * (name in passed))
            for name in self._boxes
        ]
        width = max(box.right for box in self._boxes.values()) + _MARGIN
        height = max(box.middle for box in self._boxes.values()) + _ROW_HEIGHT
        size = f'width="{width:.0f}" height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}"'
        name = f'role="img" aria-label="The state machine, in {escape(state)}"'
        opening = f'<svg xmlns="http://www.w3.org/2000/svg" class="machine" {size} {name}>'
        return "\n".join([opening, *map(_arrowhead, _MARKS), *edges, *states, "</svg>"])

    def _label(self, name: str) -> str:
        """A task's name stands once, at its `next`."""
        return name.partition(".")[2] if self._columns[name] == _LAST_COLUMN else name

    def _lay_out(self) -> dict[str, _Box]:
        rows, left = dict(self._rows()), float(_MARGIN)
        boxes: dict[str, _Box] = {}
        for column in range(_LAST_COLUMN + 1):
            names = [name for name in self._places if self._columns[name] == column]
            longest = max((len(self._label(name)) for name in names), default=0)
            right = left + longest * _CHARACTER_WIDTH + _PADDING
            boxes |= {n: _Box(column, left, right, (rows[n] + 1) * _ROW_HEIGHT) for n in names}
            left = right + _COLUMN_GAP
        return boxes

    def _rows(self) -> Iterator[tuple[str, float]]:
        top = 0.0
        in_tasks = [name for name, place in self._places.items() if place.task]
        for _, group in groupby(in_tasks, key=lambda name: self._places[name].task):
            hub, *others = sorted(group, key=self._columns.__getitem__)
            yield hub, top + (len(others) - 1) / 2
            yield from ((name, top + row) for row, name in enumerate(others))
            top += len(others) + 0.5
        homes = [name for name, column in self._columns.items() if column == 0]
        span = 2 * (len(homes) - 1)
        centre = max(top - 1.5, span) / 2
        yield from ((name, centre - span / 2 + 2 * row) for row, name in enumerate(homes))
        shared = [name for name, column in self._columns.items() if column == 1]
        yield from ((name, centre + 2 * row) for row, name in enumerate(shared))

    def _state(self, name: str, mark: str) -> str:
        _, left, right, middle = self._boxes[name]
        is_passing = self._places[name].kind in PASSING
        corner = f'x="{left:.0f}" y="{middle - _BOX_HEIGHT / 2:.0f}" rx="{2 if is_passing else 11}"'
        return (
            f'<g class="state {"passing" * is_passing} {mark}"><title>{escape(name)}</title>'
            f'<rect {corner} width="{right - left:.0f}" height="{_BOX_HEIGHT}"/>'
            f'<text x="{(left + right) / 2:.0f}" y="{middle + 4:.0f}">'
            f"{escape(self._label(name))}</text></g>"
        )

    def _edge(self, source: str, target: str, mark: str, labels: Sequence[str]) -> str:
        points = _curve(self._boxes[source], self._boxes[target])
        path = "M{} C{} {} {}".format(*(f"{x:.0f},{y:.0f}" for x, y in points))
        title = escape("\n".join([f"{source} → {target}", *labels]))
        attributes = f'class="edge {mark}" d="{path}" marker-end="url(#arrow-{mark})"'
        return f"<path {attributes}><title>{title}</title></path>"


def _curve(source: _Box, target: _Box) -> list[tuple[float, float]]:
    """Ways there keep above the middle of a box and ways back below it, so that they stay apart."""
    if source.column == target.column:
        side, bulge = (source.left, -30) if source.column == 0 else (source.right, 30)
        start, end = source.middle + 5, target.middle - 5
        flare = 10 * (source is target)
        return [
            (side, start),
            (side + bulge, start + flare),
            (side + bulge, end - flare),
            (side, end),
        ]
    if source.column < target.column:
        (x0, y0), (x1, y1) = (source.right, source.middle - 4), (target.left, target.middle - 4)
    else:
        (x0, y0), (x1, y1) = (source.left, source.middle + 4), (target.right, target.middle + 4)
    return [(x0, y0), ((x0 + x1) / 2, y0), ((x0 + x1) / 2, y1), (x1, y1)]


def _arrowhead(mark: str) -> str:
    size = 'viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8"'
    return (
        f'<marker id="arrow-{mark}" class="{mark}" {size} markerUnits="userSpaceOnUse" '
        'orient="auto"><path d="M0,0 L8,4 L0,8 z"/></marker>'
    )
