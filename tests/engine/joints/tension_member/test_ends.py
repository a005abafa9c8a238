"""Shear lag, bolts and welds, against calculations written out here."""

import math

import pytest
from pytest import approx

from tests.engine.joints.tension_member.members import bolts, broken, check, line, plate, values, weld

ANGLE = {"section": "L3x1/4"}
ROUND = {"shape": "round-tube", "diameter": 100, "thickness": 5}
BOX = {"shape": "rectangular-tube", "depth": 150, "width": 100, "thickness": 5}
I_SECTION = {"shape": "i", "depth": 200, "width": 100, "web": 10, "flange": 12}
# From the flange's outer face to the centroid of half of I_SECTION.
TEE = (1200 * 6 + 880 * 56) / 2080


@pytest.mark.parametrize(
    ("member", "end", "case", "ct"),
    [
        (ANGLE, weld(80, 80, 80, element="all"), "a", 1),
        (ANGLE, weld(transverse=76.2), "b", 76.2 * 6.35 / 929),
        (I_SECTION, weld(transverse=200, element="flanges"), "b", 2400 / 4160),
        (ANGLE, weld(120, 80), "c", 1 - 21.3 / 100),
        (ANGLE, weld(400, 400), "c", 0.9),
        (I_SECTION, weld(*[150] * 4, element="flanges"), "c", 1 - TEE / 150),
        (plate(100, 8), weld(200, 200), "d", 1),
        (plate(100, 8), weld(199, 199), "d", 0.87),
        (plate(100, 8), weld(149, 300), "d", 0.75),
        (BOX, weld(*[160] * 4, slot=10), "e", 1 - 40 / 160),
        (BOX, weld(*[150] * 4, element="side-gussets"), "e", 0.9),
        (ROUND, weld(*[130] * 4, slot=10), "f", 1),
        (ROUND, weld(*[110] * 4, slot=10), "f", 1 - 100 / math.pi / 110),
    ],
)
def test_every_case_of_ct(member, end, case, ct):
    found = values(check(member, weld=end))
    assert (found["ct_case"].en, found["ct"]) == (case, approx(ct))


@pytest.mark.parametrize(
    ("member", "end", "least"),
    [
        (ANGLE, {"weld": weld(53, 53)}, "53.2"),
        (ANGLE, {"bolts": bolts(16, line(44, 1))}, "53.2"),
        (plate(100, 8), {"weld": weld(99, 99)}, "100.0"),
        (BOX, {"weld": weld(*[149] * 4, slot=10)}, "150.0"),
        (ROUND, {"weld": weld(*[99] * 4, slot=10)}, "100.0"),
    ],
)
def test_a_short_end_gets_its_limit_and_no_number(member, end, least):
    result = check(member, 1, **end)
    assert (result.status, result.capacity, result.utilisation) == ("not-checked", {}, None)
    assert f"at least {least}" in result.reason.en


def test_slots_come_off_a_tube():
    found = values(check(ROUND, weld=weld(*[130] * 4, slot=10)))
    assert found["net_area"] == approx(math.pi * 95 * 5 - 2 * 10 * 5)


def test_bolted_angle():
    found = values(check(ANGLE, bolts=bolts(19.05, line(44, end=40))))
    assert found["bolt_shear"] == approx(3 * 0.4 * math.pi * 19.05**2 / 4 * 825 / 1350)
    assert found["bearing"] == approx(3 * 1.2 * (40 - 20.55 / 2) * 6.35 * 400 / 1350)
    assert found["block_shear"] == approx(6.35 * (0.6 * 250 * 180 + 400 * (32.2 - 22.55 / 2)) / 1350)


def test_a_pair_is_twice_one_angle():
    end = bolts(19.05, line(44, end=40))
    one, two = (values(check(ANGLE | {"pair": pair}, bolts=end)) for pair in (False, True))
    for state in ("gross_yield", "net_rupture", "bolt_shear", "bearing", "block_shear"):
        assert two[state] == approx(2 * one[state])


def test_a_chain_unfolds_round_the_heel():
    end = bolts(16, line(44), line(44, end=70, element="other-leg"))
    assert values(check(ANGLE, bolts=end))["net_area"] == approx(929 - 6.35 * (39 - 35**2 / (4 * 81.65)))


def test_a_block_tears_round_the_heel():
    end = bolts(16, line(35), line(35, element="other-leg"))
    shear, tension = 2 * 0.6 * 250 * 175, 400 * (70 - 9.525 - 19.5)
    assert values(check({"section": "L5x3/8"}, bolts=end))["block_shear"] == approx(
        9.525 * (shear + tension) / 1350
    )


def test_the_lines_of_an_i_section_are_mirrored():
    end = bolts(16, line(28, element="flanges"), line(40, element="web"))
    assert values(check(I_SECTION, bolts=end))["net_area"] == approx(4160 - 19.5 * (4 * 12 + 2 * 10))


@pytest.mark.parametrize(
    ("keys", "width"),
    [
        ({}, 23.5),
        ({"drilled": True}, 21.5),
        ({"hole_type": "oversize"}, 27),
        ({"hole_type": "short-slot"}, 28),
        ({"hole_type": "long-slot"}, 52),
    ],
)
def test_hole_widths(keys, width):
    result = check(plate(150, 10), bolts=bolts(20, line(75), **keys))
    assert values(result)["net_area"] == approx(10 * (150 - width))
    assert bool(result.warnings) == (keys.get("hole_type") == "oversize")


def test_a_hole_beyond_oversize_fails():
    result = check(plate(150, 10), 1, bolts=bolts(20, line(75, end=50), hole=30))
    assert (result.status, broken(result)) == ("fail", {"most_hole"})


def test_welds():
    found = values(check(ANGLE, weld=weld(120, 80, transverse=76, size=4)))
    assert found["weld_metal"] == approx(276 * 0.6 * 485 * 4 / math.sqrt(2) / 1350)
    assert found["base_metal"] == approx(6.35 * (0.6 * 200 + 76) * 250 / 1100)
