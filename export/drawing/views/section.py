"""Section A-A: through the beam, facing the support."""

from ...style import Style
from ..drafting import pens
from ..drafting.canvas import Canvas
from ..drafting.dimensions import Chain, Ruler
from ..drafting.primitives import Line, Point, rectangle
from .elevation import SECTION_PLANE
from .fasteners import bolt_side_on, bolts_end_on
from .hidden_lines import Scene
from .steel import Cleat, Steel
from .support import SupportViews


def section(steel: Steel, support: SupportViews, style: Style, scale: float) -> Canvas:
    canvas = Canvas(scale)
    profile = _profile(steel, steel.length + SECTION_PLANE * scale)
    _draw_steel(Scene(canvas), steel, support, profile)
    _dimension(canvas, steel, support, style, profile)
    return canvas


def _profile(steel: Steel, x: float) -> list[Point]:
    """Clockwise from the top right corner."""
    beam = steel.joint.beam
    tip, web, low = beam.width / 2, beam.web / 2, beam.depth - beam.flange
    corners = ((tip, 0), (tip, beam.flange), (web, beam.flange), (web, low), (tip, low), (tip, beam.depth))
    half = [(y, steel.on_beam(x, depth)[1]) for y, depth in corners]
    return [*half, *((-y, z) for y, z in reversed(half))]


def _draw_steel(scene: Scene, steel: Steel, support: SupportViews, profile: list[Point]) -> None:
    joint, canvas, (right, left) = steel.joint, scene.canvas, steel.cleats
    scene.part(pens.BEAM, profile, cut=True)
    for cleat in steel.cleats:
        face = cleat.heel + cleat.side * cleat.angle.thickness
        scene.edges(pens.ANGLE, [(face, cleat.bottom), (face, cleat.top)])
        scene.part(pens.ANGLE, rectangle(cleat.heel, cleat.bottom, cleat.toe, cleat.top), dashed=True)
        if bolts := joint.support_leg_bolts:
            bolts_end_on(canvas, bolts, cleat.fastening, steel.support_rows)
        elif joint.weld:
            bead = rectangle(cleat.toe, cleat.bottom, cleat.toe + cleat.side * joint.weld.size, cleat.top)
            canvas.add(Line(pens.WELD, bead))
    support.face(scene)
    if bolts := joint.beam_leg_bolts:
        grip = (left.heel - left.angle.thickness, right.heel + right.angle.thickness)
        for z in steel.web_rows:
            bolt_side_on(canvas, bolts, grip, z)
    over = 3 * canvas.scale
    canvas.add(Line(pens.CENTRE, [(0, profile[0][1] + over), (0, profile[5][1] - over)]))


def _down_the_angle(steel: Steel, cleat: Cleat) -> list[Chain]:
    ends = [(cleat.toe, cleat.top), (cleat.toe, cleat.bottom)]
    rows = [(cleat.fastening, z) for z in steel.support_rows]
    return [[[*ends, *rows]], [ends]] if rows else [[ends]]


def _dimension(
    canvas: Canvas, steel: Steel, support: SupportViews, style: Style, profile: list[Point]
) -> None:
    (right, left), (low, high) = steel.cleats, steel.fastened
    Ruler(canvas, style, 90, -1).stack(*_down_the_angle(steel, right))
    edge = support.lateral[0].outer
    clearances = [
        [
            [(left.fastening, bolt), (edge, at)]
            for bolt, limit in zip((low, high), support.vertical, strict=True)
            for at in limit.known[index : index + 1]
        ]
        for index in range(2)
    ]
    differs = (left.top, left.bottom) != (right.top, right.bottom)
    Ruler(canvas, style, 90, 1).stack(*(_down_the_angle(steel, left) if differs else []), *clearances)
    top = support.vertical[1].outer
    flanges = [(at, top) for limit in support.lateral for at in limit.known]
    across = [(left.fastening, high), (right.fastening, high), *flanges]
    it = steel.joint.support
    offset = [[(0.0, profile[0][1]), (it.offset, top)]] if it.kind == "column-flange" else []
    Ruler(canvas, style, 0, 1).stack(offset, [across])
    Ruler(canvas, style, 0, -1).stack([profile[5:7]])
