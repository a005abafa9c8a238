"""A plate that is bolted to one side of the beam's web, and welded to the support by its edge."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ....engine.core.text import Text
from ....engine.joints.shear_plate.joint import WIDEST_OPENING
from ...geometry import Array, X, Y, Z, tilt, unit
from ..beam_cuts import WebEnd
from ..cleats import THICKEST_FILLER, TOUCHING, find_cleats
from ..fastening import MISSES_PLY, Bolt, find_bolts, note_bolts, on_bolts
from ..finding import Finding, Table, tidy
from ..measuring.groups import ALIKE, Grid, bolt_table, grid_of
from ..measuring.members import OFF_THE_WEB, SQUARE, Layout, Stance, measure_members
from ..measuring.obstacles import SUPPORT, WEB, note_gap, note_unfit_members
from ..measuring.plates import NO_BOLTS, Blank, Plate, find_end_plate, meets, note_stiffeners, plates_of
from ..spots import Reason, contact, corners_of, on
from ..supports import Seat, seat_ahead
from ..surroundings import Scene

# A root this near the support is taken to touch it, so that the plate keeps its size.
_EXPORTERS_GAP = 1.1
_LEAST_LAP = 20.0
_LEAST_LENGTH = 100.0

_BOTH_SIDES = Text(
    "Plates lie on both sides of the beam's web; the method covers one.",
    "Há chapas dos dois lados da alma da viga; o método cobre uma.",
)
_MANY = Text(
    "{count} plates hold the web; the method covers one.", "Há {count} chapas na alma; o método cobre uma."
)
_LAPPED = Text(
    "The plate is also bolted beyond the beam's end; the method covers one that is welded to its support.",
    "A chapa também é parafusada além da extremidade da viga; o método cobre chapa soldada ao apoio.",
)
_THROUGH = Text(
    "The plate runs {depth:.0f} mm into or through its support. The method does not cover through plates.",
    "A chapa entra {depth:.0f} mm no apoio ou o atravessa. O método não cobre chapas passantes.",
)
_ON_FLANGE = Text(
    "The plate also meets a flange of the {member}, and may be welded to it, which the method does not cover.",
    "A chapa também encosta em uma mesa {member} e pode ser soldada a ela, o que o método não cobre.",
)
_BEAM, _SUPPORT = Text("beam", "da viga"), Text("support", "do apoio")
_TO_BEVEL = Text(
    "The plate is modelled with a square root, which would gape {gape:.1f} mm. It must be bevelled.",
    "A chapa foi modelada com borda reta, que deixaria uma abertura de {gape:.1f} mm. Ela deve ser chanfrada.",
)


def recognise(scene: Scene) -> Finding | None:
    plates, tip = _on_web(scene)
    if not plates or find_cleats(scene) or find_end_plate(scene):
        return None
    plate, ply = plates[0], plates[0].ply
    finding = Finding("shear-plate", "shear-plate", plates=[plate.index], fittings=[p.index for p in plates])
    seat, stance = _seat(scene, plate, tip, finding)
    ahead, up = stance.ahead, stance.up
    blank = Blank(ply, ahead, up)
    bolts = _bolts(scene, plate, tip, finding)
    places = blank.seen(np.array([bolt.point for bolt in bolts]).reshape(-1, 3))
    grid = grid_of(bolts, places[:, 0].tolist(), places[:, 1].tolist(), finding)

    levels = [float(ply.origin[1]) + sign * ply.thickness / 2 for sign in (-1, 1)]
    roots, middle = _roots(plate, ahead), (blank.bottom + blank.top) / 2
    # Where each face of the plate meets the support.
    feet = [root * ahead + y * Y + middle * up for root, y in zip(roots, levels, strict=True)]
    feet = [seat.face_at(foot, ahead) for foot in feet] if seat and seat.ply else feet
    faces = [float(foot @ ahead) for foot in feet]
    gaps = [root - face for root, face in zip(roots, faces, strict=True)]
    layout = Layout(
        stance=stance,
        origin=max(faces) + (min(gaps) if abs(min(gaps)) < _EXPORTERS_GAP else 0.0),
        line=next(iter(grid.columns), blank.last),
        toe=blank.last,
        top=next(iter(grid.rows), None),
        heights=grid.rows[::-1] or [middle],
        marks=np.array([foot + (z - middle) * up for foot in feet for z in (blank.bottom, blank.top)]),
    )
    measure_members(scene, layout, seat, finding, side=_side(plate))
    finding.measured["plate"] = _plate(plate, blank, grid, layout) | _bevel(plate, stance, gaps, finding)
    if bolts:
        finding.measured |= {"bolts": bolt_table(bolts, grid, up, "beam", finding), "weld": {}}
    finding.measured = tidy(finding.measured)

    note_unfit_members(scene, seat, finding)
    finding.reasons += _obstacles(scene, plates, seat, gaps, layout.marks)
    if not bolts:
        finding.refuse(NO_BOLTS, on(plate.index))
    standoff, opening = _standoff(scene, plate), max(min(gaps), 0.0)
    lap = (
        np.maximum(corners_of(ply), (tip, -np.inf, -np.inf))
        - _side(plate) * Y * (ply.thickness + standoff) / 2
    )
    note_gap(scene, standoff, WEB, plate.index, lap, finding)
    note_gap(scene, opening, SUPPORT, plate.index, layout.marks + ahead * opening / 2, finding)
    hole = max((bolt.hole or bolt.diameter for bolt in bolts), default=0.0)
    blank.note_shape(places, hole, finding, is_rooted=True)
    note_stiffeners(scene, plate, stance.normal, finding)
    return finding


def _on_web(scene: Scene) -> tuple[list[Plate], float]:
    """The plates that lap the web and leave its end, the farthest first; and the x of that end."""
    half = scene.half[2]
    near = []
    for plate in plates_of(scene):
        low, high = plate.solid.box
        is_beside = abs(plate.solid.axes[2, 1]) > 0.99 and _standoff(scene, plate) < THICKEST_FILLER
        if is_beside and min(high[2], half) - max(low[2], -half) > min(half / 2, _LEAST_LENGTH):
            near.append(plate)
    if not near:
        return [], 0.0
    near.sort(key=lambda plate: (round(plate.solid.box[0][0]), round(_standoff(scene, plate), 1)))
    tip = 0.0
    if scene.beam.form.section:
        height = float(np.clip(near[0].solid.origin[2], -half / 2, half / 2))
        tip = WebEnd(scene, scene.beam.plies[0], X, Z, [height]).tip or 0.0
    lapping = [p for p in near if p.solid.box[0][0] < tip + TOUCHING and p.solid.box[1][0] > tip + _LEAST_LAP]
    # One that stops at the end, beside another that does not, is a doubler or a filler.
    holding = [plate for plate in lapping if plate.solid.box[0][0] < tip - TOUCHING] or lapping
    is_held = any(_standoff(scene, plate) < 2 * TOUCHING for plate in lapping)
    if not is_held and not any(find_bolts(scene, [p.ply], None, Finding("")) for p in holding):
        return [], tip
    return holding, tip


def _side(plate: Plate) -> int:
    return 1 if plate.solid.origin[1] > 0 else -1


def _standoff(scene: Scene, plate: Plate) -> float:
    return float(abs(plate.solid.origin[1]) - scene.half[1] - plate.solid.form.size[2] / 2)


def _seat(scene: Scene, plate: Plate, tip: float, finding: Finding) -> tuple[Seat | None, Stance]:
    """The first member that the plate meets as it leaves the beam, or else what its root touches."""
    axis = max(plate.ply.axes[:2], key=lambda axis: abs(axis[0])) * (1, 0, 1)
    own = Stance(unit(axis * np.sign(axis[0])))
    corners = plate.solid.form.triangles.reshape(-1, 3) @ plate.solid.axes
    root = plate.solid.origin + own.ahead * (corners @ own.ahead).min()
    roots = [root + own.up * np.ptp(corners @ own.up) * share for share in (0.0, 0.4, -0.4)]
    lap = max(float(tip - root[0]), 0.0)
    seat = seat_ahead(
        scene, [at + lap * own.ahead for at in roots], own.up, finding.fittings, lap + THICKEST_FILLER
    )
    seat = seat or seat_ahead(scene, roots, own.up, finding.fittings)
    return seat, Stance(seat.normal) if seat and seat.ply else own


def _bolts(scene: Scene, plate: Plate, tip: float, finding: Finding) -> list[Bolt]:
    """Those through the beam's web."""
    bolts = find_bolts(scene, [plate.ply], scene.beam.plies[0] if scene.beam.form.section else None, finding)
    rake = scene.half[2] * abs(scene.up[0])
    if beyond := [bolt for bolt in bolts if bolt.point[0] < tip - bolt.diameter - rake]:
        # They were not meant to pass through the web.
        finding.reasons = [reason for reason in finding.reasons if reason.text != MISSES_PLY]
        finding.warnings = [text for text in finding.warnings if text != MISSES_PLY]
        finding.refuse(_LAPPED, on_bolts(beyond))
    bolts = [bolt for bolt in bolts if bolt not in beyond]
    note_bolts(bolts, beyond, None, finding)
    return bolts


