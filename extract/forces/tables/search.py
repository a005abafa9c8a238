"""Find the force tables in a file."""

from collections.abc import Iterator
from itertools import pairwise

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..files.cells import HEAD_ROWS, Book, Row
from ..settings import ForceSettings
from ..words import keyword, listed, tidy
from .found_table import Block, Found, cut_block
from .layouts import LAYOUTS, recognise
from .unrecognised import unrecognised

_SAF_RESULTS = "resultinternalforce1d"


_SHEETS_JOINED = Text(
    "Force tables were read from several sheets: {names}. To read one, set `sheet` under [forces].",
    "Foram lidas tabelas de esforços de várias planilhas: {names}. Para ler só uma, defina `sheet` em [forces].",
)
_SHEETS_LEFT = Text(
    "Force tables of another layout were not read: {names}. To read one, set `sheet` under [forces].",
    "Tabelas de esforços de outro formato não foram lidas: {names}. Para ler uma, defina `sheet` em [forces].",
)


def find_blocks(book: Book, settings: ForceSettings, warnings: list[Text]) -> list[Block]:
    """Every table of the file's foremost layout."""
    found, heads = list[Found](), list[Row]()
    for sheet in _sheets(book, settings):
        for first, rows in _sections(book.rows(sheet)):
            heads += rows[:HEAD_ROWS]
            for index, row in enumerate(rows[:HEAD_ROWS]):
                if header := recognise(row, settings):
                    found.append(Found(sheet, header, rows, index, first))
                    break
    if not found:
        raise unrecognised(book, heads, settings)
    # ETABS exports its columns beside its beams, in the same layout.
    found = [one for one in found if all(h.key != "column" for h in one.header.headings)] or found
    order = [layout.name for layout in LAYOUTS]
    layout = min((one.header.layout for one in found), key=lambda layout: order.index(layout.name))
    if left := [sheet for sheet, header, *_ in found if header.layout != layout]:
        warnings.append(_SHEETS_LEFT.format(names=listed([sheet or book.path.name for sheet in left])))
    blocks = [cut_block(book, one, warnings) for one in found if one.header.layout == layout]
    if not (blocks := [block for block in blocks if block.rows]):
        raise InputError(f"{book.path.name}: the table has headings but no rows of forces.")
    if len(sheets := dict.fromkeys(block.sheet for block in blocks)) > 1:
        warnings.append(_SHEETS_JOINED.format(names=listed(sheets)))
    return blocks


def _sheets(book: Book, settings: ForceSettings) -> list[str]:
    if settings.sheet and not book.separator:
        if chosen := [name for name in book.names if tidy(name).casefold() == settings.sheet.casefold()]:
            return chosen
        raise InputError(
            f'{book.path.name}: there is no sheet "{settings.sheet}" (forces.sheet). '
            f"It has: {listed(book.names, 30)}."
        )
    keys = [keyword(name) for name in book.names]
    results = [name for name, key in zip(book.names, keys, strict=True) if key.startswith(_SAF_RESULTS)]
    if not results and "structuralcurvemember" in keys:
        raise InputError(
            f"{book.path.name}: this SAF workbook has no sheet ResultInternalForce1D. "
            "Export it again with the internal forces of its members."
        )
    return results or list(book.names)


def _sections(rows: list[Row]) -> Iterator[tuple[int, list[Row]]]:
    """SAP2000 and ETABS may write several tables one below the other. Each comes with its first row number."""
    titles = _titles(rows) if _titles(rows[:HEAD_ROWS]) else []
    for start, stop in pairwise([0, *titles, len(rows)]):
        yield start + 1, rows[start:stop]


def _titles(rows: list[Row]) -> list[int]:
    return [i for i, row in enumerate(rows) if row and type(row[0]) is str and row[0].startswith("TABLE:")]
