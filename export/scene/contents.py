"""Which parts are shown at each end, and what each is to that end."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...extract.scenery.nearby import distinct, parts_near
from ...extract.scenery.scenery import Integers, Kind, Scenery, spans
from ...pipeline.assessment import Connection

ROLES = ("beam", "support", "fitting", "bolt", "weld", "other")
_BEAM, _SUPPORT, _FITTING, _BOLT, _WELD, _OTHER = range(len(ROLES))
# Beyond half the beam's depth, in mm. It takes in the beam on a column's far side.
_REACH = 450.0


class Contents(NamedTuple):
    """One row for each part at each end, ordered by end and then by part."""

    ends: Integers
    parts: Integers
    # Places in `ROLES`.
    roles: Integers
    is_marked: NDArray[np.bool_]


def contents_of(scenery: Scenery, connections: Sequence[Connection]) -> Contents:
    """What is near each end; and its beam, its fittings and what its reason is about, wherever those lie."""
    count = max(len(scenery.step_ids), 1)
    points = np.array([c.seen.point for c in connections]).reshape(-1, 3)
    reaches = _REACH + np.array([c.seen.beam.depth for c in connections]) / 2
    ends, parts = parts_near(scenery, points, reaches)
    near = ends * count + parts

    rows = [(end, *named) for end, c in enumerate(connections) for named in _named(c)]
    at, step_ids, roles, marks = np.array(rows, np.int64).reshape(-1, 4).T
    order = np.argsort(scenery.step_ids, kind="stable")
    row, places = spans(
        *(np.searchsorted(scenery.step_ids[order], step_ids, side) for side in ("left", "right"))
    )
    named = at[row] * count + order[places]
    # Of a product that spreads wide, only what is near; but if nothing of it is, then all of it.
    is_near = np.append(near, -1)[np.searchsorted(near, named)] == named
    is_taken = is_near | (np.bincount(row, is_near, len(rows)) == 0)[row]
    row, named = row[is_taken], named[is_taken]

    pairs = distinct(np.concatenate([near[scenery.kinds[parts] != Kind.BULK], named]))
    ends, parts = np.divmod(pairs, count)
    role, is_marked = np.full(len(pairs), _OTHER), np.zeros(len(pairs), bool)
    places = np.searchsorted(pairs, named)
    np.minimum.at(role, places, roles[row])
    is_marked[places[marks[row] > 0]] = True
    kinds = scenery.kinds[parts]
    role = np.select([kinds == Kind.BOLT, kinds == Kind.WELD], [_BOLT, _WELD], role)
    return Contents(ends, parts, role, is_marked)


def _named(connection: Connection) -> Iterator[tuple[int, int, bool]]:
    """The STEP id and the role of each element that the end knows of, and whether it is marked."""
    seen = connection.seen
    yield seen.beam.element.step_id, _BEAM, False
    if seen.support:
        yield seen.support.step_id, _SUPPORT, False
    for part in filter(None, (*seen.fittings, seen.support_plate, *seen.stiffeners, *seen.ribs)):
        yield part.step_id, _FITTING, False
    for bolt in (*seen.beam_bolts, *seen.support_bolts):
        yield bolt.step_id, _OTHER, False
    if seen.opposite:
        yield seen.opposite[0], _OTHER, False
    for step_id in connection.place.parts if connection.place else ():
        yield step_id, _OTHER, True
