"""What a drawing is made of, whether it becomes DXF or SVG. mm, with y upwards and angles in degrees."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from . import pens
from .lettering import DESCENT, LINE_PITCH, width_of
from .pens import Pen

Point = tuple[float, float]
Points = Sequence[Point]
Align = Literal["left", "centre", "right"]
Move = Callable[[Point], Point]

_LEFT_OF_ANCHOR = {"left": 0.0, "centre": 0.5, "right": 1.0}


@lru_cache(maxsize=256)
def direction(angle: float) -> Point:
    return round(math.cos(math.radians(angle)), 15), round(math.sin(math.radians(angle)), 15)


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


@dataclass(slots=True)
class Line:
    pen: Pen
    points: Points
    closed: bool = False

    def moved(self, move: Move, zoom: float) -> "Line":
        return Line(self.pen, [move(point) for point in self.points], self.closed)


@dataclass(slots=True)
class Fill:
    pen: Pen
    points: Points

    def moved(self, move: Move, zoom: float) -> "Fill":
        return Fill(self.pen, [move(point) for point in self.points])


@dataclass(slots=True)
class Circle:
    pen: Pen
    centre: Point
    radius: float

    @property
    def points(self) -> Points:
        (x, y), r = self.centre, self.radius
        return (x - r, y - r), (x + r, y + r)

    def moved(self, move: Move, zoom: float) -> "Circle":
        return Circle(self.pen, move(self.centre), self.radius * zoom)


@dataclass(slots=True)
class Label:
    """One line of text. `at` is on its baseline."""

    pen: Pen
    text: str
    at: Point
    height: float
    align: Align = "left"
    angle: float = 0.0
    bold: bool = False

    @property
    def points(self) -> Points:
        width = width_of(self.text, self.height, self.bold)
        left = -width * _LEFT_OF_ANCHOR[self.align]
        (x, y), (cos, sin) = self.at, direction(self.angle)
        box = rectangle(left, -DESCENT * self.height, left + width, 1.1 * self.height)
        return [(x + u * cos - v * sin, y + u * sin + v * cos) for u, v in box]

    def raised(self, share: float) -> Point:
        """The point above `at` by this share of the height."""
        cos, sin = direction(self.angle)
        return self.at[0] - sin * share * self.height, self.at[1] + cos * share * self.height

    def moved(self, move: Move, zoom: float) -> "Label":
        return Label(
            self.pen, self.text, move(self.at), self.height * zoom, self.align, self.angle, self.bold
        )


@dataclass(slots=True)
class Prose:
    """Paragraphs in a column whose top left corner is `at`. `lines` are the same words, wrapped."""

    pen: Pen
    paragraphs: Sequence[str]
    lines: Sequence[str]
    at: Point
    height: float
    width: float

    @property
    def depth(self) -> float:
        return self.height * (1 + DESCENT + LINE_PITCH * (len(self.lines) - 1))

    @property
    def points(self) -> Points:
        x, y = self.at
        wraps = len(self.lines) > len(self.paragraphs)
        width = self.width if wraps else max(width_of(line, self.height) for line in self.lines)
        return rectangle(x, y - self.depth, x + width, y)

    def moved(self, move: Move, zoom: float) -> "Prose":
        return Prose(
            self.pen, self.paragraphs, self.lines, move(self.at), self.height * zoom, self.width * zoom
        )


@dataclass(slots=True)
class Leader:
    """The arrow is at the first point."""

    points: Points
    pen: Pen = pens.TEXT

    def moved(self, move: Move, zoom: float) -> "Leader":
        return Leader([move(point) for point in self.points])


@dataclass(slots=True)
class Dimension:
    """From `first` to `second` in the direction `angle`, on a line through `through`."""

    first: Point
    second: Point
    through: Point
    angle: float
    label: Label
    strokes: Sequence[Points]
    pen: Pen = pens.DIMENSION

    @property
    def points(self) -> Points:
        return [*self.label.points, *(point for stroke in self.strokes for point in stroke)]

    @property
    def length(self) -> float:
        cos, sin = direction(self.angle)
        return abs((self.second[0] - self.first[0]) * cos + (self.second[1] - self.first[1]) * sin)

    def moved(self, move: Move, zoom: float) -> "Dimension":
        strokes = [(move(start), move(end)) for start, end in self.strokes]
        label = self.label.moved(move, zoom)
        return Dimension(move(self.first), move(self.second), move(self.through), self.angle, label, strokes)


Shape = Line | Fill | Circle | Label | Prose | Leader | Dimension


def overlap(one: Points, other: Points) -> bool:
    """Whether two rectangles, at any angle, have any area in common."""
    for box in (one, other):
        for (x0, y0), (x1, y1) in (box[:2], box[1:3]):
            dx, dy = x1 - x0, y1 - y0
            ours, theirs = [x * dx + y * dy for x, y in one], [x * dx + y * dy for x, y in other]
            if max(ours) <= min(theirs) or max(theirs) <= min(ours):
                return False
    return True
