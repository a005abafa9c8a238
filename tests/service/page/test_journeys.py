"""From dropped files to results, in a real browser."""

import re

import ezdxf
from playwright.sync_api import expect

from tests.service.page.user import check, click_failing_mark, download, drop, place, rows, send

MARKUP = "<img src=x onerror=alert(1)>"


def runs_of(server):
    return {run["id"]: run for run in server.client.get("/api/runs").json()}


def test_from_the_dropped_sample_to_a_failing_joint_its_fix_and_a_drawing(open_page, server, samples):
    page, before = open_page(), runs_of(server).keys()
    drop(page, samples / "forces.csv", samples / "building.ifc")
    send(page)
    check(page)
    expect(page.locator("#verdict h1")).to_have_text("7 connections fail.")
    # The review is gone, now that the check has followed it.
    assert runs_of(server).keys() - before == {place(page)["run"]}

    click_failing_mark(page)
    expect(page.locator(".viewer")).to_have_attribute("data-showing", "joint")
    results = server.file(place(page)["run"], "results.json").json()
    (end,) = (c for c in results["connections"] if c["id"] == place(page)["c"])
    assert end["status"] == "fail"
    expect(page.locator("#panel-end > header h2")).to_have_text(f"{end['beam_name']}, {end['end']}")
    expect(page.locator("#ends [aria-selected=true]")).to_have_attribute("data-id", end["id"])
    for sentence in (*end["warnings"], *end["assumptions"], *end["not_covered"]):
        expect(page.locator("#panel-end")).to_contain_text(sentence)

    verdict = page.locator(".trial-verdict .badge")
    expect(verdict).to_have_text("Fail")
    page.locator("[data-fix]").first.click()
    expect(verdict).to_have_text("Pass")
    # The model itself has not changed.
    expect(page.locator("#panel-end > header .badge")).to_have_text("Fail")
    _, fixed = download(page, "[data-file='.dxf']")
    assert len(ezdxf.readfile(fixed).modelspace())

    name, path = download(page, "[data-link=dxf]")
    assert name == f"{end['detail']}.dxf"
    assert len(ezdxf.readfile(path).modelspace())


def test_a_refused_file_shows_its_cause_and_the_others_are_kept(open_page, samples):
    page = open_page()
    drop(page, ("frame.ifc", b"Not a model."), samples / "forces.csv")
    page.select_option("[name=code]", "aisc360-22")
    send(page)
    expect(page.locator("#cause")).to_contain_text(re.compile(r"frame\.ifc.*IFC"))
    english = page.inner_text("#cause")

    page.reload()
    page.click("#bar [lang=pt]")
    expect(page.locator("h1")).to_have_text("Um arquivo foi recusado")
    assert page.inner_text("#cause") != english
    drop(page, samples / "building.ifc")
    send(page)
    page.wait_for_selector("#review-check")
    expect(page.locator("#subject")).to_contain_text("building.ifc · forces.csv · AISC 360-22")


def test_new_forces_show_what_changed(open_page, example, samples):
    lines = (samples / "forces.csv").read_text().splitlines()
    heavier = [line for line in lines if not line.startswith("V102,")] + ["V101,start,CRANE,0,900"]
    page = open_page(f"#run={example}")
    page.click("text=New forces…")
    drop(page, ("heavier.csv", "\n".join(heavier).encode()))
    expect(page.locator("[data-role=model]")).to_contain_text("building.ifc")
    send(page)
    check(page)
    expect(page.locator("#verdict h1")).to_have_text("8 connections fail.")
    expect(page.locator("[data-group=no-forces] strong")).to_have_text("2")
    expect(page.locator("[data-kind=no_longer_checked] a")).to_have_text([re.compile("V102")] * 2)
    page.click("[data-kind=no_longer_checked] h3 button")
    expect(rows(page)).to_have_count(2)

    page.click("[data-kind=began_failing] >> text=V101, start")
    expect(page.locator("#panel-end > dl")).to_contain_text("CRANE")
    expect(page.locator("#ends [aria-selected=true]")).to_contain_text("V101, start")
    for _ in range(2):
        page.go_back()
    expect(page.locator("#verdict h1")).to_have_text("7 connections fail.")


def test_a_revised_model_shows_what_changed_and_its_names_stay_text(open_page, example, samples):
    model = (samples / "building.ifc").read_text().replace("'Roof'", f"'{MARKUP}'")
    # The forces find the beam by its tag.
    model = model.replace("'V115'", f"'{MARKUP}'").replace("'b115'", "'V115'")
    page = open_page(f"#run={example}")
    page.wait_for_selector("#actions a")
    drop(page, (f"{MARKUP} &amp; #1%.ifc", model.encode()), on=".viewer")
    expect(page.locator("h1")).to_have_text("Revised model")
    expect(page.locator("[data-role=model]")).to_contain_text(MARKUP)
    send(page)
    check(page)
    changed = page.locator("[data-kind=changed]")
    expect(changed).to_contain_text(f"Name: V115 → {MARKUP}")
    changed.get_by_text(f"{MARKUP}, start").click()
    expect(page.locator("#panel-end > header h2")).to_have_text(f"{MARKUP}, start")
    expect(page.locator(".viewer")).to_contain_text(f"{MARKUP}, start")
    expect(page.locator("#filters [name=storey]")).to_contain_text(MARKUP)
    expect(page.locator("#trial")).not_to_be_empty()
    assert page.locator("img[src=x]").count() == 0

    page.click("#tab-downloads")
    name, path = download(page, "#panel-downloads a[href$='.checked.ifc']")
    assert "&amp; #1%" in name
    assert path.read_bytes().startswith(b"ISO-10303-21")
    page.click("text=Earlier runs")
    expect(page.locator(".runs")).to_contain_text("onerror=alert(1)")
    assert page.locator("img").count() == 0


def test_the_example_in_portuguese(open_page, server):
    page = open_page(locale="pt-BR")
    page.click("text=Usar o exemplo")
    check(page)
    expect(page.locator("html")).to_have_attribute("lang", "pt-BR")
    expect(page.locator("#verdict h1")).to_have_text("7 ligações não atendem.")
    expect(rows(page).first).to_contain_text(re.compile("V115, início.*1,43Não atende"))
    assert "Memória de cálculo" in server.file(place(page)["run"], "report.html").text


def test_after_a_change_of_language_the_files_can_be_written_again(open_page, server, example):
    page = open_page(f"#run={example}")
    rows(page).first.click()
    expect(page.locator("#panel-end")).to_contain_text("Threads are taken")
    page.click("#bar [lang=pt]")
    page.reload()
    expect(page.locator("#panel-end > header h2")).to_have_text("V115, início")
    expect(page.locator("#panel-end")).not_to_contain_text("Threads are taken")
    expect(page.locator("#panel-end")).to_contain_text("(em inglês)")

    page.click("#tab-downloads")
    page.click("#other-language button")
    expect(page.locator("#command")).to_contain_text("--lang pt")
    expect(page.locator("#other-language")).to_have_count(0)
    assert "Memória de cálculo" in server.file(place(page)["run"], "report.html").text
