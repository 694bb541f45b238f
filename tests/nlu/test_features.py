from hypothesis import given
from hypothesis import strategies as st

from nlu.scanner import Scanner
from nlu.syntax.categories import CategoryReader
from nlu.syntax.features import Structure, Variable, fingerprint, structure, unify


@st.composite
def structures(draw):
    """Later values may be earlier ones again, which makes them shared."""
    values = ["a", "b", Variable(), Variable()]
    for _ in range(draw(st.integers(1, 4))):
        features = draw(st.dictionaries(st.sampled_from("fgh"), st.sampled_from(list(values))))
        values.append(structure(features))
    return values[-1]


def read(text):
    return CategoryReader(Scanner(text)).structure()


def same(one, other):
    return fingerprint([one]) == fingerprint([other])


@given(structures(), structures())
def test_unification_commutes_and_changes_neither_argument(one, other):
    before = fingerprint([one, other])
    assert same(unify(one, other), unify(other, one))
    assert fingerprint([one, other]) == before


@given(structures(), structures(), structures())
def test_unification_is_associative(a, b, c):
    left, right = unify(a, b), unify(b, c)
    assert same(left and unify(left, c), right and unify(a, right))


@given(structures())
def test_a_structure_adds_nothing_to_itself(one):
    assert same(unify(one, one), one)
    assert same(unify(one, Structure()), one)


def test_what_is_learnt_of_a_shared_value_holds_on_both_paths():
    result = unify(read("[A=(1)[N=sg], B->(1)]"), read("[B=[P=3]]"))
    assert str(result) == "[A=(1)[N=sg, P=3], B->(1)]"
    assert unify(read("[A=?x, B=?x]"), read("[A=a, B=b]")) is None


def test_a_cycle_ends():
    assert str(unify(read("[A=?x, B=[C=?x]]"), read("[A=?y, B=?y]"))) == "[A=(1)[C->(1)], B->(1)]"
