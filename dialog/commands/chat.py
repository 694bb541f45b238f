import sys
from argparse import Namespace
from collections.abc import Iterator

from dialog.channels.chat import Chat, chat_from_lines


def run(options: Namespace) -> int:
    if sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
        from dialog.channels.terminal import chat_in_terminal

        chat_in_terminal(options.domain, options.settings)
    else:
        chat_from_lines(Chat(options.domain, options.settings, _show), _lines())
    return 0


def _show(kind: str, text: str) -> None:
    print(text, file=sys.stderr if kind == "error" else sys.stdout, flush=True)


def _lines() -> Iterator[str]:
    """Echo what comes through a pipe, so that the output is a whole transcript."""
    for line in sys.stdin or ():
        line = line.removeprefix("\ufeff")
        if not sys.stdin.isatty():
            print(f"> {''.join(c for c in line[:1000] if c.isprintable())}".rstrip())
        yield line
