"""The weather line against a local server that answers as Open-Meteo's documentation says."""

import json
import sys
import threading
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

import pytest

import dialog

NOW = datetime(2026, 3, 2, 9, 0, tzinfo=UTC)
PLACES = [
    {"name": "Parisot", "latitude": 1, "longitude": 1, "population": 9_000_000},
    {"name": "Paris", "latitude": 33, "longitude": -95, "population": 25_000, "admin1": "Texas"},
    {"name": "Paris", "latitude": 48, "longitude": 2, "population": 2_000_000, "country": "France"},
]
HOURLY = {
    "weather_code": 61,
    "wind_speed_10m": 20,
    "relative_humidity_2m": 55,
    "precipitation_probability": 80,
}


class OpenMeteo(BaseHTTPRequestHandler):
    def do_GET(self):
        address = urlsplit(self.path)
        query = dict(parse_qsl(address.query))
        self.server.queries.append(query)
        status, body = self.server.trouble() or getattr(self, address.path.removeprefix("/v1/"))(
            query
        )
        self.send_response(status)
        self.end_headers()
        self.wfile.write(body.encode() if isinstance(body, str) else json.dumps(body).encode())

    def search(self, query):
        found = [place for place in PLACES if place["name"].startswith(query["name"])]
        return 200, {"results": found} if found else {"generationtime_ms": 0.1}

    def forecast(self, query):
        """The temperature is the local hour, and the last day has no data yet."""
        if int(query["forecast_days"]) > 16 or query["timezone"] != "auto":
            return 400, {"error": True, "reason": "Forecast days is invalid."}
        past, days = int(query["past_days"]), int(query["forecast_days"])
        times = [datetime(2026, 3, 2) + timedelta(hours=n) for n in range(-24 * past, 24 * days)]
        hourly = {"time": [f"{time:%Y-%m-%dT%H:%M}" for time in times]}
        for name in query["hourly"].split(","):
            hourly[name] = [HOURLY.get(name, time.hour) for time in times[:-24]] + [None] * 24
        offset = 3600 if float(query["longitude"]) > 0 else -6 * 3600
        return 200, {"utc_offset_seconds": offset, "hourly": hourly}

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def server():
    with ThreadingHTTPServer(("127.0.0.1", 0), OpenMeteo) as running:
        running.handle_error = lambda *_: None  # a client that has timed out is gone
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield running
        running.shutdown()


@pytest.fixture(scope="module")
def bot(server):
    base = f"http://127.0.0.1:{server.server_port}/v1"
    settings = {
        "geocoding_url": f"{base}/search",
        "forecast_url": f"{base}/forecast",
        "confirm": "none",
    }
    return dialog.load("weather", settings)


@pytest.fixture
def talk(bot, server, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server.queries, server.trouble = [], lambda: None
    return bot.conversation(now=NOW)


def test_the_hours_asked_for_at_the_largest_place_of_that_name(talk, server):
    reply = talk.say("weather in Paris tomorrow afternoon").text
    assert "expect rain and 12 to 17 degrees" in reply
    assert "sample" not in reply
    assert server.queries[1]["latitude"] == "48.0"
    assert "20 km/h" in talk.say("how windy?").text
    assert len(server.queries) == 2


def test_now_is_the_citys_own_hour(talk):
    assert " 3 degrees" in talk.say("weather in Paris, Texas right now").text


def test_a_place_that_the_service_lacks_is_asked_for_again(talk):
    turn = talk.say("weather in Bonn tomorrow")
    assert "doesn't know Bonn" in turn.text
    assert (turn.acts[-1].slot, turn.slots) == ("city", {"when": "2026-03-03"})


def test_nothing_is_invented_past_the_horizon(talk, server):
    assert "15 days ahead" in talk.say("weather in Paris on March 18th").text
    assert server.queries == []
    assert "no forecast" in talk.say("March 17th").text


@pytest.mark.parametrize(
    "answer",
    [
        (400, {"error": True, "reason": "no"}),
        (429, ""),
        (502, "<html>"),
        (200, "<html>"),
        (200, [1]),
        (200, {"results": [{}]}),
    ],
)
def test_trouble_is_told_and_can_be_tried_again(talk, server, answer):
    server.trouble = lambda: answer
    assert (
        talk.say("weather in Paris today").text
        == "Sorry, I can't reach the weather service at the moment. Shall I try again?"
    )
    server.trouble = lambda: None
    assert "degrees" in talk.say("yes").text


def test_a_service_that_does_not_answer(talk, server, monkeypatch):
    talk.say("weather in Paris today")
    for name, module in list(sys.modules.items()):
        if name.endswith(".open_meteo"):
            monkeypatch.setattr(module, "TIMEOUT", 0.05)
    released = threading.Event()
    server.trouble = lambda: released.wait() and None
    assert "can't reach" in talk.say("and tomorrow?").text
    released.set()
