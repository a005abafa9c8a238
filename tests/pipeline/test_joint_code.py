"""A joint file may name its code."""

import tomllib

import pytest

from cleatcheck.pipeline import InputError, check_joint


def test_the_file_s_code_holds_unless_another_is_asked_for(samples):
    tables = tomllib.loads((samples / "double-angle.toml").read_text(encoding="utf-8"))
    coded = tables | {"code": "AISC360-22"}
    assert check_joint(coded).capacity == check_joint(tables, code="aisc360-22").capacity
    assert [check_joint(coded, code=x).code for x in (None, "nbr8800-2024")] == ["aisc360-22", "nbr8800-2024"]
    with pytest.raises(InputError, match="code: must be one of"):
        check_joint(tables | {"code": 5})
