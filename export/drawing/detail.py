"""A whole detail: its views, its envelope and its notes, laid out for an A3 sheet."""

from dataclasses import dataclass

from ...engine.joints.double_angle.joint import DoubleAngle
from ..style import Style
from . import notes
from .chart import draw_chart
from .drafting.canvas import Box
from .drafting.primitives import Shape
from .verdict import Verdict
from .views import arrange

_GUTTER = 5.0


@dataclass(frozen=True, slots=True)
class Drawing:
    shapes: list[Shape]
    scale: float
    box: Box


def draw_detail(joint: DoubleAngle, verdict: Verdict, style: Style) -> Drawing:
    drawn = arrange.draw_views(joint, style)
    canvas, room, scale = drawn.canvas, drawn.room, drawn.canvas.scale
    if verdict.plot:
        width, height = arrange.CORNER_WIDTH, arrange.CORNER_HEIGHT
        chart = draw_chart(verdict.plot, verdict.loads, style, width - 2, height)
        canvas.place(chart, room.right - width * scale, room.bottom + height * scale)
    canvas.place(
        notes.draw_notes(verdict, joint, style, arrange.HEIGHT), room.right + _GUTTER * scale, room.top
    )
    return Drawing(canvas.shapes, scale, room._replace(right=room.right + (_GUTTER + notes.WIDTH) * scale))
