"""K and N joints. Figures are the thesis's unless a test works them out."""

import math

import numpy as np
import pytest
from pytest import approx

from cleatcheck.engine.core.errors import JointError
from tests.engine.joints.hollow.joints import (
    ROUND_K,
    SQUARE_K,
    among,
    broken,
    changed,
    check,
    states,
    steps,
    tube,
    values,
)

OVERLAP = {"layout": {"overlap": 85, "overlapping": 1}}


def test_example_1_round_gap():
    result = check(ROUND_K)
    printed = {"γ": 10.64, "β": 0.768, "A0": 6756.43, "np": -0.106, "kp": 0.965, "kg": 1.952}
    assert among(steps(result), printed) == approx(printed, rel=0.01)
    printed = {"eccentricity": 36.26, "chord_face_1": 879.80, "punching_2": 1655.93}
    assert among(values(result), printed) == approx(printed, rel=1e-4)
    assert result.capacity == approx({"brace_1": 879.80, "brace_2": 879.80}, rel=1e-4)
    assert (result.status, result.utilisation) == ("pass", approx(0.68, rel=0.01))
    assert broken(result, "advice") == {"brace_1_wall"}


def test_example_2_round_overlap():
    result = check(ROUND_K, OVERLAP)
    printed = {"eccentricity": -29.28, "overlap_ratio": 0.39, "chord_face_1": 1018.02}
    assert among(values(result), printed) == approx(printed, rel=0.01)
    assert steps(result)["kg"] == approx(2.259, rel=1e-3)
    assert states(result) == approx({"chord_face": 0.59}, rel=0.01)


def _warren_truss():
    """Example 7 by the method of joints: the nodes, and the member forces in kN."""
    nodes = {1: (0, 0), 19: (21336, 0)}
    nodes |= {n: (1333.5 * (n - 2), 0) for n in range(3, 18, 2)}
    nodes |= {n: (1333.5 * (n - 2), 2438.8 - 38.1 * abs(n - 10)) for n in range(2, 19, 2)}
    members = [(n, n + step) for step in (1, 2) for n in range(1, 20 - step)]
    matrix, loads = np.zeros((40, len(members) + 3)), np.zeros(40)
    for column, (i, j) in enumerate(members):
        direction = np.subtract(nodes[j], nodes[i]) / math.dist(nodes[i], nodes[j])
        matrix[2 * i : 2 * i + 2, column], matrix[2 * j : 2 * j + 2, column] = direction, -direction
    matrix[[2, 3, 39], [-3, -2, -1]] = 1
    for n in range(2, 19, 2):
        loads[2 * n + 1] = 33.34 if n in (2, 18) else 66.69
    return nodes, dict(zip(members, np.linalg.solve(matrix[2:], loads[2:]).tolist(), strict=False))


NODES, FORCES = _warren_truss()


def _node(node, chord, braces, layout):
    """`braces` maps the far node of each to its section. The chord runs on to node + 2."""

    def heading(other):
        return math.degrees(math.atan2(*np.subtract(NODES[other], NODES[node])[::-1]))

    def angle(other):
        turn = abs(heading(other) - heading(node + 2)) % 180
        return min(turn, 180 - turn)

    n1, n2 = (FORCES[min(node, other), max(node, other)] for other in braces)
    load = {"N1": n1, "N2": n2, "N0": FORCES[node, node + 2], "N0p": FORCES.get((node - 2, node), 0)}
    tubes = [tube(section, angle=angle(other)) for other, section in braces.items()]
    return check(
        {
            "type": "hollow-k",
            "chord": chord,
            "brace": tubes,
            "layout": layout,
            "load": [{"case": "C", **load}],
        }
    )


def _chord(side, wall, area):
    """With the corner radius that gives the area of the printed mass."""
    lost = 4 * wall * (side - wall) - area
    return tube(f"SHS {side}x{wall}", radius=(lost / (4 - math.pi) + wall**2) / (2 * wall))


