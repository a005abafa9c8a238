"""What lies on a joint's angles and plates."""

from collections.abc import Mapping, Sequence
from itertools import compress

import numpy as np
import shapely

from ....engine.core.text import Text
from ...geometry import cut, probes
from ...parts.plies import Ply
from ...parts.solids import Posed
from ..cleats import TOUCHING
from ..finding import Finding
from ..spots import contact, on
from ..surroundings import Scene

# Welds, shims and plate washers stay this close to the fittings, so they bring no load from elsewhere.
_TRIM = 20.0
CONTACT = 0.5

_ON_FITTING = Text(
    "Another part, of {long:.0f} × {short:.0f} mm, lies on the joint's angles or plates or runs into them."
    " What it brings in is not known.",
    "Outra peça, de {long:.0f} × {short:.0f} mm, encosta nas cantoneiras ou chapas da ligação ou as invade."
    " Não se conhece o que ela transmite.",
)


def note_contacts(
    scene: Scene, fittings: Sequence[Posed], others: Mapping[int, Posed], finding: Finding
) -> None:
    if not fittings or not others:
        return
    boxes, own = (
        np.array([solid.box for solid in others.values()]),
        np.array([solid.box for solid in fittings]),
    )
    least, most = own[:, 0].min(axis=0), own[:, 1].max(axis=0)
    is_near = ((boxes[:, 0] < most + CONTACT) & (boxes[:, 1] > least - CONTACT)).all(axis=1)
    members = [scene.beam, *(scene.solids[i] for i in [finding.support] if i is not None)]
    for index in compress(others, is_near):
        solid = others[index]
        is_shim = solid.form.kind == "plate" and solid.form.size[2] <= TOUCHING
        is_small = (solid.box[0] > least - 2 * _TRIM).all() and (solid.box[1] < most + 2 * _TRIM).all()
        if is_shim or is_copy(solid, members) or (is_small and is_trim(solid, fittings)):
            continue
        # A plate may be stiffened, or held, at an edge.
        plies = [(ply, CONTACT if x.form.kind == "plate" else -TOUCHING) for x in fittings for ply in x.plies]
        if any(lies_on(solid, ply, CONTACT, rim) for ply, rim in plies):
            note_intruder(scene, index, fittings, finding)


def note_intruder(scene: Scene, index: int, fittings: Sequence[Posed], finding: Finding) -> None:
    solid = scene.solids[index]
    _, short, long = sorted(solid.form.size.tolist())
    finding.refuse(_ON_FITTING.format(long=long, short=short), on(index).around(contact(solid, fittings)))


def is_copy(solid: Posed, members: Sequence[Posed]) -> bool:
    return any(np.abs(np.subtract(solid.box, member.box)).max() < CONTACT for member in members)


def is_trim(solid: Posed, fittings: Sequence[Posed]) -> bool:
    # A rib between two legs has all its corners on them.
    points = probes(solid.triangles)
    is_near = np.zeros(len(points), bool)
    for ply in (ply for fitting in fittings for ply in fitting.plies):
        low, high = np.array([*ply.low, -ply.thickness / 2]), np.array([*ply.high, ply.thickness / 2])
        local = ply.local(points)
        is_near |= ((local > low - _TRIM) & (local < high + _TRIM)).all(axis=1)
    return bool(is_near.all())


def lies_on(solid: Posed, ply: Ply, margin: float, rim: float = -TOUCHING) -> bool:
    """Whether a solid comes within `margin` of one of the ply's two faces, which are grown by `rim`."""
    local, reach = ply.local(solid.triangles), ply.thickness / 2 + margin
    segments = np.concatenate([cut(local, 2, level) for level in (-reach, 0.013, reach)])
    if not len(segments):
        return False
    face = shapely.box(*ply.low, *ply.high).buffer(rim, join_style="mitre")
    # Its rim may lie all round the ply, so it is the area within the cut that is tested.
    lines = [shapely.LineString(segment) for segment in segments.round(2)]
    return bool(shapely.intersects(face, [*lines, *shapely.get_parts(shapely.polygonize(lines))]).any())
