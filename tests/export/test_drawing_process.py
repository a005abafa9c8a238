"""The second process gives the same drawings, and its failure costs only time."""

import pytest

from cleatcheck.export import Style, drawing
from cleatcheck.export.folder import drawing_process
from cleatcheck.export.folder.drawing_process import DrawingProcess
from cleatcheck.pipeline import check_model
from tests.builder import one_connection, write_ifc


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.dxf")}


@pytest.fixture(autouse=True)
def two_processors(monkeypatch):
    monkeypatch.setattr(drawing_process.os, "cpu_count", lambda: 2)


@pytest.fixture(scope="module")
def checked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("drawn")
    write_ifc(one_connection(), folder / "model.ifc")
    assessment = check_model(folder / "model.ifc", code="aisc360-22")
    drawing.write_drawings(assessment, folder, Style("pt"))
    assert len(contents(folder)) == 3
    return assessment, contents(folder)


def test_the_second_process_draws_the_same_bytes(tmp_path, checked, monkeypatch):
    monkeypatch.setattr(drawing, "write_drawings", lambda *_: pytest.fail("drawn in the first process"))
    with DrawingProcess().drawing(checked[0], tmp_path, Style("pt")):
        pass
    assert contents(tmp_path) == checked[1]


def test_the_first_process_draws_if_the_second_dies(tmp_path, checked):
    helper = DrawingProcess()
    helper._child.kill()
    with helper.drawing(checked[0], tmp_path, Style("pt")):
        pass
    assert contents(tmp_path) == checked[1]


def test_an_interruption_stops_the_second_process(tmp_path, checked):
    helper = DrawingProcess()
    child = helper._child
    with pytest.raises(KeyboardInterrupt), helper.drawing(checked[0], tmp_path, Style()):
        raise KeyboardInterrupt
    assert child.poll() is not None
