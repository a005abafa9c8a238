"""Times the whole job on generated buildings, beside its references, and prints the figures as Markdown."""

import argparse
import io
import json
import sys
import tempfile
from collections import Counter
from pathlib import Path

from .generate import CASES, generate
from .meter import SAMPLING, CommandFailed, Cost, measure, typical
from .report import Building, hardware, markdown

_CLI = ("-m", "cleatcheck")
# Exit status 1 means that a connection fails, as some of the generated ones do.
_CHECKED = (0, 1)
_START_UPS = ("--help", "calc samples/double-angle.toml")
_START_UP_RUNS = 5
# Default meshing would take minutes on the larger buildings.
_DEFAULT_MESHING_SIZE = 500


def time_building(ends: int, folder: Path | None, repeat: int) -> Building:
    model, forces = generate(ends, folder)
    # The job and the floor take turns, so that a busy spell slows both.
    jobs, floors = [], []
    for _ in range(repeat):
        jobs.append(_logged(f"whole job, {ends} ends", _job(model, forces, ends)))
        floors.append(_logged(f"floor, {ends} ends", _reference("floor", model)))
    default = None
    if ends == _DEFAULT_MESHING_SIZE:
        runs = (_reference("default-meshing", model) for _ in range(repeat))
        default = typical([_logged(f"default meshing, {ends} ends", cost) for cost in runs])
    return Building(ends, model.stat().st_size, typical(jobs), typical(floors), default)


def require_all_checked(results: Path, ends: int) -> None:
    """A job that skips connections would look faster than it is."""
    if not results.exists():
        raise CommandFailed(f"the job did not write {results.name}")
    statuses = Counter(row["status"] for row in json.loads(results.read_bytes())["connections"])
    if statuses["pass"] + statuses["fail"] != ends:
        raise CommandFailed(f"the job did not check all {ends} beam ends: {dict(statuses)}")


def _job(model: Path, forces: Path, ends: int) -> Cost:
    with tempfile.TemporaryDirectory(dir=model.parent) as out:
        cost = measure((*_CLI, "check", model, "--forces", forces, "--out", out), _CHECKED)
        require_all_checked(Path(out) / "results.json", ends)
    return cost


def _reference(name: str, model: Path) -> Cost:
    with tempfile.TemporaryDirectory(dir=model.parent) as out:
        return measure(("-m", "benchmarks.references", name, model, out))


def _start_up(command: str) -> Cost:
    return _logged(command, typical([measure((*_CLI, *command.split())) for _ in range(_START_UP_RUNS)]))


def _logged(name: str, cost: Cost) -> Cost:
    print(f"{name}: {cost.seconds:.2f} s, {cost.memory / 2**20:.0f} MiB", file=sys.stderr)
    return cost


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.run", description=__doc__)
    parser.add_argument("--ends", type=int, nargs="+", default=[500, 5000, 50000], help="beam ends of each")
    parser.add_argument("--folder", type=Path, help="keeps the buildings (default: the temporary folder)")
    parser.add_argument("--repeat", type=int, default=1, help="runs on each building (default: 1)")
    given = parser.parse_args()
    if given.repeat < 1 or any(ends < 2 or ends % 2 for ends in given.ends):
        parser.error("--ends takes positive even numbers, and --repeat a positive number")
    try:
        start_ups = {f"cleatcheck {command}": _start_up(command) for command in _START_UPS}
        buildings = [time_building(ends, given.folder, given.repeat) for ends in sorted(set(given.ends))]
    except CommandFailed as error:
        raise SystemExit(str(error)) from error
    runs = "single runs" if given.repeat == 1 else f"medians of {given.repeat} runs"
    method = (
        f"Each building has {CASES} load cases. Times are {runs} (start-up: medians of {_START_UP_RUNS}). "
        f"Memory is the resident size of the process tree, sampled every {SAMPLING * 1000:g} ms."
    )
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    print(markdown(buildings, start_ups), method, hardware(), sep="\n\n")


if __name__ == "__main__":
    main()
