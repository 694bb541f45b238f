"""Weighted finite-state acceptors and transducers."""

from nlu.automata.drawing import to_dot
from nlu.automata.expressions import compile_expression
from nlu.automata.operations import (
    accept,
    closure,
    compose,
    concatenate,
    intersect,
    invert,
    translate,
    union,
)
from nlu.automata.simplification import determinise, minimise
from nlu.automata.transducer import Transducer

__all__ = [
    "Transducer",
    "accept",
    "closure",
    "compile_expression",
    "compose",
    "concatenate",
    "determinise",
    "intersect",
    "invert",
    "minimise",
    "to_dot",
    "translate",
    "union",
]
