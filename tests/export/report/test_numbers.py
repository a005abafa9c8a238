import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cleatcheck.export.report.numbers import fixed, significant, verdict
from cleatcheck.export.style import Style
from tests.export.report.reading import evaluated, wrong_steps


@pytest.mark.parametrize(
    ("value", "english", "portuguese"),
    [
        (100.0, "100", "100"),
        (19.05, "19.05", "19,05"),
        (-0.3162277, "−0.31623", "−0,31623"),
        (9999.96, "10\u202f000", "10\u202f000"),
        (1048791405.0, "1\u202f048\u202f790\u202f000", "1\u202f048\u202f790\u202f000"),
        (-1e-15, "0", "0"),
        (math.inf, "∞", "∞"),
    ],
)
def test_significant_digits(value, english, portuguese):
    assert (significant(value, Style()), significant(value, Style("pt"))) == (english, portuguese)


@given(st.floats(1e-8, 1e12), st.sampled_from([1, -1]), st.sampled_from(["en", "pt"]))
def test_a_printed_number_reads_back(size, sign, language):
    assert evaluated(significant(sign * size, Style(language))) == pytest.approx(sign * size, rel=5.1e-5)


def test_no_negative_zero():
    assert fixed(-0.001, 2, Style()) == "0.00"


@pytest.mark.parametrize("utilisation", [1.0000001, 7.0, math.inf, math.nan, -0.5])
def test_only_a_utilisation_from_zero_to_one_passes(utilisation):
    html = verdict(utilisation, Style())
    assert "verdict fail" in html
    assert "1.000" not in html


def test_the_checker_of_these_tests_notices_a_wrong_result():
    step = '<div class="step"><span class="numbers">|(−2)| × √(3² + 4²)</span></span><span class="result">{}</span>'
    assert not wrong_steps(step.format("0.01 kN"))
    assert wrong_steps(step.format("10.1 N"))
