"""Builds the one transducer: (known stems | guessed stems) with endings, through the spelling
rules, and beside them the irregular forms.

Its upper side is a lemma and then one symbol for the tags: `f l y +N;PL`.
"""

from bisect import bisect_left
from collections.abc import Hashable, Iterable, Mapping

from nlu.automata.operations import accept, closure, compose, concatenate, translate, union
from nlu.automata.simplification import determinise
from nlu.automata.transducer import NOT_FINAL, Expansion, Transducer
from nlu.morphology.description import Description, IrregularForm, Paradigm

TAG_MARK = "+"
#: Stands for any character that the language's alphabet lacks.
FOREIGN = "_"
#: Weights. A variant spelling ranks below the usual one, and any guess below what is known.
VARIANT, PREFIXED, UNKNOWN_STEM = 0.1, 5.0, 10.0


def compile_morphology(description: Description) -> Transducer:
    spelling = [compose(*description.rules)] if description.rules else []
    known = compose(_stems_with_endings(description.stems), *spelling)
    any_stem = _any_stem_with_endings(description.letters, description.guessed)
    guessed = compose(any_stem, *description.guess_rules, *spelling)
    machines = [known, _whole_forms(description.irregular), _at_a_price(UNKNOWN_STEM, guessed)]
    if (prefix := description.definitions.get("Prefix")) is not None:
        prefixed = _whole_forms([form for form in description.irregular if form.takes_prefixes])
        machines.append(_at_a_price(PREFIXED, concatenate(determinise(prefix), prefixed)))
    heads = _whole_forms([f for f in description.irregular if f.lemma in description.compounding])
    letter = accept(*description.letters)
    modifier = determinise(concatenate(letter, letter, closure(letter)))
    return union(*machines, _at_a_price(PREFIXED, concatenate(modifier, heads)))


def _at_a_price(weight: float, machine: Transducer) -> Transducer:
    """The weight comes first, so that a search for known words never enters the machine."""
    return concatenate(translate([("", "")], weight), machine)


def _stems_with_endings(stems: Mapping[str, tuple[Paradigm, ...]]) -> Transducer:
    """A trie that is never built: a state is a prefix, found in the sorted list of lemmas."""
    lemmas = sorted(stems)

    def expand(state: str | tuple[str, ...]) -> Expansion:
        if isinstance(state, tuple):
            return _rest_of_ending(state)
        arcs = _ending_arcs(stems.get(state, ()))
        at = bisect_left(lemmas, state) + (state in stems)
        while at < len(lemmas) and lemmas[at].startswith(state):
            letter = lemmas[at][len(state)]
            arcs.append((letter, letter, 0.0, state + letter))
            at = bisect_left(lemmas, state + chr(ord(letter) + 1), at)
        return NOT_FINAL, arcs

    return Transducer("", expand)


def _any_stem_with_endings(letters: list[str], paradigms: list[Paradigm]) -> Transducer:
    def expand(state: bool | tuple[str, ...]) -> Expansion:
        if isinstance(state, tuple):
            return _rest_of_ending(state)
        has_letters = state
        arcs = _ending_arcs(paradigms) if has_letters else []
        return NOT_FINAL, arcs + [(letter, letter, 0.0, True) for letter in letters]

    return Transducer(False, expand)


def _ending_arcs(paradigms: Iterable[Paradigm]) -> list[tuple[str, str, float, Hashable]]:
    return [
        (TAG_MARK + tags, "".join(ending[:1]), 0.0, ending[1:])
        for paradigm in paradigms
        for tags, ending in paradigm.endings.items()
    ]


def _rest_of_ending(symbols: tuple[str, ...]) -> Expansion:
    return (NOT_FINAL, [("", symbols[0], 0.0, symbols[1:])]) if symbols else (0.0, [])


def _whole_forms(forms: list[IrregularForm]) -> Transducer:
    by_rank: dict[int, list[tuple[list[str], str]]] = {}
    for each in forms:
        by_rank.setdefault(each.rank, []).append(([*each.lemma, TAG_MARK + each.tags], each.form))
    return union(*(translate(pairs, rank * VARIANT) for rank, pairs in by_rank.items()))
