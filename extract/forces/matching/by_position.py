"""Link analysis members to beam ends by where they lie."""

from collections.abc import Sequence

import numpy as np

from ....engine.core.text import Text, joined, verbatim
from ...survey import Member
from ..settings import Match
from ..table import Frame
from .links import Link, Links
from .overlay import Beams, Tips
from .placement import Placement, find_placements

_BY_GEOMETRY = Text(
    "The forces are those of the analysis member that lies along this beam.",
    "Os esforços são os da barra da análise que coincide com esta viga.",
)
_MOVED = Text(
    "The analysis model was laid over the IFC model with {placement}.",
    "O modelo de análise foi sobreposto ao modelo IFC com {placement}.",
)
_ONE_END = Text(
    "The analysis has no node at the other end of this beam. Check that it is of the same revision.",
    "A análise não tem nó na outra extremidade desta viga. Confira se é da mesma revisão do modelo.",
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


def link_by_geometry(
    links: Links, frame: Frame, beams: Sequence[Member], match: Match, spoken: set[int]
) -> None:
    """`spoken` are the members that the user's mapping has settled."""
    links.placed.update(frame.members[Tips.of(frame.nodes).upright[::2]].tolist())
    placements = find_placements(Beams(beams), frame.nodes, match)
    if len(placements) > 1:
        links.warnings.append(_MANY_FITS.format(placements=joined(map(_as_settings, placements[:4]))))
        return
    if not placements or not len(placements[0].contacts.beam):
        links.warnings.append(_NO_FIT)
        return
    placement = placements[0]
    assumptions = (_BY_GEOMETRY,)
    if placement.overlay.degrees or np.abs(placement.shift).max() >= 1:
        assumptions += (_MOVED.format(placement=_as_settings(placement)),)
    contacts, mapped = placement.contacts, set(links.by_end)
    tips = set(contacts.beam.tolist())
    members = frame.members[contacts.node // 2].tolist()
    for tip, node, member in zip(contacts.beam.tolist(), contacts.node.tolist(), members, strict=True):
        key = (beams[tip // 2].element.step_id, "end" if tip % 2 else "start")
        if member >= 0 and member not in spoken and key not in mapped:
            links.add(key, Link(member, node % 2, assumptions, () if tip ^ 1 in tips else (_ONE_END,)))
    pieces = placement.overlay.along_beams(placement.shift, np.unique(contacts.beam // 2))
    links.placed.update(set(frame.members[pieces].tolist()) - spoken)


def _as_settings(placement: Placement) -> Text:
    x, y, z = (round(value) for value in placement.shift.tolist())
    turn = f", rotation = {placement.overlay.degrees:g}" if placement.overlay.degrees else ""
    return verbatim(f"offset = [{x}, {y}, {z}]{turn}")
