"""The tables of the steel parts and their welds. mm and MPa."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Literal, Self, get_args

from ...codes import Code
from ...core.errors import JointError
from ...core.table import Table, non_negative, signed
from ...core.text import Text
from ...steel.catalogue.shapes import Market
from ...steel.dimensions import flanged_dimensions
from ...steel.materials import SteelTable, WeldTable, check_strength
from ...steel.roots import differs
from ...steel.section_properties import Properties, i_section
from ...steel.sections import find_flanged, i_shapes_of

# Far below this, the programme for the M–N envelope no longer converges.
_THINNEST = 1.0


def _check_plies(part: SteelTable, *keys: str) -> None:
    for key in keys:
        if getattr(part, key) < _THINNEST:
            problem = Text("must be at least {least} mm", "deve ter ao menos {least} mm")
            raise JointError(key, problem.format(least=_THINNEST))


@lru_cache(maxsize=256)
def _is_rolled(*sizes: float) -> bool:
    return any(
        not any(map(differs, sizes, (shape.depth, shape.width, shape.web, shape.flange)))
        for market in get_args(Market)
        for shape in i_shapes_of(market)
    )


@dataclass(frozen=True, kw_only=True)
class ISection(SteelTable):
    section: str | None = None
    shape: Literal["I", "welded"] = "I"
    depth: float
    width: float
    web: float
    flange: float
    # The root radius, or the leg of a welded section's fillets; zero if it is not known.
    radius: float = non_negative()

    @classmethod
    def dimensions(cls, typed: dict[str, Any]) -> dict[str, Any]:
        keys = ("depth", "width", "web", "flange", "radius")
        dimensions = flanged_dimensions(typed, keys, forms=("I", "welded"))
        shape = find_flanged(str(typed.get("section", "")))
        if dimensions and shape and not (shape.series.has_least_radii and "radius" in typed):
            dimensions["radius"] = shape.radius
        return dimensions | ({"shape": "welded"} if shape and shape.series.form == "welded" else {})

    @property
    def properties(self) -> Properties:
        root = 0.0 if self.shape == "welded" else self.radius
        return i_section(self.depth, self.width, self.web, self.flange, root)

    @property
    def flat_web(self) -> float:
        return self.depth - 2 * (self.flange + self.radius)

    @property
    def outstand(self) -> float:
        return (self.width - self.web) / 2 - self.radius

    @property
    def epsilon(self) -> float:
        return (235 / self.fy) ** 0.5

    def validate(self) -> None:
        super().validate()
        _check_plies(self, "web", "flange")
        high, wide = self.depth - 2 * self.flange, self.width - self.web
        for key, room in (("flange", high), ("web", wide), ("radius", min(self.flat_web, self.outstand))):
            if room <= 0:
                problem = Text(
                    "is too large for the other dimensions", "é grande demais para as demais dimensões"
                )
                raise JointError(key, problem)


@dataclass(frozen=True, kw_only=True)
class Beam(ISection):
    # Between its axis and the normal to the plate; positive if it rises away from the joint.
    slope: float = signed(default=0.0)

    def validate(self) -> None:
        super().validate()
        if abs(self.slope) >= 90:
            raise JointError("slope", Text("must be under 90°", "deve ser menor que 90°"))

    @property
    def section_class(self) -> int:
        """In bending. EN 1993-1-1 Table 5.2."""
        flange, web = self.outstand / self.flange / self.epsilon, self.flat_web / self.web / self.epsilon
        return 1 + max(
            sum(flange > limit for limit in (9, 10, 14)), sum(web > limit for limit in (72, 83, 124))
        )


@dataclass(frozen=True, kw_only=True)
class FarBeam(Beam):
    # From the top of the beam down to its own, at the plates.
    step: float = signed(default=0.0)


@dataclass(frozen=True, kw_only=True)
class Column(ISection):
    area: float | None = None  # a catalogue's, in place of the one computed
    top: float | None = signed(default=None)  # from the top of the beam up to a free end of the column
    bottom: float | None = non_negative(default=None)  # the same, from the bottom of the beam down
    stress: float | None = non_negative(default=None)  # longitudinal compression at the root of its web

    @property
    def is_welded(self) -> bool:
        """Without a radius, or a rolled section's name or sizes, it may be; and that is the weaker reading."""
        if self.shape == "welded" or self.radius or find_flanged(self.section):
            return self.shape == "welded"
        return not _is_rolled(self.depth, self.width, self.web, self.flange)

    def validate(self) -> None:
        super().validate()
        computed = self.properties.area
        if self.area and abs(self.area / computed - 1) > 0.02:
            problem = Text(
                "must be in mm², within 2 % of the {area:.0f} that the dimensions give",
                "deve estar em mm², a até 2 % dos {area:.0f} que as dimensões fornecem",
            )
            raise JointError("area", problem.format(area=computed))
        if self.stress and self.stress > self.fy:
            raise JointError("stress", Text("must not exceed fy", "não pode exceder fy"))


@dataclass(frozen=True, kw_only=True)
class Plate(SteelTable):
    width: float
    thickness: float
    # How far it projects past the outer faces of the beam's flanges; negative if it stops short of them.
    above: float = signed()
    below: float = signed()

    def validate(self) -> None:
        super().validate()
        _check_plies(self, "thickness")


@dataclass(frozen=True, kw_only=True)
class Welds(Table):
    """The legs of the fillets, on both faces of each element of the beam."""

    top_flange: float = non_negative(default=0.0)
    bottom_flange: float = non_negative(default=0.0)
    web: float
    butt_flanges: bool = False  # full penetration; any legs are then reinforcing fillets
    # Nothing states the fillets' size, so they are the least allowed.
    assumed: bool = False
    # Those of the flanges are known all the same.
    flanges_stated: bool | None = None
    electrode: str | None = None
    fw: float | None = None

    @classmethod
    def implied(cls, typed: dict[str, Any], code: Code) -> dict[str, Any]:
        return WeldTable.implied(typed, code)

    @property
    def size(self) -> float:
        return self.web

    def resized(self, size: float) -> Self:
        is_kept = self.butt_flanges or self.flanges_stated
        flanges = {} if is_kept else {"top_flange": size, "bottom_flange": size}
        return replace(self, web=size, **flanges)

    def validate(self) -> None:
        if self.fw is not None:
            check_strength("fw", self.fw)
        for key in ("top_flange", "bottom_flange"):
            if not self.butt_flanges and not getattr(self, key):
                problem = Text(
                    "is needed unless butt_flanges = true", "é necessário, salvo com butt_flanges = true"
                )
                raise JointError(key, problem)
