"""Finds the made-up family: a bolted plate on the web of a level, square beam."""

import numpy as np

from cleatcheck.extract.geometry import X, Z
from cleatcheck.extract.joints.beam_cuts import WebEnd
from cleatcheck.extract.joints.fastening import find_bolts
from cleatcheck.extract.joints.finding import Finding, section_table, tidy
from cleatcheck.extract.joints.supports import measure_support, seats_behind


def recognise(scene):
    for index, solid in enumerate(scene.solids):
        low, high = solid.box
        if solid.form.kind == "plate" and max(-low[1], high[1]) < 20 and low[0] < 0 < high[0]:
            return _measured(scene, index, low, high)
    return None


def _measured(scene, index, low, high):
    finding, tab = Finding("web-tab", family="web-tab", plates=[index], fittings=[index]), scene.solids[index]
    bolts = find_bolts(scene, tab.plies[:1], scene.beam.plies[0], finding)
    rows = sorted(float(bolt.point[2]) for bolt in bolts)
    ends = np.array([[low[0], 0, z] for z in (low[2], high[2])])
    seat = next(seat for seat in seats_behind(scene, list(ends), X, Z) if seat.solid.form.section)
    finding.support, finding.support_kind = seat.index, seat.kind
    finding.beam_bolts = [bolt.shank for bolt in bolts]
    width, thickness, length = (high - low).tolist()
    beam = {"gap": -float(low[0]), "first_bolt": float(scene.half[2]) - rows[-1]}
    beam |= WebEnd(scene, scene.beam.plies[0], X, Z, rows).copes(width, finding)
    holes = {"hole": bolts[0].hole} if bolts[0].hole else {}
    finding.measured = tidy(
        {
            "beam": section_table(scene.beam.form.section) | beam,
            "support": measure_support(seat, ends, ends[0] + 10 * X, Z),
            "tab": {"thickness": thickness, "length": length, "width": width}
            | {"gauge": float(bolts[0].point[0] - low[0])},
            "bolts": {"diameter": bolts[0].diameter, "rows": len(rows), "pitch": rows[1] - rows[0]} | holes,
            "weld": {},
        }
    )
    return finding
