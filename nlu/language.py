"""Everything that is known of one language, loaded once and shared by all domains."""

from collections.abc import Iterable
from copy import copy
from functools import cache

from nlu.data_folders import language_folder
from nlu.meaning.concepts import Concepts
from nlu.meaning.rewriting import Rewriter
from nlu.morphology import load_morphology
from nlu.syntax.resource_notation import Statement, read_resource_grammar
from nlu.words.declension import Declension
from nlu.words.lexicon import Lexicon
from nlu.words.orthography import Orthography
from nlu.words.tokens import Tokenizer


class Language:
    def __init__(self, code: str) -> None:
        self._folder = folder = language_folder(code)
        self.orthography = Orthography(folder / "spelling.yaml")
        self.tokenizer = Tokenizer(self.orthography)
        self.morphology = load_morphology(code)
        self.declension = Declension(self.morphology, self.orthography)
        self._read_syntax()
        self.paraphrases = Rewriter.from_file(folder / "paraphrases.txt")
        self.acts = Rewriter.from_file(folder / "acts.txt")
        self.cues = Rewriter.from_file(folder / "cues.txt")
        self.concepts = Concepts(folder / "concepts.yaml")
        lines = (folder / "other-talk.txt").read_text(encoding="utf-8").splitlines()
        #: Everyday sentences, as words, to contrast a domain's examples with.
        self.other_talk = [
            tuple(map(self.orthography.key, line.split())) for line in lines if line[:1].isalpha()
        ]

    def extended(self, rules: Iterable[Statement] = (), subfolder: str = "") -> "Language":
        """A copy with further rules, or with the grammar and lexicon files of a subfolder too."""
        language = copy(self)
        language._read_syntax(rules, subfolder)
        return language

    def concept(self, noun: str) -> str:
        """What task graphs call it."""
        return self.lexicon.sense(self.orthography.key(noun), "N")

    def _read_syntax(self, rules: Iterable[Statement] = (), subfolder: str = "") -> None:
        grammar, words = (
            [
                file
                for folder in dict.fromkeys([self._folder / part, self._folder / part / subfolder])
                for file in sorted(folder.glob("*.txt"))
            ]
            for part in ("grammar", "lexicon")
        )
        self.grammar = read_resource_grammar(grammar, rules)
        # A subfolder may drop the only rule that some word is for.
        self.lexicon = Lexicon(
            words, self.grammar, self.morphology, self.orthography, is_strict=not subfolder
        )


load_language = cache(Language)
