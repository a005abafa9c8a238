"""End forces that the beams hold in their own IFC properties."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....engine.core.errors import InputError
from ....engine.core.text import Text, joined
from ...survey import Member
from .. import signs
from ..cases.selection import matching
from ..files.numbers import NotANumberError, ambiguity, spell
from ..settings import ForceSettings, PropertyForces
from ..table import BOTH, END, END_NAMES, LARGEST_FORCE, START, Floats, ForceTable, Rows, TableMember
from ..units import force_unit, moment_unit
from ..words import listed, tidy
from .links import Link, Links

_FROM_PROPERTIES = Text(
    "The forces are from the beam's IFC properties, taken as design forces: {convention}.",
    "Os esforços vêm das propriedades IFC da viga, tomados como de cálculo: {convention}.",
)
_UNIT = Text("numbers are read in {unit}", "os números são lidos em {unit}")
_NO_AXIAL = Text("no axial force is named, so N = 0", "nenhuma força axial foi indicada, logo N = 0")
_HALF_FILLED = Text(
    'Case "{case}" was not checked on {names}: only one of "{N}" and "{V}" has a value.',
    'O caso "{case}" não foi verificado em {names}: só uma das propriedades "{N}" e "{V}" tem valor.',
)
_SCALED_DOWN = Text(
    'The values of "{V}" were read in {unit}. If it is an IfcForceMeasure, which is already converted to kN, '
    "the forces are far too small: remove `unit` from forces.properties.",
    'Os valores de "{V}" foram lidos em {unit}. Se for um IfcForceMeasure, já convertido em kN, os esforços '
    "estão pequenos demais: remova `unit` de forces.properties.",
)
_NOWHERE = Text(
    'No beam has a value for the property "{V}" (forces.properties).',
    'Nenhuma viga tem valor na propriedade "{V}" (forces.properties).',
)
_UNREALISTIC = Text(
    "the value is not a finite force of realistic size",
    "o valor não é um esforço finito de grandeza realista",
)
_BAD_PROPERTY = Text(
    'Beam {beam} ({id}), property "{name}": {problem}.',
    'Viga {beam} ({id}), propriedade "{name}": {problem}.',
)


def table_from_properties(
    beams: Sequence[Member], settings: ForceSettings
) -> tuple[ForceTable | None, Links]:
    """A table with a member for each beam and entry of the settings, already linked to its beam."""
    links, members, parts = Links(), list[TableMember](), list[Rows]()
    cases = tuple(dict.fromkeys(entry.case for entry in settings.properties))
    has_moments = any(entry.M for entry in settings.properties)
    skipped: dict[int, list[Text]] = {}
    owners: list[tuple[Member, Text]] = []
    for entry in settings.properties:
        forces = [
            (beam, *(_force(beam, name, entry, settings) for name in (entry.N, entry.V))) for beam in beams
        ]
        whole = [(beam, axial, shear) for beam, axial, shear in forces if None not in (axial, shear)]
        half = [beam for beam, axial, shear in forces if entry.N and (axial is None) != (shear is None)]
        for beam in half:
            skipped.setdefault(beam.element.step_id, []).append(_half_filled(entry, [beam]))
        if half or not whole:
            links.warnings.append(_half_filled(entry, half) if half else _NOWHERE.format(V=entry.V))
        if whole and (force_unit(entry.unit) or 1.0) < 1:
            links.warnings.append(_SCALED_DOWN.format(V=entry.V, unit=entry.unit))
        if whole:
            moments = [_force(beam, entry.M or "", entry, settings, is_moment=True) for beam, *_ in whole]
            if entry.M and all(M is None for M in moments):
                links.warnings.append(_NOWHERE.format(V=entry.M))
            values = np.array([(*one[1:], M) for one, M in zip(whole, moments, strict=True)], float)
            parts += _rows(entry, values, len(members), cases.index(entry.case), has_moments)
            known = (entry.signs.axial != "unknown", entry.signs.shear != "unknown")
            source = TableMember(
                "", "", "", *known, moment_known=entry.signs.moment != "unknown" or not entry.M
            )
            members += [replace(source, name=beam.element.global_id) for beam, *_ in whole]
            assumption = _assumption(entry)
            owners += [(beam, assumption) for beam, *_ in whole]
    tying = matching(cases, settings.cases.tying, "tying", links.warnings)
    if not parts:
        return None, links
    for code, (beam, assumption) in enumerate(owners):
        step_id = beam.element.step_id
        for end in ("start", "end"):
            links.add((step_id, end), Link(code, None, (assumption,), tuple(skipped.get(step_id, ()))))
    table = ForceTable(
        path=Path(),
        sha256="",
        layout="IFC properties",
        understood=(),
        members=tuple(members),
        cases=cases,
        exceptional=tuple(
            matching(cases, settings.cases.exceptional, "exceptional", links.warnings).tolist()
        ),
        tying=tuple(tying.tolist()),
        dropped={},
        supports=("",),
        rows=Rows.joined(parts),
        model_ends=True,
        frame=None,
        assumptions=(),
        cautions=(),
        warnings=(),
    )
    return table, links


def _force(
    beam: Member, name: str | None, entry: PropertyForces, settings: ForceSettings, *, is_moment: bool = False
) -> float | None:
    """In kN or kN·m; None if the beam has no value."""
    if name is None:
        return 0.0
    cell = beam.properties.get(name, "")
    if not tidy(cell):
        return None
    try:
        spelling = spell(cell, is_moment=is_moment)
        if spelling.ambiguous and not settings.decimal:
            raise NotANumberError(ambiguity(cell, spelling))
        unit = moment_unit(entry.moment_unit or "") if is_moment else force_unit(entry.unit)
        force = spelling.value(settings.decimal) * (spelling.unit or unit or 1.0)
        if not abs(force) <= LARGEST_FORCE:
            raise NotANumberError(_UNREALISTIC)
    except NotANumberError as error:
        element = beam.element
        raise InputError(
            _BAD_PROPERTY.format(beam=element.name, id=element.global_id, name=name, problem=error.problem)
        ) from None
    return force


def _rows(entry: PropertyForces, forces: np.ndarray, first: int, case: int, has_moments: bool) -> list[Rows]:
    """`forces` has N, V and M for each beam; M is NaN where it is not stated."""
    axial, shear = entry.signs.axial or "tension", entry.signs.shear or "gravity"
    moment = (entry.M and entry.signs.moment) or "hogging"
    ends, count = [END_NAMES.index(entry.end)], len(forces)
    if ends == [BOTH] and any(map(signs.depends_on_end, (axial, shear, moment))):
        ends = [START, END]

    def moments(end: int) -> dict[str, Floats]:
        hogging = signs.convert(np.nan_to_num(forces[:, 2]), np.full(count, end), moment)
        unstated = np.isnan(forces[:, 2]).astype(float)
        return {"moment": np.abs(hogging), "hogging": hogging, "sagging": 0.0 - hogging, "unstated": unstated}

    return [
        Rows(
            member=first + np.arange(count),
            end=np.full(count, end),
            case=np.full(count, case),
            support=np.zeros(count, np.intp),
            N=signs.convert(forces[:, 0], np.full(count, end), axial),
            V=signs.convert(forces[:, 1], np.full(count, end), shear),
            # Reactions written on a model are each beam's own worst.
            bound=np.ones(count, bool),
            others=moments(end) if has_moments else {},
        )
        for end in ends
    ]


def _assumption(entry: PropertyForces) -> Text:
    axial = signs.describe(entry.N, entry.signs.axial or "tension") if entry.N else _NO_AXIAL
    shear = signs.describe(entry.V, entry.signs.shear or "gravity")
    moment = [signs.describe(entry.M, entry.signs.moment or "hogging")] if entry.M else []
    units = f"{entry.unit}, {entry.moment_unit}" if entry.M else entry.unit
    return _FROM_PROPERTIES.format(convention=joined([axial, shear, *moment, _UNIT.format(unit=units)]))


def _half_filled(entry: PropertyForces, beams: Sequence[Member]) -> Text:
    names = listed([beam.element.name or beam.element.global_id for beam in beams])
    return _HALF_FILLED.format(case=entry.case, names=names, N=entry.N, V=entry.V)
