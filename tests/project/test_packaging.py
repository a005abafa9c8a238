import os
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import cleatcheck

ROOT = Path(__file__).resolve().parents[2]
LAYERS = ("engine", "extract", "pipeline", "export", "service", "cli", "samples")


def test_a_built_wheel_does_the_main_job_outside_the_checkout(samples, tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    for layer in (*LAYERS, "package"):
        shutil.copytree(ROOT / layer, source / layer, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    pip = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
    ]
    subprocess.run([*pip, "--target", site, source], check=True, capture_output=True)
    shipped = {
        path.relative_to(site / "cleatcheck") for path in (site / "cleatcheck").rglob("*") if path.is_file()
    }
    assert {path.relative_to(source) for layer in LAYERS for path in (source / layer).rglob("*.*")} <= shipped
    script = "import cleatcheck, runpy; print(cleatcheck.__file__); runpy.run_module('cleatcheck')"
    done = subprocess.run(
        [sys.executable, "-c", script, "check", samples / "building.ifc", "--forces", samples / "forces.csv"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(site)},
        capture_output=True,
        encoding="utf-8",
    )
    assert (done.returncode, done.stderr) == (1, "")
    assert done.stdout.startswith(str(site))
    assert (tmp_path / "building-cleatcheck" / "report.html").is_file()


def test_the_package_knows_its_version_and_runs_as_a_module(tmp_path):
    done = subprocess.run(
        [sys.executable, "-m", "cleatcheck", "--version"], cwd=tmp_path, capture_output=True, encoding="utf-8"
    )
    assert done.stdout.split() == ["cleatcheck", cleatcheck.__version__]
    assert cleatcheck.__version__ == version("cleatcheck")
