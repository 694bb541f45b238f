"""Features of how a clause lines up with an example: word for word, and value for value."""

from collections import defaultdict
from collections.abc import Iterator

from nlu.understanding.candidates.candidate import Alignment, Features
from nlu.understanding.clauses.survey import FRAGMENT, PEOPLE, Filler, Site, Survey, mention_at
from nlu.understanding.domain import Slot
from nlu.understanding.examples.profiles import (
    CORE_ROLES,
    NUMERAL_ROLES,
    Element,
    Pattern,
    TaskProfile,
)
from nlu.values.base import Found
from nlu.words.mentions import Source

_DEEDS = ("clause", "purpose", "content")
_VAGUE = ("IT", "SOME", "ONE", "THERE", "HERE", "HE", "WHAT", "HOW_MANY", "PLACE", "HEAD")


def alignments(profile: TaskProfile, survey: Survey) -> Iterator[tuple[Alignment, Features]]:
    """One for each example that shares a telling word with the clause."""
    if patterns := profile.patterns_for(survey):
        view = _View(profile, survey)
        yield from filter(None, (_Comparison(view, each).result() for each in patterns))


class _View:
    """What a task sees in a clause, whichever of its examples it is held against."""

    def __init__(self, profile: TaskProfile, survey: Survey) -> None:
        self.profile, self.survey, self.foreign = profile, survey, profile.foreign(survey)
        self.values: dict[Slot, list[tuple[Site, Found]]] = {
            each.slot: [
                (filler.site, found)
                for filler in survey.fillers
                if filler.site.is_negated or not each.holds_exclusions
                if (found := profile.fits_the_place_of(each.slot, filler))
            ]
            for each in profile.slots.values()
        }
        self.taken = {site for values in self.values.values() for site, _ in values}
        evident = [filler for filler in survey.fillers if filler.is_evident]
        self.has_value = any(filler.site in self.taken for filler in evident)
        self.has_unwanted_value = any(
            each.site.role != "time" and profile.vocabulary.isdisjoint(each.words())
            for each in survey.fillers
            if each.site not in self.taken and (each in evident or _is_a_plain_name(each))
        )
        # "My savings account" on its own is a value, and asks for no task by the word "account".
        nouns = {
            site.host
            for each in profile.slots.values()
            for site, found in self.values[each.slot]
            if found.is_evident and site.host in each.nouns
        }
        is_asking = survey.root.head == "KNOW" or survey.is_question
        self.heads = survey.heads if is_asking else survey.heads - nouns
        qualities = (site.node.head for site in survey.words if site.role == "quality")
        self.light_qualities = set(filter(profile.concepts.is_light, qualities))

    def in_place_of(self, element: Element) -> Site | None:
        # One parse hangs a prepositional phrase on the verb, and another on a noun.
        is_loose = element.slot and element.role not in (*CORE_ROLES, *NUMERAL_ROLES)
        governors = set() if is_loose else self.profile.kin(element.governor)
        is_a_word_wanted = "WANT" in governors and bool(element.slot or element.head.islower())
        governors = governors | {FRAGMENT} if is_a_word_wanted else governors
        return self.survey.occupant(governors, element.role)


