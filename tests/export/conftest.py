import pytest

from tests.export.assessments import FAILING, PASSING, assessed


@pytest.fixture(scope="session")
def mixed(tmp_path_factory):
    """B1 fails and B2 passes."""
    return assessed(tmp_path_factory.mktemp("mixed"), {"B1": FAILING, "B2": PASSING})


@pytest.fixture(scope="session")
def sound(tmp_path_factory):
    return assessed(tmp_path_factory.mktemp("sound"), {"B1": PASSING, "B2": PASSING})


@pytest.fixture(scope="session")
def unloaded(tmp_path_factory):
    return assessed(tmp_path_factory.mktemp("unloaded"))
