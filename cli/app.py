"""Puts the commands together, and turns every way of stopping into a message and an exit status.

The commands import what they need when they run, so that `--help` answers at once.
"""

import atexit
import gc
import io
import os
import sys
from typing import Annotated, NoReturn

import typer

from ..engine.core.errors import InputError
from .calc import calc
from .chart import chart
from .check import check
from .diff import diff
from .forces import forces

_REFUSED, _BUG, _INTERRUPTED = 2, 3, 130

app = typer.Typer(
    add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)
for command in (check, calc, forces, diff, chart):
    app.command()(command)


def _print_version(asked: bool) -> None:
    if asked:
        from ..engine.version import VERSION

        print(f"cleatcheck {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check the steel connections of an IFC model for shear and axial force.

    Exit status: 0 if nothing fails, 1 if a connection fails, 2 if the input is refused.
    """


def main() -> None:
    _tune_for_one_run()
    for stream in (sys.stdout, sys.stderr):
        # Windows gives a pipe its legacy code page, which has no γ or √.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        app(prog_name="cleatcheck")
    except InputError as error:
        _stop(_REFUSED, f"Error: {error}")
    except MemoryError:
        _stop(_REFUSED, "Error: there is not enough memory. Close other programs, or export the steel alone.")
    except SystemExit as stopped:
        if stopped.code == _INTERRUPTED:
            _stop(_INTERRUPTED, "Interrupted. No result was left half written.")
        raise
    except Exception as error:
        if os.environ.get("CLEATCHECK_DEBUG"):
            raise
        # Python's own status for this is 1, which would read as a failing connection.
        hint = "This is a fault of cleatcheck. Set CLEATCHECK_DEBUG=1 to see where it happened."
        _stop(_BUG, f"Error: {type(error).__name__}: {error}\n{hint}")


def _tune_for_one_run() -> None:
    # The matrices are 3 × 3, so BLAS threads only cost their start. No pydantic plug-in is wanted.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Nearly all that a run makes lives to its end, so looking for cycles often is wasted.
    gc.set_threshold(200_000, 50, 100)
    atexit.register(gc.freeze)


def _stop(status: int, message: str) -> NoReturn:
    from ..export.terminal.screen import printable

    print("\n".join(map(printable, message.split("\n"))), file=sys.stderr)
    sys.exit(status)
