"""The angles, plates, bolts and cuts of one connection, in the frame of its seat."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from .description import Angle, Detail, Export
from .seats import Fit
from .solids import Part, Prism, Profile, Solid, box, circle, hexagon, slot
from .space import ORIGIN, Frame, Vector, X, Y, Z, along, cross, heading, rounded, scaled

# Cuts reach this far past the steel, so that no face of a cut lies in a face of the part.
_OVERSHOOT = 2.0
_WASHER = 4.0
_ANGLE_ROOT = 8.0


class Fittings(NamedTuple):
    parts: tuple[Part, ...]
    beam_cuts: tuple[Prism, ...]
    support_cuts: tuple[Prism, ...]


def fittings(fit: Fit, plate: float, shared: Mapping[int, float], leads: bool, export: Export) -> Fittings:
    """`plate` is the support's thickness. Shared bolts belong to the connection that `leads`."""
    detail = fit.detail
    holes = export.holes or detail.has_special_holes
    own = {i: bolt for i, bolt in enumerate(fit.support_bolts) if leads or i not in shared}
    parts = [*_cleats(fit, holes, export.fillets), *_cope_stiffeners(fit)]
    if export.bolts != "none":
        parts += _beam_bolts(fit, export.nuts)
        parts += _support_bolts(detail, own, plate, shared, export.nuts)
    beam_cuts = list(_end_cuts(fit))
    support_cuts = []
    if holes:
        half = fit.section.web / 2
        beam_cuts += [_web_hole(fit, x, z, -half, half, 0.0) for x, z in fit.beam_bolts]
        support_cuts += [_support_hole(detail, y, z, -plate, 0.0) for y, z, _ in own.values()]
    return Fittings(tuple(parts), tuple(beam_cuts), tuple(support_cuts))


def _plumb(fit: Fit) -> Frame:
    """x follows the beam in plan; z is up."""
    return Frame.of(ORIGIN, heading(fit.skew), Z)


def _sloping(fit: Fit) -> Frame:
    """At the beam's end, with x along the beam and z along its web."""
    cos, sin, _ = heading(fit.slope)
    gap = fit.detail.gap
    return _plumb(fit).place(Frame.of((gap, 0.0, gap * sin / cos), (cos, 0.0, sin), (-sin, 0.0, cos)))


def _end_cuts(fit: Fit) -> Iterator[Prism]:
    depth, width = fit.section.depth, fit.section.width
    tilt = math.tan(math.radians(fit.slope))
    if tilt:
        reach = depth * (1 + abs(tilt)) ** 2
        yield box(_plumb(fit), (-reach, -width, -reach), (fit.detail.gap, width, reach))
    for sign, cope in ((1, fit.detail.cope_top), (-1, fit.detail.cope_bottom)):
        if cope:
            edge = sign * (depth / 2 - cope.depth)
            low, high = sorted((edge, sign * (depth / 2 + _OVERSHOOT)))
            behind = -_OVERSHOOT - depth * abs(tilt)
            yield box(_sloping(fit), (behind, -width, low), (cope.length + edge * tilt, width, high))


def _cope_stiffeners(fit: Fit) -> Iterator[Part]:
    detail, section = fit.detail, fit.section
    if detail.cope_stiffener and detail.cope_top:
        top = section.depth / 2 - detail.cope_top.depth
        for y in (section.web / 2, -section.width / 2):
            high = (2 * detail.cope_top.length, y + (section.width - section.web) / 2, top)
            yield _plate(detail, box(_sloping(fit), (0.0, y, top - detail.cope_stiffener), high), [])


def _cleats(fit: Fit, holes: bool, fillets: bool) -> Iterator[Part]:
    detail, half = fit.detail, fit.section.web / 2
    through_support = [_support_hole(detail, y, z, 0.0, t) for y, z, t in fit.support_bolts if holes]
    if detail.type == "end-plate":
        (bottom, top), edge = fit.extent(detail.angle), half + detail.angle.leg_support
        body = box(Frame(ORIGIN, Y, Z, X), (-edge, bottom, 0.0), (edge, top, detail.angle.thickness))
        yield _plate(detail, body, through_support)
        return
    for side, angle in fit.sides:
        bottom, top = fit.extent(angle)
        low, high = sorted((side * half, side * (half + angle.thickness)))
        cuts = [_web_hole(fit, x, z, low, high, detail.slot) for x, z in fit.beam_bolts if holes]
        cuts += [cut for cut in through_support if cut.frame.origin[1] * side > 0]
        cuts = [cut for cut in cuts if bottom < cut.frame.origin[2] < top]
        if detail.type == "shear-plate":
            upright = _plumb(fit).place(Frame.of(ORIGIN, Z, Y))
            yield _plate(detail, box(upright, (bottom, 0.0, low), (top, angle.leg_beam, high)), cuts)
        else:
            yield _angle(fit, side, angle, cuts, fillets)


