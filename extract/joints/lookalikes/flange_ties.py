"""Plates, angles and tees that tie the beam's flanges to what holds it, and seats."""

from collections.abc import Iterator

import numpy as np

from ....engine.core.text import Text
from ...geometry import Z
from ..cleats import THICKEST_FILLER, TOUCHING
from ..spots import on
from .lookalike import Lookalike, lookalike
from .vicinity import LONGEST_FITTING, ROOT_GAP, SQUARE, Flange, Vicinity

# Along a flange from its end: where a part that lies on it is looked for.
_STATIONS = (30.3, 60.3, 120.3)
# Decking and shims are thinner.
_THINNEST = 4.0
_WIDEST_TIE, _THINNEST_DIAPHRAGM = 600.0, 9.0

_MOMENT = Text(
    "This is a moment joint: {parts} tie both of the beam's flanges to the support.",
    "Trata-se de uma ligação rígida: {parts} prendem as duas mesas da viga ao apoio.",
)
FLANGE_PLATES = lookalike(
    "moment-flange-plates",
    Text("moment joint with flange plates", "ligação rígida com chapas nas mesas"),
    _MOMENT.format(parts=Text("plates", "chapas")),
)
_FLANGE_ANGLES = lookalike(
    "moment-flange-angles",
    Text("moment joint with flange angles", "ligação rígida com cantoneiras nas mesas"),
    _MOMENT.format(parts=Text("angles", "cantoneiras")),
)
_FLANGE_TEES = lookalike(
    "moment-flange-tees",
    Text("moment joint with flange tees", "ligação rígida com perfis T nas mesas"),
    _MOMENT.format(parts=Text("tees", "perfis T")),
)
_TIED_FLANGE = lookalike(
    "tied-flange",
    Text("joint with a tied top flange", "ligação com a mesa superior presa"),
    Text(
        "Another part ties a flange of the beam, the top one, to the support or to the beam opposite."
        " The joint then carries moment.",
        "Outra peça prende a mesa superior da viga ao apoio ou à viga oposta. A ligação transmite então momento.",
    ),
)
_TIED_BEAM = lookalike(
    "second-tie",
    Text("joint with a second tie", "ligação com uma segunda peça de fixação"),
    Text(
        "Besides the joint's own parts, another ties the beam to the support. Together they may carry moment.",
        "Além das peças da ligação, outra prende a viga ao apoio. Juntas, podem transmitir momento.",
    ),
)
_SEAT = lookalike(
    "seat",
    Text("seat", "ligação de assento"),
    Text(
        "This is a seated joint: the beam's bottom flange rests on a part that is fixed to the support.",
        "Trata-se de uma ligação de assento: a mesa inferior da viga se apoia em uma peça fixada ao apoio.",
    ),
)


def flange_ties(end: Vicinity) -> Lookalike | None:
    top, bottom = (dict(_ties(end, flange)) for flange in end.flanges)
    kinds = {end.solids[index].form.kind for index in (*top, *bottom)}
    has_web_joint = bool(end.finding.fittings)
    if top and bottom and (has_web_joint or all(end.solids[x].form.kind != "angle" for x in top)):
        kind = _FLANGE_TEES if "tee" in kinds else _FLANGE_ANGLES if "angle" in kinds else FLANGE_PLATES
        return kind.at(on(*top, *bottom))
    # Beside a joint on the web, an angle that the beam only rests on is there for erection.
    if bottom and (not has_web_joint or kinds != {"angle"} or any(bottom.values())):
        return _SEAT.at(on(*bottom))
    if top and has_web_joint:
        return _TIED_FLANGE.at(on(*top))
    beside = list(_side_ties(end)) if has_web_joint else []
    boxes = [end.solids[index].box for index in beside]
    if all(
        any(low[2] < x.outer + TOUCHING and high[2] > x.outer - TOUCHING for low, high in boxes)
        for x in end.flanges
    ):
        return FLANGE_PLATES.at(on(*beside))
    return _TIED_BEAM.at(on(*beside)) if beside else None


def _ties(end: Vicinity, flange: Flange) -> Iterator[tuple[int, bool]]:
    """Each with whether it is bolted to the flange."""
    if not np.isfinite(flange.tip):
        return
    brackets = [index for index in end.members if _is_bracket(end, index, flange)]
    flat = [index for index in (*end.parts, *brackets) if _could_lie_flat(end, index, flange)]
    lines = (flange.left + TOUCHING, *flange.across, flange.right - TOUCHING)
    places = np.array([(flange.tip + x, y, 0.0) for x in _STATIONS for y in lines])
    # A column's mesh may include the plates that are welded to it.
    support = end.finding.support
    if support is not None and end.finding.fittings and end.is_plumb(support):
        flat.append(support)
    for index in flat:
        gaps = [
            hit.distance - TOUCHING
            for level, way in ((flange.outer, flange.side), (flange.inner, -flange.side))
            for hit in end.hits(places + (level - way * TOUCHING) * Z, way * Z, THICKEST_FILLER, [index])
            if hit and abs(hit.normal[2]) > SQUARE
        ]
        if not gaps:
            continue
        is_bolted = _is_bolted(end, index, flange)
        is_floor = _is_floor(end, index, is_bolted)
        # Bolts hold across shims, which the model may lack.
        if (
            (min(gaps) < TOUCHING or is_bolted)
            and not is_floor
            and (index == support or _is_held(end, index, flange))
        ):
            yield index, is_bolted


