"""Bolts that stand square to one another in a corner: whether they meet, and which way round they go in."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

from .bodies import Vector, X, Y, Z
from .hardware import hardware
from .parts import Bolt

# Catalogues and models round differently, so parts may seem to overlap by this much.
FIT = 1.0
_LEVELS = 8


class End(NamedTuple):
    """The head or the nut of a level bolt. It stands out from `seat` along the axis, in the sense of `sign`."""

    bolt: Bolt
    is_head: bool
    seat: Vector
    axis: int
    sign: int

    @property
    def height(self) -> float:
        size = hardware(self.bolt.table.diameter)
        return size.head if self.is_head else size.tail

    @property
    def cylinders(self) -> tuple[tuple[float, float], ...]:
        """The radius and the height of what it sweeps as it turns."""
        size = hardware(self.bolt.table.diameter)
        if self.is_head:
            return ((size.corners, size.head),)
        return (size.corners, size.nut), (size.diameter / 2, size.tail)

    def distance_to(self, other: "End") -> float:
        """From its ply to the axis of a bolt that stands square to it."""
        return self.sign * (other.seat[self.axis] - self.seat[self.axis])


def ends_of(bolt: Bolt) -> tuple[End, End]:
    axis = max((X, Y), key=lambda each: abs(bolt.head[each] - bolt.nut[each]))
    sign = 1 if bolt.head[axis] > bolt.nut[axis] else -1
    return End(bolt, True, bolt.head, axis, sign), End(bolt, False, bolt.nut, axis, -sign)


def facing(bolts: Sequence[Bolt]) -> Iterator[tuple[End, End]]:
    """The pairs of ends that stand in one corner, near enough in height to matter."""
    for one, other in combinations([end for bolt in bolts for end in ends_of(bolt)], 2):
        reach = 2 * (one.bolt.table.diameter + other.bolt.table.diameter)
        is_near = one.axis != other.axis and abs(one.seat[Z] - other.seat[Z]) < reach
        if is_near and one.distance_to(other) > 0 and other.distance_to(one) > 0:
            yield one, other


def meeting(bolts: Sequence[Bolt]) -> float:
    """How deep the worst two run into each other."""
    return max((_depth(*pair) for pair in facing(bolts)), default=0.0)


def _depth(one: End, other: End) -> float:
    apart, deepest = abs(one.seat[Z] - other.seat[Z]), 0.0
    for (radius, height), (other_radius, other_height) in product(one.cylinders, other.cylinders):
        # Both are widest between their axes.
        low, high = max(apart - other_radius, 0.0), min(apart, radius)
        for level in range((low <= high) + _LEVELS * (low < high)):
            z = low + (high - low) * level / _LEVELS
            half = math.sqrt(radius**2 - z**2)
            other_half = math.sqrt(max(other_radius**2 - (apart - z) ** 2, 0.0))
            along = height + other_half - one.distance_to(other), other_height + half - other.distance_to(one)
            deepest = max(deepest, min(*along, radius + other_radius - apart))
    return deepest


def turned(bolt: Bolt) -> Bolt:
    return Bolt(bolt.table, bolt.nut, bolt.head)


def is_headed_on_beam_side(bolt: Bolt) -> bool:
    return bolt.head[X] > bolt.nut[X]


def turned_to_fit(bolts: Sequence[Bolt], *, shared: bool) -> tuple[Bolt, ...]:
    """Each line as it is given, unless the bolts then meet and another way is better.

    Bolts that are `shared` with a far beam cannot have their heads on both sides, so half go each way.
    """
    lines = list(dict.fromkeys(bolt.head[:Z] for bolt in bolts))
    best, least = tuple(bolts), math.inf
    for turns in sorted(product((False, True), repeat=len(lines)), key=sum):
        trial = tuple(turned(bolt) if turns[lines.index(bolt.head[:Z])] else bolt for bolt in bolts)
        ways = {is_headed_on_beam_side(bolt) for bolt in trial if bolt.is_through_support}
        if (not shared or len(ways) > 1) and (depth := meeting(trial)) < least:
            best, least = trial, depth
            if depth <= 0:
                break
    return best
