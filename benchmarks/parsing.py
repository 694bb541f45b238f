"""Parse counts and speed beside NLTK's fastest parser, on grammars from nltk_data.

    parsing.py FOLDER [NAME ...]

The folder holds NAME.cfg or NAME.fcfg, and NAME_sentences.txt with lines of "count: sentence".
Each sentence is parsed once, on a newly loaded grammar. Our time includes counting the trees, and
NLTK's covers only its chart.
"""

import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import nltk  # type: ignore[import-untyped]

import nlu

# NLTK needs seconds for each sentence of a feature grammar, so it gets a sample of the short ones.
FEATURE_SAMPLE = slice(0, 129, 22)

Given = TypeVar("Given")
Result = TypeVar("Result")


def timed(work: Callable[[Given], Result], given: Given) -> tuple[Result, float]:
    began = time.perf_counter()
    return work(given), time.perf_counter() - began


def nltk_chart_parser(path: Path) -> Callable[[list[str]], object]:
    text = path.read_text(encoding="latin-1")
    if path.suffix == ".fcfg":
        grammar = nltk.grammar.FeatureGrammar.fromstring(text)
        parser = nltk.FeatureChartParser(grammar, max_time=None)
    else:
        grammar = nltk.CFG.fromstring(text)
        parser = nltk.parse.IncrementalLeftCornerChartParser(grammar, max_time=None)
    return lambda words: parser.chart_parse(words)


def race(folder: Path, name: str) -> None:
    path = next(folder.glob(f"{name}.*cfg"))
    lines = (folder / f"{name}_sentences.txt").read_text(encoding="latin-1").splitlines()
    cases = [line.split(":", 1) for line in lines if line.strip() and not line.startswith("#")]
    grammar, loading = timed(nlu.load_grammar, path)
    runs = [timed(lambda text: grammar.parse(text).count(), text) for _, text in cases]
    right = sum(int(count) == found for (count, _), (found, _) in zip(cases, runs, strict=True))
    ours = [seconds for _, seconds in runs]

    sample = FEATURE_SAMPLE if path.suffix == ".fcfg" else slice(None)
    peer = nltk_chart_parser(path)
    covered = [text.split() for _, text in cases[sample] if not grammar.parse(text).unknown_words]
    theirs = sum(timed(peer, words)[1] for words in covered)
    speed = f"{theirs / sum(ours[sample]):.0f}x NLTK, {sum(ours):.2f} s"
    print(f"{name}: {right}/{len(cases)} counts, {speed}, loaded in {loading:.1f} s")


if __name__ == "__main__":
    warnings.simplefilter("ignore", nlu.GrammarWarning)
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    for each in sys.argv[2:] or ["atis", "commandtalk", "alvey"]:
        race(Path(sys.argv[1]), each)
