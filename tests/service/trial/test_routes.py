"""Trials over HTTP and in the browser."""

import io
import tomllib
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote

import ezdxf
import pytest
from playwright.sync_api import expect

from cleatcheck.pipeline import check_joint
from tests.builder import Export, one_connection, write_ifc
from tests.service.running import wait_for

CASE = "<img src=x onerror=alert(1)>"
PATIENCE = 120_000


@pytest.fixture(scope="module")
def run(server, tmp_path_factory):
    """In US units, with one joint, which fails in tension."""
    model = tmp_path_factory.mktemp("model") / "model.ifc"
    write_ifc(one_connection(), model, Export())
    forces = f"member,end,case,N,V\nB1,start,{CASE},42,50\n"
    return server.run({"model": model, "forces": ("forces.csv", forces.encode())}, units="us")["id"]


@pytest.fixture(scope="module")
def end(server, run):
    (joint,) = (x for x in server.file(run, "results.json").json()["connections"] if x["joint"])
    assert joint["status"] == "fail"
    return joint


@pytest.fixture
def ask(server, run, end):
    def ask(suffix="", at=end["id"], **query):
        return server.client.get(
            f"/api/runs/{run}/connections/{quote(at, safe='')}/trial{suffix}", params=query
        )

    return ask


def test_a_fix_passes_and_leaves_the_run_as_it_is(server, run, end, ask):
    before, plain = server.file(run, "results.json").content, ask().json()
    assert (plain["changed"], plain["status"]) == (False, "fail")
    assert plain["utilisation"] == pytest.approx(end["utilisation"], abs=1e-4)
    fixed = ask(fix=1).json()
    assert (fixed["changed"], fixed["status"]) == (True, "pass")
    assert fixed["utilisation"] == pytest.approx(plain["fixes"][0]["utilisation"])
    assert server.file(run, "results.json").content == before


def test_the_files_are_those_of_the_trial(ask):
    query = {"set": ["angle.thickness=0,375", "bolts.rows=2"], "lang": "pt"}
    view = ask(**query).json()
    values = {field["id"]: field["value"] for field in view["fields"]}
    # 210 mm less one pitch of 70 mm.
    assert (values["angle.section"], values["angle.length"]) == ("L3x3/8", "5,5118")
    tables = tomllib.loads(ask(".toml", **query).text)
    assert (tables["angle"]["thickness"], tables["load"][0]["case"]) == (9.525, CASE)
    assert check_joint(tables).utilisation == pytest.approx(view["utilisation"])
    drawing = ask(".dxf", **query)
    assert drawing.headers["content-disposition"] == 'attachment; filename="D01-teste.dxf"'
    texts = ezdxf.read(io.StringIO(drawing.text, newline=None)).modelspace().query("TEXT MTEXT")
    words = " ".join(text.plain_text() for text in texts)
    assert "L3x3/8" in words and "Isto é um teste" in words
    assert "L3x3/8" in ask(".svg", **query).text
    sheet = ask(".html", **query).text
    assert "Isto é um teste" in sheet and CASE not in sheet


@pytest.mark.parametrize(
    ("query", "status", "words"),
    [
        ({"at": "no/such:start"}, 404, "no joint at"),
        ({"fix": 9}, 422, "no fix number 9"),
        ({"fix": 0}, 422, "no fix number 0"),
        ({"set": "support.clear_top=9"}, 422, "no change that can be tried"),
        ({"set": "angle.thickness=abc"}, 422, 'Angles, thickness: "abc" is not a number'),
        ({"set": "angle.thickness=0"}, 422, "Angles, thickness: must be greater than zero"),
        ({"set": "bolts.rows=0"}, 422, "Bolts, rows: must be at least 1"),
        ({"set": "angle.length=12", "lang": "pt"}, 422, "Cantoneiras, comprimento: faz a cantoneira invadir"),
        ({"set": "angle.section=W310x21"}, 422, "Angles, section"),
    ],
)
def test_refusals(ask, query, status, words):
    answer = ask(**query)
    assert answer.status_code == status and words in answer.json()["detail"]


def test_requests_at_once_do_not_mix(ask):
    def view(thickness):
        return ask(set=f"angle.thickness={thickness}mm").json()

    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(view, range(5, 13)))
    assert together == [view(thickness) for thickness in range(5, 13)]


@pytest.fixture
def panel(browser, server, run, end):
    context = browser.new_context(locale="en", viewport={"width": 1366, "height": 768})
    page, faults = context.new_page(), []
    page.set_default_timeout(PATIENCE)
    page.on("pageerror", lambda error: faults.append(error))
    page.goto(f"{server.url}/#run={run}&c={quote(end['id'])}")
    page.wait_for_selector(".trial[data-state=shown]")
    yield page
    context.close()
    assert faults == []


def test_no_verdict_stands_beside_another_joint(panel):
    verdict, thickness = panel.locator(".trial-verdict"), panel.locator('[name="angle.thickness"]')

    def shows(words):
        expect(verdict).to_contain_text(words, timeout=PATIENCE)

    shows(CASE)
    assert panel.locator(".trial img:not(.trial-drawing img)").count() == 0
    panel.click('[data-fix="1"]')
    shows("Pass")

    held = []
    panel.route(lambda url: "/trial?" in url and url.endswith("0.5"), lambda route: held.append(route))
    thickness.fill("0.5")
    assert verdict.inner_text() == "Checking…"
    wait_for(lambda: panel.wait_for_timeout(10) or held)
    thickness.fill("1/8")
    shows("Fail")
    held[0].continue_()
    panel.click(".trial-drawing")
    expect(panel.locator(".trial-enlarged img")).to_be_visible(timeout=PATIENCE)
    panel.keyboard.press("Escape")
    shows("Fail")

    thickness.fill("thick")
    shows("No result")
    assert "not a number" in verdict.inner_text()
    assert panel.locator(".trial figure, .trial [data-file]").count() == 0
    panel.click('[data-action="reset"]')
    shows("As modelled")
    assert thickness.input_value() == "0.25"
