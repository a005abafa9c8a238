"""A brace, or its gusset, that lands on the beam's end or on its fittings."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from ....engine.core.text import Text
from ...geometry import tilt
from ..cleats import THICKEST_FILLER, TOUCHING
from ..spots import Spot, contact, on
from ..supports.abutments import goes_on_from
from .lookalike import Kind, Lookalike, lookalike
from .vicinity import LONGEST_FITTING, ROOT_GAP, SQUARE, Vicinity, axis_of, ends_of

_SHORTEST_BRACE, _SLENDER = 250.0, 3.5
# In degrees: a brace is neither along the beam nor square to it, and a level beam slopes less.
_OBLIQUE = 12.0
_STEEPEST_BEAM = 30.0
_PARALLEL = 0.999
_SHALLOWEST_PURLIN, _THICKEST_PURLIN = 95.0, 3.5
# A brace that passes this near to the end, beyond half the beam's depth, shares its node in the analysis.
_AIM = 350.0
# Of a gusset whose brace is not seen: where it begins along the beam, its least length and its least outstand.
_AT_END, _SHORTEST_GUSSET, _OUTSTAND = 150.0, 140.0, 100.0
_MOST_LINKS = 3
# A strip along this much of the beam carries the floor.
_LEDGE = 0.8

_WORDS = Text("joint with a brace gusset", "ligação com chapa de contraventamento")
_WHY = Text(
    "{seen} The joint then carries forces that the beam's own do not show.",
    "{seen} A ligação transmite então esforços que os da própria viga não mostram.",
)


def _gusset(english: str, portuguese: str) -> Kind:
    return lookalike("brace-gusset", _WORDS, _WHY.format(seen=Text(english, portuguese)))


_SHARED = _gusset(
    "The plate or angle at this end is also a brace's gusset.",
    "A chapa ou cantoneira desta extremidade também recebe um contraventamento.",
)
_LANDS = _gusset(
    "A brace, or its gusset, lands on this end of the beam.",
    "Um contraventamento, ou sua chapa de ligação, chega a esta extremidade da viga.",
)
_UNSEEN = _gusset(
    "A gusset, as for a brace or a haunch, is fixed to this end of the beam.",
    "Há uma chapa de ligação, como a de um contraventamento ou mísula, fixada a esta extremidade da viga.",
)
_OWN = lookalike(
    "brace-end",
    Text("end of a brace", "extremidade de contraventamento"),
    Text(
        "This member is as steep as a brace, and the plate at its end is its gusset.",
        "Esta barra é inclinada como um contraventamento, e a chapa em sua extremidade é sua chapa de ligação.",
    ),
)


def brace(end: Vicinity) -> Lookalike | None:
    fittings = end.finding.fittings
    if not fittings:
        return None
    if end.finding.type == "shear-plate" and tilt(end.scene.up[0]) > _STEEPEST_BEAM:
        return _OWN.at(on(*fittings))
    braces = [index for index in (*end.members, *end.parts) if _is_brace(end, index)]
    diagonals = [index for index in braces if not _is_floor_beam(end, index)]
    for index in fittings:
        if (held := end.touched(index, diagonals)) or _takes_more(end, index):
            return _SHARED.at(on(index, *held))
    if braces and (landing := _landing(end, braces, diagonals)):
        return _LANDS.at(landing)
    gussets = [*_upright_gussets(end)] or [*_flat_gussets(end)]
    return _UNSEEN.at(on(*gussets)) if gussets else None


def _is_brace(end: Vicinity, index: int) -> bool:
    solid = end.solids[index]
    _, width, length = sorted(solid.form.size.tolist())
    if index == end.finding.support or length < max(_SHORTEST_BRACE, _SLENDER * width) or end.is_plumb(index):
        return False
    axis, tips = axis_of(solid), ends_of(solid)
    if _holds_the_floor(end, index) or _is_crank(end, index):
        return False
    miss, reach = np.linalg.norm(tips[0] - (tips[0] @ axis) * axis), _AIM + end.scene.half[2]
    stops_here = np.linalg.norm(tips, axis=1).min() < LONGEST_FITTING
    return bool(_OBLIQUE < tilt(axis[0]) < 90 - _OBLIQUE and miss < reach and stops_here)


def _is_crank(end: Vicinity, index: int) -> bool:
    """The beam itself goes on at an angle from its other end, and passes those forces on as its own."""
    solid, beam = end.solids[index], end.scene.beam
    is_at_far_end = np.linalg.norm(ends_of(solid), axis=1).min() > end.scene.half[0]
    is_alike = abs(solid.form.size[2] - beam.form.size[2]) < 0.1 * beam.form.size[2]
    return bool(is_at_far_end and is_alike) and goes_on_from(beam, solid)


def _holds_the_floor(end: Vicinity, index: int) -> bool:
    """A purlin, a short level angle across a corner, or an edge member along a skewed beam's girder."""
    form, axis, support = end.solids[index].form, axis_of(end.solids[index]), end.finding.support
    breadth, depth, length = sorted(form.size.tolist())
    is_deep = form.kind in ("channel", "other") and depth > max(_SHALLOWEST_PURLIN, breadth / 0.7)
    return bool(
        (is_deep and form.mean_thickness < _THICKEST_PURLIN)
        or (length < LONGEST_FITTING and min(tilt(float(axis @ end.scene.up)), tilt(axis[2])) < _OBLIQUE)
        or (support is not None and abs(axis @ axis_of(end.solids[support])) > _PARALLEL)
    )


