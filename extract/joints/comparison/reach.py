"""How far along the support its yield lines reach, and the ends of the support within that reach."""

import math

import numpy as np

from ....engine.components.tee_stubs import end_fan
from ....engine.core.terms import Term
from ....engine.core.text import Text
from ....engine.solids.bodies import Y, Z
from ....engine.solids.support import PlacedSupport
from ...geometry import rounded
from ...parts.plies import Ply
from ...parts.solids import Posed
from ..finding import Finding
from ..spots import on
from .solids import Solids

Span = tuple[float, float]

# A free edge beside a bolt leaves its bearing alone beyond this many diameters.
_BESIDE = 2.0
_BESIDE_WELD = 25.0
# Tear-out reaches no farther than this.
_LEAST_REACH = 100.0

_ENDS_AT_JOINT = Text(
    "The support ends {distance:.0f} mm beside the connection's bolts or welds, which leaves too little steel.",
    "O apoio termina a {distance:.0f} mm dos parafusos ou soldas da ligação, o que deixa pouco aço.",
)


def yield_line_reach(support: PlacedSupport) -> float:
    """Along the member, beyond the outer bolts or welds."""
    if support.table.is_hollow:
        return max(support.table.width or 0.0, _LEAST_REACH)
    if support.table.kind != "column-flange":
        return max(_fan(support), _LEAST_REACH)
    low, high = support.sides[Y]
    m = max(abs(side.fastened - support.table.offset) for side in (low, high))
    e = max(abs(side.limit - side.fastened) for side in (low, high))
    return max(float(end_fan(Term(m), Term(e))), _LEAST_REACH)


def _fan(support: PlacedSupport) -> float:
    """The length of the yield lines' fan in a web that is pinned at its flanges, at the least work."""
    low, high = support.sides[Z if support.table.kind == "beam-web" else Y]
    a, b = (max(abs((x.limit if x.flange is None else x.flange) - x.fastened), 1.0) for x in (low, high))
    return math.sqrt(2 * (a + b + high.fastened - low.fastened) * a * b / (a + b))


def note_ends(solids: Solids, member: Posed, face: Ply, window: Span, finding: Finding) -> None:
    """`window` is the stretch of the support that the yield lines reach, from its middle."""
    support, length = solids.assembly.support, member.form.length
    reach = yield_line_reach(support)
    fastened = (window[0] + reach, window[1] - reach)
    distances = (max(fastened[0] + length / 2, 0.0), max(length / 2 - fastened[1], 0.0))
    least = _BESIDE * float(solids.sizes[:, 0].max(initial=0.0)) or _BESIDE_WELD
    if support.table.kind == "beam-web" and min(distances) < least:
        station = length / 2 if distances[1] < distances[0] else -length / 2
        levels = face.local(np.array(finding.anchors or [np.zeros(3)]))[:, 1]
        spot = on(finding.support).around([face.point((station, level)) for level in levels], least)
        finding.refuse(_ENDS_AT_JOINT.format(distance=min(distances)), spot)
    elif support.table.clear_keys:
        # A fan does as much work as straight lines of twice its length, which may run out to a free end instead.
        edges = [abs(x.edge - x.fastened) for x in support.sides[Z] if x.edge is not None]
        in_tables = max(edges, default=-1.0) + 1 if support.table.kind == "column-web" else 0.0
        if ends := sorted(rounded(x) for x in distances if in_tables <= x < 2 * _fan(support)):
            finding.measured["support"]["ends"] = tuple(ends)
