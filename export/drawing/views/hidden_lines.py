"""Steel drawn from front to back, so that each part hides those behind it."""

import math

import shapely

from ..drafting import pens
from ..drafting.canvas import Canvas
from ..drafting.pens import Pen
from ..drafting.primitives import Fill, Line, Points

# Edges nearer than this to the outline in front of them coincide with it.
_TOUCHING = 0.01


class Scene:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self._front: shapely.Geometry = shapely.Polygon()

    def part(self, pen: Pen, outline: Points, *, cut: bool = False, dashed: bool = False) -> None:
        """A closed outline. A `cut` face is shaded and in full view; `dashed` shows what is hidden."""
        if cut:
            self.canvas.add(Fill(pens.CUT, outline), Line(pen, outline, closed=True))
        else:
            self.edges(pen, [*outline, outline[0]], dashed=dashed)
        self.cover(outline)

    def edges(self, pen: Pen, *lines: Points, dashed: bool = False) -> None:
        for points in lines:
            line = shapely.linestrings(points)
            self._draw(pen, shapely.difference(line, self._front))
            if dashed:
                self._draw(pens.HIDDEN, shapely.intersection(line, shapely.buffer(self._front, -_TOUCHING)))

    def cover(self, outline: Points) -> None:
        self._front = shapely.union(
            self._front, shapely.make_valid(shapely.polygons(outline), method="structure")
        )

    def broken_edge(self, start: tuple[float, float], end: tuple[float, float], at: float = 0.5) -> None:
        """A break line, which runs a little past the steel and has its kink this far along."""
        length = math.dist(start, end)
        ux, uy = ((b - a) / length * self.canvas.scale for a, b in zip(start, end, strict=True))
        x, y = (a + (b - a) * at for a, b in zip(start, end, strict=True))
        kink = [
            (x + u * ux - v * uy, y + u * uy + v * ux) for u, v in ((-1, 0), (-0.5, 1.4), (0.5, -1.4), (1, 0))
        ]
        first, last = (start[0] - 2 * ux, start[1] - 2 * uy), (end[0] + 2 * ux, end[1] + 2 * uy)
        self.edges(pens.BREAK, [first, *kink, last])

    def _draw(self, pen: Pen, lines: shapely.Geometry) -> None:
        for part in shapely.get_parts(lines):
            if part.length > 2 * _TOUCHING:
                points = [(x, y) for x, y in shapely.get_coordinates(part).tolist()]
                closed = points[0] == points[-1]
                self.canvas.add(Line(pen, points[:-1] if closed else points, closed))
