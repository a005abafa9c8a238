"""The tables of the beam and the support, in the axes of their joint."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ....engine.core.text import Text
from ...geometry import Array, Y, cross, tilt, unit
from ..beam_cuts import WebEnd, beam_section
from ..cleats import TOUCHING
from ..finding import Finding, Frame, Table
from ..spots import BEAM, contact, on
from ..supports import Seat, measure_support, note_carrier, runs_into, unfit_support
from ..surroundings import Scene
from .groups import ALIKE

# In degrees: less than these is level, and square.
_LEVEL, SQUARE = 0.5, 1.0
# Room for a bolt's head or a fillet.
_BESIDE_MARK = 20.0

_CLASH = Text(
    "The beam runs into its support. A cope may be missing from the model, and the real beam is then weaker.",
    "A viga invade o apoio. Pode faltar um recorte no modelo, e nesse caso a viga real é mais fraca.",
)
_OVERHANG = Text(
    "The joint is fastened up to {length:.0f} mm beyond the edge of its support.",
    "A ligação é fixada até {length:.0f} mm além da borda do apoio.",
)
OFF_THE_WEB = Text(
    "The joint has {fitting} that does not lie on the beam's web.",
    "A ligação tem {fitting} que não se apoia na alma da viga.",
)


@dataclass(frozen=True)
class Stance:
    """How the face that a joint sits on stands in the scene. Its normal points to the beam."""

    normal: Array

    @cached_property
    def up(self) -> Array:
        """Along the face, in the plane of the web."""
        return unit(cross(self.normal, Y))

    @cached_property
    def ahead(self) -> Array:
        return cross(Y, self.up)

    @cached_property
    def skew(self) -> float:
        skew = math.degrees(math.atan2(-self.normal[1], self.normal @ self.ahead))
        return skew if abs(skew) > SQUARE else 0.0

    def crossing(self, point: Array, y: float = 0.0) -> float:
        """Along `ahead`, where the face through a point passes `y`."""
        return float(point @ self.ahead + (y - point[1]) * math.tan(math.radians(self.skew)))


@dataclass(frozen=True, slots=True, kw_only=True)
class Layout:
    """Where a joint's fittings lie, along its stance's `ahead` and `up`."""

    stance: Stance
    # The joint's x = 0; where `first_bolt` is measured; and the farthest that a fitting reaches.
    origin: float
    line: float
    toe: float
    # Of the top bolt, and of the bolts or welds on the beam's web.
    top: float | None
    heights: Sequence[float]
    # The bolts through the support, or the corners of what is welded to it.
    marks: Array
    # Where the support's offset counts from, if not from where the web's line meets its face.
    foot: Array | None = None


def measure_members(
    scene: Scene,
    layout: Layout,
    seat: Seat | None,
    finding: Finding,
    *,
    side: int = 0,
    leaning: float = 0.0,
) -> int:
    """Gives the finding its frame and the two tables. Returns -1 if they describe the mirror image, else 1.

    A fitting on one `side` of the web becomes the near one. Any other joint takes the hand in which the first
    of these that it has is positive: its skew, `leaning`, its offset on the support, and a channel's toes.
    """
    hand = -side or _sign(layout.stance.skew) or 1
    frame = _frame(scene, layout, hand)
    support = measure_support(seat, layout.marks, frame, layout.foot) if seat else {}
    if not side and not layout.stance.skew:
        hand = _sign(leaning) or _sign(support.get("offset", 0.0)) or _toes(scene) or 1
        if hand < 0:
            frame = _frame(scene, layout, hand)
            support = measure_support(seat, layout.marks, frame, layout.foot) if seat else {}
        support |= {"offset": abs(support["offset"])} if "offset" in support and not _sign(leaning) else {}
    finding.frame = frame
    _measure_beam(scene, layout, frame, finding)
    if seat:
        finding.support, finding.support_kind = seat.index, seat.kind
        finding.measured |= {"support": support} if support else {}
        if not seat.carrier and (unfit := unfit_support(seat, layout.marks)):
            finding.refuse(unfit, on(seat.index).around(layout.marks, _BESIDE_MARK))
        else:
            _note_overhang(seat, layout.marks, finding)
        if seat.carrier:
            note_carrier(scene, seat, layout.marks, finding)
        if runs_into(scene.beam, member := (seat.carrier or seat).solid):
            finding.fault(_CLASH, on(BEAM).around(contact(scene.beam, [member], -ALIKE)))
    return hand


def _note_overhang(seat: Seat, marks: Array, finding: Finding) -> None:
    if seat.ply is None:
        return
    lengths = shapely.distance(seat.ply.face.outline, shapely.points(seat.ply.local(marks)[:, :2]))
    if (length := float(lengths.max())) > TOUCHING:
        spot = on(seat.index).around(marks[lengths > TOUCHING], _BESIDE_MARK)
        finding.refuse(_OVERHANG.format(length=length), spot)


def _sign(value: float) -> int:
    return 0 if abs(value) < ALIKE else 1 if value > 0 else -1


def _toes(scene: Scene) -> int:
    return round(scene.beam.toes[1]) if scene.beam.form.kind == "channel" else 0


def _frame(scene: Scene, layout: Layout, hand: int) -> Frame:
    """Its origin is as high as the top of the beam is at the layout's line."""
    ahead, up = layout.stance.ahead, layout.stance.up
    height = (scene.half[2] - layout.line * ahead[2]) / up[2]
    return Frame(np.array([ahead, hand * Y, up]), layout.origin * ahead + height * up)


def _measure_beam(scene: Scene, layout: Layout, frame: Frame, finding: Finding) -> None:
    section, (ahead, across, up) = scene.beam.form.section, frame.axes
    if section is None:
        return
    table: Table = beam_section(scene.beam, frame)
    finding.measured["beam"] = table
    if layout.stance.skew:
        table["skew"] = layout.stance.skew * float(across[1])
    if tilt(up[0]) > _LEVEL:
        table["slope"] = math.copysign(tilt(up[0]), up[0])
    end = WebEnd(scene, scene.beam.plies[0], ahead, up, layout.heights, layout.stance.skew)
    if end.tip is None:
        finding.refuse(OFF_THE_WEB.format(fitting=finding.fitting), on(*finding.fittings))
        return
    gap = end.tip - layout.origin
    if gap < -1:
        finding.fault(
            _CLASH, on(BEAM).around(np.outer(layout.heights, up) + (end.tip - gap / 2) * ahead, -gap / 2)
        )
    table["gap"] = gap if gap < -1 else max(gap, 0.0)
    if layout.top is not None:
        table["first_bolt"] = float(frame.origin @ up) - layout.top
    table |= end.flange_cuts(end.copes(layout.toe + section.depth / 2, finding), finding)
