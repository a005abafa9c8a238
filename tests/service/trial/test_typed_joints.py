"""POST /api/joints."""

import copy
import json
import subprocess
import sys
import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.conftest import ROOT

FILES = sorted(path for path in (ROOT / "samples").glob("*.toml") if path.stem != "settings")
TABLES = {path.stem: tomllib.loads(path.read_text(encoding="utf-8")) for path in FILES}
ANGLES = TABLES["double-angle"]


def post(server, body, **query):
    content = body if isinstance(body, bytes) else json.dumps(body).encode()
    return server.client.post("/api/joints", content=content, params=query)


def with_value(tables, path, value):
    result = inner = copy.deepcopy(tables)
    for key in path[:-1]:
        inner = inner[key]
    inner[path[-1]] = value
    return result


def paths_of(value, path=()):
    if isinstance(value, dict | list):
        for key, entry in value.items() if isinstance(value, dict) else enumerate(value):
            yield (*path, key)
            yield from paths_of(entry, (*path, key))


@pytest.mark.parametrize("code", [None, "en1993-1-8"])
def test_the_answer_is_that_of_the_command(server, code):
    files = [path for path in FILES if path.stem.endswith("-en") == bool(code)]
    command = [sys.executable, "-m", "cleatcheck", "calc", *files, "--json", *(["--code", code] * bool(code))]
    entries = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    for path, entry in zip(files, entries, strict=True):
        del entry["file"]
        assert post(server, TABLES[path.stem], **{"code": code} if code else {}).json() == entry


def test_a_count_may_be_written_as_a_double_and_a_misspelt_load_is_named(server):
    doubles = json.loads(json.dumps(ANGLES), parse_int=float)
    assert post(server, doubles).json() == post(server, ANGLES).raise_for_status().json()
    assert post(server, ANGLES | {"loads": []}).json()["detail"].startswith("loads: must be written [[load]]")


def test_the_code_may_stand_in_the_body_but_not_differ(server):
    typed = ANGLES | {"code": "AISC360-22"}
    assert post(server, typed).json()["code"] == "aisc360-22"
    assert post(server, typed, code="aisc360-22").json()["code"] == "aisc360-22"
    answer = post(server, typed, code="nbr8800-2024")
    assert answer.status_code == 422
    assert "give only one" in answer.json()["detail"]
    for wrong in (post(server, ANGLES, code="bs5950"), post(server, ANGLES | {"code": "bs5950"})):
        assert "en1993-1-8" in wrong.json()["detail"]


BAD = {
    "empty": (b"", "not valid JSON"),
    "toml": (b"[beam]\ngap = 10", "line 1, column 2"),
    "binary": (b"\x80\x81\x82", "UTF-8"),
    "list": ([ANGLES], "one JSON object"),
    "path": (str(FILES[0]), "one JSON object"),
    "nothing": ({}, "empty"),
    "deep": (b"[" * 200_000, "one JSON object"),
    "nested": (b'{"beam":' * 300 + b"1" + b"}" * 300, "nested deeper"),
    "twice": (b'{"beam": {"gap": 1, "gap": 2}}', "gap: is given twice"),
    "long integer": (b'{"bolts": {"rows": ' + b"9" * 5000 + b"}}", "bolts.rows: must be a finite"),
    "nan": (with_value(ANGLES, ("load", 1, "V"), float("nan")), "load[2].V: must be a finite"),
    "huge": (with_value(ANGLES, ("bolts", "diameter"), 1e308), "bolts.diameter: must be a finite"),
    "foil": (with_value(TABLES["end-plate-splice"], ("plate", "thickness"), 1e-6), "at least 1 mm"),
    "rows": (with_value(ANGLES, ("bolts", "rows"), 10**8), "bolts.rows: must be at most 100"),
    "null": (with_value(ANGLES, ("bolts", "hole"), None), "bolts.hole: is null"),
    "half a letter": (with_value(ANGLES, ("load", 0, "case"), "\ud800"), "load[1].case: must be valid text"),
    "loads": (ANGLES | {"load": ANGLES["load"] * 400}, "load: may have at most 1000"),
    "type": (ANGLES | {"type": "../cli"}, "is not a joint type"),
    "code": (ANGLES | {"code": [1]}, "code: must be one of"),
    "misspelt": (with_value(ANGLES, ("bolts", "pich"), 75), "did you mean pitch"),
}


@pytest.mark.parametrize("name", BAD)
def test_a_bad_body_is_refused_with_its_place(server, name):
    body, words = BAD[name]
    answer = post(server, body)
    assert answer.status_code == 422
    assert words in answer.json()["detail"]


def test_a_large_body_is_refused_in_the_caller_s_language(server):
    answer = post(server, b" " * (2**20 + 1), lang="pt")
    assert (answer.status_code, answer.json()) == (
        413,
        {"detail": "Uma ligação pode ocupar no máximo 1 MiB."},
    )


@given(st.data())
def test_no_odd_value_is_a_fault_of_the_server(server, data):
    tables = TABLES[data.draw(st.sampled_from(sorted(TABLES)))]
    path = data.draw(st.sampled_from(list(paths_of(tables))))
    value = data.draw(st.sampled_from([0, -1, 1e-6, 0.5, 1e9, 10**9, True, "", "x", [], [1], [{}], {}]))
    assert post(server, with_value(tables, path, value)).status_code in (200, 422)


def test_the_described_example_passes(server):
    route = server.client.get("/openapi.json").json()["paths"]["/api/joints"]["post"]
    example = route["requestBody"]["content"]["application/json"]["example"]
    assert post(server, example).json()["status"] == "pass"
