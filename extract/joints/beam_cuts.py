"""Measures the cuts at the end of a beam: its gap, its copes and what is left of its flanges."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from ...engine.core.text import Text
from ..geometry import Array, crossings, cut
from ..parts.plies import Ply
from .finding import Finding, Table
from .surroundings import Scene

# The mouth of a crack that the mesher left can be twice this wide. It is no part of the cope.
_SLIVER = 0.8
# Less than this beside the web is what is left of a fillet, not a flange.
_LEAST_OUTSTANDS = 25.0
_FLANGES = {"top": Text("top", "superior"), "bottom": Text("bottom", "inferior")}

_NOT_SQUARE = Text(
    "The {flange} cut is not rectangular. It is taken as the cope that encloses it.",
    "O corte {flange} não é retangular. Foi considerado o recorte que o envolve.",
)
_FLANGE_GONE = Text(
    "The {flange} flange is cut away over {length:.0f} mm. It is taken as a cope of that length.",
    "A mesa {flange} foi removida em {length:.0f} mm. Foi considerado um recorte com esse comprimento.",
)
_FLANGE_NARROWED = Text(
    "The {flange} flange is narrowed or mitred to {width:.0f} mm over {length:.0f} mm."
    " That is taken as the beam's width.",
    "A mesa {flange} é estreitada ou chanfrada para {width:.0f} mm em {length:.0f} mm."
    " Essa foi a largura adotada para a viga.",
)


class WebEnd:
    """The beam seen from its side, in the scene's x and z."""

    def __init__(self, scene: Scene, web: Ply, ahead: Array, up: Array, heights: Sequence[float]) -> None:
        """`up` runs along the support's face, and `heights` are those of the web's fasteners along it."""
        self._scene, self._web = scene, web
        self._onto, self._shift = web.axes[:2][:, [0, 2]], web.origin[[0, 2]]
        self._outline = shapely.transform(web.face.outline, lambda points: points @ self._onto + self._shift)
        self._axes = np.array([ahead[[0, 2]], up[[0, 2]]])
        edges = (web.face.edges @ self._onto + self._shift) @ self._axes.T
        levels = heights if len(heights) > 1 else [heights[0] - 5, heights[0] + 5]
        tips = [(hits[0], level) for level in levels if (hits := crossings(edges, 1, level))]
        # Where a cope takes a fastener's place, the web seems to end far behind.
        nearest = min((tip[0] for tip in tips), default=0.0)
        self._tips = [tip for tip in tips if tip[0] - nearest < 5 + 0.3 * (max(levels) - min(levels))]

    @property
    def tip(self) -> float | None:
        """Along `ahead`, where the web begins: at the fastener with the least end distance."""
        return max((tip[0] for tip in self._tips), default=None)

    def copes(self, near: float, finding: Finding) -> Table:
        """Cuts that begin within `near`. One that is no cope is left for the comparison to find."""
        section, (half_length, _, half) = self._scene.beam.form.section, self._scene.half
        if section is None or not self._tips:
            return {}
        corners = [(self._end_at(-half), -half), (2 * half_length, -half), (2 * half_length, half)]
        uncut = shapely.Polygon([*corners, (self._end_at(half), half)])
        copes: Table = {}
        for piece in self._missing(uncut):
            first, low, last, high = piece.bounds
            if first > min(near, half_length):
                continue
            name, edge = ("top", low) if high > half - 1 else ("bottom", high)
            is_at_end = any(x - self._end_at(z) < 1 for x, z in shapely.get_coordinates(piece))
            if not is_at_end or (high > half - 1) == (low < 1 - half) or last > 1.2 * half_length:
                continue
            length, depth = last - self._datum_at(edge), half - edge if name == "top" else half + edge
            copes[f"cope_{name}"] = {"length": length, "depth": depth}
            if piece.area < 0.85 * depth * (last - max(self._end_at(low), self._end_at(high))):
                finding.assumptions.append(_NOT_SQUARE.format(flange=_FLANGES[name]))
        return copes

    def flange_cuts(self, copes: Table, finding: Finding) -> Table:
        """The beam's width and copes, once the cuts that do not show from the side are counted."""
        beam, half = self._scene.beam, self._scene.half[2]
        section, triangles = beam.form.section, beam.form.triangles @ beam.axes + beam.origin
        if section is None or not self._tips:
            return {}
        table: Table = {"width": section.width}
        for name, sign in (("top", 1), ("bottom", -1)):
            cope = copes.get(f"cope_{name}", {"length": 0.0, "depth": 0.0})
            plan, tip = cut(triangles, 2, sign * (half - 0.5)), self._end_at(sign * half)
            corners, begins = plan.reshape(-1, 2), cope["length"] + 3 + cope["depth"] * abs(self._lean)
            length = max(_first_at_edge(corners, side) for side in (1, -1)) - tip if len(plan) else 0.0
            if length > begins:
                width = float(np.ptp(crossings(plan, 0, tip + begins) or [0.0]))
                facts = {"flange": _FLANGES[name], "length": length, "width": width}
                if width > section.web + _LEAST_OUTSTANDS:
                    table["width"] = min(table["width"], width)
                    finding.warnings.append(_FLANGE_NARROWED.format(**facts))
                else:
                    depth = max(cope["depth"], *section.flanges)
                    cope = {"length": length + tip - self._datum_at(sign * (half - depth)), "depth": depth}
                    finding.warnings.append(_FLANGE_GONE.format(**facts))
            table |= {f"cope_{name}": cope} if cope["length"] else {}
        return table

    @property
    def _lean(self) -> float:
        if len(self._tips) < 2:
            return float(self._axes[1, 0] / self._axes[1, 1])
        (x, z), (other_x, other_z) = np.array([self._tips[0], self._tips[-1]]) @ self._axes
        return float((other_x - x) / (other_z - z))

    def _end_at(self, z: float) -> float:
        x, level = np.array(self._tips[0]) @ self._axes
        return float(x + (z - level) * self._lean)

    def _datum_at(self, z: float) -> float:
        """Where a cope is measured from: the end, or the joint's plumb cut if the end falls back from that."""
        (x, rise), tip = self._axes[0], self.tip or 0.0
        return min(self._end_at(z), float((tip - rise * z) / x))

    def _missing(self, uncut: shapely.Polygon) -> Iterator[shapely.Polygon]:
        missing = shapely.make_valid(uncut).difference(self._outline)
        opened = missing.buffer(-_SLIVER, join_style="mitre").buffer(_SLIVER, join_style="mitre")
        return (piece for piece in shapely.get_parts(opened) if piece.area > 10)


def _first_at_edge(corners: Array, side: int) -> float:
    """Where one side of a flange reaches its full width."""
    across = side * corners[:, 1]
    return float(corners[across > across.max() - 1, 0].min())
