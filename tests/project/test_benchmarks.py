"""The benchmark builds what it says, and cannot report a broken run as a fast one."""

import json

import pytest

from benchmarks.generate import generate, office_block
from benchmarks.meter import CommandFailed, Cost, measure
from benchmarks.report import Building, markdown
from benchmarks.run import require_all_checked

MIB = 2**20


@pytest.mark.parametrize("ends", [500, 5000])
def test_a_block_has_its_ends_and_25_details(ends):
    connections = office_block(ends).connections
    assert len(connections) == ends
    assert len({connection.detail for connection in connections}) == 25


def test_the_floor_writes_a_generated_model_back(tmp_path):
    model, forces = generate(20, tmp_path)
    assert len(forces.read_text(encoding="utf-8").splitlines()) == 1 + 10 * 50
    measure(("-m", "benchmarks.references", "floor", model, tmp_path))
    assert (tmp_path / "copy.ifc").read_bytes().count(b"=IFCBEAM(") == 10


def test_a_child_process_counts_towards_the_memory():
    child = f"import time; held = b'x' * {200 * MIB}; time.sleep(0.5)"
    cost = measure(("-c", f"import subprocess, sys; subprocess.run([sys.executable, '-c', {child!r}])"))
    assert 200 * MIB < cost.memory < 300 * MIB


@pytest.mark.parametrize("program", ["raise SystemExit(2)", "1 / 0"])
def test_a_broken_command_is_not_timed(program):
    with pytest.raises(CommandFailed):
        measure(("-c", program), accepted=(0, 1))


def test_a_job_must_check_every_end(tmp_path):
    results = tmp_path / "results.json"
    with pytest.raises(CommandFailed, match="did not write"):
        require_all_checked(results, 2)
    rows = [{"status": status} for status in ("pass", "fail", "not-checked")]
    results.write_text(json.dumps({"connections": rows}), encoding="utf-8")
    require_all_checked(results, 2)
    with pytest.raises(CommandFailed, match="not-checked"):
        require_all_checked(results, 3)


def test_figures_stand_beside_their_targets():
    small = Building(500, MIB, Cost(2, 256 * MIB), Cost(1, MIB), Cost(8, MIB))
    large = Building(5000, MIB, Cost(18, 3072 * MIB), Cost(12, MIB))
    assert markdown([small, large], {"--help": Cost(0.2, MIB)}).splitlines()[-7:] == [
        "| Job ÷ floor, 500 ends | 2.00 × |  |  |",
        "| Default meshing ÷ job, 500 ends | 4.00 × | at least 5 × | **no** |",
        "| Job ÷ floor, 5,000 ends | 1.50 × | at most 2 × | yes |",
        "| Peak memory, 5,000 ends | 3.00 GiB | at most 2 GiB | **no** |",
        "| Time, 500 → 5,000 ends | 9.00 × | at most 11 × | yes |",
        "| Memory, 500 → 5,000 ends | 12.00 × | at most 11 × | **no** |",
        "| `--help` | 0.20 s | at most 0.5 s | yes |",
    ]
