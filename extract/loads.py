"""The design forces at beam ends, once force rows have been matched to a model."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..engine.core.text import Text
from .survey import EndKey


@dataclass(frozen=True, slots=True)
class EndLoads:
    """The rows to check at one beam end, in kN. N > 0 is tension; V > 0 is gravity shear.

    A case name repeats where one combination has alternatives: Max/Min pairings, an unknown end or sign.
    """

    cases: tuple[str, ...]
    N: NDArray[np.float64]
    V: NDArray[np.float64]
    exceptional: NDArray[np.bool_]
    # False for bounds (an envelope, a rule): such a force must not be counted on to balance another.
    concurrent: bool = True
    assumptions: tuple[Text, ...] = ()
    warnings: tuple[Text, ...] = ()
    # kN·m, hogging positive. None where the source gives no moment with a known sign.
    M: NDArray[np.float64] | None = None


@dataclass(frozen=True, slots=True)
class MatchedLoads:
    by_end: Mapping[EndKey, EndLoads]
    # Members of the force table that matched no beam, as the table names them.
    unmatched: tuple[str, ...] = ()
    warnings: tuple[Text, ...] = ()
