"""Where the methods stop, whatever the fitting. Each function gives the reasons why a joint is not checked."""

from collections.abc import Iterator

from ..components.form import NEARLY_SQUARE
from ..components.groups.strips import ELASTIC_BUCKLING
from ..components.struts import ELASTIC_MODULUS
from ..core.table import subtables
from ..core.text import Text
from ..steel.fasteners import Bolts
from ..steel.materials import SteelTable
from ..steel.members import Beam, Support
from ..steel.parts import Angle, EndJoint, Plate, bolts_of

_STEEPEST, _MOST_COLUMNS, _MOST_ROWS, _STRONGEST = 15.0, 3, 12, 460.0
# A measured angle of 45° may come out as 45.01°.
_ROUNDING = 0.25
_LEAST_WELD_ROOM = 1.5
# 3½ in: the farthest that the bolts of a conventional joint lie from the support.
SHORT_GAUGE = 89.0


def of_variants(joint: EndJoint, most_skew: float, *, support_bolted: bool) -> Iterator[Text]:
    for bolts in bolts_of(joint):
        yield from _of_holes(bolts)
    yield from of_angles(joint.beam, most_skew)
    yield from of_support(joint.support, support_bolted)
    yield from _of_tube(joint.support)


def of_columns(bolts: Bolts, most: int) -> Iterator[Text]:
    if bolts.columns > most:
        yield (
            Text(
                "A group has {count} columns of bolts; the method reaches {most}.",
                "Um grupo tem {count} colunas de parafusos; o método vale até {most}.",
            )
            .about("bolts")
            .format(count=bolts.columns, most=most)
        )


def _of_holes(bolts: Bolts) -> Iterator[Text]:
    d, hole = float(bolts.diameter), float(bolts.hole or 0.0)
    yield from of_columns(bolts, _MOST_COLUMNS)
    is_wide = hole - d > (5.1 if d < 22.3 else 6.5 if d < 26 else 8.1)
    if is_wide or bolts.slot_size > 2.5 * d + 1 or (bolts.is_slotted and bolts.has_oversize_holes):
        yield (
            Text(
                "The holes are larger than any that the codes allow for a {bolt} mm bolt.",
                "Os furos são maiores que qualquer um admitido pelas normas para parafuso de {bolt} mm.",
            )
            .about("bolts")
            .format(bolt=d)
        )
    if bolts.has_oversize_holes and bolts.slip_critical is None:
        yield (
            Text(
                "Oversize holes ({hole} mm for a {bolt} mm bolt) need slip-critical bolts. Set bolts.slip_critical.",
                "Furos alargados ({hole} mm, parafuso de {bolt} mm) exigem atrito. Defina bolts.slip_critical.",
            )
            .about("bolts")
            .format(hole=hole, bolt=d)
        )
    if bolts.has_long_slots and bolts.slot_in == "both":
        yield Text(
            "Long slots are allowed in one ply only.", "Furos muito alongados só são admitidos em uma chapa."
        ).about("bolts")


def of_eccentric_slots(bolts: Bolts, *, short_may_bear: bool) -> Iterator[Text]:
    """For a group that carries a moment, which pushes its outer bolts sideways."""
    is_loose = bolts.has_long_slots or not short_may_bear
    if bolts.is_slotted and is_loose and bolts.slot_axis != "vertical" and not bolts.slip_critical:
        yield Text(
            "The bolts carry a moment, which pushes them along their slots. That needs bolts.slip_critical.",
            "Os parafusos recebem momento, que os empurra ao longo dos furos. Isso exige bolts.slip_critical.",
        ).about("bolts")


def of_angles(beam: Beam, most_skew: float, rounding: float = _ROUNDING) -> Iterator[Text]:
    slope, skew = float(abs(beam.slope)), float(abs(beam.skew))
    if slope > _STEEPEST:
        yield (
            Text(
                "The beam slopes {slope}° against the fittings; the method reaches {limit}°.",
                "A viga tem inclinação de {slope}° em relação às peças de ligação; o método vale até {limit}°.",
            )
            .about("beam")
            .format(slope=slope, limit=_STEEPEST)
        )
    if skew > most_skew + rounding:
        yield (
            Text(
                "The connection is skewed by {skew:.1f}°; the method reaches {limit}°.",
                "A ligação é esconsa ({skew:.1f}°); o método vale até {limit}°.",
            )
            .about("beam")
            .format(skew=skew, limit=most_skew)
        )
    if min(skew, slope) > NEARLY_SQUARE:
        yield (
            Text(
                "The beam is both skewed and sloped by more than {limit}°, which the method does not cover.",
                "A viga é esconsa e inclinada em mais de {limit}°, o que o método não cobre.",
            )
            .about("beam")
            .format(limit=NEARLY_SQUARE)
        )


