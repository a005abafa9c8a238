"""The products that may be steel, each with its place and its shape."""

import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Literal

import ifcopenshell

from ...engine.core.text import Text
from ..geometry import Array
from .entities import MALFORMED, Entity, IfcModel
from .labels import Labels, is_other_material, is_steel
from .placements import Placements, relative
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
_LOOSE_OPENINGS = Text(
    "{count} opening(s) belong to no part, so a cope or a hole may be missing. Export the model again.",
    "{count} abertura(s) não pertencem a nenhuma peça: pode faltar um recorte ou um furo. Exporte de novo.",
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


def read_products(model: IfcModel, labels: Labels, unit: float, warnings: list[Text]) -> list[Product]:
    placements = Placements()
    shapes = Shapes(model, placements, unit)
    voids = _voids(model, warnings)
    wholes = set(labels.wholes.values())
    skips = cache(is_other_material)
    products = []
    for entity in model.all("IfcElement"):
        step_id, claim = entity.id(), _claim(model.step.edition, entity.is_a())
        material = labels.associated_material(step_id)
        if claim is None or (claim == "building" and not is_steel(material)):
            continue
        if skips(material) and not (claim in ("beam", "column", "part") and shapes.is_rolled(entity)):
            continue
        placement = shape = None
        with suppress(*MALFORMED):
            body = shapes.body(entity)
            if (
                body is None
                and claim != "beam"
                and (step_id in wholes or claim not in ("bolt", "part", "column"))
            ):
                continue
            placement = _finite(placements.of(entity[5]))
            if body is not None:
                shape = shapes.of(
                    body, tuple(_openings(voids.get(step_id, []), placement, placements, shapes))
                )
        products.append(Product(entity, step_id, claim, placement, shape))
    return products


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
    for relation in model.all("IfcRelVoidsElement"):
        with suppress(*MALFORMED):
            voids[relation[4].id()].append(relation[5])
            loose.discard(relation[5].id())
    if loose:
        warnings.append(_LOOSE_OPENINGS.format(count=len(loose)))
    return voids


def _openings(voids: list[Entity], host: Array, placements: Placements, shapes: Shapes) -> Iterator[Opening]:
    for void in voids:
        # In IFC4's reference view an opening only describes a cut that the body already has.
        if (body := shapes.body(void)) is not None:
            yield Opening(body, relative(_finite(placements.of(void[5])), host))
