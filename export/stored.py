"""Read a results.json back. Only the keys that tell connections apart and give their status are required."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from math import isfinite
from pathlib import Path
from typing import Any

from ..engine.core.causes import reader_said, system_cause
from ..engine.core.errors import InputError, located
from ..engine.core.text import Text, joined
from .words import STATUS

RESULTS = "results.json"
FORMAT = 1
MOST_BYTES = 2 * 1024**3

Record = Mapping[str, Any]

_NUMBER, _TEXT, _TABLE, _LIST = (
    ((int, float), Text("a number", "um número")),
    ((str,), Text("text", "um texto")),
    ((dict,), Text("an object", "um objeto")),
    ((list,), Text("a list", "uma lista")),
)
_OPTIONAL = {
    **dict.fromkeys(("type", "reason", "beam", "end", "beam_name", "storey", "detail", "drawing"), _TEXT),
    **dict.fromkeys(("parameters", "capacity", "governing"), _TABLE),
    **dict.fromkeys(("point", "assumptions", "warnings"), _LIST),
    **dict.fromkeys(("joint", "seen_as", "code", "stiffness_class", "stiffness_class_sagging"), _TEXT),
    **dict.fromkeys(("initial_stiffness", "initial_stiffness_sagging"), _NUMBER),
    **dict.fromkeys(("utilisation", "weld_size_needed", "weld_throat", "weld_throat_needed"), _NUMBER),
}
_REMEDY = Text(
    "Give a results.json written by `cleatcheck check`",
    "Forneça um results.json gravado por `cleatcheck check`",
)
_NOT_FINITE = Text(
    "holds {digits}, which is not a finite number", "contém {digits}, que não é um número finito"
)
_TOO_LARGE = Text(
    "{path}: is over the limit of {size} MiB. {fix}", "{path}: passa do limite de {size} MiB. {fix}"
)
_UNREADABLE = Text("{path}: cannot be read ({cause}). {fix}", "{path}: não pode ser lido ({cause}). {fix}")
_NEWER = Text(
    "{path}: has format {found}, and this version reads {known}. Update cleatcheck",
    "{path}: tem o formato {found}, e esta versão lê o {known}. Atualize o cleatcheck",
)
_OTHER_FILE = Text(
    '{path}: has no "format": {known} with a list of "connections". {fix}',
    '{path}: não tem "format": {known} com uma lista "connections". {fix}',
)
_BAD_CONNECTION = Text(
    "{path}: connection {number}: {problem}. {fix}", "{path}: ligação {number}: {problem}. {fix}"
)
_BAD_METHOD = Text('{path}: "method" must be an object. {fix}', '{path}: "method" deve ser um objeto. {fix}')
_EMPTY = Text("{path}: the file is empty. {fix}", "{path}: o arquivo está vazio. {fix}")
_NOT_JSON = Text(
    "line {line}: is not JSON, or is cut short{said}", "linha {line}: não é JSON, ou está cortado{said}"
)
_BAD_STATUS = Text('"status" must be one of {names}', '"status" deve ser um de {names}')


@dataclass(frozen=True, slots=True)
class StoredResults:
    code: str
    version: str
    # The national choices. Empty under a code that leaves none.
    method: Record
    # By id, in the file's order.
    connections: Mapping[str, Record]


def read_results(path: Path) -> StoredResults:
    """`path` is a results.json or its folder. Raises InputError if it is refused."""
    try:
        path = path / RESULTS if path.is_dir() else path
        if path.stat().st_size > MOST_BYTES:
            raise InputError(_TOO_LARGE.format(path=path, size=MOST_BYTES >> 20, fix=_REMEDY))
        document = _parse(path, path.read_bytes())
    except OSError as error:
        raise InputError(_UNREADABLE.format(path=path, cause=system_cause(error), fix=_REMEDY)) from error
    found = document.get("format") if isinstance(document, dict) else None
    if type(found) in (int, float) and found > FORMAT:  # pyright: ignore[reportOptionalOperand]
        raise InputError(_NEWER.format(path=path, found=str(found), known=FORMAT))
    if found != FORMAT or found is True or not isinstance(document.get("connections"), list):
        raise InputError(_OTHER_FILE.format(path=path, known=FORMAT, fix=_REMEDY))
    connections: dict[str, Record] = {}
    for number, record in enumerate(document["connections"], start=1):
        if problem := _problem(record, connections):
            raise InputError(_BAD_CONNECTION.format(path=path, number=number, problem=problem, fix=_REMEDY))
        connections[record["id"]] = record
    if not isinstance(method := document.get("method") or {}, dict):
        raise InputError(_BAD_METHOD.format(path=path, fix=_REMEDY))
    code, version = (str(document.get(key) or "") for key in ("code", "version"))
    return StoredResults(code, version, method, connections)


def _parse(path: Path, data: bytes) -> Any:
    if not data.strip():
        raise InputError(_EMPTY.format(path=path, fix=_REMEDY))
    try:
        # Given bytes, json detects a byte-order mark and UTF-16, which Windows editors and shells write.
        return json.loads(data, parse_constant=_finite, parse_float=_finite, parse_int=_whole)
    except json.JSONDecodeError as error:
        problem = _NOT_JSON.format(line=error.lineno, said=reader_said(error.msg))
    except UnicodeDecodeError:
        problem = Text("is not UTF-8 text", "não é um texto em UTF-8")
    except RecursionError:
        problem = Text("is nested too deeply", "tem níveis aninhados demais")
    except ValueError as error:
        problem = _NOT_FINITE.format(digits=error)
    raise InputError(located(path, joined([problem, _REMEDY], ". ")))


def _finite(digits: str) -> float:
    if not isfinite(value := float(digits)):
        raise ValueError(digits[:20])
    return value


def _whole(digits: str) -> int:
    _finite(digits)
    return int(digits)


def _problem(record: Any, earlier: Mapping[str, Record]) -> Text | None:
    if not isinstance(record, dict) or not isinstance(record.get("id"), str) or not record["id"]:
        return Text('has no "id"', 'não tem "id"')
    if record["id"] in earlier:
        return Text("repeats the id {id!r}", "repete o id {id!r}").format(id=record["id"])
    if not isinstance(record.get("status"), str) or record["status"] not in STATUS:
        return _BAD_STATUS.format(names=", ".join(STATUS))
    for key, (types, name) in _OPTIONAL.items():
        if record.get(key) is not None and type(record[key]) not in types:
            return Text('"{key}" must be {kind}', '"{key}" deve ser {kind}').format(key=key, kind=name)
    return None
