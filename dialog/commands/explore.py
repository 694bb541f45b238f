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
        steps = list(finding.steps)
        if steps:
            steps[-1] = replace(steps[-1], checks={"says": "what it should say"})
        test = write_test(finding.fault.partition("\n")[0], steps, overrides)
        print(f"Found: {finding.fault}", *finding.transcript, sep="\n")
        print("As a script:", write_script(options.domain, test), sep="\n")
    faults = {0: "no faults", 1: "1 fault"}.get(found, f"{found} faults")
    print(f"{options.conversations:,} conversations, {faults}")
    return 1 if found else 0
