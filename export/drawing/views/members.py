"""What every detail shows of its beam and its support, whatever the family: lines, dimensions and callouts."""

from collections.abc import Sequence

from ....engine.solids.annotations import Chain, Margin, View
from ....engine.solids.bodies import X, Y, Z
from ...style import Style
from ..drafting import pens
from ..drafting.callouts import Callout
from ..drafting.canvas import NORMAL, Canvas
from ..drafting.dimensions import Ruler
from ..drafting.primitives import Fill, Label, Line, Point
from . import captions
from .extent import Extent, near_faces
from .sights import ELEVATION, PLAN, SECTION, Sight


def add_guide_lines(canvas: Canvas, sight: Sight, extent: Extent) -> None:
    """The beam's centre line and datum, and the support's faces that are known without its steel."""
    beam, support, scale = extent.solids.beam, extent.solids.support, canvas.scale
    back = -support.table.thickness
    for axis in sorted({sight.right, sight.up} - {X}):
        across = sight.right + sight.up - axis
        ends = (back - 5 * scale, 5 * scale) if across == X else (extent.low[across], extent.high[across])
        for side in support.sides[axis]:
            for at in near_faces(side):
                if at != (side.flange if side.has_flange else side.end):
                    canvas.add(
                        Line(pens.PHANTOM, [(end, at) if axis == sight.up else (at, end) for end in ends])
                    )
    if sight is SECTION:
        top, bottom = _section_heights(extent)
        canvas.add(Line(pens.CENTRE, [(0, top + 3 * scale), (0, bottom - 3 * scale)]))
    elif sight is PLAN:
        canvas.add(Line(pens.CENTRE, [(back - 3 * scale, 0), (extent.beam_end + 2 * scale, 0)]))
    elif beam.datum[0] < (corner := beam.corners(top=True)[-1])[0]:
        canvas.add(Line(pens.PHANTOM, [beam.datum, corner]))


def _section_heights(extent: Extent) -> tuple[float, float]:
    beam = extent.solids.beam
    return beam.point(extent.section_at, 0)[1], beam.point(extent.section_at, beam.table.depth)[1]


def member_chains(extent: Extent) -> dict[tuple[View, Margin], list[Chain]]:
    """They stand outside the family's own."""
    beam, support = extent.solids.beam, extent.solids.support
    (left, right), upright, roof = support.sides[Y], support.sides[Z], extent.high[Z]
    (top, bottom), tip = _section_heights(extent), beam.table.width / 2
    clearances: list[Chain] = [
        [
            [(left.fastened, side.fastened), (extent.low[Y], at)]
            for side in upright
            for at in near_faces(side)[index : index + 1]
        ]
        for index in range(2)
    ]
    across = [(side.fastened, upright[1].fastened) for side in (left, right)]
    across += [(at, roof) for side in (left, right) for at in near_faces(side)]
    offset = [[(0.0, top), (support.table.offset, roof)]] if support.table.kind == "column-flange" else []
    depth = [beam.corners(top=True)[-1], beam.corners(top=False)[-1]]
    return {
        ("elevation", "left"): [] if beam.table.slope else [[depth]],
        ("section", "left"): clearances,
        ("section", "above"): [offset, [across]],
        ("section", "below"): [[[(tip, bottom), (-tip, bottom)]]],
    }


def dimension_beam_end(canvas: Canvas, extent: Extent, style: Style) -> None:
    """In the elevation: the gap and the copes, which run along the beam, and the marks of the section."""
    beam, slope = extent.solids.beam, extent.solids.beam.table.slope
    top, bottom = beam.corners(top=True), beam.corners(top=False)
    for corners in (top, bottom):
        if len(corners) > 1:
            Ruler(canvas, style, slope + 90, -1).beside(
                corners[1], corners[2], extent.cope_depth_at - corners[2][0]
            )
    highest = max(part.bounds[1][Z] for part in extent.solids.fittings if part.role != "weld")
    # The gap is level, so with a sloped beam it is left to the plan.
    Ruler(canvas, style, slope, 1).stack([[] if slope else [(0.0, highest), top[0]], [top[0], top[-1]]])
    Ruler(canvas, style, slope, -1).stack([[bottom[0], bottom[-1]]])
    for z, side in zip(_section_heights(extent), (1, -1), strict=True):
        _mark_section(canvas, (extent.section_at, z), side)


def _mark_section(canvas: Canvas, face: Point, side: int) -> None:
    scale, x = canvas.scale, face[0]
    y = face[1] + side * 6 * scale
    arrow = [(x - 2.5 * scale, y), (x, y), (x, y - side * 2 * scale)]
    canvas.add(Line(pens.TEXT, [(x, face[1] + side * 1.5 * scale), (x, y)]), Fill(pens.TEXT, arrow))
    letter = Label(pens.TEXT, "A", (x + scale, y - (NORMAL if side > 0 else 0) * scale), NORMAL * scale)
    while not canvas.has_room_for(letter):
        letter.at = (letter.at[0] + scale, letter.at[1])
    canvas.add(letter)


def member_callouts(sight: Sight, extent: Extent, others: Sequence[Callout], style: Style) -> list[Callout]:
    """The beam is named in the elevation, below the `others`, and the support in the plan."""
    beam, support, scale = extent.solids.beam, extent.solids.support, extent.scale
    if sight is ELEVATION:
        x, z = beam.point(extent.beam_end - 3 * scale, 0.88 * beam.table.depth)
        return [
            Callout(
                (x, min([z, *(other.target[1] - scale for other in others)])),
                captions.beam(beam.table, style),
            )
        ]
    if sight is SECTION:
        return []
    side, toe = support.sides[Y][0], min(part.bounds[0][Y] for part in extent.solids.fittings)
    edge = max(extent.low[Y], side.flange) if side.has_flange and side.flange is not None else extent.low[Y]
    # Where a fitting overhangs the plate, only the plate's own edge is free.
    plate = (0.0, (toe + edge) / 2) if edge < toe else (-support.table.thickness / 2, edge)
    return [Callout(plate, captions.support(support.table, style), rise=-4.0)]
