"""The bar, the node and the case of each row."""

import re

import numpy as np

from .....engine.core.errors import InputError
from .....engine.core.text import Text
from ...table import Flags
from ...tables.columns import Body, as_cells
from ...words import keyword, quoted, tidy
from .words import BAR, CASE, END, NODE, POINT

_SUMMARY = re.compile(f"max|min|макс|мин|{BAR}|{NODE}|{POINT}|{CASE}|mode|modo")
# As in "origin (15)" and "end (16)".
_POINT_AT_NODE = re.compile(r"([^\W\d_]+) ?\( ?(\d+) ?\)")

_ONLY_GLOBAL_EXTREMES = Text(
    "{place}: the table holds only global extremes. Export the tab Values instead.",
    "{place}: a tabela só traz os extremos globais. Exporte a aba Valores (Values).",
)
_MADE_A_DATE = Text(
    ". Excel may have made it a date: import the column as text",
    ". O Excel pode tê-lo convertido em data: importe a coluna como texto",
)
_WRONG_FORM = Text(
    "{cell} is not of the form 87/169/101 (C){hint}", "{cell} não tem a forma 87/169/101 (C){hint}"
)
_NO_END_ROW = Text(
    "this bar has no row at its origin or its end. Export the forces at the nodes (Bar/Node/Case)",
    "esta barra não tem linha na origem nem na extremidade. Exporte os esforços nos nós (Barra/Nó/Caso)",
)


def without_summary(body: Body) -> Body:
    """The global extremes repeat values of the table, in rows headed MAX, MIN, Bar, Node and Case."""
    if "bar_node_case" in body.cells:
        first = body.cells["bar_node_case"]
        suspects = np.array([type(cell) is not str or "/" not in cell for cell in first])
    else:
        first, suspects = body.cells["member"], ~body.labels("case").each(bool)
    summary, shear = np.zeros(len(body), bool), body.header.heading("V").text
    for row in np.flatnonzero(suspects).tolist():
        word = keyword(tidy(first[row]))
        summary[row] = bool(_SUMMARY.fullmatch(word)) if word else tidy(body.cells["V"][row]) == shear
    if summary.all():
        raise InputError(_ONLY_GLOBAL_EXTREMES.format(place=body.blocks[0].place))
    return body.take(~summary)


def split_first_column(body: Body) -> Body:
    cells = body.cells["bar_node_case"]
    # A point may be named "+/- MY x=0,33".
    parts = [cell.replace("+/-", "±").split("/", 2) if type(cell) is str else () for cell in cells]
    for row, split in enumerate(parts):
        if len(split) != 3:
            cell = cells[row]
            hint = "" if type(cell) is str else _MADE_A_DATE
            raise body.fault(row, "bar_node_case", _WRONG_FORM.format(cell=quoted(cell), hint=hint))
    member, node, case = (as_cells(column) for column in zip(*parts, strict=True))
    return body.having(member=member, node=node, case=case)


def at_nodes(body: Body) -> Body:
    """Of a table of points along the bars, the rows at their ends. Bare numbers stay, as the role `point`."""
    heading = body.header.heading("node" if "node" in body.header.columns else "bar_node_case")
    if not re.search(POINT, heading.key):
        return body
    points = body.labels("node")
    named = {name: parts for name in points.names if (parts := _POINT_AT_NODE.fullmatch(name))}
    if not named and not any("=" in name for name in points.names):
        return body.having(point=body.cells["node"])
    at_node, members = points.each(named.__contains__), body.labels("member").codes
    body.refuse(
        np.bincount(members, at_node)[members] == 0,
        "node",
        _NO_END_ROW,
    )
    last = points.each(lambda name: name in named and bool(re.fullmatch(END, keyword(named[name][1]))))
    nodes = points.renamed(lambda name: named[name][2] if name in named else name)
    return start_first(body.having(node=nodes.cells()).take(at_node), last[at_node])


def start_first(body: Body, at_end: Flags) -> Body:
    """The node listed first is taken as the start, and a sorted table may list the other one first."""
    return body.take(np.lexsort((at_end, body.labels("member").codes)))
