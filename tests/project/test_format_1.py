"""What users stored with the first release still opens, and means the same.

`format-1/` holds inputs, and what commit bc4cb39 wrote for them. Never write them again with a later version.
"""

import json
import shutil
import warnings
from pathlib import Path

import ifcopenshell
import pytest
from ifcopenshell.util.element import get_psets

from cleatcheck import export
from cleatcheck.export.diff.compare import compare
from cleatcheck.export.joint_json import joint_record
from cleatcheck.pipeline import check_joint, check_model

STORED = Path(__file__).parent / "format-1"
JOINTS = json.loads((STORED / "joints.json").read_text(encoding="utf-8"))
RESULTS = json.loads((STORED / "out" / "results.json").read_text(encoding="utf-8"))
# The release left the far beam's tension out of shared bolts.
CORRECTED = ("bolt_shear_tension",)


def assert_holds(new, old):
    """Keys may be added, and so may assumptions and warnings."""
    if isinstance(old, dict):
        for key, value in old.items():
            if key.lower() in ("assumptions", "warnings"):
                assert set(sentences(value)) <= set(sentences(new[key]))
            elif key in CORRECTED:
                assert new[key] >= value * (1 - 1e-6)
            else:
                assert_holds(new[key], value)
    elif isinstance(old, list):
        for one, other in zip(new, old, strict=True):
            assert_holds(one, other)
    else:
        assert new == (pytest.approx(old, rel=1e-6) if isinstance(old, float) else old)


def sentences(said):
    return said.split(" | ") if isinstance(said, str) else said


@pytest.fixture
def checked(tmp_path):
    """The stored model lacks the walls that its beams rest on."""
    text = (STORED / "settings.toml").read_text(encoding="utf-8")
    settings = tmp_path / "settings.toml"
    settings.write_text(text.replace("[model]", "[model]\nfree_ends_supported = true"), encoding="utf-8")
    return lambda model: check_model(model, STORED / "forces.csv", settings)


def test_the_stored_settings_open_as_they_are():
    assessment = check_model(STORED / "model.ifc", STORED / "forces.csv", STORED / "settings.toml")
    assert sorted(connection.status for connection in assessment.joints) == ["fail", "not-checked"]
    assert all("cantilever" in connection.warnings[0].en for connection in assessment.joints)


@pytest.mark.parametrize("old", JOINTS, ids=lambda old: old["type"])
def test_a_joint_file_gives_its_result(old):
    assert_holds({"file": old["file"], **joint_record(check_joint(STORED / old["file"]))}, old)


def test_a_run_replaces_the_stored_folder_and_changes_no_result(tmp_path, checked):
    out = shutil.copytree(STORED / "out", tmp_path / "out")
    with warnings.catch_warnings(action="error"):
        export.write_outputs(checked(STORED / "model.ifc"), out)
    assert not (out / "superseded").exists()
    assert_holds(
        json.loads((out / "results.json").read_text(encoding="utf-8"))["connections"], RESULTS["connections"]
    )
    comparison = compare(STORED / "out", out)
    changed = {change.key for difference in comparison.differences for change in difference.changes}
    assert changed <= {"assumptions", "warnings"}
    assert comparison.unchanged + len(comparison.differences) == 6


def test_stored_parameters_open_as_joint_files():
    records = [record for record in RESULTS["connections"] if record["capacity"]]
    assert len(records) == 2
    for record in records:
        assert check_joint(record["parameters"]).capacity == pytest.approx(record["capacity"])


def test_stored_property_sets_are_replaced_by_the_same_properties(tmp_path, checked):
    def sets_of(path):
        model = ifcopenshell.open(path)
        by_part = {part.GlobalId: get_psets(part) for part in model.by_type("IfcElement")}
        for properties in (each for sets in by_part.values() for each in sets.values()):
            properties.pop("id")
            properties.pop("Version", None)
        return len(model.by_type("IfcPropertySet")), by_part

    export.write_ifc(checked(STORED / "out" / "model.checked.ifc"), tmp_path / "again.ifc")
    assert_holds(list(sets_of(tmp_path / "again.ifc")), list(sets_of(STORED / "out" / "model.checked.ifc")))
