"""The products that may be steel, each with its place and its shape."""

import math
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Literal

import ifcopenshell

from ...engine.core.text import Text
from ..geometry import Array
from .entities import MALFORMED, Entity, IfcModel
from .labels import Labels
from .material_words import is_bulk, is_steel
from .placements import Placements, relative
from .relations import related
from .representations import Opening, Shape, Shapes

# What the class claims. Only `beam` and `bolt` are trusted at all, and only where the shape leaves a doubt.
Claim = Literal["beam", "column", "bolt", "weld", "part", "anything", "building"]

_CLAIMS: dict[str, Claim | None] = {
    "IfcBeam": "beam",
    "IfcColumn": "column",
    "IfcMechanicalFastener": "bolt",
    "IfcFastener": "weld",
    "IfcMember": "part",
    "IfcPlate": "part",
    "IfcDiscreteAccessory": "part",
    "IfcBuildingElementProxy": "anything",
    "IfcBuildingElementPart": "anything",
    "IfcElementAssembly": "anything",
    "IfcReinforcingElement": None,
    "IfcDistributionElement": None,
    "IfcFurnishingElement": None,
    "IfcFeatureElement": None,
    "IfcDoor": None,
    "IfcWindow": None,
    "IfcElement": "building",
}
_FARTHEST = 1e13
_COMPONENT = "IfcBuildingElementPart"
_ROLLED = ("IfcIShapeProfileDef", "IfcLShapeProfileDef", "IfcUShapeProfileDef")
_SOLID_BARS = ("IfcRectangleProfileDef", "IfcCircleProfileDef")
_LOOSE_OPENINGS = Text(
    "{count} opening(s) belong to no part, so a cope or a hole may be missing. Export the model again.",
    "{count} abertura(s) não pertencem a nenhuma peça: pode faltar um recorte ou um furo. Exporte de novo.",
)
_CUTS_NO_ELEMENT = Text(
    "is said to cut #{host}, which is no element", "consta como recorte de #{host}, que não é um elemento"
)


@dataclass(frozen=True, slots=True, eq=False)
class Product:
    entity: Entity
    step_id: int
    claim: Claim
    # In model units. None where the placement cannot be read.
    placement: Array | None
    # None where there is no body, or none that can be read.
    shape: Shape | None
    # The parts whose bodies make its shape, if it has no body of its own.
    components: tuple[Entity, ...] = ()
    # Said to be of concrete, timber or the like. It counts only where it has the shape of steelwork.
    is_bulk: bool = False


def read_products(model: IfcModel, labels: Labels, unit: float, warnings: list[Text]) -> list[Product]:
    reader = _Reader(model, labels, unit, warnings)
    claims: list[tuple[Entity, Claim]] = [
        (e, claim) for e in model.all("IfcElement") if (claim := _claim(model.step.edition, e.is_a()))
    ]
    components = reader.components(claims)
    taken = {part.id() for parts in components.values() for part in parts}
    products = (
        reader.product(entity, claim, components.get(entity.id(), ()))
        for entity, claim in claims
        if entity.id() not in taken
    )
    return list(filter(None, products))


