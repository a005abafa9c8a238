"""From a plate as it is measured in a model to the tables of a moment end plate."""

import math
from collections.abc import Iterator
from typing import Any

from ...codes import Code
from ...core.result import parameters_of
from ...core.table import shared_keys
from ...core.text import Text
from ...fittings.end_plates.tables import WeldedEndPlate
from ...steel.members import Member
from ...steel.roots import listed_radius
from ...steel.stiffening import Carrier
from .bolts import Bolts
from .joint import USED_FACTORS, EndPlate, Frame, Method
from .parts import Beam, Column, FarBeam, ISection, Plate, Welds

# mm and degrees. Exporters round, and leave a gap.
_CENTRAL, _SLACK, _SQUARE = 2.0, 2.05, 0.5

_NO_METHOD = Text("There is no method for moment on {what}.", "Não há método para momento em {what}.")
_SUPPORTS = {
    "toe-plate": Text("a toe plate", "chapa entre as mesas de uma viga").about("support"),
    "beam-web": Text("a beam's web", "alma de viga").about("support"),
    "column-web": Text("a column's web", "alma de pilar").about("support"),
}


def from_measured(joint: WeldedEndPlate, code: Code) -> EndPlate | Text:
    """Or why there are none. Raises JointError if they cannot be built."""
    if what := next(_uncovered(joint), None):
        return _NO_METHOD.format(what=what)
    beam, rows, (top, bottom) = joint.beam, joint.rows, joint.plate_extent
    legs: dict[str, Any] = dict(zip(("top_flange", "bottom_flange"), joint.weld.flange_legs, strict=True))
    legs["flanges_stated"] = (joint.weld.assumed and joint.weld.flange_size is not None) or None
    bolts: dict[str, Any] = shared_keys(joint.bolts, Bolts) | {"hole": joint.bolts.hole_size(code)}
    bolts["rows"] = tuple(map(_tidy, rows))
    if (pack := beam.gap - joint.plate.thickness) > _SLACK:
        bolts["pack"] = _tidy(pack)
    area = Bolts.implied({key: x for key, x in bolts.items() if x is not None}, code)["stress_area"]
    choices = ("annex", "strengths", *USED_FACTORS)
    method: dict[str, Any] = {key: getattr(joint.method, key, None) for key in choices}
    return EndPlate(
        beam=Beam(**_section(beam, Beam)),
        plate=Plate(**shared_keys(joint.plate, Plate), **_projections(top, bottom, beam.depth, beam.slope)),
        bolts=Bolts(**bolts, gauge=joint.plate.gauge, stress_area=area),
        weld=Welds(**shared_keys(joint.weld, Welds) | legs, web=joint.weld.size),
        stiffeners=joint.stiffeners,
        ribs=joint.ribs,
        frame=Frame(**parameters_of(joint.frame)) if joint.frame else Frame(),
        method=Method(**method),
        **_support(joint),
    )


def _uncovered(joint: WeldedEndPlate) -> Iterator[Text]:
    beam, support, bolts = joint.beam, joint.support, joint.bolts
    is_whole = None not in (support.depth, support.width, support.web)
    if not (joint.carrier if support.kind == "end-plate" else support.kind == "column-flange" and is_whole):
        yield _SUPPORTS.get(support.kind, Text("this kind of support", "este tipo de apoio").about("support"))
    members = (beam, support, joint.carrier or beam)
    for applies, what in (
        (any(x.shape == "channel" for x in members), Text("a channel", "perfil U")),
        (abs(beam.skew) > _SQUARE, Text("a skewed beam", "viga esconsa").about("beam")),
        (
            beam.cope_lengths or beam.flush_top or beam.flush_bottom,
            Text("a beam whose flange is cut", "viga com mesa recortada").about("cope"),
        ),
        (
            _misses_flange(joint),
            Text(
                "a plate that misses a flange of its beam", "chapa que não alcança uma das mesas de sua viga"
            ),
        ),
        (
            any(joint.weld.stops),
            Text("a web with vents or access holes", "alma com respiros ou aberturas de acesso").about(
                "beam"
            ),
        ),
        (
            max(abs(joint.plate.offset), abs(support.offset)) > _CENTRAL,
            Text("a joint that is off centre", "ligação excêntrica").about("plate"),
        ),
        (bolts.columns > 1, Text("four bolts in a row", "quatro parafusos por linha").about("bolts")),
        (bolts.is_slotted, Text("slotted holes", "furos alongados").about("bolts")),
        (
            bolts.pretension,
            Text("bolts with a pretension of their own", "parafusos com protensão própria").about("bolts"),
        ),
        (not beam.restrained, Text("a beam that may twist", "viga sem contenção à torção").about("beam")),
    ):
        if applies:
            yield what


def _misses_flange(joint: WeldedEndPlate) -> bool:
    """Whether one of a beam's flanges has none of the plate to bear on."""
    far = joint.carrier
    return min(joint.projections) <= -joint.flange_height or bool(
        far and min(_far_projections(joint, far).values()) <= -far.flange
    )


def _far_projections(joint: WeldedEndPlate, far: Carrier) -> dict[str, Any]:
    support, rows, (own_top, own_bottom) = joint.support, joint.rows, joint.end_distances
    top, bottom = rows[0] - (support.edge_top or own_top), rows[-1] + (support.edge_bottom or own_bottom)
    return _projections(top - far.step, bottom - far.step, far.depth, far.slope)


def _support(joint: WeldedEndPlate) -> dict[str, Any]:
    support, far, rows = joint.support, joint.carrier, joint.rows
    if far is None:
        top = None if support.edge_top is None else _tidy(support.edge_top - rows[0])
        column: dict[str, Any] = _section(support, Column) | {"flange": support.thickness}
        if support.edge_bottom is not None:
            end = rows[-1] + support.edge_bottom
            column["bottom"] = _projections(0, end, joint.beam.depth, joint.beam.slope)["below"]
        return {"column": Column(**column, top=top)}
    ends = _far_projections(joint, far)
    keys: dict[str, Any] = shared_keys(support, Plate) | {"width": support.width or joint.plate.width}
    return {"far_beam": FarBeam(**_section(far, FarBeam)), "far_plate": Plate(**keys, **ends)}


def _section(member: Member, kind: type[ISection]) -> dict[str, Any]:
    is_stated = member.radius is not None or member.shape == "welded"
    radius = member.root if is_stated else listed_radius(parameters_of(member))
    return shared_keys(member, kind) | {"radius": radius}


def _projections(top: float, bottom: float, depth: float, slope: float) -> dict[str, Any]:
    return {"above": _tidy(-top), "below": _tidy(bottom - depth / math.cos(math.radians(slope)))}


def _tidy(length: float) -> float:
    return round(length, 3) + 0.0
