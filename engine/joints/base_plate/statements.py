"""What a result says it assumed and did not cover."""

from collections.abc import Iterator, Sequence

from ...components.tubes import PROVENANCE
from ...components.tubes.fasteners import LARGE_BOLT
from ...core.text import Text
from .contact import needs_anchors
from .joint import Base, Load

NOT_COVERED = (
    Text("Shear, and bending about the other axis.", "A força cortante e a flexão em torno do outro eixo."),
    Text(
        "Embedment, pull-out and breakout of the anchors; prying; washers.",
        "A ancoragem, o arrancamento e o cone de ruptura dos chumbadores; o efeito alavanca; as arruelas.",
    ),
    Text("The column and its weld to the plate.", "O pilar e sua solda à placa."),
    Text("The grout, the block and its reinforcement.", "A argamassa, o bloco e sua armadura."),
    Text(
        "Rotational stiffness; fatigue, fire and seismic action.",
        "A rigidez rotacional; fadiga, incêndio e ações sísmicas.",
    ),
)


def assumptions(joint: Base) -> Iterator[Text]:
    yield PROVENANCE
    yield Text(
        "N > 0 is uplift. The plate is rigid and unstiffened, and column, plate, anchors and block share a centre.",
        "N > 0 é arrancamento. A placa é rígida e sem enrijecedores; pilar, placa, chumbadores e bloco são "
        "concêntricos.",
    )
    if joint.plate.bending == "plastic":
        yield Text(
            "The plate may reach its plastic moment.", "A placa pode atingir o momento de plastificação."
        )
    if joint.concrete.length is None:
        yield Text(
            "The block is no larger than the plate, so the concrete is not confined.",
            "O bloco não é maior que a placa; portanto, o concreto não está confinado.",
        )
    yield Text(
        "A published worked example checks only the overhang of a fully compressed plate under a square column. "
        "None checks the 1986 bearing limit, round columns, partial contact, uplift or the anchors.",
        "Um exemplo publicado confere apenas o balanço de uma placa toda comprimida sob pilar quadrado. Nenhum "
        "confere a pressão-limite de 1986, pilares circulares, contato parcial, arrancamento ou os chumbadores.",
    )
    if joint.anchors and joint.anchors.diameter > LARGE_BOLT:
        yield Text(
            "The rule for rods over 25 mm is recalled, not confirmed in a source; it assumes a coarse thread.",
            "A regra para barras acima de 25 mm não foi confirmada em uma fonte; supõe rosca grossa.",
        )


def warnings(joint: Base, loads: Sequence[Load]) -> Iterator[Text]:
    if lifted := [load.case for load in loads if load.N > 0]:
        yield Text(
            "N is positive, which means uplift, in {cases}. Type a compression as a negative N.",
            "N é positivo, isto é, de arrancamento, em {cases}. Informe a compressão como N negativo.",
        ).format(cases=", ".join(lifted))
    if pulled := [load.case for load in loads if needs_anchors(joint, load)]:
        yield Text(
            "The anchors are in tension in {cases}. Their hold in the concrete and the column's weld are not checked.",
            "Os chumbadores são tracionados em {cases}. Sua ancoragem no concreto e a solda do pilar não são "
            "verificadas.",
        ).format(cases=", ".join(pulled))
