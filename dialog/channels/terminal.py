"""The chat in a real terminal: a prompt with history and completion, and timers."""

import asyncio
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from time import monotonic

from prompt_toolkit import PromptSession, print_formatted_text
from prompt_toolkit.application import in_terminal
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.formatted_text import FormattedText

from dialog.channels.chat import COMMANDS, Chat
from nlu.words.orthography import fold

_STYLES = {"bot": "bold", "note": "fg:ansibrightblack", "error": "fg:ansired"}
_TICK = 0.1
_MOST_COMPLETIONS = 30


def chat_in_terminal(domain: str, settings: Mapping[str, str]) -> None:
    def show(kind: str, text: str) -> None:
        print_formatted_text(FormattedText([(_STYLES[kind], text)]))

    asyncio.run(Terminal(Chat(domain, settings, show)).run())


class Terminal:
    def __init__(self, chat: Chat) -> None:
        self._chat = chat
        self._session: PromptSession[str] = PromptSession(
            "> ",
            completer=_DomainCompleter(chat),
            complete_while_typing=False,
            bottom_toolbar=chat.status,
            reserve_space_for_menu=4,
        )
        self._session.default_buffer.on_text_changed += lambda _: self._restart_silence()
        self._quiet_since = monotonic()
        self._event_due: float | None = None

    async def run(self) -> None:
        self._chat.begin()
        self._note_turn()
        while not self._chat.is_over:
            timers = asyncio.create_task(self._watch_the_clock())
            try:
                line = await self._session.prompt_async()
            except (EOFError, KeyboardInterrupt):
                return
            finally:
                timers.cancel()
            before = self._chat.turn
            self._chat.take_line(line)
            self._restart_silence()
            if self._chat.turn is not before:
                self._note_turn()

    async def _watch_the_clock(self) -> None:
        chat = self._chat
        while True:
            await asyncio.sleep(_TICK)
            listen, expects = chat.turn.listen, chat.turn.expects
            is_typing = bool(self._session.default_buffer.text)
            is_due = expects and self._event_due is not None and monotonic() >= self._event_due
            if is_due or (listen and not is_typing and monotonic() >= self._quiet_since + listen):
                async with in_terminal():  # lifts the prompt, so that the reply goes above it
                    if is_due and expects:
                        self._event_due = None
                        chat.event(expects.event)
                    else:
                        chat.silence()
                self._note_turn()

    def _restart_silence(self) -> None:
        self._quiet_since = monotonic()

    def _note_turn(self) -> None:
        turn = self._chat.turn
        self._restart_silence()
        if turn.expects is None:
            self._event_due = None
        elif self._event_due is None or turn.calls:  # an action, such as a new trip, sets it anew
            self._event_due = monotonic() + turn.expects.seconds


class _DomainCompleter(Completer):
    def __init__(self, chat: Chat) -> None:
        self._chat = chat
        self._for_bot: object = None
        self._words: list[tuple[str, str]] = []

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterator[Completion]:
        typed = document.get_word_before_cursor(WORD=True)
        if document.text.startswith("/"):
            commands = (name for name in COMMANDS if name.startswith(document.text))
            for name in commands:
                yield Completion(name, -len(typed), display_meta=COMMANDS[name])
        elif typed:
            words, key = self._sorted_words(), fold(typed)
            first = bisect_left(words, (key, ""))
            for folded, word in words[first : first + _MOST_COMPLETIONS]:
                if folded.startswith(key):
                    yield Completion(word, -len(typed))

    def _sorted_words(self) -> list[tuple[str, str]]:
        """Each name can be begun at any of its words."""
        if self._for_bot is not self._chat.bot:
            self._for_bot = self._chat.bot
            names = [name.split() for name in self._chat.bot.services.interpreter.words()]
            tails = {" ".join(name[at:]) for name in names for at in range(len(name))}
            self._words = sorted((fold(tail), tail) for tail in tails)
        return self._words
