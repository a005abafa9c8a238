"""What keeps the members at an end, or a fitting's place between them, out of every family's tables."""

import numpy as np

from ....engine.core.text import Text
from ...geometry import Array, tilt
from ..cleats import THICKEST_FILLER, TOUCHING
from ..finding import Finding
from ..spots import BEAM, on
from ..supports import Seat, shape_of
from ..surroundings import Scene

_MOST_LEAN = 30.0
_UPRIGHT = 2.0

_ODD_BEAM = Text(
    "The beam is {shape}; the method covers I sections and channels.",
    "A viga é {shape}; o método cobre perfis I e U.",
)
_NO_SUPPORT = Text(
    "No steel support lies behind the joint: it is of concrete, or missing from the model.",
    "Não há apoio de aço atrás da ligação: ele é de concreto ou não está no modelo.",
)
_ON_ITS_SIDE = Text(
    "The beam lies on its side or is as steep as a brace, so gravity shear does not follow its web.",
    "A viga está deitada ou é inclinada como uma diagonal: o cortante gravitacional não segue a alma.",
)
_ROLLED = Text(
    "The beam's web leans {angle:.1f}° from the vertical. The weak-axis shear that this brings is not checked.",
    "A alma da viga está inclinada {angle:.1f}° da vertical. O cortante no eixo fraco resultante não é verificado.",
)
_FILLER = Text(
    "A filler or a gap of {gap:.1f} mm lies between {fitting} and the {part}.",
    "Há um calço ou uma folga de {gap:.1f} mm entre {fitting} e {part}.",
)
_SUNK = Text(
    "The joint has {fitting} that lies {gap:.1f} mm inside the {part}.",
    "A ligação tem {fitting} que invade {part} em {gap:.1f} mm.",
)
WEB, SUPPORT = Text("beam's web", "a alma da viga"), Text("support", "o apoio")


def note_unfit_members(scene: Scene, seat: Seat | None, finding: Finding) -> None:
    if scene.beam.form.section is None:
        finding.refuse(_ODD_BEAM.format(shape=shape_of(scene.beam.form)), on(BEAM))
    if 90 - tilt(scene.up[2]) > _MOST_LEAN:
        finding.refuse(_ON_ITS_SIDE, on(BEAM))
    if (roll := tilt(scene.up[1])) > _UPRIGHT:
        finding.warnings.append(_ROLLED.format(angle=roll))
    if seat is None:
        corners = np.concatenate([scene.solids[index].triangles for index in finding.fittings])
        backs = corners[corners[:, :, 0] < corners[:, :, 0].min() + THICKEST_FILLER]
        finding.refuse(_NO_SUPPORT, on(*finding.fittings).around(backs))


def note_gap(scene: Scene, gap: float, part: Text, fitting: int, rim: Array, finding: Finding) -> None:
    """Between a fitting and the member that it should lie on. `rim` are points round the middle of that gap."""
    if abs(gap) > TOUCHING:
        text = (_FILLER if gap > 0 else _SUNK).format(gap=abs(gap), fitting=finding.fitting, part=part)
        middle = rim.mean(axis=0)
        fillers = [i for i, x in enumerate(scene.solids) if x.form.kind == "plate" and not x.distance(middle)]
        finding.refuse(text, on(*(fillers or [fitting])).around(rim, abs(gap) / 2))
