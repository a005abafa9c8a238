"""A joint that is measured in a model, and the same joint typed, give one result."""

import pytest

from cleatcheck.engine.codes import CODES
from cleatcheck.engine.core.result import parameters_of
from cleatcheck.export.joint_json import joint_record
from cleatcheck.pipeline import check_joint
from tests.engine.joints.double_angle.joints import THESIS, under, varied

VARIANTS = ("two-copes", "column-web", "column-flange-offset", "staggered", "unequal-angles", "sloped")
WELDED = ("welded-beam-leg", "welded-support-leg")


@pytest.mark.parametrize(("seed", "variant"), list(enumerate((*VARIANTS, *WELDED, "two-sided-partly"))))
def test_every_figure_and_fix_is_the_same(check, seed, variant):
    """Some pass, some fail, and the lightest is scaled up to the code's least force."""
    code, N, V = list(CODES)[seed % 3], 4 + 7 * seed, 20 + 25 * seed
    forces = f"B1,start,A,{N},{V} B1,start,B,{-N},{-V / 2} B2,both,A,10,30 B2,both,B,10,30"
    connection = check(variant, forces, f'code = "{code}"\n[weld]\nsize = 4')[1]["B1"]
    far = {"N_opposite": 10, "V_opposite": 30} if "opposite" in connection.parameters else {}
    loads = [{"case": "A", "N": N, "V": V, **far}, {"case": "B", "N": -N, "V": -V / 2, **far}]
    typed = joint_record(check_joint(parameters_of(connection.joint) | {"load": loads}, code=code))
    measured = joint_record(connection.result)
    assert measured["loads"]
    # A model adds where its grades and forces came from; and a fix must also serve the far beam.
    for key in ("assumptions", "warnings"):
        assert set(typed.pop(key)) <= set(measured.pop(key))
    for key in ("fixes", "no_fix") if far else ():
        del typed[key], measured[key]
    assert typed == measured


def test_a_web_with_a_free_edge_for_a_flange_gets_no_pass_under_axial_force():
    unframed = varied(THESIS, support={"clear_top": None, "edge_top": 80})
    statuses = [under(unframed, N, V).status for N, V in ((0, 60), (-10, 60), (10, 60), (10, 900))]
    assert statuses == ["pass", "not-checked", "not-checked", "fail"]
    assert "no flange" in under(unframed, 10, 60).reason.en
    assert "give support.section" in under(THESIS, 10, 60).reason.en
