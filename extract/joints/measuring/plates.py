"""Finds the plates at a beam's end, and tells a plain rectangle from one that is shaped or stiffened."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ....engine.core.text import Text
from ...geometry import Array, X, Z, crossings, cut
from ...parts.plies import Ply
from ...parts.solids import Posed
from ..cleats import TOUCHING
from ..finding import Finding
from ..spots import contact, on
from ..surroundings import Scene

_ROUNDING = 1.0
# A welded corner may lose this much along the weld.
_WELDED_CLIP = 5.0
# A weld, a washer or a backing bar is narrower than this.
_LEAST_STIFFENER = 35.0

NO_BOLTS = Text(
    "The plate has neither bolts nor holes. If it is bolted, export the model with its bolts.",
    "A chapa não tem parafusos nem furos. Se for parafusada, exporte o modelo com os parafusos.",
)
_SHAPED = Text(
    "The plate is notched or shaped: {long:.0f} × {short:.0f} mm of its rectangle is cut away."
    " The method covers rectangular plates.",
    "A chapa é recortada: faltam {long:.0f} × {short:.0f} mm do seu retângulo. O método cobre chapas retangulares.",
)
_STIFFENED = Text(
    "The plate is stiffened, or held by another plate across it, which the method does not cover.",
    "A chapa é enrijecida ou presa por outra chapa transversal, o que o método não cobre.",
)


@dataclass(frozen=True, slots=True, eq=False)
class Plate:
    index: int
    solid: Posed

    @property
    def ply(self) -> Ply:
        return self.solid.plies[0]


def plates_of(scene: Scene) -> list[Plate]:
    found = (Plate(i, solid) for i, solid in enumerate(scene.solids) if solid.form.kind == "plate")
    return [plate for plate in found if plate.index not in scene.odd_bolts]


def find_end_plate(scene: Scene) -> Plate | None:
    """The foremost plate across the end of the web."""
    _, _, half_depth = scene.half
    faces = []
    for plate in plates_of(scene):
        normal = np.abs(plate.solid.axes[2])
        if normal[0] < 0.5:
            continue
        # A sloping or skewed cut puts the tip of the beam ahead of where its web meets the plate.
        lean = (2 * half_depth * normal[2] + scene.beam.form.size[1] * normal[1]) / normal[0]
        height = np.clip(plate.solid.origin[2], -half_depth / 1.2, half_depth / 1.2)
        distance, at = plate.ply.pierce(Z * height, X)
        face = distance + plate.ply.thickness / 2 / normal[0]
        if -2 * TOUCHING < face < lean + TOUCHING and plate.ply.spans(at, -1.0):
            faces.append((plate.ply.pierce(np.zeros(3), X)[0], plate))
    return max(faces, key=lambda face: face[0])[1] if faces else None


class Blank:
    """A plate's outline, `across` the joint and `up` it."""

    def __init__(self, ply: Ply, across: Array, up: Array) -> None:
        self._ply, self._axes = ply, np.array([across, up])
        self._edges = self.seen(ply.face.edges @ ply.axes[:2] + ply.origin)
        self.outline = shapely.Polygon(self._edges[:, 0])
        self.first, self.bottom, self.last, self.top = self.outline.bounds

    def seen(self, points: Array) -> Array:
        return points @ self._axes.T

    def in_scene(self, seen: Array) -> Array:
        """The points of the plate that are seen at these places."""
        onto = np.linalg.pinv(self.seen(self._ply.axes[:2]))
        return self._ply.point((seen - self.seen(self._ply.origin)) @ onto)

    def extent_at(self, station: float) -> tuple[float, float]:
        """Its bottom and its top."""
        hits = crossings(self._edges, 0, station) or [self.bottom, self.top]
        return hits[0], hits[-1]

    def note_shape(self, bolts: Array, hole: float, finding: Finding, *, is_rooted: bool = False) -> None:
        """A corner may be clipped clear of the lines along which bolts tear out, and of a weld along `first`."""
        box = shapely.box(*self.outline.bounds)
        if box.area - self.outline.area < _ROUNDING:
            return
        missing = box.difference(self.outline)
        # Slivers along the edges are rounding, and must not join one cut to the next.
        pieces = shapely.get_parts(missing.intersection(box.buffer(-_ROUNDING, join_style="mitre")))
        for piece in sorted((piece for piece in pieces if piece.area), key=lambda piece: -piece.area):
            first, low, last, high = piece.buffer(_ROUNDING, join_style="mitre").intersection(missing).bounds
            at_root, at_toe = first < self.first + 0.1, last > self.last - 0.1
            is_corner = at_root != at_toe and (low < self.bottom + 0.1) != (high > self.top - 0.1)
            is_in_line = ((bolts + hole / 2 > (first, low)) & (bolts - hole / 2 < (last, high))).any()
            if not is_corner or is_in_line or (is_rooted and at_root and high - low > _WELDED_CLIP + 0.1):
                short, long = sorted((last - first, high - low))
                spot = on(*finding.plates).around(self.in_scene(np.array([(first, low), (last, high)])))
                finding.refuse(_SHAPED.format(long=long, short=short), spot)
                return


def note_stiffeners(scene: Scene, own: Plate, face: Array, finding: Finding) -> None:
    """Plates that meet it edge on. `face` is the normal of its support's."""
    low, high = own.solid.box
    for other in plates_of(scene):
        (first, last), normal = other.solid.box, other.solid.axes[2]
        is_near = (first < high + TOUCHING).all() and (last > low - TOUCHING).all()
        is_across = max(abs(normal @ own.ply.normal), abs(normal @ face)) < 0.9
        is_large = other.solid.form.size[:2].min() > _LEAST_STIFFENER
        if (
            is_near
            and is_across
            and is_large
            and (meets(own.solid, [other.ply]) or meets(other.solid, [own.ply]))
        ):
            finding.refuse(_STIFFENED, on(other.index).around(contact(other.solid, [own.solid])))
            return


def section_on(solid: Posed, ply: Ply, levels: Sequence[float]) -> Array:
    """The lines where a solid crosses planes at these distances from a ply's middle, in its face coordinates."""
    local = ply.local(solid.triangles)
    return np.concatenate([cut(local, 2, level) for level in levels])


def meets(solid: Posed, plies: Sequence[Ply]) -> bool:
    """Whether a solid touches a face of any of these plies."""
    for ply in plies:
        reach = ply.thickness / 2 + TOUCHING
        if len(segments := section_on(solid, ply, (-reach, 0.013, reach))):
            face = ply.face.outline.buffer(-_ROUNDING, join_style="mitre")
            if shapely.intersects(face, shapely.linestrings(segments)).any():
                return True
    return False
