"""The tables of a joint or settings file, as rows to print."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from pathlib import PurePath
from typing import Any

from ...engine.checking.family import EndFamily
from ...engine.codes import Code
from ...engine.core.text import Text, verbatim
from ...engine.steel.labels import LABELS, TITLES, Label
from ...pipeline.settings import Settings
from ..style import Style
from ..welds import leg_in_words, throat_of
from .numbers import significant

Rows = list[tuple[str, str]]

_YES, _NO = Text("yes", "sim"), Text("no", "não")
_THROAT_ASSUMED = Label(Text("throat assumed", "garganta admitida"), silent=False)


def words_of(family: EndFamily | None) -> tuple[Mapping[str, Text], Mapping[str, Label]]:
    """The titles of its tables, and the labels of their keys."""
    if family is None:
        return TITLES, LABELS
    return {**TITLES, **family.words.titles}, {**LABELS, **family.words.labels}


def label_in(labels: Mapping[str, Label], table: str, key: str) -> Label:
    return labels.get(f"{table}.{key}") or labels.get(key) or Label(verbatim(key))


def worded_tables(
    parameters: Mapping[str, Mapping[str, Any]], family: EndFamily | None, code: Code, style: Style
) -> list[tuple[str, Rows]]:
    """Of a joint at a beam's end: in words, and in the style's units."""
    titles, labels = words_of(family)
    weld = parameters.get("weld", {})
    if throat := throat_of(weld.get("size"), code):
        others = {key: value for key, value in weld.items() if key not in ("size", "throat")}
        parameters = {**parameters, "weld": {"throat": throat, **others}}
        labels = {**labels, "weld.assumed": _THROAT_ASSUMED}
    tables = [
        (style(titles[name]) if name in titles else name, list(_worded(name, table, labels, code, style)))
        for name, table in parameters.items()
    ]
    return [(title, rows) for title, rows in tables if rows]


def typed_tables(parameters: Mapping[str, Any], style: Style) -> list[tuple[str, Rows]]:
    """By the keys and in the units of the joint file, which serves any family."""
    tables: dict[str, Rows] = {}
    for path, value in _flattened(parameters):
        table, _, key = path.rpartition(".")
        tables.setdefault(table, []).append((key, _shown(value, style)))
    return list(tables.items())


def changed_settings(settings: Settings, style: Style) -> Rows:
    defaults = dict(_flattened(asdict(Settings())))
    changed = ((key, value) for key, value in _flattened(asdict(settings)) if defaults.get(key) != value)
    return [(key, _shown(value, style)) for key, value in changed]


def _worded(
    name: str, table: Mapping[str, Any], labels: Mapping[str, Label], code: Code, style: Style
) -> Iterator[tuple[str, str]]:
    for key, value in sorted(_flattened(table), key=lambda entry: entry[0] not in ("kind", "section")):
        label = label_in(labels, name, key)
        if value == label.silent:
            continue
        if label.is_leg:
            yield style(label.text), leg_in_words(value, code, style)
            continue
        shown, divisor = style.unit(label.unit)
        if isinstance(value, str) and value in label.choices:
            value = _uncapitalised(style(label.choices[value]))
        yield style(label.text), f"{_shown(value, style, divisor)} {shown}".rstrip()


def _uncapitalised(words: str) -> str:
    return words[:1].lower() + words[1:]


def _flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, Mapping):
            yield from _flattened(value, f"{prefix}{key}.")
        elif isinstance(value, list | tuple) and value and isinstance(value[0], Mapping):
            for number, entry in enumerate(value, start=1):
                yield from _flattened(entry, f"{prefix}{key}[{number}].")
        elif value is not None and value not in ((), []):
            yield prefix + key, value


def _shown(value: Any, style: Style, divisor: float = 1.0) -> str:
    match value:
        case bool():
            return style(_YES if value else _NO)
        case int() | float():
            return significant(value, style) if divisor == 1 else style.number(value / divisor)
        case list() | tuple():
            return "; ".join(_shown(entry, style, divisor) for entry in value)
        case PurePath():
            return value.name
        case _:
            return str(value)
