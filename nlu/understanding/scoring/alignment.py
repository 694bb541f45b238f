"""Features of how a clause lines up with an example: word for word, and value for value."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from nlu.similarity.vectors import load_vectors
from nlu.understanding.candidates.candidate import Alignment, Features
from nlu.understanding.clauses.clause import CORE_ROLES, FRAGMENT, PEOPLE, Clause, Site
from nlu.understanding.examples.profiles import Pattern, SlotProfile, TaskProfile
from nlu.understanding.scoring.model import prefixed

_VAGUE = ("IT", "SOME", "ONE", "THERE", "HERE", "HE", "WHAT", "HOW_MANY", "PLACE", "HEAD")


def alignments(task: TaskProfile, clause: Clause) -> Iterator[tuple[Alignment, Features]]:
    """One for each example that shares a telling word with the clause."""
    if patterns := task.patterns_for(clause.heads):
        yield from filter(None, map(_Aligner(task, clause).align, patterns))


class _Aligner:
    def __init__(self, task: TaskProfile, clause: Clause) -> None:
        self._task, self._clause, self._foreign = task, clause, task.foreign(clause)
        #: For each slot its possible values, and whether each is evident.
        self._values: dict[SlotProfile, dict[Site, bool]] = {
            slot: {
                site: found.is_evident
                for site in clause.fillers
                if site.is_negated or not slot.holds_exclusions
                if (found := task.in_the_place_of(slot, site))
            }
            for slot in task.slots.values()
        }
        self._taken = {site for values in self._values.values() for site in values}
        # "My savings account" on its own is a value, and asks for no task by the word "account".
        pairs = ((slot, s) for slot, own in self._values.items() for s in own if own[s])
        nouns = {site.host for slot, site in pairs if site.host in slot.nouns}
        self._heads = clause.heads if clause.asks else clause.heads - nouns
        self._has_unwanted_value = any(map(self._is_unwanted, clause.fillers))

    def align(self, pattern: Pattern) -> tuple[Alignment, Features] | None:
        clause, said, kin = self._clause, pattern.clause, self._task.kin
        self._pattern, self._counts = pattern, defaultdict[str, float](float)
        #: Phrases whose words do not count as foreign, and the slots in whose place they stand.
        self._excused, self._unknown = list[Site](), list[tuple[SlotProfile, Site]]()
        found = {word: weight for word, weight in pattern.words.items() if self._has_word(word)}
        missing = pattern.words.keys() - found.keys()
        has_all = not missing
        if not (has_all if pattern.is_light else 1 in found.values()):
            return None
        slots = [slot for slot, place in pattern.slots if self._has_value(slot, place)]
        if pattern.is_light and pattern.slots and not slots and len(pattern.words) < 3:
            return None  # without its value, "is it {place}" is just "is it"
        has_verb = clause.root.head in {FRAGMENT}.union(*(kin(word.head) for word in found))
        is_complete = has_all and has_verb and (bool(slots) or not pattern.slots or len(found) > 1)
        excused = {node for site in self._excused for node in site.node.walk()}
        foreign = [site for site in self._foreign if site.node not in excused]
        # "A taxi, please" is to book one rather than to cancel one.
        lacks_verb = any("WANT" not in kin(w.head) for w in missing if not w.role)
        # "A hotel in Boston on Friday" has all that a car hire needs, except the car.
        is_general = all(word.head == "KNOW" or "WANT" in kin(word.head) for word in found)
        things = (site for site in foreign if site.role == "theme" and not site.kinds)
        is_general &= lacks_verb or any(site.reference for site in things)
        nouns = () if clause.is_question else product(found, clause.words)
        is_negated = said.is_negated and clause.is_negated
        cues = self._counts | {
            "share of its words": sum(found.values()) / sum(pattern.words.values()),
            "all its words": has_all,
            "complete, with nothing foreign": is_complete and not foreign,
            "is a topic word": pattern.example is None,
            "has only light words": pattern.is_light,
            "foreign verb": any(site.node is clause.root for site in foreign),
            "a value that the task cannot take": self._has_unwanted_value,
            "lacks its telling verb": lacks_verb,
            "only words that any wish has": is_general and not self._task.table,
            "another article": any(_refer_otherwise(*pair) for pair in nouns),
            "negated alike": is_negated and has_all,
            "negated, unlike the clause": said.is_negated and not clause.is_negated,
            "done already, unlike the clause": said.is_past and clause.mood == "request",
        }
        if pattern.example and said.kind != clause.kind:
            cues[f"a {said.kind} for a {clause.kind}"] = 1
        is_neutral = "asks for any" in clause.cues or (clause.is_bare and not pattern.is_light)
        if pattern.is_question not in (None, clause.is_question) and not is_neutral:
            cues["another mood, with a value" if slots else "another mood"] = 1
        alignment = Alignment(pattern, is_complete, is_negated, slots, self._unknown)
        return alignment, prefixed("example", cues)

    def _is_unwanted(self, site: Site) -> bool:
        """Some task could take it, but this one neither does nor knows its words."""
        is_a_name = site.readings and site.looks_like_a_name and not site.host
        if site in self._taken or site.role == "time" or not (site.is_evident or is_a_name):
            return False
        units = (each.head for each in site.node.children("unit"))
        return self._task.vocabulary.isdisjoint([*site.names, *units])

    def _in_the_place_of(self, own: Site, *, is_a_value: bool = False) -> Site | None:
        governors = self._task.kin(own.governor)
        if "WANT" in governors and (is_a_value or own.head.islower()):
            governors = governors | {FRAGMENT}
        # One parse hangs a prepositional phrase on the verb, and another on a noun.
        is_loose = is_a_value and own.is_after_a_preposition
        placed = (site for site in self._clause.sites if site.role == own.role and not site.host)
        return next((site for site in placed if is_loose or site.governor in governors), None)

    def _has_word(self, word: Site) -> bool:
        if word.head == "SOME" and (anything := self._in_the_place_of(word)):
            self._excused.append(anything)  # in an example, "something" stands for anything
            return True
        how = "same" if word.head in self._heads else "kin" if self._has_kin(word) else ""
        is_a_quality = self._clause.root.has("quality", word.head)
        if is_a_quality and word.role == "theme" and self._task.concepts.is_light(word.head):
            how = ""  # "I'm fine" is not about a fine
        if word.role in CORE_ROLES and (not how or word.head in PEOPLE):
            rival = self._in_the_place_of(word)  # "order a *taxi*" for "order a pizza"
            is_particular = self._pattern.is_question and word.head in (*PEOPLE, *_VAGUE)
            is_other = is_particular or rival in self._foreign
            if rival and is_other and rival.head not in self._task.kin(word.head):
                one, other = map(load_vectors().direction, (word.head, rival.head))
                self._counts["another word in a word's place"] += 1
                self._counts["a like word in a word's place"] += float(one @ other)
                return False
        self._counts[f"{how or 'missing'} words"] += self._pattern.words[word]
        return bool(how)

    def _has_kin(self, word: Site) -> bool:
        """To want a thing is to order it, but no order."""
        kin = self._heads & self._task.kin(word.head)
        if kin and word.role and word.reference:
            kin -= {s.head for s in self._clause.words if not s.role or s.node.child("agent")}
        elif kin and not word.role:  # "my schedule" is not also the verb of "add it to my schedule"
            kin -= {other.head for other in self._pattern.words if other.reference}
        # With nothing else to go by, wanting a thing is not asking about it.
        return bool(kin) and not (self._pattern.is_light and word.head == "KNOW")

    def _has_value(self, slot: SlotProfile, place: Site) -> bool:
        values, governors = self._values[slot], self._task.kin(place.governor)
        if any(s.role == place.role and (values[s] or s.governor in governors) for s in values):
            return True
        if any(values.values()):
            roles = {each.role for _, each in self._pattern.slots}
            self._counts["values elsewhere"] += any(site.role not in roles for site in values)
            return True
        rival = self._in_the_place_of(place, is_a_value=True)
        is_stray = rival and rival.node.value is not None and rival not in self._taken
        if rival and (is_stray or rival in self._foreign):
            # "Play Taylor Swift" is a search, though nothing will be found.
            is_searched = self._task.table and place.governor == rival.governor != FRAGMENT
            is_main = (place.role in CORE_ROLES and not is_searched) or self._pattern.is_light
            self._counts[f"something else in a {'main' if is_main else 'minor'} value's place"] += 1
            self._unknown.append((slot, rival))
            self._excused.append(rival)
        return False


def _refer_otherwise(one: Site, other: Site) -> bool:
    """As "a train" and "the train" do."""
    return one.head == other.head and len({one.reference, other.reference, ""}) == 3
