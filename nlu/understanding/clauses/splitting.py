"""Splits a parse into clauses, and notes how each stands to those before it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations, pairwise

from nlu.language import Language
from nlu.meaning.graph import Node
from nlu.syntax.fragments import Cover
from nlu.understanding.clauses.analysis import AnalysedPhrase, split_clauses
from nlu.understanding.clauses.clause import FRAGMENT, JOINING, Clause, Parse
from nlu.understanding.clauses.survey import Surveyor, TypeIndex
from nlu.understanding.clauses.wording import Delexicaliser, joined
from nlu.understanding.context import Context
from nlu.understanding.domain import Task
from nlu.words.lattice import VALUE_SYMBOLS, Edge, Lattice
from nlu.words.mentions import Mention
from nlu.words.tokens import Kind

_LINKS = {*JOINING, "BUT", "BECAUSE", "IF"}
#: Heads that are no move of their own.
_CONTENT = {FRAGMENT, "WANT", "KNOW", "NAME", "NUMBER"}
#: With an object, these are rather requests: "cancel my order".
_ALSO_VERBS = {"CANCEL", "STOP", "UNDO", "HOLD"}
#: A slip in one of these could turn one value into another.
_SENSITIVE = {*VALUE_SYMBOLS, "Direction", "Negation", "Formula"}
_MOST_JOINTS = 6


@dataclass
class Splitter:
    """For one utterance."""

    language: Language
    tasks: Sequence[Task]
    types: TypeIndex
    delexicaliser: Delexicaliser
    context: Context
    #: Its covers have most of their clauses in common.
    _known: dict[object, list[Clause]] = field(default_factory=dict)

    def parse(self, cover: Cover, phrases: list[AnalysedPhrase], lattice: Lattice) -> Parse:
        self._surveyor = surveyor = Surveyor(self.language, self.types, self.context)
        skipped = [at for at in cover.skipped if lattice.is_word(at)]
        chosen = [edge for phrase in phrases for edge in phrase.edges]
        words = self.delexicaliser.by_position(lattice, chosen, {})
        clauses, after = list[Clause](), frozenset[str]()
        tokens, stretch, is_denied, end = lattice.tokens, 0, False, 0
        for phrase in phrases:
            between, end = tokens[end : phrase.start], phrase.end
            stretch += any(token.is_punctuation for token in between)
            is_denied &= not any(token.kind is Kind.STOP for token in between)
            for graph, edges, is_further in self._parts(phrase):
                if graph is phrases[-1].graph and graph.head == "AFTERWARDS" and clauses:
                    later = _marked(clauses[-1].graph, "NEXT")  # "play it when this one ends"
                    clauses[-1] = surveyor.survey(replace(clauses[-1], root=later))
                if graph.head in _LINKS:
                    after, stretch = after | {graph.head}, stretch + 1
                    is_denied &= graph.head != "BUT"
                    continue
                if "AFTERWARDS" in after:
                    graph = _marked(graph, "NEXT")
                # A negation that no phrase could take in still denies what follows it.
                if is_denied and graph.head != "NOT":
                    graph = _marked(graph, "negated")
                is_denied |= graph.head == "NOT"
                root = self._with_what_it_counts(_with_its_antecedent(graph, clauses))
                span = slice(edges[0].start, edges[-1].end)
                clause = Clause(root, graph, len(clauses), self._move(root, edges), after, stretch)
                clause.edges, clause.wording = edges, joined(words[span])
                clause.keys = tuple(t.key for t in tokens[span] if not t.is_punctuation)
                clause.has_question_mark = end < len(tokens) and tokens[end].key == "?"
                clause.has_slip = any(e.is_respelt and e.symbol in _SENSITIVE for e in phrase.edges)
                clause.is_beside_skipped = phrase.start - 1 in skipped or end in skipped
                clause.is_a_further_request = is_further
                clauses.append(clause := self._usual(surveyor.survey(clause), len(phrases) > 1))
                after = self._after(clause)
                if not clause.move:
                    surveyor.remember(clause)
        if clauses and "BUT" in after - clauses[-1].after:  # "yes, but"
            clauses.append(Clause(Node("DOUBT"), Node("DOUBT"), len(clauses), "DOUBT"))
        if skipped and all(clause.move and not clause.literal for clause in clauses):
            said, rest = Node(FRAGMENT), joined(words[at] for at in skipped)
            clauses.append(Clause(said, said, len(clauses), wording=rest))
        content = [clause.wording for clause in clauses if clause.literal or not clause.move]
        wording = joined(words if skipped or not content else content)
        return Parse(lattice, phrases, clauses, skipped, cover.cost, wording, surveyor.scene)

    def _parts(self, phrase: AnalysedPhrase) -> Iterator[tuple[Node, Sequence[Edge], bool]]:
        graphs = list(split_clauses(phrase.graph, self.language))
        shares = iter(_shared_out(phrase.edges, [g for g in graphs if g.head not in _LINKS]))
        for graph in graphs:
            edges = () if graph.head in _LINKS else next(shares)
            yield from ((g, edges, at > 0) for at, g in enumerate(self._thing_by_thing(graph)))

    def _usual(self, clause: Clause, has_company: bool) -> Clause:
        """As a move if it has that form, and the very same object if an earlier cover had it."""
        place = clause.number, has_company, clause.after, clause.stretch, clause.is_beside_skipped
        known = self._known.setdefault((clause.keys, clause.has_slip, place), [])
        if same := [each for each in known if _sense(each.literal or each) == _sense(clause)]:
            return same[0]
        root = self.language.acts.rewrite_root(clause.root)
        if root is not clause.root or self._is_praise(clause):
            root = Node("YES") if root is clause.root else root
            move = self._move(root, clause.edges)
            clause = self._surveyor.survey(replace(clause, root=root, move=move, literal=clause))
        known.append(clause)
        return clause

    def _is_praise(self, clause: Clause) -> bool:
        """Some word approves and all others are neutral, however they are put together."""
        others = clause.heads - self.language.concepts.approving
        if others == clause.heads or clause.move or clause.asks or clause.root.head == "WANT":
            return False
        has_a_value = any(each.node.value is not None for each in clause.fillers)
        return others <= self.language.concepts.assenting and not has_a_value

    def _move(self, graph: Node, edges: Sequence[Edge]) -> str:
        if graph.head == "YES" and self.context.last("hold"):
            words = " ".join(edge.text for edge in edges).lower()
            return "RESUME" if words in self.language.concepts.acknowledgements else "YES"
        return graph.head if graph.head.isupper() and graph.head not in _CONTENT else ""

    def _after(self, clause: Clause) -> frozenset[str]:
        is_light = self.language.concepts.is_light
        has_an_object = clause.move in _ALSO_VERBS and not all(map(is_light, clause.heads))
        return clause.after | {clause.move} if clause.move and not has_an_object else frozenset()

    def _thing_by_thing(self, graph: Node) -> list[Node]:
        """ "A large latte and two scones" are two requests, unless a slot takes a list of them."""
        things, context = graph.child("theme"), self.context
        if things is None or things.head != "AND" or context.open_task or context.situation:
            return [graph]
        members = things.children("member")
        listed = {s.type.name for task in self.tasks for s in task.slots.values() if s.is_list}
        names = (each.value for each in members if isinstance(each.value, Mention))
        is_a_list = any(not name.values or listed & name.values.keys() for name in names)
        is_one_wish = is_a_list or graph.has("mod", "negated") or any(t.search for t in self.tasks)
        if is_one_wish or not all(map(_is_one_of_a_kind, members)):
            return [graph]
        shared = [edge for edge in things.edges if edge[0] != "member"]
        rest = [edge for edge in graph.edges if edge[1] is not things]
        return [Node(graph.head, (("theme", each), *rest, *shared)) for each in members]

    def _with_what_it_counts(self, graph: Node) -> Node:
        """After "how much is a scone?", "I'll take two" means two of those."""
        number, context = graph.child("theme"), self.context
        if graph.head != "WANT" or number is None or number.head != "NUMBER" or context.open_task:
            return graph
        slots = (s for task in self.tasks if task.name == context.task for s in task.slots.values())
        is_for_a_slot = any(slot.type.kind in ("number", "scale") for slot in slots)
        has_a_thing = any(each.type.kind == "listed" for each in self._surveyor.antecedents[:1])
        if is_for_a_slot or number.edges or not has_a_thing:
            return graph
        return graph.with_child(number, Node("IT", (("count", number),)))


def _sense(clause: Clause) -> str:
    referents = [f.values for each in clause.fillers for f in each.readings if f.is_implied]
    return repr((clause.root, referents))


def _shared_out(edges: Sequence[Edge], graphs: Sequence[Node]) -> list[Sequence[Edge]]:
    """A coordination's words by clause. It is cut at the joints that leave most with their own."""
    if len(graphs) < 2:
        return [edges]
    owned = [{node.value or node.head for node in graph.walk()} for graph in graphs]
    inner = range(1, len(edges) - 1)
    joints = [at for at in inner if edges[at].text == "," or edges[at].symbol == "Conjunction"]

    def kept(pieces: list[Sequence[Edge]]) -> int:
        pairs = zip(owned, pieces, strict=True)
        return sum((e.mention or (e.entry and e.entry.head)) in own for own, p in pairs for e in p)

    cuts = combinations(joints[:_MOST_JOINTS], len(graphs) - 1)
    ways = ([edges[start:end] for start, end in pairwise((0, *each, len(edges)))] for each in cuts)
    return max(ways, key=kept, default=[edges] * len(graphs))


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
