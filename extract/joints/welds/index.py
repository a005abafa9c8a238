"""Finds the welds at each beam end. Ends that are welded alike are judged once."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from ....engine.core.text import Text
from ...geometry import DEGENERATE
from ...parts.steelwork import Steelwork
from ..finding import Finding
from ..spots import Reason, on
from ..surroundings import Site
from .flanged import FlangedJudge, is_flanged
from .gather import Weld
from .welding import Judge, Nearby, Side, Welding

# Beyond the beam's section, in mm.
_REACH = 400.0
_NONE = Welding()

_FAULTY = Text(
    "The geometry of the welds at this end is faulty. Look at this end yourself.",
    "A geometria das soldas desta extremidade tem defeitos. Examine esta extremidade.",
)


class Welds:
    def __init__(self, steel: Steelwork, welds: Sequence[Weld]) -> None:
        self._steel, self._welds = steel, welds
        self._beads = [(number, bead) for number, weld in enumerate(welds) for bead in weld.beads]
        middles = [bead.triangles.mean(axis=(0, 1)) for _, bead in self._beads]
        self._tree = KDTree(np.array(middles).reshape(-1, 3))
        self._by_part: dict[int, list[int]] = defaultdict(list)
        for number, weld in enumerate(welds):
            for step_id in weld.parts:
                self._by_part[step_id].append(number)
        self._known: dict[object, Welding] = {}

    def at(self, site: Site, finding: Finding) -> Welding:
        if not self._welds or not (nearby := self._nearby(site, finding)):
            return _NONE
        marks = (
            (weld.symbol, weld.sides, *sorted((b.triangles.round(1) + 0.0).tobytes() for b in weld.beads))
            for weld in nearby
        )
        key = (id(finding), len(nearby), frozenset(marks))
        if key not in self._known:
            try:
                judge = (FlangedJudge if is_flanged(finding) else Judge)(site.scene(self._steel), finding)
                for weld in nearby:
                    judge.take(weld)
                self._known[key] = judge.verdict()
            except DEGENERATE:
                self._known[key] = Welding(reasons=[Reason(_FAULTY, on(*finding.fittings))])
        return self._known[key]

    def _nearby(self, site: Site, finding: Finding) -> list[Nearby]:
        steel = self._steel
        # Stiffeners and ribs have welds of their own.
        fittings = finding.plates[:1] if is_flanged(finding) else finding.fittings
        solids: list[tuple[int, Side]] = [(site.solids[index], "fitting") for index in fittings]
        solids.extend((site.solids[index], "stiffener") for index in finding.stiffeners)
        if finding.support_plate is not None:
            solids.append((site.solids[finding.support_plate], "backing"))
        if finding.support is not None:
            solids.append((site.solids[finding.support], "support"))
        solids.append((site.beam, "beam"))
        sides: dict[int, Side] = {steel.products[steel.owners[solid]].step_id: side for solid, side in solids}
        beads = defaultdict(list)
        radius = _REACH + float(steel.solid(site.beam).form.size[1:].max()) / 2
        for index in self._tree.query_ball_point(site.origin, radius, return_sorted=True):
            number, bead = self._beads[index]
            beads[number].append(bead.placed(site.axes.T, -site.origin @ site.axes.T))
        related = {
            n for part, side in sides.items() if side != "support" for n in self._by_part.get(part, ())
        }
        nearby = []
        for number in sorted({*beads, *related}):
            weld = self._welds[number]
            joined = frozenset[Side](sides.get(part, "other") for part in weld.parts)
            if (
                beads[number]
                or joined & {"fitting", "backing", "stiffener"}
                or (not weld.beads and {"beam", "support"} <= joined)
            ):
                nearby.append(Nearby(weld.symbol, joined, beads[number]))
        return nearby
