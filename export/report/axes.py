"""The frame of a plot: its ranges, ticks and pixel coordinates."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...engine.core.result import Curve, Plot
from ..style import Style

WIDTH, HEIGHT = 460, 380
LEFT, TOP, RIGHT, BOTTOM = 50, 8, WIDTH - 12, HEIGHT - 38

# A guide may run to infinity; the frame follows it this far beyond the boundary.
_GUIDE_REACH = 1.5
_MARGIN = 0.04

Span = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Axis:
    """`low` and `high` are in the plot's units; `divisor` turns those into the ones shown."""

    title: str
    low: float
    high: float
    divisor: float
    first_pixel: float
    last_pixel: float

    @property
    def scale(self) -> float:
        return (self.last_pixel - self.first_pixel) / (self.high - self.low)

    def pixel(self, values: ArrayLike) -> NDArray[np.float64]:
        return self.first_pixel + (np.asarray(values, dtype=float) - self.low) * self.scale

    def ticks(self) -> list[tuple[float, float]]:
        """Round values as shown, each with its pixel."""
        low, high = self.low / self.divisor, self.high / self.divisor
        power = 10.0 ** math.floor(math.log10((high - low) / 9))
        step = next(power * factor for factor in (1, 2, 5, 10) if (high - low) / (power * factor) <= 9)
        values = [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
        return [(value, round(float(self.pixel(value * self.divisor)), 1)) for value in values]


def spans_of(plot: Plot) -> tuple[Span, Span]:
    """What the frame must hold: the origin, the boundary, the points and the near parts of the guides."""
    boundaries = [curve for curve in plot.curves if curve.role == "boundary"] or list(plot.curves)
    boundaries += filter(None, [plot.least_force])
    curves = (*plot.curves, *boundaries)
    x = _span(boundaries, curves, "x", [point[1] for point in plot.points])
    y = _span(boundaries, curves, "y", [point[2] for point in plot.points])
    return x, y


def axes_of(plot: Plot, spans: tuple[Span, Span], style: Style) -> tuple[Axis, Axis]:
    def axis(label: str, unit: str, span: Span, first: int, last: int) -> Axis:
        shown, divisor = style.unit(unit)
        title = f"{label} [{shown}]" if shown else label
        low, high = span
        margin = _MARGIN * (high - low)
        return Axis(title, low and low - margin, high and high + margin, divisor, first, last)

    return (
        axis(style(plot.x_label), plot.x_unit, spans[0], LEFT, RIGHT),
        axis(style(plot.y_label), plot.y_unit, spans[1], BOTTOM, TOP),
    )


def _span(boundaries: Iterable[Curve], curves: Iterable[Curve], axis: str, points: list[float]) -> Span:
    low, high = _extremes(getattr(curve, axis) for curve in boundaries)
    far_low, far_high = _extremes(getattr(curve, axis) for curve in curves)
    reach = (_GUIDE_REACH - 1) * max(-low, high)
    low, high = _extremes([[max(far_low, low - reach), min(far_high, high + reach)], points])
    return (low, high) if high > low else (0.0, 1.0)


def _extremes(groups: Iterable[ArrayLike]) -> Span:
    values = np.concatenate([[0.0], *groups])
    values = values[np.isfinite(values)]
    return float(values.min()), float(values.max())
