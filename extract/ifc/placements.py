"""Placements and transformation operators as 4 × 4 matrices in model units: `[x, y, z, 1] @ matrix`.

They are worked out here, in double precision, because the mesher's single precision is not enough
at survey coordinates.
"""

import numpy as np

from ..geometry import Array, X, Y, Z, cross, unit
from .entities import Entity

IDENTITY = np.eye(4)


class Placements:
    def __init__(self) -> None:
        self._placed: dict[int, Array] = {}
        self._turns: dict[tuple[int, int], Array] = {}

    def of(self, placement: Entity | None) -> Array:
        """Raises ValueError for a kind that is not read, such as a placement on a grid."""
        chain: list[Entity] = []
        while placement is not None and placement.id() not in self._placed:
            if placement.is_a() != "IfcLocalPlacement":
                raise ValueError("not a local placement")
            chain.append(placement)
            placement = placement[0]
        matrix = IDENTITY if placement is None else self._placed[placement.id()]
        for link in reversed(chain):
            matrix = self._placed[link.id()] = self.axes(link[1]) @ matrix
        return matrix

    def axes(self, placement: Entity | None) -> Array:
        if placement is None:
            return IDENTITY
        up, ahead = (placement[1], placement[2]) if len(placement) > 2 else (None, placement[1])
        key = (0 if up is None else up.id(), 0 if ahead is None else ahead.id())
        turn = self._turns.get(key)
        if turn is None:
            turn = self._turns[key] = np.eye(4)
            turn[:3, :3] = _square(_vector(ahead, X), _vector(up, Z))
        matrix, location = turn.copy(), placement[0]
        if location is not None:
            coordinates = location[0]
            matrix[3, : len(coordinates)] = coordinates
        return matrix


def operator(target: Entity | None) -> Array:
    """An IfcCartesianTransformationOperator, which may mirror and stretch."""
    if target is None:
        return IDENTITY
    axes = _square(_vector(target.Axis1, X), _vector(getattr(target, "Axis3", None), Z))
    # Without a second axis the schema's default could mirror a turned item, which no exporter means.
    if target.Axis2 is not None and _vector(target.Axis2, Y) @ axes[1] < 0:
        axes[1] *= -1
    scale = target.Scale or 1.0
    scales = [scale, getattr(target, "Scale2", None) or scale, getattr(target, "Scale3", None) or scale]
    matrix = np.eye(4)
    matrix[:3, :3] = axes * np.array(scales, float)[:, None]
    matrix[3, :3] = _vector(target.LocalOrigin, np.zeros(3))
    return matrix


def is_rigid(matrix: Array) -> bool:
    """It may mirror, but not stretch."""
    turn = matrix[:3, :3]
    return matrix is IDENTITY or bool(np.abs(turn @ turn.T - IDENTITY[:3, :3]).max() < 1e-6)


def relative(matrix: Array, to: Array) -> Array:
    """One rigid placement in the coordinates of another."""
    local = matrix.copy()
    local[3, :3] -= to[3, :3]
    local[:, :3] = local[:, :3] @ to[:3, :3].T
    return local


def _vector(entity: Entity | None, default: Array) -> Array:
    return default if entity is None else np.array((*entity[0], 0.0)[:3], float)


def _square(ahead: Array, up: Array) -> Array:
    if not 1e-20 < np.abs(up).max() < 1e20 or not np.abs(ahead).max() < 1e20:
        raise ValueError("not a direction")
    z = unit(up)
    y = next(side for guess in (ahead, X, Y) if (side := cross(z, guess)) @ side > 1e-16)
    y = unit(y)
    return np.array([cross(y, z), y, z])
