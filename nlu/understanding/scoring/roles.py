"""Features of what a clause does: it asks for a task, adds to one, steers, or asks for rows."""

from nlu.similarity.topics import Likeness
from nlu.understanding.candidates.candidate import Features, Role, Setting
from nlu.understanding.clauses.clause import FRAGMENT, Clause, Parse
from nlu.understanding.context import Act, Context
from nlu.understanding.examples.profiles import TaskProfile
from nlu.understanding.scoring.model import prefixed
from nlu.understanding.tables.searching import Search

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


def of_a_move(clause: Clause, parse: Parse, context: Context, task: TaskProfile | None) -> Features:
    """`task` is the open one."""
    if clause.literal is None:
        return {"move: a set phrase": 1}
    kind = _KINDS_OF_MOVE.get(clause.move, "steering")
    return {
        f"move: {kind}": 1,
        f"move: {kind}, in a task": task is not None,
        f"move: {kind}, running on": any(not each.move for each in parse.beside(clause)),
        "move: an answer to nothing": kind == "an answer" and not context.last(*_PROPOSALS),
        "move: answers an offer": kind == "a wish for more" and bool(context.last("offer")),
        "move: further words": min(sum(head.islower() for head in clause.heads), 4),
        "move: names a slot": bool(task and task.slot_words & clause.heads),
    }


def of_a_request(setting: Setting) -> Features:
    clause, task, parse, foreign = setting.clause, setting.profile, setting.parse, setting.foreign
    sort = "a search" if task.table else "a question" if task.only_tells else "a deed"
    pattern = setting.alignment.pattern  # it explains the shapes that it has itself
    shapes = {cue: 1 for cue in clause.cues if not (pattern and cue in pattern.clause.cues)}
    topics = task.topic_words & clause.heads
    values = sum(s.is_evident and task.takes(s) for s in clause.fillers if not setting.is_open)
    unlike = (task.is_unlike(site.head) for site in foreign)
    cues: dict[str, float] = shapes | {
        f"a {clause.kind}, for {sort}": 1,
        "in a mood that no example has": clause.kind not in task.moods,
        "foreign words": min(len(foreign), 4),
        "foreign object": any(site.role == "theme" for site in foreign),
        "values, and no example": values * (not pattern),
        "values, and foreign words": values and values * min(sum(unlike), 3),
        "for a fixed answer": not task.task.takes_fragments,
        "has a topic word": bool(topics),
        "a topic word, and a foreign verb": any(topics) and any(not s.role for s in foreign),
        "a topic word of a foreign kind": any(site.host in topics for site in foreign),
        "asks for the time": asks_for_the_time(clause, task),
        "a condition": "IF" in clause.after,
        "rewritten as a correction": clause.literal is not None,
    }
    if (usual := parse.clauses[clause.number]).move:
        is_all_moves = all(each.move for each in parse.clauses)
        cues[f"has the form of {_KINDS_OF_MOVE.get(usual.move, 'steering')}"] = 1
        cues["a move that is a whole example"] = setting.alignment.is_complete
        cues["a move beside other words"] = not usual.literal and not is_all_moves
        cues["a move with its own verb"] = clause.root.head in task.words
    if task.table:
        cues["rather a question about rows"] = not _is_a_search(clause)
        cues["names a row"] = clause.root.has("theme", *task.table.nouns)
    features = prefixed("request", cues)
    if parse.has_one_point:  # beside a request, a remark only gives its reason
        alone = {"a statement": clause.mood == "statement", "foreign words": min(len(foreign), 4)}
        features |= prefixed("request alone", shapes | alone)
    return features | _beside_the_last(setting, setting.last) if setting.last else features


def _beside_the_last(setting: Setting, last: TaskProfile) -> dict[str, float]:
    clause, context, is_complete = setting.clause, setting.context, setting.alignment.is_complete
    is_an_answer = clause.root.head in _ANSWERING and clause.fillers and not clause.is_question
    pointers = (s.is_a_pointer or s.node.has("det", "this") for s in clause.words)
    cues = {
        "points at something": any(pointers),
        "after a withdrawal": any(each.is_negated for each in setting.earlier),
        "could be an answer": bool(is_an_answer and context.open_task) and not last.foreign(clause),
        "corrects a value at hand": clause.corrects and any(map(last.takes, clause.fillers)),
        "names a slot at hand": any(each.nouns & clause.heads for each in last.slots.values()),
        "asks": clause.asks and "asks for any" not in clause.cues,
        "has no value": not clause.fillers,
        "complete": is_complete,
        "complete, with nothing foreign": is_complete and not setting.foreign,
        "a complete question": is_complete and clause.asks,
        "while a yes is awaited": context.last("confirm") is not None,
    }
    whose = "the same" if last is setting.profile else "another"
    return prefixed(f"request for {whose} task", cues)


