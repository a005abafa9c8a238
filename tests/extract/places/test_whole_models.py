"""Ends that are alike are examined once, yet each is marked on its own parts. No reason is left without a place."""

import json
import math
from dataclasses import replace

import ifcopenshell
import pytest

from cleatcheck.export.results import write_json
from cleatcheck.export.style import Style
from cleatcheck.extract.joints import ledger
from cleatcheck.extract.model import survey_model
from cleatcheck.pipeline import check_model
from tests.builder import (
    LOOK_ALIKES,
    VARIANTS,
    Angle,
    Export,
    Model,
    many_connections,
    one_connection,
    write_ifc,
)
from tests.builder.space import Frame, Z, heading
from tests.extract.model.verdicts import checked
from tests.extract.places.marks import assert_holds

# Each copy's turn in plan; the side of its short angle, which the two lowest bolts there miss; and which end it is.
COPIES = [
    (0, -1, "start"),
    (90, -1, "start"),
    (217, -1, "end"),
    (0, 1, "start"),
    (180, 1, "end"),
    (33, 1, "start"),
]
EXPORTS = [
    Export(),
    Export("IFC2X3", "inch", representation="tessellated", rotation=40.0),
    Export("IFC4X3", "m", mapped=True, mirrored=True, rotation=-110.0, offset=(3e8, 7e9, 7e5)),
]


def frame_of(number):
    return Frame.of((9000.0 * number, 0.0, 0.0), heading(COPIES[number][0]), Z)


def copies():
    members, connections = [], []
    for number, (_, side, end) in enumerate(COPIES):
        short, whole = Angle(length=140.0), Angle()
        angles = {"angle": short, "second_angle": whole} if side > 0 else {"second_angle": short}
        model, frame = one_connection("bolt-misses-ply", **angles), frame_of(number)
        for member in model.members:
            ends = [frame.point(member.start), frame.point(member.end)][:: 1 if end == "start" else -1]
            members.append(replace(member, name=f"{member.name}-{number}", start=ends[0], end=ends[1]))
        connections.append(
            replace(model.connections[0], beam=f"B1-{number}", end=end, support=f"S1-{number}")
        )
    return Model("Copies", tuple(members), tuple(connections))


@pytest.mark.parametrize("export", EXPORTS, ids=lambda export: export.unit)
def test_each_copy_is_marked_where_it_stands(tmp_path, monkeypatch, export):
    examined, examine = [], ledger.examine
    monkeypatch.setattr(ledger, "examine", lambda *given: examined.append(examine(*given)) or examined[-1])
    write_ifc(copies(), tmp_path / "model.ifc", export)
    ends = {(x.beam.element.name, x.end): x for x in survey_model(tmp_path / "model.ifc").ends}
    assert sum(finding.family is not None for finding in examined) < len(COPIES)

    site = Frame.of(export.offset, heading(export.rotation), Z)
    for number, (_, side, which) in enumerate(COPIES):
        end, frame = ends[f"B1-{number}", which], site.place(frame_of(number))
        assert_holds(
            end.place, [frame.point((48.8, side * 3, 2785)), frame.point((3.8, side * 48, 2785))], 56
        )
        assert math.dist(end.place.centre, frame.point((3.8, -side * 48, 2785))) > end.place.radius
        angles = {x.step_id for x in end.angles}
        assert len(angles.intersection(end.place.parts)) == 1
        assert sum(bolt.step_id in end.place.parts for bolt in end.beam_bolts) == 1
    marked = [part for end in ends.values() if end.place for part in end.place.parts]
    assert len(marked) == len(set(marked))


def assert_placed(assessment):
    """Only an end with no connection is marked by nothing but its own point."""
    unchecked = [c for c in assessment.connections if c.status == "not-checked"]
    assert [c for c in assessment.connections if c.place] == unchecked
    assert {c.reason.en for c in unchecked if c.place == c.seen.whole} <= {
        "No connection is modelled at this end."
    }
    far = [c.id for c in unchecked if c.place.centre and math.dist(c.place.centre, c.seen.point) > 600]
    assert far == []


@pytest.fixture(scope="module")
def oddities(tmp_path_factory):
    path = tmp_path_factory.mktemp("oddities") / "model.ifc"
    write_ifc(many_connections([*LOOK_ALIKES, *(x for x in VARIANTS if VARIANTS[x].detail.oddity)]), path)
    return checked(path)


def test_every_generated_reason_has_a_place(oddities):
    assert len({c.reason for c in oddities.connections if c.place}) > 15
    assert_placed(oddities)


@pytest.mark.parametrize(
    "name", ["aisc_sculpture_brep", "tekla18_schependomlaan_steel", "tekla12_steelplates"]
)
def test_so_has_every_reason_of_a_real_model(shared, name):
    assert_placed(check_model(shared / "ifc" / f"{name}.ifc"))


def test_results_json_gives_a_plug_in_the_parts_and_a_point(oddities, tmp_path):
    write_json(oddities, tmp_path / "results.json", Style("en", "si"))
    records = json.loads((tmp_path / "results.json").read_text(encoding="utf-8"))["connections"]
    assert all((x["place"] is None) == (x["status"] != "not-checked") for x in records)
    model = ifcopenshell.open(oddities.survey.source.path)

    def place(words):
        record = next(x for x in records if words in (x["reason"] or ""))
        return record, [model.by_guid(part).Name[:2] for part in record["place"]["parts"]]

    tee, names = place("This is a tee joint")
    assert (names, tee["place"]["point"], tee["place"]["radius"]) == (["Te"], tee["point"], None)
    clash, names = place("runs into its support")
    assert names == ["B1"]
    assert clash["place"]["point"][2] == pytest.approx(2995, abs=2) and 50 < clash["place"]["radius"] < 65
