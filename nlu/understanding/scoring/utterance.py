"""Features of a candidate as a whole: its parse, its tasks, and how its clauses go together."""

from collections.abc import Sequence
from itertools import combinations

from nlu.similarity.topics import Likeness
from nlu.understanding.candidates.candidate import Features, Filling, Role
from nlu.understanding.clauses.clause import FRAGMENT, JOINING, Parse
from nlu.understanding.context import Context
from nlu.understanding.scoring.model import prefixed
from nlu.words.mentions import Mention, Source
from nlu.words.tokens import Kind, Token
from nlu.words.vocabulary import Vocabulary

_KINDS = {Source.LISTED: "listed name", Source.UNLISTED: "unlisted name"}


def of_a_parse(parse: Parse, vocabulary: Vocabulary) -> Features:
    features: dict[str, float] = {
        "parse: cost": parse.cost,
        "parse: skipped words": len(parse.skipped),
        "parse: clauses": len(parse.clauses),
        "parse: fragments": sum(clause.graph.head == FRAGMENT for clause in parse.clauses),
    }
    for name in parse.names:
        kind = _KINDS.get(name.source, name.source.value)
        kind = "phrase" if name.is_phrase else "part of a name" if name.is_partial else kind
        own = {kind: 1} | prefixed(kind, _of_a_name(name, parse.lattice.tokens, vocabulary))
        features |= {cue: features.get(cue, 0) + amount for cue, amount in own.items()}
    return features


def _of_a_name(name: Mention, tokens: Sequence[Token], vocabulary: Vocabulary) -> Features:
    """How its words look, and what stands on either side."""
    own, before = tokens[name.start : name.end], tokens[max(0, name.start - 1) : name.start]
    after, is_minor = tokens[name.end : name.end + 2], vocabulary.language.lexicon.is_function_word
    goes_on, has_capitals = bool(after) and not after[0].is_punctuation, _stands_out(own[0])
    follows_capitals = any(_stands_out(token) or token.text.istitle() for token in before)
    cues: dict[str, float] = {
        "further words": min(len(own) - 1, 4),
        "everyday words": name.is_weak,
        "an unknown word": name.is_unknown,
        "capitalised": any(token.has_telling_capital for token in own),
        "more capitals before it": has_capitals and follows_capitals,
        "more capitals after it": any(map(_stands_out, after[:1])),
    }
    if name.values and not name.is_partial:
        return cues
    plain = [token.key for token in own if not _stands_out(token)]
    return cues | {
        "words of grammar in it": min(sum(map(is_minor, plain)), 3),
        "the domain's words in it": min(sum(map(vocabulary.is_own_word, plain)), 3),
        "has a pause in it": any(token.is_punctuation for token in own),
        "after a plain word": any(t.text.islower() and not is_minor(t.key) for t in before),
        "before a plain word": goes_on and not is_minor(after[0].key),
        "before a word of grammar and a capital": goes_on and any(map(_stands_out, after[1:])),
        "ends a sentence": not goes_on,
    }


def _stands_out(token: Token) -> bool:
    return token.has_telling_capital or token.kind in (Kind.FIGURE, Kind.SYMBOL)


def of_the_first_task(name: str, how: str, likeness: Likeness, context: Context) -> Features:
    """`how` is "unnamed task" if values or details alone call for it, and else "task"."""
    if context.task is None:
        moment = "with none before"
    elif context.task == name:
        moment = "again" if context.is_finished else "that is open"
    else:
        prompt = context.prompt[-1].act if context.prompt else "result"
        moment = "after another" if context.is_finished else f"during another's {prompt}"
    fit, suggestion = likeness.fit[name], context.last("suggest")
    is_first = context.task is None and name == next(iter(likeness.fit))
    likenesses = {
        "fit": fit,
        "fit up to a quarter": min(fit, 0.25),
        "lead": max(likeness.lead(name), 0),
        "nearest example": likeness.nearest[name],
        "like other talk": likeness.other,
    }
    return prefixed("open task" if context.open_task == name else how, likenesses) | {
        how: 1,
        f"{how}: {moment}": 1,
        f"{how}: listed first": how != "task" and is_first,
        "task: was suggested": suggestion is not None and name in (suggestion.options or ()),
    }


def of_a_further(role: Role, earlier: Sequence[Role]) -> Features:
    """Of a request after others. Each is in its best role."""
    before, clause, other = earlier[-1], role.clause, earlier[-1].clause
    which = "the task again" if any(r.profile is role.profile for r in earlier) else "a second task"
    cues = {
        "joined by and": clause.is_a_further_request or not clause.after.isdisjoint(JOINING),
        "one is a statement": "statement" in (clause.graph.mood, other.graph.mood),
        "one is a fragment": FRAGMENT in (clause.graph.head, other.graph.head),
        "one is denied": clause.is_negated or other.is_negated,
        "one asks, and the other does not": clause.asks != other.asks,
        "both are complete": role.alignment.is_complete and before.alignment.is_complete,
        "both have values": bool(role.fillings and before.fillings),
    }
    return {which: 1} | prefixed(which, cues)


def of_the_whole(roles: Sequence[Role], context: Context) -> Features:
    values = [filling for role in roles for filling in role.fillings]
    tasks, features = {role.profile for role in roles if role.profile}, dict[str, float]()
    if len(roles) > 1 and tasks:
        adds = any(role.profile and not role.is_request for role in roles)
        pairs = [pair for pair in combinations(values, 2) if _are_apart(*pair)]
        strays = (b.clause.corrects and a.slot is not b.slot for a, b in pairs)
        features = {
            "whole: adds to one task, and asks for another": len(tasks) > 1 and adds,
            "whole: a task beside a table": any(role.act for role in roles),
            "whole: two values for one slot": any(_clash(*pair) for pair in pairs),
            "whole: a correction goes to another slot": any(strays),
        }
    if not values:
        return features
    asides = [role.clause for role in roles if role.is_aside]
    if any(each.site.mention and each.site.mention.stops_short for each in values):
        features["whole: a text stops short"] = any(asides) or len({f.slot for f in values}) < 2
    if not (context.open_task or any(role.is_request for role in roles)):
        is_firm = any(not each.is_a_guess and not each.slot.type.comes_in_parts for each in values)
        features["values alone: beside a question"] = any(each.asks for each in asides)
        features["values alone: none is firm, beside other words"] = bool(asides) and not is_firm
        features["values alone: all are refused"] = all(each.is_refused for each in values)
    return features


def _are_apart(first: Filling, second: Filling) -> bool:
    """They are given in different clauses, and either could be for the other's slot."""
    is_given = not (first.is_negated or second.is_negated)
    return is_given and first.clause is not second.clause and first.slot.type is second.slot.type


def _clash(first: Filling, second: Filling) -> bool:
    holds_one = not (first.slot.is_list or first.slot.type.comes_in_parts or second.clause.corrects)
    return holds_one and first.slot is second.slot and first.found.values != second.found.values
