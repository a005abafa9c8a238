"""The values of a joint that a trial may change, from its family's tables and labels."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import fields
from functools import cache
from types import NoneType, UnionType
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from ...engine.checking.family import EndFamily
from ...engine.core.errors import InputError, JointError, located
from ...engine.core.result import parameters_of
from ...engine.core.table import Table, subtables
from ...engine.core.text import Text, verbatim
from ...engine.steel.labels import Label
from ...engine.steel.members import Support
from ...engine.steel.parts import BeamJoint, weld_of
from ...export.report.parameters import label_in, words_of
from ...export.style import Style
from ...pipeline.trials.changes import Edits
from ...pipeline.trials.parts import NAMED, is_member
from .trials_typing import leg_in, value_of

# What the structure or the settings decide, and what only follows from other keys.
_FIXED_TABLES = ("method", "opposite", "frame")
_FIXED = {
    *("slope", "skew", "restrained", "step", "top", "bottom", "stress", "count", "bevelled"),
    *("assumed", "flanges_stated", "throat", "radius", "area", "stress_area", "elongation_length"),
}
# Its other keys place the joint on it.
_OF_SUPPORT = ("thickness", "grade", "fy", "fu")
# Offered also where they are unset.
_OPTIONAL = ("section", "grade", "hole", "pitch", "slip_critical", "flange_size", "weld")
_MAIN = ("section", "thickness", "length", "diameter", "rows", "pitch", "pitches", "grade")
_SPACINGS = {"pitch": ("pitches",), "rows": ("pitches",), "pitches": ("rows", "pitch")}
_NO_FIELD = Text(
    '"{edit}" is no change that can be tried. Write it as table.key=value, with one of: {keys}.',
    '"{edit}" não é uma alteração possível. Escreva tabela.chave=valor, com uma destas: {keys}.',
)


class Field(NamedTuple):
    table: str
    # Within its table, as `thickness` or `cope_top.length`.
    key: str
    kind: type
    title: Text
    label: Label
    # One of the few that are most often changed.
    is_main: bool

    @property
    def id(self) -> str:
        return f"{self.table}.{self.key}"

    @property
    def name(self) -> Text:
        return Text("{title}, {label}", "{title}, {label}").format(title=self.title, label=self.label.text)

    @property
    def replaces(self) -> list[str]:
        """The fields that it gives a value to."""
        return [f"{self.table}.{key}" for key in NAMED.get(self.key) or _SPACINGS.get(self.key, ())]

    def value_in(self, tables: Mapping[str, Any]) -> Any:
        value: Any = tables.get(self.table)
        for part in self.key.split("."):
            value = (value or {}).get(part)
        return value


def fields_of(family: EndFamily, joint: BeamJoint) -> list[Field]:
    """The fittings and fasteners come before the members."""
    (titles, labels), found = words_of(family), []
    parts = {
        name: x
        for name in subtables(type(joint))
        if (x := getattr(joint, name)) and name not in _FIXED_TABLES
    }
    for name, part in sorted(parts.items(), key=lambda entry: is_member(type(entry[1]))):
        is_fitting = not is_member(type(part)) and family.roles.get(name) != "stiffener"
        for key, kind in sorted(_keys(part), key=lambda entry: (*_MAIN, entry[0]).index(entry[0])):
            label = label_in(labels, name, key)
            label = Label(label.text, label.unit, is_leg=True) if key == "size" else label
            is_main = label.is_leg if part is weld_of(joint) else is_fitting and key in _MAIN
            is_main &= not (key == "pitch" and getattr(part, "pitches", None))
            found.append(Field(name, key, kind, titles.get(name, verbatim(name)), label, is_main))
    return found


def _keys(part: Table) -> Iterator[tuple[str, type]]:
    for key, kind in _kinds(type(part)).items():
        value = getattr(part, key)
        if key in _FIXED or (isinstance(part, Support) and key not in _OF_SUPPORT):
            continue
        if isinstance(value, Table):
            yield from ((f"{key}.{inner}", kind) for inner, kind in _keys(value))
        elif kind in (float, int, bool, str, tuple) and (value not in (None, ()) or key in _OPTIONAL):
            yield key, kind


@cache
def _kinds(table: type[Table]) -> dict[str, Any]:
    def kind(hint: Any) -> Any:
        if isinstance(hint, UnionType):
            hint = next(each for each in get_args(hint) if each is not NoneType)
        return get_origin(hint) or hint

    hints = get_type_hints(table)
    return {entry.name: kind(hints[entry.name]) for entry in fields(table)}


def edits_of(typed: Sequence[str], offered: Sequence[Field], joint: BeamJoint, style: Style) -> Edits:
    """Each is `table.key=value`, in the style's units. Raises InputError."""
    by_id, tables = {field.id: field for field in offered}, parameters_of(joint)
    edits: dict[str, dict[str, Any]] = {}
    for edit in typed:
        name, _, words = edit.partition("=")
        if not (field := by_id.get(name)):
            raise InputError(_NO_FIELD.format(edit=edit[:60], keys=", ".join(by_id)))
        try:
            label = field.label
            value = leg_in(words, style) if label.is_leg else value_of(words, field.kind, label.unit, style)
        except InputError as error:
            raise InputError(located(field.name, error.text)) from error
        given, (key, _, inner) = edits.setdefault(field.table, {}), field.key.partition(".")
        given[key] = given.get(key, tables[field.table][key]) | {inner: value} if inner else value
    return edits


def in_words(error: JointError, family: EndFamily) -> Text:
    """With the label that the user sees in place of the key."""
    (titles, labels), (table, _, key) = words_of(family), error.key.partition(".")
    if not (key and table in titles):
        return error.text
    place = Field(table, key, float, titles[table], label_in(labels, table, key), False)
    return located(place.name, error.problem)