def test_example_7_member_forces():
    printed = {
        (2, 4): -143.36, (4, 6): -375.91, (6, 8): -516.67, (8, 10): -574.37, (3, 5): 281.65, (5, 7): 466.73,
        (7, 9): 564.58, (9, 11): 583.39, (2, 3): 270.41, (4, 5): 182.17, (6, 7): 98.71, (8, 9): 19.44,
        (3, 4): -267.82, (5, 6): -180.57, (7, 8): -97.91, (9, 10): -19.30, (1, 2): -266.76,
    }  # fmt: skip
    assert among(FORCES, printed) == approx(printed, rel=0.001)


def _truss_7a():
    chord = _chord(140, 6.4, 3236)
    return (
        _node(2, chord, {3: "SHS 75x4.8", 1: "SHS 75x4.8"}, {"overlap": 23, "overlapping": 1}),
        _node(3, chord, {2: "SHS 75x4.8", 4: "SHS 85x4.8"}, {"gap": 30}),
        _node(4, chord, {3: "SHS 85x4.8", 5: "SHS 75x4.8"}, {"gap": 30}),
    )


def _truss_7b():
    top, bottom = _chord(150, 7.1, 3809), _chord(140, 7.1, 3605)
    return (
        _node(2, top, {3: "CHS 73x4.8", 1: "CHS 88.9x4.8"}, {"overlap": 38, "overlapping": 1}),
        _node(3, bottom, {2: "CHS 73x4.8", 4: "CHS 101.6x4.8"}, {"gap": 26.35}),
        _node(4, top, {3: "CHS 101.6x4.8", 5: "CHS 73x4.8"}, {"gap": 31.35}),
    )


@pytest.mark.parametrize(
    ("truss", "printed"), [(_truss_7a, (0.98, 0.95, 0.97)), (_truss_7b, (1.00, 0.96, 0.80))]
)
def test_example_7_ties_struts_and_posts(truss, printed):
    end, bottom, top = truss()

    def used(result, number):
        return abs(result.governing.forces[f"N{number}"]) / result.capacity[f"brace_{number}"]

    ties = max(used(end, 1), used(bottom, 1), used(top, 2))
    assert (ties, max(used(bottom, 2), used(top, 1)), used(end, 2)) == approx(printed, abs=0.01)
    assert all(len(result.warnings) == 1 for result in (end, bottom, top))


# The thesis prints none of these; they were worked out from its formulas, apart from this code.
# Face, shear, effective width and punching of each brace, then the chord in the gap and e.
@pytest.mark.parametrize(
    ("truss", "index", "expected"),
    [
        (
            _truss_7a,
            1,
            (284.329, 465.788, 422.544, 436.399, 281.611, 461.335, 483.184, 486.962, 1005.501, 30.84),
        ),
        (
            _truss_7a,
            2,
            (286.667, 469.618, 483.184, 501.188, 276.951, 453.702, 422.544, 418.258, 1010.435, 32.32),
        ),
        (
            _truss_7b,
            1,
            (284.743, 372.045, 335.885, 374.945, 282.021, 368.488, 477.404, 513.838, 1137.243, 34.80),
        ),
        (
            _truss_7b,
            2,
            (277.350, 401.898, 470.700, 524.171, 267.950, 388.277, 331.068, 356.240, 1222.890, 35.65),
        ),
    ],
)
def test_example_7_gap_resistances(truss, index, expected):
    result = truss()[index]
    found = values(result)
    keys = [
        f"{state}_{n}" for n in (1, 2) for state in ("chord_face", "chord_shear", "brace_width", "punching")
    ]
    computed = (*map(found.get, keys), steps(result)["N0,Rd"] / 1000, found["eccentricity"])
    assert computed == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("truss", "expected"),
    [(_truss_7a, (273.729, 273.729, 0.264602, 24.36)), (_truss_7b, (269.737, 332.623, 0.449145, 4.376))],
)
def test_example_7_overlap_resistances(truss, expected):
    found = values(truss()[0])
    keys = ("brace_width_1", "brace_width_2", "overlap_ratio", "eccentricity")
    assert tuple(map(found.get, keys)) == approx(expected, rel=1e-3)


