"""What is measured alike on every plate across the end of a beam, whatever it is welded to."""

from collections.abc import Sequence
from itertools import compress

import numpy as np

from ....engine.core.text import Text
from ...geometry import Array, cross, tilt
from ..beam_cuts import WebEnd
from ..cleats import TOUCHING
from ..fastening import Bolt, find_bolts, note_bolts, on_bolts
from ..finding import Finding, Table, tidy
from ..spots import corners_of, on
from ..supports import Seat, seat_ahead
from ..surroundings import Scene
from .groups import ALIKE, Grid, bolt_table, common_grid, grid_of
from .members import SQUARE, Layout, Stance, measure_members
from .obstacles import SUPPORT, WEB, note_gap, note_unfit_members
from .plates import NO_BOLTS, Blank, Plate

_LINES = Text(
    "The end plate does not have one line of bolts on each side of the web, which is what the method covers.",
    "A chapa de topo não tem uma linha de parafusos de cada lado da alma, que é o que o método cobre.",
)
_NOT_FLAT = Text(
    "The end plate does not lie flat on its support.", "A chapa de topo não assenta plana sobre o apoio."
)
_NARROWED = Text(
    "The plate's side edges differ. It is taken as {width:.0f} mm wide, with the lesser one on both sides.",
    "As bordas laterais da chapa diferem. Adotada a largura de {width:.0f} mm, com a menor delas nos dois lados.",
)


