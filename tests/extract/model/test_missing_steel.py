"""The joint's solids explain the steel round it, or the end is not checked. See `editing.py` for the places.

In "top-cope" B1 is 309 deep and 102 wide, with flanges of 8.9 and a web of 6; its cope ends at x = 98.8.
The angles reach from z = 2750 to 2960 and out to x = 80. S1 is 450 deep, and its bolts stand at y = ±48.
"""

import math
from dataclasses import replace

import pytest

from cleatcheck.pipeline import check_joint
from tests.builder import Angle, Connection, Cope, Detail, Export, Member, Variant, one_connection, w_shape
from tests.builder.variants import VARIANTS
from tests.extract.model.editing import Edit
from tests.extract.model.known import surveyed
from tests.extract.model.verdicts import edited, said

X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)


def part_of(edit, name):
    return edit.angle(1) if name == "angle" else getattr(edit, name)


BOXES = {
    "flange notch": ("beam", (200, 20, 2680), (300, 60, 2720), "beam's bottom flange: a cut of 100 × 31 mm"),
    "web opening": ("beam", (150, -9, 2780), (240, 9, 2900), "beam's web: an opening of 120 × 90 mm"),
    "saw cut": ("beam", (90, -9, 2900), (90.4, 9, 2970), "beam's web: a cut of 65 × "),
    "pocket": ("beam", (85, 2, 2780), (135, 9, 2900), "beam's web: a recess of 120 × 50 mm"),
    "thinned flange": ("beam", (60, 10, 2697), (140, 40, 2705), "bottom flange: a recess of 80 × 30 mm"),
    "end nicked": ("beam", (0, -9, 2880), (30, 9, 2900), "beam's web: a cut of 20 × 1"),
    "girder opening": ("support", (-9, -450, 2600), (9, 450, 2750), "web: an opening of 900 × 150 mm"),
    "girder slit": ("support", (-9, -1400, 2700), (9, 1900, 2705), "support's web: a cut"),
    "girder flange": (
        "support",
        (30, 90, 2540),
        (90, 150, 2570),
        "support's bottom flange: a cut of 60 × 46",
    ),
    "toe notch": ("angle", (68, 0, 2880), (90, 12, 2900), "an angle: a cut of 20 × 12 mm"),
    "heel notch": ("angle", (0, 0, 2870), (10.15, 9.35, 2910), "an angle: a cut of 40 × 6 mm"),
    "thinned leg": ("angle", (20, 7.5, 2870), (40, 12, 2910), "an angle: a recess of 40 × 20 mm"),
    "sawn angle": ("angle", (30, 0, 2890), (90, 12, 2890.5), "an angle: a cut of 50 × "),
}


@pytest.mark.parametrize("name", BOXES)
def test_a_cut_is_named_with_its_part_and_size(tmp_path, name):
    part, low, high, words = BOXES[name]
    edit = Edit(tmp_path)
    edit.cut(part_of(edit, part), edit.box(low, high))
    assert words in edit.end().reason.en


@pytest.mark.parametrize("style", ["triangles", "loose faces"])
@pytest.mark.parametrize("name", ["flange notch", "saw cut", "pocket", "toe notch"])
def test_so_it_is_in_a_mesh(tmp_path, name, style):
    part, low, high, words = BOXES[name]
    edit = Edit(tmp_path, export=Export(holes=True, fillets=True))
    edit.cut(part_of(edit, part), edit.box(low, high))
    edit.bake(style)
    assert words in edit.end().reason.en


def test_the_place_is_told_in_both_languages(tmp_path):
    edit = Edit(tmp_path)
    edit.cut(edit.support, edit.rod((-20, 60, 2680), X, 40, 150))
    reason = edit.end().reason
    assert "web: a hole of 150 mm, centred 60 mm beside the beam's axis and 320 mm below" in reason.en
    assert "na alma do apoio: um furo de 150 mm, com centro a 60 mm ao lado" in reason.pt
    assert "Slotted" not in reason.en


@pytest.mark.parametrize(
    ("part", "start", "direction", "length", "words"),
    [
        ("beam", (90, -20, 2890), Y, 40, "beam's web: a hole of 18 mm"),
        ("beam", (90, 1, 2890), Y, 40, "beam's web"),
        ("beam", (60, 30, 2680), Z, 40, "beam's bottom flange: a hole of 18 mm"),
        ("beam", (200, 0, 2750), Z, 150, "beam's web: an opening of 150 × 1"),
        ("support", (-20, 48, 2740), X, 40, "support's web: a hole of 18 mm"),
    ],
)
def test_a_small_hole_counts_whichever_way_it_is_drilled(tmp_path, part, start, direction, length, words):
    edit = Edit(tmp_path)
    edit.cut(part_of(edit, part), edit.rod(start, direction, length, 18))
    assert words in edit.end().reason.en


