"""Conditions and placeholders: a small part of Python's syntax, run by simpleeval, never by eval."""

import ast
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any

from simpleeval import EvalWithCompoundTypes as Evaluator

from nlu.mistakes import AuthorError, Mistake, Place, suggest

__all__ = ["FUNCTIONS", "Evaluator", "Expression", "Scope"]

MAX_LENGTH = 500
FUNCTIONS: dict[str, Callable[..., Any]] = {f.__name__: f for f in (abs, len, max, min, round, sum)}
_CONSTANTS = {"yes": True, "true": True, "no": False, "false": False, "nothing": None}
_ALLOWED = (
    *(ast.Constant, ast.Name, ast.List, ast.Subscript, ast.Attribute, ast.Call, ast.Load),
    *(ast.BoolOp, ast.UnaryOp, ast.BinOp, ast.Compare, ast.IfExp, ast.boolop, ast.cmpop),
    *(ast.Not, ast.USub, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.FloorDiv, ast.Mod),
)


@dataclass(frozen=True)
class Scope:
    """The names that an expression may use."""

    names: Collection[str]
    functions: Collection[str] = ()

    def including(self, *names: str) -> "Scope":
        return Scope([*names, *self.names], self.functions)


class Expression:
    def __init__(self, source: str, place: Place, scope: Scope) -> None:
        self.source, self.place = source.strip() or "nothing", place
        if len(source) > MAX_LENGTH:
            raise self._mistake(f"an expression can have at most {MAX_LENGTH} characters")
        try:
            tree = ast.parse(self.source, mode="eval").body
        except (SyntaxError, ValueError, MemoryError, RecursionError):
            advice = "Compare with ==, and put text in quotes, as in: size == 'large'"
            raise self._mistake(f"cannot read the expression '{self.source}'", advice) from None
        self.names = self._check(tree, scope)
        #: The name, if that is all there is to it.
        self.sole_name = tree.id if isinstance(tree, ast.Name) else None
        self._tree = _Simplifier().visit(tree)

    def __call__(self, names: Mapping[str, Any], evaluator: Evaluator | None = None) -> Any:
        if self.sole_name in names:
            return names[self.sole_name]
        evaluator = evaluator or Evaluator(functions=FUNCTIONS)
        outer = evaluator.names  # a function may say a value, and so evaluate in its turn
        evaluator.names = {name: names.get(name) for name in self.names}
        try:
            return evaluator.eval(self.source, self._tree)
        except Exception as error:
            problem = f"there is no {error}" if isinstance(error, KeyError) else str(error)
            raise self._mistake(f"cannot work out '{self.source}': {problem}") from None
        finally:
            evaluator.names = outer

    def _check(self, tree: ast.expr, scope: Scope) -> set[str]:
        called = {node.func for node in ast.walk(tree) if isinstance(node, ast.Call)}
        functions, names = [*FUNCTIONS, *scope.functions], set()
        for node in ast.walk(tree):
            if not isinstance(node, _ALLOWED) or (
                node in called and not isinstance(node, ast.Name)
            ):
                advice = "Expressions have names, numbers, 'text', + - * /, comparisons, and, or, not, in and if-else."
                raise self._mistake(
                    f"'{self.source}' uses something that an expression cannot", advice
                )
            if not isinstance(node, ast.Name) or node.id in _CONSTANTS:
                continue
            if node in called and node.id not in functions:
                raise self._mistake(
                    f"there is no function '{node.id}'", suggest(node.id, functions)
                )
            if node not in called and node.id not in scope.names:
                advice = suggest(node.id, scope.names)
                raise self._mistake(
                    f"'{node.id}' is not known here", advice or "If it is text, put it in quotes."
                )
            if node not in called:
                names.add(node.id)
        return names

    def _mistake(self, cause: str, suggestion: str = "") -> AuthorError:
        return AuthorError(Mistake(self.place, cause, suggestion))


class _Simplifier(ast.NodeTransformer):
    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        """`result.wind` is `result['wind']`, so that no object's insides can be reached."""
        return ast.Subscript(self.visit(node.value), ast.Constant(node.attr), ast.Load())

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return ast.Constant(_CONSTANTS[node.id]) if node.id in _CONSTANTS else node
