"""Statements and questions about a world."""

from collections.abc import Sequence

from nlu.meaning.graph import Node
from nlu.understanding.clauses.choices import chosen_option
from nlu.understanding.clauses.clause import Clause
from nlu.understanding.context import Act, Context
from nlu.world import grounding
from nlu.world.detached import detached, graph_to_data
from nlu.world.grounding import ASKING, Grounder, Situation
from nlu.world.order import with_plain_superlative

#: The options of a question about scope.
EACH_ITS_OWN, ALL_THE_SAME = "different", "same"


def asking_phrase(graph: Node) -> Node | None:
    return next((n for _, n in graph.edges if n.head in ASKING or n.has("det", *ASKING)), None)


def read_fact(clause: Clause, context: Context, situation: Situation) -> Act | None:
    """A `state` of a fact, or a `question` about one."""
    if pending := context.last("clarify"):
        option = option_among_things(clause, pending.options or (), situation)
        if option is not None:
            return Act("clarify", value=option)
    graph = with_plain_superlative(detached(clause.graph))
    is_question = clause.is_question or clause.has_question_mark or graph.head == "KNOW"
    if not is_question and not graph.has("mood", "statement"):
        return None
    if clause.move and graph.has("agent", "IT", "USER", "BOT"):  # "that's good" is a yes
        return None
    act = Act("question" if is_question else "state", query={"graph": graph_to_data(graph)})
    try:
        _try_out(graph, Grounder(situation))
    except grounding.AmbiguityError:
        pass  # the manager will ask
    except grounding.StrangeError:
        return None
    except grounding.UnknownThingError as error:
        if error.phrase.head in situation.world.nouns:
            return act  # the manager will say that nothing fits
        is_about_the_world = any(node.head in situation.world.nouns for node in graph.walk())
        site = next((s for s in clause.sites if repr(detached(s.node)) == repr(error.phrase)), None)
        if not site or not (is_about_the_world or (is_question and graph.has("place", "WHERE"))):
            return None
        return Act("absent", value=clause.wording_of(site))
    return act


def _try_out(graph: Node, grounder: Grounder) -> None:
    if graph.head == "KNOW":
        grounder.range_of(graph.child("theme") or graph)
    elif asking := asking_phrase(graph):
        for name, _ in grounder.candidates(asking)[:1]:
            grounder.holds_of(graph, asking, name)
    else:
        grounder.readings(graph)


def option_among_things(clause: Clause, options: Sequence[str], situation: Situation) -> str | None:
    heads = {node.head for node in clause.graph.walk()}
    if ALL_THE_SAME in options and not clause.is_question:
        if heads & {"different", "own", "any", "ANY", "another"} or {"SAME", "NOT"} <= heads:
            return EACH_ITS_OWN
        if "SAME" in heads:
            return ALL_THE_SAME
    if (option := chosen_option(clause, options)) is not None:
        return str(option)
    phrase = clause.graph.child("theme") or clause.graph.child("quality")
    if phrase is None or not clause.is_bare or ALL_THE_SAME in options:
        return None
    world, phrase = situation.world, detached(phrase)
    if phrase.head.islower() and phrase.head not in world.nouns:  # "round"
        phrase = Node("ONE", (("det", Node("the")), ("mod", Node(phrase.head))))
    grounder = Grounder(situation)
    try:
        names: Sequence[str] = grounder.known(grounder.range_of(phrase).members)
    except grounding.AmbiguityError as error:
        names = error.options
    except (grounding.StrangeError, grounding.UnknownThingError):
        return None
    fitting = [name for name in names if name in options]
    return fitting[0] if len(fitting) == 1 else None
