"""A DXF document that takes shapes."""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, cast

import ezdxf
from ezdxf.entities.leader import Leader as LeaderEntity
from ezdxf.entities.mtext import MText
from ezdxf.filemanagement import new
from ezdxf.layouts.base import BaseLayout
from ezdxf.layouts.blocklayout import BlockLayout

from ...seal import BLANK_SEAL, sealed
from ...style import Style
from ..drafting import dimensions, pens
from ..drafting.callouts import ARROW
from ..drafting.canvas import NORMAL, Box
from ..drafting.lettering import printable
from ..drafting.pens import Pen
from ..drafting.primitives import Circle, Dimension, Fill, Label, Leader, Line, Point, Prose, Shape, direction
from .tags import ALIGNMENTS, Tags, filled_in

_FONTS = {False: ("CC-ARIAL", "arial.ttf"), True: ("CC-ARIAL-BOLD", "arialbd.ttf")}
_EXACT_SPACING, _NO_ANNOTATION, _MILLIMETRES, _BY_LAYER = 2, 3, 4, 256

_CODES = re.compile(r"[\\{}^]|%[%<]")
_ESCAPES = str.maketrans({"\\": "\\\\", "{": "\\{", "}": "\\}", "^": "^ "})
# What would start a symbol (%%c), a field (%<) or a character number (\U+0041). An empty group parts it.
_OPENERS = re.compile(r"%(?=[%<])|\\(?=[UM]\+)", re.IGNORECASE)


def literal(text: str) -> str:
    """MTEXT content that shows exactly these characters."""
    return _OPENERS.sub(r"\g<0>{}", printable(text).translate(_ESCAPES))


@contextmanager
def _undated() -> Iterator[None]:
    """ezdxf otherwise stamps each file with the time and random ids."""
    options = cast(Any, ezdxf).options
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _tidy(point: Point) -> Point:
    return round(point[0], 6) + 0.0, round(point[1], 6) + 0.0


def _add_mtext(
    layout: BaseLayout, shape: Label | Prose, paragraphs: Sequence[str], at: Point, bold: bool
) -> MText:
    attributes = {
        "layer": shape.pen.layer,
        "style": _FONTS[bold][0],
        "insert": _tidy(at),
        "char_height": shape.height,
    }
    return layout.add_mtext("\\P".join(map(literal, paragraphs)), attributes)


