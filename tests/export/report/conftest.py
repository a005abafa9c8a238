import pytest

from cleatcheck.export.report import write_report
from cleatcheck.export.style import Style
from cleatcheck.pipeline import check_model


@pytest.fixture(scope="package")
def assessment(samples):
    return check_model(samples / "building.ifc", samples / "forces.csv")


@pytest.fixture(scope="package")
def report(assessment, tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "report.html"
    write_report(assessment, path, Style())
    return path
