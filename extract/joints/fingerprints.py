"""Fingerprints of what a scene holds, by which equal details are found among beams of any length."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..geometry import Array
from ..ifc.references import stirred
from ..parts.solids import Form

Marks = NDArray[np.uint64]

# Lengths closer than this, in mm, are the same.
SAME = 0.004
# A section is compared over this distance, plus its depth, to either side of the scene.
WINDOW = 1000.0


def marks(*columns: Array) -> Marks:
    """One word for each row of numbers, rounded to whole ones."""
    whole = np.floor(np.hstack(columns) + 0.4321).astype(np.int64).view(np.uint64)
    return stirred(whole @ _WEIGHTS[: whole.shape[1]])


_WEIGHTS = stirred(np.arange(1, 33, dtype=np.uint64)) | np.uint64(1)


class Stretches:
    """The stretches of an I or a channel. Each is told by the section, and by the corners and holes on it."""

    def __init__(self, form: Form) -> None:
        self._form = form
        self._known: dict[int, int] = {}

    def mark(self, station: float) -> int:
        key = round(station / SAME)
        if key not in self._known:
            section, features = self._features
            first, stop = features[:, 0].searchsorted([station - self._reach, station + self._reach])
            near = features[first:stop] - (station, 0.0, 0.0, 0.0)
            self._known[key] = hash((section, frozenset(marks(near / SAME).tolist())))
        return self._known[key]

    @property
    def _reach(self) -> float:
        return WINDOW + float(self._form.size[2])

    @cached_property
    def _features(self) -> tuple[int, Array]:
        form, section = self._form, self._form.section
        assert section
        sizes = [section.depth, section.web, *section.widths, *section.flanges, *form.low[1:], *form.high[1:]]
        points = [np.pad(form.triangles.reshape(-1, 3), ((0, 0), (0, 1)))]
        for base, sweep in form.drills:
            points.append(np.pad(np.concatenate([base, base + sweep]), ((0, 0), (0, 1)), constant_values=1.0))
        features = np.concatenate(points)
        return int(marks(np.array([sizes]) / SAME)[0]), features[np.argsort(features[:, 0])]
