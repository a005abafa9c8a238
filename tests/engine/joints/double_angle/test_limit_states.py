"""What has no published example, against calculations written out here in the code's own form."""

from math import cos, hypot, pi, radians, sin, sqrt

import numpy as np
import pytest

from cleatcheck.pipeline import check_joint
from tests.engine.joints.double_angle.joints import CODES, THESIS, states, under, varied

ON_GIRDER = varied(support={"clear_top": 70, "clear_bottom": 150})
TWO_SIDED = varied(ON_GIRDER, opposite={"bolts": 6, "shared": 6})
E70 = {"size": 5, "electrode": "E70XX"}
FILLET = 0.6 * 485 * 5 / sqrt(2) / 1.35


def test_exceptional_combinations_use_the_lower_factors():
    normal, exceptional = states(THESIS, 40, 120), states(THESIS, 40, 120, exceptional=True)
    assert exceptional["bolt_shear"] == pytest.approx(normal["bolt_shear"] * 1.15 / 1.35)
    assert exceptional["cope_stress"] == pytest.approx(normal["cope_stress"] / 1.10)


def test_small_forces_are_also_checked_at_45_kn():
    result = under(THESIS, 3, 4)
    assert [load.forces for load in result.loads] == [{"N": 3, "V": 4}, {"N": 27, "V": 36}]
    assert result.utilisation == pytest.approx(9 * result.loads[0].utilisation)
    assert any("45 kN" in text.en for text in result.assumptions)
    assert len(under(THESIS, 27, 36).loads) == len(under(THESIS, 3, 4, "aisc360-22").loads) == 1


def test_no_other_case_excuses_a_small_one():
    thin, small = varied(ON_GIRDER, angle={"thickness": 6.35}), {"case": "A", "N": 10, "V": 0}
    for shear in (11, 100):
        result = check_joint(thin | {"load": [small, {"case": "B", "N": 0, "V": shear}]})
        assert (result.status, result.governing.case) == ("fail", "A → 45 kN")


def test_a_negligible_force_has_no_direction():
    assert under(THESIS, 0.3, -0.1).governing.forces == {"N": 0, "V": 45}


def test_the_minimum_force_can_fail_a_joint():
    thin = varied(angle={"thickness": 6.35})
    assert under(thin, 10, 0).loads[0].utilisation < 1
    assert under(thin, 10, 0).status == "fail"


def test_shared_bolts_bear_on_the_support_with_both_shears():
    bolt = 2.4 * 19.05 * 5.8 * 450 / 1.35 / 1000
    partly = varied(ON_GIRDER, opposite={"bolts": 4, "shared": 4})
    for joint, expected in ((TWO_SIDED, (120 + 90) / 6), (partly, 120 / 6 + 90 / 4)):
        assert states(joint, 0, 120, N_opposite=0, V_opposite=90)["support_bearing"] == pytest.approx(
            expected / bolt
        )


@pytest.mark.parametrize(
    ("shared", "far", "net"), [(6, 50, 0), (6, 20, 30), (6, -20, 70), (4, 50, 50), (4, -20, 70)]
)
def test_the_opposite_pull_relieves_the_support_only_through_bolts_that_are_all_shared(shared, far, net):
    joint = varied(ON_GIRDER, opposite={"bolts": shared, "shared": shared})
    per_kn = states(ON_GIRDER, 50, 0)["support_web_bending"] / 50
    assert states(joint, 50, 0, N_opposite=far, V_opposite=0)["support_web_bending"] == pytest.approx(
        net * per_kn
    )


def test_missing_opposite_forces_and_clear_distances_are_said():
    assert any("V_opposite" in text.en for text in under(TWO_SIDED, 0, 50).warnings)
    assert any("support.clear_top" in text.en for text in check_joint(THESIS).not_covered)
    assert not any("support.clear_top" in text.en for text in check_joint(ON_GIRDER).not_covered)


def test_column_web_has_the_girder_s_mechanism_turned():
    a, b, across, along = 40, 55, 2 * 44 + 5.8, 150
    nominal = (
        5.8**2 * 350 / 4 * (4 * sqrt(2 * (a + b + across) * a * b * (a + b)) + along * (a + b)) / (a * b)
    )
    joint = varied(support={"kind": "column-web", "clear_left": a, "clear_right": b})
    assert states(joint, -50, 0)["support_web_bending"] == pytest.approx(50e3 / (nominal / 1.1))


@pytest.mark.parametrize("flange", [6.6, 20])
def test_column_flange_is_a_t_stub(flange):
    """EN 1993-1-8 Tables 6.2 and 6.4: two end rows and an inner row as a group, in modes 1 and 2."""
    m, e, p = (2 * 44 + 5.8 - 7) / 2, (200 - 2 * 44 - 5.8) / 2, 75
    moment = 0.25 * (2 * (2 * m + 0.625 * e + 0.5 * p) + p) * flange**2 * 350 / 1.1
    bolts, n = 6 * 0.75 * pi * 19.05**2 / 4 * 825 / 1.35, 32
    joint = varied(support={"kind": "column-flange", "thickness": flange, "width": 200, "web": 7})
    expected = 50e3 / min(4 * moment / m, (2 * moment + n * bolts) / (m + n))
    assert states(joint, 50, 0)["column_flange_bending"] == pytest.approx(expected)
    assert states(joint, -50, 0)["column_flange_bending"] == 0


