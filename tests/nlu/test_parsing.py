import itertools
from functools import cache
from math import comb, isclose
from xml.etree import ElementTree

import nltk
import pytest
from hypothesis import given
from hypothesis import strategies as st

import nlu
from nlu.logic import parse_term

pytestmark = pytest.mark.filterwarnings("ignore::nlu.GrammarWarning")

RIGHT_SIDES = st.lists(st.sampled_from(["S", "A", "B", "'a'", "'b'"]), max_size=3).map(tuple)
RULES = st.sets(st.tuples(st.sampled_from("SAB"), RIGHT_SIDES), min_size=1, max_size=6).map(
    lambda rules: sorted({("S", ("A",)), ("A", ("'a'",)), *rules})
)
SENTENCES = st.lists(st.sampled_from("ab"), max_size=4)
CATEGORIES = st.builds(
    "{}{}".format, st.sampled_from("SA"), st.sampled_from(["[F=p]", "[F=q]", "[F=?x]"])
)
FEATURE_RULES = st.lists(
    st.builds("{} -> {} {}".format, CATEGORIES, CATEGORIES, CATEGORIES), max_size=4, unique=True
)


def grammar_of(rules):
    return nlu.parse_grammar(
        "% start S\n" + "\n".join(f"{left} -> {' '.join(right)}" for left, right in rules)
    )


def naive_count(rules, words):
    """Try every rule at every split. No phrase may contain itself."""

    @cache
    def phrases(symbol, start, end, above):
        if symbol.startswith("'"):
            return int(words[start:end] == [symbol[1]])
        if symbol in above:
            return 0
        span = (start, end, above | {symbol})
        return sum(sequences(right, start, span) for left, right in rules if left == symbol)

    def sequences(symbols, at, span):
        start, end, above = span
        if not symbols:
            return int(at == end)
        return sum(
            phrases(symbols[0], at, split, above if (at, split) == (start, end) else frozenset())
            * sequences(symbols[1:], split, span)
            for split in range(at, end + 1)
        )

    return phrases("S", 0, len(words), frozenset())


@given(RULES, SENTENCES)
def test_counts_agree_with_a_naive_parser(rules, words):
    forest = grammar_of(rules).parse(words)
    assert forest.count() == naive_count(rules, words)
    trees = list(itertools.islice(forest.trees(), 50))
    assert len(set(trees)) == min(50, forest.count())
    assert all(tree.leaves() == words for tree in trees)
    assert bool(forest.explain()) == (not trees)


@given(RULES)
def test_generation_gives_just_the_sentences_that_parse(rules):
    grammar = grammar_of(rules)
    every = (list(words) for length in range(4) for words in itertools.product("ab", repeat=length))
    assert sorted(grammar.generate(3)) == sorted(words for words in every if grammar.parse(words))


@given(FEATURE_RULES, SENTENCES)
def test_feature_grammars_give_nltks_trees(rules, words):
    text = "\n".join(["% start S", "S[F=?x] -> A[F=?x]", "A[F=p] -> 'a'", "A[F=q] -> 'b'", *rules])
    peer = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text))

    def shape(tree):
        if isinstance(tree, str):
            return tree
        return f"({tree.label()[nltk.featstruct.TYPE]} {' '.join(map(shape, tree))})"

    ours = {tree.bracketed(features=False) for tree in nlu.parse_grammar(text).parse(words)}
    assert ours == set(map(shape, peer.parse(words)))


def test_thirty_conjuncts_are_counted_and_not_listed():
    forest = nlu.parse_grammar("X -> X 'and' X | 'x'").parse(" and ".join("x" * 30))
    assert forest.count() == comb(58, 29) // 30
    assert len(next(forest.trees()).leaves()) == 59


def test_a_long_sentence_needs_no_deep_stack():
    tree = nlu.parse_grammar("S -> S 'a' | 'a'").parse(["a"] * 2000).best()
    assert str(tree).count("(S") == 2000
    with pytest.raises(nlu.LimitError, match="2,000"):
        nlu.parse_grammar("S -> 'a'").parse(["a"] * 2001)


