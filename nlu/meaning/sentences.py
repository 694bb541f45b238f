"""The logical forms of a sentence, without any domain."""

from collections.abc import Iterator
from functools import cache
from itertools import islice

from nlu.language import Language, load_language
from nlu.logic.terms import Name, Term
from nlu.meaning.composition import logical_form
from nlu.syntax.fragments import Fragments
from nlu.words.orthography import fold
from nlu.words.vocabulary import Vocabulary

_MOST_PARSES = 200
_NAME_COST = 0.1


@cache
def literal_language(code: str) -> Language:
    """The language of dialogues, with the amendments that take logical words at their word."""
    return load_language(code).extended(subfolder="literal")


def logical_forms(sentence: str, language: str = "en") -> Iterator[Term]:
    """Each distinct logical form of the whole sentence, best first. A name becomes a constant."""
    resources = literal_language(language)
    lattice = Vocabulary(resources, {}).lattice(sentence)
    # With no domain to list the names, a capital is the best sign of one: "Bob" is not a haircut.
    for edge in lattice.edges:
        if edge.mention and edge.mention.text.istitle():
            edge.cost = _NAME_COST
    fragments = Fragments(resources.grammar.parser, lattice.edges, lattice.skip_costs)
    constants = {key: Name("_".join(fold(m.text).split())) for key, m in lattice.mentions.items()}

    def with_constants(term: Term) -> Term:
        if len(names := term.free_names() - {"bare"}) == 1 and str(term).startswith("bare("):
            return constants.get(names.pop(), term)
        return term.with_parts(map(with_constants, term.parts()))

    seen: set[Term] = set()
    for cover in islice(fragments.covers(), _MOST_PARSES):
        if len(cover.phrases) == 1 and not any(map(lattice.is_word, cover.skipped)):
            form = with_constants(logical_form(cover.phrases[0].tree))
            if form not in seen:
                seen.add(form)
                yield form
