"""Imports a domain's actions.py, and checks that its functions fit what will call them."""

import inspect
import sys
import traceback
from collections.abc import Callable, Collection
from pathlib import Path
from types import ModuleType
from typing import Any

from nlu.files import read_text
from nlu.mistakes import AuthorError, Mistake, Place

#: An action that has a parameter of this name is given an `ActionContext`.
CONTEXT = "context"


def import_actions(path: Path) -> dict[str, Callable[..., Any]]:
    """The module is run afresh from its source, so that a reload sees every edit."""
    if not path.exists():
        return {}
    name = f"uptake_actions_{abs(hash(path.resolve()))}"
    for stale in [each for each in sys.modules if each.startswith(f"{name}.")]:
        del sys.modules[stale]
    module = sys.modules[name] = ModuleType(name)
    # As a package, it can import its neighbours with `from . import helpers`.
    module.__file__, module.__package__, module.__path__ = str(path), name, [str(path.parent)]
    source = read_text(path)
    try:
        exec(compile(source, str(path), "exec"), vars(module))
    except SyntaxError as error:
        place = Place(error.filename or str(path), error.lineno or 0)
        raise AuthorError.at(place, f"Python says: {error.msg}") from None
    except SystemExit as error:
        place = describe_failure(error, path).place
        advice = "Move this into a function, or under: if __name__ == '__main__':"
        raise AuthorError.at(place, "this ends the program as the domain loads", advice) from None
    except Exception as error:
        raise AuthorError(describe_failure(error, path)) from None
    return {
        key: value
        for key, value in vars(module).items()
        if inspect.isfunction(value) and not key.startswith("_")
    }


def describe_failure(error: BaseException, actions_file: Path) -> Mistake:
    """Point at the last line of the author's own code that the error went through."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if Path(frame.filename).parent == actions_file.parent]
    place = Place(own[-1].filename, own[-1].lineno or 0) if own else Place(str(actions_file))
    return Mistake(place, f"{type(error).__name__}: {error}")


def unfilled_parameters(action: Callable[..., Any], slots: Collection[str]) -> list[str]:
    return [
        name
        for name, parameter in inspect.signature(action).parameters.items()
        if parameter.default is parameter.empty and name not in (*slots, CONTEXT)
        if parameter.kind not in (parameter.VAR_KEYWORD, parameter.VAR_POSITIONAL)
    ]
