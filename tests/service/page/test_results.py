"""The results of one run, in a real browser."""

import zipfile

from playwright.sync_api import expect

from tests.service.page.user import download, place, rows


def test_the_table_and_the_view_share_their_filters(open_page, example):
    page = open_page(f"#run={example}")
    page.click("[data-group=fail]")
    expect(rows(page)).to_have_count(7)
    page.select_option(".viewer [name=storey]", label="Roof")
    expect(rows(page).locator("td:first-child")).to_have_text(["V206, start", "V206, end"])
    page.select_option("#filters [name=storey]", label="First floor")
    expect(page.locator(".viewer [name=storey] :checked")).to_contain_text("First floor")
    page.fill("#filters input", "v111 WEB")
    expect(rows(page).locator("td:first-child")).to_have_text(["V111, end"])
    page.click("text=Show all")
    expect(page.locator("#shown")).to_have_text("60 of 60 beam ends")
    expect(page.locator(".viewer [name=storey] :checked")).to_have_text("All storeys")


def test_the_keyboard_selects_and_the_address_remembers(open_page, example):
    page, title = open_page(f"#run={example}"), "#panel-end > header h2"
    page.focus("#ends table")
    for _ in range(2):
        page.keyboard.press("ArrowDown")
    expect(page.locator(title)).to_have_text("V111, start")
    rows(page).first.click()
    page.reload()
    expect(page.locator(title)).to_have_text("V115, start")
    expect(page.locator(".viewer")).to_have_attribute("data-showing", "joint")
    page.go_back()
    expect(page.locator(title)).to_have_text("V111, start")
    page.go_back()
    expect(page.locator(".viewer")).to_have_attribute("data-showing", "frame")
    assert place(page) == {"run": example}


def test_the_sheet_the_archive_and_the_command(open_page, example):
    page = open_page(f"#run={example}")
    rows(page).first.click()
    with page.expect_popup() as opened:
        page.click("[data-link=sheet]")
    expect(opened.value.locator("#sheets h2")).to_contain_text("V115")
    page.click("#tab-downloads")
    expect(page.locator("#command")).to_have_text("cleatcheck check building.ifc --forces forces.csv")
    _, path = download(page, "text=Download all")
    with zipfile.ZipFile(path) as archive:
        assert {"report.html", "results.json", "details/D01.dxf"} <= set(archive.namelist())


def test_it_fits_a_laptop(open_page, example):
    page = open_page(f"#run={example}", locale="pt-BR")
    rows(page).first.click()
    expect(page.locator("#trial")).not_to_be_empty()
    view = page.locator(".viewer canvas").bounding_box()
    assert view["width"] >= 850
    assert view["height"] >= 340
    for box in ("html", "#screen", "#ends", "#panel-end"):
        assert page.eval_on_selector(box, "x => x.scrollWidth <= x.clientWidth"), box
    assert page.eval_on_selector("#screen", "x => x.scrollHeight <= x.clientHeight")


def test_thousands_of_ends_need_few_rows(open_page, server, example):
    overview = server.client.get(f"/api/runs/{example}/views/overview").json()
    blank = overview["ends"][-1] | {"hasJoint": False}
    overview["ends"] += [blank | {"id": f"copy-{n}", "beam": f"X{n}"} for n in range(5000)]
    page = open_page()
    page.route("**/views/overview?*", lambda route: route.fulfill(json=overview))
    page.goto(f"{server.url}/#run={example}")
    page.focus("#ends table")
    page.keyboard.press("End")
    expect(page.locator("[data-id=copy-4999]")).to_be_in_viewport(ratio=0.9)
    assert rows(page).count() < 50
    page.click("#ends th.title button")
    expect(rows(page).first).to_contain_text("V101")
