"""Collects the steelwork's solids, and the bolts, nuts and welds that measuring sets aside."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..geometry import Array
from ..ifc.entities import words
from ..ifc.products import Product
from ..ifc.representations import Shape
from ..parts.members import Bar
from ..parts.solids import Form, Posed
from ..parts.steelwork import Steelwork, bodies_among, steel_among
from .figures import distinct_rows, figures_of
from .scenery import TURN, Integers, Kind, Outline, Scenery, on_grid, spans

# In mm. A product that spreads wider is shown solid by solid, as it may be a whole frame.
_WIDEST_PART = 1500.0
_LONGEST_BOLT = 400.0
_LARGEST = 1e7
# What rounding a solid's turn may move its farthest corner by.
_SWING = 0.04


class _Solids(NamedTuple):
    owners: Integers
    kinds: Integers
    form_numbers: Integers
    axes: Array
    origins: Array


def gather_scenery(
    steel: Steelwork,
    bars: Sequence[Bar],
    products: Sequence[Product],
    solids: Mapping[Shape, list[Posed]],
    without_welds: Mapping[Shape, list[Posed]],
    unit: float,
) -> Scenery:
    """`products` and `solids` are all that were meshed; `steel` was placed from `without_welds`."""
    measured = set(steel.products)
    owners = [*steel.products, *(product for product in products if product not in measured)]
    groups: dict[tuple[Shape, str, bool, bool], list[int]] = defaultdict(list)
    for index, product in enumerate(owners):
        if product.shape and solids.get(product.shape):
            groups[product.shape, product.claim, product.is_bulk, product in measured].append(index)
    numbers = {form: number for number, form in enumerate(steel.forms)}
    rest: list[Posed] = []
    rest_kinds: list[Kind] = []
    ranges: list[tuple[int, int, int]] = []
    for (shape, claim, is_bulk, is_measured), indices in groups.items():
        start, no_welds = len(rest), without_welds[shape] if is_measured else []
        for solid, kind in _set_aside(solids[shape], no_welds, claim, is_bulk):
            rest.append(solid)
            rest_kinds.append(kind)
        ranges += [(index, start, len(rest)) for index in indices]
    indices, starts, stops = np.array(ranges, int).reshape(-1, 3).T
    rows, which = spans(starts, stops)
    rows = np.column_stack([indices[rows], np.array(rest_kinds, int)[which], which])
    placed = _placed(rest, rows, owners, numbers, unit)
    kinds = np.where(steel.is_odd_bolt, Kind.BOLT, Kind.STEEL)
    bodies = _Solids(steel.owners, kinds, steel.form_numbers, steel.axes, steel.origins)
    every = _Solids._make(map(np.concatenate, zip(bodies, placed, strict=True)))
    outlines = {x.product.step_id: _outline(steel.solid(x.solid)) for x in bars if x.solid is not None}
    return _scenery(every, list(numbers), owners, outlines)


def _set_aside(
    every: list[Posed], without_welds: list[Posed], claim: str, is_bulk: bool
) -> Iterator[tuple[Posed, Kind]]:
    steel = steel_among(without_welds, is_bulk)
    no_welds, thin, bodies = set(without_welds), set(steel), set(bodies_among(steel, claim))
    for solid in every:
        if solid in bodies:
            continue
        if claim == "weld" or solid not in no_welds:
            yield solid, Kind.WELD
        elif solid not in thin:
            yield solid, Kind.BULK
        else:
            yield solid, Kind.BOLT if claim == "bolt" or solid.form.length < _LONGEST_BOLT else Kind.STEEL


def _placed(
    solids: list[Posed], rows: Integers, products: list[Product], numbers: dict[Form, int], unit: float
) -> _Solids:
    """Each row is a product, a kind and one of `solids`."""
    owners, kinds, which = rows.T
    nowhere = np.eye(4)
    placements = np.array([nowhere if x.placement is None else x.placement for x in products])
    placements = placements.reshape(-1, 4, 4)[owners]
    turns = placements[:, :3, :3]
    forms = np.array([numbers.setdefault(solid.form, len(numbers)) for solid in solids], int)
    axes = np.array([solid.axes for solid in solids]).reshape(-1, 3, 3)[which] @ turns
    origins = np.array([solid.origin for solid in solids]).reshape(-1, 1, 3)[which] @ turns
    return _Solids(owners, kinds, forms[which], axes, origins[:, 0] + placements[:, 3, :3] * unit)


def _scenery(
    solids: _Solids, forms: list[Form], products: list[Product], outlines: Mapping[int, Outline]
) -> Scenery:
    boxes = np.array([(form.centre, form.size / 2) for form in forms]).reshape(-1, 2, 3)
    radii = np.linalg.norm(np.abs(boxes).sum(axis=1), axis=1)
    # A faulty solid may hold NaN, which fails this test too.
    is_sound = (radii < _LARGEST)[solids.form_numbers] & np.isfinite(solids.origins).all(axis=1)
    order = np.lexsort((solids.kinds, solids.owners))
    owners, kinds, form_numbers, axes, origins = _Solids._make(x[order[is_sound[order]]] for x in solids)
    used, figure_numbers = np.unique(form_numbers, return_inverse=True)

    # Small solids get coarse turns, so that the noise of a mesh does not give every nut its own.
    steps = np.maximum(2 ** np.floor(np.log2(_SWING / radii[form_numbers].clip(10))), TURN)[:, None, None]
    turns = np.concatenate([[np.eye(3)], np.rint(axes / steps) * steps]) / TURN
    firsts, turn_numbers = distinct_rows(turns.astype(np.int64).reshape(-1, 9))

    centres = origins + np.einsum("ni,nij->nj", boxes[form_numbers, 0], axes)
    halves = boxes[form_numbers, 1]
    starts, low, high = _parts(
        owners * len(Kind) + kinds, centres, np.einsum("ni,nij->nj", halves, abs(axes))
    )
    first, is_alone = starts[:-1], np.diff(starts) == 1
    owned = [products[owner] for owner in owners[first].tolist()]
    return Scenery(
        *figures_of([forms[number] for number in used.tolist()]),
        turns=turns[firsts].astype(np.int32),
        figure_numbers=figure_numbers.astype(np.int32),
        turn_numbers=turn_numbers[1:].astype(np.int32),
        origins=on_grid(origins),
        starts=starts,
        step_ids=np.array([product.step_id for product in owned], np.int64),
        kinds=kinds[first].astype(np.int8),
        labels=tuple(words(x.entity, 2) or words(x.entity, 7) or x.entity.is_a() for x in owned),
        centres=np.where(is_alone[:, None], centres[first], (low + high) / 2),
        halves=np.where(is_alone[:, None], halves[first], (high - low) / 2).astype(np.float32),
        box_turns=np.where(is_alone, turn_numbers[1:][first], 0).astype(np.int32),
        outlines=outlines,
    )


def _parts(groups: Integers, centres: Array, halves: Array) -> tuple[Integers, Array, Array]:
    """Where each part's solids start, then their count; and the least and greatest coordinates of each."""

    def bounded(is_first: np.ndarray) -> tuple[Integers, Array, Array]:
        starts = np.flatnonzero(is_first)
        low, high = (
            np.minimum.reduceat(centres - halves, starts),
            np.maximum.reduceat(centres + halves, starts),
        )
        return np.append(starts, len(groups)), low, high

    is_first = np.diff(groups, prepend=-1) != 0
    starts, low, high = bounded(is_first)
    return bounded(is_first | np.repeat((high - low).max(axis=1) > _WIDEST_PART, np.diff(starts)))


def _outline(solid: Posed) -> Outline:
    size = solid.form.size
    deep = 2 if solid.form.section or size[2] >= size[1] else 1
    x, y, z = solid.axes[deep].tolist()
    return Outline(float(size[3 - deep]), (x, y, z))
