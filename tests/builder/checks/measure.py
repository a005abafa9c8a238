"""Measures a square, level connection from meshes, for comparison with what the builder says of it."""

import numpy as np

from tests.builder.checks.meshes import bounds, crossings

X, Y, Z = range(3)


def seen_from(known, ends, meshes):
    """The meshes with the origin at this beam end, x along the beam in plan and z up."""
    far = next(other for other in ends if other.beam == known.beam and other is not known)
    x, y, _ = np.subtract(far.point, known.point)
    turn = np.array([[x, y, 0], [-y, x, 0], [0, 0, np.hypot(x, y)]]) / np.hypot(x, y)
    return {step_id: (triangles - known.point) @ turn.T for step_id, triangles in meshes.items()}


def measure(known, meshes, angle_ids, bolt_ids):
    """Needs one entity per bolt, and meshes that are `seen_from` the end."""
    beam, support = meshes[known.beam.step_id], meshes[known.support.step_id]
    angles = [
        meshes[i]
        for i in angle_ids
        if (abs(bounds(meshes[i]).mean(axis=0) - (30, 0, 0)) < (35, 99, 250)).all()
    ]
    left, right = sorted(angles, key=lambda angle: -bounds(angle)[0, Y])
    face = bounds(left)[0, X]
    through_beam, through_support = _bolts([bounds(meshes[i]) for i in bolt_ids], left, right)
    rows = sorted({z for _, z in through_beam or through_support}, reverse=True)
    tables = {"beam": _beam(beam) | {"gap": -face}, "support": _support(support, face, through_support)}
    for name, angle in (("angle", left), ("second_angle", right)):
        tables[name] = _angle(angle, through_beam, through_support)
    if rows:
        tables["beam"]["first_bolt"] = bounds(beam)[1, Z] - rows[0]
        tables["angle"]["top_edge"] = bounds(left)[1, Z] - rows[0]
        tables["second_angle"]["top_edge"] = bounds(right)[1, Z] - rows[0]
        tables["bolts"] = _rows(rows)
    if support_rows := sorted({z for _, z in through_support}, reverse=True):
        tables["support_bolts"] = _rows(support_rows) | {"drop": rows[0] - support_rows[0]}
    return tables


def _bolts(boxes, left, right):
    """(x, z) of the bolts through the beam and (y, z) of those through the support."""
    (face, _, bottom), (toe, outer, top) = bounds(np.concatenate([left, right]))
    through_beam, through_support = [], []
    for low, high in boxes:
        x, y, z = ((low + high) / 2).round(3)
        if bottom < z < top and low[Y] < 0 < high[Y] and face < x < toe:
            through_beam.append((x, z))
        elif bottom < z < top and low[X] < face < high[X] and bounds(right)[0, Y] < y < outer:
            through_support.append((y, z))
    return through_beam, through_support


def _rows(heights):
    pitches = -np.diff(heights)
    return {"rows": len(heights), "pitch": pitches.min(), "pitches": tuple(pitches)}


def _beam(beam):
    (_, right, bottom), (_, left, top) = bounds(beam)
    table = {"depth": top - bottom, "width": left - right}
    table["web"] = np.ptp(crossings(beam, (500, 0, 0), Y))
    table["flange"] = top - crossings(beam, (500, left - 1, 0), Z)[-2]
    at_end = crossings(beam, (1, 0, 0), Z)
    for key, face, edge in (("cope_top", top, at_end[-1]), ("cope_bottom", bottom, at_end[0])):
        if abs(face - edge) > 0.1:
            table[key] = {
                "length": crossings(beam, (0, 0, (face + edge) / 2), X)[0],
                "depth": abs(face - edge),
            }
    return table


def _support(support, face, bolts):
    # Between two rows of holes, and clear of a column's web.
    y, z = max(bolts, default=(50, 30))
    behind = crossings(support, (0, y, z - 30), X)
    table = {"thickness": face - behind[behind < face - 0.1].max()}
    for axis, keys in ((Z, ("clear_bottom", "clear_top")), (Y, ("clear_right", "clear_left"))):
        flanges = crossings(support, (face + 25, 0, 0), axis)
        if len(flanges) == 4 and bolts:
            marks = [bolt[axis - 1] for bolt in bolts]
            table |= zip(keys, (min(marks) - flanges[1], flanges[2] - max(marks)), strict=True)
    return table


def _angle(angle, through_beam, through_support):
    low, high = bounds(angle)
    heel, toe = sorted((low[Y], high[Y]), key=abs)
    table = dict(zip(("leg_beam", "leg_support", "length"), high - low, strict=True))
    table["thickness"] = np.ptp(crossings(angle, (low[X] + 25, 0, high[Z] - 1), Y))
    if through_beam:
        table["gauge_beam"] = min(through_beam)[0] - low[X]
    if through_support:
        table["gauge_support"] = next(abs(y - heel) for y, _ in through_support if y * toe > 0)
    return table
