"""Base plates. Figures are the thesis's unless a test works them out."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cleatcheck.engine.core.errors import JointError
from tests.engine.joints.hollow.joints import BASE, among, check, states, steps, values

WIND = {"load.0.N": -300, "load.0.M": 90}
UNIFORM = {"concrete.pressure": "uniform"}
UNCONFINED = {"concrete": {"fck": 18}}


def test_example_6():
    result = check(BASE)
    printed = {"pRd": 12.86, "m": 105, "p1": 12.66, "p2": 10.93, "mL": 66602.2}
    assert among(steps(result), printed) == approx(printed, rel=1e-3)
    assert result.status == "pass"
    assert "anchors" not in states(result)


@pytest.mark.parametrize(("bending", "printed"), [("elastic", 35.4), ("plastic", 29.08)])
def test_example_6_thickness(bending, printed):
    result = check(BASE, {"plate.bending": bending})
    assert 38 * math.sqrt(states(result)["plate_length"]) == approx(printed, rel=2e-3)
    # The thesis overlooks the sideways overhang, which stands under the peak pressure.
    sideways = printed * math.sqrt(12.6562 * 105**2 / 2 / 66602.2)
    assert values(result)[f"thickness_{bending}"] == approx(sideways, rel=2e-3)


def test_example_6_needs_a_block_of_twice_the_area():
    side = 400 * math.sqrt(2.05908)
    assert states(check(BASE, {"concrete.length": side, "concrete.width": side}))["bearing"] == approx(
        1, rel=1e-5
    )
    assert check(BASE, UNCONFINED).status == "fail"
    assert values(check(BASE, {"concrete.length": 2000, "concrete.width": 400}))["bearing_limit"] == approx(
        8.82
    )


def test_example_6_stress_block_counts_the_axial_force():
    """Corrected: y = 203.751 mm and Ns = −452.14 kN. Moving that much of N into M keeps y and wakes the anchors."""
    assert states(check(BASE, UNIFORM)) == states(check(BASE))
    found = values(check(BASE, UNIFORM | {"load.0.N": -1000, "load.0.M": 35 + 500 * 0.150}))
    assert (found["contact_length"], found["anchor_tension"]) == approx((203.751, -452.140 + 500), rel=1e-4)


def test_the_anchor_tension_that_the_thesis_misses():
    assert values(check(BASE, UNIFORM | WIND))["anchor_tension"] == approx(139, rel=0.005)


def test_blodgetts_cubic():
    """Not published: worked out from the cubic, apart from this code."""
    expected = {"contact_length": 140.837, "anchor_tension": 145.465, "pressure": 15.8149}
    assert among(values(check(BASE, WIND)), expected) == approx(expected, rel=1e-4)


@given(st.floats(-1500, 300), st.floats(1, 200), st.sampled_from(["linear", "uniform"]))
def test_concrete_and_anchors_balance_the_load(axial, moment, pressure):
    result = check(BASE, {"load.0.N": axial, "load.0.M": moment, "concrete.pressure": pressure})
    found = values(result)
    tension, y = found.get("anchor_tension", 0), found.get("contact_length")
    if y is None:
        assert (2 * tension - axial) * 0.150 == approx(moment)
    elif y == 400:
        assert found["pressure"] == approx(-axial / 160 + moment * 1e6 / (400**3 / 6))
    elif steps(result).get("μ", 0) <= 1:
        share, centre = (1, y / 2) if "μ" in steps(result) else (0.5, y / 3)
        thrust = share * found["pressure"] * y * 0.4
        assert tension - thrust == approx(axial, abs=1e-6)
        assert (thrust * (200 - centre) + tension * 150) / 1000 == approx(moment)


@pytest.mark.parametrize(("axial", "moment"), [(-600, 40), (-600, 50), (100, 15)])
def test_nothing_jumps_from_one_kind_of_contact_to_the_next(axial, moment):
    below, above = (check(BASE, {"load.0.N": axial, "load.0.M": moment + step}) for step in (-1e-5, 1e-5))
    assert states(below).keys() <= states(above).keys()
    assert above.utilisation == approx(below.utilisation, rel=1e-4)


def test_a_pinned_round_column():
    result = check(BASE, {"column.section": "CHS 219.1x10.3", "anchors": None, "load.0.M": None})
    overhang, pressure = (400 - 0.8 * 219.1) / 2, 1500e3 / 400**2
    assert values(result)["thickness_plastic"] == approx(overhang * math.sqrt(2 * pressure / (0.9 * 350)))
    assert result.capacity == approx({"compression": 18 / 1.4 * 160})


def test_a_short_contact_loads_part_of_the_overhang():
    result = check(BASE, {"anchors": None, "load.0.N": -100, "load.0.M": 18})
    assert steps(result)["y"] == approx(60)
    assert steps(result)["mL"] == approx(100e3 / 400 * (105 - 20))


def test_a_thin_plate_without_overhang_fails_inside_the_column():
    tight = {"plate.length": 210, "plate.width": 210, "plate.thickness": 8, "anchors": None}
    result = check(BASE, tight | {"load.0.N": -400, "load.0.M": 0})
    assert (result.status, result.governing.governing) == ("fail", "plate_inside")


def test_uplift():
    result = check(BASE, {"load.0.N": 200, "load.0.M": 0})
    rod = 0.65 * 0.75 * math.pi * 22.2**2 / 4 * 400
    by_hand = {"anchors": 50e3 / rod, "plate_anchors": 100e3 * 55 / 210 / (0.9 * 350 * 38**2 / 4)}
    assert states(result) == approx(by_hand)
    assert result.capacity["tension"] == approx(4 * rod / 1000)
    assert any("uplift" in str(warning) for warning in result.warnings)


def test_every_point_of_the_envelope_is_at_full_utilisation():
    (curve,) = check(BASE).plots[0].curves
    loads = [{"case": "C", "N": n, "M": m} for n, m in zip(curve.x, curve.y, strict=True)]
    assert [load.utilisation for load in check(BASE, {"load": loads}).loads] == approx([1] * len(loads))


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"load.0.V": 20}, "Shear"),
        ({"anchors": None, "load.0.N": 1500, "load.0.M": 0}, "N > 0 is tension"),
        (WIND | {"anchors": None}, "no [anchors]"),
        (WIND | {"anchors.offset": 0}, "the least is 122.2 mm"),
    ],
)
def test_a_load_that_cannot_be_checked_never_passes(changes, limit):
    result = check(BASE, changes)
    assert (result.status, result.capacities, result.loads) == ("not-checked", (), ())
    assert limit in str(result.reason)


def test_shear_does_not_hide_a_failure():
    assert check(BASE, UNCONFINED | {"load.0.V": 20}).status == "fail"


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("plate.length", 190),
        ("concrete.width", 390),
        ("concrete.length", None),
        ("concrete.fck", 2.5),
        ("anchors.offset", 195),
        ("anchors.spacing", 390),
        ("anchors.spacing", None),
    ],
)
def test_impossible_bases_are_refused_by_key(key, value):
    with pytest.raises(JointError) as caught:
        check(BASE, {key: value})
    assert caught.value.key == key
