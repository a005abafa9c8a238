"""CYPE 3D's listings of forces in bars, where the positions are columns and the forces are rows.

No real listing has confirmed this reader, so whatever departs from the expected shape is refused.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import pairwise

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..files.cells import Book, Row, Sheet
from ..files.numbers import NotANumberError, spell
from ..tables.layout import Layout
from ..units import is_unit
from ..words import at_row, keyword, quoted, tidy
from .program import Z_IN_WEB, Program

# A whole listing has the geometry and the loads before the forces.
_HEAD_ROWS, _HEAD_TEXT = 5_000, 500_000
_FORCE_HEADING = re.compile(r"\s*(esfor[cç]o|esfuerzo|force)\s*", re.IGNORECASE)
_POSITION = re.compile(r"(\d+(?:[.,]\d+)?) ?[mM]")
_POSITIONS_IN_TEXT = re.compile(r'\d ?[mM]"? *[;\t,|] *"?[\d.,]+ ?[mM]\b')
_FORCES = ("N", "Vy", "Vz", "Mt", "My", "Mz")
_LABELS = {f"{force.lower()}{side}": (force, side) for force in _FORCES for side in ("", "min", "max")}
_LOAD_CASE = re.compile("hipotese|hipotesis|loadcase")
# As in "Vz: Esforço cortante segundo o eixo local Z da barra. (kN)".
_LEGEND = re.compile(rf"^\W*({'|'.join(_FORCES)}) ?:.*\(([^()]+)\)\W*$", re.MULTILINE)
_DECIMAL = re.compile(r"-?\d+[.,]\d+")
_THOUSANDS = re.compile(r"-?\d{4,}")
# Stands above the rows made here, so that no other table is taken for them.
_TITLE = "CYPE 3D listing, by position"
_FIX = Text(
    "Copy the whole listing of forces in bars again, with its headings.",
    "Copie novamente toda a listagem de esforços em barras, com os títulos.",
)
_NO_HEADINGS = Text(
    "{place}: these forces do not stand under the headings of a listing. {fix}",
    "{place}: estes esforços não estão sob os títulos de uma listagem. {fix}",
)
_INCOMPLETE = Text(
    "{place}: the forces that begin in row {number} are not complete. {fix}",
    "{place}: os esforços que começam na linha {number} estão incompletos. {fix}",
)
_NO_BAR_OR_CASE = Text(
    "{place}: these forces lack their bar or their case. {fix}",
    "{place}: falta a barra ou o caso destes esforços. {fix}",
)
_VALUES_ASTRAY = Text(
    '{place}: there must be one value under each position, such as "0.000 m". {fix}',
    '{place}: deve haver um valor sob cada posição, como "0.000 m". {fix}',
)
_BAD_VALUE = Text("{place}, at {position} m: {problem}.", "{place}, em {position} m: {problem}.")
_NO_ROW = Text(
    "{place}, row {number}: bar {bar} has no row {missing}. {fix}",
    "{place}, linha {number}: a barra {bar} não tem a linha {missing}. {fix}",
)
_MIXED = Text(
    "{place}, row {number}: an envelope is mixed with other forces. {fix}",
    "{place}, linha {number}: há uma envoltória misturada com outros esforços. {fix}",
)
_MARK_LOST = Text(
    "{place}, row {number}: the spreadsheet has taken the decimal point of some of these forces "
    "for a thousands mark. Paste the listing again into cells formatted as text.",
    "{place}, linha {number}: a planilha tomou o ponto decimal de alguns destes esforços por "
    "separador de milhar. Cole a listagem novamente em células formatadas como texto.",
)
_UNITS_DIFFER = Text(
    "{place}, row {number}: {force} is in {unit} here, and in "
    "{other} above. Export the listings in one unit.",
    "{place}, linha {number}: {force} está em {unit} aqui e em "
    "{other} acima. Exporte as listagens em uma só unidade.",
)


@dataclass(frozen=True, slots=True)
class _Table:
    # The columns of the bar and of the force's name. Those between them name the case.
    bar: int
    force: int
    case_type: str
    # By column, in metres.
    positions: dict[int, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class _Group:
    """The rows of one bar in one case."""

    table: _Table
    number: int
    names: list[str]
    values: dict[tuple[str, str], Row] = field(default_factory=dict)

    def sides(self) -> tuple[str, ...]:
        return ("min", "max") if any(side for _, side in self.values) else ("",)

    def missing(self) -> list[str]:
        return [
            force + side for side in self.sides() for force in _FORCES if (force, side) not in self.values
        ]


def _heading(row: Row) -> _Table | None:
    for force, cell in enumerate(row):
        if type(cell) is str and _FORCE_HEADING.fullmatch(cell):
            keys = [keyword(tidy(cell)) for cell in row[:force]]
            for bar, key in enumerate(keys[:-1]):
                if key in ("barra", "bar"):
                    simple = any(map(_LOAD_CASE.fullmatch, keys))
                    return _Table(bar, force, "load case" if simple else "combination")
    return None


def _positions(row: Row, table: _Table) -> dict[int, str]:
    found = {
        at: _POSITION.fullmatch(text)
        for at, cell in enumerate(row)
        if at > table.force and (text := tidy(cell))
    }
    return {at: parts[1] for at, parts in found.items() if parts} if all(found.values()) else {}


def _is_listing(rows: list[Row]) -> bool:
    return any(
        (table := _heading(row)) and any(len(_positions(near, table)) > 1 for near in rows[index : index + 3])
        for index, row in enumerate(rows[:_HEAD_ROWS])
    )


def _groups(sheet: Sheet, place: Text) -> Iterator[_Group]:
    table, group = None, None
    for row, number in zip(*sheet, strict=True):
        where = at_row(place, number)
        label = _label(row[table.force]) if table and table.force < len(row) else None
        if not (table and label):
            if any(_label(name) and _is_number(cell) for name, cell in pairwise(row)):
                raise InputError(_NO_HEADINGS.format(place=where, fix=_FIX))
            table = _heading(row) or table
            if table and (positions := _positions(row, table)):
                table = replace(table, positions=positions)
            continue
        names = [tidy(cell) for cell in row[table.bar : table.force]]
        if not group or label in group.values or not group.missing():
            group = _Group(table, number, _filled_in(names, table, group, where))
            yield group
        elif table != group.table or any(
            new not in ("", old) for new, old in zip(names, group.names, strict=True)
        ):
            raise InputError(_INCOMPLETE.format(place=where, number=group.number, fix=_FIX))
        group.values[label] = _values(row, table, where)


def _label(cell: object) -> tuple[str, str] | None:
    return _LABELS.get(keyword(cell)) if type(cell) is str and len(cell) < 12 else None


def _is_number(cell: object) -> bool:
    return type(cell) is float or bool(_DECIMAL.fullmatch(tidy(cell)))


def _filled_in(names: list[str], table: _Table, above: _Group | None, where: Text) -> list[str]:
    """The bar and the type of combination are left blank where they repeat."""
    first = next((index for index, name in enumerate(names) if name), 0)
    if first and above and above.table == table:
        names = above.names[:first] + names[first:]
    if not (names[0] and any(names[1:])):
        raise InputError(_NO_BAR_OR_CASE.format(place=where, fix=_FIX))
    return names


def _values(row: Row, table: _Table, where: Text) -> Row:
    filled = [at for at in range(table.force + 1, len(row)) if tidy(row[at])]
    if not filled or filled != list(table.positions):
        raise InputError(_VALUES_ASTRAY.format(place=where, fix=_FIX))
    for at in filled:
        try:
            if not _is_number(row[at]):
                spell(row[at])
        except NotANumberError as error:
            raise InputError(
                _BAD_VALUE.format(place=where, position=table.positions[at], problem=error.problem)
            ) from None
    return [row[at] for at in filled]


def _rows(group: _Group, place: Text) -> Iterator[Row]:
    sides = group.sides()
    if missing := group.missing():
        raise InputError(
            _NO_ROW.format(
                place=place, number=group.number, bar=quoted(group.names[0]), missing=missing[0], fix=_FIX
            )
        )
    if len(group.values) > len(_FORCES) * len(sides):
        raise InputError(_MIXED.format(place=place, number=group.number, fix=_FIX))
    cells = [cell for values in group.values.values() for cell in values]
    has_points = any(type(cell) is str and "." in cell for cell in cells)
    if has_points and any(_THOUSANDS.fullmatch(tidy(cell)) for cell in cells):
        raise InputError(_MARK_LOST.format(place=place, number=group.number))
    bar, case = group.names[0], next(filter(None, reversed(group.names)))
    for side in sides:
        columns = (group.values[force, side] for force in _FORCES)
        for values in zip(group.table.positions.values(), *columns, strict=True):
            yield [bar, case, group.table.case_type, side, *values]


def _force_headings(sheet: Sheet, place: Text) -> list[str]:
    """With the units that the listing's legend gives."""
    units = dict[str, str]()
    for row, number in zip(*sheet, strict=True):
        line = " ".join(cell for cell in row if type(cell) is str)
        for force, unit in _LEGEND.findall(line) if ":" in line else ():
            if is_unit(unit) and units.setdefault(force, unit) != unit:
                raise InputError(
                    _UNITS_DIFFER.format(
                        place=place, number=number, force=force, unit=unit, other=units[force]
                    )
                )
    return [f"{force} ({units[force]})" if force in units else force for force in _FORCES]


