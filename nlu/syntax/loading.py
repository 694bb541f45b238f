"""Opens a grammar file in whichever notation its name or its content shows."""

import gc
import os
import re
import warnings
from pathlib import Path

from nlu.files import read_text
from nlu.garbage import collector_paused
from nlu.syntax.grammar import Grammar
from nlu.syntax.nltk_notation import read_nltk
from nlu.syntax.patr_notation import read_patr

GRAMMAR_SUFFIXES = (".cfg", ".pcfg", ".fcfg", ".patr")
_PATR_STATEMENT = re.compile(r"(?im)^\s*(rule\s.*(->|→|\})|word\s+\S+\s*:|let\s+\S+\s+be\b)")
_FEATURES = re.compile(r"(?m)^[^#'\"\n]*\w\[\s*[^\d.\s]")
_MOST_WARNINGS_SHOWN = 10
_LARGE = 1_000


class GrammarWarning(UserWarning):
    """A category is undefined or unreachable."""


def load_grammar(path: str | os.PathLike[str]) -> Grammar:
    """Read a grammar in NLTK's .cfg, .pcfg or .fcfg notation, or in PATR-II."""
    file = Path(path)
    return _read(read_text(file), str(file), file.suffix.lower())


def parse_grammar(text: str) -> Grammar:
    """Read a grammar from a string, in any notation that `load_grammar` knows."""
    return _read(text, "<grammar>", "")


def _read(text: str, file: str, suffix: str) -> Grammar:
    if suffix not in GRAMMAR_SUFFIXES:
        is_patr, has_features = _PATR_STATEMENT.search(text), _FEATURES.search(text)
        suffix = ".patr" if is_patr else ".fcfg" if has_features else ".cfg"
    with collector_paused():
        if suffix == ".patr":
            grammar = Grammar(*read_patr(text, file))
        else:
            grammar = Grammar(*read_nltk(text, file, with_features=suffix == ".fcfg"))
    if len(grammar.rules) > _LARGE:
        # So many new objects make a full collection due, which would otherwise hit the first parse.
        gc.collect()
    found = grammar.warnings()
    for mistake in found[:_MOST_WARNINGS_SHOWN]:
        warnings.warn(str(mistake), GrammarWarning, stacklevel=3)
    if (more := len(found) - _MOST_WARNINGS_SHOWN) > 0:
        warnings.warn(f"{file}: {more} more; see Grammar.warnings()", GrammarWarning, stacklevel=3)
    return grammar
