import json
import re
import shlex
from argparse import Namespace
from pathlib import Path

from nlu.mistakes import AuthorError, Place

_STARTER = Path(__file__).parents[1] / "starter"


def run(options: Namespace) -> int:
    folder, place = Path(options.name), Place(options.name)
    try:
        if folder.exists() and (folder.is_file() or any(folder.iterdir())):
            raise AuthorError.at(place, "this exists already", "Choose another name.")
        _copy_starter(folder)
    except OSError as error:
        raise AuthorError.at(place, f"cannot be made: {error.strerror}") from None
    path = shlex.quote(str(folder))
    print(f"Made {folder}, with domain.yaml, actions.py and tests.yaml. Next:\n")
    print(f"  uptake chat {path}\n  uptake test {path}")
    return 0


def _copy_starter(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    name = folder.resolve().name
    quoted = name if re.fullmatch(r"\w[\w -]*", name) else json.dumps(name)
    for file in ("domain.yaml", "actions.py", "tests.yaml"):
        text = (_STARTER / file).read_text(encoding="utf-8")
        text = text.replace("name: starter", f"name: {quoted}")
        (folder / file).write_text(text, encoding="utf-8")
