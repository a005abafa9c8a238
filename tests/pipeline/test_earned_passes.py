"""Models and joint files that are made to get a pass that they have not earned."""

import json

import pytest

from cleatcheck.pipeline import check_joint, check_model


def expected(folder):
    return json.loads((folder / "expected.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("share", range(4))
def test_models(shared, share):
    """In shares, so that the cores divide them."""
    folder = shared / "cases" / "models"
    cases = list(expected(folder).items())[share::4]
    assert cases
    for name, case in cases:
        found = {c.id: c for c in check_model(folder / name, folder / case["forces"]).connections}
        for end in case["ends"]:
            connection = found[f"{end['beam']}:{end['end']}"]
            assert connection.status in end["status_in"], (name, end["end"], connection.reason)
            assert connection.seen.type == end.get("type", connection.seen.type), name
            assert connection.result.capacity.get("shear", 0) <= end.get("max_shear_capacity", 1e9), name
            if name == "girder-rectangular-opening.ifc" and end["end"] == "start":
                assert "an opening of 900 × 245 mm" in connection.reason.en


def test_joint_files(shared):
    folder = shared / "cases" / "joints"
    cases = expected(folder)
    statuses = {
        name: check_joint(folder / name, code=case.get("code")).status for name, case in cases.items()
    }
    assert len(cases) > 10
    assert {name: status for name, status in statuses.items() if status not in cases[name]["status_in"]} == {}


def test_joint_files_whose_fault_is_not_in_their_status(shared):
    def checked(name):
        return check_joint(shared / "cases" / "joints" / f"{name}.toml")

    assert checked("large-gauge").capacity["shear"] == pytest.approx(74, rel=0.02)
    assert checked("shared-bolts-far-tension").utilisation == pytest.approx(1.05, abs=0.01)
    assert checked("wrong-clear-distances").capacity["compression"] < 84
    assert checked("thick-plate").joint.plate.fy == 335
    assert "web bolts and the support bolts" in checked("bolts-clash").reason.en
    # Three ¾ in A325 bolts in double shear, of which the outer two also carry N·15 mm.
    assert checked("offset-support-bolts").loads[0].limit_states["bolt_shear"] > 1.19 * 43 / 418
