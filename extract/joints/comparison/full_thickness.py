"""Where a ply of a mesh has its whole thickness. It works on faces alone, so the mesh need not be watertight."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from ...geometry import Array, Surface, cut
from ...parts.plies import Ply
from ...parts.solids import Form

# A face may lie this far inside its ply.
_SKIN = 0.3
# The mouth of a crack that the mesher left can be twice this wide.
_CRACK = 0.8
# Faces that are less than this apart abut.
_ABUTTING = 0.05
# Of a face's normal: along the ply's normal for a wall and for a flat face, and across a flange for its slope.
_WALL, _FLAT, _TAPER = 0.02, 0.9999, 0.21


class Steel(NamedTuple):
    """In the ply's face coordinates."""

    whole: BaseGeometry
    # Where it is there, but thinner.
    thinned: BaseGeometry


def steel_of(form: Form, number: int) -> Steel:
    ply = form.plies[number]
    local, core = ply.local(form.triangles), ply.thickness / 2 - _SKIN
    inside = Surface.of(local[(local[:, :, 2].min(axis=1) < core) & (local[:, :, 2].max(axis=1) > -core)])
    facing = np.abs(inside.normals[:, 2])
    is_dent = (facing > _WALL) & ~_is_taper(inside, ply, core)
    seen, thinned = ply.face.seen, shapely.Polygon()
    if is_dent.any():
        thinned = shapely.union_all([_within(t, core) for t in inside.triangles[is_dent & (facing >= _FLAT)]])
        if len(oblique := inside.triangles[is_dent & (facing < _FLAT)]):
            bend, in_bend = _bend(ply, local) if form.legs else (ply.low[1], [])
            seen = shapely.union_all([seen, *in_bend, *(_within(t, core + 2 * _SKIN) for t in oblique)])
            dents = shapely.union_all([_within(t, core) for t in oblique])
            thinned = thinned.union(dents.intersection(_within_edges(seen, ply, bend)))
    whole = _closed(seen)
    removed = [thinned, *_drilled(form, ply, core), *_slits(inside.triangles[facing <= _WALL], seen, whole)]
    if len(removed) > 1 or not thinned.is_empty:
        whole = whole.difference(shapely.union_all(removed))
    return Steel(whole, thinned)


def _closed(seen: BaseGeometry) -> BaseGeometry:
    return seen.buffer(_CRACK, join_style="mitre").buffer(-_CRACK, join_style="mitre")


def _is_taper(inside: Surface, ply: Ply, core: float) -> NDArray[np.bool_]:
    """The sloping face of a flange or a leg. Its thickness was measured half way out, which is its mean."""
    along, across, through = inside.normals.T
    _, y, z = inside.triangles.mean(axis=1).T
    half_way = np.where(y > 0, ply.high[1], ply.low[1]) / 2
    is_gentle = (np.abs(along) < 0.005) & (np.abs(across) < _TAPER)
    return is_gentle & (z - (half_way - y) * across / np.where(is_gentle, through, 1.0) > core)


def _bend(ply: Ply, local: Array) -> tuple[float, list[BaseGeometry]]:
    """How far from its heel a folded leg becomes flat on both faces, and what the curved faces cover."""
    faces = (np.abs(local[:, :, 2] - side * ply.thickness / 2).max(axis=1) < _SKIN for side in (1, -1))
    bend = float(min(local[on_face, :, 1].min(initial=ply.high[1]) for on_face in faces)) + _SKIN
    return bend, [_within(t, np.inf) for t in local[local[:, :, 1].max(axis=1) < bend]]


def _within_edges(seen: BaseGeometry, ply: Ply, bend: float) -> BaseGeometry:
    """The ply, less its bend and the margin in which a chamfer or a rounded toe may lie."""
    filled = shapely.union_all([shapely.Polygon(x.exterior) for x in shapely.get_parts(_closed(seen))])
    return filled.buffer(-ply.thickness, join_style="mitre").intersection(
        shapely.box(ply.low[0], bend, *ply.high)
    )


def _within(points: Array, half: float) -> BaseGeometry:
    """What the convex hull of these points covers of the slab that reaches `half` to each side."""
    kept = [points[np.abs(points[:, 2]) <= half]]
    for level in (-half, half):
        below, above = points[points[:, 2] < level][:, None], points[points[:, 2] > level][None]
        share = (level - below[..., 2:]) / (above[..., 2:] - below[..., 2:])
        kept.append((below + share * (above - below)).reshape(-1, 3))
    hull = shapely.MultiPoint(np.concatenate(kept)[:, :2]).convex_hull
    return hull if hull.area > 1e-6 else shapely.Polygon()


def _drilled(form: Form, ply: Ply, core: float) -> Iterator[BaseGeometry]:
    """Through holes, and also those that stop short or run edgewise."""
    for base, sweep in form.drills:
        points = ply.local(np.concatenate([base, base + sweep]))
        if points[:, 2].min() < core and points[:, 2].max() > -core:
            is_square = np.abs(ply.axes[:2] @ sweep).max() < 0.01
            yield (shapely.MultiPoint(points[:, :2]).convex_hull if is_square else _within(points, core))


def _slits(walls: Array, seen: BaseGeometry, closed: BaseGeometry) -> Iterator[BaseGeometry]:
    """Saw cuts as narrow as a crack. Unlike a crack they have walls, and unlike a seam a gap between those."""
    segments = cut(walls, 2, 0.013)
    runs = segments[:, 1] - segments[:, 0]
    aside = runs[:, ::-1] * (_ABUTTING, -_ABUTTING) / (np.linalg.norm(runs, axis=1)[:, None] + 1e-9)
    is_slit = np.zeros(len(segments), bool)
    for probes in (segments.mean(axis=1) + aside, segments.mean(axis=1) - aside):
        is_slit |= shapely.contains_xy(closed, probes) & ~shapely.intersects_xy(seen, probes)
    if is_slit.any():
        beside = shapely.buffer(shapely.linestrings(segments[is_slit]), 2 * _CRACK, cap_style="flat")
        yield shapely.union_all(beside).difference(seen)
