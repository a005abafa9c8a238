import errno
import subprocess
import sys
from pathlib import Path

import pytest

from cleatcheck.engine.core.errors import InputError
from cleatcheck.export.folder.staging import whole_file

_KILLED = """
import os, pathlib, sys
from cleatcheck.export.folder.staging import whole_file
with whole_file(pathlib.Path(sys.argv[1])) as draft:
    draft.write_text("half")
    os._exit(9)
"""


@pytest.fixture
def sheet(tmp_path):
    path = tmp_path / "sheet.html"
    path.write_text("old")
    return path


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_the_file_changes_only_at_the_end(sheet):
    with whole_file(sheet) as draft:
        draft.write_text("new")
        assert (sheet.read_text(), draft.suffix) == ("old", ".html")
    assert contents(sheet.parent) == {"sheet.html": "new"}


@pytest.mark.parametrize(
    ("error", "raised", "message"),
    [
        (OSError(errno.ENOSPC, "No space"), InputError, r"sheet\.html: the disk is full"),
        (KeyboardInterrupt(), KeyboardInterrupt, None),
    ],
)
def test_a_fault_keeps_the_old_file(sheet, error, raised, message):
    with pytest.raises(raised, match=message), whole_file(sheet) as draft:
        draft.write_text("half")
        raise error
    assert contents(sheet.parent) == {"sheet.html": "old"}


def test_a_file_held_open_is_kept_and_named(sheet, monkeypatch):
    def like_windows(source, target):
        raise PermissionError(errno.EACCES, "in use", str(source), None, str(target))

    monkeypatch.setattr(Path, "replace", like_windows)
    with pytest.raises(InputError, match=r"sheet\.html: is open in another"), whole_file(sheet) as draft:
        draft.write_text("new")
    assert contents(sheet.parent) == {"sheet.html": "old"}


def test_a_killed_writer_is_cleared_but_a_living_one_is_not(sheet):
    with whole_file(sheet.with_name("other.dxf")) as living:
        living.write_text("other")
        assert subprocess.run([sys.executable, "-c", _KILLED, sheet], check=False).returncode == 9
        assert sheet.read_text() == "old"
        with whole_file(sheet) as draft:
            draft.write_text("new")
    assert contents(sheet.parent) == {"sheet.html": "new", "other.dxf": "other"}


def test_an_input_or_a_folder_is_refused(sheet):
    with pytest.raises(InputError, match="is an input"), whole_file(sheet, inputs=[sheet]):
        pass
    with pytest.raises(InputError, match="is not a file"), whole_file(sheet.parent):
        pass
    assert contents(sheet.parent) == {"sheet.html": "old"}


def test_a_writer_with_nothing_to_say_removes_the_old_file(sheet):
    with whole_file(sheet):
        pass
    assert contents(sheet.parent) == {}
