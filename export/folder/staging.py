"""Outputs are written in a work folder beside their place, and moved there only when they are whole."""

import errno
import os
import re
import secrets
import shutil
import stat
import sys
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, Literal

from ...engine.core.causes import system_cause
from ...engine.core.errors import InputError, located
from ...engine.core.text import Text, joined
from .swap import JOURNAL, flush, is_one_of, replace, undo

_LOCK = "lock"

_NOT_A_FILE = Text(
    "{path}: is not a file. Give the name of the file to write",
    "{path}: não é um arquivo. Informe o nome do arquivo a gravar",
)
_IS_INPUT = Text(
    "{path}: is an input, and an output would overwrite it. Rename it, or write elsewhere",
    "{path}: é uma entrada, e uma saída o sobrescreveria. Renomeie-o ou grave em outro lugar",
)
_NOT_PUT_BACK = Text(
    "Earlier results could not all be put back; the next run takes them from {folder}",
    "Nem todos os resultados anteriores puderam ser repostos; a próxima execução os recupera de {folder}",
)
_DISK_FULL = Text(
    "the disk is full. Free some space, or write elsewhere",
    "o disco está cheio. Libere espaço ou grave em outro lugar",
)
_LOCKED = Text(
    "is open in another program (Excel, AutoCAD) or write-protected. Close it, or write elsewhere",
    "está aberto em outro programa (Excel, AutoCAD) ou protegido "
    "contra gravação. Feche-o ou grave em outro lugar",
)
_NOT_A_FOLDER = Text(
    "a file stands where a folder is needed. Move it, or write elsewhere",
    "há um arquivo onde deveria haver uma pasta. Mova-o ou grave em outro lugar",
)
_UNWRITABLE = Text(
    "cannot be written ({cause}). Write elsewhere", "não pode ser gravado ({cause}). Grave em outro lugar"
)
_IN_USE = Text(
    "{folder}: another run is writing here. Wait for it, or write elsewhere",
    "{folder}: outra execução está gravando aqui. Aguarde-a ou grave em outro lugar",
)


@contextmanager
def whole_file(path: Path, *, inputs: Collection[Path] = ()) -> Iterator[Path]:
    """Yield a temporary path that replaces `path` in one step. If it is not written, `path` is removed.

    Raises InputError, with `path` as it was, if it cannot be written or is one of `inputs`.
    """
    with explained(path):
        refuse_input(path, inputs)
        if path.exists() and not path.is_file():
            raise InputError(_NOT_A_FILE.format(path=path))
        target = Path(os.path.realpath(path))
        with work_folder(target.parent, "file") as work:
            draft = work / f"new{target.suffix}"
            yield draft
            if draft.exists():
                flush(draft)
                replace(draft, target)
            else:
                target.unlink(missing_ok=True)


def refuse_input(path: Path, inputs: Collection[Path]) -> None:
    # Resolved, since `new/../model.ifc` leads nowhere until `new` is made.
    if is_one_of(Path(os.path.realpath(path)), inputs):
        raise InputError(_IS_INPUT.format(path=path))


@contextmanager
def explained(place: Path) -> Iterator[None]:
    """Turn a failure to write to `place`, a file or a folder, into an InputError."""
    try:
        yield
    except OSError as error:
        named = (Path(os.fsdecode(name)) for name in (error.filename, error.filename2) if name)
        path = next((path for path in named if not any(map(_is_work_folder, path.parts))), place)
        raise InputError(located(path, joined([cause_of(error), _aftermath(place)], ". "))) from error


def _aftermath(place: Path) -> Text:
    with suppress(OSError):
        for journal in place.glob(f".cleatcheck-run-*/{JOURNAL}"):
            return _NOT_PUT_BACK.format(folder=journal.parent)
    return Text("Earlier results were kept", "Os resultados anteriores foram mantidos")


def cause_of(error: OSError) -> Text:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return _DISK_FULL
    if isinstance(error, PermissionError):
        return _LOCKED
    if isinstance(error, FileExistsError | NotADirectoryError):
        return _NOT_A_FOLDER
    return _UNWRITABLE.format(cause=system_cause(error))


@contextmanager
def work_folder(folder: Path, kind: Literal["file", "run"], keep: Collection[Path] = ()) -> Iterator[Path]:
    """A folder in `folder`, locked while in use so that one left by a killed run can be told apart."""
    missing = [parent for parent in (folder, *folder.parents) if not parent.exists()]
    # Not tempfile.mkdtemp: on Windows its files would keep their owner-only rights once moved out.
    work = folder / f".cleatcheck-{kind}-{secrets.token_hex(4)}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        work.mkdir()
        with (work / _LOCK).open("ab") as lock:
            acquire(lock)
            for other in sorted(folder.glob(f".cleatcheck-{kind}-*")):
                if other == work or not _is_work_folder(other.name) or other.is_symlink():
                    continue
                if kind == "file":
                    _clear_draft(other)
                else:
                    _recover_run(other, keep)
            yield work
    finally:
        # With a journal, it still holds earlier results that could not be put back.
        if not os.path.lexists(work / JOURNAL):
            _remove(work)
        with suppress(OSError):
            for created in missing:
                created.rmdir()


def _is_work_folder(name: str) -> bool:
    return bool(re.fullmatch(r"\.cleatcheck-(file|run)-[0-9a-f]{8}", name))


def _recover_run(work: Path, keep: Collection[Path]) -> None:
    if _is_in_use(work):
        raise InputError(_IN_USE.format(folder=work.parent))
    undo(work.parent, work, keep)
    _remove(work)


def _clear_draft(work: Path) -> None:
    """Many commands may write single files side by side. One that has no draft yet may be about to lock."""
    with suppress(OSError):
        if any(work.glob("new*")) and not _is_in_use(work):
            _remove(work)


def _is_in_use(work: Path) -> bool:
    try:
        with (work / _LOCK).open("rb+") as lock:
            return not acquire(lock)
    except (FileNotFoundError, NotADirectoryError):
        return False


def acquire(lock: BinaryIO) -> bool:
    """False if another holds it. The system lets go when the file is closed or its process dies."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        # Any other error is a file system without locks, which is no reason to refuse.
        return error.errno not in (errno.EACCES, errno.EAGAIN)
    return True


def _remove(work: Path) -> None:
    shutil.rmtree(work, ignore_errors=True)
    with suppress(OSError):
        # Windows does not delete read-only files.
        for path in work.rglob("*"):
            if path.is_file() and not path.is_symlink():
                path.chmod(stat.S_IREAD | stat.S_IWRITE)
        shutil.rmtree(work)
