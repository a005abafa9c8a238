"""Finds the steel that a ply should have and has not."""

from collections.abc import Mapping, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from ....engine.core.text import Text
from ....engine.solids.bodies import FAR
from ...geometry import Array, crossings
from ...parts.plies import Hole, Ply, hole_in
from ..fastening import shanks_through
from ..finding import Finding
from ..spots import BEAM, on
from ..surroundings import Scene
from .full_thickness import Steel
from .outlines import THINNER, UNMATCHED, Outline
from .pieces import ROUNDING, described, is_enclosed, place_in_words
from .reach import Span

# Exporters' rounding leaves specks as long as this.
_SPECK = 2.0
# The sides of a corner that is snipped or rounded off: a free one, and one that a weld or a heel runs into.
_SNIPE, _HELD_SNIPE = 20.0, 5.0
_LARGEST_BOLT_HOLE, _THICKEST_GRIP = 45.0, 60.0
# The tables average what the bolts' places differ by, and leave out a gap between the parts.
_SAME_BOLT = 6.0
# In diameters: every code's least spacing, at which bearing was taken.
_LEAST_SPACING = 2.66
# A spare hole this near a checked section is in it, and holes this near each other share a section.
_BESIDE_SECTION, _ONE_SECTION = 25.0, 60.0
# Of a web's depth: the most that the bolts of another connection take.
_USUAL_LOSS = 0.35

_MISSING = Text(
    "Steel that the check counts on is missing from {part}: {shape}, centred {place}{more}.",
    "Falta aço com que a verificação conta {part}: {shape}, com centro a {place}{more}.",
)
_SPARE = Text(
    "A spare hole in {part} lies outside the checked sections: {shape}, centred {place}{more}.",
    "Há um furo sem parafuso {part}, fora das seções verificadas: {shape}, com centro a {place}{more}.",
)
_OTHER_BOLT = Text(
    "A bolt that is not the joint's own weakens {part} where it is checked: {place}.",
    "Há um parafuso que não é da ligação {part}, em trecho verificado: a {place}.",
)


class _Bolts(NamedTuple):
    """The joint's own, in one ply."""

    places: Array
    diameters: Array
    holes: Array
    # The length of each one's slot in this ply, or 0, and whether that is vertical.
    slots: Array
    is_vertical: Array

    def distances(self, at: Array | tuple[float, float]) -> Array:
        return np.linalg.norm(self.places - at, axis=1)


class Overlay(NamedTuple):
    """An outline on its ply, and the pieces of it that have no steel. Nothing in it depends on other parts."""

    outline: Outline
    steel: Steel
    own: _Bolts
    # The outline, drawn in by the rounding.
    shape: BaseGeometry
    gaps: list[shapely.Polygon]


def overlay(outline: Outline, steel: Steel) -> Overlay:
    own, shape = _own_bolts(outline), _slid_across(outline, steel).buffer(-ROUNDING, join_style="mitre")
    pieces = [] if steel.whole.covers(shape) else shapely.get_parts(shape.difference(steel.whole))
    gaps = [x for x in pieces if _counts(x, outline) and not _is_snipe(x, outline, own)]
    return Overlay(outline, steel, own, shape, [x for x in gaps if not _is_own_hole(x, shape, outline, own)])


def note_missing_steel(scene: Scene, overlays: Mapping[int, Sequence[Overlay]], finding: Finding) -> None:
    """`overlays` go by the index of their solid."""
    shanks = scene.shanks
    is_other = np.ones(len(shanks), bool)
    is_other[[*finding.beam_bolts, *finding.support_bolts]] = False
    for index, laid in ((index, laid) for index, each in overlays.items() for laid in each):
        if laid.outline.thickness > laid.outline.ply.thickness + THINNER:
            finding.refuse(UNMATCHED, on(index))
        if laid.outline.checked and is_other.any():
            _note_other_bolts(scene, index, laid, is_other, finding)
        if laid.gaps:
            _note_gaps(scene, index, laid, finding)


def _is_own_hole(piece: shapely.Polygon, shape: BaseGeometry, outline: Outline, own: _Bolts) -> bool:
    hole = hole_in(piece)
    fits = (own.distances(hole.centre) < _SAME_BOLT) & (hole.width < own.holes + ROUNDING)
    if not hole.is_round:
        rise = abs(hole.along @ outline.ply.axes[:2] @ outline.frame.axes[2])
        fits &= (hole.diameter < own.slots + ROUNDING) & np.where(own.is_vertical, rise > 0.95, rise < 0.3)
    return bool(fits.any()) and is_enclosed(piece, shape)


