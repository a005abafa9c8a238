"""Finds the connections that are one detail, although their measurements differ by a mesh's rounding."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from .specify import Specification

# mm. A thickness counts squared, so 6.35 must not pass for 6.4; a distance may be a little further off.
_TOLERANCES: dict[str, float] = dict.fromkeys(
    ("web", "flange", "thickness", "diameter", "size", "fy", "fu", "fw"), 0.025
)
_TOLERANCE = 0.11


def group_alike(specifications: Sequence[Specification]) -> dict[Specification, Specification]:
    """Each specification and the one that stands for its group: the commonest, whatever the model's order."""
    uses = Counter(specifications)
    leaves = {spec: sorted(_leaves(spec.tables), key=lambda leaf: leaf[0]) for spec in uses}
    counts = Counter[str]()
    for spec, count in uses.items():
        counts[repr(leaves[spec])] += count
    leaders: defaultdict[str, list[tuple[Specification, list[float]]]] = defaultdict(list)
    result = {}
    for spec in sorted(uses, key=lambda spec: (-counts[repr(leaves[spec])], repr(leaves[spec]))):
        sizes = [(path, value) for path, value in leaves[spec] if isinstance(value, float)]
        keys = [(path, None if isinstance(value, float) else value) for path, value in leaves[spec]]
        kind = repr((spec.family and spec.family.id, keys))
        values = [value for _, value in sizes]
        tolerances = [_TOLERANCES.get(path[-1], _TOLERANCE) for path, _ in sizes]
        others = np.array([other for _, other in leaders[kind]]).reshape(-1, len(values))
        close = np.flatnonzero((np.abs(others - values) <= tolerances).all(axis=1))
        if len(close) == 0:
            leaders[kind].append((spec, values))
        result[spec] = leaders[kind][close[0] if len(close) else -1][0]
    return result


def _leaves(value: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    if isinstance(value, Mapping):
        for key, item in value.items():
            # A far beam changes the loads on the support, but nothing that is fabricated.
            if key != "opposite":
                yield from _leaves(item, (*path, key))
    elif isinstance(value, list | tuple):
        for index, item in enumerate(value):
            yield from _leaves(item, (*path, str(index)))
    else:
        yield path, float(value) if isinstance(value, int | float) and not isinstance(value, bool) else value
