import re
from dataclasses import replace
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from cleatcheck.engine.core.text import verbatim
from cleatcheck.export.report import write_report
from cleatcheck.export.report.calculation import calculation_html, numbered
from cleatcheck.export.style import Style
from cleatcheck.pipeline import check_model
from tests.builder import one_connection, write_ifc
from tests.export.assessments import with_result
from tests.export.report.reading import evaluated, words_of, wrong_steps

ROWS = "#ends tbody tr"


def title(connection):
    return f"{connection.seen.beam.element.name}, {connection.seen.end}"


def address(connection):
    return "#c=" + quote(connection.id, safe="")


def failing(assessment):
    return sorted((c for c in assessment.connections if c.status == "fail"), key=lambda c: -c.utilisation)


def printed_sheets(page):
    page.evaluate("() => { window.print = () => (window.printed = true) }")
    page.click("#print-shown")
    page.wait_for_function("window.printed")
    return page.locator("#sheets .sheet")


def test_filter_the_table_then_click_the_plan_and_find_the_sheet(assessment, report, visit):
    page, worst = visit(report), failing(assessment)[0]
    expect(page.locator(ROWS)).to_have_count(len(assessment.connections))
    page.select_option("#filter [name=status]", "fail")
    expect(page.locator(ROWS)).to_have_count(len(failing(assessment)))
    page.fill("#filter [name=text]", worst.id)
    expect(page.locator(f"{ROWS} a")).to_have_text([title(worst)])

    page.click(f'#plan-view a[href="{address(worst)}"] .end.fail')
    sheet = page.locator("#sheets .sheet")
    expect(sheet.locator("h2")).to_have_text(title(worst))
    expect(sheet.locator("header .badge")).to_have_text("Fail")
    expect(sheet.locator(".drawing svg")).to_be_visible()
    expect(sheet.locator(".points circle")).to_have_count(len(worst.outcome.cases))
    expect(sheet.locator(".states .governs")).to_contain_text(worst.outcome.governing.state.title.en)
    words = words_of(sheet.inner_html())
    fixes = (fix.description for fix in assessment.remedies[worst.detail.mark].fixes)
    assert all(text.en in words for text in (*fixes, *worst.assumptions, *worst.detail.not_covered))

    page.go_back()
    expect(page.locator(f"{ROWS} a")).to_have_text([title(worst)])
    expect(page.locator("#plan-view svg")).to_be_visible()


def test_every_beam_end_is_on_one_plan(assessment, report, visit):
    page, found = visit(report), []
    for storey in range(page.locator("#plan-storey option").count()):
        page.select_option("#plan-storey", index=storey)
        found += page.locator("#plan-view a").evaluate_all("marks => marks.map(a => a.getAttribute('href'))")
    assert sorted(found) == sorted(map(address, assessment.connections))


def test_sorting(assessment, report, visit):
    page = visit(report)
    shears = sorted(round(c.outcome.governing.V, 2) for c in assessment.connections if c.outcome)
    for expected in (shears[::-1], shears):
        page.click("#ends th[data-key=V]")
        cells = page.locator(f"{ROWS} td.n:nth-child(9)").all_inner_texts()
        assert list(map(evaluated, cells)) == pytest.approx(expected, abs=0.011)


@pytest.mark.parametrize("style", [Style(), Style("pt", "us")], ids=["en", "pt-us"])
def test_every_sheet_holds_its_own_calculation(style, assessment, visit, tmp_path):
    write_report(assessment, tmp_path / "report.html", style)
    sheets = printed_sheets(visit(tmp_path / "report.html"))
    pages = dict(sheets.evaluate_all("all => all.map(one => [one.dataset.connection, one.innerHTML])"))
    assert set(pages) == {c.id for c in assessment.connections}
    for connections, sheet in assessment.sheets():
        for row in {0, len(connections) - 1}:
            connection = connections[row]
            html = pages[connection.id]
            assert wrong_steps(html) == []
            verdicts = re.findall(r'class="result"><span class="verdict \w+">([^ <]*)', html)
            assert max(map(evaluated, verdicts)) == pytest.approx(connection.utilisation, abs=1.1e-3)
            # The browser's sheet is the static one, but for rounding in the last digit.
            static = calculation_html(sheet.row(row), numbered(s.state for s in sheet.sections), style)
            assert without_numbers(static) in without_numbers(html)


def without_numbers(html):
    return re.sub(r"[\d.,\s]+", "", words_of(html))


def test_load_points_lie_where_the_axes_say(assessment, report, visit):
    worst = failing(assessment)[0]
    svg = visit(report, address(worst)).locator(".plot svg")
    point = svg.locator("circle.governs.over")
    for group, axis, force in (("middle", "x", "N"), ("end", "y", "V")):
        ticks = svg.locator(f'g[text-anchor="{group}"] > text').all()[:2]
        (a, at_a), (b, at_b) = ((evaluated(t.text_content()), float(t.get_attribute(axis))) for t in ticks)
        read = a + (float(point.get_attribute(f"c{axis}")) - at_a) * (b - a) / (at_b - at_a)
        assert read == pytest.approx(getattr(worst.outcome.governing, force), abs=0.03 * abs(b - a))


def test_printing_takes_the_sheets_that_the_filter_shows(assessment, report, visit):
    page = visit(report)
    page.click(".tile[data-status=fail]")
    page.check("#filter [name=worst]")
    page.uncheck("#with-steps")
    worst = {c.detail.mark: c.utilisation for c in reversed(failing(assessment))}
    sheets = printed_sheets(page)
    page.emulate_media(media="print")
    expect(sheets.locator(".facts strong")).to_have_text([f"{u:.2f}" for u in sorted(worst.values())[::-1]])
    expect(sheets.locator(".calculation")).to_have_count(0)
    expect(page.locator("#overview")).to_be_hidden()
    assert page.pdf().startswith(b"%PDF")


