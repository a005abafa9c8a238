"""For the programs that must know which rows are at an end before the table's numbers are read."""

import numpy as np

from ....engine.core.text import Text
from ..files.numbers import NotANumberError, proven_marks, spell
from ..table import Flags, Floats, group_ids
from .columns import Body, distinct
from .ends import lacks_an_end

_CUT_SHORT = Text(
    "this row is not at an end, and the table lacks an end of its member. Export both ends",
    "esta linha não fica em uma extremidade, e falta na tabela uma "
    "extremidade da sua barra. Exporte as duas extremidades",
)


def positions(body: Body) -> Floats:
    """The stations in the table's own unit, to tell which rows are at an end."""
    cells, codes = distinct(body.cells["station"].tolist())
    spellings = []
    for code, cell in enumerate(cells):
        try:
            spellings.append(spell(cell))
        except NotANumberError as error:
            raise body.fault(int((codes == code).argmax()), "station", error.problem) from None
    marks = proven_marks(spellings)
    if len(marks) == 1:
        return np.array([one.value(min(marks)) for one in spellings])[codes]
    # No member is 6 mm or 6,000 m long.
    likelier = max if body.header.heading("station").unit == "mm" else min
    return np.array([likelier(map(one.value, ".,")) for one in spellings])[codes]


def refuse_cut_short(body: Body, at_start: Flags, at_end: Flags) -> None:
    """In a case that lacks an end of the member, the outermost row along the span would pass for that end."""
    body.refuse(case_lacks_an_end(body, at_start, at_end) & ~(at_start | at_end), "station", _CUT_SHORT)


def case_lacks_an_end(body: Body, at_start: Flags, at_end: Flags) -> Flags:
    return lacks_an_end(group_ids(body.labels("member").codes, body.labels("case").codes), at_start, at_end)
