"""A camera on each end, and a picture of the model's parts from it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...extract.geometry import Array, Z, cross
from ...extract.joints.fingerprints import ANY_WAY
from ...extract.scenery.scenery import GRID, TURN, Figure, Integers, Scenery
from ...extract.survey import BeamEnd
from ...pipeline.assessment import Connection
from ..words import STATUS_COLOUR
from .contents import ROLES, contents_of
from .raster import picture

FIELD_OF_VIEW = 60
_COLOURS = {
    "beam": "#a9c8ee",
    "support": "#cdd3da",
    "fitting": STATUS_COLOUR["fail"],
    "bolt": "#ffe08a",
    "weld": "#ffa657",
    "other": "#f0f2f4",
}
# In mm. Fittings that lie less far to one side of the beam are seen as well from the other.
_ASIDE = 2.0
# In mm, between the line of sight and other parts.
_CLEAR = 20.0
_RISE = np.radians(10)
# Solids lie alike if points this far out on their axes are this near each other, in mm.
_ARM, _SAME = 100.0, 1.0
_MOST_TRIES = 50


class Snapshot(NamedTuple):
    eye: Array
    direction: Array
    up: Array
    png: bytes


def snapshots_of(scenery: Scenery, connections: Sequence[Connection]) -> Iterator[Snapshot]:
    """Ends that look alike, wherever they are and whichever way they face, are drawn once."""
    contents, pictures = contents_of(scenery, connections), _Pictures(scenery)
    bounds = np.searchsorted(contents.ends, np.arange(len(connections) + 1)).tolist()
    for connection, (start, stop) in zip(connections, pairwise(bounds), strict=True):
        parts, roles = contents.parts[start:stop], contents.roles[start:stop]
        eye, direction, up = _camera(connection.seen, scenery, parts, roles)
        view = np.array([cross(direction, up), up, direction]).T
        yield Snapshot(eye, direction, up, pictures.of(parts, roles, eye, view))


class _Pictures:
    def __init__(self, scenery: Scenery) -> None:
        self._scenery = scenery
        self._is_closed = cache(lambda number: _is_closed(scenery.figures[number]))
        # By their figures and roles: where those lie before the camera, and the picture.
        self._drawn: dict[bytes, list[tuple[Array, bytes]]] = defaultdict(list)

    def of(self, parts: Integers, roles: Integers, eye: Array, view: Array) -> bytes:
        scenery = self._scenery
        owners, solids = scenery.solids_of(parts)
        figures = scenery.figure_numbers[solids]
        turns = scenery.turns[scenery.turn_numbers[solids]] * TURN @ view
        origins = (scenery.origins[solids] * GRID - eye) @ view
        order = np.lexsort((origins @ ANY_WAY, roles[owners], figures))
        alike = self._drawn[np.array([figures, roles[owners]])[:, order].tobytes()]
        poses = np.column_stack([origins, _ARM * turns.reshape(-1, 9)])[order]
        png = next((png for known, png in alike[-_MOST_TRIES:] if (abs(known - poses) < _SAME).all()), None)
        if png is None:
            triangles, which = self._triangles(figures.tolist(), turns, origins)
            png = picture(triangles, owners[which], [_COLOURS[ROLES[x]] for x in roles], FIELD_OF_VIEW)
            alike.append((poses, png))
        return png

    def _triangles(self, figures: list[int], turns: Array, origins: Array) -> tuple[Array, Integers]:
        """Those that may show, and which solid each is of."""
        meshes = [self._scenery.figures[number] for number in figures]
        placed = (
            (mesh.vertices @ turn + origin)[mesh.faces]
            for mesh, turn, origin in zip(meshes, turns * GRID, origins, strict=True)
        )
        triangles = np.concatenate([np.zeros((0, 3, 3)), *placed])
        which = np.repeat(np.arange(len(meshes)), np.array([len(mesh.faces) for mesh in meshes], int))
        # Negative for a mirrored solid, and zero for one that may be seen from within.
        hands = np.linalg.det(turns) * list(map(self._is_closed, figures))
        a, b, c = triangles.transpose(1, 0, 2)
        may_show = (a * np.cross(b, c)).sum(axis=1) * hands[which] <= 0
        return triangles[may_show], which[may_show]


def _is_closed(figure: Figure) -> bool:
    """Whether every edge is run once each way, so that the faces which look away are hidden by the others."""
    starts = figure.faces.astype(np.int64)
    stops = np.roll(starts, 1, axis=1)
    return np.array_equal(np.sort(starts << 32 | stops, axis=None), np.sort(stops << 32 | starts, axis=None))


def _camera(seen: BeamEnd, scenery: Scenery, parts: Integers, roles: Integers) -> tuple[Array, Array, Array]:
    """Eye, direction and up. From the span, on the fittings' side and a little below, where no slab hides them."""
    target, distance = np.array(seen.point), max(2.5 * seen.beam.depth, 600)
    x, y, _ = np.array(seen.far) - target
    heading = np.arctan2(y, x)
    fittings = scenery.centres[parts[roles == ROLES.index("fitting")]]
    to_the_left = (fittings - target) @ (-np.sin(heading), np.cos(heading), 0)
    sides = [side for side in (1, -1) if (side * to_the_left > -_ASIDE).any()] or [1, -1]
    # A column's flanges hide what is on its web from farther aside.
    angles = (25, 15) if seen.support_kind == "column-web" else (45, 25, 15)
    bearings = heading + np.radians([side * angle for angle in angles for side in sides])
    levels = -np.column_stack([np.cos(bearings), np.sin(bearings), np.zeros(len(bearings))])
    directions = levels * np.cos(_RISE) + Z * np.sin(_RISE)
    sight_lines = target - directions[:, None] * np.linspace(0.3, 1, 30)[:, None] * distance
    best = _is_within(sight_lines, scenery, parts[roles == ROLES.index("other")]).any(axis=1).argmin()
    up = Z * np.cos(_RISE) - levels[best] * np.sin(_RISE)
    return target - directions[best] * distance, directions[best], up


def _is_within(points: Array, scenery: Scenery, parts: Integers) -> NDArray[np.bool_]:
    """Whether each point is in the box of any of the parts, or nearly."""
    offsets, axes = (
        points[..., None, :] - scenery.centres[parts],
        scenery.turns[scenery.box_turns[parts]] * TURN,
    )
    local = np.einsum("pij,...pj->...pi", axes, offsets)
    return np.asarray((np.abs(local) < scenery.halves[parts] + _CLEAR).all(axis=-1).any(axis=-1))
