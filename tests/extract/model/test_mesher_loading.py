"""A mesher that does not load is a fault of the installation, and never blamed on the model."""

import sys

import pytest

from cleatcheck.engine.core.errors import InputError
from cleatcheck.extract.mesh import processes
from cleatcheck.extract.model import survey_model
from tests.builder import one_connection, write_ifc


@pytest.fixture
def model(tmp_path):
    write_ifc(one_connection(), tmp_path / "model.ifc")
    return tmp_path / "model.ifc"


@pytest.mark.parametrize(
    ("worker", "cause"),
    [
        ("raise ImportError('DLL load failed')", "ImportError: DLL load failed"),
        ("import os; os._exit(7)", "ended with status 7"),
        ("import time; time.sleep(600)", "did not answer"),
        (None, "FileNotFoundError"),
    ],
)
def test_if_neither_loads_the_cause_is_given(model, tmp_path, monkeypatch, worker, cause):
    if worker:
        (tmp_path / "worker.py").write_text(worker)
        monkeypatch.setattr(processes, "_WORKER", tmp_path / "worker.py")
    else:
        monkeypatch.setattr(sys, "executable", str(tmp_path / "no-python"))
    if cause == "did not answer":
        monkeypatch.setattr(processes, "_LOADING_SECONDS", 0.1)
    with pytest.raises(InputError, match=f"ifclite_geom .*{cause}.* fault of the installation"):
        survey_model(model)


def test_if_the_first_does_not_load_the_second_works_and_the_user_is_told(model, tmp_path, monkeypatch):
    (tmp_path / "ifclite_geom.py").write_text("raise ImportError(__file__ + ': undefined symbol')")
    monkeypatch.syspath_prepend(tmp_path)
    survey = survey_model(model)
    (warning,) = survey.warnings
    assert "(ImportError: ifclite_geom.py: undefined symbol)" in warning.en
    assert [end.reason for end in survey.ends if end.type == "double-angle"] == [None]
