"""The stages of a reading as JSON data that can be drawn later, when the domain may differ."""

from typing import Any

from nlu.logic.terms import LAMBDA, Application, Binder, Connective, Name, Term
from nlu.meaning.graph import Node
from nlu.syntax.svg import Sketch, sketch_of, sketches_to_svg
from nlu.understanding.reading import Reading

_ROW_HEIGHT = 36  # lower than usual, so that three pictures fit on a screen
_SYMBOLS = {LAMBDA: "λ", "all": "∀", "exists": "∃", "-": "¬"}


def sketch_reading(reading: Reading) -> dict[str, Any]:
    sketches = {
        "tree": [sketch_of(tree, features=False) for tree in reading.trees],
        "logical_form": [_term(phrase.logical_form) for phrase in reading.phrases],
        "task_graph": [_node(phrase.graph) for phrase in reading.phrases],
    }
    return reading.as_dict() | {
        "text": reading.text,
        "sketches": sketches,
        "deciding_features": reading.deciding_features,
    }


def draw(sketches: list[Any], title: str) -> str:
    return sketches_to_svg([_restored(each) for each in sketches], title, _ROW_HEIGHT)


def _term(term: Term) -> Sketch:
    match term:
        case Application(Name(name), arguments) if any(each.parts() for each in arguments):
            return Sketch(name, [_term(each) for each in arguments])
        case Binder(kind, variable, body):
            return Sketch(_SYMBOLS.get(kind, f"{kind} ") + variable, [_term(body)])
        case Connective(symbol, operands):
            return Sketch(_SYMBOLS.get(symbol, symbol), [_term(each) for each in operands])
    return Sketch(str(term), [], is_word=True)


def _node(node: Node, role: str = "") -> Sketch:
    label = repr(Node(node.head, (), node.value))
    return Sketch(label, [_node(child, name) for name, child in node.edges], not node.edges, role)


def _restored(data: list[Any]) -> Sketch:
    label, children, *rest = data
    return Sketch(label, [_restored(child) for child in children], *rest)
