"""What the welds at one beam end amount to: a size for its joint, or a reason why the method does not fit."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np

from ....engine.core.text import Text
from ...geometry import Array, probes, rounded
from ...ifc.welds.symbols import ROUNDING, Symbol, least
from ...parts.plies import Ply
from ...parts.solids import Posed
from ...survey import ModelledWeld
from ..finding import Finding
from ..lookalikes.welded_flanges import WELDED_FLANGES
from ..spots import BEAM, Reason, Spot, on
from ..surroundings import Scene
from .beads import Bead
from .contact import lies_within, touches, touches_plies
from .seams import Laid, Seam, laid_on, seams_of, welded_length

# "backing" is a toe plate, or the far plate of a splice.
Side = Literal["fitting", "beam", "support", "backing", "stiffener", "other"]

# A fillet cannot bridge more, in mm.
_WIDEST_ROOT = 5.0
# A bead that runs this far along the beam is one of the beam's own.
_ALONG_BEAM = 500.0
_USUAL_LEG = 5.0

_FLANGES = Text(
    "The model welds the beam's flanges to the support, so this is a moment joint.",
    "O modelo solda as mesas da viga ao apoio; portanto, esta é uma ligação rígida.",
)
_DIRECT = Text(
    "The model welds the beam itself to the support, so this end may resist moment.",
    "O modelo solda a própria viga ao apoio; portanto, esta extremidade pode resistir a momento.",
)
_TO_FLANGE = Text(
    "The model also welds the fitting to a flange, which the method does not cover.",
    "O modelo também solda a peça de ligação a uma mesa, o que o método não abrange.",
)
BOTH_PARTS = Text(
    "The model welds the fitting to the part that it is bolted to, so the joint cannot rotate as the method needs.",
    "O modelo solda a peça de ligação à parte a que ela é parafusada, e a ligação não gira como o método exige.",
)
_ONE_SIDE = Text(
    "The model welds only one side, or only some of the edges that the method takes as welded.",
    "O modelo solda só um lado, ou só algumas das bordas que o método admite soldadas.",
)
_SHORT = Text(
    "A weld is intermittent or short: the model gives {welded:.0f} mm of the {needed:.0f} mm that the method needs.",
    "Há solda intermitente ou curta: o modelo dá {welded:.0f} mm dos {needed:.0f} mm que o método exige.",
)
_INTERMITTENT = Text(
    "The model gives an intermittent weld, and the method needs continuous ones.",
    "O modelo dá uma solda intermitente, e o método exige soldas contínuas.",
)
UNDRAWN = Text(
    "The model does not show where its welds run. They are taken along every edge that the drawing marks.",
    "O modelo não mostra por onde correm as soldas. Admitem-se em todas as bordas marcadas no desenho.",
)
_PERHAPS_THROAT = Text(
    "The model does not say whether its weld size is a leg or a throat. It is taken as the leg, the weaker.",
    "O modelo não diz se a dimensão da solda é a perna ou a garganta. Admite-se a perna, a mais fraca.",
)
_SOME_UNSIZED = Text(
    "Some welds of this joint have no size in the model. They are taken to be as large as the others.",
    "Algumas soldas desta ligação não têm dimensão no modelo. Admitem-se iguais às demais.",
)
FURTHER = Text(
    "The model has welds here that the method does not count. They make the joint stiffer than it is taken to be.",
    "O modelo tem aqui soldas que o método não considera. Elas tornam a ligação mais rígida do que se admite.",
)


class Extent(NamedTuple):
    """How much of a seam is welded, and its length."""

    welded: float
    needed: float
    spot: Spot


class Nearby(NamedTuple):
    """A weld, as one beam end sees it."""

    symbol: Symbol
    # What its relations say that it joins.
    sides: frozenset[Side]
    # In the scene's axes.
    beads: list[Bead]


@dataclass(slots=True)
class Welding:
    weld: ModelledWeld | None = None
    # Set if the beam is welded to its support, so that the end is no pinned joint.
    rigid: Reason | None = None
    reasons: list[Reason] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    def applied_to(self, finding: Finding) -> Finding:
        """A copy, since ends that are welded differently may share the finding."""
        if self.rigid:
            return replace(
                finding, family=None, seen_as=WELDED_FLANGES, reasons=[self.rigid], if_unwelded=None
            )
        if not (finding.family and (self.reasons or self.assumptions or self.warnings)):
            return finding
        return replace(
            finding,
            reasons=[*finding.reasons, *self.reasons],
            assumptions=[*finding.assumptions, *self.assumptions],
            warnings=[*finding.warnings, *self.warnings],
        )


class Own(NamedTuple):
    """One of the welds that the method counts."""

    symbol: Symbol
    beads: list[Bead]
    laid: list[Laid]


class Judge:
    def __init__(self, scene: Scene, finding: Finding) -> None:
        self._scene, self._finding, self._result = scene, finding, Welding()
        self._fittings = [scene.solids[index] for index in finding.fittings]
        self._support = None if finding.support is None else scene.solids[finding.support]
        self._seams = seams_of(finding)
        self._own: list[Own] = []
        self._on_fittings = on(*finding.fittings)
        table, usual = finding.measured.get("weld"), "beam" if finding.type == "end-plate" else "support"
        # The member that the fitting is taken to be welded to.
        self._holder = table.get("leg", usual) if finding.family and table is not None else None

    def take(self, weld: Nearby) -> None:
        own, is_seen = Own(weld.symbol, [], []), False
        for bead in weld.beads:
            points = probes(bead.triangles)
            if self._is_the_beams_own(points):
                continue
            # A skewed plate that is cut square stands off one of its seams.
            is_at_seam = any(seam.holds_any(points) for seam in self._seams or ())
            if not (is_at_seam or any(touches(points, fitting) for fitting in self._fittings)):
                is_seen |= self._note_direct(points)
                continue
            is_seen, laid = True, laid_on(self._seams or [], bead, weld.symbol.sides == 2)
            if self._seams is None or laid.is_on_seam:
                own.beads.append(bead)
                own.laid.append(laid)
            if self._seams is not None and len(laid.strays):
                self._note_stray(probes(laid.strays))
        if own.beads or (not is_seen and self._is_own_by_relation(weld)):
            self._own.append(own)

    @staticmethod
    def _is_the_beams_own(points: Array) -> bool:
        return float(np.ptp(points[:, 0])) > _ALONG_BEAM

    def _note_direct(self, points: Array) -> bool:
        beam = self._scene.beam
        if self._support is None or not (touches(points, beam) and touches(points, self._support)):
            return False
        is_on_flange = beam.form.section and touches_plies(points, beam.plies[1:])
        spot, result = on(BEAM).around(points), self._result
        result.rigid = Reason(_FLANGES, spot) if is_on_flange else result.rigid or Reason(_DIRECT, spot)
        return True

    def _note_stray(self, points: Array) -> None:
        """Of a weld on the fitting, away from the method's seams."""
        beam, support, result = self._scene.beam, self._support, self._result
        across = [ply for ply in support.plies if abs(ply.normal[0]) < 0.5] if support else []
        bolted = {"beam": support, "support": beam}.get(self._holder or "")
        if touches_plies(points, [*beam.plies[1:], *across]):
            result.reasons.append(Reason(_TO_FLANGE, self._on_fittings.around(points)))
        elif bolted and touches(points, bolted):
            result.reasons.append(Reason(BOTH_PARTS, self._on_fittings.around(points)))
        else:
            result.warnings.append(FURTHER)

    def _is_own_by_relation(self, weld: Nearby) -> bool:
        members, result = weld.sides & {"beam", "support"}, self._result
        if "fitting" not in weld.sides:
            if len(members) < 2 or weld.beads:
                return False
            # Some exporters tie a joint's welds to its two members, and leave the fitting out.
            stands_off = self._finding.measured.get("beam", {}).get("gap", 0.0) > _WIDEST_ROOT
            if not (self._holder and stands_off and not weld.symbol.other_type):
                result.rigid = result.rigid or Reason(
                    _DIRECT, on(BEAM).around(np.zeros(3), self._scene.half[2])
                )
            return result.rigid is None
        if self._holder and (self._holder in members or weld.sides == {"fitting"}):
            return True
        if self._holder and members:
            result.reasons.append(Reason(BOTH_PARTS, self._on_fittings))
        else:
            result.warnings.append(FURTHER)
        return False

    def verdict(self) -> Welding:
        result, own, beam = self._result, self._own, self._scene.beam
        if not (own and self._holder):
            return result
        butting = (
            [(beam, beam.plies[:1])] if self._holder == "beam" else [(x, x.plies) for x in self._fittings]
        )
        result.weld = self._summed(own, next(filter(None, (self._other_type(x, butting) for x in own)), ""))
        if self._seams and not result.weld.other_type:
            self._note_shortfall(self._extents(self._seams), self._slack(result.weld.size))
        return result

    def _summed(self, own: Sequence[Own], other_type: str) -> ModelledWeld:
        result, sizes = self._result, [self._size(weld) for weld in own]
        size = min(filter(None, sizes), default=None)
        if size and None in sizes:
            result.assumptions.append(_SOME_UNSIZED)
        if any(weld.symbol.may_be_throat and weld.symbol.leg == size for weld in own):
            result.assumptions.append(_PERHAPS_THROAT)
        for weld in (weld for weld in own if weld.symbol.is_intermittent):
            points = [point for bead in weld.beads for point in bead.triangles]
            result.reasons.append(Reason(_INTERMITTENT, self._on_fittings.around(points)))
        electrode = min((weld.symbol.electrode or "" for weld in own), default="")
        return ModelledWeld(rounded(size) if size and not other_type else None, electrode or None, other_type)

    @staticmethod
    def _size(weld: Own) -> float | None:
        stated, drawn = weld.symbol.leg, min((bead.leg for bead in weld.beads if bead.leg), default=None)
        if stated and drawn and weld.symbol.may_be_throat and abs(drawn - stated * 2**0.5) < ROUNDING:
            return drawn
        return least(filter(None, [stated]), filter(None, [drawn]))

    @staticmethod
    def _other_type(weld: Own, butting: Sequence[tuple[Posed, Sequence[Ply]]]) -> str:
        """`butting` are the parts whose edges are welded, with those plies."""
        middles = [bead.middle for bead in weld.beads if bead.middle is not None]
        is_groove = any(lies_within(at, *part) for at in middles for part in butting)
        return weld.symbol.other_type or ("groove" if is_groove else "")

    @staticmethod
    def _slack(size: float | None) -> float:
        """A weld may stop its own size short of each end."""
        return 2 * (size or _USUAL_LEG) + 2.5

    def _extents(self, seams: Sequence[Seam]) -> list[Extent]:
        if not all(weld.laid for weld in self._own):
            self._result.assumptions.append(UNDRAWN)
            return self._stated_extents(self._own, max(seam.length for seam in seams))
        laid = [each for weld in self._own for each in weld.laid]
        return [
            Extent(
                welded_length(np.concatenate([each.stretches[index] for each in laid])),
                seam.length,
                self._on_fittings.around(seam.ends),
            )
            for index, seam in enumerate(seams)
        ]

    def _stated_extents(self, own: Sequence[Own], needed: float) -> list[Extent]:
        lengths = [weld.symbol.length for weld in own]
        extents = [Extent(max(filter(None, lengths)) if all(lengths) else needed, needed, self._on_fittings)]
        if len(own) == 1 and own[0].symbol.sides == 1 and self._finding.plates:
            extents.append(Extent(0.0, needed, self._on_fittings))
        return extents

    def _note_shortfall(self, extents: Sequence[Extent], slack: float) -> None:
        worst = min(extents, key=lambda extent: extent.welded - extent.needed, default=None)
        if worst and worst.welded < worst.needed - slack:
            text = (
                _ONE_SIDE if worst.welded < slack else _SHORT.format(welded=worst.welded, needed=worst.needed)
            )
            self._result.reasons.append(Reason(text, worst.spot))
