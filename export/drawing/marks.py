"""The words on a key plan, each along its beam and clear of the others."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from ...engine.checking.family import EndFamily
from ...extract.survey import Member
from ...pipeline.assessment import Connection
from ..style import Style
from .drafting import pens
from .drafting.canvas import Box
from .drafting.lettering import shortened, width_of
from .drafting.pens import Pen
from .drafting.primitives import Circle, Label, Line, Points, Shape, direction, overlap

# In text heights: along the beam from its end, and across it.
_PLACES = tuple(product((2.2, 4.2, 6.2), (0.7, -1.8, 2.6, -3.7)))
_CELL = 16


def _heading(start: Sequence[float], end: Sequence[float]) -> float:
    return round(math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])), 3)


def _readable(heading: float) -> float:
    """Text reads from the left or from below, whichever way its beam runs."""
    return heading if -89 < heading <= 91 else heading - math.copysign(180, heading)


class Marks:
    def __init__(self, height: float, beams: Iterable[Points]) -> None:
        self._height = height
        # What is drawn in each square of a grid, so that finding room does not slow as the floor grows.
        self._cells: defaultdict[tuple[int, int], list[tuple[Box, Points]]] = defaultdict(list)
        for start, end in beams:
            dx, dy = (0.1 * height * part for part in direction(_heading(start, end)))
            self._take([start, end, (end[0] - dy, end[1] + dx), (start[0] - dy, start[1] + dx)], forced=True)

    def of_end(self, connection: Connection, family: EndFamily | None, style: Style) -> Sequence[Shape]:
        seen, pen, height = connection.seen, pens.STATUS[connection.status], self._height
        (x, y), far = seen.point[:2], seen.far
        heading = _heading((x, y), far)
        if family is None:
            (dx, dy), inset = direction(heading), min(1.6 * height, math.dist((x, y), far[:2]) / 3)
            return [Circle(pen, (x + dx * inset, y + dy * inset), 0.5 * height)]
        words = connection.detail.mark if connection.detail else f"{family.words.abbreviation}?"
        if connection.utilisation is not None:
            words += f" {style.utilisation(connection.utilisation)}"
        # A mark is never left out, even where it finds no room.
        label = self._first_free(self._places(pen, words, x, y, heading))
        label = label or next(self._places(pen, words, x, y, heading))
        return [label, Line(pen, _frame(label), closed=True)] if connection.status == "fail" else [label]

    def of_beam(self, beam: Member) -> Label | None:
        """Its name, if there is room near its middle."""
        height, length = 0.9 * self._height, math.dist(beam.start[:2], beam.end[:2])
        name = shortened(beam.element.name or beam.element.tag, height, 16 * height).strip()
        if not name or width_of(name, height) > length:
            return None
        angle = _readable(_heading(beam.start, beam.end))
        (cos, sin), (x, y, _), (far_x, far_y, _) = direction(angle), beam.start, beam.end
        places = (
            (x + (far_x - x) * share - across * height * sin, y + (far_y - y) * share + across * height * cos)
            for share, across in product((0.5, 0.38, 0.62), (-1.8, 0.7))
        )
        return self._first_free(Label(pens.TEXT, name, at, height, "centre", angle) for at in places)

    def _places(self, pen: Pen, words: str, x: float, y: float, heading: float) -> Iterator[Label]:
        angle, height = _readable(heading), self._height
        forward, (cos, sin) = angle == heading, direction(angle)
        for along, across in _PLACES:
            u, v = (along if forward else -along) * height, across * height
            at = (x + u * cos - v * sin, y + u * sin + v * cos)
            yield Label(pen, words, at, height, "left" if forward else "right", angle)

    def _first_free(self, labels: Iterable[Label]) -> Label | None:
        return next((label for label in labels if self._take(label.points)), None)

    def _take(self, corners: Points, *, forced: bool = False) -> bool:
        box, size = Box.around(corners), _CELL * self._height
        left, bottom, right, top = box
        columns = range(int(left // size), int(right // size) + 1)
        cells = [
            self._cells[key] for key in product(columns, range(int(bottom // size), int(top // size) + 1))
        ]
        for cell in () if forced else cells:
            for (other_left, other_bottom, other_right, other_top), points in cell:
                near = other_left < right and left < other_right and other_bottom < top and bottom < other_top
                if near and overlap(corners, points):
                    return False
        for cell in cells:
            cell.append((box, corners))
        return True


def _frame(label: Label) -> Points:
    dx, dy = (0.25 * label.height * part for part in direction(label.angle))
    grow = ((-dx, -dy), (dx, dy), (dx - dy, dy + dx), (-dx - dy, dx - dy))
    return [(x + u, y + v) for (x, y), (u, v) in zip(label.points, grow, strict=True)]
