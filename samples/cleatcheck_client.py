"""A client for the HTTP API of `cleatcheck serve`. Copy it into a plug-in: it needs Python 3.7, and no package.

Run by itself, it checks a model and saves the drawings of the connections that fail:

    python cleatcheck_client.py http://127.0.0.1:8800 building.ifc forces.csv
"""

from __future__ import annotations

import http.client
import json
import os
import sys
import time
import uuid
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import quote, urlencode, urlsplit

if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator


class CleatcheckError(Exception):
    """The message is for the user. `status` is the HTTP status, if a request was refused."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status


class Client:
    """`lang`, en or pt, is the language of the outputs, the stages and the refusals."""

    def __init__(self, url: str, token: str | None = None, lang: str = "en", timeout: float = 120) -> None:
        self.url = urlsplit(url if "://" in url else f"http://{url}")
        self.token, self.lang, self.timeout = token, lang, timeout

    def start(
        self,
        model: str | Path | None = None,
        forces: str | Path | None = None,
        settings: str | Path | None = None,
        attachments: Iterable[str | Path] = (),
        **fields: str,
    ) -> str:
        """Send the files, and return the run's id. `fields` are such as `code`, or `base`, an earlier run."""
        named = [("model", model), ("forces", forces), ("settings", settings)]
        files = [
            (name, Path(path)) for name, path in named + [("attachments", a) for a in attachments] if path
        ]
        boundary = uuid.uuid4().hex
        pieces = _form(boundary, {"lang": self.lang, **fields}, files)
        kind = f"multipart/form-data; boundary={boundary}"
        return json.loads(self._request("POST", "/api/runs", pieces, kind))["id"]

    def status(self, run: str) -> dict[str, Any]:
        return json.loads(self._request("GET", f"/api/runs/{run}"))

    def wait(self, run: str, progress: Callable[[str], object] | None = None) -> dict[str, Any]:
        """Return the status of the finished run, or raise its cause. `progress` is told each new stage."""
        told = None
        while True:
            status = self.status(run)
            if status["state"] == "done":
                return status
            if status["state"] not in ("queued", "running"):
                raise CleatcheckError(status["cause"])
            if progress and status.get("stage") and status["stage"] != told:
                told = status["stage"]
                progress(told)
            time.sleep(0.25)

    def file(self, run: str, name: str) -> bytes:
        """Any output, such as `report.html` or a connection's `drawing`."""
        return self._request("GET", f"/api/runs/{run}/files/{name}")

    def results(self, run: str) -> dict[str, Any]:
        return json.loads(self.file(run, "results.json"))

    def delete(self, run: str) -> None:
        """Stop the run, and remove its files from the server."""
        self._request("DELETE", f"/api/runs/{run}")

    def check_joint(self, tables: dict[str, Any], code: str | None = None) -> dict[str, Any]:
        """Check one joint, given as the tables of a joint file."""
        body = json.dumps(tables).encode()
        return json.loads(self._request("POST", "/api/joints", [body], "application/json", code=code))

    def _request(
        self, method: str, path: str, pieces: Iterable[bytes | Path] = (), kind: str = "", **query: str | None
    ) -> bytes:
        pieces = list(pieces)
        length = sum(len(p) if isinstance(p, bytes) else p.stat().st_size for p in pieces)
        headers = {"Content-Type": kind, "Content-Length": str(length)} if pieces else {}
        if self.token:
            headers["Authorization"] = f"Bearer {self.token}"
        asked = urlencode({key: value for key, value in {"lang": self.lang, **query}.items() if value})
        target = f"{self.url.path.rstrip('/')}{quote(path)}?{asked}"
        # Not urllib, which would send the model to the system's proxy, even for 127.0.0.1.
        connect = http.client.HTTPSConnection if self.url.scheme == "https" else http.client.HTTPConnection
        try:
            with closing(connect(self.url.netloc, timeout=self.timeout)) as connection:
                connection.connect()
                # A server that refuses an upload may stop reading it. Its answer still says why.
                with suppress(ConnectionError):
                    connection.request(method, target, _blocks(pieces) if pieces else None, headers)
                response = connection.getresponse()
                content = response.read()
        except (OSError, http.client.HTTPException) as error:
            if getattr(error, "filename", None):
                raise
            en = f"No answer from {self.url.netloc} ({error}). Is `cleatcheck serve` running?"
            pt = f"Sem resposta de {self.url.netloc} ({error}). O `cleatcheck serve` está em execução?"
            raise CleatcheckError(pt if self.lang == "pt" else en) from error
        if response.status >= 300:
            cause = f"HTTP {response.status} {response.reason}"
            with suppress(ValueError, KeyError, TypeError):
                cause = str(json.loads(content)["detail"])
            raise CleatcheckError(cause, response.status)
        return content


def _form(boundary: str, fields: dict[str, str], files: list[tuple[str, Path]]) -> Iterator[bytes | Path]:
    opening = f"--{boundary}\r\nContent-Disposition: form-data; name="
    for name, value in fields.items():
        if value:
            yield f'{opening}"{name}"\r\n\r\n{value}\r\n'.encode()
    for name, path in files:
        # As a browser writes it: UTF-8, with these three escaped.
        escaped = path.name.translate({ord(sign): quote(sign) for sign in '"\r\n'})
        yield f'{opening}"{name}"; filename="{escaped}"\r\n\r\n'.encode(errors="replace")
        yield path
        yield b"\r\n"
    yield f"--{boundary}--\r\n".encode()


def _blocks(pieces: list[bytes | Path]) -> Iterator[bytes]:
    """A large model is never held in memory whole."""
    for piece in pieces:
        if isinstance(piece, bytes):
            yield piece
            continue
        with piece.open("rb") as file:
            while True:
                block = file.read(1 << 20)
                if not block:
                    break
                yield block


def main(url: str, model: str, forces: str | None = None, settings: str | None = None) -> int:
    client = Client(url, os.environ.get("CLEATCHECK_TOKEN"))
    run = client.start(model, forces, settings)
    try:
        print(client.wait(run, progress=print)["counts"])
        failing = [end for end in client.results(run)["connections"] if end["status"] == "fail"]
        for end in failing:
            print(end["beam"], end["end"], end["status"], end["utilisation"], end["detail"])
        for drawing in sorted({end["drawing"] for end in failing if end["drawing"]}):
            saved = Path(f"{Path(model).stem}-{run}-{Path(drawing).name}")
            saved.write_bytes(client.file(run, drawing))
            print(saved)
    finally:
        client.delete(run)
    return 1 if failing else 0


if __name__ == "__main__":
    try:
        if 3 <= len(sys.argv) <= 5:
            sys.exit(main(*sys.argv[1:]))
        print(__doc__, file=sys.stderr)
    except (CleatcheckError, OSError) as refusal:
        print(refusal, file=sys.stderr)
    sys.exit(2)
