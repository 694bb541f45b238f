"""Hourly weather, and how to sum some hours of it up."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime
from statistics import mean
from typing import Any

# WMO weather codes as Open-Meteo gives them: each description holds from its code upwards.
_SKIES = {
    0: "clear skies",
    1: "mostly clear skies",
    2: "some cloud",
    3: "overcast skies",
    45: "fog",
    51: "drizzle",
    56: "freezing drizzle",
    61: "rain",
    66: "freezing rain",
    71: "snow",
    80: "showers",
    85: "snow showers",
    95: "thunderstorms",
}
_FIRST_WET_CODE = 51


@dataclass(frozen=True)
class Hour:
    """In the place's own time, degrees Celsius, km/h and per cent."""

    time: datetime
    temperature: float
    code: int
    wind: float
    humidity: float
    rain: float | None


def summarise(hours: list[Hour], units: str) -> dict[str, Any]:
    is_metric = units == "metric"
    degrees = [round(h.temperature if is_metric else h.temperature * 1.8 + 32) for h in hours]
    low, high = min(degrees), max(degrees)
    wind = max(hour.wind for hour in hours)
    # One wet hour matters more to the listener than twenty dry ones.
    worst = max(hour.code for hour in hours)
    code = (
        worst if worst >= _FIRST_WET_CODE else Counter(h.code for h in hours).most_common(1)[0][0]
    )
    return {
        "sky": _SKIES[max(first for first in _SKIES if first <= code)],
        "temperature": f"{low} to {high} degrees"
        if low != high
        else f"{low} degree{'s' * (abs(low) != 1)}",
        "rain": round(max(hour.rain or 0 for hour in hours)) or None,
        "wind": f"{wind:.0f} km/h" if is_metric else f"{wind / 1.609344:.0f} mph",
        "humidity": round(mean(hour.humidity for hour in hours)),
    }
