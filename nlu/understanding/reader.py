"""Reads sorted clauses against the open question, and says what the speaker did."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from nlu.understanding.acts import Act, Context
from nlu.understanding.choices import chosen_option
from nlu.understanding.clauses import Clause
from nlu.understanding.domain import Slot
from nlu.understanding.filling import Filler, Filling, reconcile
from nlu.understanding.moves import settle_moves, withdrawn
from nlu.understanding.patterns import TaskProfile
from nlu.understanding.questions import TableProfile
from nlu.understanding.survey import Site, mention_at
from nlu.values.base import ANY, Scene
from nlu.words.mentions import Mention, Source

#: Moves that may carry a value with them: "right, for Berlin".
_CARRYING_VALUES = ("", "YES", "WRONG")


class Reader:
    def __init__(
        self,
        clauses: Sequence[Clause],
        context: Context,
        scene: Scene,
        profiles: Mapping[str, TaskProfile],
        tables: Sequence[TableProfile],
    ) -> None:
        self._clauses, self._context, self._scene = clauses, context, scene
        self._profiles, self._tables = profiles, tables
        self._open = profiles.get(context.task or "") or self._task_of_prompt()
        #: The mentions that turned out to be values.
        self.used: set[Mention] = set()

    def acts(self, has_noise: bool) -> list[Act]:
        content = list(self._content())
        if withdrawn(self._clauses) and any(act.act in ("inform", "add") for act in content):
            content = [act for act in content if act.act not in ("start", "inform", "add")]
        moves = settle_moves(self._clauses, content, has_noise, self._context)
        slot = self._asked_slot()
        for move, value in self._moves_that_are_values(slot).items():
            if slot and self._open and move in moves:
                moves.remove(move)
                if all(act.slot != slot.name for act in content):
                    content.insert(0, Act("inform", self._open.task.name, slot.name, value))
        return [*map(Act, moves), *content]

    def _moves_that_are_values(self, slot: Slot | None) -> dict[str, Any]:
        if slot and slot.type.kind == "yesno":
            return {"yes": True, "no": False}
        is_none = any(clause.move == "NONE" for clause in self._clauses)
        return {"no": 0} if slot and slot.type.kind == "number" and is_none else {}

    def _content(self) -> Iterator[Act]:
        groups: list[list[Clause]] = []
        for clause in self._clauses:
            if act := self._choice(clause) or self._question(clause):
                clause.is_understood = True
                self.used.update(
                    filter(
                        None,
                        (
                            mention_at(c.site)
                            for c in clause.survey.candidates
                            if c.readings or act.act == "unknown"
                        ),
                    )
                )
                yield act
            elif not groups or self._begins_another_request(clause, groups[-1]):
                groups.append([clause])
            else:
                groups[-1].append(clause)
        for group in groups:
            yield from self._request(group)

    def _choice(self, clause: Clause) -> Act | None:
        question = self._context.last("choose")
        option = chosen_option(clause, question.options or ()) if question else None
        if question is None or option is None:
            return None
        return Act("inform", self._open and self._open.task.name, question.slot, option)

    def _question(self, clause: Clause) -> Act | None:
        if clause.move or (
            clause.match and (clause.match.is_complete or not clause.survey.is_question)
        ):
            return None
        return next(
            filter(None, (table.read(clause, self._context) for table in self._tables)), None
        )

    def _begins_another_request(self, clause: Clause, group: Sequence[Clause]) -> bool:
        return bool(clause.match) and any(
            other.match and other.profile is not clause.profile for other in group
        )

    def _request(self, group: Sequence[Clause]) -> Iterator[Act]:
        """The acts of clauses that belong to one task."""
        matched = [clause for clause in group if clause.match]
        is_open = bool(self._open) and not self._context.is_finished
        profile = matched[0].profile if matched else self._open
        fillings = self._fillings(group, profile) if profile else []
        if profile and not matched and not is_open:
            fillings = self._unprompted(fillings, group, profile)
        is_implicit = not matched and not fillings and not is_open
        if is_implicit:
            profile, fillings = self._implicit_request(group, profile)
        if profile is None:
            return
        for filling in fillings:
            filling.clause.is_understood = True
            self.used.update(filter(None, [mention_at(filling.site)]))
        task = profile.task.name
        acts = [*self._values(fillings, profile), *self._about_slots(group, profile, fillings)]
        acts += self._unknown_values(group, profile, fillings)
        asks_detail = any(act.act == "ask" for act in acts) and profile is self._open
        is_go_ahead = matched and all(
            c.survey.root.has("theme", "IT") and c.survey.mood == "request" for c in matched
        )
        if is_go_ahead and not acts and profile is self._open and self._context.last("confirm"):
            for clause in matched:  # "send it"
                clause.move = "YES"
        elif any(not clause.is_negated for clause in matched) or (is_implicit and fillings):
            if not asks_detail:
                yield Act("start", task)
        elif matched and not acts:
            yield Act("cancel", task)
        for clause in matched:
            clause.is_understood = True
        yield from (replace(act, task=task) for act in acts)

    def _fillings(self, group: Sequence[Clause], profile: TaskProfile) -> list[Filling]:
        carriers = (clause for clause in group if clause.move in _CARRYING_VALUES)
        filler = Filler(profile, self._clauses, self._context)
        fillings = [filling for clause in carriers for filling in filler.fill(clause)]
        for filling in fillings:
            if filling.clause.move == "WRONG":  # "Paris is wrong"
                filling.site.is_negated = True
        return [f for f in fillings if not (f.clause.move and f.found.is_implied)]

    def _implicit_request(
        self, group: Sequence[Clause], otherwise: TaskProfile | None
    ) -> tuple[TaskProfile | None, list[Filling]]:
        """Values with nothing around them ask for the task that has slots for them."""
        best, most = otherwise, list[Filling]()
        for profile in self._profiles.values():
            fillings = self._fillings(group, profile) if profile.task.takes_fragments else []
            if len(fillings := self._unprompted(fillings, group, profile)) > len(most):
                best, most = profile, fillings
        return best, most

    def _unprompted(
        self, fillings: Sequence[Filling], group: Sequence[Clause], profile: TaskProfile
    ) -> list[Filling]:
        """With no question open, values count only if nothing else is being asked for."""
        carriers = {filling.clause for filling in fillings}
        others = [clause for clause in group if not clause.move and clause not in carriers]
        if any(
            c.survey.is_question
            or (c.survey.mood != "statement" and len(profile.foreign(c.survey)) > 1)
            for c in others
        ):
            return []
        fillings = [f for f in fillings if f.standing and not f.site.is_negated]
        if any(clause.survey.is_question and not clause.is_bare for clause in carriers):
            return []
        is_firm = any(not f.is_doubtful and not f.slot.type.comes_in_parts for f in fillings)
        is_alone = not others and not any(profile.foreign(clause.survey) for clause in carriers)
        return fillings if is_firm or is_alone else []

    def _values(self, fillings: Sequence[Filling], profile: TaskProfile) -> Iterator[Act]:
        for slot in dict.fromkeys(filling.slot for filling in fillings):
            old = self._old_value(slot, profile)
            mine = [filling for filling in fillings if filling.slot is slot]
            for filling in mine:
                self._reread_bare_no(filling, old)
            given = [filling for filling in mine if not filling.site.is_negated]
            refused = [v for f in mine if f.site.is_negated for v in f.found.values]
            for value in refused:
                yield Act("reject", slot=slot.name, value=slot.type.settle(value, old, self._scene))
            if given and slot.is_list:
                yield self._list_act(slot, given, bool(old), bool(refused))
            elif given:
                yield self._value_act(slot, given, refused, old)

    def _reread_bare_no(self, filling: Filling, old: Any) -> None:
        """Typed without its comma, "no Berlin" is a correction. "No onions" is not."""
        node = filling.site.node
        is_fragment = filling.clause.survey.mood == "fragment" and filling.site.role == "theme"
        if is_fragment and node.has("det", "no") and not filling.slot.is_list:
            filling.site.is_negated = old in filling.found.values

    def _value_act(
        self, slot: Slot, given: Sequence[Filling], refused: Sequence[Any], old: Any
    ) -> Act:
        filling, assumed = reconcile(given)
        found = filling.found
        remaining = [value for value in found.values if value not in refused] or found.values
        values = list(
            dict.fromkeys(slot.type.settle(value, old, self._scene) for value in remaining)
        )
        question = self._context.last("choose")
        if question and len(offered := [v for v in values if v in (question.options or ())]) == 1:
            values = offered
        return Act(
            "inform",
            slot=slot.name,
            value=values[0],
            options=values if len(values) > 1 else None,
            doubtful=filling.is_doubtful or assumed is not None or None,
            via=list(found.via) or None,
            assumed=assumed,
            unit=found.unit or None,
        )

    def _list_act(self, slot: Slot, given: Sequence[Filling], has_items: bool, swaps: bool) -> Act:
        last_repair = max((at for at, f in enumerate(given) if f.site.is_repair), default=0)
        given = [*given[: max(0, last_repair - 1)], *given[last_repair:]]
        items = [slot.type.settle(f.found.values[0], None, self._scene) for f in given]
        words = {head for filling in given for head in filling.clause.survey.heads}
        is_anew = any(f.clause.corrects for f in given) or bool(words & {"ONLY", "only", "just"})
        adds = has_items and (swaps or "also" in words or not is_anew)
        doubtful = any(f.is_doubtful or len(f.found.values) > 1 for f in given) or None
        return Act(
            "add" if adds else "inform",
            slot=slot.name,
            value=list(dict.fromkeys(items)),
            doubtful=doubtful,
        )

    def _about_slots(
        self, group: Sequence[Clause], profile: TaskProfile, fillings: Sequence[Filling]
    ) -> Iterator[Act]:
        """What is said of a slot without a value: it is wrong, it does not matter, what is it?"""
        filled = {filling.slot for filling in fillings}
        asked = self._asked_slot() if profile is self._open else None
        for clause in group:
            survey, acts = clause.survey, []
            named = [
                (each.slot, site)
                for site in survey.words
                for each in profile.slots.values()
                if site.node.head in each.nouns and each.slot not in filled
            ]
            named = self._one_slot_for_each_noun(named, profile)
            if not clause.move and not clause.is_negated:
                acts += [
                    Act("ask", slot=name)
                    for name, words in profile.details.items()
                    if words & survey.heads
                ]
            for slot, site in named:
                if slot.type.kind == "yesno" and not survey.is_question and clause.move != "WRONG":
                    acts.append(Act("inform", slot=slot.name, value=not site.is_negated))
                elif slot.allows_any and (clause.move == "ANY" or site.node.has("det", "any")):
                    acts.append(Act("inform", slot=slot.name, value=ANY))
                elif slot.is_list and site.is_negated and slot is asked:
                    acts.append(Act("inform", slot=slot.name, value=[]))
                elif clause.move == "WRONG" or self._only_names(clause):
                    acts.append(Act("reject", slot=slot.name))
                elif not clause.match and not clause.move and site.role in ("theme", "agent"):
                    if survey.mood == "question" or survey.root.head == "KNOW":
                        acts.append(Act("ask", slot=slot.name))
            if not acts and asked and asked.allows_any and clause.move == "ANY":
                acts.append(Act("inform", slot=asked.name, value=ANY))
            if not acts and not fillings and clause.move in ("WRONG", "ANY"):
                clause.move = "NO" if clause.move == "WRONG" else "DOUBT"
            clause.is_understood |= bool(acts)
            yield from acts

    def _one_slot_for_each_noun(
        self, named: list[tuple[Slot, Site]], profile: TaskProfile
    ) -> list[tuple[Slot, Site]]:
        """ "Wrong account" is about the first slot of that name that has a value."""
        by_site: dict[Site, Slot] = {}
        for slot, site in sorted(named, key=lambda pair: self._old_value(pair[0], profile) is None):
            by_site.setdefault(site, slot)
        return [(slot, site) for site, slot in by_site.items()]

    def _only_names(self, clause: Clause) -> bool:
        """After "what should I change?", or a no, "the time" is enough."""
        is_invited = self._context.last("change") is not None or clause.corrects
        is_denied = "NOT" in clause.survey.heads
        return clause.is_bare and not clause.survey.candidates and (is_invited or is_denied)

    def _unknown_values(
        self, group: Sequence[Clause], profile: TaskProfile, fillings: Sequence[Filling]
    ) -> Iterator[Act]:
        """Words that stand where a name should, but that no table has."""
        reported = {filling.slot for filling in fillings if not filling.slot.is_list}
        for clause in group:
            places = list(clause.match.unknown) if clause.match else []
            names = [
                c.site for c in clause.survey.candidates if mention_at(c.site, Source.UNLISTED)
            ]
            if clause.is_bare and (asked := self._asked_slot()) and profile is self._open:
                places += [
                    (asked, site) for site in names if (m := mention_at(site)) and not m.is_weak
                ]
            for filling in fillings:  # "ham and anchovies"
                if (
                    filling.slot.is_list
                    and filling.clause is clause
                    and "AND" in clause.survey.heads
                ):
                    beside = (
                        s
                        for s in (*profile.foreign(clause.survey), *names)
                        if s.role == filling.site.role
                    )
                    places += [(filling.slot, site) for site in beside if not site.host]
            for slot, site in places:
                mention = mention_at(site)
                is_name = site in names if mention else not slot.type.typed
                if (
                    slot.type.names
                    and is_name
                    and slot not in reported
                    and not site.is_negated
                    and mention not in self.used
                ):
                    reported.add(slot)
                    self.used.update(filter(None, [mention]))
                    yield Act("unknown", slot=slot.name, value=clause.wording_of(site))

    def _old_value(self, slot: Slot, profile: TaskProfile) -> Any:
        is_fresh = self._context.is_finished and any(
            c.match and c.match.is_complete for c in self._clauses
        )
        if profile is not self._open or is_fresh:
            return None
        return self._context.values.get(slot.name, self._context.proposed().get(slot.name))

    def _asked_slot(self) -> Slot | None:
        asked = self._context.asked()
        return self._open.task.slots.get(asked[0]) if asked and self._open else None

    def _task_of_prompt(self) -> TaskProfile | None:
        slots = {*self._context.asked(), *self._context.proposed()}
        return next((p for p in self._profiles.values() if slots & p.slots.keys()), None)
