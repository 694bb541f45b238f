"""Statements and questions about a world, and the author's own sentences about it."""

from collections.abc import Callable, Iterator, Sequence

from nlu.meaning.graph import Node
from nlu.mistakes import AuthorError, Mistake
from nlu.understanding.clauses.choices import chosen_option
from nlu.understanding.clauses.clause import Clause
from nlu.understanding.context import Act, Context
from nlu.world.detached import SLOT, detached, graph_to_data
from nlu.world.grounding import (
    ASKING,
    AmbiguityError,
    Grounder,
    Situation,
    StrangeError,
    UnknownThingError,
)
from nlu.world.order import with_plain_superlative
from nlu.world.things import Sentence, World

#: The options of a question about scope.
EACH_ITS_OWN, ALL_THE_SAME = "different", "same"

Parse = Callable[[Sentence], list[Node]]


def asking_phrase(graph: Node) -> Node | None:
    return next((n for _, n in graph.edges if n.head in ASKING or n.has("det", *ASKING)), None)


def read_fact(clause: Clause, context: Context, situation: Situation) -> Act | None:
    """A `state` of a fact, or a `question` about one."""
    if pending := context.last("clarify"):
        option = option_among_things(clause, pending.options or (), situation)
        if option is not None:
            return Act("clarify", value=option)
    graph = with_plain_superlative(detached(clause.graph))
    is_question = clause.survey.is_question or clause.has_question_mark or graph.head == "KNOW"
    if not is_question and not graph.has("mood", "statement"):
        return None
    if clause.move and graph.has("agent", "IT", "USER", "BOT"):  # "that's good" is a yes
        return None
    act = Act("question" if is_question else "state", query={"graph": graph_to_data(graph)})
    try:
        _try_out(graph, Grounder(situation))
    except AmbiguityError:
        pass  # the manager will ask
    except StrangeError:
        return None
    except UnknownThingError as error:
        if error.phrase.head in situation.world.nouns:
            return act  # the manager will say that nothing fits
        is_about_the_world = any(node.head in situation.world.nouns for node in graph.walk())
        site = next(
            (s for s in clause.survey.sites() if repr(detached(s.node)) == repr(error.phrase)), None
        )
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
    if ALL_THE_SAME in options and not clause.survey.is_question:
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
    except AmbiguityError as error:
        names = error.options
    except (StrangeError, UnknownThingError):
        return None
    fitting = [name for name in names if name in options]
    return fitting[0] if len(fitting) == 1 else None


def learn_world(world: World, parse: Parse) -> None:
    mistakes = []
    for is_rule, sentences in ((True, world.rules), (False, world.facts)):
        for sentence in sentences:
            try:
                for graph in map(detached, parse(sentence)):
                    _believe(world, with_plain_superlative(graph), sentence, is_rule)
            except _Trouble as error:
                mistakes.append(_mistake(sentence, error))
    if mistakes:
        raise AuthorError(*mistakes)


def learn_effects(
    world: World, sentences: Sequence[Sentence], parse: Parse, slots: dict[str, str]
) -> Iterator[Node]:
    """What a task makes true. `slots` has a thing for each slot, to try the sentences on."""
    situation = Situation(world, world.at_first, meant={SLOT + n: [v] for n, v in slots.items()})
    for sentence in sentences:
        try:
            for graph in map(detached, parse(sentence)):
                Grounder(situation).readings(graph)
                yield graph
        except _Trouble as error:
            raise AuthorError(_mistake(sentence, error)) from None


class _ContradictionError(Exception):
    """Its argument has the sentences that are contradicted."""


_Trouble = (StrangeError, UnknownThingError, AmbiguityError, _ContradictionError)


def _believe(world: World, graph: Node, sentence: Sentence, is_rule: bool) -> None:
    knowledge = world.at_first
    formula = Grounder(Situation(world, knowledge)).readings(graph)[0]
    if knowledge.truth(formula) is False:
        raise _ContradictionError(
            {fact.text: None for fact in knowledge.against(formula) if fact.text}
        )
    world.at_first = knowledge.told(formula, sentence.text, is_rule=is_rule)


def _mistake(sentence: Sentence, error: Exception) -> Mistake:
    text, place = f'"{sentence.text}"', sentence.place
    match error:
        case AmbiguityError():
            return Mistake(
                place, f"{text} could be about {' or '.join(error.options)}", "Say which."
            )
        case UnknownThingError():
            cause = f"{text} speaks of '{error.phrase.head}', but no thing of the world fits that"
            return Mistake(place, cause, "List it under 'things'.")
        case _ContradictionError():
            others = " and ".join(f'"{each}"' for each in error.args[0]) or "what the things are"
            return Mistake(place, f"{text} contradicts {others}", "Change one of them.")
    advice = (
        'Write it like "the door is open", "every guest has a key" or "what is hot is not cold".'
    )
    return Mistake(place, f"{text} cannot be read as a fact about the world's things", advice)
