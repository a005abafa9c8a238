"""The tables of a flange's joint file. mm, MPa and kN."""

import math
from dataclasses import dataclass
from typing import Any, Literal

from ...codes import NBR8800_2008, Code
from ...components.tubes import Tube
from ...core.errors import JointError
from ...core.table import Table, non_negative, signed
from ...core.text import Text
from ...steel.grades import find_bolt
from ...steel.materials import BoltTable, SteelTable, WeldTable

# Its holes and bolt grades are those of the 1986 edition.
HARDWARE = NBR8800_2008


@dataclass(frozen=True, kw_only=True)
class Plate(SteelTable):
    thickness: float


@dataclass(frozen=True, kw_only=True)
class Bolts(BoltTable):
    distance: float  # e1, from the tube's face
    edge: float | None = None  # e2, to the plate's edge; e1 if unset
    count: int | None = None  # around a round tube
    # On each of the two faces of a rectangular tube that have that dimension.
    along_depth: int = non_negative(default=0)
    along_width: int = non_negative(default=0)
    pitch: float | None = None

    @classmethod
    def implied(cls, typed: dict[str, Any], code: Code) -> dict[str, Any]:
        return super().implied(typed, HARDWARE)

    @property
    def e2(self) -> float:
        return self.edge or self.distance

    @property
    def high_strength(self) -> bool:
        grade = find_bolt(self.grade or "", self.diameter, HARDWARE)
        return grade is not None and grade.name.startswith(("A325", "A490"))


@dataclass(frozen=True, slots=True)
class Row:
    """The bolts along one face of a rectangular tube, centred on it. The opposite face has the same."""

    side: float
    count: int
    pitch: float

    @property
    def span(self) -> float:
        return (self.count - 1) * self.pitch


@dataclass(frozen=True, kw_only=True)
class Flange(Table):
    tube: Tube
    plate: Plate
    bolts: Bolts
    weld: WeldTable

    def validate(self) -> None:
        self._validate_pattern()
        bolts = self.bolts
        hole = bolts.hole_size(HARDWARE)
        if bolts.distance - hole / 2 <= self.weld.size:
            raise JointError("bolts.distance", Text("puts the holes in the weld", "põe os furos na solda"))
        if bolts.e2 <= hole / 2:
            raise JointError("bolts.edge", Text("puts the holes through the edge", "põe os furos na borda"))
        if min(self.spacing, self.strip) <= bolts.net_hole_size(HARDWARE):
            key = "count" if self.tube.is_round else "pitch" if bolts.pitch else self._most_crowded
            raise JointError(
                f"bolts.{key}", Text("leaves no plate between the holes", "não deixa chapa entre os furos")
            )

    def _validate_pattern(self) -> None:
        bolts = self.bolts
        if self.tube.is_round:
            if bolts.count is None:
                raise JointError(
                    "bolts.count", Text("is needed for a round tube", "é necessário em tubo circular")
                )
            for key in ("along_depth", "along_width", "pitch"):
                if getattr(bolts, key):
                    problem = Text("does not apply to a round tube", "não se aplica a tubo circular")
                    raise JointError(f"bolts.{key}", problem)
        elif bolts.count is not None or not self.rows:
            problem = Text(
                "a rectangular tube takes along_depth, along_width or both (bolts on each face), not count",
                "um tubo retangular usa along_depth, along_width ou ambos (parafusos por face), não count",
            )
            raise JointError("bolts.count" if bolts.count else "bolts.along_depth", problem)

    @property
    def _most_crowded(self) -> str:
        deep = self.bolts.along_depth / self.tube.h >= self.bolts.along_width / self.tube.b
        return "along_depth" if deep else "along_width"

    @property
    def rows(self) -> tuple[Row, ...]:
        bolts = self.bolts
        faces = ((self.tube.h, bolts.along_depth), (self.tube.b, bolts.along_width))
        return tuple(
            Row(side, count, bolts.pitch if bolts.pitch and count > 1 else side / count)
            for side, count in faces
            if count
        )

    @property
    def pattern(self) -> Literal["circular", "two-sided", "four-sided"]:
        return "circular" if self.tube.is_round else "two-sided" if len(self.rows) == 1 else "four-sided"

    @property
    def count(self) -> int:
        return self.bolts.count or 2 * sum(row.count for row in self.rows)

    @property
    def strip(self) -> float:
        """The length of plate that each bolt bends. On four sides, a face has no more than its own length."""
        lengths = [row.pitch for row in self.rows]
        if self.pattern == "four-sided":
            lengths += [row.side / row.count for row in self.rows]
        return min(lengths, default=self.spacing)

    @property
    def spacing(self) -> float:
        """Between neighbouring bolts: along the bolt circle, along a face or round a corner."""
        e1 = self.bolts.distance
        if self.tube.is_round:
            return math.pi * (self.tube.h + 2 * e1) / self.count
        distances = [row.pitch for row in self.rows if row.count > 1]
        if self.pattern == "four-sided":
            distances.append(math.hypot(*(e1 + (row.side - row.span) / 2 for row in self.rows)))
        return min([*distances, min(self.tube.h, self.tube.b) + 2 * e1])


@dataclass(frozen=True, kw_only=True)
class Load(Table):
    case: str
    N: float = signed()  # tension is positive
    # Accepted so that they can be reported as not checked.
    V: float = signed(default=0.0)
    M: float = signed(default=0.0)
