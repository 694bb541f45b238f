"""Reads a language's morphology files. `data/en/morphology/` shows every statement."""

from dataclasses import dataclass, field
from pathlib import Path

from nlu.automata.expressions import ExpressionReader
from nlu.automata.transducer import Transducer
from nlu.files import statements
from nlu.mistakes import AuthorError, Place, suggest
from nlu.scanner import Scanner

_KEYWORDS = [
    *("letters", "markers", "define", "rule"),
    *("paradigm", "guess", "only"),
    *("words", "irregular", "exceptional", "compounding"),
]


@dataclass(frozen=True, slots=True, eq=False)
class Paradigm:
    #: For each bundle of UniMorph tags, the symbols that follow the stem.
    endings: dict[str, tuple[str, ...]]

    @property
    def part_of_speech(self) -> str:
        return part_of_speech(next(iter(self.endings)))

    def without(self, tags: list[str]) -> "Paradigm":
        return Paradigm({tag: end for tag, end in self.endings.items() if tag not in tags})


@dataclass(frozen=True, slots=True)
class IrregularForm:
    lemma: str
    tags: str
    form: str
    rank: int
    takes_prefixes: bool


def part_of_speech(tags: str) -> str:
    return tags.partition(";")[0]


@dataclass
class Description:
    letters: list[str] = field(default_factory=list)
    markers: list[str] = field(default_factory=list)
    definitions: dict[str, Transducer] = field(default_factory=dict)
    rules: list[Transducer] = field(default_factory=list)
    #: Rules that only guessed stems go through, before the others.
    guess_rules: list[Transducer] = field(default_factory=list)
    paradigms: dict[str, Paradigm] = field(default_factory=dict)
    guessed: list[Paradigm] = field(default_factory=list)
    #: For tags that not every lemma has a form for, the acceptor of the lemmas that do.
    restrictions: dict[str, Transducer] = field(default_factory=dict)
    #: For each lemma, its paradigms, less the forms that are irregular.
    stems: dict[str, tuple[Paradigm, ...]] = field(default_factory=dict)
    irregular: list[IrregularForm] = field(default_factory=list)
    #: Irregular lemmas that keep their forms at the end of any word, not only after a prefix.
    compounding: set[str] = field(default_factory=set)

    def read(self, path: Path) -> None:
        for place, lines in statements(path):
            self._read_statement(place, lines)

    def _read_statement(self, place: Place, lines: list[str]) -> None:
        header, *body = lines
        match header.split():
            case ["letters", *symbols]:
                self.letters += symbols
            case ["markers", *symbols]:
                self.markers += symbols
            case ["define", name, *_]:
                self.definitions[name] = self._expression(place, lines, rf"define\s+{name}")
            case ["guess", "rule", *_]:
                self.guess_rules.append(self._expression(place, lines, r"guess\s+rule"))
            case ["rule", *_]:
                self.rules.append(self._expression(place, lines, "rule"))
            case ["paradigm", name] if body:
                rows = map(str.split, body)
                self.paradigms[name] = Paradigm({tags: tuple(ending) for tags, *ending in rows})
            case ["guess", *names]:
                self.guessed += [self._paradigm(name, place) for name in names]
            case ["only", name, *tags] if tags:
                lemmas = self._expression(place, [f"only {name}"], "only")
                self.restrictions.update(dict.fromkeys(tags, lemmas))
            case ["compounding"]:
                self.compounding.update(" ".join(body).split())
            case ["words", name]:
                self._add_stems(" ".join(body).split(), self._paradigm(name, place))
            case [("irregular" | "exceptional") as kind, name, *tags]:
                paradigm = self._paradigm(name, place)
                self._add_irregular(place, paradigm, tags, body, prefixed=kind == "irregular")
            case _:
                advice = suggest(header.split()[0], _KEYWORDS)
                raise AuthorError.at(place, f"cannot read '{header}'", advice)

    def _expression(self, place: Place, lines: list[str], lead: str) -> Transducer:
        scanner = Scanner("\n".join(lines), place)
        scanner.take(lead)
        return ExpressionReader(scanner, self.letters + self.markers, self.definitions).whole()

    def _paradigm(self, name: str, place: Place) -> Paradigm:
        if name not in self.paradigms:
            advice = suggest(name, self.paradigms)
            raise AuthorError.at(place, f"no paradigm '{name}'", advice)
        return self.paradigms[name]

    def _add_stems(self, lemmas: list[str], paradigm: Paradigm) -> None:
        alone = (paradigm,)
        for lemma in lemmas:
            self.stems[lemma] = self.stems[lemma] + alone if lemma in self.stems else alone

    def _add_irregular(
        self, place: Place, paradigm: Paradigm, tags: list[str], body: list[str], prefixed: bool
    ) -> None:
        rows = [row.split() for line in body for row in line.split(",") if row.strip()]
        self._add_stems([row[0] for row in rows], paradigm.without(tags))
        for lemma, *cells in rows:
            if len(cells) != len(tags):
                cause = f"'{lemma}' needs a form for each of {', '.join(tags)}"
                raise AuthorError.at(place, cause)
            self.irregular += [
                IrregularForm(lemma, tag, form, rank, prefixed)
                for tag, cell in zip(tags, cells, strict=True)
                for rank, form in enumerate(cell.split("/"))
            ]
