"""Opens a STEP file that is known to be whole, and reads its units."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import ifcopenshell
import ifcopenshell.util.unit

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from .references import Graph, read_graph
from .step_file import StepFile, escaped

Entity = Any
# What reading an attribute raises when the file holds something other than the schema promises.
MALFORMED = (AttributeError, IndexError, KeyError, RuntimeError, TypeError, ValueError, ArithmeticError)

_SCHEMA_NAME = re.compile(rb"(FILE_SCHEMA\s*\(\s*\(\s*')[^']*", re.IGNORECASE)
_UNKNOWN_CLASSES = Text(
    "The file holds entities that {schema} does not have, and they were not read: {names}.",
    "O arquivo contém entidades que não existem no {schema} e que não foram lidas: {names}.",
)


@dataclass(frozen=True, slots=True)
class IfcModel:
    step: StepFile
    graph: Graph
    file: ifcopenshell.file

    def all(self, name: str) -> list[Entity]:
        """The entities of a class, by STEP id, so that the order of the lines does not matter."""
        return sorted(self.file.by_type(name), key=lambda entity: entity.id())

    def unit(self, kind: str) -> Entity | None:
        try:
            units = self.file.by_type("IfcProject")[0].UnitsInContext.Units
            return next((unit for unit in units if getattr(unit, "UnitType", None) == kind), None)
        except MALFORMED:
            return None

    def warnings(self) -> Iterator[Text]:
        schema = ifcopenshell.schema_by_name(self.step.edition)
        unknown = self.graph.classes - {entity.name().upper() for entity in schema.entities()}
        if unknown:
            yield _UNKNOWN_CLASSES.format(schema=self.step.schema, names=", ".join(sorted(unknown)[:10]))


def open_model(step: StepFile) -> IfcModel:
    graph = read_graph(step)
    text = escaped(step.text)
    if step.schema != step.edition:
        text = _SCHEMA_NAME.sub(rb"\g<1>" + step.edition.encode(), text, count=1)
    try:
        file = ifcopenshell.file.from_string(text.decode("ascii"))
        count = len(file.entity_names())
    except (*MALFORMED, ifcopenshell.Error) as error:
        raise InputError(f"{step.path}: cannot be parsed ({error}). Export the model again") from error
    if not count:
        raise InputError(f"{step.path}: holds no entity of {step.schema}. Export the model again")
    return IfcModel(step, graph, file)


def in_si(unit: Entity | None) -> float | None:
    """Metres, newtons or the like in one of this unit."""
    factor = 1.0
    try:
        while unit and unit.is_a("IfcConversionBasedUnit"):
            factor *= float(unit.ConversionFactor.ValueComponent.wrappedValue)
            unit = unit.ConversionFactor.UnitComponent
        if unit is None:
            return None
        factor *= ifcopenshell.util.unit.get_prefix_multiplier(unit.Prefix)
    except MALFORMED:
        return None
    return factor if 1e-9 < factor < 1e9 and math.isfinite(factor) else None


def words(entity: Entity, attribute: str | int) -> str:
    """A text attribute; empty where it is unset or is no text."""
    try:
        value = entity[attribute] if isinstance(attribute, int) else getattr(entity, attribute)
    except MALFORMED:
        return ""
    return value.strip() if isinstance(value, str) else ""
