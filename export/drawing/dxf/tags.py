"""The plain entities, written straight as DXF tags.

A building has tens of thousands of them, and ezdxf takes ten times as long to make and write one. It makes
everything else in the file. Each run of plain entities stands in it as one POINT, which is replaced in its text.
"""

import re
from collections.abc import Mapping
from itertools import count

from ezdxf.layouts.base import BaseLayout

from ..drafting.primitives import Circle, Dimension, Label, Line, Point, direction

ALIGNMENTS = {"left": 0, "centre": 1, "right": 2}
# A rotated dimension with a block of its own, whose text stays where it was put.
_DIMENSION_TYPE = 32 | 128
_MIDDLE_CENTRE = 5
_NEXT_HANDLE = re.compile(r"(\$HANDSEED\n *5\n)([0-9A-F]+)")
_MARKER = re.compile(r"\n *0\nPOINT\n *5\n([0-9A-F]+)(?:\n *[1-9]\d*\n.*)+")


def _point(code: int, point: Point) -> str:
    return f" 1{code}\n{point[0]:.6f}\n 2{code}\n{point[1]:.6f}\n 3{code}\n0.0\n"


class Tags:
    """A run of entities in a layout. Text given to it must be free of control codes."""

    def __init__(self, layout: BaseLayout) -> None:
        marker = layout.add_point((0, 0)).dxf
        self.marker: str = marker.handle
        self._owner = f"330\n{marker.owner}\n100\nAcDbEntity\n" + " 67\n1\n" * layout.is_any_paperspace
        # Each one's tags before its handle, and after it.
        self.entities: list[tuple[str, str]] = []

    def _add(self, kind: str, layer: str, body: str) -> None:
        self.entities.append((f"  0\n{kind}\n  5\n", f"\n{self._owner}  8\n{layer}\n{body}"))

    def line(self, line: Line, dash_scale: float | None = None) -> None:
        dashes = f" 48\n{dash_scale}\n" if dash_scale else ""
        if len(line.points) == 2:
            ends = _point(0, line.points[0]) + _point(1, line.points[1])
            self._add("LINE", line.pen.layer, f"{dashes}100\nAcDbLine\n{ends}")
        else:
            head = f"{dashes}100\nAcDbPolyline\n 90\n{len(line.points)}\n 70\n{line.closed:d}\n"
            corners = "".join([f" 10\n{x:.6f}\n 20\n{y:.6f}\n" for x, y in line.points])
            self._add("LWPOLYLINE", line.pen.layer, head + corners)

    def circle(self, circle: Circle) -> None:
        body = f"100\nAcDbCircle\n{_point(0, circle.centre)} 40\n{circle.radius:.6f}\n"
        self._add("CIRCLE", circle.pen.layer, body)

    def text(self, label: Label, words: str, font: str) -> None:
        rotation = f" 50\n{label.angle}\n" if label.angle else ""
        aligned = f" 72\n{ALIGNMENTS[label.align]}\n{_point(1, label.at)}" if label.align != "left" else ""
        self._add(
            "TEXT",
            label.pen.layer,
            f"100\nAcDbText\n{_point(0, label.at)} 40\n{label.height:.6f}\n  1\n{words}\n"
            f"{rotation}  7\n{font}\n{aligned}100\nAcDbText\n",
        )

    def picture_of(self, dimension: Dimension, font: str) -> None:
        """What a dimension's own block holds."""
        label = dimension.label
        for stroke in dimension.strokes:
            self.line(Line(dimension.pen, stroke))
        self._add(
            "MTEXT",
            dimension.pen.layer,
            f"100\nAcDbMText\n{_point(0, label.raised(0.5))} 40\n{label.height:.6f}\n 71\n{_MIDDLE_CENTRE}\n"
            f"  1\n{label.text}\n  7\n{font}\n{_point(1, direction(label.angle))}",
        )

    def dimension(self, dimension: Dimension, block: str, style: str) -> None:
        label = dimension.label
        self._add(
            "DIMENSION",
            dimension.pen.layer,
            f"100\nAcDbDimension\n280\n0\n  2\n{block}\n  3\n{style}\n"
            f"{_point(0, dimension.through)}{_point(1, label.raised(0.5))}"
            f" 70\n{_DIMENSION_TYPE}\n 71\n{_MIDDLE_CENTRE}\n 42\n{dimension.length:.6f}\n  1\n<>\n"
            f"100\nAcDbAlignedDimension\n{_point(3, dimension.first)}{_point(4, dimension.second)}"
            f" 50\n{dimension.angle}\n100\nAcDbRotatedDimension\n",
        )


def filled_in(dxf: str, runs: Mapping[str, Tags]) -> str:
    """A file's text with each marker replaced by its run. The entities take the file's next free handles."""
    seed = _NEXT_HANDLE.search(dxf)
    assert seed, "a DXF header always names the next free handle"
    handles, pending = count(int(seed[2], 16)), dict(runs)

    def entities(marker: re.Match[str]) -> str:
        tags = "".join([f"{head}{next(handles):X}{rest}" for head, rest in pending.pop(marker[1]).entities])
        return f"\n{tags}"[:-1]

    dxf = _MARKER.sub(entities, dxf)
    assert not pending, "every marker must be found, or a drawing would lose lines unnoticed"
    return _NEXT_HANDLE.sub(rf"\g<1>{next(handles):X}", dxf, count=1)
