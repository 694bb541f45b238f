"""Draws a tree as SVG."""

from dataclasses import dataclass
from html import escape
from itertools import accumulate

from nlu.syntax.trees import Tree

# The font is monospaced, so that text can be measured without it.
_CHARACTER_WIDTH = 8.5
_GAP = 18
_ROW_HEIGHT = 52


@dataclass
class _Box:
    text: str
    is_word: bool
    children: list["_Box"]
    width: float


def tree_to_svg(*trees: Tree, features: bool = True) -> str:
    """Draw a tree, or several side by side."""
    roots = [_measure(tree, features) for tree in trees]
    lefts = list(accumulate((root.width for root in roots), initial=0.0))
    shapes, lowest = [], 0
    agenda = [(root, left, 0) for root, left in zip(roots, lefts, strict=False)]
    for box, left, row in agenda:
        x, y, lowest = left + box.width / 2, row * _ROW_HEIGHT + 24, max(lowest, row)
        style = 'fill="#0b57d0" font-style="italic"' if box.is_word else 'fill="#1f1f1f"'
        shapes.append(f'<text x="{x:.0f}" y="{y}" {style}>{escape(box.text)}</text>')
        left += (box.width - sum(child.width for child in box.children)) / 2
        for child in box.children:
            end = f'x2="{left + child.width / 2:.0f}" y2="{y + _ROW_HEIGHT - 16}"'
            shapes.append(f'<line x1="{x:.0f}" y1="{y + 7}" {end} stroke="#777"/>')
            agenda.append((child, left, row + 1))
            left += child.width
    width, height = round(lefts[-1]), lowest * _ROW_HEIGHT + 40
    size = f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
    font = 'font-family="monospace" font-size="14" text-anchor="middle"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font} role="img">'
    title = f"<title>{escape(' '.join(word for tree in trees for word in tree.leaves()))}</title>"
    background = '<rect width="100%" height="100%" fill="white"/>'
    return "\n".join([opening, title, background, *shapes, "</svg>"])


def _measure(tree: Tree, features: bool) -> _Box:
    boxes: list[_Box] = []
    for part in reversed(list(tree.walk())):
        if isinstance(part, str):
            text, children = part, []
        else:
            text = str(part.category) if features else part.label
            children = [boxes.pop() for _ in part.children]
        width = max(len(text) * _CHARACTER_WIDTH + _GAP, sum(child.width for child in children))
        boxes.append(_Box(text, isinstance(part, str), children, width))
    return boxes[0]
