import re
from dataclasses import replace

import ifcopenshell
import ifcopenshell.guid
import ifcopenshell.validate
import pytest
from hypothesis import given
from hypothesis import strategies as st
from ifcopenshell.util.element import get_psets

from cleatcheck.engine.core.text import verbatim
from cleatcheck.export.ifc import step, write_ifc
from cleatcheck.export.style import Style
from tests.builder.description import Export
from tests.export.assessments import (
    AWKWARD_NAMES,
    FAILING,
    PASSING,
    assessed,
    joint_of,
    with_result,
    with_source,
)

REAL_EXPORTS = (
    *("aisc_sculpture_brep", "blenderbim_steel_stair", "osdag_cleat_colflange", "tekla12_steelplates"),
    *("tekla18_schependomlaan_steel", "tekla20_bare_frame"),
)


def written(assessment, folder, language="en"):
    write_ifc(assessment, folder / "out.ifc", Style(language))
    return (folder / "out.ifc").read_bytes()


def opened(text):
    return ifcopenshell.file.from_string(text.decode("latin-1"))


def faults(model):
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(model, log)
    return sorted(str(entry["message"]) for entry in log.statements)


def sets_of(model, element):
    return get_psets(model.by_id(element.step_id))


def property_of(model, name):
    return next(p for p in model.by_type("IfcPropertySingleValue") if p.Name == name)


def only_inserts(original, result):
    end = original.rindex(b"ENDSEC;")
    return (
        result.startswith(original[:end]) and result.endswith(original[end:]) and len(result) > len(original)
    )


def test_beams_get_a_set_per_end_and_angles_one(mixed, tmp_path):
    model, failed = opened(written(mixed, tmp_path)), joint_of(mixed, "start")
    sets = sets_of(model, failed.seen.beam.element)
    assert set(sets) == {"CleatCheck_Connection_Start", "CleatCheck_Connection_End"}
    start, end = sets["CleatCheck_Connection_Start"], sets["CleatCheck_Connection_End"]
    expected = {"Status": "fail", "GoverningCase": "ULS1", "AxialForce": 40e3, "ShearForce": 120e3}
    assert start.items() >= (expected | {"DetailMark": "D01", "Code": "nbr8800-2008"}).items()
    assert start["Utilisation"] == pytest.approx(failed.utilisation, abs=1e-6)
    assert start["TensionCapacity"] == pytest.approx(failed.detail.envelope.capacity["tension"] * 1000)
    assert (end["Status"], end["Reason"]) == ("not-checked", "Nothing is modelled here.")
    assert "Utilisation" not in end and len(failed.seen.angles) == 2
    for angle in failed.seen.angles:
        assert sets_of(model, angle)["CleatCheck_Connection"] | {"id": 0} == start | {"id": 0}
    assert property_of(model, "Utilisation").NominalValue.is_a() == "IfcRatioMeasure"
    assert property_of(model, "ShearForce").Unit.Name == "NEWTON"


def test_forces_follow_the_models_unit_and_names_ignore_the_language(mixed, tmp_path):
    model = opened(written(with_source(mixed, force_unit=1000.0), tmp_path, "pt"))
    force = property_of(model, "AxialForce")
    assert (force.NominalValue.is_a(), force.NominalValue[0], force.Unit) == ("IfcForceMeasure", 40, None)
    assert property_of(model, "Status").NominalValue[0] == "fail"
    assert property_of(model, "Reason").NominalValue[0] == "Não há ligação modelada."


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
def test_each_schema_stays_valid_and_a_second_run_changes_nothing(tmp_path, schema):
    assessment = assessed(tmp_path, {"B1": FAILING}, export=Export(schema=schema, unit="m"))
    original, result = assessment.survey.source.step, written(assessment, tmp_path)
    assert only_inserts(original, result)
    assert faults(opened(result)) == faults(opened(original))
    ids = [root.GlobalId for root in opened(result).by_type("IfcRoot")]
    assert len(set(ids)) == len(ids)
    assert all(ifcopenshell.guid.compress(ifcopenshell.guid.expand(guid)) == guid for guid in ids)
    assert written(with_source(assessment, step=result), tmp_path) == result


def test_an_ifc2x3_model_without_an_owner_history_gets_one(tmp_path):
    assessment = assessed(tmp_path, export=Export(schema="IFC2X3"))
    model = opened(assessment.survey.source.step)
    model.remove(*model.by_type("IfcOwnerHistory"))
    source = model.to_string().replace("DATA;", "DATA;/* #9=IFCOWNERHISTORY(); */").encode()
    result = written(with_source(assessment, step=source), tmp_path)
    assert faults(opened(result)) == faults(opened(source))
    assert written(with_source(assessment, step=result), tmp_path) == result


@pytest.mark.parametrize("name", REAL_EXPORTS)
def test_real_exports_keep_every_byte(shared, mixed, tmp_path, name):
    original = (shared / "ifc" / f"{name}.ifc").read_bytes()
    before, failed = opened(original), joint_of(mixed, "start")
    beam, angle = (replace(failed.seen.angles[0], step_id=x.id()) for x in before.by_type("IfcElement")[:2])
    seen = replace(failed.seen, beam=replace(failed.seen.beam, element=beam), angles=(angle,))
    assessment = with_source(replace(mixed, connections=(replace(failed, seen=seen),)), schema=before.schema)
    result = written(with_source(assessment, step=original), tmp_path)
    assert only_inserts(original, result)
    assert sets_of(opened(result), angle)["CleatCheck_Connection"]["Status"] == "fail"
    assert written(with_source(assessment, step=result), tmp_path) == result
    if len(original) < 200_000:
        assert faults(opened(result)) == faults(before)


