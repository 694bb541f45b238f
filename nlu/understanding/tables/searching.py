"""What a request wants of a table's rows, beyond the plain names that go into its slots."""

from collections.abc import Iterator

from nlu.queries.conditions import ANYTHING, ROW, Condition, Not, all_of, conjuncts, to_data
from nlu.understanding.clauses.clause import Clause
from nlu.understanding.clauses.survey import FRAGMENT, Filler, Site
from nlu.understanding.context import Act, Context
from nlu.understanding.tables.columns import ColumnProfile, TableProfile
from nlu.understanding.tables.phrases import Describer
from nlu.values.base import ANY, Scene
from nlu.words.mentions import Mention

_ANOTHER = {"else", "other", "different"}


class Search:
    def __init__(
        self,
        table: TableProfile,
        clause: Clause,
        context: Context,
        scene: Scene,
        *,
        is_finder: bool,
        is_request: bool,
    ) -> None:
        self._table, self._is_request = table, is_request
        #: The values that are spoken for: "Layla" in "something older than Layla".
        self.used: set[Site] = set()
        self.acts = list(self._waived(clause))
        #: It has a wish of its own, whatever goes into slots.
        self.narrows = bool(self.acts)
        if is_finder and _checks_one_row(clause, table):
            fillers = clause.survey.fillers
            self.used.update(each.site for each in fillers if not is_a_name(each, table))
        elif not clause.move and (is_request or clause.is_bare):
            notes = clause.survey.notes  # a clause is tried both as a request and as an addition
            if table not in notes:
                describer = Describer(table, clause, context, scene, leaves_names=True)
                notes[table] = describer, describer.predicate(clause.survey.root, None, ROW)
            self._read(clause, *notes[table])

    def _waived(self, clause: Clause) -> Iterator[Act]:
        """ "Any year will do." A column of numbers is no slot, so nothing else would see it."""
        for site in clause.survey.words if self._table.has_measures else ():
            column = self._table.column_named(site)
            if (
                column
                and column.is_measure
                and (clause.move == "ANY" or site.node.has("det", "any"))
            ):
                yield Act("inform", slot=column.name, value=ANY)

    def _read(self, clause: Clause, describer: Describer, condition: Condition) -> None:
        survey = clause.survey
        if describer.unexplained and not self._is_request and not describer.used:
            return
        self.used |= describer.used
        is_another = bool(survey.heads & _ANOTHER) or any(
            site.node.has("det", "another") for site in survey.words
        )
        if is_another and not describer.refers:  # the manager knows which were refused
            condition = all_of(each for each in conjuncts(condition) if not isinstance(each, Not))
        acts = [Act("narrow", query=to_data(condition))] if condition != ANYTHING else []
        acts += self._unknown(describer)
        self.narrows |= bool(acts)
        acts += [Act("another")] * is_another
        if survey.mood == "whether":
            acts.append(Act("check"))
        elif not (survey.is_negated or survey.is_question) and any(
            map(self._singles_out, survey.sites())
        ):
            acts.append(Act("pick"))
        self.acts += acts

    def _unknown(self, describer: Describer) -> Iterator[Act]:
        for site, name in describer.unknown.items():
            is_wanted = site.role != "theme" or site.host or self._is_request
            if is_wanted and not site.is_negated and site.role != "agent":
                self.used.add(site)
                yield Act("unknown", slot=name.column, value=name.values[0])

    def _singles_out(self, site: Site) -> bool:
        node = site.node
        if site.role != "theme" or site.host or site.is_negated or node.has("mod", "plural"):
            return False
        is_a_row = node.head == "ONE" or node.head in self._table.nouns
        # In "the Beatles song", the name has taken the article for its own.
        names = (
            part.value for part in node.children("kind", "mod") if isinstance(part.value, Mention)
        )
        is_definite = node.has("det", "the", "this", "that") or (
            not node.child("det") and (node.has("mod", "most") or any(n.has_article for n in names))
        )
        return node.head == "IT" or (is_a_row and is_definite)


def columns_asked_for(clause: Clause, table: TableProfile) -> Iterator[ColumnProfile]:
    """As in "what is their phone number" and "the address and the price range, please"."""
    survey = clause.survey
    if clause.move not in ("", "YES") or clause.survey.is_negated:
        return
    if _checks_one_row(clause, table):
        choices = filter(None, map(table.column_of, survey.fillers))
        yield from (column for column, _ in choices if column is not table.key)
    named = {
        s: column for s in survey.words if (column := table.column_named(s)) and not s.is_negated
    }
    if not named and "WHERE" not in survey.heads:
        return
    is_of_one = any(_is_one_row(site, table) for site in survey.sites())
    is_a_list = any(column.is_text for column in named.values()) and "AND" in survey.heads
    for site, column in named.items():
        is_listed = is_a_list and site.role == "theme"
        if column.is_text or is_listed or _is_wanted(site, survey.is_question and is_of_one):
            yield column
    if "WHERE" in survey.heads and survey.root.head == "be" and is_of_one:
        yield from filter(None, [table.whereabouts()])


def _checks_one_row(clause: Clause, table: TableProfile) -> bool:
    """As in "is it cheap?"."""
    subjects = (
        site for site in clause.survey.sites() if site.node is clause.survey.root.child("agent")
    )
    return clause.survey.mood == "whether" and any(_is_one_row(site, table) for site in subjects)


def _is_one_row(site: Site, table: TableProfile) -> bool:
    is_a_row = site.node.head in table.nouns or site.node.head in ("IT", "HE", "ONE", "NAME")
    is_several = site.node.child("count") or site.node.has("det", "every", "each", "most", "no")
    return is_a_row and not is_several and not site.node.has("det", "a", "any", "WHAT", "HOW_MANY")


def _is_wanted(site: Site, asks_of_one: bool) -> bool:
    """The noun is what is asked for, and does not only say in what respect something is wanted."""
    while site.edge in ("kind", "of") and site.parent:  # "the food type", "what kind of food"
        site = site.parent
    node = site.node
    if node.has("det", "WHAT") or node.head == "WHERE":
        return asks_of_one or site.governor == FRAGMENT
    is_indefinite = node.has("det", "a", "any", "another", "every") and not node.child("of")
    qualities = node.children("mod", "kind") if node.has("mod", "plural") else node.children("mod")
    if qualities and not node.child("det"):
        return False  # "fair prices", "cheap food"
    is_object = site.role == "theme" or (
        site.role == "agent" and site.governor == "be" and asks_of_one
    )
    return (
        is_object
        and not is_indefinite
        and site.governor in (FRAGMENT, "KNOW", "be", "give", "send", "have", "get")
    )


def is_a_name(filler: Filler, table: TableProfile) -> bool:
    choice = table.column_of(filler)
    return choice is not None and choice[0] is table.key
