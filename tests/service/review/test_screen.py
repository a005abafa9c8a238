"""The review in a browser, from a doubt to the check."""

import json
import subprocess
import sys
import tomllib

import pytest
from playwright.sync_api import expect

from tests.service.running import PATIENCE

UNKNOWN = "Relatório\nStab;Hip.;Fa;<b>Fq</b>\nB1;C1;-1,5;4,0\n"
# ETABS, with no unit, and a load case that is larger than the combination.
EXPORT = "Story,Beam,UniqueName,Output Case,Case Type,Station,P,V2\n" + "".join(
    f"L1,B1,7,{case},{kind},{x},0,{V * sign}\n"
    for case, kind, V in (("ULS", "Combination", 2), ("Crane", "LinStatic", 5), ("Ice", "LinStatic", 4))
    for x, sign in ((0, -1), (2, 1))
)
PLAIN = "member,N (kN),V (kN)\nB1,0,20\n"
TF = 9.80665


class Screen:
    def __init__(self, server, page):
        self.server, self.page = server, page

    def __getitem__(self, name):
        return self.page.locator(f'[id="review-{name}"]')

    def pick(self, **values):
        for name, value in values.items():
            self[name.replace("_", "-")].select_option(value)

    def apply(self):
        self.page.evaluate("document.querySelector('.review').dataset.old = 1")
        self["apply"].click()
        self.page.wait_for_selector(".review:not([data-old])")

    def download(self):
        with self.page.expect_download() as download:
            self["download"].click()
        assert download.value.suggested_filename == "settings.toml"
        return download.value.path().read_bytes()

    def check(self):
        """The run's status, and its results."""
        with self.page.expect_response(lambda r: r.request.method == "POST" and "/api/runs" in r.url) as sent:
            self["check"].click()
        run = sent.value.json()["id"]
        self.page.close()
        status = self.server.wait(run)
        assert status["state"] == "done", status
        return status, self.server.file(run, "results.json").json()


@pytest.fixture
def screen(server, browser, models):
    faults, contexts = [], []
    expect.set_options(timeout=1000 * PATIENCE / 10)

    def screen(forces=None, model="graded", settings=None, locale="en", **fields):
        files = {"model": models[model]}
        files |= {"forces": ("forces.csv", forces.encode())} if forces else {}
        files |= {"settings": ("mine.toml", settings.encode("cp1252"))} if settings else {}
        status = server.run(files, task="review", **fields)
        assert status["state"] == "done", status
        contexts.append(browser.new_context(locale=locale))
        contexts[-1].set_default_timeout(1000 * PATIENCE / 5)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(f"{server.url}/#run={status['id']}")
        page.wait_for_selector(".review")
        return Screen(server, page)

    yield screen
    for context in contexts:
        context.close()
    assert faults == []


def joint_of(results):
    return next(one for one in results["connections"] if one["type"] == "double-angle")


def test_unknown_headings_are_settled_and_the_command_repeats_the_run(screen, server, models, tmp_path):
    review = screen(UNKNOWN, settings="# Galpão\n[bolts]\ndrilled = true\n", code="aisc360-22")
    expect(review["cause"]).to_contain_text("no force table was recognised")
    expect(review.page.locator(".review-raw th").last).to_have_text("<b>Fq</b>")
    expect(review["check"]).to_be_disabled()
    review.pick(column_member="Stab", column_case="Hip.", column_N="Fa", column_V="<b>Fq</b>")
    for name in ("forces-unit", "forces-signs-axial", "forces-signs-shear"):
        expect(review[name]).to_have_value("")
    expect(review["check"]).to_be_disabled()
    review.pick(forces_unit="kN", forces_signs_axial="compression", forces_signs_shear="gravity")
    review.apply()
    expect(review["state"]).to_have_text("Ready to check")
    expect(review["rows"].locator("td")).to_have_text(["B1", "both", "C1", "1.50", "4.00"])

    # This one is never applied.
    review["unit"].click()
    review.pick(forces_unit="tf")
    settings = review.download()
    status, results = review.check()
    assert server.client.get(f"/api/runs/{status['id']}/inputs/settings.toml").content == settings
    assert "# Galpão" in settings.decode()
    assert tomllib.loads(settings.decode())["bolts"] == {"drilled": True}
    governing = joint_of(results)["governing"]
    assert (governing["N"], governing["V"]) == pytest.approx((1.5 * TF, 4 * TF), abs=0.01)

    (tmp_path / "settings.toml").write_bytes(settings)
    (tmp_path / "forces.csv").write_bytes(UNKNOWN.encode())
    arguments = [models["graded"], "--forces", "forces.csv", "--config", "settings.toml", "--out", "out"]
    subprocess.run([sys.executable, "-m", "cleatcheck", "check", *arguments], cwd=tmp_path, check=True)
    repeated = json.loads((tmp_path / "out" / "results.json").read_text("utf-8"))
    assert repeated["code"] == "aisc360-22"
    assert repeated == results


