"""SPACE GASS: its text file, with the forces, the nodes and the members, and its table of end forces."""

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..files.cells import Book, Row, Sheet
from ..table import Frame, TableMember, extremes, group_ids
from ..tables.columns import Body
from ..tables.layout import Layout
from ..tables.stations import positions, refuse_cut_short
from ..units import length_unit
from ..words import quoted, tidy
from .program import Analysis, Program
from .records import upness

_FIRST_LINE = re.compile(r"[\s\"]*SPACE GASS Text File", re.IGNORECASE)
_BLOCK_TITLE = re.compile("[A-Z][A-Z /-]*")
_ENDS, _STATIONS = "MEMBER FORCES AND MOMENTS", "MEMBER INTERMEDIATE FORCES AND MOMENTS"
_MODEL = ("NODES", "MEMBERS", "SELFWEIGHT")
_CASES = ("COMBINATIONS", "TITLES", "LOAD CASE GROUPS")
_FORCES = ("Axial force", "Y-axis shear", "Z-axis shear")
_MOMENTS = ("X-axis torsion", "Y-axis moment", "Z-axis moment")
_HEADINGS = {
    "case": "(load)?case",
    "case_type": "casetype",
    "member": "memb(er)?",
    "N": "axial(force)?",
    "V": "yaxisshear",
    "weak_shear": "zaxisshear",
    "torsion": "xaxistorsion",
    "weak_moment": "yaxismoment",
    "moment": "zaxismoment",
}
_SERVICE, _ULTIMATE = (
    re.compile(r"\b(SLS|servic)", re.IGNORECASE),
    re.compile(r"\b(ULS|ultim)", re.IGNORECASE),
)

# Each line of a block, with its number in the file.
_Lines = list[tuple[int, list[str]]]

_NO_LINE_END = Text(
    "{file}: this SPACE GASS file has no line END. It may be cut short; export it again.",
    "{file}: este arquivo do SPACE GASS não tem a linha END. Pode estar cortado; exporte-o novamente.",
)
_WRONG_COUNT = Text(
    "{file}, row {number}: it has {count} items, not 10. Export it again.",
    "{file}, linha {number}: há {count} itens, e não 10. Exporte o arquivo novamente.",
)
_NO_BLOCK = Text(
    "{file}: this SPACE GASS file has no block {block}. Analyse "
    "the model, and export it again with its results.",
    "{file}: este arquivo do SPACE GASS não tem o bloco {block}. "
    "Analise o modelo e exporte-o novamente com os resultados.",
)
_UNREALISTIC = Text(
    "{place}, row {number}: {cell} is not a realistic number.",
    "{place}, linha {number}: {cell} não é um número realista.",
)


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """Without comments, and with those that end in "&" joined to the next."""
    begun = ""
    for number, line in enumerate(text.splitlines(), start=1):
        line = line.strip()
        if line.endswith("&"):
            begun += "" if line.startswith("#") else line[:-1]
        elif line := (begun + line).rstrip(", "):
            begun = ""
            if not line.startswith("#"):
                yield number, line


def _blocks(book: Book) -> dict[str, _Lines]:
    blocks: dict[str, _Lines] = {title: [] for title in (_ENDS, _STATIONS, "UNITS", *_MODEL, *_CASES)}
    block = None
    for number, line in _lines(book.text):
        if line == "END":
            return blocks
        if line.startswith("UNITS"):
            blocks["UNITS"].append((number, [line]))
        elif _BLOCK_TITLE.fullmatch(line):
            block = blocks.get(line)
        elif block is not None:
            cells = (
                next(csv.reader([line[:10_000]], skipinitialspace=True)) if '"' in line else line.split(",")
            )
            block.append((number, [cell.strip() for cell in cells]))
    raise InputError(_NO_LINE_END.format(file=book.path.name))


def _units(lines: _Lines) -> dict[str, str]:
    return {kind: unit for _, (line,) in lines for kind, unit in re.findall(r"(\w+) ?: ?([^,\s]+)", line)}


def _case_types(blocks: dict[str, _Lines], cases: set[str]) -> dict[str, str]:
    """A combination is for serviceability if its title begins so, or if only such groups list it."""
    combinations = {cells[0] for _, cells in blocks["COMBINATIONS"]}
    groups = [cells for _, cells in blocks["LOAD CASE GROUPS"] if len(cells) > 2]
    service, ultimate = (
        {case for cells in groups if word.search(cells[1]) for case in cases if _lists(cells[2:], case)}
        for word in (_SERVICE, _ULTIMATE)
    )
    service |= {cells[0] for _, cells in blocks["TITLES"] if _SERVICE.match("".join(cells[1:2]))}
    kinds = dict.fromkeys(cases, "load case" if combinations else "")
    kinds |= dict.fromkeys(combinations, "combination")
    return kinds | dict.fromkeys(combinations & (service - ultimate), "service")


def _lists(entries: list[str], case: str) -> bool:
    """A negative entry closes a range: "1000, -1002"."""
    ranges = re.findall(r"(\d{1,9}),-(\d{1,9})", ",".join(entries))
    number = int(case) if re.fullmatch(r"\d{1,9}", case) else -1
    return case in entries or any(int(first) <= number <= int(last) for first, last in ranges)


def _number(cell: str) -> float | str:
    """What is no number stays, to be refused with its place."""
    with suppress(ValueError):
        return float(cell)
    return cell


