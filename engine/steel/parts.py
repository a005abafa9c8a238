"""The tables of the parts that a joint at a beam's end is made of. mm, MPa and degrees."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from ..core.errors import JointError
from ..core.table import Table, non_negative, signed
from ..core.text import Text
from .materials import BoltTable, SteelTable, WeldTable
from .sections import angle_dimensions, i_dimensions

_MOST_ROWS = 100
_CLEAR_KEYS = {
    "beam-web": ("clear_bottom", "clear_top"),
    "column-web": ("clear_left", "clear_right"),
    "column-flange": (),
}

# What a table describes. It decides where its grade comes from, and how it is drawn.
Role = Literal["beam", "support", "angle", "plate", "bolts", "weld"]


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
    gap: float = non_negative()  # the support's face to the beam end
    first_bolt: float  # top of the beam to the top bolt of `bolts`
    cope_top: Cope | None = None
    cope_bottom: Cope | None = None
    # Between the beam's axis and the normal to the bolt line; positive if it rises away from the support.
    slope: float = signed(default=0.0)

    @classmethod
    def dimensions(cls, typed: dict[str, Any]) -> dict[str, Any]:
        return i_dimensions(typed, needed=("depth", "width", "web", "flange"))

    @property
    def cope_depths(self) -> tuple[float, float]:
        top, bottom = self.cope_top, self.cope_bottom
        return (top.depth if top else 0.0, bottom.depth if bottom else 0.0)

    @property
    def cope_lengths(self) -> tuple[float, ...]:
        return tuple(cope.length for cope in (self.cope_top, self.cope_bottom) if cope)


@dataclass(frozen=True, kw_only=True)
class Support(SteelTable):
    """Distances start at the outer support bolts or, for a welded fitting, at its outline."""

    kind: Literal["beam-web", "column-web", "column-flange"] = "beam-web"
    section: str | None = None
    thickness: float  # of the plate that the connection sits on
    # A beam's web: up and down to the inner faces of its flanges.
    clear_top: float | None = non_negative(default=None)
    clear_bottom: float | None = non_negative(default=None)
    # A column's web: sideways to the inner faces of its flanges.
    clear_left: float | None = non_negative(default=None)
    clear_right: float | None = non_negative(default=None)
    # Up and down to a free edge of the plate, where the support ends or is cut nearby.
    edge_top: float | None = non_negative(default=None)
    edge_bottom: float | None = non_negative(default=None)
    # A web: along the member, to whichever of its own ends are near and no `edge_…` gives.
    ends: tuple[float, ...] | None = None
    # A column's flange: from the column's web to the beam's web, centre to centre.
    offset: float = non_negative(default=0.0)
    # The support's own I section.
    depth: float | None = None
    width: float | None = None
    web: float | None = None
    flange: float | None = None

    @classmethod
    def dimensions(cls, typed: dict[str, Any]) -> dict[str, Any]:
        shape = i_dimensions(typed, needed=("thickness",))
        if shape:
            shape["thickness"] = shape["flange" if typed.get("kind") == "column-flange" else "web"]
        return shape

    def validate(self) -> None:
        super().validate()
        edges = (self.edge_top, self.edge_bottom) if self.kind != "beam-web" else ()
        if self.ends and (self.kind == "column-flange" or len([*self.ends, *filter(None, edges)]) > 2):
            problem = Text(
                "applies to a web, and lists at most its two ends",
                "aplica-se a uma alma e lista no máximo duas pontas",
            )
            raise JointError("ends", problem)

    @property
    def clear_keys(self) -> tuple[str, ...]:
        """Of a web, the higher or the right side last."""
        return _CLEAR_KEYS[self.kind]

    @property
    def clear_depth(self) -> float | None:
        """Between the flanges of its section."""
        return self.depth - 2 * self.flange if self.depth and self.flange else None

    @property
    def lacks_flange(self) -> bool:
        """A flange that is only not given may be there. A free edge in its place says that it is gone."""
        sides = ((self.clear_top, self.edge_top), (self.clear_bottom, self.edge_bottom))
        return self.kind == "beam-web" and any(e is not None and (c is None or e < c) for c, e in sides)

    @property
    def is_placed(self) -> bool:
        """Whether it is known where on a web the joint lies."""
        return self.kind == "column-flange" or any(getattr(self, key) is not None for key in self.clear_keys)

    @property
    def has_spans(self) -> bool:
        """Whether the dimensions for its bending out of its plane are known."""
        if self.kind == "column-flange":
            return None not in (self.width, self.web)
        is_given = all(getattr(self, key) is not None for key in self.clear_keys)
        return not self.lacks_flange and (is_given or self.clear_depth is not None)

    def clears(self, span: float) -> tuple[float, float]:
        """Of a web that has spans, round fastenings this far apart. Unplaced, they lie in its weak middle."""
        low, high = (getattr(self, key) for key in self.clear_keys)
        spare = (self.clear_depth or 0.0) - span
        if low is None:
            low = spare / 2 if high is None else spare - high
        return low, spare - low if high is None else high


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
    def dimensions(cls, typed: dict[str, Any]) -> dict[str, Any]:
        shape = angle_dimensions(typed, needed=("thickness", "leg_beam", "leg_support"))
        return shape and {
            "thickness": shape["thickness"],
            "leg_beam": shape["leg"],
            "leg_support": shape["leg"],
        }


@dataclass(frozen=True, kw_only=True)
class Plate(SteelTable):
    thickness: float
    length: float
    width: float


@dataclass(frozen=True, kw_only=True)
class Bolts(BoltTable):
    """One column of bolts."""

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
class Opposite(Table):
    """A connection on the far side of the support that shares support bolts with this one."""

    bolts: int  # all of its bolts through the support
    shared: int  # how many of them are also this connection's


@dataclass(frozen=True, kw_only=True)
class EndJoint(Table):
    """A joint at a beam's end. A family adds the tables of its fittings, and `opposite` if it can share bolts."""

    beam: Beam
    support: Support


_ROLES: dict[type[Table], Role] = {
    Beam: "beam",
    Support: "support",
    Angle: "angle",
    Plate: "plate",
    Bolts: "bolts",
    WeldTable: "weld",
}


def role_of(kind: type[Table]) -> Role | None:
    return next((_ROLES[base] for base in kind.__mro__ if base in _ROLES), None)


def opposite_of(joint: Table) -> Opposite | None:
    return getattr(joint, "opposite", None)


def with_opposite(joint: Any, opposite: Opposite | None) -> Any:
    """A far beam changes the loads on the support, but nothing that is fabricated."""
    return joint if opposite_of(joint) == opposite else replace(joint, opposite=opposite)
