from argparse import Namespace
from dataclasses import replace

from dialog.bot import load
from dialog.testing.explorer import NOW, explore
from dialog.testing.recording import write_script, write_test


def run(options: Namespace) -> int:
    bot, found = load(options.domain, options.settings), 0
    overrides = {"settings": options.settings, "now": NOW.isoformat(timespec="minutes")}
    for finding in explore(bot, options.conversations, options.seed):
        found += 1
        steps = [
            *finding.steps[:-1],
            *(replace(last, checks={"says": "what it should say"}) for last in finding.steps[-1:]),
        ]
        print(f"Found: {finding.fault}", *finding.transcript, "As a script:", sep="\n")
        print(
            write_script(options.domain, write_test(finding.fault.split("\n")[0], steps, overrides))
        )
    faults = {0: "no faults", 1: "1 fault"}.get(found, f"{found} faults")
    print(f"{options.conversations:,} conversations, {faults}")
    return 1 if found else 0