def _force_sheet(
    book: Book, lines: _Lines, place: list[str], units: dict[str, str], kinds: dict[str, str]
) -> Sheet:
    names = [*place, *(_headed(name, units.get("FORCE")) for name in _FORCES)]
    names += [_headed(name, units.get("MOMENT")) for name in _MOMENTS]
    rows: list[Row] = [["Case type", "Load case", "Member", *names]]
    for number, cells in lines:
        if not 2 + len(names) <= len(cells) <= 10:
            raise InputError(_WRONG_COUNT.format(file=book.path.name, number=number, count=len(cells)))
        rows.append([kinds[cells[0]], *cells[:3], *map(_number, cells[3 : 2 + len(names)])])
    return Sheet(rows, [lines[0][0] - 1, *(number for number, _ in lines)])


def _headed(name: str, unit: str | None) -> str:
    return f"{name} [{unit}]" if unit else name


def _reshape(book: Book) -> Book | None:
    if not _FIRST_LINE.match(book.text[:200]):
        return None
    blocks = _blocks(book)
    ends, stations, units = blocks[_ENDS], blocks[_STATIONS], _units(blocks["UNITS"])
    if not ends and not stations:
        raise InputError(_NO_BLOCK.format(file=book.path.name, block=_ENDS))
    at_ends, along = ({tuple(cells[:2]) for _, cells in lines} for lines in (ends, stations))
    # Stations tell more, but may have been asked for only some of the members and cases.
    if at_ends <= along:
        ends = []
    else:
        stations = [line for line in stations if tuple(line[1][:2]) not in at_ends]
    kinds = _case_types(blocks, {key[0] for key in at_ends | along})
    position = ["Station No.", _headed("Position", units.get("LENGTH"))]
    forces = {
        title: _force_sheet(book, lines, place, units, kinds)
        for title, lines, place in ((_ENDS, ends, ["Node"]), (_STATIONS, stations, position))
        if lines
    }
    model = {
        title: Sheet([cells for _, cells in blocks[title]], [number for number, _ in blocks[title]])
        for title in ("UNITS", *_MODEL)
    }
    return replace(book.with_sheets(forces | model), with_forces=tuple(forces))


def _normalise(body: Body) -> Body:
    if "station_number" in body.cells and "station" in body.cells:
        x = positions(body)
        group = group_ids(body.labels("member").codes, body.labels("case").codes)
        sizes = np.bincount(group)
        # One setting gives every member its stations, so one with fewer than most has lost some.
        at_end = (x == extremes(group, x)[1][group]) & (sizes >= np.median(sizes))[group]
        refuse_cut_short(body, x == 0, at_end)
    return body


def _numbers(book: Book, title: str, columns: range) -> Iterator[tuple[Row, list[float]]]:
    """Each line of the block, and the numbers in these columns of it."""
    for row, number in zip(*book.sheet(title), strict=True):
        values = []
        for column in columns:
            cell = row[column] if column < len(row) else ""
            value = _number(cell or "0")
            if isinstance(value, str) or not abs(value) < 1e12:
                raise InputError(
                    _UNREALISTIC.format(place=book.place(title), number=number, cell=quoted(cell))
                )
            values.append(value)
        yield row, values


def _analysis(body: Body, members: Sequence[TableMember]) -> Analysis:
    book = body.book
    if not (book.encoding and "MEMBERS" in book.names and book.rows("MEMBERS")):
        return Analysis()
    # Y is vertical by default. The file shows the other choice only by the direction of the self weight.
    weights = [values for _, values in _numbers(book, "SELFWEIGHT", range(2, 4))]
    z_up = any(z for _, z in weights) and not any(y for y, _ in weights)
    metres = length_unit(_units(list(enumerate(book.rows("UNITS")))).get("LENGTH", ""))
    points = {
        row[0]: (x, y, z) if z_up else (x, -z, y) for row, (x, y, z) in _numbers(book, "NODES", range(1, 4))
    }
    index = {member.name: code for code, member in enumerate(members)}
    up, lines = np.zeros(len(members)), {}
    for row, (angle, direction_node) in _numbers(book, "MEMBERS", range(1, 3)):
        name, nodes = tidy(row[0]), [points.get(node) for node in row[5:7]]
        if len(nodes) == 2 and None not in nodes and nodes[0] != nodes[1]:
            lines[name] = nodes
        # The local y axis leans towards global Y, unless a node or an axis directs it.
        if name in index and not (z_up or direction_node or "".join(row[3:4])):
            up[index[name]] = upness(np.array(angle))
    if not (lines and metres):
        return Analysis(up=up)
    codes = np.array([index.get(name, -1) for name in lines])
    return Analysis(Frame(codes, 1000 * metres * np.array(list(lines.values()))), up)


_END_FORCES = Layout(
    "SPACE GASS",
    _HEADINGS | {"node": "node"},
    ("case", "member", "node"),
    "compression",
    "gravity-at-start",
    "sagging",
    fills_down=("case", "member"),
)
_STATION_FORCES = replace(
    _END_FORCES,
    name="SPACE GASS intermediate forces",
    headings=_HEADINGS | {"station_number": "stationno", "station": "position"},
    signature=("case", "member", "station_number", "station"),
)
PROGRAM = Program((_END_FORCES, _STATION_FORCES), reshape=_reshape, normalise=_normalise, analysis=_analysis)