def _angle(fit: Fit, side: int, angle: Angle, cuts: list[Prism], fillets: bool) -> Part:
    bottom, top = fit.extent(angle)
    # The second angle is the first turned upside down, as in the shop.
    heel = Frame.of((0.0, side * fit.heel, bottom if side > 0 else top), X, scaled(Z, side))
    t, length = angle.thickness, round(top - bottom, 6)
    if fit.skew:
        body = Prism(_bent_plate(angle, side * fit.skew), Frame(), length)
    else:
        root = _ANGLE_ROOT if fillets else 0.0
        section = Profile("L", angle.name, angle.leg_support, angle.leg_beam, t, t, root)
        body = Prism(section, Frame((angle.leg_beam / 2, angle.leg_support / 2, 0.0)), length)
    return Part("angle", "Angle", fit.detail.mark, angle.grade, heel, (_solid(heel, body, cuts),))


def _bent_plate(angle: Angle, skew: float) -> Profile:
    (cos, sin, _), t = heading(skew), angle.thickness
    x, y = angle.leg_beam * cos, angle.leg_beam * sin
    corners = ((0.0, 0.0), (x, y), (x - t * sin, y + t * cos), (t, t * (1 + sin) / cos))
    return Profile("polygon", f"PL{t:g}", points=(*corners, (t, angle.leg_support), (0.0, angle.leg_support)))


def _plate(detail: Detail, body: Prism, cuts: list[Prism]) -> Part:
    section = body.profile._replace(name=f"PL{body.length:g}")
    solid = _solid(body.frame, Prism(section, Frame(), body.length), cuts)
    return Part("plate", "Plate", detail.mark, detail.angle.grade, body.frame, (solid,))


def _solid(frame: Frame, body: Prism, cuts: list[Prism]) -> Solid:
    return Solid(body, tuple(cut._replace(frame=frame.localise(cut.frame)) for cut in cuts))


def _web_hole(fit: Fit, x: float, z: float, low: float, high: float, travel: float) -> Prism:
    frame = _plumb(fit).place(Frame.of((x, low - _OVERSHOOT, z), X, Y))
    return Prism(slot(fit.detail.hole, travel), frame, round(high - low + 2 * _OVERSHOOT, 6))


def _support_hole(detail: Detail, y: float, z: float, low: float, high: float) -> Prism:
    frame = Frame.of((low - _OVERSHOOT, y, z), Y, X)
    return Prism(circle(detail.hole), frame, round(high - low + 2 * _OVERSHOOT, 6))


def _beam_bolts(fit: Fit, nuts: bool) -> Iterator[Part]:
    if fit.beam_bolts:
        plumb, plies = _plumb(fit), [angle.thickness for _, angle in fit.sides]
        heads = [plumb.point((x, fit.section.web / 2 + plies[0], z)) for x, z in fit.beam_bolts]
        yield _bolt_group(fit.detail, heads, scaled(plumb.y, -1), fit.section.web + sum(plies), nuts)


def _support_bolts(
    detail: Detail, bolts: Mapping[int, Vector], plate: float, shared: Mapping[int, float], nuts: bool
) -> Iterator[Part]:
    by_grip: dict[float, list[Vector]] = defaultdict(list)
    for index, (y, z, thickness) in bolts.items():
        by_grip[thickness + plate + shared.get(index, 0.0)].append((thickness, y, z))
    for grip, heads in by_grip.items():
        yield _bolt_group(detail, heads, scaled(X, -1), grip, nuts)


def _bolt_group(detail: Detail, heads: list[Vector], axis: Vector, grip: float, nuts: bool) -> Part:
    """The shank comes first among the solids. Heads and nuts have the heavy hex proportions."""
    d, grip = detail.diameter, round(grip, 6)
    hexagonal, head = hexagon(1.5 * d + 3.175), 0.625 * d
    length = math.ceil((grip + _WASHER + d + 3) / 5) * 5.0
    pieces = [(circle(d)._replace(name=f"Ø{d:g}x{length:g}"), 0.0, length), (hexagonal, -head, head)]
    if nuts:
        pieces += [(circle(2 * d), grip, _WASHER), (hexagonal, grip + _WASHER, d)]
    solids = tuple(Solid(Prism(shape, Frame(along(ORIGIN, Z, z)), size)) for shape, z, size in pieces)
    frame = Frame.of(heads[0], cross(Z, axis), axis)
    copies = tuple(rounded(frame.local_point(point), 6) for point in heads)
    return Part("bolt", "Bolt", detail.mark, detail.bolt_grade, frame, solids, copies=copies)
