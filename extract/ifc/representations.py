"""Breaks representations down into what must be meshed, so that each distinct thing is meshed once."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...engine.core.errors import InputError
from ...engine.core.text import Text, grouped
from ..geometry import Array
from .drills import Drill, as_drill
from .entities import MALFORMED, Entity, IfcModel, words
from .mesh_jobs import Job, Prism, Void
from .placements import IDENTITY, Placements, is_rigid, operator, relative

MOST_MAPPINGS = 32
MOST_ITEMS = 50_000
_MOST_ENTITIES = 1e8
_BODIES = ("body", "facetation", "body-fallback", "mesh", "")
_NOT_SOLID = ("curve", "point", "boundingbox", "annotation", "geometriccurveset", "geometricset")
_NOT_SOLID_ITEMS = ("IfcCurve", "IfcPoint", "IfcGeometricSet", "IfcBoundingBox", "IfcTextLiteral")

_TOO_DEEP = Text(
    "mapped items nested over the limit of {most} deep",
    "itens mapeados aninhados além do limite de {most} níveis",
)
_TOO_MANY_ENTITIES = Text(
    "more than the limit of {most} nested entities", "mais que o limite de {most} entidades aninhadas"
)
_TOO_MANY_ITEMS = Text("more than the limit of {most} items", "mais que o limite de {most} itens")
_TOO_MUCH = Text("{path}: shape #{id} has {what}", "{path}: a forma #{id} tem {what}")


class Opening(NamedTuple):
    body: Entity
    # In its host's coordinates.
    placement: Array


class Piece(NamedTuple):
    job: Job
    placement: Array
    # In the shape's coordinates.
    drills: tuple[Drill, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Shape:
    """Products that look the same share one. In model units."""

    pieces: tuple[Piece, ...]
    # The directions in which its items were extruded.
    sweeps: tuple[Array, ...]
    profile: str


def _body_in(definition: Entity) -> Entity | None:
    ranked = [
        (_BODIES.index(name), index, representation)
        for index, representation in enumerate(definition[2])
        if (name := words(representation, 1).lower()) in _BODIES
        and not words(representation, 2).lower().startswith(_NOT_SOLID)
    ]
    return min(ranked)[2] if ranked else None


def extrusion_of(item: Entity) -> Entity | None:
    """The extrusion that an item was cut from."""
    while item.is_a("IfcBooleanResult") or item.is_a("IfcCsgSolid"):
        item = item[1] if item.is_a("IfcBooleanResult") else item[0]
    return item if item.is_a("IfcExtrudedAreaSolid") else None


def _profile_name(item: Entity) -> str:
    with suppress(*MALFORMED):
        profile = extrusion_of(item)[0]  # type: ignore[index]
        return words(profile, 1) or words(profile.ParentProfile, 1)
    return ""


class Shapes:
    def __init__(self, model: IfcModel, placements: Placements, unit: float) -> None:
        self._model, self._placements, self._unit = model, placements, unit
        self._shapes: dict[object, Shape] = {}
        self._bodies: dict[int, Entity | None] = {}
        self._counts: dict[int, int] = {}
        self._jobs: dict[object, Job] = {}
        self._drills: dict[int, Drill | None] = {}

    def body(self, product: Entity) -> Entity | None:
        """Its body, or one that is just like it."""
        definition = product[6]
        if definition is None:
            return None
        key = self._digest(definition)
        if key not in self._bodies:
            self._bodies[key] = _body_in(definition)
        return self._bodies[key]

    def profile_class(self, product: Entity) -> str:
        """Of the profile that its first item is extruded from, if any."""
        with suppress(*MALFORMED, StopIteration):
            item, _ = next(self.items(self.body(product)))
            return extrusion_of(item)[0].is_a()  # type: ignore[index]
        return ""

    def united(self, parts: Sequence[tuple[Shape, Array]]) -> Shape:
        """One shape of several, each with its placement in the new one's coordinates."""
        key = tuple((shape, (at.round(7) + 0.0).tobytes()) for shape, at in parts)
        if key not in self._shapes:
            pieces = (
                Piece(piece.job, piece.placement @ at, tuple(drill.moved(at) for drill in piece.drills))
                for shape, at in parts
                for piece in shape.pieces
            )
            sweeps = (sweep @ at[:3, :3] for shape, at in parts for sweep in shape.sweeps)
            self._shapes[key] = Shape(tuple(pieces), tuple(sweeps), parts[0][0].profile)
        return self._shapes[key]

    def of(self, body: Entity, openings: Sequence[Opening]) -> Shape:
        key = (self._digest(body), self._likeness(openings))
        if key not in self._shapes:
            self._shapes[key] = self._read(body, openings)
        return self._shapes[key]

    def items(self, body: Entity, matrix: Array = IDENTITY, depth: int = 0) -> Iterator[tuple[Entity, Array]]:
        """The items of a representation, with mapped items opened."""
        if depth > MOST_MAPPINGS:
            raise self._too_much(body, _TOO_DEEP.format(most=MOST_MAPPINGS))
        for item in body[3]:
            if item.is_a() == "IfcMappedItem":
                placed = self._placements.axes(item[0][0]) @ operator(item[1]) @ matrix
                yield from self.items(item[0][1], placed, depth + 1)
            else:
                yield item, matrix

    def _read(self, body: Entity, openings: Sequence[Opening]) -> Shape:
        solids, cuts, drills = self._solids(body), [], []
        for opening in openings:
            found = [(self._drill(item), at @ opening.placement) for item, at in self._solids(opening.body)]
            if all(drill for drill, _ in found):
                drills += [drill.moved(at) for drill, at in found if drill]
            else:
                cuts.append(opening)
        if cuts and not all(is_rigid(at) and self._takes(item, at, cuts) for item, at in solids):
            pieces = [Piece(Job(_ids(body), (), _voids(cuts)), IDENTITY, tuple(drills))]
        else:
            pieces = [self._piece(item, at, cuts, drills) for item, at in solids]
        return Shape(
            tuple(pieces), tuple(self._sweeps(solids[:3])), _profile_name(solids[0][0]) if solids else ""
        )

    def _takes(self, item: Entity, at: Array, cuts: list[Opening]) -> bool:
        """Whether the openings can be placed in the item's own axes, which a placement cannot mirror."""
        return np.linalg.det(at) > 0 or self._prisms(item, cuts) is not None

    def _prisms(self, host: Entity, cuts: list[Opening]) -> list[Prism] | None:
        """Openings as plain differences. The mesher widens and joins openings as if they were windows."""
        solids = [(item, at @ cut.placement) for cut in cuts for item, at in self._solids(cut.body)]
        are_prisms = all(item.is_a() == "IfcExtrudedAreaSolid" and is_rigid(at) for item, at in solids)
        if not are_prisms or extrusion_of(host) is None:
            return None
        return [_prism(item, self._placements.axes(item[1]) @ at) for item, at in solids]

    def _piece(self, item: Entity, at: Array, cuts: list[Opening], drills: list[Drill]) -> Piece:
        cutters, drills = [], list(drills)
        while item.is_a("IfcCsgSolid") or (item.is_a("IfcBooleanResult") and item[0] == "DIFFERENCE"):
            if item.is_a("IfcCsgSolid"):
                item = item[0]
                continue
            if drill := self._drill(item[2]):
                drills.append(drill.moved(at))
            else:
                cutters.insert(0, item[2])
            item = item[1]
        cuts = [Opening(cut.body, relative(cut.placement, at)) for cut in cuts]
        key = (self._digest(item), *map(self._digest, cutters), self._likeness(cuts))
        if key not in self._jobs:
            prisms = self._prisms(item, cuts)
            operands = (*(cutter.id() for cutter in cutters), *(prisms or ()))
            self._jobs[key] = Job((item.id(),), operands, _voids(cuts) if prisms is None else ())
        return Piece(self._jobs[key], at, tuple(drills))

    def _drill(self, item: Entity) -> Drill | None:
        key = self._digest(item)
        if key not in self._drills:
            self._drills[key] = as_drill(item, self._placements, self._unit)
        return self._drills[key]

    def _likeness(self, openings: Sequence[Opening]) -> object:
        return frozenset((self._digest(o.body), (o.placement.round(7) + 0.0).tobytes()) for o in openings)

    def _solids(self, body: Entity) -> list[tuple[Entity, Array]]:
        graph = self._model.graph
        if graph.weights[graph.position(body.id())] > _MOST_ENTITIES:
            raise self._too_much(body, _TOO_MANY_ENTITIES.format(most=grouped(int(_MOST_ENTITIES))))
        if self._count(body) > MOST_ITEMS:
            raise self._too_much(body, _TOO_MANY_ITEMS.format(most=grouped(MOST_ITEMS)))
        solids = []
        for item, matrix in self.items(body):
            if not np.abs(matrix).max() < 1e13:
                raise ValueError("not a place")
            if not any(item.is_a(name) for name in _NOT_SOLID_ITEMS):
                solids.append((item, matrix))
        return solids

    def _count(self, body: Entity, depth: int = 0) -> int:
        """Of `items`, without opening any mapped item twice. `items` refuses what lies too deep."""
        key = body.id()
        if key not in self._counts:
            self._counts[key] = sum(
                self._count(item[0][1], depth + 1)
                if depth <= MOST_MAPPINGS and item.is_a() == "IfcMappedItem"
                else 1
                for item in body[3]
            )
        return self._counts[key]

    def _sweeps(self, solids: list[tuple[Entity, Array]]) -> Iterator[Array]:
        for item, matrix in solids:
            if (extrusion := extrusion_of(item)) is not None:
                yield np.array(extrusion[2][0]) @ (self._placements.axes(extrusion[1]) @ matrix)[:3, :3]

    def _digest(self, entity: Entity) -> int:
        graph = self._model.graph
        return int(graph.digests[graph.position(entity.id())])

    def _too_much(self, body: Entity, what: Text) -> InputError:
        return InputError(_TOO_MUCH.format(path=self._model.step.path, id=body.id(), what=what))


def _prism(extrusion: Entity, placement: Array) -> Prism:
    (x, y, z), depth = map(float, extrusion[2][0]), float(extrusion[3])
    if np.linalg.det(placement) < 0:
        # Mirrored axes turn right-handed when the prism is swept back from its top.
        placement = placement.copy()
        placement[3, :3] += np.array([x, y, z]) @ placement[:3, :3] * depth / math.hypot(x, y, z)
        placement[2] *= -1
        x, y = -x, -y
    return Prism(extrusion[0].id(), placement, (x, y, z), depth)


def _voids(openings: Sequence[Opening]) -> tuple[Void, ...]:
    return tuple(Void(_ids(opening.body), opening.placement) for opening in openings)


def _ids(body: Entity) -> tuple[int, ...]:
    return tuple(item.id() for item in body[3])
