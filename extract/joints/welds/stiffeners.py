"""The welds of a support's stiffeners."""

from collections.abc import Sequence

import numpy as np

from ...geometry import probes
from ...ifc.welds.symbols import Symbol
from ...parts.solids import Posed
from .beads import WIDEST, Bead
from .contact import touches
from .welding import Own


class StiffenerWelds:
    def __init__(self, stiffeners: Sequence[Posed]) -> None:
        self.welds: list[Own] = []
        self._stiffeners = stiffeners
        # Of each, the faces that have a fillet.
        self._faces: list[set[bool]] = [set() for _ in stiffeners]

    def take(self, symbol: Symbol, bead: Bead) -> bool:
        """Whether it runs along an edge of one."""
        points, is_taken = probes(bead.triangles), False
        for stiffener, faces in zip(self._stiffeners, self._faces, strict=True):
            ply = stiffener.plies[0]
            levels = ply.local(points)[:, 2] / (ply.thickness / 2)
            if np.abs(levels).max() < 1 + 2 * WIDEST / ply.thickness and touches(points, stiffener):
                # A groove, a weld all round, and a path that stands for both fillets have no one face.
                is_on_face = symbol.sides != 2 and np.abs(levels).min() > 0.9
                faces |= set((levels > 0).tolist()) if is_on_face else {True, False}
                is_taken = True
        self.welds += [Own(symbol, [bead], [])] * is_taken
        return is_taken

    def are_one_sided(self, member: Posed) -> list[bool]:
        """A cap plate lies beyond its column, and has only one face to weld."""
        pairs = zip(self._stiffeners, self._faces, strict=True)
        return [len(faces) == 1 and not member.distance(plate.origin) for plate, faces in pairs]
