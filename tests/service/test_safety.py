"""Strangers are refused, limits hold, and nothing that is sent reaches a file outside its run."""

import asyncio
import socket
import subprocess
import sys
from pathlib import PurePosixPath, PureWindowsPath

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from cleatcheck.service import guard
from cleatcheck.service.runs.names import free_name, plain_name
from tests.service.running import Server, wait_for

TOKEN = "a-token-for-this-test"
FORM = {"Content-Type": "multipart/form-data; boundary=b"}
OPENING = b'--b\r\nContent-Disposition: form-data; name="model"; filename="m.ifc"\r\n\r\n'


def folders(server):
    return [path for path in (server.data / "runs").iterdir() if path.is_dir()]


def begun_upload(server, length):
    address = server.client.base_url
    link = socket.create_connection((address.host, address.port))
    head = f"POST /api/runs HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n"
    link.sendall(f"{head}Content-Type: {FORM['Content-Type']}\r\n\r\n".encode() + OPENING + b"x" * 1000)
    return link


@pytest.fixture(scope="module")
def narrow(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("narrow"), "--max-upload=1", "--workers=1", "--queue=1") as server:
        yield server


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example"},
        {"Host": "other.example@localhost"},
        {"Host": "localhost:x"},
        {"Host": "192.0.2.1"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "script"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(narrow, headers):
    for method, path in (
        ("GET", "/"),
        ("GET", "/api/runs"),
        ("POST", "/api/runs"),
        ("OPTIONS", "/api/joints"),
    ):
        response = narrow.client.request(method, path, headers=headers)
        assert (response.status_code, "access-control-allow-origin" in response.headers) == (403, False)


def test_its_own_page_and_a_link_to_it_are_welcome(narrow):
    local = f"localhost:{narrow.client.base_url.port}"
    link = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}
    for headers in ({"Origin": narrow.url}, {"Host": local, "Origin": f"http://{local}"}, link):
        assert narrow.client.get("/", headers=headers).status_code == 200


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("--host 0.0.0.0 --port 0", "needs a token"),
        ("--token short --port 0", "at least 16"),
        ("--port {port}", "another --port"),
        ("--port 0", "another `cleatcheck serve`"),
    ],
)
def test_it_refuses_to_start(narrow, options, said):
    arguments = [*options.format(port=narrow.client.base_url.port).split(), "--data", narrow.data]
    command = [sys.executable, "-m", "cleatcheck", "serve", "--no-browser", *arguments]
    ended = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300)
    assert (ended.returncode, said in ended.stderr, "Traceback" in ended.stderr) == (2, True, False)


def test_with_a_token_every_request_needs_it(tmp_path):
    with Server(tmp_path, "--token", TOKEN) as server:
        get = server.client.get
        assert {get(path).status_code for path in ("/", "/api/runs", "/openapi.json", "/?token=x")} == {401}
        assert get("/api/runs", headers={"Authorization": f"Bearer {TOKEN}x"}).status_code == 401
        assert get("/api/runs", headers={"Authorization": f"Bearer {TOKEN}"}).status_code == 200
        assert get(f"/?token={TOKEN}").headers["location"] == "/"
        assert get("/api/runs").status_code == 200
        assert get("/api/runs", headers={"Host": "other.example"}).status_code == 403


def test_a_large_upload_is_refused_before_it_is_sent(narrow):
    with begun_upload(narrow, 10**12) as link:
        assert link.recv(100).startswith(b"HTTP/1.1 413")


def test_so_is_one_that_does_not_state_its_size(narrow):
    chunks = (OPENING, *[b"x" * 2**18] * 8)
    response = narrow.client.post("/api/runs?lang=pt", content=iter(chunks), headers=FORM)
    assert (response.status_code, "limite de 1 MiB" in response.json()["detail"]) == (413, True)
    for path in ("/api/joints", "/api/settings"):
        assert narrow.client.post(path, content=iter([b" " * 2**20] * 5)).status_code == 413
    assert folders(narrow) == []


