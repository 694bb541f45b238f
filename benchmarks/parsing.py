"""Parse counts and speed beside NLTK's fastest parser, on grammars from nltk_data.

    parsing.py FOLDER [NAME ...]

The folder holds NAME.cfg or NAME.fcfg, and NAME_sentences.txt with lines of "count: sentence".
Each sentence is parsed once, on a newly loaded grammar. Our time includes counting the trees, and
NLTK's covers only its chart.
"""

import sys
import time
import warnings
from pathlib import Path

import nltk

import nlu

# NLTK needs seconds for each sentence of a feature grammar, so it gets a sample of the short ones.
FEATURE_SAMPLE = slice(0, 129, 22)


def seconds_of(work, *arguments):
    began = time.perf_counter()
    return work(*arguments), time.perf_counter() - began


def nltk_parser(path):
    text = path.read_text(encoding="latin-1")
    if path.suffix == ".fcfg":
        return nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text), max_time=None)
    return nltk.parse.IncrementalLeftCornerChartParser(nltk.CFG.fromstring(text), max_time=None)


def race(folder, name):
    path = next(folder.glob(f"{name}.*cfg"))
    lines = (folder / f"{name}_sentences.txt").read_text(encoding="latin-1").splitlines()
    cases = [line.split(":", 1) for line in lines if line.strip() and not line.startswith("#")]
    grammar, loading = seconds_of(nlu.load_grammar, path)
    runs = [seconds_of(lambda text: grammar.parse(text).count(), text) for _, text in cases]
    right = sum(int(count) == found for (count, _), (found, _) in zip(cases, runs, strict=True))

    sample, peer = FEATURE_SAMPLE if path.suffix == ".fcfg" else slice(None), nltk_parser(path)
    covered = [text.split() for _, text in cases[sample] if not grammar.parse(text).unknown_words]
    theirs = sum(seconds_of(peer.chart_parse, words)[1] for words in covered)
    ratio, total = theirs / sum(s for _, s in runs[sample]), sum(s for _, s in runs)
    print(
        f"{name}: {right}/{len(cases)} counts, {ratio:.0f}x NLTK, {total:.2f} s, loaded in {loading:.1f} s"
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore", nlu.GrammarWarning)
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    for each in sys.argv[2:] or ["atis", "commandtalk", "alvey"]:
        race(Path(sys.argv[1]), each)
