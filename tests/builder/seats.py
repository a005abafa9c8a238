"""Where each beam end meets its support, and which support bolts it shares with the far side."""

import math
from collections import defaultdict
from dataclasses import dataclass, field, replace
from itertools import accumulate
from typing import Literal, NamedTuple

from .description import Angle, Connection, Detail, End, Member, Model
from .solids import Profile
from .space import Frame, Vector, Z, along, between, cross, dot, heading, scaled, unit

SupportKind = Literal["beam-web", "column-web", "column-flange"]


class Fit(NamedTuple):
    """All that decides the shapes of a connection's parts. Heights are from the beam's axis at the seat."""

    detail: Detail
    section: Profile
    slope: float
    skew: float

    @property
    def top_bolt(self) -> float:
        slope = math.radians(self.slope)
        top = self.section.depth / 2 / math.cos(slope) + self.detail.gauge_beam * math.tan(slope)
        return top - self.detail.first_bolt

    @property
    def beam_rows(self) -> tuple[float, ...]:
        return _rows(self.top_bolt, self.detail.pitches)

    @property
    def support_rows(self) -> tuple[float, ...]:
        detail = self.detail
        pitches = detail.pitches if detail.support_pitches is None else detail.support_pitches
        return _rows(self.top_bolt - detail.support_drop, pitches)

    @property
    def sides(self) -> tuple[tuple[int, Angle], ...]:
        """Each angle, with the sign of the side of the web that it is on."""
        first = self.detail.angle
        both = ((1, first), (-1, self.detail.second_angle or first))
        return both[: {"bare": 0, "single-angle": 1, "shear-plate": 1}.get(self.detail.type, 2)]

    @property
    def heel(self) -> float:
        """From the web's centre to a heel, along the support."""
        return self.section.web / 2 / math.cos(math.radians(self.skew))

    def extent(self, angle: Angle) -> tuple[float, float]:
        """The heights of an angle's bottom and top."""
        top = self.top_bolt + angle.top_edge
        if angle.length:
            return top - angle.length, top
        return min(self.beam_rows + self.support_rows) - angle.top_edge, top

    @property
    def beam_bolts(self) -> tuple[tuple[float, float], ...]:
        """Distance from the support and height of each bolt through the beam's web."""
        detail = self.detail
        if detail.type in ("bare", "end-plate") or detail.welded in ("beam", "both"):
            return ()
        columns = sorted({detail.gauge_beam, detail.gauge_beam + detail.second_column})
        return tuple((x, z) for x in columns for z in self.beam_rows)

    @property
    def support_bolts(self) -> tuple[tuple[float, float, float], ...]:
        """Distance from the web, height and angle thickness at each bolt through the support."""
        if self.detail.type == "shear-plate" or self.detail.welded in ("support", "both"):
            return ()
        rows, heel = self.support_rows, self.heel
        return tuple((s * (heel + a.gauge_support), z, a.thickness) for s, a in self.sides for z in rows)


@dataclass(slots=True)
class Seat:
    connection: Connection
    beam: Member
    support: Member
    kind: SupportKind
    thickness: float  # of the support's plate
    # On the support's face and the beam's axis; x leaves the face and z is up.
    frame: Frame
    fit: Fit
    beam_end: Vector
    opposite: "Seat | None" = None
    # The far angle's thickness at each shared bolt, by its index in `fit.support_bolts`.
    shared: dict[int, float] = field(default_factory=dict)

    @property
    def key(self) -> tuple[str, End]:
        return (self.beam.name, self.connection.end)


def axes(member: Member) -> Frame:
    """At the start work point, with x along the member and z along its web."""
    x = unit(between(member.start, member.end))
    z = heading(member.web_heading) if member.role == "column" else unit(along(Z, x, -x[2]))
    return Frame.of(member.start, x, z)


def find_seats(model: Model) -> dict[tuple[str, End], Seat]:
    members = {member.name: member for member in model.members}
    seats = [_seat(c, members[c.beam], members[c.support]) for c in model.connections]
    by_end = {seat.key: seat for seat in seats}
    if len(members) < len(model.members) or len(by_end) < len(seats):
        raise ValueError("each member needs a name of its own, and each end takes one connection")
    _pair_up(seats)
    return by_end


def _seat(connection: Connection, beam: Member, support: Member) -> Seat:
    near, far = (beam.start, beam.end) if connection.end == "start" else (beam.end, beam.start)
    away, own, section = unit(between(near, far)), axes(support), support.section
    if support.role == "column" and abs(dot(away, own.z)) > abs(dot(away, own.y)):
        kind, normal, thickness, reach = "column-flange", own.z, section.flange, section.depth / 2
    else:
        kind = "column-web" if support.role == "column" else "beam-web"
        normal, thickness, reach = own.y, section.web, section.web / 2
    normal = scaled(normal, math.copysign(1, dot(normal, away)))
    origin = along(near, away, (reach - dot(between(own.origin, near), normal)) / dot(away, normal))
    slope = math.asin(away[2])
    skew = math.atan2(cross(normal, away)[2], dot(normal, away))
    detail = connection.detail
    if detail.type == "end-plate":
        detail = replace(detail, gap=detail.angle.thickness)
    fit = Fit(detail, beam.section, round(math.degrees(slope), 9), round(math.degrees(skew), 9))
    beam_end = along(origin, away, detail.gap / math.cos(slope))
    return Seat(connection, beam, support, kind, thickness, Frame.of(origin, normal, Z), fit, beam_end)


def _pair_up(seats: list[Seat]) -> None:
    holes: dict[tuple[int, ...], list[tuple[Seat, int, float]]] = defaultdict(list)
    for seat in seats:
        for index, (y, z, thickness) in enumerate(seat.fit.support_bolts):
            centre = seat.frame.point((-seat.thickness / 2, y, z))
            # The odd shift keeps round dimensions off the edges of the 1 mm cells.
            holes[tuple(math.floor(c + 0.4321) for c in centre)].append((seat, index, thickness))
    for users in holes.values():
        if len(users) == 2:
            for (seat, index, _), (other, _, thickness) in (users, users[::-1]):
                seat.opposite = other
                seat.shared[index] = thickness


def _rows(top: float, pitches: tuple[float, ...]) -> tuple[float, ...]:
    return tuple(top - drop for drop in accumulate(pitches, initial=0.0))
