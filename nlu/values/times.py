"""Dates and times: gathers what an utterance says of a moment, wherever it says it."""

from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from fractions import Fraction
from typing import Any

from nlu.meaning.graph import NUMBER, Node
from nlu.values.base import Found, Scene, ValueType
from nlu.values.clock import CLOCK_FACTS, PART_FACTS, resolve
from nlu.values.days import DAY_FACTS, Facts, exists, weekday_is_surprising
from nlu.values.periods import Period
from nlu.values.quantities import length_of

__all__ = ["MOMENT_FACTS", "OUT_OF_TIME", "Moment", "Period", "When"]

#: What a day that no calendar has is reported as, if it is too far off to be written down.
OUT_OF_TIME = "0000-00-00"
MOMENT_FACTS = (*sorted(DAY_FACTS | CLOCK_FACTS | PART_FACTS), "now", "anchored", "zone")
_WHICH_DAY = {*DAY_FACTS, "add_months", "add_seconds"}
_FROM_TODAY = {"days", "month", "weeks", "weekends", "months", "years", "now", "add_seconds"}
_HOLD_A_WEEKDAY = {"weeks", "weekends", "week", "weekend", "week_of", "weekend_of", "add_seconds"}
_DIAL = {"hour", "minute", "half"}
_BOUNDS = {"by", "before", "after", "until", "from", "to", "between"}
_CLOCK_ROLES = {"theme", "at", "around", "about", "for", *_BOUNDS}
_ENDS = {"to", "until", "through", "between"}


@dataclass(frozen=True)
class Moment:
    """The facts that the grammar gave, such as {"weekday": 4, "hour": 5}."""

    facts: dict[str, int] = field(default_factory=dict)
    #: The preposition that it came with.
    role: str = field(default="", compare=False)
    #: For a stretch of several days, the facts of the last.
    end: dict[str, int] | None = None
    #: For a bare number, the day of the month that it is in "March 10 to 12".
    as_day: int = field(default=0, compare=False)

    @property
    def is_a_stretch(self) -> bool:
        """Both its ends were named."""
        return self.end is not None or any(name.startswith("last_") for name in self.facts)


class When(ValueType):
    kind = "when"
    placeholders = ("moment", "name")
    comes_in_parts = True

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.heads = {"MOMENT", "ONE", NUMBER}

    def read(self, node: Node, role: str, scene: Scene) -> Found | None:
        if isinstance(node.value, Fraction):
            moment = _bare_number(node.value, role)
            return Found(self, (moment,), is_evident=role == "at") if moment else None
        if role == "per":  # "the price per night" is for no night in particular
            return None
        if node.head == "ONE":
            day = node.number("rank")
            if day is None or not 0 < day <= 31:
                return None
            is_evident = role in ("on", "for", "until", "through") and node.has("det", "the")
            return Found(self, (Moment({"day": int(day)}, role),), is_evident, roles=("rank",))
        facts = {
            name: int(number) for name in MOMENT_FACTS if (number := node.number(name)) is not None
        }
        if facts == {"days": 0, "anchored": 1}:  # "that day" changes nothing
            return None
        for name, sign in (("later", 1), ("earlier", -1)):
            if length := node.child(name):
                months, seconds = length_of(length)
                facts |= {"add_months": sign * int(months), "add_seconds": sign * int(seconds)}
        # The zone of the clock is often not known, so the hour stands as said and is confirmed.
        is_guess = "zone" in facts or weekday_is_surprising(facts, scene.now.date())
        roles = (*MOMENT_FACTS, "later", "earlier")
        return Found(self, (Moment(facts, role),), is_guess=is_guess, roles=roles)

    def complete(self, earlier: Found, later: Found) -> Found | None:
        first, second = earlier.values[0].facts, later.values[0].facts
        if "now" in first:
            return later
        if "now" in second:
            return earlier
        parts = earlier.values[0], later.values[0]
        whole = _stretch(*parts) or _join(*parts)
        return Found(self, (whole,), is_guess=earlier.is_guess or later.is_guess)

    def are_rivals(self, one: Found, other: Found) -> bool:
        return all("hour" in each.values[0].facts for each in (one, other))

    def describes(self, value: Moment, held: Any) -> bool:
        period = Period.parse(held)
        if period is None:
            return False
        start = period.start
        known = {"hour": start.hour % 12 or 12, "weekday": start.weekday(), "day": start.day}
        shared = known.keys() & value.facts.keys()
        return bool(shared) and all(known[name] == value.facts[name] for name in shared)

    def settle(self, value: Moment, old: Any, scene: Scene) -> str:
        facts, now = value.facts, scene.now
        try:
            period = resolve(facts, Period.parse(old), now)
            return str(_extend(period, value.end, now) if value.end else period)
        except (ValueError, OverflowError):
            if "day" in facts and facts.get("year", 0) <= 9999:
                year, month = facts.get("year", now.year), facts.get("month", now.month)
                if "hour" not in facts or not exists(year, month, facts["day"]):
                    return f"{year:04}-{month:02}-{facts['day']:02}"
            return OUT_OF_TIME

    def settle_after(self, value: Moment, old: Any, earlier: Any, scene: Scene) -> str:
        """After April 3rd, "the 5th", "Monday" and "two days later" all count from there."""
        start = Period.parse(earlier)
        if start and not start.has_time and value.role in _ENDS and value.as_day > start.start.day:
            value = Moment({"day": value.as_day})
        facts = value.facts
        if start and facts.get("anchored") and old is None:
            return self.settle(value, earlier, scene)
        if start and facts.keys().isdisjoint(_FROM_TODAY):
            scene = replace(scene, now=start.start)
        return self.settle(value, old, scene)

    def lend(self, later: Found, earlier: Found) -> Found:
        """In "from the 10th to the 12th of April", both days are in April."""
        first, second = earlier.values[0], later.values[0]
        return replace(earlier, values=(replace(first, facts=_borrow(first.facts, second.facts)),))