def test_weld_on_the_beam_lies_between_its_elastic_and_its_fully_plastic_strength():
    toe, free_end, half = 76.0, 10.0, 115.0
    along, down = np.arange(free_end + 0.05, toe, 0.1), np.arange(-half + 0.05, half, 0.1)
    x = np.concatenate([along, along, np.full(down.size, toe)])
    z = np.concatenate([np.full(along.size, half), np.full(along.size, -half), down])
    N, V, length, dx = 15e3, 50e3, 0.1 * x.size, x - x.mean()
    twist = V * x.mean() / (0.1 * (dx**2 + z**2).sum())
    peak = np.hypot(N / length + twist * z, V / length - twist * dx).max()
    u = states(varied(angle={"gauge_beam": None}, weld={"leg": "beam", **E70}), 30, 100)
    assert hypot(N, V) / (1.5 * length) < u["weld_metal"] * FILLET < 0.9 * peak
    assert u["weld_base_metal"] == pytest.approx(2 * u["weld_metal"] * FILLET / (0.6 * 5.8 * 350 / 1.1))
    assert not {"bolt_shear", "web_bearing"} & u.keys()


def test_tension_pulls_across_the_welds_on_the_support():
    joint = varied(angle={"gauge_support": None}, weld={"leg": "support", **E70})
    shear, both = (states(joint, N, 100)["weld_metal"] for N in (0, 20))
    assert both == pytest.approx(hypot(shear, 20e3 / (2 * 230 * FILLET)))


@pytest.mark.parametrize(("code", "status"), [("aisc360-22", "pass"), ("nbr8800-2008", "fail")])
def test_each_code_has_its_own_least_fillets(code, status):
    joint = varied(beam={"web": 8}, angle={"gauge_beam": None}, weld={"leg": "beam", **E70, "size": 4.7625})
    assert under(joint, 0, 50, code).status == status


def test_a_fillet_larger_than_the_angle_s_edge_gains_nothing():
    def weld(size):
        return states(varied(angle={"gauge_beam": None}, weld={"leg": "beam", **E70, "size": size}), 0, 100)

    assert weld(12)["weld_metal"] == pytest.approx(weld(8)["weld_metal"])


def test_a_fillet_counts_only_as_far_as_the_web_reaches_beyond_the_angle():
    def welded(cope):
        beam = {"cope_top": {"length": 80, "depth": cope}}
        return under(varied(beam=beam, angle={"gauge_beam": None}, weld={"leg": "beam", **E70}), 0, 100)

    roomy, tight = (welded(cope).loads[0].limit_states["weld_metal"] for cope in (30, 37.5))
    assert tight == pytest.approx(2 * roomy)
    assert welded(40).status == "not-checked"


def test_unequal_angles_count_as_a_pair_of_the_weaker():
    other = THESIS["angle"] | {"thickness": 8, "gauge_support": 38}
    one, two = states(THESIS, 40, 120), states(varied(angle=other), 40, 120)
    assert states(varied(second_angle=other), 40, 120) == pytest.approx({k: max(one[k], two[k]) for k in one})


def test_staggered_support_rows_have_their_own_count_and_edges():
    u = states(varied(support_bolts=THESIS["bolts"] | {"rows": 2, "drop": -15}), 0, 120)
    assert u["bolt_shear_tension"] == pytest.approx(1.5 * u["bolt_shear"])
    assert u["angle_bearing_support_leg"] == pytest.approx(
        120e3 / (4 * 1.2 * (25 - 20.55 / 2) * 9.5 * 400 / 1.35)
    )


def test_uneven_pitch_bears_on_the_closest_holes():
    u = states(varied(bolts={"pitches": [55, 95], "pitch": None}), 0, 120)
    assert u["support_bearing"] == pytest.approx(120e3 / (6 * 1.2 * (55 - 20.55) * 5.8 * 450 / 1.35))


def test_sloped_beam_is_also_checked_with_its_forces_turned():
    level, turned = states(THESIS, 0, 120), states(THESIS, 120 * sin(radians(10)), 120 * cos(radians(10)))
    assert states(varied(beam={"slope": 10}), 0, 120) == pytest.approx(
        {k: max(level[k], turned[k]) for k in level}
    )


