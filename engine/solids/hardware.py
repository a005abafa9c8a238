"""The sizes of a bolt's head and nut, and the room that it needs. mm."""

from functools import cache
from typing import NamedTuple

_WASHER = 4.0


class Hardware(NamedTuple):
    diameter: float
    # How far the head, and the nut with the end of the shank, stand out from their plies.
    head: float
    tail: float
    # From the axis to an obstacle: to tighten the bolt, to put it in, and to the toe of a fillet.
    to_tighten: float
    to_enter: float
    to_fillet: float

    @property
    def nut(self) -> float:
        return self.diameter + _WASHER

    @property
    def flats(self) -> float:
        """From the axis to the flats of a heavy hexagon."""
        return 0.75 * self.diameter + 1.6

    @property
    def corners(self) -> float:
        return self.flats * 2 / 3**0.5


# AISC's entering and tightening clearances (Manual Table 7-15), from an earlier edition.
_SIZES = (
    Hardware(15.875, 10, 32, 25, 17, 17),
    Hardware(19.05, 12, 35, 32, 19, 19),
    Hardware(22.225, 14, 38, 35, 22, 22),
    Hardware(25.4, 15, 41, 37, 24, 25),
    Hardware(28.575, 17, 48, 40, 27, 29),
    Hardware(31.75, 20, 51, 43, 29, 32),
)


@cache
def hardware(diameter: float) -> Hardware:
    """That of the nearest size; beyond the table, in proportion."""
    nearest = min(_SIZES, key=lambda size: abs(size.diameter - diameter - 0.7))
    scale = diameter / nearest.diameter if abs(nearest.diameter - diameter) > 2 else 1.0
    return Hardware(diameter, *(scale * value for value in nearest[1:]))
