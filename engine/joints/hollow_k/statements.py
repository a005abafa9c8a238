"""What a result says it assumed and did not cover."""

from collections.abc import Iterator

from ...components.tubes import PROVENANCE
from ...core.text import Text
from .joint import KJoint


def assumptions(joint: KJoint, *, unbalanced: bool) -> Iterator[Text]:
    yield PROVENANCE
    yield Text(
        "The braces carry axial force only and lie in one plane with the chord, which runs on past the joint.",
        "As diagonais têm apenas força axial e estão no plano do banzo, que continua além da ligação.",
    )
    if any(not tube.is_round and tube.radius is None for tube in (joint.chord, *joint.brace)):
        yield Text(
            "Outer corners without a typed radius have one of three wall thicknesses.",
            "Cantos externos sem raio informado têm raio de três vezes a espessura.",
        )
    if joint.chord.is_round:
        yield Text(
            "No published worked example checks unequal braces or the chord moment M0.",
            "Nenhum exemplo publicado confere diagonais desiguais ou o momento M0 no banzo.",
        )
    elif joint.overlaps:
        yield Text(
            "No published worked example checks overlaps of 50 % or more.",
            "Nenhum exemplo publicado confere sobreposições de 50 % ou mais.",
        )
    else:
        yield Text(
            "No published worked example checks kn, chord shear, effective width or punching.",
            "Nenhum exemplo publicado confere kn, o cisalhamento do banzo, a largura efetiva ou a punção.",
        )
    if unbalanced:
        yield Text(
            "Where the braces are over 20 % out of balance, the excess is checked as a Y or X joint and the "
            "utilisations are added. No published worked example checks this.",
            "Com mais de 20 % de desequilíbrio entre as diagonais, o excesso é verificado como ligação Y ou X "
            "e os aproveitamentos são somados. Nenhum exemplo publicado confere isso.",
        )


def not_covered(joint: KJoint) -> Iterator[Text]:
    yield Text(
        "The welds, which are taken to develop the walls of the braces.",
        "As soldas, que se supõem tão resistentes quanto as paredes das diagonais.",
    )
    yield Text(
        "Design of the members, including buckling and the moment (N0 − N0p)·e on the chord.",
        "O dimensionamento das barras, inclusive a instabilidade e o momento (N0 − N0p)·e no banzo.",
    )
    yield Text(
        "A joint near an open end of the chord; a load that bears on the chord itself.",
        "Ligação próxima de uma extremidade aberta do banzo; carga aplicada diretamente no banzo.",
    )
    if joint.overlaps:
        yield Text(
            "Local shear between the braces and the chord face.",
            "O cisalhamento local entre as diagonais e a face do banzo.",
        )
    yield Text("Fatigue, fire and seismic action.", "Fadiga, incêndio e ações sísmicas.")


def warnings(joint: KJoint) -> Iterator[Text]:
    if joint.overlap_ratio > 0.6:
        yield Text(
            "Above 60 % overlap (80 % if the hidden toe is welded), EN 1993-1-8 also asks for a check of local "
            "shear, which is not made.",
            "Acima de 60 % de sobreposição (80 % com a parte oculta soldada), a EN 1993-1-8 pede também a "
            "verificação do cisalhamento local, que não é feita.",
        )
