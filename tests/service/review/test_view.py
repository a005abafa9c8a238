"""What the review says of a table, its matching and the grades."""

import json

import openpyxl
import pytest

from cleatcheck.engine.core.errors import InputError

HEAD = "member,end,case,N,V\n"
CLEAN = "Viga;Caso;Normal (tf);Cortante (tf)\nB1;ELU1;1,0;2,0\n"
ETABS = "Story,Beam,UniqueName,Output Case,Case Type,Station,P,V2\n"
# The load case is larger than the combination.
ROWS = "".join(
    f"L1,B1,7,{case},{kind},{x},0,{V * sign}\n"
    for case, kind, V in (("ULS", "Combination", 20), ("Crane", "LinStatic", 90))
    for x, sign in ((0, -1), (2, 1))
)
ASSUMED = '[forces]\nunit = "kN"\n'


def english(rows):
    return [[cell["en"] for cell in row] for row in rows]


def test_a_clean_table_has_no_question(review):
    view = review(CLEAN)
    table, matching = view["table"], view["matching"]
    assert (table["refusal"], table["questions"], table["states_unit"]) == (None, [], True)
    assert table["raw"]["roles"] == {
        "member": ["Viga"],
        "case": ["Caso"],
        "N": ["Normal (tf)"],
        "V": ["Cortante (tf)"],
    }
    assert english(table["rows"]["rows"]) == [["B1", "both", "ELU1", "9.81", "19.61"]]
    assert table["rows"]["rows"][0][-1]["pt"] == "19,61"
    assert ["Units", "tf"] in english(table["facts"])
    assert (view["joints"], matching["loaded_joints"], matching["unloaded"]) == (1, 1, [])
    assert [way["words"]["en"] for way in matching["ways"]] == ["Name"]


@pytest.mark.parametrize(
    ("forces", "settings", "topic"),
    [
        ("Stab;Fa;Fq\nB1;1;2\n", None, "columns"),
        ("member,V\nB1,2\n", None, "columns"),
        ("member,N,V,shear\nB1,1,2,3\n", '[forces.columns]\nN = "Gone"\n', "columns"),
        (ETABS + ROWS, None, "unit"),
        ("member,N,V (ELU)\nB1,1,2\n", None, "unit"),
        ("member\tN\tV\nB1\t0\t1.234\n", None, "decimal"),
        (HEAD + "B1,both,A,0,2.5\n", '[forces]\ndecimal = ","\n', "decimal"),
        (HEAD + "B1,both,A,0,2\n", '[forces.cases]\nexclude = ["*"]\n', "cases"),
        (HEAD + "B1,both,A,0,two\n", None, None),
    ],
)
def test_a_refused_table_comes_back_with_its_rows_and_what_settles_it(review, forces, settings, topic):
    view = review(forces, settings)
    refusal, raw = view["table"]["refusal"], view["table"]["raw"]
    assert refusal.get("topic") == topic
    assert refusal["en"] != refusal["pt"]
    lines = forces.replace("\t", ",").replace(";", ",").splitlines()
    assert [",".join(row["cells"]) for row in raw["rows"]] == lines
    assert (raw["heading"], view["matching"], view["joints"]) == (0, None, 1)


@pytest.mark.parametrize(
    ("content", "topic"),
    [(b" ", None), (b"PK\x03\x04broken", None), ("member,N,V\nБалка,1,2\n".encode("cp1251"), "encoding")],
)
def test_a_file_without_cells_is_still_reviewed(review, content, topic):
    table = review(content)["table"]
    assert (table["refusal"].get("topic"), table["raw"]) == (topic, None)


def test_unknown_headings_are_found_under_a_title(review):
    raw = review("Case;Galpão\n\nStab;Last;Fa;Fq\nV1;C1;n/a;2\n")["table"]["raw"]
    assert raw["rows"][raw["heading"]] == {"number": 3, "cells": ["Stab", "Last", "Fa", "Fq"]}


def test_unknown_headings_in_two_rows_are_offered_as_the_reader_joins_them(review):
    forces = "Stab;Kraft;\n;Fa;Fq\nB1;1;2\n"
    raw = review(forces)["table"]["raw"]
    member, N, V = raw["rows"][raw["heading"]]["cells"]
    table = review(forces, f'[forces.columns]\nmember = "{member}"\nN = "{N}"\nV = "{V}"\n')["table"]
    assert english(table["rows"]["rows"]) == [["B1", "both", "design", "1.00", "2.00"]]


