"""The drawings and the report are stood in for, so that each fault can be tried at every step."""

import errno
import itertools
import json
import os
import shutil
import sys
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

from cleatcheck.engine.core.errors import InputError
from cleatcheck.export.folder import staging, swap
from cleatcheck.export.folder.manifest import MANIFEST
from cleatcheck.export.folder.write import write_outputs
from cleatcheck.export.style import Style
from tests.export.assessments import with_input, with_source

ALWAYS = {MANIFEST, "results.json", "results.csv", "report.html", "model.checked.ifc"}


def draw(assessment, folder, style):
    for detail in assessment.details:
        (folder / "details").mkdir(exist_ok=True)
        (folder / "details" / f"{detail.mark}.dxf").write_text(str(assessment.counts))


@pytest.fixture(autouse=True)
def writers(monkeypatch):
    module = SimpleNamespace(
        write_drawings=draw, write_report=lambda a, path, _: path.write_text(str(a.counts))
    )
    for name in ("drawing", "report"):
        monkeypatch.setitem(sys.modules, f"cleatcheck.export.{name}", module)
    monkeypatch.setattr(swap, "_PAUSES", ())
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)
    return module


@pytest.fixture
def out(tmp_path, mixed):
    """A folder with an earlier run, and files of the user's own."""
    folder = tmp_path / "out"
    run(mixed, folder)
    for name in ("mine.dxf", "details/D99.dxf"):
        (folder / name).write_text("the user's")
    return folder


@pytest.fixture(scope="module")
def renumbered(unloaded):
    return replace(unloaded, details=(replace(unloaded.details[0], mark="D02"),))


def run(assessment, folder, **listeners):
    return write_outputs(assessment, folder, Style(), **listeners)


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.is_file() and p.read_bytes() for p in folder.rglob("*")}


def fail_at(patch, step, error, *, after=False):
    """Make the file move with this number fail, either in its stead or just after it."""
    move, steps = Path.replace, itertools.count()

    def failing(source, target):
        is_due = next(steps) == step
        if after or not is_due:
            move(source, target)
        if is_due:
            raise error(source, target)

    patch.setattr(Path, "replace", failing)


def in_use(source, target):
    return PermissionError(errno.EACCES, "in use", str(source), None, str(target))


def interrupt(*_):
    return KeyboardInterrupt()


def test_it_returns_what_it_wrote_and_tells_its_progress(mixed, tmp_path):
    stages, folder = [], tmp_path / "a" / "b"
    paths = run(mixed, folder, progress=stages.append)
    assert set(contents(folder)) == ALWAYS | {"failures.bcf", "details", "details/D01.dxf"}
    assert set(paths) == {p for p in folder.rglob("*") if p.is_file() and p.name != MANIFEST}
    assert stages[0].pt == "Gravando results.json"


def test_stale_outputs_go_and_the_users_files_stay(out, renumbered):
    run(renumbered, out)
    found = contents(out)
    assert found.pop("mine.dxf") == found.pop("details/D99.dxf") == b"the user's"
    assert set(found) == ALWAYS | {"forces-template.csv", "details", "details/D02.dxf"}


@pytest.mark.parametrize(
    ("error", "after", "raised"),
    [
        (in_use, False, InputError),
        (interrupt, False, KeyboardInterrupt),
        (interrupt, True, KeyboardInterrupt),
    ],
)
def test_a_fault_at_any_move_leaves_the_folder_as_it_was(out, renumbered, monkeypatch, error, after, raised):
    (out / "results.csv").write_text("edited")
    before = contents(out)
    for step in itertools.count():
        with monkeypatch.context() as patch:
            fail_at(patch, step, error, after=after)
            try:
                run(renumbered, out)
            except raised:
                assert contents(out) == before
            else:
                break
    assert step > 12 and (out / "details/D02.dxf").exists()


def test_a_result_open_in_excel_is_named(out, sound, monkeypatch):
    move, before = Path.replace, contents(out)

    def like_windows(source, target):
        if out / "results.csv" in (source, target):
            raise in_use(source, target)
        move(source, target)

    monkeypatch.setattr(Path, "replace", like_windows)
    with pytest.raises(InputError, match=r"out.results\.csv: is open in another program"):
        run(sound, out)
    assert contents(out) == before


@pytest.mark.parametrize(
    ("error", "raised", "message"),
    [
        (OSError(errno.ENOSPC, "No space"), InputError, "disk is full"),
        (KeyboardInterrupt(), KeyboardInterrupt, None),
    ],
)
def test_a_fault_while_writing_leaves_no_trace(out, sound, writers, error, raised, message):
    def half_drawn(assessment, folder, style):
        (folder / "sheets.dxf").write_text("half")
        raise error

    writers.write_drawings, before = half_drawn, contents(out)
    for folder in (out, out / "fresh" / "folder"):
        with pytest.raises(raised, match=message):
            run(sound, folder)
    assert contents(out) == before


def killed_copy(out, assessment, step, monkeypatch):
    """The folder as a kill at this move would leave it; None if the run ends sooner."""
    copy = out.with_name(f"killed-{step}")

    def kill(*_):
        shutil.copytree(out, copy)
        return KeyboardInterrupt()

    with monkeypatch.context() as patch:
        fail_at(patch, step, kill)
        try:
            run(assessment, out)
        except KeyboardInterrupt:
            return copy
    return None


