from argparse import Namespace

from dialog.bot import inspect_domain
from dialog.catalogue import find_domain
from dialog.testing.scripts import read_script
from nlu.mistakes import AuthorError, Mistake


def run(options: Namespace) -> int:
    file = find_domain(options.domain)
    errors, warnings = inspect_domain(file, options.settings)
    script = file.with_name("tests.yaml")
    try:
        read_script(script) if script.is_file() else None
    except AuthorError as error:
        errors += error.mistakes
    found = [(each, "") for each in errors] + [(each, "warning: ") for each in warnings]
    for mistake, label in sorted(found, key=lambda pair: (pair[0].place.file, pair[0].place.line)):
        print(
            Mistake(mistake.place, label + mistake.cause, mistake.suggestion, mistake.source_line)
        )
    print(
        f"{_counted(len(errors), 'mistake')}, {_counted(len(warnings), 'warning')}"
        if found
        else f"{file}: no mistakes"
    )
    return 1 if found else 0


def _counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
