"""A text file or a workbook, as sheets of cells."""

import csv
import hashlib
import io
import re
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from python_calamine import CalamineWorkbook

from ....engine.core.causes import reader_said, system_cause
from ....engine.core.errors import InputError
from ....engine.core.text import Text, grouped, joined, verbatim
from .decode import decode

MAX_BYTES = 300_000_000
MAX_UNZIPPED_BYTES = 1_500_000_000
MAX_ROWS = 2_000_000
MAX_CELLS = 50_000_000
# How far down a sheet its headings are looked for.
HEAD_ROWS = 200

Row = list[Any]

_SEPARATORS = ";\t,|"
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DECLARED_CORNER = re.compile(rb'dimension ref="(?:\w+:)?([A-Z]{1,3})(\d{1,9})"')
_FILLED_CELL = re.compile(rb'c r="([A-Z]{1,3})(\d{1,9})"[^>/]*>')
_TRIM = Text(
    "Export only the beams and the combinations that are needed",
    "Exporte só as vigas e as combinações necessárias",
)
_FILE_TOO_LARGE = Text(
    "{file}: the file is over the limit of {size:g} MB. {fix}.",
    "{file}: o arquivo passa do limite de {size:g} MB. {fix}.",
)
_MISSING = Text("{path}: the file does not exist.", "{path}: o arquivo não existe.")
_MAY_BE_OPEN = Text(
    "{cause}; close it if it is open in Excel", "{cause}; feche-o, se estiver aberto no Excel"
)
_UNREADABLE = Text(
    "{path}: the file cannot be read ({cause}).", "{path}: o arquivo não pode ser lido ({cause})."
)
_EMPTY = Text("{file}: the file is empty.", "{file}: o arquivo está vazio.")
_OPEN_QUOTE = Text(
    "{file}, row {number}: a cell does not end. Is a quotation mark left open?",
    "{file}, linha {number}: uma célula não termina. Faltou fechar as aspas?",
)
_TABLE_TOO_LARGE = Text(
    "{file}: the table is over the limit of {rows} rows or {cells} "
    "cells. {fix}, and delete stray cells far from the table.",
    "{file}: a tabela passa do limite de {rows} linhas ou {cells} "
    "células. {fix} e apague as células soltas longe da tabela.",
)
_BAD_WORKBOOK = Text(
    "{file}: the workbook cannot be read{said}. It may be damaged, cut short "
    "or protected by a password; save it again as .xlsx or CSV.",
    "{file}: a pasta de trabalho não pode ser lida{said}. Pode estar "
    "danificada, cortada ou protegida por senha; salve-a novamente como .xlsx ou CSV.",
)
_WORKBOOK_TOO_LARGE = Text(
    "{file}: unzipped, the workbook is over the limit of {limit}. {fix}.",
    "{file}: descompactada, a pasta de trabalho passa do limite de {limit}. {fix}.",
)


class Sheet(NamedTuple):
    rows: list[Row]
    # Where each row stands in the file.
    numbers: Sequence[int]


@dataclass(frozen=True, slots=True)
class Book:
    path: Path
    sha256: str
    # A text file has one sheet, without a name.
    names: tuple[str, ...]
    sheet: Callable[[str], Sheet]
    # These are empty for a workbook.
    text: str = field(default="", repr=False)
    encoding: str = ""
    separator: str = ""
    # The only sheets in which to look for forces, where the program's format says so.
    with_forces: tuple[str, ...] = ()

    def rows(self, sheet: str) -> list[Row]:
        return self.sheet(sheet).rows

    def place(self, sheet: str) -> Text:
        if not sheet:
            return verbatim(self.path.name)
        kind = Text("table", "tabela") if self.encoding else Text("sheet", "planilha")
        return joined([verbatim(f"{self.path.name},"), kind, verbatim(f'"{sheet}"')], " ")

    def with_sheets(self, sheets: Mapping[str, Sheet]) -> "Book":
        """The same file, cut into cells in another way."""
        return replace(self, names=tuple(sheets), sheet=sheets.__getitem__, separator="")


def open_book(path: Path, encoding: str | None, is_heading: Callable[[Row], bool]) -> Book:
    """The content decides the format, not the suffix. `is_heading` tells which separator is the right one."""
    data = _content(path)
    digest = hashlib.sha256(data).hexdigest()
    if data.startswith((_ZIP, _OLE)):
        with _workbook_faults(path):
            if data.startswith(_ZIP):
                _check_archive(data, path)
            workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        names = tuple(workbook.sheet_names)
        return Book(path, digest, names, _once(lambda name: _cells(workbook, name, path)))
    text, encoding = decode(data, encoding, path.name)
    separator = _separator(text[:200_000], is_heading)
    return Book(
        path, digest, ("",), _once(lambda _: _split(text, separator, path)), text, encoding, separator
    )


