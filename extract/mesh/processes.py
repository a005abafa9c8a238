"""Runs meshing jobs in child processes, and carries on past the job that kills or stalls one."""

import pickle
import queue
import tempfile
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Literal

from ..children import start_python
from . import worker
from .worker import Buffers

Mesher = Literal["ifclite", "ifcopenshell"]

PATIENCE_SECONDS = 20.0
_SECONDS_PER_MEGABYTE = 30.0
_SECONDS_PER_CUT = 2.0
_MOST_FAILURES = 8
_WORKER = Path(worker.__file__)
_DIED = "died"


def run_jobs(mesher: Mesher, jobs: Sequence[bytes], cuts: Sequence[int]) -> list[Buffers | None]:
    """One answer per STEP text; None where the mesher failed on it. `cuts` counts each one's subtractions."""
    patience = [
        PATIENCE_SECONDS + _SECONDS_PER_MEGABYTE * len(job) / 1e6 + _SECONDS_PER_CUT * count
        for job, count in zip(jobs, cuts, strict=True)
    ]
    answers: list[Buffers | None] = []
    for _ in range(_MOST_FAILURES):
        if len(answers) < len(jobs):
            answers += _run_until_failure(mesher, jobs[len(answers) :], patience[len(answers) :])
    return answers + [None] * (len(jobs) - len(answers))


def _run_until_failure(
    mesher: Mesher, jobs: Sequence[bytes], patience: Sequence[float]
) -> list[Buffers | None]:
    with tempfile.TemporaryDirectory(prefix="cleatcheck-", ignore_cleanup_errors=True) as folder:
        job_file = Path(folder, "jobs")
        job_file.write_bytes(pickle.dumps(list(jobs)))
        # Run as a script, the worker starts without importing this package and its libraries.
        with start_python(str(_WORKER), mesher, str(job_file)) as child:
            inbox: queue.SimpleQueue[Buffers | str | None] = queue.SimpleQueue()
            listener = threading.Thread(target=_listen, args=(child.stdout, inbox), daemon=True)
            listener.start()
            try:
                return _collect(inbox, patience)
            finally:
                child.kill()
                listener.join()


def _listen(stream: IO[bytes], inbox: "queue.SimpleQueue[Buffers | str | None]") -> None:
    try:
        while True:
            inbox.put(pickle.load(stream))
    except (EOFError, OSError, pickle.UnpicklingError):
        inbox.put(_DIED)


def _collect(
    inbox: "queue.SimpleQueue[Buffers | str | None]", patience: Sequence[float]
) -> list[Buffers | None]:
    answers: list[Buffers | None] = []
    for seconds in patience:
        try:
            answer = inbox.get(timeout=seconds)
        except queue.Empty:
            answer = _DIED
        if isinstance(answer, str):
            return [*answers, None]
        answers.append(answer)
    return answers
