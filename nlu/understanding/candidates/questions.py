"""What a clause may do without a task: pick an option, ask about a table, speak of the world."""

from collections.abc import Iterator, Sequence

from nlu.understanding.clauses.choices import chosen_option
from nlu.understanding.clauses.clause import Clause
from nlu.understanding.context import Act, Context
from nlu.understanding.tables.columns import TableProfile
from nlu.understanding.tables.questions import QuestionReader
from nlu.understanding.world import option_among_things, read_fact
from nlu.values.base import Scene


def acts_without_a_task(
    clause: Clause, context: Context, scene: Scene, tables: Sequence[TableProfile], is_free: bool
) -> Iterator[Act]:
    """With `is_free`, no task could take a wish for some rows, so it is a question about them."""
    if question := context.last("choose", "suggest"):
        options = question.options or ()
        option = chosen_option(clause, options)
        if option is None and context.situation:
            option = option_among_things(clause, options, context.situation)
        if option is not None and question.act == "suggest":
            yield Act("accept", value=option)
        elif option is not None:
            yield Act("inform", context.task, question.slot, option)
    if context.situation and (fact := read_fact(clause, context, context.situation)):
        yield fact
    for table in () if clause.move else tables:
        if act := QuestionReader(table, clause, context, scene).act(may_be_a_wish=is_free):
            yield act
            break
