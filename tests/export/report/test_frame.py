"""The report's 3D section, and the parts on its sheets."""

from dataclasses import replace
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from cleatcheck.export.report import model, write_report
from cleatcheck.export.style import Style
from cleatcheck.pipeline import check_model
from tests.builder import one_connection, write_ifc
from tests.export.report.pixels import BLANK, RED, orange, picture_of, spots, where

ROWS = "#ends tbody tr"


def framed(page):
    page.click("nav a[href='#frame']")
    page.wait_for_selector("#frame canvas[width]")
    return page


def red_spots(page):
    return spots(where(picture_of(page, "#frame"), RED))


def test_a_failing_end_leads_to_its_parts_its_row_and_its_sheet(assessment, report, visit):
    page = visit(report, viewport={"width": 1100, "height": 300})
    expect(page.locator(".viewer")).to_have_count(0)
    page.set_viewport_size({"width": 1100, "height": 720})
    failing = {
        f"{c.seen.beam.element.name}, {c.seen.end}" for c in assessment.connections if c.status == "fail"
    }
    marks = red_spots(framed(page))
    assert len(marks) == len(failing)

    page.click("#frame canvas", position=dict(zip("xy", marks[0], strict=True)))
    name = page.inner_text("#frame .viewer-title strong")
    assert name in failing
    assert orange(picture_of(page, "#frame")).sum() > 1000
    page.click("#frame-row")
    expect(page.locator(f"{ROWS}[aria-current] a")).to_have_text(name)
    expect(page.locator(f"{ROWS}[aria-current]")).to_be_in_viewport()
    page.click("#frame-sheet")
    expect(page.locator("#sheets h2")).to_have_text(name)
    assert orange(picture_of(page, "#sheets")).sum() > 1000

    page.click("#back")
    page.locator(".to-frame").last.click()
    expect(page.locator("#frame .viewer-title strong")).to_have_text(
        page.locator(f"{ROWS} a").last.inner_text()
    )
    expect(page.locator("#frame canvas")).to_be_in_viewport()


def test_the_frame_the_table_and_the_plan_keep_in_step(assessment, report, visit):
    page = framed(visit(report))
    storey = page.locator("#frame [name=storey]")
    names = storey.locator("option").all_inner_texts()[1:]
    assert set(names) == {c.seen.beam.storey for c in assessment.connections}
    for index, name in enumerate(names):
        storey.select_option(label=name)
        ends = [c for c in assessment.connections if c.seen.beam.storey == name]
        expect(page.locator(ROWS)).to_have_count(len(ends))
        expect(page.locator("#plan-storey")).to_have_value(str(index))
        assert len(red_spots(page)) == sum(c.status == "fail" for c in ends)
    page.select_option("#plan-storey", index=0)
    for choice in (storey, page.locator("#filter [name=storey]")):
        expect(choice).to_have_value(names[0])

    page.select_option("#filter [name=storey]", index=0)
    page.select_option("#filter [name=status]", "pass")
    assert red_spots(page) == []
    others = sum(c.status != "pass" for c in assessment.connections)
    expect(page.locator("#frame .viewer-legend")).to_contain_text(f"Hidden by the filter: {others}")


def test_a_name_stays_text_in_the_frame(assessment, visit, tmp_path):
    name = '<b>"1"</b></script><!--'
    first = assessment.connections[0]
    beam = replace(first.seen.beam, element=replace(first.seen.beam.element, name=name), storey=name)
    connections = (replace(first, seen=replace(first.seen, beam=beam)), *assessment.connections[1:])
    write_report(replace(assessment, connections=connections), tmp_path / "names.html", Style())
    page = framed(visit(tmp_path / "names.html"))
    page.select_option("#frame [name=storey]", label=name)
    page.click(".to-frame")
    expect(page.locator("#frame .viewer-title")).to_contain_text(name)
    expect(page.locator("b")).to_have_count(0)


@pytest.fixture(scope="module")
def splice(tmp_path_factory):
    path = tmp_path_factory.mktemp("splice") / "model.ifc"
    write_ifc(one_connection("splice"), path)
    assessment = check_model(path)
    plate = next(c for c in assessment.connections if c.seen.type == "shear-plate")
    return assessment, "#c=" + quote(plate.id, safe="")


def test_an_unchecked_end_has_its_place_marked_on_screen_and_on_paper(splice, visit, tmp_path):
    assessment, address = splice
    write_report(assessment, tmp_path / "report.html", Style())
    page = visit(tmp_path / "report.html", address)
    red, green, blue = picture_of(page, "#sheets").transpose(2, 0, 1)
    assert ((red > green + 60) & (blue > green + 40)).sum() > 300
    page.emulate_media(media="print")
    expect(page.locator("#sheets .viewer")).to_be_hidden()
    expect(page.locator("#sheets .still img")).to_be_visible()
    expect(page.locator("#sheets .still")).to_contain_text("reason")

    page.emulate_media(media="screen")
    page.click("#back")
    page.evaluate("() => { window.print = () => (window.printed = document.images.length) }")
    page.click("#print-shown")
    unchecked = sum(c.detail is None for c in assessment.connections)
    assert page.wait_for_function("window.printed").json_value() == unchecked


def test_parts_that_would_make_the_file_too_large_are_said_to_be_left_out(
    splice, visit, tmp_path, monkeypatch
):
    assessment, address = splice
    monkeypatch.setattr(model, "_SCENE_BYTES", 1)
    write_report(assessment, tmp_path / "report.html", Style())
    page = visit(tmp_path / "report.html", address)
    assert where(picture_of(page, "#sheets"), BLANK).mean() > 0.9
    expect(page.locator("#sheets .viewer")).to_contain_text("Parts left out")
