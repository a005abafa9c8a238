"""Every solid and every bolt shank of the model, in world millimetres, as arrays."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from ..geometry import Array
from ..ifc.entities import MALFORMED, words
from ..ifc.labels import Labels
from ..ifc.products import Product
from ..ifc.references import Indices
from ..ifc.representations import Shape
from .rods import could_be_drawn_as
from .solids import Form, Posed

_SIZES = {
    "diameter": re.compile(r"bolt(size|diameter)|nominaldiameter"),
    "hole": re.compile(r"(bolt)?holediameter"),
    "slot_x": re.compile(r"slottedholex"),
    "slot_y": re.compile(r"slottedholey"),
    "slot": re.compile(r"slotlength"),
}
_NAMED_SIZE = re.compile(r"(?<![A-Za-z\d])M ?(\d\d)(?![\d.,])")
# Concrete and timber are thicker than this, in mm, unless they are steel under a wrong name.
_THICKEST_STEEL = 40.0
_LARGEST_FITTING = 1200.0


@dataclass(frozen=True, slots=True)
class Shanks:
    centres: Array
    directions: Array
    # Per shank: half its length, its diameter, and the diameter, hole and slot's travel that the model states,
    # or 0. Last, the cosine between that slot and the vertical, or -1 if it is not known.
    sizes: Array

    def __len__(self) -> int:
        return len(self.centres)


@dataclass(frozen=True, slots=True)
class Steelwork:
    products: Sequence[Product]
    forms: list[Form]
    # Per solid: its product, its form and its pose.
    owners: Indices
    form_numbers: Indices
    axes: Array
    origins: Array
    # Small solids of a mechanical fastener that are no shank: a bolt of an odd shape, or its slot.
    is_odd_bolt: NDArray[np.bool_]
    shanks: Shanks
    shank_owners: Indices
    unmeshed: list[Product]
    # By a product's STEP id, those that draw one of its solids or bolts again. Their materials count for it.
    copies: Mapping[int, Sequence[Product]] = field(default_factory=dict)
    # The products of which a solid was left out as a copy.
    repeated: Sequence[Product] = ()

    def solid(self, index: int) -> Posed:
        return Posed(self.forms[self.form_numbers[index]], self.axes[index], self.origins[index])

    def keeping(self, solids: NDArray[np.bool_]) -> "Steelwork":
        return replace(
            self,
            owners=self.owners[solids],
            form_numbers=self.form_numbers[solids],
            axes=self.axes[solids],
            origins=self.origins[solids],
            is_odd_bolt=self.is_odd_bolt[solids],
        )


def place_steelwork(
    products: Sequence[Product], solids: Mapping[Shape, list[Posed]], labels: Labels, unit: float
) -> Steelwork:
    groups: dict[tuple[Shape, str, bool], list[int]] = defaultdict(list)
    unmeshed = []
    for index, product in enumerate(products):
        if product.shape and solids.get(product.shape):
            groups[product.shape, product.claim, product.is_bulk].append(index)
        elif not product.is_bulk:
            unmeshed.append(product)
    numbers: dict[Form, int] = {}
    bodies = [(np.zeros(0, int), np.zeros((0, 3, 3)), np.zeros((0, 3)), np.zeros((0, 2), int))]
    rods = [(np.zeros(0, int), np.zeros((0, 3, 3)), np.zeros((0, 3)), np.zeros((0, 3)))]
    for (shape, claim, is_bulk), indices in groups.items():
        placements = np.array([products[index].placement for index in indices])
        own = steel_among(solids[shape], is_bulk)
        shanks = [solid for solid in own if solid.form.kind == "rod"]
        if shanks:
            has_nuts = any(solid.form.kind == "hardware" for solid in own)
            rods.append(
                _placed(shanks, [_shank(rod.form, has_nuts) for rod in shanks], indices, placements, unit)
            )
        if rest := bodies_among(own, claim):
            facts = [(numbers.setdefault(s.form, len(numbers)), _is_odd_bolt(s.form, claim)) for s in rest]
            bodies.append(_placed(rest, facts, indices, placements, unit))
    owners, axes, origins, facts = _in_order(bodies)
    shank_owners, shank_axes, centres, sizes = _in_order(rods)
    bolts, which = np.unique(shank_owners, return_inverse=True)
    stated = np.array([_stated(products[index], labels, unit) for index in bolts]).reshape(-1, 6)[which]
    drawn, named = sizes[:, 1], stated[:, 5]
    # A name such as "M16" that fits the shank, or else a head, tells a bolt from a hole.
    told = np.where(could_be_drawn_as(named, drawn), named, drawn * sizes[:, 2])
    stated[:, 0] = np.where(stated[:, 0] > 0, stated[:, 0], told)
    placements = [products[index].placement for index in bolts]
    firsts = np.array(placements).reshape(-1, 4, 4)[which, 0, :3]
    slots = _slots(stated[:, 2:5], np.maximum(stated[:, 1], drawn), firsts, shank_axes[:, 0])
    shanks = Shanks(centres, shank_axes[:, 0], np.hstack([sizes[:, :2], stated[:, :2], slots]))
    is_odd_bolt = facts[:, 1] > 0
    return Steelwork(
        products,
        list(numbers),
        owners,
        facts[:, 0],
        axes,
        origins,
        is_odd_bolt,
        shanks,
        shank_owners,
        unmeshed,
    )


def steel_among(solids: list[Posed], is_bulk: bool) -> list[Posed]:
    return [solid for solid in solids if not is_bulk or _is_thin(solid.form)]


def bodies_among(solids: list[Posed], claim: str) -> list[Posed]:
    has_shanks = any(solid.form.kind == "rod" for solid in solids)
    return [solid for solid in solids if _is_body(solid.form, claim, has_shanks)]


def _slots(stated: Array, holes: Array, firsts: Array, shanks: Array) -> Array:
    """The last two sizes of each shank. Tekla states a travel along x or y of the bolt's placement."""
    along_x, along_y, length = stated.T
    travels = np.maximum(np.maximum(along_x, along_y), np.where(length > holes, length - holes, length))
    is_known = ((along_x > 0) != (along_y > 0)) & (np.abs((firsts * shanks).sum(axis=1)) < 0.1)
    rises = np.abs(np.where(along_x > 0, firsts[:, 2], np.cross(shanks, firsts)[:, 2]))
    return np.column_stack([travels, np.where(is_known, rises.round(3), -1.0)])


