"""Plates across the beam's end that no family covers."""

import numpy as np

from ....engine.core.text import Text
from ...geometry import X
from ...parts.plies import Ply
from ..cleats import THICKEST_FILLER, TOUCHING
from ..spots import on
from .lookalike import Lookalike, lookalike
from .vicinity import ROOT_GAP, Flange, Vicinity

# A flush plate stands out no further than its welds need.
_MOST_OVERHANG = 45.0
# Bolts hold across a pack. A plate without them must lie this near to its support.
_UNBOLTED_GAP = 5.0
# Along the beam and beyond its flange. A rib is thinner than the last.
_SHORTEST_HAUNCH, _SHALLOWEST_HAUNCH, _NARROWEST_FLANGE = 100.0, 45.0, 50.0

_CLOSING = lookalike(
    "closing-plate",
    Text("closing plate", "chapa de fechamento"),
    Text(
        "This is a closing plate: it has no bolts or holes and lies against no other steel, so it connects nothing.",
        "Trata-se de uma chapa de fechamento: não tem parafusos nem furos, e não encosta em outra peça; nada liga.",
    ),
    is_connected=False,
)
_ANCHORED = lookalike(
    "anchored-end-plate",
    Text("anchored end plate", "chapa de topo chumbada"),
    Text(
        "This is an anchored end plate: it has bolts or holes, but no steel member lies behind it."
        " It is fixed to concrete or masonry, or its support is not in the model.",
        "Trata-se de uma chapa de topo chumbada: tem parafusos ou furos, mas não há barra de aço atrás dela."
        " Está fixada em concreto ou alvenaria, ou seu apoio não está no modelo.",
    ),
)
EXTENDED = lookalike(
    "moment-end-plate",
    Text("extended moment end plate", "chapa de topo estendida"),
    Text(
        "This is an extended end plate, so it carries moment. The method covers one on the flanges of an I beam.",
        "Trata-se de uma chapa de topo estendida, que transmite momento. O método cobre chapa nas mesas de"
        " uma viga I.",
    ),
)
_FLUSH = lookalike(
    "flush-end-plate",
    Text("flush end plate", "chapa de topo de altura total"),
    Text(
        "This is a flush end plate on a tube, a channel or another section. The method covers one on an I beam.",
        "Trata-se de uma chapa de topo de altura total em tubo, perfil U ou outra seção. O método cobre viga I.",
    ),
)
_LOOSE = lookalike(
    "loose-end-plate",
    Text("end plate that the beam does not meet", "chapa de topo que a viga não alcança"),
    Text(
        "A bolted plate lies across this end, but the beam's web stops short of it by more than a weld can fill."
        " Fit the beam to its plate in the model.",
        "Há uma chapa parafusada nesta extremidade, mas a alma da viga termina mais longe dela do que uma solda"
        " preenche. Ajuste a viga à chapa no modelo.",
    ),
)
_HAUNCHED = lookalike(
    "haunched-end-plate",
    Text("haunched end plate", "chapa de topo com mísula"),
    Text(
        "This end plate is also welded to a haunch, or to a second beam, which the method does not cover.",
        "Esta chapa de topo também é soldada a uma mísula, ou a uma segunda viga, o que o método não cobre.",
    ),
)
_ON_ONE_FLANGE = lookalike(
    "end-plate-on-flange",
    Text("end plate welded to one flange", "chapa de topo soldada a uma mesa"),
    Text(
        "This end plate reaches one of the beam's flanges, so it is taken as welded to it."
        " The method covers that on an I beam, and not on a tube, a channel or another section.",
        "Esta chapa de topo alcança uma das mesas da viga e é considerada soldada a ela."
        " O método cobre isso em viga I, e não em tubo, perfil U ou outra seção.",
    ),
)


