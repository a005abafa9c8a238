"""Runs wait their turn, and each works in a child process of its own, so a crash costs that run alone."""

import json
import os
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from ...engine.core.causes import system_cause
from ...engine.core.text import Text
from ...extract.children import send_work, start_python, stop
from ..refusal import Refusal
from .store import Run, Store

_WORKER = f"{__package__}.worker"
_STARTING = Text("Starting", "Iniciando")
_FULL = Text(
    "{count} runs are waiting, which is the limit. Send this one again when some have finished.",
    "Há {count} execuções na fila, que é o limite. Envie esta de novo quando algumas terminarem.",
)
_INTERRUPTED = Text(
    "The run was interrupted: the server stopped while it worked. Run it again.",
    "A execução foi interrompida: o servidor parou durante o trabalho. Execute-a de novo.",
)
_DIED = Text(
    "The process of this run was stopped or crashed (status {status}). The usual cause is a lack of memory: "
    "close other programs, or export the steel alone, and run it again.",
    "O processo desta execução foi encerrado ou falhou (código {status}). A causa usual é falta de memória: "
    "feche outros programas ou exporte só o aço, e execute-a de novo.",
)
_SYSTEM = Text(
    "The run could not be started or recorded ({cause}). Free some memory or disk space, and run it again.",
    "Não foi possível iniciar ou registrar a execução ({cause}). Libere memória ou disco e execute-a de novo.",
)


class _Job(NamedTuple):
    child: "subprocess.Popen[bytes]"
    watcher: threading.Thread


class Queue:
    def __init__(self, store: Store, *, workers: int, length: int) -> None:
        self.store, self.workers, self.length = store, workers, length
        self._lock = threading.Lock()
        self._waiting, self._working = deque[Run](), dict[str, _Job]()
        self._arriving, self._is_open = 0, False

    def open(self) -> None:
        """Take up what an earlier server left."""
        for run in self.store.oldest_first():
            if run.record.state == "running":
                _end(run, state="failed", cause=_INTERRUPTED, interrupted=True)
            elif run.record.state == "queued":
                self._waiting.append(run)
        with self._lock:
            self._is_open = True
            self._start_next()

    def close(self) -> None:
        """Waiting runs stay on disk, for the next server."""
        with self._lock:
            self._is_open, jobs = False, list(self._working.values())
        for job in jobs:
            _halt(job)

    @contextmanager
    def place(self) -> Iterator[None]:
        """Hold a place while a run is uploaded, so that a full queue refuses before it takes any bytes."""
        with self._lock:
            if len(self._waiting) + len(self._working) + self._arriving >= self.length + self.workers:
                raise Refusal(429, _FULL.format(count=self.length), {"Retry-After": "10"})
            self._arriving += 1
        try:
            yield
        finally:
            with self._lock:
                self._arriving -= 1

    def submit(self, run: Run) -> None:
        with self._lock:
            self._waiting.append(run)
            self._start_next()

    def position(self, run: Run) -> int | None:
        with self._lock:
            return self._waiting.index(run) + 1 if run in self._waiting else None

    def delete(self, run: Run) -> None:
        with self._lock:
            with suppress(ValueError):
                self._waiting.remove(run)
            job = self._working.get(run.id)
        if job:
            _halt(job)
        self.store.discard(run)

    def _start_next(self) -> None:
        while self._is_open and self._waiting and len(self._working) < self.workers:
            run = self._waiting.popleft()
            try:
                run.save(state="running", stage=_STARTING)
                errors = sys.stderr.fileno() if os.environ.get("CLEATCHECK_DEBUG") else subprocess.DEVNULL
                child = start_python("-m", _WORKER, stderr=errors)
            except OSError as error:
                _end(run, state="failed", cause=_SYSTEM.format(cause=system_cause(error)))
                continue
            watcher = threading.Thread(target=self._watch, args=(run, child), daemon=True)
            self._working[run.id] = _Job(child, watcher)
            watcher.start()

    def _watch(self, run: Run, child: "subprocess.Popen[bytes]") -> None:
        ending = None
        try:
            send_work(child, (run.folder, run.record))
            ending = _follow(run, child)
        finally:
            _kill(child)
            stop(child)
            if ending is None:
                cause = _DIED.format(status=child.returncode) if self._is_open else _INTERRUPTED
                ending = {"state": "failed", "cause": cause, "interrupted": not self._is_open}
            try:
                _end(run, **ending)
            finally:
                with self._lock:
                    del self._working[run.id]
                    self._start_next()


def _follow(run: Run, child: "subprocess.Popen[bytes]") -> dict[str, Any] | None:
    """Each line holds changes to the record. Returns those that end the run, if the child lives to send them."""
    assert child.stdout
    for line in child.stdout:
        # A line is cut short by a crash, or is a library's own.
        with suppress(ValueError, TypeError):
            if "state" in (changes := json.loads(line)):
                return changes
            run.note(**changes)
    return None


def _end(run: Run, **ending: Any) -> None:
    lost = {"counts": None, "views": (), "files": (), "stage": None}
    if ending["state"] != "done":
        run.note(**lost)
        run.keep_only_inputs()
    try:
        run.save(stage=None, **ending)
    except OSError as error:
        run.keep_only_inputs()
        run.note(**lost, state="failed", cause=_SYSTEM.format(cause=system_cause(error)))


def _halt(job: _Job) -> None:
    _kill(job.child)
    job.watcher.join()


def _kill(child: "subprocess.Popen[bytes]") -> None:
    """With its own children, which could else write on into a folder that is being cleared."""
    if sys.platform != "win32" and child.returncode is None:
        with suppress(OSError):
            os.killpg(child.pid, signal.SIGKILL)
    child.kill()
