"""Vectors and right-handed frames as plain tuples: hashable, and the same on every platform."""

import math
from typing import NamedTuple

Vector = tuple[float, float, float]
ORIGIN: Vector = (0.0, 0.0, 0.0)
X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)


def along(point: Vector, direction: Vector, distance: float = 1.0) -> Vector:
    x, y, z = direction
    return (point[0] + x * distance, point[1] + y * distance, point[2] + z * distance)


def between(start: Vector, end: Vector) -> Vector:
    return along(end, start, -1.0)


def scaled(vector: Vector, factor: float) -> Vector:
    return along(ORIGIN, vector, factor)


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def unit(vector: Vector) -> Vector:
    return scaled(vector, 1 / math.hypot(*vector))


def rounded(vector: Vector, digits: int) -> Vector:
    return (round(vector[0], digits), round(vector[1], digits), round(vector[2], digits))


def heading(degrees: float) -> Vector:
    """The horizontal direction at this angle from X."""
    return rounded((math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), 0.0), 15)


class Frame(NamedTuple):
    origin: Vector = ORIGIN
    x: Vector = X
    y: Vector = Y
    z: Vector = Z

    @classmethod
    def of(cls, origin: Vector, x: Vector, z: Vector) -> "Frame":
        return cls(origin, x, cross(z, x), z)

    def direction(self, local: Vector) -> Vector:
        (a, b, c), (_, x, y, z) = local, self
        return (
            a * x[0] + b * y[0] + c * z[0],
            a * x[1] + b * y[1] + c * z[1],
            a * x[2] + b * y[2] + c * z[2],
        )

    def point(self, local: Vector) -> Vector:
        return along(self.origin, self.direction(local))

    def local_direction(self, direction: Vector) -> Vector:
        return (dot(direction, self.x), dot(direction, self.y), dot(direction, self.z))

    def local_point(self, point: Vector) -> Vector:
        return self.local_direction(between(self.origin, point))

    def moved(self, local: Vector) -> "Frame":
        return Frame(self.point(local), self.x, self.y, self.z)

    def place(self, local: "Frame") -> "Frame":
        return Frame.of(self.point(local.origin), self.direction(local.x), self.direction(local.z))

    def localise(self, frame: "Frame") -> "Frame":
        """The inverse of `place`, rounded so that equal shapes compare equal."""
        x, z = (rounded(self.local_direction(axis), 12) for axis in (frame.x, frame.z))
        return Frame.of(rounded(self.local_point(frame.origin), 6), x, z)
