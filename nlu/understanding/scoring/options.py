"""Each role that a clause may have, with its score."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from nlu.similarity.topics import Likeness, Words
from nlu.understanding.candidates.candidate import Alignment, Features, Filling, Role
from nlu.understanding.candidates.claims import Setting, claims
from nlu.understanding.candidates.constraints import CARRYING_VALUES, is_consistent, is_only_a_move
from nlu.understanding.candidates.questions import acts_without_a_task
from nlu.understanding.candidates.remarks import remarks_at
from nlu.understanding.candidates.standing import as_filling
from nlu.understanding.clauses.clause import Clause, Parse
from nlu.understanding.clauses.survey import Site, mention_at
from nlu.understanding.context import Act, Context
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.examples.repertoire import Repertoire
from nlu.understanding.scoring import remarks, roles, values
from nlu.understanding.scoring.alignment import alignments
from nlu.understanding.scoring.model import Beam, Model
from nlu.understanding.tables.searching import Search, columns_asked_for

#: So many tasks are looked at closely: by similarity, and by the words that they share.
_MOST_ALIKE, _MOST_OVERLAPPING = 4, 3


class _Partial(NamedTuple):
    score: float
    uses: tuple[Filling | Act, ...]
    features: tuple[Features, ...]


#: One way to settle a value or a word. With no use, it is left as it is.
_Choice = tuple[Filling | Act | None, Features]


class Options:
    """For one utterance."""

    def __init__(self, repertoire: Repertoire, context: Context, model: Model, beam: Beam) -> None:
        self.repertoire, self.context, self.model, self.beam = repertoire, context, model, beam
        self.last = repertoire.at_hand(context)
        self._open = None if context.is_finished else self.last
        self._at_hand = context.asked(), context.held()
        # A clause that recurs in another cover keeps the roles that it was first given.
        self._requests_by_clause: dict[Clause, dict[TaskProfile, list[Role]]] = {}
        self._additions: dict[tuple[Clause, TaskProfile, bool], list[Role]] = {}
        self._likenesses: dict[Words, Likeness] = {}

    def likeness(self, words: Words) -> Likeness:
        if words not in self._likenesses:
            self._likenesses[words] = self.repertoire.topics.likeness(words)
        return self._likenesses[words]

    def without_a_task(self, clause: Clause, parse: Parse) -> list[Role]:
        """It is a move, picks an option, asks about a table or the world, or is no concern."""
        literal, repertoire, context = clause.literal or clause, self.repertoire, self.context
        found, may_move = [], self._may_be_its_move(clause)
        if may_move:
            own = roles.of_a_move(clause, context, self._open)
            found.append(self._scored(Role(clause, clause.move), own, *_leftovers(clause)))
        if clause.literal or not may_move:
            plain = literal if clause.move else clause
            found.append(self._scored(Role(plain), roles.of_an_aside(plain), *_leftovers(plain)))
        is_free = not (repertoire.searches or context.open_task)
        for each in dict.fromkeys(
            [clause, literal] if context.situation or clause.move else [clause]
        ):
            asked = clause if context.situation else each  # "that's good" is no fact
            for act in acts_without_a_task(asked, context, parse.scene, repertoire.tables, is_free):
                own = roles.of_an_act(act, each, parse, self.last, repertoire.finder)
                found.append(self._scored(Role(each, act=act), own, *_left_by(act, each)))
        return found

    def requests(self, clause: Clause, parse: Parse) -> dict[TaskProfile, list[Role]]:
        if clause not in self._requests_by_clause:
            literal = clause.literal or clause
            versions = [literal, clause] if clause.literal and not clause.move else [literal]
            self._requests_by_clause[clause] = {
                profile: found
                for profile in self._shortlist(literal, parse)
                if (found := [r for v in versions for r in self._requests(v, profile, parse)])
            }
        return self._requests_by_clause[clause]

    def additions(
        self, clause: Clause, profile: TaskProfile, parse: Parse, is_requested: bool
    ) -> list[Role]:
        """It asks for no task, but gives values to this one or asks about it."""
        if (key := (clause, profile, is_requested)) not in self._additions:
            self._additions[key] = self._adding(clause, profile, parse, is_requested)
        return self._additions[key]

    def _adding(
        self, clause: Clause, profile: TaskProfile, parse: Parse, is_requested: bool
    ) -> list[Role]:
        found: list[Role] = []
        requests = self.requests(clause, parse).get(profile)
        is_done = profile is self.last and self.context.is_finished
        if requests and requests[0].is_complete and not (is_done or clause.literal):
            return found  # as a request it says all that it could add
        may_move = self._may_be_its_move(clause)
        for each in filter(None, (clause, clause.literal)):
            if each.move and not (may_move and each.move in CARRYING_VALUES and each.graph.edges):
                continue
            setting = self._setting(each, profile, parse, None, False, is_requested)
            search = self._search(setting)
            decisions = self._decisions(setting, search)
            if not (search and search.narrows) and all(len(d) == 1 for d in decisions):
                continue
            own = self._of_a_version(setting)
            own += [roles.of_a_move(each, self.context, self._open)] if each.move else ()
            for role in self._variants(
                Role(each, each.move, profile, search=search), own, decisions
            ):
                if role.fillings or role.remarks or (search and search.narrows):
                    more = roles.of_an_addition(setting, role)
                    score = role.score + self.model.score(more)
                    found.append(role._replace(features=(*role.features, more), score=score))
        return found

    def _may_be_its_move(self, clause: Clause) -> bool:
        words = self._open.vocabulary if self._open else ()
        return bool(clause.move) and is_only_a_move(clause, self.repertoire.concepts, words)

    def _shortlist(self, clause: Clause, parse: Parse) -> list[TaskProfile]:
        names = self.repertoire.overlapping(clause.survey.heads)[:_MOST_OVERLAPPING]
        if not clause.move:
            is_small = len(self.repertoire.profiles) <= _MOST_ALIKE
            for words in () if is_small else {parse.words: 0, clause.words: 0}:
                names += self.likeness(words).ranking[:_MOST_ALIKE]
            names += self.repertoire.profiles if is_small else [self.context.task or ""]
        elif len(parse.clauses) <= 2 and len(self.repertoire.profiles) > _MOST_ALIKE:
            names += self.likeness(parse.words).ranking[:2]
        profiles = (self.repertoire.profiles.get(name) for name in dict.fromkeys(names))
        return [each for each in profiles if each and each.task.name not in self.context.closed]

    def _requests(self, clause: Clause, profile: TaskProfile, parse: Parse) -> Iterator[Role]:
        aligned = alignments(profile, clause.survey)
        alignment, shared = max(aligned, key=lambda p: self.model.score(p[1]), default=(None, {}))
        if alignment is None and profile is self._open and (clause.is_bare or not profile.table):
            return  # with no word of its own, it can only add to the task
        setting = self._setting(clause, profile, parse, alignment, True, True)
        search = self._search(setting)
        decisions = self._decisions(setting, search)
        own = [shared, roles.of_a_request(setting, self.last)]
        own += self._of_a_version(setting)
        role = Role(clause, "", profile, True, alignment=alignment, search=search)
        if not clause.survey.is_negated or (alignment and alignment.is_negated):
            yield from self._variants(role, own, decisions)
            return
        for is_denied in (True, False) if alignment else (False,):
            denial = roles.of_a_denial(setting, is_denied=is_denied)
            yield from self._variants(role._replace(is_denied=is_denied), [*own, denial], decisions)

    def _of_a_version(self, setting: Setting) -> list[Features]:
        clause, parse = setting.clause, setting.parse
        is_literal = parse.clauses[clause.number] is not clause
        usual = "a move" if parse.clauses[clause.number].move else "a correction"
        is_complete = bool(setting.alignment and setting.alignment.is_complete)
        features: list[Features] = [
            {f"taken literally, though {usual}": is_literal and not is_complete}
        ]
        if clause.words != parse.words and not clause.move:
            features.append(roles.of_its_likeness(self.likeness(clause.words), setting))
        return features

    def _setting(
        self,
        clause: Clause,
        profile: TaskProfile,
        parse: Parse,
        alignment: Alignment | None,
        is_request: bool,
        is_requested: bool,
    ) -> Setting:
        context = self.context
        asked, held = self._at_hand if profile is self.last else ([], {})
        details = profile.details.named_in(clause.keys) if profile.details else {}
        flags = is_request, is_requested
        return Setting(profile, parse, clause, context, *flags, alignment, asked, held, details)

    def _search(self, setting: Setting) -> Search | None:
        profile, scene = setting.profile, setting.parse.scene
        if profile.table is None:
            return None
        flags = {"is_finder": profile.task.only_finds, "is_request": setting.is_request}
        return Search(profile.table, setting.clause, self.context, scene, **flags)

    def _decisions(self, setting: Setting, search: Search | None) -> list[list[_Choice]]:
        """For each value, each word that names a slot, and each detail: what may become of it."""
        clause, profile = setting.clause, setting.profile
        decisions: list[list[_Choice]] = []
        unknown: set[Site] = (
            {site for _, site in setting.alignment.unknown} if setting.alignment else set()
        )
        for filler in clause.survey.fillers:
            if search and filler.site in search.used:
                continue
            unused = values.of_a_leftover(filler, setting.is_request)
            choices: list[_Choice] = [
                (None, values.of_an_unknown(filler) if filler.site in unknown else unused)
            ]
            for claim in claims(filler, setting):
                filling = as_filling(claim)
                choices.append((filling, values.of_a_claim(claim, filling)))
            decisions.append(choices)
        for site in clause.survey.words:
            if site.node.head in profile.slot_words:
                said = remarks_at(site, setting)
                choices = [(act, remarks.of_a_remark(act, s, site, setting)) for s, act in said]
                decisions += [[(None, {}), *choices]] if choices else ()
        optional: list[_Choice] = list(remarks.details_asked(setting))
        for slot, value in profile.implied_by_words(clause):
            implied = {"remark: implied": 1, "remark: implied, in a request": setting.is_request}
            optional.append((Act("inform", slot=slot, value=value), implied))
        if profile.table and profile.task.only_finds:
            columns = dict.fromkeys(each.name for each in columns_asked_for(clause, profile.table))
            optional += (
                (Act("ask", slot=name), {"remark: asks for a column": 1}) for name in columns
            )
        if search and search.narrows:
            decisions.append([(None, roles.of_a_search(setting, search))])
        return decisions + [[(None, {}), each] for each in optional]

    def _variants(
        self, role: Role, own: Sequence[Features], decisions: Sequence[Sequence[_Choice]]
    ) -> list[Role]:
        score = self.model.score
        partials = [_Partial(sum(map(score, own)), (), tuple(own))]
        for choices in decisions:
            scored = [(use, features, score(features)) for use, features in choices]
            longer = []
            for total, uses, evidence in partials:
                for use, features, gain in scored:
                    if use is None:
                        longer.append(_Partial(total + gain, uses, (*evidence, features)))
                    elif is_consistent(use, uses):
                        company = values.of_company(use, uses, role.profile, self.context)
                        more = (*evidence, features, company)
                        longer.append(_Partial(total + gain + score(company), (*uses, use), more))
            partials = self.beam.kept(longer)
        return [
            role._replace(
                fillings=[use for use in uses if isinstance(use, Filling)],
                remarks=[use for use in uses if isinstance(use, Act)],
                features=evidence,
                score=total,
            )
            for total, uses, evidence in partials
        ]

    def _scored(self, role: Role, *features: Features) -> Role:
        return role._replace(features=features, score=sum(map(self.model.score, features)))


def _leftovers(clause: Clause) -> list[Features]:
    return [values.of_a_leftover(each, False) for each in clause.survey.fillers]


def _left_by(act: Act, clause: Clause) -> list[Features]:
    """A question about a table uses the names that its query has."""
    query = str((act.query, act.value)).casefold()
    names = ((each, mention_at(each.site)) for each in clause.survey.fillers if act.table)
    said = ((each, [name.text, *chain(*name.values.values())]) for each, name in names if name)
    unused = (each for each, words in said if not any(w.casefold() in query for w in words))
    return [values.of_a_leftover(each, False) for each in unused]
