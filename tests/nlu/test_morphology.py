import pytest
from hypothesis import given
from hypothesis import strategies as st

import nlu

english = nlu.load_morphology("en")
TAGS = ["N;PL", "V;3;SG;PRS", "V;PST", "V;V.PTCP;PST", "V;V.PTCP;PRS", "ADJ;CMPR", "ADJ;SPRL"]
LEMMAS = st.one_of(
    st.text("abcdeghilnopqrstuxyz", min_size=1, max_size=7),
    st.sampled_from(["go", "be", "overtake", "child", "big", "panic", "die", "good", "travel"]),
)


@given(LEMMAS, st.sampled_from(TAGS))
def test_analysis_inverts_generation(lemma, tags):
    forms = english.inflect(lemma, tags)
    assert forms or tags.startswith("ADJ")
    for form in forms:
        analyses = english.analyse(form)
        assert (lemma, tags) in analyses
        assert all(form in english.inflect(*analysis) for analysis in analyses)


@pytest.mark.parametrize(
    ("lemma", "tags", "form"),
    [
        ("box", "N;PL", "boxes"),
        ("day", "N;PL", "days"),
        ("grandchild", "N;PL", "grandchildren"),
        ("mother-in-law", "N;PL", "mothers-in-law"),
        ("editor-in-chief", "N;PL", "editors-in-chief"),
        ("passer-by", "N;PL", "passers-by"),
        ("check-in", "N;PL", "check-ins"),
        ("large", "ADJ;CMPR", "larger"),
        ("simple", "ADJ;CMPR", "simpler"),
        ("narrow", "ADJ;SPRL", "narrowest"),
        ("quiet", "ADJ;SPRL", "quietest"),
        ("lonely", "ADJ;CMPR", "lonelier"),
        ("unhappy", "ADJ;CMPR", "unhappier"),
        ("polite", "ADJ;CMPR", "politer"),
        ("stop", "V;PST", "stopped"),
        ("visit", "V;PST", "visited"),
        ("prefer", "V;V.PTCP;PRS", "preferring"),
        ("tie", "V;V.PTCP;PRS", "tying"),
        ("agree", "V;V.PTCP;PRS", "agreeing"),
        ("behave", "V;PST", "behaved"),
        ("misfreeze", "V;V.PTCP;PST", "misfrozen"),
        ("drip-feed", "V;PST", "drip-fed"),
        ("glomp", "V;PST", "glomped"),
        ("unzog", "V;PST", "unzogged"),
        ("big", "SPRL;ADJ", "biggest"),
        ("Sauté", "V;3;SG;PRS", "Sautés"),
    ],
)
def test_inflection(lemma, tags, form):
    assert english.inflect(lemma, tags)[0] == form


@pytest.mark.parametrize("lemma", ["beautiful", "expensive", "famous", "tired", "necessary"])
def test_a_long_adjective_has_no_endings(lemma):
    assert english.inflect(lemma, "ADJ") == [lemma]
    assert english.inflect(lemma, "ADJ;CMPR") == english.inflect(lemma, "ADJ;SPRL") == []


def test_what_is_known_blocks_a_guess():
    assert english.inflect("go", "V;PST") == ["went"]
    assert ("go", "V;PST") not in english.analyse("goed")


def test_unknown_tags_and_languages_are_named():
    with pytest.raises(ValueError, match="Did you mean 'V;PST'"):
        english.inflect("go", "V;PAST")
    with pytest.raises(ValueError, match="no language 'xx'"):
        nlu.load_morphology("xx")


def test_a_morphology_of_ones_own(write):
    text = """
        letters a e k l r t v
        markers ^
        rule a -> e || e [k | l | r | t | v]* ^ l _
        rule ^ -> 0
        paradigm noun
            N;PL  ^ l a r
        words noun
            ev at
    """
    morphology = nlu.load_morphology(write("toy/nouns.txt", text).parent)
    assert [morphology.inflect(noun, "N;PL") for noun in ("ev", "at")] == [["evler"], ["atlar"]]
