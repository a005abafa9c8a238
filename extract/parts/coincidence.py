"""Tells whether two solids, or two bolts, are one and the same."""

from collections.abc import Iterator

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..geometry import Array
from ..ifc.references import Indices
from .plies import Ply
from .solids import Form, Posed

# Two meshes of one part differ by less than this, in mm.
_SAME = 0.5
_PARALLEL = 0.9999
# Bolts that overlap along one axis have their middles at most this far apart.
_ALONG = 35.0


def pairs_within(points: Array, distance: float = _SAME) -> Indices:
    """Of their indices, in order."""
    pairs = KDTree(points).query_pairs(distance, output_type="ndarray")
    return pairs[np.lexsort(pairs.T[::-1])]


def coaxial_shanks(centres: Array, directions: Array, sizes: Array) -> Iterator[tuple[int, int, bool]]:
    """Pairs of shanks that overlap on one axis, and whether the two are of one size and at one place."""
    one, other = pairs_within(centres, _ALONG).T
    offsets = centres[other] - centres[one]
    along = np.abs((offsets * directions[one]).sum(axis=1))
    is_coaxial = (np.abs((directions[one] * directions[other]).sum(axis=1)) > _PARALLEL) & (
        (offsets * offsets).sum(axis=1) - along**2 < _SAME**2
    )
    found = is_coaxial & (along < sizes[one, 0] + sizes[other, 0] - _SAME)
    is_copy = (along < _SAME) & (np.abs(sizes[one, :2] - sizes[other, :2]) < (_SAME, 0.1)).all(axis=1)
    return zip(one[found].tolist(), other[found].tolist(), is_copy[found].tolist(), strict=True)


class Comparisons:
    """Each pair of forms is compared once for each way in which they lie to one another."""

    def __init__(self) -> None:
        self._known: dict[tuple[Form, Form, bool, bytes], bool] = {}

    def is_copy(self, solid: Posed, original: Posed, is_fused: bool = False) -> bool:
        """Whether it is the same part, with every cut and hole of the original and perhaps more.

        With `is_fused`, the original's mesh may hold the parts that touch it as well.
        """
        turn, shift = solid.axes @ original.axes.T, original.axes @ (solid.origin - original.origin)
        key = (
            solid.form,
            original.form,
            is_fused,
            (np.append(turn.round(4), shift.round(1)) + 0.0).tobytes(),
        )
        if key not in self._known:
            self._known[key] = _is_copy(
                Posed(solid.form, turn, shift), Posed(original.form, np.eye(3), np.zeros(3)), is_fused
            )
        return self._known[key]


def _is_copy(solid: Posed, original: Posed, is_fused: bool) -> bool:
    misfit = np.abs(np.subtract(solid.box, original.box))
    if solid.form.kind != original.form.kind or misfit[:, : 1 if is_fused else 3].max() > _SAME:
        return False
    if not solid.plies:
        middles = [one.form.triangles.mean(axis=(0, 1)) @ one.axes + one.origin for one in (solid, original)]
        is_as_thick = abs(solid.form.mean_thickness / original.form.mean_thickness - 1) < 0.02
        return is_as_thick and np.abs(middles[0] - middles[1]).max() < 0.05 * original.form.size.max()
    return all(any(_lies_in(ply, other) for other in original.plies) for ply in solid.plies)


def _lies_in(ply: Ply, other: Ply) -> bool:
    is_level = abs(ply.normal @ other.normal) > _PARALLEL and abs(other.local(ply.origin)[2]) < _SAME
    if not is_level or abs(ply.thickness - other.thickness) > 0.1:
        return False
    outline = shapely.transform(ply.face.outline, lambda corners: other.local(ply.point(corners))[:, :2])
    holes = [(other.local(ply.point(hole.centre))[:2], hole) for hole in ply.face.holes]
    return other.face.outline.buffer(_SAME).covers(outline) and all(
        any(
            np.abs(centre - theirs.centre).max() < _SAME
            and hole.diameter > theirs.diameter - _SAME
            and (theirs.is_round or not hole.is_round)
            for centre, hole in holes
        )
        for theirs in other.face.holes
    )
