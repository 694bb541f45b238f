"""A tree's logical form: each rule's meaning applied to those of its daughters, then reduced."""

from nlu.logic.reduction import reduce
from nlu.logic.terms import Application, Term
from nlu.syntax.rules import Rule
from nlu.syntax.trees import Tree


def logical_form(tree: Tree) -> Term:
    return reduce(_compose(tree))


def _compose(tree: Tree) -> Term:
    meaning = tree.source.meaning
    assert meaning is not None
    if not isinstance(tree.source, Rule):
        return meaning
    daughters = [_compose(child) for child in tree.children if isinstance(child, Tree)]
    return Application(meaning, tuple(daughters)) if daughters else meaning