def test_the_loaded_top_node_that_the_thesis_takes_as_balanced_fails():
    result = _truss_7a()[2]
    sine, beta = math.sin(math.radians(57.2592)), 85 / 140
    alone = 350 * 6.4**2 / ((1 - beta) * sine) * (2 * beta / sine + 4 * math.sqrt(1 - beta)) / 1000
    excess = 66.69 * math.cos(math.radians(1.6366)) / sine
    assert states(result)["chord_face"] == approx(0.934254, rel=1e-3)
    assert states(result)["unbalanced"] == approx((267.82 - excess) / 286.667 + excess / alone, rel=1e-3)
    assert result.status == "fail"


def test_one_loaded_brace_on_a_round_chord_is_a_y_or_x_joint():
    result = check(ROUND_K, {"load.0": {"case": "C", "N1": -600, "N2": 0, "N0": 386, "N0p": 0}})
    cross = 0.9 * 350 * 10.3**2 * 5.7 / (1 - 0.81 * 168.3 / 219.1) / math.sin(math.radians(50))
    assert result.utilisation == approx(600e3 / cross)


def test_a_small_strut_sets_beta():
    small = {"brace.0.section": "CHS 114.3x6.4", "layout.gap": 30}
    assert steps(check(ROUND_K, small))["β"] == approx(114.3 / 219.1)
    reversed_forces = small | {"load.0.N1": 600, "load.0.N2": -600}
    assert steps(check(ROUND_K, reversed_forces))["β"] == approx((114.3 + 168.3) / 2 / 219.1)


@pytest.mark.parametrize("moment", [20, -20])
def test_chord_compression_and_moment_weaken_a_square_face(moment):
    result = check(
        SQUARE_K, {"chord.radius": 0, "load.0.N0": -318.35, "load.0.N0p": -600, "load.0.M0": moment}
    )
    modulus = (140**4 - 127.2**4) / 12 / 70
    n = -(600e3 / (140**2 - 127.2**2) + 20e6 / modulus) / 350
    assert result.capacity["brace_1"] == approx(284.329 * (1.3 + 0.4 * n / (320 / 560)), rel=1e-4)


@pytest.mark.parametrize(("ratio", "heel"), [(0.6, 45.714), (0.9, 75)])
def test_large_overlaps(ratio, heel):
    layout = {"overlap": ratio * 75 / math.sin(math.radians(57.9994)), "overlapping": 1}
    result = check(SQUARE_K, {"layout": layout, "brace.1.section": "SHS 75x4.8"})
    assert result.capacity["brace_1"] == approx(350 * 4.8 * (150 - 19.2 + heel + 48) / 1000, rel=1e-4)
    assert any("local shear" in str(warning) for warning in result.warnings) == (ratio > 0.8)


def test_eccentricity_may_stand_for_the_gap_or_the_overlap():
    assert values(check(ROUND_K, {"layout": {"eccentricity": 36.2611}}))["gap"] == approx(25, abs=1e-3)
    overlapped = check(ROUND_K, {"layout": {"eccentricity": -29.2854, "overlapping": 2}})
    assert values(overlapped)["overlap"] == approx(85, abs=1e-3)


