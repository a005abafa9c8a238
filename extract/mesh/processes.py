"""Runs meshing jobs in child processes, and carries on past the job that kills or stalls one."""

import pickle
import queue
import subprocess
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from ...engine.core.causes import system_cause
from ...engine.core.text import Text, verbatim
from ..children import send_work, start_python, stop
from . import worker
from .worker import Buffers

Mesher = Literal["ifclite", "ifcopenshell"]

PATIENCE_SECONDS = 20.0
_SECONDS_PER_MEGABYTE = 30.0
_SECONDS_PER_CUT = 2.0
_MOST_FAILURES = 8
# A virus scanner may first read the whole library.
_LOADING_SECONDS = 120.0
_WORKER = Path(worker.__file__)
_DIED = "died"

_Inbox = queue.SimpleQueue[Buffers | str | None]

_ENDED = Text("its process ended with status {status}", "seu processo terminou com o código {status}")
_SILENT = Text("its process did not answer in {seconds:g} s", "seu processo não respondeu em {seconds:g} s")


class MesherNotLoaded(Exception):
    """Its process ended or stalled before it saw a job. The argument is all that it printed."""

    def __init__(self, printed: Text) -> None:
        super().__init__(printed)
        self.printed = printed


def run_jobs(mesher: Mesher, jobs: Sequence[bytes], cuts: Sequence[int]) -> list[Buffers | None]:
    """One answer per STEP text; None where the mesher failed on it. `cuts` counts each one's subtractions.

    Raises MesherNotLoaded.
    """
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
    try:
        # Run as a script, the worker starts without importing the reader and its libraries.
        child = start_python(str(_WORKER), mesher, stderr=subprocess.STDOUT)
    except OSError as error:
        raise MesherNotLoaded(Text(f"{type(error).__name__}: {error}", system_cause(error).pt)) from error
    inbox, work = _Inbox(), list(zip(jobs, patience, strict=True))
    listener = threading.Thread(target=_converse, args=(child, work, inbox), daemon=True)
    try:
        listener.start()
        _await_loading(child, inbox)
        return _collect(inbox, patience)
    finally:
        child.kill()
        if listener.is_alive():
            listener.join()
        stop(child)


def _converse(child: "subprocess.Popen[bytes]", work: object, inbox: _Inbox) -> None:
    """First comes None if the mesher has loaded, or else what its process printed. Then come the answers."""
    assert child.stdout
    send_work(child, work)
    printed = b""
    while not printed.endswith(worker.READY):
        if not (line := child.stdout.readline()):
            inbox.put(printed.decode(errors="replace").strip())
            return
        printed += line
    inbox.put(None)
    try:
        while True:
            inbox.put(pickle.load(child.stdout))
    except (EOFError, OSError, pickle.UnpicklingError):
        inbox.put(_DIED)


def _await_loading(child: "subprocess.Popen[bytes]", inbox: _Inbox) -> None:
    try:
        if (printed := inbox.get(timeout=_LOADING_SECONDS)) is not None:
            raise MesherNotLoaded(
                verbatim(str(printed)) if printed else _ENDED.format(status=child.wait(_LOADING_SECONDS))
            )
    except (queue.Empty, subprocess.TimeoutExpired):
        raise MesherNotLoaded(_SILENT.format(seconds=_LOADING_SECONDS)) from None


def _collect(inbox: _Inbox, patience: Sequence[float]) -> list[Buffers | None]:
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