def test_the_k_best_come_in_order_of_probability():
    text = """
        S -> V NP [0.7] | S PP [0.3]
        NP -> NP PP [0.2] | 'n' [0.8]
        PP -> 'p' NP [1.0]
        V -> 'v' [1.0]
    """
    words = ["v", "n", "p", "n", "p", "n"]
    ours = [tree.probability for tree in nlu.parse_grammar(text).parse(words).best(10)]
    theirs = [
        tree.prob() for tree in nltk.InsideChartParser(nltk.PCFG.fromstring(text)).parse(words)
    ]
    assert len(ours) == 5
    assert all(map(isclose, ours, sorted(theirs, reverse=True)))


def test_slashes_gaps_and_formulas():
    grammar = nlu.parse_grammar(r"""
        S[SEM=<?wh(?s)>] -> Wh[SEM=?wh] S[SEM=?s]/NP
        S[SEM=<\y.?v(y,?n)>]/?x -> NP[SEM=?n] V[SEM=?v] NP/?x
        NP/NP ->
        NP[SEM=<ann>] -> 'Ann'
        V[SEM=<\o s.greet(s,o)>] -> 'greets'
        Wh[SEM=<\P.exists x.P(x)>] -> 'whom'
    """)
    assert grammar.parse("whom Ann greets").best().features["SEM"] == parse_term(
        "exists z.greet(ann,z)"
    )
    assert not grammar.parse("whom Ann greets Ann")
    assert not grammar.parse("Ann greets")


def test_sequences_are_concatenated():
    grammar = nlu.parse_grammar(
        "S[SEM=(?a + WHERE + ?b)] -> A[SEM=?a] A[SEM=?b]\nA[SEM='x y'] -> 'a'"
    )
    assert grammar.parse("a a").best().features["SEM"] == ("x y", "WHERE", "x y")


def test_generation_is_lazy_and_respects_agreement():
    grammar = nlu.parse_grammar("""
        S -> NP[N=?n] V[N=?n]
        NP[N=?n] -> NP[N=?n] 'near' NP
        NP[N=sg] -> 'it'
        NP[N=pl] -> 'they'
        V[N=sg] -> 'is'
        V[N=pl] -> 'are'
    """)
    sentences = list(itertools.islice(grammar.generate(), 200))
    assert len(sentences) == 200
    assert {(words[0], words[-1]) for words in sentences} == {("it", "is"), ("they", "are")}


def test_features_that_grow_for_ever_are_refused():
    with pytest.raises(nlu.LimitError, match="feeding on its own result"):
        nlu.parse_grammar("S[F=[G=?x]] -> S[F=?x]\nS[F=a] -> 'a'").parse("a")


@pytest.mark.parametrize(
    ("sentence", "explanation"),
    [
        ("the dogg barks", "lacks the word 'dogg'. Did you mean 'dog'?"),
        ("the barks", "After 'the' the grammar expects N, but word 2 is 'barks'"),
        ("the dog", "expects V, but the words end"),
        ("the dog bark", "needs AGR.NUM=sg here, but 'bark' has AGR.NUM=pl"),
    ],
)
def test_no_parse_is_explained(sentence, explanation):
    grammar = nlu.parse_grammar("""
        S -> 'the' N[AGR=?a] V[AGR=?a]
        N[AGR=[NUM=sg]] -> 'dog'
        V[AGR=[NUM=sg]] -> 'barks'
        V[AGR=[NUM=pl]] -> 'bark'
    """)
    assert explanation in grammar.parse(sentence).explain()


def test_a_drawing_keeps_words_as_text():
    picture = nlu.tree_to_svg(nlu.parse_grammar("S -> '<b>' '&'").parse("<b> &").best())
    texts = [each.text for each in ElementTree.fromstring(picture) if each.tag.endswith("text")]
    assert texts == ["S", "<b>", "&"]
