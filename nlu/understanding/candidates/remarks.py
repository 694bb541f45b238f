"""What a clause may say of a slot without naming a value: that it is wrong, or does not matter."""

from collections.abc import Iterator

from nlu.understanding.candidates.claims import Setting
from nlu.understanding.clauses.survey import Site
from nlu.understanding.context import Act
from nlu.understanding.domain import Slot
from nlu.understanding.examples.profiles import SlotProfile
from nlu.values.base import ANY


def remarks_at(site: Site, setting: Setting) -> Iterator[tuple[SlotProfile, Act]]:
    """One for each slot that this word names."""
    for slot in setting.profile.slots.values():
        if _names(slot, site, setting) and (act := _remark(slot.slot, site, setting)):
            yield slot, act


def _names(slot: SlotProfile, site: Site, setting: Setting) -> bool:
    table, head, move = setting.profile.table, site.node.head, setting.clause.move
    if head == "ANYWHERE" or (head == "WHERE" and move == "ANY"):
        is_described = site.parent is not None and site.parent.node.child("clause")
        return not is_described and not slot.nouns.isdisjoint(setting.profile.concepts.places)
    if table:
        column = table.columns[slot.slot.name]
        return (move == "ANY" and head in column.questions) or table.column_named(site) is column
    return head in slot.nouns


def _remark(slot: Slot, site: Site, setting: Setting) -> Act | None:
    clause, is_asked = setting.clause, slot.name in setting.asked
    is_a_switch = slot.type.kind == "yesno"
    has_none = site.is_negated and is_asked and not (slot.is_list or is_a_switch)
    breath = (c for c in setting.parse.clauses[: clause.number] if c.stretch == clause.stretch)
    is_indifferent = clause.move == "ANY" or (is_a_switch and any(c.move == "ANY" for c in breath))
    if is_indifferent or has_none or (_is_any(site) and not is_a_switch):
        if slot.allows_any:
            return Act("inform", slot=slot.name, value=ANY)
    elif is_a_switch and clause.move != "WRONG":
        return Act("inform", slot=slot.name, value=site.is_negated == _is_off(site, setting))
    if slot.is_list and site.is_negated and is_asked:
        return Act("inform", slot=slot.name, value=[])
    if clause.move == "WRONG" or _only_names(setting):
        return Act("reject", slot=slot.name)
    is_topic = not (setting.is_request or clause.move) and site.role in ("theme", "agent")
    wants_to_know = clause.survey.mood == "question" or clause.survey.root.head == "KNOW"
    is_told_otherwise = setting.profile.table or slot.name in setting.profile.details
    return (
        Act("ask", slot=slot.name) if is_topic and wants_to_know and not is_told_otherwise else None
    )


def _is_off(site: Site, setting: Setting) -> bool:
    """As in "turn the sound off" and "disable the sound"."""
    nodes = [site.node, *([site.parent.node] if site.parent else ())]
    words = {each.head for node in nodes for each in (node, *node.children("mod", "quality"))}
    return not words.isdisjoint(setting.profile.concepts.switching_off)


def _only_names(setting: Setting) -> bool:
    """After "what should I change?", or a no, "the time" is enough."""
    clause = setting.clause
    is_invited = setting.context.last("change") is not None or clause.corrects
    is_denied = "NOT" in clause.survey.heads
    return clause.is_bare and not clause.survey.fillers and (is_invited or is_denied)


def _is_any(site: Site) -> bool:
    """As in "anywhere", "any area" and "any price range"."""
    phrase = site.parent if site.edge == "kind" and site.parent else site
    is_existential = (
        phrase.role == "theme" and phrase.parent and phrase.parent.node.has("mood", "whether")
    )
    return not is_existential and (site.node.head == "ANYWHERE" or phrase.node.has("det", "any"))
