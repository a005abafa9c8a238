"""What one scene shows. Parts are named by their index in the scene, so equal scenes share a finding."""

import math
from dataclasses import dataclass, field
from typing import Any

from shapely import Polygon

from ...engine.core import result
from ...engine.core.errors import JointError
from ...engine.core.text import Text
from ..geometry import Array, rounded
from ..parts.plies import Hole, Ply
from ..parts.solids import Section
from ..survey import UNSEEN, SeenAs, SupportKind
from .spots import Reason, Spot

Table = dict[str, Any]

_IN_LINE = 2.0

_UNBUILDABLE = Text(
    "The geometry as measured cannot be built: {key} {problem}.",
    "A geometria medida não é executável: {key} {problem}.",
)


@dataclass(frozen=True, slots=True)
class Frame:
    """The joint's axes and origin, in the scene. Its y is mirrored if the tables describe the mirror image."""

    axes: Array
    origin: Array

    def place(self, points: Array) -> Array:
        return points @ self.axes + self.origin

    def local(self, points: Array) -> Array:
        return (points - self.origin) @ self.axes.T


@dataclass(slots=True)
class Finding:
    type: str
    # The id of the family whose tables are measured.
    family: str | None = None
    support: int | None = None
    support_kind: SupportKind = "other"
    measured: dict[str, Table] = field(default_factory=dict)
    # Every family's finding has one.
    frame: Frame | None = None
    # In the order of the fittings among the family's solids, angles first.
    angles: list[int] = field(default_factory=list)
    plates: list[int] = field(default_factory=list)
    # The solids that make the connection, whatever its type.
    fittings: list[int] = field(default_factory=list)
    # A plate that the joint is bolted to. `support` is then the member that carries it.
    support_plate: int | None = None
    # What goes on from that member, if it ends in a mitre behind the plate.
    beyond_mitre: int | None = None
    # The support's, as far as its table counts them; and all on the end plate's extensions.
    stiffeners: list[int] = field(default_factory=list)
    ribs: list[int] = field(default_factory=list)
    # The beam's flanges that the fitting is welded to, 1 for the top one, and how far they are cut back for that.
    held_flanges: tuple[int, ...] = ()
    setback: float = 0.0
    # The centres of holes in an end plate that are for no bolt, and do not count.
    vents: list[Array] = field(default_factory=list)
    # Round the vents and access holes in the beam's web, in the scene's x and z. The tables count no weld there.
    web_holes: list[Polygon] = field(default_factory=list)
    beam_bolts: list[int] = field(default_factory=list)
    support_bolts: list[int] = field(default_factory=list)
    # Where the support bolts cross the middle of the support's plate.
    anchors: list[Array] = field(default_factory=list)
    # Solids on the far side of the support that the same bolts hold.
    far_parts: list[int] = field(default_factory=list)
    broken_rules: list[result.Finding] = field(default_factory=list)
    reasons: list[Reason] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    seen_as: SeenAs = UNSEEN
    # Where geometry cannot tell whether the flanges are welded: the finding if they are not.
    if_unwelded: "Finding | None" = None

    @property
    def fitting(self) -> Text:
        return Text("an angle", "uma cantoneira") if self.angles else Text("a plate", "uma chapa")

    @property
    def holds_flanges(self) -> bool:
        """One, or both."""
        return bool(self.held_flanges)

    @property
    def is_splice(self) -> bool:
        return self.measured.get("support", {}).get("kind") == "end-plate"

    @property
    def is_extended(self) -> bool:
        """Whether a row of bolts lies beyond a flange that the fitting holds."""
        beam, bolts = self.measured.get("beam", {}), self.measured.get("bolts", {})
        if not (self.holds_flanges and "first_bolt" in beam):
            return False
        span = sum(bolts.get("pitches", ())) or bolts.get("pitch", 0.0) * (bolts["rows"] - 1)
        depth = beam["depth"] / math.cos(math.radians(beam.get("slope", 0.0)))
        return not 0 <= beam["first_bolt"] <= depth - span

    def setback_of(self, side: int) -> float:
        """No weld fills a cut in a flange that the fitting does not hold."""
        return self.setback if side in self.held_flanges else 0.0

    def is_vent(self, ply: Ply, hole: Hole) -> bool:
        """Also of a hole in line with one, in the plate behind."""
        return any(math.dist(ply.local(vent)[:2], hole.centre) < _IN_LINE for vent in self.vents)

    def refuse(self, text: Text, spot: Spot) -> None:
        """Stops the check."""
        self.reasons.append(Reason(text, spot))

    def fault(self, text: Text, spot: Spot) -> None:
        """A fault of the model: it stops the check, and the modeller should hear of it."""
        self.refuse(text, spot)
        self.warnings.append(text)


def unbuildable(error: JointError) -> Text:
    return _UNBUILDABLE.format(key=error.key, problem=error.problem).about(error.key.partition(".")[0])


def section_table(section: Section) -> Table:
    return {"depth": section.depth, "width": section.width, "web": section.web, "flange": section.flange}


def tidy(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: tidy(inner) for key, inner in value.items()}
    if isinstance(value, tuple):
        return tuple(map(tidy, value))
    return rounded(value) if isinstance(value, float) else value
