"""Where the walls, the concrete and the timber are. They are never meshed, so each is only a box."""

from collections.abc import Collection, Iterator
from itertools import product

import numpy as np

from ...engine.core.errors import InputError
from ..geometry import Array
from .entities import MALFORMED, Entity, IfcModel
from .placements import Placements
from .representations import Shapes, extrusion_of

_BEARING = (
    "IfcWall",
    "IfcColumn",
    "IfcBeam",
    "IfcMember",
    "IfcSlab",
    "IfcFooting",
    "IfcPile",
    "IfcBuildingElementProxy",
    "IfcBuildingElementPart",
)
_CORNERS = np.array(list(product((0.0, 1.0), repeat=3)))


def masonry_boxes(model: IfcModel, steel: Collection[int], unit: float) -> Iterator[Array | None]:
    """The eight corners of each, in world millimetres; None for a shape that cannot be sized.

    `steel` are the STEP ids of the elements to leave out.
    """
    placements = Placements()
    shapes = Shapes(model, placements, unit)
    for entity in (entity for name in _BEARING for entity in model.all(name) if entity.id() not in steel):
        try:
            body = shapes.body(entity)
            for item, matrix in shapes.items(body) if body else ():
                corners = _box(model, item, placements)
                yield (
                    np.pad(corners, ((0, 0), (0, 1)), constant_values=1) @ matrix @ placements.of(entity[5])
                )[:, :3] * unit
        except (*MALFORMED, InputError):
            yield None


def _box(model: IfcModel, item: Entity, placements: Placements) -> Array:
    extrusion = extrusion_of(item)
    if extrusion is None:
        if not any(
            item.is_a(name)
            for name in (
                "IfcManifoldSolidBrep",
                "IfcShellBasedSurfaceModel",
                "IfcFaceBasedSurfaceModel",
                "IfcTessellatedItem",
            )
        ):
            raise ValueError("not sized by its points")
        return _around(_points(model, item))
    profile, sweep = extrusion[0], np.array(extrusion[2][0], float)
    if profile.is_a("IfcParameterizedProfileDef"):
        is_rectangle = profile.is_a("IfcRectangleProfileDef")
        half = np.array([profile[3], profile[4]]) / 2 if is_rectangle else np.full(2, _largest_size(profile))
        at = placements.axes(profile[2])
        base = np.pad(half * (2 * _CORNERS[:4, 1:] - 1), ((0, 0), (0, 1))) @ at[:3, :3] + at[3, :3]
    else:
        base = _points(model, profile)
    at = placements.axes(extrusion[1])
    top = base + sweep * float(extrusion[3]) / np.linalg.norm(sweep)
    return _around(np.concatenate([base, top])) @ at[:3, :3] + at[3, :3]


def _largest_size(profile: Entity) -> float:
    return max(value for value in profile if isinstance(value, float))


def _points(model: IfcModel, root: Entity) -> Array:
    points = []
    for entity in model.file.traverse(root):
        if entity.is_a("IfcConic"):
            raise ValueError("an arc may reach beyond its points")
        if entity.is_a("IfcCartesianPoint") or entity.is_a("IfcCartesianPointList"):
            points += [entity[0]] if entity.is_a("IfcCartesianPoint") else entity[0]
    return np.array([(*point, 0.0)[:3] for point in points], float)


def _around(points: Array) -> Array:
    low, high = points.min(axis=0), points.max(axis=0)
    return low + _CORNERS * (high - low)
