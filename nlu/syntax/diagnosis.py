"""Says why a sentence has no parse. This runs only on request, so it may take its time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from nlu.mistakes import suggest
from nlu.syntax.chart import Chart, Parser, Word
from nlu.syntax.features import CATEGORY, Clash, Structure, merge, show
from nlu.syntax.packing import Node, bottom_up, derivations
from nlu.syntax.rules import Rule, symbol_name
from nlu.syntax.states import Automaton, Category, DottedRule
from nlu.syntax.trees import Tree, build_trees

_SHAPES_TRIED = 50
_MOST_LISTED = 12


def explain_failure(
    parser: Parser, start: Structure, words: Sequence[Word], unknown: Sequence[str]
) -> str:
    if unknown:
        known = [name[1:-1] for name in parser.backbone.names if name.startswith("'")]
        listed = ", ".join(f"'{word}'" for word in unknown)
        noun = "word" if len(unknown) == 1 else "words"
        return f"The grammar lacks the {noun} {listed}. {suggest(unknown[0], known)}".strip()
    bare = _without_features(parser)
    bare_words = [replace(w, category=bare.automaton.category(w.text) or w.category) for w in words]
    chart = Chart(bare, bare_words, len(words), look_ahead=False)
    spanning = chart.phrases[-1].get(0, {})
    shapes = Node((node, None, None) for c, node in spanning.items() if c.symbol == 0)
    if not shapes:
        return _furthest_point(bare, chart, words)
    # The categories fit, so the features are at fault. The shape that gets furthest is the
    # likeliest to be the one that was meant.
    trees = (build_trees(labels)[0] for _, labels in derivations(bottom_up(shapes)))
    failures = (_Replay(parser.automaton).check(t, start) for t in islice(trees, _SHAPES_TRIED))
    return max(failures, key=lambda failure: failure.progress).message


def _without_features(parser: Parser) -> Parser:
    def bare(category: Structure) -> Structure:
        return Structure({CATEGORY: category[CATEGORY]})

    def stripped(rule: Rule) -> Rule:
        daughters = tuple(d if isinstance(d, str) else bare(d) for d in rule.daughters)
        return replace(rule, mother=bare(rule.mother), daughters=daughters)

    rules = [stripped(rule) for rule in parser.automaton.rules]
    return Parser(Automaton(rules, parser.backbone))


def _furthest_point(parser: Parser, chart: Chart, words: Sequence[Word]) -> str:
    def is_sentence(end: int) -> bool:
        return any(category.symbol == 0 for category in chart.phrases[end].get(0, {}))

    reached = max(at for at, wanted in enumerate(chart.wanted) if wanted or is_sentence(at))
    names = [parser.backbone.names[symbol] for symbol in chart.waiting[reached] or [0][reached:]]
    expected = sorted(names)[:_MOST_LISTED]
    if len(names) > _MOST_LISTED:
        expected.append(f"{len(names) - _MOST_LISTED} others")
    if is_sentence(reached):
        expected.append("the end")
    where = f"After '{' '.join(w.text for w in words[:reached])}'" if reached else "At the start"
    found = f"word {reached + 1} is '{words[reached].text}'" if words[reached:] else "the words end"
    *others, last = expected
    choices = f"{', '.join(others)} or {last}" if others else last
    return f"{where} the grammar expects {choices}, but {found}."


@dataclass
class _FailureError(Exception):
    progress: int
    message: str


class _Replay:
    """Takes the features through one context-free tree, up to the place where they clash."""

    def __init__(self, automaton: Automaton) -> None:
        self._automaton = automaton
        self._progress = 0

    def check(self, tree: Tree | str, start: Structure) -> _FailureError:
        try:
            categories = self._categories(tree)
        except _FailureError as failure:
            return failure
        clashes = (merge(start, category.value, {}) for category in categories)
        return self._failure("The start category", tree, next(filter(None, clashes)))

    def _categories(self, tree: Tree | str) -> list[Category]:
        if isinstance(tree, str):
            return list(filter(None, [self._automaton.category(tree)]))
        shape = [tree.label, *(c.label if isinstance(c, Tree) else f"'{c}'" for c in tree.children)]
        rules = self._automaton.rules
        dotted_rules = [
            dotted
            for dotted in self._automaton.beginnings
            for rule in [rules[dotted.rule]]
            if [*map(symbol_name, (rule.mother, *rule.daughters))] == shape
        ]
        for child in tree.children:
            options = self._categories(child)
            pairs = [(dotted, category) for dotted in dotted_rules for category in options]
            dotted_rules = list(dict.fromkeys(self._survivors(pairs)))
            if not dotted_rules:
                dotted, category = min(pairs, key=lambda pair: _disagreement(*pair))
                clash = merge(dotted.parts[1], category.value, {})
                assert clash
                rule = rules[dotted.rule]
                raise self._failure(f"The rule {rule} (line {rule.place.line})", child, clash)
            self._progress += 1
        return list({self._automaton.completion(d).category: None for d in dotted_rules})

    def _survivors(self, pairs: list[tuple[DottedRule, Category]]) -> Iterator[DottedRule]:
        return filter(None, (self._automaton.advance(*pair) for pair in pairs))

    def _failure(self, who: str, phrase: Tree | str, clash: Clash) -> _FailureError:
        path = ".".join(feature.strip("*") for feature in clash.path)
        text = " ".join(phrase.leaves()) if isinstance(phrase, Tree) else phrase
        wanted, found = f"{path}={show(clash.one)}", f"{path}={show(clash.other)}"
        message = f"{who} needs {wanted} here, but '{text}' has {found}."
        return _FailureError(self._progress, message)


def _disagreement(dotted: DottedRule, category: Category) -> int:
    """The pair that comes nearest to fitting is the one that was meant."""
    in_both = (dotted.wants_paths & category.has_paths).bit_count()
    return in_both - (dotted.wants_values & category.has_values).bit_count()
