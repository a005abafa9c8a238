"""The support in its place. Only what the joint says of it is there; the rest runs on."""

from dataclasses import dataclass
from functools import cached_property

from ..steel.parts import Support
from .bodies import FAR, Y, Z, box
from .parts import Part

Span = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Side:
    """The support's plate in one direction from the joint. Each value is a y or a z."""

    sign: int
    # The outer bolt or weld.
    fastened: float
    # Where the steel stops; None if it runs on.
    end: float | None = None
    # The inner face of a flange, and a free edge, as far as the joint file gives their distances.
    flange: float | None = None
    edge: float | None = None
    # False for a flange whose size is not known, and so is no part of the solid.
    has_flange: bool = False

    @property
    def limit(self) -> float:
        return self.sign * FAR if self.end is None else self.end


class PlacedSupport:
    """`y` and `z` span the bolts or the welds on it."""

    def __init__(self, table: Support, y: Span, z: Span) -> None:
        self.table = table
        in_beam, in_column = table.kind == "beam-web", table.kind == "column-web"
        # The low side and the high one, by axis.
        self.sides = {
            Y: (
                self._side(-1, y[0], table.clear_left if in_column else None, None),
                self._side(1, y[1], table.clear_right if in_column else None, None),
            ),
            Z: (
                self._side(-1, z[0], table.clear_bottom if in_beam else None, table.edge_bottom),
                self._side(1, z[1], table.clear_top if in_beam else None, table.edge_top),
            ),
        }
        if table.kind == "column-flange" and table.width:
            half = table.width / 2
            self.sides[Y] = (Side(-1, y[0], table.offset - half), Side(1, y[1], table.offset + half))

    def _side(self, sign: int, fastened: float, clear: float | None, to_edge: float | None) -> Side:
        flange, edge = (None if gap is None else fastened + sign * gap for gap in (clear, to_edge))
        thickness = self.table.flange
        is_cut_off = clear is not None and to_edge is not None and to_edge < clear
        if flange is not None and thickness and self.table.width and not is_cut_off:
            return Side(sign, fastened, flange + sign * thickness, flange, edge, has_flange=True)
        return Side(sign, fastened, edge, flange, edge)

    @property
    def has_web(self) -> bool:
        """Behind a column's flange. It runs on, since no limit state reaches the far flange."""
        return self.table.kind == "column-flange" and self.table.web is not None

    @cached_property
    def part(self) -> Part:
        table = self.table
        spans = {axis: (low.limit, high.limit) for axis, (low, high) in self.sides.items()}
        bodies = [box((-table.thickness, 0.0), spans[Y], spans[Z])]
        middle, half = -table.thickness / 2, (table.width or 0.0) / 2
        for axis, sides in self.sides.items():
            for side in sides:
                if side.has_flange and side.flange is not None:
                    across = spans | {axis: (side.flange, side.limit)}
                    bodies.append(box((middle - half, middle + half), across[Y], across[Z]))
        if self.has_web and table.web:
            web = (table.offset - table.web / 2, table.offset + table.web / 2)
            bodies.append(box((-FAR, middle), web, spans[Z]))
        return Part("support", tuple(bodies))
