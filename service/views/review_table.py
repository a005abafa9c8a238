"""The force table in the review: as it stands in its file, and as it was understood."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from ...engine.core.errors import InputError
from ...extract.forces import ForceSettings, ForceTable
from ...extract.forces.facts import facts_of, first_rows
from ...extract.forces.files.cells import Book, Row
from ...extract.forces.programs import LAYOUTS
from ...extract.forces.questions import Question
from ...extract.forces.seen import Seen
from ...extract.forces.tables.found_table import Block
from ...extract.forces.tables.headers import ways_to_head
from ...extract.forces.tables.layout import find_columns
from ...extract.forces.tables.unrecognised import nearest_headings, plain_layout
from ...extract.forces.units import Heading, force_unit, parse_heading
from ...extract.forces.words import tidy

_ROWS, _ROWS_ABOVE, _COLUMNS, _LETTERS = 6, 4, 80, 200

_Numbered = tuple[int | str | None, Row]


def table_view(table: ForceTable | InputError, seen: Seen, settings: ForceSettings) -> dict[str, Any]:
    book = seen.book
    view = {
        "sheets": book.names if book and not book.encoding else (),
        "is_text": book is None or bool(book.encoding),
        "raw": _as_found(seen) if seen.blocks else book and _nearest(book, settings),
        "states_unit": seen.states_unit,
        "cases": [case._asdict() for case in seen.cases_under(settings.cases)],
    }
    if isinstance(table, InputError):
        return view | {"refusal": table.text, "questions": [], "warnings": []}
    return view | {
        "refusal": None,
        "facts": facts_of(table),
        "rows": first_rows(table, _ROWS)._asdict(),
        "largest_shear": float(abs(table.rows.V).max()),
        "has_moments": table.has_moments,
        "questions": [text for text in table.warnings if isinstance(text, Question)],
        "warnings": [text for text in table.warnings if not isinstance(text, Question)],
    }


def _as_found(seen: Seen) -> dict[str, Any]:
    block = seen.blocks[0]
    headings = [heading.text for heading in block.header.headings]
    rows: list[_Numbered] = [(block.header_number, headings)]
    rows += [(None, block.unit_row)] if block.unit_row else []
    rows += zip(block.numbers[:_ROWS].tolist(), block.rows, strict=False)
    own = [
        one for one in seen.unfolded if (one.sheet, one.header_number) == (block.sheet, block.header_number)
    ]
    return _raw(block.sheet, rows, 0) | {"is_found": True, "roles": _roles(own or [block])}


def _roles(blocks: Sequence[Block]) -> dict[str, list[str]]:
    """A schedule has several columns in one role."""
    roles = defaultdict[str, dict[str, None]](dict)
    for block in blocks:
        for role, columns in block.header.columns.items():
            if heading := block.header.headings[columns[0]].text:
                roles[role][heading] = None
    return {role: list(headings) for role, headings in roles.items()}


def _nearest(book: Book, settings: ForceSettings) -> dict[str, Any] | None:
    """The rows around the one that is most like headings, and the roles that a plain table would give those."""
    names = [name for name in book.names if tidy(name).casefold() == (settings.sheet or "").casefold()]
    candidates = []
    for name in names or book.with_forces or book.names:
        # The fault that refused the file may be in this very sheet.
        with suppress(InputError):
            if nearest := nearest_headings(book.rows(name), LAYOUTS, settings):
                candidates.append((nearest, name))
    if not candidates:
        return None
    (_, index), name = max(candidates, key=lambda candidate: candidate[0].likeness)
    (rows, numbers), first = book.sheet(name), max(index - _ROWS_ABOVE, 0)
    part = slice(first, index + _ROWS + 1)
    shown: list[_Numbered] = list(zip(numbers[part], rows[part], strict=True))
    at, headings = index - first, tuple(map(parse_heading, rows[index]))
    if stacked := _in_two_rows(rows, index):
        last, headings = stacked
        at = last - 1 - first
        shown[at : at + 2] = [(f"{numbers[last - 1]}–{numbers[last]}", [one.text for one in headings])]
    columns = find_columns(plain_layout(LAYOUTS).headings, headings)
    roles = {role: [headings[found[0]].text] for role, found in columns.items() if len(found) == 1}
    return _raw(name, shown, at) | {"is_found": False, "roles": roles}


def _in_two_rows(rows: Sequence[Row], index: int) -> tuple[int, tuple[Heading, ...]] | None:
    """The lower row and the joined headings, where those name more columns than this row does alone."""
    alone = sum(bool(tidy(cell)) for cell in rows[index])
    for top in range(index, max(index - 2, -1), -1):
        for last, headings in ways_to_head(rows, top):
            if last > top and sum(bool(one.text) for one in headings) > alone:
                return last, headings
    return None


def _raw(sheet: str, rows: Iterable[_Numbered], heading: int) -> dict[str, Any]:
    shown = [(number, [tidy(cell)[:_LETTERS] for cell in row[:_COLUMNS]]) for number, row in rows]
    texts = {cell for _, cells in shown for cell in cells}
    return {
        "sheet": sheet,
        "rows": [{"number": number, "cells": cells} for number, cells in shown],
        "heading": heading,
        # As headings, these would state their unit.
        "with_unit": sorted(text for text in texts if force_unit(parse_heading(text).unit)),
    }
