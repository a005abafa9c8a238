"""The tables beside the forces, row by row, and the frame that they describe."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..files.cells import Row, Sheet
from ..files.numbers import NotANumberError, spell
from ..table import Floats, Frame
from ..units import length_unit, parse_heading
from ..words import at_row, keyword, listed, quoted, tidy

# In mm.
Point = tuple[float, ...]

LARGEST_COORDINATE = 1e12
# A local axis counts as up or down within 60° of the vertical.
UPWARD = 0.5
# How far a member's nodes may stray from its chord, and its stated length from that chord's (mm).
_STRAIGHT = 20.0
_UNIT_WORDS = ("text", "deg", "degrees")

_NO_NUMBER = Text(
    "{place}, column {key}: {cell} is not a number of realistic size.",
    "{place}, coluna {key}: {cell} não é um número de tamanho realista.",
)
_NO_UNIT = Text(
    "{place}, column {key}: the unit of length is not stated.",
    "{place}, coluna {key}: a unidade de comprimento não é indicada.",
)
_TWICE = Text(
    "{place}: {name} is defined twice, in different ways.",
    "{place}: {name} é definido duas vezes, de modos diferentes.",
)
_NO_GEOMETRY = Text(
    "{reason} The members' positions were not read, so they are matched by name.",
    "{reason} As posições das barras não foram lidas; elas são associadas pelo nome.",
)
_NOT_PLACED = Text(
    "These members are curved, or the file does not show where they lie, so they are matched by name: {names}.",
    "Estas barras são curvas, ou o arquivo não mostra onde ficam; elas são associadas pelo nome: {names}.",
)


class UncertainError(InputError):
    """Part of the analysis model cannot be read with certainty. The forces may still be of use."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason

    @property
    def warning(self) -> Text:
        return _NO_GEOMETRY.format(reason=self.reason)


@dataclass(frozen=True, slots=True)
class Record:
    place: Text
    cells: dict[str, object]
    # Millimetres per unit, for the columns that state one.
    scales: dict[str, float]

    def text(self, *keys: str) -> str:
        """That of the first of these columns to hold any."""
        return next(filter(None, (tidy(self.cells[key]) for key in keys if key in self.cells)), "")

    def number(self, key: str) -> float:
        cell = self.cells.get(key, "")
        try:
            value = spell(cell).ungrouped
        except NotANumberError:
            value = np.nan
        if not abs(value) < LARGEST_COORDINATE:
            raise UncertainError(_NO_NUMBER.format(place=self.place, key=key, cell=quoted(cell)))
        return value

    def length(self, key: str, default_scale: float | None = None) -> float:
        """In mm."""
        if not (scale := self.scales.get(key, default_scale)):
            raise UncertainError(_NO_UNIT.format(place=self.place, key=key))
        return self.number(key) * scale

    def point(self, keys: Sequence[str], default_scale: float | None = None) -> Point:
        return tuple(self.length(key, default_scale) for key in keys)

    def spans(self, line: Sequence[Point]) -> bool:
        """Whether the length that it states, if any, is the distance between the line's ends."""
        if not (self.text("length") and "length" in self.scales):
            return True
        return bool(abs(self.length("length") - np.linalg.norm(np.subtract(line[-1], line[0]))) <= _STRAIGHT)


def records(place: Text, table: Sheet, *, unit_row: bool = False) -> Iterator[Record]:
    """The filled rows below the headings, which come first. With `unit_row`, a row of units may follow."""
    rows, numbers = table
    headings = [parse_heading(cell) for cell in rows[0]] if rows else []
    keys, units = [heading.key for heading in headings], [heading.unit for heading in headings]
    first = 2 if unit_row and len(rows) > 1 and _names_units(rows[1]) else 1
    below = map(tidy, rows[1]) if first == 2 else ()
    stated = [*zip(keys, units, strict=True), *zip(keys, below, strict=False)]
    scales = {key: 1000 * size for key, unit in stated if (size := length_unit(unit))}
    for number, row in zip(numbers[first:], rows[first:], strict=True):
        if any(cell != "" for cell in row) and row != rows[0]:
            yield Record(at_row(place, number), dict(zip(keys, row, strict=False)), scales)


def _names_units(row: Row) -> bool:
    words = [keyword(tidy(cell)) for cell in row]
    return not any(map(str.isdigit, words)) and any(
        length_unit(word) or word in _UNIT_WORDS for word in words
    )


def define(known: dict, name: object, value: object, place: Text) -> None:
    """Which of two definitions the program used cannot be told."""
    if known.setdefault(name, value) != value:
        raise UncertainError(_TWICE.format(place=place, name=name))


def is_straight(line: Sequence[Point]) -> bool:
    if line[0] == line[-1] or len(line) == 2:
        return line[0] != line[-1]
    offsets = np.array(line) - line[0]
    sideways = np.cross(offsets, offsets[-1] / np.linalg.norm(offsets[-1]))
    return bool(np.linalg.norm(sideways, axis=1).max() <= _STRAIGHT)


def frame_of(lines: Sequence[tuple[int, Sequence[Point]]]) -> Frame | None:
    """Of straight lines, each with the index of its member among those with forces, or -1."""
    if not lines:
        return None
    return Frame(np.array([code for code, _ in lines]), np.array([(line[0], line[-1]) for _, line in lines]))


def not_placed(frame: Frame | None, names: Sequence[str]) -> tuple[Text, ...]:
    """The warning for the members with forces that the frame lacks."""
    placed = set(frame.members.tolist()) if frame else set()
    left = [name for code, name in enumerate(names) if code not in placed]
    return (_NOT_PLACED.format(names=listed(left)),) if left else ()


def upness(degrees: Floats) -> Floats:
    """`Analysis.up` of members turned so far about their own axes; NaN is an angle that is not known."""
    rise = np.nan_to_num(np.cos(np.radians(degrees))).round(9)
    return np.sign(rise) * (np.abs(rise) > UPWARD)
