"""What the assistant says in each state in which it waits. Each miss makes the prompt fuller."""

from collections.abc import Sequence
from functools import partial

from dialog.domain.model import Slot, Task
from dialog.domain.templates import Template
from dialog.manager import answers, guards
from dialog.manager.exchange import Exchange
from nlu.understanding.context import Act
from nlu.values.scale import Scale

FULLEST = 99
_MOST_OPTIONS_SAID = 8
_MOST_CHOICES_SAID = 12  # when the user has asked for them
_EXAMPLES_SAID = 3


def echo(turn: Exchange, told_by: Sequence[Template]) -> str:
    """Implicit grounding: announce the new values, in words unless those templates have them."""
    frame = turn.frame
    # A doubt gets a question of its own, unless it is left to the recap.
    unsettled = (*frame.reopened, *(frame.doubtful if turn.task.level == "implicit" else ()))
    unheard = [name for name in frame.ungrounded() if name not in unsettled]
    if not turn.task.echoes or not unheard or frame.rows:
        return ""
    turn.acts.append(Act("announce", values={name: frame.values[name] for name in unheard}))
    untold = [name for name in unheard if not any(name in each.names() for each in told_by)]
    return _said_back(turn, untold)


def _said_back(turn: Exchange, names: list[str]) -> str:
    values = _describe(turn, names)
    turn.echoes.append(turn.render.built_in("echo", values=values) if values else "")
    return turn.echoes[-1]


def ask(turn: Exchange, fullness: int) -> list[str]:
    frame, render = turn.frame, turn.render
    slot = turn.task.slots[guards.slot_to_ask(turn) or ""]
    further = guards.narrowing(turn, frame, slot)
    prompts = [further] if further else slot.prompts[: fullness + 1][-1:]
    echoed = echo(turn, told_by=prompts)
    parts = [] if turn.apology and turn.is_miss else [echoed]
    corrected = [name for name in turn.corrected if name in frame.values]
    if corrected and turn.task.level == "delayed" and not turn.task.echoes:
        parts.append(_said_back(turn, corrected))  # or the same question would be all they hear
    turn.acts.append(Act("ask", slot=slot.name))
    if prompts:
        parts.append(render.text(prompts[0], turn.slot_names(frame), turn.slot_types(frame)))
    else:
        wording = "ask_when" if slot.name == "when" else "ask"
        parts.append(render.built_in(wording, slot=render.wording.slot(slot.name)))
    if fullness and len(slot.prompts) < 2 and not _names_the_options(parts[-1], slot):
        parts.append(hint(turn, slot))
    if fullness > 1:
        parts.append(render.built_in("help_steering"))
    return parts


def _names_the_options(question: str, slot: Slot) -> bool:
    options = [slot.type.said.get(each, each) for each in slot.type.values(_MOST_OPTIONS_SAID + 1)]
    return bool(options) and all(option.lower() in question.lower() for option in options)


def choose(turn: Exchange, fullness: int) -> list[str]:
    frame, slot = turn.frame, turn.task.slots[guards.slot_to_choose(turn) or ""]
    options = frame.options[slot.name]
    turn.acts.append(Act("choose", slot=slot.name, options=list(options)))
    if slot.name in frame.via and not fullness:
        answers.state_places(turn, frame.via[slot.name])
        return [turn.render.built_in("choose_place")]
    return [turn.render.built_in("choose", options=turn.render.value(options, slot.type, "or"))]


def confirm(turn: Exchange, fullness: int) -> list[str]:
    frame, task, render = turn.frame, turn.task, turn.render
    is_partial = not frame.needs_recap and guards.slots_to_confirm_now(turn)
    names = [name for name in task.slots if name in (is_partial or frame.values)]
    turn.acts.append(Act("confirm", values={name: frame.values[name] for name in names}))
    is_complete = all(name in names for name, slot in task.slots.items() if slot.is_required)
    if task.recap and is_complete:
        question = turn.word(task.recap, frame)
    elif len(names) == 1 and task.slots[names[0]].confirmation:
        question = turn.word(task.slots[names[0]].confirmation, frame)
    else:
        wording = "go_ahead" if not names else "confirm" if len(names) == 1 else "recap"
        question = render.built_in(wording, values=_describe(turn, names))
    return [question, *map(render.built_in, ("hint_confirm", "help_steering")[:fullness])]


def announce(turn: Exchange, fullness: int) -> list[str]:
    turn.acts.append(Act("announce", values=dict(turn.frame.values)))
    return [turn.word(turn.task.announcement, turn.frame)]


