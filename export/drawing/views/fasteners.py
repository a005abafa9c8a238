"""Bolts as symbols. The shank is true to size; heads and nuts have usual proportions."""

from ....engine.joints.double_angle.joint import Bolts
from ..drafting import pens
from ..drafting.canvas import Canvas
from ..drafting.primitives import Circle, Line, Point, direction, rectangle

# In bolt diameters.
ACROSS_FLATS, _HEAD, _NUT, _THREAD = 1.6, 0.62, 0.95, 0.3
_CORNERS = [direction(angle) for angle in range(30, 390, 60)]
_RADIUS = ACROSS_FLATS / 3**0.5


def head_corner(bolts: Bolts, centre: Point) -> Point:
    """The upper right one, for a leader to point at."""
    (dx, dy), radius = _CORNERS[0], _RADIUS * bolts.diameter
    return centre[0] + dx * radius, centre[1] + dy * radius


def head_top(bolts: Bolts, face: float) -> float:
    return face + _HEAD * bolts.diameter


def bolts_end_on(canvas: Canvas, bolts: Bolts, x: float, rows: list[float]) -> None:
    radius = _RADIUS * bolts.diameter
    arm = radius + canvas.scale
    canvas.add(Line(pens.CENTRE, [(x, rows[0] + arm), (x, rows[-1] - arm)]))
    for y in rows:
        canvas.add(
            Line(pens.BOLT, [(x + dx * radius, y + dy * radius) for dx, dy in _CORNERS], closed=True),
            Circle(pens.BOLT, (x, y), bolts.diameter / 2),
            Line(pens.CENTRE, [(x - arm, y), (x + arm, y)]),
        )


def bolt_side_on(
    canvas: Canvas, bolts: Bolts, grip: tuple[float, float], at: float, *, upright: bool = False
) -> None:
    """The nut is at the low end of the grip and the head at the high one."""
    d, (low, high) = bolts.diameter, grip
    shank, flats = d / 2, ACROSS_FLATS * d / 2
    nut, head = low - _NUT * d, head_top(bolts, high)
    tip = nut - _THREAD * d
    half = [(head, flats), (high, flats), (high, shank), (low, shank), (low, flats), (nut, flats)]
    half += [(nut, shank), (tip, shank)]

    def placed(points: list[Point]) -> list[Point]:
        return [(at + v, u) if upright else (u, at + v) for u, v in points]

    canvas.add(
        Line(pens.BOLT, placed([*half, *((u, -v) for u, v in reversed(half))]), closed=True),
        Line(pens.BOLT, placed(rectangle(nut, -shank, low, shank)), closed=True),
        Line(pens.CENTRE, placed([(tip - canvas.scale, 0.0), (head + canvas.scale, 0.0)])),
    )
