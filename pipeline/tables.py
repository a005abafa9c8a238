"""Turns TOML into the engine's input tables, with errors that name the key and the fix."""

import codecs
import difflib
import json
import tomllib
from dataclasses import fields
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from ..engine.codes import Code
from ..engine.core.causes import system_cause
from ..engine.core.errors import InputError, JointError
from ..engine.core.table import Table, subtables
from ..engine.core.text import Text, joined
from .faults import toml_fault, wrong_value

TableT = TypeVar("TableT", bound=Table)

_LARGEST_FILE = 20 * 2**20
_TOML_HINT = Text(
    'Write numbers with a decimal point (9.5) and text in double quotes ("A36").',
    'Escreva os números com ponto decimal (9.5) e os textos entre aspas duplas ("A36").',
)
_UNREADABLE = Text(
    "{path}: cannot be read ({cause}). Check the path.",
    "{path}: não pode ser lido ({cause}). Confira o caminho.",
)
_TOO_LARGE = Text(
    "{path}: is larger than {size} MiB, so it is not a TOML file of ours.",
    "{path}: tem mais de {size} MiB; não é, portanto, um arquivo TOML do cleatcheck.",
)
_NOT_VALID_TOML = Text(
    "{path}: is not valid TOML: {fault}. {hint}", "{path}: não é um TOML válido: {fault}. {hint}"
)


def read_toml(path: Path) -> dict[str, Any]:
    return parse_toml(toml_text(path), path)


def toml_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST_FILE + 1)
    except OSError as error:
        raise InputError(_UNREADABLE.format(path=path, cause=system_cause(error))) from error
    if len(content) > _LARGEST_FILE:
        raise InputError(_TOO_LARGE.format(path=path, size=_LARGEST_FILE // 2**20))
    try:
        return _decoded(content)
    except ValueError as error:
        raise _not_toml(path, error) from error


def parse_toml(text: str, name: object) -> dict[str, Any]:
    try:
        return tomllib.loads(text.replace("\r\n", "\n").replace("\r", "\n"))
    except (ValueError, RecursionError) as error:
        raise _not_toml(name, error) from error


def _not_toml(name: object, error: Exception) -> InputError:
    return InputError(_NOT_VALID_TOML.format(path=name, fault=toml_fault(error), hint=_TOML_HINT))


def _decoded(content: bytes) -> str:
    """TOML is UTF-8, but Notepad and PowerShell also save UTF-16 and the Windows code page."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252")


def build_table(
    kind: type[TableT], typed: Any, code: Code, place: str = "", *, by_name: bool = True
) -> TableT:
    """Raises JointError, whose key starts with `place`. Without `by_name`, names are labels and no more."""
    complete = _with_implied(kind, typed, code, place) if by_name else typed
    try:
        # Through JSON, strict mode takes a dict for a dataclass but still refuses "12" or true for a number.
        return _adapter(kind).validate_json(json.dumps(complete, default=str), strict=True)
    except ValidationError as error:
        # A misspelt key also leaves the right one missing, so it is named first.
        faults = sorted(error.errors(), key=lambda fault: fault["type"] != "unexpected_keyword_argument")
        first, *others = (_explained(kind, fault, place) for fault in faults)
        rest = [other.text for other in others]
        raise JointError(first.key, joined([first.problem, *rest[:8]])) from error


@cache
def _adapter(kind: type[TableT]) -> TypeAdapter[TableT]:
    return TypeAdapter(kind)


def _with_implied(kind: type[Table], typed: Any, code: Code, place: str) -> Any:
    if isinstance(typed, list):
        return [_with_implied(kind, item, code, f"{place}[{i + 1}]") for i, item in enumerate(typed)]
    if not isinstance(typed, dict):
        return typed
    try:
        complete = kind.implied(typed, code) | typed
    except JointError as error:
        raise JointError(_key(place, error.key), error.problem) from error
    for name, table in subtables(kind).items():
        if name in complete:
            complete[name] = _with_implied(table, complete[name], code, _key(place, name))
    return complete


def _key(place: str, part: str | int) -> str:
    if isinstance(part, int):
        return f"{place}[{part + 1}]"
    return f"{place}.{part}" if place else part


def _explained(kind: type[Table], fault: Any, place: str) -> JointError:
    for part in fault["loc"]:
        place = _key(place, part)
    cause = fault.get("ctx", {}).get("error")
    if isinstance(cause, JointError):
        return JointError(_key(place, cause.key), cause.problem)
    if fault["type"] == "missing":
        return JointError(place, Text("is missing", "não foi informado"))
    if fault["type"] == "unexpected_keyword_argument":
        return JointError(place, _unknown_key(kind, fault["loc"]))
    return JointError(place, wrong_value(fault))


def _unknown_key(kind: type[Table], location: tuple[str | int, ...]) -> Text:
    for part in location[:-1]:
        kind = subtables(kind).get(str(part), kind)
    known = {entry.name.lower(): entry.name for entry in fields(kind)}
    if close := difflib.get_close_matches(str(location[-1]).lower(), known, n=1):
        problem = Text("is not a known key (did you mean {key}?)", "não é uma chave conhecida (seria {key}?)")
        return problem.format(key=known[close[0]])
    problem = Text("is not a known key (use {keys})", "não é uma chave conhecida (use {keys})")
    return problem.format(keys=", ".join(known.values()))
