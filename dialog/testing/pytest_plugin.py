"""Lets pytest collect dialogue scripts, one item for each dialogue."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from dialog.catalogue import domain_file_in
from dialog.testing.runner import ScriptRunner
from dialog.testing.scripts import Dialogue, read_script
from nlu.files import read_text
from nlu.mistakes import AuthorError


def pytest_collect_file(parent: pytest.Collector, file_path: Path) -> "ScriptFile | None":
    if file_path.suffix.lower() in (".yaml", ".yml") and _is_a_script(file_path):
        return ScriptFile.from_parent(parent, path=file_path)
    return None


def _is_a_script(path: Path) -> bool:
    """Judged without parsing, so that a broken script is reported and other broken YAML is not."""
    try:
        text = read_text(path)
    except AuthorError:
        return False
    has_domain = re.search(r"(?m)^domain:", text) or domain_file_in(path.parent)
    has_steps = re.search(r"(?ms)^tests:.*\bsteps:.*\b(user|each|silence|event):", text)
    return bool(has_domain and has_steps)


class ScriptFile(pytest.File):
    def collect(self) -> Iterator["DialogueItem"]:
        try:
            dialogues = read_script(self.path)
        except AuthorError as error:
            raise self.CollectError(str(error)) from None
        runner = ScriptRunner()
        for dialogue in dialogues:
            yield DialogueItem.from_parent(
                self, name=dialogue.name, dialogue=dialogue, runner=runner
            )


class DialogueItem(pytest.Item):
    def __init__(self, *, dialogue: Dialogue, runner: ScriptRunner, **rest: Any) -> None:
        super().__init__(**rest)
        self._dialogue, self._runner = dialogue, runner

    def runtest(self) -> None:
        try:
            report = self._runner.hold(self._dialogue)
        except AuthorError as error:
            report = str(error)
        if report:
            pytest.fail(report, pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self._dialogue.place.line - 1, self.name
