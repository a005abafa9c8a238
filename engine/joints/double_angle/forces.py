"""Rows of design forces, as arrays."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .joint import Load

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]


@dataclass(frozen=True, slots=True)
class Forces:
    """kN. The opposite beam's are zero where there is none."""

    N: Floats
    V: Floats
    exceptional: NDArray[np.bool_]
    N_opposite: Floats
    V_opposite: Floats

    @staticmethod
    def of(N: ArrayLike, V: ArrayLike) -> "Forces":
        """Normal combinations, on a connection that stands alone."""
        axial, shear = np.ravel(N).astype(float), np.ravel(V).astype(float)
        zeros = np.zeros_like(axial)
        return Forces(axial, shear, zeros.astype(bool), zeros, zeros)

    @staticmethod
    def of_loads(loads: Sequence[Load]) -> "Forces":
        rows = [(x.N, x.V, x.exceptional, x.N_opposite or 0, x.V_opposite or 0) for x in loads]
        N, V, exceptional, N_opposite, V_opposite = np.array(rows, dtype=float).reshape(-1, 5).T
        return Forces(N, V, exceptional > 0, N_opposite, V_opposite)

    @staticmethod
    def joined(parts: Sequence["Forces"]) -> "Forces":
        return Forces(*map(np.concatenate, zip(*(part._columns() for part in parts), strict=True)))

    def __len__(self) -> int:
        return len(self.N)

    def __getitem__(self, rows: Indices | slice) -> "Forces":
        return Forces(*(column[rows] for column in self._columns()))

    def _columns(self) -> tuple[np.ndarray, ...]:
        return (self.N, self.V, self.exceptional, self.N_opposite, self.V_opposite)


def with_minimum_force(
    cases: Sequence[str], forces: Forces, minimum: float
) -> tuple[tuple[str, ...], Forces]:
    """Where one connection's largest resultant is under the code's minimum, add that case scaled up to it.

    An exceptional combination has lower factors, so it cannot stand in for the normal ones.
    """
    resultants = np.hypot(forces.N, forces.V)
    if not forces.exceptional.all():
        resultants = np.where(forces.exceptional, -1.0, resultants)
    if minimum == 0 or len(forces) == 0 or resultants.max() >= minimum:
        return tuple(cases), forces
    largest = resultants.max()
    if largest > 1e-9:
        # Every case that ties is scaled, so that the order of the rows cannot matter.
        rows = np.flatnonzero(resultants >= largest * (1 - 1e-9))
        base = forces[rows]
        N, V = base.N * minimum / largest, base.V * minimum / largest
    else:
        # No force has a direction, so the minimum is taken as gravity shear.
        rows = np.array([resultants.argmax()])
        base = forces[rows]
        N, V = np.zeros(1), np.full(1, float(minimum))
    names = (f"{cases[row]} → {minimum:g} kN" for row in rows.tolist())
    return (*cases, *names), Forces.joined(
        [forces, Forces(N, V, base.exceptional, base.N_opposite, base.V_opposite)]
    )
