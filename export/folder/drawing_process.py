"""Writes the drawings in a second process, while the first writes everything else.

It is only a short cut. Whatever goes wrong in it, the caller draws again and meets the fault itself.
"""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from ...extract.children import receive_work, send_work, start_python, stop
from ...extract.scenery.scenery import NO_SCENERY
from ...pipeline.assessment import Assessment
from ..style import Style

_DONE = b"drawn"


class DrawingProcess:
    """Made before the model is read, so that its libraries are loaded by the time there is work."""

    def __init__(self, *, start: bool = True) -> None:
        self._child: subprocess.Popen[bytes] | None = None
        if start and (os.cpu_count() or 1) > 1:
            with suppress(OSError):
                self._child = start_python("-m", __name__)

    @contextmanager
    def drawing(self, assessment: Assessment, folder: Path, style: Style) -> Iterator[None]:
        """The drawings are in `folder` when the block ends. After an error, nothing more is written."""
        try:
            self._send(assessment, folder, style)
            yield
            is_drawn = bool(self._child and self._child.stdout and self._child.stdout.read() == _DONE)
        finally:
            self.close()
        if not is_drawn:
            from ..drawing import write_drawings

            write_drawings(assessment, folder, style)

    def close(self) -> None:
        if child := self._child:
            self._child = None
            stop(child)

    def _send(self, assessment: Assessment, folder: Path, style: Style) -> None:
        if self._child:
            source = replace(assessment.survey.source, step=b"")
            survey = replace(assessment.survey, source=source, scenery=NO_SCENERY)
            send_work(self._child, (replace(assessment, survey=survey, grounds=None), folder, style))


def _serve() -> None:
    import gc

    from ..drawing.files import write_drawings

    gc.set_threshold(200_000, 50, 100)
    write_drawings(*receive_work())
    os.write(sys.stdout.fileno(), _DONE)
    # Every file is closed, and tidying the memory would only keep the parent waiting.
    os._exit(0)


if __name__ == "__main__":
    _serve()
