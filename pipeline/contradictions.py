"""Numbers in a joint file that contradict the section or the grade that it names."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

from ..engine.checking.check import EndResult
from ..engine.core.result import JointResult
from ..engine.core.table import Table, subtables
from ..engine.core.text import Text
from ..engine.steel.grades import find_steel
from ..engine.steel.materials import SteelTable
from ..engine.steel.sections import find_i_shape
from ..engine.steel.thickness import at_thickness, stepped_down

# Catalogues and models round differently: a share, and millimetres.
_ALIKE, _ALIKE_MM, _CLEAR_MM = 0.02, 0.15, 3.0
_NOT_THE_SECTION = Text(
    "{key} = {typed} contradicts {section}, which has {named}. The joint is checked with each, and the worse counts.",
    "{key} = {typed} contradiz o {section}, que tem {named}. A ligação é verificada com ambos, e vale o pior.",
)
_NOT_ITS_DEPTH = Text(
    "The clear distances put the flanges {typed:.0f} mm apart, but those of {section} are {named:.0f} mm apart. "
    "The joint is also checked in the middle of that web, and the worse counts.",
    "As distâncias livres põem as mesas a {typed:.0f} mm uma da outra, mas as do {section} distam {named:.0f} mm. "
    "A ligação também é verificada no meio dessa alma, e vale o pior.",
)
_ABOVE_THE_GRADE = Text(
    "{key} = {typed} MPa is used, though {grade} guarantees only {named} MPa at this thickness.",
    "Adotado {key} = {typed} MPa, embora o {grade} garanta apenas {named} MPa nesta espessura.",
)


@dataclass(slots=True)
class Contradictions:
    # The joint's tables, without the numbers that contradict a section.
    as_named: dict[str, Any]
    warnings: list[Text] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)


def contradictions(tables: dict[str, Any], joint: Table, result: JointResult) -> Contradictions:
    """`joint` is built from `tables`, and `result` is its check."""
    found = Contradictions(deepcopy(tables))
    for place, typed, part in _steel_parts(found.as_named, joint):
        if (step := stepped_down(vars(part))) and step[0] == {"fy": part.fy, "fu": part.fu}:
            found.assumptions.append(step[1])
        found.warnings += _above_grade(place, part)
        for key, named in part.dimensions(typed).items():
            value = typed.get(key)
            if isinstance(value, int | float) and abs(value - named) > max(_ALIKE * named, _ALIKE_MM):
                sizes = {"typed": float(typed.pop(key)), "named": float(named)}
                found.warnings.append(
                    _NOT_THE_SECTION.format(key=f"{place}.{key}", section=typed["section"], **sizes)
                )
    if isinstance(result, EndResult):
        _compare_clear_distances(result, found)
    return found


def _steel_parts(tables: dict[str, Any], joint: Table) -> Iterator[tuple[str, dict[str, Any], SteelTable]]:
    for name in subtables(type(joint)):
        typed, built = tables.get(name), getattr(joint, name)
        for keys, part in (
            zip(typed, built, strict=True) if isinstance(typed, list | tuple) else [(typed, built)]
        ):
            if isinstance(part, SteelTable) and isinstance(keys, dict):
                yield name, keys, part


def _above_grade(place: str, part: SteelTable) -> Iterator[Text]:
    if steel := find_steel(part.grade or ""):
        steel = at_thickness(steel, vars(part))
        for key, typed, named in (("fy", part.fy, steel.fy), ("fu", part.fu, steel.fu)):
            if typed > (1 + _ALIKE) * named:
                strengths = {"typed": float(typed), "named": float(named)}
                yield _ABOVE_THE_GRADE.format(key=f"{place}.{key}", grade=steel.name, **strengths)


def _compare_clear_distances(result: EndResult, found: Contradictions) -> None:
    support = result.detail.family.solids(result.detail.joint).support
    shape, typed = find_i_shape(support.table.section or ""), support.between_flanges
    if shape and typed is not None and abs(typed - (named := shape.depth - 2 * shape.flange)) > _CLEAR_MM:
        found.warnings.append(_NOT_ITS_DEPTH.format(typed=typed, section=shape.name, named=named))
        for key in support.table.clear_keys:
            found.as_named["support"].pop(key, None)
