import textwrap
from datetime import datetime

import pytest
from hypothesis import settings

import dialog

pytest_plugins = ["pytester"]

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=120, database=None
)
settings.load_profile("seeded")

MONDAY = datetime(2026, 3, 2, 9, 0)


@pytest.fixture(autouse=True)
def no_failure_in_understanding(caplog):
    """The user would only hear "I didn't understand", so a test could pass by chance."""
    yield
    assert [r.exc_text for r in caplog.get_records("call") if r.funcName == "understand"] == []


@pytest.fixture
def write(tmp_path):
    """Write a file in a scratch folder, and return its path."""

    def write_file(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, str):
            content = textwrap.dedent(content).lstrip("\n").encode()
        path.write_bytes(content)
        return path

    return write_file


@pytest.fixture
def converse(write):
    """Load a domain from YAML text, and return a started conversation."""

    def start(yaml, settings=None, **actions):
        bot = dialog.load(write("domain.yaml", yaml), settings, actions=actions)
        talk = bot.conversation(now=MONDAY)
        talk.start()
        return talk

    return start
