"""Streams a multipart form to disk, so that no upload is ever held in memory."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from io import BytesIO
from pathlib import Path
from typing import BinaryIO
from urllib.parse import unquote

from python_multipart import MultipartParser
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import parse_options_header

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ..refusal import Refusal
from .names import free_name, plain_name

MOST_PARTS = 40
_FIELD_BYTES = 200

_NOT_A_FORM = Text(
    "Send the run as multipart/form-data, with the IFC file in the field `model`.",
    "Envie a execução como multipart/form-data, com o arquivo IFC no campo `model`.",
)
_BROKEN = Text(
    "The upload is cut short or is not a valid form, and nothing of it was kept. Send it again.",
    "O envio está incompleto ou não é um formulário válido, e nada dele foi guardado. Envie-o de novo.",
)
_UNKNOWN = Text(
    '"{name}" is not a field of a run. Use: {known}.',
    '"{name}" não é um campo de uma execução. Use: {known}.',
)
_TOO_MANY = Text(
    "A run takes at most {count} files and fields.",
    "Uma execução aceita no máximo {count} arquivos e campos.",
)
_TOO_LONG = Text(
    "The field `{name}` is too long: it takes one word, not a file.",
    "O campo `{name}` é longo demais: ele recebe uma palavra, não um arquivo.",
)
_NOT_A_FILE = Text(
    "The field `{name}` must be a file with its name, not text or a path. With curl, write -F {name}=@FILE.",
    "O campo `{name}` deve ser um arquivo com seu nome, não um texto ou caminho. No curl, use -F {name}=@ARQUIVO.",
)


class Form:
    """`files` holds the names that they got in `folder`. Raises InputError as soon as a part is wrong."""

    def __init__(
        self, content_type: str, folder: Path, file_fields: Mapping[str, str], text_fields: Collection[str]
    ) -> None:
        """`file_fields` gives each the name for a file that has none."""
        self.files, self.texts = defaultdict[str, list[str]](list), defaultdict[str, list[str]](list)
        self._folder, self._file_fields, self._text_fields = folder, file_fields, text_fields
        self._header, self._value, self._disposition = b"", b"", b""
        self._field, self._file_name, self._parts, self._is_whole = "", None, 0, False
        self._sink: BinaryIO = BytesIO()
        kind, options = parse_options_header(content_type)
        if kind != b"multipart/form-data" or not 0 < len(options.get(b"boundary", b"")) <= 200:
            raise Refusal(415, _NOT_A_FORM)
        self._parser = MultipartParser(
            options[b"boundary"],
            {
                "on_header_field": self._add_to_header,
                "on_header_value": self._add_to_value,
                "on_header_end": self._end_header,
                "on_headers_finished": self._begin_part,
                "on_part_data": self._add_to_part,
                "on_part_end": self._end_part,
                "on_end": self._end,
            },
        )

    def write(self, chunk: bytes) -> None:
        try:
            self._parser.write(chunk)
        except FormParserError as error:
            raise Refusal(400, _BROKEN) from error

    def finish(self) -> None:
        # Without its last boundary, a force table could have lost rows and still be read.
        if not self._is_whole:
            raise Refusal(400, _BROKEN)

    def close(self) -> None:
        self._sink.close()

    def _add_to_header(self, data: bytes, start: int, end: int) -> None:
        self._header += data[start:end]

    def _add_to_value(self, data: bytes, start: int, end: int) -> None:
        self._value += data[start:end]

    def _end_header(self) -> None:
        if self._header.lower() == b"content-disposition":
            self._disposition = self._value
        self._header = self._value = b""

    def _begin_part(self) -> None:
        self._parts += 1
        if self._parts > MOST_PARTS:
            raise Refusal(413, _TOO_MANY.format(count=MOST_PARTS))
        self._field, sent = _field_and_file(self._disposition)
        self._disposition, self._file_name = b"", None
        if self._field in self._text_fields or (self._field in self._file_fields and not sent):
            self._sink = BytesIO()
        elif self._field in self._file_fields:
            taken = [name for names in self.files.values() for name in names]
            self._file_name = free_name(plain_name(sent, self._file_fields[self._field]), taken)
            self._sink = (self._folder / self._file_name).open("xb")
        else:
            # A misspelt `forces` must not give a run without them.
            known = ", ".join((*self._file_fields, *self._text_fields))
            raise InputError(_UNKNOWN.format(name=self._field[:60], known=known))

    def _add_to_part(self, data: bytes, start: int, end: int) -> None:
        self._sink.write(data[start:end])
        if self._file_name or end == start:
            return
        if self._field in self._file_fields:
            raise InputError(_NOT_A_FILE.format(name=self._field))
        if self._sink.tell() > _FIELD_BYTES:
            raise InputError(_TOO_LONG.format(name=self._field))

    def _end_part(self) -> None:
        """An empty part with no file name is how a form says that nothing was chosen."""
        if self._file_name:
            self.files[self._field].append(self._file_name)
        elif isinstance(self._sink, BytesIO) and (text := _decoded(self._sink.getvalue()).strip()):
            self.texts[self._field].append(text)
        self._sink.close()

    def _end(self) -> None:
        self._is_whole = True


def _field_and_file(disposition: bytes) -> tuple[str, str]:
    options = parse_options_header(disposition)[1]
    # .NET puts a name with accents only here.
    extended = re.search(rb"(?i)filename\*=utf-8'[^']*'([^;\s]+)", disposition)
    file = unquote(extended[1]) if extended else _decoded(options.get(b"filename", b""))
    return _decoded(options.get(b"name", b"")), file


def _decoded(text: bytes) -> str:
    try:
        return text.decode()
    except UnicodeDecodeError:
        return text.decode("cp1252", errors="replace")