def _roots(plate: Plate, ahead: Array) -> list[float]:
    """Where each of its two faces begins, from the lesser y."""
    solid, corners = plate.solid, plate.solid.form.triangles.reshape(-1, 3)
    stations = (corners @ solid.axes + solid.origin) @ ahead
    heights = corners[:, 2] * np.sign(solid.axes[2, 1])
    return [float(stations[np.abs(heights - face) < ALIKE].min()) for face in (heights.min(), heights.max())]


def _plate(plate: Plate, blank: Blank, grid: Grid, layout: Layout) -> Table:
    """A shaped plate's length is that at its bolts."""
    bottom, top = blank.extent_at(layout.line) if grid.rows else (blank.bottom, blank.top)
    table: Table = {
        "thickness": plate.ply.thickness,
        "length": top - bottom,
        "width": blank.last - layout.origin,
    }
    return table | (
        {"top_edge": top - grid.rows[0], "gauge": layout.line - layout.origin} if grid.rows else {}
    )


def _bevel(plate: Plate, stance: Stance, gaps: Sequence[float], finding: Finding) -> Table:
    gape = plate.ply.thickness * math.sin(math.radians(abs(stance.skew)))
    if gape > 2 * ALIKE and abs(gaps[0] - gaps[1]) < ALIKE:
        return {"bevelled": True}
    if gape > WIDEST_OPENING:
        finding.assumptions.append(_TO_BEVEL.format(gape=gape))
        return {"bevelled": True}
    return {}


def _obstacles(
    scene: Scene, plates: Sequence[Plate], seat: Seat | None, gaps: Sequence[float], feet: Array
) -> Iterator[Reason]:
    plate, own, every = plates[0], on(plates[0].index), on(*(each.index for each in plates))
    if len({_side(each) for each in plates}) > 1:
        yield Reason(_BOTH_SIDES, every)
    elif len(plates) > 1:
        yield Reason(_MANY.format(count=len(plates)), every)
    if 90 - tilt(plate.ply.normal[1]) > SQUARE:
        yield Reason(OFF_THE_WEB.format(fitting=Text("a plate", "uma chapa")), own)
    if max(gaps) < -TOUCHING:
        yield Reason(_THROUGH.format(depth=-max(gaps)), own.around([feet, feet + X * max(gaps)]))
    members = [(_BEAM, scene.beam)] if scene.beam.form.section else []
    members += [(_SUPPORT, seat.solid)] if seat and seat.kind == "beam-web" else []
    for name, member in members:
        if meets(plate.solid, flanges := member.plies[1:]):
            yield Reason(_ON_FLANGE.format(member=name), own.around(contact(plate.solid, flanges)))
