"""Sets and removes keys in a settings file's text, leaving the user's own keys and comments as they are."""

import json
import re
import tomllib
from collections.abc import MutableMapping, Sequence
from contextlib import suppress
from copy import deepcopy
from typing import Any, NamedTuple

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import InlineTable

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ...pipeline.settings import settings_of
from ...pipeline.tables import parse_toml

NAME = "settings.toml"

Value = str | bool | int | float | list[str] | list[float]

_NO_TABLE = Text("{name}: {key} is not a table.", "{name}: {key} não é uma tabela.")


class Choice(NamedTuple):
    # Such as ("forces", "mapping", "Story2/B4").
    key: Sequence[str]
    # None removes the key.
    value: Value | None


def merged(text: str, choices: Sequence[Choice]) -> str:
    """Raises InputError unless the result is a valid settings file. No file that it names is read."""
    before = parse_toml(text, NAME)
    wanted = deepcopy(before)
    for key, value in choices:
        _put(wanted, key, value)
    settings_of(wanted, NAME)
    if wanted == before:
        return text
    text = re.sub(r"\r\n?", "\n", text)
    # Not every way to spell a table survives an edit, so the result is read back.
    with suppress(TOMLKitError, ValueError, KeyError, TypeError):
        document = tomlkit.parse(text if text.endswith("\n") or not text else f"{text}\n")
        _edit(document, before, wanted)
        if tomllib.loads(edited := document.as_string().lstrip("\n")) == wanted:
            return edited
    comments = [line for line in text.split("\n") if line.lstrip().startswith("#")]
    return "".join(f"{line}\n" for line in (*comments, *(_pair(*entry) for entry in wanted.items())))


def _put(table: dict[str, Any], key: Sequence[str], value: Value | None) -> None:
    """A table goes with its last key: an empty [rule] would be refused."""
    first, *rest = key
    if not rest:
        if value is None:
            table.pop(first, None)
        else:
            table[first] = value
        return
    inner = table.get(first, {})
    if not isinstance(inner, dict):
        raise InputError(_NO_TABLE.format(name=NAME, key=first))
    had_keys = bool(inner)
    _put(inner, rest, value)
    if inner:
        table[first] = inner
    elif had_keys:
        del table[first]


def _edit(table: MutableMapping[Any, Any], before: dict[str, Any], wanted: dict[str, Any]) -> None:
    for name, value in wanted.items():
        if name in before and before[name] == value:
            continue
        if name in before and isinstance(value, dict):
            _edit(table[name], before[name], value)
            continue
        key, item = tomlkit.key_value(_pair(name, value))
        if isinstance(value, dict) and not isinstance(table, InlineTable):
            item = tomlkit.table(is_super_table=all(isinstance(x, dict) for x in value.values()))
            _edit(item, {}, value)
            key = tomlkit.key_value(f"{_key(name)}=0")[0]
        table[name if name in before else key] = item
    for name in before.keys() - wanted.keys():
        del table[name]


def _pair(name: str, value: Any) -> str:
    return f"{_key(name)} = {_spelt(value)}"


def _key(name: str) -> str:
    return name if re.fullmatch(r"[A-Za-z0-9_-]+", name) else _spelt(name)


def _spelt(value: Any) -> str:
    """JSON's escapes are those of TOML 1.0. tomlkit's own include some that tomllib refuses."""
    if isinstance(value, dict):
        return f"{{ {', '.join(_pair(*entry) for entry in value.items())} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(_spelt, value))}]"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
