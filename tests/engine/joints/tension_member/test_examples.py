"""The worked examples of a Brazilian course on tension members to NBR 8800:2008, with its slips corrected."""

import pytest
from pytest import approx

from cleatcheck.engine.steel import section_properties as shapes
from tests.engine.joints.tension_member.members import bolts, broken, check, line, plate, values, weld

W250 = {"section": "W250x17.9", "fy": 345, "fu": 400}


def test_built_up_i():
    section = {"shape": "i", "depth": 200, "width": 100, "web": 10, "flange": 12, "ct": 1}
    found = values(check(section))
    assert (found["gross_area"], found["inertia_x"], found["inertia_y"]) == approx(
        (4160, 2577.83, 201.47), rel=1e-4
    )


def test_flange_force_and_shape_factor():
    section = shapes.i_section(251, 101, 4.8, 5.3, 10)
    stress = 36e6 / section.modulus_x
    assert stress == approx(197.152, rel=1e-3)
    assert stress * 101 * 5.3 / 1000 == approx(105.5356, rel=1e-3)
    assert section.plastic_x / section.modulus_x == approx(1.1555, rel=1e-3)


def test_angle_without_holes():
    result = check({"section": "L2x1/8", "ct": 1}, 35)
    assert result.capacity["tension"] == approx(70.4545, rel=1e-4)
    assert result.utilisation == approx(0.4968, rel=1e-3)
    assert result.governing.governing == "gross_yield"


@pytest.mark.parametrize(
    ("count", "pitch", "ct", "rupture"), [(4, 50, 0.90, 68.9291), (2, 35, 0.60, 45.9527)]
)
def test_angle_with_one_hole(count, pitch, ct, rupture):
    """The course leaves Ct out, and prints 76.44 kN."""
    found = values(check({"section": "L2x1/8"}, 35, bolts=bolts(12.7, line(28, count, pitch))))
    assert found["net_area"] == approx(258.48, rel=1e-3)
    assert found["ct"] == approx(ct)
    assert found["net_rupture"] == approx(rupture, rel=1e-3)
    assert found["net_rupture"] / ct == approx(76.5879, rel=1e-3)


@pytest.mark.parametrize(("end", "status"), [(40, "fail"), (38, "pass")])
def test_largest_edge_distance(end, status):
    """The course accepts 40 mm against a limit of 38.16 mm."""
    result = check({"section": "L2x1/8"}, 35, bolts=bolts(12.7, line(28, 4, 50, end)))
    assert result.status == status
    assert broken(result) == ({"most_edge"} if status == "fail" else set())


@pytest.mark.parametrize(
    ("second", "rupture"), [(line(60, 5, element="other-leg"), 309.7067), (line(78, 5), 278.736)]
)
def test_angle_with_two_holes(second, rupture):
    found = values(check({"section": "L4x1/4"}, 125, bolts=bolts(12.7, line(40, 5), second)))
    assert (found["net_area"], found["gross_yield"]) == approx((1045.26, 284.3182), rel=1e-4)
    assert found["net_rupture"] == approx(rupture, rel=1e-4)


@pytest.mark.parametrize(
    ("force", "name", "mass", "resistance", "slenderness"),
    [(295, "L3-1/2x5/16", 10.59, 306.8182, 285.7143), (30, "L3-1/2x1/4", 8.56, 247.7273, 284.0909)],
)
def test_lightest_brace(force, name, mass, resistance, slenderness):
    result = check({"section": "lightest", "length": 5000, "ct": 1}, force)
    found = values(result)
    assert (result.status, found["section"].en, found["mass"]) == ("pass", name, mass)
    assert (found["gross_yield"], found["slenderness"]) == approx((resistance, slenderness), rel=1e-4)
    assert found["runners_up"].en.count("kg/m") == 3


def test_the_295_kn_brace_needs_96_mm_of_weld():
    found = values(check({"section": "L3-1/2x5/16"}, 295, weld=weld(96, 96)))
    assert (found["ct"], found["net_rupture"]) == approx((0.7375, 295), rel=1e-4)


def test_staggered_flat():
    result = check(plate(150, 10), 100, bolts=bolts(25, line(60, 1, end=50), line(90, 1, end=70)))
    found = values(result)
    assert (found["net_area"], found["net_rupture"], found["gross_yield"]) == approx(
        (963.33, 285.4321, 340.9091), rel=1e-4
    )
    # Its holes are 36 mm apart, which the course does not notice.
    assert result.status == "fail"
    assert "36.1 mm" in result.reason.en
    assert values(check(plate(150, 10), bolts=bolts(25, line(75, 1))))["net_area"] == approx(1215)


@pytest.mark.parametrize(("fu", "rupture"), [(400, 600.5316), (450, 675.598)])
def test_welded_w(fu, rupture):
    """The course's ec = 12.26 mm cannot be derived; half the section has its centroid at 12.47 mm."""
    found = values(check(W250 | {"fu": fu}, 250, weld=weld(100, 100, element="web")))
    assert 100 * (1 - found["ct"]) == approx(12.4675, rel=1e-3)
    assert (found["ct"], found["gross_yield"], found["net_rupture"]) == approx(
        (0.8774, 724.5, rupture), rel=0.01
    )


def test_welded_angle():
    """The course takes ec = 13.64 mm, where its own table has 14.0 mm."""
    found = values(check({"section": "L2x1/8"}, 35, weld=weld(50, 50, size=3)))
    assert found["net_rupture"] == approx(66.1333, rel=1e-4)
    assert values(check({"section": "L2x1/8", "ct": 0.7272}))["net_rupture"] == approx(66.7947, rel=1e-4)


def test_threaded_rod():
    """Not from the course: 314.16 mm² × 250/1.10 and 0.75 × 314.16 mm² × 400/1.35."""
    found = values(check({"shape": "rod", "diameter": 20}))
    assert (found["gross_yield"], found["thread_rupture"]) == approx((71.3998, 69.8132), rel=1e-5)
