"""The design forces at beam ends, once force rows have been matched to a model."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..engine.checking.unchecked_actions import Action
from ..engine.core.text import Text
from .survey import EndKey, Point


class Place(NamedTuple):
    """Where an end's moments act. Both distances run into the beam from the analysis node (mm)."""

    # To the section whose forces the table gives.
    section: float = 0.0
    # To the beam's cut end. None where no geometry shows it: the node is then on the support's centre line.
    end: float | None = None


class Remarks(NamedTuple):
    assumptions: tuple[Text, ...] = ()
    warnings: tuple[Text, ...] = ()
    # Why the end cannot pass.
    withheld: Text | None = None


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
    # Each row's greatest and least moment: shape (n, 2), kN·m, hogging positive. The two differ in an
    # envelope and where the sign is not known. None where the source gives no moment.
    M: NDArray[np.float64] | None = None
    # The cases with a row that states no moment, though others do. `M` holds zeros there.
    without_moment: tuple[str, ...] = ()
    # Several where it is not known which of the table's ends this is; none where they act at the joint's face.
    places: tuple[Place, ...] = (Place(),)
    # True where one member's rows serve several beams, as those of a mark do: its moment is then a bound.
    is_typical: bool = False
    # What concerns only a joint that is checked for the moment.
    on_moment: Remarks = field(default_factory=Remarks)
    # The largest moment, weak-axis shear and so on, where they are not nil.
    actions: tuple[Action, ...] = ()
    # Why the end cannot pass on these forces.
    withheld: Text | None = None
    # The members of the force table that they come from, as it names them.
    members: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class StrayMember:
    """An analysis member that found no beam, in the model's axes (mm)."""

    name: str
    start: Point
    end: Point


@dataclass(frozen=True, slots=True)
class MatchedLoads:
    by_end: Mapping[EndKey, EndLoads]
    # Members of the force table that matched no beam, as the table names them.
    unmatched: tuple[str, ...] = ()
    warnings: tuple[Text, ...] = ()
    # Why an end got no forces, where there is more to say than that no member was found.
    refused: Mapping[EndKey, Text] = field(default_factory=dict)
    # Those of the unmatched members whose place in the model is known.
    strays: tuple[StrayMember, ...] = ()
    # The rows of the tying cases, none of which is in `by_end`. Those with N < 0 are ordinary loads; the rest, ties.
    tying: Mapping[EndKey, EndLoads] = field(default_factory=dict)
    # The other cases whose names suggest tying.
    like_tying: tuple[str, ...] = ()
    # What found each end's member in the force table: the mapping, geometry, or a label of the beam.
    matched_by: Mapping[EndKey, Text] = field(default_factory=dict)
