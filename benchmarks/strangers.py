"""Scores other people's domains, beside TF-IDF and without each kind of evidence.

    python benchmarks/strangers.py DATA [--encoder]

DATA has the folders new-domains and few-shot. Prints the tables of docs/figures.md. Exits 1 if a
target is missed.
"""

import sys
from contextlib import nullcontext
from pathlib import Path
from statistics import mean

import few_shot
import score
from ablations import without_phrase_rules, without_similarity
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.kernel_ridge import KernelRidge
from sklearn.pipeline import make_union

NEW_DOMAINS_TARGET = 90
#: Right, right with the encoder, and boldly wrong at most.
FEW_SHOT_TARGETS = {"hwu64": (78, 83, 6), "clinc150": (85, 90, 6), "sofmattress": (75, 77, 15)}
MOST_ASKED = 20
VARIANTS = (lambda _: nullcontext(), without_similarity, without_phrase_rules)


def tf_idf(examples, cases):
    """Words, word pairs and letter sequences, with ridge regression. It always names a task."""
    features = make_union(
        TfidfVectorizer(ngram_range=(1, 2), sublinear_tf=True),
        TfidfVectorizer(analyzer="char_wb", ngram_range=(3, 5), sublinear_tf=True),
    )
    tasks = list(examples)
    texts, labels = zip(*((text, task) for task in tasks for text in examples[task]), strict=True)
    targets = [[float(label == task) for task in tasks] for label in labels]
    model = KernelRidge().fit(features.fit_transform(texts), targets)
    guesses = model.predict(features.transform([text for text, _ in cases])).argmax(axis=1)
    return 100 * mean(tasks[at] == task for at, (_, task) in zip(guesses, cases, strict=True))


def first_task(bot, case):
    return next((act["task"] for act in score.understand(bot, case) if act["act"] == "start"), None)


def new_domain(path):
    """TF-IDF finds no values, so it is compared on the sentences that begin a task."""
    header, cases = score.read(path)
    bot, figures = score.subject(header, path.parent, {}), []
    for variant in VARIANTS:
        with variant(bot):
            figures.append(score.figures_of(bot, header, cases)["turns"])
    tasks = bot.services.domain.tasks.values()
    examples = {task.name: [each.text for each in task.understanding.examples] for task in tasks}
    openings = [case for case in cases if "starts" in case]
    ours = 100 * mean(first_task(bot, case) == case["starts"] for case in openings)
    return [*figures, ours, tf_idf(examples, [(case["text"], case["starts"]) for case in openings])]


def corpus(path, has_encoder):
    header, cases = score.read(path)
    bot, results = few_shot.load(header["examples"], {}), []
    for variant in VARIANTS:
        with variant(bot):
            results.append(few_shot.figures_of(bot, cases))
    peer = tf_idf(header["examples"], [(c["text"], c["task"]) for c in cases if "task" in c])
    if has_encoder:
        results.append(
            few_shot.figures_of(few_shot.load(header["examples"], {"encoder": "yes"}), cases)
        )
    usual, *others = results
    return [
        usual["right"],
        usual["boldly wrong"],
        usual["asked"],
        peer,
        *(e["right"] for e in others),
    ]


def row(name, figures):
    print(f"| {name} | {' | '.join(f'{each:.1f}' for each in figures)} |", flush=True)


def heading(*titles):
    print(f"\n| {' | '.join(titles)} |\n{'|---' * len(titles)}|")


def main(data, has_encoder):
    ablations = ("Without similarity", "Without phrase rules")
    heading("Domain", "Turns right", *ablations, "Task right", "Task right, TF-IDF")
    rows = []
    for path in sorted((data / "new-domains").glob("*.jsonl")):
        rows.append(new_domain(path))
        row(path.stem, rows[-1])
    row("Mean", means := [mean(column) for column in zip(*rows, strict=True)])
    is_met = means[0] >= NEW_DOMAINS_TARGET

    heading(
        "Corpus",
        "Right",
        "Boldly wrong",
        "Asked",
        "TF-IDF",
        *ablations,
        *["With the encoder"] * has_encoder,
    )
    for name, (least, least_with_encoder, most_wrong) in FEW_SHOT_TARGETS.items():
        row(name, figures := corpus(data / "few-shot" / f"{name}.jsonl", has_encoder))
        is_met &= figures[0] >= least and figures[1] <= most_wrong and figures[2] <= MOST_ASKED
        is_met &= not has_encoder or figures[-1] >= least_with_encoder
    return not is_met


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), "--encoder" in sys.argv) if sys.argv[1:] else __doc__)
