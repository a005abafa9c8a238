"""Find the force tables in a file."""

from collections.abc import Iterator
from itertools import compress, pairwise

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..files.cells import HEAD_ROWS, Book, Row, Sheet
from ..questions import Question
from ..settings import ForceSettings
from ..words import listed, tidy
from .found_table import Block, Found, cut_block
from .headers import Recogniser
from .layout import Layout
from .unrecognised import unrecognised

NO_ROWS = Text(
    "{file}: the table has headings but no rows of forces.",
    "{file}: a tabela tem títulos, mas nenhuma linha de esforços.",
)
_SHEETS_JOINED = Question(
    "Force tables were read from several sheets: {names}. To read one, set `sheet` under [forces].",
    "Foram lidas tabelas de esforços de várias planilhas: {names}. Para ler só uma, defina `sheet` em [forces].",
    topic="sheet",
)
_SHEETS_LEFT = Question(
    "Force tables of another layout were not read: {names}. To read one, set `sheet` under [forces].",
    "Tabelas de esforços de outro formato não foram lidas: {names}. Para ler uma, defina `sheet` em [forces].",
    topic="sheet",
)
_NO_SHEET = Question(
    '{file}: there is no sheet "{sheet}" (forces.sheet). It has: {names}.',
    '{file}: não existe a planilha "{sheet}" (forces.sheet). As planilhas são: {names}.',
    topic="sheet",
)


def find_blocks(
    book: Book, recogniser: Recogniser, settings: ForceSettings, warnings: list[Text]
) -> list[Block]:
    """Every table of the file's foremost layout."""
    found, heads = list[Found](), list[Row]()
    for sheet in _sheets(book, settings):
        for rows, numbers in sections(book.sheet(sheet)):
            heads += rows[:HEAD_ROWS]
            for index in range(min(len(rows), HEAD_ROWS)):
                if headed := recogniser.header_at(rows, index, sheet):
                    found.append(Found(sheet, headed[0], rows, headed[1], numbers))
                    break
    if not found:
        raise unrecognised(book, heads, recogniser.layouts, settings)
    # ETABS exports its columns beside its beams, in the same layout.
    found = [one for one in found if all(h.key != "column" for h in one.header.headings)] or found
    order = [layout.name for layout in recogniser.layouts]
    layout = min((one.header.layout for one in found), key=lambda layout: order.index(layout.name))
    # Typed tables are all read alike, whichever columns each has.
    is_read = [_meaning(one.header.layout) == _meaning(layout) for one in found]
    if left := [one.sheet or book.path.name for one, read in zip(found, is_read, strict=True) if not read]:
        warnings.append(_SHEETS_LEFT.format(names=listed(left)))
    blocks = [cut_block(book, one, warnings) for one in compress(found, is_read)]
    # The first table's layout speaks for all, so it must claim the least.
    blocks.sort(
        key=lambda block: "moment" not in block.header.columns or block.header.layout.moment != "unknown"
    )
    if not (blocks := [block for block in blocks if block.rows]):
        raise InputError(NO_ROWS.format(file=book.path.name))
    if len(sheets := dict.fromkeys(block.sheet for block in blocks)) > 1:
        warnings.append(_SHEETS_JOINED.format(names=listed(sheets)))
    return blocks


def _meaning(layout: Layout) -> tuple[str, ...]:
    return layout.name if layout.program else "", layout.axial, layout.shear


def _sheets(book: Book, settings: ForceSettings) -> list[str]:
    if settings.sheet and not book.encoding:
        if chosen := [name for name in book.names if tidy(name).casefold() == settings.sheet.casefold()]:
            return chosen
        raise InputError(
            _NO_SHEET.format(file=book.path.name, sheet=settings.sheet, names=listed(book.names, 30))
        )
    return list(book.with_forces or book.names)


def sections(sheet: Sheet) -> Iterator[Sheet]:
    """A program may write several tables one below the other, each under a title "TABLE:"."""
    rows, numbers = sheet
    titles = _titles(rows) if _titles(rows[:HEAD_ROWS]) else []
    for start, stop in pairwise([0, *titles, len(rows)]):
        yield Sheet(rows[start:stop], numbers[start:stop])


def _titles(rows: list[Row]) -> list[int]:
    return [i for i, row in enumerate(rows) if row and type(row[0]) is str and row[0].startswith("TABLE:")]
