"""The outcome of understanding one utterance, with every stage that led to it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise
from typing import Any

from nlu.syntax.trees import Tree
from nlu.understanding.clauses.analysis import AnalysedPhrase
from nlu.understanding.context import Act
from nlu.understanding.domain import Example
from nlu.words.lattice import Lattice

_MOST_RUNNERS_UP, _MOST_LOOKED_AT = 3, 8
_MOST_DECIDING = 6


@dataclass(slots=True)
class Reading:
    text: str
    acts: list[Act]
    #: The words that no phrase covers.
    skipped: list[str]
    #: The score with its sign turned round, so lower is better.
    cost: float
    lattice: Lattice
    phrases: list[AnalysedPhrase]
    #: Every word was put to use.
    is_explained: bool = False
    #: The domain's examples that its clauses fitted best.
    examples: Sequence[Example] = ()
    #: The probability that this is what was meant.
    confidence: float = 1.0
    #: The name of the exception, if understanding failed. The log has the rest.
    error: str = ""
    # Few callers want the runners-up and the features, so they are worked out on demand.
    _others: Callable[[], Iterable["Reading"]] = field(default=tuple, repr=False, compare=False)
    _features: Callable[[], dict[str, float]] = field(default=dict, repr=False, compare=False)

    @property
    def runners_up(self) -> list["Reading"]:
        """The next likeliest readings that have other acts."""
        found = {_gist(self): self}
        for other in islice(self._others(), _MOST_LOOKED_AT):
            if found.setdefault(_gist(other), other) is other and len(found) > _MOST_RUNNERS_UP:
                break
        return list(found.values())[1:]

    @property
    def features(self) -> dict[str, float]:
        """What each feature adds to its score, the weightiest first."""
        return self._features()

    @property
    def deciding_features(self) -> dict[str, float]:
        """Those that do most to set it apart from its first runner-up, for it or against it."""
        own, other = self.features, next((each.features for each in self.runners_up), {})
        leads = {name: round(own.get(name, 0) - other.get(name, 0), 2) for name in own | other}
        names = sorted(filter(leads.get, leads), key=lambda name: -abs(leads[name]))
        return {name: leads[name] for name in names[:_MOST_DECIDING]}

    @property
    def trees(self) -> list[Tree]:
        return [phrase.tree for phrase in self.phrases]

    @property
    def is_parsed_whole(self) -> bool:
        """No word is skipped, and no two phrases that say something meet without a pause."""
        tokens, content = self.lattice.tokens, [p for p in self.phrases if p.graph.edges]
        pauses = [at for at, token in enumerate(tokens) if token.is_punctuation]
        pauses += [phrase.start for phrase in self.phrases if not phrase.graph.edges]
        joints = (range(first.end, second.start) for first, second in pairwise(content))
        return not self.skipped and all(set(pauses).intersection(each) for each in joints)

    @property
    def logical_form(self) -> str:
        forms = [str(phrase.logical_form) for phrase in self.phrases]
        return f"({' & '.join(forms)})" if len(forms) > 1 else "".join(forms)

    @property
    def task_graph(self) -> str:
        return "; ".join(str(phrase.graph) for phrase in self.phrases)

    def as_dict(self) -> dict[str, Any]:
        return self._outcome() | {
            "logical_form": self.logical_form,
            "task_graph": self.task_graph,
            "skipped": list(self.skipped),
            "runners_up": [each._outcome() for each in self.runners_up],
        }

    def _outcome(self) -> dict[str, Any]:
        return {"acts": [a.as_dict() for a in self.acts], "confidence": round(self.confidence, 3)}

    def stages(self) -> dict[str, Any]:
        """Each stage as JSON data. Names and morphology are those of the chosen parse."""
        edges = [edge for phrase in self.phrases for edge in phrase.edges]
        return {
            "text": self.text,
            "tokens": [
                {"text": token.text, "word": token.key, "start": token.start, "end": token.end}
                for token in self.lattice.tokens
            ],
            "names": [
                {"text": name.text, "placeholder": name.placeholder, "guess": name.is_guess}
                | {"values": {kind: list(values) for kind, values in name.values.items()}}
                for name in filter(None, (edge.mention for edge in edges))
            ],
            "morphology": [
                {"text": edge.text, "lemma": analysis.lemma, "tags": analysis.tags}
                for edge in edges
                if edge.entry and (analysis := edge.entry.analysis)
            ],
            "trees": [tree.bracketed(features=False) for tree in self.trees],
            **self.as_dict(),
            "deciding_features": self.deciding_features,
        }


def _gist(reading: Reading) -> str:
    return repr([replace(act, doubtful=None, options=None) for act in reading.acts])
