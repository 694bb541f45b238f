"""Lambda terms: reading, reducing, scoping and evaluating them."""

from nlu.logic.model import Model
from nlu.logic.notation import parse_term
from nlu.logic.phrases import NoTruthConditionsError
from nlu.logic.reduction import reduce
from nlu.logic.scope import scope_readings
from nlu.logic.terms import Term

__all__ = ["Model", "NoTruthConditionsError", "Term", "parse_term", "reduce", "scope_readings"]
