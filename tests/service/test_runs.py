"""A run through the API gives what the command gives."""

import io
import json
import re
import shlex
import subprocess
import sys
import zipfile

import pytest

from cleatcheck.engine.codes import CODES
from cleatcheck.service.runs.measured import measure_once
from tests.builder import one_connection, write_ifc


def loaded(shear):
    return {"forces": ("new.csv", f"member,end,case,N,V\nB1,start,ULS1,0,{shear}\n".encode())}


def at_b1(server, run):
    connections = server.file(run["id"], "results.json").json()["connections"]
    return next(c for c in connections if (c["beam_name"], c["end"]) == ("B1", "start"))


def unzipped(content):
    archive = zipfile.ZipFile(io.BytesIO(content))
    return {name: archive.read(name) for name in archive.namelist()}


def undated(topics):
    """Their date is that of the input files."""
    return {name: re.sub(rb"Date>[^<]*", b"", content) for name, content in unzipped(topics).items()}


@pytest.fixture(scope="module")
def first(server, small):
    return server.run(small, lang="pt", code="nbr8800-2024")


def test_the_files_are_those_of_the_command(server, samples, tmp_path):
    names = {"model": "building.ifc", "forces": "forces.csv", "settings": "settings.toml"}
    run = server.run({role: samples / name for role, name in names.items()}, lang="pt", code="NBR8800-2024")
    assert run["state"] == "done"
    command = [sys.executable, "-m", *shlex.split(run["command"]), "--out", tmp_path]
    assert subprocess.run(command, cwd=samples, capture_output=True).stderr.count(b"Traceback") == 0
    written = {path.relative_to(tmp_path).as_posix(): path for path in tmp_path.rglob("[!.]*.*")}
    assert set(run["files"]) == set(written) > {"results.json", "details/D01.dxf"}
    for name in run["files"]:
        served, own = server.file(run["id"], name).content, written[name].read_bytes()
        assert undated(served) == undated(own) if name.endswith(".bcf") else served == own, name
    results = json.loads(written["results.json"].read_bytes())
    assert (run["code"], run["counts"]) == ("nbr8800-2024", results["counts"]["by_status"])
    archive = unzipped(server.client.get(f"/api/runs/{run['id']}/files.zip").content)
    assert archive == {name: server.file(run["id"], name).content for name in run["files"]}


def test_new_forces_take_the_rest_from_the_earlier_run(server, first):
    run = server.run(loaded(900), base=first["id"])
    assert (run["code"], run["lang"], run["inputs"]["model"]) == ("nbr8800-2024", "pt", "small.ifc")
    assert (at_b1(server, first)["status"], at_b1(server, run)["status"]) == ("pass", "fail")
    measured = [server.data / "runs" / one["id"] / "measured.pickle" for one in (first, run)]
    assert measured[0].samefile(measured[1])
    changes = server.client.get(f"/api/runs/{run['id']}/changes", params={"since": first["id"]}).json()
    assert [entry["id"] for entry in changes["began_failing"]] == [at_b1(server, run)["id"]]
    assert "Began failing (1)" in changes["lines"]


def test_a_revised_model_of_the_same_name_is_measured_again(server, first, tmp_path):
    write_ifc(one_connection("two-copes", gap=14.0), tmp_path / "small.ifc")
    run = server.run({"model": tmp_path / "small.ifc"}, base=first["id"], without=["forces", "code"])
    assert at_b1(server, first)["parameters"]["beam"]["gap"] != 14
    assert at_b1(server, run)["parameters"]["beam"]["gap"] == 14
    assert (at_b1(server, run)["status"], run["code"]) == ("no-forces", "nbr8800-2008")


def test_a_model_is_measured_once_for_each_way_of_reading_it(small, tmp_path):
    def is_measured(**options):
        stages = []
        assert measure_once(tmp_path / "kept", small["model"], progress=stages.append, **options).ends
        return bool(stages)

    assert [is_measured(), is_measured()] == [True, False]
    assert [is_measured(properties=["Mark"]), is_measured(length_unit=1.0), is_measured()] == [True] * 3
    (tmp_path / "kept").write_bytes((tmp_path / "kept").read_bytes()[:500])
    assert [is_measured(), is_measured()] == [True, False]


def test_a_refused_file_is_named_as_it_was_sent_in_either_language(server):
    run = server.run({"model": ("galpão.ifc", b"<html>")}, lang="pt")
    english = server.client.get(f"/api/runs/{run['id']}?lang=en").json()["cause"]
    assert (run["state"], run["files"]) == ("refused", [])
    assert english.startswith("galpão.ifc: is XML")
    assert run["cause"].startswith("galpão.ifc: ") and run["cause"] != english
    assert server.client.get(f"/api/runs/{run['id']}/files/results.json").status_code == 404


