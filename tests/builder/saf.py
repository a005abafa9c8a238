"""Writes forces in the Structural Analysis Format, sharing nothing with the model but its geometry."""

import math
import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from openpyxl import Workbook

from .description import Member, Model
from .space import Vector, along, rounded
from .tables import Force, span_forces

_SHIFT: Vector = (12500.0, -4000.0, 1200.0)
_MATERIAL = "A572 Gr50"
_MODEL = {
    "Discipline": "Load-bearing structure",
    "Source application": "cleatcheck sample builder",
    "Global coordinate system": "Z vertical",
    "LCS of cross-section": "ZYX",
    "System of units": "Metric",
    "SAF Version": "2.1.0",
}
_XYZ = "Coordinate X [m],Coordinate Y [m],Coordinate Z [m]"
_HEADINGS = {
    "StructuralMaterial": "Name,Type,Quality",
    "StructuralCrossSection": "Name,Material,Cross-section Type,Profile",
    "StructuralPointConnection": f"Name,{_XYZ}",
    "StructuralCurveMember": "Name,Cross section,Type,Nodes,Segments,Begin node,End node,Length [m],"
    f"Geometrical shape,LCS,LCS Rotation [deg],{_XYZ},System line,Behaviour in analysis",
    "StructuralLoadCombination": "Name,Description,Category",
    "ResultInternalForce1D": "Result on,Member,Member rib,Result for,Load case,Load combination,"
    "Section at [m],Index,N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]",
}


class _Bar(NamedTuple):
    """An analysis member: the stretch of a beam or column between two nodes."""

    member: Member
    nodes: tuple[Vector, Vector]


def write_saf(path: Path, model: Model, forces: Sequence[Force], shift: Vector = _SHIFT) -> None:
    """For level floors. Members are shuffled, split where they carry others, and some are reversed."""
    levels = dict(model.storeys)
    bars = list(_bars(model, levels))
    random.Random(0).shuffle(bars)
    points = sorted({point for bar in bars for point in bar.nodes})
    nodes = {point: f"N{number}" for number, point in enumerate(points, start=1)}
    named = {f"M{number}": bar for number, bar in enumerate(bars, start=1)}
    sections = sorted({member.section.name for member in model.members})
    cases = list(dict.fromkeys(force.case for force in forces))
    rows = {
        "StructuralMaterial": [(_MATERIAL, "Steel", _MATERIAL)],
        "StructuralCrossSection": [(name, _MATERIAL, "Manufactured", name) for name in sections],
        "StructuralPointConnection": [
            (name, *(c / 1000 for c in along(p, shift))) for p, name in nodes.items()
        ],
        "StructuralCurveMember": [_member_row(name, bar, nodes) for name, bar in named.items()],
        "StructuralLoadCombination": [(case, None, "ULS (Ultimate Limit State)") for case in cases],
        "ResultInternalForce1D": _results(model, named, forces, cases),
    }
    book = Workbook(write_only=True)
    for title, pairs in (("Project", {"Name": model.name}), ("Model", {"Name": model.name} | _MODEL)):
        sheet = book.create_sheet(title)
        for pair in pairs.items():
            sheet.append(pair)
    for title, heading in _HEADINGS.items():
        sheet = book.create_sheet(title)
        for row in (heading.split(","), *rows[title]):
            sheet.append(row)
    book.save(path)


def _node(member: Member, end: str, levels: dict[str, float]) -> Vector:
    x, y, z = getattr(member, end)
    return rounded((x, y, levels[member.storey] if member.role == "beam" else z), 3)


def _bars(model: Model, levels: dict[str, float]) -> Iterator[_Bar]:
    members = {member.name: member for member in model.members}
    carried: dict[str, set[Vector]] = defaultdict(set)
    for connection in model.connections:
        carried[connection.support].add(_node(members[connection.beam], connection.end, levels))
    for number, member in enumerate(model.members):
        start, end = _node(member, "start", levels), _node(member, "end", levels)
        # The stub of a column above its last beam is not in an analysis model.
        ends = {start} if member.role == "column" and carried[member.name] else {start, end}
        backwards = member.role == "beam" and number % 3 == 0
        chain = sorted(
            carried[member.name] | ends, key=lambda point: math.dist(start, point), reverse=backwards
        )
        yield from (_Bar(member, pair) for pair in pairwise(chain))


def _member_row(name: str, bar: _Bar, nodes: dict[Vector, str]) -> tuple:
    (first, last), role = (nodes[point] for point in bar.nodes), bar.member.role
    line = (f"{first};{last}", "Line", first, last, math.dist(*bar.nodes) / 1000, "Line")
    local_z = (1, 0, 0) if role == "column" else (0, 0, 1)
    return (
        name,
        bar.member.section.name,
        role.title(),
        *line,
        "Z by vector",
        0,
        *local_z,
        "Centre",
        "Standard",
    )


def _results(
    model: Model, bars: dict[str, _Bar], forces: Sequence[Force], cases: list[str]
) -> Iterator[tuple]:
    by_case = {(force.member, force.case): force for force in forces}
    members, levels = {member.name: member for member in model.members}, dict(model.storeys)
    for name, (member, (first, last)) in bars.items():
        length = math.dist(first, last) / 1000
        start, span = _node(member, "start", levels), math.dist(member.start, member.end)
        near, far = math.dist(start, first) / span, math.dist(start, last) / span
        if far < near:
            near, far = 1 - near, 1 - far
        carried = [members[c.beam] for c in model.connections if c.support == member.name]
        for case in cases:
            force = by_case.get((member.name, case))
            if force is None:
                above = [by_case[beam.name, case].V for beam in carried if levels[beam.storey] >= last[2]]
                force = Force(member.name, case, -round(sum(above), 4), 0.0)
            for index, share in enumerate((0.0, 0.5, 1.0), start=1):
                shear, moment = span_forces(force.V, span / 1000, near + (far - near) * share)
                values = (share * length, index, force.N, 0, shear, 0, moment, 0)
                yield ("On beam", name, None, "Load combination", None, case, *values)
