"""All parses of a sentence, packed."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import islice
from typing import overload

from nlu.syntax.packing import Node, bottom_up, count_derivations, derivations
from nlu.syntax.trees import Tree, build_trees


class Forest:
    def __init__(self, root: Node, unknown_words: list[str], explain: Callable[[], str]) -> None:
        self._root, self._explain = root, explain
        self.unknown_words = unknown_words

    def count(self) -> int:
        """How many trees there are, without listing them."""
        return count_derivations(self._order)

    def trees(self) -> Iterator[Tree]:
        """Each tree in turn, the cheapest or most probable first."""
        for _, labels in derivations(self._order):
            (tree,) = build_trees(labels)
            assert isinstance(tree, Tree)
            yield tree

    @overload
    def best(self) -> Tree | None: ...
    @overload
    def best(self, k: int) -> list[Tree]: ...
    def best(self, k: int | None = None) -> Tree | list[Tree] | None:
        """The best tree, or None if there is none. Given `k`, a list of up to that many."""
        return next(self.trees(), None) if k is None else list(islice(self.trees(), k))

    def explain(self) -> str:
        """Why there is no parse; empty if there is one."""
        return "" if self else self._explain()

    def __bool__(self) -> bool:
        return bool(self._root)

    def __iter__(self) -> Iterator[Tree]:
        return self.trees()

    def __repr__(self) -> str:
        return f"<Forest of {self.count()}>" if self else f"<empty Forest: {self.explain()}>"

    @cached_property
    def _order(self) -> list[Node]:
        return bottom_up(self._root)
