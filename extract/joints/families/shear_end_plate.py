"""A plate across the end of the beam's web, bolted to the support."""

import numpy as np
import shapely

from ....engine.core.text import Text
from ...geometry import Array
from ..cleats import TOUCHING, find_cleats
from ..finding import Finding
from ..measuring.end_plates import Header
from ..measuring.plates import find_end_plate, note_stiffeners, section_on
from ..spots import on
from ..supports.abutments import WIDEST_ROOT, flanges_on
from ..surroundings import Scene

# A root fillet, or the stub of a flange that is cut flush, stays this near the web.
_STUB = 30.0

_REACHES_FLANGE = Text(
    "The end plate reaches a flange of the beam, so it may carry moment. The method covers a plate on the web alone.",
    "A chapa de topo alcança uma mesa da viga e pode transmitir momento. O método cobre chapa soldada só à alma.",
)


def recognise(scene: Scene) -> Finding | None:
    plate = find_end_plate(scene)
    if plate is None or find_cleats(scene) or flanges_on(scene.beam, plate.ply):
        return None
    finding = Finding("end-plate", "shear-end-plate", plates=[plate.index], fittings=[plate.index])
    header = Header(scene, plate, finding)
    header.measure(seat := header.seat())
    if len(flanges := _flanges_reached(scene, header)):
        finding.refuse(_REACHES_FLANGE, on(plate.index).around(header.blank.in_scene(flanges)))
    header.note_obstacles(seat, web_gap=header.web_gap)
    note_stiffeners(scene, plate, header.stance.normal, finding)
    return finding


def _flanges_reached(scene: Scene, header: Header) -> Array:
    """Points of them, as seen on the plate."""
    section, ply = scene.beam.form.section, header.plate.ply
    blank, stance, foot = header.blank, header.stance, header.foot
    if section is None:
        return np.zeros((0, 2))
    level = np.sign(ply.normal[0]) * (ply.thickness / 2 + WIDEST_ROOT)
    steel = blank.seen(section_on(scene.beam, ply, [level]) @ ply.axes[:2] + ply.origin)
    # The beam's axis need not be square to the plate, so its section is slid back along that axis.
    steel -= blank.seen(np.eye(3)[0] * WIDEST_ROOT / stance.normal[0])
    beside = (section.web / 2 + min(_STUB, section.width / 4)) / float(stance.normal @ stance.ahead)
    web = shapely.box(foot - beside, blank.bottom - 10, foot + beside, blank.top + 10)
    wings = blank.outline.buffer(TOUCHING, join_style="mitre").difference(web)
    return (steel[shapely.intersects(wings, shapely.linestrings(steel))] if len(steel) else steel).reshape(
        -1, 2
    )
