"""Shows how an utterance was understood, stage by stage."""

from textwrap import indent

from nlu.understanding.reading import Reading

_MARGIN = 14


def explain_reading(reading: Reading) -> str:
    stages = reading.stages()
    names = [
        f'{name["placeholder"]} = "{name["text"]}"'
        + "".join(f" -> {' | '.join(values)}" for values in name["values"].values())
        + " (a guess)" * name["guess"]
        for name in stages["names"]
    ]
    analyses = (f"{word['text']}={word['lemma']}+{word['tags']}" for word in stages["morphology"])
    sections = {
        "tokens": " | ".join(token["word"] for token in stages["tokens"]),
        "names": "\n".join(names),
        "morphology": "  ".join(analyses),
        "tree": "\n".join(tree.outline(features=False) for tree in reading.trees),
        "skipped": " ".join(reading.skipped),
        "logical form": reading.logical_form,
        "task graph": reading.task_graph,
        "example": "\n".join(f"{each.text} (line {each.place.line})" for each in reading.examples),
        "acts": "\n".join(map(str, reading.acts)),
        "confidence": f"{reading.confidence:.0%}",
        "runners-up": "\n".join(
            f"{each.confidence:3.0%}  {', '.join(map(str, each.acts)) or 'not understood'}"
            for each in reading.runners_up
        ),
        "decided by": "\n".join(
            f"{lead:+5.1f}  {name}" for name, lead in reading.deciding_features.items()
        ),
    }
    if reading.error:
        sections = {"error": f"understanding failed with {reading.error}; the log has more"}
    return "\n".join(
        title.ljust(_MARGIN) + indent(text or "(none)", " " * _MARGIN)[_MARGIN:]
        for title, text in sections.items()
    )
