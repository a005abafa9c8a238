"""Which parts come within reach of given points."""

import numpy as np

from ..geometry import Array
from .scenery import TURN, Integers, Scenery, spans

_CELL = 500.0
_MOST_CELLS = 200


def parts_near(scenery: Scenery, points: Array, reaches: Array) -> tuple[Integers, Integers]:
    """Pairs of a point and a part whose box is within that point's reach, in order."""
    from scipy.spatial import KDTree  # slow to load, and a typed joint's report has no use for it

    halves, axes = scenery.halves, scenery.turns[scenery.box_turns] * TURN
    # A long part stands in the tree as a row of cells along its longest side.
    longest, each = halves.argmax(axis=1), np.arange(len(halves))
    length = halves[each, longest]
    counts = np.ceil(2 * length / _CELL).clip(1, _MOST_CELLS).astype(int)
    owners, ranks = spans(np.zeros_like(counts), counts)
    along = ((2 * ranks + 1) / counts[owners] - 1) * length[owners]
    cells = scenery.centres[owners] + along[:, None] * axes[each, longest][owners]
    cell_halves = halves.copy()
    cell_halves[each, longest] /= counts
    radii = np.linalg.norm(cell_halves, axis=1)[owners]
    found = [np.zeros(0, np.int64)]
    # By size, so that one slab or one deep girder does not widen every search.
    groups = [(rows, KDTree(points[rows])) for rows in _by_size(reaches)]
    for own in _by_size(radii):
        tree = KDTree(cells[own], balanced_tree=False)
        for rows, seekers in groups:
            pairs = seekers.sparse_distance_matrix(
                tree, reaches[rows].max() + radii[own].max(), output_type="ndarray"
            )
            at, cell = rows[pairs["i"]], own[pairs["j"]]
            found.append((at * len(halves) + owners[cell])[pairs["v"] <= reaches[at] + radii[cell]])
    at, parts = np.divmod(distinct(np.concatenate(found)), max(len(halves), 1))
    local = np.einsum("nij,nj->ni", axes[parts], points[at] - scenery.centres[parts])
    is_near = np.linalg.norm(np.maximum(np.abs(local) - halves[parts], 0), axis=1) <= reaches[at]
    return at[is_near], parts[is_near]


def distinct(numbers: Integers) -> Integers:
    """In order. Many times faster than `np.unique`, which hashes."""
    ordered = np.sort(numbers)
    return ordered[np.diff(ordered, prepend=-1) != 0]


def _by_size(sizes: Array) -> list[Integers]:
    classes = np.log2(np.maximum(sizes, _CELL) / _CELL).astype(int)
    return [np.flatnonzero(classes == each) for each in distinct(classes)]
