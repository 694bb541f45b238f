"""Features of what a clause does: it asks for a task, adds to one, steers, or is no concern."""

from nlu.similarity.topics import Likeness
from nlu.similarity.vectors import load_vectors
from nlu.understanding.candidates.candidate import Features, Role
from nlu.understanding.candidates.claims import Setting
from nlu.understanding.clauses.clause import Clause, Parse
from nlu.understanding.clauses.survey import FRAGMENT, Survey
from nlu.understanding.context import Act, Context
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.tables.columns import TableProfile
from nlu.understanding.tables.searching import Search, columns_asked_for, is_a_name

#: Below this cosine, two words are as alike as any.
_UNRELATED = 0.3
_ANSWERING = {FRAGMENT, "WANT", "be", "go"}
_PROPOSALS = ("confirm", "announce", "offer", "retry", "suggest")
_KINDS_OF_MOVE = {
    **dict.fromkeys(("YES", "NO", "NOT", "NONE"), "an answer"),
    **dict.fromkeys(("THANKS", "GREET", "BYE", "PLEASE", "ASIDE", "REPAIR", "CALL"), "manners"),
    **dict.fromkeys(("CANCEL", "STOP"), "a stop"),
    **dict.fromkeys(("MORE", "SKIP"), "a wish for more"),
    "WRONG": "an objection",
    "ANY": "indifference",
    "HELP": "a call for help",
    "DOUBT": "doubt",
}


def of_a_move(clause: Clause, context: Context, profile: TaskProfile | None) -> Features:
    """`profile` is that of the open task."""
    kind = _KINDS_OF_MOVE.get(clause.move, "steering")
    if clause.literal is None:
        return {"move: a set phrase": 1, "move: after a prompt": bool(context.prompt)}
    heads = clause.survey.heads
    return {
        f"move: {kind}": 1,
        f"move: {kind}, in a task": profile is not None,
        "move: after a prompt": bool(context.prompt),
        "move: an answer to nothing": kind == "an answer" and not context.last(*_PROPOSALS),
        "move: answers an offer": kind == "a wish for more" and bool(context.last("offer")),
        "move: further words": min(sum(head.islower() for head in heads), 4),
        "move: names a slot": bool(profile and not profile.slot_words.isdisjoint(heads)),
    }


def of_an_aside(clause: Clause) -> Features:
    return {
        f"aside: a {clause.survey.kind}": 1,
        "aside: says little": len(clause.words) < 3,
        "aside: a request of one word": len(clause.words) == 1 and clause.graph.mood == "request",
    }


def of_a_request(setting: Setting, last: TaskProfile | None) -> Features:
    """`last` is the task that is open or just finished."""
    clause, profile, context = setting.clause, setting.profile, setting.context
    survey, mood, alignment = clause.survey, clause.survey.kind, setting.alignment
    is_complete = alignment is not None and alignment.is_complete
    sort = "a search" if profile.table else "a question" if profile.only_tells else "a deed"
    features: dict[str, float] = {
        f"request: a {mood}, for {sort}": 1,
        "request: in a mood that no example has": mood not in profile.moods,
        "request: fits no example": alignment is None,
        "request: foreign words": min(len(setting.foreign), 4),
        "request: foreign object": any(site.role == "theme" for site in setting.foreign),
        "request: in the past": survey.is_past and mood != "request",
        "request: for a fixed answer": not profile.task.takes_fragments,
        "request: has a topic word": not profile.topic_words.isdisjoint(survey.heads),
        "request: asks for the time": asks_for_the_time(clause, profile),
        "request: about someone else": _is_about_someone_else(survey),
        "request: a condition": "IF" in clause.after,
        "request: a reason": "BECAUSE" in clause.after,
        "request: asks how or when to do it": _asks_about_doing_it(clause, profile),
        "request: only asks about the deed": only_asks_about(clause, profile),
        "request: rewritten as a correction": clause.literal is not None,
    }
    if setting.parse.has_one_point:  # beside a request, a remark only gives its reason
        features["request alone: a statement"] = mood == "statement"
        features["request alone: in the past"] = survey.is_past and mood != "request"
        features["request alone: about someone else"] = _is_about_someone_else(survey)
        features["request alone: foreign words"] = min(len(setting.foreign), 4)
        features["request alone: complete"] = is_complete
    usual = setting.parse.clauses[clause.number]
    if usual.move:
        kind = _KINDS_OF_MOVE.get(usual.move, "steering")
        is_alone = all(each.move for each in setting.parse.clauses)
        features[f"request: has the form of {kind}"] = 1
        features["request: a move that is a whole example"] = is_complete
        features["request: a move beside other words"] = not (is_alone or usual.literal)
        features["request: a move with its own verb"] = profile.has_word(survey.root.head)
    if profile.table:
        features["request: rather a question about rows"] = not _is_a_search(survey)
        features["request: names a row"] = survey.root.has("theme", *profile.table.nouns)
    if last:
        whose = "the same" if last is profile else "another"
        earlier = setting.parse.clauses[: clause.number]
        is_an_answer = survey.root.head in _ANSWERING and not survey.is_question
        is_an_answer &= bool(survey.fillers) and not last.foreign(survey)
        cues = {
            "points at something": survey.points,
            "corrects": clause.corrects,
            "after a withdrawal": any(c.survey.is_negated for c in earlier),
            "could be an answer": is_an_answer and bool(context.open_task),
            "names a slot at hand": any(each.nouns & survey.heads for each in last.slots.values()),
            "asks": clause.asks and not survey.asks_for_any,
            "has no value": not survey.fillers,
            "complete": is_complete,
            "complete, with nothing foreign": is_complete and not setting.foreign,
            "a complete question": is_complete and clause.asks,
            "while a yes is awaited": context.last("confirm") is not None,
            "once that is done": context.is_finished,
        }
        features |= {f"request for {whose} task: {cue}": each for cue, each in cues.items()}
    return features


