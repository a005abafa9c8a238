"""The tables of a base plate's joint file. mm, MPa, kN and kN·m."""

import math
from dataclasses import dataclass
from typing import Literal

from ...components.tubes import Tube
from ...core.errors import JointError
from ...core.table import Table, non_negative, signed
from ...core.text import Text
from ...steel.materials import SteelTable


@dataclass(frozen=True, kw_only=True)
class Plate(SteelTable):
    length: float  # in the plane of bending
    width: float
    thickness: float
    bending: Literal["plastic", "elastic"] = "plastic"


@dataclass(frozen=True, kw_only=True)
class Concrete(Table):
    fck: float
    # Of the block under the plate. Without them it is as large as the plate.
    length: float | None = None
    width: float | None = None
    pressure: Literal["linear", "uniform"] = "linear"
    modular_ratio: float = 8.0

    def validate(self) -> None:
        if not 10 <= self.fck <= 90:
            raise JointError(
                "fck", Text("must be in MPa, between 10 and 90", "deve estar em MPa, entre 10 e 90")
            )
        if not 5 <= self.modular_ratio <= 15:
            raise JointError("modular_ratio", Text("must be between 5 and 15", "deve estar entre 5 e 15"))
        if (self.length is None) != (self.width is None):
            problem = Text(
                "is missing; a block needs length and width", "falta; o bloco requer length e width"
            )
            raise JointError("width" if self.length else "length", problem)


@dataclass(frozen=True, kw_only=True)
class Anchors(SteelTable):
    """Two equal rows of threaded rods, one each side of the plate's centre."""

    diameter: float
    per_row: int
    offset: float = non_negative()  # G, from the plate's centre to a row
    spacing: float | None = None  # within a row

    def validate(self) -> None:
        super().validate()
        if self.per_row > 1 and (self.spacing or 0.0) <= self.diameter:
            problem = Text(
                "is needed for two or more anchors a row, and must exceed their diameter",
                "é necessário com dois ou mais chumbadores por linha, e deve superar seu diâmetro",
            )
            raise JointError("spacing", problem)

    @property
    def span(self) -> float:
        return (self.per_row - 1) * (self.spacing or 0.0)

    @property
    def area(self) -> float:
        """Of one row."""
        return self.per_row * math.pi * self.diameter**2 / 4


@dataclass(frozen=True, kw_only=True)
class Base(Table):
    column: Tube
    plate: Plate
    concrete: Concrete
    anchors: Anchors | None = None

    def validate(self) -> None:
        plate, anchors = self.plate, self.anchors
        for key, side in (("length", self.column.h), ("width", self.column.b)):
            if getattr(plate, key) < side:
                raise JointError(f"plate.{key}", Text("is less than the column's", "é menor que a do pilar"))
            if (getattr(self.concrete, key) or math.inf) < getattr(plate, key):
                raise JointError(
                    f"concrete.{key}", Text("is less than the plate's", "é menor que a da placa")
                )
        if anchors is None:
            return
        off_plate = Text("puts the anchors off the plate", "põe os chumbadores fora da placa")
        if 2 * anchors.offset + anchors.diameter >= plate.length:
            raise JointError("anchors.offset", off_plate)
        if anchors.span + anchors.diameter >= plate.width:
            raise JointError("anchors.spacing" if anchors.span else "anchors.diameter", off_plate)


@dataclass(frozen=True, kw_only=True)
class Load(Table):
    case: str
    N: float = signed()  # tension is positive, so gravity is negative
    M: float = signed(default=0.0)
    # Accepted so that it can be reported as not checked.
    V: float = signed(default=0.0)
