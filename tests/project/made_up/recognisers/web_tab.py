"""Finds the made-up family: a bolted plate on the web of a level, square beam."""

import numpy as np

from cleatcheck.extract.geometry import X, Z
from cleatcheck.extract.joints.fastening import find_bolts, note_bolts
from cleatcheck.extract.joints.finding import Finding, tidy
from cleatcheck.extract.joints.measuring.groups import bolt_table, grid_of
from cleatcheck.extract.joints.measuring.members import Layout, Stance, measure_members
from cleatcheck.extract.joints.supports import seat_ahead


def recognise(scene):
    for index, solid in enumerate(scene.solids):
        low, high = solid.box
        if solid.form.kind == "plate" and max(-low[1], high[1]) < 20 and low[0] < 0 < high[0]:
            return _measured(scene, index, low, high)
    return None


def _measured(scene, index, low, high):
    finding, tab = Finding("web-tab", family="web-tab", plates=[index], fittings=[index]), scene.solids[index]
    bolts = find_bolts(scene, tab.plies[:1], scene.beam.plies[0], finding)
    note_bolts(bolts, [], None, finding)
    grid = grid_of(bolts, [bolt.point[0] for bolt in bolts], [bolt.point[2] for bolt in bolts], finding)
    root = np.array([low, [low[0], high[1], high[2]]])
    layout = Layout(
        stance=Stance(X),
        origin=low[0],
        line=grid.columns[0],
        toe=high[0],
        top=grid.rows[0],
        heights=grid.rows,
        marks=root,
    )
    seat = seat_ahead(scene, list(root), Z, [index])
    measure_members(scene, layout, seat, finding, side=np.sign(tab.origin[1]))
    width, thickness, length = (high - low).tolist()
    finding.measured |= {
        "tab": {"thickness": thickness, "length": length, "width": width, "gauge": layout.line - low[0]},
        "bolts": bolt_table(bolts, grid, Z, "beam", finding),
        "weld": {},
    }
    finding.measured = tidy(finding.measured)
    return finding
