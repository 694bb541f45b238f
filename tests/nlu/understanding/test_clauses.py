"""Covers, and the clauses in them."""


def clauses_of(ranking):
    return ranking.candidates[0].parse.clauses


def test_each_clause_of_a_coordination_has_its_own_words(rank):
    first, second = clauses_of(rank("find a hotel in York and book a room"))
    assert "hotel" in first.keys
    assert "room" not in first.keys
    assert (second.keys[-1], second.after) == ("room", {"AND"})


def test_similarity_sees_a_types_noun_in_the_place_of_a_value(rank):
    parse = rank("book three rooms at the Black Swan on Friday").candidates[0].parse
    assert {"two", "inn", "tomorrow"} <= set(parse.words)
    assert {"three", "swan", "friday"}.isdisjoint(parse.words)


def test_a_clause_with_the_form_of_a_move_keeps_its_literal_sense(rank):
    (clause,) = clauses_of(rank("cancel my room", "reserve"))
    assert (clause.move, clause.literal.survey.root.head) == ("CANCEL", "cancel")


def test_a_doubtful_name_is_tried_both_ways(rank):
    parses = {each.parse for each in rank("I was born under a lucky star").candidates}
    assert {bool(parse.names) for parse in parses} == {True, False}


def test_a_plain_sentence_needs_one_cover(rank):
    assert len({tuple(each.parse.names) for each in rank("find one in York").candidates}) == 1


def test_words_that_no_phrase_covers_still_make_a_clause(rank):
    assert [clause.words for clause in clauses_of(rank("of of"))] == [("of", "of")]
