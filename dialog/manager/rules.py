"""The whole behaviour of the manager, as a table. The compiler gives each task its own copy.

In a state, the first rule whose trigger and guard fit is taken. NEXT, SEARCH, FETCH, RUN and
RESUME only pass the conversation on, with the trigger `proceed`. The others wait for the user.
"""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple

from dialog.manager import answers, facts, guards, offers, proposals, steering, suggestions, tasks
from dialog.manager.exchange import Exchange


class Kind(StrEnum):
    NEXT = "next"  # decides what the task needs now
    ASK = "ask"  # one for each slot
    CHOOSE = "choose"  # one for each slot: an either-or question
    CONFIRM = "confirm"  # only a yes goes on
    ANNOUNCE = "announce"  # goes on unless the user objects
    CHANGE = "change"  # "what should I change?"
    SEARCH = "search"  # looks for a row of a table
    OFFER = "offer"  # "how about this one?"
    FETCH = "fetch"  # asks an action what can be offered for a slot
    PROPOSE = "propose"  # offers one of those
    RUN = "run"
    RETRY = "retry"  # the action failed
    CLARIFY = "clarify"  # "which table do you mean?", in a sentence about the world
    SUGGEST = "suggest"  # "do you want to …?", when the task is in doubt
    RESUME = "resume"  # goes to the task on top of the stack, or else home
    HOME = "home"  # any hand-written state
    SAME = "same"  # as a destination: where it was


NEXT, ASK, CHOOSE, CONFIRM, ANNOUNCE, CHANGE, SEARCH, OFFER, *_OTHERS = Kind
FETCH, PROPOSE, RUN, RETRY, CLARIFY, SUGGEST, RESUME, HOME, SAME = _OTHERS
QUESTIONS = (ASK, CHOOSE, CONFIRM, CHANGE, OFFER, PROPOSE, RETRY)
IN_TASK = (*QUESTIONS, ANNOUNCE)
ANYWHERE = (*IN_TASK, CLARIFY, HOME)

PROCEED = "proceed"
NOTHING_USABLE = "silence unclear too_long"
#: In answer to a question that they do not fit, these are as good as nothing.
UNFITTING = "yes no doubt more retry keep"


class Rule(NamedTuple):
    sources: tuple[Kind, ...]
    triggers: str
    guard: Callable[[Exchange], object] | None
    effect: Callable[[Exchange], None] | None
    destination: Kind


f, g, o, p, s, t = facts, guards, offers, proposals, steering, tasks
#: Rules with these guards are left out of a domain without tables.
ABOUT_TABLES = (g.has_more_to_tell, g.has_just_searched)
#: And those with these, out of a task that offers no value for a slot.
ABOUT_PROPOSALS = (g.offers_to_take_back,)

# fmt: off
#: The way of a dialogue in which nothing goes wrong.
MAIN_RULES = [
    Rule((NEXT,),     PROCEED,               g.offers_to_take_back, p.take_back,  NEXT),
    # A guard that names a slot leads to the state for that slot.
    Rule((NEXT,),     PROCEED,               g.slot_to_choose,   None,            CHOOSE),
    Rule((NEXT,),     PROCEED,               g.slot_to_ask,      None,            ASK),
    Rule((NEXT,),     PROCEED,               g.needs_a_search,   None,            SEARCH),
    Rule((NEXT,),     PROCEED,               g.has_an_offer,     None,            OFFER),
    Rule((NEXT,),     PROCEED,               g.has_a_proposal,   None,            PROPOSE),
    Rule((NEXT,),     PROCEED,               g.needs_a_proposal, None,            FETCH),
    Rule((NEXT,),     PROCEED,               g.is_disputed,      None,            CHANGE),
    Rule((NEXT,),     PROCEED,               g.needs_a_yes,      None,            CONFIRM),
    Rule((NEXT,),     PROCEED,               g.needs_announcing, None,            ANNOUNCE),
    Rule((NEXT,),     PROCEED,               g.has_failed,       None,            RETRY),
    Rule((NEXT,),     PROCEED,               None,               None,            RUN),
    Rule((SEARCH,),   PROCEED,               None,               o.search,        RESUME),
    Rule((FETCH,),    PROCEED,               g.has_failed,       None,            RETRY),
    Rule((FETCH,),    PROCEED,               None,               p.fetch,         RESUME),
    Rule((RUN,),      PROCEED,               None,               t.carry_out,     RESUME),
    Rule((HOME,),     PROCEED,               g.has_tasks,        None,            RESUME),

    Rule((HOME,),     "open",                None,               s.open_conversation, SAME),
    Rule((HOME, CLARIFY), "request",         None,               t.begin_task,    RESUME),
    Rule((ASK, CHOOSE), "inform",            g.is_about_this_task, t.begin_task,  NEXT),
    Rule((CONFIRM,),  "yes",                 g.was_proposed,     t.agree,         NEXT),
    Rule((OFFER,),    "yes",                 g.was_offered,      o.accept,        NEXT),
    Rule((PROPOSE,),  "yes",                 g.was_put_forward,  p.accept,        NEXT),
    Rule((ANNOUNCE,), "yes thanks silence",  g.was_proposed,     t.agree,         NEXT),
]

