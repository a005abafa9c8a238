"""The welds of a plate on a beam's web and flanges: those of the web, the flanges and the stiffeners apart."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from typing import Literal, NamedTuple

import numpy as np

from ....engine.core.text import Text
from ...geometry import Array, probes
from ...ifc.welds.symbols import is_full_penetration
from ...parts.plies import Ply
from ...survey import ModelledFlanges
from ..finding import Finding
from ..spots import Reason, on
from ..surroundings import Scene
from .beads import WIDEST, Bead
from .contact import lies_within, touches, touches_plies
from .seams import Seam, laid_on, welded_length
from .stiffeners import StiffenerWelds
from .welding import BOTH_PARTS, FURTHER, UNDRAWN, Extent, Judge, Nearby, Own, Welding

# The beam's own plate; the far plate of a splice; a toe plate.
Holder = Literal["near", "far", "toe"]

# From the faces of a flange to the metal of a groove that fills it, in mm.
_FILLED = 1.0
_TO_RIB = 12.0

_ONE_FACE = Text(
    "The model welds a stiffener on only one of its faces, and the method needs both.",
    "O modelo solda um enrijecedor em só uma de suas faces, e o método exige as duas.",
)
_ONE_FLANGE = Text(
    "The model welds the toe plate to only one flange of its beam, and the method needs both.",
    "O modelo solda a chapa entre as mesas a só uma delas, e o método exige as duas.",
)


def is_flanged(finding: Finding) -> bool:
    """The welds of a joint that was not measured whole cannot be placed."""
    return bool(finding.family and finding.holds_flanges and finding.frame and not finding.reasons)


class _Place(NamedTuple):
    holder: Holder
    # A toe plate's welds count with the webs'.
    part: Literal["web", "top", "bottom"]


_FAR_FLANGES = (_Place("far", "top"), _Place("far", "bottom"))


class FlangedJudge(Judge):
    def __init__(self, scene: Scene, finding: Finding) -> None:
        # Butt welds have no solids, so the seams are those of fillets.
        super().__init__(scene, replace(finding, measured=finding.measured | {"weld": {}}))
        assert finding.frame
        self._frame, self._plate = finding.frame, scene.solids[finding.plates[0]]
        self._backing = None if finding.support_plate is None else scene.solids[finding.support_plate]
        kind = finding.measured["support"].get("kind")
        self._behind: Holder | None = "toe" if kind == "toe-plate" else "far" if kind == "end-plate" else None
        if self._behind != "far":
            # Those behind the support's face are a stiffener's.
            self._seams = [seam for seam in self._seams or [] if self._frame.local(seam.start)[0] > 0]
        self._places = self._places_of(self._seams or [])
        self._stiffeners = StiffenerWelds([scene.solids[index] for index in finding.stiffeners])
        self._found: dict[_Place, list[Own]] = defaultdict(list)
        # By seam; and for a toe plate, by whether it is the top edge.
        self._stretches: dict[int, list[Array]] = defaultdict(list)
        self._edges: dict[bool, list[Array]] = defaultdict(list)

    def _places_of(self, seams: Sequence[Seam]) -> list[_Place]:
        middles = [self._frame.local(seam.start + seam.direction * seam.length / 2) for seam in seams]
        places = []
        for seam, (x, _, z) in zip(seams, middles, strict=True):
            centre = np.mean([other[2] for other in middles if (other[0] < 0) == (x < 0)])
            is_web = abs(seam.direction @ self._frame.axes[2]) > 0.7
            places.append(
                _Place("far" if x < 0 else "near", "web" if is_web else "top" if z > centre else "bottom")
            )
        return places

    def take(self, weld: Nearby) -> None:
        beads: dict[_Place, list[Bead]] = defaultdict(list)
        for bead in weld.beads:
            places = self._laid(bead, weld.symbol.sides == 2) or self._on_toe_plate(bead)
            for place in places:
                beads[place].append(bead)
            if not (places or self._stiffeners.take(weld.symbol, bead)):
                self._note_other(bead)
        for place, own in beads.items():
            self._found[place].append(Own(weld.symbol, own, []))
        if weld.beads:
            return
        if weld.symbol.part != "stiffener" and ("stiffener" not in weld.sides or "fitting" in weld.sides):
            self._take_undrawn(weld)
        if "stiffener" in weld.sides and (
            "fitting" not in weld.sides or weld.symbol.part in ("", "stiffener")
        ):
            self._stiffeners.welds.append(Own(weld.symbol, [], []))

    def _laid(self, bead: Bead, is_double: bool) -> set[_Place]:
        """A bead's end lies along the seams that cross it, for the length of its leg."""
        holder = "far" if self._frame.local(bead.triangles.mean(axis=(0, 1)))[0] < 0 else "near"
        numbers = [number for number, place in enumerate(self._places) if place.holder == holder]
        laid = laid_on([(self._seams or [])[number] for number in numbers], bead, is_double)
        places, least = set(), max(WIDEST / 4, 1.5 * (bead.leg or 0.0))
        for number, stretches in zip(numbers, laid.stretches, strict=True):
            if np.ptp(stretches, axis=1).max(initial=0.0) > least:
                self._stretches[number].append(stretches)
                places.add(self._places[number])
        return places

    def _on_toe_plate(self, bead: Bead) -> set[_Place]:
        """Its welds run along its beam, and those of a stiffener across."""
        if self._behind != "toe" or not (self._backing and self._support):
            return set()
        local = self._frame.local(bead.triangles)
        spans, middle = np.ptp(local, axis=1), self._frame.local(self._backing.origin)[2]
        is_along = (spans[:, 1] > WIDEST / 4) & (spans[:, 1] > 1.5 * spans[:, ::2].max(axis=1))
        found = set()
        for is_top in (True, False):
            chosen = is_along & ((local[:, :, 2].mean(axis=1) > middle) == is_top)
            points = probes(bead.triangles[chosen])
            if touches(points, self._backing) and touches_plies(points, self._support.plies[1:]):
                across = local[chosen, :, 1]
                self._edges[is_top].append(np.stack([across.min(axis=1), across.max(axis=1)], axis=1))
                found.add(_Place("toe", "web"))
        return found

    def _note_other(self, bead: Bead) -> None:
        points = probes(bead.triangles)
        if self._is_the_beams_own(points):
            return
        bolted = self._backing or self._support
        if not touches(points, self._plate):
            self._note_direct(points)
        elif bolted and touches(points, bolted):
            self._result.reasons.append(Reason(BOTH_PARTS, self._on_fittings.around(points)))
        elif not self._is_on_rib(points):
            self._result.warnings.append(FURTHER)

    def _is_on_rib(self, points: Array) -> bool:
        ribs = self._finding.measured.get("ribs")
        return bool(ribs) and np.abs(points[:, 1]).min() < ribs["thickness"] / 2 + _TO_RIB

    def _take_undrawn(self, weld: Nearby) -> None:
        sides, own = weld.sides, Own(weld.symbol, [], [])
        holder: Holder | None = None
        if "backing" in sides and not sides & {"beam", "fitting"}:
            holder = self._behind if "support" in sides or len(sides) == 1 else None
        elif sides == {"fitting", "backing"}:
            self._result.reasons.append(
                Reason(BOTH_PARTS, on(*self._finding.plates, self._finding.support_plate))
            )
        elif not ("ribs" in self._finding.measured and sides == {"fitting", "other"}):
            holder = "near" if self._is_own_by_relation(weld) else None
        if holder is None:
            return
        named = "web" if holder == "toe" else weld.symbol.part
        for part in ("web", "top", "bottom"):
            if named in ("", part) or (named == "flange" and part != "web"):
                self._found[_Place(holder, part)].append(own)

    def verdict(self) -> Welding:
        result, found = self._result, self._found
        self._drop_flanges_beyond_stated_lengths()
        if not (found or self._stiffeners.welds):
            return result
        holders: list[Holder] = ["near", *filter(None, [self._behind])]
        webs = [weld for place, own in found.items() if place.part == "web" for weld in own]
        # The pinned check has one size for all of the far side.
        far = [
            x
            for place, own in found.items()
            if place in _FAR_FLANGES and not self._other_type_of(own, True)
            for x in own
        ]
        weld = self._summed([*webs, *far], self._other_type_of(webs))
        is_partial = any(_Place(holder, "web") not in found for holder in holders)
        behind = self._summed(self._stiffeners.welds, "").size
        electrodes = (each.symbol.electrode or "" for own in found.values() for each in own)
        result.weld = weld._replace(
            electrode=min(electrodes, default="") or None,
            flanges=self._flanges(holders),
            is_partial=is_partial
            or (self._behind == "toe" and bool(self._finding.stiffeners) and not behind),
            stiffener_size=behind,
        )
        if self._support and any(is_one_sided := self._stiffeners.are_one_sided(self._support)):
            result.reasons.append(Reason(_ONE_FACE, on(*compress(self._finding.stiffeners, is_one_sided))))
        if any(not each.beads for own in found.values() for each in own):
            result.assumptions.append(UNDRAWN)
        if not weld.other_type:
            self._note_extents()
        return result

    def _drop_flanges_beyond_stated_lengths(self) -> None:
        """Undrawn welds that are together no longer than the web's are the web's."""
        for holder in ("near", "far"):
            own = self._found.get(_Place(holder, "web"), [])
            lengths = [weld.symbol.length or np.inf for weld in own if not weld.beads]
            seams = zip(self._seams or [], self._places, strict=True)
            web = sum(seam.length for seam, place in seams if place == (holder, "web"))
            sides = 2 if any(weld.symbol.sides == 2 for weld in own) else 1
            for part in ("top", "bottom") if lengths and sides * sum(lengths) < 1.2 * web else ():
                if rest := [
                    x for x in self._found.pop(_Place(holder, part), []) if not any(x is y for y in own)
                ]:
                    self._found[_Place(holder, part)] = rest

    def _flanges(self, holders: Sequence[str]) -> ModelledFlanges | None:
        groups = {place: own for place, own in self._found.items() if place.part != "web"}
        if not groups:
            return None
        rest = [weld for own in groups.values() if not self._is_butt(own) for weld in own]
        other_type = self._other_type_of(rest, on_flanges=True)
        fillets = [x for own in groups.values() if not self._other_type_of(own, on_flanges=True) for x in own]
        size = self._summed(fillets, "").size
        is_partial = "far" in holders and len({place.holder for place in groups}) < 2
        return ModelledFlanges(size, other_type, is_butt=not rest, is_partial=is_partial)

    def _grooved_ply(self, bead: Bead, on_flanges: bool) -> Ply | None:
        """The ply within whose thickness it lies. A sloping beam's box runs on past its plate."""
        if bead.middle is None:
            return None
        x, tables = self._frame.local(bead.middle)[0], self._finding.measured
        if self._behind == "toe" and x < 0:
            part = self._backing
        elif self._behind == "far" and x < -tables["support"]["thickness"]:
            part = self._support
        else:
            part = self._scene.beam if x > tables["beam"]["gap"] else None
        plies = [] if part is None else part.plies[1:] if on_flanges else part.plies[:1]
        return next((ply for ply in plies if part and lies_within(bead.middle, part, [ply])), None)

    def _other_type_of(self, own: Sequence[Own], on_flanges: bool = False) -> str:
        is_groove = any(self._grooved_ply(bead, on_flanges) for weld in own for bead in weld.beads)
        return next(filter(None, (weld.symbol.other_type for weld in own)), "groove" if is_groove else "")

    def _is_butt(self, own: Sequence[Own]) -> bool:
        """Fillets beside a groove only reinforce it."""
        for bead in (bead for weld in own for bead in weld.beads):
            if ply := self._grooved_ply(bead, on_flanges=True):
                levels = ply.local(bead.triangles.reshape(-1, 3))[:, 2]
                if min(levels.max(), -levels.min()) > ply.thickness / 2 - _FILLED:
                    return True
        return any(is_full_penetration(weld.symbol.other_type) for weld in own)

    def _note_extents(self) -> None:
        """A weld may stop its own size short of each end, and short of a root fillet."""
        weld, found = self._result.weld, self._found
        assert weld
        sizes = [weld.size, weld.flanges and weld.flanges.size]
        slack = self._slack(max(filter(None, sizes), default=None))
        extents = []
        for number, (seam, place) in enumerate(zip(self._seams or [], self._places, strict=True)):
            own = found.get(place, [])
            parts = ("web",) if place.part == "web" else ("top", "bottom")
            is_shown = any(_Place(place.holder, part) in found for part in parts)
            if not is_shown or self._other_type_of(own, place.part != "web"):
                continue
            member = self._support if place.holder == "far" and self._support else self._scene.beam
            spare = member.form.root * (2 if place.part == "web" else 1)
            if all(each.beads for each in own):
                welded = welded_length(np.concatenate([np.zeros((0, 2)), *self._stretches[number]]))
                extents.append(
                    Extent(welded and welded + spare, seam.length, self._on_fittings.around(seam.ends))
                )
            elif place.part == "web":
                extents += self._stated_extents(own, seam.length - spare)
        if self._edges and all(each.beads for each in found[_Place("toe", "web")]):
            toe_plate = on(self._finding.support_plate)
            if len(self._edges) < 2:
                self._result.reasons.append(Reason(_ONE_FLANGE, toe_plate))
            # They may also stop at each stiffener.
            stiffeners = self._finding.measured.get("stiffeners", {})
            spare = len(stiffeners.get("across", ())) * (stiffeners.get("thickness", 0.0) + slack)
            width = self._finding.measured["support"]["width"]
            extents += [
                Extent(welded_length(np.concatenate(edge)) + spare, width, toe_plate)
                for edge in self._edges.values()
            ]
        self._note_shortfall(extents, slack)
