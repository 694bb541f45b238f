from argparse import Namespace

from dialog.bot import load
from dialog.diagram import to_dot, to_mermaid


def run(options: Namespace) -> int:
    draw = to_dot if options.format == "dot" else to_mermaid
    print(draw(load(options.domain, options.settings).services.machine, with_repairs=options.all))
    return 0
