"""Says what shape a missing piece of a ply has, and where it lies."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ....engine.core.text import Text
from ...geometry import Array
from ...parts.plies import hole_in
from .full_thickness import Steel
from .outlines import Outline

# Exporters' rounding moves an edge by up to this much.
ROUNDING = 1.0

_SHAPES = {
    "hole": Text("a hole of {long:.0f} mm", "um furo de {long:.0f} mm"),
    "opening": Text(
        "an opening of {long:.0f} × {short:.0f} mm", "uma abertura de {long:.0f} × {short:.0f} mm"
    ),
    "cut": Text("a cut of {long:.0f} × {short:.0f} mm", "um corte de {long:.0f} × {short:.0f} mm"),
    "recess": Text("a recess of {long:.0f} × {short:.0f} mm", "um rebaixo de {long:.0f} × {short:.0f} mm"),
}
_MORE = Text("; and {count} more", "; e mais {count}")
_PLACE = Text("{one} and {other}", "{one} e {other}")
_AHEAD = Text("{at:.0f} mm from the support's face", "{at:.0f} mm da face do apoio")
_ASIDE = Text("{at:.0f} mm beside the beam's axis", "{at:.0f} mm ao lado do eixo da viga")
_BELOW = Text("{at:.0f} mm below the beam's top", "{at:.0f} mm abaixo do topo da viga")
_ABOVE = Text("{at:.0f} mm above the beam's top", "{at:.0f} mm acima do topo da viga")


def is_enclosed(piece: shapely.Polygon, shape: BaseGeometry) -> bool:
    return piece.distance(shape.boundary) > 0.01


def described(
    text: Text, pieces: Sequence[shapely.Polygon], outline: Outline, shape: BaseGeometry, steel: Steel
) -> tuple[Text, Array]:
    """And the rim of the piece that the sentence is about."""
    piece = max(pieces, key=lambda piece: (round(piece.area), round(piece.bounds[1])))
    # At a free edge, the outline had been drawn in by the rounding.
    rim = (
        piece.buffer(1.5 * ROUNDING, join_style="mitre").intersection(outline.shape).difference(steel.whole)
    ).buffer(-0.1, join_style="mitre")
    whole = piece if is_enclosed(piece, shape) else piece.union(rim)
    first, low, last, high = whole.bounds
    if steel.thinned.contains(piece.representative_point()):
        kind = "recess"
    elif is_enclosed(piece, shape):
        hole = hole_in(piece)
        kind = "hole" if hole.is_round and piece.area > 0.7 * hole.diameter**2 else "opening"
    else:
        kind = "cut"
    short, long = sorted((last - first, high - low))
    said = text.format(
        part=outline.name,
        shape=_SHAPES[kind].format(long=long, short=max(short, 1.0)),
        place=place_in_words(np.array([first + last, low + high]) / 2, outline),
        more=_MORE.format(count=len(pieces) - 1) if len(pieces) > 1 else "",
    )
    return said, shapely.get_coordinates(whole)


def place_in_words(at: Array, outline: Outline) -> Text:
    """By the two of the joint's axes that lie in the ply."""
    x, y, z = outline.frame.local(outline.ply.point(at)).tolist()
    places = [
        _AHEAD.format(at=abs(x)),
        _ASIDE.format(at=abs(y)),
        (_ABOVE if z > 0 else _BELOW).format(at=abs(z)),
    ]
    del places[int(np.abs(outline.frame.axes @ outline.ply.normal).argmax())]
    return _PLACE.format(one=places[0], other=places[1])
