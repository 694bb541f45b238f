import itertools
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import nlu
from nlu.automata import (
    accept,
    closure,
    compile_expression,
    compose,
    concatenate,
    determinise,
    intersect,
    invert,
    minimise,
    to_dot,
    translate,
    union,
)

STRINGS = [
    "".join(letters) for length in range(5) for letters in itertools.product("ab", repeat=length)
]
SHORT = st.text("ab", max_size=2)
# Each machine comes with a regular expression for the same language.
LANGUAGES = st.recursive(
    SHORT.map(lambda text: (accept(text), text)),
    lambda inner: st.one_of(
        st.builds(lambda a, b: (union(a[0], b[0]), f"(?:{a[1]}|{b[1]})"), inner, inner),
        st.builds(lambda a, b: (concatenate(a[0], b[0]), a[1] + b[1]), inner, inner),
        inner.map(lambda a: (closure(a[0]), f"(?:{a[1]})*")),
    ),
    max_leaves=6,
)
RELATIONS = st.sets(st.tuples(SHORT, SHORT), max_size=5)


def language(machine):
    return [text for text in STRINGS if machine.accepts(text)]


@given(LANGUAGES)
def test_determinising_and_minimising_keep_the_language(pair):
    machine, pattern = pair
    minimal = minimise(machine)
    expected = [text for text in STRINGS if re.fullmatch(pattern, text)]
    assert language(machine) == language(determinise(machine)) == language(minimal) == expected
    assert len(minimise(union(machine, minimal))) == len(minimal) <= len(determinise(machine))
    for _, state in minimal.states():
        symbols = [arc[0] for arc in state.arcs]
        assert "" not in symbols
        assert len(symbols) == len(set(symbols))


@given(LANGUAGES, LANGUAGES)
def test_intersection(one, other):
    both = [text for text in language(one[0]) if other[0].accepts(text)]
    assert language(intersect(one[0], other[0])) == both


@given(RELATIONS, RELATIONS)
def test_composition_and_inversion(first, second):
    joined = {(a, d) for a, b in first for c, d in second if b == c}
    composed = compose(translate(first), translate(second))
    assert set(composed.paths()) == set(minimise(composed).paths()) == joined
    assert set(invert(composed).paths()) == {(d, a) for a, d in joined}


@given(st.text("ab", min_size=1, max_size=2), SHORT, SHORT, SHORT)
def test_a_replace_rule_does_what_substitution_does(old, new, left, right):
    rule = compile_expression(f"{{{old}}} -> {{{new}}} || {{{left}}} _ {{{right}}}", "ab")
    for text in STRINGS:
        assert rule.down(text) == [re.sub(f"(?<={left}){old}(?={right})", new, text)]


def test_weights_rank_outputs_and_survive_minimising():
    machine = union(translate([("a", "x")], 2), translate([("a", "y")], 1))
    assert machine.down("a") == minimise(machine).down("a") == ["y", "x"]


def test_expressions():
    assert language(compile_expression("[a | b]+ - [?* b ?*]", "ab")) == ["a", "aa", "aaa", "aaaa"]
    assert compile_expression("a:b (c) .o. b -> d || # _").down("ac") == ["dc"]
    with pytest.raises(nlu.AuthorError, match="Vowel is not defined"):
        compile_expression("a -> b || Vowel _")


@pytest.mark.parametrize(
    ("expression", "pattern"),
    [
        ("~a", "(?!a$).*"),
        ("~a*", ".*b.*"),
        ("~$[a b]", "b*a*"),
        ("$a", ".*a.*"),
        (r"\a+", "b+"),
        ("a^3", "aaa"),
        ("a^0 b", "b"),
        ("[a b]^2", "abab"),
        ("?^{1,2} a", ".{1,2}a"),
    ],
)
def test_complement_containment_and_counted_repetition(expression, pattern):
    expected = [text for text in STRINGS if re.fullmatch(pattern, text)]
    assert language(compile_expression(expression, "ab")) == expected


@pytest.mark.parametrize(
    ("expression", "message"),
    [
        *((text, "not supported") for text in ("a/b", "a @-> b", "[a^>2]", "a^b", "%+", "a => b")),
        ("~", "expected a symbol"),
        ("~[a:b]", "only acceptors"),
        ("a^{3,2}", "rising order"),
    ],
)
def test_an_operator_never_passes_for_a_symbol(expression, message):
    with pytest.raises(nlu.AuthorError, match=message):
        compile_expression(expression)


def test_a_quoted_operator_is_a_symbol():
    assert compile_expression('"~" a "^" "3"').accepts("~a^3")


def test_what_has_no_finite_answer_is_refused():
    with pytest.raises(nlu.LimitError):
        closure(translate([("", "x")])).down("")
    with pytest.raises(ValueError, match="only acceptors"):
        intersect(translate([("a", "b")]), accept("a"))


def test_a_drawing_escapes_its_labels():
    assert '0 -> 1 [label="\\":ε"]' in to_dot(translate([('"', "")]))
