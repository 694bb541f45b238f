"""Whatever is broken or missing gets a message. Nothing here asks the real hub."""

import sys
from types import SimpleNamespace

import numpy as np
import pytest
import soundfile

from dialog.voice.speakers import Espeak, load_speaker


@pytest.fixture(autouse=True)
def no_network(monkeypatch, tmp_path):
    def fail(url):
        raise ConnectionError(url)

    monkeypatch.setattr("nlu.downloads.get_hf_file_metadata", fail)
    monkeypatch.setattr("nlu.downloads.try_to_load_from_cache", lambda *_: None)
    monkeypatch.setattr("dialog.voice.models.cached_assets_path", lambda *_: tmp_path)


@pytest.fixture
def refusal(chat, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    soundfile.write("quiet.wav", np.zeros(8000), 8000)

    def run(*arguments):
        status, printed = chat(*arguments)
        assert status == 2
        assert "Hello" not in printed
        return printed

    return run


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "this file is empty"),
        (b"Take me to the third floor.", "not an audio file"),
        (b"RIFF\xff\xff\x00\x00WAVEfmt ", "damaged"),
        (np.zeros(0), "this recording is empty"),
        (np.zeros(31 * 8000), "longer than the limit of 30 seconds"),
        (np.full(8000, np.nan), "not numbers"),
    ],
    ids=["empty", "text", "cut off", "no samples", "overlong", "not numbers"],
)
def test_a_bad_file_is_refused_before_any_turn(refusal, write, content, message):
    if isinstance(content, bytes):
        write("bad.wav", content)
    else:
        soundfile.write("bad.wav", content, 8000, "FLOAT")
    printed = refusal("--listen", "quiet.wav", "bad.wav")
    assert printed.startswith("bad.wav: ")
    assert message in printed


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--listen quite.wav", "Did you mean 'quiet.wav'?"),
        ("--listen .", "cannot be read"),
        ("--listen quiet.wav", "The first use of a model needs a network"),
        ("--listen quiet.wav --model .", "this folder has no config.json"),
        ("--listen quiet.wav --voice", "Leave out --voice"),
        ("--model openai/whisper-tiny", "Add --voice or --listen"),
        ("--speaker espeak-ng", "Add --voice or --speak-to"),
        ("--speak-to quiet.wav", "it is a file"),
        ("--speak-to out --speaker Alice", "no such voice or file"),
        ("--speak-to out --speaker quiet.wav", "needs quiet.wav.json beside it"),
        ("--speak-to out --speaker en_US-john-medium", "the hub cannot be reached"),
    ],
)
def test_mistaken_arguments(refusal, arguments, message):
    assert message in refusal(*arguments.split())


def test_damaged_models(refusal, write):
    for name in ("config.json", "generation_config.json", "tokenizer.json", "model.safetensors"):
        write(f"whisper/{name}", "{}")
    for name in ("voice.onnx", "voice.onnx.json"):
        write(name, "{}")
    assert "not a Whisper model" in refusal("--listen", "quiet.wav", "--model", "whisper")
    assert "not a Piper voice" in refusal("--speak-to", "out", "--speaker", "voice.onnx")


def test_espeak_stands_in_for_a_voice_that_cannot_be_had(espeak, capsys):
    speaker = load_speaker(None, "de")
    assert isinstance(speaker, Espeak)
    assert "Speaking with espeak-ng instead" in capsys.readouterr().err
    assert np.abs(speaker.speak("Gut, ich bringe Sie in den fünften Stock.").samples).max() > 0.3


def test_an_unknown_voice_of_espeak(refusal, espeak):
    assert "espeak-ng --voices" in refusal("--speak-to", "out", "--speaker", "espeak-ng:zzz")


def test_without_espeak(refusal, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert "apt install espeak-ng" in refusal("--speak-to", "out")


def test_without_the_extra(refusal, monkeypatch):
    monkeypatch.setitem(sys.modules, "piper", None)
    assert 'pip install ".[voice]"' in refusal("--voice")


def test_without_portaudio(refusal, write, monkeypatch, tmp_path):
    write("sounddevice.py", "raise OSError('PortAudio library not found')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "sounddevice", raising=False)
    assert "apt install libportaudio2" in refusal("--voice")


def test_without_a_microphone(refusal, monkeypatch):
    def query_devices(kind):
        raise LookupError("Error querying device -1")

    portaudio = SimpleNamespace(PortAudioError=LookupError, query_devices=query_devices)
    portaudio.__spec__ = "installed"
    monkeypatch.setitem(sys.modules, "sounddevice", portaudio)
    assert "there is no microphone" in refusal("--voice")
