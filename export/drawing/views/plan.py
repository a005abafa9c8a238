"""The joint from above, cut at the top bolts."""

from ...style import Style
from ..drafting import pens
from ..drafting.callouts import Callout, add_callouts
from ..drafting.canvas import Canvas
from ..drafting.dimensions import Ruler
from ..drafting.primitives import Fill, Line, Point, rectangle
from . import captions
from .elevation import BEAM_END
from .fasteners import bolt_side_on, head_top
from .hidden_lines import Scene
from .steel import Cleat, Steel
from .support import SupportViews


def plan(steel: Steel, support: SupportViews, style: Style, scale: float) -> Canvas:
    canvas = Canvas(scale)
    _draw_steel(Scene(canvas), steel, support)
    _dimension(canvas, steel, style)
    add_callouts(canvas, _callouts(steel, support, style))
    return canvas


def _outline(cleat: Cleat) -> list[Point]:
    thickness, leg = cleat.angle.thickness, cleat.angle.leg_beam
    heel, face, toe = cleat.heel, cleat.heel + cleat.side * thickness, cleat.toe
    return [(0, heel), (leg, heel), (leg, face), (thickness, face), (thickness, toe), (0, toe)]


def _bead(cleat: Cleat, leg: str, size: float) -> list[Point]:
    x, y = (cleat.angle.leg_beam, cleat.heel) if leg == "beam" else (0.0, cleat.toe)
    return [(x, y), (x + size, y), (x, y + cleat.side * size)]


def _draw_steel(scene: Scene, steel: Steel, support: SupportViews) -> None:
    joint, canvas, (upper, lower) = steel.joint, scene.canvas, steel.cleats
    beam, end = joint.beam, steel.length + BEAM_END * canvas.scale
    tip, start = beam.width / 2, steel.flange_start(False)
    scene.broken_edge((end, -tip), (end, tip), 0.25)
    support.cut(scene, in_plan=True)
    scene.part(pens.BEAM, rectangle(beam.gap, lower.heel, end, upper.heel), cut=True)
    for cleat in steel.cleats:
        scene.part(pens.ANGLE, _outline(cleat), cut=True)
        if bolts := joint.support_leg_bolts:
            bolt_side_on(canvas, bolts, (-joint.support.thickness, cleat.angle.thickness), cleat.fastening)
        if joint.weld:
            canvas.add(Fill(pens.WELD, _bead(cleat, joint.weld.leg, joint.weld.size)))
    if bolts := joint.beam_leg_bolts:
        grip = (lower.heel - lower.angle.thickness, upper.heel + upper.angle.thickness)
        bolt_side_on(canvas, bolts, grip, steel.bolt_line, upright=True)
    flange = [(end, tip), (start, tip), (start, -tip), (end, -tip)]
    scene.edges(pens.BEAM, flange)
    scene.cover(flange)
    support.beyond(scene, in_plan=True)
    canvas.add(
        Line(pens.CENTRE, [(-joint.support.thickness - 3 * canvas.scale, 0), (end + 2 * canvas.scale, 0)])
    )


def _dimension(canvas: Canvas, steel: Steel, style: Style) -> None:
    joint, (upper, lower) = steel.joint, steel.cleats

    def leg(cleat: Cleat) -> list[Point]:
        return [(0.0, cleat.toe), (cleat.angle.leg_beam, cleat.heel + cleat.side * cleat.angle.thickness)]

    Ruler(canvas, style, 90, 1).stack(
        [[(0.0, c.heel), (0.0, c.fastening), (0.0, c.toe)] for c in steel.cleats],
        [[(0.0, c.heel), (0.0, c.toe)] for c in steel.cleats if steel.support_rows],
    )
    bolt = [(steel.bolt_line, 0.0)] if steel.web_rows else []
    Ruler(canvas, style, 0, 1).stack([[*leg(upper), *bolt]], [leg(upper)] if bolt else [])
    heel, toe = leg(lower)
    other_toe = [toe] if upper.angle.leg_beam != lower.angle.leg_beam else []
    Ruler(canvas, style, 0, -1).stack([[heel, (joint.beam.gap, lower.heel), *bolt, *other_toe]])


def _callouts(steel: Steel, support: SupportViews, style: Style) -> list[Callout]:
    joint, (upper, lower) = steel.joint, steel.cleats
    edge = support.lateral[0].at
    # Where the angle overhangs the plate, only the plate's own edge is free.
    plate = (0.0, (lower.toe + edge) / 2) if edge < lower.toe else (-joint.support.thickness / 2, edge)
    callouts = [Callout(plate, captions.support(joint, style), rise=-4.0)]
    if bolts := joint.support_leg_bolts:
        words = captions.bolts(bolts, 2 * bolts.rows, style)
        if joint.opposite:
            words.append(captions.shared_bolts(joint.opposite.shared, style))
        head = (head_top(bolts, upper.angle.thickness), upper.fastening + bolts.diameter / 2)
        callouts.append(Callout(head, words))
    elif joint.weld:
        half = joint.weld.size / 2
        callouts.append(Callout((half, upper.toe + half), *captions.weld(joint.weld, style)))
    return callouts
