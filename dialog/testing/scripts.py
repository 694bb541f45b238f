"""Reads dialogue scripts. docs/scripts.md describes the format."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from itertools import product
from math import prod
from pathlib import Path
from typing import Any

from dialog.catalogue import domain_file_in
from dialog.domain.checker import Checker
from dialog.files.documents import Text, read_document
from dialog.files.shapes import Either, Key, ListOf, MapOf, OneOf, Record, Shape
from dialog.testing.checks import CHECKS
from nlu.mistakes import Place

FORMAT = 1
MAX_VARIANTS = 10_000
INPUTS = ("user", "each", "silence", "event")

_MAY_BE_EMPTY = ("user", "silence", "announces", "confirms", "offers", "proposes")
_NOWHERE = Place("")
_TEXT = Shape()
_UTTERANCE = Either(_TEXT, ListOf(_TEXT))
_OVERRIDES = {
    "settings": Key(MapOf(_TEXT), "Settings for the domain. A path is relative to this file."),
    "now": Key(_TEXT, "Stops the clock at this time, such as 2026-03-02T09:00."),
}
STEP = Record(
    "a step",
    {
        "user": Key(_UTTERANCE, "What the user says: a sentence, or a list of hypotheses."),
        "each": Key(ListOf(_UTTERANCE), "Sentences. The test runs once for each."),
        "silence": Key(_TEXT, "The user says nothing. It needs no value."),
        "event": Key(_TEXT, "This event happens."),
        **{name: Key(check.shape, check.about) for name, check in CHECKS.items()},
    },
)
TEST = Record(
    "a test",
    {
        "name": Key(_TEXT, "What it shows.", is_required=True),
        "steps": Key(ListOf(STEP), "Each has one input, and any checks.", is_required=True),
        **_OVERRIDES,
    },
)
SCRIPT = Record(
    "a script",
    {
        "domain": Key(
            _TEXT, "A bundled name, or a path. By default the domain in the same folder."
        ),
        "format": Key(OneOf(str(FORMAT)), f"The version of this file format. By default {FORMAT}."),
        "tests": Key(ListOf(TEST), "The tests. Each begins a new conversation.", is_required=True),
        **_OVERRIDES,
    },
)


@dataclass(frozen=True)
class ScriptStep:
    #: "user", "silence" or "event", and what was said or what happened.
    kind: str
    content: Any = ""
    checks: Mapping[str, Any] = field(default_factory=dict)
    place: Place = _NOWHERE


@dataclass(frozen=True)
class Dialogue:
    name: str
    place: Place
    domain: str
    settings: Mapping[str, str]
    now: datetime | None
    steps: list[ScriptStep]


def read_script(path: Path) -> list[Dialogue]:
    checker = Checker()
    script = SCRIPT.check(read_document(path, checker.mistakes), checker.mistakes)
    checker.finish()
    if not script["tests"]:
        checker.report(script.place, "this script has no tests")
    domain = _domain(script, path, checker)
    dialogues = [
        each
        for test in script["tests"]
        for each in _dialogues({**script, **test}, script, domain, path, checker)
    ]
    checker.finish()
    return dialogues


def _domain(script: Any, path: Path, checker: Checker) -> str:
    name, beside = script.get("domain", ""), domain_file_in(path.parent)
    target = path.parent / name
    if name and (domain_file_in(target) or target.is_file()):
        return str(target)
    if beside and (not name or path.stem == "tests" or name == path.resolve().parent.name):
        return str(beside)
    if not name:
        advice = "There is no domain.yaml beside it."
        checker.report(script.place, "this script needs the key 'domain'", advice)
    return str(name)


def _dialogues(
    test: Mapping[str, Any], script: Any, domain: str, path: Path, checker: Checker
) -> list[Dialogue]:
    name: Text = test["name"]
    settings = {**script.get("settings", {}), **test.get("settings", {})}
    settings = {str(key): _relative_to(path.parent, value) for key, value in settings.items()}
    now = _time(test["now"], checker) if "now" in test else None
    choices = [_step_choices(step, checker) for step in test["steps"]]
    if not any(step.keys() & CHECKS.keys() for step in test["steps"]):
        advice = f"Add one of: {', '.join(CHECKS)}."
        checker.report(name.place, f"the test '{name}' checks nothing", advice)
    if prod(map(len, choices)) > MAX_VARIANTS:
        cause = f"this test stands for more than the limit of {MAX_VARIANTS:,} dialogues"
        checker.report(name.place, cause)
        return []
    dialogues = []
    varying = [at for at, options in enumerate(choices) if len(options) > 1]
    for steps in product(*choices):
        varied = [str(steps[at].content) for at in varying]
        label = f"{name} [{' / '.join(varied)}]" if varied else str(name)
        dialogues.append(Dialogue(label, name.place, domain, settings, now, list(steps)))
    return dialogues


def _time(text: Text, checker: Checker) -> datetime | None:
    try:
        return datetime.fromisoformat(text)
    except ValueError:
        checker.report(text.place, f"'{text}' is not a time", "Write it like 2026-03-02T09:00.")
        return None


def _step_choices(step: Any, checker: Checker) -> list[ScriptStep]:
    given = [key for key in INPUTS if key in step]
    if len(given) != 1:
        checker.report(step.place, f"a step needs exactly one of {', '.join(INPUTS)}")
        return []
    checks = {str(key): value for key, value in step.items() if key in CHECKS}
    for key, value in step.items():
        is_empty = not value or (isinstance(value, list) and "" in value)
        if is_empty and key not in _MAY_BE_EMPTY:
            cause = f"'{key}' is empty, so it would check nothing"
            checker.report(key.place, cause, "Fill it in, or remove it.")
    if "each" in step:
        return [ScriptStep("user", each, checks, step.place) for each in step["each"]]
    return [ScriptStep(given[0], step[given[0]], checks, step.place)]


def _relative_to(folder: Path, value: str) -> str:
    looks_like_path = Path(value).suffix.lower() in (".csv", ".tsv", ".txt", ".zip")
    try:
        is_there = ("/" in value or "." in value) and (folder / value).exists()
    except OSError:
        is_there = False
    return str(folder / value) if looks_like_path or is_there else str(value)
