"""The range within which the component method, as built here, holds."""

import math
from collections.abc import Iterator

from ....core.text import Text, joined
from ..joint import EndPlate
from ..parts import Column
from ..sides import FACES, Side
from .symbols import STOCKY_WEB
from .welds import STEEPEST

_STRONGEST_STEEL, _STRONGEST_BOLT = 460, 1040
# Holes are drawn in rounded sizes, and slopes are measured: mm and degrees.
_HOLE_TOLERANCE, _SLOPE_TOLERANCE = 0.3, 0.5
# In ε, for a welded column's web that may buckle in shear.
_SLENDER_WEB = 124
# Of the beam's width, and of a butt-welded flange's area.
_NARROWEST_PLATE, _LEAST_BUTTED = 0.9, 0.95
_BEAMS = (Text("The beam", "A viga").about("beam"), Text("The far beam", "A viga oposta").about("carrier"))


def out_of_scope(joint: EndPlate) -> Text | None:
    reasons = [*(_column(joint, joint.column) if joint.column else ())]
    for side, name in zip(joint.sides, _BEAMS, strict=False):
        reasons += [*_beam(side, name), *_plate(joint, side)]
    reasons += [*_strengths(joint), *_layout(joint)]
    return joined(list(dict.fromkeys(reasons)), " ") if reasons else None


def _column(joint: EndPlate, column: Column) -> Iterator[Text]:
    is_open = column.bottom is not None or (column.top is not None and joint.cap_level is None)
    most = _SLENDER_WEB if column.is_welded and not is_open else STOCKY_WEB
    if (ratio := column.flat_web / column.web) > most * column.epsilon:
        yield (
            Text(
                "The column web has dc/tw = {ratio:.1f}; the limit is {most}ε = {limit:.1f}.",
                "A alma do pilar tem dc/tw = {ratio:.1f}; o limite é {most}ε = {limit:.1f}.",
            )
            .about("support")
            .format(ratio=ratio, most=most, limit=most * column.epsilon)
        )


def _beam(side: Side, name: Text) -> Iterator[Text]:
    beam = side.beam
    if beam.section_class == 4:
        yield Text(
            "{beam} is class 4: its flange has c/t = {flange:.1f} and its web {web:.1f}; "
            "the limits are 14ε = {flange_limit:.1f} and 124ε = {web_limit:.1f}.",
            "{beam} é de classe 4: a mesa tem c/t = {flange:.1f} e a alma, {web:.1f}; "
            "os limites são 14ε = {flange_limit:.1f} e 124ε = {web_limit:.1f}.",
        ).format(
            beam=name,
            flange=beam.outstand / beam.flange,
            web=beam.flat_web / beam.web,
            flange_limit=14 * beam.epsilon,
            web_limit=124 * beam.epsilon,
        )
    if abs(beam.slope) > STEEPEST + _SLOPE_TOLERANCE:
        yield Text(
            "{beam} is {slope:.1f}° from square to its plate; the limit is {limit}°.",
            "{beam} está a {slope:.1f}° da normal à sua chapa; o limite é {limit}°.",
        ).format(beam=name, slope=abs(beam.slope), limit=STEEPEST)


def _plate(joint: EndPlate, side: Side) -> Iterator[Text]:
    width = side.beam.width
    if joint.bolts.gauge > width and any(map(side.extension_of, joint.working_rows)):
        yield (
            Text(
                "With a row in an extension, the gauge may not exceed the beam's width, {width} mm.",
                "Com linha na extensão, o gabarito não pode exceder a largura da viga, {width} mm.",
            )
            .about("bolts")
            .format(width=width)
        )
    if side.plate.width < _NARROWEST_PLATE * width:
        yield (
            Text(
                "The plate must be nearly as wide as the beam: at least {least:.0f} mm.",
                "A chapa deve ter quase a largura da viga: ao menos {least:.0f} mm.",
            )
            .about("plate")
            .format(least=math.ceil(_NARROWEST_PLATE * width))
        )
    if min(map(side.bearing, FACES)) <= 0:
        yield Text(
            "The plate, and what lies behind it, must reach both flanges of the beam.",
            "A chapa, e o que há atrás dela, deve alcançar as duas mesas da viga.",
        ).about("plate")
    elif joint.weld.butt_flanges and min(map(side.bearing_share, FACES)) < _LEAST_BUTTED:
        yield Text(
            "With butt welds, the plate must cover the beam's flanges.",
            "Com soldas de penetração total, a chapa deve cobrir as mesas da viga.",
        ).about("plate")


def _strengths(joint: EndPlate) -> Iterator[Text]:
    parts = (joint.beam, joint.far_beam, joint.column, joint.plate, joint.far_plate, joint.stiffeners)
    if max(part.fy for part in parts if part) > _STRONGEST_STEEL or joint.bolts.fu > _STRONGEST_BOLT:
        yield Text(
            "The method holds up to fy = {steel} MPa, and for bolts up to fu = {bolt} MPa.",
            "O método vale até fy = {steel} MPa e, nos parafusos, até fu = {bolt} MPa.",
        ).format(steel=_STRONGEST_STEEL, bolt=_STRONGEST_BOLT)


def _layout(joint: EndPlate) -> Iterator[Text]:
    bolts = joint.bolts
    if not joint.inner_rows:
        yield Text(
            "At least one row must lie between the beam's flanges.",
            "Ao menos uma linha deve ficar entre as mesas da viga.",
        ).about("bolts")
    if joint.far_beam and min(map(joint.lever, FACES)) <= 0:
        yield Text(
            "The beam's axis must pass between the flanges of the far beam.",
            "O eixo da viga deve passar entre as mesas da viga oposta.",
        ).about("beam", "carrier")
    if bolts.opening > (largest := bolts.diameter + bolts.largest_clearance) + _HOLE_TOLERANCE:
        yield (
            Text(
                "The holes must be normal ones, of at most {largest} mm.",
                "Os furos devem ser do tipo padrão, de no máximo {largest} mm.",
            )
            .about("bolts")
            .format(largest=largest)
        )
