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

from ...engine.core.causes import reader_said, system_cause
from ...engine.core.errors import InputError, located
from ...engine.core.text import Text
from .strings import escaped, with_backslashes_doubled

MOST_BYTES = 2 * 1024**3
# IFC text packs about ten to one. A small archive may do better; a large one that does is not a model.
MOST_PACKING = 200
_SMALL_BYTES = 32 * 1024**2
_HEADER_BYTES = 1024**2
EDITIONS = {"IFC2X3": r"IFC2X3(_\w+)?", "IFC4": r"IFC4(_?ADD\d\w*)?", "IFC4X3_ADD2": r"IFC4X3(_(ADD|TC)\w+)?"}
_SCHEMA_LINE = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']{0,60})'", re.IGNORECASE)
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError, ValueError)

_NOT_A_FILE = Text("is not a file", "não é um arquivo")
_MISSING = Text("no such file", "o arquivo não existe")
_TOO_LARGE = Text(
    "{path}: is over the limit of {size} MiB. Export only the steel",
    "{path}: passa do limite de {size} MiB. Exporte só a estrutura de aço",
)
_UNREADABLE = Text("{path}: cannot be read ({cause})", "{path}: não pode ser lido ({cause})")
_NOT_ONE_MODEL = Text(
    "{path}: the archive holds {count} .ifc files; it must hold one",
    "{path}: o arquivo compactado contém {count} arquivos .ifc; deve conter um só",
)
_UNZIPS_TOO_LARGE = Text(
    "{path}: unzips to {size} MiB; the limit is {most} MiB and {times} times the size of the archive",
    "{path}: descompactado, tem {size} MiB; o limite é de {most} MiB e "
    "de {times} vezes o tamanho do arquivo compactado",
)
_BAD_ARCHIVE = Text(
    "{path}: the archive is damaged or locked{said}. Export it again",
    "{path}: o arquivo compactado está danificado ou protegido por senha{said}. Exporte-o novamente",
)
_EMPTY = Text("{path}: the file is empty", "{path}: o arquivo está vazio")
_NOT_STEP = Text(
    "{path}: {kind} (it does not begin with ISO-10303-21). Export the model as .ifc",
    "{path}: {kind} (não começa com ISO-10303-21). Exporte o modelo como .ifc",
)
_TRUNCATED = Text(
    "{path}: is truncated at line {line} (END-ISO-10303-21 is missing). Export or copy it again",
    "{path}: está cortado na linha {line} (falta END-ISO-10303-21). Exporte-o ou copie-o novamente",
)
_NO_SCHEMA = Text(
    "{path}: the header names no schema (FILE_SCHEMA). Export the model again",
    "{path}: o cabeçalho não indica o esquema (FILE_SCHEMA). Exporte o modelo novamente",
)
_OTHER_SCHEMA = Text(
    "{path}: schema {schema!r} is not supported. Export as IFC2X3, IFC4 or IFC4X3",
    "{path}: o esquema {schema!r} não é aceito. Exporte como IFC2X3, IFC4 ou IFC4X3",
)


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
            raise InputError(located(path, _NOT_A_FILE if path.exists() else _MISSING))
        if path.stat().st_size > MOST_BYTES:
            raise InputError(_TOO_LARGE.format(path=path, size=MOST_BYTES >> 20))
        return path.read_bytes()
    except OSError as error:
        raise InputError(_UNREADABLE.format(path=path, cause=system_cause(error))) from error


def _unzip(path: Path, stored: bytes) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(stored)) as archive:
            models = [
                entry
                for entry in archive.infolist()
                if entry.filename.lower().endswith(".ifc") and not entry.filename.startswith("__MACOSX/")
            ]
            if len(models) != 1:
                raise InputError(_NOT_ONE_MODEL.format(path=path, count=len(models)))
            size = models[0].file_size
            if size > min(MOST_BYTES, max(_SMALL_BYTES, MOST_PACKING * len(stored))):
                raise InputError(
                    _UNZIPS_TOO_LARGE.format(
                        path=path, size=size >> 20, most=MOST_BYTES >> 20, times=MOST_PACKING
                    )
                )
            with archive.open(models[0]) as model:
                return model.read(size + 1)
    except _ZIP_ERRORS as error:
        raise InputError(_BAD_ARCHIVE.format(path=path, said=reader_said(error))) from error


def _single_byte(text: bytes) -> bytes:
    """Undo what a Windows editor may have done: a byte-order mark, UTF-16, an end-of-file mark."""
    if text.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = text.decode("utf-16", errors="replace").encode()
    elif text.startswith((b"I\0S\0", b"\0I\0S")):
        text = text.decode("utf-16-le" if text[0] else "utf-16-be", errors="replace").encode()
    return text.removeprefix(codecs.BOM_UTF8).rstrip(b"\0\x1a")


def _require_step(path: Path, text: bytes) -> None:
    if not text or text.isspace():
        raise InputError(_EMPTY.format(path=path))
    if not re.match(rb"(?s)\s*+(?:/\*.*?\*/\s*+)*+ISO-10303-21\s*;", text[:_HEADER_BYTES]):
        kind = (
            Text("is XML, and ifcXML is not read", "é XML, e o formato ifcXML não é lido")
            if text[:100].lstrip().startswith(b"<")
            else Text("is not an IFC file", "não é um arquivo IFC")
        )
        raise InputError(_NOT_STEP.format(path=path, kind=kind))
    if b"END-ISO-10303-21" not in text[-_HEADER_BYTES:]:
        line = text.rstrip().count(b"\n") + 1
        raise InputError(_TRUNCATED.format(path=path, line=line))


def _schema(path: Path, text: bytes) -> tuple[str, str]:
    found = _SCHEMA_LINE.search(text, 0, _HEADER_BYTES)
    if not found:
        raise InputError(_NO_SCHEMA.format(path=path))
    schema = found[1].decode("latin-1").strip().upper()
    for edition, spellings in EDITIONS.items():
        if re.fullmatch(spellings, schema):
            return schema, edition
    raise InputError(_OTHER_SCHEMA.format(path=path, schema=schema))