def _by_position(sheet: Sheet, place: Text) -> Sheet:
    groups = list(_groups(sheet, place))
    rows: list[Row] = [
        [_TITLE],
        ["Bar", "Case", "Case type", "Side", "Position (m)", *_force_headings(sheet, place)],
    ]
    numbers = [groups[0].number if groups else 1] * len(rows)
    for group in groups:
        rows += _rows(group, place)
        numbers += [group.number] * (len(rows) - len(numbers))
    return Sheet(rows, numbers)


def _reshape(book: Book) -> Book | None:
    """A workbook is known by its first sheet, so that no other is loaded in vain."""
    if not book.names or (book.text and not _POSITIONS_IN_TEXT.search(book.text, 0, _HEAD_TEXT)):
        return None

    @cache
    def sheet(name: str) -> Sheet:
        own = book.sheet(name)
        return _by_position(own, book.place(name)) if _is_listing(own.rows) else own

    # What cannot be cut into cells may be another program's text, or a sheet that the settings leave out.
    with suppress(InputError):
        if _is_listing(book.rows(book.names[0])):
            return replace(book, sheet=sheet, separator="")
    return None


_LAYOUT = Layout(
    "CYPE 3D",
    Z_IN_WEB
    | {"member": "bar", "case": "case", "case_type": "casetype", "step": "side", "station": "position"}
    | {"N": "n", "V": "vz"},
    ("member", "case", "station"),
    # These signs are as a user measured them in the program. CYPE's own manual has not confirmed them.
    "tension",
    "gravity-at-end",
    "sagging",
    shear_confirmed=False,
    evidence=lambda clues: _TITLE in clues.title,
)
PROGRAM = Program((_LAYOUT,), reshape=_reshape)
