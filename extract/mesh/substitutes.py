"""Restates the few entities that neither mesher gets right as extrusions of plain profiles."""

import re
from collections.abc import Callable
from contextlib import suppress

import shapely

from ..geometry import DEGENERATE
from ..ifc.entities import MALFORMED, IfcModel

_CYLINDER = re.compile(rb"=IFCRIGHTCIRCULARCYLINDER\((#\d+),([^,;]+),([^,;)]+)\)")
_CENTRE_LINE = re.compile(rb"#(\d+)=IFCCENTERLINEPROFILEDEF\([^;]*")


def substituted(text: bytes, model: IfcModel, add: Callable[[str], int]) -> bytes:
    """`add` writes a new entity and gives its id."""

    def cylinder(found: re.Match[bytes]) -> bytes:
        centre = add(f"IFCAXIS2PLACEMENT2D(#{add('IFCCARTESIANPOINT((0.,0.))')},$)")
        circle = add(f"IFCCIRCLEPROFILEDEF(.AREA.,$,#{centre},{found[3].decode()})")
        up = add("IFCDIRECTION((0.,0.,1.))")
        return b"=IFCEXTRUDEDAREASOLID(#%d,%s,#%d,%s)" % (circle, found[1], up, found[2])

    def centre_line(found: re.Match[bytes]) -> bytes:
        with suppress(*MALFORMED, *DEGENERATE):
            profile = model.file.by_id(int(found[1]))
            curve = profile.Curve
            is_indexed = curve.is_a("IfcIndexedPolyCurve")
            # An arc is taken by its three points, which is near enough for the bend of a plate.
            line = shapely.LineString(curve.Points.CoordList if is_indexed else [p[0] for p in curve.Points])
            band = line.buffer(profile.Thickness / 2, cap_style="flat", join_style="mitre")
            corners = shapely.get_coordinates(band.exterior)[:-1].tolist()
            points = [f"#{add(f'IFCCARTESIANPOINT(({x:.15E},{y:.15E}))')}" for x, y in corners]
            outline = add(f"IFCPOLYLINE(({','.join([*points, points[0]])}))")
            return b"#%s=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#%d)" % (found[1], outline)
        return found[0]

    if "IFCRIGHTCIRCULARCYLINDER" in model.graph.classes:
        text = _CYLINDER.sub(cylinder, text)
    return _CENTRE_LINE.sub(centre_line, text) if "IFCCENTERLINEPROFILEDEF" in model.graph.classes else text
