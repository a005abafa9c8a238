"""The bolts, or failing them the holes, that tie a fitting to a web or a support."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np
import shapely

from ...engine.core.text import Text
from ..geometry import Array, cross, unit
from ..parts.plies import Hole, Ply, hole_in
from ..parts.solids import Posed
from ..survey import UNMODELLED_BOLTS
from .bolt_sizes import bolt_and_hole, bolt_for
from .finding import Finding
from .spots import Spot, on, on_plies
from .surroundings import Scene

_SQUARE = 0.996
_COAXIAL = 2.0
_OFF_CENTRE = 4.0
# The least height of a nut, in diameters.
_NUT = 0.8
_LEAST_TRAVEL = 0.5
# Of a slot whose width is not stated: the most that a standard hole has.
_CLEARANCE = 2.0

MISSES_PLY = Text(
    "A bolt misses one of the plies that it should join.",
    "Um parafuso não atravessa uma das chapas que deveria unir.",
)
_EMPTY_HOLE = Text(
    "A hole in {fitting} has no bolt; the method does not cover empty holes.",
    "Há um furo sem parafuso em {fitting}; o método não cobre furos vazios.",
)
_ODD_BOLT = Text(
    "A fastener on {fitting} has a shape in which no shank was found.",
    "Um conector sobre {fitting} tem forma na qual não se reconhece o fuste.",
)
_STATED_SLOTS = Text(
    "Slots are stated on the bolts but not modelled. They are taken to be in {fitting}, and not in the member.",
    "Há furos alongados declarados, mas não modelados. Admite-se que fiquem em {fitting}, e não no perfil.",
)
_FROM_HOLES = Text(
    "Holes are modelled but not their bolts: {bolt:.4g} mm bolts are assumed in the {hole:.4g} mm holes.",
    "Há furos modelados, mas não os parafusos: admitidos parafusos de {bolt:.4g} mm nos furos de {hole:.4g} mm.",
)
_IN_PIECES = Text(
    "A bolt is drawn as a piece in each ply, perhaps as its holes only. One bolt through them all is assumed.",
    "Um parafuso foi desenhado como um trecho em cada chapa, talvez só os furos. Admitido um parafuso contínuo.",
)


class Slot(NamedTuple):
    # Overall, and as if its bolt stood in its middle.
    length: float
    # In the scene; None if the model does not tell.
    along: Array | None
    # Or else in the fitting.
    in_member: bool


@dataclass(frozen=True, slots=True, eq=False)
class Bolt:
    # Where its axis crosses the ply that it was looked for on.
    point: Array
    diameter: float
    # A slot's is its width.
    hole: float | None
    # Its index among the scene's shanks; None if only its hole is modelled.
    shank: int | None
    slots: tuple[Slot, ...] = ()


def on_bolts(bolts: Sequence[Bolt]) -> Spot:
    widest = max((bolt.diameter for bolt in bolts), default=0.0)
    return on(shanks=(bolt.shank for bolt in bolts)).around([bolt.point for bolt in bolts], widest)


def shanks_through(scene: Scene, ply: Ply, reach: float = 0.0) -> Iterator[tuple[int, Array]]:
    """The shanks square to a ply that come within `reach` of its middle plane, with their face coordinates."""
    shanks = scene.shanks
    cosines, local = shanks.directions @ ply.normal, ply.local(shanks.centres)
    is_through = (np.abs(cosines) > _SQUARE) & (np.abs(local[:, 2]) < shanks.sizes[:, 0] + reach)
    found = np.flatnonzero(is_through)
    places = local[found, :2] - (local[found, 2] / cosines[found])[:, None] * (
        shanks.directions[found] @ ply.axes[:2].T
    )
    return zip(found.tolist(), places, strict=True)


def fastenings(scene: Scene, ply: Ply) -> list[Array]:
    """Where a ply has bolts, or holes for them."""
    bolts = [at for _, at in shanks_through(scene, ply) if ply.spans(at) and ply.covers(at)]
    return [ply.point(at) for at in (*bolts, *(hole.centre for hole in ply.face.holes))]


class _Drilled(NamedTuple):
    """A ply with its holes: those cut in it, and those that Tekla draws inside it as solids of the bolt group."""

    ply: Ply
    holes: list[Hole]
    is_member: bool


def find_bolts(scene: Scene, legs: Sequence[Ply], mate: Ply | None, finding: Finding) -> list[Bolt]:
    """Those that tie a plate or a leg, or both legs on the web, to `mate`. Faults are noted on the finding."""
    plies = [_drilled(scene, ply, finding, is_member=ply is mate) for ply in (*legs, *filter(None, [mate]))]
    shanks = _shanks(scene, legs, mate)
    if not shanks:
        _note_odd_bolts(scene, legs[0], plies, finding)
        return _from_holes(scene, legs, plies, finding)
    crossing = [[(index, *at.tolist()) for index, at in shanks_through(scene, each.ply)] for each in plies]
    bolts = []
    for index, point in shanks:
        in_plies = [_shanks_at(each.ply, point, others) for each, others in zip(plies, crossing, strict=True)]
        _, drawn, stated, hole = scene.shanks.sizes[index, :4].tolist()
        if missed := [each.ply for each, found in zip(plies, in_plies, strict=True) if not found]:
            finding.fault(MISSES_PLY, on_plies(scene, missed, [index]).around(point, drawn))
        elif not set.intersection(*in_plies):
            finding.assumptions.append(_IN_PIECES)
        widths, slots = _holes_at(scene, point, plies, finding)
        hole = max([hole if hole < 3 * drawn else 0.0, *widths])
        # A cylinder that stands in a wider hole is not that hole.
        is_like_a_hole = partial(_has_no_nut_room, scene, index) if hole < drawn + 0.3 else bool
        diameter, cylinder = bolt_and_hole(drawn, stated, is_like_a_hole, finding)
        hole = max(hole, cylinder)
        # A hole drawn no larger than its bolt tells nothing of the real one.
        bolt = Bolt(point, diameter, hole if hole > diameter + 0.3 else None, index, slots)
        bolts.append(bolt if slots else _with_stated_slot(scene, bolt, {index}.union(*in_plies), finding))
    for ply, holes, _ in plies[: len(legs)]:
        for empty in (hole for hole in holes if not _is_filled(ply, hole, bolts)):
            spot = on_plies(scene, [ply]).around(ply.point(empty.centre), empty.diameter)
            finding.refuse(_EMPTY_HOLE.format(fitting=finding.fitting), spot)
    return bolts


def _note_odd_bolts(scene: Scene, leg: Ply, plies: Sequence[_Drilled], finding: Finding) -> None:
    for index, solid in enumerate(scene.solids):
        is_on_leg = (index in scene.odd_bolts or _is_lump(solid, leg)) and _lies_on(solid.origin, leg)
        if is_on_leg and not any(_lies_in(solid, each.ply) for each in plies):
            finding.refuse(_ODD_BOLT.format(fitting=finding.fitting), on(index).around(solid.box))


def note_bolts(on_web: Sequence[Bolt], anchored: Sequence[Bolt], plate: Ply | None, finding: Finding) -> None:
    """`anchored` are those through `plate`, of the support."""
    finding.beam_bolts = [bolt.shank for bolt in on_web if bolt.shank is not None]
    finding.support_bolts = [bolt.shank for bolt in anchored if bolt.shank is not None]
    finding.anchors = [plate.point(plate.local(bolt.point)[:2]) for bolt in anchored] if plate else []


def _drilled(scene: Scene, ply: Ply, finding: Finding, *, is_member: bool) -> _Drilled:
    drawn = (solid for index in scene.odd_bolts if _lies_in(solid := scene.solids[index], ply))
    corners = (ply.local(s.form.triangles.reshape(-1, 3) @ s.axes + s.origin)[:, :2] for s in drawn)
    holes = [
        hole_in(shapely.Polygon(shapely.get_coordinates(shapely.MultiPoint(each).convex_hull)))
        for each in corners
    ]
    return _Drilled(ply, [x for x in (*ply.face.holes, *holes) if not finding.is_vent(ply, x)], is_member)


def _with_stated_slot(scene: Scene, bolt: Bolt, pieces: set[int], finding: Finding) -> Bolt:
    index = max(pieces, key=lambda piece: scene.shanks.sizes[piece, 4])
    travel, rise = scene.shanks.sizes[index, 4:].tolist()
    if travel <= _LEAST_TRAVEL:
        return bolt
    finding.assumptions.append(_STATED_SLOTS.format(fitting=finding.fitting))
    shank = scene.shanks.directions[index]
    level = unit(cross(scene.up, shank))
    along = None if rise < 0 else rise * cross(shank, level) + math.sqrt(max(1 - rise**2, 0.0)) * level
    return replace(bolt, slots=(Slot((bolt.hole or bolt.diameter + _CLEARANCE) + travel, along, False),))


def _shanks(scene: Scene, legs: Sequence[Ply], mate: Ply | None) -> list[tuple[int, Array]]:
    """One per axis: exporters add a cylinder for the hole, and repeat a bolt that two connections share."""
    found = [
        (i, leg.point(at), leg) for leg in legs for i, at in shanks_through(scene, leg, leg.thickness / 4)
    ]
    if mate:
        found += [(i, mate.point(at), leg) for i, at in shanks_through(scene, mate) for leg in legs]
    distinct: dict[int, Array] = {}
    for index, point, leg in sorted(found, key=lambda shank: scene.shanks.sizes[shank[0], 1]):
        is_new = index not in distinct and leg.spans(leg.local(point))
        if is_new and not any(_is_coaxial(point, other, leg) for other in distinct.values()):
            distinct[index] = point
    return list(distinct.items())


def _has_no_nut_room(scene: Scene, shank: int) -> bool:
    plies = (ply for solid in (scene.beam, *scene.solids) for ply in solid.plies)
    grip = sum(
        ply.thickness
        for ply in plies
        for index, at in shanks_through(scene, ply)
        if index == shank and ply.spans(at)
    )
    half_length, diameter = scene.shanks.sizes[shank, :2].tolist()
    return 2 * half_length < grip + _NUT * diameter


def _shanks_at(ply: Ply, point: Array, crossing: Sequence[tuple[int, float, float]]) -> set[int]:
    at = ply.local(point)
    here = at[:2].tolist()
    return (
        {index for index, *there in crossing if math.dist(here, there) < _COAXIAL}
        if ply.covers(at)
        else set()
    )


def _is_coaxial(one: Array, other: Array, ply: Ply, tolerance: float = _COAXIAL) -> bool:
    across = ply.axes[:2] @ (one - other)
    return bool(across @ across < tolerance**2)


def _is_lump(solid: Posed, leg: Ply) -> bool:
    """A small solid that passes through the leg, whatever its class."""
    form = solid.form
    if form.legs or form.section or form.size.max() > 200:
        return False
    return abs(leg.local(solid.origin)[2]) < _extent(solid, leg) / 2


def _lies_on(point: Array, leg: Ply) -> bool:
    at = leg.local(point)
    return leg.spans(at) and abs(at[2]) < 60


def _lies_in(solid: Posed, leg: Ply) -> bool:
    at, thickness = leg.local(solid.origin), _extent(solid, leg)
    return leg.spans(at) and abs(at[2]) < 0.5 and abs(thickness - leg.thickness) < 1


def _extent(solid: Posed, leg: Ply) -> float:
    return float(solid.form.size @ np.abs(solid.axes @ leg.normal))


def _holes_at(
    scene: Scene, point: Array, plies: Sequence[_Drilled], finding: Finding
) -> tuple[list[float], tuple[Slot, ...]]:
    """The widths of a bolt's holes, and those that are slots."""
    widths, slots = [], []
    for ply, holes, is_member in plies:
        at = ply.local(point)[:2].tolist() if holes else []
        around = (hole for hole in holes if math.dist(at, hole.centre) <= hole.diameter / 2)
        # A slot may be drawn over a round hole that is cut.
        if (hole := min(around, key=lambda hole: (hole.is_round, hole.diameter), default=None)) is None:
            continue
        shift = np.subtract(at, hole.centre)
        slid = 0.0 if hole.is_round else abs(float(shift @ hole.along))
        if shift @ shift - slid**2 > _OFF_CENTRE**2:
            spot = on_plies(scene, [ply]).around([point, ply.point(hole.centre)], hole.diameter)
            finding.fault(MISSES_PLY, spot)
            continue
        widths.append(hole.width)
        if not hole.is_round:
            length = hole.diameter + 2 * slid * (slid > _LEAST_TRAVEL)
            slots.append(Slot(length, np.array(hole.along) @ ply.axes[:2], is_member))
    return widths, tuple(slots)


