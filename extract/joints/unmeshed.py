"""The reasons that come from parts without a mesh."""

from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from ...engine.core.text import Text
from ..geometry import Array
from ..parts.steelwork import Steelwork
from ..survey import BeamEnd, End, Member, Place
from .places import Placed

# The radius that marks a part without a mesh.
_UNKNOWN_SIZE = 100.0

_UNMESHED = Text("The beam's shape could not be meshed.", "Não foi possível gerar a malha da viga.")
_UNMESHED_NEARBY = Text(
    "A part near this end could not be meshed, so the connection may not have been seen whole.",
    "Não foi possível gerar a malha de uma peça junto a esta extremidade; a ligação pode estar incompleta.",
)


def unmeshed_end(beam: Member, end: End) -> BeamEnd:
    element, point = beam.element, beam.start if end == "start" else beam.end
    place = Place.of({element.step_id: element.global_id}, point, _UNKNOWN_SIZE)
    return BeamEnd(beam, end, "unknown", reason=_UNMESHED, place=place)


class Lost:
    """The parts of some kinds that could not be meshed. Only their placements tell where they are."""

    def __init__(self, steel: Steelwork, claims: Sequence[str], unit: float) -> None:
        lost = [
            (p, p.placement[3, :3]) for p in steel.unmeshed if p.placement is not None and p.claim in claims
        ]
        self._products = [product for product, _ in lost]
        self._tree = KDTree(np.array([point for _, point in lost]) * unit) if lost else None

    def near(self, point: Array, reach: float) -> Placed | None:
        if self._tree is None:
            return None
        distance, index = self._tree.query(point)
        if distance >= reach:
            return None
        return Placed(_UNMESHED_NEARBY, [self._products[index]], self._tree.data[[index]], _UNKNOWN_SIZE)
