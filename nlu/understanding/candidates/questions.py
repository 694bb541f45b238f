"""What a clause may do without a task: pick an option, ask about a table, speak of the world."""

from collections.abc import Iterator

from nlu.understanding.clauses.choices import chosen_option
from nlu.understanding.clauses.clause import Clause
from nlu.understanding.context import Act, Context
from nlu.understanding.examples.repertoire import Repertoire
from nlu.understanding.tables.questions import QuestionReader
from nlu.understanding.tables.searching import asks_about_the_offer
from nlu.understanding.world import option_among_things, read_fact
from nlu.values.base import Scene


def free_acts(clause: Clause, context: Context, scene: Scene, known: Repertoire) -> Iterator[Act]:
    if question := context.last("choose", "suggest"):
        option = chosen_option(clause, question.options or ())
        if option is None and context.situation:
            option = option_among_things(clause, question.options or (), context.situation)
        if option is not None and question.act == "suggest":
            yield Act("accept", value=option)
        elif option is not None:
            yield Act("inform", context.task, question.slot, option)
    if context.situation and (fact := read_fact(clause, context, context.situation)):
        yield fact
    # If no task could take a wish for some rows, it is a question about them.
    is_free = not (known.traits.searches or context.open_task)
    for table in () if clause.move else known.tables:
        if known.finder and known.finder.table is table and asks_about_the_offer(clause, table):
            return  # the search answers that
        if act := QuestionReader(table, clause, context, scene).act(may_be_a_wish=is_free):
            yield act
            break
