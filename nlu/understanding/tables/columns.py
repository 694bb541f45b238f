"""The words that speak of a table, and which of its columns a value is meant for."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from nlu.language import Language
from nlu.meaning.graph import Node
from nlu.queries.conditions import ROW
from nlu.understanding.clauses.clause import Site
from nlu.understanding.domain import Column, Table
from nlu.values.base import Found

#: Gives the heads of a phrase, its last word first, and learns them in these parts of speech.
Heads = Callable[..., list[str]]

# How strongly a value's place speaks for a column.
NAMED, BY_VERB, BY_PREPOSITION, _BY_PART_OF_A_PHRASE, _BY_PLACE = 5.0, 3.0, 2.0, 1.5, 1.0
_MEASURES = ("number", "money", "duration", "ordinal", "when")
_TIME_ROLES = {"before", "after", "since", "until", "during", "between", "in", "from", "to", "time"}
_BY_WHOM = ("agent", "by")


class ColumnProfile:
    def __init__(self, name: str, column: Column) -> None:
        self.name, self.type, self.is_adjective = name, column.type, column.is_adjective
        self.is_measure = column.type.kind in _MEASURES
        #: Like an address, it can only be asked for.
        self.is_text = column.type.kind in ("text", "code")
        #: The transitive verbs are those whose object is its value: "serves *tea*".
        self.nouns, self.verbs, self.transitive = set[str](), set[str](), set[str]()
        #: Those that speak of it on their own, and those that do after one of its verbs.
        self.prepositions, self.after_verbs = set[str](), set[str]()
        #: For each adjective, whether it means a high value.
        self.adjectives: dict[str, bool] = {}
        #: The question words that ask for it, such as WHEN.
        self.questions: set[str] = set()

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
        self.nouns = set[str]().union(*map(concepts.kin, self._last_words(table.nouns, "N")))
        self.columns = {name: self._learn(name, each) for name, each in table.columns.items()}
        self.key = self.columns[table.key]
        self.has_measures = any(each.is_measure for each in self.columns.values())
        self.has_adjectives = any(each.adjectives for each in self.columns.values())
        self.has_only_names = all(c.type.kind in ("listed", "text") for c in self.columns.values())
        #: Rows of one name in several places are one thing.
        self.sort = table.key if table.location else ROW
        for name, column in self.columns.items() if table.location else ():
            (column.questions.add if name == table.location else column.questions.discard)("WHERE")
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
        if site.head not in self.vocabulary:
            return None
        for (noun, *others), column in self._compounds:
            if site.head == noun and (site.kinds | site.marks).issuperset(others):
                return column
            if site.host == noun and site.head in (noun, *others) and site.edge != "of":
                return None
        return self._by_noun.get(site.head) or self.column_of_kinds(site.node)

    def column_of(self, site: Site) -> tuple[ColumnProfile, Found] | None:
        """The column that a value's place speaks for most, among those that can hold it."""
        if self not in site.notes:
            site.notes[self] = self._choose_column(site) if site.readings else None
        choice: tuple[ColumnProfile, Found] | None = site.notes[self]
        return choice

    def _choose_column(self, site: Site) -> tuple[ColumnProfile, Found] | None:
        readings = [found for found in site.readings if not found.is_implied]
        choices = [(c, f) for c in self.columns.values() for f in readings if f.type is c.type]
        best = max(choices, key=lambda pair: self._merit(pair[0], site), default=None)
        meant = self.column_at(site) if best and best[0].is_personal else None
        if best and meant and meant.is_personal and meant.cue(site) >= BY_VERB > best[0].cue(site):
            # "Written by" somebody who only sings is about the composer all the same.
            return meant, replace(best[1], type=meant.type)
        return best

    def is_a_name(self, site: Site) -> bool:
        """Of a row."""
        return (choice := self.column_of(site)) is not None and choice[0] is self.key

    def column_at(self, site: Site) -> ColumnProfile | None:
        """The column that a place speaks of, whatever stands in it. Names go before numbers."""
        best = max(self.columns.values(), key=lambda each: each.cue(site) - each.is_measure / 10)
        return best if best.cue(site) else None

    def _merit(self, column: ColumnProfile, site: Site) -> float:
        cue, is_some = column.cue(site), site.node.has("det", "a", "any", "another")
        if column is self.key:
            is_in_place = site.role in ("theme", "agent", "of") and not is_some
            is_in_place &= not site.host or (site.edge == "of" and site.host in self.nouns)
            is_named = site.role == "called" or self.nouns & site.kinds
            return NAMED if is_named else cue + _BY_PLACE * (1 if is_in_place else -1)
        is_usual = column.is_personal or column.is_adjective or (column.is_measure and cue > 0)
        return cue + is_usual * _BY_PLACE / 2

    def _learn(self, name: str, column: Column) -> ColumnProfile:
        lexicon, concepts = self._language.lexicon, self._language.concepts
        profile = ColumnProfile(name, column)
        articles = self._language.orthography.articles
        parts = ("N", "ADJ") if column.type.kind == "yesno" else ("N",)
        nouns = [name, *column.nouns, *column.type.nouns]
        profile.nouns = self._last_words(nouns, *parts) - self.nouns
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
