"""The live loop, on a recorded stream."""

import sys
from contextlib import nullcontext
from types import SimpleNamespace

import numpy as np
import pytest

from dialog.channels.chat import Chat
from dialog.voice.devices import Devices
from dialog.voice.listening import listen_to_stream
from dialog.voice.sound import RATE, Sound

THIRD = "Take me to the third floor, please."


def room(seconds):
    return np.random.default_rng(0).normal(0, 0.003, round(seconds * RATE)).astype(np.float32)


def transcript(recogniser, *parts):
    """Each line that is shown, with how many seconds of the stream had been heard by then."""
    stream, lines, heard = np.concatenate(parts), [], 0

    def blocks():
        nonlocal heard
        for heard in range(0, len(stream), 700):
            yield stream[heard : heard + 700]

    chat = Chat("elevator", {}, lambda kind, text: lines.append((text, heard / RATE)))
    listen_to_stream(chat, recogniser, blocks())
    return lines


def when(lines, words):
    (seconds,) = (seconds for text, seconds in lines if words in text)
    return seconds


def test_a_trip_from_request_to_arrival(recogniser, spoken):
    knock = 100 * room(0.3) * np.geomspace(1, 0.001, 4800, dtype=np.float32)
    lines = transcript(recogniser, room(2), spoken[THIRD], room(2), knock, room(9))
    announced, left = when(lines, "taking you to the third"), when(lines, "move(floor=3)")
    assert announced - (2 + len(spoken[THIRD]) / RATE) == pytest.approx(0.7, abs=0.5)
    assert left - announced == pytest.approx(3, abs=0.1)
    assert when(lines, "Here we are: the third") - left == pytest.approx(5, abs=0.1)
    assert sum(text.startswith(">") for text, _ in lines) == 1


def test_an_objection_that_begins_in_time_is_heard_out(recogniser, spoken):
    objection = spoken["No, I need the fifth floor."]
    lines = transcript(recogniser, spoken[THIRD], room(3), objection, room(5))
    assert [text for text, _ in lines if text.startswith("[")] == ["[move(floor=5)]"]


def test_silence_is_reported_after_the_time_that_the_turn_asks_for(spoken):
    recogniser = SimpleNamespace(recognise=lambda speech, hint: {"Elevator.": 0.95})
    lines = transcript(recogniser, room(12), spoken["Elevator."], room(12))
    waited = when(lines, "didn't hear anything") - when(lines, "Which floor would you like?")
    assert waited == pytest.approx(10, abs=0.1)


def test_a_voice_without_words_is_noise_but_never_consent(spoken):
    results = iter([{}, {"third floor": 0.9}, {}])
    recogniser = SimpleNamespace(recognise=lambda speech, hint: next(results))
    voice = [spoken["Elevator."], room(1.5)]
    _, *lines = (text for text, _ in transcript(recogniser, *voice * 3, room(4)))
    assert lines == [
        "> third floor",
        "Okay, I'm taking you to the third floor.",
        "> (unclear)",
        "Sorry, I didn't understand that. Shall I take you to the third floor?",
    ]


class Stream(nullcontext):
    """Stands for PortAudio's streams, with a microphone that picks up the loudspeaker."""

    def __init__(self):
        super().__init__(self)

    def open(self, *_, callback=None, **__):
        self.callback = callback or self.callback
        return self

    def write(self, samples):
        self.played = samples
        self.callback(samples[:, np.newaxis])


def test_the_bot_does_not_hear_itself(monkeypatch):
    stream = Stream()
    portaudio = SimpleNamespace(
        InputStream=stream.open,
        OutputStream=stream.open,
        PortAudioError=OSError,
        query_devices=lambda kind: {"default_samplerate": 48_000.0},
    )
    monkeypatch.setitem(sys.modules, "sounddevice", portaudio)
    devices = Devices()
    with devices.recording() as blocks:
        devices.play(Sound(np.ones(RATE, np.float32), RATE))
        stream.callback(np.zeros((48_000, 1), np.float32))
        heard = next(blocks)
    assert len(stream.played) == 48_000
    assert len(heard) == pytest.approx(RATE, rel=0.1)
    assert not heard.any()
