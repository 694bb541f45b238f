"""Cuts text into tokens, each of which knows where it stood."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import lru_cache

from nlu.words.orthography import Orthography, fold

_WORDS_REMEMBERED = 5_000
_LONGEST_NUMBER, _LONGEST_IN_PIECES = 18, 70
_SIZES = ((10, "digit"), (20, "teen"), (100, "small"), (1000, "hundreds"))
_PACKED_DATE = re.compile(
    r"(?P<years>(?:19|20)\d\d)(?P<months>0[1-9]|1[0-2])(?P<days>0[1-9]|[12]\d|3[01])"
)
_PACKED_CLOCK = re.compile(r"(?P<hours>[01]\d|2[0-3])(?P<minutes>[0-5]\d)")


class Kind(StrEnum):
    WORD = "word"
    FIGURE = "figure"
    #: Ends a sentence.
    STOP = "stop"
    #: Commas, dashes and brackets all have the key ",".
    PAUSE = "pause"
    SYMBOL = "symbol"


_PUNCTUATION = (Kind.STOP, Kind.PAUSE)


@dataclass(slots=True)
class Token:
    kind: Kind
    #: The text as typed, and its offsets.
    text: str
    start: int
    end: int
    #: What is looked up: lower case, without accents, contractions written out.
    key: str
    #: For a figure, each thing that it can be and its parts: {"clock": {"hours": "17", …}}.
    figures: dict[str, dict[str, str]] = field(default_factory=dict)
    #: A capital at the start of a sentence, or in a text that is all capitals, tells nothing.
    has_telling_capital: bool = False
    is_punctuation: bool = field(init=False)

    def __post_init__(self) -> None:
        self.is_punctuation = self.kind in _PUNCTUATION


class Tokenizer:
    def __init__(self, orthography: Orthography) -> None:
        self._orthography = orthography
        thousands = re.escape(orthography.thousands_separator)
        decimal = re.escape(orthography.decimal_separator)
        own = orthography.patterns
        self._piece = re.compile(own["piece"], re.VERBOSE)
        self._pieces = re.compile(f"(?:{own['piece']}){{2,}}", re.VERBOSE)
        letter = r"(?:[^\W\d_][\u0300-\u036f]*)"
        self._pattern = re.compile(
            rf"""
              (?=\S|\n)(?:  # so that a space is refused once, and not by each alternative
              (?P<date>\d{{4}}[-/.]\d\d?[-/.]\d\d? | \d\d?/\d\d?(?:/\d\d(?:\d\d)?)?
                  | \d\d?[-.]\d\d?[-.]\d{{4}}
                  | (?<![-.])\d\d?(?P<mark>[-.])\d\d?(?P=mark)\d\d(?![-.:]\d))(?!\d)
                  (?:T(?=\d\d:))?
            | (?P<clock>\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?!\d) | \d\d?h\d\d(?!\w)
                  | \d\d?\.?[0-5]\d(?={own["after_an_hour"]}))
            | (?P<day>{own["day"]})
            | (?P<hours>(?:1[0-2]|[1-9])[-–](?:1[0-2]|[1-9])(?={own["after_an_hour"]}))
            | (?P<year>(?<!\S)['’]\d\d(?![\w'’]))
            | (?P<ordinal>{own["ordinal"]})
            | (?P<number>(?:(?<!\S)[-−])?
                  (?:\d{{1,3}}(?:{thousands}\d{{3}})+(?!\d) | \d+)(?:{decimal}\d+)?
                  | (?<![\w.]){decimal}\d+)
            | (?P<word>{own["word"]} | {letter}+(?:['’`´ʼ]{letter}+)*)
            | (?P<stop>[.!?…。\n]+)
            | (?P<pause>[,;:()\[\]–—/] | -{{2,}} | (?<!\S)-(?!\S))
            | (?P<symbol>{own["symbol"]} | [^\s\w'’‘"“”„«»*`´\-‐‑\u200b-\u200f\ufe0f\ufeff]))
            """,  # noqa: RUF001
            re.VERBOSE | re.IGNORECASE,
        )
        self._keys = lru_cache(_WORDS_REMEMBERED)(self._key_and_parts)

    def __call__(self, text: str) -> list[Token]:
        tokens: list[Token] = []
        capitals_tell = not text.isupper()
        for match in self._pattern.finditer(text):
            typed, (start, end) = match[0], match.span()
            if (shape := match.lastgroup) == "word":
                begins_sentence = not tokens or tokens[-1].kind is Kind.STOP
                first, *clitics = self._split(typed, start)
                first.has_telling_capital = (
                    capitals_tell and typed[0].isupper() and not begins_sentence
                )
                tokens += [first, *clitics]
            elif shape == "stop":
                if not (typed == "." and tokens and self._is_abbreviation(tokens[-1], start)):
                    tokens.append(Token(Kind.STOP, typed, start, end, "?" if "?" in typed else "."))
            elif shape == "pause":
                tokens.append(Token(Kind.PAUSE, typed, start, end, ","))
            elif shape == "symbol":
                key = self._orthography.symbols.get(typed) or fold(typed)
                tokens.append(Token(Kind.SYMBOL, typed, start, end, key))
            else:
                plain = typed.lower().replace("\N{MINUS SIGN}", "-").lstrip("'’")
                key = "".join(str(unicodedata.decimal(c, c)) for c in plain)
                is_too_long = len(key) > _LONGEST_NUMBER
                figures = {} if is_too_long else self._figures(str(shape), key)
                tokens.append(Token(Kind.FIGURE, typed, start, end, key, figures))
        return tokens

    def _split(self, typed: str, start: int) -> list[Token]:
        (key, words), end = self._keys(typed), start + len(typed)
        if words:
            # The first word carries the typed text, so that no text is reported twice.
            rest = (Token(Kind.WORD, "", end, end, word) for word in words[1:])
            return [Token(Kind.WORD, typed, start, end, words[0]), *rest]
        for clitic in self._orthography.clitics if "'" in key else ():
            if key.endswith(clitic) and key != clitic:
                last = Token(Kind.WORD, typed[-len(clitic) :], end - len(clitic), end, clitic)
                return [*self._split(typed[: -len(clitic)], start), last]
        return [Token(Kind.WORD, typed, start, end, key)]

    def _key_and_parts(self, typed: str) -> tuple[str, Sequence[str]]:
        key = self._orthography.key(typed)
        return key, self._orthography.contractions.get(key) or self._taken_apart(key)

    def _taken_apart(self, key: str) -> list[str]:
        """The pieces of a number that is written as one word."""
        is_short = len(key) <= _LONGEST_IN_PIECES  # a longer one could be cut in too many ways
        is_made_of_pieces = (
            is_short and self._pieces.fullmatch(key) and not self._piece.fullmatch(key)
        )
        return self._piece.findall(key) if is_made_of_pieces else []

    def _is_abbreviation(self, token: Token, stop: int) -> bool:
        is_initial = len(token.text) == 1 and token.text.isupper()
        return token.end == stop and (
            is_initial or fold(token.text) in self._orthography.abbreviations
        )

    def _figures(self, shape: str, key: str) -> dict[str, dict[str, str]]:
        numbers = [str(int(digits)) for digits in re.findall(r"\d+", key)]
        if shape == "ordinal":
            # A full stop may mark an ordinal, or only end the sentence.
            kinds = (shape, "stopped") if key.endswith(".") else (shape,)
            return {kind: {"value": numbers[0]} for kind in kinds}
        if shape == "day":
            return self._day_or_time(key, *map(int, numbers))
        if shape == "hours":
            return {shape: {"start": numbers[0], "end": numbers[1]}}
        if shape == "clock":
            hours, minutes, *_ = numbers if len(numbers) > 1 else (key[:-2], key[-2:])  # "830pm"
            kind = "clock24" if key.startswith("0") or "h" in key else "clock"
            return {kind: {"hours": str(int(hours)), "minutes": str(int(minutes))}}
        if shape == "date":
            return self._date(numbers)
        spelling = self._orthography
        value = key.replace(spelling.thousands_separator, "").replace(
            spelling.decimal_separator, "."
        )
        if "." in value or "-" in value:
            return {
                "negative" if "-" in value else "fraction": {
                    "value": str(float(value)).removesuffix(".0")
                }
            }
        size = next((name for limit, name in _SIZES if int(value) < limit), "large")
        figures = {size: {"value": str(int(value))}}
        if shape == "year":
            figures[shape] = figures[size]
        if packed := _PACKED_DATE.fullmatch(key):
            figures["packed_date"] = {name: str(int(n)) for name, n in packed.groupdict().items()}
        if packed := _PACKED_CLOCK.fullmatch(key):
            figures["packed_clock"] = {name: str(int(n)) for name, n in packed.groupdict().items()}
        return figures

    def _day_or_time(self, key: str, first: int, second: int) -> dict[str, dict[str, str]]:
        """ "5.10" may be either, but "5.3" and "5.30" are one each."""
        is_a_time = first <= 24 and re.search(r"\D[0-5]\d", key)
        is_a_day = not is_a_time or (first > 0 and 0 < second <= 12)
        day = self._date([str(first), str(second)]) if is_a_day else {}
        return day | (self._figures("clock", key) if is_a_time else {})

    def _date(self, numbers: list[str]) -> dict[str, dict[str, str]]:
        if len(numbers[0]) == 4 and len(numbers) == 3:
            return {"date": dict(zip(("years", "months", "days"), numbers, strict=True))}
        first, second, *year = numbers
        month, day = (first, second) if self._orthography.month_first else (second, first)
        if int(month) > 12 >= int(day):
            month, day = day, month
        if year:
            return {"date": {"years": year[0], "months": month, "days": day}}
        return {"day": {"months": month, "days": day}}
