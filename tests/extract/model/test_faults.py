"""Damaged files are refused whole; a broken part or mesher is told, and costs no other connection."""

import random
import re
import zipfile

import pytest

from cleatcheck.engine.core.errors import InputError
from cleatcheck.extract.ifc import step_file
from cleatcheck.extract.mesh import processes
from cleatcheck.extract.model import survey_model
from cleatcheck.pipeline import check_model
from tests.builder import Export, one_connection
from tests.extract.model.editing import Edit
from tests.extract.model.known import assert_measured, surveyed


def line_of(text, name):
    return re.search(rb"#\d+=%s\(.*\n" % name, text)[0]


def with_lines(text, lines):
    return text.replace(b"DATA;\n", b"DATA;\n" + "".join(lines).encode())


DAMAGE = {
    "is empty": lambda text: b"",
    "is not an IFC file": lambda text: b"member,end,N,V\n",
    "ifcXML": lambda text: b"<?xml version='1.0'?>",
    "is truncated": lambda text: text[: len(text) // 2],
    "schema 'IFC4X1' is not supported": lambda text: text.replace(b"'IFC4'", b"'IFC4X1'"),
    "names no schema": lambda text: text.replace(b"FILE_SCHEMA", b"FILE_OTHER"),
    "holds nothing": lambda text: re.sub(rb"#\d+=.*\n", b"", text),
    "which is missing": lambda text: text.replace(line_of(text, b"IFCISHAPEPROFILEDEF"), b""),
    "is defined twice": lambda text: with_lines(text, [line_of(text, b"IFCBEAM").decode()]),
    "syntax error": lambda text: text.replace(b"=IFCEXTRUDEDAREASOLID(", b"=IFCEXTRUDEDAREASOLID((", 1),
    "in a cycle": lambda text: with_lines(text, ["#90001=IFCLOCALPLACEMENT(#90001,$);\n"]),
    "over the limit of 2000": lambda text: with_lines(
        text,
        [f"#{90001 + n}=IFCLOCALPLACEMENT({f'#{90000 + n}' if n else '$'},$);\n" for n in range(2100)],
    ),
    "archive is damaged": lambda text: b"PK\3\4" + text,
}


@pytest.mark.parametrize("cause", DAMAGE)
def test_a_damaged_file_is_refused_with_its_name_and_the_cause(tmp_path, text, cause):
    (tmp_path / "tower.ifc").write_bytes(DAMAGE[cause](text))
    with pytest.raises(InputError, match=rf"tower\.ifc: .*{cause}"):
        survey_model(tmp_path / "tower.ifc")


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: b"\xef\xbb\xbf" + text,
        lambda text: text.replace(b"\n", b"\r\n"),
        lambda text: text.decode().encode("utf-16"),
        lambda text: text.replace(b",#", b",\n  #").replace(b";\n#", b"; /* it's #1; */\n#"),
    ],
)
def test_a_file_that_an_editor_saved_reads_the_same(tmp_path, text, saved):
    (tmp_path / "plain.ifc").write_bytes(text)
    (tmp_path / "saved.ifc").write_bytes(saved(text))
    assert survey_model(tmp_path / "saved.ifc").ends == survey_model(tmp_path / "plain.ifc").ends


