"""Link analysis members to beam ends by where they lie."""

from collections.abc import Sequence

import numpy as np

from ....engine.core.text import Text, joined, verbatim
from ...survey import Member
from ..settings import Match
from ..table import ForceTable, Frame
from .links import Link, Links, both_ends
from .overlay import SAME_LINE, Beams, Contacts, Tips
from .placement import Placement, find_placements
from .runs import Runs

# A placement that was searched for earns a pass from this share of the length.
_FIRM_SHARE = 0.75

_GEOMETRY = Text("geometry", "geometria")
_BY_GEOMETRY = Text(
    "The forces are those of the analysis member that lies along this beam.",
    "Os esforços são os da barra da análise que coincide com esta viga.",
)
_MOVED = Text(
    "The analysis model was laid over the IFC model with {placement}.",
    "O modelo de análise foi sobreposto ao modelo IFC com {placement}.",
)
_WEAK_FIT = Text(
    "The analysis model had to be moved, and then only {percent:.0f} % of it fits, as another building on the same "
    "grid might. If the place is right, put {placement} under [forces.match].",
    "O modelo de análise teve de ser deslocado, e ainda assim só {percent:.0f} % dele coincide, como poderia ocorrer "
    "com outro edifício de mesma malha. Se a posição está certa, informe {placement} em [forces.match].",
)
_ONE_END = Text(
    "The analysis has no node at the other end of this beam. Check that it is of the same revision.",
    "A análise não tem nó na outra extremidade desta viga. Confira se é da mesma revisão do modelo.",
)
_RUNS_ON = Text(
    'The member "{name}" runs on past this end, where no other beam continues it. Check that the analysis is of '
    "the same revision, or raise `reach` under [forces.match].",
    'A barra "{name}" prossegue além desta extremidade, onde nenhuma outra viga a continua. Confira se a análise é '
    "da mesma revisão ou aumente `reach` em [forces.match].",
)
_NO_FIT = Text(
    "The members of the analysis model do not line up with the beams, so none was matched by geometry. "
    "Check that it is the same structure, or set `offset` and `rotation` under [forces.match].",
    "As barras do modelo de análise não coincidem com as vigas; nenhuma foi associada pela geometria. "
    "Confira se é a mesma estrutura ou defina `offset` e `rotation` em [forces.match].",
)
_MANY_FITS = Text(
    "The analysis model fits the beams equally well in several places, so none was matched by geometry. "
    "Put the right one under [forces.match]: {placements}.",
    "O modelo de análise se ajusta igualmente às vigas em várias posições; nenhuma barra foi associada pela "
    "geometria. Informe a correta em [forces.match]: {placements}.",
)


def upright_members(frame: Frame) -> set[int]:
    return set(frame.members[Tips.of(frame.nodes).upright[::2]].tolist())


def link_by_geometry(
    links: Links, table: ForceTable, beams: Sequence[Member], match: Match, spoken: set[int]
) -> None:
    """`spoken` are the members that the user's mapping has settled."""
    frame, runs = table.frame, Runs(Beams(beams), match)
    assert frame is not None
    placements = find_placements(runs, frame.nodes, match)
    if len(placements) > 1:
        links.warnings.append(_MANY_FITS.format(placements=joined(map(_as_settings, placements[:4]))))
        return
    if not placements or not len(placements[0].contacts.beam):
        links.warnings.append(_NO_FIT)
        return
    placement = placements[0]
    assumptions, withheld = (_BY_GEOMETRY,), None
    if placement.overlay.degrees or np.abs(placement.shift).max() >= 1:
        assumptions += (_MOVED.format(placement=_as_settings(placement)),)
        if match.offset is None and not placement.is_at_home and placement.share < _FIRM_SHARE:
            withheld = _WEAK_FIT.format(percent=100 * placement.share, placement=_as_settings(placement))
            links.warnings.append(withheld)
    nodes, mapped = placement.overlay.nodes, set(links.by_end)
    lines = (nodes.point + placement.shift).reshape(-1, 2, 3).tolist()
    for code, ((x, y, z), (u, v, w)) in zip(frame.members.tolist(), lines, strict=True):
        links.places[code] = ((x, y, z), (u, v, w))
    contacts, passes = _at_nodes_and_within(placement, runs)
    tips = {*contacts.beam.tolist(), *passes.beam[runs.facing[passes.beam] >= 0].tolist()}
    for found in (contacts, passes):
        columns = (found.beam, found.node, frame.members[found.node // 2], found.inset)
        for tip, node, member, inset in zip(*(column.tolist() for column in columns), strict=True):
            key, joint = both_ends(beams[tip // 2])[tip % 2], None
            if member < 0 or member in spoken or key in mapped:
                continue
            if found is passes:
                beyond = inset - float(runs.gap[tip])
                if runs.facing[tip] < 0 or beyond <= 0:
                    links.refused[key] = _RUNS_ON.format(name=table.members[member].name)
                    continue
                length = float(nodes.length[node])
                joint = (length - inset, length - beyond) if node % 2 else (beyond, inset)
            warnings = () if tip ^ 1 in tips else (_ONE_END,)
            place = (joint, None if joint else inset)
            links.add(key, Link(member, node % 2, assumptions, warnings, withheld, *place, by=_GEOMETRY))
    for key in links.refused:
        links.by_end.pop(key, None)
    pieces = placement.overlay.along_beams(placement.shift, np.unique(np.array(list(tips), np.intp) // 2))
    links.placed.update(set(frame.members[pieces].tolist()) - spoken)


def _at_nodes_and_within(placement: Placement, runs: Runs) -> tuple[Contacts, Contacts]:
    """The tips that lie at a node, and the others that lie along a member."""
    contacts, count, tolerance = placement.contacts, len(runs.order), placement.overlay.match.tolerance
    passes = placement.overlay.passes(placement.shift, np.arange(count))
    passing = passes.nearest(count)[contacts.beam]
    # A node within reach may still belong to a beam alongside, or to a short piece in between.
    facing = runs.facing[contacts.beam]
    between = np.maximum(runs.beams.tips.length[facing] - tolerance, tolerance)
    past_piece = (facing >= 0) & (contacts.inset - runs.gap[contacts.beam] > between)
    contacts = contacts.take(~past_piece & (contacts.distance <= passing + SAME_LINE))
    return contacts, passes.take(~np.isin(passes.beam, contacts.beam))


def _as_settings(placement: Placement) -> Text:
    x, y, z = (round(value) for value in placement.shift.tolist())
    turn = f", rotation = {placement.overlay.degrees:g}" if placement.overlay.degrees else ""
    return verbatim(f"offset = [{x}, {y}, {z}]{turn}")
