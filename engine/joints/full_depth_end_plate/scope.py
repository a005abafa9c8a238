"""What the method does not reach for a full-depth end plate, in any code."""

from collections.abc import Iterator

from ...components.form import NEARLY_SQUARE
from ...core.text import Text
from ...fittings import limits
from ...fittings.end_plates import scope
from .behind import behind
from .layout import SIDES, LaidOutPlate
from .toe import Toe

_FAR_SIDE = Text("On the far side of the splice: {reason}", "No outro lado da emenda: {reason}").about(
    "support", "carrier"
)


def out_of_scope(joint: LaidOutPlate, thickest_pack: float) -> Iterator[Text]:
    yield from scope.of_columns(joint)
    yield from _of_rows(joint)
    yield from scope.of_pack(joint, thickest_pack)
    if joint.support.is_plate:
        yield from limits.of_angles(joint.beam, NEARLY_SQUARE)
        yield from _of_splice(joint) if joint.support.kind == "end-plate" else _of_toe_plate(joint)


def _of_rows(joint: LaidOutPlate) -> Iterator[Text]:
    if any(len(joint.outer_rows(side)) > 1 for side in SIDES):
        yield Text(
            "The method covers one row of bolts beyond each flange.",
            "O método cobre uma linha de parafusos além de cada mesa.",
        ).about("bolts")
    (top, bottom), (above, below) = joint.web_extent, joint.weld.stops
    if any(top - above < row < top or bottom < row < bottom + below for row in joint.rows):
        yield Text(
            "A row of bolts lies beside a vent or an access hole in the beam's web.",
            "Uma linha de parafusos fica ao lado de um respiro ou abertura de acesso na alma da viga.",
        ).about("bolts")
    elif joint.has_stray_rows:
        yield Text(
            "A row of bolts lies beyond the beam's web, where no whole flange as wide as the gauge holds the plate.",
            "Uma linha de parafusos fica além da alma da viga, sem mesa inteira, da largura do gabarito, que "
            "sustente a chapa.",
        ).about("bolts")


def _of_splice(joint: LaidOutPlate) -> Iterator[Text]:
    far = behind(joint)
    assert far
    if far.web_length <= far.beam.depth / 10:
        yield _FAR_SIDE.format(
            reason=Text("The plate misses the beam's web.", "A chapa não alcança a alma da viga.")
        )
    for reason in (*_of_rows(far), *limits.of_angles(far.beam, NEARLY_SQUARE)):
        yield _FAR_SIDE.format(reason=Text(reason.en, reason.pt))
    if joint.opposite:
        yield Text(
            "A splice has no beam opposite but its own far one. Remove `opposite`.",
            "Uma emenda não tem outra viga oposta além da sua. Remova `opposite`.",
        )


def _of_toe_plate(joint: LaidOutPlate) -> Iterator[Text]:
    toe = Toe(joint)
    if min(toe.clears) <= 0:
        yield Text(
            "A row of bolts lies beyond the flanges of the beam that carries the toe plate.",
            "Uma linha de parafusos fica além das mesas da viga que suporta a chapa.",
        ).about("bolts")
    if not toe.reaches_flanges:
        yield Text(
            "The toe plate does not reach both flanges of the beam that carries it.",
            "A chapa não alcança as duas mesas da viga que a suporta.",
        ).about("support")
    if joint.opposite and joint.opposite.shared:
        yield Text(
            "Bolts that a toe plate shares with a beam opposite are not covered.",
            "Não são cobertos parafusos que a chapa entre as mesas compartilhe com uma viga oposta.",
        ).about("bolts")
