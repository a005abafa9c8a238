"""The beam hangs from the parts on its web."""

from ....engine.core.text import Text
from ..cleats import THICKEST_FILLER, TOUCHING
from ..spots import on
from .lookalike import Lookalike, lookalike
from .vicinity import Vicinity

_HANGER = lookalike(
    "hanger",
    Text("hanger", "pendural"),
    Text(
        "This is a hanger: the parts on the web rise above the beam, which hangs from them. No support is behind them.",
        "Trata-se de um pendural: as peças na alma sobem além da viga, que pende delas. Não há apoio atrás delas.",
    ),
)


def hanger(end: Vicinity) -> Lookalike | None:
    fittings, top = end.finding.fittings, end.scene.half[2]
    if end.finding.type == "end-plate":
        return None
    if not any(end.solids[index].box[1][2] > top + THICKEST_FILLER for index in fittings):
        return None
    beside = [index for index in end.members if end.solids[index].box[0][2] < top - TOUCHING]
    return (
        None
        if any(end.touched(index, beside, THICKEST_FILLER) for index in fittings)
        else _HANGER.at(on(*fittings))
    )
