"""Supports that are a plate on another member: a toe plate on a beam, or the far plate of a splice."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ....engine.core.text import Text
from ...geometry import Array, crossings, tilt
from ...parts.plies import Ply
from ...parts.solids import Posed
from ..cleats import TOUCHING
from ..finding import Finding, Frame, Table, section_table
from ..probes import touches
from ..spots import BEAM, Reason, on
from ..surroundings import Scene
from .abutments import WIDEST_ROOT, flanges_at, gaps_at, goes_on_from, heading, on_face, tips_of
from .scope import shape_of
from .seats import Carrier, Seat, seats_behind

# A plate that leaves no room for a nut before the web is a pack.
_NUT_ROOM = 15.0
# Cosines: of the far beam to the plates' normal, and of what is parallel, within 5°.
_ACROSS, _PARALLEL = 0.5, 0.996
# In degrees.
_LEVEL, _SQUARE = 0.5, 1.0
# Beside the bolts, no more of a wide plate is counted. Corners may be snipped by the second.
_WIDEST, _SNIPE = 300.0, 20.0

_ODD_CARRIER = Text(
    "The plate behind the end plate is fixed to {shape}; the method covers one on an I section.",
    "A chapa atrás da chapa de topo é fixada a {shape}; o método cobre chapa em perfil I.",
)
_NOT_LEVEL = Text(
    "The plate behind the end plate lies across the flanges of a column or a sloping member."
    " The method covers a toe plate in a level beam.",
    "A chapa atrás da chapa de topo fica entre as mesas de um pilar ou de uma barra inclinada."
    " O método cobre chapa entre as mesas de uma viga horizontal.",
)
_SHORT_TOE = Text(
    "The toe plate does not reach both flanges of its beam, which the method needs.",
    "A chapa de apoio não alcança as duas mesas de sua viga, como o método exige.",
)
_PAST_THE_END = Text(
    "The bolts stand beyond the end of the beam that carries the toe plate.",
    "Os parafusos ficam além da ponta da viga que sustenta a chapa de apoio.",
)
_MITRED = Text(
    "The toe plate runs on past a mitre in its beam. The member beyond is taken to be welded to both,"
    " and to hold the plate as a straight beam would.",
    "A chapa de apoio passa por uma meia-esquadria de sua viga. Admite-se que a barra seguinte seja soldada a"
    " ambas e sustente a chapa como faria uma viga reta.",
)
_LOOSE_FAR_BEAM = Text(
    "The other beam of the splice is coped, or does not meet its end plate with its web and a flange.",
    "A outra viga da emenda tem recorte, ou não encontra sua chapa de topo com a alma e uma mesa.",
)
_OUT_OF_LINE = Text(
    "The webs of the two spliced beams do not lie in one plane.",
    "As almas das duas vigas emendadas não estão no mesmo plano.",
)


def carried_seat(
    scene: Scene, points: Sequence[Array], normal: Array, up: Array, fittings: Collection[int]
) -> Seat | None:
    """The plate behind these points that a member carries. Any before it are packs."""
    for seat in seats_behind(scene, points, normal, up):
        if seat.index in fittings or seat.ply is None:
            continue
        if seat.solid.form.kind != "plate":
            return None
        found = list(_carriers(scene, seat.solid, normal))
        # At a mitre, a toe plate lies on two members, of which one is level.
        if carrier := max(found, key=lambda x: round(abs(x.solid.axes[2] @ up), 2), default=None):
            return replace(seat, carrier=carrier, distance=seat.distance / float(normal[0] / up[2]))
    return None


def _carriers(scene: Scene, plate: Posed, normal: Array) -> Iterator[Carrier]:
    ply = plate.plies[0]
    for index, solid in enumerate(scene.solids):
        is_behind = (solid.origin - ply.origin) @ normal < 0
        if not ((solid.form.section or solid.form.tube) and is_behind):
            continue
        if abs(solid.axes[0] @ normal) > _ACROSS:
            if touches(plate, solid, TOUCHING + WIDEST_ROOT / 2) and _ends_on(solid, ply):
                yield Carrier(index, solid, is_spliced=True)
        elif solid.form.section and abs(solid.axes[1] @ normal) > _PARALLEL:
            clear = abs(solid.plies[0].local(ply.origin)[2]) - (solid.form.section.web + ply.thickness) / 2
            if clear > _NUT_ROOM and touches(plate, solid, TOUCHING):
                yield Carrier(index, solid, is_spliced=False)


def _ends_on(member: Posed, plate: Ply) -> bool:
    return plate.spans(plate.local(on_face(member, plate, np.zeros((1, 2))))[0])


def measure_plate(seat: Seat, marks: Array, frame: Frame) -> Table:
    """The rectangle of it that lies round the bolts."""
    ply, carrier = seat.ply, seat.carrier
    assert ply and carrier
    edges = frame.local(ply.face.edges @ ply.axes[:2] + ply.origin)[:, :, 1:]
    bolts = frame.local(marks)[:, 1:]
    (left, low), (right, high) = bolts.min(axis=0), bolts.max(axis=0)
    bottom, top = _common(edges, 0, [left, right])
    first, last = _common(edges, 1, [min(bottom + _SNIPE, low), low, high, max(top - _SNIPE, high)])
    start, stop = (-math.inf, math.inf) if carrier.is_spliced else _extent(carrier.solid, frame)
    first, last = max(first, left - _WIDEST, min(start, left)), min(last, right + _WIDEST, max(stop, right))
    return {
        "kind": "end-plate" if carrier.is_spliced else "toe-plate",
        "thickness": ply.thickness,
        "width": last - first,
        "offset": (first + last) / 2,
        "edge_top": max(top - high, 0.0),
        "edge_bottom": max(low - bottom, 0.0),
    }


def _common(edges: Array, axis: int, levels: Sequence[float]) -> tuple[float, float]:
    """The stretch that an outline covers on all of these lines."""
    whole = [edges[:, :, 1 - axis].min(), edges[:, :, 1 - axis].max()]
    hits = [crossings(edges, axis, level) or whole for level in levels]
    return max(each[0] for each in hits), min(each[-1] for each in hits)


def _extent(member: Posed, frame: Frame) -> tuple[float, float]:
    """Across the joint."""
    first, last = sorted(frame.local(tips_of(member))[:, 1].tolist())
    return first, last


def note_carrier(scene: Scene, seat: Seat, marks: Array, finding: Finding) -> None:
    """Makes the member the finding's support, with its table and whatever keeps it out of that."""
    ply, carrier, frame = seat.ply, seat.carrier, finding.frame
    assert ply and carrier and frame
    member, section = carrier.solid, carrier.solid.form.section
    finding.support, finding.support_plate = carrier.index, seat.index
    if member.form.kind != "i" or section is None:
        finding.refuse(_ODD_CARRIER.format(shape=shape_of(member.form)), on(carrier.index))
        return
    table = section_table(section) | ({"shape": "welded"} if section.is_welded else {})
    rise = np.sign(member.axes[2] @ frame.axes[2])
    if carrier.is_spliced:
        top = on_face(member, ply, np.array([[0.0, rise * section.depth / 2]]))[0]
        sine = float(heading(member, ply) @ frame.axes[2])
        table |= {"slope": math.copysign(tilt(sine), sine)} if tilt(sine) > _LEVEL else {}
        finding.reasons += _unfit_splice(carrier, ply, frame)
    else:
        top = member.plies[0].point((member.plies[0].local(frame.origin)[0], rise * section.depth / 2))
        finding.reasons += _unfit_toe(carrier, seat, marks, frame)
        finding.beyond_mitre = _beyond_mitre(scene, member, seat.solid)
        finding.warnings += [_MITRED] * (finding.beyond_mitre is not None)
    finding.measured["carrier"] = table | {"step": -float(frame.local(top)[2])}


