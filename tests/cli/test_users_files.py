"""No command takes the place of a file that it did not write."""

import pytest

from cleatcheck.export.folder.staging import work_folder


@pytest.fixture
def joint(samples, tmp_path):
    (tmp_path / "j.toml").write_bytes((samples / "double-angle.toml").read_bytes())


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.is_file() and p.read_bytes() for p in folder.rglob("*")}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--html", "model.ifc"], "model.ifc: a calculation sheet is not a .ifc file"),
        (["--html", "new.html", "--dxf", "j.dwg"], "ends in .dxf"),
        (["--html", "same", "--dxf", "./new/../same"], "two outputs"),
        (["--dxf", "new.dxf", "--html", "mine.html"], "mine.html: was not written by cleatcheck"),
        (["--html", "new/../j.toml"], "is an input"),
        (["--html", "linked.html"], "is an input"),
    ],
)
def test_calc_refuses_and_writes_neither_file(cleatcheck, joint, tmp_path, options, cause):
    for name in ("model.ifc", "mine.html"):
        (tmp_path / name).write_text("the user's")
    (tmp_path / "linked.html").hardlink_to(tmp_path / "j.toml")
    before = contents(tmp_path)
    done = cleatcheck("calc", "j.toml", *options)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr
    assert contents(tmp_path) == before


def test_calc_replaces_its_own_files_and_sets_an_edited_one_aside(cleatcheck, joint, tmp_path):
    command, sheet = ("calc", "j.toml", "--html", "j.HTML", "--dxf", "j.dxf"), tmp_path / "j.HTML"
    cleatcheck(*command)
    sheet.write_bytes(edited := sheet.read_bytes().replace(b"<main>", b"<main>Checked by me"))
    done = cleatcheck(*command, "--lang", "pt")
    assert (done.returncode, done.stderr.count("foi guardado como")) == (0, 1)
    assert contents(tmp_path / "superseded") == {"j.HTML": edited}
    assert b'lang="pt-BR"' in sheet.read_bytes()


def test_chart_keeps_a_users_table(cleatcheck, tmp_path):
    (tmp_path / "capacities.csv").write_text("Beam,Shear (kN)\nW150,80\n")
    before = contents(tmp_path)
    done = cleatcheck("chart", "W250x17.9", "--out", ".")
    assert done.returncode == 2 and "capacities.csv: was not written by cleatcheck" in done.stderr
    assert contents(tmp_path) == before


@pytest.mark.parametrize("language", ["en", "pt"])
def test_chart_knows_its_files_without_a_manifest_and_an_edit_with_it(cleatcheck, tmp_path, language):
    command, table = ("chart", "W250x17.9", "--out", ".", "--lang", language), tmp_path / "capacities.csv"
    cleatcheck(*command)
    (tmp_path / ".cleatcheck-charts.json").unlink()
    assert cleatcheck(*command).stderr == ""
    table.write_bytes(edited := table.read_bytes().replace(b"17.9", b"22.3"))
    assert "superseded/capacities.csv" in cleatcheck(*command).stderr
    assert contents(tmp_path / "superseded") == {"capacities.csv": edited}


def test_chart_sets_aside_a_copy_of_its_table(cleatcheck, tmp_path):
    cleatcheck("chart", "W250x17.9", "--out", "first")
    (tmp_path / "first" / "capacities.csv").rename(tmp_path / "capacities.csv")
    assert "superseded/capacities.csv" in cleatcheck("chart", "W250x17.9", "--out", ".").stderr


def test_chart_and_check_share_a_folder(cleatcheck, samples, tmp_path):
    cleatcheck("chart", "W250x17.9", "--out", ".")
    charts = contents(tmp_path)
    assert cleatcheck("check", samples / "building.ifc", "--out", ".").returncode == 0
    both = contents(tmp_path)
    assert cleatcheck("chart", "W250x17.9", "--out", ".").stderr == ""
    assert charts.items() < both.items() and contents(tmp_path) == both


@pytest.mark.parametrize("name", ["report.html", "sheets.dxf", "m.checked.ifc"])
def test_check_tries_its_folder_before_it_reads_the_model(cleatcheck, tmp_path, name):
    for file in ("m.ifc", name):
        (tmp_path / file).write_text("no model")
    assert f"{name}: was not written by cleatcheck" in cleatcheck("check", "m.ifc", "--out", ".").stderr


def test_check_meets_another_run_before_it_reads_the_model(cleatcheck, tmp_path):
    with work_folder(tmp_path, "run"):
        assert "another run" in cleatcheck("check", "nowhere.ifc", "--out", ".").stderr
