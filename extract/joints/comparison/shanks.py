"""Bolts that run through each other as they are drawn. A joint's tables do not say how long its bolts are."""

import numpy as np

from ....engine.core import result
from ....engine.core.text import Text
from ....engine.solids.corners import FIT
from ..finding import Finding
from ..surroundings import Scene

_CROSS = Text(
    "the shanks of the web bolts and the support bolts run {depth:.3g} mm into each other in the model",
    "os fustes dos parafusos da alma e do apoio se interpenetram {depth:.3g} mm no modelo",
)


def note_crossing_shanks(scene: Scene, finding: Finding) -> None:
    shanks = scene.shanks
    one, other = (each.ravel() for each in np.meshgrid(finding.beam_bolts, finding.support_bolts))
    if not len(one):
        return
    a, b, apart = (
        shanks.directions[one],
        shanks.directions[other],
        shanks.centres[other] - shanks.centres[one],
    )
    along_a, along_b, across = (np.abs((apart * axis).sum(axis=1)) for axis in (a, b, np.cross(a, b)))
    radius_a, radius_b = shanks.sizes[one, 1] / 2, shanks.sizes[other, 1] / 2
    # At the level between their axes where both are as wide as they can be.
    width = np.sqrt(np.maximum(1 - (across / (radius_a + radius_b)) ** 2, 0.0))
    depths = np.minimum(
        shanks.sizes[one, 0] + width * radius_b - along_a, shanks.sizes[other, 0] + width * radius_a - along_b
    )
    if (depth := float(np.minimum(depths, radius_a + radius_b - across).max())) > FIT:
        finding.broken_rules.append(result.Finding("shanks_cross", "rule", False, _CROSS.format(depth=depth)))
