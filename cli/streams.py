"""Standard output and error, made so that a reader who leaves, or a full disk, cannot cut a command short."""

import errno
import io
import os
import sys
from typing import Any, TextIO

# Windows reports a closed pipe as an invalid argument.
_READER_LEFT = (errno.EPIPE, errno.ECONNRESET, errno.EINVAL)


class _Outlet(io.FileIO):
    """Remembers its first failure, and drops all that follows. Rich and Typer would exit with 1 on it."""

    failure: OSError | None = None

    def write(self, data: Any, /) -> int:
        if not self.failure:
            try:
                return super().write(data)
            except OSError as error:
                self.failure = error
        return len(data)


def guard_streams() -> None:
    sys.stdout = _guarded(sys.stdout, sys.__stdout__)
    sys.stderr = _guarded(sys.stderr, sys.__stderr__)


def _guarded(stream: TextIO | None, original: io.TextIOWrapper | None) -> TextIO:
    if stream is None:
        return io.TextIOWrapper(_Outlet(os.devnull, "w"), "utf-8", "replace")
    if original is None or stream is not original:
        return stream
    if original.isatty():
        original.reconfigure(errors="replace")
        return original
    outlet = io.BufferedWriter(_Outlet(original.fileno(), "w", closefd=False))
    # Windows gives a pipe its legacy code page, which has no γ or √.
    return io.TextIOWrapper(outlet, "utf-8", "replace", line_buffering=original.line_buffering)


def output_failure() -> OSError | None:
    """Why standard output is incomplete, unless it is only that nobody was reading."""
    sys.stdout.flush()
    outlet = getattr(getattr(sys.stdout, "buffer", None), "raw", None)
    failure = outlet.failure if isinstance(outlet, _Outlet) else None
    return failure if failure and failure.errno not in _READER_LEFT else None
