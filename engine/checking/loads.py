"""The loads on one joint, and the code's least design force."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..codes import Code
from ..core.forces import Forces
from ..core.table import Table, signed
from ..core.text import Text

_SCALED_UP = Text(
    "The largest force is under {minimum} kN, so its case is also checked scaled up to that (6.1.5.2).",
    "A maior força é inferior a {minimum} kN; o caso também é verificado majorado até esse valor (6.1.5.2).",
)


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


@dataclass(frozen=True, kw_only=True)
class MomentLoad(Load):
    """For the families that resist a moment."""

    M: float = signed()  # kN·m, hogging positive


@dataclass(frozen=True, slots=True)
class Loading:
    """At least one row. A case has several where it has alternatives."""

    cases: tuple[str, ...]
    forces: Forces
    # False if the source says nothing of a moment, which is not to say that there is none.
    states_moment: bool = False
    assumptions: tuple[Text, ...] = ()
    warnings: tuple[Text, ...] = ()

    @staticmethod
    def of(loads: Sequence[Load], warnings: tuple[Text, ...] = ()) -> "Loading":
        rows = [
            (x.N, x.V, getattr(x, "M", 0), x.exceptional, x.N_opposite or 0, x.V_opposite or 0) for x in loads
        ]
        N, V, M, exceptional, N_opposite, V_opposite = np.array(rows, dtype=float).T
        forces = Forces(N, V, M, exceptional > 0, N_opposite, V_opposite)
        return Loading(tuple(x.case for x in loads), forces, isinstance(loads[0], MomentLoad), (), warnings)


def with_minimum_force(loading: Loading, code: Code) -> Loading:
    """Where the largest resultant is under the code's minimum, add that case scaled up to it.

    An exceptional combination has lower factors, so it cannot stand in for the normal ones.
    """
    forces, minimum = loading.forces, code.minimum_force
    resultants = np.hypot(forces.N, forces.V)
    if not forces.exceptional.all():
        resultants = np.where(forces.exceptional, -1.0, resultants)
    if (largest := resultants.max()) >= minimum:
        return loading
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
    return replace(
        loading,
        cases=(*loading.cases, *(f"{loading.cases[row]} → {minimum:g} kN" for row in rows.tolist())),
        forces=Forces.joined([forces, replace(base, N=N, V=V)]),
        assumptions=(*loading.assumptions, _SCALED_UP.format(minimum=float(minimum))),
    )