def test_a_run_killed_at_any_move_is_undone_by_the_next(out, renumbered, monkeypatch):
    before = contents(out)
    for step in itertools.count():
        if not (copy := killed_copy(out, renumbered, step, monkeypatch)):
            break
        visible = {name: data for name, data in contents(copy).items() if "cleatcheck-run" not in name}
        assert visible == before or "results.json" not in visible
        with staging.work_folder(copy, "run"):
            pass
        assert contents(copy) == before
    assert step > 12


def test_a_template_filled_in_after_a_kill_survives(out, renumbered, sound, monkeypatch):
    copy = killed_copy(out, renumbered, 14, monkeypatch)
    assert (copy / "forces-template.csv").exists()
    (copy / "forces-template.csv").write_text("typed")
    run(sound, copy)
    assert (copy / "forces-template.csv").read_text() == "typed"


def test_if_the_rollback_fails_too_the_next_run_finishes_it(out, sound, monkeypatch):
    move, steps, before = Path.replace, itertools.count(), contents(out)

    def dying_disk(source, target):
        if next(steps) > 3:
            raise OSError(errno.EIO, "Input/output error")
        move(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", dying_disk)
        with pytest.raises(InputError, match=r"could not all be put back"):
            run(sound, out)
    with staging.work_folder(out, "run"):
        pass
    assert contents(out) == before


def test_two_runs_at_once_do_not_mix(out, sound):
    with staging.work_folder(out, "run") as work:
        with pytest.raises(InputError, match="another run"):
            run(sound, out)
        assert work.exists()


@pytest.mark.parametrize("name", ["report.html", "details/D01.dxf"])
def test_a_users_file_with_an_outputs_name_is_refused(mixed, tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text("the user's")
    before = contents(tmp_path)
    with pytest.raises(InputError, match="was not written by cleatcheck"):
        run(mixed, tmp_path)
    assert contents(tmp_path) == before


def test_an_edited_output_is_set_aside_each_time(out, mixed, renumbered):
    notices = []
    for edit, assessment in (("first", mixed), ("second", renumbered)):
        (out / "details/D01.dxf").write_text(edit)
        run(assessment, out, notice=notices.append)
    assert contents(out / "superseded/details") == {"D01.dxf": b"first", "D01-2.dxf": b"second"}
    assert not (out / "details/D01.dxf").exists()
    assert "superseded/details/D01-2.dxf" in notices[1].en


def test_a_filled_in_template_stays_where_it_lies(unloaded, sound, tmp_path):
    template = tmp_path / "forces-template.csv"
    run(unloaded, tmp_path)
    assert template in run(unloaded, tmp_path)
    template.write_text("typed")
    for _ in range(2):
        assert tmp_path / "forces-template-2.csv" in run(with_input(unloaded, "forces", template), tmp_path)
    run(sound, tmp_path)
    assert [(path.name, path.read_text()) for path in tmp_path.rglob("forces*")] == [(template.name, "typed")]


def test_a_template_saved_during_the_run_is_not_lost(unloaded, tmp_path):
    run(unloaded, tmp_path)
    run(unloaded, tmp_path, progress=lambda _: (tmp_path / "forces-template.csv").write_text("typed"))
    assert (tmp_path / "superseded/forces-template.csv").read_text() == "typed"


def test_the_models_name_may_be_typed_in_another_case(out, sound):
    # A hard link stands in for a file system that ignores case.
    if not (out / "MODEL.checked.ifc").exists():
        (out / "MODEL.checked.ifc").hardlink_to(out / "model.checked.ifc")
    run(with_source(sound, path=Path("MODEL.IFC")), out)
    assert [path.name for path in out.rglob("*.ifc")] == ["MODEL.checked.ifc"]


def test_a_force_table_named_like_an_output_is_refused(out, sound):
    before = contents(out)
    with pytest.raises(InputError, match=r"results\.csv: is an input"):
        run(with_input(sound, "forces", out / "details" / ".." / "results.csv"), out)
    assert contents(out) == before


def test_a_checked_model_in_the_folder_can_be_the_input(out, sound):
    model = out / "model.checked.ifc"
    text = model.read_bytes()
    for _ in range(2):
        assert out / "model.checked.checked.ifc" in run(with_source(sound, path=model, step=text), out)
        assert model.read_bytes() == text
    run(sound, out)
    assert [path.name for path in out.rglob("*.ifc")] == [model.name] and model.read_bytes() != text


@pytest.mark.parametrize("damage", [Path.unlink, lambda path: path.write_text("[{")])
def test_without_its_manifest_nothing_is_lost_and_no_drawing_stays_stale(out, renumbered, damage):
    (out / "sheets-2.dxf").write_text("stale")
    before = contents(out)
    damage(out / MANIFEST)
    run(renumbered, out)
    assert set(contents(out / "details")) == {"D02.dxf", "D99.dxf"}
    kept = contents(out / "superseded")
    assert all(
        kept[name] == before[name]
        for name in ("results.json", "details/D01.dxf", "failures.bcf", "sheets-2.dxf")
    )


def test_a_manifest_cannot_reach_outside_its_folder(out, sound):
    outside = out.parent / "outside.dxf"
    outside.write_text("the user's")
    listing = json.loads((out / MANIFEST).read_text())
    listing["files"] |= dict.fromkeys(("../outside.dxf", str(outside)), swap.checksum(outside))
    (out / MANIFEST).write_text(json.dumps(listing))
    run(sound, out)
    assert outside.exists()


def test_a_file_in_place_of_the_folder_is_refused(out, sound):
    with pytest.raises(InputError, match=r"mine\.dxf: a file stands where a folder is needed"):
        run(sound, out / "mine.dxf")
