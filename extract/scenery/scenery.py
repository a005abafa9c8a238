"""Every solid of the model as a distinct mesh and a placement. Plain arrays, so that it pickles small."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.integer]

# Lengths are whole numbers of this many mm, and the cosines of a turn of `TURN`.
GRID = 1 / 16
TURN = 2.0**-22


class Kind(IntEnum):
    STEEL = 0
    BOLT = 1
    WELD = 2
    # Concrete, timber and the like, which would hide the steel.
    BULK = 3


class Figure(NamedTuple):
    """A distinct solid in its own axes. Its faces are wound outward, and meet its vertices in their order."""

    vertices: Integers
    faces: Integers
    # Per hole that the faces do not show: its bore, and the middle of that bore's base.
    holes: Integers


class Outline(NamedTuple):
    """A member's section as a rectangle."""

    width: float = 0.0
    # The direction of its depth.
    across: tuple[float, float, float] = (0.0, 0.0, 1.0)


@dataclass(frozen=True, slots=True, eq=False)
class Scenery:
    figures: tuple[Figure, ...]
    # The corners of a hole's base about their middle and, last, the vector to its top.
    bores: tuple[Integers, ...]
    turns: Integers
    # Per solid, which lies at `vertices @ turn + origin`.
    figure_numbers: Integers
    turn_numbers: Integers
    origins: Integers
    # Per part: solids of one product that are shown together. Part i has those from `starts[i]` to `starts[i + 1]`.
    starts: Integers
    step_ids: Integers
    kinds: Integers
    labels: tuple[str, ...]
    # Its box in mm: the middle, half the sides, and the turn of those.
    centres: NDArray[np.float64]
    halves: NDArray[np.float32]
    box_turns: Integers
    # By the member's STEP id.
    outlines: Mapping[int, Outline]

    def solids_of(self, parts: Integers) -> tuple[Integers, Integers]:
        """For each of their solids: its part's place in `parts`, and its own number."""
        return spans(self.starts[parts], self.starts[parts + 1])


_NONE, _NO_POINTS = np.zeros(0, np.int64), np.zeros((0, 3), np.int64)
NO_SCENERY = Scenery(
    figures=(),
    bores=(),
    turns=np.zeros((0, 3, 3), np.int64),
    figure_numbers=_NONE,
    turn_numbers=_NONE,
    origins=_NO_POINTS,
    starts=np.zeros(1, np.int64),
    step_ids=_NONE,
    kinds=_NONE,
    labels=(),
    centres=_NO_POINTS.astype(float),
    halves=_NO_POINTS.astype(np.float32),
    box_turns=_NONE,
    outlines={},
)


def spans(starts: Integers, stops: Integers) -> tuple[Integers, Integers]:
    """The ranges end to end: for each number, which range it is of, and the number."""
    counts = stops - starts
    which = np.repeat(np.arange(len(counts)), counts)
    return which, np.arange(len(which)) + (stops - np.cumsum(counts))[which]


def on_grid(lengths: NDArray[np.float64]) -> Integers:
    """The bias keeps round sizes off the boundary, where noise would make equal things differ."""
    return np.rint(lengths / GRID + 0.0371).astype(np.int64)