class _Comparison:
    def __init__(self, view: _View, pattern: Pattern) -> None:
        self._view, self._pattern, self._survey = view, pattern, view.survey
        self._profile, self._kin = view.profile, view.profile.kin
        self._features: dict[str, float] = defaultdict(float)
        self._unknown: list[tuple[Slot, Site]] = []
        #: Phrases whose words do not count as foreign.
        self._excused: list[Site] = []

    def result(self) -> tuple[Alignment, Features] | None:
        pattern, survey, features = self._pattern, self._survey, self._features
        found = [word for word in pattern.words if self._has_word(word)]
        has_all = len(found) == len(pattern.words)
        if not (has_all if pattern.is_light else any(word.weight == 1 for word in found)):
            return None
        slots = [place.slot for place in pattern.slots if self._has_value(place) and place.slot]
        if pattern.is_light and pattern.slots and not slots and len(pattern.words) < 3:
            return None  # without its value, "is it {place}" is just "is it"
        verbs = (survey.root.head in self._kin(word.head) for word in pattern.words)
        says_enough = bool(slots) or not pattern.slots or len(pattern.words) > 1
        is_complete = has_all and says_enough and (survey.root.head == FRAGMENT or any(verbs))
        excused = {node for site in self._excused for node in site.node.walk()}
        foreign = [site.node for site in self._view.foreign if site.node not in excused]
        is_by_kin_alone = all(word.head not in self._view.heads for word in found)
        features |= {
            "example: share of its words": sum(w.weight for w in found) / pattern.weight,
            "example: all its words": has_all,
            "example: complete": is_complete,
            "example: complete, with nothing foreign": is_complete and not foreign,
            "example: is a topic word": pattern.example is None,
            "example: has only light words": pattern.is_light,
            "example: empty places": len(pattern.slots) - len(slots),
            "example: foreign words": min(len(foreign), 3),
            "example: foreign verb": survey.root in foreign,
            "example: a value that the task cannot take": self._view.has_unwanted_value,
            "example: a topic, and a value": pattern.is_question is None and self._view.has_value,
            "example: only kin, of unknown things": bool(excused) and is_by_kin_alone and not slots,
            "example: only words that any wish has": self._is_too_general(found),
            "example: said of something else": len(found) == 1 and self._is_of_another(found[0]),
            "example: another article": any(map(self._refers_otherwise, found)),
            "example: lacks its telling verb": self._lacks_a_telling_verb(found),
            "example: negated alike": pattern.is_negated and survey.is_negated and has_all,
            "example: negated, unlike the clause": pattern.is_negated and not survey.is_negated,
            "example: a statement for a request": survey.mood == "statement"
            and not pattern.is_statement,
            "example: beside the point": self._is_beside_the_point(),
        }
        if mood := self._other_mood(bool(slots)):
            features[f"example: {mood}"] = 1
        is_negated = pattern.is_negated and survey.is_negated
        return Alignment(pattern.example, is_complete, is_negated, slots, self._unknown), features

    def _has_word(self, word: Element) -> bool:
        view = self._view
        if word.head == "SOME" and (anything := view.in_place_of(word)):
            self._excused.append(anything)  # in an example, "something" stands for anything
            return True
        how = "same" if word.head in view.heads else "kin" if self._has_kin(word) else ""
        if word.role == "theme" and word.head in view.light_qualities:
            how = ""  # "I'm fine" is not about a fine
        if (not how or word.head in PEOPLE) and self._has_rival(word):
            self._features["example: another word in a word's place"] += 1
            return False
        self._features[f"example: {how or 'missing'} words"] += word.weight
        return bool(how)

    def _has_kin(self, word: Element) -> bool:
        """To want a thing is to order it, but no order."""
        survey, pattern = self._survey, self._pattern
        kin = self._view.heads & self._kin(word.head)
        if kin and word.role and word.reference:
            verbs = (site for site in survey.words if site.node.child("agent"))
            kin -= {survey.root.head, *(site.node.head for site in verbs)}
        elif kin and not word.role:  # "my schedule" is not also the verb of "add it to my schedule"
            kin -= {other.head for other in pattern.words if other.reference}
        # With nothing else to go by, wanting a thing is not asking about it.
        return bool(kin) and not (pattern.is_light and word.head == "KNOW")

    def _has_rival(self, word: Element) -> bool:
        """Something else stands in the word's place: "order a *taxi*" for "order a pizza"."""
        site = self._view.in_place_of(word) if word.role in CORE_ROLES else None
        if site is None or site.node.head in self._kin(word.head):
            return False
        is_particular = bool(self._pattern.is_question) and word.head in (*PEOPLE, *_VAGUE)
        return site in self._view.foreign or is_particular

    def _has_value(self, place: Element) -> bool:
        assert place.slot
        view, values, governors = (
            self._view,
            self._view.values[place.slot],
            self._kin(place.governor),
        )
        if any(
            s.role == place.role and (f.is_evident or s.governor in governors) for s, f in values
        ):
            self._features["example: values in place"] += 1
            return True
        if any(found.is_evident for _, found in values):
            is_counted = {site.role for site, _ in values} <= {e.role for e in self._pattern.slots}
            self._features["example: values elsewhere"] += not is_counted
            return True
        rival = view.in_place_of(place)
        is_stray = rival is not None and rival.node.value is not None and rival not in view.taken
        if rival and (is_stray or rival in view.foreign):
            # "Play Taylor Swift" is a search, though nothing will be found.
            is_searched = self._profile.table and place.governor == rival.governor != FRAGMENT
            is_essential = (place.role in CORE_ROLES and not is_searched) or self._pattern.is_light
            which = "main" if is_essential else "minor"
            self._features[f"example: something else in a {which} value's place"] += 1
            self._unknown.append((place.slot, rival))
            self._excused.append(rival)
        return False

    def _is_too_general(self, found: list[Element]) -> bool:
        """ "A hotel in Boston on Friday" has all that a car hire needs, except the car."""
        pattern, survey = self._pattern, self._survey
        if not all(word.head == "KNOW" or "WANT" in self._kin(word.head) for word in found):
            return False
        if pattern.example and not pattern.is_light and self._lacks_a_telling_verb(found):
            return True
        thing = survey.root.child("theme")
        is_foreign = any(site.node is thing and site.reference for site in self._view.foreign)
        kinds = (each for each in survey.fillers if thing and each.site.host == thing.head)
        has_a_value = any(each.is_evident for each in kinds)  # "a Hawaiian pie"
        return is_foreign and not has_a_value and not self._profile.table

    def _lacks_a_telling_verb(self, found: list[Element]) -> bool:
        """ "A taxi, please" is to book one rather than to cancel one."""
        verbs = (word.head for word in self._pattern.words if not word.role and word not in found)
        return any("WANT" not in self._kin(verb) for verb in verbs)

    def _refers_otherwise(self, word: Element) -> bool:
        """It has "a train" for the example's "the train", or the like."""
        if not word.reference or self._survey.is_question:
            return False
        nouns = (site for site in self._survey.words if site.node.head == word.head)
        return any(site.reference not in ("", word.reference) for site in nouns)

    def _is_of_another(self, word: Element) -> bool:
        """As in "the temperature of the oven", to a task that is about the weather."""
        foreign = {site.node for site in self._view.foreign}
        owners = (s for s in self._survey.sites() if s.edge == "of" and s.host in (word.head, ""))
        return not self._view.has_value and any(
            mention_at(site, Source.UNLISTED) or not foreign.isdisjoint(site.node.walk())
            for site in owners
            if site.node.has("det", "the")
        )

    def _is_beside_the_point(self) -> bool:
        """What used to be, what is so, and what other people do, asks for nothing."""
        survey, pattern, subject = self._survey, self._pattern, self._survey.root.child("agent")
        if survey.is_negated and pattern.is_past and not pattern.is_negated:
            return True  # "I haven't finished it" takes back no request
        if survey.mood == "whether" and not (self._profile.only_tells or self._profile.table):
            is_about_a_state = survey.root.head == "be" and survey.root.has("mod", "on", "off")
            is_done = survey.is_past and subject is not None and subject.head in PEOPLE
            return not pattern.is_question and (is_done or is_about_a_state)
        if survey.mood != "statement":
            return False
        # "I had eggs" is not "I bought eggs", though "I'll have eggs" is "I'll buy eggs".
        has_its_verb = any(word.head == survey.root.head for word in pattern.words)
        is_vague = self._profile.concepts.is_light(survey.root.head) and not has_its_verb
        is_bygone = survey.is_past and (is_vague or not pattern.is_past)
        return is_bygone or (pattern.is_question is not None and self._is_a_mere_remark())

    def _is_a_mere_remark(self) -> bool:
        """It is about others, or tells what one has, or shares only trifles with the example."""
        survey, pattern, foreign = self._survey, self._pattern, self._view.foreign
        subject = survey.root.child("agent")
        if subject and (subject.head == "HE" or any(site.node is subject for site in foreign)):
            return True
        if survey.root.head == "have" and pattern.is_question is False and not pattern.is_statement:
            is_a_need = survey.is_negated or any(s.role in _DEEDS for s in survey.words)
            if not (is_a_need or self._profile.table):  # "I have tickets"
                return True
        says_more = not pattern.slots and bool(foreign)  # "that is it" is not in every "it is"
        is_named = subject is not None and subject.head == "NAME"
        has_another_subject = is_named and all(each.role != "agent" for each in pattern.slots)
        return pattern.is_light and (says_more or has_another_subject)

    def _other_mood(self, has_value: bool) -> str:
        survey, pattern = self._survey, self._pattern
        if self._is_the_wrong_use():
            return "asked about, or done already"
        if pattern.is_question in (None, survey.is_question):
            return ""
        # "What about a pizza" and "the opening hours, please" are neither one kind nor the other.
        is_neutral = survey.root.head in ("WANT", "KNOW", FRAGMENT) or survey.asks_for_any
        is_neutral &= not pattern.is_light
        if is_neutral and not (has_value and (pattern.is_question or survey.root.head == "KNOW")):
            return "a neutral mood"
        if has_value and survey.mood == "whether":
            return "only checks a value"  # "is the light on?" switches nothing
        return "another mood, with a value" if has_value else "another mood"

    def _is_the_wrong_use(self) -> bool:
        """To ask about a thing is not to ask for it, nor is wanting to do it having done it."""
        survey, pattern, profile = self._survey, self._pattern, self._profile
        if pattern.is_past and pattern.is_statement and survey.mood == "request":
            return any(word.head == survey.root.head for word in pattern.words)
        if pattern.is_statement and survey.root.head == "KNOW" and not profile.only_tells:
            return not any(word.head == "KNOW" for word in pattern.words)
        is_about_a_name = survey.root.head == "KNOW" and survey.root.has("theme", "NAME")
        is_for_a_deed = pattern.is_question is False and not (profile.only_tells or profile.table)
        return is_about_a_name and is_for_a_deed


def _is_a_plain_name(filler: Filler) -> bool:
    """No table has it, but some task could take it."""
    mention = mention_at(filler.site, Source.UNLISTED)
    return bool(filler.readings and mention and mention.looks_like_a_name and not filler.site.host)
