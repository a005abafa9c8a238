"""A beam's end as the detectors see it: its flanges, the members near it, and the small parts between them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry import Array, X
from ...parts.plies import Ply
from ...parts.solids import Posed
from ..cleats import TOUCHING
from ..fastening import fastenings
from ..finding import Finding
from ..probes import cast, touches
from ..surroundings import Scene

# A groove weld's root is open by up to 3/8 in. The usual clearance of a pinned end starts at 10 mm.
ROOT_GAP = 9.75
LONGEST_FITTING = 1200.0
SQUARE = 0.9
_LARGEST_GUSSET = 2500.0
_LONGEST_COPE = 400.0
_AHEAD = 250.0
# Rays start this far inside the beam, so as to find what touches it or cuts a little into it.
_INSIDE = 20.0
_WALL = 5.0
# Where a flange is probed, in its width and in its thickness from outside. None lies on an edge of a mesh.
_ACROSS = np.array([0.151, 0.331, 0.503, 0.669, 0.849])
_THROUGH = np.array([0.15, 0.5, 0.85])


class Hit(NamedTuple):
    distance: float
    solid: int
    normal: Array


@dataclass(frozen=True, slots=True, eq=False)
class Flange:
    """Or the top or bottom of a beam that has none."""

    # 1 at the top, -1 at the bottom.
    side: int
    # The heights of its faces.
    outer: float
    inner: float
    left: float
    right: float
    # Points on its end, by thickness and by width. Their x is infinite where it is cut away.
    tips: Array

    @property
    def tip(self) -> float:
        return float(np.median(self.tips[:, :, 0].min(axis=0)))

    @property
    def across(self) -> Array:
        return self.tips[0, :, 1]

    @property
    def edge(self) -> Array:
        """The corners of its end."""
        return np.array([(self.tip, y, z) for y in (self.left, self.right) for z in (self.outer, self.inner)])


class Vicinity:
    """Solids go by their index in the scene."""

    def __init__(self, scene: Scene, finding: Finding) -> None:
        self.scene, self.finding, self.solids = scene, finding, scene.solids
        self._touching: dict[tuple[int, int | None, float], bool] = {}
        own = np.array(scene.beam.box)
        steel = [
            (index, solid)
            for index, solid in enumerate(scene.solids)
            if index not in scene.odd_bolts and np.abs(solid.box - own).max() > TOUCHING
        ]
        self.members = [i for i, solid in steel if _is_member(solid, i == finding.support)]
        # Neither members nor the fittings of the joint itself.
        self.parts = [index for index, _ in steel if index not in (*self.members, *finding.fittings)]

    @cached_property
    def flanges(self) -> tuple[Flange, Flange]:
        """The top one first."""
        return self._flange(1), self._flange(-1)

    def _flange(self, side: int) -> Flange:
        beam, outer = self.scene.beam, side * float(self.scene.half[2])
        left, right, thickness = float(beam.box[0][1]), float(beam.box[1][1]), _WALL
        if section := beam.form.section:
            number = int(side * beam.axes[2, 2] > 0)
            thickness = section.flanges[number]
            if beam.form.kind == "i":
                left, right = -section.widths[number] / 2, section.widths[number] / 2
        tips = np.full((len(_THROUGH), len(_ACROSS), 3), -1.0)
        tips[:, :, 1], tips[:, :, 2] = (
            left + _ACROSS * (right - left),
            outer - side * thickness * _THROUGH[:, None],
        )
        reach = min(_LONGEST_COPE + self.scene.half[2], 1.5 * self.scene.half[0])
        tips[:, :, 0] += cast(beam, tips.reshape(-1, 3), X, reach)[0].reshape(tips.shape[:2])
        return Flange(side, outer, outer - side * thickness, left, right, tips)

    @cached_property
    def facing(self) -> tuple[Hit | None, Hit | None]:
        """What each flange's end faces over most of its width, if that is near. The distance is the gap."""
        return self._facing(self.flanges[0]), self._facing(self.flanges[1])

    def _facing(self, flange: Flange) -> Hit | None:
        is_there = np.isfinite(flange.tips[:, :, 0])
        among = (*self.members, *self.parts, *self.finding.fittings)
        hits = self.hits(flange.tips[is_there] + _INSIDE * X, -X, 2 * _INSIDE, among)
        nearest: dict[int, Hit] = {}
        for place, hit in zip(np.nonzero(is_there)[1].tolist(), hits, strict=True):
            if hit and (place not in nearest or hit.distance < nearest[place].distance):
                nearest[place] = hit
        ranked = sorted(nearest.values(), key=lambda hit: hit.distance)[len(_ACROSS) // 2 :]
        return ranked[0]._replace(distance=ranked[0].distance - _INSIDE) if ranked else None

    @cached_property
    def ahead(self) -> list[Hit]:
        """The members that the web points at, nearest first."""
        starts = np.array([(_INSIDE, 0.013, share * self.scene.half[2]) for share in (0.013, 0.5, -0.5)])
        hits = filter(None, self.hits(starts, -X, _INSIDE + _AHEAD, self.members))
        return sorted((h._replace(distance=h.distance - _INSIDE) for h in hits), key=lambda hit: hit.distance)

    def hits(self, starts: Array, direction: Array, reach: float, among: Iterable[int]) -> list[Hit | None]:
        """The first that each ray meets."""
        found: list[Hit | None] = [None] * len(starts)
        nearest = np.full(len(starts), np.inf)
        for index in self._near(starts, starts + reach * direction, among) if len(starts) else ():
            distances, normals = cast(self.solids[index], starts, direction, reach)
            for ray in np.flatnonzero(distances < nearest).tolist():
                found[ray], nearest[ray] = Hit(float(distances[ray]), index, normals[ray]), distances[ray]
        return found

    def _near(self, starts: Array, stops: Array, among: Iterable[int]) -> list[int]:
        low, high = np.minimum(starts, stops).min(axis=0), np.maximum(starts, stops).max(axis=0)
        is_near = ((self._boxes[:, 0] <= high) & (self._boxes[:, 1] >= low)).all(axis=1).tolist()
        return [index for index in among if is_near[index]]

    @cached_property
    def _boxes(self) -> Array:
        return np.array([solid.box for solid in self.solids]).reshape(-1, 2, 3)

    def touches(self, part: int, other: int | None, margin: float = TOUCHING) -> bool:
        """None stands for the beam."""
        if (key := (part, other, margin)) not in self._touching:
            solid = self.scene.beam if other is None else self.solids[other]
            own = self.solids[part]
            # The plies of a bent plate leave out its bend, and an edge that is not cut square.
            is_bent = own.form.kind == "angle" and bool(solid.plies)
            self._touching[key] = touches(own, solid, margin) or (is_bent and touches(solid, own, margin))
        return self._touching[key]

    def touched(self, part: int, among: Iterable[int], margin: float = TOUCHING) -> list[int]:
        low, high = self.solids[part].box
        near = self._near(low[None] - margin, high[None] + margin, among)
        return [other for other in near if other != part and self.touches(part, other, margin)]

    def plates(self, among: Iterable[int], axis: int) -> Iterator[tuple[int, Ply]]:
        """Those whose faces look along an axis of the scene."""
        for index in among:
            solid = self.solids[index]
            if solid.form.kind == "plate" and abs(solid.axes[2, axis]) > SQUARE:
                yield index, solid.plies[0]

    def fastenings(self, ply: Ply) -> list[Array]:
        return fastenings(self.scene, ply)

    def is_plumb(self, index: int) -> bool:
        return bool(abs(axis_of(self.solids[index]) @ self.scene.up) > 0.98)


def axis_of(solid: Posed) -> Array:
    is_prism = solid.form.kind not in ("plate", "block", "other")
    return solid.axes[0 if is_prism else solid.form.size.argmax()]


def ends_of(solid: Posed) -> Array:
    """The two ends of a member's axis."""
    axis, centre = axis_of(solid), solid.form.centre @ solid.axes + solid.origin
    half = axis * (solid.form.size @ np.abs(solid.axes @ axis)) / 2
    return np.array([centre - half, centre + half])


def _is_member(solid: Posed, is_support: bool) -> bool:
    form = solid.form
    is_long = form.size.max() > (_LARGEST_GUSSET if form.kind == "plate" else LONGEST_FITTING)
    return form.section is not None or form.kind == "tube" or is_long or (is_support and form.kind != "plate")