def test_spare_holes_beyond_the_cope_count_once_they_leave_less_web_than_the_bolts(tmp_path):
    edit = Edit(tmp_path)
    edit.cut(edit.beam, edit.rod((220, -20, 2930), Y, 40, 30))
    found = edit.end()
    assert found.reason is None and "A spare hole in the beam's web" in said(found.warnings)
    # 3 × 30 is more than the cope's 35 and 3 × 15.9.
    for z in (2860, 2790):
        edit.cut(edit.beam, edit.rod((220, -20, z), Y, 40, 30))
    assert "a hole of 30 mm, centred 216 mm from the support's face" in edit.end().reason.en


@pytest.mark.parametrize("holes", [False, True])
@pytest.mark.parametrize(("x", "is_checked"), [(92, False), (250, True)])
def test_another_bolt_through_the_web_counts_only_within_the_cope(tmp_path, x, is_checked, holes):
    edit = Edit(tmp_path)
    edit.add("IfcMechanicalFastener", edit.rod((x, -25, 2730), Y, 50, 16))
    if holes:
        edit.cut(edit.beam, edit.rod((x, -20, 2730), Y, 40, 17.5))
    found = edit.end()
    assert (found.reason is None, found.warnings) == (is_checked, ())


def snipe_the_toes(edit):
    for side in (1, -1):
        edit.cut(edit.angle(side), edit.across([(64, 2961), (81, 2961), (81, 2944)]))


def round_the_cope(edit):
    arc = [(86.8 + 12 * math.sin(t * math.pi / 8), 2977 - 12 * math.cos(t * math.pi / 8)) for t in range(5)]
    edit.replace(edit.beam, extruded(edit, beam_outline()))
    edit.cut(edit.beam, edit.across([(0, 2965), *arc, (98.8, 3010), (0, 3010)]))


def drill_the_corner_of_the_cope(edit):
    edit.cut(edit.beam, edit.rod((98.8, -60, 2965), Y, 120, 20))


def beam_outline(root=8.9, tip=8.9):
    half = [(51, 2691), (51, 2691 + tip), (3, 2691 + root), (3, 3000 - root), (51, 3000 - tip), (51, 3000)]
    return [*half, *((-y, z) for y, z in reversed(half))]


def extruded(edit, outline):
    return edit.prism(edit.polygon(outline), edit.axes((13.8, 0, 0), X, Y), 2986)


def slope_the_flanges(edit):
    edit.replace(edit.beam, extruded(edit, beam_outline(root=12.9, tip=4.9)))
    edit.cut(edit.beam, edit.box((0, -60, 2965), (98.8, 60, 3010)))


def strip_one_side_of_a_flange(edit):
    edit.cut(edit.beam, edit.box((0, 12, 2680), (120, 60, 2720)))


def round_the_toes(edit):
    for side in (1, -1):
        profile = edit.new("IfcLShapeProfileDef", "AREA", None, None, 76.2, 76.2, 6.35, 8.0, 5.0)
        axes = edit.axes((41.9, side * 41.1, 2855 - side * 105), (0, 0, side))
        edit.replace(edit.angle(side), edit.prism(profile, axes, 210))


def fold_the_angles(edit):
    def arc(radius):
        turns = [t * math.pi / 12 for t in range(7)]
        return [(14 - radius * math.cos(t), 14 - radius * math.sin(t)) for t in turns]

    corners = [*arc(14), (76.2, 0), (76.2, 6.35), *arc(7.65)[::-1], (6.35, 76.2), (0, 76.2)]
    for side in (1, -1):
        axes = edit.axes((3.8, side * 3, 2855 - side * 105), (0, 0, side))
        edit.replace(edit.angle(side), edit.prism(edit.polygon(corners), axes, 210))


def leave_gaps(edit):
    edit.move(edit.support, (-2, 0, 0))
    edit.move(edit.angle(1), (0, 1.5, 0))


def open_the_webs_far_away(edit):
    edit.cut(edit.beam, edit.box((500, -9, 2780), (700, 9, 2900)))
    edit.cut(edit.support, edit.box((-9, 400, 2650), (9, 700, 2900)))


