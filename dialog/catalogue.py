"""Finds domains: the bundled ones by name, and any other by its path."""

import os
from pathlib import Path

from nlu.mistakes import AuthorError, Place, suggest

_FILE_NAMES = ("domain.yaml", "domain.yml")
_INSTALLED = Path(__file__).parent / "bundled"
_BUNDLED = _INSTALLED if _INSTALLED.is_dir() else Path(__file__).parents[1] / "domains"


def bundled_domains() -> dict[str, Path]:
    return {file.parent.name: file for file in sorted(_BUNDLED.glob("*/domain.yaml"))}


def domain_file_in(folder: Path) -> Path | None:
    return next((folder / name for name in _FILE_NAMES if (folder / name).is_file()), None)


def find_domain(name: str | os.PathLike[str]) -> Path:
    """A domain in the current folder goes before a bundled one of the same name."""
    path, bundled = Path(name).expanduser(), bundled_domains()
    if file := domain_file_in(path):
        return file
    if str(name) in bundled:
        return bundled[str(name)]
    if path.is_file():
        return path
    if path.is_dir():
        advice = "Start one with: uptake new NAME"
        raise AuthorError.at(Place(str(path)), "this folder has no domain.yaml", advice)
    advice = f"{suggest(str(name), bundled)} Or give the path of a folder with a domain.yaml."
    raise AuthorError.at(Place(str(name)), "there is no such domain", advice)
