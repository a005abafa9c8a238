"""Numbers as people and spreadsheets spell them."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from ....engine.core.text import Text
from ..questions import Question
from ..units import force_unit, moment_unit
from ..words import quoted, tidy

_MINUS = str.maketrans("−–—‐‑’", "-----'")
EITHER_SIGN = re.compile(r"±|∓|\+ ?/? ?[-−]|-/\+")
# Robot marks the extreme of an envelope with << or >>.
_SPELLING = re.compile(
    r"([-+(]?) ?([0-9.,](?:[0-9.,' ]*[0-9.,])?)([eE][-+]?[0-9]+)? ?([-)]?) ?(?:<<|>>|(\D+))?"
)
_SHAPES = {
    mark: re.compile(rf"(?:\d*|[1-9]\d{{0,2}}([{group}' ])\d{{3}}(?:\1\d{{3}})*)(?:[{mark}]\d*)?")
    for mark, group in (".,", ",.")
}

_CELL_EMPTY = Text(
    "the cell is empty. Type 0 if the value is zero", "a célula está vazia. Digite 0 se o valor for nulo"
)
_AMBIGUOUS = Question(
    "{cell} is ambiguous: it is {point:g} with a decimal point and {comma:g} with a decimal "
    'comma. Set `decimal = "."` or `decimal = ","` under [forces] in the settings',
    "{cell} é ambíguo: vale {point:g} com ponto decimal e {comma:g} com vírgula decimal. "
    'Defina `decimal = "."` ou `decimal = ","` em [forces], nas configurações',
    topic="decimal",
)


class NotANumberError(ValueError):
    """Says what is wrong with the cell; the caller knows where it is."""

    def __init__(self, problem: Text) -> None:
        super().__init__(problem)
        self.problem = problem


@dataclass(frozen=True, slots=True)
class Spelling:
    """What a cell means with a decimal point and with a decimal comma. None where it cannot be read so."""

    with_point: float | None
    with_comma: float | None
    # Its own unit in kN or kN·m, as in "12 tf".
    unit: float | None = None

    @property
    def ambiguous(self) -> bool:
        return self.mark is None and self.with_point != self.with_comma

    @property
    def mark(self) -> str | None:
        """The decimal mark that this cell proves."""
        return "," if self.with_point is None else "." if self.with_comma is None else None

    @property
    def ungrouped(self) -> float:
        """For a coordinate or an angle, which no program writes with a thousands mark."""
        return min(self.value("."), self.value(","), key=abs)

    def value(self, mark: str | None) -> float:
        """A cell with one reading keeps it, whatever the mark of the others."""
        value = self.with_comma if (self.mark or mark) == "," else self.with_point
        assert value is not None
        return value


def spell(cell: object, *, is_moment: bool = False) -> Spelling:
    if type(cell) is float or type(cell) is int:
        return Spelling(float(cell), float(cell))
    text = tidy(cell)
    if not text:
        raise NotANumberError(_CELL_EMPTY)
    # NFKC makes full-width digits plain, but would also make 10² into 102.
    plain = "".join(
        c if c.isdigit() and not c.isdecimal() else unicodedata.normalize("NFKC", c) for c in text
    )
    parts = _SPELLING.fullmatch(plain.translate(_MINUS)) if type(cell) is str and len(text) < 80 else None
    if parts:
        before, digits, exponent, after, unit = parts.groups("")
        signs = {"": "", "+": "", "-": "-", "()": "-"}
        sign = signs.get(before + after) if any(map(str.isdigit, digits)) else None
        size = force_unit(unit) if unit.isalpha() else None
        size = size or (moment_unit(unit) if is_moment else None)
        if sign is not None and (size or not unit):
            readings = [_read(sign, digits, exponent, mark) for mark in ".,"]
            if readings != [None, None]:
                return Spelling(readings[0], readings[1], size)
    raise NotANumberError(Text("{cell} is not a number", "{cell} não é um número").format(cell=quoted(cell)))


def _read(sign: str, digits: str, exponent: str, mark: str) -> float | None:
    # Nobody groups thousands in front of an exponent.
    if not (shape := _SHAPES[mark].fullmatch(digits)) or (exponent and shape[1]):
        return None
    whole, _, fraction = digits.partition(mark)
    return float(f"{sign}0{''.join(filter(str.isdigit, whole))}.{fraction}{exponent}")


def proven_marks(spellings: Iterable[Spelling]) -> set[str]:
    return {mark for spelling in spellings if (mark := spelling.mark)}


def ambiguity(cell: object, spelling: Spelling) -> Text:
    return _AMBIGUOUS.format(cell=quoted(cell), point=spelling.with_point, comma=spelling.with_comma)
