"""Where each language's data is kept."""

from pathlib import Path

from nlu.mistakes import suggest

_HOME = Path(__file__).parent / "data"


def language_codes() -> list[str]:
    return sorted(folder.name for folder in _HOME.iterdir() if folder.is_dir())


def language_folder(code: str) -> Path:
    if code not in language_codes():
        raise ValueError(f"there is no language '{code}'. {suggest(code, language_codes())}")
    return _HOME / code
