"""A client for Open-Meteo's geocoding and forecast interfaces (https://open-meteo.com/en/docs)."""

import json
from datetime import datetime, timedelta
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen

from nlu.words.orthography import fold

from .conditions import Hour

TIMEOUT = 4.0  # for each of two requests, so that both fit into the action's ten seconds
_MOST_BYTES = 2_000_000
_VARIABLES = (
    "temperature_2m",
    "weather_code",
    "wind_speed_10m",
    "relative_humidity_2m",
    "precipitation_probability",
)


class ServiceError(Exception):
    """The service is down or slow, refused the request, or answered with something else."""


def find_place(url: str, city: str) -> tuple[float, float] | None:
    """The coordinates of the largest place of that name. "Paris, Texas" narrows it down."""
    name, _, region = city.partition(", ")
    answer = _get(url, name=name, count=100, language="en", format="json")
    try:
        places = answer.get("results") or []  # with no match, the key is missing
        if region:
            places = [place for place in places if _lies_in(place, region)]
        if not places:
            return None
        # The search is fuzzy, so "Bern" also finds Bernau. An exact name goes first.
        exact = [place for place in places if _is_called(place.get("name"), name)]
        place = max(exact, key=lambda each: each.get("population") or 0) if exact else places[0]
        return float(place["latitude"]), float(place["longitude"])
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise ServiceError(f"unexpected answer from the geocoder: {error!r}") from error


def fetch_hours(url: str, latitude: float, longitude: float) -> tuple[list[Hour], timedelta]:
    """The forecast hours in the place's own time, and that time's offset from UTC."""
    # Yesterday is asked for too, as it is still today for a caller further west.
    query = {
        "hourly": ",".join(_VARIABLES),
        "timezone": "auto",
        "forecast_days": 16,
        "past_days": 1,
    }
    answer = _get(url, latitude=latitude, longitude=longitude, **query)
    try:
        columns = [answer["hourly"][name] for name in ("time", *_VARIABLES)]
        rows = zip(*columns, strict=True)
        # Past the end of a model's range the values are null. Only the chance of rain may be.
        hours = [_hour(*row) for row in rows if None not in row[:-1]]
        return hours, timedelta(seconds=answer["utc_offset_seconds"])
    except (KeyError, TypeError, ValueError) as error:
        raise ServiceError(f"unexpected forecast: {error!r}") from error


def _hour(time: str, degrees: Any, code: Any, wind: Any, humidity: Any, rain: Any) -> Hour:
    start = datetime.fromisoformat(time)
    return Hour(start, float(degrees), int(code), float(wind), float(humidity), rain)


def _lies_in(place: dict[str, Any], region: str) -> bool:
    return _is_called(place.get("admin1"), region) or _is_called(place.get("country"), region)


def _is_called(name: str | None, wanted: str) -> bool:
    return name is not None and fold(name).removeprefix("the ") == fold(wanted).removeprefix("the ")


def _get(url: str, **query: object) -> Any:
    try:
        if not url.startswith(("http://", "https://")):
            raise ValueError("the address must begin with http:// or https://")
        address = f"{url}{'&' if '?' in url else '?'}{urlencode(query)}"
        request = Request(address, headers={"User-Agent": "uptake"})
        with urlopen(request, timeout=TIMEOUT) as response:
            return json.loads(response.read(_MOST_BYTES))
    except HTTPError as error:
        with error:  # a refusal has {"error": true, "reason": "…"} as its body
            body = error.read(500).decode(errors="replace")
        raise ServiceError(f"HTTP {error.code}: {body}") from error
    except (OSError, HTTPException, ValueError) as error:
        raise ServiceError(repr(error)) from error
