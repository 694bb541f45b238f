"""A turn of the elevator beside a match by hassil with Home Assistant's English sentences.

Each side runs in fresh processes, alternately. Every sentence is new to its process. Exits 1 if a
target is missed.
"""

import compileall
import json
import resource
import statistics
import subprocess
import sys
import time
from importlib.util import find_spec
from itertools import product
from pathlib import Path

RUNS = 5
MOST_MEGABYTES = 90

FLOORS = [
    "the first floor",
    "level 2",
    "the library",
    "floor three",
    "Professor Barry",
    "the top floor",
]
ELEVATOR_FRAMES = [
    "{}",
    "{}, please",
    "take me to {}",
    "could you bring us up to {}",
    "I would like to be taken to {}",
    "no, I said {}",
    "not the fourth floor but {}",
    "hi, we need {}, we're late for a meeting",
    "what is on the floor above {}",
    "my keys are somewhere near {} I think",
]
ROOMS = ["kitchen", "bedroom", "living room", "office", "garage", "hall"]
HOME_FRAMES = [
    "{} lights on",
    "turn on the {} lamp",
    "turn off the lights in the {}",
    "set the {} lamp to 50 percent",
    "what is the temperature in the {}",
    "are the lights in the {} on",
    "please switch the {} lamp off",
    "make the lights in the {} red",
    "how many lights are on in the {}",
    "my keys are somewhere near the {} I think",
]


def uptake():
    import dialog

    bot = dialog.load("elevator")

    def prepare():
        talk = bot.conversation()
        talk.start()
        talk.say("Elevator")
        return talk.say

    return prepare, [frame.format(floor) for floor, frame in product(FLOORS, ELEVATOR_FRAMES)]


def hassil():
    from hassil import Intents, TextSlotList, recognize_best
    from home_assistant_intents import get_intents

    intents = Intents.from_dict(get_intents("en"))
    lamps = [(f"{room} lamp", f"{room} lamp", {"domain": "light"}) for room in ROOMS]
    lists = {
        "name": TextSlotList.from_tuples(lamps),
        "area": TextSlotList.from_strings(ROOMS),
        "floor": TextSlotList.from_strings(["upstairs", "downstairs"]),
    }

    def match(text):
        return recognize_best(text, intents, slot_lists=lists)

    return lambda: match, [frame.format(room) for room, frame in product(ROOMS, HOME_FRAMES)]


def measure(side):
    """Runs in the child. The first reply counts from before the first import."""
    began = time.perf_counter()
    prepare, (first, *others) = side()
    prepare()(first)
    ready, seconds = time.perf_counter() - began, []
    for sentence in others:
        answer = prepare()
        began = time.perf_counter()
        answer(sentence)
        seconds.append(time.perf_counter() - began)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (
        1e6 if sys.platform == "darwin" else 1e3
    )
    return {
        "turn": statistics.median(seconds) * 1e3,
        "slowest": max(seconds) * 1e3,
        "ready": ready,
        "memory": peak,
    }


def main():
    for package in ("dialog", "nlu"):  # as installing does, and as it has done for hassil
        compileall.compile_dir(Path(find_spec(package).origin).parent, quiet=1)
    runs = {"uptake": [], "hassil": []}
    for _, side in product(range(RUNS), runs):
        runs[side].append(json.loads(subprocess.check_output([sys.executable, __file__, side])))
    ours, theirs = (
        {key: statistics.median(run[key] for run in each) for key in each[0]}
        for each in runs.values()
    )
    print(f"{'':20}{'uptake':>8}{'hassil':>8}")
    titles = {
        "turn": "median turn, ms",
        "slowest": "slowest turn, ms",
        "ready": "first reply, s",
        "memory": "peak memory, MB",
    }
    for key, title in titles.items():
        print(f"{title:20}{ours[key]:8.2f}{theirs[key]:8.2f}")
    targets = {
        "a median turn no slower than hassil's": ours["turn"] <= theirs["turn"],
        "the first reply within twice hassil's": ours["ready"] <= 2 * theirs["ready"],
        f"at most {MOST_MEGABYTES} MB": ours["memory"] <= MOST_MEGABYTES,
    }
    for target, is_met in targets.items():
        print(f"{'met' if is_met else 'MISSED'}: {target}")
    return not all(targets.values())


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(json.dumps(measure({"uptake": uptake, "hassil": hassil}[sys.argv[1]])))
    else:
        sys.exit(main())
