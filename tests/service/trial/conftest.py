import tomllib
from itertools import count

import pytest

from cleatcheck.export.joint_file import joint_file
from cleatcheck.export.style import Style
from cleatcheck.pipeline import check_joint, check_model
from cleatcheck.pipeline.trials.check import fixed, modelled, try_joint
from cleatcheck.service.views.trials import store_trials, stored_trials
from cleatcheck.service.views.trials_fields import edits_of, fields_of
from tests.builder import Export, write_ifc


class Tried:
    """An assessment's trials, read back from the disk as the routes have them."""

    def __init__(self, assessment, folder):
        store_trials(assessment, folder)
        self.assessment, self.subjects = assessment, stored_trials(folder)
        self.first = assessment.joints[0] if assessment.joints else None

    def trial(self, *typed, at=None, fix=None):
        subject = self.subjects.by_id[(at or self.first).id]
        family, start = modelled(self.subjects, subject)[0], fixed(self.subjects, subject, fix)
        edits = edits_of(typed, fields_of(family, start), start, Style())
        return try_joint(self.subjects, subject, fix, edits)

    def by_calc(self, trial):
        text = joint_file(trial, "A\ntitle", self.subjects.code, Style())
        return check_joint(tomllib.loads(text))


@pytest.fixture
def tried(tmp_path):
    """Of a model's file, or of a built model with the text of its forces."""
    runs = count()

    def tried(model, forces=None, settings=None, code=None):
        folder = tmp_path / str(next(runs))
        folder.mkdir()
        if hasattr(model, "members"):
            write_ifc(model, folder / "model.ifc", Export())
            model = folder / "model.ifc"
        files = []
        for name, given in (("forces.csv", forces), ("settings.toml", settings)):
            if isinstance(given, str):
                (folder / name).write_text(given, encoding="utf-8")
            files.append(folder / name if isinstance(given, str) else given)
        return Tried(check_model(model, *files, code), folder)

    return tried
