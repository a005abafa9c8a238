"""Starts Python in a child process that sees the same packages as this one, and does not outlive it."""

import os
import pickle
import subprocess
import sys
import threading
from contextlib import suppress
from typing import Any


def start_python(*arguments: str, stderr: int = subprocess.DEVNULL) -> "subprocess.Popen[bytes]":
    """It answers on its `stdout`. It opens no window, and its errors stay off the user's screen."""
    return subprocess.Popen(
        [sys.executable, "-P", *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=stderr,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def send_work(child: "subprocess.Popen[bytes]", work: object) -> None:
    """Through a pipe, so that no file is left if the run is killed. A child that has died just gives no answer."""
    assert child.stdin
    with suppress(OSError):
        child.stdin.write(pickle.dumps((os.getpid(), work)))
        child.stdin.flush()


def stop(child: "subprocess.Popen[bytes]") -> None:
    child.kill()
    child.wait()
    for pipe in filter(None, (child.stdin, child.stdout)):
        with suppress(OSError):
            pipe.close()


def receive_work() -> Any:
    """In the child. From here on it ends as soon as its parent is gone."""
    parent, work = pickle.load(sys.stdin.buffer)
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    return work


def _end_with(parent: int) -> None:
    if sys.platform == "win32":
        # There, a thread that waits on standard input can block the loading of libraries.
        import _winapi

        handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent)
        _winapi.WaitForSingleObject(handle, _winapi.INFINITE)
    else:
        # Nothing more is sent, so this returns when the parent's end of the pipe closes.
        os.read(sys.stdin.fileno(), 1)
    os._exit(1)
