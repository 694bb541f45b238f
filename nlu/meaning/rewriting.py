"""Rewrites task graphs by rules. The head of `data/en/paraphrases.txt` describes the notation."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, lru_cache
from pathlib import Path

from nlu.files import statements
from nlu.meaning.graph import NUMBER, Node
from nlu.mistakes import suggest
from nlu.scanner import Scanner

_MOST_REWRITES = 40  # of one node; reached only if rules undo each other
_EDGES_REMEMBERED = 10_000
#: A node has at most one of each of these, and the one nearest to it counts.
_SINGLE = ("mood", "det", "agent")

_Edges = list[tuple[str, Node]]


@dataclass(slots=True)
class Pattern:
    variable: str = ""
    #: Empty for any head.
    heads: frozenset[str] = frozenset()
    edges: list[tuple[frozenset[str], "Pattern"]] = field(default_factory=list)
    forbidden: list[tuple[frozenset[str], "Pattern"]] = field(default_factory=list)
    #: Whether the node has to be a name or a number, or must not be.
    has_value: bool | None = None


@dataclass(slots=True)
class _Match:
    bindings: dict[str, Node] = field(default_factory=dict)
    #: What the pattern left unmentioned on nodes that no variable holds.
    left_over: _Edges = field(default_factory=list)


class Rewriter:
    def __init__(self, rules: Iterable[tuple[Pattern, Pattern]]) -> None:
        #: A bit for each edge that some pattern needs: its roles, and the heads that it may have.
        self._bits: dict[tuple[frozenset[str], frozenset[str]], int] = {}
        self._rules = [(self._needs(pattern), pattern, result) for pattern, result in rules]
        self._roots = {head for _, pattern, _ in self._rules for head in pattern.heads}
        self._with_head = cache(self._select_by_head)
        self._rules_for = lru_cache(_EDGES_REMEMBERED)(self._select)
        self._offers = lru_cache(_EDGES_REMEMBERED)(self._needs_met_by)

    @classmethod
    def from_file(cls, path: Path) -> "Rewriter":
        return cls(_read_rules(path, {}))

    def rewrite(self, node: Node) -> Node:
        """Rewrite a whole graph, from the leaves up."""
        if node.edges:
            edges = tuple([(role, self.rewrite(child)) for role, child in node.edges])
            node = Node(node.head, edges, node.value)
        elif node.head not in self._roots:
            return node
        return self.rewrite_root(node)

    def rewrite_root(self, node: Node) -> Node:
        for _ in range(_MOST_REWRITES):
            for pattern, result in self._rules_to_try(node):
                if _match(pattern, node, match := _Match()):
                    node = self._build(result, match, match.left_over)
                    break
            else:
                break
        return node

    def labels(self, node: Node) -> list[str]:
        """For rules that only name what they fit: the names of all that fit, in plain words."""
        fitting = (rule for rule in self._rules_to_try(node) if _match(rule[0], node, _Match()))
        return [min(result.heads).replace("_", " ") for _, result in fitting]

    def _rules_to_try(self, node: Node) -> list[tuple[Pattern, Pattern]]:
        offered = 0
        for role, child in node.edges:
            offered |= self._offers(role, child.head)
        return self._rules_for(node.head if node.head in self._roots else "", offered)

    def _select(self, head: str, offered: int) -> list[tuple[Pattern, Pattern]]:
        return [
            (pattern, result)
            for needed, pattern, result in self._with_head(head)
            if needed & offered == needed
        ]

    def _select_by_head(self, head: str) -> list[tuple[int, Pattern, Pattern]]:
        return [rule for rule in self._rules if not rule[1].heads or head in rule[1].heads]

    def _needs(self, pattern: Pattern) -> int:
        edges = {(roles, part.heads) for roles, part in pattern.edges}
        return sum(self._bits.setdefault(edge, 1 << len(self._bits)) for edge in edges)

    def _needs_met_by(self, role: str, head: str) -> int:
        return sum(
            bit
            for (roles, heads), bit in self._bits.items()
            if role in roles and (not heads or head in heads)
        )

    def _build(self, result: Pattern, match: _Match, inherited: _Edges) -> Node:
        base = match.bindings[result.variable] if result.variable else _leaf(min(result.heads))
        if not result.edges and not inherited:
            return base
        edges = [(min(roles), self._part(part, match)) for roles, part in result.edges]
        taken = {role for role, _ in edges if role in _SINGLE}
        for role, child in (*base.edges, *inherited):
            if role not in taken:
                edges.append((role, child))
                if role in _SINGLE:
                    taken.add(role)
        return Node(base.head, tuple(edges), base.value)

    def _part(self, result: Pattern, match: _Match) -> Node:
        node = self._build(result, match, [])
        return self.rewrite_root(node) if result.edges else node


def _leaf(head: str) -> Node:
    return Node(NUMBER, value=Fraction(head)) if head.isdigit() else Node(head)


def _match(pattern: Pattern, node: Node, match: _Match, is_root: bool = True) -> bool:
    if pattern.heads and node.head not in pattern.heads:
        return False
    if pattern.has_value is not None and pattern.has_value != (node.value is not None):
        return False
    for roles, part in pattern.forbidden:
        for role, child in node.edges:
            if role in roles and _match(part, child, _Match()):
                return False
    rest = list(node.edges)
    for roles, part in pattern.edges:
        for at, (role, child) in enumerate(rest):
            if role in roles and _match(part, child, match, is_root=False):
                del rest[at]
                break
        else:
            return False
    if pattern.variable:
        is_whole = len(rest) == len(node.edges)
        match.bindings[pattern.variable] = (
            node if is_whole else Node(node.head, tuple(rest), node.value)
        )
    elif is_root:
        match.left_over[:0] = rest
    else:  # so that no value is lost with the word that it hung on
        match.left_over += [edge for edge in rest if edge[0] not in _SINGLE]
    return True


def _read_rules(path: Path, sets: dict[str, list[str]]) -> Iterator[tuple[Pattern, Pattern]]:
    for place, lines in statements(path):
        scanner = Scanner("\n".join(lines), place)
        if scanner.take(r"set\s"):
            name, *sets[name] = scanner.expect(r"(?s).+", "a name and words").split()
        elif scanner.take(r"include\s"):
            yield from _read_rules(path.parent / scanner.expect(r"\S+", "a file"), sets)
        else:
            pattern = _read_pattern(scanner, sets)
            scanner.expect("=>", "'=>'")
            yield pattern, _read_pattern(scanner, sets)
            scanner.expect(r"\Z", "the end of the rule")


def _read_pattern(scanner: Scanner, sets: dict[str, list[str]]) -> Pattern:
    pattern = Pattern(variable=scanner.take(r"\?\w+") or "")
    if not pattern.variable or scanner.take("=(?!>)"):
        heads: list[str] = []
        for word in scanner.expect(r"[\w@|]+", "a word").split("|"):
            if word.startswith("@") and word[1:] not in sets:
                scanner.fail(f"there is no set {word}", suggest(word[1:], sets))
            heads += sets[word[1:]] if word.startswith("@") else [word]
        pattern.heads = frozenset(heads)
    while scanner.take(
        "," if pattern.edges or pattern.forbidden or pattern.has_value is not None else r"\("
    ):
        is_forbidden = bool(scanner.take(r"no\s"))
        if scanner.take(r"value\b"):
            pattern.has_value = not is_forbidden
        else:
            roles = frozenset(scanner.expect(r"[\w|]+", "a role").split("|"))
            part = _read_pattern(scanner, sets) if scanner.take(":") else Pattern()
            (pattern.forbidden if is_forbidden else pattern.edges).append((roles, part))
        if scanner.take(r"\)"):
            break
    return pattern
