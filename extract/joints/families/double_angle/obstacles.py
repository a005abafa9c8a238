"""What makes a pair of angles something other than the joint that the method describes."""

from collections.abc import Iterator, Sequence

import numpy as np

from .....engine.core.text import Text
from ....geometry import Array, cross, tilt
from ....parts.plies import Ply
from ....parts.solids import Kind
from ...cleats import TOUCHING, Cleat
from ...fastening import MISSES_PLY, shanks_through
from ...finding import Finding
from ...supports import Seat
from ...surroundings import Scene

_SQUARE = 1.0
_STEEPEST = 15.0
_MOST_LEAN = 30.0
_UPRIGHT = 2.0
_STRAY = 100.0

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
_CUT_ANGLE = Text(
    "An angle is notched or cut at a slant; the method covers rectangular legs.",
    "Uma cantoneira tem entalhe ou corte inclinado; o método cobre abas retangulares.",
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
_EXTRA_PLY = Text(
    "The bolts through the beam's web also hold another part, such as a gusset or a doubler.",
    "Os parafusos da alma da viga também prendem outra peça, como uma chapa de ligação ou de reforço.",
)
_ATTACHED = Text(
    "Other parts tie the beam's flanges at this end. What they carry, or bring in, is not considered.",
    "Há outras peças ligadas às mesas da viga nesta extremidade. O que resistem ou transmitem não é considerado.",
)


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
    if any(_is_cut(leg) for cleat in pair for leg in (cleat.beam_leg, cleat.support_leg)):
        yield _CUT_ANGLE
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


def note_stray_bolts(scene: Scene, mate: Ply, legs: Sequence[Ply], finding: Finding) -> None:
    """Bolts through the web or the support that stand just above or below the angles, and hold nothing."""
    strays = set()
    for index, at in shanks_through(scene, mate):
        places = [(leg, leg.local(mate.point(at))) for leg in legs]
        is_in_line = any(0 < y < leg.high[1] and abs(x) < leg.high[0] + _STRAY for leg, (x, y, _) in places)
        if is_in_line and mate.spans(at) and not any(leg.spans(place) for leg, place in places):
            strays.add(index)
    if strays and strays.difference(*(shanks for _, _, shanks in _parts_on_shanks(scene, mate, finding))):
        finding.fault(MISSES_PLY)


def note_extra_plies(scene: Scene, web: Ply, finding: Finding) -> None:
    if any(shanks.intersection(finding.beam_bolts) for _, _, shanks in _parts_on_shanks(scene, web, finding)):
        finding.reasons.append(_EXTRA_PLY)


def note_far_parts(scene: Scene, plate: Ply, toward_beam: Array, finding: Finding) -> None:
    for part, ply, shanks in _parts_on_shanks(scene, plate, finding):
        if shanks.intersection(finding.support_bolts) and (ply.origin - plate.origin) @ toward_beam < 0:
            finding.far_parts.append(part)


def _parts_on_shanks(scene: Scene, mate: Ply, finding: Finding) -> Iterator[tuple[int, Ply, set[int]]]:
    """The other solids that lie flat near a ply, each with the shanks through it. Washers do not count."""
    for index, solid in enumerate(scene.solids):
        is_known = index in finding.fittings or index == finding.support or index in scene.odd_bolts
        if is_known or solid.form.size.max() < 70:
            continue
        for ply in solid.plies:
            if abs(ply.normal @ mate.normal) > 0.99 and abs((ply.origin - mate.origin) @ mate.normal) < 80:
                through = shanks_through(scene, ply)
                yield index, ply, {shank for shank, at in through if ply.spans(at) and ply.covers(at)}


def _is_cut(leg: Ply) -> bool:
    """More than a snipe is missing from the leg's rectangle."""
    outline = leg.face.outline
    return outline.is_empty or outline.area < 0.985 * 2 * leg.high[0] * (leg.high[1] - outline.bounds[1])


def note_attachments(scene: Scene, finding: Finding) -> None:
    """Seats, flange plates and gussets that reach from a flange of the beam to its support."""
    half = scene.half[2]
    for index, solid in enumerate(scene.solids):
        if solid.form.kind in ("plate", "angle", "tee") and index not in finding.fittings:
            low, high = solid.box
            is_on_flange = min(abs(low[2] - half), abs(high[2] + half)) < TOUCHING
            if is_on_flange and low[0] < 1 and high[0] > 30 and low[1] < 0 < high[1]:
                finding.warnings.append(_ATTACHED)
