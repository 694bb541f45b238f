"""The language stack. docs/nlu.md describes this interface."""

from nlu.meaning.sentences import logical_forms
from nlu.mistakes import AuthorError, LimitError
from nlu.morphology import Morphology, load_morphology
from nlu.syntax.forest import Forest
from nlu.syntax.grammar import Grammar
from nlu.syntax.loading import GrammarWarning, load_grammar, parse_grammar
from nlu.syntax.svg import tree_to_svg
from nlu.syntax.trees import Tree

__all__ = [
    "AuthorError",
    "Forest",
    "Grammar",
    "GrammarWarning",
    "LimitError",
    "Morphology",
    "Tree",
    "load_grammar",
    "load_morphology",
    "logical_forms",
    "parse_grammar",
    "tree_to_svg",
]
