"""The client that plug-in authors copy, and the page that tells them how, against a real server."""

import ast
import json
import re
import shutil
import socket
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from cleatcheck.samples import cleatcheck_client
from cleatcheck.samples.cleatcheck_client import CleatcheckError, Client
from tests.service.running import Server

PAGE = Path(__file__).resolve().parents[2] / "docs" / "using" / "plug-ins.md"
MODEL, FORCES = "Galpão nº 2; 鋼.ifc", "esforços 100%.csv"


def python(folder, *arguments):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


@pytest.fixture(scope="module")
def folder(samples, tmp_path_factory):
    """The user's files, and in `out` what the command makes of them."""
    folder = tmp_path_factory.mktemp("user")
    shutil.copy(samples / "building.ifc", folder / MODEL)
    shutil.copy(samples / "forces.csv", folder / FORCES)
    shutil.copy(samples / "cleatcheck_client.py", folder)
    assert (
        python(folder, "-m", "cleatcheck", "check", MODEL, "--forces", FORCES, "--out", "out").returncode == 1
    )
    return folder


@pytest.fixture
def closed_port():
    """Held, so that nothing else can listen on it."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


def test_its_results_and_drawings_are_the_command_s(server, folder):
    client, stages = Client(server.url), []
    run = client.start(folder / MODEL, str(folder / FORCES))
    status = client.wait(run, stages.append)
    assert stages and all(isinstance(stage, str) for stage in stages)
    assert (status["inputs"]["model"], status["inputs"]["forces"]) == (MODEL, FORCES)
    for name in ("results.json", "details/D01.dxf", MODEL.replace(".ifc", ".checked.ifc")):
        assert client.file(run, name) == (folder / "out" / name).read_bytes(), name
    client.delete(run)
    with pytest.raises(CleatcheckError) as gone:
        client.results(run)
    assert gone.value.status == 404


def test_it_runs_alone_with_no_package_and_past_a_proxy(server, folder, closed_port, monkeypatch):
    for name in ("http_proxy", "HTTP_PROXY", "all_proxy"):
        monkeypatch.setenv(name, f"http://127.0.0.1:{closed_port}")
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name, raising=False)
    before = server.client.get("/api/runs").json()
    done = python(folder, "-I", "-S", "-Xutf8", "cleatcheck_client.py", server.url, MODEL, FORCES)
    assert (done.returncode, done.stderr) == (1, "")
    ends = json.loads((folder / "out" / "results.json").read_bytes())["connections"]
    failing = [end for end in ends if end["status"] == "fail"]
    assert re.findall(r"(\S{22}) (\w+) fail", done.stdout) == [(end["beam"], end["end"]) for end in failing]
    drawings = {(folder / "out" / end["drawing"]).read_bytes() for end in failing}
    assert {path.read_bytes() for path in folder.glob("*.dxf")} == drawings
    assert server.client.get("/api/runs").json() == before


def test_it_is_written_for_an_old_python():
    source = Path(cleatcheck_client.__file__).read_text(encoding="utf-8")
    assert ast.parse(source, feature_version=(3, 7)).body


def test_one_joint_is_calc_s(server, samples):
    file = samples / "shear-plate.toml"
    (expected,) = json.loads(
        python(samples, "-m", "cleatcheck", "calc", file, "--json", "--code", "aisc360-22").stdout
    )
    del expected["file"]
    client, tables = Client(server.url), tomllib.loads(file.read_text(encoding="utf-8"))
    assert expected.items() <= client.check_joint(tables, "aisc360-22").items()
    del tables["bolts"]
    with pytest.raises(CleatcheckError, match="bolts") as refusal:
        client.check_joint(tables)
    assert refusal.value.status == 422


def test_a_refused_run_raises_its_cause_in_the_client_s_language(server, tmp_path):
    (tmp_path / "não.ifc").write_text("a letter", encoding="utf-8")
    client = Client(server.url, lang="pt")
    run = client.start(tmp_path / "não.ifc")
    with pytest.raises(CleatcheckError, match=r"não\.ifc: não "):
        client.wait(run)
    with pytest.raises(FileNotFoundError):
        client.start(tmp_path / "absent.ifc")


def test_a_token_a_limit_and_an_absent_server_are_each_explained(tmp_path, closed_port):
    large = tmp_path / "large.ifc"
    large.write_bytes(bytes(32 << 20))
    with Server(tmp_path / "data", "--token", "open-sesame-0123456789", "--max-upload", "1") as server:
        for url, token, status, cause in (
            (server.url, None, 401, "token"),
            (server.url, "open-sesame-0123456789", 413, "1 MiB"),
            (f"127.0.0.1:{closed_port}", None, None, "cleatcheck serve"),
        ):
            with pytest.raises(CleatcheckError, match=cause) as refusal:
                Client(url, token).start(large)
            assert refusal.value.status == status


def test_the_page_s_examples_run(server, samples, monkeypatch):
    script = "\n".join(re.findall(r"```python\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.DOTALL))
    monkeypatch.chdir(samples)
    monkeypatch.setitem(sys.modules, "cleatcheck_client", cleatcheck_client)
    names = {}
    exec(script.replace("http://127.0.0.1:8800", server.url), names)
    assert names["dxf"].rstrip().endswith(b"EOF")
    assert names["joint"]["loads"][0]["case"] == "C1"
