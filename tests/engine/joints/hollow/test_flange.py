"""Bolted flanges. Figures are the thesis's unless a test works them out."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cleatcheck.engine.core.errors import JointError
from cleatcheck.pipeline.joints import check_joint
from tests.engine.joints.hollow.joints import (
    CIRCULAR,
    FOUR_SIDED,
    TWO_SIDED,
    among,
    broken,
    check,
    states,
    steps,
    values,
)

STRONG_WELD = {"weld.fw": 900}


def test_example_4_circular():
    result = check(CIRCULAR)
    printed = {"r1": 164.95, "r2": 124.55, "r3": 80.6, "f3": 5.15}
    assert among(steps(result), printed) == approx(printed, rel=1e-3)
    printed = {"thickness_needed": 20.59, "bolt": 179.63, "bolts_needed": 9, "weld_needed": 13.24}
    assert among(values(result), printed) == approx(printed, rel=1e-3)
    assert result.joint.spacing == approx(86.95, rel=1e-4)
    assert values(check(CIRCULAR, STRONG_WELD))["weld_needed"] == approx(10.81, rel=1e-3)


def test_example_4_needs_a_tenth_bolt():
    assert check(CIRCULAR).status == "fail"
    assert check(CIRCULAR, {"bolts.count": 10}).status == "pass"


def test_example_5_four_sided_with_the_edge_capped_and_prying_counted_once():
    result = check(FOUR_SIDED)
    corrected = {"a": 58.6, "b′": 26.9, "ρ": 0.459044, "δ": 0.747047}
    assert among(steps(result), corrected) == approx(corrected, rel=1e-4)
    corrected = {
        "thickness_needed": 20.103,
        "prying": 29.4435,
        "bolt_force": 179.443,
        "plate": 600,
        "weld_needed": 10.9361,
    }
    assert among(values(result), corrected) == approx(corrected, rel=2e-3)
    assert result.status == "pass"
    assert values(check(FOUR_SIDED, {"plate.fy": 350}))["weld_needed"] == approx(9.6, rel=0.01)
    at_the_bolts_strength = check(FOUR_SIDED, {"load.0.N": 4 * 179.627})
    assert values(at_the_bolts_strength)["thickness_without_prying"] == approx(29.08, rel=1e-3)


def test_two_sided():
    """Not published: worked out from Birkemoe and Packer's formulas, apart from this code."""
    result = check(TWO_SIDED)
    expected = {"bolts": 603.091, "bolt_force": 138.556, "thickness_without_prying": 26.5474}
    assert among(values(result), expected) == approx(expected, rel=1e-5)
    assert values(result)["thickness_needed"] == approx(20.6213, rel=1e-5)
    assert values(result)["weld"] == approx(300 * 11 * 0.45 * 485 / math.sqrt(2) / 1000)


@given(st.floats(8, 40), st.floats(35, 60), st.floats(30, 90))
def test_four_sides_agree_with_the_alpha_form_of_the_hanger(thickness, e1, e2):
    result = check(FOUR_SIDED, {"plate.thickness": thickness, "bolts.distance": e1, "bolts.edge": e2})
    bolt, b, delta = 179627.285, e1 - 11.1, 1 - 25.7 / 101.6
    full = math.sqrt(4 * bolt * b / (0.9 * 101.6 * 250))
    alpha = ((full / thickness) ** 2 - 1) / (delta * (1 + b / (min(e2, 1.25 * e1) + 11.1)))
    each = bolt if alpha < 0 else bolt * (thickness / full) ** 2 * (1 + delta * min(alpha, 1))
    assert min(values(result)["plate"], values(result)["bolts"]) == approx(4 * each / 1000)


@given(st.sampled_from([CIRCULAR, FOUR_SIDED]), st.floats(50, 700))
def test_the_thickness_needed_is_just_enough(joint, force):
    needed = values(check(joint, {"load.0.N": force}))["thickness_needed"]
    found = states(check(joint, {"load.0.N": force, "plate.thickness": needed}))
    assert max(found["plate"], found["bolts"]) == approx(1)


