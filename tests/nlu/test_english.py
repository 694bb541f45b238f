"""The English grammar, apart from any domain."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import nlu
from nlu.language import load_language
from nlu.meaning.composition import logical_form
from nlu.meaning.graph import build_graph
from nlu.syntax.chart import Chart, Parser
from nlu.syntax.fragments import Fragments
from nlu.words.vocabulary import Vocabulary

english = load_language("en")
vocabulary = Vocabulary(english, {})


def graph_of(sentence):
    lattice = vocabulary.lattice(sentence)
    cover = next(Fragments(english.grammar.parser, lattice.edges, lattice.skip_costs).covers())
    (phrase,) = cover.phrases
    assert not any(map(lattice.is_word, cover.skipped))
    return english.paraphrases.rewrite(build_graph(logical_form(phrase.tree), lattice.mentions))


def unordered(node):
    return node.head, node.value, frozenset((role, unordered(child)) for role, child in node.edges)


@pytest.fixture(scope="module")
def parser_of_anything():
    """Wants every category everywhere, so that a rule's example need not be a whole phrase."""
    grammar = nlu.Grammar(english.grammar.rules, english.grammar.start)
    parser = Parser(english.grammar.parser.automaton)
    parser.backbone = grammar.backbone
    parser.backbone.left_corners[0] = -1
    return parser


@pytest.mark.parametrize("rule", english.grammar.rules, ids=lambda rule: rule.example)
def test_each_rule_parses_its_example(rule, parser_of_anything):
    lattice = vocabulary.example_lattice(rule.example, {"name": ["name"]})
    chart = Chart(parser_of_anything, lattice.edges, len(lattice.tokens), look_ahead=False)
    ways = [way for node in chart.phrases[-1].get(0, {}).values() for way in node]
    assert any(getattr(label, "rule", None) is rule for _, _, label in ways)


@pytest.mark.parametrize(
    "sentence",
    [
        "Could you bring us to the station?",
        "I would like to be taken to the station",
        "we need to get to the station",
        "the station is where I want to go",
        "would you mind driving me to the station",
        "I was wondering if you could take me to the station",
        "take me to, uh, the the station",
    ],
)
def test_paraphrases_come_to_one_graph(sentence):
    graph = graph_of(sentence)
    assert (graph.head, graph.child("mood").head, graph.child("to").head) == (
        "go",
        "request",
        "station",
    )


def test_a_passive_means_what_the_active_means():
    assert unordered(graph_of("the letter was written by her")) == unordered(
        graph_of("she wrote the letter")
    )


def test_the_predicates_of_a_logical_form_are_lemmas():
    form = str(next(nlu.logical_forms("the children bought the flowers that she was looking at")))
    assert {"child", "buy", "flower", "look", "at"} <= set(re.findall(r"(\w+)\(", form))
    assert re.search(r"at\(e\d*,x\d*\)", form)


@pytest.mark.parametrize(
    ("words", "number"),
    [
        ("twenty-one", 21),
        ("two hundred and fifty", 250),
        ("a thousand and five", 1005),
        ("fifteen hundred", 1500),
        ("1,234.5", 1234.5),
        ("minus three", -3),
        ("two point two five", 2.25),
        ("two million three hundred thousand", 2_300_000),
    ],
)
def test_numbers(words, number):
    assert graph_of(words).number("theme") == number


@given(st.text(max_size=40))
def test_tokens_know_where_they_stood(text):
    tokens = english.tokenizer(text)
    assert all(text[token.start : token.end] == token.text for token in tokens)
    assert [token.start for token in tokens] == sorted(token.start for token in tokens)


def test_clitics_abbreviations_and_figures():
    tokens = english.tokenizer("I can’t see Dr. O'Neill's 3rd room at 5:30pm, $1,200!")
    assert (
        " ".join(token.key for token in tokens)
        == "i can n't see doctor o'neill 's 3rd room at 5:30 pm , $ 1,200 ."
    )
