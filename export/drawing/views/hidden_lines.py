"""Faces drawn from front to back, so that each hides those behind it."""

import shapely

from ..drafting import pens
from ..drafting.canvas import Canvas
from ..drafting.pens import Pen
from ..drafting.primitives import Line, Points

_SHORTEST = 0.02


class Layers:
    def __init__(self, canvas: Canvas, *, shows_hidden: bool) -> None:
        self._canvas, self._shows_hidden = canvas, shows_hidden
        self._front: shapely.Geometry = shapely.Polygon()
        self._hidden: list[shapely.Geometry] = []
        # Where no hidden line is drawn: on a line that shows, and across a face that is cut.
        self._lines: list[shapely.Geometry] = []
        self._cuts: list[shapely.Geometry] = []

    def add_cut(self, face: shapely.Geometry) -> None:
        self._cuts.append(face)
        self._front = shapely.union(self._front, face)

    def add(self, pen: Pen, face: shapely.Geometry, edges: list[Points]) -> None:
        lines = shapely.MultiLineString(edges)
        if self._shows_hidden:
            self._hidden.append(shapely.intersection(lines, self._front))
        if not shapely.covers(self._front, face):
            self._lines.append(shapely.difference(lines, self._front))
            self._draw(pen, self._lines[-1])
            self._front = shapely.union(self._front, face)

    def finish(self) -> None:
        if self._shows_hidden:
            hidden = shapely.union_all(
                [x for x in shapely.get_parts(self._hidden) if x.geom_type == "LineString"]
            )
            for taken in (self._cuts, self._lines):
                hidden = shapely.difference(hidden, shapely.union_all(taken))
            self._draw(pens.HIDDEN, hidden)

    def _draw(self, pen: Pen, lines: shapely.Geometry) -> None:
        for part in shapely.get_parts(shapely.line_merge(lines)):
            if part.length > _SHORTEST:
                points = [(x, y) for x, y in shapely.get_coordinates(part).tolist()]
                closed = points[0] == points[-1]
                self._canvas.add(Line(pen, points[:-1] if closed else points, closed))
