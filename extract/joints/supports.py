"""Finds the plate that a connection sits on, and measures it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry import Array, cross, cut
from ..parts.plies import Ply
from ..parts.solids import Posed
from ..survey import SupportKind
from .cleats import THICKEST_FILLER, TOUCHING, Cleat
from .finding import Finding, Table
from .surroundings import Scene

_NEAR_EDGE = 300.0
_OVERLAP = 1.0
_PARALLEL = 0.996
_ALIGNED = 0.965  # 15°


@dataclass(frozen=True, slots=True)
class Seat:
    """A support, and the ply of it that faces the beam."""

    index: int
    solid: Posed
    ply: Ply | None
    kind: SupportKind
    # From its face to the point that it was looked for from.
    distance: float


def seats_behind(
    scene: Scene, points: Sequence[Array], normal: Array, up: Array, reach: float = THICKEST_FILLER
) -> list[Seat]:
    """What lies behind any of these points, nearest first. `normal` points from the support to the beam."""
    seats, probes = [], np.array(points)
    for index, solid in enumerate(scene.solids):
        if index in scene.odd_bolts or solid.distance(probes) > reach:
            continue
        if solid.form.plies:
            seats += _on_plies(index, solid, probes, normal, up, reach)
        elif (distance := solid.distance(probes - normal)) < TOUCHING:
            seats.append(Seat(index, solid, None, "other", distance))
    return sorted(seats, key=lambda seat: (round(abs(seat.distance), 1), -seat.solid.form.length))


def seat_of(scene: Scene, cleat: Cleat, fittings: Sequence[int]) -> Seat | None:
    """A section behind a thin plate is the support, and that plate a filler."""
    leg = cleat.support_leg
    points = [
        cleat.heel + leg.axes[1] * leg.high[1] / 2 + cleat.up * cleat.length * k for k in (0, 0.4, -0.4)
    ]
    seats = [seat for seat in seats_behind(scene, points, leg.normal, cleat.up) if seat.index not in fittings]
    sections = [seat for seat in seats if seat.solid.form.section]
    return next(iter(sections or [seat for seat in seats if seat.distance < 2 * TOUCHING]), None)


def _on_plies(
    index: int, solid: Posed, points: Array, normal: Array, up: Array, reach: float
) -> Iterator[Seat]:
    for number, ply in enumerate(solid.plies):
        facing = float(ply.normal @ normal)
        spanned = [at for at in ply.local(points) if ply.spans(at)] if abs(facing) > _PARALLEL else []
        if not spanned:
            continue
        distance = float(spanned[0][2] * np.sign(facing)) - ply.thickness / 2
        if -ply.thickness / 2 - 0.01 < distance < reach:
            is_inner_face = number > 0 and facing > 0
            yield Seat(index, solid, ply, "other" if is_inner_face else _kind(solid, number, up), distance)


def _kind(solid: Posed, ply_number: int, up: Array) -> SupportKind:
    if solid.form.kind != "i":
        return "other"
    if abs(solid.axes[0] @ up) > _ALIGNED:
        return "column-flange" if ply_number else "column-web"
    return "beam-web" if not ply_number and abs(solid.axes[2] @ up) > _ALIGNED else "other"


def measure_support(seat: Seat, marks: Array, middle: Array, up: Array) -> Table:
    """`marks` are the support bolts or the corners of welded legs; `middle` is on the beam's web, at the heels."""
    ply, section = seat.ply, seat.solid.form.section
    if ply is None or section is None or seat.kind == "other":
        return {"thickness": ply.thickness} if ply else {}
    table: Table = {"kind": seat.kind, "thickness": ply.thickness, "depth": section.depth}
    table |= {"width": section.width, "web": section.web, "flange": section.flange}
    places = ply.local(marks)[:, :2]
    clears = {
        1: section.depth / 2 - section.flanges[1] - places[:, 1].max(),
        -1: section.depth / 2 - section.flanges[0] + places[:, 1].min(),
    }
    upright = 1 if seat.kind == "beam-web" else 0
    rise = 1 if ply.axes[upright] @ up > 0 else -1
    if seat.kind == "column-flange":
        table["offset"] = abs(ply.local(middle)[1])
        table["width"] = ply.high[1] - ply.low[1]
        table["flange"] = ply.thickness
    elif seat.kind == "column-web":
        right = 1 if ply.axes[1] @ cross(up, middle - ply.point(ply.local(middle)[:2])) > 0 else -1
        table |= {"clear_left": max(clears[-right], 0.0), "clear_right": max(clears[right], 0.0)}
    for name, sign in (("top", rise), ("bottom", -rise)):
        edge = min(ply.face.reach(at, upright, sign) for at in places)
        has_flange = seat.kind == "beam-web" and edge > clears[sign] + section.flange / 2
        if has_flange:
            table[f"clear_{name}"] = max(clears[sign], 0.0)
        elif edge < _NEAR_EDGE or seat.kind == "beam-web":
            table[f"edge_{name}"] = edge
    return table


def support_ply(scene: Scene, finding: Finding) -> Ply | None:
    """The web or the flange that a finding's joint sits on."""
    if finding.support is None or finding.support_kind == "other":
        return None
    web, *flanges = scene.solids[finding.support].plies
    if finding.support_kind != "column-flange":
        return web
    return min(flanges, key=lambda ply: abs(ply.origin @ ply.normal))


def runs_into(beam: Posed, support: Posed) -> bool:
    """Whether the beam's steel lies more than a millimetre inside a web or a flange of the support."""
    triangles = beam.form.triangles @ beam.axes + beam.origin
    for ply in support.plies:
        local, depth = ply.local(triangles), max(ply.thickness / 2 - _OVERLAP, 0.0)
        low, high = np.array([*ply.low, -ply.thickness / 2]), np.array([*ply.high, ply.thickness / 2])
        local = local[
            ((local.max(axis=1) > low + _OVERLAP) & (local.min(axis=1) < high - _OVERLAP)).all(axis=1)
        ]
        if not len(local):
            continue
        segments = np.concatenate([cut(local, 2, level) for level in (-depth, 0.013, depth)])
        inside = ply.face.outline.buffer(-_OVERLAP, join_style="mitre")
        if len(segments) and shapely.intersects(inside, shapely.linestrings(segments)).any():
            return True
    return False
