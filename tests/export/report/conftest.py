import shutil

import pytest
from playwright.sync_api import sync_playwright

from cleatcheck.export.report import write_report
from cleatcheck.export.style import Style
from cleatcheck.pipeline import check_model

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")


@pytest.fixture(scope="package")
def assessment(samples):
    return check_model(samples / "building.ifc", samples / "forces.csv")


@pytest.fixture(scope="package")
def report(assessment, tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "report.html"
    write_report(assessment, path, Style())
    return path


@pytest.fixture(scope="package")
def browser(unavailable):
    program = next(filter(None, map(shutil.which, _BROWSERS)), None)
    if program is None:
        unavailable("needs Chromium or Chrome on the PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        yield browser
        browser.close()


@pytest.fixture
def visit(browser):
    """Opens a file offline. The test fails if the page logs an error or asks for anything else."""
    faults, contexts = [], []

    def visit(path, fragment="", **options):
        contexts.append(browser.new_context(offline=True, **options))
        page = contexts[-1].new_page()
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda r: r.url.split("#")[0] != path.as_uri() and faults.append(r.url))
        page.goto(path.as_uri() + fragment)
        return page

    yield visit
    for context in contexts:
        context.close()
    assert faults == []
