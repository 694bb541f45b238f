import nltk
import pytest

import nlu

PATR = """
    ; Agreement and subcategorisation, both by reentrancy.
    Parameter Start symbol is S.
    Let Singular be <head agreement> = [number: singular person: third].
    Let Name be <cat> = NP Singular.
    Let Verb be <cat> = VP <subcat first cat> = NP <subcat first head agreement> = <head agreement>.
    Let Transitive be Verb <subcat rest first cat> = NP <subcat rest rest> = end.

    Rule {sentence} S -> NP VP:
        <S head> = <VP head>  <VP subcat first> = <NP>  <VP subcat rest> = end.
    Rule VP_1 -> VP_2 X:
        <VP_1 head> = <VP_2 head>
        <VP_1 subcat first> = <VP_2 subcat first>
        <VP_2 subcat rest first> = <X>
        <VP_1 subcat rest> = <VP_2 subcat rest rest>.

    Word Ada: Name.
    Word owls: <cat> = NP <head agreement number> = plural.
    Word sings: Verb Singular <subcat rest> = end.
    Word feeds: Transitive Singular.
"""


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("Ada sings", 1),
        ("Ada feeds owls", 1),
        ("owls sings", 0),
        ("Ada feeds", 0),
        ("Ada sings owls", 0),
    ],
)
def test_patr(write, sentence, count):
    assert nlu.load_grammar(write("toy.patr", PATR)).parse(sentence).count() == count


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8", "utf-8-sig", "utf-16"])
def test_encodings_and_line_ends(write, encoding):
    text = "# café\r\n%start S\r\nS -> 'süß' \\\r\n  | \"n't\"  # a remark\r\n"
    grammar = nlu.load_grammar(write("g.cfg", text.encode(encoding)))
    assert sorted(grammar.generate()) == [["n't"], ["süß"]]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("g.cfg", "S -> A\nA = 'a'", "g.cfg:2:3: expected '->'"),
        ("g.cfg", "S -> 'a", "g.cfg:1:6: this word has no closing quote"),
        ("g.cfg", "S[N=sg] -> 'a'", "ends in .fcfg"),
        ("g.cfg", "% start T\nS -> 'a'", "g.cfg:1:9: no rule defines the start category T"),
        ("g.cfg", "# nothing", "there are no rules"),
        ("g.pcfg", "S -> 'a' [0.5] | 'b' [0.2]", "add up to 0.7"),
        ("g.fcfg", "S[N=sg -> 'a'", "g.fcfg:1:8: expected ',' or ']'"),
        ("g.fcfg", "S[SEM=<\\x.f(x>] -> 'a'", "g.fcfg:1:14: expected ',' or ')'"),
        ("g.fcfg", "S[L={a,b] -> 'a'", "g.fcfg:1:9: expected ',', '+' or '}'"),
        ("g.fcfg", "S[A->(1)] -> 'a'", "nothing before this has the label (1)"),
        ("g.patr", "Rule S -> NP:\n <NQ a> = b.", "g.patr:2:3: the rule has no NQ"),
        ("g.patr", "Word a: <cat> = N <cat> = V.", "N is not V"),
        ("g.patr", "Let Noun be <cat> = N.\nWord a: Nuon.", "Did you mean 'Noun'"),
    ],
)
def test_a_mistake_has_its_place_and_cause(write, name, text, message):
    with pytest.raises(nlu.AuthorError) as raised:
        nlu.load_grammar(write(name, text))
    assert message in str(raised.value)


def test_undefined_and_unreachable_categories_get_a_warning():
    with pytest.warns(nlu.GrammarWarning) as caught:
        nlu.parse_grammar("S -> Nuon\nNoun -> 'a'")
    undefined, unreachable = (str(each.message) for each in caught)
    assert "no rule defines the category Nuon" in undefined
    assert "Did you mean 'Noun'" in undefined
    assert "Noun cannot be reached from S" in unreachable


VALUES = [
    *("3", "03", "'3'", '"3"', "a", "'a'", "None", "'None'", "True", "'+'"),
    *("()", "(/)", "(a,b)", "(b,a)", "(a+b)", "((a,b),a)", "((a,b)+a)", "(a,b,a)"),
    *("{}", "{/}", "{a,b}", "{b,a,a}", "{{a}+{b}}", "{{a},b}"),
]


def nltk_count(text, words):
    parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text))
    return len(list(parser.parse(words)))


@pytest.mark.parametrize("wanted", VALUES)
def test_values_are_the_same_just_when_they_are_in_nltk(wanted):
    for given in VALUES:
        text = f"S -> A[P={wanted}]\nA[P={given}] -> 'a'"
        assert nlu.parse_grammar(text).parse("a").count() == nltk_count(text, ["a"]), given


@pytest.mark.parametrize(("words", "shown"), [("x y x", "S[L={x, y}]"), ("z z", "S[L={/}]")])
def test_sets_are_united(words, shown):
    grammar = nlu.parse_grammar("""
        S[L={?a+?b}] -> W[L=?a] S[L=?b]
        S[L=?a] -> W[L=?a]
        W[L={x}] -> 'x'
        W[L={y}] -> 'y'
        W[L={/}] -> 'z'
    """)
    assert str(grammar.parse(words).best().category) == shown
