"""Effects for trouble, manners, and the moves that steer a dialogue: undo, cancel, help."""

from dialog.domain.model import Edge
from dialog.manager import prompts
from dialog.manager.exchange import Exchange
from dialog.manager.state import CONDITIONS
from dialog.manager.tasks import ask_for_a_yes, open_frame, take_edge
from dialog.manager.values import recheck
from nlu.understanding.context import Act
from nlu.words.vocabulary import MAX_CHARACTERS

_APOLOGIES = {"silence": "not_heard", "unclear": "not_understood", "too_long": "too_long"}


def open_conversation(turn: Exchange) -> None:
    domain = turn.domain
    turn.say(turn.word(domain.greeting) if domain.greeting else turn.render.built_in("greeting"))
    turn.needs_home_prompt = True
    if domain.first_task:
        open_frame(turn, domain.first_task)


def miss(turn: Exchange) -> None:
    """Nothing usable came. Apologise, and prompt more fully than last time."""
    turn.talk.misses += 1
    turn.is_miss, turn.fullness, turn.needs_home_prompt = True, turn.talk.misses, True
    if apology := _APOLOGIES.get(turn.move.trigger):
        turn.apology.append(turn.render.built_in(apology, limit=f"{MAX_CHARACTERS:,}"))


def doubt_consent(turn: Exchange) -> None:
    """What was not understood may have been an objection. Unasked for, it costs no try."""
    ask_for_a_yes(turn)
    if turn.move.trigger in ("unclear", "too_long"):
        turn.apology.append(turn.render.built_in("not_understood"))


def give_up(turn: Exchange) -> None:
    turn.talk.abandon()
    turn.say_built_in("give_up")
    turn.acts.append(Act("give_up"))
    turn.fullness = None


def go_to_first_state(turn: Exchange) -> None:
    give_up(turn)
    turn.talk.home = turn.domain.first_state


def keep_quiet(turn: Exchange) -> None:
    turn.fullness, turn.is_miss = None, True


def prompt_again(turn: Exchange) -> None:
    turn.needs_home_prompt = True


def repeat(turn: Exchange) -> None:
    turn.said += () if turn.heard.last("hold") else turn.talk.said
    turn.acts += (act for act in turn.heard.prompt if act.act == "answer")
    turn.fullness, turn.is_miss = turn.talk.misses, True
    turn.needs_home_prompt = not turn.said


def explain(turn: Exchange) -> None:
    if turn.talk.stack:
        turn.fullness = prompts.FULLEST
    else:
        turn.say(prompts.general_help(turn))


def hold(turn: Exchange) -> None:
    turn.say_built_in("holding")
    turn.acts += [Act("hold"), *(act for act in turn.heard.prompt if act.act != "hold")]
    turn.fullness = None


def hold_back(turn: Exchange) -> None:
    ask_for_a_yes(turn)
    turn.say_built_in("okay")


def undo(turn: Exchange) -> None:
    frame = turn.frame
    if not frame.history:
        turn.say_built_in("nothing_to_undo")
        return
    earlier = frame.history.pop()
    if earlier == frame.values:  # what is undone is a wish for another offer
        frame.proposals = {}
    for name in turn.task.slots:
        is_unsettled = name in frame.reopened or name in frame.options
        if is_unsettled or earlier.get(name) != frame.values.get(name):
            frame.put(name, earlier.get(name))
    frame.conditions, frame.rows = earlier.get(CONDITIONS, []), []
    turn.say_built_in("undone")
    recheck(turn, frame)


def refuse_undo(turn: Exchange) -> None:
    turn.say_built_in("already_done" if turn.talk.finished else "nothing_to_undo")


def decline(turn: Exchange) -> None:
    """Leaves a task that would have cancelled something, where "cancelled" would mislead."""
    turn.talk.stack.pop()
    turn.say_built_in("declined")


def start_over(turn: Exchange) -> None:
    talk = turn.talk
    task = talk.stack[0].task if talk.stack else turn.domain.first_task
    talk.stack, talk.finished, talk.mentioned = [], None, []
    talk.spoken, talk.refused, talk.listing = [], {}, None
    talk.pending = None
    turn.say_built_in("restarted")
    turn.needs_home_prompt = True
    if task:
        open_frame(turn, task)


def hand_over(turn: Exchange) -> None:
    """The act carries what is known so far, so that the person need not ask again."""
    talk, outcome = turn.talk, turn.domain.handover
    assert outcome
    calls_before = len(turn.calls)
    take_edge(turn, Edge("handover", None, outcome))
    if any(call.error for call in turn.calls[calls_before:]):
        return
    if not outcome.say:
        turn.say_built_in("handover")
    frame = talk.stack[-1] if talk.stack else None
    task, values = (frame.task, dict(frame.values)) if frame else (None, None)
    turn.acts.append(Act("handover", task, values=values))
    talk.abandon()
    turn.fullness = None


def decline_handover(turn: Exchange) -> None:
    turn.say_built_in("no_handover")
    turn.needs_home_prompt = True


def greet(turn: Exchange) -> None:
    turn.say_built_in("greeting")
    turn.needs_home_prompt = True


def say_welcome(turn: Exchange) -> None:
    turn.say_built_in("welcome")


def acknowledge(turn: Exchange) -> None:
    names_a_thing = any(act.value for act in turn.move.acts)
    turn.say_built_in("cannot_cancel" if names_a_thing else "okay")
    turn.fullness = None


def say_no_more(turn: Exchange) -> None:
    turn.say_built_in("no_more")


def say_goodbye(turn: Exchange) -> None:
    turn.talk.abandon()
    turn.say_built_in("goodbye")
    turn.acts.append(Act("bye"))
    turn.fullness = None
