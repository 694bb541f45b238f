"""What a clause may say of a slot without naming a value: that it is wrong, or does not matter."""

from collections.abc import Iterator

from nlu.understanding.candidates.candidate import Setting
from nlu.understanding.clauses.clause import Site
from nlu.understanding.context import Act
from nlu.understanding.examples.profiles import SlotProfile
from nlu.values.base import ANY


def remarks_at(site: Site, setting: Setting) -> Iterator[tuple[SlotProfile, Act]]:
    """One for each slot that this word names."""
    for slot in setting.profile.slots.values():
        if _names(slot, site, setting) and (act := _remark(slot, site, setting)):
            yield slot, act


def implied_by_words(setting: Setting) -> Iterator[Act]:
    """The values for which the clause has one of the author's wordings: "a ticket" for 1."""
    for slot in setting.profile.slots.values():
        found = {len(w.keys): value for value, w in slot.wordings[::-1] if w.places(setting.lemmas)}
        if found and not setting.clause.is_negated:
            yield Act("inform", slot=slot.name, value=found[max(found)])


def _names(slot: SlotProfile, site: Site, setting: Setting) -> bool:
    table, is_indifferent = setting.profile.table, setting.clause.move == "ANY"
    if site.head == "ANYWHERE" or (site.head == "WHERE" and is_indifferent):
        is_described = site.parent is not None and site.parent.node.child("clause")
        return not is_described and not slot.nouns.isdisjoint(setting.profile.concepts.places)
    if table and (column := table.columns[slot.name]):
        is_named = site.head in slot.nouns or site.head in table.nouns
        is_named = is_named and table.column_named(site) is column
        return is_named or (is_indifferent and site.head in column.questions)
    return site.head in slot.nouns


def _remark(slot: SlotProfile, site: Site, setting: Setting) -> Act | None:
    clause, profile, is_a_switch = setting.clause, setting.profile, slot.type.kind == "yesno"
    wants_none = site.is_negated and slot.name in setting.asked
    if is_a_switch:
        earlier = (each for each in setting.earlier if each.stretch == clause.stretch)
        is_indifferent = any(each.move == "ANY" for each in (clause, *earlier))
    else:
        is_indifferent = clause.move == "ANY" or _is_any(site) or (wants_none and not slot.is_list)
    if is_indifferent and slot.allows_any:
        return Act("inform", slot=slot.name, value=ANY)
    if is_a_switch and not is_indifferent and clause.move != "WRONG":
        nodes = [site.node, *([site.parent.node] if site.parent else ())]
        words = {each.head for node in nodes for each in (node, *node.children("mod", "quality"))}
        is_off = not words.isdisjoint(profile.concepts.switching_off)  # "turn the sound off"
        return Act("inform", slot=slot.name, value=site.is_negated == is_off)
    if slot.is_list and wants_none:
        return Act("inform", slot=slot.name, value=[])
    # After "what should I change?", or a no, "the time" is enough.
    is_invited = setting.context.last("change") or clause.corrects or "NOT" in clause.heads
    if clause.move == "WRONG" or (is_invited and clause.is_bare and not clause.fillers):
        return Act("reject", slot=slot.name)
    is_topic = not (setting.is_request or clause.move) and site.role in ("theme", "agent")
    is_topic &= clause.mood == "question" or clause.root.head == "KNOW"
    is_told_otherwise = profile.table or slot.name in profile.details
    return Act("ask", slot=slot.name) if is_topic and not is_told_otherwise else None


def _is_any(site: Site) -> bool:
    """As in "anywhere", "any area" and "any price range", but not "is there any food?"."""
    phrase = site.parent if site.edge == "kind" and site.parent else site
    verb = phrase.parent if phrase.role == "theme" else None
    is_sought = verb is not None and verb.node.has("mood", "whether")
    return not is_sought and (site.head == "ANYWHERE" or phrase.node.has("det", "any"))
