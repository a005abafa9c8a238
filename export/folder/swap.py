"""Move several files as one step. A journal lets this run or, if it is killed, the next undo the moves."""

import hashlib
import json
import os
import time
from collections.abc import Collection, Sequence
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

JOURNAL = "journal.json"
# On Windows a virus scanner or an indexer holds a fresh file for a moment.
_PAUSES = (0.05, 0.2, 0.5) if os.name == "nt" else ()


class Move(NamedTuple):
    """Paths are relative to the output folder. A new file has a checksum, to tell if someone edits it."""

    source: str
    target: str
    sha256: str = ""


def swap(folder: Path, work: Path, moves: Sequence[Move]) -> None:
    journal, draft = work / JOURNAL, work / "journal.draft"
    draft.write_text(json.dumps(moves), encoding="ascii")
    flush(draft)
    try:
        replace(draft, journal)
        for move in moves:
            (folder / move.target).parent.mkdir(parents=True, exist_ok=True)
            replace(folder / move.source, folder / move.target)
        journal.unlink()
    except BaseException:
        # If even this fails, the journal stays for the next run.
        with suppress(OSError):
            undo(folder, work)
        raise


def undo(folder: Path, work: Path, keep: Collection[Path] = ()) -> None:
    """Take back the moves that were made, except of a new file that was since edited or is one of `keep`."""
    journal = work / JOURNAL
    if not journal.exists():
        return
    for move in reversed(_read_journal(journal)):
        source, target = folder / move.source, folder / move.target
        if os.path.lexists(target) and not os.path.lexists(source):
            if move.sha256 and (is_one_of(target, keep) or checksum(target) != move.sha256):
                continue
            source.parent.mkdir(parents=True, exist_ok=True)
            replace(target, source)
        remove_empty_parents(target, folder)
    journal.unlink()


def _read_journal(journal: Path) -> list[Move]:
    try:
        moves = [Move(*entry) for entry in json.loads(journal.read_bytes())]
    except (ValueError, TypeError):
        return []
    return [move for move in moves if stays_inside(move.source) and stays_inside(move.target)]


def stays_inside(name: object) -> bool:
    """Whether a name read from a file is a path within the folder, on any system."""
    if not isinstance(name, str) or "\0" in name:
        return False
    path = PureWindowsPath(name)
    return bool(path.parts) and not path.anchor and ".." not in path.parts


def replace(source: Path, target: Path) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    source.replace(target)


def flush(path: Path) -> None:
    """Some file systems own up to a full disk only now."""
    with path.open("rb+") as file:
        os.fsync(file.fileno())


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def is_one_of(path: Path, others: Collection[Path]) -> bool:
    """By identity, so that links and other spellings of a path count."""
    for other in others:
        with suppress(OSError):
            if path.samefile(other):
                return True
    return False


def remove_empty_parents(path: Path, folder: Path) -> None:
    with suppress(OSError):
        for parent in path.relative_to(folder).parents[:-1]:
            (folder / parent).rmdir()
