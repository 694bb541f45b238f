"""Compiles a domain's tasks and states, and the manager's rules, to one flat machine."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import cast

import transitions

from dialog.domain.model import Domain, Edge, Task
from dialog.manager import facts, rules, suggestions, tasks
from dialog.manager.exchange import Exchange, Move
from dialog.manager.rules import PROCEED, Kind, Rule
from dialog.manager.turn import Step

#: Leaves a task's question for the hand-written state beneath it, which comes back by `proceed`.
ASIDE = "aside"
_MOST_STEPS = 200

Guard = Callable[[Exchange], object]


@dataclass(frozen=True, slots=True)
class Place:
    """What a state is for."""

    kind: Kind
    task: str = ""
    slot: str = ""


@dataclass(frozen=True, slots=True)
class Transition:
    step: Step
    is_repair: bool


class _Edge(transitions.Transition):
    """It has a guard, an effect, and none of the hooks that a turn would pay for a dozen times."""

    def __init__(
        self,
        source: str,
        dest: str,
        *_: object,
        guard: Guard | None,
        act: Callable[[Exchange], None],
    ) -> None:
        super().__init__(source, dest)
        self._guard, self._act, self._destination = guard, act, dest

    def execute(self, event_data: transitions.EventData) -> bool:
        turn = cast(Exchange, event_data.model)
        if self._guard and not self._guard(turn):
            return False
        self._act(turn)
        turn.state = self._destination
        return True


class _Machine(transitions.Machine):
    transition_cls = _Edge


class DialogueMachine:
    """Holds no conversation itself. Each is passed in as the model when a trigger fires."""

    def __init__(self, domain: Domain) -> None:
        self._domain = domain
        self.places = {name: Place(Kind.HOME) for name in domain.states}
        self.places[self._name(Place(Kind.RESUME))] = Place(Kind.RESUME)
        self.places[self._name(Place(Kind.SUGGEST))] = Place(Kind.SUGGEST)
        if domain.world:
            self.places[self._name(Place(Kind.CLARIFY))] = Place(Kind.CLARIFY)
        self.places |= {
            self._name(p): p for task in domain.tasks.values() for p in _places_of(task)
        }
        self.machine = _Machine(
            model=None, states=list(self.places), initial=domain.first_state, auto_transitions=False
        )
        self.transitions: list[Transition] = []
        self._unconditional: set[tuple[str, str]] = set()
        self._add_hand_written()
        self._add_returns()
        for rule in rules.MAIN_RULES:
            self._add_rule(rule, is_repair=False)
        for rule in rules.REPAIR_RULES:
            is_idle = rule.guard in rules.ABOUT_TABLES and not domain.tables
            if not is_idle and (domain.world or rule.triggers != "fact"):
                self._add_rule(rule, is_repair=True)

    def play(self, turn: Exchange, move: Move) -> bool:
        """Fire a move, then go on until the machine waits again. False if no transition took it."""
        turn.move, turn.fullness = move, 0
        if not self._offers(turn.state, move.trigger) and self._offers(
            turn.talk.home, move.trigger
        ):
            self._fire(turn, ASIDE)
        is_taken = self._fire(turn, move.trigger)
        for _ in range(_MOST_STEPS):
            if not self._fire(turn, PROCEED):
                return is_taken
        raise RuntimeError(f"the machine does not come to rest: {turn.steps[-6:]}")

    def _offers(self, state: str, trigger: str) -> bool:
        return trigger in self.machine.events and bool(
            self.machine.events[trigger].transitions.get(state)
        )

    def _fire(self, turn: Exchange, trigger: str) -> bool:
        turn.named_slots.clear()
        is_offered = self._offers(turn.state, trigger)
        return is_offered and self.machine.events[trigger].trigger(turn, turn)

    def _add_hand_written(self) -> None:
        for name, state in self._domain.states.items():
            for edge in state.edges:
                condition = edge.condition
                guard = partial(_holds, edge=edge) if condition else None
                # An action may fail, and then the conversation stays. RESUME sees which it was.
                is_certain = not edge.outcome.action or not edge.outcome.destination
                destination = (
                    (edge.outcome.destination or name)
                    if is_certain
                    else self._name(Place(Kind.RESUME))
                )
                step = Step(
                    name, edge.trigger, destination, f"if {condition.source}" if condition else ""
                )
                self._add(Transition(step, False), guard, partial(tasks.take_edge, edge=edge))

    def _add_returns(self) -> None:
        resume = self._name(Place(Kind.RESUME))
        step = Step(resume, PROCEED, self._name(Place(Kind.SUGGEST)), "if is_pending")
        self._add(Transition(step, True), suggestions.is_pending)
        if self._domain.world:
            step = Step(resume, PROCEED, self._name(Place(Kind.CLARIFY)), "if is_pending")
            self._add(Transition(step, False), facts.is_pending)
        for task in self._domain.tasks:
            step = Step(resume, PROCEED, self._name(Place(Kind.NEXT, task)), "")
            self._add(Transition(step, False), partial(_is_on_top, task=task))
        for home in self._domain.states:
            is_home = partial(_is_home, home=home)
            self._add(Transition(Step(resume, PROCEED, home, ""), False), is_home)
            for name, place in self.places.items():
                if place.kind in (*rules.IN_TASK, Kind.SUGGEST) and any(
                    ":" in e.trigger for e in self._domain.states[home].edges
                ):
                    self._add(Transition(Step(name, ASIDE, home, ""), True), is_home)

    def _add_rule(self, rule: Rule, is_repair: bool) -> None:
        parts = [f"if {rule.guard.__name__}"] if rule.guard else []
        label = ", ".join(parts + ([rule.effect.__name__] if rule.effect else []))
        for source, place in self.places.items():
            if place.kind not in rule.sources:
                continue
            if rule.guard in rules.ABOUT_PROPOSALS and not self._domain.tasks[place.task].proposes:
                continue
            for target in self._targets(rule.destination, place):
                is_by_slot = target.slot and rule.destination is not Kind.SAME
                guard = (
                    partial(_names_slot, guard=rule.guard, slot=target.slot)
                    if is_by_slot and rule.guard
                    else rule.guard
                )
                destination = source if rule.destination is Kind.SAME else self._name(target)
                for trigger in rule.triggers.split():
                    self._add(
                        Transition(Step(source, trigger, destination, label), is_repair),
                        guard,
                        rule.effect,
                    )

    def _targets(self, kind: Kind, source: Place) -> Sequence[Place]:
        if kind in (Kind.SAME, Kind.RESUME):
            return [source if kind is Kind.SAME else Place(kind)]
        return [p for p in self.places.values() if p.kind is kind and p.task == source.task]

    def _add(
        self,
        transition: Transition,
        guard: Guard | None,
        effect: Callable[[Exchange], None] | None = None,
    ) -> None:
        source, trigger, destination, _ = step = transition.step
        if (source, trigger) in self._unconditional:
            return  # an earlier one always takes this trigger, so the diagram would show a lie
        if guard is None:
            self._unconditional.add((source, trigger))

        def act(turn: Exchange) -> None:
            turn.steps.append(step)
            if effect:
                effect(turn)

        self.machine.add_transition(trigger, source, destination, guard=guard, act=act)
        self.transitions.append(transition)

    @staticmethod
    def _name(place: Place) -> str:
        """A dot or a bracket in each keeps these apart from any name that an author can choose."""
        if not place.task:
            return f"({place.kind})"
        return ".".join(filter(None, (place.task, place.kind, place.slot)))


def _places_of(task: Task) -> Iterator[Place]:
    yield Place(Kind.NEXT, task.name)
    for name, slot in task.slots.items():
        if slot.source:
            continue
        if slot.is_required or not task.search:
            yield Place(Kind.ASK, task.name, name)
        if not (slot.is_list or task.search or slot.type.reader.kind in ("when", "yesno")):
            yield Place(Kind.CHOOSE, task.name, name)
    is_announced = task.announcement and task.level == "implicit"
    is_needed = {
        Kind.CHANGE: len(task.slots) > 1 and not task.search,
        Kind.CONFIRM: not task.search,  # even without slots, a request can be in doubt
        Kind.ANNOUNCE: is_announced and not task.search,
        Kind.SEARCH: task.search,
        Kind.OFFER: task.search,
        Kind.FETCH: task.proposes,
        Kind.PROPOSE: task.proposes,
        Kind.RUN: True,
        Kind.RETRY: task.outcome.action or task.proposes,
    }
    yield from (Place(kind, task.name) for kind, needed in is_needed.items() if needed)


def _holds(turn: Exchange, edge: Edge) -> object:
    return edge.condition and turn.render.evaluate(edge.condition, turn.move.values())


def _is_on_top(turn: Exchange, task: str) -> bool:
    return bool(turn.talk.stack) and turn.frame.task == task


def _is_home(turn: Exchange, home: str) -> bool:
    return turn.talk.home == home


def _names_slot(turn: Exchange, guard: Guard, slot: str) -> bool:
    """Each slot has a transition of its own, and all of them ask the same guard."""
    if guard not in turn.named_slots:
        turn.named_slots[guard] = guard(turn)
    return turn.named_slots[guard] == slot
