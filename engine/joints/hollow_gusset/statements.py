"""What a result says it assumed and did not cover."""

from collections.abc import Iterator, Sequence

from ...components.tubes import PROVENANCE, NodeLoad
from ...core.text import Text
from .joint import GussetJoint

NOT_COVERED = (
    Text("Buckling of the plate.", "A instabilidade da chapa."),
    Text(
        "Design of the members, and the loss of chord section at a slot.",
        "O dimensionamento das barras e a perda de seção do banzo no rasgo.",
    ),
    Text(
        "Whether the braces clear each other; a joint near an open end of the chord.",
        "A interferência entre as diagonais; ligação próxima de uma extremidade aberta do banzo.",
    ),
    Text("Fatigue, fire and seismic action.", "Fadiga, incêndio e ações sísmicas."),
)


def assumptions(joint: GussetJoint) -> Iterator[Text]:
    yield PROVENANCE
    yield Text(
        "The axes meet at one point. Each brace has four fillets, no end weld, and a slot 2 mm wider than the "
        "plate. The plate carries no load but that of the braces.",
        "Os eixos concorrem em um ponto. Cada diagonal tem quatro filetes, sem solda de extremidade, e um rasgo "
        "2 mm mais largo que a chapa. A chapa recebe apenas as forças das diagonais.",
    )
    if joint.through:
        yield Text(
            "A published worked example checks the welds and the plate's outline, and no other limit state.",
            "Um exemplo publicado confere as soldas e o contorno da chapa, e nenhum outro estado-limite.",
        )
    else:
        yield Text(
            "No published worked example checks a plate on top of the chord. The ring check is indicative: "
            "its lever arm (d0/2) and radius (the mean one) are assumed, and it has no resistance factor.",
            "Nenhum exemplo publicado confere a chapa sobre o banzo. A verificação do anel é indicativa: "
            "seu braço (d0/2) e seu raio (o médio) são supostos, e não há coeficiente de resistência.",
        )


def warnings(loads: Sequence[NodeLoad]) -> Iterator[Text]:
    if any(min(load.braces) < 0 for load in loads):
        yield Text(
            "A brace compresses the plate, whose buckling is not checked.",
            "Uma diagonal comprime a chapa, cuja instabilidade não é verificada.",
        )
