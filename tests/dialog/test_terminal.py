"""The chat in a real pseudo-terminal."""

import os
import sys

import pytest

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")


@pytest.fixture
def terminal():
    import pexpect

    arguments = ["-m", "dialog", "chat", "elevator"]
    environment = os.environ | {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}
    with pexpect.spawn(
        sys.executable,
        arguments,
        env=environment,
        encoding="utf-8",
        codec_errors="replace",
        timeout=60,
    ) as child:
        child.expect("when you need me")
        child.expect(">")
        yield child


def test_a_trip_with_completion_timers_and_history(terminal):
    import pexpect

    terminal.send("Gabs\t")
    terminal.expect("dil")
    terminal.send("\r")
    terminal.expect("taking you to Malte Gabsdil")
    terminal.send("n")
    assert terminal.expect(["Here we go", pexpect.TIMEOUT], timeout=4) == 1  # not while typing
    terminal.send("\x7f")
    terminal.expect("Here we go")
    terminal.expect("Here we are: the first floor")
    terminal.send("\x1b[A\r")
    terminal.expect("already on the first floor")
    terminal.expect(">")  # between two prompts, Ctrl-D would go to the terminal driver
    terminal.sendeof()
    assert "Traceback" not in terminal.read()
    assert terminal.wait() == 0


def test_bad_bytes_and_ctrl_c_give_no_traceback(terminal):
    os.write(terminal.child_fd, b"\xff\xfe\r")
    terminal.expect("didn't understand")
    terminal.expect(">")
    terminal.sendintr()
    assert "Traceback" not in terminal.read()
