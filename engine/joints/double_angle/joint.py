"""The parameters of a double-angle connection: the tables of its joint file. mm, MPa, kN and degrees."""

from dataclasses import dataclass
from typing import Any, Literal

from ...codes import Code
from ...core.errors import JointError
from ...core.table import Table, non_negative, signed
from ...core.text import Text
from ...steel.materials import BoltTable, SteelTable, WeldTable
from ...steel.sections import angle_dimensions, i_dimensions

_MOST_ROWS = 100


@dataclass(frozen=True, kw_only=True)
class Cope(Table):
    length: float  # from the beam end
    depth: float  # from the flange's outer face


@dataclass(frozen=True, kw_only=True)
class Beam(SteelTable):
    section: str | None = None
    depth: float
    width: float
    web: float
    flange: float
    gap: float = non_negative()  # angle heel to beam end
    first_bolt: float  # top of the beam to the top bolt of `bolts`
    cope_top: Cope | None = None
    cope_bottom: Cope | None = None
    # Between the beam's axis and the normal to the bolt line; positive if it rises away from the support.
    slope: float = signed(default=0.0)

    @classmethod
    def implied(cls, typed: dict[str, Any], code: Code) -> dict[str, Any]:
        return super().implied(typed, code) | i_dimensions(typed, needed=("depth", "width", "web", "flange"))


@dataclass(frozen=True, kw_only=True)
class Support(SteelTable):
    """Distances start at the outer support bolts or, for a welded support leg, at the angles' outline."""

    kind: Literal["beam-web", "column-web", "column-flange"] = "beam-web"
    section: str | None = None
    thickness: float  # of the plate that the angles sit on
    # A beam's web: up and down to the inner faces of its flanges.
    clear_top: float | None = non_negative(default=None)
    clear_bottom: float | None = non_negative(default=None)
    # A column's web: sideways to the inner faces of its flanges.
    clear_left: float | None = non_negative(default=None)
    clear_right: float | None = non_negative(default=None)
    # Up and down to a free edge of the plate, where the support ends or is cut nearby.
    edge_top: float | None = non_negative(default=None)
    edge_bottom: float | None = non_negative(default=None)
    # A column's flange: from the column's web to the beam's web, centre to centre.
    offset: float = non_negative(default=0.0)
    # The support's own I section.
    depth: float | None = None
    width: float | None = None
    web: float | None = None
    flange: float | None = None

    @classmethod
    def implied(cls, typed: dict[str, Any], code: Code) -> dict[str, Any]:
        shape = i_dimensions(typed, needed=("thickness",))
        if shape:
            shape["thickness"] = shape["flange" if typed.get("kind") == "column-flange" else "web"]
        return super().implied(typed, code) | shape


@dataclass(frozen=True, kw_only=True)
class Angle(SteelTable):
    section: str | None = None
    thickness: float
    length: float
    leg_beam: float
    leg_support: float
    # From the heel. A welded leg has none.
    gauge_beam: float | None = None
    gauge_support: float | None = None
    top_edge: float  # angle top to the top bolt of `bolts`

    @classmethod
    def implied(cls, typed: dict[str, Any], code: Code) -> dict[str, Any]:
        shape = angle_dimensions(typed, needed=("thickness", "leg_beam", "leg_support"))
        legs = shape and {
            "thickness": shape["thickness"],
            "leg_beam": shape["leg"],
            "leg_support": shape["leg"],
        }
        return super().implied(typed, code) | legs


@dataclass(frozen=True, kw_only=True)
class Bolts(BoltTable):
    """One column of bolts: through the beam's web or, if that leg is welded, through each support leg."""

    rows: int
    pitch: float | None = non_negative(default=None)
    # Uneven spacing, from the top down. `pitch` is then the least of them.
    pitches: tuple[float, ...] | None = None

    def validate(self) -> None:
        super().validate()
        if self.rows > _MOST_ROWS:
            problem = Text("must be at most {most}", "deve ser no máximo {most}")
            raise JointError("rows", problem.format(most=_MOST_ROWS))
        if self.pitches is None and not self.pitch and self.rows > 1:
            raise JointError(
                "pitch", Text("is needed for two or more rows", "é necessário com duas ou mais linhas")
            )
        if self.pitches is not None and len(self.pitches) != self.rows - 1:
            problem = Text(
                "must list {count} spacings, one fewer than rows", "deve listar {count} espaçamentos"
            )
            raise JointError("pitches", problem.format(count=self.rows - 1))

    @property
    def spacings(self) -> tuple[float, ...]:
        return self.pitches if self.pitches is not None else (self.pitch or 0.0,) * (self.rows - 1)

    @property
    def span(self) -> float:
        return sum(self.spacings)


@dataclass(frozen=True, kw_only=True)
class SupportBolts(Bolts):
    """The bolts of each support leg, where they differ from those through the beam's web."""

    drop: float = signed(default=0.0)  # how far their top row lies below the top row of `bolts`


@dataclass(frozen=True, kw_only=True)
class Weld(WeldTable):
    """Fillets in place of one leg's bolts: toe, top and bottom on a beam leg; the toe on a support leg."""

    leg: Literal["beam", "support"]


@dataclass(frozen=True, kw_only=True)
class Opposite(Table):
    """A connection on the far side of the support that shares support bolts with this one."""

    bolts: int  # all of its bolts through the support
    shared: int  # how many of them are also this connection's


@dataclass(frozen=True, kw_only=True)
class DoubleAngle(Table):
    beam: Beam
    support: Support
    angle: Angle
    bolts: Bolts
    second_angle: Angle | None = None  # where the two angles differ
    support_bolts: SupportBolts | None = None
    weld: Weld | None = None
    opposite: Opposite | None = None

    def validate(self) -> None:
        from .geometry import refuse_impossible

        refuse_impossible(self)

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


@dataclass(frozen=True, kw_only=True)
class Load(Table):
    """Design forces at the beam end. N > 0 is tension; V > 0 is gravity shear."""

    case: str
    N: float = signed()
    V: float = signed()
    exceptional: bool = False
    # The opposite beam's forces in the same case.
    N_opposite: float | None = signed(default=None)
    V_opposite: float | None = signed(default=None)
