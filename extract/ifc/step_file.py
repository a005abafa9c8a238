"""The bytes of a model file: unzipped, decoded and known to be a whole IFC file of a supported schema."""

import codecs
import hashlib
import io
import lzma
import re
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path

from ...engine.core.errors import InputError
from .strings import escaped, with_backslashes_doubled

MOST_BYTES = 2 * 1024**3
# IFC text packs about ten to one. A small archive may do better; a large one that does is not a model.
MOST_PACKING = 200
_SMALL_BYTES = 32 * 1024**2
_HEADER_BYTES = 1024**2
EDITIONS = {"IFC2X3": r"IFC2X3(_\w+)?", "IFC4": r"IFC4(_?ADD\d\w*)?", "IFC4X3_ADD2": r"IFC4X3(_(ADD|TC)\w+)?"}
_SCHEMA_LINE = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']{0,60})'", re.IGNORECASE)
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError, ValueError)


@dataclass(frozen=True, slots=True)
class StepFile:
    path: Path
    sha256: str
    text: bytes
    # As the header spells it, and the edition that is used to read it.
    schema: str
    edition: str


def read_step(path: Path) -> StepFile:
    stored = _read(path)
    text = _single_byte(_unzip(path, stored) if stored.startswith(b"PK") else stored)
    _require_step(path, text)
    return StepFile(
        path, hashlib.sha256(stored).hexdigest(), with_backslashes_doubled(text), *_schema(path, text)
    )


def parser_text(step: StepFile) -> bytes:
    """In ASCII, and with the schema under the name that the parser knows."""
    text = escaped(step.text)
    if step.schema == step.edition:
        return text
    return _SCHEMA_LINE.sub(b"FILE_SCHEMA(('%s'" % step.edition.encode(), text, count=1)


def _read(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise InputError(f"{path}: {'is not a file' if path.exists() else 'no such file'}")
        if path.stat().st_size > MOST_BYTES:
            raise InputError(f"{path}: is over the limit of {MOST_BYTES >> 20} MiB. Export only the steel")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from error


def _unzip(path: Path, stored: bytes) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(stored)) as archive:
            models = [
                entry
                for entry in archive.infolist()
                if entry.filename.lower().endswith(".ifc") and not entry.filename.startswith("__MACOSX/")
            ]
            if len(models) != 1:
                raise InputError(f"{path}: the archive holds {len(models)} .ifc files; it must hold one")
            size = models[0].file_size
            if size > min(MOST_BYTES, max(_SMALL_BYTES, MOST_PACKING * len(stored))):
                raise InputError(
                    f"{path}: unzips to {size >> 20} MiB; the limit is {MOST_BYTES >> 20} MiB and "
                    f"{MOST_PACKING} times the size of the archive"
                )
            with archive.open(models[0]) as model:
                return model.read(size + 1)
    except _ZIP_ERRORS as error:
        raise InputError(f"{path}: the archive is damaged or locked ({error}). Export it again") from error


def _single_byte(text: bytes) -> bytes:
    """Undo what a Windows editor may have done: a byte-order mark, UTF-16, an end-of-file mark."""
    if text.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = text.decode("utf-16", errors="replace").encode()
    elif text.startswith((b"I\0S\0", b"\0I\0S")):
        text = text.decode("utf-16-le" if text[0] else "utf-16-be", errors="replace").encode()
    return text.removeprefix(codecs.BOM_UTF8).rstrip(b"\0\x1a")


def _require_step(path: Path, text: bytes) -> None:
    if not text or text.isspace():
        raise InputError(f"{path}: the file is empty")
    if not re.match(rb"(?s)\s*+(?:/\*.*?\*/\s*+)*+ISO-10303-21\s*;", text[:_HEADER_BYTES]):
        kind = (
            "is XML, and ifcXML is not read" if text[:100].lstrip().startswith(b"<") else "is not an IFC file"
        )
        raise InputError(f"{path}: {kind} (it does not begin with ISO-10303-21). Export the model as .ifc")
    if b"END-ISO-10303-21" not in text[-_HEADER_BYTES:]:
        line = text.rstrip().count(b"\n") + 1
        raise InputError(
            f"{path}: is truncated at line {line} (END-ISO-10303-21 is missing). Export or copy it again"
        )


def _schema(path: Path, text: bytes) -> tuple[str, str]:
    found = _SCHEMA_LINE.search(text, 0, _HEADER_BYTES)
    if not found:
        raise InputError(f"{path}: the header names no schema (FILE_SCHEMA). Export the model again")
    schema = found[1].decode("latin-1").strip().upper()
    for edition, spellings in EDITIONS.items():
        if re.fullmatch(spellings, schema):
            return schema, edition
    raise InputError(f"{path}: schema {schema!r} is not supported. Export as IFC2X3, IFC4 or IFC4X3")
