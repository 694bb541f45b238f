"""Domains as an author first writes them: a few plain examples a task, and no topic words."""

import re
import shutil
import tempfile
from pathlib import Path

import yaml

import dialog

MOST_EXAMPLES = 4
#: A task that has nothing to do with any corpus, so that its question can be interrupted.
FORM = {
    "examples": ["frame a {size} picture", "I need a {size} picture frame"],
    "slots": {"size": {"ask": "Which size?"}},
    "say": "Done.",
}
DURING_THE_FORM = ("frame_it", [{"act": "ask", "slot": "size"}])
#: Tasks of CLINC150 that no other corpus asks for. Most real domains have some fixed answers too.
ASIDES = ("oil_change_when", "plug_type", "w2", "vaccines", "jump_start", "expiration_date")


def first_draft(source, target, chance, answers=None):
    """`answers` has examples for further tasks, which only give a fixed answer."""
    shutil.copytree(source, target, dirs_exist_ok=True)
    file = target / "domain.yaml"
    domain = yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader)
    for task in domain["tasks"].values():
        task.pop("topics", None)
        lines = chance.sample(task["examples"], min(MOST_EXAMPLES, len(task["examples"])))
        task["examples"] = [one_wording(line, chance) for line in lines]
    domain["tasks"] |= fixed_answers(answers or {})
    file.write_text(yaml.safe_dump(domain, sort_keys=False, width=10_000), encoding="utf-8")


def one_wording(line, chance):
    def choose(group):
        return chance.choice(group[0][1:-1].split("|") + [""] * group[0].startswith("["))

    while (shorter := re.sub(r"[(\[][^][()]*[)\]]", choose, line)) != line:
        line = shorter
    return " ".join(line.split())


def fixed_answers(examples):
    return {
        task: {"examples": [re.sub(r"[][(){}|<>;\\]", " ", each) for each in texts], "say": "Done."}
        for task, texts in examples.items()
    }


def with_a_form(examples, settings):
    tasks, types = fixed_answers(examples), {"size": ["quarto", "octavo"]}
    domain = {"name": "draft", "types": types, "tasks": {**tasks, DURING_THE_FORM[0]: FORM}}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "domain.yaml").write_text(yaml.safe_dump(domain), encoding="utf-8")
        return dialog.load(folder, settings=settings)