def _is_thin(form: Form) -> bool:
    if form.kind == "plate":
        return form.size[2] < _THICKEST_STEEL and form.size.max() < _LARGEST_FITTING
    return form.kind not in ("block", "other") and form.mean_thickness < _THICKEST_STEEL


def _is_body(form: Form, claim: str, has_shanks: bool) -> bool:
    """Heads, nuts, washers and welds say nothing that the shanks do not."""
    if form.kind in ("i", "channel", "angle"):
        return form.size.max() > 40 or claim != "weld"
    if form.kind == "hardware":
        return claim == "bolt" and not has_shanks
    is_trim = has_shanks and claim != "bolt" and form.size.max() < 100
    return not (claim == "weld" or form.kind == "rod" or is_trim)


def _is_odd_bolt(form: Form, claim: str) -> bool:
    return claim == "bolt" and not form.legs and not form.section


def _shank(form: Form, has_nuts: bool) -> tuple[float, float, bool]:
    """Half its length, its diameter, and whether it has a head or a nut."""
    longest = max(cylinder.stop - cylinder.start for cylinder in form.cylinders)
    diameter = next(c.diameter for c in form.cylinders if c.stop - c.start > 0.3 * longest)
    return form.length / 2, diameter, has_nuts or form.cylinders[-1].diameter > 1.3 * diameter


def _placed(
    solids: list[Posed],
    facts: Sequence[tuple[float, ...]],
    owners: list[int],
    placements: Array,
    unit: float,
) -> tuple[Indices, Array, Array, Array]:
    turns, shifts = placements[:, :3, :3], placements[:, None, 3, :3] * unit
    axes = np.array([solid.axes for solid in solids])[None] @ turns[:, None]
    # A rod's origin moves to the middle of its length.
    middles = [s.origin + (s.form.centre[0] * s.axes[0] if s.form.kind == "rod" else 0) for s in solids]
    origins = np.array(middles) @ turns + shifts
    repeated = np.tile(facts, (len(owners), 1))
    return np.repeat(owners, len(solids)), axes.reshape(-1, 3, 3), origins.reshape(-1, 3), repeated


def _in_order(groups: Sequence[tuple[NDArray, ...]]) -> list[NDArray]:
    columns = [np.concatenate(column) for column in zip(*groups, strict=True)]
    order = np.argsort(columns[0], kind="stable")
    return [column[order] for column in columns]


def _stated(product: Product, labels: Labels, unit: float) -> list[float]:
    """The sizes of `_SIZES` that a bolt states, and a diameter that its name may give."""
    sizes = dict.fromkeys(_SIZES, 0.0)
    for held in labels.properties.of(product.step_id):
        for name, pattern in _SIZES.items():
            if pattern.fullmatch(held.key) and isinstance(value := held.value, int | float):
                sizes[name] = max(sizes[name], value)
    if product.claim == "bolt":
        with suppress(*MALFORMED):
            sizes["diameter"] = float(product.entity[8] or sizes["diameter"])
    named = None if sizes["diameter"] else _NAMED_SIZE.search(words(product.entity, 2))
    return [
        *(size * unit if 0 < size < 1e6 else 0.0 for size in sizes.values()),
        float(named[1] if named else 0),
    ]
