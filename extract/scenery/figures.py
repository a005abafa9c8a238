"""Turns the forms' loose triangles into indexed meshes."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from ..geometry import Array
from ..ifc.references import stirred
from ..parts.solids import Form
from .scenery import Figure, Integers, on_grid

_BATCH = 200


def figures_of(forms: Sequence[Form]) -> tuple[tuple[Figure, ...], tuple[Integers, ...]]:
    """One for each form, and the bores of their holes."""
    # Forms that differ only in their holes share their triangles.
    distinct = list({id(form.triangles): form.triangles for form in forms}.values())
    indexed = (
        mesh for at in range(0, len(distinct), _BATCH) for mesh in _indexed(distinct[at : at + _BATCH])
    )
    meshes = dict(zip(map(id, distinct), indexed, strict=True))
    bores: dict[bytes, int] = {}
    figures = tuple(Figure(*meshes[id(form.triangles)], _holes(form, bores)) for form in forms)
    return figures, tuple(np.frombuffer(bore, np.int64).reshape(-1, 3) for bore in bores)


def _indexed(meshes: Sequence[Array]) -> Iterator[tuple[Integers, Integers]]:
    """Many at once, as NumPy's cost is mostly per call."""
    triangles, counts = np.concatenate(meshes), [len(mesh) for mesh in meshes]
    owners = np.repeat(np.arange(len(meshes)), counts)
    a, b, c = triangles.transpose(1, 0, 2)
    is_inside_out = (np.bincount(owners, (a * np.cross(b, c)).sum(axis=1)) < 0)[owners]
    triangles[is_inside_out] = triangles[is_inside_out, ::-1]
    corners = np.column_stack([np.repeat(owners, 3), on_grid(triangles).reshape(-1, 3)])
    firsts, faces = distinct_rows(corners)
    starts = np.searchsorted(corners[firsts, 0], np.arange(len(meshes) + 1))
    faces = faces.reshape(-1, 3) - starts[owners, None]
    vertices = corners[firsts, 1:]
    for (start, stop), own in zip(
        pairwise(starts.tolist()), np.split(faces, np.cumsum(counts)), strict=False
    ):
        yield vertices[start:stop].astype(np.int32), own.astype(np.min_scalar_type(stop - start))


def _holes(form: Form, bores: dict[bytes, int]) -> Integers:
    holes = []
    for base, sweep in form.drills:
        middle = base.sum(axis=0) / len(base)
        *bore, place = on_grid(np.concatenate([base - middle, [sweep, middle]])).tolist()
        holes.append([bores.setdefault(np.array(bore, np.int64).tobytes(), len(bores)), *place])
    return np.array(holes, np.int64).reshape(-1, 4)


def distinct_rows(rows: Integers) -> tuple[Integers, Integers]:
    """Where each distinct row first occurs, in that order; and for every row, which of those it is."""
    keys = np.zeros(len(rows), np.uint64)
    for column in rows.T:
        keys = stirred(keys + column.astype(np.uint64))
    _, firsts, which = np.unique(keys, return_index=True, return_inverse=True)
    order = np.argsort(firsts)
    return firsts[order], np.argsort(order)[which]
