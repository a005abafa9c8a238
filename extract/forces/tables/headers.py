"""Whether a row is the headings of a force table, and of which layout."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, replace

from ..files.cells import Row
from ..settings import ForceSettings
from ..units import Heading, is_unit, parse_heading
from ..words import keyword, tidy
from .layout import Clues, Header, Layout, find_columns, rank_among

_ROWS_AS_CLUES = 200


def mapped_columns(settings: ForceSettings) -> dict[str, str]:
    return {role: heading for role, heading in asdict(settings.columns).items() if heading}


class Recogniser:
    def __init__(self, layouts: Sequence[Layout], settings: ForceSettings) -> None:
        self.layouts, self._settings, self._mapped = layouts, settings, mapped_columns(settings)
        self._shears = " ".join(layout.headings["V"] for layout in layouts)

    def could_head(self, row: Row) -> bool:
        """By this row alone, which may be the lower of two."""
        return self._has_shear(_headings(row))

    def header_at(self, rows: Sequence[Row], index: int, sheet: str) -> tuple[Header, int] | None:
        """The header that begins at this row, and the index of its last row."""
        for last, headings in ways_to_head(rows, index):
            if self._has_shear(headings):
                title = " ".join([sheet, *(tidy(cell) for row in rows[:index] for cell in row)])
                below = rows[last + 1 : last + 1 + _ROWS_AS_CLUES]
                if header := self._header(headings, title, below):
                    return header, last
        return None

    def _has_shear(self, headings: Sequence[Heading]) -> bool:
        if "V" in self._mapped:
            return bool(named(self._mapped["V"], headings))
        return any(rank_among(self._shears, heading.key) for heading in headings)

    def _header(self, headings: tuple[Heading, ...], title: str, below: Sequence[Row]) -> Header | None:
        mapped = {role: named(name, headings) for role, name in self._mapped.items()}
        if not all(mapped.values()):
            return None
        taken, guess = {column for columns in mapped.values() for column in columns}, None
        forces = {"V"} if self._settings.shear_only else {"N", "V"}
        for layout in self.layouts:
            if layout.is_wide and mapped.keys() & {"N", "V"}:
                continue
            own = find_columns(layout.headings, headings)
            columns = {role: found for role, found in own.items() if taken.isdisjoint(found)} | mapped
            # A program is known by its own headings alone: a mapping says nothing of its signs.
            known = own if layout.program else columns
            if not ({*layout.signature, *forces} <= known.keys() and "V" in columns):
                continue
            header = Header(_with_signs(layout, own, columns, self._settings), headings, columns)
            if not layout.evidence or layout.evidence(Clues(headings, own, title, below)):
                return header if layout.program else guess or header
            if layout.may_be_guessed:
                guess = guess or replace(header, is_guess=True)
        return guess


def _headings(row: Row) -> tuple[Heading, ...]:
    if sum(isinstance(cell, str) and any(map(str.isalpha, cell[:40])) for cell in row) < 2:
        return ()
    return tuple(map(parse_heading, row))


def ways_to_head(rows: Sequence[Row], index: int) -> Iterator[tuple[int, tuple[Heading, ...]]]:
    """Two rows come first: read alone, the upper one would hide the columns under a shared heading."""
    upper, lower = rows[index], rows[index + 1] if index + 1 < len(rows) else []
    if not (alone := _headings(upper)):
        return
    words = [text for cell in lower if (text := tidy(cell))]
    is_heading = all(any(map(str.isalpha, word)) and not word[0].isdigit() for word in words)
    if is_heading and sum(not is_unit(word) and keyword(word) != "text" for word in words) > 1:
        yield index + 1, _headings(_stacked(upper, lower))
    yield index, alone


def _stacked(upper: Row, lower: Row) -> Row:
    """An upper heading also stands over the blanks to its right, as far as the lower row names columns."""
    cells, above, width = [], "", max(len(upper), len(lower))
    for top, bottom in zip(
        *([*map(tidy, row), *[""] * (width - len(row))] for row in (upper, lower)), strict=True
    ):
        above = top or (above if bottom else "")
        cells.append(f"{above} {bottom}".strip())
    return cells


def named(name: str, headings: Sequence[Heading]) -> tuple[int, ...]:
    """The columns that the settings mean by this name."""
    exact = tuple(i for i, heading in enumerate(headings) if heading.text.casefold() == name.casefold())
    key = keyword(name)
    return exact or tuple(i for i, h in enumerate(headings) if key and key in (keyword(h.text), h.key))


def _with_signs(
    layout: Layout, own: Mapping[str, object], columns: Mapping[str, object], settings: ForceSettings
) -> Layout:
    axial, shear = layout.axial, layout.shear
    moment = layout.moment if own.get("moment") == columns.get("moment") else "unknown"
    if layout.program:
        axial = axial if own.get("N") == columns.get("N") else "unknown"
        shear = shear if own["V"] == columns["V"] else "unknown"
    elif "station" in columns or "node" in columns:
        # These are internal forces, whose shear changes sign along the beam in a way of the program's own.
        shear = moment = "unknown"
    return replace(
        layout,
        axial=settings.signs.axial or axial,
        shear=settings.signs.shear or shear,
        moment=settings.signs.moment or moment,
        shear_confirmed=layout.shear_confirmed or settings.signs.shear is not None,
    )
