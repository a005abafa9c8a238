"""What makes a pair of angles something other than the joint that the method describes."""

from collections.abc import Iterator, Sequence

import numpy as np

from .....engine.core.text import Text
from ....geometry import cross, tilt
from ....parts.solids import Kind
from ...cleats import TOUCHING, Cleat
from ...finding import Finding
from ...supports import Seat
from ...surroundings import Scene

_SQUARE = 1.0
_STEEPEST = 15.0
_MOST_LEAN = 30.0
_UPRIGHT = 2.0

_SHAPES: dict[Kind, Text] = {
    "i": Text("an I section", "um perfil I"),
    "channel": Text("a channel", "um perfil U"),
    "tee": Text("a tee", "um perfil T"),
    "angle": Text("an angle", "uma cantoneira"),
    "tube": Text("a tube", "um tubo"),
    "plate": Text("a plate", "uma chapa"),
    "block": Text("a solid block, perhaps of concrete", "um bloco maciço, talvez de concreto"),
}
_OTHER_SHAPE = Text("of a shape that was not recognised", "de forma não reconhecida")
_NOT_I = Text(
    "The beam is {shape}; the method covers I sections.", "A viga é {shape}; o método cobre perfis I."
)
_SUPPORT_NOT_I = Text(
    "The support is {shape}; the method covers the web or a flange of an I section.",
    "O apoio é {shape}; o método cobre a alma ou a mesa de um perfil I.",
)
_ODD_SEAT = Text(
    "The angles sit neither on a beam's web nor along a column's web or flange.",
    "As cantoneiras não estão na alma de uma viga nem ao longo da alma ou da mesa de um pilar.",
)
_NO_SUPPORT = Text(
    "No steel support lies behind the angles: it is of concrete, or missing from the model.",
    "Não há apoio de aço atrás das cantoneiras: ele é de concreto ou não está no modelo.",
)
_TWO_SUPPORTS = Text(
    "The two angles do not sit on the same support.", "As duas cantoneiras não estão sobre o mesmo apoio."
)
_MANY = Text(
    "{count} angles hold the web; the method covers two.",
    "Há {count} cantoneiras na alma; o método cobre duas.",
)
_SKEW = Text(
    "The connection is skewed by {angle:.1f}°; the method covers square ones.",
    "A ligação é esconsa ({angle:.1f}°); o método cobre ligações em esquadro.",
)
_STEEP = Text(
    "The beam slopes {angle:.1f}° against the angles; the method reaches {limit}°.",
    "A viga tem inclinação de {angle:.1f}° em relação às cantoneiras; o método vale até {limit}°.",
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
    "A filler or a gap of {gap:.1f} mm lies between an angle and the {part}.",
    "Há um calço ou uma folga de {gap:.1f} mm entre uma cantoneira e {part}.",
)
_SUNK = Text("An angle lies {gap:.1f} mm inside the {part}.", "Uma cantoneira invade {part} em {gap:.1f} mm.")
_WEB, _SUPPORT = Text("beam's web", "a alma da viga"), Text("support", "o apoio")


def note_unfit(
    scene: Scene,
    cleats: Sequence[Cleat],
    pair: Sequence[Cleat],
    seats: Sequence[Seat | None],
    finding: Finding,
) -> None:
    finding.reasons += _of_beam(scene, cleats, pair)
    if (roll := tilt(scene.up[1])) > _UPRIGHT:
        finding.warnings.append(_ROLLED.format(angle=roll))
    found = [seat for seat in seats if seat]
    if not found:
        finding.reasons.append(_NO_SUPPORT)
    elif len(found) < 2 or found[0].index != found[1].index:
        finding.reasons.append(_TWO_SUPPORTS)
    elif found[0].solid.form.kind != "i":
        finding.reasons.append(
            _SUPPORT_NOT_I.format(shape=_SHAPES.get(found[0].solid.form.kind, _OTHER_SHAPE))
        )
    elif found[0].kind == "other":
        finding.reasons.append(_ODD_SEAT)
    gaps = [(cleat.standoff, _WEB) for cleat in pair] + [(seat.distance, _SUPPORT) for seat in found]
    for gap, part in gaps:
        if abs(gap) > TOUCHING:
            finding.reasons.append((_FILLER if gap > 0 else _SUNK).format(gap=abs(gap), part=part))


def _of_beam(scene: Scene, cleats: Sequence[Cleat], pair: Sequence[Cleat]) -> Iterator[Text]:
    if scene.beam.form.kind != "i":
        yield _NOT_I.format(shape=_SHAPES.get(scene.beam.form.kind, _OTHER_SHAPE))
    if len(cleats) > 2:
        yield _MANY.format(count=len(cleats))
    turns = [tilt(cleat.support_leg.normal[1]) for cleat in pair]
    skew = max(*turns, tilt(float(np.linalg.norm(cross(pair[0].up, pair[1].up)))))
    if skew > _SQUARE:
        yield _SKEW.format(angle=skew)
    if (slope := tilt(pair[0].up[0])) > _STEEPEST + 0.01:
        yield _STEEP.format(angle=slope, limit=_STEEPEST)
    elif 90 - tilt(scene.up[2]) > _MOST_LEAN:
        yield _ON_ITS_SIDE
