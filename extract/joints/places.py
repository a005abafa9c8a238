"""Puts the spots of a shared finding on one end's own parts, and in the world's axes."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ...engine.core.text import Text
from ..geometry import Array, rounded
from ..ifc.entities import words
from ..ifc.products import Product
from ..parts.steelwork import Steelwork
from ..survey import Place
from .spots import Reason
from .surroundings import Site


class Placed(NamedTuple):
    """A reason, in the world."""

    text: Text
    products: Sequence[Product]
    points: Array = np.zeros((0, 3))
    margin: float = 0.0


def placed(steel: Steelwork, site: Site, reasons: Iterable[Reason]) -> list[Placed]:
    found = []
    for text, spot in reasons:
        # The beam comes last, where its index of -1 finds it.
        solids = np.append(site.solids, site.beam)[list(spot.solids)]
        owners = [*steel.owners[solids], *steel.shank_owners[site.shanks[list(spot.shanks)]]]
        points = spot.points @ site.axes + site.origin
        found.append(Placed(text, [steel.products[owner] for owner in owners], points, spot.margin))
    return found


def place_of(reasons: Sequence[Placed]) -> Place | None:
    """The parts of them all. The ball holds each fault that the first sentence with any points is said of."""
    parts = {x.step_id: words(x.entity, 0) for reason in reasons for x in reason.products}
    first = next((reason.text for reason in reasons if len(reason.points)), None)
    if first is None:
        return Place.of(parts) if parts else None
    faults = [reason for reason in reasons if reason.text == first and len(reason.points)]
    points = np.concatenate([fault.points for fault in faults])
    centre = (points.min(axis=0) + points.max(axis=0)) / 2
    radius = max(np.linalg.norm(fault.points - centre, axis=1).max() + fault.margin for fault in faults)
    x, y, z = map(rounded, centre.tolist())
    return Place.of(parts, (x, y, z), rounded(radius))
