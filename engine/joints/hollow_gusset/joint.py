"""The tables of a gusset joint's file, and the outline of its plate. mm, MPa and degrees."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ...components.tubes import Brace, Tube, check_pair
from ...core.errors import JointError
from ...core.table import Table
from ...core.text import Text
from ...steel.materials import SteelTable, WeldTable


@dataclass(frozen=True, kw_only=True)
class SlottedBrace(Brace):
    weld_length: float  # of each of its four fillets


@dataclass(frozen=True, kw_only=True)
class Plate(SteelTable):
    position: Literal["through", "top"]
    thickness: float
    length: float  # along the chord, to which it is welded from end to end
    clearance: float = 10.0  # from a brace's end to the chord; a through plate also projects this far


@dataclass(frozen=True, kw_only=True)
class GussetJoint(Table):
    chord: Tube
    brace: tuple[SlottedBrace, ...]
    plate: Plate
    weld: WeldTable

    def validate(self) -> None:
        check_pair(self.brace)
        slotted = (*self.brace, self.chord) if self.through else self.brace
        if any(self.plate.thickness >= tube.b - 2 * tube.thickness for tube in slotted):
            problem = Text("is too thick for a slot in the tubes", "é espessa demais para um rasgo nos tubos")
            raise JointError("plate.thickness", problem)

    @property
    def through(self) -> bool:
        return self.plate.position == "through"

    def outline(self, weld_lengths: Sequence[float]) -> tuple[float, float]:
        """The length and height of the least rectangle that holds braces with welds this long."""
        radius, clearance = self.chord.h / 2, self.plate.clearance
        length = top = 0.0
        for brace, weld in zip(self.brace, weld_lengths, strict=True):
            reach = (radius + clearance + brace.h / 2 * brace.cos) / brace.sin + weld
            length += reach * brace.cos + brace.h / 2 * brace.sin
            top = max(top, reach * brace.sin + brace.h / 2 * brace.cos)
        return length, top + radius + clearance if self.through else top - radius
