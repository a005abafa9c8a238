"""Names the ends that must not be checked as pinned joints. The detectors go by geometry, and know no family."""

from dataclasses import replace

from ....engine.core.text import Text
from ..finding import Finding
from ..spots import Reason
from ..surroundings import Scene
from .braces import brace
from .end_plates import EXTENDED, end_plate, loose_end_plate
from .flange_ties import flange_ties
from .hangers import hanger
from .lookalike import Lookalike
from .splices import splice
from .unfitted import bearing, butted, mitre, side_bolted, tee
from .vicinity import Vicinity
from .welded_flanges import NOT_WELDED, WAY_OUT, tight_flanges, welded_flanges

# The first that answers names the end. A doubt comes last, since the user can lift it.
_WITH_FITTINGS = (splice, end_plate, hanger, brace, flange_ties, welded_flanges)
_WITHOUT = (splice, mitre, tee, bearing, flange_ties, butted, side_bolted, loose_end_plate)
# These load their bolts, and the support behind them, with more than the beam's own forces.
_HIDING_FORCES = ("brace-gusset", "brace-end", "moment-end-plate", "haunched-end-plate")
_OPPOSITE = Text(
    "The joint on the far side of the support is of another kind ({kind})."
    " What it brings to the same bolts or steel is not known.",
    "A ligação na face oposta do apoio é de outro tipo ({kind})."
    " Não se conhece o que ela traz aos mesmos parafusos ou ao apoio.",
)


def find_lookalike(scene: Scene, finding: Finding) -> Lookalike | None:
    """An end that is none may get a warning."""
    if not scene.solids:
        return None
    end = Vicinity(scene, finding)
    detectors = _WITH_FITTINGS if finding.fittings else _WITHOUT
    found = next(filter(None, (detect(end) for detect in detectors)), None)
    if finding.family and not found:
        finding.warnings += tight_flanges(end)
    return found


def named(finding: Finding, found: Lookalike) -> Finding:
    """The finding without its family. What was measured stays, and so do the bolts that the far side may share."""
    result = replace(finding, family=None, seen_as=found.seen_as, reasons=[found.reason])
    if found.is_doubt:
        result.reasons += finding.reasons or [Reason(WAY_OUT, found.reason.spot)]
        result.if_unwelded = replace(finding, assumptions=[*finding.assumptions, NOT_WELDED])
    result.assumptions, result.broken_rules = [], []
    return result


def unknown_opposite(far: Finding) -> Text | None:
    """Why a joint cannot be checked that has this one behind it."""
    if far.family and far.is_extended:
        return _OPPOSITE.format(kind=EXTENDED.seen_as.words)
    return _OPPOSITE.format(kind=far.seen_as.words) if far.seen_as.id in _HIDING_FORCES else None
