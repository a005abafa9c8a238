"""Moves and scales STEP geometry to where the mesher is exact.

It keeps vertices in single precision, which at survey coordinates is worth half a metre, and it rounds
the result of a cut to 1/65536 of the model's unit, which in metres shows in the thickness of a web.
"""

import math
import re
from collections.abc import Iterable

from ..ifc.mesh_jobs import Job
from ..ifc.references import Graph

Shift = tuple[float, float, float]
NO_SHIFT: Shift = (0.0, 0.0, 0.0)

# In mm: a shape that lies this far from its own origin is moved back, by a whole number of these cells.
_FAR = 64_000.0
# No part is this long, so beyond it a point by the origin cannot belong with the rest.
_REMOTE = 1_000_000.0
_MESHES = re.compile(rb"#\d+=IFC(FACETEDBREP|\w+FACESET|\w+SURFACEMODEL)", re.IGNORECASE)
_MOST_VISITS = 400
_NUMBER = rb"[-+]?[\d.]+(?:[Ee][-+]?\d+)?"
_TRIPLE = re.compile(rb"\((%s),(%s),(%s)\)" % (_NUMBER, _NUMBER, _NUMBER))
_PLANE_POINT = re.compile(rb"=IFCCARTESIANPOINT(?:LIST2D\()?\(\((%s),(%s)\)" % (_NUMBER, _NUMBER))
_POINTS = re.compile(rb"=IFCCARTESIANPOINT(?:LIST3D)?\([^;]*", re.IGNORECASE)
_VALUE = re.compile(rb"(?<=[(,])[-+]?\.?\d[\d.]*(?:[Ee][-+]?\d+)?")
_ENTITY = re.compile(rb"=(\w+)(\([^;]*)")
# How many of an entity's leading attributes may hold lengths. Slopes and ratios come after them.
_LENGTHS = {
    b"IFCISHAPEPROFILEDEF": 9,
    b"IFCUSHAPEPROFILEDEF": 9,
    b"IFCLSHAPEPROFILEDEF": 8,
    b"IFCTSHAPEPROFILEDEF": 10,
}
_ALL_LENGTHS = re.compile(
    rb"IFC(CARTESIANPOINT(LIST.D)?|EXTRUDEDAREASOLID|CIRCLE|BLOCK|RIGHTCIRCULARCYLINDER|BOUNDINGBOX"
    rb"|((ROUNDED)?RECTANGLE(HOLLOW)?|CIRCLE(HOLLOW)?|[CZ]SHAPE)PROFILEDEF)"
)
_NO_LENGTHS = re.compile(
    rb"IFC(DIRECTION|AXIS2PLACEMENT.D|POLY(LINE|LOOP)|(INDEXEDPOLY|TRIMMED|COMPOSITE)CURVE(SEGMENT)?|PLANE"
    rb"|(ARBITRARY\w+|DERIVED|MIRRORED)(PROFILEDEF|VOIDS)|BOOLEAN\w+|\w*HALFSPACE\w*|CSGSOLID|FACE(OUTER)?(BOUND)?"
    rb"|CLOSEDSHELL|FACETEDBREP|\w+FACESET|INDEXEDPOLYGONALFACE\w*|CARTESIANTRANSFORMATIONOPERATOR\w+"
    rb"|MAPPEDITEM|\w*REPRESENTATION\w*|LOCALPLACEMENT|PRODUCTDEFINITIONSHAPE|MEMBER|OPENINGELEMENT|RELVOIDSELEMENT)"
)


def shift_for(graph: Graph, job: Job, unit: float) -> Shift:
    """Roughly where a job lies, in model units, if that is far from its origin."""
    waiting, cell = [graph.position(job.items[0])], _FAR / unit
    # All the points of a plain mesh move together. Those of a profile have axes of their own and must not.
    is_mesh = not job.cuts and _MESHES.match(graph.text, graph.offsets[waiting[0]])
    nearest = cell if is_mesh else 2 * _REMOTE / unit
    for _ in range(_MOST_VISITS):
        if not waiting:
            break
        position = waiting.pop()
        points = _POINTS.search(graph.text, graph.offsets[position], graph.offsets[position + 1])
        if points and (first := _TRIPLE.search(points[0])):
            place = [float(value) for value in first.groups()]
            if not nearest < math.hypot(*place) < 1e13:
                break
            x, y, z = (round(value / cell) * cell for value in place)
            return x, y, z
        waiting += graph.children[graph.first_child[position] : graph.first_child[position + 1]][:50][
            ::-1
        ].tolist()
    return NO_SHIFT


def has_remote_profile(graph: Graph, jobs: Iterable[Job], unit: float) -> bool:
    """Whether an outline is drawn at survey coordinates in its own plane, where no shift can reach it."""
    text = graph.excerpt(entity for job in jobs for entity in job.entities())
    pairs = _PLANE_POINT.findall(text)
    return any(math.hypot(float(x), float(y)) * unit > _REMOTE for x, y in pairs)


def shifted(text: bytes, shift: Shift, unit: float) -> bytes:
    own = math.hypot(*shift) / 2 if math.hypot(*shift) * unit > _REMOTE else 0.0

    def move(triple: re.Match[bytes]) -> bytes:
        place = [float(value) for value in triple.groups()]
        if math.hypot(*place) < own:
            return triple[0]
        return b"(%.15E,%.15E,%.15E)" % tuple(value - by for value, by in zip(place, shift, strict=True))

    return _POINTS.sub(lambda points: _TRIPLE.sub(move, points[0]), text)


def scaled(text: bytes, factor: float) -> bytes | None:
    """None if the text holds an entity whose lengths are not known here."""
    names = {name.upper() for name, _ in _ENTITY.findall(text)}
    kept = {name for name in names if _NO_LENGTHS.fullmatch(name)}
    if not all(name in _LENGTHS or _ALL_LENGTHS.fullmatch(name) for name in names - kept):
        return None

    def scale(entity: re.Match[bytes]) -> bytes:
        name = entity[1].upper()
        if name in kept:
            return entity[0]
        attributes = entity[2].split(b",", _LENGTHS.get(name, -1))
        count = _LENGTHS.get(name, len(attributes))
        lengths = _VALUE.sub(
            lambda value: b"%.15E" % (float(value[0]) * factor), b",".join(attributes[:count])
        )
        return b"=" + name + b",".join([lengths, *attributes[count:]])

    return _ENTITY.sub(scale, text)
