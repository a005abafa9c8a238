from functools import cache
from itertools import count

import pytest

from cleatcheck.extract.model import survey_model
from cleatcheck.service.views.review import review_of
from tests.builder import Export, one_connection, write_ifc


@pytest.fixture(scope="session")
def models(tmp_path_factory):
    """Each has one joint, at the start of the beam B1."""
    folder = tmp_path_factory.mktemp("models")
    write_ifc(one_connection("two-copes"), folder / "graded.ifc")
    write_ifc(one_connection("two-copes", bolt_grade=""), folder / "bare.ifc", Export(materials=False))
    step = (folder / "graded.ifc").read_text("utf-8")
    assert "ASTM A36" in step
    (folder / "odd.ifc").write_text(step.replace("ASTM A36", '<i>Liga</i> "X.9"'), "utf-8")
    return {path.stem: path for path in folder.iterdir()}


@pytest.fixture(scope="session")
def review(models, tmp_path_factory):
    """The view of these texts or files, with no server."""
    folder, numbers, measured = tmp_path_factory.mktemp("reviews"), count(), cache(survey_model)

    def written(content, suffix):
        if not isinstance(content, str | bytes):
            return content
        path = folder / f"{next(numbers)}{suffix}"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def review(forces=None, settings=None, model="graded", code=None):
        files = (models.get(model, model), written(forces, ".csv"), written(settings, ".toml"))
        return review_of(*files, code, lambda path, **_: measured(path))

    return review