def add_a_plate_washer(edit):
    edit.add("IfcPlate", edit.box((10.15, 12, 2820), (16, 84, 2892)))


def lay_a_floor(edit):
    edit.add("IfcPlate", edit.box((-100, -600, 3000), (2000, 600, 3006)))


@pytest.mark.parametrize(
    "change",
    [
        snipe_the_toes,
        round_the_cope,
        drill_the_corner_of_the_cope,
        slope_the_flanges,
        strip_one_side_of_a_flange,
        round_the_toes,
        fold_the_angles,
        leave_gaps,
        open_the_webs_far_away,
        add_a_plate_washer,
        lay_a_floor,
    ],
)
def test_what_takes_nothing_from_the_check_is_no_reason(tmp_path, change):
    edit = Edit(tmp_path)
    change(edit)
    found = edit.end()
    assert (found.type, found.reason) == ("double-angle", None)


def test_a_sloping_beam_may_be_cut_square(tmp_path):
    edit = Edit(
        tmp_path, replace(VARIANTS["sloped"], slope=10.0), gauge_beam=55.0, angle=Angle(leg_beam=90.0)
    )
    before = edit.end().measured["beam"]
    lean = math.tan(math.radians(10))
    edit.cut(edit.beam, edit.across([(0, 2925), (13.8, 2925), (13.8 + 300 * lean, 2625), (0, 2625)]))
    found = edit.end()
    assert found.reason is None
    assert found.measured["beam"]["gap"] > before["gap"] + 130 * lean


@pytest.mark.parametrize("holes", [False, True])
@pytest.mark.parametrize("kind", ["beam-web", "column-flange"])
@pytest.mark.parametrize(("slope", "skew"), [(0.45, 0), (-0.45, 0.9), (0, -0.9), (14.9, 0), (-12, 0)])
def test_a_beam_that_is_not_quite_square_is_explained(tmp_path, slope, skew, kind, holes):
    cope = Cope(110.0, 70.0) if kind == "beam-web" else None
    detail = Detail(first_bolt=150.0, pitches=(70.0,) * 3, cope_top=cope)
    variant = Variant(detail, "W530x66.0", "W610x101.0", kind, slope=slope, skew=skew)
    assert Edit(tmp_path, variant, Export(holes=holes, fillets=True)).end().reason is None


@pytest.mark.parametrize("degrees", [0.4, -6])
def test_a_sloping_girder_is_explained(tmp_path, degrees):
    edit, turn = Edit(tmp_path, "no-cope"), math.radians(degrees)
    along = (0, math.cos(turn), math.sin(turn))
    profile = edit.new("IfcIShapeProfileDef", "AREA", None, None, 152.0, 450.0, 7.6, 10.8)
    start = [middle - 1500 * step for middle, step in zip((0, 0, 2800), along, strict=True)]
    edit.replace(edit.support, edit.prism(profile, edit.axes(start, along, (-1, 0, 0)), 3000))
    found = edit.end()
    assert (found.support_kind, found.reason) == ("beam-web", None)


def test_a_welded_section_drawn_as_its_plates_is_explained(tmp_path):
    edit = Edit(tmp_path)
    plates = [(76, 2550, 2560.8), (3.8, 2560.8, 2989.2), (76, 2989.2, 3000)]
    edit.replace(edit.support, *(edit.box((-x, -1500, low), (x, 2000, high)) for x, low, high in plates))
    assert edit.end().reason is None


def test_unequal_angles_on_a_column_web_are_explained_either_way_round(tmp_path):
    wide = Angle("L3-1/2x5/16", 7.9375, 88.9, 88.9, gauge_support=58.0)
    for angles in ({"second_angle": wide}, {"angle": wide, "second_angle": Angle()}):
        assert Edit(tmp_path, "column-web", Export(holes=True), **angles).end().reason is None


def weld_a_hanger_to_an_angle(edit):
    edit.add("IfcPlate", edit.box((65, 9.35, 2400), (80, 19, 2800)))


def bolt_a_bracket_over_an_angle(edit):
    edit.add("IfcPlate", edit.box((10.15, 20, 2750), (18, 300, 2960)))


