"""Packs the frame and the parts at every end as JSON. Its one reader is report/static/scene-data.js."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...extract.scenery.nearby import distinct
from ...extract.scenery.scenery import GRID, TURN, Figure, Integers, Outline, Scenery, on_grid
from ...extract.survey import Survey
from ...pipeline.assessment import Assessment, Connection
from ..pool import Pool
from .columns import packed, steps
from .contents import ROLES, Contents, contents_of

_COSINE = 1e-4


def scene_of(assessment: Assessment, most_bytes: int | None = None) -> dict[str, Any]:
    """If the meshes would take more than `most_bytes`, the ends that matter least lose theirs, and say so."""
    scenery, connections = assessment.survey.scenery, assessment.connections
    contents = contents_of(scenery, connections)
    parts = distinct(contents.parts)
    wanted = _most_wanted_first(scenery, contents, connections)
    while True:
        # Like figures side by side, where deflating finds what they share.
        kept = sorted(wanted.tolist(), key=lambda number: _likeness(scenery.figures[number]))
        figures = _figures([scenery.figures[number] for number in kept], scenery.bores)
        if most_bytes is None or len(figures) <= most_bytes or not kept:
            break
        sizes = np.cumsum([len(scenery.figures[number].faces) for number in wanted])
        wanted = wanted[sizes < sizes[-1] * 0.9 * most_bytes / len(figures)]
    return {
        "grid": GRID,
        "members": _members(assessment.survey),
        "ends": _ends(connections, contents, parts),
        "parts": _parts(scenery, parts, kept),
        "figures": figures,
    }


def _most_wanted_first(scenery: Scenery, contents: Contents, connections: Sequence[Connection]) -> Integers:
    """The figures that are shown, by the worst end that shows each."""
    count = len(connections)
    ranks = np.argsort(sorted(range(count), key=lambda end: connections[end].severity))
    of_parts, of_figures = np.full(len(scenery.step_ids), count), np.full(len(scenery.figures), count)
    np.minimum.at(of_parts, contents.parts, ranks[contents.ends])
    np.minimum.at(of_figures, scenery.figure_numbers, np.repeat(of_parts, np.diff(scenery.starts)))
    return np.argsort(of_figures, kind="stable")[: np.count_nonzero(of_figures < count)]


def _likeness(figure: Figure) -> tuple[int, ...]:
    return len(figure.faces), *np.abs(figure.vertices[0, :0:-1]).tolist(), len(figure.holes)


def _members(survey: Survey) -> str:
    members = survey.members
    outlines = [survey.scenery.outlines.get(member.element.step_id, Outline()) for member in members]
    axes = on_grid(np.array([(member.start, member.end) for member in members]).reshape(-1, 2, 3))
    storeys, storey_numbers = _pooled([member.storey for member in members])
    columns = {
        "starts": steps(axes[:, 0]),
        "spans": (axes[:, 1] - axes[:, 0]).T,
        "depths": on_grid(np.array([member.depth for member in members])),
        "widths": on_grid(np.array([outline.width for outline in outlines])),
        "acrosses": np.rint(np.array([outline.across for outline in outlines]).T / _COSINE),
        "areBeams": np.array([member.is_beam for member in members]),
        "storeyNumbers": storey_numbers,
    }
    return packed(columns, storeys=storeys, cosine=_COSINE)


def _ends(connections: Sequence[Connection], contents: Contents, parts: Integers) -> str:
    origins = on_grid(np.array([c.seen.point for c in connections]).reshape(-1, 3))
    balls = [
        (*c.place.centre, max(c.place.radius, GRID)) if c.place and c.place.centre else (*c.seen.point, 0.0)
        for c in connections
    ]
    places = on_grid(np.array(balls).reshape(-1, 4))
    columns = {
        "origins": steps(origins),
        "centres": (places[:, :3] - origins).T,
        "radii": places[:, 3],
        "counts": np.bincount(contents.ends, minlength=len(connections)),
        "parts": steps(np.searchsorted(parts, contents.parts)),
        "uses": 2 * contents.roles + contents.is_marked,
    }
    return packed(columns, ids=[c.id for c in connections], roles=ROLES)


def _parts(scenery: Scenery, parts: Integers, figures: list[int]) -> str:
    _, solids = scenery.solids_of(parts)
    # -1 for one that was left out.
    numbers = np.full(len(scenery.figures), -1)
    numbers[figures] = np.arange(len(figures))
    turns = distinct(scenery.turn_numbers[solids])
    labels, label_numbers = _pooled([scenery.labels[part] for part in parts.tolist()])
    columns = {
        "counts": np.diff(scenery.starts)[parts],
        "labelNumbers": steps(label_numbers),
        "figures": numbers[scenery.figure_numbers[solids]],
        "turnNumbers": np.searchsorted(turns, scenery.turn_numbers[solids]),
        "origins": steps(scenery.origins[solids]),
        "turns": scenery.turns[turns],
    }
    return packed(columns, labels=labels, cosine=TURN)


def _figures(figures: Sequence[Figure], bores: Sequence[Integers]) -> str:
    def joined(arrays: list[Integers], width: int) -> Integers:
        return np.concatenate([np.zeros((0, width), np.int64), *arrays])

    vertex_counts = np.array([len(figure.vertices) for figure in figures], np.int64)
    face_counts = np.array([len(figure.faces) for figure in figures], np.int64)
    firsts = np.repeat(np.cumsum(vertex_counts) - vertex_counts, 3 * face_counts)
    corners = joined([figure.faces for figure in figures], 3).ravel() + firsts
    unused = np.maximum.accumulate(np.append(-1, corners))[:-1] + 1
    columns = {
        "vertexCounts": vertex_counts,
        "faceCounts": face_counts,
        "holeCounts": np.array([len(figure.holes) for figure in figures]),
        "vertices": steps(joined([figure.vertices for figure in figures], 3)),
        # How far back from the first vertex that is not yet used: mostly zero, or little.
        "corners": unused - corners,
        "holes": steps(joined([figure.holes for figure in figures], 4)),
    }
    return packed(columns, bores=[bore.tolist() for bore in bores])


def _pooled(texts: Sequence[str]) -> tuple[list[str], Integers]:
    pool = Pool[str]()
    which = np.array(pool.of(texts), np.int64)
    return list(pool), which
