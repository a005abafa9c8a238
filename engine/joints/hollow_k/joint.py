"""The tables of a K joint's file, and its geometry. mm, MPa and degrees."""

import math
from dataclasses import dataclass

from ...components.tubes import Brace, Tube, check_pair
from ...core.errors import JointError
from ...core.table import Table, non_negative, signed
from ...core.text import Text


@dataclass(frozen=True, kw_only=True)
class Layout(Table):
    """Any one of the three distances fixes the other two."""

    gap: float | None = non_negative(default=None)
    overlap: float | None = None
    eccentricity: float | None = signed(default=None)  # positive beyond the chord's axis
    overlapping: int | None = None  # the brace that is cut to sit on the other

    def validate(self) -> None:
        if [self.gap, self.overlap, self.eccentricity].count(None) != 2:
            problem = Text(
                "give exactly one of gap, overlap and eccentricity",
                "informe exatamente um entre gap, overlap e eccentricity",
            )
            raise JointError("gap", problem)
        if self.overlapping not in (None, 1, 2):
            raise JointError("overlapping", Text("must be 1 or 2", "deve ser 1 ou 2"))


@dataclass(frozen=True, kw_only=True)
class KJoint(Table):
    chord: Tube
    brace: tuple[Brace, ...]
    layout: Layout

    def validate(self) -> None:
        check_pair(self.brace)
        if self.overlaps and self.layout.overlapping is None:
            problem = Text(
                "is missing; the braces overlap by {overlap:.1f} mm, so say which lies on the other, 1 or 2",
                "não foi informado; há sobreposição de {overlap:.1f} mm: diga qual diagonal se sobrepõe, 1 ou 2",
            )
            raise JointError("layout.overlapping", problem.format(overlap=-self.gap))

    @property
    def gap(self) -> float:
        """Between the toes, along the chord's face; negative for an overlap."""
        layout = self.layout
        if layout.eccentricity is not None:
            return (layout.eccentricity + self.chord.h / 2) * self._spread - self._half_footprints
        return -layout.overlap if layout.overlap else layout.gap or 0.0

    @property
    def eccentricity(self) -> float:
        return (self._half_footprints + self.gap) / self._spread - self.chord.h / 2

    @property
    def overlaps(self) -> bool:
        return self.gap < 0

    @property
    def upper(self) -> int:
        """The index of the overlapping brace."""
        return (self.layout.overlapping or 1) - 1

    @property
    def overlap_ratio(self) -> float:
        brace = self.brace[self.upper]
        return -self.gap * brace.sin / brace.h

    @property
    def beta(self) -> float:
        return sum(brace.b + brace.h for brace in self.brace) / (4 * self.chord.b)

    @property
    def _half_footprints(self) -> float:
        return sum(brace.h / (2 * brace.sin) for brace in self.brace)

    @property
    def _spread(self) -> float:
        """How fast the axes of the braces part, with the distance from where they meet."""
        first, second = self.brace
        return math.sin(math.radians(first.angle + second.angle)) / (first.sin * second.sin)
