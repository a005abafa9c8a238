import errno
import os
import subprocess
from pathlib import Path, PureWindowsPath

import pytest

from cleatcheck.cli.example import example
from cleatcheck.engine.core.errors import InputError
from cleatcheck.export.terminal.shell import command_line


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def commands(printed):
    return [line.strip() for line in printed.splitlines() if line.startswith("  ")]


def test_every_sample_is_written_and_a_second_time_only_what_is_missing(cleatcheck, samples, tmp_path):
    expected = {name: content for name, content in contents(samples).items() if name != "__init__.py"}
    assert {"building.ifc", "forces.csv", "settings.toml", "cleatcheck_client.py"} < set(expected)
    folder = tmp_path / "new" / "example"
    assert cleatcheck("example", folder).returncode == 0
    assert contents(folder) == expected
    (folder / "forces.csv").unlink()
    os.utime(folder / "building.ifc", (1e9, 1e9))
    assert cleatcheck("example", folder).returncode == 0
    assert contents(folder) == expected
    assert (folder / "building.ifc").stat().st_mtime == 1e9


def typed(line, folder):
    done = subprocess.run(line, shell=True, cwd=folder, capture_output=True, encoding="utf-8")
    assert done.stderr == ""
    return done.returncode


def test_the_commands_run_as_printed(cleatcheck, tmp_path):
    folder = Path("Meus projetos", "Galpão d'água (1) & cia")
    done = cleatcheck("example", folder, "--lang", "pt")
    assert done.stdout.startswith("O exemplo está em")
    check, calc, serve = commands(done.stdout)
    assert [typed(line, tmp_path) for line in (check, calc, f"{serve} --help")] == [1, 0, 0]
    assert 'lang="pt' in (tmp_path / folder / "out" / "report.html").read_text(encoding="utf-8")


def test_a_folder_is_not_printed_so_that_it_reads_as_an_option(cleatcheck, tmp_path):
    _, calc, _ = commands(cleatcheck("example", "--", "-x").stdout)
    assert typed(calc, tmp_path) == 0


def test_a_windows_line_suits_both_cmd_and_powershell():
    python, model = PureWindowsPath("C:/Program Files/Python/python.exe"), PureWindowsPath("D:/A & B/m.ifc")
    line = command_line([python, "check", model, "--out", PureWindowsPath("ação/out")], windows=True)
    assert line == r'C:\"Program Files\Python\python.exe" check "D:\A & B\m.ifc" --out ação\out'


def test_a_user_s_own_files_are_named_and_nothing_is_written(cleatcheck, samples, tmp_path):
    edited = (samples / "settings.toml").read_bytes().replace(b"A325", b"A490")
    (tmp_path / "settings.toml").write_bytes(edited)
    (tmp_path / "forces.csv").mkdir()
    done = cleatcheck("example", ".")
    assert (done.returncode, done.stdout) == (2, "")
    assert "forces.csv, settings.toml" in done.stderr
    assert contents(tmp_path) == {"settings.toml": edited}


@pytest.mark.parametrize("name", ["taken", "taken/inside", "x" * 300])
def test_an_unusable_folder_is_named(cleatcheck, tmp_path, name):
    (tmp_path / "taken").write_bytes(b"mine")
    done = cleatcheck("example", name)
    assert (done.returncode, done.stdout) == (2, "")
    assert str(Path(name)) in done.stderr
    assert contents(tmp_path) == {"taken": b"mine"}


@pytest.mark.parametrize(("number", "cause"), [(errno.ENOSPC, "disk is full"), (errno.EACCES, "denied")])
def test_a_failure_half_way_leaves_only_what_was_there(samples, tmp_path, monkeypatch, number, cause):
    there = {"building.ifc": (samples / "building.ifc").read_bytes()}
    (tmp_path / "building.ifc").write_bytes(there["building.ifc"])
    real = Path.open

    def failing(path, *arguments, **options):
        if path == tmp_path / "settings.toml":
            raise OSError(number, os.strerror(number))
        return real(path, *arguments, **options)

    monkeypatch.setattr(Path, "open", failing)
    with pytest.raises(InputError, match=cause):
        example(tmp_path)
    assert contents(tmp_path) == there


@pytest.mark.parametrize("command", ["check", "calc"])
def test_the_help_points_to_the_example(cleatcheck, command):
    assert "cleatcheck example" in " ".join(cleatcheck(command, "--help").stdout.split())
