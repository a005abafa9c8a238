"""One force table, with what stands around its rows cut away."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..files.cells import Book, Row
from ..questions import Question
from ..table import Indices
from ..units import is_unit
from ..words import at_row, keyword, listed, quoted, tidy
from .layout import Header

_TOTAL = re.compile("(grand|sub)?(total|totals|totais)(geral)?|sum|soma")

_REPEATED = Text(
    "{place}: the heading {heading} repeats. The first such column was read.",
    "{place}: o título {heading} se repete. Foi lida a primeira dessas colunas.",
)
_NOT_DATA = Text(
    "{place}: rows that hold a note or a total were skipped: {rows}.",
    "{place}: linhas com nota ou total foram ignoradas: {rows}.",
)
_NOT_FILLED = Text(
    "{place}: rows with neither N nor V filled in give no forces: {rows}.",
    "{place}: linhas sem N nem V preenchidos não fornecem esforços: {rows}.",
)
_MORE_THAN_ONE_COLUMN = Question(
    "{place}: more than one column could be {role}: {names}. Rename all but "
    "one, or set `{role}` under [forces.columns] in the settings.",
    "{place}: mais de uma coluna pode ser {role}: {names}. Deixe só uma com esse "
    "título ou defina `{role}` em [forces.columns], nas configurações.",
    topic="columns",
)
_TOO_MANY_CELLS = Text(
    "{file}, row {number}: it has {cells} cells, but there are {width} headings. A decimal "
    "comma or a separator inside a cell needs quotation marks around that cell.",
    "{file}, linha {number}: há {cells} células, mas {width} títulos. Uma célula "
    "com vírgula decimal ou com o separador precisa vir entre aspas.",
)


@dataclass(frozen=True, slots=True)
class Block:
    """One table. Its rows are at least as wide as its header."""

    place: Text
    sheet: str
    header: Header
    header_number: int
    unit_row: Row | None
    # Titles and notes, which may name the unit.
    prose: str
    rows: list[Row]
    numbers: Indices
    # Columns that were read in another way than by their role.
    spoken_for: frozenset[int] = frozenset()

    def unit_of(self, column: int) -> str:
        below = tidy(self.unit_row[column]).strip("()[]{}- ") if self.unit_row else ""
        return below or self.header.headings[column].unit

    def unit_in_role(self, role: str) -> str:
        return self.unit_of(self.header.columns[role][0]) if role in self.header.columns else ""


class Found(NamedTuple):
    """A header stands at `rows[position]`, or ends there. `numbers` are those of the rows in the file."""

    sheet: str
    header: Header
    rows: list[Row]
    position: int
    numbers: Sequence[int]


def cut_block(book: Book, found: Found, warnings: list[Text]) -> Block:
    sheet, header, rows, index, numbers = found
    place, width = book.place(sheet), len(header.headings)
    if not header.layout.is_wide:
        _check_repeats(header, at_row(place, numbers[index]), warnings)
    body, below = rows[index + 1 :], numbers[index + 1 :]
    if book.separator:
        _check_widths(body, header, book, below)
    if min(map(len, body), default=width) < width:
        body = [row + [""] * (width - len(row)) if len(row) < width else row for row in body]
    read = slice(None if header.layout.is_wide else 1)
    forces = [column for role in "NV" for column in header.columns.get(role, ())[read]]
    prose = [tidy(cell) for row in rows[:index] for cell in row]
    unit_row, skipped, notes, unfilled = None, set[int](), list[str](), list[str]()
    # Only a row whose shear does not end in a digit can be anything but data.
    shears, titles = map(itemgetter(forces[-1]), body), rows[index]
    title = titles[forces[-1]]
    for i in [
        i for i, cell in enumerate(shears) if type(cell) is str and (cell == title or not cell[-1:].isdigit())
    ]:
        texts = [tidy(cell) for cell in body[i]]
        filled = [text for text in texts if text.strip("-=:`~ ")]
        # The headings repeat where a table was printed in pages or pasted together.
        if not filled or body[i] == unit_row or body[i][:width] == titles:
            pass
        elif unit_row is None and len(skipped) == i and _is_unit_row(texts, header, forces):
            unit_row = body[i]
        elif len(filled) == 1 and _is_note(filled[0]):
            prose += filled
            notes.append(str(below[i]))
        elif "support" in header.columns and not any(texts[column] for column in forces):
            unfilled.append(str(below[i]))
        else:
            continue
        skipped.add(i)
    last = next((i for i in reversed(range(len(body))) if i not in skipped), None)
    if last is not None and _is_total(body[last]):
        notes.append(str(below[last]))
        skipped.add(last)
    for left_out, warning in ((notes, _NOT_DATA), (unfilled, _NOT_FILLED)):
        if left_out:
            warnings.append(warning.format(place=place, rows=listed(left_out)))
    above = rows[index - 1] if index else []
    if unit_row is None and all(column < len(above) and is_unit(tidy(above[column])) for column in forces):
        unit_row = above + [""] * width
    is_kept = np.ones(len(body), bool)
    is_kept[list(skipped)] = False
    data = list(compress(body, is_kept.tolist())) if skipped else body
    places = (np.arange(below.start, below.stop) if isinstance(below, range) else np.array(below, np.intp))[
        is_kept
    ]
    return Block(place, sheet, header, numbers[index], unit_row, " ".join(prose), data, places)


def _is_unit_row(texts: list[str], header: Header, forces: list[int]) -> bool:
    units = [texts[column] for column in forces if texts[column]]
    member = texts[(header.columns.get("member") or header.columns["bar_node_case"])[0]]
    if not units or any(map(str.isdigit, "".join(units))):
        return False
    return all(map(is_unit, units)) or keyword(member) in ("", "text", "unit", "units", "unidade", "unidades")


def _is_note(text: str) -> bool:
    """A lone name is not a note: it is a row that has lost its forces."""
    return text.startswith(("#", "*", "//", "```")) or ": " in text or len(text.split()) > 3


def _is_total(row: Row) -> bool:
    words = [key for cell in row if (key := keyword(tidy(cell))) and key[0].isalpha()]
    return len(words) == 1 and bool(_TOTAL.fullmatch(words[0]))


def _check_repeats(header: Header, place: Text, warnings: list[Text]) -> None:
    for role, columns in header.columns.items():
        if len(columns) == 1 or role not in ("member", "end", "case", "N", "V"):
            continue
        names = [quoted(header.headings[column].text) for column in columns]
        if header.layout.program:
            # Users add their own columns to the right of a program's.
            warnings.append(_REPEATED.format(place=place, heading=names[0]))
        else:
            raise InputError(_MORE_THAN_ONE_COLUMN.format(place=place, role=role, names=listed(names)))


def _check_widths(body: list[Row], header: Header, book: Book, numbers: Sequence[int]) -> None:
    """A separator inside a cell moves the cells after it into the wrong columns."""
    width, widths = len(header.headings), Counter(map(len, body))
    if max(widths, default=0) <= width:
        return
    usual = max(width, widths.most_common(1)[0][0])
    # With spare columns after the forces, the move may push out nothing but an empty cell.
    hidden = book.separator == "," and header.columns["V"][0] < width - 1
    for i, row in enumerate(body):
        if any(map(tidy, row[width:])) or (hidden and len(row) > usual and any(row)):
            raise InputError(
                _TOO_MANY_CELLS.format(file=book.path.name, number=numbers[i], cells=len(row), width=width)
            )
