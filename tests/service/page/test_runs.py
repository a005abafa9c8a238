"""Choosing files, and runs that are cancelled, interrupted or deleted, in a real browser."""

import json
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.service.page.user import drop, place, send
from tests.service.running import Server


def files_by_role(page):
    roles = ("model", "forces", "settings", "attachments")
    return [page.locator(f"[data-role={role}] strong").all_inner_texts() for role in roles]


def test_files_are_sorted_by_name_and_can_be_moved(open_page):
    page = open_page()
    expect(page.locator("[data-action=send]")).to_be_disabled()
    names = ("frame.std", "mapping.csv", "frame.ANL", "Galpão.IFC")
    drop(page, *((name, b"x") for name in names), ("mine.toml", b'code = "en1993-1-8"'))
    expect(page.locator("[name=code]")).to_have_value("en1993-1-8")
    assert files_by_role(page) == [["Galpão.IFC"], ["frame.ANL"], ["mine.toml"], ["mapping.csv", "frame.std"]]

    page.get_by_label("Use mapping.csv as").select_option("forces")
    page.get_by_label("Remove mine.toml").click()
    page.click("#bar [lang=pt]")
    expect(page.locator("[data-role=model]")).to_contain_text("Modelo")
    assert files_by_role(page) == [["Galpão.IFC"], ["mapping.csv"], [], ["frame.std"]]


def test_the_mapping_that_the_settings_name_is_no_force_table(open_page):
    page = open_page()
    drop(page, ("barras.csv", b"x"), ("f.csv", b"x"), ("s.toml", b'[forces]\nmapping_file = "barras.csv"'))
    expect(page.locator("[data-role=forces]")).to_contain_text("f.csv")
    assert files_by_role(page) == [[], ["f.csv"], ["s.toml"], ["barras.csv"]]


def test_a_file_that_was_dropped_and_left_does_not_come_back(open_page, example):
    page = open_page(f"#run={example}")
    for name in ("left.csv", "revised.ifc"):
        page.wait_for_selector("text=New forces…")
        drop(page, (name, b"x"), on="#verdict")
        page.wait_for_selector(f"strong:text('{name}')")
        files = files_by_role(page)
        page.go_back()
    assert files == [["revised.ifc"], ["forces.csv"], [], []]


def test_a_file_that_is_gone_from_the_disk_is_named(open_page, tmp_path):
    model, page = tmp_path / "frame.ifc", open_page()
    model.write_text("ISO-10303-21;")
    page.set_input_files("[name=model]", model)
    expect(page.locator("[data-role=model]")).to_contain_text("frame.ifc")
    model.unlink()
    send(page)
    expect(page.locator("form .error")).to_contain_text("frame.ifc cannot be read")
    expect(page.locator("#gone")).to_be_hidden()


def test_cancel_removes_the_run_and_keeps_the_files(open_page, server, samples):
    def never_finish(route):
        if route.request.method != "GET":
            return route.fallback()
        status = {"state": "running", "stage": "Meshing", "views": []}
        return route.fulfill(json=route.fetch().json() | status)

    page = open_page()
    page.route("**/api/runs/*", never_finish)
    drop(page, samples / "building.ifc")
    send(page)
    expect(page.locator("#stage")).to_have_text("Meshing")
    run = place(page)["run"]
    page.click("#progress button")
    expect(page.locator("[data-role=model]")).to_contain_text("building.ifc")
    assert server.client.get(f"/api/runs/{run}").status_code == 404


def test_a_server_that_goes_away_is_said_and_its_interrupted_run_can_be_run_again(
    open_page, faults, tmp_path
):
    with Server(tmp_path) as first:
        run = first.run(example="true", task="review")["id"]
        page = open_page("#runs=all", url=first.url)
        expect(page.locator(".runs")).to_contain_text("Read, not yet checked")
    expect(page.locator("#gone")).to_contain_text("cleatcheck is not answering")

    record = tmp_path / "runs" / run / "run.json"
    record.write_text(json.dumps(json.loads(record.read_text()) | {"state": "running"}))
    with Server(tmp_path, "--port", str(urlsplit(first.url).port)) as second:
        expect(page.locator(".runs")).to_contain_text("Interrupted")
        expect(page.locator("#gone")).to_be_hidden()
        page.click(".runs a")
        page.get_by_role("button", name="Run it again").click()
        page.wait_for_selector("#review-check")

        page.click("#bar >> text=Earlier runs")
        page.once("dialog", lambda dialog: dialog.accept())
        page.click(".runs >> text=Delete")
        expect(page.locator(".sheet")).to_contain_text("There are none.")
        assert second.client.get("/api/runs").json() == []
        page.close()
    faults[:] = [fault for fault in faults if "net::ERR_" not in fault]


def test_the_pages_files_have_their_types_and_no_others_are_served(server):
    types = {"": "html", "static/main.js": "javascript", "static/viewer.js": "javascript"}
    for path, kind in (types | {"static/page.css": "css", "static/viewer.css": "css"}).items():
        assert server.client.get(f"/{path}").headers["content-type"] == f"text/{kind}; charset=utf-8"
    for name in ("absent.js", "..%2Fapp.py", "..%5Capp.py"):
        assert server.client.get(f"/static/{name}").status_code == 404