class _Reader:
    def __init__(self, model: IfcModel, labels: Labels, unit: float, warnings: list[Text]) -> None:
        self._labels, self._placements = labels, Placements()
        self._shapes = Shapes(model, self._placements, unit)
        self._voids = _voids(model, warnings)
        self._wholes = set(labels.wholes.values())

    def components(self, claims: Sequence[tuple[Entity, Claim]]) -> dict[int, tuple[Entity, ...]]:
        """The parts, or the plates, that make up each member or fitting with no body of its own."""
        held: dict[int, list[Entity]] = defaultdict(list)
        for entity, claim in claims:
            wholes = self._labels.assemblies(entity.id())
            whole = next((whole for whole in wholes if not whole.is_a(_COMPONENT)), None)
            if whole is None or whole.is_a("IfcElementAssembly") or claim in ("bolt", "weld"):
                continue
            with suppress(*MALFORMED):
                if self._shapes.body(whole) is None and self._shapes.body(entity) is not None:
                    held[whole.id()].append(entity)
        found = {}
        for entity, claim in claims if held else ():
            if claim == "building" or not (parts := held.get(entity.id())):
                continue
            # An encasement is no part of the steel within it.
            parts = [part for part in parts if not self._is_bulk(part)] or parts
            is_plated = claim in ("beam", "column") and all(part.is_a("IfcPlate") for part in parts)
            found[entity.id()] = tuple(part for part in parts if is_plated or part.is_a(_COMPONENT))
        return found

    def product(self, entity: Entity, claim: Claim, components: tuple[Entity, ...]) -> Product | None:
        step_id = entity.id()
        if claim == "building" and not any(map(is_steel, self._labels.materials.names(step_id))):
            return None
        is_bulk = claim != "bolt" and self._is_bulk(entity, *components)
        if is_bulk:
            profile = self._shapes.profile_class(components[0] if components else entity)
            if profile in _SOLID_BARS and claim in ("beam", "column"):
                return None
            is_bulk = profile not in _ROLLED
        placement = shape = None
        with suppress(*MALFORMED):
            body = self._shapes.body(entity)
            is_missed = claim == "beam" or (
                claim in ("bolt", "part", "column") and step_id not in self._wholes
            )
            if body is None and not components and not is_missed:
                return None
            placement = self._placement(entity)
            if components:
                places = [self._placement(part) for part in components]
                shape = self._shapes.united(
                    [
                        (self._shape(part, self._shapes.body(part), at, claim), relative(at, placement))
                        for part, at in zip(components, places, strict=True)
                    ]
                )
            elif body is not None:
                shape = self._shape(entity, body, placement, claim)
        return Product(entity, step_id, claim, placement, shape, components, is_bulk)

    def _is_bulk(self, *entities: Entity) -> bool:
        names = [name for entity in entities for name in self._labels.materials.names(entity.id())]
        return bool(names) and all(map(is_bulk, names))

    def _placement(self, entity: Entity) -> Array:
        return _finite(self._placements.of(entity[5]))

    def _shape(self, entity: Entity, body: Entity, placement: Array, claim: Claim) -> Shape:
        """An opening of an assembly cuts all its parts, but not the bolts that stand in it."""
        hosts = [entity, *(() if claim in ("bolt", "weld") else self._labels.assemblies(entity.id()))]
        voids = {void.id(): void for host in hosts for void in self._voids.get(host.id(), ())}
        openings = (
            Opening(cut, relative(self._placement(void), placement))
            for void in voids.values()
            # In IFC4's reference view an opening only describes a cut that the body already has.
            if (cut := self._shapes.body(void)) is not None
        )
        return self._shapes.of(body, tuple(openings))


@cache
def _claim(edition: str, name: str) -> Claim | None:
    declaration: Entity = ifcopenshell.schema_by_name(edition).declaration_by_name(name)
    while declaration.name() not in _CLAIMS:
        declaration = declaration.supertype()
    return "anything" if name == "IfcBuiltElement" else _CLAIMS[declaration.name()]


def _finite(matrix: Array) -> Array:
    if not math.hypot(*matrix[3].tolist()) < _FARTHEST:
        raise ValueError("not a place")
    return matrix


def _voids(model: IfcModel, warnings: list[Text]) -> dict[int, list[Entity]]:
    voids: dict[int, list[Entity]] = defaultdict(list)
    loose = {opening.id() for opening in model.file.by_type("IfcOpeningElement")}
    for host, opening in related(model, "IfcRelVoidsElement"):
        if not model.file.by_id(host).is_a("IfcElement"):
            raise model.damaged(opening, _CUTS_NO_ELEMENT.format(host=host))
        voids[host].append(opening)
        loose.discard(opening.id())
    if loose:
        warnings.append(_LOOSE_OPENINGS.format(count=len(loose)))
    return voids
