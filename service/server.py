"""Listens, and keeps the queue going until it is told to stop."""

import os
import re
import socket
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path

import uvicorn

from ..engine.core.causes import system_cause
from ..engine.core.errors import InputError
from ..engine.core.text import Text
from .app import create_app
from .guard import Access, is_loopback
from .runs.queue import Queue
from .runs.store import open_store

_NEEDS_TOKEN = Text(
    "--host {host} lets other machines in, so it needs a token: set CLEATCHECK_TOKEN, or give --token.",
    "--host {host} admite outras máquinas e por isso exige um token: defina CLEATCHECK_TOKEN ou use --token.",
)
_WEAK_TOKEN = Text(
    "The token must have at least 16 characters, of letters, digits, - and _.",
    "O token deve ter ao menos 16 caracteres, entre letras, algarismos, - e _.",
)
_CANNOT_LISTEN = Text(
    "Cannot listen on {host}, port {port} ({cause}). If cleatcheck is running there, use its page; else give "
    "another --port or --host.",
    "Não é possível atender em {host}, porta {port} ({cause}). Se o cleatcheck já estiver lá, use a página dele; "
    "senão, informe outro --port ou --host.",
)


def serve(
    data: Path, port: int, access: Access, *, workers: int, queue: int, ready: Callable[[str], None]
) -> None:
    """`ready` is given the page's address once requests are taken. Raises InputError if it cannot start."""
    if access.token is None and not is_loopback(access.host):
        raise InputError(_NEEDS_TOKEN.format(host=access.host))
    if access.token is not None and not re.fullmatch(r"[A-Za-z0-9_-]{16,}", access.token):
        raise InputError(_WEAK_TOKEN)
    with (
        _listen(access.host, port) as listener,
        open_store(data) as store,
        closing(Queue(store, workers=workers, length=queue)) as runs,
        # It is how a server is meant to end.
        suppress(KeyboardInterrupt),
    ):
        config = uvicorn.Config(
            create_app(runs, access),
            log_level="info" if os.environ.get("CLEATCHECK_DEBUG") else "critical",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=3,
        )
        runs.open()
        ready(_address(listener))
        uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=512)
    except (OSError, TypeError) as error:
        cause = system_cause(error) if isinstance(error, OSError) else str(error)
        raise InputError(_CANNOT_LISTEN.format(host=host, port=port, cause=cause)) from error
    # Else an answer's body waits 40 ms for the acknowledgement of its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host) or host
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"