def _once(read: Callable[[str], list[Row]]) -> Callable[[str], Sheet]:
    @cache
    def sheet(name: str) -> Sheet:
        rows = read(name)
        return Sheet(rows, range(1, len(rows) + 1))

    return sheet


def _content(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise InputError(_FILE_TOO_LARGE.format(file=path.name, size=MAX_BYTES / 1e6, fix=_TRIM))
        with path.open("rb") as file:
            data = file.read(MAX_BYTES)
    except FileNotFoundError:
        raise InputError(_MISSING.format(path=path)) from None
    except OSError as error:
        cause = (
            Text("it is a folder", "é uma pasta")
            if path.is_dir()
            else _MAY_BE_OPEN.format(cause=system_cause(error))
        )
        raise InputError(_UNREADABLE.format(path=path, cause=cause)) from None
    if not data.strip():
        raise InputError(_EMPTY.format(file=path.name))
    return data


def _records(text: str, separator: str) -> Iterator[Row]:
    return csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)


def _separator(head: str, is_heading: Callable[[Row], bool]) -> str:
    lines = head.splitlines()[:HEAD_ROWS]
    for line in lines:
        for separator in _SEPARATORS:
            if separator in line and is_heading(next(_records(line[:20_000], separator))):
                return separator
    return max(_SEPARATORS, key=lambda separator: sum(separator in line for line in lines))


def _split(text: str, separator: str, path: Path) -> list[Row]:
    lines = max(text.count("\n"), text.count("\r"))
    _check_size(lines, text.count(separator), path)
    rows: list[Row] = []
    try:
        rows.extend(_records(text, separator))
    except csv.Error:
        raise _open_quote(path, len(rows) + 1) from None
    if '"' in text and len(rows) <= lines:
        # A stray quotation mark would swallow the rows after it.
        for number, row in enumerate(rows, start=1):
            if any(cell.partition("\n")[2].count(separator) > 1 for cell in row if "\n" in cell):
                raise _open_quote(path, number)
    return rows


def _open_quote(path: Path, number: int) -> InputError:
    return InputError(_OPEN_QUOTE.format(file=path.name, number=number))


def _check_size(rows: int, cells: int, path: Path) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise InputError(
            _TABLE_TOO_LARGE.format(
                file=path.name, rows=grouped(MAX_ROWS), cells=grouped(MAX_CELLS), fix=_TRIM
            )
        )


@contextmanager
def _workbook_faults(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # A panic of the native reader is not an Exception.
        raise InputError(_BAD_WORKBOOK.format(file=path.name, said=reader_said(error))) from None


def _check_archive(data: bytes, path: Path) -> None:
    """A sheet is loaded as one full rectangle, so its size must be known first."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNZIPPED_BYTES:
            limit = f"{MAX_UNZIPPED_BYTES / 1e6:g} MB"
            raise InputError(_WORKBOOK_TOO_LARGE.format(file=path.name, limit=limit, fix=_TRIM))
        for name in archive.namelist():
            if "worksheets/" not in name or not name.endswith(".xml"):
                continue
            with archive.open(name) as part:
                declared = _DECLARED_CORNER.findall(part.read(4096))
            # The declared size also counts cells that only have a format.
            if declared and _extent(declared)[1] > MAX_CELLS:
                _check_size(*_extent(_FILLED_CELL.findall(archive.read(name))), path)


def _extent(cells: list[tuple[bytes, bytes]]) -> tuple[int, int]:
    rows = max((int(row) for _, row in cells), default=0)
    columns = {letters for letters, _ in cells}
    widths = (sum((c - 64) * 26**power for power, c in enumerate(reversed(name))) for name in columns)
    return rows, rows * max(widths, default=0)


def _cells(workbook: CalamineWorkbook, name: str, path: Path) -> list[Row]:
    with _workbook_faults(path):
        sheet = workbook.get_sheet_by_name(name)
        last_row, last_column = sheet.end or (0, 0)
        _check_size(last_row, last_row * last_column, path)
        rows: list[Row] = sheet.to_python(skip_empty_area=False)
        # A name in a cell merged downwards stands for each of those rows.
        for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
            for row in rows[top + 1 : bottom + 1]:
                if left < len(row):
                    row[left] = rows[top][left]
        return rows
