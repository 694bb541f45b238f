"""The slots that a value could be for, and what is known of each such claim."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from nlu.understanding.candidates.candidate import Alignment
from nlu.understanding.clauses.clause import Clause, Parse
from nlu.understanding.clauses.survey import Filler, Site, mention_at
from nlu.understanding.context import Context
from nlu.understanding.examples.profiles import SlotProfile, TaskProfile
from nlu.understanding.examples.wordings import Detail, Wording
from nlu.values.base import Found
from nlu.words.mentions import Source


@dataclass(slots=True)
class Setting:
    """A clause as read for one task, and how things stand with that task."""

    profile: TaskProfile
    parse: Parse
    clause: Clause
    context: Context
    #: This clause asks for the task, or any clause does.
    is_request: bool
    is_requested: bool
    alignment: Alignment | None
    asked: Collection[str]
    held: Mapping[str, Any]

    #: Where the clause has the words of each of the task's details.
    details: Mapping[Detail, Mapping[range, Wording]]

    @property
    def is_to_the_point(self) -> bool:
        return self.is_request or (bool(self.details) and self.clause.asks)

    @property
    def is_open(self) -> bool:
        return self.context.open_task == self.profile.task.name

    @property
    def is_at_hand(self) -> bool:
        return self.is_requested or self.is_open

    @property
    def foreign(self) -> list[Site]:
        return self.profile.foreign(self.clause.survey)


@dataclass(slots=True)
class Claim:
    """That these words are a value of this slot."""

    slot: SlotProfile
    found: Found
    site: Site
    setting: Setting
    clause: Clause
    fit: int
    is_asked: bool
    is_held: bool
    is_negated: bool

    @property
    def neighbours(self) -> tuple[str, str]:
        """The words on either side of a name or a number, whatever the parse makes of them."""
        value, tokens = self.site.node.value, self.setting.parse.tokens
        numbers = (
            e for e in self.clause.edges if e.symbol == "Number" and str(e.meaning) == str(value)
        )
        span = mention_at(self.site) or (None if value is None else next(numbers, None))
        if span is None:
            return "", ""
        before, after = tokens[max(0, span.start - 1) : span.start], tokens[span.end : span.end + 1]
        return "".join(each.key for each in before), "".join(each.key for each in after)

    @property
    def looks_like_a_name(self) -> bool:
        mention = mention_at(self.site, Source.UNLISTED)
        return mention is not None and mention.looks_like_a_name

    @property
    def is_an_exclusion(self) -> bool:
        """As in "without nuts". Neither "not to Bonn" nor "not the Bonn train" rules Bonn out."""
        site = self.site
        is_in_place = not site.host and (site.role == "theme" or self.fit > 0)
        return self.slot.holds_exclusions and self.is_negated and is_in_place


def claims(filler: Filler, setting: Setting) -> Iterator[Claim]:
    """A value fits its type, and a slot for exclusions takes only what is ruled out."""
    site, clause, alignment = filler.site, setting.clause, setting.alignment
    # "Don't wake me at six", if that is an example, is a request about six o'clock.
    is_negated = site.is_negated and not (alignment and alignment.is_negated)
    is_negated |= clause.move == "WRONG" and site.role == "theme"  # "Paris is wrong"
    for slot, found in _readings(filler, setting.profile):
        name = slot.slot.name
        is_asked, is_held = name in setting.asked, name in setting.held
        claim = Claim(
            slot, found, site, setting, clause, slot.fit(site), is_asked, is_held, is_negated
        )
        is_barred = slot.holds_exclusions and not (claim.is_an_exclusion or is_asked)
        if not is_barred and not (clause.move and found.is_implied):
            yield claim


def _readings(filler: Filler, profile: TaskProfile) -> Iterator[tuple[SlotProfile, Found]]:
    if profile.table:  # in a search the table's words decide, as they do in a question
        choice = profile.table.column_of(filler)
        if choice and choice[0].name in profile.slots:
            yield profile.slots[choice[0].name], choice[1]
        return
    for slot in profile.slots_in_order:
        if found := profile.reading_for(slot, filler):
            yield profile.slots[slot.name], found
