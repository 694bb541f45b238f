"""Dates and times: what was said of a moment, set against the clock.

The value is ISO 8601: a day, a day and a time, or two of either with a slash between them.
"""

import calendar
from dataclasses import dataclass, field, replace
from datetime import date, datetime, time, timedelta
from fractions import Fraction
from typing import Any

from nlu.meaning.graph import NUMBER, Node
from nlu.values.base import Found, Scene, ValueType
from nlu.values.quantities import length_of

#: What a day that no calendar has is reported as, if it is too far off to be written down.
OUT_OF_TIME = "0000-00-00"
_DAY_FACTS = {"days", "weekday", "day", "month", "year", "weeks", "weekends", "months", "years"}
MOMENT_FACTS = (*_DAY_FACTS, "hour", "minute", "half", "exact", "from", "until", "now", "anchored")
_FROM_TODAY = {"days", "month", "weeks", "weekends", "months", "years", "now", "add_seconds"}
_BOUNDS = {"by", "before", "after", "until", "from", "to"}
_CLOCK_ROLES = {"theme", "at", "around", "about", "for", *_BOUNDS}
#: The night lasts until morning, but "7:30 tonight" is before midnight.
_LATE_EVENING = 23


@dataclass(frozen=True)
class Moment:
    """The facts that the grammar gave, such as {"weekday": 4, "hour": 5}."""

    facts: dict[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Period:
    """A parsed value. Without a time of day, `start` and `end` are the first and the last day."""

    start: datetime
    end: datetime | None
    has_time: bool

    @classmethod
    def parse(cls, value: Any) -> "Period | None":
        try:
            start, *end = map(datetime.fromisoformat, str(value).split("/"))
        except ValueError:
            return None
        return cls(start, end[0] if end else None, "T" in value)

    def is_over(self, now: datetime) -> bool:
        last, now = self.end or self.start, now.replace(tzinfo=None, second=0, microsecond=0)
        return last < now if self.has_time else last.date() < now.date()

    def __str__(self) -> str:
        ends = (self.start, self.end) if self.end else (self.start,)
        return "/".join(
            end.isoformat(timespec="minutes")[: 16 if self.has_time else 10] for end in ends
        )


class When(ValueType):
    kind = "when"
    placeholders = ("moment", "name")
    comes_in_parts = True

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.heads = {"MOMENT", "ONE", NUMBER}

    def read(self, node: Node, role: str, scene: Scene) -> Found | None:
        if isinstance(node.value, Fraction):
            clock = _as_clock(node.value) if role in _CLOCK_ROLES else None
            return Found(self, (Moment(clock),), is_evident=role == "at") if clock else None
        if node.head == "ONE":
            day = node.number("rank")
            if day is None or not 0 < day <= 31:
                return None
            is_evident = role in ("on", "for") and node.has("det", "the")
            return Found(self, (Moment({"day": int(day)}),), is_evident, roles=("rank",))
        facts = {
            name: int(number) for name in MOMENT_FACTS if (number := node.number(name)) is not None
        }
        if facts == {"days": 0, "anchored": 1}:  # "that day" changes nothing
            return None
        for name, sign in (("later", 1), ("earlier", -1)):
            if length := node.child(name):
                months, seconds = length_of(length)
                facts |= {"add_months": sign * int(months), "add_seconds": sign * int(seconds)}
        is_guess = _weekday_is_wrong(facts, scene.now.date())
        roles = (*MOMENT_FACTS, "later", "earlier")
        return Found(self, (Moment(facts),), is_guess=is_guess, roles=roles)

    def complete(self, earlier: Found, later: Found) -> Found | None:
        first, second = earlier.values[0].facts, later.values[0].facts
        if "now" in first:
            return later
        if "now" in second:
            return earlier
        facts = dict(first)
        for group in (_DAY_FACTS, {"hour", "minute", "half", "exact"}, {"from", "until"}):
            if first.keys() & second.keys() & group:  # said twice, so the later one stands
                facts = {name: value for name, value in facts.items() if name not in group}
        return Found(self, (Moment(facts | second),), is_guess=earlier.is_guess or later.is_guess)

    def describes(self, value: Moment, held: Any) -> bool:
        period = Period.parse(held)
        if period is None:
            return False
        start = period.start
        known = {"hour": start.hour % 12 or 12, "weekday": start.weekday(), "day": start.day}
        shared = known.keys() & value.facts.keys()
        return bool(shared) and all(known[name] == value.facts[name] for name in shared)

    def settle(self, value: Moment, old: Any, scene: Scene) -> str:
        facts, now = value.facts, scene.now.replace(tzinfo=None, second=0, microsecond=0)
        try:
            return str(_resolve(facts, Period.parse(old), scene.now, now))
        except (ValueError, OverflowError):
            if "day" in facts and facts.get("year", 0) <= 9999:
                year, month = facts.get("year", now.year), facts.get("month", now.month)
                if "hour" not in facts or not _exists(year, month, facts["day"]):
                    return f"{year:04}-{month:02}-{facts['day']:02}"
            return OUT_OF_TIME

    def settle_after(self, value: Moment, old: Any, earlier: Any, scene: Scene) -> str:
        """After April 3rd, "the 5th", "Monday" and "two days later" all count from there."""
        facts, start = value.facts, Period.parse(earlier)
        if start and facts.get("anchored") and old is None:
            return self.settle(value, earlier, scene)
        if start and facts.keys().isdisjoint(_FROM_TODAY):
            scene = replace(scene, now=start.start)
        return self.settle(value, old, scene)

    def lend(self, later: Found, earlier: Found) -> Found:
        """In "from the 10th to the 12th of April", both days are in April."""
        first, second = earlier.values[0].facts, later.values[0].facts
        if first.keys() & _DAY_FACTS != {"day"} or first["day"] > second.get("day", 0):
            return earlier
        shared = {name: second[name] for name in ("month", "year") if name in second}
        return replace(earlier, values=(Moment(first | shared),))


def _as_clock(number: Fraction) -> dict[str, int] | None:
    """7, 7.30 and 730 can all be times of day."""
    hour, minute = divmod(number if number > 100 else number * 100, 100)
    if not (0 < hour <= 24 and minute < 60 and minute.denominator == 1):
        return None
    return {"hour": int(hour), "minute": int(minute)} if minute else {"hour": int(hour)}


def _on_the_dial(moment: datetime) -> dict[str, int]:
    """Its time, without saying which half of the day."""
    return {"hour": moment.hour % 12 or 12, "minute": moment.minute}


def _weekday_is_wrong(facts: dict[str, int], today: date) -> bool:
    if "weekday" not in facts or "day" not in facts:
        return False
    try:
        return _day_of_month(facts, today).weekday() != facts["weekday"]
    except (ValueError, OverflowError):
        return False  # it will be refused as no date at all


def _resolve(facts: dict[str, int], old: Period | None, zoned: datetime, now: datetime) -> Period:
    if "now" in facts:
        return Period(now, None, True)
    if facts.get("add_seconds", 0) % 86_400 and not facts.keys() & _DAY_FACTS:
        step = timedelta(seconds=facts["add_seconds"])
        if facts.get("anchored") and old and old.has_time:
            return Period(old.start + step, None, True)
        if zoned.tzinfo:  # an hour from now is sixty minutes, also when the clocks change
            later = datetime.fromtimestamp(zoned.timestamp() + step.total_seconds(), zoned.tzinfo)
            return Period(later.replace(tzinfo=None, second=0, microsecond=0), None, True)
        return Period(now + step, None, True)

    if old and old.has_time and "hour" not in facts and facts.keys() & {"minute", "half"}:
        facts = _on_the_dial(old.start) | facts
    names_day = bool(facts.keys() & _DAY_FACTS) or "add_seconds" in facts
    anchor = old.start.date() if old and (facts.get("anchored") or not names_day) else now.date()
    if old and facts.keys() & _DAY_FACTS == {"day"}:  # "no, the 11th" stays in its month
        anchor = max(anchor, old.start.date().replace(day=1))
    first, last = _days(facts, anchor)
    midnight = datetime.combine(first, time())
    if "hour" in facts:
        start, end = midnight + _time_of_day(facts, old, first == now.date(), now), None
    elif "from" in facts:
        if old and old.has_time and not old.end and not names_day:  # "no, in the evening"
            moved = _time_of_day(facts | _on_the_dial(old.start), None, False, now)
            if facts["from"] <= moved / timedelta(hours=1) < facts["until"]:
                return Period(midnight + moved, None, True)
        start, end = (midnight + timedelta(hours=facts[name]) for name in ("from", "until"))
    elif old and old.has_time and not last:  # only the day is corrected
        shift = first - old.start.date()
        return Period(old.start + shift, old.end and old.end + shift, True)
    else:
        return Period(midnight, datetime.combine(last, time()) if last else None, False)
    if not names_day and first == now.date() and (end or start) < now:
        start, end = start + timedelta(days=1), end and end + timedelta(days=1)
    return Period(start, end, True)


def _days(facts: dict[str, int], today: date) -> tuple[date, date | None]:
    """The first day, and the last if there are several. What is left open lies ahead."""
    if "add_seconds" in facts:
        rest = {name: value for name, value in facts.items() if not name.startswith("add_")}
        base, _ = _days(rest, today)
        return _add_months(base, facts["add_months"]) + timedelta(
            seconds=facts["add_seconds"]
        ), None
    monday = today - timedelta(days=today.weekday())
    if "day" in facts:
        return _day_of_month(facts, today), None
    if "weekday" in facts:
        if facts.get("weeks"):
            return monday + timedelta(weeks=facts["weeks"], days=facts["weekday"]), None
        return today + timedelta(days=(facts["weekday"] - today.weekday()) % 7), None
    if "weeks" in facts or "weekends" in facts:
        monday += timedelta(weeks=facts.get("weeks", facts.get("weekends", 0)))
        first, last = monday + timedelta(days=5 * ("weekends" in facts)), monday + timedelta(days=6)
    elif "month" in facts or "months" in facts:
        ahead = facts["months"] if "months" in facts else (facts["month"] - today.month) % 12
        first = _add_months(today.replace(day=1), ahead)
        last = _add_months(first, 1) - timedelta(days=1)
    elif "years" in facts:
        year = today.year + facts["years"]
        first, last = date(year, 1, 1), date(year, 12, 31)
    else:
        return today + timedelta(days=facts.get("days", 0)), None
    first = max(first, today) if last >= today else first
    return first, last if last != first else None


def _day_of_month(facts: dict[str, int], today: date) -> date:
    day = facts["day"]
    if "months" in facts:
        return _add_months(today.replace(day=1), facts["months"]).replace(day=day)
    if "year" in facts:
        year = facts["year"]
        if year < 100:  # the nearest year that ends so
            year = today.year - 50 + (year - today.year + 50) % 100
        return date(year, facts["month"], day)
    if "month" in facts:
        ahead = [(today.year + years, facts["month"]) for years in range(9)]  # to a leap year
    else:
        ahead = [divmod(today.year * 12 + today.month - 1 + months, 12) for months in range(3)]
        ahead = [(year, month + 1) for year, month in ahead]
    for year, month in ahead:
        if _exists(year, month, day) and date(year, month, day) >= today:
            return date(year, month, day)
    raise ValueError("no such day")


def _time_of_day(
    facts: dict[str, int], old: Period | None, is_today: bool, now: datetime
) -> timedelta:
    hour, minute = facts["hour"], facts.get("minute", 0)
    if not (0 <= hour <= 24 and -60 < minute < 60):
        raise ValueError("no such time")
    if hour > 12 or hour == 0 or ("exact" in facts and "half" not in facts):
        return timedelta(hours=hour, minutes=minute)
    early, late = (timedelta(hours=hour % 12 + half, minutes=minute) for half in (0, 12))
    if "half" in facts:
        return late if facts["half"] else early
    if "from" in facts:
        middle = timedelta(hours=min((facts["from"] + facts["until"]) / 2, _LATE_EVENING))
        return min(early, late, early + timedelta(days=1), key=lambda each: abs(each - middle))
    if old and old.has_time:
        before = old.start - datetime.combine(old.start, time())
        middle = before + (old.end - old.start) / 2 if old.end else before
        return min(early, late, key=lambda each: abs(each - middle))
    elapsed = now - datetime.combine(now, time())
    if is_today and early < elapsed <= late:
        return late
    return late if hour % 12 < 6 else early  # few appointments are for the small hours


def _add_months(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    if not 1 <= year <= 9999:
        raise OverflowError("beyond the calendar")
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def _exists(year: int, month: int, day: int) -> bool:
    return (
        1 <= year <= 9999 and 1 <= month <= 12 and 1 <= day <= calendar.monthrange(year, month)[1]
    )
