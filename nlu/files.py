"""The one place where bytes become text, whatever program saved them."""

import codecs
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from nlu.mistakes import AuthorError, Place, suggest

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

# The letters beyond ASCII that one word can have in a language that Windows-1252 is made for.
_WESTERN_ALPHABETS = (
    "àâæçéèêëîïôœùûüÿ",  # French
    "àáçéèíïìñòóùúüªº",  # Spanish, Catalan, Italian
    "àáâãçéêíóôõúüªº",  # Portuguese
    "äåéöõšßüž",  # German, Swedish, Finnish, Estonian
    "äçéèëïöü",  # Dutch, and most of Turkish
    "åæéèòóôøü",  # Danish, Norwegian
    "áæðéíóöþúý",  # Icelandic
    "áéíšúýž",  # the Czech letters that it has, too
)
_LEGACY_WORD = re.compile(r"(?:[^\W\d_]|[£¥¯¿\x8d\x8f\x9d])+")
# How Polish, Czech and Croatian letters look in it: "Wa³êsa", "£ukasz", "Nìmec", "Petroviæ".
_CENTRAL_EUROPEAN = re.compile(
    r"[\x8d\x8f\x9d]|\w[¿¥]|[³¹¾£¯][a-zà-ÿ]{2}|\w{3}[³¹]|\w{2}[³¹]\w|ì[a-z]|iæ$"
)
_CYRILLIC = re.compile(r"[À-ÿ]{3,}")
# A run of letters and signs as Chinese, Japanese and Korean give, with two bytes to a character.
_DOUBLE_BYTES = re.compile(r"(?=.{0,3}[À-ÿ])[^\x00-\x7f\xa0]{6,}")


def read_text(path: Path, *, limit: int = 50 * MEGABYTE, encoding: str | None = None) -> str:
    """Return a file's text in composed Unicode, with plain line ends."""
    place, data = Place(str(path)), _read_bytes(path, limit)
    try:
        codec = encoding or _encoding_of(data)
        text = data.decode(codec)
    except UnicodeDecodeError as error:
        place = Place(str(path), data.count(b"\n", 0, error.start) + 1)
        raise AuthorError.at(place, f"not valid {error.encoding}", "Save it as UTF-8.") from None
    if _CONTROL_CHARACTER.search(text):
        advice = "Save it as plain text; from a spreadsheet, choose CSV."
        raise AuthorError.at(place, "this is not a text file", advice)
    text = text.removeprefix("\ufeff").removesuffix("\x1a")  # DOS's end-of-file mark
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not encoding and not codec.startswith("utf"):
        _refuse_other_code_pages(text, codec, path)
    return unicodedata.normalize("NFC", text)


def _read_bytes(path: Path, limit: int) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        neighbours = [other.name for other in path.parent.glob(f"*{path.suffix}")]
        advice = suggest(path.name, neighbours)
        raise AuthorError.at(place, "there is no such file", advice) from None
    except OSError as error:
        raise AuthorError.at(place, f"cannot be read: {error.strerror}") from None
    if len(data) > limit:
        raise AuthorError.at(place, f"larger than the limit of {limit // MEGABYTE} MB")
    return data


def _encoding_of(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) / 4:  # UTF-16 without a mark
        return "utf-16-be" if even > odd else "utf-16-le"
    if _is_meant_as_utf8(data):
        return "utf-8"
    with suppress(UnicodeDecodeError):
        data.decode("cp1252")
        return "cp1252"
    return "latin-1"


def _is_meant_as_utf8(data: bytes) -> bool:
    """A stray byte is then an error on its own line, and does not garble all the others."""
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        text = data.decode("utf-8", errors="ignore")
        stray_bytes = len(data) - len(text.encode())
        return len(text) - len(text.encode("ascii", errors="ignore")) >= stray_bytes
    return True


def _refuse_other_code_pages(text: str, codec: str, path: Path) -> None:
    """Nothing marks a code page, and a few names are too little to choose one by."""
    for number, line in enumerate(text.split("\n"), 1):
        if line.isascii():
            continue
        place, cause = Place(str(path), number), "this is in neither UTF-8 nor Windows-1252"
        advice = "Save the file as UTF-8."
        for word in _LEGACY_WORD.findall(line):
            if page := _likelier_code_page(word):
                meant = word.encode(codec).decode(page, errors="replace")
                advice += f" If it is in Windows-{page[2:]}, the word is {meant!r}."
                raise AuthorError.at(place, f"{cause}, which gives {word!r}", advice)
        if run := _DOUBLE_BYTES.search(line):
            raise AuthorError.at(place, f"{cause}, which gives {run[0][:20]!r}", advice)


def _likelier_code_page(word: str) -> str | None:
    letters = {letter for letter in word.lower() if letter.isalpha() and not letter.isascii()}
    is_western = len(letters) < 2 or any(letters <= set(each) for each in _WESTERN_ALPHABETS)
    if _CYRILLIC.fullmatch(word) and (len(word) > 3 or not is_western):
        return "cp1251"
    return "cp1250" if _CENTRAL_EUROPEAN.search(word) or not is_western else None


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
