"""What a result says it assumed and did not cover."""

from collections.abc import Iterator

from ...components.tubes import PROVENANCE
from ...components.tubes.fasteners import LARGE_BOLT
from ...core.text import Text
from .joint import Flange

NOT_COVERED = (
    Text("Compression, shear, bending and stiffeners.", "Compressão, cortante, flexão e enrijecedores."),
    Text("Design of the tube.", "O dimensionamento do tubo."),
    Text(
        "Bolt preload and opening of the joint; lamellar tearing of the plate.",
        "A protensão dos parafusos e a abertura da junta; a decoesão lamelar da chapa.",
    ),
    Text("Fatigue, fire and seismic action.", "Fadiga, incêndio e ações sísmicas."),
)


def assumptions(joint: Flange) -> Iterator[Text]:
    yield PROVENANCE
    yield Text(
        "Both halves are alike. Each is an unbroken plate, fillet-welded all round the tube, and the bolts "
        "share the force equally.",
        "As duas metades são iguais. Cada uma é uma chapa inteiriça, com filete em todo o contorno do tubo, e "
        "os parafusos dividem a força igualmente.",
    )
    yield Text("Nuts are of the heavy hex series.", "As porcas são sextavadas pesadas.")
    if joint.pattern == "circular":
        yield Text(
            "A published worked example checks the plate, the bolts and the weld.",
            "Um exemplo publicado confere a chapa, os parafusos e a solda.",
        )
    if joint.pattern == "two-sided":
        yield Text(
            "No published worked example checks a flange bolted on two sides. Only the welds along the bolts "
            "count, and the plate runs at least half a pitch past the end bolts.",
            "Nenhum exemplo publicado confere o flange parafusado em dois lados. Só contam as soldas ao longo "
            "dos parafusos, e a chapa avança ao menos meio espaçamento além dos parafusos extremos.",
        )
    if joint.pattern == "four-sided":
        yield Text(
            "The published worked example has one bolt a side and full prying; none checks other cases.",
            "O exemplo publicado tem um parafuso por lado e alavanca plena; nenhum confere outros casos.",
        )
    if joint.bolts.edge is None:
        yield Text("The edge distance e2 equals e1.", "A distância à borda e2 é igual a e1.")
    if not joint.bolts.high_strength:
        yield Text(
            "Bolts not graded A325 or A490 take φt = 0.65, which no published worked example checks.",
            "Parafusos que não sejam A325 ou A490 têm φt = 0,65, que nenhum exemplo publicado confere.",
        )
    if joint.bolts.diameter > LARGE_BOLT:
        yield Text(
            "The rule for bolts over 25 mm is recalled, not confirmed in a source; it assumes a coarse thread.",
            "A regra para parafusos acima de 25 mm não foi confirmada em uma fonte; supõe rosca grossa.",
        )
