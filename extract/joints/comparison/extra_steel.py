"""What else touches an end plate that holds the flanges, or the plate behind it: steel that helps, or that loads."""

from collections.abc import Mapping

from ....engine.core.text import Text
from ...parts.solids import Posed
from ..cleats import TOUCHING
from ..fastening import fastenings
from ..finding import Finding
from ..probes import touches
from ..spots import on
from ..surroundings import Scene
from .contacts import CONTACT, is_copy, is_trim, lies_on, note_intruder

ON_BOLTS = Text(
    "The bolts also hold another plate, such as a backing plate or a doubler. It changes their grip,"
    " which the method does not cover.",
    "Os parafusos também prendem outra chapa, como uma contrachapa ou um reforço. Ela muda a pega,"
    " o que o método não cobre.",
)
_HELPS = Text(
    "Other steel that is fixed to the members meets the joint's plates. It is not counted,"
    " and is taken to bring no force of its own.",
    "Outras peças fixadas às barras encostam nas chapas da ligação. Não são consideradas,"
    " e admite-se que não tragam força própria.",
)


def note_extra_steel(scene: Scene, others: Mapping[int, Posed], finding: Finding) -> None:
    """`others` are the solids that are larger than a washer, and no part of the joint."""
    if finding.support is None or finding.frame is None:
        return
    support = scene.solids[finding.support]
    plates = [scene.solids[i] for i in (*finding.plates, finding.support_plate) if i is not None]
    for index, solid in others.items():
        if index in (*finding.ribs, *finding.stiffeners, finding.beyond_mitre) or is_copy(
            solid, [scene.beam, support]
        ):
            continue
        if not any(touches(plate, solid, CONTACT) for plate in plates):
            continue
        is_plate = solid.form.kind == "plate"
        if is_plate and abs(solid.axes[2] @ plates[0].axes[2]) > 0.99 and _is_on_bolts(scene, solid, plates):
            is_pack = 0 < finding.frame.local(solid.origin)[0] < finding.frame.local(plates[0].origin)[0]
            if not is_pack:
                finding.refuse(ON_BOLTS, on(index))
        elif is_plate or not is_trim(solid, plates):
            _note_part(scene, index, plates, finding)


def _is_on_bolts(scene: Scene, solid: Posed, plates: list[Posed]) -> bool:
    ply = solid.plies[0]
    return any(ply.covers(ply.local(bolt)) for bolt in fastenings(scene, plates[0].plies[0]))


def _note_part(scene: Scene, index: int, plates: list[Posed], finding: Finding) -> None:
    solid, members = scene.solids[index], (scene.beam, scene.solids[finding.support or 0])
    is_fixed = any(touches(member, solid, TOUCHING) for member in members)
    is_on_face = any(lies_on(solid, plate.plies[0], CONTACT) for plate in plates)
    # On a face, only a plain plate is a stiffener. One with bolts holds something else.
    is_plain = solid.form.kind == "plate" and not fastenings(scene, solid.plies[0])
    if is_fixed and (is_plain or not is_on_face):
        finding.assumptions.append(_HELPS)
    elif not is_trim(solid, plates):
        note_intruder(scene, index, plates, finding)
