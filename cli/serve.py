"""`cleatcheck serve`"""

import os
import threading
from pathlib import Path
from typing import Annotated

import typer

from ..engine.core.text import Text
from .help import both, in_portuguese
from .options import Language, LanguageOption

_READY = Text(
    "cleatcheck is at {address}\nRuns are kept in {data}\nLeave this window open. Ctrl-C stops it.",
    "O cleatcheck está em {address}\nAs execuções ficam em {data}\nDeixe esta janela aberta. Ctrl-C o encerra.",
)


@in_portuguese("Inicia a página local e a sua API HTTP.")
def serve(
    port: Annotated[
        int,
        typer.Option(
            metavar="N",
            min=0,
            max=65535,
            help=both("The port. 0 takes any free one.", "A porta. Com 0, usa qualquer uma livre."),
        ),
    ] = 8800,
    data: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help=both(
                "Where runs are kept. Default: cleatcheck, in the user's application data.",
                "Onde guardar as execuções. Padrão: cleatcheck, nos dados de aplicativos do usuário.",
            ),
        ),
    ] = None,
    no_browser: Annotated[
        bool,
        typer.Option(
            "--no-browser",
            help=both("Do not open the page in the browser.", "Não abre a página no navegador."),
        ),
    ] = False,
    host: Annotated[
        str,
        typer.Option(
            metavar="ADDRESS",
            help=both(
                "The address to listen on. Any but this computer's own (loopback) needs --token.",
                "O endereço em que atender. Qualquer um que não seja o local (loopback) exige --token.",
            ),
        ),
    ] = "127.0.0.1",
    token: Annotated[
        str | None,
        typer.Option(
            envvar="CLEATCHECK_TOKEN",
            help=both(
                "A secret that every request must carry. Needed off the loopback address.",
                "Uma senha que toda requisição deve trazer. Obrigatória fora do endereço local.",
            ),
        ),
    ] = None,
    workers: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            min=1,
            help=both(
                "Runs at a time. Default: 2 to 4, by the number of cores.",
                "Execuções simultâneas. Padrão: de 2 a 4, conforme o número de núcleos.",
            ),
        ),
    ] = None,
    queue: Annotated[
        int,
        typer.Option(
            metavar="N",
            min=0,
            help=both("How many runs may wait.", "Quantas execuções podem aguardar na fila."),
        ),
    ] = 32,
    max_upload: Annotated[
        int,
        typer.Option(
            metavar="MIB",
            min=1,
            help=both(
                "The limit on one run's files, in MiB.", "O limite dos arquivos de uma execução, em MiB."
            ),
        ),
    ] = 1024,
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
