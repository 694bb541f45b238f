"""Words that stand where a name should, but that no table has."""

from collections.abc import Iterator, Sequence

from nlu.understanding.candidates.candidate import Filling, Role
from nlu.understanding.clauses.survey import Site, mention_at
from nlu.understanding.context import Act
from nlu.understanding.domain import Slot
from nlu.understanding.examples.profiles import TaskProfile
from nlu.words.mentions import Source


def unknown_names(
    group: Sequence[Role], profile: TaskProfile, fillings: Sequence[Filling], asked: Slot | None
) -> Iterator[Act]:
    """A search reports its own."""
    settled: set[Slot | Site] = {filling.slot for filling in fillings if not filling.slot.is_list}
    settled.update(filling.site for role in group for filling in role.fillings)
    for role in () if profile.table else group:
        for slot, site in _places_of_names(role, profile, asked):
            is_a_word = site.node.value is None and not slot.type.typed
            is_a_name = is_a_word or mention_at(site, Source.UNLISTED)
            has_names = slot.type.names or slot.type.kind == "thing"
            if has_names and is_a_name and not site.is_negated and settled.isdisjoint((slot, site)):
                settled.update((slot, site))
                yield Act("unknown", slot=slot.name, value=role.clause.wording_of(site))


def _places_of_names(
    role: Role, profile: TaskProfile, asked: Slot | None
) -> Iterator[tuple[Slot, Site]]:
    survey = role.clause.survey
    yield from role.alignment.unknown if role.alignment else ()
    names = {f.site: m for f in survey.fillers if (m := mention_at(f.site, Source.UNLISTED))}
    if role.clause.is_bare and asked:
        yield from ((asked, site) for site, name in names.items() if not name.is_weak)
    for filling in role.fillings:  # "ham and anchovies"
        if filling.slot.is_list and "AND" in survey.heads:
            for site in (*profile.foreign(survey), *names):
                if site.role in (filling.site.role, "theme") and not site.host:
                    yield filling.slot, site
