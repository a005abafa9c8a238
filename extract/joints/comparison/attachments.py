"""What is fastened to a joint without being part of it: plies, seats, gussets, reinforcement and stray bolts."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ....engine.core.text import Text
from ...parts.plies import Ply
from ...parts.solids import Posed
from ..cleats import TOUCHING
from ..fastening import MISSES_PLY, shanks_through
from ..finding import Finding
from ..spots import on
from ..supports import support_ply
from ..surroundings import Scene
from .contacts import is_trim, lies_on, note_contacts
from .extra_steel import note_extra_steel

_STRAY = 100.0
_LARGEST_WASHER = 70.0
# A flat plate wider than this on a flange is a floor.
_WIDEST_TIE = 600.0

_EXTRA_PLY = Text(
    "The bolts through the beam's web also hold another part, such as a gusset or a doubler.",
    "Os parafusos da alma da viga também prendem outra peça, como uma chapa de ligação ou de reforço.",
)
_TIED = Text(
    "Another part ties a flange of the beam to the support, so the joint is not the one that the method covers.",
    "Outra peça liga uma mesa da viga ao apoio; a ligação não é, portanto, a que o método cobre.",
)
_ON_FLANGE = Text(
    "Other parts lie on the beam's flanges at this end. What they carry, or bring in, is not considered.",
    "Há outras peças sobre as mesas da viga nesta extremidade. O que resistem ou transmitem não é considerado.",
)
_REINFORCED = Text(
    "The cope is reinforced, which the method does not cover.",
    "O recorte é reforçado, o que o método não cobre.",
)


def note_attachments(scene: Scene, finding: Finding) -> None:
    taken = {*finding.fittings, finding.support, finding.support_plate, *scene.odd_bolts}
    others = {index: solid for index, solid in enumerate(scene.solids) if index not in taken}
    large = {index: solid for index, solid in others.items() if solid.form.size.max() >= _LARGEST_WASHER}
    fittings = [scene.solids[index] for index in finding.fittings]
    if plate := support_ply(scene, finding):
        held = list(_parts_on_shanks(scene, plate, large))
        _note_stray_bolts(scene, plate, fittings, held, finding)
        for index, ply, shanks in held:
            is_behind = plate.local(ply.origin)[2] * plate.local(scene.beam.origin)[2] < 0
            finding.far_parts += [index] if is_behind and shanks.intersection(finding.support_bolts) else []
    if scene.beam.form.section:
        held = list(_parts_on_shanks(scene, scene.beam.plies[0], large))
        _note_stray_bolts(scene, scene.beam.plies[0], fittings, held, finding)
        if extra := [index for index, _, shanks in held if shanks.intersection(finding.beam_bolts)]:
            finding.refuse(_EXTRA_PLY, on(*extra))
        _note_reinforcement(scene, fittings, others, finding)
    _note_ties(scene, others, finding)
    if finding.reasons:
        return
    if finding.holds_flanges:
        note_extra_steel(scene, large, finding)
    else:
        note_contacts(scene, fittings, large, finding)


def _parts_on_shanks(
    scene: Scene, mate: Ply, others: dict[int, Posed]
) -> Iterator[tuple[int, Ply, set[int]]]:
    """The solids that lie flat near a ply, each with the shanks through it."""
    for index, solid in others.items():
        for ply in solid.plies:
            if abs(ply.normal @ mate.normal) > 0.99 and abs((ply.origin - mate.origin) @ mate.normal) < 80:
                through = shanks_through(scene, ply)
                yield index, ply, {shank for shank, at in through if ply.spans(at) and ply.covers(at)}


def _note_stray_bolts(
    scene: Scene,
    mate: Ply,
    fittings: Sequence[Posed],
    held: Sequence[tuple[int, Ply, set[int]]],
    finding: Finding,
) -> None:
    """Bolts through the web or the support that stand just above or below the fittings, and hold nothing."""
    used = {*finding.beam_bolts, *finding.support_bolts}.union(*(shanks for _, _, shanks in held))
    plies = [ply for solid in fittings for ply in solid.plies if abs(ply.normal @ mate.normal) > 0.9]
    for index, at in shanks_through(scene, mate):
        if index in used or not mate.spans(at):
            continue
        places = [(ply, ply.local(mate.point(at))[:2]) for ply in plies]
        is_in_line = any(
            ply.spans(place + rise * ply.axes[:2, 2])
            for ply, place in places
            for rise in np.linspace(-_STRAY, _STRAY, 5)
        )
        if is_in_line and not any(ply.spans(place) for ply, place in places):
            finding.fault(MISSES_PLY, on(shanks=[index]).around(mate.point(at), scene.shanks.sizes[index, 1]))


def _note_reinforcement(
    scene: Scene, fittings: Sequence[Posed], others: Mapping[int, Posed], finding: Finding
) -> None:
    """Bars or doubler plates on the web, within the length of a cope."""
    beam = finding.measured.get("beam", {})
    length = max((beam[key]["length"] for key in ("cope_top", "cope_bottom") if key in beam), default=0.0)
    _, half_web, half = scene.half
    for index, solid in others.items() if length else ():
        low, high = solid.box
        is_on_web = low[1] < half_web + TOUCHING and high[1] > -half_web - TOUCHING
        is_in_cope = low[0] < length - 5 and high[0] > length / 2 and low[2] < half - 1 and high[2] > 1 - half
        is_bar = not solid.form.section and low[0] > -30 and np.sort(solid.form.size)[1] > 15
        if is_on_web and is_in_cope and is_bar and not _is_weld(solid, fittings):
            finding.refuse(_REINFORCED, on(index))


def _is_weld(solid: Posed, fittings: Sequence[Posed]) -> bool:
    """A fillet that runs round a fitting is as large as a bar, but it does not fill its outline."""
    form = solid.form
    is_full = form.kind == "plate" and form.plies[0].face.seen.area > 0.5 * form.size[0] * form.size[1]
    return not is_full and is_trim(solid, fittings)


def _note_ties(scene: Scene, others: Mapping[int, Posed], finding: Finding) -> None:
    """Flange plates, gussets and seats. A floor, or a seat that the beam only rests on, holds nothing back."""
    half, beam = scene.half[2], finding.measured.get("beam", {})
    for index, solid in ((i, x) for i, x in others.items() if x.form.kind in ("plate", "angle", "tee")):
        low, high = solid.box
        is_on_flange = min(abs(low[2] - half), abs(high[2] + half)) < TOUCHING
        begins = beam.get("cope_top" if high[2] > 0 else "cope_bottom", {}).get("length", 0.0)
        if not (is_on_flange and low[0] < 1 and high[0] > begins + 30 and low[1] < 0 < high[1]):
            continue
        is_bolted = any(
            ply.spans(at)
            for ply in solid.plies
            if abs(ply.normal[2]) > 0.9
            for _, at in shanks_through(scene, ply)
        )
        is_seat = solid.form.kind == "angle" and high[2] < 0 and not is_bolted
        is_tie = not is_seat and high[1] - low[1] < _WIDEST_TIE and finding.support is not None
        if is_tie and any(lies_on(solid, ply, TOUCHING) for ply in scene.solids[finding.support or 0].plies):
            finding.refuse(_TIED, on(index))
        else:
            finding.warnings.append(_ON_FLANGE)
