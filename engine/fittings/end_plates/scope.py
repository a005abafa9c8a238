"""What no pinned end plate may be, and what their methods do not reach or leave out."""

from collections.abc import Iterator

from ...core.text import Text
from ...solids.corners import FIT
from .. import refusals, statements
from .tables import HeaderJoint

# Of NBR 8800 and AISC 360. No end plate is checked with a thicker pack.
MOST_SKEW, THICKEST_PACK = 30.0, 6.35
BEYOND_THE_WEB = Text(
    "A row of bolts lies beyond the beam's web, which the method does not cover.",
    "Uma linha de parafusos fica além da alma da viga, o que o método não cobre.",
).about("bolts")


def harmless_pack(diameter: float) -> float:
    """The thickest that costs a bolt no shear resistance in any code. AISC 360 J5.2; EN 1993-1-8 3.6.1(12)."""
    return min(THICKEST_PACK, diameter / 3)


def check_plate(joint: HeaderJoint) -> None:
    beam, plate, bolts = joint.beam, joint.plate, joint.bolts
    joint.check_plate("support", joint.side_edge)
    thin = Text("must be at least the plate's thickness", "deve ser no mínimo a espessura da chapa")
    refusals.require(beam.gap > plate.thickness - FIT, "beam.gap", thin)
    in_web = Text("puts a hole into the beam's web", "coloca um furo na alma da viga")
    reach = refusals.hole_reach(bolts, "fitting", "horizontal")
    refusals.require(
        -joint.lines[0] - beam.web / 2 > reach < joint.lines[1] - beam.web / 2, "plate.gauge", in_web
    )


def check_support(joint: HeaderJoint) -> None:
    bolts = joint.bolts
    refusals.check_on_support(joint.support, bolts, joint.lines)
    refusals.check_opposite(joint.opposite, 2 * bolts.count)


def of_columns(joint: HeaderJoint) -> Iterator[Text]:
    if joint.bolts.columns > 1:
        yield Text(
            "The method covers one column of bolts on each side of the web; `columns` counts those of one side.",
            "O método cobre uma coluna de parafusos de cada lado da alma; `columns` conta as de um só lado.",
        ).about("bolts")


def of_pack(joint: HeaderJoint, thickest_pack: float) -> Iterator[Text]:
    if (pack := joint.beam.gap - joint.plate.thickness) > thickest_pack + 0.05:
        yield Text(
            "A pack or a gap of {pack:.1f} mm lies behind the plate; the method reaches {most} mm.",
            "Há um calço ou uma folga de {pack:.1f} mm atrás da chapa; o método vale até {most} mm.",
        ).format(pack=pack, most=thickest_pack)


def not_covered(joint: HeaderJoint) -> Iterator[Text]:
    yield from statements.not_covered(joint, neglects_eccentricity=False, support_bolted=True)
    yield statements.MOMENT_ON_SUPPORT
