import pytest
from hypothesis import given
from hypothesis import strategies as st

from cleatcheck.export.style import Style
from cleatcheck.pipeline import InputError
from cleatcheck.service.views.trials_typing import value_of, words_for


@pytest.mark.parametrize(
    ("words", "units", "millimetres"),
    [
        ("9,5", "si", 9.5),
        (" 9.5 mm", "si", 9.5),
        ("−45", "si", -45),
        ("3/4", "si", 19.05),
        ('1"', "si", 25.4),
        ("1.1/8 pol", "si", 28.575),
        (",5", "us", 12.7),
        ("1 1/4", "us", 31.75),
        ("M20", "us", 20),
        ("10mm", "us", 10),
    ],
)
def test_a_length_as_it_is_typed(words, units, millimetres):
    assert value_of(words, float, "mm", Style(units=units)) == millimetres


@pytest.mark.parametrize(
    "words", ["", "nan", "inf", "1e9", "1,2,3", "1.200,5", "9 5", "1/0", "5 cm", "9" * 400]
)
@pytest.mark.parametrize("kind", [float, int, tuple])
def test_what_is_no_number_is_refused(words, kind):
    with pytest.raises(InputError):
        value_of(words, kind, "mm", Style())


@given(
    st.lists(st.floats(-2000, 2000), min_size=1, max_size=8),
    st.sampled_from(["en", "pt"]),
    st.sampled_from(["si", "us"]),
)
def test_what_is_shown_reads_back(levels, language, units):
    style = Style(language, units)
    assert value_of(words_for(levels, "mm", style), tuple, "mm", style) == pytest.approx(levels, abs=0.006)