@pytest.mark.parametrize(("t", "bolt"), [(6.35, 19.05), (9.5, 12.7), (12.7, 16), (19, 12.7)])
def test_2024_prying_reaches_one_where_the_code_s_thickness_is_just_met(t, bolt):
    joint = varied(angle={"thickness": t}, bolts={"diameter": bolt, "hole": bolt + 2})
    u = states(joint, 45, 0, "nbr8800-2024")
    pull = 45e3 / 6 / max(u["angle_bending"], u["bolt_shear_tension"])
    resistance, b = 0.75 * pi * bolt**2 / 4 * 825 / 1.35, 44 - t / 2
    p, a = min(min(40, 1.75 * b) + min(37.5, 1.75 * b), 75, 3.5 * b), min(32, 1.25 * b)
    delta, beta = 1 - (bolt + 2) / p, (a + bolt / 2) / (b - bolt / 2) * (resistance / pull - 1)
    alpha = 1 if beta >= 1 else min(1, beta / (delta * (1 - beta)))
    needed = sqrt(4 * (b - bolt / 2) * pull * 1.1 / (p * 400 * (1 + delta * alpha)))
    assert max(needed / t, pull / resistance) == pytest.approx(1)


def test_2024_stiff_legs_leave_the_bolts_the_plain_ellipse():
    u = states(varied(angle={"thickness": 22}), 60, 100, "nbr8800-2024")["bolt_shear_tension"]
    assert u == pytest.approx(hypot(60e3 / 0.75, 100e3 / 0.45) / (6 * pi * 19.05**2 / 4 * 825 / 1.35))


def test_yield_lines_have_no_resistance_factor_under_aisc():
    nbr, aisc = (states(ON_GIRDER, -50, 0, code)["support_web_bending"] for code in (None, "aisc360-22"))
    assert nbr == pytest.approx(1.1 * aisc)


def test_a_far_beam_s_tension_runs_through_the_shared_shanks():
    area, growth = pi * 19.05**2 / 4 * 825 / 1.35, 1.194
    u = states(TWO_SIDED, 0, 120, N_opposite=300, V_opposite=0)["bolt_shear_tension"]
    assert u == pytest.approx(hypot(20e3 / (0.4 * area), growth * 50e3 / (0.75 * area)), rel=1e-3)
    for code in CODES:
        pushed, alone, pulled = (
            states(TWO_SIDED, 0, 120, code, N_opposite=far, V_opposite=0)["bolt_shear_tension"]
            for far in (-300, 0, 300)
        )
        assert pushed == alone < pulled


@pytest.mark.parametrize("code", CODES)
def test_the_web_bolts_carry_the_moment_of_support_bolts_off_their_centre(code):
    centred, offset = (varied(support_bolts=THESIS["bolts"] | {"rows": 2, "drop": x}) for x in (37.5, 22.5))
    before, after = (states(joint, 50, 0, code)["bolt_shear"] for joint in (centred, offset))
    # Rigid-plastic and elastic shares of N·15 mm in three bolts at 75 mm.
    assert 1 + 15 / 75 - 0.01 < after / before < 1 + 3 * 15 * 75 / (2 * 75**2)
    assert states(offset, 0, 50, code)["bolt_shear"] == pytest.approx(before)


def test_one_bolt_holds_no_moment():
    short = varied(angle={"length": 80}, bolts={"rows": 1})
    assert under(short, 0, 45).status == "pass"
    assert "One bolt" in under(varied(short, angle={"gauge_beam": 90, "leg_beam": 125}), 0, 45).reason.en


def test_a_column_s_end_cuts_the_yield_lines_of_its_web_short():
    web = varied(support={"kind": "column-web", "clear_left": 50, "clear_right": 50})
    fan, straight = 2 * sqrt(2 * (100 + 93.8) * 2500 * 100) / 2500, 100 / 2500
    whole, near, far = (states(varied(web, support={"edge_top": x}), -50, 0) for x in (None, 45, 250))
    expected = (2 * fan + 150 * straight) / (fan + (150 + 45) * straight)
    assert near["support_web_bending"] / whole["support_web_bending"] == pytest.approx(expected)
    assert far["support_web_bending"] == pytest.approx(whole["support_web_bending"])


def test_uplift_tears_a_block_out_of_a_column_s_top():
    joint = varied(support={"kind": "column-web", "clear_left": 50, "clear_right": 50, "edge_top": 45})
    shear = min(450 * 2 * (195 - 2.5 * 20.55), 350 * 2 * 195)
    block = 5.8 * (0.6 * shear + 450 * (93.8 - 20.55)) / 1.35
    assert states(joint, 0, -100)["support_block_shear"] == pytest.approx(100e3 / block)
    assert states(joint, 0, 100)["support_block_shear"] == 0


def test_compression_cripples_a_column_s_web():
    """AISC 360 equations J10-4 and J10-5a."""
    column = {"kind": "column-flange", "thickness": 8, "width": 200, "web": 5, "depth": 700}
    design = 0.75 * 0.80 * 25 * (1 + 3 * 190 / 700 * (5 / 8) ** 1.5) * sqrt(200e3 * 350 * 8 / 5)
    for end, share in ((None, 1), (60, 0.5)):
        u = states(varied(support=column | {"edge_top": end}), -100, 0)["column_web_crippling"]
        assert u == pytest.approx(100e3 / (share * design))


def test_a_column_s_guessed_depth_is_said():
    column = {"kind": "column-flange", "thickness": 8, "width": 200, "web": 5}
    for depth in (None, 300):
        said = check_joint(varied(support=column | {"depth": depth})).assumptions
        assert any("1000 mm deep" in text.en for text in said) == (depth is None)
