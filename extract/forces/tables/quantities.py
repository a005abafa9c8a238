"""The numeric columns of a table, with the decimal mark that its cells prove."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....engine.core.text import Text
from ..files.numbers import EITHER_SIGN, NotANumberError, Spelling, ambiguity, proven_marks, spell
from ..questions import Question
from ..table import MOMENTS, OTHER_ACTIONS, Floats
from ..words import quoted, tidy
from .columns import Body, distinct

# Far above any force, moment or length in any unit.
_LARGEST = 1e15
# No beam end carries this much (kN), which rules out reading "18.355" as thousands.
_BEYOND_A_BEAM = 10_000.0
_PLAIN_DIGITS = re.compile(r"[0-9.,eE+\- \n]*")
_BOTH_MARKS = re.compile(r"([.,])\d{3}(?!\1)([.,])")
_GROUPED = {
    mark: re.compile(rf"(?:-?(?:[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+|\d+)(?:[{mark}]\d+)?\n)*+")
    for mark, group in (".,", ",.")
}
_THOUSANDS = {mark: re.compile(rf"^ *[-+]?[1-9]\d{{0,2}}[{mark}]\d{{3}} *$", re.MULTILINE) for mark in ".,"}
# A decimal mark that cannot be a thousands mark.
_PROOF = {
    mark: re.compile(rf"[{mark}](?:(?!\d{{3}} *$)|(?<=\d{{4}}.)|(?<!\d.)|(?<=(?<!\d)0.))", re.MULTILINE)
    for mark in ".,"
}

_INFERRED = Question(
    "No number shows which decimal mark the table uses. {cell} was read as {value}; if that is wrong, "
    "set `decimal` under [forces].",
    "Nenhum número mostra qual é o separador decimal da tabela. {cell} foi lido como {value}; se estiver "
    "errado, defina `decimal` em [forces].",
    topic="decimal",
)
_UNREALISTIC = Text(
    "the value is not a finite number of realistic size",
    "o valor não é um número finito de grandeza realista",
)
_OTHER_MARK = Question(
    '{cell} does not go with forces.decimal = "{mark}"',
    '{cell} não condiz com forces.decimal = "{mark}"',
    topic="decimal",
)


@dataclass(frozen=True, slots=True)
class _Column:
    # As read with `mark`. The other reading is seldom needed, and slow to work out.
    usual: Floats
    mark: str
    other: Callable[[], Floats]
    # The marks that its cells prove.
    marks: set[str]
    # The unit that a cell gives itself, in kN; NaN where it gives none.
    own_units: Floats | None = None

    def values(self, mark: str) -> Floats:
        return self.usual if mark == self.mark else self.other()


def read_quantities(
    body: Body, scales: Mapping[str, Floats], declared: str | None, separator: str, warnings: list[Text]
) -> tuple[dict[str, Floats], str | None]:
    """Each column of `scales` times its scale, and the decimal mark if any cell has one."""
    columns = {role: _column(body, role) for role in scales}
    for role, column in columns.items():
        body.refuse(
            ~(np.abs(column.usual) < _LARGEST),
            role,
            _UNREALISTIC,
        )
    marks = set().union(*(column.marks for column in columns.values()))
    if declared and marks - {declared}:
        _refuse_contradiction(body, columns, declared)
    mark = declared or (min(marks) if len(marks) == 1 else None)
    mark = mark or _settle(body, columns, scales, "" if marks else separator, bool(marks), warnings)
    quantities = {}
    for role, column in columns.items():
        values, scale = column.values(mark or "."), scales[role]
        if column.own_units is not None:
            scale = np.where(np.isnan(column.own_units), scale, column.own_units)
        quantities[role] = values * scale
    return quantities, mark


def loose_numbers(cells: list[Any], mark: str | None) -> Floats:
    """Of cells that need not be numbers: NaN for any other. Without a mark, 1.234 takes its larger reading."""
    if not (column := _quick_column(cells)):
        kinds, codes = distinct(cells)
        readings = np.array([_both_readings(cell) for cell in kinds]).reshape(-1, 2)[codes]
        column = _Column(readings[:, 0], ".", lambda: readings[:, 1], set())
    if mark:
        return column.values(mark)
    other = column.other()
    return np.where(np.abs(column.usual) > np.abs(other), column.usual, other)


def _both_readings(cell: object) -> tuple[float, float]:
    if isinstance(cell, str) and cell[:1].isalpha():
        return np.nan, np.nan
    try:
        spelling = spell(EITHER_SIGN.sub("", cell) if isinstance(cell, str) else cell)
    except NotANumberError:
        return np.nan, np.nan
    return spelling.value("."), spelling.value(",")


def is_blank(cell: object) -> bool:
    return tidy(cell) in ("", "-", "–", "—")


def _spell(cell: object, role: str) -> Spelling:
    return spell(cell, is_moment=role in MOMENTS)


def _column(body: Body, role: str) -> _Column:
    cells = body.cells[role].tolist()
    return _quick_column(cells) or _spelled_column(body, role, cells)


def _quick_column(cells: list[Any]) -> _Column | None:
    with suppress(TypeError):  # Not all of them are text.
        return _plain_column(cells)
    if set(map(type, cells)) <= {float, int}:
        values = np.array(cells, float)
        return _Column(values, ".", lambda: values, set())
    return None


def _plain_column(cells: list[str]) -> _Column | None:
    """The quick way, for a column whose cells are all spelled alike."""
    text = "\n".join(cells)
    mark, group = ",." if "," in text else ".,"
    digits = text
    if group in text:
        if not (both := _BOTH_MARKS.search(text)):
            return None
        group, mark = both.groups()
        if not _GROUPED[mark].fullmatch(text + "\n"):
            return None
        digits = text.replace(group, "")
    if not _PLAIN_DIGITS.fullmatch(digits) or text.count("\n") >= len(cells):
        return None
    try:
        values = np.fromiter(map(float, digits.replace(",", ".").split("\n")), float, len(cells))
    except ValueError:
        return None

    def other() -> Floats:
        """Read with the other mark, only the likes of 1.234 change."""
        changed = values.copy()
        for symbol, factor in ((mark, 1e3), (group, 1e-3)):
            if symbol in text:
                before = _THOUSANDS[symbol].split(text)[:-1]
                rows = np.cumsum([part.count("\n") for part in before], dtype=np.intp)
                changed[rows] = np.round(values[rows] * factor, 3)
        return changed

    return _Column(values, mark, other, {mark} if group in text or _PROOF[mark].search(text) else set())


def _spelled_column(body: Body, role: str, cells: list[object]) -> _Column:
    # True equals 1, so the type is part of the key.
    kinds, codes = distinct([(type(cell), cell) for cell in cells])
    optional = role in OTHER_ACTIONS and not body.layout.program
    spellings = []
    for code, (_, cell) in enumerate(kinds):
        try:
            spellings.append(Spelling(0.0, 0.0) if optional and is_blank(cell) else _spell(cell, role))
        except NotANumberError as error:
            raise body.fault(int((codes == code).argmax()), role, error.problem) from None
    with_point, with_comma = (np.array([one.value(mark) for one in spellings])[codes] for mark in ".,")
    units = np.array([one.unit or np.nan for one in spellings])[codes]
    return _Column(with_point, ".", lambda: with_comma, proven_marks(spellings), units)


def _refuse_contradiction(body: Body, columns: Mapping[str, _Column], declared: str) -> None:
    role = next(role for role, column in columns.items() if column.marks - {declared})
    for row, cell in enumerate(body.cells[role]):
        if not is_blank(cell) and _spell(cell, role).mark not in (None, declared):
            raise body.fault(row, role, _OTHER_MARK.format(cell=quoted(cell), mark=declared))


def _settle(
    body: Body,
    columns: Mapping[str, _Column],
    scales: Mapping[str, Floats],
    separator: str,
    mixed: bool,
    warnings: list[Text],
) -> str | None:
    """The mark of a table whose cells prove none, or both. It matters only for the likes of 1.234."""
    doubtful = {role: np.abs(c.values(".")) - np.abs(c.values(",")) for role, c in columns.items()}
    doubtful = {role: change for role, change in doubtful.items() if change.any()}
    if not doubtful:
        return None
    # A cell is smaller when its mark is taken as the decimal one.
    used = {"." for change in doubtful.values() if (change < 0).any()}
    used |= {"," for change in doubtful.values() if (change > 0).any()}
    role, change = next(iter(doubtful.items()))
    row = int(np.flatnonzero(change)[0])
    cell, mark = body.cells[role][row], min(used)
    if len(used) == 1 and not mixed:
        if (separator, mark) == (",", "."):
            return mark
        thousands = (np.abs(doubtful[name]) * scales[name] for name in "NV" if name in doubtful)
        if (separator, mark) == (";", ",") or any(force.max() > _BEYOND_A_BEAM for force in thousands):
            warnings.append(_INFERRED.format(cell=quoted(cell), value=_spell(cell, role).value(mark)))
            return mark
    raise body.fault(row, role, ambiguity(cell, _spell(cell, role)))
