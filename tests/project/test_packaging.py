"""The package as a user gets it: built, and installed in an environment that cannot see the checkout."""

import os
import re
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from importlib.metadata import version
from pathlib import Path
from urllib.parse import urljoin

import cleatcheck
from tests.service.running import Server

ROOT = Path(__file__).resolve().parents[2]
LAYERS = ("engine", "extract", "pipeline", "export", "service", "cli", "samples")
# A tag's src or href, a module's import, and a style sheet's.
NEEDS = re.compile(
    r"""(?:src=|href=|from |import ?\(?|url\()["']((?:/static/|\./)[\w./-]+|[\w-]+\.css)["']"""
)


def install(folder):
    """From the source archive, so that it too must be whole. Returns the scripts' and the package's folder."""
    source, home = folder / "source", folder / "environment"
    for layer in (*LAYERS, "package"):
        shutil.copytree(ROOT / layer, source / layer, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    build = "from setuptools import build_meta; build_meta.build_sdist('..')"
    subprocess.run([sys.executable, "-c", build], cwd=source, check=True, capture_output=True)
    pip, offline = [sys.executable, "-m", "pip"], ["--no-deps", "--no-index", "--no-cache-dir"]
    wheel = [*pip, "wheel", *offline, "--no-build-isolation", *folder.glob("*.tar.gz")]
    subprocess.run(wheel, cwd=folder, check=True, capture_output=True)
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    into = [*pip, "--python", home, "install", *offline, "--no-compile", *folder.glob("*.whl")]
    subprocess.run(into, check=True, capture_output=True)
    # The dependencies are borrowed. Python reads no .pth file there, so an editable install stays unseen.
    Path(paths["purelib"], "borrowed.pth").write_text("\n".join(site.getsitepackages()), encoding="utf-8")
    shutil.rmtree(source)
    return paths["scripts"], Path(paths["purelib"], "cleatcheck")


def files_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*.*") if "__pycache__" not in path.parts}


def page_files(client):
    """Fetch the page and all that it names, in turn."""
    found, waiting = set(), {"/"}
    while waiting:
        found.add(path := waiting.pop())
        text = client.get(path).raise_for_status().text
        waiting |= {urljoin(path, name) for name in NEEDS.findall(text)} - found
    return found


def test_an_installed_wheel_gives_the_example_checks_it_and_serves_it(tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    scripts, package = install(tmp_path)
    assert {layer / path for layer in LAYERS for path in files_in(ROOT / layer)} <= files_in(package)
    monkeypatch.setenv("PATH", scripts, prepend=os.pathsep)
    monkeypatch.chdir(tmp_path)

    def run(line):
        return subprocess.run(line, shell=True, capture_output=True, encoding="utf-8")

    assert Path(run('python -c "import cleatcheck; print(*cleatcheck.__path__)"').stdout.strip()) == package
    check = re.search(r"^  (cleatcheck check .*)", run('cleatcheck example "first try"').stdout, re.MULTILINE)
    done = run(check[1])
    assert (done.returncode, done.stderr) == (1, "")
    assert (tmp_path / "first try" / "out" / "report.html").is_file()

    # Server starts `sys.executable`.
    monkeypatch.setattr(sys, "executable", shutil.which("python"))
    with Server(tmp_path / "data") as server:
        assert {"/static/page.css", "/static/api.js", "/static/viewer.js"} < page_files(server.client)
        status = server.run(example="true")
        assert status["state"] == "done", status["cause"]
        served = server.file(status["id"], "results.json").content
    assert served == (tmp_path / "first try" / "out" / "results.json").read_bytes()


def test_the_package_knows_its_version_and_runs_as_a_module(tmp_path):
    done = subprocess.run(
        [sys.executable, "-m", "cleatcheck", "--version"], cwd=tmp_path, capture_output=True, encoding="utf-8"
    )
    assert done.stdout.split() == ["cleatcheck", cleatcheck.__version__]
    assert cleatcheck.__version__ == version("cleatcheck")