def of_support(support: Support, bolted: bool) -> Iterator[Text]:
    if support.shape == "channel" and support.kind == "column-flange":
        yield Text(
            "A channel's flange is not covered as a support.",
            "A mesa de um perfil U não é coberta como apoio.",
        ).about("support")
    if support.is_hollow and bolted:
        yield Text(
            "Bolts through a hollow section are not covered.", "Parafusos em perfil tubular não são cobertos."
        ).about("support", "support_bolts")


def _of_tube(support: Support) -> Iterator[Text]:
    if not (support.is_hollow and support.width):
        return
    if support.own_stress >= 1:
        yield Text("The tube's own stress reaches its fy.", "A tensão do próprio tubo atinge seu fy.").about(
            "support"
        )
    wall, stiffness = support.design_thickness, ELASTIC_MODULUS / support.fy
    if support.kind == "hollow-round":
        ratio, limit = support.width / wall, 0.11 * stiffness
    else:
        ratio, limit = (support.width - 3 * wall) / wall, 1.40 * stiffness**0.5
    if ratio > limit:
        yield (
            Text(
                "The tube's wall is too slender for the method: {ratio:.1f} against {limit:.1f}.",
                "A parede do tubo é esbelta demais para o método: {ratio:.1f} ante {limit:.1f}.",
            )
            .about("support")
            .format(ratio=ratio, limit=limit)
        )


def of_manual(joint: EndJoint) -> Iterator[Text]:
    """The range of the AISC Manual's procedures for plates and single angles."""
    for bolts in bolts_of(joint):
        if not 2 <= bolts.rows <= _MOST_ROWS:
            yield (
                Text(
                    "The method covers 2 to {most} rows of bolts, not {rows}.",
                    "O método cobre de 2 a {most} linhas de parafusos, não {rows}.",
                )
                .about("bolts")
                .format(most=_MOST_ROWS, rows=bolts.rows)
            )
        if len(set(bolts.spacings)) > 1:
            yield Text(
                "The rows of bolts are unevenly spaced, which the method does not cover.",
                "As linhas de parafusos têm espaçamento variável, o que o método não cobre.",
            ).about("bolts")
    yield from of_copes(joint.beam)
    yield from of_strength(joint)


def of_copes(beam: Beam) -> Iterator[Text]:
    if max(beam.bare_lengths) > 2 * beam.depth or max(beam.cope_depths) > beam.depth / 2:
        yield Text(
            "A cope is longer than twice the beam's depth, or deeper than half of it.",
            "Um recorte é mais longo que o dobro da altura da viga, ou mais alto que a metade dela.",
        ).about("cope")


def steel_parts(joint: EndJoint) -> dict[str, SteelTable]:
    return {name: x for name in subtables(type(joint)) if isinstance(x := getattr(joint, name), SteelTable)}


def of_strength(joint: EndJoint) -> Iterator[Text]:
    if strong := [name for name, part in steel_parts(joint).items() if part.fy > _STRONGEST]:
        yield (
            Text(
                "The method covers steels up to fy = {most} MPa.", "O método cobre aços até fy = {most} MPa."
            )
            .about(*strong)
            .format(most=_STRONGEST)
        )


def of_free_beam(beam: Beam, gauge: float, most: float = SHORT_GAUGE) -> Iterator[Text]:
    """For a fitting on one side of the web, whose bolts are `gauge` from the support."""
    if not beam.restrained and gauge > most:
        yield (
            Text(
                "With bolts more than {most} mm from the support, the method needs a beam that is held against twist.",
                "Com parafusos a mais de {most} mm do apoio, o método exige viga contida à torção.",
            )
            .about("beam")
            .format(most=round(most, 1))
        )


def of_slender_strip(free: float, part: Plate | Angle) -> Text | None:
    """Why a lone plate or leg, free over that length, cannot pass in compression."""
    if free * part.length * part.fy / (part.thickness**2 * ELASTIC_MODULUS) <= ELASTIC_BUCKLING:
        return None
    return Text(
        "The fitting is so slender that bending buckles it. The method does not cover compression in it.",
        "A peça de ligação é tão esbelta que flamba por flexão. O método não cobre compressão nela.",
    ).about("fittings")


def of_weld_room(room: float) -> Iterator[Text]:
    if room < _LEAST_WELD_ROOM:
        yield Text(
            "A welded edge lies at a cope, a flange or a corner, which leaves no room for its fillet.",
            "Uma borda soldada fica junto a um recorte, mesa ou canto, sem espaço para o filete.",
        )
