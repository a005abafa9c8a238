"""What is peculiar to each program's table, put into the common columns."""

import re

import numpy as np

from ..table import Indices, TableMember
from ..tables.columns import Body, Cells, Labels, as_cells, distinct
from ..tables.ends import names_ends
from ..tables.layouts import SAF
from ..words import keyword, quoted

_ROBOT_DESIGN = re.compile(r".*\(C\).*|(ULS|ELU|ACC|ALS|ELA|SPEC|FIRE)\b.*", re.IGNORECASE)
_ROBOT_SERVICE = re.compile(r"(SLS|ELS)\b.*", re.IGNORECASE)
_ROBOT_MODE = re.compile(r"\d+/ ?\d+")
_ROBOT_BOUND = re.compile(r"([A-Za-z:]+) ?([+-])")


def normalise(body: Body) -> Body:
    if "bar_node_case" in body.cells:
        body = _split_robot(body)
    if body.layout.name == "Robot":
        return _robot_cases(body)
    if body.layout.name.startswith("STAAD"):
        return body.having(member=_filled_down(body, "member"), case=_filled_down(body, "case"))
    if body.layout.name == SAF.name:
        return _saf_names(body)
    if "place" in body.cells and "end" not in body.cells and names_ends(body.labels("place").names):
        return body.having(end=body.cells["place"])
    return body


def _texts(labels: Labels) -> Cells:
    return as_cells(labels.names)[labels.codes]


def _filled_down(body: Body, role: str) -> Cells:
    """STAAD leaves a cell blank where it repeats the one above."""
    labels = body.labels(role)
    source = np.where(labels.each(bool), np.arange(len(body)), 0)
    return _texts(labels)[np.maximum.accumulate(source)]


def _split_robot(body: Body) -> Body:
    parts = [cell.split("/", 2) if type(cell) is str else () for cell in body.cells["bar_node_case"]]
    for row, split in enumerate(parts):
        if len(split) != 3:
            cell = body.cells["bar_node_case"][row]
            hint = "" if type(cell) is str else ". Excel may have made it a date: import the column as text"
            raise body.fault(row, "bar_node_case", f"{quoted(cell)} is not of the form 87/169/101 (C){hint}")
    member, node, case = (as_cells(column) for column in zip(*parts, strict=True))
    return body.having(member=member, node=node, case=case)


def _robot_cases(body: Body) -> Body:
    """The mark (C) shows a combination; ULS+ and ULS- are the two sides of an envelope."""

    def kind(name: str) -> str:
        if _ROBOT_SERVICE.fullmatch(name):
            return "service"
        if _ROBOT_DESIGN.fullmatch(name):
            return "combination"
        if _ROBOT_MODE.fullmatch(name):
            return "mode"
        return "load case" if name[:1].isdigit() else ""

    cases = body.labels("case")
    bounds = {name: parts for name in cases.names if (parts := _ROBOT_BOUND.fullmatch(name))}
    steps = cases.renamed(lambda name: {"+": "max", "-": "min"}[name[-1]] if name in bounds else "")
    stems = cases.renamed(lambda name: bounds[name][1] if name in bounds else name)
    return body.having(case=_texts(stems), case_type=_texts(cases.renamed(kind)), step=_texts(steps))


def _saf_names(body: Body) -> Body:
    """A row names a member or a rib, and a load case or a combination."""
    member, combination, result_for = (body.labels(role) for role in ("member", "combination", "case_type"))
    combined = combination.each(bool) & result_for.each(lambda text: keyword(text) != "loadcase")
    return body.having(
        member=np.where(member.each(bool), _texts(member), _texts(body.labels("rib"))),
        case=np.where(combined, _texts(combination), _texts(body.labels("case"))),
        case_type=as_cells(("load case", "combination"))[combined.astype(np.intp)],
    )


def identify_members(body: Body) -> tuple[list[TableMember], Indices]:
    """The table's members, and each row's. An ETABS label is unique only within its storey."""
    names = body.labels("member")
    body.refuse(~names.each(bool), "member", "the cell is empty. Every row must name its member")
    if "storey" not in body.cells and "label" not in body.cells:
        return [TableMember(name) for name in names.names], names.codes
    labels, storeys = body.labels("label"), body.labels("storey")
    header = body.blocks[0].header
    unique = header.headings[header.columns["member"][0]].key == "uniquename"
    level = storeys.renamed(lambda storey: "" if unique else keyword(storey))
    keys, codes = distinct((names.codes * len(level.names) + level.codes).tolist())
    repeated, members = len(keys) > len(names.names), []
    for row in np.unique(codes, return_index=True)[1].tolist():
        name, label, storey = (column.names[column.codes[row]] for column in (names, labels, storeys))
        members.append(TableMember(f"{storey}/{name}" if repeated else name, label, storey))
    return members, codes
