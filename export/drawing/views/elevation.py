"""The joint seen from the side, with the support on the left."""

from ....engine.core.text import Text
from ...style import Style
from ..drafting import pens
from ..drafting.callouts import Callout, add_callouts
from ..drafting.canvas import NORMAL, Canvas
from ..drafting.dimensions import Ruler
from ..drafting.primitives import Fill, Label, Line, Point, rectangle
from . import captions
from .fasteners import bolt_side_on, bolts_end_on, head_corner
from .hidden_lines import Scene
from .steel import Steel
from .support import SupportViews

# Plotted mm past the angles and copes: to a cope's depth, to the section's plane, and to the break.
_COPE_DEPTH, SECTION_PLANE, BEAM_END = 7.0, 13.0, 18.0


def elevation(steel: Steel, support: SupportViews, style: Style, scale: float) -> Canvas:
    canvas = Canvas(scale)
    _draw_steel(Scene(canvas), steel, support)
    _dimension(canvas, steel, style)
    add_callouts(canvas, _callouts(steel, style, scale))
    return canvas


def _draw_steel(scene: Scene, steel: Steel, support: SupportViews) -> None:
    joint, canvas, (far, near) = steel.joint, scene.canvas, steel.cleats
    beam, angle, end = joint.beam, near.angle, steel.length + BEAM_END * canvas.scale
    support.cut(scene, in_plan=False)
    scene.edges(pens.ANGLE, [(angle.thickness, near.bottom), (angle.thickness, near.top)])
    scene.part(pens.ANGLE, rectangle(0, near.bottom, angle.leg_beam, near.top))
    if joint.weld and joint.weld.leg == "beam":
        size, toe = joint.weld.size, angle.leg_beam
        inner = [(beam.gap, near.top), (beam.gap, near.top + size), (toe + size, near.top + size)]
        inner += [(toe + size, near.bottom - size), (beam.gap, near.bottom - size), (beam.gap, near.bottom)]
        canvas.add(Line(pens.WELD, inner))
    top, bottom = steel.on_beam(end, 0), steel.on_beam(end, beam.depth)
    outline = [top, *reversed(steel.cope_corners(True)), *steel.cope_corners(False), bottom]
    scene.edges(pens.BEAM, outline, dashed=True)
    for upper, depth in ((True, beam.flange), (False, beam.depth - beam.flange)):
        scene.edges(pens.BEAM, [steel.on_beam(steel.flange_start(upper), depth), steel.on_beam(end, depth)])
    scene.broken_edge(bottom, top, 0.55)
    scene.cover(outline)
    if (far.top, far.bottom, far.angle.leg_beam) != (near.top, near.bottom, angle.leg_beam):
        scene.part(pens.ANGLE, rectangle(0, far.bottom, far.angle.leg_beam, far.top), dashed=True)
    support.beyond(scene, in_plan=False)
    if bolts := joint.beam_leg_bolts:
        bolts_end_on(canvas, bolts, steel.bolt_line, steel.web_rows)
    if bolts := joint.support_leg_bolts:
        for z in steel.support_rows:
            bolt_side_on(canvas, bolts, (-joint.support.thickness, angle.thickness), z)


def _dimension(canvas: Canvas, steel: Steel, style: Style) -> None:
    beam, near, scale = steel.joint.beam, steel.cleats[1], canvas.scale
    rows = [(steel.bolt_line, z) for z in steel.web_rows]
    top, bottom = steel.cope_corners(True), steel.cope_corners(False)
    datum = steel.on_beam(steel.bolt_line, 0) if beam.slope else top[-1]
    if datum[0] < top[-1][0]:
        canvas.add(Line(pens.PHANTOM, [datum, top[-1]]))
    Ruler(canvas, style, 90, 1).stack(
        [[(0.0, near.top), *rows, (0.0, near.bottom)]],
        [[datum, rows[0] if rows else (0.0, near.top)]],
        [] if beam.slope else [[top[-1], bottom[-1]]],
    )
    clear = steel.length + _COPE_DEPTH * scale
    for corners in (top, bottom):
        if len(corners) > 1:
            Ruler(canvas, style, beam.slope + 90, -1).beside(corners[1], corners[2], clear - corners[2][0])
    # The gap is level, so with a sloped beam it is left to the plan.
    gap = [] if beam.slope else [(0.0, near.top), top[0]]
    Ruler(canvas, style, beam.slope, 1).stack([gap, [top[0], top[-1]]])
    Ruler(canvas, style, beam.slope, -1).stack([[bottom[0], bottom[-1]]])
    x = steel.length + SECTION_PLANE * scale
    _mark_section(canvas, steel.on_beam(x, 0), 1)
    _mark_section(canvas, steel.on_beam(x, beam.depth), -1)


def _mark_section(canvas: Canvas, face: Point, side: int) -> None:
    scale, x = canvas.scale, face[0]
    y = face[1] + side * 6 * scale
    arrow = [(x - 2.5 * scale, y), (x, y), (x, y - side * 2 * scale)]
    canvas.add(Line(pens.TEXT, [(x, face[1] + side * 1.5 * scale), (x, y)]), Fill(pens.TEXT, arrow))
    letter = Label(pens.TEXT, "A", (x + scale, y - (NORMAL if side > 0 else 0) * scale), NORMAL * scale)
    while not canvas.has_room_for(letter):
        letter.at = (letter.at[0] + scale, letter.at[1])
    canvas.add(letter)


def _callouts(steel: Steel, style: Style, scale: float) -> list[Callout]:
    joint, (far, near) = steel.joint, steel.cleats
    toe, length = near.angle.leg_beam, near.angle.length
    web = steel.on_beam(steel.length + (BEAM_END - 3) * scale, 0.88 * joint.beam.depth)
    at_toe = (toe, near.top - 0.55 * length)
    if joint.second_angle:
        behind = (far.angle.leg_beam, far.top - 0.8 * far.angle.length)
        callouts = [
            Callout(at_toe, captions.angle(near.angle, 1, style, Text("near side", "lado da frente"))),
            Callout(behind, captions.angle(far.angle, 1, style, Text("far side", "lado de trás"))),
        ]
    else:
        callouts = [Callout(at_toe, captions.angle(near.angle, 2, style))]
    if bolts := joint.beam_leg_bolts:
        head = head_corner(bolts, (steel.bolt_line, steel.web_rows[0]))
        # Under a cope the leader runs down, away from the dimension of its depth.
        rise = -2.0 if joint.beam.cope_top else 4.0
        callouts.append(Callout(head, captions.bolts(bolts, bolts.rows, style), rise=rise))
    elif joint.weld:
        callouts.append(
            Callout((toe + joint.weld.size, near.top - 0.15 * length), *captions.weld(joint.weld, style))
        )
    lowest = min(callout.target[1] for callout in callouts) - scale
    return [*callouts, Callout((web[0], min(web[1], lowest)), captions.beam(joint, style))]