def of_a_denial(setting: Setting, *, is_denied: bool) -> Features:
    """The clause is negated, and no example with a negation explains that."""
    outcome = "withdraws" if is_denied else "asks all the same"
    return {
        f"negated {setting.clause.survey.kind}: {outcome}": 1,
        f"negated: {outcome}, with no task open": setting.context.open_task is None,
    }


def of_an_addition(setting: Setting, role: Role) -> Features:
    """It asks for no task, but gives values to one or asks about it."""
    context, clause = setting.context, setting.clause
    if setting.is_requested:
        whose = "a requested task"
    elif context.task != setting.profile.task.name and not (setting.asked or setting.held):
        whose = "a new task"
    else:
        whose = "a finished task" if context.is_finished else "the open task"
    what = "values for" if role.fillings or not role.remarks else "remarks on"
    return {
        f"{what} {whose}: in a {'move' if clause.move else clause.survey.kind}": 1,
        f"{what} {whose}: bare": clause.is_bare,
        f"{what} {whose}: foreign words": min(len(setting.foreign), 4),
        f"{what} {whose}: corrects": clause.corrects,
        f"{what} {whose}: in the only clause": setting.parse.has_one_point,
    }


def of_a_search(setting: Setting, search: Search) -> Features:
    is_unknown = any(act.act == "unknown" for act in search.acts)
    is_complete = setting.alignment is not None and setting.alignment.is_complete
    return {
        "search: narrows": 1,
        "search: picks a row": any(act.act == "pick" for act in search.acts),
        "search: after an answer": setting.context.last("answer") is not None,
        "search: for the unknown": is_unknown,
        "search: for the unknown, as in an example": is_unknown and is_complete,
        "search: for the unknown, and no more": is_unknown and len(setting.foreign) < 2,
    }


def of_its_likeness(likeness: Likeness, setting: Setting) -> Features:
    """For one clause among several. The utterance as a whole has features of its own."""
    name, what = setting.profile.task.name, "request" if setting.is_request else "addition"
    return {
        f"{what} among clauses": 1,
        f"{what} among clauses: fit": likeness.fit[name],
        f"{what} among clauses: another task fits better": max(0, -likeness.lead(name)),
        f"{what} among clauses: like other talk": likeness.other,
    }


def of_an_act(
    act: Act, clause: Clause, parse: Parse, last: TaskProfile | None, finder: TaskProfile | None
) -> Features:
    if act.table is None:
        return {"picks an option" if act.query is None and act.act != "absent" else "world": 1}
    survey = clause.survey
    beside = (c for c in parse.clauses if c.number != clause.number and c.stretch == clause.stretch)
    is_elliptical = survey.mood == "fragment" and (
        clause.has_question_mark or "AND" in clause.after
    )
    is_a_half = (
        any(not c.move and (c.survey.has_evident_value or not c.is_bare) for c in beside)
        and not is_elliptical
    )
    is_searching = last is not None and last.table is not None
    return {
        f"table: {act.act}": 1,
        "table: with no condition": not (act.values or act.excluded or act.value),
        "table: half a question": is_a_half,
        "table: rather a search": _is_a_search(survey) and not is_elliptical,
        "table: the last question again": is_elliptical,
        "table: wants a row, in a search": is_searching and _wants_a_row(survey),
        "table: about the row on offer": bool(
            finder and finder.table and _asks_for_details(clause, finder.table)
        ),
    }


