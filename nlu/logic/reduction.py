"""Beta reduction in normal order, on a Krivine machine that goes under binders.

Nothing is substituted into a term. An argument waits, with the environment it was written in,
until its variable is reached, so no variable can be captured on the way in. On the way out,
each binder that remains takes a name that hides no other.
"""

from collections.abc import Mapping
from typing import TypeAlias

from nlu.logic.terms import LAMBDA, Application, Binder, Connective, Name, Term, connect
from nlu.mistakes import LimitError

MAX_STEPS = 100_000

# Without an environment, the term is a variable of the result and needs no more work.
_Closure: TypeAlias = tuple[Term, "_Environment | None"]
_Environment: TypeAlias = dict[str, _Closure]


def reduce(term: Term, values: Mapping[str, Term] | None = None) -> Term:
    """Return the normal form of a term, with `values` in place of those free names."""
    environment: _Environment = {name: (value, {}) for name, value in (values or {}).items()}
    try:
        machine = _Machine(reserved=set())
        result = machine.normalise(term, environment)
        if machine.free & machine.bound:
            # Free names are learnt on the way. A clash is so rare that it pays to start again
            # rather than search every term for them beforehand.
            result = _Machine(reserved=machine.free).normalise(term, environment)
    except RecursionError:
        cause = "the term keeps growing as it is reduced, or is nested too deeply"
        raise LimitError(cause) from None
    return result


class _Machine:
    def __init__(self, reserved: set[str]) -> None:
        self.in_use = set(reserved)
        self.free: set[str] = set()
        self.bound: set[str] = set()
        self.steps = 0

    def normalise(self, term: Term, environment: _Environment) -> Term:
        waiting: list[_Closure] = []
        while True:
            if type(term) is Name:
                closure = environment.get(term.name)
                if closure is None:
                    self.free.add(term.name)
                    break
                term, origin = closure
                if origin is None:
                    break
                environment = origin
            elif type(term) is Application:
                for argument in reversed(term.arguments):
                    # Looking a variable up now keeps chains of variables from building up.
                    known = environment.get(argument.name) if type(argument) is Name else None
                    waiting.append(known or (argument, environment))
                term = term.function
            elif type(term) is Binder:
                if not waiting or term.kind != LAMBDA:
                    term = self._under_binder(term, environment)
                    break
                self.steps += 1
                if self.steps > MAX_STEPS:
                    raise LimitError(f"the term is still reducing after {MAX_STEPS:,} steps")
                environment = {**environment, term.variable: waiting.pop()}
                term = term.body
            else:
                assert type(term) is Connective
                operands = [self.normalise(operand, environment) for operand in term.operands]
                term = connect(term.symbol, operands)
                break
        if not waiting:
            return term
        arguments = [
            argument if origin is None else self.normalise(argument, origin)
            for argument, origin in reversed(waiting)
        ]
        return Application(term, tuple(arguments))

    def _under_binder(self, binder: Binder, environment: _Environment) -> Term:
        variable, number = binder.variable, 0
        while variable in self.in_use:
            number += 1
            variable = f"{binder.variable.rstrip('0123456789')}{number}"
        self.bound.add(variable)
        self.in_use.add(variable)
        inner = {**environment, binder.variable: (Name(variable), None)}
        body = self.normalise(binder.body, inner)
        self.in_use.remove(variable)
        return Binder(binder.kind, variable, body)
