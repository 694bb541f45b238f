"""A domain's settings: its defaults, with what the caller gives converted and laid over them."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from dialog.domain.checker import Checker
from dialog.domain.schema import LEVELS
from dialog.files.documents import Fields, Text
from dialog.files.shapes import FLAGS, NUMBER
from nlu.data_folders import language_codes
from nlu.mistakes import Place, suggest
from nlu.similarity.topics import Embedder

#: Every domain has this setting. Texts cannot use it, so a slot may still have its name.
_ENCODER = "encoder"


class Settings:
    def __init__(
        self, document: Fields, given: Mapping[str, Any], folder: Path, checker: Checker
    ) -> None:
        self._folder, self._checker = folder, checker
        self._choices: dict[str, Sequence[str]] = {"confirm": LEVELS, "language": language_codes()}
        self.values: dict[str, Any] = {"confirm": "implicit", "language": "en"}
        self.given = set(given)
        places = {}
        for name, setting in document.get(Text("settings"), {}).items():
            self._declare(name, setting)
            places[name] = name.place
        self._encoder = str(given.get(_ENCODER, self.values.get(_ENCODER, ""))).strip()
        self._place = places.get(_ENCODER, document.place)
        own_language = self.values["language"]
        for name, value in given.items():
            if name == _ENCODER:
                continue
            if name in self.values:
                self._set(name, value, places.get(name, document.place))
            else:
                advice = suggest(name, [*self.values, _ENCODER])
                checker.report(document.place, f"this domain has no setting '{name}'", advice)
        self.is_translated = self.values["language"] != own_language

    def path(self, file: str) -> Path:
        """The file that a name or a setting means. A given setting is relative to the caller."""
        if file in self.given:
            return Path(self.values[file]).expanduser()
        return self._folder / str(self.values.get(file, file))

    def encoder(self) -> Embedder | None:
        """The sentence encoder that the setting asks for: yes, a folder, or a name on the hub."""
        is_wanted = FLAGS.get(self._encoder.lower(), bool(self._encoder))
        if not is_wanted:
            return None

        from nlu.similarity.encoder import USUAL_MODEL, EncoderError, load_encoder

        folder = Path(self._encoder).expanduser()
        folder = folder if _ENCODER in self.given else self._folder / folder
        name = str(folder) if os.path.isdir(folder) else self._encoder  # noqa: PTH112 (never raises)
        try:
            return load_encoder(USUAL_MODEL if self._encoder.lower() in FLAGS else name)
        except EncoderError as error:
            self._checker.report(self._place, *error.args)
            return None

    def _declare(self, name: Text, setting: Any) -> None:
        fields = {"default": setting} if isinstance(setting, Text) else setting
        default = fields.get("default", "")
        if fields.get("choices"):
            self._choices[name] = [str(choice) for choice in fields["choices"]]
        if name in self._choices:
            self.values.setdefault(str(name), "")
            self._set(str(name), default, name.place)
        else:
            self.values[str(name)] = _literal(default)

    def _set(self, name: str, value: Any, place: Place) -> None:
        default, text = self.values[name], str(value).strip()
        converted = _literal(text)
        fitting_types = (float, int) if isinstance(default, float) else (type(default),)
        if name in self._choices:
            choices = self._choices[name]
            choice = next((each for each in choices if each.lower() == text.lower()), None)
            if choice is None:
                cause = f"the setting {name} cannot be '{text}'"
                self._checker.report(place, cause, suggest(text, choices))
            self.values[name] = choice or default or choices[0]
        elif isinstance(default, str):
            self.values[name] = text
        elif type(converted) in fitting_types:
            self.values[name] = converted
        else:
            kind = {bool: "yes or no", int: "a whole number", float: "a number"}[type(default)]
            self._checker.report(place, f"the setting {name} must be {kind}, not '{text}'")


def _literal(text: str) -> Any:
    if NUMBER.fullmatch(text):
        return float(text) if "." in text else int(text)
    return FLAGS.get(text.lower(), str(text))
