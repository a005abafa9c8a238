import math

import pytest

from cleatcheck.pipeline import check_joint, envelope_of
from tests.engine.joints.double_angle.joints import THESIS, states, step, under
from tests.engine.joints.double_angle.published import NBR24, aisc_rows, gerdau_joint, gerdau_rows, markdown

ROWS = [*aisc_rows(), *gerdau_rows()]
# The thesis's appendix case, worked out apart from the engine: kN in shear, tension and compression,
# then the utilisation at N = 40, V = 120 kN.
WORKED = {
    "bolt_shear": (418.03, 418.03, 418.03, 0.3026),
    "bolt_shear_tension": (418.03, 656.51, None, 0.2935),
    "web_bearing": (265.18, 165.13, 265.18, 0.4770),
    "angle_bearing_beam_leg": (602.43, 440.29, 683.49, 0.1957),
    "angle_bearing_support_leg": (602.43, None, None, 0.1992),
    "support_bearing": (530.35, None, None, 0.2263),
    "web_tearing": (230.37, 254.62, 254.62, 0.5441),
    "angle_tearing_beam_leg": (594.87, 667.13, 667.13, 0.2104),
    "angle_tearing_support_leg": (594.87, 444.59, 444.59, 0.2199),
    "web_block_shear": (229.87, 265.58, None, 0.5433),
    "angle_block_shear_beam_leg": (523.41, 748.18, None, 0.2354),
    "angle_block_shear_support_leg": (523.41, None, None, 0.2293),
    "angle_section": (568.65, 947.75, 993.18, 0.2532),
    "angle_stress": (573.41, 993.18, 993.18, 0.2131),
    "angle_bending": (560.95, 63.10, None, 0.6690),
    "web_shear": (241.69, None, None, 0.4965),
    "web_tension": (None, 402.81, None, 0.0993),
    "cope_stress": (188.33, 498.27, 498.27, 0.6998),
    "cope_stability": (373.70, 402.81, 402.10, 0.3847),
}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row.source} {row.what}")
def test_published_value(row):
    assert row.computed == pytest.approx(row.published, rel=0.015)


def test_validation_page_shows_what_the_engine_gives(samples):
    page = (samples.parent / "docs/methods/double-angle-validation.md").read_text(encoding="utf-8")
    assert [line for line in map(markdown, ROWS) if line not in page] == []


@pytest.mark.parametrize(("section", "published"), [("W360x32.9", 203), ("W360x39", 228), ("W360x51", 252)])
def test_gerdau_top_coped_rows_under_the_2008_edition(section, published):
    assert check_joint(gerdau_joint(section, 1)).capacity["shear"] == pytest.approx(published, rel=0.015)


@pytest.mark.parametrize(("section", "published"), [("W360x32.9", 181), ("W360x39", 208)])
def test_shear_stress_puts_two_copes_14_percent_below_gerdau(section, published):
    capacity = check_joint(gerdau_joint(section, 2), code=NBR24).capacity["shear"]
    assert capacity / published == pytest.approx(0.86, abs=0.01)


@pytest.mark.parametrize(("column", "N", "V"), [(0, 0, 50), (1, 50, 0), (2, -50, 0)])
def test_resistance_of_each_limit_state(column, N, V):
    expected = {state: 50 / row[column] if row[column] else 0 for state, row in WORKED.items()}
    assert states(THESIS, N, V) == pytest.approx(expected, rel=1e-3)


def test_utilisations_under_both_forces():
    assert states(THESIS, 40, 120) == pytest.approx(
        {state: row[3] for state, row in WORKED.items()}, rel=1e-3
    )


def test_capacities():
    expected = {"shear": 188.33, "uplift": 188.33, "tension": 63.10, "compression": 254.62}
    assert check_joint(THESIS).capacity == pytest.approx(expected, rel=1e-3)


def test_values_printed_in_the_thesis():
    result = under(THESIS, 40, 120)
    assert step(result, "c,cor") == pytest.approx(1.194, rel=1e-3)
    assert 120 / result.loads[0].limit_states["angle_bearing_support_leg"] == pytest.approx(602.427, rel=1e-3)
    # The thesis does not look at the corner between the two legs' bolts.
    assert [finding.id for finding in result.findings if not finding.ok] == ["corner_room"]
    # The thesis prints 13.671 kN, which its own formula does not give.
    assert step(result, "F,lim") == pytest.approx(15_876, rel=1e-3)


@pytest.mark.parametrize(("degrees", "symbol"), [(51.34, "lf,1"), (137.726, "lf,1"), (60.461, "lf,w")])
def test_tear_out_is_longest_towards_the_corners_printed_in_the_thesis(degrees, symbol):
    """The thesis has the web's corner at 119.539°, in compression. It is tension that pulls towards that edge."""

    def clear(angle):
        return step(
            under(THESIS, 50 * math.cos(math.radians(angle)), 50 * math.sin(math.radians(angle))), symbol
        )

    assert clear(0.999 * degrees) < clear(degrees) > clear(1.001 * degrees)


def test_envelope_has_the_shape_that_the_thesis_calls_type_1():
    envelope = envelope_of(THESIS)
    upper = [part.state.id for part in envelope.stretches if envelope.V[part.first] >= 0]
    assert upper[:3] == ["angle_bending", "cope_stress", "web_tearing"]
    assert set(upper[:3]) == {part.state.id for part in envelope.stretches}
