"""Opens a STEP file that is known to be whole, and reads its units."""

import math
from dataclasses import dataclass
from typing import Any

import ifcopenshell
import ifcopenshell.util.unit

from ...engine.core.causes import reader_said
from ...engine.core.errors import InputError
from ...engine.core.text import Text, joined, verbatim
from .accounting import account
from .damage import damaged_record
from .references import Graph, read_graph
from .step_file import StepFile, parser_text

Entity = Any
# What reading an attribute raises when the file holds something other than the schema promises.
MALFORMED = (AttributeError, IndexError, KeyError, RuntimeError, TypeError, ValueError, ArithmeticError)

_UNPARSED = Text(
    "{path}: cannot be parsed{said}. Export the model again",
    "{path}: não pode ser interpretado{said}. Exporte o modelo novamente",
)
_NO_ENTITY = Text(
    "{path}: holds no entity of {schema}. Export the model again",
    "{path}: não contém nenhuma entidade do {schema}. Exporte o modelo novamente",
)


@dataclass(frozen=True, slots=True)
class IfcModel:
    step: StepFile
    graph: Graph
    file: ifcopenshell.file
    warnings: tuple[Text, ...]

    def all(self, name: str) -> list[Entity]:
        """The entities of a class, by STEP id, so that the order of the lines does not matter."""
        return sorted(self.file.by_type(name), key=lambda entity: entity.id())

    def unit(self, kind: str) -> Entity | None:
        try:
            units = self.file.by_type("IfcProject")[0].UnitsInContext.Units
            return next((unit for unit in units if getattr(unit, "UnitType", None) == kind), None)
        except MALFORMED:
            return None

    def damaged(self, entity: Entity, problem: Text) -> InputError:
        position = self.graph.position(entity.id())
        return damaged_record(
            self.step, position, joined([verbatim(f"#{entity.id()} ({entity.is_a().upper()})"), problem], " ")
        )


def open_model(step: StepFile) -> IfcModel:
    graph = read_graph(step)
    # The log is the process's, and reading it empties it.
    ifcopenshell.get_log()
    try:
        file = ifcopenshell.file.from_string(parser_text(step).decode("ascii"))
        warnings = account(step, graph, file, ifcopenshell.get_log())
    except InputError:
        raise
    except (*MALFORMED, ifcopenshell.Error) as error:
        raise InputError(_UNPARSED.format(path=step.path, said=reader_said(error))) from error
    if warnings and not file.entity_names():
        raise InputError(_NO_ENTITY.format(path=step.path, schema=step.schema))
    return IfcModel(step, graph, file, warnings)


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
