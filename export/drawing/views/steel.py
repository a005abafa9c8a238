"""Where the parts of a joint lie.

x runs from the support's face along the beam, z upwards from the top of the beam at the line of web bolts,
and y from the middle of the web towards `angle`.
"""

import math
from dataclasses import dataclass
from itertools import accumulate

from ....engine.joints.double_angle.geometry import angle_top, support_reach
from ....engine.joints.double_angle.joint import Angle, Bolts, Cope, DoubleAngle
from ..drafting.primitives import Point


@dataclass(frozen=True, slots=True)
class Cleat:
    """One angle in its place. `side` is the sign of its y."""

    angle: Angle
    side: int
    top: float
    bottom: float
    # The y of its heel, of its support bolts or weld, and of its support leg's toe.
    heel: float
    fastening: float
    toe: float


def _rows(bolts: Bolts | None, top: float) -> list[float]:
    return [-depth for depth in accumulate(bolts.spacings, initial=top)] if bolts else []


class Steel:
    def __init__(self, joint: DoubleAngle) -> None:
        beam = joint.beam
        self.joint = joint
        self.cleats = (self._cleat(joint.angles[0], 1), self._cleat(joint.angles[-1], -1))
        self.web_rows = _rows(joint.beam_leg_bolts, beam.first_bolt)
        self.support_rows = _rows(joint.support_leg_bolts, beam.first_bolt + joint.support_drop)
        # A welded leg is measured at its middle.
        self.bolt_line = joint.angle.gauge_beam or joint.angle.leg_beam / 2
        self._cos, self._sin = math.cos(math.radians(beam.slope)), math.sin(math.radians(beam.slope))
        corners = [self.cope_corners(top) for top in (True, False)]
        support = joint.support
        flanges = 0.0 if support.kind == "column-flange" else ((support.width or 0.0) - support.thickness) / 2
        # Where the angles, the copes and the support's flanges end.
        self.length = max(flanges, *(a.leg_beam for a in joint.angles), *(x for c in corners for x, _ in c))

    def _cleat(self, angle: Angle, side: int) -> Cleat:
        top, heel = -angle_top(self.joint, angle), self.joint.beam.web / 2
        across = (heel, support_reach(self.joint, angle), heel + angle.leg_support)
        return Cleat(angle, side, top, top - angle.length, *(side * y for y in across))

    @property
    def fastened(self) -> tuple[float, float]:
        """The z of the lowest and the highest bolt or weld on the support."""
        if self.support_rows:
            return self.support_rows[-1], self.support_rows[0]
        return min(cleat.bottom for cleat in self.cleats), max(cleat.top for cleat in self.cleats)

    def on_beam(self, x: float, depth: float) -> Point:
        """The point at x that lies `depth` below the top face, square to the beam."""
        return x, ((x - self.bolt_line) * self._sin - depth) / self._cos

    def cope(self, top: bool) -> Cope | None:
        return self.joint.beam.cope_top if top else self.joint.beam.cope_bottom

    def cope_corners(self, top: bool) -> list[Point]:
        """From the beam's end, which is cut plumb, to the flange's outer face. One point without a cope."""
        beam, cope = self.joint.beam, self.cope(top)
        face = 0.0 if top else beam.depth
        if cope is None:
            return [self.on_beam(beam.gap, face)]
        inward = cope.depth if top else -cope.depth
        x = beam.gap + cope.length * self._cos
        edge = face + inward
        return [
            self.on_beam(beam.gap, edge),
            self.on_beam(x, edge),
            self.on_beam(x - inward * self._sin, face),
        ]

    def flange_start(self, top: bool) -> float:
        """The x at which a flange's inner face begins."""
        cope, flange = self.cope(top), self.joint.beam.flange
        if cope is None or cope.depth < flange:
            return self.joint.beam.gap
        return self.cope_corners(top)[-1][0] + (flange if top else -flange) * self._sin