def test_a_workbook_offers_its_sheets_and_shows_the_likeliest(review, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Projeto"])
    for name in ("Rev A", "Rev B"):
        sheet = book.create_sheet(name)
        sheet.append(["Stab", "Fa", "Fq"])
        sheet.append(["B1", 1, 2.5])
    book.save(path := tmp_path / "forces.xlsx")
    table = review(path)["table"]
    assert (table["sheets"], table["raw"]["sheet"]) == (["Sheet", "Rev A", "Rev B"], "Rev A")
    assert review(path, '[forces]\nsheet = "rev b"\n')["table"]["raw"]["sheet"] == "Rev B"
    assert review(path, '[forces]\nsheet = "Gone"\n')["table"]["refusal"]["topic"] == "sheet"
    table = review(path, '[forces.columns]\nmember = "Stab"\nN = "Fa"\nV = "Fq"\n')["table"]
    assert [question["topic"] for question in table["questions"]] == ["sheet"]


def test_a_larger_dropped_case_is_a_question_that_bars_a_pass(review):
    view = review(ETABS + ROWS, ASSUMED)
    assert [(x["topic"], x["names"]) for x in view["table"]["questions"]] == [("cases", ["Crane"])]
    assert view["matching"]["barring"] == ["cases"]
    cases = [(x["name"], x["use"], x["is_usual"]) for x in view["table"]["cases"]]
    assert cases == [("ULS", "design", True), ("Crane", "out", False)]
    settled = review(ETABS + ROWS, ASSUMED + 'cases = { include = ["*"], exceptional = ["cr*"] }\n')
    assert [case["use"] for case in settled["table"]["cases"]] == ["design", "exceptional"]
    assert (settled["table"]["questions"], settled["matching"]["barring"]) == ([], [])


def test_an_unread_column_is_named(review):
    view = review("member,N,V,Extra\nB1,0,2,70\n")
    assert {(x["topic"], *x["names"]) for x in view["table"]["questions"]} == {("ignore_columns", "Extra")}
    assert view["matching"]["barring"] == ["ignore_columns"]


def test_a_member_without_a_beam_and_a_joint_without_forces_meet_by_the_mapping(review):
    forces = HEAD + "87,both,A,0,2\n"
    matching = review(forces)["matching"]
    assert (matching["unmatched"], matching["loaded_joints"]) == (["87"], 0)
    assert [(group["beams"], group["ends"]) for group in matching["unloaded"]] == [("B1", 1)]
    assert "B1" in [name for _, name, *_ in matching["beams"]]
    matching = review(forces, '[forces.mapping]\n87 = "B1"\n')["matching"]
    assert (matching["unmatched"], matching["loaded_joints"]) == ([], 1)
    assert [way["words"]["en"] for way in matching["ways"]] == ["the mapping"]


def test_only_the_moments_that_reach_a_joint_are_warned_of(review):
    view = review("member,N,V,M\nB1,0,2,12\nElsewhere,0,2,300\n")
    (warning,) = [
        x["en"] for x in view["table"]["warnings"] + view["matching"]["warnings"] if "moment" in x["en"]
    ]
    assert "12" in warning
    assert "Elsewhere" not in warning


def test_a_name_that_is_not_trusted_says_why(review):
    (group,) = review("member,span (m),N,V\nB1,30,0,2\n")["matching"]["unloaded"]
    assert "30.00 m" in group["why"]["en"]


def test_a_way_to_match_that_is_refused_can_be_changed(review):
    view = review(CLEAN, '[forces.match]\nby = "geometry"\n')
    assert "coordinates" in view["matching"]["refusal"]["en"]
    assert view["table"]["refusal"] is None


def test_refused_settings_refuse_the_review(review):
    with pytest.raises(InputError, match="unti"):
        review(CLEAN, '[forces]\nunti = "tf"\n')


@pytest.mark.parametrize(
    ("settings", "is_open"),
    [
        (None, True),
        ("[aliases]\n'<I>LIGA</I> \"X.9\"' = 'A36'\n", False),
        ("[grades.'<i>Liga</i> \"X.9\"']\nfy = 200\nfu = 300\n", False),
    ],
)
def test_an_unknown_grade_stays_listed_once_it_is_settled(review, settings, is_open):
    view = review(None, settings, model="odd")
    (unknown,) = view["grades"]["unknown"]
    assert (unknown["text"], unknown["ends"], unknown["is_open"]) == ('<i>Liga</i> "X.9"', 1, is_open)
    assert [part["en"] for part in unknown["parts"]] == ["angles"]
    assert is_open or unknown["key"] in settings
    assert (view["table"], view["matching"]) == (None, None)


def test_an_override_settles_an_unknown_grade(review):
    settings = '[[override]]\nmember = "B1"\ngrades = { angle = "A36" }\n'
    assert review(None, settings, model="odd")["grades"]["unknown"] == []


@pytest.mark.parametrize(("code", "steel", "has_s460"), [(None, "A36", False), ("en1993-1-8", "S235", True)])
def test_parts_without_a_grade_are_counted_and_offered_the_grades_of_the_code(review, code, steel, has_s460):
    grades = review(model="bare", code=code)["grades"]
    assert {x["part"]: x["ends"] for x in grades["defaults"]} == {
        "beam": 1,
        "support": 1,
        "angle": 1,
        "bolts": 1,
    }
    assert (grades["default_steel"], "S460" in [x["name"] for x in grades["steels"]]) == (steel, has_s460)
    assert {"name": "8.8", "fu": 800} in grades["bolts"]


def test_other_peoples_tables_are_reviewed(review, shared):
    files = [*(shared / "forces").glob("*.xls*"), *(shared / "cases" / "forces").glob("*.csv")]
    assert len(files) > 20
    for path in files:
        table = json.loads(json.dumps(review(path), allow_nan=False))["table"]
        headings = table["raw"]["rows"][table["raw"]["heading"]]["cells"]
        assert set(table["raw"]["roles"]["V"]) <= set(headings), path.name
