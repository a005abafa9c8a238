"""The place of a reason that arises once a model is measured. Its sentence says which parts it is about."""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..engine.core.result import JointResult
from ..engine.core.text import subjects_of
from ..extract.survey import BeamEnd, Element, Material, Place, Point


class MadeOf(NamedTuple):
    """A subject: those of a table's parts that have one of these materials."""

    table: str
    materials: frozenset[Material]


def parts_by_table(end: BeamEnd) -> dict[str, Sequence[Element]]:
    return {
        "beam": [end.beam.element],
        "support": [*filter(None, [end.support_plate or end.support])],
        "carrier": [*filter(None, [end.support_plate and end.support])],
        "angle": end.angles,
        "plate": end.plates,
        "stiffeners": end.stiffeners,
        "ribs": end.ribs,
        "bolts": (*end.beam_bolts, *end.support_bolts),
    }


def place_of(end: BeamEnd, result: JointResult) -> Place:
    """A limit of the method that names no part is about the fittings; a doubt about the forces, about the end."""
    subjects = subjects_of(result.reason)
    if not subjects:
        if end.reason or not result.out_of_scope:
            return end.place or end.whole
        subjects = ("fittings",)
    seen = end.place or Place()
    parts = dict(zip(seen.parts, seen.global_ids, strict=True))
    parts |= {part.step_id: part.global_id for subject in subjects for part in _parts(end, subject)}
    if seen.centre is None and "cope" in subjects and len(corners := np.array([*_copes(end)])):
        x, y, z = ((corners.min(axis=0) + corners.max(axis=0)) / 2).tolist()
        return Place.of(parts, (x, y, z), float(np.linalg.norm(corners - (x, y, z), axis=1).max()))
    return Place.of(parts, seen.centre, seen.radius) if parts or seen.centre else end.whole


def _parts(end: BeamEnd, subject: Hashable) -> Sequence[Element]:
    """Welds, and bolts that are only holes, have no elements: the fittings stand for them."""
    if isinstance(subject, MadeOf):
        own = _parts(end, subject.table)
        return [part for part in own if part.made_of in subject.materials] or own
    tables = parts_by_table(end) | {"cope": [end.beam.element], "support_bolts": end.support_bolts}
    return tables.get(str(subject)) or end.fittings


def _copes(end: BeamEnd) -> Iterator[Point]:
    """Their corners, on a web that is upright."""
    beam, table = end.beam, end.measured.get("beam", {})
    along = np.subtract(beam.end, beam.start) * (1 if end.end == "start" else -1)
    up = np.cross(along, np.cross((0.0, 0.0, 1.0), along))
    along, up = (way / np.linalg.norm(way) for way in (along, up))
    for side, name in ((1, "top"), (-1, "bottom")):
        for cut in filter(None, (table.get(f"cope_{name}"), table.get(f"flush_{name}"))):
            for length in (0.0, cut["length"]):
                for depth in (0.0, cut.get("depth", 0.0)):
                    yield tuple(end.point + along * length + up * side * (beam.depth / 2 - depth))
