"""A shear plate under EN 1993-1-8: the fin plate of Steel Buildings in Europe, part 5, chapter 3."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...codes import Code
from ...components.detailing import Limit, advice, tightest
from ...components.european import beam, fins, support, welds
from ...components.european.bolts import on_stress_area
from ...components.european.groups import Eccentric
from ...components.european.naming import PLATE
from ...components.european.steel import Steel
from ...components.rule import Rule, always, european
from ...components.situation import Batch
from ...core.forces import Forces
from ...core.result import Finding
from ...core.text import Text
from ...fittings import limits
from ...fittings.european import detailing
from ...fittings.european.limits import SHORT_PLATE, of_tube_under_axial
from ...fittings.european.procedure import european_procedure
from .joint import ShearPlate
from .scope import of_seat
from .situation import WebPlates, form_of

# SCI P358 advises these for a deeper beam.
_DEEP_BEAM, _DEEP_GAP, _DEEP_SPAN = 620.0, 20.0, 530.0
_CHECKS = {
    **detailing.CHECKS,
    "plate_length": detailing.FITTING_LENGTH,
    "edge_preferred": advice("edge distance, 2d:", "distância à borda, 2d:"),
    "support_develops": advice(
        "thickest plate that yields before it punches the support:",
        "maior espessura de chapa que escoa antes de puncionar o apoio:",
    ),
    "deep_beam": advice(
        "gap, or top to bottom bolt, on a beam over 610 mm deep:",
        "folga, ou extensão dos parafusos, em viga com mais de 610 mm:",
    ),
}
_BOLT_CLASS = Text("bolts of class 8.8: fub = {fub:.0f} MPa", "parafusos de classe 8.8: fub = {fub:.0f} MPa")
_STRONG_STEEL = Text(
    "a plate or a web of S355 or weaker, for which the joint's rotation is known",
    "chapa ou alma de S355 ou inferior, para os quais a rotação da ligação é conhecida",
)
_BEARS_FIRST = Text(
    "a ply that yields in bearing before the bolts shear",
    "uma chapa que escoe por contato antes do corte dos parafusos",
)
_OFF_THE_WEB = Text(
    "The plate lies off the line of the column's web, where the method has no rule for axial force.",
    "A chapa está fora da linha da alma do pilar, caso em que o método não cobre força axial.",
).about("plate")


def _fin(s: WebPlates) -> fins.Fin:
    group = Eccentric.of(s, "", s.bolts, lambda j: j.bolts, s.a)
    return fins.Fin.of(1, Steel.of(s, "p", s.t, s.fy, s.fu), group, s.side, "p")


_BOLTS = Text("Bolts in shear", "Cisalhamento dos parafusos")
_RULES = (
    Rule(
        "bolt_shear", "bolts", _BOLTS, always, european(lambda s: fins.bolt_shear(s.once(_fin)), "Table 3.4")
    ),
    *fins.rules(_fin, PLATE),
    welds.weld_metal(lambda j: (j.plate, j.support), lambda s: (s.dw, s.L, abs(s.N), s.once(_fin).group.arm)),
    *beam.bolted_web(_fin),
    support.punching(lambda s: s.once(_fin).group.arm),
)


def _needed_throat(joint: ShearPlate, code: Code) -> float:
    return welds.full_strength(joint.plate, joint.support, joint.weld.fw, code) * joint.plate.thickness


def _out_of_scope(joint: ShearPlate) -> Iterator[Text]:
    yield from limits.of_free_beam(joint.beam, joint.plate.gauge, joint.plate.thickness / SHORT_PLATE)
    yield from of_seat(joint)


def _under_axial(joint: ShearPlate) -> Text | None:
    """A plate counts as on a column's web as far out as the flange spreads a load at 45°."""
    column = joint.support
    reach = (column.web or 0.0) / 2 + column.root + column.thickness
    is_aside = abs(column.offset) > 1 and column.farthest([sum(joint.faces) / 2]) > reach
    return (
        _OFF_THE_WEB
        if column.kind == "column-flange" and is_aside
        else of_tube_under_axial(column, joint.plate)
    )


def _limits(joint: ShearPlate, code: Code) -> Iterator[Limit]:
    member, plate, bolts, behind = joint.beam, joint.plate, joint.bolts, joint.support
    yield from detailing.line_limits(bolts, joint.end_distances, joint.side_edge, plate.thickness, code)
    yield from detailing.web_limits(member, bolts, plate.gauge, code)
    yield from detailing.weld_limits(joint.effective_size, _needed_throat(joint, code))
    yield "plate_length", plate.length, "≥", 0.6 * member.depth
    yield "edge_preferred", min(joint.side_edge, plate.gauge - member.gap), "≥", 2 * bolts.diameter
    plies = [(plate.thickness, plate.fy), (member.web, member.fy)]
    if known := [(t, (0.5 if fy <= 275 else 0.42) * bolts.diameter) for t, fy in plies if fy <= 355]:
        thickness, most = min(known, key=lambda pair: pair[0] - pair[1])
        yield "ductility", thickness, "≤", most
    if behind.kind != "column-flange" and code.method:
        most = behind.thickness * behind.fu / (plate.fy * code.method.factor("gamma_m2"))
        yield "support_develops", plate.thickness, "≤", most
    if member.depth > _DEEP_BEAM:
        yield "deep_beam", member.gap, "≥", _DEEP_GAP
        yield "deep_beam", bolts.span, "≤", _DEEP_SPAN


def _bears_first(joint: ShearPlate, code: Code) -> bool:
    """Under V alone."""
    batch: Batch[Any] = Batch(
        EUROPEAN.form(joint), [joint], np.zeros(1, np.intp), Forces.of(0, 1), code, on_stress_area, False
    )
    s = WebPlates(batch, rotated=False)
    fin = _fin(s)
    plies = fin.ply, beam.web_holes(s)
    return any(np.all(ply.under(s, fin.group.Fx, fin.group.Fz) >= fins.bolt_shear(fin)) for ply in plies)


def _detailing(joint: ShearPlate, code: Code) -> tuple[Finding, ...]:
    fub = float(joint.bolts.fu)
    return (
        *tightest(_limits(joint, code), _CHECKS, code),
        Finding("bolt_class", "advice", 800 <= fub < 900, _BOLT_CLASS.format(fub=fub)),
        Finding("steel_grade", "advice", min(joint.plate.fy, joint.beam.fy) <= 355, _STRONG_STEEL),
        Finding("bears_first", "advice", _bears_first(joint, code), _BEARS_FIRST),
    )


EUROPEAN = european_procedure(
    rules=_RULES,
    form=form_of,
    groups=lambda joint: (joint.bolts, None),
    detailing=_detailing,
    out_of_scope=_out_of_scope,
    is_long=lambda joint: joint.eccentricity > joint.plate.thickness / SHORT_PLATE,
    under_axial=_under_axial,
    least_weld=lambda joint, code: welds.least_leg(_needed_throat(joint, code)) + joint.gape,
)