def test_a_long_table_is_paged_on_screen_and_whole_on_paper(assessment, visit, tmp_path):
    copies = tuple(replace(c, id=f"{c.id}/{n}") for n in range(3) for c in assessment.connections)
    write_report(replace(assessment, connections=copies), tmp_path / "long.html", Style())
    page = visit(tmp_path / "long.html")
    page.click("#pager [data-step='1']")
    expect(page.locator(ROWS)).to_have_count(len(copies) - 100)
    # The copies lie on one another, so the plan must offer them all.
    page.locator("#plan-view .end.fail").last.click()
    expect(page.locator("#plan-choice a")).to_have_count(3)
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator(ROWS)).to_have_count(len(copies))
    # Once for utilisation, and once for forces.
    expect(page.locator("#plan-print a")).to_have_count(2 * len(copies))


def test_an_unchecked_end_says_what_was_seen_and_why(visit, tmp_path):
    write_ifc(one_connection("splice"), tmp_path / "model.ifc")
    assessment = check_model(tmp_path / "model.ifc")
    write_report(assessment, tmp_path / "report.html", Style())
    plate = next(c for c in assessment.connections if c.seen.type == "shear-plate")
    sheet = visit(tmp_path / "report.html", address(plate)).locator("#sheets .sheet")
    expect(sheet.locator(".reason")).to_have_text(plate.reason.en)
    expect(sheet.locator(".facts")).to_contain_text("Splice")
    expect(sheet.locator(".parameters")).to_contain_text(f"{plate.seen.beam.depth:g} mm")
    expect(sheet.locator(".calculation, .capacities, .plot")).to_have_count(0)


def test_a_failure_by_a_hair_never_reads_as_a_pass(assessment, visit, tmp_path):
    worst = failing(assessment)[0]
    scale = (1 + 2e-8) / worst.utilisation
    outcome = replace(
        worst.outcome,
        utilisation=1 + 2e-8,
        utilisations=worst.outcome.utilisations * scale,
        limit_states={state: u * scale for state, u in worst.outcome.limit_states.items()},
    )
    close = replace(assessment, connections=(replace(worst, outcome=outcome),))
    write_report(close, tmp_path / "close.html", Style())
    page = visit(tmp_path / "close.html", address(worst))
    expect(page.locator(".sheet .governs .meter.over")).to_have_text(["1.01", "1.01"])


def test_names_stay_text(assessment, visit, tmp_path):
    name = 'Viga ção <b>"1"</b> \'</script><!-- &amp; <value> $& {0} 100% ../'
    worst = failing(assessment)[0]
    element = replace(worst.seen.beam.element, name=name, tag=name + "!", profile=name, global_id=name)
    beam = replace(worst.seen.beam, element=element, storey=name)
    outcome = replace(
        worst.outcome,
        cases=(name,) * len(worst.outcome.cases),
        governing=replace(worst.outcome.governing, case=name),
    )
    texts = {"warnings": (verbatim(name),), "assumptions": (verbatim(name),), "withheld": verbatim(name)}
    seen = replace(worst.seen, beam=beam, support=element)
    odd = with_result(worst, outcome=outcome, **texts)
    odd = replace(odd, id=name, seen=seen, parameters={"beam": {"section": name}})
    survey = replace(assessment.survey, members=(beam,), unmeshed=(element,))
    named = replace(assessment, connections=(odd,), survey=survey, unmatched=(name,))
    write_report(named, tmp_path / "names.html", Style())
    assert "<b>" not in (tmp_path / "names.html").read_text(encoding="utf-8")

    page = visit(tmp_path / "names.html")
    page.fill("#filter [name=text]", "VIGA CAO <b>")
    expect(page.locator(f"{ROWS} a")).to_have_text([f"{name}, {worst.seen.end}"])
    for link in (f"{ROWS} a", "#plan-view .end", "#failing a"):
        page.click(link)
        expect(page.locator("#sheets h2")).to_have_text(f"{name}, {worst.seen.end}")
        expect(page.locator("b")).to_have_count(0)
        page.click("#back")


def test_without_forces_a_sheet_shows_resistances_only(samples, visit, tmp_path):
    unloaded = check_model(samples / "building.ifc")
    write_report(unloaded, tmp_path / "unloaded.html", Style())
    first = unloaded.double_angles[0]
    sheet = visit(tmp_path / "unloaded.html", address(first)).locator("#sheets .sheet")
    expect(sheet.locator("header .badge")).to_have_text("No forces")
    expect(sheet.locator(".capacities")).to_contain_text(f"{first.detail.envelope.capacity['shear']:.2f} kN")
    expect(sheet.locator(".calculation, .meter")).to_have_count(0)


def test_a_model_without_beams(assessment, visit, tmp_path):
    write_report(
        replace(assessment, connections=(), details=(), remedies={}), tmp_path / "none.html", Style()
    )
    expect(visit(tmp_path / "none.html").locator("#summary")).to_contain_text("Beam ends: 0.")


def test_failures_are_visible_without_javascript(assessment, report, visit):
    page = visit(report, java_script_enabled=False)
    assert title(failing(assessment)[0]) in page.inner_text("#failing")
    assert page.locator("#ledger").is_hidden()
