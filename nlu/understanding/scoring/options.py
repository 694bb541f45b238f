"""Each role that a clause may have, with its score."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain

from nlu.understanding.candidates.candidate import Alignment, Features, Filling, Role, Setting
from nlu.understanding.candidates.constraints import CARRYING_VALUES, is_consistent, is_only_a_move
from nlu.understanding.candidates.fillings import fillings_for
from nlu.understanding.candidates.questions import free_acts
from nlu.understanding.clauses.clause import Clause, Parse, Site
from nlu.understanding.context import Act, Context
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.examples.repertoire import Repertoire
from nlu.understanding.scoring import remarks, roles, values
from nlu.understanding.scoring.alignment import alignments
from nlu.understanding.scoring.model import Beam, Model
from nlu.understanding.tables.searching import Search

#: So many tasks are looked at closely: by similarity, and by the words that they share.
_MOST_ALIKE, _MOST_OVERLAPPING = 4, 3
_UNALIGNED = Alignment(), {"request: fits no example": 1.0}
#: What becomes of a value or a word. With None, it is left as it is.
_Use = Filling | Act | None


class Options:
    """For one utterance. A clause that recurs in another cover keeps the roles it was given."""

    #: The one that is being read.
    parse: Parse

    def __init__(self, repertoire: Repertoire, context: Context, model: Model, beam: Beam) -> None:
        self.repertoire, self.context, self.model, self.beam = repertoire, context, model, beam
        self.last, self.likeness = repertoire.at_hand(context), cache(repertoire.topics.likeness)
        self._open = None if context.is_finished else self.last
        self._requests: dict[Clause, dict[TaskProfile, list[Role]]] = {}
        self._additions: dict[tuple[Clause, TaskProfile, bool], list[Role]] = {}

    def without_a_task(self, clause: Clause) -> Iterator[Role]:
        """It is a move, picks an option, asks about a table or the world, or is no concern."""
        context, literal = self.context, clause.move and clause.literal
        if may_move := self._may_move(clause):
            features = roles.of_a_move(clause, self.parse, context, self._open)
            yield self._plain(clause, features, clause.move)
        if clause.literal or not may_move:
            yield self._plain(literal or clause, {f"aside: a {(literal or clause).kind}": 1})
        for each in [clause, literal] if literal and not context.situation else [clause]:
            for act in free_acts(each, context, self.parse.scene, self.repertoire):
                yield self._plain(each, roles.of_an_act(act, each, self.parse, self.last), "", act)

    def requests(self, clause: Clause) -> dict[TaskProfile, list[Role]]:
        """By task, the best first."""
        if clause not in self._requests:
            literal, self._requests[clause] = clause.literal or clause, {}
            for task in self._shortlist(literal):
                versions = [literal, clause] if clause.literal and not clause.move else [literal]
                if found := [role for each in versions for role in self._asking(each, task)]:
                    self._requests[clause][task] = self.beam.kept(found)
        return self._requests[clause]

    def additions(self, clause: Clause, task: TaskProfile, is_requested: bool) -> list[Role]:
        """It asks for no task, but gives values to this one or asks about it."""
        if (key := (clause, task, is_requested)) not in self._additions:
            self._additions[key] = list(self._adding(*key))
        return self._additions[key]

    def _may_move(self, clause: Clause) -> bool:
        concepts = self.repertoire.vocabulary.language.concepts
        return bool(clause.move) and is_only_a_move(clause, concepts, self._open)

    def _plain(self, clause: Clause, own: Features, move: str = "", act: Act | None = None) -> Role:
        features = own, *values.left_by(act, clause)
        return Role(self.model.score(*features), features, (), (), clause, move, act)

    def _shortlist(self, clause: Clause) -> list[TaskProfile]:
        tasks, parse, closed = self.repertoire.profiles, self.parse, self.context.closed
        names = self.repertoire.overlapping(clause.heads)[:_MOST_OVERLAPPING]
        if len(tasks) <= _MOST_ALIKE:
            names += () if clause.move else tasks
        elif not clause.move:
            rankings = (self.likeness(each.wording).ranking for each in (parse, clause))
            names += [*chain(*(each[:_MOST_ALIKE] for each in rankings)), self.context.task or ""]
        elif len(parse.clauses) <= 2:
            names += self.likeness(parse.wording).ranking[:2]
        return [tasks[n] for n in dict.fromkeys(names) if n in tasks and n not in closed]

    def _asking(self, clause: Clause, task: TaskProfile) -> Iterator[Role]:
        is_a_detail = not clause.fillers and task.columns_asked_for(clause)
        if task is self._open and task.table and (clause.mood == "fragment" or is_a_detail):
            return
        aligned = alignments(task, clause)
        alignment, shared = max(aligned, key=lambda p: self.model.score(p[1]), default=_UNALIGNED)
        if not alignment.pattern and task is self._open:
            return  # with no word of its own, it can only add to the task
        setting = Setting(task, self.parse, clause, self.context, self.last, True, True, alignment)
        own = [shared, roles.of_a_request(setting)]
        if clause.wording != self.parse.wording:
            own.append(roles.of_its_likeness(self.likeness(clause.wording), task.name))
        variants = self._variants(setting, "", own)
        if not clause.is_negated or alignment.is_negated:
            yield from variants
            return
        is_a_complaint = "tells what fails" in clause.cues and not self.context.open_task
        for is_denied in (True, False) if alignment.pattern and not is_a_complaint else (False,):
            denial = roles.of_a_denial(setting, is_denied)
            yield from (self._with(each._replace(is_denied=is_denied), denial) for each in variants)

    def _adding(self, clause: Clause, task: TaskProfile, is_requested: bool) -> Iterator[Role]:
        is_whole = any(r.alignment.is_complete for r in self.requests(clause).get(task, ()))
        if is_whole and not (clause.literal or (task is self.last and self.context.is_finished)):
            return  # as a request it says all that it could add
        for each in filter(None, (clause, clause.literal)):
            carries = each.move in CARRYING_VALUES and each.graph.edges and self._may_move(each)
            if carries or not each.move:
                setting = Setting(task, self.parse, each, self.context, self.last, is_requested)
                own = each.move and roles.of_a_move(each, self.parse, self.context, self._open)
                for role in self._variants(setting, each.move, [own or {}]):
                    if role.fillings or role.remarks or (role.search and role.search.narrows):
                        yield self._with(role, roles.of_an_addition(setting, role))

    def _variants(self, setting: Setting, move: str, own: list[Features]) -> list[Role]:
        """The best ways to settle each value, each word that names a slot, and each detail."""
        clause, task, search = setting.clause, setting.profile, None
        if task.table:
            world = self.context, self.parse.scene
            search = Search(task.table, clause, setting.is_request, task.task.only_finds, *world)
        own = [*own, roles.of_a_version(setting, search)]
        what = clause, move, None, task, setting.is_request, setting.alignment, search
        found = [Role(self.model.score(*own), own, (), (), *what)]
        free = (site for site in clause.fillers if not (search and site in search.used))
        for choices in (*(_uses(site, setting) for site in free), *remarks.decisions(setting)):
            pairs = ((r, use, why) for r in found for use, why in choices if is_consistent(use, r))
            found = self.beam.kept(self._with(role, why, use) for role, use, why in pairs)
        return found

    def _with(self, role: Role, features: Features, use: _Use = None) -> Role:
        score, evidence, fillings, said = role[:4]
        if isinstance(use, Filling):
            features, fillings = {**features, **values.of_company(use, fillings)}, (*fillings, use)
        said = (*said, use) if isinstance(use, Act) else said
        score += self.model.score(features)
        return Role(score, (*evidence, features), fillings, said, *role[4:])


def _uses(site: Site, setting: Setting) -> Sequence[tuple[_Use, Features]]:
    is_unknown = any(each is site for _, each in setting.alignment.unknown)
    unused = {"unknown value": 1.0} if is_unknown else values.of_a_leftover(site)
    return [(None, unused), *((f, values.of_a_filling(f)) for f in fillings_for(site, setting))]
