"""Covers, and the clauses in them."""

import pytest


def clauses_of(ranking):
    return ranking.candidates[0].parse.clauses


def test_each_clause_of_a_coordination_has_its_own_words(rank):
    first, second = clauses_of(rank("find a hotel in York and book a room"))
    assert "hotel" in first.keys
    assert "room" not in first.keys
    assert (second.keys[-1], second.after) == ("room", {"AND"})


def test_similarity_sees_a_types_noun_in_the_place_of_a_value(rank):
    parse = rank("book three rooms at the Black Swan on Friday").candidates[0].parse
    assert {"two", "inn", "tomorrow"} <= set(parse.wording)
    assert {"three", "swan", "friday"}.isdisjoint(parse.wording)


def test_a_clause_with_the_form_of_a_move_keeps_its_literal_sense(rank):
    (clause,) = clauses_of(rank("cancel my room", "reserve"))
    assert (clause.move, clause.literal.root.head) == ("CANCEL", "cancel")


def test_a_doubtful_name_is_tried_both_ways(rank):
    parses = {each.parse for each in rank("I was born under a lucky star").candidates}
    assert {bool(parse.names) for parse in parses} == {True, False}


def test_a_plain_sentence_needs_one_cover(rank):
    assert len({tuple(each.parse.names) for each in rank("find one in York").candidates}) == 1


def test_words_that_no_phrase_covers_still_make_a_clause(rank):
    assert [clause.wording for clause in clauses_of(rank("of of"))] == [("of", "of")]


@pytest.mark.parametrize(
    ("text", "cue", "unlike"),
    [
        ("are there any rooms?", "asks for any", "are the rooms large?"),
        ("show me a hotel", "wants one", "show me the hotels"),
        ("do you know a good hotel?", "asks if there is one", "do you know the hotel?"),
        ("did I book a room?", "asks if it is done", "can I book a room?"),
        ("how do I book a room?", "asks how to do it", "how large is the room?"),
        ("she wants a room", "tells of someone else", "I want a room"),
        ("I booked a room", "tells of the past", "book a room"),
        ("I have a room", "tells what one has", "I have no time to book a room"),
        ("how do you spell hotel?", "speaks of a word", "how do you find a hotel?"),
        ("I can't find a room", "tells what fails", "I don't want a room"),
        ("right away", "only urges", "tomorrow"),
        ("what is the size of the door?", "speaks of a part", "what is the price?"),
    ],
)
def test_a_clause_has_the_names_of_the_shapes_that_it_fits(rank, text, cue, unlike):
    def cues(sentence):
        return {name for each in clauses_of(rank(sentence)) for name in (each.literal or each).cues}

    assert cue in cues(text)
    assert cue not in cues(unlike)
