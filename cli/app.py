"""Puts the commands together, and turns every way of stopping into a message and an exit status.

The commands import what they need when they run, so that `--help` answers at once.
"""

import atexit
import gc
import os
import signal
import sys
from typing import Annotated, NoReturn

import typer

from ..engine.core.causes import NO_MEMORY, own_fault
from ..engine.core.errors import InputError
from ..engine.core.text import Text, joined, verbatim
from .calc import calc
from .chart import chart
from .check import check
from .diff import diff
from .example import example
from .forces import forces
from .help import both, in_portuguese
from .language import Commands, language_in
from .memory import guard_imports, is_short_of_memory
from .options import Language, LanguageOption
from .serve import serve
from .streams import guard_streams, output_failure

_REFUSED, _BUG, _INTERRUPTED = 2, 3, 130
_ERROR = Text("Error: {cause}", "Erro: {cause}")
_NO_MEMORY = _ERROR.format(cause=NO_MEMORY)
_STOPPED = Text(
    "Interrupted. No result was left half written.",
    "Interrompido. Nenhum resultado ficou gravado pela metade.",
)
_NO_OUTPUT = Text("Error: standard output: {cause}", "Erro: saída padrão: {cause}")

app = typer.Typer(
    cls=Commands,
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (check, calc, forces, diff, chart, example, serve):
    app.command()(command)


def _print_version(asked: bool) -> None:
    if asked:
        from ..engine.version import VERSION

        print(f"cleatcheck {VERSION}")
        raise typer.Exit


@app.callback()
@in_portuguese(
    "Verifica as ligações de aço de um modelo IFC ao esforço cortante e à força axial.\n\n"
    "Código de saída: 0 se nenhuma ligação é reprovada, 1 se alguma não atende, 2 se a entrada é recusada."
)
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version",
            callback=_print_version,
            is_eager=True,
            help=both("Show the version.", "Mostra a versão."),
        ),
    ] = False,
    language: LanguageOption = Language.en,
) -> None:
    """Check the steel connections of an IFC model for shear and axial force.

    Exit status: 0 if nothing fails, 1 if a connection fails, 2 if the input is refused.
    """


def main() -> None:
    _tune_for_one_run()
    guard_streams()
    guard_imports()
    _interrupt_on_signals()
    try:
        app(prog_name="cleatcheck")
    except InputError as error:
        details = getattr(error, "__notes__", ()) if _is_debugging() else ()
        _stop(_REFUSED, joined([*map(verbatim, details), _ERROR.format(cause=error.text)], "\n"))
    except MemoryError:
        _stop(_REFUSED, _NO_MEMORY)
    except (SystemExit, KeyboardInterrupt) as stopped:
        if isinstance(stopped, KeyboardInterrupt) or stopped.code == _INTERRUPTED:
            _stop(_INTERRUPTED, _STOPPED)
        if failure := output_failure():
            from ..export.folder.staging import cause_of

            _stop(_REFUSED, _NO_OUTPUT.format(cause=cause_of(failure)))
        raise
    except Exception as error:
        if _is_debugging():
            raise
        _stop(*_explained(error))


def _is_debugging() -> bool:
    return bool(os.environ.get("CLEATCHECK_DEBUG"))


def _explained(error: Exception) -> tuple[int, Text]:
    # These are how a library that cannot be mapped, or a thread that cannot start, makes itself known.
    if isinstance(error, ImportError | OSError | RuntimeError | SystemError) and is_short_of_memory():
        return _REFUSED, _NO_MEMORY
    if isinstance(error, ImportError):
        from ..extract.mesh.installation import not_loaded

        library = error.name or Text("A library", "uma biblioteca")
        return _REFUSED, _ERROR.format(cause=not_loaded(library, f"{type(error).__name__}: {error}"))
    # Python's own status for this is 1, which would read as a failing connection.
    return _BUG, _ERROR.format(cause=own_fault(error))


def _interrupt_on_signals() -> None:
    """A request to end is met like Ctrl-C, which stops the children and clears the drafts."""
    known = (getattr(signal, name, None) for name in ("SIGTERM", "SIGHUP", "SIGBREAK"))
    # One that is ignored, as under nohup, stays so.
    signals = [number for number in known if number and signal.getsignal(number) == signal.SIG_DFL]

    def interrupt(*_: object) -> NoReturn:
        # A second one must not cut the tidying short.
        for number in signals:
            signal.signal(number, signal.SIG_IGN)
        raise KeyboardInterrupt

    for number in signals:
        signal.signal(number, interrupt)


def _tune_for_one_run() -> None:
    # The matrices are 3 × 3, so BLAS threads only cost their start. No pydantic plug-in is wanted.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Nearly all that a run makes lives to its end, so looking for cycles often is wasted.
    gc.set_threshold(200_000, 50, 100)
    atexit.register(gc.freeze)


def _stop(status: int, text: Text) -> NoReturn:
    message = text.to(language_in(sys.argv[1:]))
    # With no memory, not even this may load.
    if text is not _NO_MEMORY:
        from ..export.terminal.printable import printable

        message = "\n".join(map(printable, message.split("\n")))
    print(message, file=sys.stderr)
    sys.exit(status)
