"""Reads what an author says of a world: its facts and rules, and what each task makes true."""

from collections.abc import Callable, Iterator, Sequence

from nlu.meaning.graph import Node
from nlu.mistakes import AuthorError, Mistake
from nlu.world.detached import SLOT, detached
from nlu.world.grounding import AmbiguityError, Grounder, Situation, StrangeError, UnknownThingError
from nlu.world.order import with_plain_superlative
from nlu.world.things import Sentence, World

Parse = Callable[[Sentence], list[Node]]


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