def _unfit_splice(carrier: Carrier, plate: Ply, frame: Frame) -> Iterator[Reason]:
    member = carrier.solid
    middle = on_face(member, plate, np.zeros((1, 2)))
    foot, far_end = frame.local(middle)[0], on(carrier.index).around(middle, member.form.size[2] / 2)
    turn = tilt(float(np.linalg.norm(np.cross(member.axes[1], frame.axes[1]))))
    if abs(foot[1]) > TOUCHING or turn > _SQUARE:
        yield Reason(_OUT_OF_LINE, far_end._replace(solids=(BEAM, carrier.index)))
    web = np.outer(np.array([-0.25, 0.013, 0.25]) * member.form.size[2], (0.0, 1.0)) + np.array([0.013, 0.0])
    flanges = flanges_at(member, plate)
    is_held = len(flanges) == 2 and any(flange.is_covered for flange in flanges)
    if not is_held or gaps_at(member, plate, web).max() > 2 * TOUCHING:
        yield Reason(_LOOSE_FAR_BEAM, far_end)


def _unfit_toe(carrier: Carrier, seat: Seat, marks: Array, frame: Frame) -> Iterator[Reason]:
    member, section = carrier.solid, carrier.solid.form.section
    assert section
    if abs(member.axes[2] @ frame.axes[2]) < _PARALLEL:
        yield Reason(_NOT_LEVEL, on(seat.index, carrier.index))
        return
    points = seat.solid.triangles.reshape(-1, 3)
    corners = (points - member.origin) @ member.axes.T
    for sign, width, thickness in zip((-1, 1), section.widths, section.flanges, strict=True):
        heights = sign * corners[:, 2]
        is_short = heights.max() < section.depth / 2 - thickness - TOUCHING
        if is_short or np.abs(corners[:, 1]).min() > width / 2 + TOUCHING:
            yield Reason(_SHORT_TOE, on(seat.index).around(points[heights > heights.max() - _SNIPE]))
    (start, stop), lines = _extent(member, frame), frame.local(marks)[:, 1]
    if (is_past := (lines < start) | (lines > stop)).any():
        yield Reason(_PAST_THE_END, on(carrier.index).around(marks[is_past], _SNIPE))


def _beyond_mitre(scene: Scene, member: Posed, plate: Posed) -> int | None:
    others = (i for i, x in enumerate(scene.solids) if x is not member and goes_on_from(member, x))
    return next((index for index in others if touches(plate, scene.solids[index], TOUCHING)), None)
