"""The DXF files of a model, and of a typed joint."""

import hashlib
from pathlib import Path

from ...engine.checking.family import EndFamily
from ...engine.codes import Code
from ...engine.core.errors import InputError
from ...engine.core.result import JointResult
from ...engine.core.text import Text
from ...engine.joints import find_family
from ...engine.steel.parts import BeamJoint
from ...pipeline.assessment import Assessment
from ..basis import code_of
from ..style import Style
from .detail import Drawing, draw_detail
from .drafting import pens
from .drafting.canvas import LARGE, Box
from .drafting.primitives import Label, Point, Shape
from .dxf.document import Document
from .dxf.layouts import Sheet, add_sheets
from .key_plan import draw_key_plan, levels_of, title_of
from .verdict import Verdict

_NO_DETAILS = Text("No connection was checked.", "Nenhuma ligação foi verificada.")
_NO_BEAMS = Text("No steel beam was found.", "Nenhuma viga de aço foi encontrada.")
# Between drawings in model space, as a share of their width.
_GAP = 0.1
# AutoCAD's limit for one drawing.
_MOST_LAYOUTS = 255

_NO_DETAIL = Text(
    'There is no detail "{mark}". Use the mark of one of `assessment.details`.',
    'Não existe o detalhe "{mark}". Use a marca de um dos `assessment.details`.',
)
_NOT_DRAWN = Text(
    'A joint of type "{type}" cannot be drawn. Only those that models hold can.',
    'Uma ligação do tipo "{type}" não pode ser desenhada. Só são desenhadas as que se encontram em modelos.',
)


def write_drawings(assessment: Assessment, folder: Path, style: Style) -> None:
    (folder / "details").mkdir(parents=True, exist_ok=True)
    details = assessment.by_detail()
    album = _Album(folder / "sheets.dxf", len(details), assessment, style)
    for detail, connections in details.items():
        drawing = draw_detail(Verdict.of_detail(assessment, detail, connections), style)
        _write_detail(drawing, detail.mark, folder / "details" / f"{detail.mark}.dxf", style)
        album.add(drawing, detail.mark, f"{detail.mark} – {style(detail.family.words.name)}", detail.code)
    album.close(_NO_DETAILS)
    levels = list(levels_of(assessment, style))
    album = _Album(folder / "key-plans.dxf", len(levels), assessment, style)
    for number, level in enumerate(levels, 1):
        plan = draw_key_plan(level, assessment, style)
        album.add(plan, f"K{number:02}", title_of(level, style), assessment.code, as_block=False)
    album.close(_NO_BEAMS)


def write_detail(assessment: Assessment, mark: str, path: Path, style: Style) -> None:
    for detail, connections in assessment.by_detail().items():
        if detail.mark == mark:
            drawing = draw_detail(Verdict.of_detail(assessment, detail, connections), style)
            _write_detail(drawing, mark, path, style)
            return
    raise InputError(_NO_DETAIL.format(mark=mark))


def write_joint_drawing(result: JointResult, path: Path, style: Style) -> None:
    family, code = find_family(result.type), code_of(result)
    if not (code and isinstance(family, EndFamily) and isinstance(result.joint, BeamJoint)):
        raise InputError(_NOT_DRAWN.format(type=result.type))
    _write_detail(draw_detail(Verdict(family, result.joint, code, [result]), style), "JOINT", path, style)


def _block_name(mark: str, shapes: list[Shape]) -> str:
    """CAD keeps a block that it already has under a name, so changed content must get a new name."""
    return f"{mark}_{hashlib.sha256(repr(shapes).encode()).hexdigest()[:8].upper()}"


def _insert(document: Document, mark: str, shapes: list[Shape], scale: float, at: Point) -> None:
    block = document.block(_block_name(mark, shapes))
    document.draw(block, shapes, scale)
    document.doc.modelspace().add_blockref(block.name, at)


def _write_detail(drawing: Drawing, mark: str, path: Path, style: Style) -> None:
    """The steel is a block. Dimensions and words stay outside it, to be edited without exploding."""
    document = Document(style)
    steel = [shape for shape in drawing.shapes if shape.pen in pens.STEELWORK]
    _insert(document, mark, steel, drawing.scale, (0, 0))
    words = [shape for shape in drawing.shapes if shape.pen not in pens.STEELWORK]
    document.draw(document.doc.modelspace(), words, drawing.scale)
    document.save(path, drawing.box)


class _Album:
    """Drawings side by side in model space, each with its sheet. The first of a file keeps its own coordinates.

    When `sheets.dxf` is full it goes on in `sheets-2.dxf`, and so does the numbering of its `total` sheets.
    """

    def __init__(self, path: Path, total: int, assessment: Assessment, style: Style) -> None:
        self._path, self._total, self._assessment = path, max(total, 1), assessment
        self._full_files = 0
        self._document = Document(style)
        self._sheets: list[Sheet] = []

    def add(self, drawing: Drawing, name: str, title: str, code: Code, *, as_block: bool = True) -> None:
        if len(self._sheets) == _MOST_LAYOUTS:
            self._save()
            self._full_files += 1
            self._document, self._sheets = Document(self._document.style), []
        box, shift = drawing.box, 0.0
        if self._sheets:
            last = self._sheets[-1].box
            shift = round(last.right + _GAP * max(last.width, box.width) - box.left, -2)
        if as_block:
            _insert(self._document, name, drawing.shapes, drawing.scale, (shift, 0))
        else:
            shapes = [
                shape.moved(lambda point: (point[0] + shift, point[1]), 1.0) for shape in drawing.shapes
            ]
            self._document.draw(self._document.doc.modelspace(), shapes, drawing.scale)
        moved = box._replace(left=box.left + shift, right=box.right + shift)
        self._sheets.append(Sheet(name, title, code, moved, drawing.scale))

    def close(self, if_empty: Text) -> None:
        if not self._sheets:
            words = self._document.style(if_empty)
            notice = Drawing(
                [Label(pens.NOTE, words, (0, 0), LARGE, "centre")], 1.0, Box(-190, -125, 190, 125)
            )
            self.add(notice, "A3", words, self._assessment.code, as_block=False)
        self._save()

    def _save(self) -> None:
        full, path = self._full_files, self._path
        add_sheets(self._document, self._sheets, self._assessment, full * _MOST_LAYOUTS, self._total)
        corners = [corner for sheet in self._sheets for corner in (sheet.box[:2], sheet.box[2:])]
        self._document.save(path.with_stem(f"{path.stem}-{full + 1}") if full else path, Box.around(corners))
