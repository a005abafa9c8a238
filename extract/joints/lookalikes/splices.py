"""The beam goes on in another: through cover plates, or through two end plates."""

import numpy as np

from ....engine.core.text import Text
from ..spots import on
from .lookalike import Lookalike, lookalike
from .vicinity import Vicinity, axis_of, ends_of

_WIDEST_GAP = 150.0
# Cosines of the turn at a ridge, and sines of the turn in plan.
_IN_LINE, _IN_PLANE = 0.5, 0.35

_SPLICE = lookalike(
    "splice",
    Text("splice", "emenda"),
    Text(
        "This is a splice: the parts at this end join the beam to another in line with it, not to a support.",
        "Trata-se de uma emenda: as peças desta extremidade unem a viga a outra alinhada com ela, e não a um apoio.",
    ),
)
_END_PLATE_SPLICE = lookalike(
    "end-plate-splice",
    Text("end-plate splice", "emenda com chapas de topo"),
    Text(
        "This is an end-plate splice that no method covers. That needs two I beams, each with a plate of its own"
        " on its web and a flange.",
        "Trata-se de uma emenda com chapas de topo que nenhum método cobre. Seriam precisas duas vigas I, cada uma"
        " com sua chapa na alma e em uma mesa.",
    ),
)


def splice(end: Vicinity) -> Lookalike | None:
    if end.finding.support_plate is not None:
        return None
    for other in _in_line(end):
        if end.finding.type == "end-plate":
            plate = end.finding.fittings[0]
            if far := [x for x in (plate, *end.touched(plate, end.parts)) if end.touches(x, other)]:
                return _END_PLATE_SPLICE.at(on(plate, *far))
            continue
        laps = (x for x in (*end.finding.fittings, *end.parts) if _laps(end, x))
        if covers := [x for x in laps if end.touches(x, other) and end.touches(x, None)]:
            return _SPLICE.at(on(*covers))
        # Angles or plates, back to back with those of the other beam.
        backs = (back for x in end.finding.fittings for back in end.touched(x, end.parts))
        if far := [back for back in backs if end.touches(back, other)]:
            return _SPLICE.at(on(*end.finding.fittings, *far))
    return None


def _laps(end: Vicinity, index: int) -> bool:
    """A cover plate runs along both beams. A cap plate or a floor under them does not splice them."""
    (start, left, _), (stop, right, _) = end.solids[index].box
    is_narrow = right - left < 1.5 * np.ptp(end.scene.beam.box, axis=0)[1]
    is_cap = any(map(end.is_plumb, end.touched(index, end.members))) if start < 0 < stop else False
    return start < 0 < stop and is_narrow and not is_cap


def _in_line(end: Vicinity) -> list[int]:
    """The members that begin where the beam stops, with no support between the two."""
    found, half = [], end.scene.half[2]
    for index in end.members:
        axis = axis_of(end.solids[index])
        if abs(axis[0]) < _IN_LINE or abs(axis[1]) > _IN_PLANE or end.is_plumb(index):
            continue
        far, near = sorted(ends_of(end.solids[index]), key=lambda point: point[0])
        is_near = -_WIDEST_GAP < near[0] < _WIDEST_GAP + half and np.abs(near[1:]).max() < max(half, 100.0)
        is_parted = any(hit.solid != index and hit.distance < -near[0] + 1 for hit in end.ahead)
        if is_near and far[0] < -half / 2 and not is_parted:
            found.append(index)
    return found
