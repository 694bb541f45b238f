import json
from argparse import Namespace

from dialog.domain.schema import DOMAIN
from dialog.testing.scripts import SCRIPT


def run(options: Namespace) -> int:
    shape = SCRIPT if options.script else DOMAIN
    heading = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": f"Uptake: {shape.title}",
    }
    print(json.dumps(heading | shape.schema(), indent=2))
    return 0
