import math
import re

import pytest

from cleatcheck.pipeline import InputError, check_joint
from tests.engine.joints.double_angle.joints import THESIS, under, varied


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"angle": {"gauge_beam": 70}}, "angle.gauge_beam"),
        ({"angle": {"gauge_support": 15}}, "angle.gauge_support"),
        ({"angle": {"gauge_support": None}}, "angle.gauge_support"),
        ({"angle": {"top_edge": 8}}, "angle.top_edge"),
        ({"angle": {"length": 195}}, "angle.length"),
        ({"angle": {"thickness": -9.5}}, "angle.thickness"),
        ({"angle": {"thickness": "9,5"}}, "angle.thickness"),
        ({"angle": {"thicknes": 9.5}}, "angle.thicknes"),
        ({"angle": {"fu": 200}}, "angle.fu"),
        ({"beam": {"web": math.nan}}, "beam.web"),
        ({"beam": {"depth": math.inf}}, "beam.depth"),
        ({"beam": {"web": 0}}, "beam.web"),
        ({"beam": {"gap": 40}}, "beam.gap"),
        ({"beam": {"fy": 35}}, "beam.fy"),
        ({"beam": {"cope_top": {"length": 80, "depth": 75}}}, "beam.cope_top.depth"),
        ({"beam": {"cope_bottom": {"length": 80, "depth": 75}}}, "beam.cope_bottom.depth"),
        ({"beam": {"grade": "SAE 1020", "fy": None}}, "beam.grade"),
        ({"beam": {"section": "W999x1", "web": None}}, "beam.section"),
        ({"bolts": {"rows": 0}}, "bolts.rows"),
        ({"bolts": {"rows": 2.5}}, "bolts.rows"),
        ({"bolts": {"pitch": 20}}, "bolts.pitch"),
        ({"bolts": {"hole": 18}}, "bolts.hole"),
        ({"support": {"clear_top": 5, "clear_bottom": 90}}, "support.clear_top"),
        ({"opposite": {"bolts": 8, "shared": 8}}, "opposite.shared"),
    ],
)
def test_impossible_joint_is_refused_by_name(changes, key):
    with pytest.raises(InputError, match=f"^{re.escape(key)}: "):
        check_joint(varied(**changes))


def test_a_force_must_be_a_finite_number():
    with pytest.raises(InputError, match=r"load\[1\]\.V"):
        under(THESIS, 0, math.nan)
    with pytest.raises(InputError, match=r"load\[1\]\.N: is missing"):
        check_joint(THESIS | {"load": [{"case": "C", "V": 5}]})


def test_opposite_forces_need_their_table():
    with pytest.raises(InputError, match=r"^opposite: "):
        under(THESIS, 0, 50, V_opposite=50)


@pytest.mark.parametrize(
    ("changes", "word"), [({"bolts": {"hole": 24}}, "Oversize"), ({"beam": {"slope": 20}}, "slopes")]
)
def test_joint_outside_the_method_gets_no_number(changes, word):
    result = under(varied(**changes), 0, 50)
    assert (result.status, result.utilisation, result.capacity) == ("not-checked", None, {})
    assert word in result.reason.en


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"bolts": {"pitch": 50}}, "pitch_min"),
        ({"bolts": {"rows": 2, "pitch": 150}}, "pitch_max"),
        ({"bolts": {"rows": 2}}, "edge_max"),
        ({"angle": {"top_edge": 25}}, "edge_min"),
        ({"beam": {"gap": 19}}, "edge_min"),
        ({"angle": {"gauge_beam": None}, "weld": {"leg": "beam", "size": 2, "fw": 485}}, "weld_min"),
    ],
)
def test_broken_rule_fails_with_or_without_load(changes, rule):
    for result in (check_joint(varied(**changes)), under(varied(**changes), 0, 45)):
        assert result.status == "fail"
        assert (result.utilisation or 0) < 1
        assert [f.id for f in result.findings if f.kind == "rule" and not f.ok] == [rule]


@pytest.mark.parametrize(
    ("changes", "advice"),
    [
        ({"bolts": {"pitch": 55}}, "pitch_preferred"),
        ({"angle": {"top_edge": 28}}, "edge_sawn"),
        ({"angle": {"thickness": 11.5}}, "ductility"),
        ({"angle": {"gauge_beam": 45, "gauge_support": 45}}, "corner_room"),
        ({"angle": {"gauge_support": 65, "leg_support": 100}}, "cross_gauge"),
        ({"beam": {"depth": 500}}, "angle_length"),
    ],
)
def test_broken_advice_only_warns(changes, advice):
    roomy = varied(angle={"gauge_beam": 60, "leg_beam": 92})
    result = under(varied(roomy, **changes), 0, 50)
    assert result.status == "pass"
    assert [finding.id for finding in result.findings if not finding.ok] == [advice]
    assert len(result.warnings) == 1