@pytest.mark.parametrize(
    ("changes", "bolt"),
    [
        ({"bolts.grade": "A307"}, 0.65 * 0.75 * 387.076 * 415),
        ({"bolts.grade": None, "bolts.fu": 825}, 0.65 * 0.75 * 387.076 * 825),
        ({"bolts.diameter": 30, "bolts.distance": 50}, 0.75 * 0.95 * 0.765 * 706.858 * 725),
    ],
)
def test_other_bolts(changes, bolt):
    assert values(check(CIRCULAR, changes))["bolt"] == approx(bolt / 1000, rel=1e-5)


def test_one_bolt_does_not_bend_the_whole_side_of_a_large_tube():
    assert steps(check(FOUR_SIDED, {"tube.section": "SHS 300x10"}))["p"] == approx(3.5 * 38)


def test_the_code_option_changes_no_number():
    assert check_joint(FOUR_SIDED, code="aisc360-22").values == check(FOUR_SIDED).values


@pytest.mark.parametrize(
    ("joint", "changes", "limit"),
    [
        (CIRCULAR, {"bolts.count": 2}, "the least is 3"),
        (CIRCULAR, {"bolts.distance": 50}, "33.3 to 44.4 mm"),
        (CIRCULAR, {"bolts.edge": 30}, "bolts.edge"),
        (FOUR_SIDED, {"bolts.diameter": 10}, "the least is 12 mm"),
        (TWO_SIDED, {"plate.thickness": 30}, "12 to 26 mm"),
        (TWO_SIDED, {"bolts.pitch": 160}, "the most is 150 mm"),
        (TWO_SIDED, {"load.0.N": -100}, "tension only"),
        (TWO_SIDED, {"load.0.V": 5}, "tension only"),
        (TWO_SIDED, {"load.0.M": 5}, "tension only"),
    ],
)
def test_outside_the_range_there_is_a_limit_and_no_number(joint, changes, limit):
    result = check(joint, changes)
    assert (result.status, result.capacities, result.loads) == ("not-checked", (), ())
    assert limit in str(result.reason)


def test_shear_does_not_hide_a_failure_in_tension():
    assert check(TWO_SIDED, {"load.0.N": 700, "load.0.V": 5}).status == "fail"


def test_detailing():
    assert broken(check(CIRCULAR, {"bolts.count": 12}), "rule") == {"least_spacing"}
    assert broken(check(CIRCULAR, {"weld.size": 20}), "rule") == {"nut_clearance"}
    assert broken(check(CIRCULAR, {"weld.size": 16}), "advice") == {"nut_clearance"}
    assert broken(check(CIRCULAR, {"weld.size": 7}), "advice") == {"least_weld_size", "full_strength_weld"}
    assert broken(check(CIRCULAR, {"weld.size": 4}), "rule") == {"least_weld_size"}


@pytest.mark.parametrize(
    ("joint", "changes", "key"),
    [
        (CIRCULAR, {"bolts.count": None}, "bolts.count"),
        (CIRCULAR, {"bolts.count": 40}, "bolts.count"),
        (CIRCULAR, {"bolts.along_depth": 2}, "bolts.along_depth"),
        (CIRCULAR, {"bolts.distance": 20}, "bolts.distance"),
        (TWO_SIDED, {"bolts.count": 4}, "bolts.count"),
        (TWO_SIDED, {"bolts.along_depth": None}, "bolts.along_depth"),
        (TWO_SIDED, {"bolts.pitch": 20}, "bolts.pitch"),
        (TWO_SIDED, {"bolts.edge": 10}, "bolts.edge"),
        (FOUR_SIDED, {"bolts.along_width": 5}, "bolts.along_width"),
    ],
)
def test_impossible_flanges_are_refused_by_key(joint, changes, key):
    with pytest.raises(JointError) as caught:
        check(joint, changes)
    assert caught.value.key == key
