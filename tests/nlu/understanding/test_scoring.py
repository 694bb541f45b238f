"""The model, and how sure a reading is."""

import re
from pathlib import Path

import pytest

from nlu.understanding.scoring.model import Beam, Model, read_weights


def test_a_weight_is_its_base_plus_the_adjustments_for_the_domains_traits():
    model = Model({"a": [1.0, 2.0, 4.0], "b": [-1.0]}, (0.5, 0.0))
    assert model.score({"a": 3, "b": True, "unheard of": 9}) == 5.0
    assert list(model.contributions({"b": 1, "a": 3, "c": 1}).items()) == [("a", 6.0), ("b", -1.0)]


def test_the_file_of_weights_has_comments_and_columns(write):
    file = write("weights.txt", "# 1 note\n\n -1.5  0.25  value: 2 of a kind\n3 task\n")
    assert read_weights(file) == {"value: 2 of a kind": [-1.5, 0.25], "task": [3.0]}


def test_no_feature_names_anything_of_a_bundled_domain():
    domains = {folder.name for folder in (Path(__file__).parents[3] / "domains").iterdir()}
    words = {word for name in read_weights() for word in re.findall(r"\w+", name)}
    assert words.isdisjoint({*domains, "floor", "city", "song", "hotel"})


def test_a_beam_keeps_the_best_few_that_are_not_far_behind():
    hypotheses = [(score,) for score in (1, 9, 7, 8, -5)]
    assert [score for (score,) in Beam(2, 10).kept(hypotheses)] == [9, 8]
    assert [score for (score,) in Beam(9, 2).kept(hypotheses)] == [9, 8, 7]


def test_an_example_is_read_with_confidence(inn):
    reading = inn.understand("find a hotel in York")
    assert reading.confidence > 0.9
    assert not any(act.doubtful for act in reading.acts)


def test_runners_up_have_other_acts_and_share_the_rest_of_the_probability(inn):
    reading = inn.understand("a room in a hotel")
    others = reading.runners_up
    assert others
    assert all(other.acts != reading.acts for other in others)
    assert [e.confidence for e in others] == sorted((e.confidence for e in others), reverse=True)
    assert reading.confidence + sum(each.confidence for each in others) <= 1.001


def test_the_features_add_up_to_the_score(inn):
    reading = inn.understand("book two rooms at the Black Swan")
    assert sum(reading.features.values()) == pytest.approx(-reading.cost)
    assert reading.deciding_features
