import codecs
import csv

import pytest

from cleatcheck.export.style import Style
from cleatcheck.export.tables import write_csv, write_force_template
from cleatcheck.extract.forces import match_loads, read_forces
from cleatcheck.extract.forces.settings import ForceSettings
from tests.builder.description import Export
from tests.export.assessments import AWKWARD_NAMES, assessed, joint_of

DELIMITER = {"en": ",", "pt": ";"}


def rows_of(path, language):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=DELIMITER[language]))


def test_one_row_per_beam_end_and_the_worst_first(mixed, tmp_path):
    write_csv(mixed, tmp_path / "r.csv", Style())
    rows = rows_of(tmp_path / "r.csv", "en")
    assert [row["status"] for row in rows] == ["fail", "pass", *["not-checked"] * 4]
    assert float(rows[0]["utilisation"]) == pytest.approx(joint_of(mixed, "start").utilisation, abs=1e-4)
    assert rows[0]["fixes"] and rows[0]["assumptions"] and float(rows[0]["capacity_shear"]) > 0
    assert (rows[2]["utilisation"], rows[2]["reason"]) == ("", "Nothing is modelled here.")


@pytest.mark.parametrize(
    ("language", "axial", "verdict"), [("en", "-12.5", "Pass"), ("pt", "-12,5", "Atende")]
)
def test_numbers_stay_numbers_in_each_language(tmp_path, language, axial, verdict):
    write_csv(assessed(tmp_path, {"B1": (-12.5, 60.0)}), tmp_path / "r.csv", Style(language, "us"))
    (row,) = (row for row in rows_of(tmp_path / "r.csv", language) if row["status"] == "pass")
    assert (row["N"], row["V"], row["verdict"], row["storey"]) == (axial, "60", verdict, "Térreo")
    assert (tmp_path / "r.csv").read_bytes().startswith(codecs.BOM_UTF8)


@pytest.mark.parametrize("name", AWKWARD_NAMES)
def test_names_stay_text(tmp_path, name):
    assessment = assessed(tmp_path, {"B1": (0.0, 60.0)}, name=name, case=name)
    expected = f"'{name}" if name[0] in "=+-@\t" else name
    for language in DELIMITER:
        write_csv(assessment, tmp_path / "r.csv", Style(language))
        (row,) = (row for row in rows_of(tmp_path / "r.csv", language) if row["status"] == "pass")
        assert row["beam_name"] == row["case"] == expected


@pytest.mark.parametrize("duplicate_ids", [False, True])
@pytest.mark.parametrize(("language", "typed"), [("en", "-12.5"), ("pt", "-12,5")])
def test_the_template_reads_back_once_filled_in(tmp_path, language, typed, duplicate_ids):
    assessment, path = assessed(tmp_path, export=Export(duplicate_ids=duplicate_ids)), tmp_path / "t.csv"
    write_force_template(assessment, path, Style(language))
    rows = rows_of(path, language)
    assert [(row["name"], row["end"], row["support"], row["N"], row["V"]) for row in rows] == [
        ("B1", "start", "S1", "", ""),
        ("B2", "end", "S1", "", ""),
    ]
    blank, mark = DELIMITER[language] * 3, DELIMITER[language]
    text = path.read_bytes().decode()
    for shear in (70, 80):
        text = text.replace(blank, f"{mark}{typed}{mark}{shear}{mark}", 1)
    path.write_bytes(text.encode())
    matched = match_loads(read_forces(path, ForceSettings()), assessment.survey.ends, ForceSettings())
    assert {key: (loads.N.tolist(), loads.V.tolist()) for key, loads in matched.by_end.items()} == {
        joint_of(assessment, "start").seen.key: ([-12.5], [70]),
        joint_of(assessment, "end").seen.key: ([-12.5], [80]),
    }


def test_the_template_lists_only_what_lacks_forces(tmp_path):
    assessment = assessed(tmp_path, {"B1": (0.0, 60.0)})
    write_force_template(assessment, tmp_path / "t.csv", Style())
    (row,) = rows_of(tmp_path / "t.csv", "en")
    assert row["member"] == joint_of(assessment, "end").seen.beam.element.global_id
