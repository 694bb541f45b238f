"""Where samples come from. Each source belongs to a domain, so that a domain can be left out."""

import json
import random
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import dialog
from dialog.testing.checks import CHECKS
from dialog.testing.runner import play
from dialog.testing.scripts import read_script
from fitting.drafts import ASIDES, DURING_THE_FORM, first_draft, with_a_form
from fitting.samples import Oracle

ROOT = Path(__file__).parents[2]
sys.path.append(str(ROOT / "benchmarks"))

import few_shot  # noqa: E402
import score  # noqa: E402

SEED = 13
#: Of a corpus that is all out of scope, so many sentences are drawn.
MOST_STRANGERS = 3_100
#: A small corpus counts as much as one of this size, or its kind of sentence would be outvoted.
LEAST_SAY = 500
#: The numbers of tasks in the small domains that are cut from a corpus with many.
SMALL_DOMAINS = (1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 6, 8, 12, 20)
#: For each first-draft domain, corpora of requests that name the same towns and days to other ends.
UNRELATED = {
    "doctors": ("weather-sgd", "timetable-sgd", "bank-sgd"),
    "homes": ("weather-sgd", "timetable-sgd"),
    "hotels": ("weather-sgd", "timetable-sgd", "bank-sgd"),
    "tickets": ("weather-sgd", "bank-sgd"),
}
#: A step with one of these checks shows by itself whether it was understood.
TELLING = {"calls", "slots", "confirms", "announces", "proposes", "offers", "says", "asks"}
MOST_STEPS_AHEAD = 2
#: A script's label is surer than a corpus's, and the project's own scripts say how it must behave.
OWN_SCRIPTS, WORDINGS = 12.0, 3.0


class Source(NamedTuple):
    name: str
    domain: str
    #: Takes the weights, and yields samples.
    samples: Callable
    weight: float = 1.0


def sources(data):
    for path in sorted((data / "new-domains/train").glob("*.jsonl")):
        yield Source(f"train/{path.stem}", path.stem, partial(labelled, path))
        yield Source(f"drafts/{path.stem}", path.stem, partial(thinned, data, path))
    for path in sorted((data / "corpora").glob("*.jsonl")):
        header, cases = score.read(path)
        if header["mode"] in ("turn", "joint") and path.stem != "restaurant-woz":
            weight = max(1.0, LEAST_SAY / len(cases))
            yield Source(path.stem, header["domain"], partial(labelled, path), weight)
        elif header["mode"].startswith("never"):
            yield Source(path.stem, header["domain"], partial(out_of_scope, path), 3.0)
            if "task" in header:
                yield Source(f"greeted/{path.stem}", header["domain"], partial(greeted, path), 3.0)
    for name in UNRELATED:
        yield Source(f"errands/{name}", name, partial(other_errands, data, name))
    for name in ("doctors", "films", "homes"):
        strangers = partial(strangers_to, data / "new-domains" / name, data / "corpora")
        yield Source(f"strangers/{name}", name, strangers)
    for path in sorted((data / "few-shot").glob("*.jsonl")):
        yield Source(f"few-shot/{path.stem}", path.stem, partial(many_tasks, path))
        yield Source(f"small/{path.stem}", path.stem, partial(few_tasks, path), 0.5)
        yield Source(f"mixed/{path.stem}", path.stem, partial(beside_a_form, path))
    own = [*ROOT.glob("domains/*/tests.yaml"), *ROOT.glob("tests/dialogues/**/*.yaml")]
    by_domain = {}
    for path in sorted([*own, *ROOT.glob("benchmarks/wordings/*.yaml")]):
        if path.name != "domain.yaml" and path.parent.name != "eliza":  # patterns are not scored
            name = path.parent.name if path.stem == "tests" else path.stem.split("-")[0]
            by_domain.setdefault((path in own, name), []).append(path)
    for (is_own, name), paths in by_domain.items():
        folder, weight = ("scripts", OWN_SCRIPTS) if is_own else ("wordings", WORDINGS)
        yield Source(f"{folder}/{name}", name, partial(scripted, paths), weight)


