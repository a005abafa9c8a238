from itertools import count

import pytest

from cleatcheck.pipeline import check_model
from tests.builder import Export, one_connection, write_ifc


@pytest.fixture
def check(tmp_path):
    """Checks a built model, and gives the assessment with its double angles by beam name."""
    runs = count()

    def run(model="top-cope", forces=None, settings=None, export=None, **changes):
        folder = tmp_path / str(next(runs))
        folder.mkdir()
        built = one_connection(model, **changes) if isinstance(model, str) else model
        write_ifc(built, folder / "model.ifc", export or Export())
        table = forces and "member,end,case,N,V\n" + "\n".join(forces.split())
        paths = []
        for name, text in (("forces.csv", table), ("settings.toml", settings)):
            paths.append(text and folder / name)
            if text:
                (folder / name).write_text(text, encoding="utf-8")
        assessment = check_model(folder / "model.ifc", *paths)
        return assessment, {c.seen.beam.element.name: c for c in assessment.double_angles}

    return run
