"""Word vectors, spelling, and the regression over a domain's wordings."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import nlu
from nlu.language import load_language
from nlu.similarity import topics
from nlu.similarity.spelling import SpellingIndex
from nlu.similarity.topics import Topics
from nlu.similarity.vectors import load_vectors

WORDINGS = {
    "eat": [("find", "a", "restaurant"), ("i", "am", "hungry")],
    "ride": [("call", "a", "taxi"), ("i", "need", "a", "car")],
}
sentences = st.lists(st.text("abcé1'", max_size=6), max_size=5).map(tuple)


@pytest.fixture(scope="module")
def model():
    return Topics(WORDINGS, load_language("en").other_talk)


def test_the_table_is_at_most_ten_megabytes():
    files = (Path(nlu.__file__).parent / "data/en/vectors").iterdir()
    assert sum(file.stat().st_size for file in files) <= 10_000_000


@pytest.mark.parametrize(
    ("word", "near", "far"), [("starving", "hungry", "taxi"), ("Cafés", "coffee", "invoice")]
)
def test_related_words_lie_closer(word, near, far):
    word, near, far = map(load_vectors().direction, (word, near, far))
    assert word @ near > word @ far + 0.2


@given(st.lists(st.text(max_size=12), max_size=5))
def test_any_words_have_a_vector_of_unit_length_or_none(words):
    assert round(float(np.linalg.norm(load_vectors().of_words(words))), 3) in (0, 1)


@given(st.lists(sentences, min_size=1, max_size=6))
def test_likeness_in_spelling_is_a_kernel(some):
    index = SpellingIndex(some)
    gram = np.array([index.likeness(each) for each in some])
    assert np.allclose(gram, gram.T, atol=1e-4)
    assert np.linalg.eigvalsh(gram).min() > -1e-3


@pytest.mark.parametrize(
    ("text", "topic"), [("i am starving", "eat"), ("get me a cab", "ride"), ("restarant", "eat")]
)
def test_a_sentence_belongs_with_its_like(model, text, topic):
    likeness = model.likeness(tuple(text.split()))
    assert likeness.ranking[0] == topic
    assert likeness.lead(topic) > 0


def test_other_talk_fits_no_topic(model):
    likeness = model.likeness(("who", "won", "the", "election"))
    assert likeness.other > 0.3 > max(likeness.fit.values())


def test_other_talk_that_is_the_domains_own_is_left_out(model):
    assert ("call", "me", "a", "taxi") in load_language("en").other_talk
    assert model.likeness(("call", "me", "a", "taxi")).fit["ride"] > 0.6


def test_very_many_wordings_are_thinned_out_and_few_are_kept(monkeypatch):
    monkeypatch.setattr(topics, "MOST_WORDINGS", 50)
    many = [("buy", "ticket", f"n{number}") for number in range(500)]
    model = Topics({"buy": many, "eat": WORDINGS["eat"]}, [("hello",)])
    assert model.likeness(("i", "am", "hungry")).nearest["eat"] == pytest.approx(1, abs=0.01)
    assert model.likeness(("buy", "a", "ticket")).ranking[0] == "buy"
