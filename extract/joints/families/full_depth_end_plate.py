"""A plate that is welded to the web of an I beam, and to one flange or both."""

from collections.abc import Sequence

import numpy as np

from ....engine.core.text import Text
from ..cleats import TOUCHING, find_cleats
from ..finding import Finding, Table, tidy
from ..measuring.end_plates import Header
from ..measuring.plates import find_end_plate
from ..measuring.stiffeners import measure_ribs, measure_stiffeners
from ..measuring.vents import measure_web_holes, note_vents
from ..spots import BEAM, on
from ..supports import carried_seat
from ..supports.abutments import FlangeEnd, flanges_on, on_face
from ..surroundings import Scene

# A fillet cannot bridge more.
_WIDEST_GAP = 5.0

_CUT = Text(
    "A flange is cut back a little at the end plate: too much for fillets, and not as for a full butt weld or a cope.",
    "Uma mesa tem um pequeno corte junto à chapa de topo: demais para filetes, e não como para solda de topo plena"
    " ou recorte.",
)
_BRIDGED = Text(
    "The beam's end stands up to {gap:.1f} mm off its plate. The welds are taken to fill that gap, besides their size.",
    "A ponta da viga fica a até {gap:.1f} mm da chapa. Admite-se que as soldas preencham essa folga, além de sua"
    " dimensão.",
)


def recognise(scene: Scene) -> Finding | None:
    plate = find_end_plate(scene)
    if plate is None or find_cleats(scene) or not (flanges := flanges_on(scene.beam, plate.ply)):
        return None
    finding = Finding("end-plate", "full-depth-end-plate", plates=[plate.index], fittings=[plate.index])
    mouth = max(flange.mouth for flange in flanges)
    finding.held_flanges = tuple(flange.side for flange in flanges)
    finding.setback = mouth if mouth > TOUCHING else 0.0
    note_vents(scene, plate.ply, finding)
    header = Header(scene, plate, finding)
    stance, web_gap = header.stance, header.web_gap
    seat = carried_seat(scene, header.backs, stance.normal, stance.up, finding.fittings) or header.seat()
    stops = measure_web_holes(scene, plate.ply, web_gap, finding)
    header.measure(seat)
    is_bridged = 0 < web_gap <= _WIDEST_GAP
    header.note_obstacles(seat, web_gap=0.0 if is_bridged else web_gap)
    beam = finding.measured["beam"]
    if is_bridged and "gap" in beam:
        _close(beam, web_gap)
    for flange in (x for x in flanges if ("cope_top" if x.side > 0 else "cope_bottom") in beam):
        height = flange.side * scene.half[2] * np.sign(scene.beam.axes[2, 2])
        middle = on_face(scene.beam, plate.ply, np.array([(0.0, height)]))
        finding.refuse(_CUT, on(BEAM).around(middle, beam["width"] / 2))
    if "weld" in finding.measured:
        finding.measured["weld"] |= stops
        _note_preparation(flanges, web_gap, finding)
    measure_ribs(scene, plate, finding)
    if seat:
        measure_stiffeners(scene, plate, seat, finding)
    return finding


def _close(beam: Table, gap: float) -> None:
    """Takes the beam's end on to the plate. Its cuts end where they did."""
    beam["gap"] = tidy(beam["gap"] - gap)
    for cut in (table for key, table in beam.items() if key.startswith(("cope", "flush"))):
        cut["length"] = tidy(cut["length"] + gap)


def _note_preparation(flanges: Sequence[FlangeEnd], web_gap: float, finding: Finding) -> None:
    gap = max(web_gap, finding.setback)
    if all(flange.mouth > web_gap + TOUCHING for flange in flanges):
        finding.measured["weld"]["butt_flanges"], gap = True, web_gap
    if gap > TOUCHING:
        finding.assumptions.append(_BRIDGED.format(gap=gap))