def _note_gaps(scene: Scene, index: int, laid: Overlay, finding: Finding) -> None:
    outline, steel, own, shape, gaps = laid
    missing, spare = [], []
    for piece in gaps:
        hole = hole_in(piece)
        is_plate = outline.solid.form.kind == "plate"
        if is_plate and hole.diameter < _LARGEST_BOLT_HOLE and finding.is_vent(outline.ply, hole):
            continue
        if outline.role == "beam" and not outline.number and _is_among(piece, outline.ply, finding.web_holes):
            continue
        if not hole.is_round or not is_enclosed(piece, shape):
            is_slot = hole.diameter < 2 * _LARGEST_BOLT_HOLE and _serves_another(scene, outline, hole)
            missing += [] if is_slot and not _is_checked(piece, outline) else [piece]
        elif hole.diameter > _LARGEST_BOLT_HOLE:
            missing.append(piece)
        elif _serves_another(scene, outline, hole):
            missing += [piece] if _is_in_the_way(np.array(hole.centre), outline, own) else []
        else:
            (missing if _is_checked(piece, outline) else spare).append(piece)
    if spare and outline.role == "beam" and not outline.number and _weaken_web(scene, spare, outline, own):
        missing, spare = missing + spare, []
    if missing:
        text, rim = described(_MISSING, missing, outline, shape, steel)
        finding.refuse(text, on(index).around(_in_scene(scene, index, outline, rim), outline.thickness / 2))
    if spare:
        finding.warnings.append(described(_SPARE, spare, outline, shape, steel)[0])


def _in_scene(scene: Scene, index: int, outline: Outline, at: Array) -> Array:
    """From a ply's face coordinates. A round tube's are those of its wall laid flat."""
    solid = scene.beam if index == BEAM else scene.solids[index]
    ply, tube = outline.ply, solid.form.tube
    if not (tube and solid.form.is_round):
        return ply.point(at)
    radius = tube.size[0] / 2
    along, turns = at[:, 0], at[:, 1] / radius
    return solid.origin + np.column_stack([along, radius * np.sin(turns), -radius * np.cos(turns)]) @ ply.axes


def _is_among(piece: shapely.Polygon, web: Ply, holes: Sequence[shapely.Polygon]) -> bool:
    points = shapely.multipoints(web.point(shapely.get_coordinates(piece))[:, ::2])
    return any(hole.buffer(ROUNDING, join_style="mitre").covers(points) for hole in holes)


def _own_bolts(outline: Outline) -> _Bolts:
    solids = outline.solids
    ends = outline.ply.local(outline.frame.place(solids.bolts))
    shanks = ends[:, 1] - ends[:, 0]
    is_square = np.abs(shanks[:, 2]) > 0.9 * np.linalg.norm(shanks, axis=1)
    is_through = is_square & (np.abs(ends[:, :, 2].mean(axis=1)) < np.abs(shanks[:, 2]) / 2 + _SAME_BOLT)
    diameters, holes = solids.sizes[is_through].T
    tables = [bolt.table for bolt in compress(solids.assembly.bolts, is_through)]
    slots = np.array([table.slot_size * table.is_slotted_in(outline.role) for table in tables])
    is_vertical = np.array([table.slot_axis == "vertical" for table in tables], bool)
    return _Bolts(ends[is_through, :, :2].mean(axis=1), diameters, holes, slots, is_vertical)


def _note_other_bolts(
    scene: Scene, index: int, laid: Overlay, is_other: NDArray[np.bool_], finding: Finding
) -> None:
    """They take steel from the ply, whether or not their holes are modelled."""
    outline, own = laid.outline, laid.own
    for shank, at in (bolt for bolt in shanks_through(scene, outline.ply) if is_other[bolt[0]]):
        is_copy = (own.distances(at) < _SAME_BOLT).any()
        if not is_copy and _is_in_the_way(at, outline, own) and shapely.contains_xy(outline.shape, *at):
            spot = on(index, shanks=[shank]).around(outline.ply.point(at), scene.shanks.sizes[shank, 1])
            finding.refuse(_OTHER_BOLT.format(part=outline.name, place=place_in_words(at, outline)), spot)
            return


def _is_in_the_way(at: Array, outline: Outline, own: _Bolts) -> bool:
    """Of another connection's bolt. A support is shared, so there it need only keep the least spacing."""
    if (own.distances(at) < _LEAST_SPACING * own.diameters).any():
        return True
    checked = outline.checked
    return outline.role != "support" and checked is not None and checked[0] < at[0] < checked[1]