class Document:
    def __init__(self, style: Style) -> None:
        with _undated():
            self.doc = new("R2010", units=_MILLIMETRES)
        self.style = style
        self._pens: set[Pen] = set()
        self._runs: dict[str, Tags] = {}
        # Dashes are scaled on each entity, so that they survive insertion into another drawing.
        self.doc.header["$PSLTSCALE"] = 0
        self.doc.header["$LWDISPLAY"] = 1
        # ezdxf names ISO-25, but defines only this.
        self.doc.header["$DIMSTYLE"] = "Standard"
        self.doc.header["$LASTSAVEDBY"] = BLANK_SEAL
        for bold, (name, file) in _FONTS.items():
            self.doc.styles.add(name, font=file).set_extended_font_data("Arial", bold=bold)

    def block(self, name: str) -> BlockLayout:
        """It has its own unit, by which CAD scales it when it is taken into a drawing in another."""
        block = self.doc.blocks.new(name)
        block.block_record.dxf.units = _MILLIMETRES
        return block

    def draw(self, layout: BaseLayout, shapes: Sequence[Shape], scale: float) -> None:
        # Shading first, so that it lies under the lines.
        for fill in (shape for shape in shapes if isinstance(shape, Fill)):
            hatch = layout.add_hatch(_BY_LAYER, {"layer": self.layer(fill.pen)})
            hatch.paths.add_polyline_path(map(_tidy, fill.points))
        tags = self._tags(layout)
        for shape in shapes:
            layer = self.layer(shape.pen)
            match shape:
                case Line():
                    tags.line(shape, scale if shape.pen.line_type in pens.LINE_TYPES else None)
                case Circle():
                    tags.circle(shape)
                case Label() if not _CODES.search(words := printable(shape.text)):
                    tags.text(shape, words, _FONTS[shape.bold][0])
                case Label():
                    # TEXT has no escapes that all programs read alike.
                    text = _add_mtext(layout, shape, [shape.text], shape.raised(1), shape.bold)
                    text.dxf.attachment_point = 1 + ALIGNMENTS[shape.align]
                    text.dxf.text_direction = direction(shape.angle)
                case Prose():
                    text = _add_mtext(layout, shape, shape.paragraphs, shape.at, bold=False)
                    text.dxf.width, text.dxf.line_spacing_style = shape.width, _EXACT_SPACING
                case Leader():
                    plain = {"layer": layer, "annotation_type": _NO_ANNOTATION, "has_hookline": 0}
                    leader = layout.new_entity("LEADER", plain | {"dimstyle": self._dimension_style(scale)})
                    cast(LeaderEntity, leader).set_vertices(map(_tidy, shape.points))
                case Dimension():
                    picture = self.doc.blocks.new_anonymous_block("D")
                    self._tags(picture).picture_of(shape, _FONTS[False][0])
                    style = self._dimension_style(scale, level_text=shape.label.angle != shape.angle)
                    tags.dimension(shape, picture.name, style)

    def _tags(self, layout: BaseLayout) -> Tags:
        tags = Tags(layout)
        self._runs[tags.marker] = tags
        return tags

    def layer(self, pen: Pen) -> str:
        if pen not in self._pens:
            self._pens.add(pen)
            dashes = pens.LINE_TYPES.get(pen.line_type)
            if dashes and pen.line_type not in self.doc.linetypes:
                pattern = [length * (-1) ** index for index, length in enumerate(dashes)]
                self.doc.linetypes.add(pen.line_type, [sum(dashes), *pattern])
            self.doc.layers.add(
                pen.layer,
                color=pen.index,
                true_color=int(pen.colour[1:], 16) if pen.colour else None,
                linetype=pen.line_type,
                lineweight=round(pen.weight * 100),
            )
        return pen.layer

    def _dimension_style(self, scale: float, *, level_text: bool = False) -> str:
        """Named after all that varies, since a drawing keeps its own style when one of that name comes in."""
        unit, divisor = self.style.unit("mm")
        name = f"CC-{scale:g}-{unit}-{self.style.language}".upper().replace(".", "_") + "-H" * level_text
        if name not in self.doc.dimstyles:
            settings = {
                "dimscale": scale,
                "dimlfac": 1 / divisor,
                "dimdec": dimensions.decimals(self.style),
                "dimdsep": ord("," if self.style.language == "pt" else "."),
                "dimzin": 8,  # no trailing zeros
                "dimtxsty": _FONTS[False][0],
                "dimtxt": NORMAL,
                "dimgap": dimensions.TEXT_GAP,
                "dimexe": dimensions.OVERSHOOT,
                "dimexo": dimensions.STAND_OFF,
                "dimasz": ARROW,
                "dimtad": 1,  # text above the line
                "dimtih": int(level_text),
                "dimtoh": int(level_text),
                "dimtmove": 2,  # text moves without its line
                "dimtofl": 1,
            }
            self.doc.dimstyles.new(name, settings).set_arrows(blk="OBLIQUE")  # pyright: ignore[reportAttributeAccessIssue]
        return name

    def save(self, path: Path, extent: Box) -> None:
        """The file opens with `extent` in view."""
        model = self.doc.modelspace()
        model.dxf.extmin, model.dxf.extmax = (*extent[:2], 0), (*extent[2:], 0)
        self.doc.set_modelspace_vport(1.05 * max(extent.height, extent.width / 1.6), extent.centre)
        # ezdxf lists the classes in the order of a set, which changes from run to run.
        classes = self.doc.classes
        classes.add_required_classes(self.doc.dxfversion)
        for key in sorted(classes.classes):
            classes.classes[key] = classes.classes.pop(key)
        stream = io.StringIO()
        with _undated():
            self.doc.write(stream)
        path.write_bytes(sealed(filled_in(stream.getvalue(), self._runs).encode("utf-8")))