def drawn(cases, count):
    return random.Random(SEED).sample(cases, min(count, len(cases)))


def labelled(path, weights):
    header, cases = score.read(path)
    oracle, state = Oracle(score.subject(header, path.parent, {}), weights), {}

    def is_right(case):
        verdicts, _ = score.MODES[header["mode"]](oracle.bot, header, case, dict(state))
        return all(verdicts.values())

    for case in cases:
        yield oracle.sample(partial(is_right, case), partial(is_right, case))[0]
        state = case.get("state", {})


def drafts(data, name, weights):
    """The domain as a first draft has it, alone and with some fixed answers beside its tasks."""
    examples, chance = (
        score.read(data / "few-shot/clinc150.jsonl")[0]["examples"],
        random.Random(name),
    )
    answers = {
        f"is_{each}": examples[f"is_{each}"][:5]
        for each in chance.sample(ASIDES, chance.randint(3, 6))
    }
    for more in ({}, answers):
        with tempfile.TemporaryDirectory() as folder:
            first_draft(data / "new-domains" / name, Path(folder), chance, more)
            yield Oracle(dialog.load(folder), weights)


def thinned(data, path, weights):
    """Only the turns that name a task can differ much in a first draft."""
    (header, cases), oracles = score.read(path), list(drafts(data, path.stem, weights))
    openings = [case for case in cases if case.get("task") != case.get("active")]

    def is_right(oracle, case):
        return all(score.MODES[header["mode"]](oracle.bot, header, case, {})[0].values())

    for at, case in enumerate(drawn(openings, 200) + drawn(cases, 150)):
        judge = partial(is_right, oracles[at % 2], case)
        yield oracles[at % 2].sample(judge, judge)[0]


def left_alone(oracle, text, task=None, slot=None):
    def judge():
        prompt = [{"act": "ask", "slot": slot}] if slot else []
        acts = oracle.bot.understand(text, task, prompt).acts
        return not any(act.task and act.act != "unknown" for act in acts)

    return oracle.sample(judge, judge)[0]


def out_of_scope(path, weights):
    header, cases = score.read(path)
    bot = score.subject(header, path.parent, {})
    oracle, question = Oracle(bot, weights), ()
    if "opening" in header:
        talk = bot.conversation()
        turn = talk.say(header["opening"])
        question = turn.reading.acts[0].task, turn.acts[-1].slot
    for case in drawn(cases, MOST_STRANGERS):
        yield left_alone(oracle, case["text"], *question)


def greeted(path, weights):
    """The same after the greeting, which may be a question."""
    header, cases = score.read(path)
    oracle = Oracle(score.subject(header, path.parent, {}), weights)

    def judge(text):
        talk = oracle.bot.conversation()
        talk.start()
        turn = talk.say(text)
        return not (turn.calls or any(act.act in ("confirm", "announce") for act in turn.acts))

    for case in cases:
        yield oracle.sample(partial(judge, case["text"]), partial(judge, case["text"]))[0]


def strangers_to(folder, corpora, weights):
    """Sentences for other assistants, at the start and as the answer to a first question."""
    oracle = Oracle(dialog.load(folder), weights)
    task = next(iter(oracle.bot.services.domain.tasks.values()))
    for at, case in enumerate(drawn(score.read(corpora / "not-weather.jsonl")[1], 400)):
        question = (task.name, next(iter(task.slots))) if at % 3 == 0 else ()
        yield left_alone(oracle, case["text"], *question)


def other_errands(data, name, weights):
    """A value that a task could take is no reason for it, in the domain or in its first draft."""
    corpora = (score.read(data / "corpora" / f"{each}.jsonl")[1] for each in UNRELATED[name])
    openings = [case["text"] for cases in corpora for case in drawn(cases, 300) if "starts" in case]
    whole = Oracle(dialog.load(data / "new-domains" / name), weights)
    oracles = [whole, *drafts(data, name, weights)]
    for at, text in enumerate(drawn(openings, 240)):
        yield left_alone(oracles[at % 3], text)


