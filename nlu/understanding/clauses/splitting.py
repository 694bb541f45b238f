"""Splits a parse into clauses, and notes how each stands to those before it."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise

from nlu.language import Language
from nlu.meaning.graph import Node
from nlu.syntax.fragments import Cover
from nlu.understanding.clauses.analysis import AnalysedPhrase, split_clauses
from nlu.understanding.clauses.clause import Clause, Parse
from nlu.understanding.clauses.survey import FRAGMENT, Survey, Surveyor
from nlu.understanding.clauses.wording import Delexicaliser, joined
from nlu.understanding.context import Context
from nlu.understanding.domain import Task
from nlu.words.lattice import VALUE_SYMBOLS, Edge, Lattice
from nlu.words.mentions import Mention
from nlu.words.tokens import Kind

LINKS = {"AND", "THEN", "AFTERWARDS", "BUT", "BECAUSE", "IF"}
#: Heads that are no move of their own.
_CONTENT = {FRAGMENT, "WANT", "KNOW", "NAME", "NUMBER"}
#: With an object, these are rather requests: "cancel my order".
_ALSO_VERBS = {"CANCEL", "STOP", "UNDO", "HOLD"}
#: A slip in one of these could turn one value into another.
_SENSITIVE = {*VALUE_SYMBOLS, "Direction", "Negation", "Formula"}
_MOST_JOINTS = 6


class Splitter:
    def __init__(
        self,
        language: Language,
        tasks: Sequence[Task],
        delexicaliser: Delexicaliser,
        context: Context,
        surveyor: Surveyor,
    ) -> None:
        self._language, self._tasks, self._delexicaliser = language, tasks, delexicaliser
        self._context, self._surveyor = context, surveyor
        #: The covers of one utterance have most of their clauses in common.
        self._known: dict[Hashable, Clause] = {}

    def parse(self, cover: Cover, phrases: list[AnalysedPhrase], lattice: Lattice) -> Parse:
        self._inspection = self._surveyor.begin(self._context)
        skipped = [at for at in cover.skipped if lattice.is_word(at)]
        words = self._delexicaliser.by_position(lattice, [e for p in phrases for e in p.edges])
        clauses: list[Clause] = []
        after: frozenset[str] = frozenset()
        tokens, stretch, is_denied, end = lattice.tokens, 0, False, 0
        for phrase in phrases:
            between, end = tokens[end : phrase.start], phrase.end
            stretch += any(token.is_punctuation for token in between)
            is_denied &= not any(token.kind is Kind.STOP for token in between)
            for graph, edges, is_further in self._parts(phrase):
                if graph is phrases[-1].graph and graph.head == "AFTERWARDS" and clauses:
                    last = clauses.pop()  # "play it when this one ends"
                    later = self._inspection.survey(_marked(last.graph, "NEXT"))
                    clauses.append(replace(last, survey=later))
                if graph.head in LINKS:
                    after, stretch = after | {graph.head}, stretch + 1
                    is_denied &= graph.head != "BUT"
                    continue
                if "AFTERWARDS" in after:
                    graph = _marked(graph, "NEXT")
                # A negation that no phrase could take in still denies what follows it.
                if is_denied and graph.head != "NOT":
                    graph = _marked(graph, "negated")
                is_denied |= graph.head == "NOT"
                in_full = self._with_what_it_counts(_with_its_antecedent(graph, clauses))
                span = slice(edges[0].start, edges[-1].end)
                literal = Clause(
                    self._inspection.survey(in_full),
                    graph,
                    len(clauses),
                    self._move(in_full, edges),
                    after,
                    stretch,
                    edges,
                    tuple(t.key for t in tokens[span] if not t.is_punctuation),
                    joined(words[span]),
                    has_question_mark=end < len(tokens) and tokens[end].key == "?",
                    has_slip=any(map(_is_a_risky_slip, phrase.edges)),
                    is_beside_skipped=phrase.start - 1 in skipped or end in skipped,
                    is_a_further_request=is_further,
                )
                clauses.append(clause := self._usual(literal, len(phrases)))
                after = self._after(clause)
                if not clause.move:
                    self._inspection.remember(clause.survey)
        if clauses and "BUT" in after - clauses[-1].after:  # "yes, but"
            clauses.append(Clause(Survey(Node("DOUBT")), Node("DOUBT"), len(clauses), "DOUBT"))
        if skipped and all(clause.move and not clause.literal for clause in clauses):
            said, rest = Node(FRAGMENT), joined(words[at] for at in skipped)
            clauses.append(Clause(Survey(said), said, len(clauses), words=rest))
        content = [clause.words for clause in clauses if clause.literal or not clause.move]
        said_words = joined(words if skipped or not content else content)
        return Parse(
            phrases, clauses, skipped, cover.cost, said_words, tokens, self._inspection.scene
        )

    def _parts(self, phrase: AnalysedPhrase) -> Iterator[tuple[Node, Sequence[Edge], bool]]:
        graphs = list(split_clauses(phrase.graph, self._language))
        shares = iter(_shared_out(phrase.edges, [g for g in graphs if g.head not in LINKS]))
        for graph in graphs:
            edges = () if graph.head in LINKS else next(shares)
            for at, each in enumerate(self._thing_by_thing(graph)):
                yield each, edges, at > 0

    def _usual(self, clause: Clause, company: int) -> Clause:
        values = tuple(
            found.values
            for each in clause.survey.fillers
            for found in each.readings
            if found.is_implied
        )
        place = clause.number, company > 1, clause.after, clause.stretch, clause.is_beside_skipped
        key = repr(clause.survey.root), clause.keys, clause.has_slip, str(values), place
        if key not in self._known:
            self._known[key] = self._as_a_move(clause)
        return self._known[key]

    def _as_a_move(self, clause: Clause) -> Clause:
        graph = self._language.acts.rewrite_root(clause.survey.root)
        if graph is clause.survey.root and self._is_praise(clause):
            graph = Node("YES")
        if graph is clause.survey.root:
            return clause
        survey, move = self._inspection.survey(graph), self._move(graph, clause.edges)
        return replace(clause, survey=survey, move=move, literal=clause)

    def _is_praise(self, clause: Clause) -> bool:
        """Some word approves and all others are neutral, however they are put together."""
        survey, concepts = clause.survey, self._language.concepts
        if clause.move or survey.kind in ("question", "check") or survey.root.head == "WANT":
            return False
        has_a_value = any(each.site.node.value is not None for each in survey.fillers)
        others = survey.heads - concepts.approving
        return others != survey.heads and others <= concepts.assenting and not has_a_value

    def _move(self, graph: Node, edges: Sequence[Edge]) -> str:
        if graph.head == "YES" and self._context.last("hold"):
            words = " ".join(edge.text for edge in edges).lower()
            return "RESUME" if words in self._language.concepts.acknowledgements else "YES"
        return graph.head if graph.head.isupper() and graph.head not in _CONTENT else ""

    def _after(self, clause: Clause) -> frozenset[str]:
        is_light = self._language.concepts.is_light
        has_an_object = clause.move in _ALSO_VERBS and not all(map(is_light, clause.survey.heads))
        return clause.after | {clause.move} if clause.move and not has_an_object else frozenset()

    def _thing_by_thing(self, graph: Node) -> list[Node]:
        """ "A large latte and two scones" are two requests, unless a slot takes a list of them."""
        things, context = graph.child("theme"), self._context
        if things is None or things.head != "AND" or context.open_task or context.situation:
            return [graph]
        members = things.children("member")
        if graph.has("mod", "negated") or not all(map(_is_one_of_a_kind, members)):
            return [graph]
        slots = (slot for task in self._tasks for slot in task.slots.values())
        listed = {slot.type.name for slot in slots if slot.is_list}
        names = (each.value for each in members if isinstance(each.value, Mention))
        is_a_list = any(not name.values or listed & name.values.keys() for name in names)
        if is_a_list or any(task.search for task in self._tasks):
            return [graph]
        shared = [edge for edge in things.edges if edge[0] != "member"]
        rest = [edge for edge in graph.edges if edge[1] is not things]
        return [Node(graph.head, (("theme", each), *rest, *shared)) for each in members]

    def _with_what_it_counts(self, graph: Node) -> Node:
        """After "how much is a scone?", "I'll take two" means two of those."""
        number, context = graph.child("theme"), self._context
        if graph.head != "WANT" or number is None or number.head != "NUMBER" or context.open_task:
            return graph
        slots = (
            s for task in self._tasks if task.name == context.task for s in task.slots.values()
        )
        is_for_a_slot = any(slot.type.kind in ("number", "scale") for slot in slots)
        if is_for_a_slot or number.edges or not self._inspection.has_a_thing_in_mind:
            return graph
        return graph.with_child(number, Node("IT", (("count", number),)))


def _shared_out(edges: Sequence[Edge], graphs: Sequence[Node]) -> list[Sequence[Edge]]:
    """A coordination's words by clause. It is cut at the joints that leave most with their own."""
    if len(graphs) < 2:
        return [edges]
    owned = [{node.value or node.head for node in graph.walk()} for graph in graphs]
    inner = range(1, len(edges) - 1)
    joints = [at for at in inner if edges[at].text == "," or edges[at].symbol == "Conjunction"]

    def pieces(cuts: Sequence[int]) -> list[Sequence[Edge]]:
        return [edges[start:end] for start, end in pairwise((0, *cuts, len(edges)))]

    def kept(cuts: Sequence[int]) -> int:
        pairs = zip(owned, pieces(cuts), strict=True)
        return sum((e.mention or (e.entry and e.entry.head)) in own for own, p in pairs for e in p)

    cuts = max(combinations(joints[:_MOST_JOINTS], len(graphs) - 1), key=kept, default=None)
    return pieces(cuts) if cuts else [edges] * len(graphs)


def _is_a_risky_slip(edge: Edge) -> bool:
    return edge.is_respelt and edge.symbol in _SENSITIVE


def _is_one_of_a_kind(thing: Node) -> bool:
    """It has an article or a number of its own, and a name that says what kind it is."""
    is_counted = thing.has("det", "a") or thing.child("count") is not None
    return is_counted and any(part.head == "NAME" for part in thing.walk())


def _with_its_antecedent(graph: Node, earlier: Sequence[Clause]) -> Node:
    """In "I left the hall light on, turn it off", the second clause is about the hall light."""
    pronoun = graph.child("theme")
    if not (earlier and pronoun and pronoun.head == "IT" and graph.has("mood", "request")):
        return graph
    remarks = [clause.graph for clause in earlier if clause.graph.has("mood", "statement")]
    for noun in remarks[-1].children("theme", "agent") if remarks else ():
        is_named = any(part.head == "NAME" for part in noun.walk())
        if noun.head.islower() and noun.has("det", "the") and is_named:
            return graph.with_child(pronoun, noun)
    return graph


def _marked(graph: Node, mark: str) -> Node:
    return Node(graph.head, (*graph.edges, ("mod", Node(mark))), graph.value)
