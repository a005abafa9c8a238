"""A fault that is put at a known spot is marked there. See `editing.py` and `test_missing_steel.py` for the joint."""

import math
import pickle

import numpy as np
import pytest

from cleatcheck.engine.core.text import Text, joined, subjects_of
from tests.builder import Cope, Export
from tests.extract.joints.test_welds import BOTTOM, FACE, TOP, Welder
from tests.extract.lookalikes.dressing import HALF, Dressed, angle_section
from tests.extract.model.editing import Edit
from tests.extract.model.verdicts import edited
from tests.extract.places.marks import assert_holds, assert_names

Y = (0, 1, 0)

# The box that is cut, and two opposite corners of the steel that it takes.
CUTS = {
    "flange notch": ("beam", (200, 20, 2680), (300, 60, 2720), (200, 20, 2695), (300, 51, 2695)),
    "web opening": ("beam", (150, -9, 2780), (240, 9, 2900), (150, 0, 2780), (240, 0, 2900)),
    "girder opening": ("support", (-9, 90, 2600), (9, 250, 2700), (0, 90, 2600), (0, 250, 2700)),
    "toe notch": ("angle", (68, 0, 2880), (90, 12, 2900), (68, 6, 2880), (80, 6, 2900)),
}


@pytest.mark.parametrize("name", CUTS)
def test_a_cut(tmp_path, name):
    which, low, high, *corners = CUTS[name]
    edit = Edit(tmp_path)
    part = edit.angle(1) if which == "angle" else getattr(edit, which)
    edit.cut(part, edit.box(low, high))
    place = edited(edit).place
    assert_holds(place, corners, math.dist(*corners) / 2 + 8)
    assert_names(place, part)


def test_a_hole_in_the_side_of_a_round_column(tmp_path):
    edit = Edit(tmp_path, "shear-plate/round-tube")
    radius = edit.file.by_type("IfcCircleHollowProfileDef")[0].Radius
    edit.cut(edit.support, edit.rod((0, radius - 30, 2850), Y, 60, 50))
    place = edited(edit).place
    assert_holds(place, [(0, radius, 2826), (0, radius, 2874)], 40)
    assert_names(place, edit.support)


def test_an_empty_hole(tmp_path):
    edit = Edit(tmp_path, "shear-plate/beam-web", Export(holes=True))
    edit.file.remove(edit.bolts(1)[-1])
    connection = edited(edit)
    assert "has no bolt" in connection.reason.en
    assert_holds(connection.place, [(48.8, 7, 2777), (48.8, 7, 2793)], 20)
    assert_names(connection.place, *edit.named("Plate"))


def test_a_missing_corner(tmp_path):
    edit = Welder(tmp_path)
    edit.cut(edit.fitting, edit.box((0, 0, 2740), (24, 20, 2770)))
    connection = edited(edit)
    assert "notched" in connection.reason.en
    assert_holds(connection.place, [(FACE, 7, BOTTOM), (24, 7, 2770)], 17)
    assert_names(connection.place, edit.fitting)


def test_a_bolt_of_another_joint(tmp_path):
    edit = Edit(tmp_path)
    bolt = edit.add("IfcMechanicalFastener", edit.rod((92, -25, 2730), Y, 50, 16))
    place = edited(edit).place
    assert_holds(place, [(84, 0, 2730), (100, 0, 2730)], 20)
    assert_names(place, edit.beam, bolt)


def test_a_part_that_touches_an_angle(tmp_path):
    edit = Edit(tmp_path)
    bar = edit.add("IfcMember", edit.box((60, 9.35, 2870), (75, 400, 2900)))
    place = edited(edit).place
    assert_holds(place, [(60, 9.35, 2870), (75, 9.35, 2900)], 20)
    assert_names(place, bar)


def test_a_missing_cope(tmp_path):
    """The top flanges overlap from the beam's end to the edge of the girder's, which is 152 wide."""
    edit = Edit(tmp_path, "missing-cope")
    place = edited(edit).place
    assert_holds(place, [(15, -50, 2995), (75, 50, 2995)], 65)
    assert_names(place, edit.beam)


