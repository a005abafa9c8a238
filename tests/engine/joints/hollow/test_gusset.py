"""Gussets on a round chord. Figures are the thesis's unless a test works them out."""

import math

import pytest
from pytest import approx

from cleatcheck.engine.core.errors import JointError
from tests.engine.joints.hollow.joints import GUSSET, among, broken, check, states, values

TOP = {"plate.position": "top"}
# One 5 mm fillet of E70XX, in kN/mm.
FILLET = 0.75 * 0.6 * 485 * 5 / math.sqrt(2) / 1000


def test_example_3_with_each_fillet_at_its_full_length():
    result = check(GUSSET)
    corrected = {
        "weld_length_1": 194.39,
        "weld_length_2": 194.39,
        "weld_length_0": 249.9,
        "plate_length": 670.236,
        "plate_height": 496.195,
    }
    assert among(values(result), corrected) == approx(corrected, rel=1e-4)
    assert (result.status, result.governing.governing) == ("pass", "brace_welds")
    assert not broken(result, "advice")
    assert broken(check(GUSSET, {"plate.thickness": 7.7}), "advice") == {"plate_thickness"}


def test_example_3_base_metal():
    found = values(check(GUSSET, {"weld.fw": 900}))
    assert (found["weld_length_1"], found["weld_length_0"]) == approx((158.73, 204.1), rel=1e-3)


def test_the_quartered_welds_of_the_thesis_fail():
    result = check(GUSSET, {"brace.0.weld_length": 49, "brace.1.weld_length": 49, "plate.length": 63})
    assert result.status == "fail"
    assert 600 / states(result)["brace_welds"] == approx(151.240, rel=1e-4)
    assert 771.34 / states(result)["chord_welds"] == approx(194.451, rel=1e-4)
    assert broken(result, "rule") == {"brace_2_shear_lag"}


def test_the_outline_gives_the_printed_plate_for_the_quartered_welds():
    assert check(GUSSET).joint.outline([48.6, 48.6]) == approx((482.87, 384.57), rel=1e-3)


def test_the_steel_around_the_welds():
    net = math.pi * 163.1 * 5.2 - 2 * 9.75 * 5.2
    plate = 0.9 * 350 * 7.75 * 672
    by_hand = {
        "brace_wall": 600e3 / (4 * 195 * 5.2 * 0.9 * 0.6 * 350),
        "brace_rupture": 600e3 / (0.75 * (1 - 168.3 / math.pi / 195) * net * 485),
        "plate_block": 600e3 / (0.75 * 7.75 * (0.6 * 350 * 390 + 485 * 168.3)),
        "chord_wall": 771345 / (4 * 672 * 10.3 * 0.9 * 0.6 * 350),
        "plate_section": math.hypot(771345 * 109.55 / (plate * 672 / 4), 771345 / (0.6 * plate)),
    }
    assert among(states(check(GUSSET)), by_hand) == approx(by_hand, rel=1e-4)


def test_a_plate_on_top():
    result = check(GUSSET, TOP)
    moment = 771345 * 109.55
    line = 6 * moment / ((672 + 123.6) * (672 + 247.2))
    face = 0.9 * 5.5 * 350 * 10.3**2 * (1 + 0.25 * 672 / 219.1) * 0.964931
    by_hand = {
        "chord_ring": 0.318 * line * 104.4 / (10.3**2 / 6) / 350,
        "chord_face": moment / (0.8 * 672 * face),
        "chord_welds": math.hypot(771.345 / (2 * 672), moment / 1000 / (672**2 / 3)) / FILLET,
    }
    assert among(states(result), by_hand) == approx(by_hand, rel=2e-3)
    assert result.status == "fail"
    assert any("indicative" in str(text) for text in result.assumptions)


def test_the_welds_of_a_long_plate_on_top_lose_a_fifth():
    result = check(GUSSET, TOP | {"plate.length": 1200})
    assert states(result)["chord_welds"] == approx(771.345 / (2 * 1200 * 0.8 * FILLET), rel=1e-5)


def test_a_force_across_the_chord_reaches_its_welds_and_its_face():
    result = check(GUSSET, {"load.0": {"case": "C", "N1": 300, "N2": 300, "N0": 0, "N0p": 0}})
    across = 600 * math.sin(math.radians(50))
    face = 0.9 * 5.5 * 350 * 10.3**2 * (1 + 0.25 * 672 / 219.1) / 1000
    assert states(result)["chord_welds"] == approx(across / (4 * 672 * FILLET))
    assert result.utilisation == approx(across / face)


def test_equal_chord_forces_do_not_unload_the_welds():
    result = check(GUSSET, {"load.0.N0": -250})
    assert values(result)["weld_length_0"] == approx(249.9, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"chord.section": "SHS 200x10"}, "round tubes only"),
        ({"chord.section": "CHS 219.1x4"}, "d0/t0"),
        ({"brace.1.angle": 20}, "θ2"),
    ],
)
def test_outside_the_range(changes, limit):
    result = check(GUSSET, changes)
    assert (result.status, result.capacities) == ("not-checked", ())
    assert limit in str(result.reason)


def test_a_plate_too_thick_for_its_slots_is_refused():
    with pytest.raises(JointError, match=r"^plate\.thickness"):
        check(GUSSET, {"plate.thickness": 160})
