"""The words that speak of a table, and which of its columns a value is meant for."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from nlu.language import Language
from nlu.meaning.graph import Node
from nlu.queries.conditions import ROW
from nlu.understanding.clauses.survey import Filler, Site
from nlu.understanding.domain import Column, Table
from nlu.values.base import Found, ValueType

#: Gives the heads of a phrase, its last word first, and learns them in these parts of speech.
Heads = Callable[..., list[str]]

# How strongly a value's place speaks for a column.
NAMED, BY_VERB, BY_PREPOSITION, _BY_PART_OF_A_PHRASE, _BY_PLACE = 5.0, 3.0, 2.0, 1.5, 1.0
_MEASURES = ("number", "money", "duration", "ordinal", "when")
_TIME_ROLES = {"before", "after", "since", "until", "during", "between", "in", "from", "to", "time"}
_BY_WHOM = ("agent", "by")


@dataclass(eq=False)
class ColumnProfile:
    name: str
    type: ValueType
    is_adjective: bool
    nouns: set[str] = field(default_factory=set)
    verbs: set[str] = field(default_factory=set)
    #: Those whose object is its value: "serves *tea*".
    transitive: set[str] = field(default_factory=set)
    #: Those that speak of it on their own, and those that do after one of its verbs.
    prepositions: set[str] = field(default_factory=set)
    after_verbs: set[str] = field(default_factory=set)
    #: For each adjective, whether it means a high value.
    adjectives: dict[str, bool] = field(default_factory=dict)
    #: The question words that ask for it, such as WHEN.
    questions: set[str] = field(default_factory=set)

    @property
    def is_measure(self) -> bool:
        return self.type.kind in _MEASURES

    @property
    def is_text(self) -> bool:
        """Like an address, it can only be asked for."""
        return self.type.kind in ("text", "code")

    @property
    def is_personal(self) -> bool:
        return "WHO" in self.questions

    def cue(self, site: Site) -> float:
        if not self.nouns.isdisjoint(site.labels):
            return NAMED
        is_by_whom = "by" in self.after_verbs and site.role in _BY_WHOM
        if site.governor in self.verbs and (site.role in self.after_verbs or is_by_whom):
            return BY_VERB * (not site.host)
        if site.governor in self.transitive and site.role == "theme":
            return BY_VERB
        if site.role in self.prepositions:
            return BY_PREPOSITION
        is_dated = "WHEN" in self.questions and site.role in _TIME_ROLES
        return _BY_PART_OF_A_PHRASE * (site.role in self.after_verbs or is_dated)


class TableProfile:
    def __init__(self, table: Table, heads: Heads, language: Language) -> None:
        self.table, self._language, self._heads = table, language, heads
        concepts = language.concepts
        self.nouns = {
            kin for noun in self._last_words(table.nouns, "N") for kin in concepts.kin(noun)
        }
        self.columns = {name: self._learn(name, each) for name, each in table.columns.items()}
        self.key = self.columns[table.key]
        self.has_measures = any(each.is_measure for each in self.columns.values())
        self.has_adjectives = any(each.adjectives for each in self.columns.values())
        #: Rows of one name in several places are one thing.
        self.sort = table.key if table.location else ROW
        for name, column in self.columns.items() if table.location else ():
            column.questions = column.questions - {"WHERE"} | (
                {"WHERE"} if name == table.location else set()
            )
        further = (head for phrase in table.words for head in heads(phrase))
        self.vocabulary = {*self.nouns, *(kin for head in further for kin in concepts.kin(head))}
        self._by_noun: dict[str, ColumnProfile] = {}
        for column in reversed(self.columns.values()):
            self.vocabulary |= {*column.nouns, *column.verbs, *column.adjectives}
            self._by_noun |= dict.fromkeys(column.nouns, column)
        self._compounds: list[tuple[list[str], ColumnProfile]] = []
        for name, each in table.columns.items():
            for words in filter(None, map(heads, each.nouns)):
                self.vocabulary.update(words)
                self._compounds += [(words, self.columns[name])] if len(words) > 1 else []

    def knows(self, head: str) -> bool:
        concepts = self._language.concepts
        return head in self.vocabulary or head in concepts.asking or concepts.is_light(head)

    def column_called(self, noun: str) -> ColumnProfile | None:
        return self._by_noun.get(noun)

    def column_of_kinds(self, node: Node) -> ColumnProfile | None:
        """What "which kind of music" asks for."""
        kinds = (each for each in self.columns.values() if each.is_adjective)
        return next(kinds, None) if node.has("mod", "KIND") and node.head in self.nouns else None

    def dated(self) -> ColumnProfile | None:
        return next((each for each in self.columns.values() if "WHEN" in each.questions), None)

    def whereabouts(self) -> ColumnProfile | None:
        """The column that answers "where". An address says more than an area."""
        places = (each for each in self.columns.values() if "WHERE" in each.questions)
        return max(places, key=lambda each: each.is_text, default=None)

    def column_named(self, site: Site) -> ColumnProfile | None:
        """Like `column_called`, but the "area" of an "area code" is no area."""
        if site.node.head not in self.vocabulary:
            return None
        if (key := (self, "named")) not in site.notes:
            site.notes[key] = self._column_named(site)
        column: ColumnProfile | None = site.notes[key]
        return column

    def _column_named(self, site: Site) -> ColumnProfile | None:
        for words, column in self._compounds:
            if site.node.head == words[0] and {
                words[0],
                *site.kinds,
                *(m.head for m in site.node.children("mod")),
            }.issuperset(words):
                return column
            if site.host == words[0] and site.node.head in words and site.edge != "of":
                return None
        return self._by_noun.get(site.node.head) or self.column_of_kinds(site.node)

    def column_of(self, filler: Filler) -> tuple[ColumnProfile, Found] | None:
        """The column that a value's place speaks for most, among those that can hold it."""
        notes = filler.site.notes
        if self not in notes:
            notes[self] = self._choose_column(filler) if filler.readings else None
        choice: tuple[ColumnProfile, Found] | None = notes[self]
        return choice

    def _choose_column(self, filler: Filler) -> tuple[ColumnProfile, Found] | None:
        site = filler.site
        choices = [
            (column, found)
            for column in self.columns.values()
            for found in filler.readings
            if found.type is column.type and not found.is_implied
        ]
        best = max(choices, key=lambda pair: self.merit(pair[0], site), default=None)
        meant = self.column_at(site) if best and best[0].is_personal else None
        if best and meant and meant.is_personal and best[0].is_personal:
            is_overruled = meant.cue(site) >= BY_VERB > best[0].cue(site)
            # "Written by" somebody who only sings is about the composer all the same.
            return (meant, replace(best[1], type=meant.type)) if is_overruled else best
        return best

    def column_at(self, site: Site) -> ColumnProfile | None:
        """The column that a place speaks of, whatever stands in it. Names go before numbers."""
        best = max(self.columns.values(), key=lambda each: each.cue(site) - each.is_measure / 10)
        return best if best.cue(site) else None

    def merit(self, column: ColumnProfile, site: Site) -> float:
        cue, is_some = column.cue(site), site.node.has("det", "a", "any", "another")
        if column is self.key:
            is_in_place = site.role in ("theme", "agent", "of") and not is_some
            is_in_place &= not site.host or (site.edge == "of" and site.host in self.nouns)
            return (
                NAMED
                if site.role == "called" or self.nouns & site.kinds
                else (cue + _BY_PLACE * (1 if is_in_place else -1))
            )
        is_usual = column.is_personal or column.is_adjective or (column.is_measure and cue > 0)
        return cue + is_usual * _BY_PLACE / 2

    def _learn(self, name: str, column: Column) -> ColumnProfile:
        lexicon, concepts = self._language.lexicon, self._language.concepts
        profile = ColumnProfile(name, column.type, column.is_adjective)
        articles = self._language.orthography.articles
        parts = ("N", "ADJ") if column.type.kind == "yesno" else ("N",)
        profile.nouns = (
            self._last_words([name, *column.nouns, *column.type.nouns], *parts) - self.nouns
        )
        for phrase in column.words:
            words = [word for word in phrase.lower().split() if word not in articles]
            last, verbs = "".join(words[-1:]), self._heads(phrase, "V")
            profile.verbs.update(verbs)
            if lexicon.is_function_word(self._language.orthography.key(last)):
                (profile.after_verbs if verbs else profile.prepositions).update(lexicon.roles(last))
            else:
                profile.transitive.update(verbs)
        if "by" in profile.prepositions | profile.after_verbs:
            profile.questions.add("WHO")
        if profile.nouns.intersection(concepts.places) and not profile.is_measure:
            profile.questions.add("WHERE")
        usual: dict[str, Sequence[str]] = defaultdict(list)
        for measure in concepts.measures if profile.is_measure else ():
            if profile.nouns.intersection(measure["nouns"]) or column.type.kind in measure["types"]:
                usual.update(measure)
                break
        profile.nouns |= self._last_words(usual["nouns"], "N")
        profile.verbs |= self._last_words(usual["verbs"], "V")
        profile.questions.update(usual["questions"])
        profile.transitive.update(() if "WHEN" in profile.questions else usual["verbs"])
        for lower, higher in ((usual["less"], usual["more"]), (column.less, column.more)):
            profile.adjectives |= dict.fromkeys(self._last_words(lower, "ADJ"), False)
            profile.adjectives |= dict.fromkeys(self._last_words(higher, "ADJ"), True)
        return profile

    def _last_words(self, phrases: Iterable[str], *parts_of_speech: str) -> set[str]:
        return {head for phrase in phrases for head in self._heads(phrase, *parts_of_speech)[:1]}
