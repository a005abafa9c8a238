"""The exit status tells the truth when the surroundings fail, and a stopped run leaves nothing behind."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's limits, devices or signals")


def started(*arguments, **options):
    command = [sys.executable, "-m", "cleatcheck", *map(str, arguments)]
    return subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8", **options)


def limit(name, size):
    import resource

    return lambda: resource.setrlimit(getattr(resource, name), (size, size))


def with_libraries(folder, **sources):
    """An environment in which these stand in for the real ones."""
    folder.mkdir()
    for name, source in sources.items():
        (folder / f"{name}.py").write_text(source)
    return os.environ | {
        "PYTHONPATH": os.pathsep.join(filter(None, [str(folder), os.environ.get("PYTHONPATH")]))
    }


@pytest.mark.parametrize(
    ("command", "status"),
    [("calc j.toml", 0), ("calc j.toml bad.toml --json", 1), ("calc nowhere.toml", 2), ("--help", 0)],
)
def test_a_closed_pipe_keeps_the_status(samples, tmp_path, command, status):
    text = (samples / "double-angle.toml").read_text(encoding="utf-8")
    (tmp_path / "j.toml").write_text(text, encoding="utf-8")
    (tmp_path / "bad.toml").write_text(text.replace("N = 28", "N = 500"), encoding="utf-8")
    with started(*command.split(), stdout=subprocess.PIPE, cwd=tmp_path) as run:
        run.stdout.close()
        run.stderr.close()
    assert run.returncode == status


@on_linux
@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_standard_output_on_a_full_disk_is_named(samples, flags):
    with open("/dev/full", "wb") as full:  # noqa: PTH123
        run = started("calc", samples / "double-angle.toml", *flags, stdout=full)
    assert run.communicate()[1].startswith("Error: standard output: the disk is full")
    assert run.returncode == 2


@on_linux
def test_a_file_that_cannot_grow_is_named(cleatcheck, samples):
    small = limit("RLIMIT_FSIZE", 8192)
    done = cleatcheck("check", samples / "building.ifc", "--out", "here", preexec_fn=small)
    assert done.returncode == 2 and "here: cannot be written" in done.stderr


@on_linux
@pytest.mark.parametrize("mebibytes", [100, 150, 200, 250, 300])
def test_too_little_memory_for_the_libraries_is_said(cleatcheck, samples, mebibytes):
    done = cleatcheck("check", samples / "building.ifc", preexec_fn=limit("RLIMIT_AS", mebibytes << 20))
    assert done.returncode == 2 and "not enough memory" in done.stderr


def test_a_library_that_does_not_load_is_a_fault_of_the_installation(cleatcheck, samples, tmp_path):
    broken = with_libraries(tmp_path / "site", numpy="raise ImportError('DLL load failed')")
    done = cleatcheck("calc", samples / "double-angle.toml", env=broken)
    assert done.returncode == 2 and "DLL load failed). This is a fault of the installation" in done.stderr


def wait_until(is_so):
    deadline = time.monotonic() + 60
    while not is_so():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


@on_linux
@pytest.mark.parametrize(("name", "status"), [("SIGTERM", 130), ("SIGKILL", -9)])
def test_a_run_stopped_while_meshing_leaves_no_process_and_no_geometry(samples, tmp_path, name, status):
    mesher = "import time\ndef geometry_data_buffers(step):\n open('meshing', 'w').close()\n time.sleep(600)"
    (temporary := tmp_path / "temporary").mkdir()
    slow = with_libraries(tmp_path / "site", ifclite_geom=mesher) | {"TMPDIR": str(temporary)}
    with started("check", samples / "building.ifc", "--out", "out", cwd=tmp_path, env=slow) as run:
        wait_until((tmp_path / "meshing").exists)
        children = psutil.Process(run.pid).children()
        run.send_signal(getattr(signal, name))
        run.communicate()
    assert children and run.returncode == status
    wait_until(lambda: all(map(has_ended, children)))
    assert list(temporary.iterdir()) == []
    assert (tmp_path / "out").exists() == (name == "SIGKILL")


def test_a_child_at_work_ends_with_its_parent():
    child = (
        "import time, cleatcheck.extract.children as c; c.receive_work(); print(flush=True); time.sleep(600)"
    )
    parent = (
        f"import time, cleatcheck.extract.children as c; child = c.start_python('-c', {child!r});"
        "c.send_work(child, 1); child.stdout.readline(); print(child.pid, flush=True); time.sleep(600)"
    )
    with subprocess.Popen([sys.executable, "-c", parent], stdout=subprocess.PIPE) as run:
        orphan = psutil.Process(int(run.stdout.readline()))
        assert not has_ended(orphan)
        run.kill()
    wait_until(lambda: has_ended(orphan))
