"""Where in a scene a reason lies. Equal scenes share it: parts go by their index, and points by the scene's axes."""

from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...engine.core.text import Text
from ..geometry import Array, beyond
from ..parts.plies import Ply
from ..parts.solids import Posed
from .cleats import TOUCHING
from .surroundings import Scene

# Stands for the scene's beam among the indices of its solids.
BEAM = -1
# A contact that runs on along the beam is followed this far.
_FOLLOWED = 600.0


class Spot(NamedTuple):
    solids: tuple[int, ...] = ()
    shanks: tuple[int, ...] = ()
    # Of a fault that is smaller than a part: all that lies within `margin` of these points.
    points: Array = np.zeros((0, 3))
    margin: float = 0.0

    def around(self, points: ArrayLike, margin: float = 0.0) -> "Spot":
        rows = np.asarray(points, float).reshape(-1, 3)
        return self._replace(points=rows[np.isfinite(rows).all(axis=1)], margin=float(margin))


class Reason(NamedTuple):
    """Why an end is not checked."""

    text: Text
    spot: Spot


# Only for a reason that is about no part, such as that there is none.
WHOLE_END = Spot()


def on(*solids: int | None, shanks: Iterable[int | None] = ()) -> Spot:
    return Spot(tuple(x for x in solids if x is not None), tuple(x for x in shanks if x is not None))


def on_plies(scene: Scene, plies: Sequence[Ply], shanks: Iterable[int | None] = ()) -> Spot:
    """The solids that they belong to."""
    solids = ((BEAM, scene.beam), *enumerate(scene.solids))
    return on(*(index for index, solid in solids if any(x in solid.plies for x in plies)), shanks=shanks)


def corners_of(ply: Ply) -> Array:
    """On its middle plane, before any cut."""
    return ply.point(np.array(list(product(*zip(ply.low, ply.high, strict=True)))))


def contact(solid: Posed, others: Iterable[Posed | Ply], margin: float = TOUCHING) -> Array:
    """The corners of what lies, of a solid's surface, within `margin` of the others' plies or else their boxes."""
    found = [np.zeros((0, 3))]
    for part in (x for other in others for x in (isinstance(other, Posed) and other.plies) or [other]):
        if isinstance(part, Ply):
            low, high = (*part.low, -part.thickness / 2), (*part.high, part.thickness / 2)
        else:
            low, high = part.form.low, part.form.high
        left = (solid.triangles - part.origin) @ part.axes.T
        for axis in range(3):
            left = beyond(left, left[:, :, axis] - low[axis] + margin)
            left = beyond(left, high[axis] + margin - left[:, :, axis])
        left = left @ part.axes + part.origin
        found.append(beyond(left, _FOLLOWED - left[:, :, 0]).reshape(-1, 3))
    return np.concatenate(found)