def _borrow(first: dict[str, int], second: dict[str, int]) -> dict[str, int]:
    if first.keys() & DAY_FACTS != {"day"} or first["day"] > second.get("day", 0):
        return first
    return first | {name: second[name] for name in ("month", "year") if name in second}


def _stretch(earlier: Moment, later: Moment) -> Moment | None:
    """The time from one to the other, if they are its two ends."""
    first, second = earlier.facts, later.facts
    if later.role not in _ENDS or earlier.end:
        return None
    if "hour" not in first and first.get("day", 31) < later.as_day:
        return Moment(first, end={"day": later.as_day})
    if "hour" not in second and 0 < earlier.as_day < second.get("day", 0):
        return Moment(_borrow({"day": earlier.as_day}, second), end=second)
    if later.role == "to":  # "move it from Monday to Friday" means Friday
        return None
    if first.keys() & DAY_FACTS and second.keys() & DAY_FACTS:
        return Moment(_borrow(first, second), end=second)
    if "hour" in first and "hour" in second:
        shared = {name: second[name] for name in second.keys() - CLOCK_FACTS}
        return Moment(shared | first | {f"last_{n}": second[n] for n in second.keys() & _DIAL})
    return None


def _join(earlier: Moment, later: Moment) -> Moment:
    """Of what is said twice, the later stands."""
    first, second = earlier.facts, later.facts
    if _narrows(second, first) or _narrows(first, second):
        facts = first | second
        if "add_seconds" in facts and "weekday" in facts:
            facts["on_weekday"] = facts.pop("weekday")
        return Moment(facts)
    facts, end = dict(first), earlier.end
    for group in (_WHICH_DAY, CLOCK_FACTS, PART_FACTS):
        if first.keys() & group and second.keys() & group:
            facts = {name: value for name, value in facts.items() if name not in group}
            end = None
    return Moment(facts | second, later.role, end or later.end)


def _narrows(part: Facts, whole: Facts) -> bool:
    """As "on Friday" does "next week", and "on the 5th" does "in March"."""
    named, around = part.keys() & _WHICH_DAY, whole.keys() & _WHICH_DAY
    if named == {"weekday"}:
        return "weekday" not in around and bool(around & _HOLD_A_WEEKDAY)
    if named == {"day"}:
        return "day" not in around and bool(around & {"month", "months"})
    return around == {"years"} and "month" in named and not named & {"year", "years"}


def _extend(start: Period, end: Facts, now: datetime) -> Period:
    """The end counts from the start, unless it is something like "tomorrow"."""
    last = resolve(end, None, now if end.keys() & (_FROM_TODAY - {"month"}) else start.start)
    finish, has_time = last.end or last.start, start.has_time or last.has_time
    if has_time and not last.has_time:
        finish += timedelta(days=1)
    return Period(start.start, finish, has_time) if finish > start.start else start


def _bare_number(number: Fraction, role: str) -> Moment | None:
    day = int(number) if number.denominator == 1 and 0 < number <= 31 else 0
    if role in _CLOCK_ROLES and (clock := _as_clock(number)):
        return Moment(clock, role, as_day=day)
    return Moment({"day": day}, role, as_day=day) if day and role in _ENDS else None


def _as_clock(number: Fraction) -> dict[str, int] | None:
    """7, 7.30 and 730 can all be times of day."""
    hour, minute = divmod(number if number > 100 else number * 100, 100)
    if not (0 < hour <= 24 and minute < 60 and minute.denominator == 1):
        return None
    return {"hour": int(hour), "minute": int(minute)} if minute else {"hour": int(hour)}
