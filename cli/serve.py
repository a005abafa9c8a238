"""`cleatcheck serve`"""

import os
import threading
from pathlib import Path
from typing import Annotated

import typer

from ..engine.core.text import Text
from .options import Language, LanguageOption

_READY = Text(
    "cleatcheck is at {address}\nRuns are kept in {data}\nLeave this window open. Ctrl-C stops it.",
    "O cleatcheck está em {address}\nAs execuções ficam em {data}\nDeixe esta janela aberta. Ctrl-C o encerra.",
)


def serve(
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free one.")] = 8800,
    data: Annotated[Path | None, typer.Option(metavar="DIR", help="Where runs are kept.")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the page.")] = False,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="Any but loopback needs a token.")
    ] = "127.0.0.1",
    token: Annotated[str | None, typer.Option(envvar="CLEATCHECK_TOKEN", help="Token.")] = None,
    workers: Annotated[int | None, typer.Option(metavar="N", min=1, help="Runs at a time.")] = None,
    queue: Annotated[int, typer.Option(metavar="N", min=0, help="Runs that may wait.")] = 32,
    max_upload: Annotated[int, typer.Option(metavar="MIB", min=1, help="Size of one run's files.")] = 1024,
    language: LanguageOption = Language.en,
) -> None:
    """Start the local page and its HTTP API."""
    import webbrowser

    from ..service import server
    from ..service.guard import MIB, Access

    folder = data or Path(typer.get_app_dir("cleatcheck", roaming=False))

    def ready(address: str) -> None:
        print(_READY.format(address=address, data=folder).to(language.value), flush=True)
        if not no_browser:
            # Some browsers do not return until they are closed.
            page = f"{address}?token={token}" if token else address
            threading.Thread(target=webbrowser.open, args=(page,), daemon=True).start()

    # A run keeps about two cores busy, and two runs let a small one pass a large one.
    at_once = workers or min(4, max(2, (os.cpu_count() or 1) // 2))
    access = Access(host, token, max_upload * MIB)
    server.serve(folder, port, access, workers=at_once, queue=queue, ready=ready)
