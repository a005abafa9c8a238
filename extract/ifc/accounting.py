"""Holds what the parser read against what the file holds. The parser drops what it cannot read, and goes on."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

import ifcopenshell
import numpy as np

from ...engine.core.causes import reader_said
from ...engine.core.text import Text
from .damage import bare_syntax, damaged_at, damaged_record, record_bounds
from .references import Graph
from .step_file import EDITIONS, StepFile, parser_text

# The classes on which a result can depend, less the kinds of element that are never steelwork.
_READ = re.compile(
    r"Ifc(Element(Type)?|(Geometric|Topological)RepresentationItem|MappedItem|ProfileDef|ObjectPlacement"
    r"|ShapeRepresentation|ProductDefinitionShape|RepresentationMap|Project|UnitAssignment|NamedUnit"
    r"|MeasureWithUnit|Material(?!Definition)\w*|Property(Set|SingleValue|EnumeratedValue)"
    r"|Rel(Aggregates|VoidsElement|AssociatesMaterial|DefinesBy(Type|Properties)))"
)
_NEVER_STEEL = re.compile(r"Ifc((Distribution|Furnishing|Reinforcing|Electrical)Element|Door|Window)(Type)?")
# Up to its Tag; those that follow are optional.
_ELEMENT_ATTRIBUTES = 8
_COUNT = re.compile(r"Expected \d+ attribute values, found (\d+) for instance #(\d+)")
_LOST_VALUE = re.compile(r"(?m)^\[error\](?: \[[^]]*\])* (.*?)(?: at offset (\d+)(.*))?$")
_MIXED_LIST = re.compile(rb"[(,](?:#\d+,[-+.\d'(]|[-+\d.][-+\d.E]*,[#'(]|'\w*',[-+\d#(])")
_UNKNOWN_CLASSES = Text(
    "The file holds entities that {schema} does not have, and they were not read: {names}.",
    "O arquivo contém entidades que não existem no {schema} e que não foram lidas: {names}.",
)
_BAD_HEADER = Text(
    "the header that begins here cannot be parsed", "o cabeçalho que começa aqui não pode ser interpretado"
)
_UNPARSED = Text("#{id} ({name}) cannot be parsed", "#{id} ({name}) não pode ser interpretado")
_UNKNOWN_CLASS = Text(
    "#{id} is an {name}, which {schema} does not have, and it may be part of the steel",
    "#{id} é um {name}, que não existe no {schema}, e pode fazer parte da estrutura de aço",
)
_MEND_NAME = Text(
    "Mend its name, or export the model in another schema",
    "Corrija o nome ou exporte o modelo em outro esquema",
)
_WRONG_COUNT = Text(
    "#{id} ({name}) has {count} attributes, not {expected}",
    "#{id} ({name}) tem {count} atributos, e não {expected}",
)
_BAD_VALUE = Text(
    "a value of #{id} ({name}) cannot be read{said}", "um valor de #{id} ({name}) não pode ser lido{said}"
)


def account(step: StepFile, graph: Graph, file: ifcopenshell.file, log: str) -> tuple[Text, ...]:
    """Raises InputError if a record or a value that may matter was lost, and warns of any other."""
    unknown = set()
    for position in _unread(graph, file):
        step_id, name = graph.head(position)
        if _declaration(step.edition, name) is not None:
            if not file.entity_names() and not any(_complaints(step, graph, log)):
                raise damaged_at(step, max(step.text.find(b"FILE_"), 0), _BAD_HEADER)
            raise damaged_record(step, position, _UNPARSED.format(id=step_id, name=name))
        if _matters(name) if _declarations(name) else _is_linked(graph, position):
            problem = _UNKNOWN_CLASS.format(id=step_id, name=name, schema=step.schema)
            raise damaged_record(step, position, problem, _MEND_NAME)
        unknown.add(name)
    _require_attributes(step, graph, log)
    _require_values(step, graph, log)
    names = ", ".join(sorted(unknown)[:10])
    return (_UNKNOWN_CLASSES.format(schema=step.schema, names=names),) if unknown else ()


def _unread(graph: Graph, file: ifcopenshell.file) -> list[int]:
    """In the file's order."""
    read = file.entity_names()
    if len(read) == len(graph.ordered_ids):
        return []
    return np.sort(graph.by_id[~np.isin(graph.ordered_ids, read)]).tolist()


def _require_attributes(step: StepFile, graph: Graph, log: str) -> None:
    """One too few or too many shifts the others. Exporters often write another edition's, which does not."""
    for count, step_id in _COUNT.findall(log):
        position = graph.position(int(step_id))
        _, name = graph.head(position)
        expected = _declaration(step.edition, name).attribute_count()
        is_usual = int(count) in (entity.attribute_count() for entity in _declarations(name))
        is_whole_element = "IfcElement" in _lineage(name) and _ELEMENT_ATTRIBUTES <= int(count) < expected
        if _matters(name) and not (is_usual or is_whole_element):
            raise damaged_record(
                step, position, _WRONG_COUNT.format(id=step_id, name=name, count=count, expected=expected)
            )


def _require_values(step: StepFile, graph: Graph, log: str) -> None:
    for position, complaint in _complaints(step, graph, log):
        step_id, name = graph.head(position)
        lineage = _lineage(name)
        # A PredefinedType of another edition changes no size, and a property keeps a value of an unknown type.
        is_harmless = "IfcProperty" in lineage or ("IfcRoot" in lineage and "is not valid for" in complaint)
        if _matters(name) and not is_harmless:
            raise damaged_record(
                step, position, _BAD_VALUE.format(id=step_id, name=name, said=reader_said(complaint))
            )


def _complaints(step: StepFile, graph: Graph, log: str) -> Iterator[tuple[int, str]]:
    """The parser's errors, each with the position of its record."""
    errors = _LOST_VALUE.findall(log)
    bounds = record_bounds(bare_syntax(parser_text(step))) if errors else np.zeros(0)
    for complaint, offset, rest in errors:
        position = int(bounds.searchsorted(int(offset or 0), side="right")) - 1
        if 0 <= position < len(graph.ordered_ids):
            yield position, complaint + rest
    # Of a list whose values are of two kinds the parser keeps one kind, and does not say where.
    if "aggregate" in log:
        for found in re.finditer(rb"(?<=[(,])\([^()]*\)", graph.text):
            if _MIXED_LIST.search(found[0]):
                yield int(graph.offsets.searchsorted(found.start(), side="right")) - 1, "a list is mixed"


def _is_linked(graph: Graph, position: int) -> bool:
    """Of a class that no edition has, nothing is known but what it is tied to."""
    return graph.first_child[position + 1] > graph.first_child[position] or position in graph.children


@cache
def _matters(name: str) -> bool:
    lineage = _lineage(name)
    return any(map(_READ.fullmatch, lineage)) and not any(map(_NEVER_STEEL.fullmatch, lineage))


@cache
def _lineage(name: str) -> list[str]:
    names = []
    for declaration in _declarations(name):
        while declaration is not None:
            names.append(declaration.name())
            declaration = declaration.supertype()
    return names


def _declarations(name: str) -> list[Any]:
    return [found for edition in EDITIONS if (found := _declaration(edition, name)) is not None]


@cache
def _declaration(edition: str, name: str) -> Any:
    try:
        return ifcopenshell.schema_by_name(edition).declaration_by_name(name).as_entity()
    except RuntimeError:
        return None
