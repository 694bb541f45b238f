import json
import sys
import warnings
from argparse import Namespace
from pathlib import Path

import nlu
from dialog.bot import Bot, load
from dialog.catalogue import bundled_domains
from dialog.channels.explanation import explain_reading
from nlu.mistakes import AuthorError, Place, suggest
from nlu.syntax.loading import GRAMMAR_SUFFIXES
from nlu.understanding.context import Act


def run(options: Namespace) -> int:
    path, sentence = Path(options.domain), " ".join(options.sentence)
    suffix, is_bundled = path.suffix.lower(), options.domain in bundled_domains()
    is_other_file = path.is_file() and suffix not in (".yaml", ".yml") and not is_bundled
    if suffix in GRAMMAR_SUFFIXES or is_other_file:
        return _with_grammar(path, sentence, options)
    bot = load(options.domain, options.settings)
    task, prompt = _question(bot, options.ask)
    reading = bot.understand(sentence, task, prompt)
    if options.svg:
        _draw(reading.trees, options.svg, features=False)
    if options.svg != "-":
        print(json.dumps(reading.stages(), indent=2) if options.json else explain_reading(reading))
    return 0


def _question(bot: Bot, name: str | None) -> tuple[str | None, list[Act]]:
    if name is None:
        return None, []
    tasks = bot.services.domain.tasks.values()
    slots = {f"{each.name}.{slot}": (each.name, slot) for each in tasks for slot in each.slots}
    for label, (task, slot) in slots.items():
        if name in (label, slot):
            return task, [Act("ask", slot=slot)]
    raise AuthorError.at(Place("--ask"), f"there is no slot '{name}'", suggest(name, slots))


def _with_grammar(path: Path, sentence: str, options: Namespace) -> int:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", nlu.GrammarWarning)
        grammar = nlu.load_grammar(path)
    for warning in caught:
        print(f"warning: {warning.message}", file=sys.stderr)
    forest = grammar.parse(sentence)
    count, trees = forest.count(), forest.best(options.trees)
    if options.svg and forest:
        _draw(forest.best(1), options.svg, features=True)
    if options.json:
        result = {"count": count, "trees": list(map(str, trees)), "explanation": forest.explain()}
        print(json.dumps(result, indent=2))
    elif not forest:
        print(f"No parse. {forest.explain()}")
    elif options.svg != "-":
        total = f"{count:,} {'parse' if count == 1 else 'parses'}"
        print(f"{total}; here are {len(trees)}" if len(trees) < count else total)
        for tree in trees:
            print(f"\n{tree}\n{tree.outline()}")
            if tree.cost:
                print(f"probability {tree.probability:.6g}")
    return 0 if forest else 1


def _draw(trees: list[nlu.Tree], file: str, features: bool) -> None:
    picture = nlu.tree_to_svg(*trees, features=features)
    if file == "-":
        print(picture.encode("ascii", "xmlcharrefreplace").decode())
        return
    try:
        Path(file).write_text(picture, encoding="utf-8")
    except OSError as error:
        raise AuthorError.at(Place(file), f"cannot be written: {error.strerror}") from None
