"""Features of taking some words for a name: how they look, and what stands on either side."""

from collections import defaultdict
from collections.abc import Sequence

from nlu.understanding.candidates.candidate import Features
from nlu.understanding.examples.repertoire import Repertoire
from nlu.words.mentions import Mention, Source
from nlu.words.tokens import Kind, Token


def of_names(names: Sequence[Mention], tokens: Sequence[Token], repertoire: Repertoire) -> Features:
    features: dict[str, float] = defaultdict(float)
    for name in names:
        if name.is_phrase:
            kind = "phrase"
        elif name.source is not Source.LISTED:
            kind = "unlisted name" if name.source is Source.UNLISTED else name.source.value
        else:
            kind = "part of a name" if name.is_partial else "listed name"
        features[kind] += 1
        for cue, amount in _cues(name, tokens, repertoire).items():
            features[f"{kind}: {cue}"] += amount
    return features


def _cues(name: Mention, tokens: Sequence[Token], repertoire: Repertoire) -> dict[str, float]:
    own, is_minor = tokens[name.start : name.end], repertoire.is_function_word
    before, after = (
        tokens[max(0, name.start - 2) : name.start][::-1],
        tokens[name.end : name.end + 2],
    )
    cues: dict[str, float] = {
        "further words": min(len(own) - 1, 4),
        "everyday words": name.is_weak,
        "words of grammar alone": name.is_function_word,
        "misspelt": name.is_guess,
        "an unknown word": name.is_unknown,
        "capitalised": any(token.has_telling_capital for token in own),
        "more capitals before it": _stands_out(own[0])
        and any(_stands_out(each) or each.text.istitle() for each in before[:1]),
        "more capitals after it": any(map(_stands_out, after[:1])),
    }
    if name.source is Source.LISTED and not name.is_partial:
        return cues
    plain = [token.key for token in own if not _stands_out(token)]
    goes_on = bool(after) and not after[0].is_punctuation
    return cues | {
        "words of grammar in it": min(sum(map(is_minor, plain)), 3),
        "the domain's words in it": min(sum(map(repertoire.is_own_word, plain)), 3),
        "begins with a word of the domain": repertoire.is_own_word(own[0].key),
        "begins with a figure": own[0].kind is Kind.FIGURE,
        "has a pause in it": any(token.is_punctuation for token in own),
        "begins a sentence": not before or before[0].is_punctuation,
        "after a plain word": bool(before)
        and before[0].kind is Kind.WORD
        and not is_minor(before[0].key),
        "before a plain word": goes_on and not is_minor(after[0].key),
        "before a word of grammar and a capital": goes_on
        and is_minor(after[0].key)
        and any(token.has_telling_capital for token in after[1:]),
        "ends a sentence": not goes_on,
        "from a capital to a capital, at the end": name.is_phrase
        and not goes_on
        and own[0].has_telling_capital
        and own[-1].has_telling_capital,
    }


def _stands_out(token: Token) -> bool:
    return token.has_telling_capital or token.kind in (Kind.FIGURE, Kind.SYMBOL)
