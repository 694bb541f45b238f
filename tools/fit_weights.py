"""Fits the weights in nlu/data/weights.txt.

    pip install scipy
    python tools/fit_weights.py DATA [--leave-out] [--cache FOLDER [--only NAME ...]]

DATA has the folders corpora, few-shot and new-domains; docs/figures.md names their sources. The
present weights propose the candidates, so run it again after a large change. It is seeded.
"""

import argparse
import os
import pickle
from multiprocessing import Pool
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # each core has a process of its own

import numpy as np
from fitting.regression import Table, fit
from fitting.sources import sources

from nlu.understanding.examples.repertoire import Traits
from nlu.understanding.scoring.model import WEIGHTS_FILE, Model, read_weights

PRIORS_FILE = Path(__file__).parent / "fitting" / "priors.txt"
HEADING = """\
# The weight of each feature: its share in a candidate's log odds. tools/fit_weights.py writes this
# file, and nlu/understanding/scoring/ defines the features.
#
# The first number is the base. The others are added in a domain that has many tasks, that has no
# slots, that searches a table, and that has few examples.
"""


def collect(job):
    source, cache, only = job
    file = cache and cache / f"{source.name.replace('/', '-')}.pickle"
    if file and file.exists() and only is not None and not any(e in source.name for e in only):
        return pickle.loads(file.read_bytes())
    samples = list(source.samples(read_weights(WEIGHTS_FILE)))
    if file:
        file.write_bytes(pickle.dumps(samples))
    return samples


def write(weights):
    lines, group = [HEADING.rstrip()], None
    for name in sorted(name for name, row in weights.items() if row.round(2).any()):
        lines += [""] * (group != (group := name.split(":")[0].split()[0]))
        lines.append("".join(f"{round(each, 2) + 0:7.2f}" for each in weights[name]) + f"  {name}")
    WEIGHTS_FILE.write_text("\n".join(lines) + "\n", encoding="utf-8")


def misses(source, table, weights, rows):
    for sample in table.unsolved:
        yield f"{source.name}: no candidate for {sample.text!r}; got {[*sample.acts, ''][0]}"
    for sample, right, wrong in table.misses(weights):
        features, model = sample.right + sample.wrong, Model(rows, sample.traits)
        leads = {
            n: features[wrong].get(n, 0) - features[right].get(n, 0)
            for n in features[wrong] | features[right]
        }
        causes = [f"{n} {lead:.1f}" for n, lead in model.contributions(leads).items() if lead > 0]
        acts = f"got {sample.acts[wrong]}; wanted {sample.acts[right]}"
        yield f"{source.name}: {sample.text!r}; {acts}; by {' | '.join(causes[:4])}"


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("data", type=Path)
    parser.add_argument(
        "--leave-out", action="store_true", help="also score each domain without its own samples"
    )
    parser.add_argument("--cache", type=Path, help="keep the samples in this folder")
    parser.add_argument("--only", nargs="*", help="renew only the samples of these sources")
    parser.add_argument("--misses", type=Path, help="write what is still read wrongly to this file")
    options = parser.parse_args()

    found, priors = list(sources(options.data)), read_weights(PRIORS_FILE)
    columns = {name: at for at, name in enumerate(priors)}
    with Pool() as pool:
        jobs = [(source, options.cache, options.only) for source in found]
        pairs = [
            (s, Table(e, columns))
            for s, e in zip(found, pool.imap(collect, jobs), strict=True)
            if e
        ]
    prior = np.array([[*priors.get(name, [0.0]), *[0.0] * len(Traits._fields)] for name in columns])

    def fitted(start, without=None):
        own = [(source, table) for source, table in pairs if source.domain != without]
        return fit([table for _, table in own], [source.weight for source, _ in own], prior, start)

    weights = fitted(prior)
    write(dict(zip(columns, weights, strict=True)))
    if options.misses:
        rows = dict(zip(columns, weights, strict=True))
        lines = (line for pair in pairs for line in misses(*pair, weights, rows))
        options.misses.write_text("\n".join(lines), encoding="utf-8")
    strangers = {s.domain for s, _ in pairs if s.name.startswith(("train/", "few-shot/"))}
    left_out = {name: fitted(prior, name) for name in sorted(strangers) if options.leave_out}
    print("| Source | Samples | Some candidate is right | The best is | With its domain left out |")
    print("|---|---|---|---|---|")
    for source, table in pairs:
        unseen = (
            f"{table.accuracy(left_out[source.domain]):.1f}" if source.domain in left_out else ""
        )
        figures = (
            f"{100 * table.solvable / table.size:.1f} | {table.accuracy(weights):.1f} | {unseen}"
        )
        print(f"| {source.name} | {table.size} | {figures} |")


if __name__ == "__main__":
    main()
