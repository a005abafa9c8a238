import pytest

from cleatcheck.extract.forces import match_loads, read_forces
from cleatcheck.pipeline.settings import load_settings


@pytest.fixture
def configure(tmp_path):
    """The settings that these lines give under [forces]."""

    def configure(lines=""):
        path = tmp_path / "settings.toml"
        path.write_text(f"[forces]\n{lines}", encoding="utf-8")
        return load_settings(path).forces

    return configure


@pytest.fixture
def read(tmp_path, configure):
    """Read a path, or text or bytes as the file forces.csv."""

    def read(content, settings=""):
        if isinstance(content, str | bytes):
            path = tmp_path / "forces.csv"
            path.write_bytes(content.encode() if isinstance(content, str) else content)
            content = path
        return read_forces(content, configure(settings))

    return read


@pytest.fixture
def match(read, configure):
    def match(content, ends, settings=""):
        return match_loads(None if content is None else read(content, settings), ends, configure(settings))

    return match
