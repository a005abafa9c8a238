"""A trial's values as people type and read them: in the run's units, with a decimal comma or in fractions."""

import re
from typing import Any

from ...engine.codes.code import leg_of
from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ...export.style import Style

_INCH, _LONGEST = 25.4, 300
_DECIMAL = re.compile(r"-?(\d{1,7}([.,]\d*)?|[.,]\d+)")
_FRACTION = re.compile(r"(-?)(?:(\d{1,3})[ .-])?(\d{1,2})/([1-9]\d?)")
_LENGTH = re.compile(r'(M(?=\d))?(.*?) ?(mm|in|pol|"|″|”)?', re.IGNORECASE)
_THROAT = re.compile(r" *a *=?(.+)", re.IGNORECASE)

_NO_NUMBER = Text('"{words}" is not a number', '"{words}" não é um número')
_NOT_WHOLE = Text('"{words}" is not a whole number up to 100', '"{words}" não é um número inteiro até 100')
_NO_ANSWER = Text('"{words}" is neither true nor false', '"{words}" não é true nem false')
_NO_VALUE = Text("needs a value of at most {most} characters", "precisa de um valor de até {most} caracteres")


def value_of(words: str, kind: type, unit: str, style: Style) -> Any:
    """In the engine's `unit`. The entries of a list are parted by semicolons."""
    words = " ".join(words.replace("−", "-").split())
    if not 0 < len(words.strip("; ")) <= _LONGEST:
        raise InputError(_NO_VALUE.format(most=_LONGEST))
    if kind is str:
        return words
    if kind is bool:
        if words not in ("true", "false"):
            raise InputError(_NO_ANSWER.format(words=words))
        return words == "true"
    if kind is int:
        if not (words.isdecimal() and int(words) <= 100):
            raise InputError(_NOT_WHOLE.format(words=words))
        return int(words)
    if kind is tuple:
        return [_number(each.strip(), unit, style) for each in re.split(r";|, ", words.strip("; "))]
    return _number(words, unit, style)


def leg_in(words: str, style: Style) -> float:
    """Of a fillet, which may be given by its throat instead: a = 5."""
    throat = _THROAT.fullmatch(words)
    size = value_of(throat[1] if throat else words, float, "mm", style)
    return leg_of(size) if throat else size


def _number(words: str, unit: str, style: Style) -> float:
    """Whatever the run's units, M20 is a length in millimetres, and 3/4 one in inches."""
    digits, factor = words, style.unit(unit)[1]
    if unit == "mm" and (length := _LENGTH.fullmatch(words)):
        metric, digits, named = length.groups("")
        is_metric = metric or named.lower() == "mm"
        factor = 1.0 if is_metric else _INCH if named or "/" in digits else factor
    if _DECIMAL.fullmatch(digits):
        return round(float(digits.replace(",", ".")) * factor, 4)
    if fraction := _FRACTION.fullmatch(digits):
        sign, whole, above, below = fraction.groups("0")
        return round((int(whole) + int(above) / int(below)) * factor * (-1 if sign else 1), 4)
    raise InputError(_NO_NUMBER.format(words=words))


def words_for(value: Any, unit: str, style: Style) -> str:
    """What `value_of` reads back."""
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case int() | float():
            shown, divisor = style.unit(unit)
            return style.number(round(value / divisor, 4 if shown == "in" else 2), ".10g")
        case list() | tuple():
            return "; ".join(words_for(entry, unit, style) for entry in value)
    return str(value)
