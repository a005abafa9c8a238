"""Triangulates a solid, face by face, so that tessellated exports owe nothing to an IFC mesher."""

from collections.abc import Iterator

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from .solids import Prism, Solid, outline
from .space import Frame, Vector, X, Y, Z, dot, rounded, scaled, unit

Triangle = tuple[int, ...]
_FAR = 1e6
_SLIVER = 1e-7


def triangulate(solid: Solid) -> tuple[list[Vector], list[Triangle]]:
    """Vertices, and triangles that run anticlockwise seen from outside."""
    vertices: dict[Vector, int] = {}
    triangles = []
    for plane, region, outward in _faces(solid):
        for piece in shapely.get_parts(shapely.constrained_delaunay_triangles(region)):
            ring = piece.exterior
            corners = ring.coords[:3] if ring.is_ccw == outward else ring.coords[:3][::-1]
            points = [rounded(plane.point((x + 1e-7 / 3, y + 1e-7 / 3, 0.0)), 4) for x, y in corners]
            if len(set(points)) == 3:
                triangles.append(tuple(vertices.setdefault(point, len(vertices)) for point in points))
    return list(vertices), triangles


def _faces(solid: Solid) -> Iterator[tuple[Frame, BaseGeometry, bool]]:
    """The body's faces outside every cut, and each cut's faces inside what is left of the body."""
    for index, prism in enumerate((solid.body, *solid.cuts)):
        for plane, region in _prism_faces(prism):
            if index:
                region = region.intersection(_section(solid.body, plane))
            for other, cut in enumerate(solid.cuts, start=1):
                if other != index and not region.is_empty:
                    region = region.difference(_section(cut, plane))
            for polygon in shapely.get_parts(region):
                if polygon.area > _SLIVER:
                    yield plane, polygon.simplify(_SLIVER), index == 0


def _prism_faces(prism: Prism) -> Iterator[tuple[Frame, BaseGeometry]]:
    points, frame = outline(prism.profile), prism.frame
    yield frame.moved(scaled(Z, prism.length)), shapely.Polygon(points)
    yield frame.place(Frame.of((0, 0, 0), X, scaled(Z, -1))), shapely.Polygon([(x, -y) for x, y in points])
    for (x0, y0), (x1, y1) in zip(points, points[1:] + points[:1], strict=True):
        edge = (x1 - x0, y1 - y0, 0.0)
        x = unit(edge)
        plane = Frame((x0, y0, 0.0), x, Z, (x[1], -x[0], 0.0))
        yield frame.place(plane), shapely.box(0, 0, dot(edge, x), prism.length)


def _section(prism: Prism, plane: Frame) -> BaseGeometry:
    """The part of a plane that lies inside a prism, in the plane's x and y."""
    own, profile = prism.frame, shapely.Polygon(outline(prism.profile))
    local = Frame(own.local_point(plane.origin), *(own.local_direction(axis) for axis in plane[1:]))
    (ox, oy, oz), (nx, ny, nz) = local.origin, local.z
    if abs(nz) < 1e-9:
        trace = shapely.LineString([(ox + ny * s, oy - nx * s) for s in (-_FAR, _FAR)])
        chords = [c.coords for c in shapely.get_parts(profile.intersection(trace)) if c.length]
        ends = ((0, 0.0), (-1, 0.0), (-1, prism.length), (0, prism.length))
        strips = [[local.local_point((*chord[i], z))[:2] for i, z in ends] for chord in chords]
        return shapely.union_all([shapely.Polygon(strip) for strip in strips])

    def lifted(x: float, y: float) -> Vector:
        return (x, y, oz - (nx * (x - ox) + ny * (y - oy)) / nz)

    rise = (nx * nx + ny * ny) ** 0.5 / nz
    if abs(rise) > 1e-9:
        # Only a band of the profile meets the plane between the prism's ends.
        gx, gy, _ = unit((-nx, -ny, 0.0))
        low, high = sorted((-oz / rise, (prism.length - oz) / rise))
        band = shapely.box(low, -_FAR, high, _FAR)
        profile = profile.intersection(affinity.affine_transform(band, [gx, -gy, gy, gx, ox, oy]))
    elif not 0 < oz < prism.length:
        return shapely.Polygon()
    base, ex, ey = (local.local_point(lifted(x, y)) for x, y, _ in ((0.0, 0.0, 0.0), X, Y))
    matrix = [ex[0] - base[0], ey[0] - base[0], ex[1] - base[1], ey[1] - base[1], base[0], base[1]]
    return affinity.affine_transform(profile, matrix)
