"""Bolt holes that a model cuts with a small prism.

Subtracting them from a mesh takes the mesher seconds for one beam. Here they are kept beside the mesh
and cut from the flat faces only, which is also exact.
"""

import math
from typing import NamedTuple

import numpy as np

from ..geometry import Array, Z
from .entities import Entity
from .placements import Placements

# Across the hole or along the slot, mm.
_LARGEST = 80.0
_TURNS = np.linspace(0, 2 * np.pi, 16, endpoint=False)
_CIRCLE = np.stack([np.cos(_TURNS), np.sin(_TURNS)], axis=1)


class Drill(NamedTuple):
    # The corners of its base, and the vector from there to its top.
    base: Array
    sweep: Array

    def placed(self, axes: Array, origin: Array) -> "Drill":
        return Drill(self.base @ axes + origin, self.sweep @ axes)

    def moved(self, matrix: Array) -> "Drill":
        return self.placed(matrix[:3, :3], matrix[3, :3])


def as_drill(item: Entity, placements: Placements, unit: float) -> Drill | None:
    """In model units, of which one is about `unit` mm."""
    if item.is_a() == "IfcCsgSolid":
        item = item[0]
    if item.is_a() == "IfcRightCircularCylinder":
        outline, position, direction, depth = _CIRCLE * float(item[2]), item[0], Z, item[1]
    elif item.is_a() == "IfcExtrudedAreaSolid":
        outline, position, direction, depth = _outline(item[0], placements), item[1], item[2][0], item[3]
    else:
        return None
    if outline is None or not 0 < np.ptp(outline, axis=0).max() * unit < _LARGEST:
        return None
    sweep = np.array(direction, float) * (float(depth) / math.hypot(*direction))
    drill = Drill(np.pad(outline, ((0, 0), (0, 1))), sweep).moved(placements.axes(position))
    return drill if np.abs([*drill.base, drill.sweep]).max() < 1e13 else None


def _outline(profile: Entity, placements: Placements) -> Array | None:
    """A circle, or a polygon of so many corners that it stands for a circle or a slot."""
    if profile.is_a() == "IfcCircleProfileDef":
        return _CIRCLE * float(profile[3]) + placements.axes(profile[2])[3, :2]
    if profile.is_a() != "IfcArbitraryClosedProfileDef":
        return None
    curve = profile[2]
    if (circle := _circle(curve, placements)) is not None:
        return circle
    if curve.is_a() == "IfcPolyline" and len(curve[0]) >= 8:
        corners = np.array([point[0][:2] for point in curve[0]], float)
    elif curve.is_a() == "IfcIndexedPolyCurve" and curve[1] is None and len(curve[0][0]) >= 8:
        corners = np.array(curve[0][0], float)[:, :2]
    else:
        return None
    # A small cope with a rounded corner has many corners too, but lacks a hole's symmetry.
    mirrored = corners.min(axis=0) + corners.max(axis=0) - corners
    misfit = (
        np.abs(corners[:, None] - mirrored).max(axis=2).min(axis=1).max() if len(corners) < 200 else np.inf
    )
    return corners if misfit < 0.02 * np.ptp(corners, axis=0).max() else None


def _circle(curve: Entity, placements: Placements) -> Array | None:
    """Revit draws one as two arcs."""
    if curve.is_a() == "IfcCircle":
        return _CIRCLE * float(curve[1]) + placements.axes(curve[0])[3, :2]
    if curve.is_a() == "IfcCompositeCurve" and all(part[2].is_a() == "IfcTrimmedCurve" for part in curve[0]):
        first, *others = (_circle(part[2][0], placements) for part in curve[0])
        is_one = all(other is not None and first is not None and (other == first).all() for other in others)
        return first if is_one else None
    if curve.is_a() == "IfcIndexedPolyCurve" and {part.is_a() for part in curve[1] or ()} == {"IfcArcIndex"}:
        corners = np.unique(np.array(curve[0][0], float)[:, :2], axis=0)
        radii = np.linalg.norm(corners - corners.mean(axis=0), axis=1)
        return _CIRCLE * radii.max() + corners.mean(axis=0) if radii.min() > 0.999 * radii.max() else None
    return None
