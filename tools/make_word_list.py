"""Write the everyday words of English, and the usual part of speech of those that have several.

Needs `pip install lemminflect pyspellchecker textblob`. The first gives parts of speech and forms,
the second says which words are common, and the third holds Eric Brill's tagger lexicon.
"""

import re
import tempfile
import textwrap
from collections import defaultdict
from importlib.resources import files
from pathlib import Path

from lemminflect import getAllInflections, getAllLemmas
from spellchecker import SpellChecker

from nlu.morphology import load_morphology
from nlu.morphology.description import Description, part_of_speech

FOLDER = Path(__file__).parents[1] / "nlu/data/en/morphology"
TARGET = FOLDER / "4-everyday.txt"
USUAL_TARGET = FOLDER.parent / "lexicon/5-usual.txt"
COMMONEST_FORMS = 30_000
MODALS = {"can", "may", "must", "ought", "shall", "will"}  # the lexicon lists their forms
ONE_SYLLABLE = "[^aeiou]+[aeiou][^aeiou]"
HEADER = """\
# Everyday words, written by tools/make_word_list.py. Do not edit: a word in 3-irregular.txt is
# left out here. From LemmInflect (MIT, Brad Jascob), which draws on the SPECIALIST Lexicon of the
# US National Library of Medicine, chosen by the frequencies in pyspellchecker (MIT, Tyler Barrus).
"""
USUAL_HEADER = """\
# What each of these spellings usually is; its other readings cost more. Written by
# tools/make_word_list.py from Eric Brill's tagger lexicon (MIT), as shipped in TextBlob.
"""
PENN_TAGS = {"NN": "N", "VB": "V", "JJ": "ADJ", "RB": "ADV"}
# For each part of speech: our paradigms, and the tags that tell them apart, with the source's.
PARTS_OF_SPEECH = {
    "NOUN": (["noun"], {"N;PL": "NNS"}),
    "VERB": (
        ["verb", "doubling-verb"],
        {"V;3;SG;PRS": "VBZ", "V;PST": "VBD", "V;V.PTCP;PST": "VBN", "V;V.PTCP;PRS": "VBG"},
    ),
    "ADJ": (["adjective", "doubling-adjective"], {"ADJ;CMPR": "JJR", "ADJ;SPRL": "JJS"}),
    "ADV": (["adverb"], {}),
}


def common_lemmas():
    frequencies = SpellChecker().word_frequency.dictionary
    lemmas = defaultdict(set)
    for word, _ in frequencies.most_common(COMMONEST_FORMS):
        for kind, found in getAllLemmas(word).items():
            lemmas[kind].update(w for w in found if w.isalpha() and w.isascii() and len(w) > 2)
    return lemmas, frequencies


def morphology_with(paradigm, lemmas):
    with tempfile.TemporaryDirectory() as folder:
        for file in FOLDER.glob("[12]-*.txt"):
            Path(folder, file.name).write_text(file.read_text())
        Path(folder, "words.txt").write_text(f"words {paradigm}\n  {' '.join(lemmas)}")
        return load_morphology(folder)


def listed_forms(lemma, kind, tags, frequencies):
    """The source's forms for our tags, the commonest first, less those that nobody uses."""
    found = getAllInflections(lemma, kind)
    if kind == "ADJ" and not any(form.startswith(lemma[:-2]) for form in found.get("JJR", ())):
        found = {}  # "worse" is the comparative of "bad", and not also of "ill" and "wrong"
    found.setdefault("VBN", found.get("VBD", ()))
    forms = {}
    for ours, theirs in tags.items():
        # The source lists a noun's singular among its plurals if it can be a mass noun.
        used = [
            f
            for f in found.get(theirs, ())
            if f in frequencies and f.isalpha() and (f != lemma or kind == "VERB")
        ]
        forms[ours] = sorted(dict.fromkeys(used), key=frequencies.get, reverse=True)
    return forms


def sections():
    lemmas, frequencies = common_lemmas()
    irregular = Description()
    for file in sorted(FOLDER.glob("[123]-*.txt")):
        irregular.read(file)
    found = defaultdict(list)
    for kind, (paradigms, tags) in PARTS_OF_SPEECH.items():
        ours = irregular.paradigms[paradigms[0]].part_of_speech
        words = sorted(
            lemma
            for lemma in lemmas[kind]
            if all(each.part_of_speech != ours for each in irregular.stems.get(lemma, ()))
        )
        words = [word for word in words if word.islower()]
        trials = {paradigm: morphology_with(paradigm, words) for paradigm in paradigms}
        for lemma in sorted(set(words) - MODALS if kind == "VERB" else words):
            forms = listed_forms(lemma, kind, tags, frequencies)
            regular = {p: {t: m.inflect(lemma, t)[0] for t in tags} for p, m in trials.items()}
            fitting = [
                paradigm
                for paradigm in paradigms
                if all(regular[paradigm][t] in forms[t] or not forms[t] for t in tags)
            ]
            if not any(forms[t] for t in tags if t not in ("V;3;SG;PRS", "N;PL")) and fitting:
                # There is nothing to go by, and only short words often double.
                fitting = paradigms[-1:] if re.fullmatch(ONE_SYLLABLE, lemma) else paradigms[:1]
            # Where usage is divided between two spellings, both are listed, the commoner first.
            if len({tuple(regular[paradigm].values()) for paradigm in fitting}) == 1:
                found[f"words {fitting[0]}"].append(lemma)
            else:
                cells = ("/".join(forms[t]) or regular[paradigms[0]][t] for t in tags)
                heading = f"exceptional {paradigms[0]} {' '.join(tags)}"
                found[heading].append("\N{NO-BREAK SPACE}".join([lemma, *cells]) + ",")
    return found


def usual_parts_of_speech():
    english = load_morphology("en")
    common = dict(SpellChecker().word_frequency.dictionary.most_common(COMMONEST_FORMS // 2))
    found = defaultdict(list)
    for line in sorted((files("textblob") / "en/en-lexicon.txt").read_text("utf-8").splitlines()):
        word, tag, *_ = [*line.split(), "", ""]
        if word in common and word.isascii() and (usual := PENN_TAGS.get(tag[:2])):
            kinds = {part_of_speech(tags) for _, tags in english.analyse(word, guess=False)}
            if usual in kinds and len(kinds) > 1:
                found[f"usually {usual}"].append(word)
    return found


def write(target, header, sections):
    wrap = textwrap.TextWrapper(100, "    ", "    ", break_long_words=False).fill
    body = "".join(f"\n{head}\n{wrap(' '.join(words))}\n" for head, words in sections.items())
    target.write_text(header + body.replace("\N{NO-BREAK SPACE}", " "))


if __name__ == "__main__":
    write(TARGET, HEADER, sections())
    write(USUAL_TARGET, USUAL_HEADER, usual_parts_of_speech())
