"""What a browser unpacks, against the triangles that the builder knows."""

import json
import pickle
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from cleatcheck.export.scene import scene_of
from cleatcheck.extract.survey import Place
from cleatcheck.pipeline.models import check_model
from tests.builder import Export, many_connections, one_connection, write_ifc
from tests.builder.checks.meshes import bounds, crossings
from tests.builder.variants import VARIANTS
from tests.export.scene.known import known_parts, write_world_meshes

SURVEYED = {"offset": (3.3e8, 7.4e9, 8.1e5), "rotation": 27.0}
DETAILED = Export(holes=True, nuts=True, bolts="group", welds="body")
KINDS = ("two-sided", "column-flange", "welded-beam-leg", "slotted-holes", "sloped", "bare")
HABITS = {
    "openings": (write_ifc, DETAILED),
    "mirrored": (write_ifc, replace(DETAILED, representation="csg", mirrored=True, unit="inch")),
    "surveyed": (write_ifc, replace(DETAILED, representation="tessellated", **SURVEYED)),
    "world meshes": (write_world_meshes, replace(DETAILED, fillets=True, **SURVEYED)),
}


def checked(folder, model, export=DETAILED, write=write_ifc):
    write(model, folder / "model.ifc", export)
    return check_model(folder / "model.ifc")


def end_of(assessment, beam, end="start"):
    return next(c for c in assessment.connections if (c.seen.beam.element.name, c.seen.end) == (beam, end))


def shown_at(unpack, assessment, beam, end="start"):
    name = end_of(assessment, beam, end).id
    return unpack(scene_of(assessment), [name])[1][name]


def volume_and_area(triangles):
    """The volume is negative if they are wound inward."""
    a, b, c = (triangles - triangles.mean(axis=(0, 1))).transpose(1, 0, 2)
    return (a * np.cross(b, c)).sum() / 6, np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2


@pytest.mark.parametrize("habit", HABITS)
def test_every_end_shows_the_builders_parts_where_it_put_them(unpack, tmp_path, habit):
    (write, export), model = HABITS[habit], many_connections(KINDS)
    assessment = checked(tmp_path, replace(model, bearings=()), export, write)
    known = [(part, vertices[faces]) for part, vertices, faces in known_parts(model, export)]
    known = [(part, triangles) for part, triangles in known if part.role != "footing"]
    boxes = np.array([bounds(triangles) for _, triangles in known])
    _, ends = unpack(scene_of(assessment), [c.id for c in assessment.connections])
    assert len(ends) == 24
    roles = Counter()
    for connection in assessment.connections:
        end, found = ends[connection.id], []
        for shown in end["parts"]:
            misfits = np.abs(boxes - bounds(shown["triangles"])).max(axis=(1, 2))
            found.append(misfits.argmin())
            part, triangles = known[found[-1]]
            # Meshers draw a circle with other corners than the builder does.
            is_round = part.role == "bolt" and export.representation != "tessellated"
            assert misfits.min() < (0.5 if is_round else 0.15) and shown["label"] == part.name
            tolerance = 0.03 if part.role in ("bolt", "weld") else 0.008
            assert volume_and_area(shown["triangles"]) == pytest.approx(volume_and_area(triangles), tolerance)
            assert (shown["role"] == "beam") == (part.name == connection.seen.beam.element.name)
            assert all((shown["role"] == role) == (part.role == role) for role in ("bolt", "weld"))
            roles[part.role, shown["role"]] += 1
        distances = [np.linalg.norm(x - connection.seen.point, axis=2).min() for _, x in known]
        assert set(np.flatnonzero(np.array(distances) < 500)) <= set(found) and len(set(found)) == len(found)
        assert len(found) < 12 and end["omitted"] == 0
    assert roles["angle", "fitting"] == 12 and roles["column", "support"] == 1
    assert roles["angle", "other"] == 4 and roles["weld", "weld"] > 0


@pytest.mark.parametrize("variant", ["top-cope", "slotted-holes"])
def test_holes_go_through_and_leave_no_crack(unpack, tmp_path, variant):
    model, export = one_connection(variant), Export(holes=True, bolts="none")
    parts = shown_at(unpack, checked(tmp_path, model, export), "B1")["parts"]
    (beam,) = (part["triangles"] for part in parts if part["role"] == "beam")
    bolts = [x for part, x, _ in known_parts(model, replace(export, bolts="single")) if part.role == "bolt"]
    through_web = [x.mean(axis=0) for x in bolts if np.ptp(x[:, 1]) > np.ptp(x[:, 0])]
    assert len(through_web) == 3
    for middle in through_web:
        assert (
            len(crossings(beam, middle, 1)) == 0 and len(crossings(beam, np.add(middle, (0, 0, 14)), 1)) == 2
        )
    # Each edge that only one face has is on a hole's rim, where the wall has corners of its own.
    corners = [tuple(map(tuple, triangle)) for triangle in beam.round(2).tolist()]
    edges = Counter(frozenset((t[i - 1], t[i])) for t in corners for i in range(3))
    for x, _, z in (point for edge, count in edges.items() if count == 1 for point in edge):
        assert min(np.hypot(x - middle[0], z - middle[2]) for middle in through_web) < 18


