"""The joints of the worked examples, as the tables of their joint files.

The examples are those of a Brazilian thesis on hollow-section connections (Unicamp / Vallourec & Mannesmann),
called "the thesis" in these tests. It gives no fu for its tubes and plates; 485 and 400 MPa stand in.
"""

import copy

from cleatcheck.pipeline.joints import check_joint

STEEL = {"fy": 350, "fu": 485}
E70 = {"electrode": "E70XX"}
NODE_LOAD = {"case": "C", "N1": -600, "N2": 600, "N0": -1021.34, "N0p": -250}


def tube(section, **keys):
    return {"section": section, **STEEL, **keys}


def changed(joint, changes):
    """A copy with values set by paths such as `brace.0.angle`. None removes the key."""
    result = copy.deepcopy(joint)
    for path, value in changes.items():
        *parents, key = path.split(".")
        table = result
        for part in parents:
            table = table[int(part)] if isinstance(table, list) else table[part]
        key = int(key) if isinstance(table, list) else key
        if value is None:
            del table[key]
        else:
            table[key] = value
    return result


def check(joint, changes=None):
    return check_joint(changed(joint, changes or {}))


def values(result):
    return {figure.key: figure.value for figure in result.values}


def steps(result):
    return {quantity.symbol: quantity.value for quantity in result.sheet.quantities}


def states(result):
    return result.governing.limit_states


def broken(result, kind):
    return {finding.id for finding in result.findings if finding.kind == kind and not finding.ok}


def among(found, expected):
    return {key: found[key] for key in expected}


ROUND_K = {
    "type": "hollow-k",
    "chord": tube("CHS 219.1x10.3"),
    "brace": [tube("CHS 168.3x5.2", angle=50), tube("CHS 168.3x5.2", angle=50)],
    "layout": {"gap": 25},
    "load": [NODE_LOAD],
}
SQUARE_K = {
    "type": "hollow-k",
    "chord": tube("SHS 140x6.4"),
    "brace": [tube("SHS 75x4.8", angle=57.9994), tube("SHS 85x4.8", angle=58.8958)],
    "layout": {"gap": 30},
    "load": [{"case": "C", "N1": 270.41, "N2": -267.82, "N0": 281.65, "N0p": 0}],
}
GUSSET = {
    "type": "hollow-gusset",
    "chord": tube("CHS 219.1x10.3"),
    "brace": [tube("CHS 168.3x5.2", angle=50, weld_length=195) for _ in range(2)],
    "plate": {"position": "through", "thickness": 7.75, "length": 672, **STEEL},
    "weld": {"size": 5, **E70},
    "load": [NODE_LOAD],
}
CIRCULAR = {
    "type": "hollow-flange",
    "tube": tube("CHS 168.3x7.1"),
    "plate": {"thickness": 20.59, **STEEL},
    "bolts": {"grade": "A325", "diameter": 22.2, "count": 9, "distance": 40.4},
    "weld": {"size": 14, **E70},
    "load": [{"case": "C", "N": 1080}],
}
FOUR_SIDED = {
    "type": "hollow-flange",
    "tube": tube("SHS 101.6x6.4"),
    "plate": {"thickness": 20.11, "fy": 250, "fu": 400},
    "bolts": {
        "grade": "A325",
        "diameter": 22.2,
        "along_depth": 1,
        "along_width": 1,
        "distance": 38,
        "edge": 48,
    },
    "weld": {"size": 11, **E70},
    "load": [{"case": "C", "N": 600}],
}
TWO_SIDED = {
    "type": "hollow-flange",
    "tube": tube("RHS 150x100x6.4"),
    "plate": {"thickness": 24, **STEEL},
    "bolts": {"grade": "A325", "diameter": 22.2, "along_depth": 2, "distance": 38, "edge": 45},
    "weld": {"size": 11, **E70},
    "load": [{"case": "C", "N": 500}],
}
# The thesis gives no block and no legible anchor size. This block is large enough for fck/1.4 to govern.
BASE = {
    "type": "base-plate",
    "column": tube("SHS 200x8"),
    "plate": {"length": 400, "width": 400, "thickness": 38, **STEEL},
    "concrete": {"fck": 18, "length": 600, "width": 600},
    "anchors": {"grade": "A36", "diameter": 22.2, "per_row": 2, "offset": 150, "spacing": 300},
    "load": [{"case": "C", "N": -1500, "M": 35}],
}