def test_a_later_run_leaves_nothing_of_the_earlier(mixed, sound, tmp_path):
    checked = written(mixed, tmp_path)
    assert written(with_source(sound, step=checked), tmp_path) == written(sound, tmp_path)
    no_beams = with_source(replace(sound, connections=()), step=checked)
    assert written(no_beams, tmp_path) == mixed.survey.source.step


def test_a_model_that_another_program_saved_loses_only_what_is_ours(mixed, sound, tmp_path):
    model, new_id = opened(written(mixed, tmp_path)), ifcopenshell.guid.new
    first, second, third = model.by_type("IfcPropertySet")[-3:]
    beam, code = model.by_type("IfcBeam")[0], property_of(model, "Code")
    theirs = model.createIfcPropertySet(new_id(), None, "Theirs", "CleatCheck_Connection", [code])
    model.createIfcRelDefinesByProperties(new_id(), None, None, None, [beam], theirs)
    model.createIfcBeamType(
        new_id(), Name="both", HasPropertySets=[first, theirs, second], PredefinedType="BEAM"
    )
    model.createIfcBeamType(new_id(), Name="ours", HasPropertySets=[third], PredefinedType="BEAM")
    head, *lines, _, _ = re.split(r"(?<=DATA;)\n|\n(?=#\d+=|END)", model.to_string().strip())
    bundle = f"IFCPROPERTYSETDEFINITIONSET((#{first.id()},#{second.id()}))"
    lines.append(f"#9999=IFCRELDEFINESBYPROPERTIES('{new_id()}',$,$,$,(#{beam.id()}),{bundle});")
    spaced = [
        re.sub(r"^(#\d+)=(\w+)", r"\1 = /* it's; #1 */\r\n \2 ", x).replace(",#", ",\r\n #") for x in lines
    ]
    source = "\r\n".join([head, *reversed(spaced), "ENDSEC;", "END-ISO-10303-21;"]).encode()

    cleaned = opened(written(with_source(replace(sound, connections=()), step=source), tmp_path))
    original = {entity.id() for entity in opened(mixed.survey.source.step)}
    left = sorted(entity.is_a() for entity in cleaned if entity.id() not in original)
    assert left == ["IfcBeamType"] * 2 + [
        "IfcPropertySet",
        "IfcPropertySingleValue",
        "IfcRelDefinesByProperties",
    ]
    kinds = {kind.Name: kind.HasPropertySets for kind in cleaned.by_type("IfcBeamType")}
    assert (kinds["both"], kinds["ours"]) == ((cleaned.by_id(theirs.id()),), None)
    result = opened(written(with_source(sound, step=source), tmp_path))
    assert faults(result) == faults(opened(mixed.survey.source.step))
    assert "fail" not in [p.NominalValue[0] for p in result.by_type("IfcPropertySingleValue")]


def test_a_set_that_the_user_renamed_is_kept_and_shares_no_id(mixed, tmp_path):
    renamed = written(mixed, tmp_path).replace(b"'CleatCheck_Connection_Start'", b"'Revision_A'")
    model = opened(written(with_source(mixed, step=renamed), tmp_path))
    ids = [root.GlobalId for root in model.by_type("IfcRoot")]
    assert len(set(ids)) == len(ids)
    assert sets_of(model, joint_of(mixed, "start").seen.beam.element)["Revision_A"]["Status"] == "fail"


def test_look_alikes_in_comments_and_names_are_left_alone(mixed, tmp_path):
    decoys = b"/* #99999999999=IFCPROPERTYSET('a',$,'CleatCheck_Connection',$,(#1)); ENDSEC; */\n#1="
    source = mixed.survey.source.step.replace(b"#1=", decoys, 1) + b"/* ENDSEC; */"
    result = written(with_source(mixed, step=source), tmp_path)
    assert result == written(mixed, tmp_path).replace(b"#1=", decoys, 1) + b"/* ENDSEC; */"


def test_an_angle_of_two_connections_gets_the_worse(mixed, tmp_path):
    passed, failed = joint_of(mixed, "end"), joint_of(mixed, "start")
    passed = replace(passed, seen=replace(passed.seen, angles=failed.seen.angles))
    model = opened(written(replace(mixed, connections=(passed, failed)), tmp_path))
    (relation,) = model.by_id(failed.seen.angles[0].step_id).IsDefinedBy
    assert relation.RelatingPropertyDefinition.HasProperties[0].NominalValue[0] == "fail"


def test_awkward_and_long_texts_survive_two_runs(tmp_path):
    case = "".join(AWKWARD_NAMES) * 6
    assessment = assessed(tmp_path, {"B1": PASSING}, case=case)
    wordy = with_result(joint_of(assessment, "start"), warnings=(verbatim("çã " * 9000),))
    assessment = replace(assessment, connections=(wordy,))
    result = written(assessment, tmp_path)
    model = opened(result)
    value = property_of(model, "GoverningCase").NominalValue
    assert (value.is_a(), value[0]) == ("IfcText", case)
    assert result.isascii() and max(map(len, result.splitlines())) < 32900
    assert written(with_source(assessment, step=result), tmp_path) == result


@given(st.text(st.characters(codec="utf-8", min_codepoint=1), min_size=1), st.floats(-1e30, 1e30, width=64))
def test_any_string_and_real_reads_back(text, number):
    entity = f"#1=IFCPROPERTYSINGLEVALUE({step.string(text)},$,IFCREAL({step.real(number)}),$);"
    model = ifcopenshell.file.from_string(ifcopenshell.file().to_string().replace("DATA;", f"DATA;{entity}"))
    assert model.by_id(1).Name == text
    assert model.by_id(1).NominalValue[0] == pytest.approx(number, rel=1e-9)