def change(turn: Exchange, fullness: int) -> list[str]:
    wording = turn.render.wording
    names = [name for name in turn.task.slots if name in turn.frame.values]
    turn.acts.append(Act("change", options=names))
    slots = wording.join([wording.phrase("slot", wording.slot(name)) for name in names], "or")
    return [
        turn.render.built_in("change", slots=slots),
        *[turn.render.built_in("help_steering")] * bool(fullness),
    ]


def retry(turn: Exchange, fullness: int) -> list[str]:
    turn.acts.append(Act("retry"))
    return [turn.render.built_in("retry"), *[turn.render.built_in("hint_yesno")] * bool(fullness)]


def home(turn: Exchange, fullness: int) -> list[str]:
    state = turn.domain.states[turn.talk.home]
    if fullness > 1:
        return [general_help(turn)]
    wants_nothing_else = turn.move.trigger == "no" and turn.heard_task is None and turn.said
    again = () if wants_nothing_else else state.again
    prompt = turn.word(state.prompt if turn.needs_home_prompt else again)
    is_speechless = not (prompt or turn.said or turn.apology) and not turn.move.trigger.startswith(
        "event:"
    )
    return [turn.word(state.prompt) or turn.render.built_in("okay") if is_speechless else prompt]


def hint(turn: Exchange, slot: Slot) -> str:
    render, reader = turn.render, slot.type.reader
    if isinstance(reader, Scale):
        return render.built_in("hint_scale", lowest=reader.lowest, highest=reader.highest)
    if reader.kind != "listed":
        return render.built_in(f"hint_{reader.kind}", example=render.wording.money(25))
    values = slot.type.values(_MOST_OPTIONS_SAID + 1)
    if len(values) <= _MOST_OPTIONS_SAID and not reader.typed:
        return render.built_in("hint_listed", options=render.value(values, slot.type, "or"))
    if not values:
        return render.built_in("hint_name")
    return render.built_in(
        "hint_examples", options=render.value(values[:_EXAMPLES_SAID], slot.type, "or")
    )


def choices(turn: Exchange, slot: Slot) -> str:
    """All its values, or some if they are too many to be said."""
    values = slot.type.values(_MOST_CHOICES_SAID + 1)
    if slot.type.reader.kind != "listed" or slot.type.reader.typed:
        return ""
    if len(values) > _MOST_CHOICES_SAID:
        some = turn.render.value(values[:_EXAMPLES_SAID], slot.type)
        return turn.render.built_in("some_choices", options=some)
    return turn.render.built_in("choices", options=turn.render.value(values, slot.type))


def general_help(turn: Exchange) -> str:
    domain, wording = turn.domain, turn.render.wording
    if domain.help:
        return turn.word(domain.help)
    sentences = []
    for task in domain.tasks.values():
        for example in task.understanding.examples[:1]:
            samples = _samples(turn, task)
            sentences.append(example.text.format_map(samples))
    edges = domain.states[turn.talk.home].edges
    sentences += [edge.understanding.examples[0].text for edge in edges if edge.understanding]
    if not sentences:
        return turn.word(domain.states[turn.talk.home].prompt) or turn.render.built_in("open")
    quoted = [wording.phrase("quoted", sentence) for sentence in sentences[: _EXAMPLES_SAID + 1]]
    return turn.render.built_in("help", examples=wording.join(quoted, "or"))


def _samples(turn: Exchange, task: Task) -> dict[str, str]:
    samples = task.samples(partial(sample_words, turn))
    return {name: task.slots[name].type.said.get(each, each) for name, each in samples.items()}


def sample_words(turn: Exchange, slot: Slot) -> str:
    reader = slot.type.reader
    if isinstance(reader, Scale):
        return turn.render.value(reader.highest, slot.type)
    return next(iter(slot.type.values(1)), None) or turn.render.wording.sample(reader.kind)


def _describe(turn: Exchange, names: list[str]) -> str:
    """Values in words, with the slot's name where a value would not explain itself."""
    wording, slots, parts = turn.render.wording, turn.task.slots, []
    for name in names:
        slot, value = slots[name], turn.frame.values[name]
        text, label = turn.render.value(value, slot.type), wording.slot(name)
        has_twin = any(other.type is slot.type for other in slots.values() if other is not slot)
        if slot.echo:
            text = turn.word(slot.echo, turn.frame)
        elif isinstance(value, bool):
            text = wording.phrase("with" if value else "without", label)
        elif slot.type.reader.kind == "text":
            text = wording.phrase("quoted", text)
        elif slot.type.reader.kind == "number" and (singular := wording.singular(label)):
            text = wording.phrase("counted", slot=singular if value == 1 else label, value=text)
        elif has_twin or (
            slot.type.reader.kind in ("number", "scale", "code") and not slot.type.say
        ):
            text = wording.phrase("labelled", slot=label, value=text)
        parts.append(text)
    return wording.phrase("comma").join(filter(None, parts))
