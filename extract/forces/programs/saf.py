"""A SAF workbook: its forces, where the members lie, which way is up, what each combination is for."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..cases.selection import Kind
from ..files.cells import Book, Sheet
from ..table import Floats, Frame, TableMember
from ..tables.columns import Body, as_cells
from ..tables.layout import Layout
from ..words import keyword, tidy
from .program import Z_IN_WEB, Analysis, Program
from .records import UPWARD, Point, Record, is_straight, records

_SAF = Z_IN_WEB | {
    "member": "member",
    "rib": "memberrib",
    "case": "loadcase",
    "combination": "loadcombination",
    "case_type": "resultfor",
    "station": "sectionat",
    "N": "n",
    "V": "vz",
}
_RESULTS = "resultinternalforce1d"
# Rotations that bring each "Global coordinate system" to Z up.
_UPRIGHT = {
    "zvertical": ((1, 0, 0), (0, 1, 0), (0, 0, 1)),
    "minuszvertical": ((1, 0, 0), (0, -1, 0), (0, 0, -1)),
    "yvertical": ((1, 0, 0), (0, 0, -1), (0, 1, 0)),
    "minusyvertical": ((1, 0, 0), (0, 0, 1), (0, -1, 0)),
    "xvertical": ((0, 1, 0), (0, 0, 1), (1, 0, 0)),
    "minusxvertical": ((0, -1, 0), (0, 0, 1), (-1, 0, 0)),
}
_XYZ = ("coordinatex", "coordinatey", "coordinatez")
# Millimetres per unit of a coordinate whose heading states none.
_METRES = 1000.0

_NO_RESULTS = Text(
    "{file}: this SAF workbook has no sheet ResultInternalForce1D. "
    "Export it again with the internal forces of its members.",
    "{file}: esta pasta de trabalho SAF não tem a planilha ResultInternalForce1D. "
    "Exporte-a novamente com os esforços internos das barras.",
)


def _sheet(book: Book, key: str) -> tuple[str, Sheet]:
    name = next((name for name in book.names if keyword(name) == key), None)
    return (name, book.sheet(name)) if name else ("", Sheet([], []))


def _records(book: Book, key: str) -> list[Record]:
    name, sheet = _sheet(book, key)
    return [record for record in records(book.place(name), sheet) if record.text("name")]


def _service_combinations(book: Book) -> dict[str, Kind]:
    return {
        record.text("name"): Kind.SERVICE
        for record in _records(book, "structuralloadcombination")
        if re.search("sls|serviceability", _purpose(record))
    }


def _purpose(record: Record) -> str:
    category = keyword(record.text("category"))
    return keyword(record.text("nationalstandard")) if "national" in category else category


def _read_frame(book: Book, names: Sequence[str]) -> tuple[Frame | None, Floats]:
    """The straight members, and for each of `names` its local z: 1 up, -1 down, 0 neither."""
    settings = {
        keyword(tidy(row[0])): keyword(tidy(row[1])) for row in _sheet(book, "model")[1].rows if len(row) > 1
    }
    upright = np.array(_UPRIGHT.get(settings.get("globalcoordinatesystem", ""), _UPRIGHT["zvertical"]), float)
    points = {
        record.text("name"): record.point(_XYZ, _METRES)
        for record in _records(book, "structuralpointconnection")
    }
    index = {name: code for code, name in enumerate(names)}
    members, nodes, axes = [], [], []
    for record in _records(book, "structuralcurvemember"):
        chain = [name.strip() for name in record.text("nodes").split(";") if name.strip()]
        chain = chain or [record.text("beginnode"), record.text("endnode")]
        if all(name in points for name in chain) and is_straight(line := [points[name] for name in chain]):
            members.append(index.get(record.text("name"), -1))
            nodes.append((line[0], line[-1]))
            axes.append(_local_axis(record, line[0]))
    up = np.ones(len(names))
    if not members:
        return None, up
    frame = Frame(np.array(members), np.array(nodes) @ upright.T)
    vectors, is_y, turn = (np.array(column) for column in zip(*axes, strict=True))
    listed = frame.members >= 0
    up[frame.members[listed]] = _upwardness(frame.nodes, vectors @ upright.T, is_y, turn)[listed]
    return frame, up


def _local_axis(record: Record, start: Point) -> tuple[list[float], bool, float]:
    """The vector that sets the local y or z axis (zero for the default), whether it is y, and the turn."""
    method = keyword(record.text("lcs"))
    turn = record.number("lcsrotation") if record.text("lcsrotation") else 0.0
    if not method or not all(record.text(key) for key in _XYZ):
        return [0.0, 0.0, 0.0], False, turn
    origin = start if method.endswith("point") else (0.0, 0.0, 0.0)
    return (
        [to - at for to, at in zip(record.point(_XYZ, _METRES), origin, strict=True)],
        method.startswith("y"),
        turn,
    )


def _upwardness(nodes: Floats, vectors: Floats, is_y: np.ndarray, turn: Floats) -> Floats:
    x = nodes[:, 1] - nodes[:, 0]
    x /= np.linalg.norm(x, axis=1, keepdims=True)
    vectors = np.where(vectors.any(axis=1, keepdims=True), vectors, (0.0, 0.0, 1.0))
    y = np.where(is_y[:, None], np.cross(np.cross(x, vectors), x), np.cross(vectors, x))
    y /= np.maximum(np.linalg.norm(y, axis=1, keepdims=True), 1e-12)
    angle = np.radians(turn)
    rise = np.cross(x, y)[:, 2] * np.cos(angle) - y[:, 2] * np.sin(angle)
    level = np.hypot(x[:, 0], x[:, 1])
    # A column has no gravity shear, so its sign is left as it is.
    return np.where(level < 0.1, 1.0, np.sign(rise) * (np.abs(rise) > UPWARD * level))


def _results_first(book: Book) -> Book | None:
    """Its sheets of loads have headings like those of forces."""
    results = tuple(name for name in book.names if keyword(name).startswith(_RESULTS))
    if not results and "structuralcurvemember" in map(keyword, book.names):
        raise InputError(_NO_RESULTS.format(file=book.path.name))
    return replace(book, with_forces=results) if results else None


def _saf_names(body: Body) -> Body:
    """A row names a member or a rib, and a load case or a combination."""
    member, combination, result_for = (body.labels(role) for role in ("member", "combination", "case_type"))
    combined = combination.each(bool) & result_for.each(lambda text: keyword(text) != "loadcase")
    return body.having(
        member=np.where(member.each(bool), member.cells(), body.labels("rib").cells()),
        case=np.where(combined, combination.cells(), body.labels("case").cells()),
        case_type=as_cells(("load case", "combination"))[combined.astype(np.intp)],
    )


def _analysis(body: Body, members: Sequence[TableMember]) -> Analysis:
    frame, up = _read_frame(body.book, [member.name for member in members])
    return Analysis(frame, up if frame else None, _service_combinations(body.book))


_LAYOUT = Layout("SAF", _SAF, ("member", "station"), "tension", "gravity-at-start", "sagging")
PROGRAM = Program((_LAYOUT,), reshape=_results_first, normalise=_saf_names, analysis=_analysis)