@pytest.mark.parametrize(
    ("files", "fields", "status", "said"),
    [
        ({}, {"code": "aisc360-22"}, 422, "No model was sent"),
        ({}, {"model": "C:/model.ifc"}, 422, "must be a file"),
        ({}, {"example": "true", "code": "eurocode"}, 422, "en1993-1-8"),
        ({}, {"example": "true", "lang": "x" * 300}, 422, "too long"),
        ({}, {"base": "../runs"}, 404, "no such run"),
        ({"model": ("a.ifc", b"x")}, {"example": "true"}, 422, "its own model"),
        ({"model": ("a.ifc", b"x"), "force": ("f.csv", b"x")}, {}, 422, '"force" is not a field'),
        ({"model": [("a.ifc", b"x"), ("b.ifc", b"x")]}, {}, 422, "twice"),
        ({"attachments": [("a", b"x")] * 41}, {}, 413, "at most 40"),
    ],
)
def test_a_wrong_form_is_refused_at_once_and_leaves_nothing(server, files, fields, status, said):
    before = set((server.data / "runs").iterdir())
    response = server.post(files, **fields)
    assert (response.status_code, said in response.json()["detail"]) == (status, True)
    assert set((server.data / "runs").iterdir()) == before


def test_the_code_of_new_settings_replaces_that_of_the_earlier_run(server, first):
    runs = (
        server.start({"settings": ("s.toml", x)}, base=first["id"]) for x in (b'code = "aisc360-22"', b"#")
    )
    assert [server.wait(run)["code"] for run in list(runs)] == ["aisc360-22", "nbr8800-2024"]


def test_a_refusal_may_quote_what_is_no_unicode(server, small):
    files = {"settings": ("s.toml", b'forces.encoding = "utf-7"')} | loaded("x+2AA-")
    run = server.run(small | files)
    assert (run["state"], run["cause"][:7]) == ("refused", "new.csv")


def test_a_second_force_table_is_not_left_unread(server, small):
    run = server.run(small | {"attachments": loaded(900)["forces"]})
    assert (run["state"], run["cause"][:27]) == ("refused", "new.csv: would not be read.")
    assert server.run(base=run["id"], task="review")["state"] == "refused"


def test_a_code_in_the_address_is_not_passed_over(server):
    response = server.client.post("/api/runs?code=aisc360-22&lang=pt-BR", files={"example": (None, "true")})
    assert (response.status_code, response.json()["detail"][:17]) == (422, "`code` não é lido")
    assert "`norma`" in server.client.post("/api/joints?norma=aisc360-22", json={}).json()["detail"]


def test_a_form_as_dotnet_and_browsers_write_it_is_read(server):
    body = (
        "--b\r\nContent-Type: text/plain; charset=utf-8\r\nContent-Disposition: form-data; name=lang\r\n\r\npt\r\n"
        '--b\r\nContent-Disposition: form-data; name="forces"; filename=""\r\n\r\n\r\n'
        '--b\r\nContent-Disposition: form-data; name=model; filename="=?utf-8?B?R2FscMOjby5pZmM=?="; '
        "filename*=utf-8''Galp%C3%A3o.ifc\r\n\r\nx\r\n--b--\r\n"
    )
    headers = {"Content-Type": 'multipart/form-data; boundary="b"'}
    run = server.status(server.client.post("/api/runs", content=body, headers=headers).json()["id"])
    assert (run["lang"], run["inputs"]["model"], run["inputs"]["forces"]) == ("pt", "Galpão.ifc", None)


def test_every_route_is_described_and_documented(server, samples):
    paths = server.client.get("/openapi.json").json()["paths"]
    form = paths["/api/runs"]["post"]["requestBody"]["content"]["multipart/form-data"]["schema"]["properties"]
    assert form["code"]["enum"] == list(CODES)
    manual = (samples.parent / "docs/using/api.md").read_text(encoding="utf-8")
    promised = {
        f"{method.upper()} {re.sub('{name}', 'NAME', path.replace('{run_id}', 'ID'))}"
        for path, methods in paths.items()
        for method, route in methods.items()
        if "page" not in route.get("tags", ())
    }
    assert promised | {"GET /openapi.json"} == set(re.findall(r"^\| `([A-Z]+ /[^`?]+)", manual, re.MULTILINE))
    assert [name for name in form if f"`{name}`" not in manual] == []
