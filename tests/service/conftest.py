import pytest

from tests.builder import one_connection, write_ifc
from tests.service.running import Server


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("data")) as running:
        yield running


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    """The files of a run that is over quickly."""
    model = tmp_path_factory.mktemp("small") / "small.ifc"
    write_ifc(one_connection("two-copes"), model)
    return {"model": model, "forces": ("forces.csv", b"member,end,case,N,V\nB1,start,ULS1,5,20\n")}
