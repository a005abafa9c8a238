"""Give each beam end its rows."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ...loads import EndLoads, MatchedLoads, StrayMember
from ...survey import BeamEnd, EndKey, Member
from ..cases.tying import named_like_tying, split_tying
from ..collector import collector_paused
from ..settings import ForceSettings, Negligible
from ..table import END_NAMES, ForceTable
from ..words import listed
from .by_name import Directory, Linker
from .gather import Piles
from .links import Links
from .mapping import link_mapped
from .pick import pick_rows
from .properties import table_from_properties
from .spans import with_moments_tested
from .unpinned import actions_of
from .within.cuts import cut_at_joints

_UNMATCHED = Text(
    "Members of the force table that match no beam ({count} of {total}): {names}.",
    "Barras da tabela de esforços sem viga correspondente ({count} de {total}): {names}.",
)
_FAR_REFUSED = Text(
    "The opposite beam shares the support bolts, and its forces could not be used. Its own result says why.",
    "A viga oposta compartilha os parafusos do apoio, e seus esforços não puderam ser usados. O resultado dela "
    "diz por quê.",
)
_NONE_MATCHED = Text(
    "No row of the force table matches a beam. The beams have names such as {names}. Name the members by "
    "GlobalId, Name or Tag, or set `mapping_file` under [forces].",
    "Nenhuma linha da tabela de esforços corresponde a uma viga. As vigas têm nomes como {names}. Identifique "
    "as barras por GlobalId, Name ou Tag, ou defina `mapping_file` em [forces].",
)
_NO_COORDINATES = Text(
    '{file}: forces.match.by = "geometry" needs node coordinates, which this file does not '
    "have. Export the members and their nodes with the forces, or match by name.",
    '{file}: forces.match.by = "geometry" exige as coordenadas dos nós, que este arquivo '
    "não tem. Exporte as barras e os nós com os esforços ou associe pelo nome.",
)


@collector_paused()
def match_loads(table: ForceTable | None, ends: Sequence[BeamEnd], settings: ForceSettings) -> MatchedLoads:
    """Without a table, the forces come from the IFC properties that the settings name, if any."""
    beams = list({end.beam.element.step_id: end.beam for end in ends}.values())
    if table is None:
        table, links = table_from_properties(beams, settings)
        if table is None:
            return MatchedLoads({}, warnings=tuple(links.warnings))
    else:
        links = _find_links(table, beams, settings)
        table = with_moments_tested(table, links, beams, settings.signs.moment is not None)
    design, of_ties = split_tying(cut_at_joints(table, links, ends, settings.match))
    by_end = _loads_by_end(design, links, ends, settings)
    tying = _loads_by_end(of_ties, links, ends, settings) if of_ties else {}
    links.warnings += of_ties.warnings if of_ties else ()
    left = {code: member.name for code, member in enumerate(table.members) if code not in links.placed}
    unmatched = tuple(left.values())
    strays = tuple(StrayMember(left[code], *links.places[code]) for code in left if code in links.places)
    if unmatched:
        names = listed(unmatched)
        links.warnings.append(_UNMATCHED.format(count=len(unmatched), total=len(table.members), names=names))
    if beams and not (by_end or tying or links.refused) and table.frame is None:
        examples = dict.fromkeys(beam.element.name or beam.element.global_id for beam in beams)
        links.warnings.append(_NONE_MATCHED.format(names=listed(examples, 3)))
    warnings = (*table.warnings, *links.warnings)
    ways = {key: own[0].by for key, own in links.by_end.items() if own and own[0].by}
    return MatchedLoads(
        by_end, unmatched, warnings, links.refused, strays, tying, named_like_tying(table), ways
    )


def _loads_by_end(
    table: ForceTable, links: Links, ends: Sequence[BeamEnd], settings: ForceSettings
) -> dict[EndKey, EndLoads]:
    piles, supports = Piles(table), defaultdict(dict)
    for end in ends:
        supports[end.key[0]][END_NAMES.index(end.end)] = end.support
    picks = {
        end.key: pick_rows(end, links.by_end[end.key], piles, supports[end.key[0]], settings.match)
        for end in ends
        if end.key in links.by_end
    }
    selections = list(dict.fromkeys(tuple(pick.piles) for pick in picks.values() if pick.piles))
    loads = dict(zip(selections, piles.loads(selections, settings.negligible), strict=True))
    by_end, served = {}, Counter(member for member, _ in _members_and_beams(links))
    for key, pick in picks.items():
        if own := loads.get(tuple(pick.piles)):
            assumptions = tuple(dict.fromkeys((*pick.assumptions, *table.assumptions)))
            warnings = tuple(dict.fromkeys((*table.cautions, *pick.warnings)))
            by_end[key] = replace(
                own,
                assumptions=assumptions,
                warnings=warnings,
                withheld=pick.withheld or own.withheld,
                members=tuple(dict.fromkeys(member.name for member in pick.sources)),
            )
            if own.M is not None:
                places = tuple(dict.fromkeys(pick.places)) if settings.moment_at == "node" else ()
                by_end[key] = replace(
                    by_end[key],
                    places=places,
                    is_typical=any(served[link.member] > 1 for link in links.by_end[key]),
                    on_moment=pick.on_moment(table.moment_assumptions),
                )
    for end in ends:
        if end.measured.get("support", {}).get("kind") == "end-plate" and end.key in by_end:
            by_end[end.key] = _at_a_splice(by_end[end.key], settings.negligible)
    for end in ends if links.refused else ():
        # A beam on the column's other flange shares no bolts, and its moment is then taken at its worst.
        is_apart = "depth" in end.measured.get("opposite", {})
        if end.opposite in links.refused and not is_apart and (own := by_end.get(end.key)):
            by_end[end.key] = replace(own, withheld=own.withheld or _FAR_REFUSED)
    return by_end


def _members_and_beams(links: Links) -> set[tuple[int, int]]:
    """Without those whose end is known, as that of a member that runs through several beams is."""
    return {(link.member, key[0]) for key, own in links.by_end.items() for link in own if link.end is None}


def _at_a_splice(loads: EndLoads, negligible: Negligible) -> EndLoads:
    """No support sets its station in from the node, so none of its moment is excused."""
    if loads.M is None:
        return loads
    others = (action for action in loads.actions if action.kind != "moment")
    return replace(loads, actions=(*actions_of({"moment": float(abs(loads.M).max())}, negligible), *others))


def _find_links(table: ForceTable, beams: Sequence[Member], settings: ForceSettings) -> Links:
    """The user's mapping comes first, then geometry, then names."""
    links, match = Links(), settings.match
    if match.by == "geometry" and table.frame is None:
        raise InputError(_NO_COORDINATES.format(file=table.path.name))
    linker, columns = Linker(links, table, beams, match), set[int]()
    spoken = link_mapped(linker, settings)
    if table.frame is not None and match.by in ("auto", "geometry") and beams:
        from .by_position import link_by_geometry, upright_members  # SciPy is slow to import.

        columns = upright_members(table.frame)
        link_by_geometry(links, table, beams, match, spoken)
    if match.by != "geometry":
        if links.places or not table.model_ends:
            # In an analysis program, a name like B1 may be a beam's by accident.
            served = {step_id for step_id, _ in (*links.by_end, *links.refused)}
            beams = [beam for beam in beams if beam.element.step_id not in served]
        codes = set(range(len(table.members))) - spoken - links.placed - (columns if links.places else set())
        linker.link_named(sorted(codes), Directory(beams, match.by, match.property), columns)
    links.placed |= columns
    linker.verdicts.report(links)
    return links
