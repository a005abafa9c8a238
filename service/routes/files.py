"""What a run holds. A name is looked up in the run's own list, so none can lead outside it."""

import zipfile
from collections.abc import Collection, Iterator
from io import RawIOBase
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Query
from fastapi.responses import FileResponse, StreamingResponse

from ...engine.core.text import Text
from ...export.diff.compare import compare
from ...export.diff.text import lines_of
from ...export.style import Style
from ..runs.store import Run
from ..web import KnownRun, Lang, Refusal, Runs

router = APIRouter(prefix="/api/runs/{run_id}", tags=["files"])

_NO_FILE = Text(
    'This run has no "{name}". Its state lists what it has.',
    'Esta execução não tem "{name}". O estado dela lista o que há.',
)
_NOT_YET = Text(
    "The run {id} has no files yet. Ask again when its state is `done`.",
    "A execução {id} ainda não tem arquivos. Peça de novo quando o estado for `done`.",
)
_NO_RESULTS = Text(
    "The run {id} gave no results. Its state tells why.",
    "A execução {id} não gerou resultados. O estado dela diz por quê.",
)
# Not from the system's own table, which on Windows any program may have changed.
_TYPES = {".json": "application/json", ".html": "text/html", ".csv": "text/csv", ".dxf": "image/vnd.dxf"}
_BYTES: dict[int | str, Any] = {200: {"content": {"*/*": {"schema": {"type": "string", "format": "binary"}}}}}
# The report runs its own scripts, but as a stranger to this server.
_SANDBOX = {
    "Content-Security-Policy": "sandbox allow-scripts allow-modals allow-popups; default-src 'none'; "
    "script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:; frame-ancestors 'self'"
}


@router.get("/files/{name:path}", response_class=FileResponse, responses=_BYTES)
def get_file(run: KnownRun, name: str) -> FileResponse:
    """Any file that `check` writes, such as `results.json` or `details/D01.dxf`."""
    path = _listed(_results(run), name, run.record.files)
    kind = _TYPES.get(path.suffix, "application/octet-stream")
    shown = "inline" if kind == "text/html" else "attachment"
    return FileResponse(path, 200, _SANDBOX, kind, filename=path.name, content_disposition_type=shown)


@router.get("/files.zip", response_class=StreamingResponse, responses=_BYTES)
def get_all_files(run: KnownRun) -> StreamingResponse:
    """All of them in one archive."""
    folder, names = _results(run), run.record.files
    paths = {name: _listed(folder, name, names) for name in names}
    headers = {"Content-Disposition": 'attachment; filename="cleatcheck.zip"'}
    return StreamingResponse(_zipped(paths), 200, headers, "application/zip")


@router.get("/inputs/{name}", response_class=FileResponse, responses=_BYTES)
def get_input(run: KnownRun, name: str) -> FileResponse:
    """A file that the run was given."""
    path = _listed(run.inputs, name, run.record.inputs.names)
    return FileResponse(path, 200, _SANDBOX, "application/octet-stream", filename=name)


@router.get("/views/{name}", response_class=FileResponse, responses=_BYTES, tags=["page"])
def get_view(run: KnownRun, name: str) -> FileResponse:
    """Data for the page. Its format may change."""
    views = [f"{view}.json" for view in run.record.views]
    return FileResponse(_listed(run.views, f"{name}.json", views), media_type="application/json")


@router.get("/changes")
def get_changes(
    run: KnownRun, since: Annotated[str, Query(description="The earlier run's id.")], runs: Runs, lang: Lang
) -> dict[str, Any]:
    """What `cleatcheck diff --json` prints, with its text as `lines`."""
    comparison = compare(_results(runs.store.get(since)), _results(run))
    return comparison.as_json() | {"lines": list(lines_of(comparison, Style(lang)))}


def _results(run: Run) -> Path:
    record = run.record
    if record.state == "done" and record.files:
        return run.outputs
    if record.state in ("queued", "running"):
        raise Refusal(409, _NOT_YET.format(id=run.id))
    raise Refusal(404, _NO_RESULTS.format(id=run.id))


def _listed(folder: Path, name: str, names: Collection[str]) -> Path:
    if name not in names or not (folder / name).is_file():
        raise Refusal(404, _NO_FILE.format(name=name[:200]))
    return folder / name


class _Outlet(RawIOBase):
    """It cannot seek, so an archive that is written to it can be sent as it grows."""

    def __init__(self) -> None:
        self.chunks: list[bytes] = []

    def write(self, data: Any) -> int:
        self.chunks.append(bytes(data))
        return len(data)

    def drained(self) -> bytes:
        chunks, self.chunks = self.chunks, []
        return b"".join(chunks)


def _zipped(paths: dict[str, Path]) -> Iterator[bytes]:
    outlet: Any = _Outlet()
    with zipfile.ZipFile(outlet, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, path in paths.items():
            archive.write(path, name)
            yield outlet.drained()
    yield outlet.drained()