def test_a_brace(tmp_path):
    edit = Dressed(tmp_path, "double-angle")
    edit.bar(angle_section(60, 6), (200, -30, HALF + 20), (0.7071, 0, 0.7071), 3000)
    edit.plate((0, 350), (-36, -30), (HALF, HALF + 250))
    connection = edit.result()
    assert connection.seen.seen_as.id == "brace-gusset"
    assert_names(connection.place, *edit.named("Extra"))


def test_a_weld_that_is_missing_on_one_side(tmp_path):
    edit = Welder(tmp_path)
    edit.beads(edit.outer())
    connection = edited(edit)
    assert "only one side" in connection.reason.en
    assert_holds(connection.place, [(FACE, 3, BOTTOM + 2), (FACE, 3, TOP - 2)], 110)
    assert connection.place.centre[1] < 4
    assert_names(connection.place, edit.fitting)


def test_a_beam_that_cannot_be_meshed(tmp_path):
    edit = Edit(tmp_path)
    edit.replace(edit.beam, edit.prism(edit.polygon([(0, 0), (1, 0), (2, 0)]), edit.axes(), 3000))
    connection = edited(edit)
    assert "could not be meshed" in connection.reason.en
    assert_names(connection.place, edit.beam)


def test_a_bolt_that_cannot_be_meshed(tmp_path):
    edit = Edit(tmp_path)
    bolt = edit.bolts(1)[1]
    bolt.Representation = None
    place = edited(edit).place
    assert_holds(place, [(48.8, 0, 2855)], 100)
    assert_names(place, bolt)


def test_only_the_parts_of_the_unknown_material(tmp_path):
    edit = Edit(tmp_path)
    parts = [edit.angle(-1), edit.bolts(1)[0]]
    edit.make_of(parts, "Aluminium")
    place = edited(edit).place
    assert_names(place, *parts)
    assert place.centre is None


def test_a_cut_and_a_material_are_both_marked(tmp_path):
    edit = Edit(tmp_path)
    edit.cut(edit.beam, edit.rod((150, -20, 2850), Y, 40, 80))
    edit.make_of([edit.support], "Timber")
    place = edited(edit).place
    assert_holds(place, [(110, 0, 2850), (190, 0, 2850)], 46)
    assert_names(place, edit.beam, edit.support)


def test_a_cope_beyond_the_method(tmp_path):
    edit = Edit(tmp_path, "shear-plate/beam-web", cope_top=Cope(640.0, 35.0))
    connection = edited(edit)
    assert "A cope is longer" in connection.reason.en
    assert_holds(connection.place, [(FACE + 12, 0, 3000), (FACE + 652, 0, 2965)], 325)
    assert_names(connection.place, edit.beam)


def test_holes_beyond_the_method(tmp_path):
    edit = Edit(tmp_path, "oversize-holes")
    assert_names(edited(edit).place, *edit.file.by_type("IfcMechanicalFastener"))


def test_a_cantilever(tmp_path):
    edit = Edit(tmp_path)
    for padstone in edit.file.by_type("IfcFooting"):
        edit.file.remove(padstone)
    connection = edited(edit)
    assert "Nothing else holds" in connection.reason.en
    assert_names(connection.place, edit.beam)


def test_a_bare_end_is_marked_as_a_whole_and_a_checked_one_not_at_all(tmp_path):
    place = edited(Edit(tmp_path, "bare")).place
    assert (place.parts, place.radius) == ((), 154.5)
    assert np.allclose(place.centre, (13.8, 0, 2845.5))
    assert edited(Edit(tmp_path)).place is None


def test_a_sentence_keeps_its_subjects_and_stays_equal_to_the_plain_one():
    holes = Text("{size} mm holes", "furos de {size} mm").about("bolts").format(size=2.5)
    quoted = Text("Not covered: {what}.", "Não coberto: {what}.").format(what=holes)
    whole = pickle.loads(pickle.dumps(joined([quoted, Text("A.", "B.").about("beam")], " ")))
    plain = Text("Not covered: 2.5 mm holes. A.", "Não coberto: furos de 2,5 mm. B.")
    assert (subjects_of(whole), subjects_of(plain)) == (("bolts", "beam"), ())
    assert whole == plain and plain == whole and len({whole, plain}) == 1