def test_members_have_their_sections_and_face_the_right_way(unpack, tmp_path):
    assessment = checked(tmp_path, one_connection("column-web"), Export(offset=SURVEYED["offset"]))
    (column, beam), _ = unpack(scene_of(assessment), [])
    assert (column["isBeam"], beam["isBeam"], beam["storey"]) == (False, True, "Level 1")
    # W250x73.0 and W310x28.3.
    assert [x[key] for x in (column, beam) for key in ("depth", "width")] == [253, 254, 309, 102]
    assert np.abs([column["across"], beam["across"]]).tolist() == [[0, 1, 0], [0, 0, 1]]
    assert np.subtract([column["start"], column["end"]], SURVEYED["offset"]).tolist() == [
        [0, 0, 0],
        [0, 0, 4000],
    ]


def test_a_girder_of_three_products_is_one_beam(unpack, tmp_path):
    model = one_connection(replace(VARIANTS["column-flange"], welded_beam="plates"))
    parts = shown_at(unpack, checked(tmp_path, model), "B1")["parts"]
    (whole,) = (x for part, x, _ in known_parts(model, DETAILED) if part.name == "B1")
    (beam,) = (part for part in parts if part["role"] == "beam")
    assert bounds(beam["triangles"]) == pytest.approx(bounds(whole[None]), abs=0.1)
    assert "other" not in {part["role"] for part in parts}


@pytest.fixture(scope="module")
def apart(tmp_path_factory):
    return checked(
        tmp_path_factory.mktemp("apart"),
        many_connections(["missing-cope", "column-flange", "channel", "two-copes"]),
    )


def test_the_reasons_parts_are_marked_however_far_they_lie(unpack, apart):
    clash, column = end_of(apart, "B1-0"), end_of(apart, "B1-1").seen.support
    place = Place((column.step_id, clash.seen.beam.element.step_id), (100.0, -50.0, 3000.0), 40.0)
    clash = replace(clash, seen=replace(clash.seen, place=place))
    end = shown_at(unpack, replace(apart, connections=(clash,)), "B1-0")
    assert {(x["label"], x["role"]) for x in end["parts"] if x["marked"]} == {
        ("S1-1", "other"),
        ("B1-0", "beam"),
    }
    assert np.add(end["origin"], end["place"]["centre"]).tolist() == [100, -50, 3000]
    assert end["place"]["radius"] == 40
    sound = shown_at(unpack, apart, "B1-1")
    assert sound["place"] is None and not any(part["marked"] for part in sound["parts"])


def test_under_a_limit_the_worst_end_keeps_its_parts_and_others_count_what_they_lose(unpack, apart):
    ids = [c.id for c in sorted(apart.connections, key=lambda c: c.severity)]
    whole = scene_of(apart)
    limit = int(0.9 * len(whole["figures"]))
    limited = scene_of(apart, limit)
    assert len(limited["figures"]) <= limit
    before, after, bare = (unpack(scene, ids)[1] for scene in (whole, limited, scene_of(apart, 0)))
    assert after[ids[0]]["omitted"] == 0 < sum(end["omitted"] for end in after.values())
    for name in ids:
        assert len(before[name]["parts"]) == len(after[name]["parts"]) + after[name]["omitted"]
        assert len(before[name]["parts"]) == bare[name]["omitted"]


def test_a_stored_survey_gives_the_same_scene(apart):
    assert scene_of(replace(apart, survey=pickle.loads(pickle.dumps(apart.survey)))) == scene_of(apart)


def test_ends_without_meshes_and_unknown_ids_are_no_fault(unpack, mixed):
    name = mixed.connections[0].id
    members, ends = unpack(scene_of(mixed), [name, "unknown"])
    assert (len(members), ends[name]["parts"], ends["unknown"]) == (3, [], None)
    assert unpack(scene_of(replace(mixed, connections=())), [name])[1] == {name: None}


def test_meshes_in_world_axes_are_sent_once_however_often_they_occur(tmp_path):
    write, export = HABITS["world meshes"]
    one, many = (
        scene_of(checked(tmp_path, many_connections(["two-sided"] * n), export, write)) for n in (1, 12)
    )
    assert len(many["figures"]) < 1.1 * len(one["figures"])
    assert len(json.dumps(many)) < 2 * len(json.dumps(one))


def assert_every_end_has_its_parts(unpack, path):
    assessment = check_model(path)
    _, ends = unpack(scene_of(assessment), [c.id for c in assessment.connections])
    assert len(ends) > 40
    for connection in assessment.connections:
        seen, parts = connection.seen, ends[connection.id]["parts"]
        roles = Counter(part["role"] for part in parts)
        assert roles["fitting"] >= len(set(seen.fittings)) and bool(roles["support"]) == bool(seen.support)
        assert roles["bolt"] or not (seen.beam_bolts or seen.support_bolts)
        assert any(part["marked"] for part in parts) == bool(connection.place and connection.place.parts)
        beam = np.concatenate([part["triangles"] for part in parts if part["role"] == "beam"])
        axis = np.subtract(seen.beam.end, seen.beam.start)
        stations = (beam - seen.beam.start) @ axis / np.linalg.norm(axis)
        assert (stations.min(), stations.max()) == pytest.approx((0, np.linalg.norm(axis)), abs=0.5)


def test_every_end_of_the_sample_has_its_parts(unpack, samples):
    assert_every_end_has_its_parts(unpack, samples / "building.ifc")


@pytest.mark.parametrize("name", ["aisc_sculpture_brep", "tekla18_schependomlaan_steel"])
def test_every_end_of_a_real_model_has_its_parts(unpack, shared, name):
    assert_every_end_has_its_parts(unpack, shared / "ifc" / f"{name}.ifc")