def _is_floor_beam(end: Vicinity, index: int) -> bool:
    """A skewed I or channel in the floor's plane is a beam, unless it is bolted to a flat gusset."""
    solid = end.solids[index]
    slopes = (tilt(solid.axes[0] @ end.scene.up), tilt(solid.axes[0, 2]))
    return solid.form.section is not None and min(slopes) < _OBLIQUE


def _takes_more(end: Vicinity, index: int) -> bool:
    """Whether a plate on the web has bolts above or below the beam, or runs on there beside a flange."""
    for _, ply in end.plates([index], 1):
        beyond = [
            (flange.tips[0, :, 0].max() + THICKEST_FILLER, 0.0, flange.outer + flange.side * _OUTSTAND)
            for flange in end.flanges
            if np.isfinite(flange.tips[0, :, 0]).all()
        ]
        if any(ply.covers(ply.local(np.array(point))) for point in beyond):
            return True
        return any(abs(z) > end.scene.half[2] for _, _, z in end.fastenings(ply))
    return False


def _landing(end: Vicinity, braces: list[int], diagonals: list[int]) -> Spot | None:
    """Follows the parts that touch the beam or its fittings, and those that touch them, but not the support."""
    if direct := [index for index in diagonals if end.touches(index, None)]:
        return on(*direct).around(contact(end.solids[direct[0]], [end.scene.beam]))
    links = [index for index in end.parts if index not in braces and not _is_floor(end, index)]
    reached = {x for x in links if end.touches(x, None)}
    reached.update(x for fitting in end.finding.fittings for x in end.touched(fitting, links))
    seen = set(reached)
    for _ in range(_MOST_LINKS):
        flat = [index for index, ply in end.plates(reached, 2) if end.fastenings(ply)]
        held = {index: end.touched(index, braces if index in flat else diagonals) for index in reached}
        if any(held.values()):
            return on(*(x for gusset, own in held.items() if own for x in (gusset, *own)))
        reached = {other for index in reached for other in end.touched(index, links)} - seen
        seen |= reached
    return None


def _is_floor(end: Vicinity, index: int) -> bool:
    return any(end.plates([index], 2)) and end.solids[index].form.size.max() > LONGEST_FITTING


def _upright_gussets(end: Vicinity) -> Iterator[int]:
    """Plates and tees along the web's plane that stand on a flange. Their brace is often beyond the scene."""
    tees = [
        x for x in end.parts if end.solids[x].form.kind == "tee" and abs(end.solids[x].axes[0, 0]) > SQUARE
    ]
    plates = [index for index, _ in end.plates(end.parts, 1) if index not in end.finding.ribs]
    for index, flange in product((*plates, *tees), end.flanges):
        low, high = end.solids[index].box
        foot, head = sorted(flange.side * (corner[2] - flange.outer) for corner in (low, high))
        is_over = flange.left < (low[1] + high[1]) / 2 < flange.right and high[0] > flange.tip + TOUCHING
        if not (is_over and head > THICKEST_FILLER and foot < _OUTSTAND):
            continue
        # It may be fixed by clips, or by an end plate of its own.
        clips = end.touched(index, (*end.parts, *end.finding.fittings))
        if end.touches(index, None, ROOT_GAP) or any(end.touches(clip, None) for clip in clips):
            # The further from the end it begins, the larger it must be.
            scale = max(1.0, low[0] / _AT_END)
            is_large = head > scale * _OUTSTAND and high[0] - max(low[0], 0.0) > scale * _SHORTEST_GUSSET
            if (is_large and scale < 2) or (index not in tees and _is_on_support(end, index)):
                yield index


def _flat_gussets(end: Vicinity) -> Iterator[int]:
    """Level plates that stand out beside the beam, with bolts of their own or in one corner."""
    left, right = end.flanges[0].left, end.flanges[0].right
    for index, ply in end.plates(end.parts, 2):
        low, high = end.solids[index].box
        sides = sum(outstand > _OUTSTAND / 2 for outstand in (left - low[1], high[1] - right))
        is_along = low[0] < _AT_END and high[0] - max(low[0], 0.0) > _OUTSTAND
        is_ledge = high[0] - low[0] > max(_LEDGE * 2 * end.scene.half[0], _SLENDER * (high[1] - low[1]))
        if sides and is_along and not (is_ledge or _is_floor(end, index)) and end.touches(index, None):
            has_bolts = any(x > 0 and not left < y < right for x, y, _ in end.fastenings(ply))
            is_in_corner = sides == 1 and low[2] < end.flanges[0].outer - TOUCHING
            if has_bolts or (is_in_corner and _is_on_support(end, index)):
                yield index


def _is_on_support(end: Vicinity, index: int) -> bool:
    return end.finding.support is not None and end.touches(index, end.finding.support)
