"""Takes statements about the world, answers questions from it, and lets tasks change it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from dialog.domain.world import THING
from dialog.manager.exchange import Exchange
from dialog.manager.state import Frame
from dialog.replies.facts import FactWording
from nlu.meaning.graph import Node
from nlu.mistakes import LimitError
from nlu.understanding.context import Act
from nlu.understanding.world import ALL_THE_SAME, EACH_ITS_OWN, asking_phrase
from nlu.world import formulas as f
from nlu.world.detached import SLOT, graph_from_data
from nlu.world.grounding import (
    PLACE_ROLES,
    AmbiguityError,
    Grounder,
    Situation,
    StrangeError,
    UnknownThingError,
)
from nlu.world.knowledge import Fact, Knowledge
from nlu.world.things import AT

MAX_FACTS = 500
#: What else a pending sentence may wait for, besides the meaning of one of its phrases.
_SCOPE, _CHANGE = "scope", "change"


def situation_of(turn: Exchange) -> Situation:
    world, talk = turn.domain.world, turn.talk
    assert world
    knowledge = world.at_first
    if talk.facts is not None:
        told = (Fact(f.from_data(data), text) for data, text in talk.facts)
        # The domain may have lost a thing since the conversation was stored.
        kept = (
            t for t in told if all(world.things.keys() >= set(a[1:]) for a in f.atoms(t.formula))
        )
        knowledge = Knowledge([*(fact for fact in knowledge.facts if fact.is_rule), *kept])
    things = (
        values
        for name, values in talk.mentioned
        if turn.domain.types.get(name) and turn.domain.types[name].reader.kind == "thing"
    )
    recent = [values[0] if isinstance(values[0], list) else values for values in things if values]
    return Situation(world, knowledge, recent)


def hear_of_the_world(turn: Exchange) -> None:
    (act,), talk = turn.move.acts, turn.talk
    pending, talk.pending = talk.pending, None
    if act.act == "absent":
        turn.say_built_in("unknown", words=act.value)
    elif act.act == "clarify" and pending:
        _Hearing(
            turn, pending | {"meant": {**pending["meant"], pending["about"]: [act.value]}}
        ).go()
    elif act.query:
        _Hearing(
            turn, {"act": act.act, "graph": act.query["graph"], "text": turn.text, "meant": {}}
        ).go()


def is_pending(turn: Exchange) -> bool:
    return turn.talk.pending is not None


def asks_about_a_change(turn: Exchange) -> bool:
    return turn.talk.pending is not None and turn.talk.pending["about"] == _CHANGE


def accept_change(turn: Exchange) -> None:
    pending, turn.talk.pending = turn.talk.pending, None
    assert pending
    _Hearing(turn, pending | {"meant": {**pending["meant"], _CHANGE: []}}).go()


def drop_pending(turn: Exchange) -> None:
    turn.talk.pending = None
    turn.say_built_in("okay")


def clarify(turn: Exchange, fullness: int) -> list[str]:
    pending, render = turn.talk.pending, turn.render
    assert pending
    turn.acts.append(Act("clarify", options=pending["options"]))
    if pending["about"] == _CHANGE:
        return [
            render.built_in("has_it_changed"),
            *[render.built_in("hint_yesno")] * bool(fullness),
        ]
    if pending["about"] == _SCOPE:
        return [render.built_in("which_scope", noun=pending["noun"])]
    return [render.built_in("choose", options=render.wording.join(pending["options"], "or"))]


def effects_of(turn: Exchange, frame: Frame) -> f.Formula:
    """What a task would make true. Its phrases are about things as they stand before it."""
    slots = {SLOT + name: v if isinstance(v, list) else [v] for name, v in frame.values.items()}
    situation, effects = situation_of(turn), []
    graphs = turn.domain.tasks[frame.task].understanding.effects
    for graph, cast in product(graphs, product(*slots.values())):
        meant = {slot: [name] for slot, name in zip(slots, cast, strict=True)}
        grounder, subject = Grounder(replace(situation, meant=meant)), graph.child("agent")
        try:
            names = grounder.known(grounder.range_of(subject).members) if subject else []
            effects += [grounder.holds_of(graph, subject, name) for name in names if subject]
        except (AmbiguityError, StrangeError, UnknownThingError):
            continue  # it speaks of an empty slot, or of what is not there just now
    return f.every(effects)


def refusal_of_the_world(turn: Exchange, effects: f.Formula) -> str:
    knowledge = situation_of(turn).knowledge
    if knowledge.truth(effects):
        return turn.render.built_in("already_so")
    return "" if knowledge.changed(effects, "") else turn.render.built_in("impossible")


def bring_about(turn: Exchange, effects: f.Formula) -> None:
    knowledge = situation_of(turn).knowledge
    moved = {atom[:2] for atom in f.atoms(effects) if atom[0] == AT}
    # "The soup is not on the round table" is out of date too, once the soup has moved.
    facts = (
        t
        for t in knowledge.facts
        if t.is_rule or moved.isdisjoint(a[:2] for a in f.atoms(t.formula))
    )
    _keep(turn, Knowledge(list(facts)).changed(effects, "") or knowledge)


def _keep(turn: Exchange, knowledge: Knowledge) -> None:
    turn.talk.facts = [[f.to_data(t.formula), t.text] for t in knowledge.facts if not t.is_rule]


class _Hearing:
    """One statement or question, which may take a few turns to become clear."""

    def __init__(self, turn: Exchange, sentence: Mapping[str, Any]) -> None:
        self._turn, self._sentence = turn, sentence
        situation = replace(situation_of(turn), meant=sentence["meant"])
        self._world, self._knowledge = situation.world, situation.knowledge
        self._grounder, self._words = Grounder(situation), FactWording(situation.world, turn.render)
        self._graph, self._answers = graph_from_data(sentence["graph"]), list[list[str]]()

    def go(self) -> None:
        turn, graph = self._turn, self._graph
        try:
            if self._sentence["act"] == "state":
                self._take(self._grounder.readings(graph)[0])
            elif graph.head == "KNOW":
                self._describe(graph.child("theme") or graph)
            elif graph.has("agent", "WHO") and graph.has("theme", "WHAT"):
                self._pair_up(*graph.children("agent"), *graph.children("theme"))
            elif asking := asking_phrase(graph):
                self._find(asking)
            else:
                self._decide(self._grounder.readings(graph))
        except AmbiguityError as error:
            self._wait(repr(error.phrase), error.options)
        except UnknownThingError as error:
            thing = self._words.description(error.phrase)
            known = "none_known" if error.may_exist else "there_is_none"
            turn.say_built_in(known if thing else "dont_know", thing=thing, noun=error.phrase.head)
        except StrangeError:
            turn.say_built_in("dont_know")
        except LimitError:
            turn.say_built_in("too_hard")
        if turn.talk.pending is None:  # the subject comes last, so that "it" finds that first
            for names in (*self._grounder.referents[::-1], *self._answers):
                turn.talk.mention(THING, [names] if len(names) > 1 else names)

    def _wait(self, about: str, options: Sequence[str], noun: str = "") -> None:
        self._turn.talk.pending = {
            **self._sentence,
            "about": about,
            "options": list(options),
            "noun": noun,
        }

    def _take(self, formula: f.Formula) -> None:
        turn, knowledge, text = self._turn, self._knowledge, self._sentence["text"]
        truth = knowledge.truth(formula)
        changed = knowledge.changed(formula, text) if not truth else knowledge
        if truth is False and _CHANGE not in self._sentence["meant"]:
            reasons = self._words.reasons(knowledge.against(formula))
            turn.say_built_in("contradiction" if reasons else "impossible", reasons=reasons)
            if changed:
                self._wait(_CHANGE, ())
        elif changed and len(changed.facts) <= MAX_FACTS:
            _keep(turn, changed)
            turn.say_built_in("knew_that" if truth else "noted")
        else:
            turn.say_built_in("too_hard")

    def _decide(self, readings: Sequence[f.Formula]) -> None:
        knowledge, graph, formula = self._knowledge, self._graph, readings[0]
        told = {fact.formula for fact in knowledge.facts}
        was_said = told.issuperset(f.conjuncts(formula))
        if len({knowledge.truth(each) for each in readings}) > 1 and not was_said:
            phrases = [node for role, node in graph.edges if role not in ("mood", "mod", "quality")]
            vague = next(n for n in phrases if self._grounder.range_of(n).quantifier == "some")
            if _SCOPE not in self._sentence["meant"]:
                noun = (
                    vague.head
                    if vague.head in self._world.nouns
                    else self._turn.render.wording.phrase("one")
                )
                self._wait(_SCOPE, [ALL_THE_SAME, EACH_ITS_OWN], noun)
                return
            is_first = vague is graph.child("agent") or (
                vague is graph.child("theme") and not self._is_universal("agent")
            )
            formula = readings[(self._sentence["meant"][_SCOPE] == [ALL_THE_SAME]) != is_first]
        truth = knowledge.truth(formula)
        is_either_or = any(each.has("mod", "either") for each in graph.children("quality"))
        is_either_or |= any(each.head == "OR" for each in graph.children("either", *PLACE_ROLES))
        if not (truth and is_either_or):
            self._turn.say_built_in(
                {True: "answer_yes", False: "answer_no", None: "dont_know"}[truth]
            )
        if truth is False or (truth and is_either_or):
            self._give_reasons(f.negation(formula) if truth else formula)

    def _is_universal(self, role: str) -> bool:
        node = self._graph.child(role)
        return node is not None and len(self._grounder.range_of(node).members) > 1

    def _give_reasons(self, ruled_out: f.Formula) -> None:
        if reasons := self._words.reasons(self._knowledge.against(ruled_out)):
            self._turn.say_built_in("because", reasons=reasons)

    def _find(self, asking: Node) -> None:
        turn, grounder, graph = self._turn, self._grounder, self._graph
        truths = {
            name: self._knowledge.truth(f.every([fits, grounder.holds_of(graph, asking, name)]))
            for name, fits in grounder.candidates(asking)
        }
        names = [name for name, truth in truths.items() if truth]
        is_open = None in truths.values() and not (asking.head == "WHERE" and names)
        self._answers += [names] if names else []
        if "HOW_MANY" in (asking.head, *(det.head for det in asking.children("det"))) and names:
            reply = "at_least" if is_open else "so_many"
            turn.say_built_in(reply, count=len(names), items=turn.render.value(names))
        elif asking.head == "WHERE" and grounder.referents:
            self._answers.clear()
            self._describe(graph.child("agent") or graph, only_where=True)
            self._grounder.referents[1:1] = [names] if names else []
        elif names:
            turn.say_built_in(
                "known_ones" if is_open else "answer_list", items=turn.render.value(names)
            )
        else:
            turn.say_built_in(
                "dont_know"
                if is_open
                else {"WHO": "nobody", "WHAT": "nothing"}.get(asking.head, "none")
            )

    def _pair_up(self, who: Node, what: Node) -> None:
        turn, grounder, pairs = self._turn, self._grounder, []
        for person, _ in grounder.candidates(who):
            grounder.holds_of(self._graph, who, person)  # which it then keeps to
            things = (name for name, _ in grounder.candidates(what))
            theirs = grounder.known([(n, grounder.holds_of(self._graph, what, n)) for n in things])
            if theirs:
                pairs.append(turn.render.wording.phrase("pair", person, turn.render.value(theirs)))
        items = turn.render.wording.join(pairs, "and_also")
        turn.say_built_in("known_ones" if pairs else "dont_know", items=items)

    def _describe(self, phrase: Node, *, only_where: bool = False) -> None:
        knowledge, sentences = self._knowledge, list[str]()
        for name in self._grounder.known(self._grounder.range_of(phrase).members):
            qualities = (
                a for fact in knowledge.facts for a in f.atoms(fact.formula) if a[1:] == (name,)
            )
            atoms = [
                *((AT, name, place) for place in self._world.places),
                *(() if only_where else qualities),
            ]
            true = (
                f.Literal(atom) for atom in dict.fromkeys(atoms) if knowledge.truth(f.Literal(atom))
            )
            sentences += filter(None, map(self._words.literal, true))
        self._turn.say_built_in(
            "because" if sentences else "dont_know",
            reasons=self._turn.render.wording.join(sentences),
        )
