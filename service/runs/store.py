"""The runs on disk: one folder each, under `runs/` in the data folder."""

import os
import re
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from ...engine.core.causes import system_cause
from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ...export.folder.staging import acquire
from ...export.folder.swap import flush, replace
from ..refusal import Refusal
from .record import Order, Record

_ID = re.compile(r"[0-9a-f]{16}")
_NO_RUN = Text(
    "There is no such run. It may have been deleted.", "Essa execução não existe. Ela pode ter sido excluída."
)
_IN_USE = Text(
    "{folder}: another `cleatcheck serve` keeps its runs here. Use its page, or give another --data.",
    "{folder}: outro `cleatcheck serve` guarda aqui as execuções. Use a página dele ou informe outro --data.",
)
_UNUSABLE = Text(
    "{folder}: the runs cannot be kept here ({cause}). Give another --data.",
    "{folder}: não é possível guardar as execuções aqui ({cause}). Informe outro --data.",
)


@dataclass(frozen=True)
class RunFolder:
    folder: Path

    @property
    def inputs(self) -> Path:
        return self.folder / "inputs"

    @property
    def outputs(self) -> Path:
        return self.folder / "out"

    @property
    def views(self) -> Path:
        return self.folder / "views"

    @property
    def measured(self) -> Path:
        return self.folder / "measured.pickle"

    @property
    def record_file(self) -> Path:
        return self.folder / "run.json"

    def keep_only_inputs(self) -> None:
        """What a run that did not finish has written is not to be trusted."""
        with suppress(OSError):
            for path in set(self.folder.iterdir()) - {self.inputs, self.measured, self.record_file}:
                remove(path)


class Run(RunFolder):
    """Its `record` is replaced whole, so a reader in another thread sees one state or the next."""

    def __init__(self, folder: Path, record: Record) -> None:
        super().__init__(folder)
        self.id, self.record = folder.name, record

    def note(self, **changes: Any) -> None:
        self.record = Record.model_validate(dict(self.record) | changes)

    def save(self, **changes: Any) -> None:
        """On disk first: nobody is told of a state that a crash could take back."""
        record = Record.model_validate(dict(self.record) | changes)
        write_whole(self.record_file, record.model_dump_json().encode())
        self.record = record


class Store:
    def __init__(self, folder: Path) -> None:
        self._folder, self._runs = folder, dict[str, Run]()
        for path in folder.iterdir():
            if _ID.fullmatch(path.name) and path.is_dir():
                self._load(path)

    def _load(self, folder: Path) -> None:
        try:
            record = Record.model_validate_json(RunFolder(folder).record_file.read_bytes())
        except FileNotFoundError:
            # An upload or a removal that was cut short.
            remove(folder)
        except (OSError, ValueError):
            # Perhaps a later version's. Its files are left for the user.
            return
        else:
            self._runs[folder.name] = Run(folder, record)

    def oldest_first(self) -> list[Run]:
        return sorted(self._runs.copy().values(), key=lambda run: run.record.created)

    def get(self, run_id: str) -> Run:
        """An id is only ever looked up, and never becomes part of a path."""
        if run := self._runs.get(run_id):
            return run
        raise Refusal(404, _NO_RUN)

    @contextmanager
    def draft(self) -> Iterator[RunFolder]:
        """A folder to receive files in. It is removed unless it was `add`ed."""
        draft = RunFolder(self._folder / secrets.token_hex(8))
        try:
            draft.inputs.mkdir(parents=True)
            yield draft
        finally:
            if draft.folder.name not in self._runs:
                remove(draft.folder)

    def add(self, draft: RunFolder, order: Order) -> Run:
        # After a power cut, a queued run must not go on with half a force table.
        for name in order.inputs.names:
            flush(draft.inputs / name)
        created = datetime.now(UTC).isoformat(timespec="microseconds")
        run = Run(draft.folder, Record(**dict(order), created=created))
        run.save()
        self._runs[run.id] = run
        return run

    def discard(self, run: Run) -> None:
        self._runs.pop(run.id, None)
        remove(run.record_file)
        remove(run.folder)


@contextmanager
def open_store(data: Path) -> Iterator[Store]:
    """Raises InputError if the folder cannot be written, or another server has it."""
    folder = data.absolute() / "runs"
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        lock = (folder / "lock").open("ab")
    except OSError as error:
        raise InputError(_UNUSABLE.format(folder=data, cause=system_cause(error))) from error
    with lock:
        if not acquire(lock):
            raise InputError(_IN_USE.format(folder=data))
        yield Store(folder)


def write_whole(path: Path, content: bytes) -> None:
    draft = path.with_suffix(".new")
    try:
        draft.write_bytes(content)
        flush(draft)
        replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)


def share(source: Path, target: Path) -> None:
    """Nothing in a run is changed in place, so two runs can hold one file."""
    try:
        os.link(source, target)
    except OSError:
        shutil.copyfile(source, target)


def remove(path: Path) -> None:
    """Windows keeps a file for a moment after its process was killed, or while it is being sent."""
    for pause in (0.05, 0.2, 0.5, 1.0, 0.0):
        with suppress(OSError):
            return shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)
        time.sleep(pause)
    return None
