from argparse import Namespace
from pathlib import Path
from textwrap import fill

from dialog.catalogue import bundled_domains, find_domain
from dialog.manager.rules import PROCEED
from dialog.testing.runner import ScriptRunner
from dialog.testing.scripts import read_script
from nlu.mistakes import AuthorError, Mistake, Place


def run(options: Namespace) -> int:
    dialogues = [each for target in options.targets for each in read_script(_script_for(target))]
    runner, failed = ScriptRunner(), 0
    for dialogue in dialogues:
        if report := runner.hold(dialogue):
            failed += 1
            print(f"{report}\n")
    if options.coverage:
        for name in runner.taken:
            _print_coverage(runner, name)
    print(f"{len(dialogues) - failed} passed, {failed} failed")
    return 1 if failed else 0


def _script_for(target: str) -> Path:
    path = Path(target)
    is_yaml = path.suffix.lower() in (".yaml", ".yml")
    if path.stem != "domain" and (is_yaml or (path.is_file() and target not in bundled_domains())):
        return path
    script = find_domain(target).with_name("tests.yaml")
    if not script.is_file():
        advice = "Talk to it with `uptake chat`, and type /save."
        raise AuthorError(
            Mistake(Place(str(script.parent)), "this domain has no tests.yaml", advice)
        )
    return script


def _print_coverage(runner: ScriptRunner, name: str) -> None:
    machines = [bot.services.machine for bot in runner.bots.values() if bot.name == name]
    transitions = list(
        {each.step: each for machine in machines for each in machine.transitions}.values()
    )
    for title, is_repair in (("main and hand-written", False), ("repair", True)):
        steps = [each.step for each in transitions if each.is_repair is is_repair]
        missed = [step for step in steps if step not in runner.taken[name]]
        print(
            f"{name}: {len(steps) - len(missed)} of {len(steps)} {title} transitions taken"
            + ". Not taken:" * bool(missed)
        )
        if not is_repair:
            for source, trigger, destination, label in missed:
                cause = " ".join([trigger] * (trigger != PROCEED) + [f"({label})"] * bool(label))
                print(f"  {source} -> {destination}  {cause}")
        for source in dict.fromkeys(step.source for step in missed if is_repair):
            triggers = dict.fromkeys(step.trigger for step in missed if step.source == source)
            print(
                fill(
                    f"{source}: {', '.join(triggers)}",
                    100,
                    initial_indent="  ",
                    subsequent_indent="      ",
                )
            )
        print()
