"""The table of a group of bolts, from where they stand and what holes they have."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ....engine.core.text import Text
from ....engine.steel.fasteners import Bolts
from ...geometry import Array, tilt
from ..fastening import Bolt, on_bolts
from ..finding import Finding, Table

# Exporters' rounding moves a bolt or an edge by up to this much.
ALIKE = 0.6
_IN_LINE = 1.5
# In degrees. A slot may follow a beam of a slight slope.
_SLOT_TURN = 5.0

_IRREGULAR = Text(
    "The bolts are staggered, or do not fill rows and columns that run along the support's face.",
    "Os parafusos estão em zigue-zague ou não preenchem linhas e colunas paralelas à face do apoio.",
)
_UNEVEN_COLUMNS = Text(
    "The columns of bolts are unevenly spaced.", "As colunas de parafusos têm espaçamentos desiguais."
)
_MIXED = Text(
    "One group has bolts of different sizes.", "Um mesmo grupo tem parafusos de diâmetros diferentes."
)
_UNLIKE_SIDES = Text(
    "The two sides of the joint are not bolted to the support in the same rows and columns.",
    "Os dois lados da ligação não são parafusados ao apoio nas mesmas linhas e colunas.",
)
_SOME_SLOTS = Text(
    "Only some bolts of a group stand in slots, so they do not share the load alike.",
    "Só alguns parafusos de um grupo ficam em furos alongados; eles não repartem a força por igual.",
)
_ODD_SLOTS = Text(
    "The slots are neither all horizontal nor all vertical, or the model does not tell which way they run.",
    "Os furos alongados não são todos horizontais nem todos verticais, ou o modelo não indica a sua direção.",
)


@dataclass(frozen=True, slots=True)
class Grid:
    """The heights of a group's rows from the top down, and the gauges of its columns from the least up."""

    rows: list[float]
    columns: list[float]
    bolts: Sequence[Bolt]

    def is_level_with(self, other: "Grid", tolerance: float = ALIKE) -> bool:
        return _agree(self.rows, other.rows, tolerance)

    @property
    def pitches(self) -> Table:
        table: Table = {"rows": len(self.rows)}
        if pitches := (-np.diff(self.rows)).tolist():
            is_even = max(pitches) - min(pitches) <= ALIKE
            table["pitch"] = sum(pitches) / len(pitches) if is_even else min(pitches)
            table |= {} if is_even else {"pitches": tuple(pitches)}
        if len(self.columns) > 1:
            table |= {"columns": len(self.columns), "column_pitch": float(np.diff(self.columns).mean())}
        return table


def grid_of(
    bolts: Sequence[Bolt], gauges: Sequence[float], heights: Sequence[float], finding: Finding
) -> Grid:
    """Of bolts at these places. A group that no table can hold is noted on the finding."""
    grid = Grid(_levels(heights), _levels(gauges)[::-1], bolts)
    if len(gauges) != len(grid.rows) * len(grid.columns):
        finding.refuse(_IRREGULAR, on_bolts(bolts))
    elif len(grid.columns) > 2 and np.ptp(np.diff(grid.columns)) > _IN_LINE:
        finding.refuse(_UNEVEN_COLUMNS, on_bolts(bolts))
    return grid


def common_grid(sides: Sequence[Grid], finding: Finding) -> Grid:
    """Of the bolts through the support on each side of the web, which may differ only in their gauge."""
    fullest = max(sides, key=lambda grid: len(grid.rows))
    for grid in sides:
        own, others = (np.diff(each.columns).tolist() for each in (grid, fullest))
        if not grid.is_level_with(fullest, _IN_LINE) or not _agree(own, others, _IN_LINE):
            finding.refuse(_UNLIKE_SIDES, on_bolts([*grid.bolts, *fullest.bolts]))
    return fullest


def bolt_table(
    bolts: Sequence[Bolt], grid: Grid, up: Array, mate: Literal["beam", "support"], finding: Finding
) -> Table:
    """`mate` is the member that they tie the fitting to."""
    if not bolts:
        return {}
    diameters = [bolt.diameter for bolt in bolts]
    if max(diameters) - min(diameters) > 0.5:
        usual = max(diameters, key=diameters.count)
        finding.refuse(_MIXED, on_bolts([bolt for bolt in bolts if bolt.diameter != usual]))
    table: Table = {"diameter": min(diameters)}
    if holes := [bolt.hole for bolt in bolts if bolt.hole]:
        table["hole"] = max(holes)
    return table | grid.pitches | _slots(bolts, up, mate, finding)


def _slots(bolts: Sequence[Bolt], up: Array, mate: str, finding: Finding) -> Table:
    slots = [slot for bolt in bolts for slot in bolt.slots]
    if not slots:
        return {}
    slotted = [bolt for bolt in bolts if bolt.slots]
    if len(slotted) < len(bolts):
        finding.refuse(_SOME_SLOTS, on_bolts(slotted))
    length, diameter = max(slot.length for slot in slots), min(bolt.diameter for bolt in bolts)
    is_long = Bolts(diameter=diameter, rows=1, fu=400.0, slot_length=length).has_long_slots
    plies = {mate if slot.in_member else "angle" if finding.angles else "plate" for slot in slots}
    table: Table = {"slot": "long" if is_long else "short", "slot_length": length}
    table["slot_in"] = "both" if len(plies) > 1 else plies.pop()
    axes = {_axis(slot.along, up) for slot in slots}
    if len(axes) > 1 or None in axes:
        finding.refuse(_ODD_SLOTS, on_bolts(slotted))
        return table
    return table | {"slot_axis": axes.pop()}


def _axis(along: Array | None, up: Array) -> str | None:
    rise = 45.0 if along is None else tilt(float(along @ up))
    return "horizontal" if rise < _SLOT_TURN else "vertical" if rise > 90 - _SLOT_TURN else None


def _levels(values: Iterable[float]) -> list[float]:
    """From the greatest down, less those that are in line with a greater one."""
    levels: list[float] = []
    for value in sorted(values, reverse=True):
        if not levels or levels[-1] - value > _IN_LINE:
            levels.append(value)
    return levels


def _agree(values: list[float], others: list[float], tolerance: float) -> bool:
    return len(values) == len(others) and all(
        abs(a - b) <= tolerance for a, b in zip(values, others, strict=True)
    )
