import pytest

from tests.builder import one_connection, write_ifc


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    """A sound model's bytes."""
    path = tmp_path_factory.mktemp("whole") / "model.ifc"
    write_ifc(one_connection(), path)
    return path.read_bytes()
