"""Bodies and openings count on whichever of a whole and its parts they are, and only once."""

import pytest

from tests.builder import Export
from tests.extract.model.editing import Edit
from tests.extract.model.known import flat

BOTTOM_COPE = ((0, -60, 2680), (213.8, 60, 2731))


def beams(edit):
    return sorted(end.beam.element.name for end in edit.survey().ends if end.end == "start")


@pytest.mark.parametrize("representation", ["parametric", "tessellated"])
@pytest.mark.parametrize("depth", [1, 2])
def test_an_opening_of_an_assembly_cuts_its_parts(tmp_path, representation, depth):
    edit = Edit(tmp_path, export=Export(representation=representation))
    before = edit.end().measured
    whole = edit.aggregate(edit.rooted("IfcElementAssembly"), edit.beam, *edit.named("Angle"), *edit.bolts(1))
    for _ in range(depth - 1):
        whole = edit.aggregate(edit.rooted("IfcElementAssembly"), whole)
    edit.cut(whole, edit.box(*BOTTOM_COPE))
    found = edit.end()
    cope = {"beam.cope_bottom.length": 200, "beam.cope_bottom.depth": 40}
    assert found.reason is None and flat(found.measured) == pytest.approx(flat(before) | cope, abs=0.05)


def test_a_beam_whose_body_is_on_a_part_keeps_its_name_its_cuts_and_the_part_s_material(tmp_path):
    edit = Edit(tmp_path)
    before = flat(edit.end().measured)
    part = edit.copy(edit.beam, "IfcBuildingElementPart")
    casing = edit.add("IfcBuildingElementPart", edit.box((500, -150, 2600), (2500, 150, 3050)))
    edit.aggregate(edit.beam, part, casing).Representation = None
    edit.make_of([part], "S235")
    edit.make_of([casing], "Concrete")
    found = edit.checked()
    assert flat(found.seen.measured) == pytest.approx(before, abs=0.05) and beams(edit) == ["B1", "S1"]
    assert (found.status, found.parameters["beam"]["fy"]) == ("pass", 235)


@pytest.mark.parametrize("kind", ["IfcBuildingElementPart", "IfcPlate"])
def test_a_girder_of_three_plates_is_one_support(tmp_path, kind):
    edit = Edit(tmp_path)
    boxes = [(-76, 76, 2550, 2561), (-3.8, 3.8, 2561, 2989), (-76, 76, 2989, 3000)]
    plates = [edit.add(kind, edit.box((x0, -1500, z0), (x1, 2000, z1))) for x0, x1, z0, z1 in boxes]
    edit.aggregate(edit.support, *plates).Representation = None
    found = edit.end()
    assert (found.reason, found.support.name, found.measured["support"]["web"]) == (None, "S1", 7.6)


@pytest.mark.parametrize("holes", [False, True])
@pytest.mark.parametrize("kind", ["IfcBuildingElementProxy", "IfcElementAssembly"])
def test_a_copy_of_every_part_counts_once(tmp_path, kind, holes):
    edit = Edit(tmp_path, export=Export(holes=holes))
    before = edit.checked()
    for part in (edit.beam, edit.support, *edit.named("Angle"), *edit.named("Bolt")):
        edit.copy(part, kind)
    found = edit.checked()
    assert (found.parameters, found.seen.angles) == (before.parameters, before.seen.angles)
    assert beams(edit) == ["B1", "S1"] and "counted once" in edit.survey().warnings[0].en


def test_an_assembly_whose_body_is_one_mesh_of_its_parts_is_no_further_beam(tmp_path):
    edit = Edit(tmp_path, export=Export(holes=True, fillets=True))
    before, parts = edit.checked(), [edit.support, *edit.named("Angle"), *edit.named("Bolt")]
    edit.aggregate(edit.add("IfcElementAssembly", *edit.meshed(parts)), *parts)
    assert edit.checked().parameters == before.parameters and beams(edit) == ["B1", "S1"]


def test_of_two_copies_the_one_that_is_cut_more_is_measured(tmp_path):
    edit = Edit(tmp_path, export=Export(representation="csg"))
    edit.cut(edit.copy(edit.beam, "IfcBuildingElementProxy"), edit.box(*BOTTOM_COPE))
    assert edit.end().measured["beam"]["cope_bottom"]["length"] == pytest.approx(200, abs=0.05)
    assert beams(edit) == ["B1", "S1"]


@pytest.mark.parametrize(("name", "listed"), [("B1", ["B1", "S1"]), ("B9", ["B1", "B9", "S1"])])
def test_a_second_beam_at_one_place_stays_if_it_has_a_name_of_its_own(tmp_path, name, listed):
    edit = Edit(tmp_path)
    edit.copy(edit.beam, "IfcBeam", name)
    assert beams(edit) == listed


def test_an_angle_beside_another_is_no_copy(tmp_path):
    edit = Edit(tmp_path)
    copy = edit.copy(edit.named("Angle")[0], "IfcMember")
    copy.ObjectPlacement = edit.new("IfcLocalPlacement", copy.ObjectPlacement, edit.axes((0, 0, 3)))
    assert "3 angles" in edit.end().reason.en


@pytest.mark.parametrize("holes", [False, True])
def test_a_long_opening_beside_the_bolts_is_no_slot(tmp_path, holes):
    edit = Edit(tmp_path, export=Export(holes=holes))
    edit.cut(edit.support, edit.box((-50, -450, 2600), (50, 450, 2740)))
    reason = edit.end().reason
    assert reason is None or not any(word in reason.en for word in ("Slotted", "misses"))
