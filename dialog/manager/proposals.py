"""Fills a slot by offering what an action finds, one value after another."""

from dialog.manager import guards, prompts
from dialog.manager.exchange import Exchange
from dialog.manager.running import ActionError
from dialog.manager.state import Proposal, copied
from dialog.manager.values import recheck, withdraw
from nlu.mistakes import Mistake
from nlu.understanding.context import Act

_MOST_REFUSED = 100


def fetch(turn: Exchange) -> None:
    """Leave the frame with a value to offer, or else with a reason to ask the user something."""
    frame, (name, source) = turn.frame, guards.slot_to_propose(turn)
    if not recheck(turn, frame):
        return
    last = frame.proposals.get(name)
    wish = frame.values.get(source.wish)
    args = {each: frame.values.get(each) for each in (*source.basis, source.wish) if each}
    try:
        found = turn.run(source.action, args | {name: last and last["value"]}, turn.new_attempt())
    except ActionError as error:
        turn.say(str(error))
        if error.final:
            turn.talk.stack.pop()
        elif error.slot and error.slot in source.basis:
            withdraw(frame, error.slot)
        else:
            frame.has_failed = True
        return
    if not isinstance(found, list):
        cause = f"the action {source.action} returned {type(found).__name__}, not a list"
        turn.render.note(Mistake(source.place, cause, "Return what can be offered, best first."))
        turn.say_built_in("failed")
        frame.has_failed = True
        return

    # To wish for "an earlier one" is to have second thoughts about those turned down.
    refused = last["refused"] if last else []
    left = [each for each in found if each is not None and (wish or each not in refused)]
    if left:
        frame.put(name, None)
        frame.proposals[name] = Proposal(
            value=left[0],
            basis=guards.basis_of(frame, source),
            refused=[each for each in refused if each != left[0]],
            is_first=last is None,
        )
    elif last:
        turn.say(turn.word(source.say_no_other, frame) or turn.render.built_in("no_more"))
    else:
        turn.say(turn.word(source.say_none, frame) or turn.render.built_in("answer_none"))
    frame.put(source.wish, None)
    if not left and (last is None or last["value"] in refused):
        _ask_for_a_change(turn, name)


def _ask_for_a_change(turn: Exchange, name: str) -> None:
    """If the user changes nothing, the offers begin again with the best."""
    frame = turn.frame
    frame.proposals.pop(name, None)
    if frame.values:
        frame.is_disputed = True
    else:
        turn.talk.stack.pop()


def propose(turn: Exchange, fullness: int) -> list[str]:
    frame, (name, source) = turn.frame, guards.slot_to_propose(turn)
    proposal = frame.proposals[name]
    is_new = proposal["is_first"] and not guards.was_put_forward(turn)
    reply = source.say if is_new else source.say_another or source.say
    names = turn.slot_names(frame) | {name: proposal["value"]}
    question = turn.render.reply(reply, names, turn.slot_types(frame))
    echo = prompts.echo(turn, told_by=[case.template for case in reply])
    turn.acts.append(Act("offer", slot=name, values={name: copied(proposal["value"])}))
    hints = map(turn.render.built_in, ("hint_offer", "help_steering")[:fullness])
    return [*[echo] * (not fullness and not turn.is_miss), question, *hints]


def accept(turn: Exchange) -> None:
    frame, (name, _) = turn.frame, guards.slot_to_propose(turn)
    frame.remember(copied(frame.values))
    frame.put(name, copied(frame.proposals[name]["value"]))
    frame.ground(turn.heard.proposed())


def refuse(turn: Exchange) -> None:
    name, _ = guards.slot_to_propose(turn)
    turn.frame.ground(turn.heard.proposed())  # the no is for the offer, not for the echo before it
    _turn_down(turn.frame.proposals[name])


def take_back(turn: Exchange) -> None:
    """The user has objected to a value that was offered, or has changed what it rested on."""
    frame = turn.frame
    for name in guards.offers_to_take_back(turn):
        if guards.is_outdated(frame, turn.task.slots[name]):
            frame.proposals.pop(name, None)
        elif name in frame.proposals:
            _turn_down(frame.proposals[name])
        frame.put(name, None)


def _turn_down(proposal: Proposal) -> None:
    proposal["refused"] = [*proposal["refused"], proposal["value"]][-_MOST_REFUSED:]
