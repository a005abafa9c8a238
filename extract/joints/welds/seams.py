"""The lines along which a joint's method takes it to be welded, and how much of each the model welds."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....engine.core.errors import JointError
from ...geometry import Array
from ..comparison.solids import solids_of
from ..finding import Finding
from .beads import WIDEST, Bead

# From a seam to a bead's root, and to a path, which may run in the middle of the plate.
_TO_ROOT, _TO_PATH = 6.0, 15.0
_AS_NEAR = 0.5
# Less than the thinnest web, behind which another joint's seam may lie.
_ON_ROOT = 2.0


class Seam(NamedTuple):
    start: Array
    direction: Array
    length: float

    @property
    def ends(self) -> Array:
        return np.array([self.start, self.start + self.length * self.direction])

    def holds_any(self, points: Array) -> bool:
        along = ((points - self.start) @ self.direction).clip(0.0, self.length)
        return np.linalg.norm(points - self.start - along[:, None] * self.direction, axis=1).min() <= _ON_ROOT


class Laid(NamedTuple):
    # For each seam, the stretches of it that the bead welds: (n, 2).
    stretches: list[Array]
    # Its triangles that lie along no seam.
    strays: Array

    @property
    def is_on_seam(self) -> bool:
        return any(np.ptp(each, axis=1).max(initial=0.0) > WIDEST / 4 for each in self.stretches)


def seams_of(finding: Finding) -> list[Seam] | None:
    """In the scene's axes. None if the tables make no joint."""
    if finding.family is None or finding.frame is None or finding.reasons:
        return None
    try:
        parts = solids_of(finding.family, finding.measured).assembly.fittings
    except JointError:
        return None
    seams = []
    for part in (part for part in parts if part.role == "weld"):
        corners = np.array(sorted({at for body in part.bodies for face in body for at in face.corners}))
        corners = finding.frame.place(corners)
        middle = corners.mean(axis=0)
        direction = np.linalg.svd(corners - middle)[2][0]
        along = (corners - middle) @ direction
        seams.append(Seam(middle + along.min() * direction, direction, float(np.ptp(along))))
    return seams


def laid_on(seams: Sequence[Seam], bead: Bead, is_double: bool) -> Laid:
    """Each triangle welds the nearest seam that it runs along. A double weld may be drawn on one side only."""
    if not seams:
        return Laid([], bead.triangles)
    offsets = bead.triangles[None] - np.array([seam.start for seam in seams])[:, None, None]
    directions = np.array([seam.direction for seam in seams])
    along = np.einsum("stcx,sx->stc", offsets, directions)
    aside = offsets - along[..., None] * directions[:, None, None]
    radii = np.linalg.norm(aside, axis=3)
    follows: NDArray[np.bool_] = radii.max(axis=2) <= WIDEST
    distances = np.where(follows, np.linalg.norm(aside.mean(axis=2), axis=2), np.inf)
    is_rooted = follows & (radii.min(axis=2) <= (_TO_PATH if bead.middle is None else _TO_ROOT))
    welds = is_rooted & (distances <= distances.min(axis=0) + _AS_NEAR)
    if is_double:
        welds = follows & welds.any(axis=0)
    spans = np.stack([along.min(axis=2), along.max(axis=2)], axis=2)
    stretches = [spans[i][welds[i]].clip(0.0, seam.length) for i, seam in enumerate(seams)]
    laid = Laid(stretches, bead.triangles[~follows.any(axis=0)])
    return laid if laid.is_on_seam else Laid([each[:0] for each in stretches], bead.triangles)


def welded_length(stretches: Array) -> float:
    """Of their union."""
    total, reached = 0.0, -np.inf
    for start, stop in sorted(stretches.tolist()):
        total += max(0.0, stop - max(start, reached))
        reached = max(reached, stop)
    return total