def end_plate(end: Vicinity) -> Lookalike | None:
    if end.finding.type != "end-plate":
        return None
    index = end.finding.fittings[0]
    plate = end.solids[index]
    bolts = end.fastenings(plate.plies[0])
    if not _is_backed(end, index, THICKEST_FILLER if bolts else _UNBOLTED_GAP):
        return (_ANCHORED if bolts or _has_anchors(end, index) else _CLOSING).at(on(index))
    if end.finding.holds_flanges:
        haunches = [x for x in end.touched(index, (*end.members, *end.parts)) if _is_haunch(end, x)]
        return _HAUNCHED.at(on(*haunches)) if haunches else None
    reached = [flange for flange in end.flanges if _reaches(plate.plies[0], flange)]
    for flange in reached:
        overhang = max(flange.side * (corner[2] - flange.outer) for corner in plate.box)
        if (
            any(flange.side * (b[2] - flange.outer) > 0 for b in bolts)
            if bolts
            else overhang > _MOST_OVERHANG
        ):
            return EXTENDED.at(on(index))
    if len(reached) == 1:
        return _ON_ONE_FLANGE.at(on(index).around(reached[0].edge))
    return _FLUSH.at(on(index)) if reached else None


def loose_end_plate(end: Vicinity) -> Lookalike | None:
    """Of an end without fittings. A sloping beam that is cut square touches its plate with one flange only."""
    for index, ply in end.plates(end.parts, 0):
        distance, at = ply.pierce(np.zeros(3), -X)
        rake = end.scene.half[2] * abs(ply.normal[2])
        if 0 < distance < ply.thickness / 2 + rake + THICKEST_FILLER and ply.covers(at):
            sides = {np.sign(y) for _, y, _ in end.fastenings(ply)}
            is_first = all(hit.distance > distance for hit in end.ahead)
            if len(sides) > 1 and is_first:
                return _LOOSE.at(on(index).around(-X * distance / 2, end.scene.half[2]))
    return None


def _is_backed(end: Vicinity, index: int, gap: float) -> bool:
    """By a steel member, or by a part of one, within that gap."""
    back = end.solids[index].box[0][0] - 1
    steel = [x for x in end.members if end.solids[x].box[0][0] < back and end.solids[x].form.kind != "block"]
    behind = [x for x in end.parts if end.solids[x].box[0][0] < back]
    return bool(end.touched(index, steel, gap)) or any(
        end.solids[x].form.kind in ("tee", "angle", "other") or end.touched(x, steel)
        for x in end.touched(index, behind, min(gap, ROOT_GAP))
    )


def _is_haunch(end: Vicinity, index: int) -> bool:
    """Of a solid on the end plate: whether it brings a flange to its face, above or below the beam."""
    solid, plate = end.solids[index], end.solids[end.finding.fittings[0]].plies[0]
    heights = plate.local(solid.triangles)[:, :, 2] * np.sign(plate.normal[0]) - plate.thickness / 2
    if heights.max() < _SHORTEST_HAUNCH or heights.min() < -plate.thickness:
        return False
    _, y, z = solid.triangles[heights < heights.min() + THICKEST_FILLER].T
    is_beyond = np.abs(z) > end.scene.half[2] + _SHALLOWEST_HAUNCH
    is_wide = (
        is_beyond.any()
        and y[is_beyond].min() < -_NARROWEST_FLANGE / 2 < _NARROWEST_FLANGE / 2 < y[is_beyond].max()
    )
    return bool(is_wide) and not (solid.form.kind == "plate" and end.fastenings(solid.plies[0]))


def _has_anchors(end: Vicinity, index: int) -> bool:
    """Studs, bars or bolts of a shape in which no shank was found."""
    behind = (x for x in (*end.parts, *end.scene.odd_bolts) if end.solids[x].box[0][0] < -THICKEST_FILLER)
    return bool(end.touched(index, behind))


def _reaches(plate: Ply, flange: Flange) -> bool:
    if not np.isfinite(flange.tip):
        return False
    at = plate.local(np.array([flange.tip, np.median(flange.across), flange.inner - flange.side * TOUCHING]))
    return abs(at[2]) < plate.thickness / 2 + ROOT_GAP and plate.covers(at)
