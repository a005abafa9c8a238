"""A trial that changes nothing is the run's own result, and its joint file passes only where that does."""

import pytest

from cleatcheck.engine.codes import CODES
from cleatcheck.pipeline import InputError
from tests.builder import many_connections

BUILT = (
    "two-sided-partly",
    "reinforced-cope",
    "shear-plate/opposite-double-angle",
    "single-angle/column-web",
    "shear-end-plate/opposite",
    "full-depth-end-plate/flush",
    "full-depth-end-plate/opposite-deeper",
    "full-depth-end-plate/splice-extended",
    "full-depth-end-plate/beam-web",
)


def compared(run, *, by_calc=False):
    """The statuses that were met."""
    statuses = set()
    for connection in run.assessment.joints:
        try:
            trial = run.trial(at=connection)
        except InputError:
            assert connection.status == "not-checked"
            continue
        result = trial.result
        statuses.add(result.status)
        assert result.status == connection.status
        if connection.detail:
            for key in ("utilisation", "capacity", "reason", "warnings", "assumptions", "joint"):
                assert getattr(result, key) == getattr(connection.result, key), (connection.id, key)
        if by_calc:
            typed = run.by_calc(trial)
            assert (typed.status == "pass") == (connection.status == "pass"), connection.id
            assert typed.utilisation == pytest.approx(result.utilisation)
    return statuses


@pytest.mark.parametrize("code", CODES)
def test_the_sample(tried, samples, code):
    run = tried(samples / "building.ifc", samples / "forces.csv", samples / "settings.toml", code)
    assert "pass" in compared(run)


@pytest.mark.parametrize("code", ["nbr8800-2008", "en1993-1-8"])
def test_every_family_with_moments_ties_and_far_beams(tried, code):
    model, rows = many_connections(BUILT), ["member,end,case,N,V,M"]
    for name in (member.name for member in model.members if member.name[0] == "B"):
        moment = 25 if int(name[3:]) > 5 else 0
        # The far beams have two rows in one case, which are alternatives.
        forces = ["ULS,5,40", "FIRE,-10,50", "TIE,30,0"] if name[1] == "1" else ["ULS,8,30", "ULS,-15,20"]
        rows += [f"{name},both,{row},{moment * ('TIE' not in row)}" for row in forces]
    run = tried(model, "\n".join(rows), '[forces.cases]\ntying = ["TIE"]\nexceptional = ["FIRE"]', code)
    assert {"pass", "not-checked"} <= compared(run, by_calc=True)
    assert len({connection.result.type for connection in run.assessment.joints}) == 6


@pytest.mark.parametrize("name", ["aisc_sculpture_brep", "tekla18_schependomlaan_steel"])
def test_real_models_under_a_rule(tried, shared, name):
    run = tried(shared / "ifc" / f"{name}.ifc", None, "[rule]\nshear_share = 0.1")
    assert "pass" in compared(run)
