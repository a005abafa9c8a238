"""Crowds, kills and restarts lose no finished run, and leave no stray file or process."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psutil
import pytest

from tests.service.running import Server, wait_for


def children(server):
    return psutil.Process(server.process.pid).children(recursive=True)


def are_gone(processes):
    def lives(process):
        with suppress(psutil.NoSuchProcess):
            return process.status() != psutil.STATUS_ZOMBIE

    return wait_for(lambda: not any(map(lives, processes)), 60)


def held(server, run):
    return {path.name for path in (server.data / "runs" / run).iterdir()}


def caught_writing(server, **fields):
    """A run of the sample, held still with its children while it has files half written."""
    run = server.start(example="true", **fields)
    wait_for(lambda: list((server.data / "runs" / run).glob("out/.cleatcheck-*/new/*")))
    family = children(server)
    family[0].suspend()
    return run, family


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """The temporary folder of all that is started here must stay empty."""
    (tmp_path / "temporary").mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temporary"))
    yield tmp_path / "data"
    assert list((tmp_path / "temporary").iterdir()) == []


def test_twenty_runs_at_once_each_get_their_own_results(scratch, small):
    def start(shear):
        return server.start(small | {"forces": ("f.csv", f"member,N,V\nB1,0,{shear}\n".encode())})

    def shear_of(run):
        connections = server.file(run, "results.json").json()["connections"]
        return next(c["governing"]["V"] for c in connections if c["governing"])

    shears = range(51, 71)
    with Server(scratch, "--workers=2") as server, ThreadPoolExecutor(20) as pool:
        runs = list(pool.map(start, shears))
        states = [run["state"] for run in server.client.get("/api/runs").json()]
        assert len(states) == 20 and states.count("running") <= 2
        assert [server.wait(run)["state"] for run in runs] == ["done"] * 20
        assert list(map(shear_of, runs)) == list(shears)
        assert children(server) == []
        assert {server.client.delete(f"/api/runs/{run}").status_code for run in runs} == {204}
        assert {path.name for path in scratch.rglob("*")} == {"runs", "lock"}


def test_a_killed_worker_costs_its_run_and_a_cancelled_run_is_gone(scratch, small):
    with Server(scratch, "--workers=1") as server:
        killed, family = caught_writing(server)
        withdrawn, behind = server.start(small), server.start(small)
        assert server.status(behind)["position"] == 2
        assert server.client.get(f"/api/runs/{killed}/files/results.json").status_code == 409
        server.client.delete(f"/api/runs/{withdrawn}")
        family[0].kill()
        assert server.wait(behind)["state"] == "done"
        status = server.status(killed)
        assert (status["state"], status["counts"], status["views"]) == ("failed", None, [])
        assert "stopped or crashed" in status["cause"]
        assert held(server, killed) == {"inputs", "run.json", "measured.pickle"}

        cancelled, others = caught_writing(server)
        assert server.client.delete(f"/api/runs/{cancelled}").status_code == 204
        assert server.client.get(f"/api/runs/{cancelled}").status_code == 404
        assert are_gone([*family, *others])
        assert {path.name for path in (scratch / "runs").iterdir()} == {"lock", killed, behind}


@pytest.mark.parametrize("how", ["kill", "terminate"])
def test_a_server_that_is_stopped_keeps_what_was_finished(scratch, small, how):
    with Server(scratch, "--workers=1") as server:
        finished = server.run(small)
        results = server.file(finished["id"], "results.json").content
        interrupted, family = caught_writing(server, lang="pt")
        waiting = server.start(small)
        getattr(server.process, how)()
        server.process.wait()
        with suppress(psutil.NoSuchProcess):
            family[0].resume()
        assert are_gone(family)
    # What a kill leaves of an upload, and something that is not ours.
    (scratch / "runs" / ("a" * 16) / "inputs").mkdir(parents=True)
    (scratch / "runs" / "notes").mkdir()
    with Server(scratch) as server:
        assert server.status(finished["id"]) == finished
        assert server.file(finished["id"], "results.json").content == results
        status = server.status(interrupted)
        assert (status["state"], status["interrupted"]) == ("failed", True)
        assert "interrompida" in status["cause"]
        assert held(server, interrupted) == {"inputs", "run.json", "measured.pickle"}
        assert server.wait(waiting)["state"] == "done"
        kept = {"lock", "notes", finished["id"], interrupted, waiting}
        assert {path.name for path in (scratch / "runs").iterdir()} == kept