REPAIR_RULES = [
    # Corrections, and other tasks in between.
    Rule((ANNOUNCE,), "request",             g.adds_nothing,     s.doubt_consent, NEXT),
    Rule(IN_TASK,     "request",             None,               t.begin_task,    RESUME),
    Rule(ANYWHERE,    "inform",              None,               t.follow_up,     RESUME),
    Rule(ANYWHERE,    "details",             None,               t.tell_details,  RESUME),
    Rule(ANYWHERE,    "question",            None,               answers.answer_question, SAME),
    Rule(ANYWHERE,    "more",                g.has_more_to_tell, answers.tell_more, SAME),
    Rule((HOME,),     "yes",                 g.has_more_to_tell, answers.tell_more, SAME),

    # Facts of the world.
    Rule(ANYWHERE,    "fact",                None,               f.hear_of_the_world, RESUME),
    Rule((CLARIFY,),  "yes",                 f.asks_about_a_change, f.accept_change, RESUME),
    Rule((CLARIFY,),  "no cancel keep undo", None,               f.drop_pending,  RESUME),
    Rule((CLARIFY,),  f"{NOTHING_USABLE} {UNFITTING}", g.is_last_try, s.give_up,  RESUME),
    Rule((CLARIFY,),  f"{NOTHING_USABLE} {UNFITTING}", None,     s.miss,          SAME),

    # Doubt about the task.
    Rule(ANYWHERE,    "unsure",              None,               suggestions.note, RESUME),
    Rule((SUGGEST,),  "accept move_on",      None,               suggestions.drop, RESUME),
    Rule((SUGGEST,),  "refuse",              None,               suggestions.refuse, RESUME),
    Rule((SUGGEST,),  "silence",             None,               suggestions.lapse, RESUME),
    Rule((SUGGEST,),  "unclear too_long yes doubt help", g.is_last_try, suggestions.refuse, RESUME),
    Rule((SUGGEST,),  "unclear too_long yes doubt help", None,   s.miss,          SAME),
    Rule((SUGGEST,),  "repeat",              None,               s.repeat,        SAME),
    Rule((SUGGEST,),  "hold",                None,               s.hold,          SAME),

    # Yes and no.
    Rule((OFFER,),    "no more",             None,               o.refuse,        NEXT),
    Rule((PROPOSE,),  "no more",             None,               p.refuse,        NEXT),
    Rule((HOME,),     "more",                g.has_just_searched, t.search_on,    RESUME),
    Rule((CONFIRM, ANNOUNCE, ASK), "no",     g.was_proposed,     t.dispute,       RESUME),
    Rule((ASK,),      "yes",                 g.was_proposed,     t.agree,         NEXT),
    Rule((ASK,),      "no",                  g.can_be_nothing,   t.leave_empty,   NEXT),
    Rule((ASK,),      "keep",                g.can_be_kept,      t.keep_as_it_was, NEXT),
    Rule((CHOOSE,),   "no",                  None,               t.reject_options, NEXT),
    Rule((CHANGE,),   "no keep",             None,               t.keep_as_it_was, NEXT),
    Rule((RETRY,),    "yes",                 g.was_offered_a_retry, t.try_again,  NEXT),
    Rule((RETRY,),    "retry",               None,               t.try_again,     NEXT),
    Rule((RETRY,),    "no",                  None,               t.cancel,        RESUME),

    # After an announcement, only silence and agreement let it go ahead.
    Rule((ANNOUNCE,), "hold",                None,               s.hold_back,     NEXT),
    Rule((ANNOUNCE,), f"{NOTHING_USABLE} {UNFITTING} help greet", None, s.doubt_consent, NEXT),

    # Silence and misunderstanding.
    Rule(QUESTIONS,   f"{NOTHING_USABLE} {UNFITTING}", g.is_last_try, s.give_up,  RESUME),
    Rule(QUESTIONS,   f"{NOTHING_USABLE} {UNFITTING}", None,     s.miss,          SAME),
    Rule((HOME,),     NOTHING_USABLE,        g.has_listened_enough, s.go_to_first_state, RESUME),
    Rule((HOME,),     "silence",             g.is_listening,     s.miss,          SAME),
    Rule((HOME,),     "silence",             None,               s.keep_quiet,    SAME),
    Rule((HOME,),     "unclear too_long",    None,               s.miss,          SAME),

    # Steering.
    Rule(IN_TASK,     "undo",                None,               s.undo,          NEXT),
    Rule(IN_TASK,     "cancel",              None,               t.cancel,        RESUME),
    Rule(IN_TASK,     "decline",             None,               s.decline,       RESUME),
    Rule(ANYWHERE,    "restart",             None,               s.start_over,    RESUME),
    Rule(ANYWHERE,    "repeat",              None,               s.repeat,        SAME),
    Rule(ANYWHERE,    "help",                None,               s.explain,       SAME),
    Rule(ANYWHERE,    "hold",                None,               s.hold,          SAME),
    Rule(ANYWHERE,    "handover",            g.has_handover,     s.hand_over,     RESUME),
    Rule((ANNOUNCE,), "handover",            None,               s.doubt_consent, NEXT),
    Rule(ANYWHERE,    "handover",            None,               s.decline_handover, SAME),
    Rule((HOME,),     "undo",                None,               s.refuse_undo,   SAME),
    Rule((HOME,),     "more",                None,               s.say_no_more,   SAME),
    Rule((HOME,),     "no cancel keep",      None,               s.acknowledge,   SAME),
    Rule((HOME,),     "yes doubt retry",     None,               s.prompt_again,  SAME),

    # Manners.
    Rule(ANYWHERE,    "greet",               None,               s.greet,         SAME),
    Rule(ANYWHERE,    "thanks",              None,               s.say_welcome,   SAME),
    Rule(ANYWHERE,    "bye",                 None,               s.say_goodbye,   RESUME),
]
# fmt: on
