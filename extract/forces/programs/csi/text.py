"""The text form of the tables (.s2k, .$2k): under each title, one line of Field=value for each row."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache

from .....engine.core.errors import InputError
from .....engine.core.text import Text
from ...files.cells import Book, Row, Sheet
from ...tables.columns import Body
from ...units import force_unit, length_unit
from ...words import keyword, listed, quoted
from ..records import UncertainError
from .tables import FRAME_FORCES

_BEGINNING = re.compile(r'TABLE: +"[^"\r\n]+"\s+("[^"\r\n]+"|\w+)=')
_TITLE = re.compile(r'\n[ \t]*(?:TABLE: +"([^"\n]*)"|END TABLE DATA)[^\n]*')
_FIELD = re.compile(r'("[^"]*"|[^\s="]+)=("(?:[^"]|"")*"|[^\s"]*)|(\S+)')
_UNITS = re.compile(r'Curr ?Units"?="([^",]*),([^",]*)', re.IGNORECASE)
# The fields that have a unit, as a pattern of the force's and the length's.
_DIMENSIONS = {
    key: unit
    for unit, keys in (
        ("{force}", "p v2 v3"),
        ("{force}-{length}", "t m2 m3"),
        ("{length}", "station elemstation length elevation x y z xorr globalx globaly globalz dzbelow"),
    )
    for key in keys.split()
}

_STRAY = Text(
    "{place}, row {number}: {word} is not of the form Field=value. Export the file again.",
    "{place}, linha {number}: {word} não tem a forma Campo=valor. Exporte o arquivo novamente.",
)
_CUT_SHORT = Text(
    "{file} does not end in END TABLE DATA. It may be cut short, and lack members or cases.",
    "{file} não termina em END TABLE DATA. Ele pode estar cortado, sem algumas barras ou casos.",
)
_UNITS_UNTRIED = Text(
    "{file}: all values were read in the units of CurrUnits. ETABS can show its tables in others, so compare "
    "one force with the program's.",
    "{file}: todos os valores foram lidos nas unidades de CurrUnits. O ETABS pode exibir as tabelas em outras; "
    "compare um esforço com o do programa.",
)

# The number of a table's first line, and its text.
_Part = tuple[int, str]

_NO_FORCES = Text(
    "{file}: it has no table of the forces in frames or beams. Run the analysis, and export again "
    'with "Element Forces - Frames" (SAP2000) or "Element Forces - Beams" (ETABS).',
    "{file}: não há tabela de esforços em barras ou vigas. Execute a análise e exporte novamente "
    'com "Element Forces - Frames" (SAP2000) ou "Element Forces - Beams" (ETABS).',
)
_BAD_UNITS = Text(
    "{file}: CurrUnits is {names}. Export all the tables at once, in kN and m, say.",
    "{file}: CurrUnits é {names}. Exporte todas as tabelas de uma vez, em kN e m, por exemplo.",
)


def as_tables(book: Book) -> Book | None:
    if not _BEGINNING.search(book.text[:20_000]):
        return None
    parts = _parts(book.text)
    if not (with_forces := tuple(title for title in parts if FRAME_FORCES.fullmatch(keyword(title)))):
        raise InputError(_NO_FORCES.format(file=book.path.name))
    units = _units(parts, book.path.name)
    sheet = cache(lambda title: _table(parts[title], units, book.place(title)))
    return replace(book, names=tuple(parts), sheet=sheet, separator="", with_forces=with_forces)


def text_warnings(body: Body) -> list[Text]:
    book = body.book
    if book.separator or not book.text:
        return []
    warnings = [] if "END TABLE DATA" in book.text[-2000:] else [_CUT_SHORT]
    if body.layout.name == "ETABS" and body.header.heading("V").unit:
        warnings.append(_UNITS_UNTRIED)
    return [warning.format(file=book.path.name) for warning in warnings]


def _parts(text: str) -> dict[str, list[_Part]]:
    before, *pieces = _TITLE.split("\n" + text.replace("\r\n", "\n").replace("\r", "\n"))
    parts, number = defaultdict[str, list[_Part]](list), before.count("\n") + 1
    for title, lines in zip(pieces[::2], pieces[1::2], strict=True):
        if title:
            parts[title].append((number, lines))
        number += lines.count("\n") + 1
    return parts


def _units(parts: dict[str, list[_Part]], file: str) -> dict[str, str]:
    control = (text for title, own in parts.items() if keyword(title) == "programcontrol" for _, text in own)
    stated = {(force.strip(), length.strip()) for text in control for force, length in _UNITS.findall(text)}
    if not stated:
        return {}
    force, length = min(stated)
    if len(stated) > 1 or not (force_unit(force) and length_unit(length)):
        names = listed([quoted(", ".join(units)) for units in sorted(stated)])
        raise InputError(_BAD_UNITS.format(file=file, names=names))
    return {key: unit.format(force=force, length=length) for key, unit in _DIMENSIONS.items()}


def _lines(parts: list[_Part]) -> Iterator[tuple[int, str]]:
    """A line that ends in an underscore goes on in the next."""
    for first, text in parts:
        begun, start = "", first
        for number, line in enumerate([*map(str.strip, text.split("\n")), ""], start=first):
            start = start if begun else number
            if line == "_" or line.endswith(" _"):
                begun += line[:-1]
            elif begun or line:
                yield start, begun + line
                begun = ""


def _table(parts: list[_Part], units: dict[str, str], place: Text) -> Sheet:
    """A row leaves out the fields that are empty, so the headings are those of all the rows together."""
    entries, numbers, fields = list[dict[str, str]](), list[int](), dict[str, str]()
    for number, line in _lines(parts):
        found = _FIELD.findall(line)
        entry = {field: value for field, value, _ in found}
        if "" in entry or len(entry) < len(found):
            word = next((stray for *_, stray in found if stray), line)
            raise UncertainError(_STRAY.format(place=place, number=number, word=quoted(word)))
        fields |= entry
        entries.append(entry)
        numbers.append(number)
    if not entries:
        return Sheet([], [])
    headings, columns = [], []
    for field in fields:
        name, key = field.strip('"'), keyword(field)
        headings.append(f"{name} [{units[key]}]" if key in units else name)
        read = _number if key in _DIMENSIONS else _unquoted
        columns.append([read(entry.get(field, "")) for entry in entries])
    rows: list[Row] = [headings, *map(list, zip(*columns, strict=True))]
    return Sheet(rows, [parts[0][0], *numbers])


def _unquoted(value: str) -> str:
    return value[1:-1].replace('""', '"') if value.startswith('"') else value


def _number(value: str) -> float | str:
    """The decimal mark is that of the computer that wrote the file, and there is no thousands mark."""
    with suppress(ValueError):
        return float(value.strip('"').replace(",", "."))
    return _unquoted(value)
