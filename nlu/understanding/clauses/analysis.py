"""Takes each phrase of a cover through logical form to task graph."""

from collections.abc import Iterator
from dataclasses import dataclass

from nlu.language import Language
from nlu.logic.terms import Term
from nlu.meaning.composition import logical_form
from nlu.meaning.graph import Node, build_graph
from nlu.syntax.fragments import Cover
from nlu.syntax.trees import Tree
from nlu.words.lattice import Edge, Lattice


@dataclass(slots=True)
class AnalysedPhrase:
    start: int
    end: int
    tree: Tree
    logical_form: Term
    graph: Node
    #: The words and names that it is made of.
    edges: list[Edge]


def analyse(cover: Cover, lattice: Lattice, language: Language) -> list[AnalysedPhrase]:
    phrases = []
    for phrase in cover.phrases:
        form = logical_form(phrase.tree)
        graph = language.paraphrases.rewrite(build_graph(form, lattice.mentions))
        edges = [word for word in phrase.words if isinstance(word, Edge)]
        phrases.append(AnalysedPhrase(phrase.start, phrase.end, phrase.tree, form, graph, edges))
    return phrases


def split_clauses(graph: Node, language: Language) -> Iterator[Node]:
    """The clauses of a coordination, each with the mood and the modifiers that they share."""
    if whole := _as_one_question(graph) if graph.head == "SEQUENCE" else graph:
        yield whole
        return
    rewrite = language.paraphrases.rewrite_root
    shared = [(role, child) for role, child in graph.edges if role != "member"]
    for member in graph.children("member"):
        own = {role for role, _ in member.edges}
        more = [(role, child) for role, child in shared if role == "mod" or role not in own]
        full = Node(member.head, (*member.edges, *more), member.value)
        yield from split_clauses(rewrite(full) if more else member, language)


def _as_one_question(sequence: Node) -> Node | None:
    """ "Which are red and cost little" asks once, about those of which both is true."""
    members = sequence.children("member")
    phrases = (node for _, node in members[0].edges)
    asking = next(filter(_asks, phrases), None)
    if asking is None or not sequence.has("mood", "question"):
        return None
    trailing = (edge for edge in sequence.edges if edge[0] not in ("member", "mood", "mod"))
    members[-1] = Node(members[-1].head, (*members[-1].edges, *trailing))
    main, *others = members
    if sequence.has("mod", "either") or main.has("mod", "negated"):  # it must not govern the rest
        marks = [("mod", Node("either"))] * sequence.has("mod", "either")
        main, others = Node("be", (("agent", asking), *marks)), members
    further = []
    for other in others:
        edges = [(role, Node("HEAD") if _asks(node) else node) for role, node in other.edges]
        further.append(("clause", Node(other.head, tuple(edges))))
    return Node(main.head, (*main.edges, *further, ("mood", Node("question"))))


def _asks(phrase: Node) -> bool:
    return phrase.head in ("WHO", "WHAT") or phrase.has("det", "WHAT", "HOW_MANY")