def test_a_missing_unit_and_the_cases_are_settled_in_portuguese(screen):
    review = screen(EXPORT, locale="pt-BR")
    expect(review["cause"]).to_contain_text("não indica a unidade")
    expect(review["forces-unit"]).to_have_value("")
    expect(review["check"]).to_be_disabled()
    review.pick(forces_unit="tf")
    review.apply()
    expect(review.page.locator('[data-panel="cases"] .badge')).to_have_text("Impede a aprovação")
    review.page.get_by_label("Crane", exact=True).select_option("design")
    expect(review["hint"]).to_contain_text("Ice")
    expect(review["check"]).to_be_disabled()
    review.page.get_by_label("Ice", exact=True).select_option("out")
    joint = joint_of(review.check()[1])
    assert (joint["status"], joint["governing"]["case"]) == ("pass", "Crane")
    assert joint["governing"]["V"] == pytest.approx(5 * TF, abs=0.01)


def test_an_unknown_grade_is_settled_undone_and_typed(screen):
    review = screen(PLAIN, model="odd")
    expect(review.page.locator('[data-panel="grades"] td b')).to_have_text('<i>Liga</i> "X.9"')
    expect(review["grade-0"]).to_have_value("")
    review.pick(grade_0="A572 Gr 50")
    review.apply()
    expect(review["state"]).to_have_text("Ready to check")
    expect(review["grade-0"]).to_have_value("A572 Gr 50")
    review.page.get_by_role("button", name="Undo").click()
    assert tomllib.loads(review.download().decode()) == {}

    review["grade-0"].select_option(label="Type its strengths…")
    review["grade-0-fy"].fill("210,5")
    expect(review["check"]).to_be_disabled()
    review["grade-0-fu"].fill("100")
    review["check"].click()
    expect(review.page.locator(".review-bar .error")).to_contain_text("fu")
    review["grade-0-fu"].fill("380")
    joint = joint_of(review.check()[1])
    angle = joint["parameters"]["angle"]
    assert (joint["status"], angle["fy"], angle["fu"]) == ("pass", 210.5, 380)


def test_a_clean_table_takes_one_click_and_no_settings(screen):
    status, results = screen(PLAIN).check()
    assert (status["inputs"]["settings"], joint_of(results)["status"]) == (None, "pass")


def test_choices_that_are_not_applied_outlive_a_change_of_language(screen):
    review = screen("member,V (kN)\n__proto__,20\n")
    expect(review["column-N"]).to_have_value("")
    review["column-N"].select_option(label="There is none: check with N = 0")
    review.apply()
    review["map-__proto__"].fill("B1")
    review.page.get_by_text("Português").click()
    expect(review["check"]).to_have_text("Verificar")
    expect(review["map-__proto__"]).to_have_value("B1")
    settings = tomllib.loads(review.download().decode())
    assert settings == {"forces": {"shear_only": True, "mapping": {"__proto__": "B1"}}}


def test_and_a_change_of_code(screen):
    review = screen("member,N,V\nB1,0,9\n")
    review["unit"].click()
    review.pick(forces_unit="tf")
    review.page.get_by_text("Change the files or the code").click()
    review.page.select_option("[name=code]", "aisc360-22")
    review.page.click("[data-action=send]")
    review.page.wait_for_selector(".review")
    status, results = review.check()
    assert (status["code"], joint_of(results)["governing"]["V"]) == ("aisc360-22", pytest.approx(9 * TF))


def test_without_forces_a_rule_and_default_grades_are_offered(screen):
    review = screen(model="bare")
    review.pick(rule="V", default_bolts="A325")
    # Twelve hundred, or a little over one?
    review["rule-V"].fill("1.200")
    expect(review["check"]).to_be_disabled()
    review.pick(rule="shear_share")
    review["rule-shear_share"].fill("0.5")
    expect(review["check"]).to_be_disabled()
    review["rule-shear_share"].fill("50")
    review["default-beam"].select_option(label="Type its strengths…")
    review["default-beam-fy"].fill("300")
    review["default-beam-fu"].fill("420")
    review.apply()
    settings = tomllib.loads(review.download().decode())
    assert (settings["rule"], settings["defaults"]["bolts"]) == ({"shear_share": 0.5}, "A325")
    assert settings["grades"][settings["defaults"]["beam"]] == {"fy": 300, "fu": 420}
    review.page.get_by_role("button", name="Undo: Default grade: beam").click()
    assert tomllib.loads(review.download().decode()) == {
        "rule": {"shear_share": 0.5},
        "defaults": {"bolts": "A325"},
    }
