"""A growing drawing that knows how far it reaches and where it has text."""

from dataclasses import replace
from typing import NamedTuple

from .lettering import breakable, wrapped
from .pens import Pen
from .primitives import Dimension, Label, Point, Points, Prose, Shape, overlap

# Plotted heights of text, mm.
SMALL, NORMAL, LARGE = 2.0, 2.5, 3.5
# CAD programs wrap a little differently, so a column is given this much more than its lines need.
_SLACK = 1.02


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @staticmethod
    def around(points: Points) -> "Box":
        xs, ys = zip(*points, strict=True)
        return Box(min(xs), min(ys), max(xs), max(ys))


class Canvas:
    """`scale` is the number of drawing units that plot as one millimetre."""

    def __init__(self, scale: float = 1.0) -> None:
        self.scale = scale
        self.shapes: list[Shape] = []
        self._points: list[Point] = []
        self._texts: list[tuple[Box, Points]] = []

    def add(self, *shapes: Shape) -> None:
        for shape in shapes:
            self.shapes.append(shape)
            self._points += shape.points
            text = shape.label if isinstance(shape, Dimension) else shape
            if isinstance(text, Label | Prose):
                corners = text.points
                self._texts.append((Box.around(corners), corners))

    def place(self, other: "Canvas", dx: float, dy: float) -> None:
        """Copy a finished drawing in, so that its text plots at the size it had."""
        zoom = self.scale / other.scale

        def move(point: Point) -> Point:
            return point[0] * zoom + dx, point[1] * zoom + dy

        self.shapes += [shape.moved(move, zoom) for shape in other.shapes]
        box = other.box
        self._points += (move(box[:2]), move(box[2:]))

    @property
    def box(self) -> Box:
        return Box.around(self._points)

    def reach(self, towards: Point) -> float:
        dx, dy = towards
        return max([x * dx + y * dy for x, y in self._points])

    def has_room_for(self, label: Label) -> bool:
        # With a space at each end, so that two figures never read as one.
        corners = replace(label, text=f" {label.text} ").points
        left, bottom, right, top = Box.around(corners)
        return not any(
            box.left < right and left < box.right and box.bottom < top and bottom < box.top
            if not label.angle % 90
            else overlap(corners, text)
            for box, text in self._texts
        )


def prose(pen: Pen, paragraphs: list[str], at: Point, height: float, width: float) -> Prose:
    room = width / _SLACK
    paragraphs = [breakable(paragraph, height, room) for paragraph in paragraphs]
    lines = [line for paragraph in paragraphs for line in wrapped(paragraph, height, room)]
    return Prose(pen, paragraphs, lines, at, height, width)