class Header:
    """An end plate as it stands in the scene. Call `measure` before `note_obstacles`."""

    def __init__(self, scene: Scene, plate: Plate, finding: Finding) -> None:
        self._scene, self.plate, self._finding, ply = scene, plate, finding, plate.ply
        self.stance = stance = Stance(ply.normal * np.sign(ply.normal[0]))
        along, half = cross(stance.up, stance.normal), stance.normal * ply.thickness / 2
        self.blank, self._front = Blank(ply, along, stance.up), stance.crossing(ply.origin + half)
        # Where the middle of the web meets it.
        self.foot = float(self._front * stance.ahead @ along)
        self._middle = ply.point(((ply.low[0] + ply.high[0]) / 2, (ply.low[1] + ply.high[1]) / 2)) - half
        length = self.blank.top - self.blank.bottom
        # Points down the middle of its back.
        self.backs = [self._middle + stance.up * length * share for share in (0.0, 0.4, -0.4)]
        self._bolts: list[Bolt] = []
        self._places, self._sides = np.zeros((0, 2)), list[Grid]()

    def seat(self) -> Seat | None:
        return seat_ahead(self._scene, self.backs, self.stance.up, self._finding.fittings)

    def measure(self, seat: Seat | None) -> None:
        """Gives the finding the tables of the members, the plate and the bolts."""
        scene, finding, stance = self._scene, self._finding, self.stance
        slack, mate = (seat.distance, seat.ply) if seat else (0.0, None)
        self._bolts = bolts = find_bolts(scene, [self.plate.ply], mate, finding)
        # No joint lies on the far side of a plate that a member carries.
        note_bolts([], bolts, None if seat and seat.carrier else mate, finding)
        points = np.array([bolt.point for bolt in bolts]).reshape(-1, 3)
        self._places = self.blank.seen(points)
        self._sides = sides = [
            _grid(bolts, self._places - (self.foot, 0.0), side, finding) for side in (1, -1)
        ]
        grid, offset = common_grid(sides, finding), _middle(sides, self.blank, self.foot)
        layout = Layout(
            stance=stance,
            origin=stance.crossing(self._middle) - max(slack, 0.0),
            line=self._front,
            toe=self._front,
            top=next(iter(grid.rows), None),
            heights=self._welded_heights,
            marks=points if bolts else np.array(self.backs),
            foot=self._front * stance.ahead,
        )
        hand = measure_members(scene, layout, seat, finding, leaning=offset)
        table = _plate(self.plate, self.blank, sides, self.foot + offset, finding)
        finding.measured["plate"] = table | ({"offset": hand * offset} if abs(offset) > ALIKE else {})
        if bolts:
            finding.measured |= {"bolts": bolt_table(bolts, grid, stance.up, "support", finding), "weld": {}}
        finding.measured = tidy(finding.measured)

    def note_obstacles(self, seat: Seat | None, *, web_gap: float) -> None:
        scene, finding, bolts, plate = self._scene, self._finding, self._bolts, self.plate
        if any(len(side.columns) != 1 for side in self._sides):
            finding.refuse(*((_LINES, on_bolts(bolts)) if bolts else (NO_BOLTS, on(plate.index))))
        note_unfit_members(scene, seat, finding)
        if seat and seat.ply and tilt(float(np.linalg.norm(cross(seat.normal, self.stance.normal)))) > SQUARE:
            finding.refuse(_NOT_FLAT, on(plate.index, seat.index).around(corners_of(plate.ply)))
        # The tables hold a pack, as part of the gap.
        note_gap(
            scene,
            min(seat.distance, 0.0) if seat else 0.0,
            SUPPORT,
            plate.index,
            corners_of(plate.ply),
            finding,
        )
        along_web = (
            np.outer(self._welded_heights, self.stance.up) + (self._front + web_gap / 2) * self.stance.ahead
        )
        note_gap(scene, web_gap, WEB, plate.index, along_web, finding)
        hole = max((bolt.hole or bolt.diameter for bolt in bolts), default=0.0)
        self.blank.note_shape(self._places, hole, finding)

    @property
    def web_gap(self) -> float:
        """From the plate to the beam's web. Zero if they touch."""
        scene, stance = self._scene, self.stance
        if scene.beam.form.section is None:
            return 0.0
        tip = WebEnd(scene, scene.beam.plies[0], stance.ahead, stance.up, self._welded_heights).tip
        # A web that is cut square touches a skewed plate with one corner.
        corner = abs(stance.crossing(np.zeros(3), scene.half[1]))
        gap = 0.0 if tip is None else tip - self._front
        return gap if abs(gap) > TOUCHING + corner else 0.0

    @property
    def _welded_heights(self) -> list[float]:
        """Levels at which the plate lies within the beam's depth."""
        half, stance = self._scene.half[2], self.stance
        low, high = ((sign * half - self._front * stance.ahead[2]) / stance.up[2] for sign in (-1, 1))
        low, high = max(low, self.blank.bottom), min(high, self.blank.top)
        return [low + share * (high - low) for share in (0.25, 0.5, 0.75)]


def _grid(bolts: Sequence[Bolt], places: Array, side: int, finding: Finding) -> Grid:
    is_on_side = places[:, 0] * side > 0
    gauges, heights = places[is_on_side].T
    return grid_of(list(compress(bolts, is_on_side)), (side * gauges).tolist(), heights.tolist(), finding)


def _middle(sides: Sequence[Grid], blank: Blank, foot: float) -> float:
    """From the web to the middle of the bolts or, without them, of the plate."""
    left, right = (side.columns for side in sides)
    return (left[0] - right[0]) / 2 if left and right else (blank.first + blank.last) / 2 - foot


def _plate(plate: Plate, blank: Blank, sides: Sequence[Grid], middle: float, finding: Finding) -> Table:
    width = blank.last - blank.first
    table: Table = {"thickness": plate.ply.thickness, "length": blank.top - blank.bottom, "width": width}
    if rows := [side.rows[0] for side in sides if side.rows]:
        table["top_edge"] = blank.top - max(rows)
    if len(rows) == 2:
        table["gauge"] = sum(side.columns[0] for side in sides)
        if (even := 2 * min(blank.last - middle, middle - blank.first)) < width - 2 * ALIKE:
            table["width"] = even
            finding.assumptions.append(_NARROWED.format(width=even))
    return table
