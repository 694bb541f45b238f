"""Scores the bundled domains on public corpora, with and without the grammar's phrase rules.

    python benchmarks/corpora.py FOLDER

Prints a table for docs/figures.md. Exits 1 if a target is missed.
"""

import sys
from pathlib import Path

import score
from ablations import without_phrase_rules

TARGETS = {
    "restaurant-woz": [93.1, 96.7],
    "weather-sgd": [96.3],
    "bank-sgd": [96],
    "timetable-sgd": [94.8],
    "jukebox-sgd": [93.8],
    "timetable-munich": [94.5],
    "weather-requests": [93.3],
    "dates": [90],
    "not-for-the-elevator": [99.4],
    "not-weather": [99.6],
    "not-for-the-jukebox": [99.7],
}


def main(folder):
    print("| Corpus | Target | Reached | Without phrase rules |\n|---|---|---|---|")
    is_missed = False
    for name, targets in TARGETS.items():
        header, cases = score.read(Path(folder) / f"{name}.jsonl")
        bot = score.subject(header, Path(folder), {})
        reached = list(score.figures_of(bot, header, cases).values())
        with without_phrase_rules(bot):
            columns = (targets, reached, score.figures_of(bot, header, cases).values())
        cells = [" / ".join(f"{figure:.1f}" for figure in column) for column in columns]
        print(f"| {name} | {' | '.join(cells)} |", flush=True)
        is_missed |= any(got < wanted for got, wanted in zip(reached, targets, strict=True))
    return is_missed


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