def test_a_full_queue_refuses_and_a_broken_upload_frees_its_place(narrow):
    with begun_upload(narrow, 5000), begun_upload(narrow, 5000):
        wait_for(lambda: len(folders(narrow)) == 2)
        response = narrow.post(example="true")
        assert (response.status_code, response.headers["retry-after"]) == (429, "10")
    wait_for(lambda: not folders(narrow))
    wait_for(lambda: narrow.post(lang="en").status_code == 422)


@pytest.mark.parametrize("body", [OPENING + b"half a model", b"no form", b"--b\r\nno header\r\n\r\n", b""])
def test_a_form_without_its_end_is_not_run(narrow, body):
    assert narrow.client.post("/api/runs", content=body, headers=FORM).status_code == 400
    assert folders(narrow) == []


def test_a_body_that_stalls_is_dropped(monkeypatch):
    async def read(scope, receive, send):
        await receive()

    monkeypatch.setattr(guard, "STALL_SECONDS", 0.01)
    guarded = guard.Guard(read, guard.Access("127.0.0.1", None, 100))
    scope = {"type": "http", "path": "/api/runs", "headers": [(b"host", b"localhost")]}
    with pytest.raises(guard.BodyRefused, match="408"):
        asyncio.run(guarded(scope, lambda: asyncio.sleep(3600), None))


def test_no_name_leads_out_of_the_run(server, small):
    forces = ("..\\..\\SMALL.ifc", small["forces"][1])
    run = server.run({"model": ("../../small.ifc", small["model"].read_bytes()), "forces": forces})
    assert (run["inputs"]["model"], run["inputs"]["forces"]) == ("small.ifc", "2-SMALL.ifc")
    assert (run["state"], run["counts"]["pass"]) == ("done", 1)
    assert [path.name for path in server.data.iterdir()] == ["runs"]
    own = server.data / "runs" / run["id"]
    for name in ("..%2Frun.json", "%2E%2E/run.json", "..%5Crun.json", own / "run.json", "details", "%00"):
        for kind in ("files", "inputs", "views"):
            assert server.client.get(f"/api/runs/{run['id']}/{kind}/{name}").status_code == 404
    for other in ("%2E%2E", "%2E", "lock", f"{run['id']}%2Finputs"):
        assert server.client.delete(f"/api/runs/{other}").status_code in (404, 405)
    assert server.file(run["id"], "report.html").headers["content-security-policy"].startswith("sandbox ")


def test_a_mapping_file_must_be_one_that_was_sent(server, small, tmp_path):
    table = b"member,beam\nM7,B1\n"
    (tmp_path / "map.csv").write_bytes(table)
    files = small | {"forces": ("f.csv", b"member,N,V\nM7,5,20\n"), "attachments": ("map.csv", table)}

    def start(path, task):
        return server.start(
            files | {"settings": ("s.toml", f"forces.mapping_file = '{path}'".encode())}, task=task
        )

    outside = [(tmp_path / "map.csv", "check"), ("../run.json", "check"), (tmp_path / "map.csv", "review")]
    for run in map(server.wait, [start(*each) for each in outside]):
        assert run["state"] == "refused"
        assert (
            run["cause"].startswith("s.toml: forces.mapping_file") and "not among the files" in run["cause"]
        )
    assert server.wait(start("map.csv", "check"))["counts"]["pass"] == 1


@given(st.text(st.sampled_from('./\\: \0"<é漢-aC1') | st.characters(), max_size=300))
@example("CON.ifc")
@example("C:model.ifc")
@example("a" * 99 + " b")
def test_any_name_becomes_one_that_every_system_can_hold(sent):
    name = plain_name(sent, "model.ifc")
    assert PureWindowsPath(name).parts == PurePosixPath(name).parts == (name,)
    assert not PureWindowsPath(name).is_reserved() and not set(name) & set('<>:"|?*\0')
    assert name == name.strip(". ") and len(name.encode()) <= 120
    assert free_name(name, [name.upper()]).casefold() != name.upper().casefold()


def test_an_ordinary_name_is_kept_and_a_long_one_keeps_its_suffix():
    assert plain_name("Galpão nº 2 (rev. B).ifc", "x") == "Galpão nº 2 (rev. B).ifc"
    assert plain_name("é" * 200 + ".ifc.zip", "x") == "é" * 50 + ".ifc.zip"