def test_a_file_over_the_limit_is_refused(tmp_path, text, monkeypatch):
    monkeypatch.setattr(step_file, "MOST_BYTES", len(text) - 1)
    (tmp_path / "model.ifc").write_bytes(text)
    with pytest.raises(InputError, match="over the limit"):
        survey_model(tmp_path / "model.ifc")


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ({"a.ifc": 40 << 20}, "unzips to 40 MiB"),
        ({"a.ifc": 1, "b.ifc": 1}, "holds 2"),
        ({"a.txt": 1}, "holds 0"),
    ],
)
def test_an_archive_must_hold_one_model_of_a_believable_size(tmp_path, entries, cause):
    with zipfile.ZipFile(tmp_path / "model.ifczip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, size in entries.items():
            archive.writestr(name, b" " * size)
    with pytest.raises(InputError, match=cause):
        survey_model(tmp_path / "model.ifczip")


@pytest.mark.parametrize(
    ("levels", "copies", "cause"),
    [(40, 1, "nested over the limit"), (6, 10, "50,000 items"), (12, 10, "entities")],
)
def test_mapped_items_are_limited(tmp_path, levels, copies, cause):
    edit = Edit(tmp_path)
    items, target = [edit.box((0, 0, 0), (9, 9, 9))], edit.new("IfcCartesianTransformationOperator3D")
    target.LocalOrigin = edit.point((0, 0, 0))
    for _ in range(levels):
        body = edit.new("IfcShapeRepresentation", edit.context, "Body", "MappedRepresentation", items)
        mapped = edit.new("IfcRepresentationMap", edit.axes(), body)
        items = [edit.new("IfcMappedItem", mapped, target) for _ in range(copies)]
    edit.add("IfcPlate", *items)
    with pytest.raises(InputError, match=cause):
        edit.survey()


def test_a_unit_that_is_wrong_but_not_evident_is_refused_with_the_setting(tmp_path, text):
    (tmp_path / "model.ifc").write_bytes(text)
    with pytest.raises(InputError, match=r"cannot be right.*model\.unit"):
        survey_model(tmp_path / "model.ifc", length_unit=304.8)


def test_a_broken_part_is_listed_and_its_beam_stays_in_the_ledger(tmp_path):
    edit = Edit(tmp_path)
    edit.add("IfcBeam", edit.prism(edit.polygon([(0, 0)] * 3), edit.axes((9000, 0, 0)), 100), name="Broken")
    survey = edit.survey()
    assert [part.name for part in survey.unmeshed] == ["Broken"] and "Broken" in survey.warnings[0].en
    lost = [end for end in survey.ends if end.beam.element.name == "Broken"]
    assert [(end.type, "could not be meshed" in end.reason.en) for end in lost] == [("unknown", True)] * 2
    assert edit.end().reason is None


def test_a_lost_bolt_stops_the_check_of_its_connection(tmp_path):
    edit = Edit(tmp_path)
    edit.bolts(1)[1].Representation = None
    assert "could not be meshed" in edit.end().reason.en


@pytest.mark.parametrize("failure", ["os.abort()", "time.sleep(600)"])
def test_a_mesher_that_dies_or_hangs_on_one_part_costs_only_that_part(tmp_path, monkeypatch, failure):
    mock = tmp_path / "worker.py"
    mock.write_text(
        "import os, runpy, sys, time\n"
        f"worker = runpy.run_path({str(processes._WORKER)!r})['main'].__globals__\n"
        "def failing(mesh):\n"
        f"    return lambda step: {failure} if b'1234.5' in step else mesh(step)\n"
        "for name in ('_ifclite', '_ifcopenshell'):\n"
        "    worker[name] = failing(worker[name])\n"
        "worker['main'](*sys.argv[1:])\n"
    )
    monkeypatch.setattr(processes, "_WORKER", mock)
    monkeypatch.setattr(processes, "PATIENCE_SECONDS", 3.0)
    edit = Edit(tmp_path)
    edit.add("IfcPlate", edit.box((9000, 0, 0), (9100, 100, 1234.5)), name="Poison")
    survey = edit.survey()
    assert [part.name for part in survey.unmeshed] == ["Poison"]
    assert [end.reason for end in survey.ends if end.type == "double-angle"] == [None]


def test_the_second_mesher_takes_over_from_the_first(tmp_path, monkeypatch):
    run = processes._run_until_failure
    monkeypatch.setattr(
        processes,
        "_run_until_failure",
        lambda mesher, jobs, patience: (
            [None] * len(jobs) if mesher == "ifclite" else run(mesher, jobs, patience)
        ),
    )
    for known, found in surveyed(one_connection(), tmp_path, Export(representation="csg"))[1]:
        assert_measured(known, found)


def mutated(lines, chance):
    lines, (one, other) = list(lines), chance.sample(range(len(lines)), 2)
    match chance.choice(["cut", "drop", "swap", "swap contents", "swap contents", "number", "number"]):
        case "cut":
            lines[one] = lines[one][: chance.randrange(len(lines[one]))]
        case "drop":
            del lines[one]
        case "swap":
            lines[one], lines[other] = lines[other], lines[one]
        case "swap contents":
            (first, _, mine), (second, _, theirs) = lines[one].partition(b"="), lines[other].partition(b"=")
            lines[one], lines[other] = first + b"=" + theirs, second + b"=" + mine
        case "number":
            one = chance.choice([i for i, line in enumerate(lines) if re.search(rb"[(,]-?\d+\.", line)])
            wild = chance.choice([b"0.", b"-7.", b"1.E30", b"1.E-30", b"$"])
            lines[one] = re.sub(rb"(?<=[(,])-?\d+\.[\dE+-]*", wild, lines[one], count=1)
    return b"".join(lines)


@pytest.mark.parametrize("seed", range(30))
def test_a_mutated_sample_is_refused_or_accounted_for(tmp_path, samples, seed):
    lines = (samples / "building.ifc").read_bytes().splitlines(keepends=True)
    (tmp_path / "model.ifc").write_bytes(mutated(lines, random.Random(seed)))
    try:
        result = check_model(tmp_path / "model.ifc")
    except InputError as error:
        assert "model.ifc" in str(error)
    else:
        assert len(result.connections) == 60 or result.warnings