def _serves_another(scene: Scene, outline: Outline, hole: Hole) -> bool:
    """It has a bolt or, in a model without bolts, a mate in the next ply."""
    ply, point = outline.ply, outline.ply.point(hole.centre)
    if any(np.linalg.norm(at - hole.centre) < hole.diameter / 2 for _, at in shanks_through(scene, ply)):
        return True
    near = (
        other for solid in scene.solids if solid.distance(point) < ply.thickness + 20 for other in solid.plies
    )
    return any(
        abs(other.normal @ ply.normal) > 0.99
        and 1 < abs(other.local(point)[2]) < _THICKEST_GRIP
        and _has_hole(other, point)
        for other in near
    )


def _has_hole(ply: Ply, point: Array) -> bool:
    return any(np.linalg.norm(ply.local(point)[:2] - hole.centre) < _SAME_BOLT for hole in ply.face.holes)


def _slid_across(outline: Outline, steel: Steel) -> BaseGeometry:
    """A flange that counts as narrower than it was rolled may have lost more on one side than on the other."""
    shape, ply = outline.shape, outline.ply
    first, low, last, high = shape.bounds
    if outline.role != "beam" or not outline.number or high - low > ply.high[1] - ply.low[1] - ROUNDING:
        return shape
    station = first + 5 if outline.window[0] < -FAR / 2 else last - 5
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(steel.whole))]
    hits = crossings(np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings]), 0, station)
    if not hits:
        return shape
    shift = float(np.clip(0.0, hits[0] - low, max(hits[-1] - high, hits[0] - low)))
    return shapely.transform(shape, lambda points: points + np.array([0.0, shift]))


def _overlaps(piece: shapely.Polygon, span: Span, margin: float = 0.0) -> bool:
    first, _, last, _ = piece.bounds
    return first < span[1] + margin and last > span[0] - margin


def _is_checked(piece: shapely.Polygon, outline: Outline) -> bool:
    return outline.checked is not None and _overlaps(piece, outline.checked, _BESIDE_SECTION)


def _counts(piece: shapely.Polygon, outline: Outline) -> bool:
    if piece.is_empty or not _overlaps(piece, outline.window):
        return False
    first, low, last, high = piece.bounds
    if outline.role == "beam" and not _is_checked(piece, outline):
        # A cut at the far end of a short beam belongs to the joint there.
        near, far = (first, last) if outline.window[0] < -FAR / 2 else (-last, -first)
        if near > 0 and far > outline.ply.high[0] - 3 * ROUNDING:
            return False
    return max(last - first, high - low) > _SPECK


def _is_snipe(piece: shapely.Polygon, outline: Outline, own: _Bolts) -> bool:
    """A corner that is cut off, clear of the lines along which a bolt tears out."""
    first, low, last, high = piece.bounds
    radii = np.maximum(own.holes, own.slots)[:, None] / 2
    is_in_line = (own.places + radii > (first, low)) & (own.places - radii < (last, high))
    if is_in_line.any():
        return False
    points = shapely.get_coordinates(piece)
    welds = outline.ply.local(outline.frame.place(outline.solids.welds))[:, :2]
    for corner in shapely.get_coordinates(outline.shape.convex_hull):
        is_heel = bool(outline.solid.form.legs) and abs(corner[1]) < ROUNDING
        at_corner = welds[np.abs(welds - corner).max(axis=1) < outline.thickness]
        is_at_weld = (shapely.distance(piece, shapely.points(at_corner)) < _SAME_BOLT).any()
        is_welded = outline.role == "fitting" and len(welds) and (is_at_weld or not len(own.places))
        size = _HELD_SNIPE if is_heel or is_welded else _SNIPE
        if np.abs(points - corner).sum(axis=1).max() < size + ROUNDING:
            return True
    return False


def _weaken_web(scene: Scene, holes: Sequence[shapely.Polygon], outline: Outline, own: _Bolts) -> bool:
    """Whether spare holes leave less of the beam's web than the section that was checked."""
    beam = outline.solids.assembly.beam.table
    first, low, last, high = shapely.bounds(holes).T
    stations, sizes = (first + last) / 2, high - low
    losses = (np.abs(stations[:, None] - stations) < _ONE_SECTION) @ sizes
    columns = max(
        (x.table.columns for x in outline.solids.assembly.bolts if not x.is_through_support), default=1
    )
    checked = sum(beam.cope_depths) + own.holes.sum() / columns
    # Beyond the scene their bolts cannot be seen.
    is_seen = np.array([scene.holds(outline.ply.point((at, 0.0))) for at in stations])
    return bool((losses > np.where(is_seen, checked, max(checked, _USUAL_LOSS * beam.depth))).any())
