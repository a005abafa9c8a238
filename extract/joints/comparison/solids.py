"""The solids of a joint that has been measured, but has no grades or weld sizes yet."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....engine.core.table import Table, subtables
from ....engine.joints import find_end_family
from ....engine.solids.assembly import Assembly
from ....engine.solids.bodies import Body, Plane, X, clipped
from ....engine.steel.materials import BoltTable, SteelTable, WeldTable
from ...geometry import Array

# None of these changes a plate's outline. A hole is as tight as it can be, so that no joint is refused for it.
_STAND_INS: dict[type[Table], dict[str, float]] = {
    SteelTable: {"fy": 250.0, "fu": 400.0},
    BoltTable: {"fu": 400.0},
    WeldTable: {"fw": 400.0, "size": 1.0},
}
# A sloping beam may be cut square, where the solids cut it plumb: the tangent of 16°.
_RAKE = 0.287
_AHEAD_OF_BOLTS = 12.0


@dataclass(frozen=True, slots=True)
class Solids:
    """An assembly as arrays. A part is the corners of each of its convex bodies."""

    assembly: Assembly
    beam: list[Array]
    support: list[Array]
    fittings: list[list[Array]]
    # The head and the nut of each bolt, and its diameter and modelled hole.
    bolts: Array
    sizes: Array
    has_welds: bool


def solids_of(family_id: str, measured: Mapping[str, Mapping[str, Any]]) -> Solids:
    """Raises JointError for tables that make no joint."""
    family = find_end_family(family_id)
    assembly = family.solids(_table(family.joint, measured))
    plates = [part for part in assembly.fittings if part.role != "weld"]
    return Solids(
        assembly,
        _corners(_without_rake(assembly)),
        _corners(assembly.support.part.bodies),
        [_corners(part.bodies) for part in plates],
        np.array([(bolt.head, bolt.nut) for bolt in assembly.bolts]).reshape(-1, 2, 3),
        np.array([(bolt.table.diameter, bolt.table.hole) for bolt in assembly.bolts]).reshape(-1, 2),
        has_welds=len(plates) < len(assembly.fittings),
    )


def _table(kind: type[Table], measured: Mapping[str, Any]) -> Any:
    keys: dict[str, Any] = dict(next((x for base, x in _STAND_INS.items() if issubclass(kind, base)), {}))
    if issubclass(kind, BoltTable):
        keys["hole"] = measured["diameter"]
    for key, value in measured.items():
        inner = subtables(kind).get(key)
        keys[key] = _table(inner, value) if inner else value
    return kind(**keys)


def _corners(bodies: Iterable[Body]) -> list[Array]:
    return [np.array(list({at for face in body for at in face.corners})) for body in bodies if body]


def _without_rake(assembly: Assembly) -> Iterator[Body]:
    """The beam, less the corners of its end that lie beyond its outer fasteners and so carry nothing."""
    beam = assembly.beam
    points = [bolt.head for bolt in assembly.bolts if bolt.head[1] * bolt.nut[1] < 0]
    welds = (part.bounds for part in assembly.fittings if part.role == "weld")
    heights = [z for _, _, z in points or [corner for box in welds for corner in box]]
    if not heights:
        yield from beam.part.bodies
        return
    size = float(np.hypot(1, _RAKE))
    above, below = (
        Plane((-1 / size, 0.0, sign * _RAKE / size), (sign * _RAKE * z - beam.table.gap) / size)
        for sign, z in ((1, max(heights)), (-1, min(heights)))
    )
    for body in beam.part.bodies:
        yield clipped(clipped(body, above), below)
        yield clipped(body, Plane.square_to(X, -1, beam.line - _AHEAD_OF_BOLTS))
