"""The tables of a double angle's joint file. mm, MPa and degrees."""

from dataclasses import dataclass
from typing import Literal

from ...core.table import signed
from ...steel.materials import WeldTable
from ...steel.parts import Angle, Bolts, EndJoint, Opposite


@dataclass(frozen=True, kw_only=True)
class SupportBolts(Bolts):
    """The bolts of each support leg, where they differ from those through the beam's web."""

    drop: float = signed(default=0.0)  # how far their top row lies below the top row of `bolts`


@dataclass(frozen=True, kw_only=True)
class Weld(WeldTable):
    """Fillets in place of one leg's bolts: toe, top and bottom on a beam leg; the toe on a support leg."""

    leg: Literal["beam", "support"]


@dataclass(frozen=True, kw_only=True)
class Tables(EndJoint):
    angle: Angle
    bolts: Bolts  # through the beam's web or, if that leg is welded, through each support leg
    second_angle: Angle | None = None  # where the two angles differ
    support_bolts: SupportBolts | None = None
    weld: Weld | None = None
    opposite: Opposite | None = None

    @property
    def angles(self) -> tuple[Angle, ...]:
        return (self.angle,) if self.second_angle is None else (self.angle, self.second_angle)

    @property
    def beam_leg_bolts(self) -> Bolts | None:
        return None if self.weld and self.weld.leg == "beam" else self.bolts

    @property
    def support_leg_bolts(self) -> Bolts | None:
        return None if self.weld and self.weld.leg == "support" else self.support_bolts or self.bolts

    @property
    def support_drop(self) -> float:
        return self.support_bolts.drop if self.support_bolts else 0.0
