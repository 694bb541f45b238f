"""The one place where bytes become text, whatever program saved them."""

import codecs
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from nlu.mistakes import AuthorError, Mistake, Place, suggest

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
MEGABYTE = 1_000_000


def read_text(path: Path, *, limit: int = 50 * MEGABYTE, encoding: str | None = None) -> str:
    """Return a file's text in composed Unicode, with plain line ends."""
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        neighbours = [other.name for other in path.parent.glob(f"*{path.suffix}")]
        raise AuthorError(
            Mistake(place, "there is no such file", suggest(path.name, neighbours))
        ) from None
    except OSError as error:
        raise AuthorError(Mistake(place, f"cannot be read: {error.strerror}")) from None
    if len(data) > limit:
        raise AuthorError(Mistake(place, f"larger than the limit of {limit // MEGABYTE} MB"))
    try:
        text = data.decode(encoding) if encoding else _decode(data)
    except UnicodeDecodeError as error:
        place = Place(str(path), data.count(b"\n", 0, error.start) + 1)
        raise AuthorError(
            Mistake(place, f"not valid {error.encoding}", "Save the file as UTF-8.")
        ) from None
    if _CONTROL_CHARACTER.search(text):
        advice = "Save it as plain text; from a spreadsheet, choose CSV."
        raise AuthorError(Mistake(place, "this is not a text file", advice))
    text = text.removeprefix("\ufeff").removesuffix("\x1a")  # DOS's end-of-file mark
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def _decode(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) / 4:  # UTF-16 without a mark
        return data.decode("utf-16-be" if even > odd else "utf-16-le")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        try:
            return data.decode("cp1252")
        except UnicodeDecodeError:
            return data.decode("latin-1")


def statements(path: Path) -> Iterator[tuple[Place, list[str]]]:
    """Read one of our own data files: each statement is a line and the indented ones below it.

    A comment begins with `#` at the start of a line, or with two spaces and `#`.
    """
    place, lines = Place(str(path)), list[str]()
    for number, line in enumerate(read_text(path).split("\n"), 1):
        content = line.partition("  #")[0].strip()
        if not content or line.startswith("#"):
            continue
        if not line[0].isspace():
            if lines:
                yield place, lines
            place, lines = Place(str(path), number), []
        lines.append(content)
    if lines:
        yield place, lines


def read_data(path: Path) -> Any:
    """Read one of our own YAML files, with every scalar as text: `no` and `on` are words."""
    return yaml.load(read_text(path), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