def _is_bracket(end: Vicinity, index: int, flange: Flange) -> bool:
    """A stub of a section or, under the beam, a haunch of any length. Either ends at the support."""
    solid = end.solids[index]
    is_short = flange.side < 0 or solid.form.size.max() < _WIDEST_TIE
    is_own = index != end.finding.support and solid.box[0][0] > -_WIDEST_TIE
    return is_short and is_own and not end.is_plumb(index)


def _is_floor(end: Vicinity, index: int, is_bolted: bool) -> bool:
    """A diaphragm round a column is as wide as a floor plate, but thick, and short along the beam."""
    solid = end.solids[index]
    low, high = solid.box
    is_stout = is_bolted or (solid.form.size.min() >= _THINNEST_DIAPHRAGM and high[0] < _WIDEST_TIE)
    return high[1] - low[1] > (LONGEST_FITTING if is_stout else _WIDEST_TIE)


def _could_lie_flat(end: Vicinity, index: int, flange: Flange) -> bool:
    solid = end.solids[index]
    low, high = solid.box
    is_level = low[2] - 2 * THICKEST_FILLER < flange.outer < high[2] + 2 * THICKEST_FILLER
    if not (is_level and low[0] < flange.tip + 1 and high[0] > flange.tip + _STATIONS[0]):
        return False
    return solid.form.kind != "plate" or (abs(solid.axes[2, 2]) > SQUARE and solid.form.size[2] >= _THINNEST)


def _is_bolted(end: Vicinity, index: int, flange: Flange) -> bool:
    solid, shanks = end.solids[index], end.scene.shanks
    is_through = (np.abs(shanks.directions[:, 2]) > SQUARE) & (
        np.abs(shanks.centres[:, 2] - flange.outer) < shanks.sizes[:, 0] + TOUCHING
    )
    holes = [
        ply.point(h.centre) for ply in solid.plies if abs(ply.normal[2]) > SQUARE for h in ply.face.holes
    ]
    low, high = solid.box
    return any(
        max(flange.tip, low[0]) < x < high[0] and max(flange.left, low[1]) < y < min(flange.right, high[1])
        for x, y, _ in (*shanks.centres[is_through], *holes)
    )


def _is_held(end: Vicinity, index: int, flange: Flange) -> bool:
    """By a member beyond the flange's end, or by a stiffener or a shim on one. It may stand off by a root gap."""
    margin = ROOT_GAP if end.solids[index].box[0][0] < flange.tip - TOUCHING else TOUCHING
    members = [x for x in end.members if _is_beyond(end, x, flange)]
    between = end.touched(index, (x for x in end.parts if end.solids[x].box[0][0] < flange.tip - 1), margin)
    return bool(end.touched(index, members, margin)) or any(end.touched(x, members) for x in between)


def _is_beyond(end: Vicinity, index: int, flange: Flange) -> bool:
    """A post or a joist that stands on the part is no support of it."""
    low, high = end.solids[index].box
    return index == end.finding.support or (low[0] < 0 and low[2] < abs(flange.outer) and high[2] > 0)


def _side_ties(end: Vicinity) -> Iterator[int]:
    """Parts on the web, or along the flanges' edges, that go on to the support beside the joint's own."""
    top, bottom = end.flanges
    middles = [np.mean(end.solids[index].box, axis=0)[2] for index in end.finding.fittings]
    for index in end.parts:
        solid = end.solids[index]
        low, high = solid.box
        is_beside = low[2] < top.outer - TOUCHING and high[2] > bottom.outer + TOUCHING
        is_stout = bool((np.sort(solid.form.size)[:2] >= (_THINNEST, _STATIONS[0])).all())
        if not (is_beside and is_stout and low[0] < -TOUCHING and high[0] > _STATIONS[0]):
            continue
        # One that covers a fitting is a filler or a further ply, and has a reason of its own.
        is_ply = (
            low[1] < THICKEST_FILLER
            and high[1] > -THICKEST_FILLER
            and any(low[2] < z < high[2] for z in middles)
        )
        if not is_ply and end.touches(index, None) and _is_held(end, index, top):
            yield index
