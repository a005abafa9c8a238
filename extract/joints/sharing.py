"""Finds the connections on the two sides of a support that use the same bolts."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from .finding import Finding
from .surroundings import Site

_SAME_HOLE = 4.0


class Sharing(NamedTuple):
    # The other connection's place in the sequence, all its support bolts, and those that are shared.
    other: int
    bolts: int
    shared: int


def find_sharing(ends: Sequence[tuple[Site, Finding]]) -> dict[int, list[Sharing]]:
    """By position, not by bolt: each side may bring its own copy of a bolt, or only a hole."""
    counts = [len(finding.anchors) for _, finding in ends]
    points = [
        np.array(finding.anchors) @ site.axes + site.origin for site, finding in ends if finding.anchors
    ]
    if not points:
        return {}
    owners = np.repeat(np.arange(len(ends)), counts)
    pairs = owners[KDTree(np.concatenate(points)).query_pairs(_SAME_HOLE, output_type="ndarray")]
    sharing: dict[int, list[Sharing]] = defaultdict(list)
    for (one, other), shared in sorted(Counter(map(tuple, pairs.tolist())).items()):
        # A beam that was exported twice faces the same way as its copy.
        if ends[one][0].axes[0] @ ends[other][0].axes[0] < 0:
            sharing[one].append(Sharing(other, counts[other], shared))
            sharing[other].append(Sharing(one, counts[one], shared))
    return sharing
