"""Text to sound, with Piper or espeak-ng."""

import io
import re
import subprocess
import sys
from pathlib import Path
from typing import Protocol

import numpy as np
import soundfile
from piper import PiperVoice

from dialog.voice.language import load_spoken_language
from dialog.voice.sound import Sound
from nlu.downloads import DownloadError, fetch
from nlu.mistakes import AuthorError, Place

_ESPEAK = "espeak-ng"
_PIPER_VOICES = "rhasspy/piper-voices"
_PIPER_NAME = re.compile(r"(?P<locale>(?P<language>[a-z]+)_[A-Z]+)-(?P<name>\w+)-(?P<quality>\w+)")
_ADVICE = (
    "--speaker takes a Piper voice such as en_US-ljspeech-medium, its .onnx file, or espeak-ng."
)
_SECONDS_BETWEEN_SENTENCES = 0.2
#: Both read [[this]] as phonemes, and a reply can quote the user.
_MARKUP = re.compile(r"[\[\]\x00-\x1f]")


class Speaker(Protocol):
    def speak(self, text: str) -> Sound: ...


def load_speaker(name: str | None, language: str) -> Speaker:
    """Without a name: the language's usual Piper voice if it can be had, or else espeak-ng."""
    if name is None:
        return _usual_speaker(language)
    engine, _, variant = name.partition(":")
    if engine == _ESPEAK:
        return Espeak(variant or language)
    try:
        return _load_piper(name)
    except DownloadError as error:
        raise AuthorError.at(Place(name), str(error), _ADVICE) from None


def _usual_speaker(language: str) -> Speaker:
    if usual := load_spoken_language(language).piper_voice:
        try:
            return _load_piper(usual)
        except DownloadError as error:
            print(f"{usual}: {error}. Speaking with espeak-ng instead.", file=sys.stderr)
    return Espeak(language)


def _load_piper(name: str) -> Speaker:
    if (path := Path(name)).is_file():
        return Piper(path, Path(f"{path}.json"))
    if not (parts := _PIPER_NAME.fullmatch(name)):
        raise AuthorError.at(Place(name), "there is no such voice or file", _ADVICE)
    model = "{language}/{locale}/{name}/{quality}/".format_map(parts.groupdict()) + f"{name}.onnx"
    settings = fetch(_PIPER_VOICES, f"{model}.json")
    return Piper(fetch(_PIPER_VOICES, model), settings)


class Piper:
    def __init__(self, model: Path, settings: Path) -> None:
        try:
            self._voice = PiperVoice.load(model, settings)
        except FileNotFoundError:
            cause = f"a Piper voice needs {settings.name} beside it"
            raise AuthorError.at(Place(str(model)), cause, _ADVICE) from None
        except Exception:  # ONNX Runtime's errors have no common class
            cause = "this is not a Piper voice, or it is damaged"
            raise AuthorError.at(Place(str(model)), cause, _ADVICE) from None

    def speak(self, text: str) -> Sound:
        rate = self._voice.config.sample_rate
        pause = np.zeros(round(_SECONDS_BETWEEN_SENTENCES * rate), np.float32)
        sentences = self._voice.synthesize(_MARKUP.sub(" ", text))
        parts = [part for each in sentences for part in (each.audio_float_array, pause)]
        return Sound(np.concatenate(parts or [pause]), rate)


class Espeak:
    def __init__(self, voice: str) -> None:
        self._voice = voice
        self.speak("")  # so that what is missing shows before the conversation begins

    def speak(self, text: str) -> Sound:
        command = [_ESPEAK, "--stdin", "--stdout", "-b1", f"-v{self._voice}"]  # -b1 is UTF-8
        spoken = f"{_MARKUP.sub(' ', text)} \n".encode(errors="replace")
        try:
            wave = subprocess.run(command, input=spoken, capture_output=True, check=True).stdout
            samples, rate = soundfile.read(io.BytesIO(wave), dtype="float32")
        except OSError:
            advice = "Install it (on Debian: apt install espeak-ng), or name a Piper voice with "
            raise AuthorError.at(
                Place(_ESPEAK), "it is not installed", f"{advice}--speaker."
            ) from None
        except (subprocess.CalledProcessError, soundfile.SoundFileError):
            cause = f"it cannot speak with the voice '{self._voice}'"
            raise AuthorError.at(Place(_ESPEAK), cause, "See: espeak-ng --voices") from None
        return Sound(samples, rate)
