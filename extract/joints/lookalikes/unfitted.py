"""Ends with no plate or angle on the web or across the end: tees, bearings, laps and butt welds."""

import numpy as np

from ....engine.core.text import Text
from ...geometry import Z
from ..cleats import THICKEST_FILLER, TOUCHING
from ..spots import Spot, contact, on
from .lookalike import Kind, Lookalike, lookalike
from .vicinity import ROOT_GAP, SQUARE, Hit, Vicinity, axis_of, ends_of

# What holds the beam further along than this leaves the end itself free.
_AT_END = 250.0

_TEE = lookalike(
    "tee",
    Text("tee on the web", "perfil T na alma"),
    Text(
        "This is a tee joint: the stem of a tee lies on the beam's web, and its flange on the support.",
        "Trata-se de uma ligação com perfil T: a alma do T se liga à alma da viga, e sua mesa ao apoio.",
    ),
)
_ON_CAP = lookalike(
    "bearing",
    Text("bearing", "apoio direto"),
    Text("The beam bears on the cap plate of a column.", "A viga se apoia na chapa de topo de um pilar."),
)
_ON_MEMBER = Kind(
    _ON_CAP.seen_as,
    Text("The beam bears on the member below it.", "A viga se apoia sobre a barra abaixo dela."),
)
_SIDE_BOLTED = lookalike(
    "side-bolted",
    Text("beam bolted to the side of its support", "viga parafusada à lateral do apoio"),
    Text(
        "The beam passes its support and is bolted to the side of it.",
        "A viga passa ao lado do apoio e é parafusada à lateral dele.",
    ),
)
_MITRE = lookalike(
    "mitre",
    Text("mitre", "meia-esquadria"),
    Text(
        "This is a mitre: the beam and another member are cut to meet at an angle, so they are taken as welded.",
        "Trata-se de uma meia-esquadria: a viga e outra barra são cortadas para se unir em ângulo; admite-se solda.",
    ),
)
_BUTTED = lookalike(
    "butted",
    Text("butt-welded end", "extremidade soldada de topo"),
    Text(
        "The beam butts against another member, without plates or bolts."
        " It is welded to it, or its connection is not modelled: geometry cannot tell.",
        "A viga encosta de topo em outra barra, sem chapas nem parafusos."
        " Está soldada a ela, ou a ligação não foi modelada: a geometria não permite saber.",
    ),
)


def tee(end: Vicinity) -> Lookalike | None:
    half = end.scene.half[2]
    for index in end.parts:
        solid = end.solids[index]
        low, high = solid.box
        is_on_web = low[0] < TOUCHING < high[0] and low[1] < 0 < high[1] and abs(low[2] + high[2]) < half
        if (
            solid.form.kind == "tee"
            and abs(solid.axes[0, 2]) > SQUARE
            and is_on_web
            and end.touches(index, None)
        ):
            return _TEE.at(on(index))
    return None


def bearing(end: Vicinity) -> Lookalike | None:
    bottom = end.flanges[1]
    for index, _ in end.plates(end.parts, 2):
        low, high = end.solids[index].box
        if abs(high[2] - bottom.outer) > TOUCHING or not end.touches(index, None):
            continue
        for post in end.touched(index, (x for x in (*end.members, *end.parts) if _is_post(end, x))):
            head = max(ends_of(end.solids[post]), key=lambda point: point[2])
            if head[2] < low[2] + THICKEST_FILLER and head[0] < _AT_END:
                return _ON_CAP.at(on(index).around(contact(end.solids[index], [end.scene.beam])))
    if end.finding.type == "bare":
        return None
    starts = np.array([(x, y, bottom.outer + TOUCHING) for x in (20.3, 80.3, 160.3) for y in bottom.across])
    hits = zip(starts, end.hits(starts, -Z, THICKEST_FILLER, end.members), strict=True)
    below = [(hit.solid, start - hit.distance * Z) for start, hit in hits if hit]
    if not below:
        return None
    members, points = zip(*below, strict=True)
    return _ON_MEMBER.at(on(*members).around(points, THICKEST_FILLER))


def _is_post(end: Vicinity, index: int) -> bool:
    return end.solids[index].form.kind in ("i", "channel", "tube", "other") and end.is_plumb(index)


def mitre(end: Vicinity) -> Lookalike | None:
    """The flanges meet the cut end of a member that turns away, where a butted end meets its side."""
    hits = _abutments(end)
    if not hits:
        return None
    axis = axis_of(end.solids[hits[0].solid])
    is_mitred = abs(axis[0]) < 0.999 and all(abs(hit.normal @ axis) > 0.1 for hit in hits)
    return _MITRE.at(_butt(end, hits)) if is_mitred else None


def butted(end: Vicinity) -> Lookalike | None:
    hits = _abutments(end)
    return _BUTTED.at(_butt(end, hits)) if hits else None


def _butt(end: Vicinity, hits: list[Hit]) -> Spot:
    return on(*(hit.solid for hit in hits)).around([flange.edge for flange in end.flanges])


def _abutments(end: Vicinity) -> list[Hit]:
    """Of both flanges on members, or none."""
    hits = [hit for hit in end.facing if hit and -TOUCHING < hit.distance < ROOT_GAP]
    return hits if len(hits) == 2 and all(hit.solid in end.members for hit in hits) else []


def side_bolted(end: Vicinity) -> Lookalike | None:
    support, shanks = end.finding.support, end.scene.shanks
    if support is None or end.finding.type == "bare" or any(hit.solid == support for hit in end.ahead):
        return None
    low, high = end.solids[support].box
    x, _, z = shanks.centres.T
    is_across = (np.abs(shanks.directions[:, 1]) > SQUARE) & (np.abs(z) < end.scene.half[2])
    is_at_support = (x > max(low[0], 0.0)) & (x < min(high[0], _AT_END)) & (z > low[2]) & (z < high[2])
    if not (bolts := np.flatnonzero(is_across & is_at_support).tolist()):
        return None
    return _SIDE_BOLTED.at(on(shanks=bolts).around(shanks.centres[bolts], shanks.sizes[bolts, :2].max()))
