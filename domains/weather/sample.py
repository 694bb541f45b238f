"""Made-up weather for use offline: always the same for a city and a day."""

from datetime import datetime, timedelta
from math import cos, pi
from random import Random

from .conditions import Hour


def sample_hours(city: str, first: datetime, days: int) -> list[Hour]:
    hours = []
    for day in (first.replace(hour=0, minute=0) + timedelta(days=n) for n in range(days)):
        random = Random(f"{city} {day:%F}")
        mild, wind, humidity = random.randint(4, 22), random.randint(5, 35), random.randint(40, 90)
        code, rain = random.choice([(0, 0), (2, 10), (3, 20), (61, 70), (80, 60)])
        hours += [
            Hour(
                day.replace(hour=hour),
                mild + 4 * cos((hour - 15) * pi / 12),
                code,
                wind,
                humidity,
                rain,
            )
            for hour in range(24)
        ]
    return hours