def asks_for_the_time(clause: Clause, profile: TaskProfile) -> bool:
    """ "What is today's date?" and "the time in Oslo" give no day and no city."""
    survey, nouns = clause.survey, profile.concepts.nouns["when"]
    sites = [s for s in survey.words if s.node.head in nouns and s.role in ("theme", "agent")]
    is_asking = clause.asks or survey.root.head == "know"
    is_stated = survey.root.head == "be" and not is_asking
    return any(is_asking or (not is_stated and s.node.children("owner", "in")) for s in sites)


def _is_about_someone_else(survey: Survey) -> bool:
    subject = survey.root.child("agent")
    is_told = survey.mood == "statement" and subject is not None
    return is_told and (
        survey.root.has("agent", "HE", "NAME", "SOME") or bool(subject and subject.has("det", "no"))
    )


def only_asks_about(clause: Clause, profile: TaskProfile) -> bool:
    """Whether a deed has been done, or how it is done, to a task whose examples only demand it."""
    survey = clause.survey
    if not profile.slots or profile.table or not profile.moods.isdisjoint(("check", "question")):
        return False
    is_a_state = survey.root.head == "be" and not survey.heads.isdisjoint(("on", "off"))
    is_a_check = survey.mood == "whether" and (
        survey.is_past or is_a_state or survey.root.head == "KNOW"
    )
    return is_a_check or _asks_about_doing_it(clause, profile)


def wants_something_else(clause: Clause, profile: TaskProfile) -> bool:
    """A wish for a thing that is like no word of the task. Only its values speak for the task."""
    survey = clause.survey
    if survey.root.head != "WANT" or profile.table or not profile.slots:
        return False
    thing = next((s for s in profile.foreign(survey) if s.node is survey.root.child("theme")), None)
    if (
        thing is None
        or thing.reference != "new"
        or not profile.vocabulary.isdisjoint(_said(survey))
    ):
        return False
    direction, own = load_vectors().direction, {w for each in profile.wordings for w in each}
    return all(direction(word) @ direction(thing.node.head) < _UNRELATED for word in own)


def _said(survey: Survey) -> set[str]:
    return {site.node.head for site in survey.words if site.node.head.islower()}


def _asks_about_doing_it(clause: Clause, profile: TaskProfile) -> bool:
    """As in "when do I have to return it?", to a task that has no question among its examples."""
    root = clause.graph
    is_about_the_way = root.has("time", "WHEN") or root.has("manner", "why", "how")
    is_asking = root.has("mood", "question") and root.has("agent", "USER")
    return is_asking and is_about_the_way and "question" not in profile.moods


def _is_a_search(survey: Survey) -> bool:
    """It wants a row, and not just to be told about some."""
    root, theme = survey.root, survey.root.child("theme")
    if root.head == "KNOW":  # "show me a song", but not "show me the songs"
        return theme is not None and theme.has("det", "a", "any", "another")
    if survey.mood == "whether":
        return _wants_a_row(survey)
    is_for_another = "else" in survey.heads and root.head == "have"
    return root.head not in ("list", "name") and (is_for_another or not survey.is_question)


def _wants_a_row(survey: Survey) -> bool:
    """ "Is there any jazz?" and "do you know a good one?" are hardly ever just to be told."""
    root, agent = survey.root, survey.root.child("agent")
    thing = root.child("theme") or root.child("of")
    if survey.mood != "whether" or thing is None or (agent and agent.head not in ("THERE", "BOT")):
        return False
    is_compared = thing.has("det", "another") and any(s.role == "than" for s in survey.sites())
    is_quantified = thing.child("count") or thing.has("det", "the", "every", "each", "most", "no")
    return not (is_compared or is_quantified)


def _asks_for_details(clause: Clause, table: TableProfile) -> bool:
    """About the row on offer. A claim about a row that it names is a question like any other."""
    survey = clause.survey
    is_named = any(is_a_name(each, table) for each in survey.fillers)
    if survey.mood == "whether" and (survey.root.head == "be" or is_named):
        return False
    return next(columns_asked_for(clause, table), None) is not None
