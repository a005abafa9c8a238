"""What a result says it assumed and did not cover."""

from collections.abc import Iterator, Sequence

from ...core.text import Text
from . import section
from .holes import Strip
from .joint import TensionMember
from .member import CODE


def assumptions(joint: TensionMember, strips: Sequence[Strip]) -> Iterator[Text]:
    member = joint.member
    yield CODE.provenance
    if member.ct is not None:
        yield Text(
            "Ct = {ct} was typed, and the member is taken to have no holes.",
            "Ct = {ct} foi informado, e a barra é considerada sem furos.",
        ).format(ct=member.ct)
    if member.shape == "rectangular-tube" and member.radius is None:
        yield Text(
            "The tube's outer corners have a radius of {radius} mm.",
            "Os cantos externos do tubo têm raio de {radius} mm.",
        ).format(radius=section.corner_radius(member))
    if member.shape.endswith("tube"):
        yield Text(
            "The wall is as thick as typed. No published example backs the tube cases of Ct.",
            "A parede tem a espessura informada. Nenhum exemplo publicado confirma o Ct de tubos.",
        )
    if member.pair and not member.spacers:
        yield Text(
            "The angles have no spacers, so the slenderness is that of one.",
            "As cantoneiras não têm chapas espaçadoras; a esbeltez é a de uma só.",
        )
    if joint.bolts and any(line.gauge is None for line in joint.bolts.line):
        yield Text(
            "A line without a gauge lies in the middle of its element's flat part.",
            "Uma linha sem gauge fica no meio da parte plana de seu elemento.",
        )
    if len(strips) > 1:
        yield Text(
            "The bolted elements share the force by their areas.",
            "Os elementos parafusados dividem a força conforme suas áreas.",
        )
    if joint.bolts or joint.weld:
        yield Text(
            "The bolts or welds are loaded evenly, with no eccentricity, and both ends are alike.",
            "Os parafusos ou soldas são solicitados por igual, sem excentricidade, e os extremos são iguais.",
        )


def not_covered(joint: TensionMember) -> Iterator[Text]:
    member = joint.member
    if joint.bolts or joint.weld:
        yield Text(
            "The gusset or splice plates: their yield, rupture, bearing and block shear.",
            "As chapas de ligação ou de emenda: escoamento, ruptura, pressão de contato e rasgamento.",
        )
    else:
        yield Text("The end connections.", "As ligações de extremidade.")
    if joint.bolts:
        yield Text(
            "Slip of the bolts, and packing plates.", "Deslizamento dos parafusos e chapas de enchimento."
        )
    if member.length is None and not member.pretensioned:
        yield Text(
            "Slenderness, since member.length is not given.",
            "Esbeltez, pois member.length não foi informado.",
        )
    yield Text(
        "Compression, bending (also from self-weight), fatigue, pins, and plug or slot welds.",
        "Compressão, flexão (inclusive pelo peso próprio), fadiga, pinos e soldas de tampão.",
    )
