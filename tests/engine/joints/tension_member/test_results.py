"""What a result says, and what is refused."""

import pytest
from pytest import approx

from cleatcheck.engine.core.errors import JointError
from cleatcheck.pipeline.joints import check_joint
from tests.engine.joints.tension_member.members import bolts, broken, check, line, plate, values, weld

ANGLE = {"section": "L3x1/4", "ct": 1}


def test_the_sample(samples):
    result = check_joint(samples / "tension-member.toml")
    assert (result.status, result.governing.case, result.governing.governing) == (
        "pass",
        "ULS1",
        "block_shear",
    )
    assert result.utilisation == approx(140 / 166.37)
    shown = {part.state.id: result.sheet.quantities[part.steps[-1]].value for part in result.sheet.sections}
    assert shown == approx(result.governing.limit_states)
    assert result.assumptions and result.not_covered and not result.warnings


@pytest.mark.parametrize("load", [{"N": -1}, {"N": 1, "V": 1}, {"N": 1, "M": -1}])
def test_a_load_that_is_not_tension_never_passes(load):
    result = check(ANGLE, 10, load)
    assert (result.status, result.capacity) == ("not-checked", {})
    assert "C2" in result.reason.en
    overloaded = check(ANGLE, 500, load)
    assert overloaded.status == "fail"
    assert "C2" in overloaded.warnings[0].en


@pytest.mark.parametrize("code", ["aisc360-22", "nbr8800-2024"])
def test_another_code_changes_nothing_but_warns(code):
    own, asked = (
        check({"section": "L3x1/4"}, 50, bolts=bolts(19.05, line(44)), code=c) for c in (None, code)
    )
    assert (asked.code, asked.values) == ("nbr8800-2008", own.values)
    assert "NBR 8800:2008 only" in asked.warnings[0].en


def test_exceptional_combination():
    assert check(ANGLE, {"N": 100, "exceptional": True}).utilisation == approx(100e3 / (929 * 250))


def test_slenderness_is_advice():
    result = check(ANGLE | {"length": 4600}, 10)
    assert (result.status, broken(result)) == ("pass", {"slenderness"})
    assert not broken(check(ANGLE | {"length": 4600, "slenderness_limit": 310}))
    assert not broken(check({"shape": "rod", "diameter": 16, "length": 6000, "pretensioned": True}))


def test_spacers_shorten_each_angle_of_a_pair():
    pair = ANGLE | {"pair": True, "length": 6000}
    assert values(check(pair))["slenderness"] == approx(400)
    # The catalogue gives r = 23.6 mm about a leg.
    assert values(check(pair | {"spacers": 1500}))["slenderness"] == approx(6000 / 23.6, rel=0.01)


def test_selection_checks_rupture_for_the_real_end():
    result = check({"section": "lightest", "length": 5000, "ct": 0.7}, 295)
    assert (result.status, values(result)["section"].en) == ("pass", "L4x5/16")


def test_selection_fails_when_no_angle_is_enough():
    result = check({"section": "lightest", "ct": 1}, 5000)
    assert (result.status, values(result)["section"].en) == ("fail", "L8x3/4")
    assert "No catalogue angle" in result.warnings[0].en


def test_a_failing_angle_is_offered_others():
    fix = check(ANGLE, 230).remedy.fixes[0]
    assert (fix.joint.member.section, fix.utilisation) == ("L3-1/2x1/4", approx(230 / 247.7273))


@pytest.mark.parametrize(
    ("member", "end", "key"),
    [
        ({"section": "L3x1/4"}, {}, "bolts"),
        ({"section": "L9x9", "ct": 1}, {}, "member.section"),
        (ANGLE | {"length": 4.2}, {}, "member.length"),
        (ANGLE | {"ct": 0.5}, {}, "member.ct"),
        (ANGLE | {"diameter": 20}, {}, "member.diameter"),
        ({"shape": "round-tube", "diameter": 50, "thickness": 25, "ct": 1}, {}, "member.thickness"),
        ({"section": "lightest", "ct": 1}, {}, "load"),
        ({"section": "L3x1/4"}, {"bolts": bolts(16, line(70))}, "bolts.line[1].gauge"),
        ({"section": "L3x1/4"}, {"bolts": bolts(16, line(44, pitch=10))}, "bolts.line[1].pitch"),
        ({"section": "L3x1/4"}, {"bolts": bolts(16, line(44, end=5))}, "bolts.line[1].end"),
        ({"section": "W250x17.9"}, {"bolts": bolts(16, line(30))}, "bolts.line[1].element"),
        (plate(100, 8), {"bolts": bolts(16, line(44), line(50))}, "bolts.line"),
        (plate(100, 8), {"weld": weld(100)}, "weld.lengths"),
        (plate(100, 8), {"weld": weld(transverse=500)}, "weld.transverse"),
    ],
)
def test_refusals_name_the_key(member, end, key):
    with pytest.raises(JointError) as refusal:
        check(member, **end)
    assert refusal.value.key == key
