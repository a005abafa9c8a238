import ast
import os
import shutil
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LAYERS = ("engine", "extract", "pipeline", "export", "cli")


def imports_of(path):
    package = ".".join(("cleatcheck", *path.relative_to(ROOT).parts[:-1]))
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def test_imports_run_one_way():
    for rank, layer in enumerate(LAYERS):
        names = [name.split(".") for path in (ROOT / layer).rglob("*.py") for name in imports_of(path)]
        assert {name[1] for name in names if name[0] == "cleatcheck"} <= set(LAYERS[: rank + 1])
        if layer == "engine":
            assert {name[0] for name in names} - sys.stdlib_module_names <= {"cleatcheck", "numpy", "scipy"}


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
    script = "import cleatcheck.cli as cli; print(cli.__file__); cli.main()"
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
