"""The child process that does one run. It reports changes to the run's record, as lines of JSON."""

import json
import os
import sys
import traceback
from collections.abc import Callable
from dataclasses import asdict

from ...engine.core.causes import NO_MEMORY, own_fault
from ...engine.core.errors import InputError
from ...extract.children import receive_work

Report = Callable[..., None]


def _reporter() -> Report:
    """Takes standard output for itself, so that no library can print into a line."""
    # A refusal may quote text that is not valid Unicode.
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "w", encoding="utf-8", errors="replace")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    return lambda **changes: print(
        json.dumps(changes, default=asdict, ensure_ascii=False), file=pipe, flush=True
    )


def _main() -> None:
    import gc

    if sys.platform != "win32":
        # The server can then stop it together with its children, and Ctrl-C reaches the server alone.
        os.setsid()
    gc.set_threshold(200_000, 50, 100)
    report = _reporter()
    try:
        folder, order = receive_work()
        # So that no message shows this machine's paths. Not its inputs: libraries read settings from here.
        os.chdir(folder)

        from .work import perform

        perform(order, report)
        report(state="done")
    except InputError as error:
        report(state="refused", cause=error.text)
    except MemoryError:
        report(state="refused", cause=NO_MEMORY.capitalised())
    except Exception as error:
        traceback.print_exc()
        report(state="failed", cause=own_fault(error))
    os._exit(0)


if __name__ == "__main__":
    _main()