@pytest.mark.parametrize(
    ("joint", "changes", "limit"),
    [
        (ROUND_K, {"layout.gap": 10}, "g = 10 mm (the least is 10.4 mm)"),
        (ROUND_K, {"layout.gap": 80}, "e/d0"),
        (ROUND_K, {"layout": {"overlap": 40, "overlapping": 1}}, "λov"),
        (ROUND_K, OVERLAP | {"brace.0.section": "CHS 168.3x6.4"}, "t1/t2"),
        (ROUND_K, OVERLAP | {"brace.1.fy": 250}, "t1·fy1/(t2·fy2)"),
        (ROUND_K, {"chord.section": "CHS 219.1x4"}, "d0/t0"),
        (ROUND_K, {"brace.1.section": "CHS 42x3"}, "d2/d0"),
        (ROUND_K, {"brace.1.section": "CHS 273x8"}, "d2/d0"),
        (ROUND_K, {"brace.0.angle": 25}, "θ1 = 25°"),
        (ROUND_K, {"chord.fy": 420}, "fy0"),
        (ROUND_K, {"brace.0.section": "SHS 100x5"}, "round braces on a round chord"),
        (ROUND_K, {"load.0.N1": 600}, "one brace in tension"),
        (SQUARE_K, {"layout.gap": 29}, "the range is 30 to 90 mm"),
        (SQUARE_K, {"chord.section": "SHS 140x10"}, "b0/t0"),
        (SQUARE_K, {"chord.section": "RHS 300x140x10"}, "h0/b0"),
        (SQUARE_K, {"brace.0.section": "SHS 50x4"}, "min(b1; b2)/max(b1; b2)"),
        (SQUARE_K, {"brace.1.section": "SHS 85x2.6"}, "b2/t2 in compression"),
        (SQUARE_K, {"brace.0.section": "CHS 50x4", "brace.1.section": "CHS 73x4"}, "d1/b0"),
        (
            SQUARE_K,
            {"brace.1.section": "RHS 70x125x5", "brace.0.section": "RHS 70x100x5", "load.0.N1": 9},
            "b2/b0",
        ),
    ],
)
def test_outside_the_range_there_is_a_limit_and_no_number(joint, changes, limit):
    result = check(joint, changes)
    assert result.status == "not-checked"
    assert limit in str(result.reason)
    assert (result.capacities, result.values, result.loads) == ((), (), ())


def test_a_case_that_cannot_be_checked_does_not_hide_a_failure():
    loads = [{**ROUND_K["load"][0], "N1": -900, "N2": 900}, {**ROUND_K["load"][0], "case": "Both", "N1": 5}]
    result = check(ROUND_K, {"load": loads})
    assert result.status == "fail"
    assert "Both" in str(result.warnings[0])


def test_a_member_that_yields_fails_a_strong_joint():
    result = check(ROUND_K, {"brace.1.section": "CHS 168.3x3.4", "load.0.N1": -700, "load.0.N2": 700})
    assert result.utilisation < 1
    assert (result.status, broken(result, "rule")) == ("fail", {"brace_2_stress"})


def test_chord_forces_count_in_either_order_and_are_checked_for_equilibrium():
    swapped = check(ROUND_K, {"load.0.N0": -250, "load.0.N0p": -1021.34})
    assert swapped.utilisation == approx(0.681985, rel=1e-5)
    assert any("N0 − N0p" in str(warning) for warning in check(ROUND_K, {"load.0.N0p": 0}).warnings)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"layout.overlap": 85}, "layout.gap"),
        ({"layout": {}}, "layout.gap"),
        ({"layout": {"overlap": 85}}, "layout.overlapping"),
        ({"layout.overlapping": 3}, "layout.overlapping"),
        ({"brace.1": None}, "brace"),
        ({"brace.0.angle": 130}, "brace[1].angle"),
        ({"brace.0.angle": 90, "brace.1.angle": 90}, "brace[2].angle"),
        ({"chord.thickness": 120}, "chord.thickness"),
        ({"chord.depth": 200}, "chord.depth"),
        ({"chord.section": "W310x38.7"}, "chord.section"),
        ({"chord.section": None}, "chord.section"),
        ({"load.0.N0p": None}, "load[1].N0p"),
        ({"load.0.V": 10}, "load[1].V"),
    ],
)
def test_impossible_joints_are_refused_by_key(changes, key):
    with pytest.raises(JointError) as caught:
        check(changed(ROUND_K, changes))
    assert caught.value.key == key
