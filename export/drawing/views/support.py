"""The support in each view. Only what the joint says of it is drawn; the rest is broken off."""

from dataclasses import dataclass
from typing import Literal

from ..drafting import pens
from ..drafting.primitives import Line, Point, Points, rectangle
from .hidden_lines import Scene
from .steel import Steel

# A flange or an edge farther than this from the bolts would shrink the whole detail, so it is left out.
_FARTHEST = 450.0
# Plotted mm that the support runs on past the joint.
_MARGIN, _STUB = 5.0, 9.0


@dataclass(frozen=True, slots=True)
class Limit:
    """Where the plate that carries the angles stops, in one direction."""

    kind: Literal["flange", "edge", "break"]
    # The plate's end, and the far face of the flange there.
    at: float
    outer: float
    # Flanges and edges whose distance from the bolts is given, and so dimensioned.
    known: tuple[float, ...] = ()

    @property
    def phantoms(self) -> list[float]:
        """Known faces of parts whose size is not known."""
        return [at for at in self.known if self.kind == "break" or at != self.at]


class SupportViews:
    def __init__(self, steel: Steel, scale: float) -> None:
        self._support = support = steel.joint.support
        self._scale = scale
        beam, (low, high), (right, left) = steel.joint.beam, steel.fastened, steel.cleats
        top = max(steel.on_beam(beam.gap, 0)[1], right.top, left.top)
        bottom = min(steel.on_beam(beam.gap, beam.depth)[1], right.bottom, left.bottom)
        in_beam, in_column = support.kind == "beam-web", support.kind == "column-web"
        self.vertical = (
            self._limit(-1, low, bottom, support.clear_bottom if in_beam else None, support.edge_bottom),
            self._limit(1, high, top, support.clear_top if in_beam else None, support.edge_top),
        )
        half = max(beam.width / 2, right.toe, -left.toe)
        self.lateral = (
            self._limit(-1, left.fastening, -half, support.clear_left if in_column else None, None),
            self._limit(1, right.fastening, half, support.clear_right if in_column else None, None),
        )
        self._has_stub = support.kind == "column-flange" and support.web is not None
        if support.kind == "column-flange" and support.width:
            low, high = support.offset - support.width / 2, support.offset + support.width / 2
            self.lateral = (Limit("edge", low, low), Limit("edge", high, high))

    def _limit(self, sign: int, bolt: float, joint: float, clear: float | None, edge: float | None) -> Limit:
        near = [None if gap is None or gap > _FARTHEST else bolt + sign * gap for gap in (clear, edge)]
        face, end = near
        known = tuple(at for at in near if at is not None)
        if face is not None and self._support.flange and self._support.width:
            return Limit("flange", face, face + sign * self._support.flange, known)
        if end is not None:
            return Limit("edge", end, end, known)
        # A column's flange lies behind the section's marks, so its break must clear them.
        margin = _MARGIN + (3.0 if self._support.kind == "column-web" else 0.0)
        at = sign * (max(sign * at for at in (joint, *known)) + margin * self._scale)
        return Limit("break", at, at, known)

    def _flange_tips(self) -> tuple[float, float]:
        middle, half = -self._support.thickness / 2, (self._support.width or 0.0) / 2
        return middle - half, middle + half

    def cut(self, scene: Scene, *, in_plan: bool) -> None:
        """The plate as the elevation or the plan cuts it."""
        low, high = self.lateral if in_plan else self.vertical
        outline = [*self._cut_end(low), *reversed(self._cut_end(high))]
        back = -self._support.thickness
        if self._has_stub and in_plan:
            half, stub = (self._support.web or 0.0) / 2, back - _STUB * self._scale
            middle = self._support.offset
            outline += [
                (back, middle + half),
                (stub, middle + half),
                (stub, middle - half),
                (back, middle - half),
            ]
            scene.broken_edge((stub, middle - half - 4 * self._scale), (stub, middle + half), 0.2)
        for limit in (low, high):
            for at in limit.phantoms:
                scene.canvas.add(Line(pens.PHANTOM, [(back - 5 * self._scale, at), (5 * self._scale, at)]))
        scene.part(pens.SUPPORT, outline, cut=True)

    def _cut_end(self, limit: Limit) -> list[Point]:
        back = -self._support.thickness
        if limit.kind != "flange":
            return [(back, limit.at), (0.0, limit.at)]
        (left, right), inner, outer = self._flange_tips(), limit.at, limit.outer
        return [(back, inner), (left, inner), (left, outer), (right, outer), (right, inner), (0.0, inner)]

    def beyond(self, scene: Scene, *, in_plan: bool) -> None:
        """What lies behind the cut: a flange seen flat, or a column's web."""
        ends, far = (self.lateral, self.vertical[0]) if in_plan else (self.vertical, self.lateral[1])
        low, high = (limit.outer for limit in ends)
        left, right = -self._support.thickness, 0.0
        if far.kind == "flange":
            left, right = self._flange_tips()
            scene.edges(pens.SUPPORT, *([(x, low), (x, high)] for x in (left, right)), dashed=not in_plan)
        elif self._has_stub and not in_plan:
            left -= _STUB * self._scale
            scene.broken_edge((left, low), (left, high), 0.93)
        for limit in ends:
            if limit.kind == "break":
                start = min(left, -self._support.thickness - 4 * self._scale)
                scene.broken_edge((start, limit.at), (right, limit.at), 0.3)
            elif limit.kind == "edge":
                scene.edges(pens.SUPPORT, [(left, limit.at), (right, limit.at)])

    def face(self, scene: Scene) -> None:
        """As seen from the beam."""
        (left, right), (bottom, top) = self.lateral, self.vertical
        corners = rectangle(left.outer, bottom.outer, right.outer, top.outer)

        def across(index: int, at: float) -> Points:
            if index % 2:
                return [(at, bottom.outer), (at, top.outer)]
            return [(left.outer, at), (right.outer, at)]

        for index, limit in enumerate((bottom, right, top, left)):
            if limit.kind == "break":
                scene.broken_edge(corners[index], corners[(index + 1) % 4], 0.5 if index % 2 else 0.14)
            else:
                scene.edges(pens.SUPPORT, *(across(index, at) for at in sorted({limit.at, limit.outer})))
            scene.edges(pens.PHANTOM, *(across(index, at) for at in limit.phantoms))
        if self._has_stub:
            half = (self._support.web or 0.0) / 2
            scene.edges(pens.HIDDEN, *(across(1, self._support.offset + y) for y in (-half, half)))
