"""A pinned joint does not hold a cantilever. B1 runs from S1 to x = 3000, with its underside at z = 2691."""

from dataclasses import replace

import pytest

from tests.builder import Connection, Export, Member, one_connection, w_shape
from tests.builder.variants import VARIANTS
from tests.extract.model.editing import Edit
from tests.extract.model.verdicts import edited, said

JOINT = VARIANTS["top-cope"].detail


def across(name, x, top, section="W460x52.0"):
    shape = w_shape(section)
    return Member(name, shape, (x, -1500, top - shape.depth / 2), (x, 2000, top - shape.depth / 2))


def column(name, x, y, low, high):
    return Member(name, w_shape("W250x73.0"), (x, y, low), (x, y, high), "column")


UNDER_S1 = [column("P1", 0, -1300, 0, 2550), column("P2", 0, 1800, 0, 2550)]
UNDER_TIP = [column("P3", 3000, -1300, 0, 2550), column("P4", 3000, 1800, 0, 2550)]
JOIST = Member("J", w_shape("W200x19.3"), (2000, 0, 2850), (2000, 3000, 2850))


def free(folder, members=(), connections=(), export=None):
    model = one_connection()
    joints = (*model.connections, *(Connection(*each, JOINT) for each in connections))
    return Edit(
        folder, replace(model, members=(*model.members, *members), connections=joints, bearings=()), export
    )


def verdict(edit):
    found = edit.end()
    if found.reason:
        return found.reason.en
    if found.is_cantilever:
        return "cantilever"
    return "doubt" if "void if it is a cantilever" in said(found.warnings) else "held"


def test_a_cantilever_gives_no_pass(tmp_path):
    connection = edited(free(tmp_path))
    assert connection.status == "not-checked" and "balanço" in connection.reason.pt


FRAMES = {
    "on a column": ([column("P", 3000, 0, 0, 2691)], [], "held"),
    "on a girder of a partial export": ([across("G", 3000, 3000)], [("B1", "end", "G")], "held"),
    "on a girder on columns": (
        [across("G", 3000, 3000), *UNDER_S1, *UNDER_TIP],
        [("B1", "end", "G")],
        "held",
    ),
    "on a girder on walls that are left out": (
        [across("G", 3000, 3000), *UNDER_S1],
        [("B1", "end", "G")],
        "doubt",
    ),
    "back span": ([across("G", 2000, 2691), column("P", 2000, 1800, 0, 2241)], [], "held"),
    "over a beam that stands on nothing": ([across("G", 2000, 2691)], [], "doubt"),
    "hung": ([column("P", 2900, 0, 3000, 6000)], [], "doubt"),
    "with a fascia": ([across("F", 3080, 3000, "W200x19.3"), *UNDER_S1], [], "cantilever"),
    "with a purlin on it": ([across("F", 2000, 3203, "W200x19.3"), *UNDER_S1], [], "cantilever"),
    "beside a column that it does not touch": ([column("P", 2000, 400, 0, 6000)], [], "cantilever"),
}


@pytest.mark.parametrize("name", FRAMES)
def test_what_steel_holds_it(tmp_path, name):
    members, connections, expected = FRAMES[name]
    assert verdict(free(tmp_path, members, connections)) == expected


def test_a_joist_that_is_pinned_to_it_is_a_load(tmp_path):
    model, detail = one_connection(), VARIANTS["no-cope"].detail
    joints = (*model.connections, Connection("J", "start", "B1", detail))
    members = (*model.members, JOIST, column("P", 2000, 3000, 0, 2748))
    assert (
        verdict(Edit(tmp_path, replace(model, members=members, connections=joints, bearings=())))
        == "cantilever"
    )


@pytest.mark.parametrize("style", [None, "triangles", "brep"])
@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [
        ((2850, -2000, 0), (3050, 2000, 6000), "held"),
        ((2850, -2000, 0), (3050, 2000, 2670), "held"),
        ((0, -2000, 3000), (3050, 2000, 3120), "cantilever"),
        ((4000, -2000, 0), (4200, 2000, 6000), "cantilever"),
    ],
)
def test_a_wall_holds_it_only_from_below(tmp_path, low, high, expected, style):
    edit = free(tmp_path)
    edit.add("IfcWall", edit.box(low, high))
    if style:
        edit.bake(style)
    assert verdict(edit) == expected


def test_an_end_plate_tells_of_a_support_that_was_left_out(tmp_path):
    edit = free(tmp_path)
    edit.add("IfcPlate", edit.box((3000, -80, 2680), (3010, 80, 3010)))
    assert verdict(edit) == "doubt"


def test_a_short_cantilever_is_one_too(tmp_path):
    edit = free(tmp_path, export=Export(concrete=True))
    edit.cut(edit.beam, edit.box((600, -200, 2600), (3100, 200, 3100)))
    assert verdict(edit) == "cantilever"