def tie_the_top_flange(edit):
    edit.add("IfcPlate", edit.box((-70, -50, 3000), (350, 50, 3012)))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (weld_a_hanger_to_an_angle, "Another part, of 400 × 15 mm"),
        (bolt_a_bracket_over_an_angle, "Another part, of 280 × 210 mm"),
        (tie_the_top_flange, "ties a flange"),
    ],
)
def test_what_else_is_fastened_to_the_joint_stops_the_check(tmp_path, change, words):
    edit = Edit(tmp_path)
    change(edit)
    assert words in edit.end().reason.en


def end_the_girder(edit, y):
    edit.cut(edit.support, edit.box((-200, min(y, 3000 * y), 2400), (200, max(y, 3000 * y), 3100)))


@pytest.mark.parametrize("y", [61, -61])
def test_a_girder_that_ends_at_the_bolts(tmp_path, y):
    edit = Edit(tmp_path)
    end_the_girder(edit, y)
    assert "The support ends 13 mm beside" in edit.end().reason.en


def test_a_girder_that_ends_within_its_yield_lines_carries_less(tmp_path):
    edit = Edit(tmp_path, angle=Angle(thickness=12.7))
    whole = edited(edit, N=60.0).outcome.limit_states["support_web_bending"]
    end_the_girder(edit, 108)
    # By virtual work: a fan on one side, and on the other lines that run 60 mm to the end.
    a, b, T = 75 - 10.8, 235 - 10.8, 450 - 2 * 10.8
    lines = 1 / a + 1 / b
    fan = min(2 * T / x + x * lines for x in range(1, 1000))
    share = (fan + (96 + 60) * lines) / (2 * fan + 96 * lines)
    shorter = edited(edit, N=60.0)
    assert shorter.outcome.limit_states["support_web_bending"] == pytest.approx(whole / share, rel=1e-3)
    assert shorter.parameters["support"]["ends"] == (60,)
    assert check_joint(shorter.parameters).capacity == shorter.result.capacity


@pytest.mark.parametrize(("longer", "status"), [(0, "pass"), (40, "fail")])
def test_shanks_that_cross_as_they_are_drawn_fail(tmp_path, longer, status):
    edit = Edit(tmp_path, export=Export(bolts="single", nuts=False))
    for solid in edit.file.by_type("IfcExtrudedAreaSolid"):
        if (solid.SweptArea.ProfileName or "").startswith("Ø"):
            x, y, z = solid.Position.Location.Coordinates
            solid.Position = edit.axes((x, y, z - longer))
            solid.Depth += 2 * longer
    connection = edited(edit)
    assert (connection.status, connection.utilisation < 1) == (status, True), connection.reason
    assert ("shanks" in said([connection.reason])) == (status == "fail")


def test_equal_joints_are_told_apart_by_a_slit_whose_ends_lie_far_away(tmp_path):
    detail, beam, girder = VARIANTS["top-cope"].detail, w_shape("W310x28.3"), w_shape("W460x52.0")
    model = one_connection()
    members = [Member(f"S{n}", girder, (x, -4000, 2775), (x, 4000, 2775)) for n, x in ((1, 0), (2, 9000))]
    members += [Member(f"B{n}", beam, (x, 0, 2845.5), (x + 3000, 0, 2845.5)) for n, x in ((1, 0), (2, 9000))]
    joints = tuple(Connection(f"B{n}", "start", f"S{n}", detail) for n in (1, 2))
    bearings = ((3000, 0, 2691), (12000, 0, 2691))
    edit = Edit(tmp_path, replace(model, members=tuple(members), connections=joints, bearings=bearings))
    edit.cut(edit.named("S2")[0], edit.box((8990, -3000, 2650), (9010, 3000, 2700)))
    reasons = {end.beam.element.name: end.reason for end in edit.survey().ends if end.family}
    assert reasons["B1"] is None and "support's web" in reasons["B2"].en


@pytest.mark.parametrize("bolts", ["single", "none"])
def test_the_holes_of_the_next_joint_are_no_spare_ones(tmp_path, bolts):
    model = one_connection(Variant(Detail(), support="W250x73.0", kind="column-flange"))
    second = replace(model.members[1], name="B2", start=(0, 0, 2845.5), end=(0, 3000, 2845.5))
    model = replace(
        model,
        members=(*model.members, second),
        connections=(*model.connections, Connection("B2", "start", "S1", Detail())),
        bearings=(*model.bearings, (0, 3000, 2691)),
    )
    survey, _ = surveyed(model, tmp_path, Export(holes=True, bolts=bolts))
    assert [(end.reason, end.warnings) for end in survey.ends if end.family] == [(None, ())] * 2