def of_a_denial(setting: Setting, is_denied: bool) -> Features:
    """The clause is negated, and no example with a negation explains that."""
    outcome = "withdraws" if is_denied else "asks all the same"
    kind = "complaint" if "tells what fails" in setting.clause.cues else setting.clause.kind
    idle = {f"negated: {outcome}, with no task open": not setting.context.open_task}
    return {f"negated {kind}: {outcome}": 1, **idle}


def of_an_addition(setting: Setting, role: Role) -> Features:
    """It asks for no task, but gives values to one or asks about it."""
    context, clause = setting.context, setting.clause
    what = "values for" if role.fillings or not role.remarks else "remarks on"
    whose = "a finished task" if context.is_finished and what == "values for" else "the open task"
    if setting.is_requested:
        whose = "a requested task"
    elif context.task != setting.profile.name and not (setting.asked or setting.held):
        whose = "a new task"
    cues = {
        f"in a {'move' if clause.move else clause.kind}": 1,
        "bare": clause.is_bare,
        "foreign words": min(len(setting.foreign), 4),
        "corrects": clause.corrects,
        "in the only clause": setting.parse.has_one_point,
    }
    return prefixed(f"{what} {whose}", cues)


def of_a_version(setting: Setting, search: Search | None) -> Features:
    """What a request and an addition have in common."""
    usual, is_complete = setting.parse.clauses[len(setting.earlier)], setting.alignment.is_complete
    is_literal = usual is not setting.clause and not is_complete
    features = {f"taken literally, though {'a move' if usual.move else 'a correction'}": is_literal}
    if search and search.narrows:
        acts = {act.act for act in search.acts}
        features["search: narrows"], features["search: picks a row"] = True, "pick" in acts
        features["search: after an answer"] = setting.context.last("answer") is not None
        features["search: for the unknown"] = "unknown" in acts
        features["search: for the unknown, as in an example"] = "unknown" in acts and is_complete
    return features


def of_its_likeness(likeness: Likeness, task: str) -> Features:
    """For one clause among several. The utterance as a whole has features of its own."""
    lag = max(0, -likeness.lead(task))
    cues = {"fit": likeness.fit[task], "lag": lag, "like other talk": likeness.other}
    return {"request among clauses": 1} | prefixed("request among clauses", cues)


def of_an_act(act: Act, clause: Clause, parse: Parse, last: TaskProfile | None) -> Features:
    if act.table is None:
        return {"picks an option" if act.query is None and act.act != "absent" else "world": 1}
    table = last.table if last else None
    could_narrow = table and act.values and not any(map(table.is_a_name, clause.fillers))
    goes_on = clause.has_question_mark or "AND" in clause.after
    is_elliptical = goes_on and clause.mood == "fragment"
    others = (each for each in parse.beside(clause) if not each.move)
    is_a_half = any(each.has_evident_value or not each.is_bare for each in others)
    return {
        f"table: {act.act}": 1,
        "table: could narrow a search": bool(could_narrow),
        "table: half a question": is_a_half and not is_elliptical,
        "table: rather a search": _is_a_search(clause) and not is_elliptical,
        "table: wants a row, in a search": bool(table) and "asks if there is one" in clause.cues,
    }


def asks_for_the_time(clause: Clause, task: TaskProfile) -> bool:
    """ "What is today's date?" and "the time in Oslo" give no day and no city."""
    nouns, is_asking = task.concepts.nouns["when"], clause.asks or clause.root.head == "know"
    sites = [s for s in clause.words if s.head in nouns and s.role in ("theme", "agent")]
    is_owned = (clause.root.head != "be" and s.node.children("owner", "in") for s in sites)
    return any(sites) if is_asking else any(is_owned)


def _is_a_search(clause: Clause) -> bool:
    """It wants a row, and not just to be told about some."""
    if clause.root.head == "KNOW" or clause.mood == "whether":
        return "wants one" in clause.cues or "asks if there is one" in clause.cues
    is_for_another = "else" in clause.heads and clause.root.head == "have"
    return clause.root.head not in ("list", "name") and (is_for_another or not clause.is_question)
