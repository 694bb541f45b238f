import itertools

import nltk
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import nlu
from nlu.logic import Model, parse_term, reduce, scope_readings
from nlu.logic.terms import LAMBDA, Application, Binder, Name, connect

NAMES = st.sampled_from(["x", "y", "z", "x1"])
TERMS = st.recursive(
    NAMES.map(Name),
    lambda inner: st.one_of(
        st.builds(lambda f, a: f(a), inner, inner),
        st.builds(Binder, st.sampled_from([LAMBDA, LAMBDA, "all"]), NAMES, inner),
        st.builds(connect, st.sampled_from(["&", "|", "->", "="]), st.tuples(inner, inner)),
        st.builds(connect, st.just("-"), st.tuples(inner)),
    ),
    max_leaves=8,
)
FRESH = (f"v{n}" for n in itertools.count())


def substitute(term, name, value):
    """The textbook way: rename every binder on the way down."""
    if isinstance(term, Name):
        return value if term.name == name else term
    if isinstance(term, Binder):
        fresh = next(FRESH)
        body = substitute(term.body, term.variable, Name(fresh))
        return Binder(term.kind, fresh, substitute(body, name, value))
    return term.with_parts(substitute(part, name, value) for part in term.parts())


def naive_reduce(term):
    if isinstance(term, Application):
        function, (first, *rest) = term.function, term.arguments
        if isinstance(function, Binder) and function.kind == LAMBDA:
            return naive_reduce(substitute(function.body, function.variable, first)(*rest))
    return term.with_parts(map(naive_reduce, term.parts()))


def normal_form(term):
    try:
        return reduce(term)
    except nlu.LimitError:
        assume(False)


@given(NAMES, TERMS, TERMS)
def test_reduction_captures_no_variable(variable, body, argument):
    term = Binder(LAMBDA, variable, body)(argument)
    result = normal_form(term)
    assert result == naive_reduce(term)
    assert result.free_names() <= term.free_names()
    assert reduce(result) == result


@given(TERMS)
def test_what_is_printed_reads_back(term):
    assert parse_term(str(term)) == term


@pytest.mark.parametrize(
    "text",
    [
        r"\x.walk(x)(gerald)",
        r"(\P Q.all x.(P(x) -> Q(x)))(dog, bark)",
        r"exists x y.(love(x,y) and not love(y,x))",
        r"p -> q -> r <-> -p | q & r",
        r"some x.x = y",
        r"a != b",
        r"(\X x.X(\y.see(x,y)))(\P.P(ann), bob)",
    ],
)
def test_terms_read_and_print_as_in_nltk(text):
    assert str(reduce(parse_term(text))) == str(nltk.sem.Expression.fromstring(text).simplify())


def test_a_binder_takes_as_little_as_in_nltk():
    text = "all x.P(x) & Q(x)"
    theirs = parse_term(str(nltk.sem.Expression.fromstring(text)))
    assert reduce(parse_term(text)) == theirs == parse_term("(all y.P(y)) & Q(x)")


@pytest.mark.parametrize("text", ["-((p & q)(x))", r"\x.((\y.y)(x))", "all x.((-p)(x))"])
def test_an_applied_formula_keeps_its_brackets(text):
    assert str(parse_term(text)) == text


@pytest.mark.parametrize(
    "text", [r"(\x.x(x))(\x.x(x))", r"(\x.f(x(x)))(\x.f(x(x)))", r"(\x.x(x,x))(\x.x(x,x))"]
)
def test_a_term_that_never_stops_is_refused(text):
    with pytest.raises(nlu.LimitError):
        reduce(parse_term(text))


def test_an_endless_argument_that_is_not_needed_does_no_harm():
    assert reduce(parse_term(r"(\y.a)((\x.x(x))(\x.x(x)))")) == Name("a")


def test_a_mistake_in_a_term_has_a_column():
    with pytest.raises(nlu.AuthorError, match=r"1:13: expected ',' or '\)'"):
        parse_term(r"\x.see(x, y z)")


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("Every dog chased a cat.", 2),
        ("Every student did not sleep.", 2),
        ("Every representative of a company saw most samples.", 5),
        ("A critic who likes every book slept.", 1),
    ],
)
def test_scope_readings_are_all_found_and_leave_no_variable_unbound(sentence, count):
    readings = list(scope_readings(next(nlu.logical_forms(sentence))))
    assert len(readings) == count
    assert not any(name.startswith("z") for each in readings for name in each.free_names())


def test_the_first_reading_follows_the_words():
    first = next(
        scope_readings(parse_term(r"event(\e.(nap(e) & agent(e,every(\x.cat(x))) & negated(e)))"))
    )
    assert first == parse_term("all x.(cat(x) -> -exists e.(nap(e) & agent(e,x)))")


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("all x.(dog(x) -> exists y.see(x,y))", False),
        (r"most(\x.dog(x), \x.see(x,tom))", True),
        (r"exactly_2(dog, \x.see(x,tom))", True),
        (r"the(dog, \x.see(x,tom))", False),
        ("rain | -(tom = tom)", False),
        (r"\x.(dog(x) & -see(x,tom))", {"c"}),
        (r"\x y.see(x,y)", {("a", "t"), ("b", "t")}),
    ],
)
def test_formulas_are_evaluated_in_a_model(formula, value):
    model = Model(
        {"tom": "t", "rain": False, "dog": {"a", "b", "c"}, "see": {("a", "t"), ("b", "t")}}
    )
    assert model.evaluate(formula) == value


def test_a_name_that_the_model_lacks_is_named():
    with pytest.raises(ValueError, match="Did you mean 'dog'"):
        Model({"dog": {"a"}}).evaluate("exists x.dogs(x)")
