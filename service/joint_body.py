"""Reads a joint file's tables from a request's JSON, and refuses what no joint file could hold."""

import json
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..engine.core.errors import InputError, JointError
from ..engine.core.text import Text

MOST_LOADS = 1000
# Tables lie three deep, as in `beam.cope_top.length`.
_DEEPEST, _MOST_ENTRIES, _LONGEST_TEXT, _LARGEST = 4, 100, 2000, 1e9

_NOT_JSON = Text(
    "The body is not valid JSON (line {line}, column {column}). Send a joint file's tables as one JSON object.",
    "O corpo não é JSON válido (linha {line}, coluna {column}). Envie as tabelas da ligação em um objeto JSON.",
)
_NO_OBJECT = Text(
    "The body must be one JSON object in UTF-8, with a joint file's tables.",
    "O corpo deve ser um único objeto JSON em UTF-8, com as tabelas do arquivo da ligação.",
)
_TWICE = Text("is given twice", "foi informado duas vezes")
_NULL = Text("is null; give a value, or leave the key out", "é null; informe um valor ou omita a chave")
_TOO_DEEP = Text("is nested deeper than any joint's tables", "tem mais níveis que as tabelas de uma ligação")
_TOO_MANY = Text("may have at most {most} entries", "pode ter no máximo {most} itens")
_BAD_TEXT = Text(
    "must be valid text of at most {most} characters", "deve ser texto válido de até {most} caracteres"
)
_UNREAL = Text("must be a finite number of realistic size", "deve ser um número finito de grandeza realista")
_ABSURD = Text(
    "The joint cannot be computed: one of its sizes is far from any real one. Check the numbers and their units.",
    "Não é possível calcular a ligação: uma de suas medidas é irreal. Confira os números e suas unidades.",
)


@contextmanager
def absurd_sizes_refused() -> Iterator[None]:
    """Each may be valid, and a resistance still vanish, as that of a plate a micron thick does."""
    try:
        yield
    except ArithmeticError as error:
        raise InputError(_ABSURD) from error


def tables_in(body: bytes) -> dict[str, Any]:
    try:
        tables = json.loads(body, object_pairs_hook=_table, parse_int=_number, parse_float=_number)
    except json.JSONDecodeError as error:
        raise InputError(_NOT_JSON.format(line=error.lineno, column=error.colno)) from error
    except (UnicodeDecodeError, RecursionError) as error:
        raise InputError(_NO_OBJECT) from error
    if not isinstance(tables, dict):
        raise InputError(_NO_OBJECT)
    _check(tables, "", 0)
    return tables


def _number(digits: str) -> float:
    """JSON has one kind of number, and many programs write a count of rows as 4.0."""
    value = float(digits)
    return int(value) if value.is_integer() and abs(value) <= _LARGEST else value


def _table(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(table := dict(pairs)) < len(pairs):
        raise JointError(Counter(key for key, _ in pairs).most_common(1)[0][0][:60], _TWICE)
    return table


def _check(value: Any, place: str, depth: int) -> None:
    if value is None:
        raise JointError(place, _NULL)
    if depth > _DEEPEST:
        raise JointError(place, _TOO_DEEP)
    if isinstance(value, dict | list):
        if len(value) > (most := MOST_LOADS if place == "load" else _MOST_ENTRIES):
            raise JointError(place or "{}", _TOO_MANY.format(most=most))
        for key, entry in value.items() if isinstance(value, dict) else enumerate(value, 1):
            inner = f"{place}[{key}]" if isinstance(key, int) else f"{place}.{key[:60]}".removeprefix(".")
            _check(key, inner, depth)
            _check(entry, inner, depth + 1)
    elif isinstance(value, str):
        if len(value) > _LONGEST_TEXT or value.encode(errors="replace").decode() != value:
            raise JointError(place, _BAD_TEXT.format(most=_LONGEST_TEXT))
    elif not abs(value) <= _LARGEST:
        raise JointError(place, _UNREAL)