def _is_filled(ply: Ply, hole: Hole, bolts: Sequence[Bolt]) -> bool:
    return any(_is_coaxial(ply.point(hole.centre), bolt.point, ply, hole.diameter / 2) for bolt in bolts)


def _from_holes(scene: Scene, legs: Sequence[Ply], plies: Sequence[_Drilled], finding: Finding) -> list[Bolt]:
    bolts: list[Bolt] = []
    # A round hole tells better than a slot where its bolt stands.
    for ply, hole in sorted(((p.ply, h) for p in plies for h in p.holes), key=lambda x: not x[1].is_round):
        point = ply.point(hole.centre)
        if any(leg.spans(leg.local(point)) for leg in legs) and not _is_filled(ply, hole, bolts):
            bolts.append(Bolt(point, hole.width, None, None))
    drilled = [each for each in plies if any(_is_filled(each.ply, hole, bolts) for hole in each.holes)]
    for index, bolt in enumerate(bolts):
        sizes, slots = _holes_at(scene, bolt.point, plies, finding)
        missed = [ply for ply, holes, _ in drilled if not any(_is_filled(ply, x, [bolt]) for x in holes)]
        missed += [ply for ply, _, _ in plies if not ply.covers(ply.local(bolt.point))]
        if missed:
            finding.fault(MISSES_PLY, on_plies(scene, missed).around(bolt.point, bolt.diameter))
        sizes = sizes or [bolt.diameter]
        bolts[index] = replace(bolt, diameter=bolt_for(min(sizes)), hole=max(sizes), slots=slots)
        finding.assumptions.append(_FROM_HOLES.format(bolt=bolts[index].diameter, hole=round(max(sizes), 1)))
    finding.assumptions += [UNMODELLED_BOLTS] * bool(bolts)
    return bolts