def classified(examples, cases, weights, load=few_shot.load):
    oracle = Oracle(load(examples, {}), weights)

    def is_right(case):
        acts = oracle.bot.understand(case["text"], *case.get("during", ())).acts
        started = [act.task for act in acts if act.act == "start"]
        if any(act.act == "inform" for act in acts):
            return False
        return started == [case["task"]] if case.get("task") in examples else not started

    return (oracle.sample(partial(is_right, case), partial(is_right, case))[0] for case in cases)


def many_tasks(path, weights):
    header, cases = score.read(path)
    return classified(header["examples"], drawn(cases, 1_500), weights)


def few_tasks(path, weights):
    """The sentences for all other tasks are out of scope there."""
    (header, cases), chance = score.read(path), random.Random(SEED)
    for size in SMALL_DOMAINS if len(header["examples"]) > 2 * max(SMALL_DOMAINS) else ():
        tasks = chance.sample(sorted(header["examples"]), size)
        inside = [case for case in cases if case.get("task") in tasks][:60]
        outside = chance.sample([case for case in cases if case.get("task") not in tasks], 20)
        examples = {task: header["examples"][task] for task in tasks}
        yield from classified(examples, inside + outside, weights)


def beside_a_form(path, weights):
    """Tasks with two to five examples each, some of them asked for while a question is open."""
    (header, cases), chance = score.read(path), random.Random(SEED + 1)
    for size in (2, 2, 3, 3, 4, 4, 5, 6, 8, 10) if len(header["examples"]) > 40 else ():
        tasks, count = chance.sample(sorted(header["examples"]), size), chance.randint(2, 5)
        inside = drawn([case for case in cases if case.get("task") in tasks], 45)
        outside = chance.sample([case for case in cases if case.get("task") not in tasks], 15)
        turns = [
            {**case, "during": DURING_THE_FORM * (at % 3 == 0)}
            for at, case in enumerate(inside + outside)
        ]
        examples = {task: chance.sample(header["examples"][task], count) for task in tasks}
        yield from classified(examples, turns, weights, with_a_form)


def scripted(paths, weights):
    oracles, known = {}, {}
    for dialogue in (each for path in paths for each in read_script(path)):
        key = dialogue.domain, json.dumps(dialogue.settings, sort_keys=True)
        if key not in oracles:
            oracles[key] = Oracle(dialog.load(dialogue.domain, dialogue.settings), weights)
        oracle, steps = oracles[key], dialogue.steps
        talk = oracle.bot.conversation(now=dialogue.now)
        talk.start()
        for at, step in enumerate(steps):
            if step.kind == "user" and isinstance(step.content, str) and len(step.content) < 500:
                history = key, dialogue.now, tuple(str(each.content) for each in steps[: at + 1])
                if history not in known:
                    telling = (
                        n
                        for n, each in enumerate(steps)
                        if n >= at and TELLING & each.checks.keys()
                    )
                    tried = steps[at : min(next(telling, len(steps)), at + MOST_STEPS_AHEAD) + 1]
                    ask = partial(passes, oracle.bot, talk.snapshot(), [step])
                    judge = partial(passes, oracle.bot, talk.snapshot(), tried)
                    sample, known[history] = oracle.sample(ask, judge)
                    yield sample
                if known[history] is None:
                    break  # what follows would rest on a misreading
                oracle.insist_on(known[history])
            play(talk, step)


def passes(bot, snapshot, steps):
    talk = bot.resume(snapshot)
    turns = ((step, play(talk, step)) for step in steps)
    return all(
        CHECKS[name].holds(wanted, turn)
        for step, turn in turns
        for name, wanted in step.checks.items()
    )
