"""Compares what a domain understands with what sentences are labelled to mean."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from dialog.bot import Bot
from dialog.testing.labelled import NO_TASK, Case
from nlu.mistakes import AuthorError
from nlu.understanding.reading import Reading
from nlu.words.orthography import fold


@dataclass
class Coverage:
    """How much of the sentences the grammar takes in."""

    sentences: int = 0
    parsed_whole: int = 0
    words: int = 0
    skipped: Counter[str] = field(default_factory=Counter)

    def add(self, reading: Reading) -> None:
        tokens = reading.lattice.tokens
        self.sentences += 1
        self.parsed_whole += reading.is_parsed_whole
        self.words += sum(not token.is_punctuation for token in tokens)
        self.skipped.update(word.lower() for word in reading.skipped)

    @property
    def shares(self) -> tuple[float, float]:
        """In per cent: of sentences parsed whole, and of words skipped."""
        skipped = self.skipped.total()
        return 100 * self.parsed_whole / max(self.sentences, 1), 100 * skipped / max(self.words, 1)


@dataclass
class Score:
    right: int = 0
    coverage: Coverage = field(default_factory=Coverage)
    #: By kind of miss: the case, and what is wrong with its reading.
    misses: dict[str, list[tuple[Case, str]]] = field(default_factory=dict)

    @property
    def per_cent(self) -> float:
        return 100 * self.right / self.coverage.sentences


def score(bot: Bot, cases: Iterable[Case]) -> Score:
    result = Score()
    for case in cases:
        try:
            reading = bot.understand(case.text, case.open_task, case.prompt, case.now)
        except (ValueError, TypeError) as error:
            raise AuthorError.at(case.place, str(error)) from None
        result.coverage.add(reading)
        faults = list(_faults(case, reading))
        result.right += not faults
        for kind, detail in faults[:1]:  # the later ones mostly follow from the first
            result.misses.setdefault(kind, []).append((case, detail))
    return result


def _faults(case: Case, reading: Reading) -> Iterator[tuple[str, str]]:
    if reading.error:
        yield "understanding fails", reading.error
    acts = [a for a in reading.acts if case.judged is None or a.slot in (None, *case.judged)]
    started = [act.task for act in acts if act.act == "start"]
    if case.starts == NO_TASK and started:
        yield "a task is started that nobody asked for", f"got {started[0]}"
    elif case.starts not in (None, NO_TASK, *started):
        kind = "is taken for another" if started else "is not recognised"
        yield f"the task {case.starts} {kind}", f"got {started[0]}" if started else ""
    given = {act.slot: act.value for act in acts if act.act in ("inform", "add") and act.slot}
    for slot, wanted in case.informs.items():
        if slot not in given:
            yield f"no value is found for {slot}", f"wanted {wanted[0]}"
        elif not _is_among(given[slot], wanted):
            yield f"{slot} gets the wrong value", f"wanted {wanted[0]}, got {given[slot]}"
    for slot in given.keys() - case.informs.keys():
        if not _is_among(given[slot], case.known.get(slot, ())):
            yield f"{slot} gets a value that was not given", f"got {given[slot]}"
    asked = {act.slot for act in acts if act.act == "ask" and act.slot}
    if asked != set(case.asks):
        yield "other details are asked for", f"wanted {sorted(case.asks)}, got {sorted(asked)}"
    answers = sorted({act.act for act in acts} & {"yes", "no"})
    if case.answer and answers != [case.answer]:
        yield f"a {case.answer} is not recognised", f"got {' and '.join(answers) or 'neither'}"


def _is_among(value: Any, wanted: Sequence[Any]) -> bool:
    """A date matches a time on that day. A list is labelled with "and" or commas in it."""
    text = " ".join(sorted(map(str, value))) if isinstance(value, list) else str(value)
    for each in map(str, wanted):
        items = " ".join(sorted(item.strip() for item in each.replace(" and ", ",").split(",")))
        is_that_day = each[:4].isdigit() and "-" in each and text.startswith(each)
        plain = {_plain(text), _plain(text.partition(", ")[0])}
        if is_that_day or _plain(items if isinstance(value, list) else each) in plain:
            return True
    return False


def _plain(text: str) -> str:
    try:
        return str(float(text))
    except ValueError:
        words = {"true": "yes", "false": "no"}
        return words.get(text.lower()) or "".join(c for c in fold(text) if c.isalnum())
