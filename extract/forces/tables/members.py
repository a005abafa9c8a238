"""Which member each row belongs to."""

import numpy as np

from ....engine.core.text import Text
from ..table import Indices, TableMember
from ..words import keyword
from .columns import Body, distinct

_NO_MEMBER = Text(
    "the cell is empty. Every row must name its member",
    "a célula está vazia. Toda linha deve indicar a sua barra",
)


def identify_members(body: Body) -> tuple[list[TableMember], Indices]:
    """The table's members, and each row's. An ETABS label is unique only within its storey."""
    names = body.labels("member")
    body.refuse(~names.each(bool), "member", _NO_MEMBER)
    if "storey" not in body.cells and "label" not in body.cells:
        return [TableMember(name) for name in names.names], names.codes
    labels, storeys = body.labels("label"), body.labels("storey")
    unique = body.header.heading("member").key == "uniquename"
    level = storeys.renamed(lambda storey: "" if unique else keyword(storey))
    keys, codes = distinct((names.codes * len(level.names) + level.codes).tolist())
    repeated, members = len(keys) > len(names.names), []
    for row in np.unique(codes, return_index=True)[1].tolist():
        name, label, storey = (column.names[column.codes[row]] for column in (names, labels, storeys))
        members.append(TableMember(f"{storey}/{name}" if repeated else name, label, storey))
    return members, codes
